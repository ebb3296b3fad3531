/** Words and numbers for people, which the terminal and the report share. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.operations.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
