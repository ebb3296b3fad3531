# A system failure event: the plastic mechanisms of a portal frame, after Madsen, Krenk and Lind (1986).
design:
  column: {min: 80, max: 400}
  beam: {min: 80, max: 400}
random:
  left: {distribution: lognormal, mean: column, cov: 0.1}
  right: {distribution: lognormal, mean: column, cov: 0.1}
  middle: {distribution: lognormal, mean: beam, cov: 0.1}
  wind: {distribution: gumbel, mean: 50, cov: 0.3}
  weight: {distribution: lognormal, mean: 60, cov: 0.2}
model:
  formulas:
    sway: 2*left + 2*right - 5*wind
    sag: 4*middle - 5*weight
    both: left + 2*middle + 3*right - 5*wind - 5*weight
minimize: column + beam
subject_to:
  collapse: prob(sway < 0 or sag < 0 or both < 0) <= 1e-3
