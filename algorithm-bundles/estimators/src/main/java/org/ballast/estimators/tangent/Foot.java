package org.ballast.estimators.tangent;

/**
 * The point of a tangent plane that is nearest to the origin.
 *
 * @param mirrored whether the opposite input fails alike, as it often does for the peak of a vibration
 */
record Foot(double[] point, boolean mirrored) {}
