/** Laws that are fitted to a column of measurements, and how well they fit. */
@NullMarked
package org.ballast.study.measured;

import org.jspecify.annotations.NullMarked;
