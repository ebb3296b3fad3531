# Robust design with constraints on moments. After Jin, Du and Chen (2003), with lognormal inputs.
design:
  area: {min: 0.2, max: 20}
  span: {min: 0.1, max: 1.6}
random:
  made_area: {distribution: lognormal, mean: area, cov: 0.02}
  made_span: {distribution: lognormal, mean: span, cov: 0.02}
  density: {distribution: lognormal, mean: 1, cov: 0.2}
  load: {distribution: lognormal, mean: 800, cov: 0.25}
  strength: {distribution: lognormal, mean: 1050, cov: 0.24}
model:
  formulas:
    length: sqrt(1 + made_span^2)
    mass: density*made_area*length
    usage: 5*load*length*(8 + 1/made_span)/(sqrt(65)*strength*made_area)
minimize: mean(mass) + std(mass)
subject_to:
  stress: mean(usage) + 3*std(usage) <= 1
