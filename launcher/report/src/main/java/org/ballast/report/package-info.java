/** Draws a document as one HTML file that needs nothing else. */
@NullMarked
package org.ballast.report;

import org.jspecify.annotations.NullMarked;
