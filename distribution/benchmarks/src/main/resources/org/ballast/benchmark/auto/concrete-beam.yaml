# Discrete and continuous variables mixed. After Amir and Hasegawa (1989); the uncertainties are ours.
design:
  steel: {values: [6, 6.16, 6.32, 6.6, 7, 7.11, 7.2, 7.8, 7.9, 8, 8.4]}
  depth: {min: 28, max: 40, step: 1}
  width: {min: 5, max: 12}
random:
  yield_ratio: {distribution: lognormal, mean: 1.15, cov: 0.08}
  concrete_ratio: {distribution: lognormal, mean: 1.2, cov: 0.15}
  moment: {distribution: gumbel, mean: 130, cov: 0.12}
model:
  formulas:
    force: steel*yield_ratio
    margin: force*depth - 7.375*force^2/(concrete_ratio*width) - moment
minimize: 29.4*steel + 0.6*depth*width
subject_to:
  bending: beta(margin < 0) >= 3
  shape: depth/width <= 4
