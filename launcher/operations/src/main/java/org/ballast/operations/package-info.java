/** What users can ask for, on run folders. The command line and the shell share it. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.operations;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
