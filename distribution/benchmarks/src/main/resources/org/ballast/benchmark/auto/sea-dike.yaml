# An expected cost with a reliability constraint. After van Dantzig (1956); the revetment and the figures are ours.
design:
  raise: {min: 0.2, max: 4}
  revetment: {min: 0.3, max: 3}
random:
  surge: {distribution: exponential, mean: 0.33}
  stone: {distribution: lognormal, mean: 1, cov: 0.15}
  wave: {distribution: weibull, shape: 4, scale: 0.6}
model:
  formulas:
    cost: 40*raise + 15*revetment*(2 + raise) + 3000*max(0, surge - raise)
    margin: revetment*stone - wave*(1 + 0.5*surge)
minimize: mean(cost)
subject_to:
  armour: beta(margin < 0) >= 2.5
