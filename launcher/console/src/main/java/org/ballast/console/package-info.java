/** The command line, whose commands the shell runs too. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.console;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
