/** Ballast as a library, for an ordinary Java program. Begin at {@link org.ballast.embed.Ballast}. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.embed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
