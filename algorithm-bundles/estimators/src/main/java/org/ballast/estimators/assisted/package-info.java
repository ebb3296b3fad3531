/** Estimates from a few hundred calls, which measure how far a surrogate is off. */
@NullMarked
package org.ballast.estimators.assisted;

import org.jspecify.annotations.NullMarked;
