/** Runs a program's calls as job arrays on a Slurm cluster. */
@NullMarked
package org.ballast.slurm;

import org.jspecify.annotations.NullMarked;
