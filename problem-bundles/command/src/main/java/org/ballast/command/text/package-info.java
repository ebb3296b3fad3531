/** Numbers and text as solvers read and write them. */
@NullMarked
package org.ballast.command.text;

import org.jspecify.annotations.NullMarked;
