/** What a job keeps of its model calls, so that it can be replayed. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.kernel.journal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
