/** Runs the calls of a costly model, and hands each over as it ends. */
@NullMarked
package org.ballast.kernel.execution;

import org.jspecify.annotations.NullMarked;
