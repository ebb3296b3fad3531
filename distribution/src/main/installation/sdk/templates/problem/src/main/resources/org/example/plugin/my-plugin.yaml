name: Tie rod
design:
  d: {min: 10, max: 60, unit: mm}
random:
  load: {distribution: gumbel, mean: 100e3, cov: 0.2}
  strength: {distribution: lognormal, mean: 400, std: 30}
model:
  formulas:
    margin: strength - load/(pi*d^2/4)
minimize: d
subject_to:
  yielding: beta(margin < 0) >= 3
