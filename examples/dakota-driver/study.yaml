# The lightest tie rod, computed by a driver that was written for Dakota.
name: Dakota tie rod
design:
  diameter: {min: 10, max: 40, unit: mm}
random:
  force: {distribution: lognormal, mean: 80000, cov: 0.15}
  strength: {distribution: lognormal, mean: 400, cov: 0.08}
model:
  command: [./driver.sh]
  interface: dakota
  inputs: [diameter, force, strength]
  outputs: [mass, usage]
minimize: mean(mass)
subject_to:
  yield: beta(usage > 1) >= 3
