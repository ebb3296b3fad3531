/** Models that are the user's own programs. */
@NullMarked
package org.ballast.command;

import org.jspecify.annotations.NullMarked;
