/** Models that are programs, and the executors that run them. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.api.execution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
