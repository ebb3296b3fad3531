package org.ballast.slurm;

/**
 * A task of a job array.
 *
 * @param array a random mark, and not Slurm's job id, so that it can be noted before the array is submitted
 */
record TaskId(String array, int index) {}
