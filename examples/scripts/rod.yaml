name: Tension rod
constants: {target: 3}
design:
  d: {min: 10, max: 60, unit: mm}
random:
  load: {distribution: lognormal, mean: 100e3, cov: 0.2}
  strength: {distribution: lognormal, mean: 400, cov: 0.08}
model:
  formulas:
    margin: strength - load/(pi*d^2/4)
minimize: pi*d^2/4
subject_to:
  yielding: beta(margin < 0) >= target
