name: Cantilever
design:
  width: {min: 20, max: 100, unit: mm}
  height: {min: 40, max: 200, unit: mm}
random:
  load: {distribution: gumbel, mean: 5000, cov: 0.2}
  strength: {distribution: lognormal, mean: 300, std: 20}
model: {use: my-plugin, length: 1500}
minimize: width*height
subject_to:
  yielding: beta(stress > strength) >= 3
  stiffness: prob(sag > 10) <= 0.01
