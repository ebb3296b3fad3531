/** Surrogates that stand in for a model: their scales, their training and their errors. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.numerics.standin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
