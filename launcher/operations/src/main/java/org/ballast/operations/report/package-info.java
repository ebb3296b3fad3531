/** Turns what a job produced into a document, and hands it to the installed reporters. */
@NullMarked
package org.ballast.operations.report;

import org.jspecify.annotations.NullMarked;
