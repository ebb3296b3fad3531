/** The test kit's API: a JUnit suite for each kind of plugin, which the plugin's test class extends. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.testkit.contract;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
