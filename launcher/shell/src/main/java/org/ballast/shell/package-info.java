/** The Gogo shell: its commands, their values, and the interactive and the headless session. */
@NullMarked
package org.ballast.shell;

import org.jspecify.annotations.NullMarked;
