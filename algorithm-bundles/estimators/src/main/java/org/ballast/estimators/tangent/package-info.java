/** Learns an importance density in thousands of dimensions, from tangent planes at failing points. */
@NullMarked
package org.ballast.estimators.tangent;

import org.jspecify.annotations.NullMarked;
