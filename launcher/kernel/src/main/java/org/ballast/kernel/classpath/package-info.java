/** Finds plugins without OSGi, for programs that embed Ballast and for tests. */
@NullMarked
package org.ballast.kernel.classpath;

import org.jspecify.annotations.NullMarked;
