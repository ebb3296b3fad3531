# The lightest cantilever whose stress and sag are computed by a Python function.
name: Python cantilever
constants: {length: 1000}
design:
  width: {min: 20, max: 80, unit: mm}
  height: {min: 40, max: 120, unit: mm}
random:
  load: {distribution: lognormal, mean: 5000, cov: 0.2}
  modulus: {distribution: lognormal, mean: 210000, cov: 0.05}
model:
  command: [python3, beam.py]
  files: [beam.py]
  outputs: [stress, sag]
  timeout: 60
minimize: width*height
subject_to:
  strength: beta(stress > 235) >= 3
  stiffness: beta(sag > 6) >= 1.5
