/** Runs programs on this machine. */
@NullMarked
package org.ballast.kernel.execution.local;

import org.jspecify.annotations.NullMarked;
