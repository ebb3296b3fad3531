/** Where in normal space an event happens at one design, and how far its margin's quantile is from the limit. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.numerics.tail;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
