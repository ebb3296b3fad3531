/** Reports: what a job has to say, apart from how it is drawn. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
