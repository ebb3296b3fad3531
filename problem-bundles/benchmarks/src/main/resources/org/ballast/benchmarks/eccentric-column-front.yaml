# A tubular column under an eccentric load: the trade between the mean and the scatter of y0. Units: m, N, Pa.
name: Eccentric column, Pareto front
constants: {E: 2.1e+11, allowed: 2.5e+8, delta: 0.25}
design:
  d1: {min: 0.1, max: 2, start: 1, unit: m}        # average of the inner and outer radii
  d2: {min: 0.005, max: 0.2, start: 0.2, unit: m}  # wall thickness
  d3: {min: 4, max: 20, start: 5, unit: m}         # the formulas take 30 less this as the length
random:
  x1: {distribution: lognormal, mean: d1, cov: 0.05}
  x2: {distribution: lognormal, mean: d2, cov: 0.05}
  x3: {distribution: lognormal, mean: d3, cov: 0.15}
  x4: {distribution: weibull, mean: 2, std: 0.5}      # eccentricity, in % of the radius
  x5: {distribution: normal, mean: 50000, std: 5000}  # load
model:
  formulas:
    load: 4*(30 - x3)^2*x5/(pi^3*E*x1^3*x2)  # as a share of the buckling load
    # The angle is capped, since the secant's pole at buckling would leave y1 and y3 with no moments.
    secant: 1/cos(min(pi/2*sqrt(load), 1.55))
    y0: 4*pi*x1*(30 - x3 + x2)
    y1: 1 - x5/(2*pi*x1*x2*allowed)*(1 + 0.02*x4*(x1 + 0.5*x2)/x1*secant)
    y2: 1 - load
    y3: 1 - 0.01*x4*x1/delta*(secant - 1)
minimize: [mean(y0), std(y0)]
subject_to:  # each margin is positive by three standard deviations
  stress: 3*std(y1) - mean(y1) <= 0
  buckling: 3*std(y2) - mean(y2) <= 0
  deflection: 3*std(y3) - mean(y3) <= 0
  ratio: d1/d2 <= 50
