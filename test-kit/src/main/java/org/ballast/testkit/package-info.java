/** Tools for Ballast's own tests and benchmarks. They show the kernel's types, and so are not API. */
@NullMarked
package org.ballast.testkit;

import org.jspecify.annotations.NullMarked;
