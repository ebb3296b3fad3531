"""Plain Monte Carlo on the bracket at its start design, for MonteCarloBenchmark.

Usage: bracket_monte_carlo.py openturns|numpy SAMPLES
Prints the seconds by the clock, the processor seconds, and the reliability index against buckling.
"""

import math
import sys
import time
from collections.abc import Callable

import numpy as np
import openturns as ot

BLOCK = 10_000
GRAVITY = 9.81
ANGLE = math.radians(60)
LOAD = ot.GumbelMuSigma(1e5, 0.15e5).getDistribution()
MODULUS = ot.GumbelMuSigma(2e11, 0.16e11).getDistribution()
STRENGTH = ot.LogNormalMuSigma(2.25e8, 0.18e8).getDistribution()
DENSITY = ot.WeibullMinMuSigma(7860, 786).getDistribution()
MEAN_DIMENSIONS = [5, 0.061, 0.202, 0.269]

# Draws a block, and counts its failures by bending and by buckling.
Counter = Callable[[], np.ndarray]


def with_openturns() -> Counter:
    dimensions = [ot.Normal(mean, 0.05 * mean) for mean in MEAN_DIMENSIONS]
    law = ot.ComposedDistribution([LOAD, MODULUS, STRENGTH, DENSITY, *dimensions])
    buckling_factor = 9 * math.pi**2 * math.sin(ANGLE) ** 2 / 48
    margins = ot.SymbolicFunction(
        ["P", "E", "fy", "rho", "L", "Wab", "Wcd", "T"],
        [
            f"fy - 6*(P*L/3 + rho*{GRAVITY}*Wcd*T*L^2/18)/(Wcd*T^2)",
            f"{buckling_factor}*E*T*Wab^3/L^2 - (1.5*P + 0.75*rho*{GRAVITY}*Wcd*T*L)/{math.cos(ANGLE)}",
        ],
    )
    return lambda: np.count_nonzero(np.asarray(margins(law.getSample(BLOCK))) < 0, axis=0)


def with_numpy() -> Counter:
    random = np.random.default_rng(1)
    load_scale, load_mode = LOAD.getParameter()
    modulus_scale, modulus_mode = MODULUS.getParameter()
    log_mean, log_deviation, _ = STRENGTH.getParameter()
    density_scale, density_shape, _ = DENSITY.getParameter()

    def count() -> np.ndarray:
        load = random.gumbel(load_mode, load_scale, BLOCK)
        modulus = random.gumbel(modulus_mode, modulus_scale, BLOCK)
        strength = random.lognormal(log_mean, log_deviation, BLOCK)
        density = density_scale * random.weibull(density_shape, BLOCK)
        length, strut, beam, thickness = (random.normal(mean, 0.05 * mean, BLOCK) for mean in MEAN_DIMENSIONS)
        weight = GRAVITY * density * beam * thickness * length
        bending = strength - (2 * load + weight / 3) * length / (beam * thickness * thickness)
        force = (1.5 * load + 0.75 * weight) / math.cos(ANGLE)
        stiffness = modulus * thickness * strut * strut * strut / (length * length)
        buckling = 9 * math.pi**2 * math.sin(ANGLE) ** 2 / 48 * stiffness - force
        return np.array([np.count_nonzero(bending < 0), np.count_nonzero(buckling < 0)])

    return count


def main() -> None:
    peer, samples = sys.argv[1], int(sys.argv[2])
    ot.TBB.Disable()
    count = with_openturns() if peer == "openturns" else with_numpy()
    clock, processor = time.perf_counter(), time.process_time()
    failures = sum(count() for _ in range(samples // BLOCK))
    beta = -ot.DistFunc.qNormal(failures[1] / samples)
    print(time.perf_counter() - clock, time.process_time() - processor, beta)


if __name__ == "__main__":
    main()
