# Correlated, non-normal inputs. Bearing capacity with Vesic's factors; the figures are ours.
design:
  width: {min: 1, max: 6}
  depth: {min: 0.5, max: 3}
random:
  cohesion: {distribution: lognormal, mean: 15, cov: 0.3}
  friction: {distribution: lognormal, mean: 0.44, cov: 0.1}
  load: {distribution: gumbel, mean: 600, cov: 0.2}
correlation:
  - [cohesion, friction, -0.5]
model:
  formulas:
    nq: exp(pi*tan(friction))*tan(pi/4 + friction/2)^2
    pressure: cohesion*(nq - 1)/tan(friction) + 18*depth*nq + 18*width*(nq + 1)*tan(friction)
    margin: width*pressure - load
minimize: width*(1 + 0.1*depth^2)
subject_to:
  bearing: beta(margin < 0) >= 3
