/** Sequential optimization and reliability assessment, as a plugin that needs nothing but Ballast's API. */
@NullMarked
package org.example.sora;

import org.jspecify.annotations.NullMarked;
