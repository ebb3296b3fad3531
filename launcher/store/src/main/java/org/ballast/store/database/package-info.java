/** The file run.db: what a job was asked, and every call of a costly model. */
@Export
@Version("1.0.0")
@NullMarked
package org.ballast.store.database;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
