# The lightest car side that meets ten limits on injury and intrusion in a crash.
# The formulas are the response surfaces that are usual for this benchmark.
name: Vehicle side impact
constants:
  target: 3.01145  # a reliability of 99.87%
design:
  d1: {min: 0.5, max: 1.5, start: 1}  # d1 to d7: thicknesses of parts
  d2: {min: 0.5, max: 1.5, start: 1}
  d3: {min: 0.5, max: 1.5, start: 1}
  d4: {min: 0.5, max: 1.5, start: 1}
  d5: {min: 0.5, max: 1.5, start: 1}
  d6: {min: 0.5, max: 1.5, start: 1}
  d7: {min: 0.5, max: 1.5, start: 1}
  d8: {min: 0.192, max: 0.345, start: 0.3}  # d8 and d9: materials of the B-pillar and the floor side
  d9: {min: 0.192, max: 0.345, start: 0.3}
random:
  x1: {distribution: normal, mean: d1, std: 0.1}
  x2: {distribution: normal, mean: d2, std: 0.1}
  x3: {distribution: normal, mean: d3, std: 0.1}
  x4: {distribution: normal, mean: d4, std: 0.1}
  x5: {distribution: normal, mean: d5, std: 0.1}
  x6: {distribution: normal, mean: d6, std: 0.1}
  x7: {distribution: normal, mean: d7, std: 0.1}
  x8: {distribution: normal, mean: d8, std: 0.006}
  x9: {distribution: normal, mean: d9, std: 0.006}
  x10: {distribution: normal, mean: 0, std: 10}  # height of the barrier
  x11: {distribution: normal, mean: 0, std: 10}  # where it hits
model:
  formulas:
    f_abdomen: 1.16 - 0.3717*x2*x4 - 0.00931*x2*x10 - 0.484*x3*x9 + 0.01343*x6*x10
    vc_u: 0.261 - 0.0159*x1*x2 - 0.188*x1*x8 - 0.019*x2*x7 + 0.0144*x3*x5 + 0.0008757*x5*x10 + 0.08045*x6*x9 + 0.00139*x8*x11 + 0.00001575*x10*x11
    vc_m: 0.214 + 0.00817*x5 - 0.131*x1*x8 - 0.0704*x1*x9 + 0.03099*x2*x6 - 0.018*x2*x7 + 0.0208*x3*x8 + 0.121*x3*x9 - 0.00364*x5*x6 + 0.0007715*x5*x10 - 0.0005354*x6*x10 + 0.00121*x8*x11 + 0.00184*x9*x10 - 0.02*x2^2
    vc_l: 0.74 - 0.61*x2 - 0.163*x3*x8 + 0.001232*x3*x10 - 0.166*x7*x9 + 0.227*x2^2
    rib_u: 28.98 + 3.818*x3 - 4.2*x1*x2 + 0.0207*x5*x10 + 6.63*x6*x9 - 7.7*x7*x8 + 0.32*x9*x10
    rib_m: 33.86 + 2.95*x3 + 0.1792*x10 - 5.057*x1*x2 - 11*x2*x8 - 0.0215*x5*x10 - 9.98*x7*x8 + 22*x8*x9
    rib_l: 46.36 - 9.9*x2 - 12.9*x1*x8 + 0.1107*x3*x10
    f_pubic: 4.72 - 0.5*x4 - 0.19*x2*x3 - 0.0122*x4*x10 + 0.009325*x6*x10 + 0.000191*x11^2
    v_pillar: 10.58 - 0.674*x1*x2 - 1.95*x2*x8 + 0.02054*x3*x10 - 0.0198*x4*x10 + 0.028*x6*x10
    v_door: 16.45 - 0.489*x3*x7 - 0.843*x5*x6 + 0.0432*x9*x10 - 0.0556*x9*x11 - 0.000786*x11^2
minimize: 1.98 + 4.9*d1 + 6.67*d2 + 6.98*d3 + 4.01*d4 + 1.78*d5 + 2.73*d7  # weight
subject_to:
  abdomen: beta(f_abdomen > 1) >= target
  vc_upper: beta(vc_u > 0.32) >= target
  vc_middle: beta(vc_m > 0.32) >= target
  vc_lower: beta(vc_l > 0.32) >= target
  rib_upper: beta(rib_u > 32) >= target
  rib_middle: beta(rib_m > 32) >= target
  rib_lower: beta(rib_l > 32) >= target
  pubic: beta(f_pubic > 4) >= target
  pillar: beta(v_pillar > 9.9) >= target
  door: beta(v_door > 15.7) >= target
