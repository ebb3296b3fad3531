"""The optima of the studies in auto/, with no code of Ballast's, in the order of the last line.

Each study is solved for one variable sample by sample, so that its constraint becomes a quantile of what is needed.
"""

import numpy as np
from scipy import optimize, stats

UNIT = stats.qmc.Sobol(5, seed=1).random_base2(21).T
NORMAL = stats.norm.ppf(UNIT)


def lognormal(mean, cov, normal):
    spread = np.sqrt(np.log1p(cov**2))
    return mean * np.exp(spread * normal - spread**2 / 2)


def gumbel(mean, cov, unit):
    scale = mean * cov * np.sqrt(6) / np.pi
    return mean - scale * (np.euler_gamma + np.log(-np.log(unit)))


def needed(values, beta):
    return np.quantile(values, stats.norm.cdf(beta))


def least(cost, low, high):
    return optimize.minimize_scalar(cost, bounds=(low, high), options={"xatol": 1e-3 * (high - low)}).fun


def concrete_beam():
    yield_ratio, concrete = lognormal(1.15, 0.08, NORMAL[0]), lognormal(1.2, 0.15, NORMAL[1])
    moment = gumbel(130, 0.12, UNIT[2])
    best = np.inf
    for steel in (6, 6.16, 6.32, 6.6, 7, 7.11, 7.2, 7.8, 7.9, 8, 8.4):
        force = steel * yield_ratio
        for depth in range(28, 41):
            if 29.4 * steel + 0.15 * depth**2 < best:
                reserve = np.maximum(force * depth - moment, 1e-9)
                width = max(depth / 4, needed(7.375 * force**2 / (concrete * reserve), 3))
                best = min(best, 29.4 * steel + 0.6 * depth * width if width <= 12 else np.inf)
    return best


def strip_footing():
    behind = np.log1p(-0.5 * 0.3 * 0.1) / np.sqrt(np.log1p(0.3**2) * np.log1p(0.1**2))
    cohesion = lognormal(15, 0.3, NORMAL[0])
    friction = lognormal(0.44, 0.1, behind * NORMAL[0] + np.sqrt(1 - behind**2) * NORMAL[1])
    load, slope = gumbel(600, 0.2, UNIT[2]), np.tan(friction)
    factor = np.exp(np.pi * slope) * np.tan(np.pi / 4 + friction / 2) ** 2
    square = 18 * (factor + 1) * slope

    def cost(depth):
        linear = cohesion * (factor - 1) / slope + 18 * depth * factor
        return needed((np.sqrt(linear**2 + 4 * square * load) - linear) / (2 * square), 3) * (1 + 0.1 * depth**2)

    return least(cost, 0.5, 3)


def portal_frame():
    left, right, middle = (lognormal(1, 0.1, normal) for normal in NORMAL[:3])
    wind, weight = gumbel(50, 0.3, UNIT[3]), lognormal(60, 0.2, NORMAL[4])

    def cost(beam):
        column = np.maximum(2.5 * wind / (left + right), (5 * wind + 5 * weight - 2 * beam * middle) / (left + 3 * right))
        return beam + np.quantile(np.where(4 * beam * middle < 5 * weight, 1e6 / beam, column), 1 - 1e-3)

    return least(cost, 140, 250)


def river_dike():
    law = stats.gumbel_r(1013, 558)
    flow = law.ppf(law.cdf(500) + UNIT[0] * (law.cdf(3000) - law.cdf(500)))
    roughness = 30 + 8 * stats.norm.ppf(stats.norm.cdf(-15 / 8) + UNIT[1] * stats.norm.sf(-15 / 8))
    downstream, upstream = stats.triang.ppf(UNIT[2], 0.5, 49, 2), stats.triang.ppf(UNIT[3], 0.5, 54, 2)
    water = (flow / (roughness * np.sqrt((upstream - downstream) / 5000))) ** 0.6
    return least(lambda breadth: np.quantile(downstream + water / breadth**0.6 - 53, 0.995) ** 2 + breadth / 20, 150, 500)


def sea_dike():
    surge, wave = -0.33 * np.log(UNIT[0]), 0.6 * (-np.log(UNIT[2])) ** 0.25
    revetment = needed(wave * (1 + 0.5 * surge) / lognormal(1, 0.15, NORMAL[1]), 2.5)
    return least(lambda rise: 40 * rise + 15 * revetment * (2 + rise) + 3000 * 0.33 * np.exp(-rise / 0.33), 0.2, 4)


def two_bar_truss():
    area, span = lognormal(1, 0.02, NORMAL[0]), lognormal(1, 0.02, NORMAL[1])
    density = lognormal(1, 0.2, NORMAL[2])
    ratio = lognormal(800, 0.25, NORMAL[3]) / lognormal(1050, 0.24, NORMAL[4])

    def cost(nominal):
        length = np.sqrt(1 + (nominal * span) ** 2)
        usage = 5 * ratio * length * (8 + 1 / (nominal * span)) / (np.sqrt(65) * area)
        mass = density * area * length * (usage.mean() + 3 * usage.std())
        return mass.mean() + mass.std()

    return least(cost, 0.1, 1.6)


print(*(study() for study in (concrete_beam, strip_footing, portal_frame, river_dike, sea_dike, two_bar_truss)))
