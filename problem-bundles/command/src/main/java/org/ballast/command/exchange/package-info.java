/** The files through which a program gets its inputs and gives its outputs. */
@NullMarked
package org.ballast.command.exchange;

import org.jspecify.annotations.NullMarked;
