/** A plugin for Ballast. Rename this package to one of your own. */
@NullMarked
package org.example.plugin;

import org.jspecify.annotations.NullMarked;
