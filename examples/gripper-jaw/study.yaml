# The lightest titanium gripper jaw whose peak stress stays within its limit
# although every dimension scatters. It needs CalculiX (ccx) and Python 3.
name: Gripper jaw
design:
  # depth at x = 0, 15, ..., 90
  h0: {min: 6, max: 26, start: 24, unit: mm}
  h1: {min: 6, max: 26, start: 24, unit: mm}
  h2: {min: 6, max: 26, start: 24, unit: mm}
  h3: {min: 6, max: 26, start: 24, unit: mm}
  h4: {min: 6, max: 26, start: 24, unit: mm}
  h5: {min: 6, max: 26, start: 24, unit: mm}
  h6: {min: 6, max: 26, start: 24, unit: mm}
  # each hole's share of its cell's length
  a1: {min: 0.2, max: 0.8, start: 0.3}
  a2: {min: 0.2, max: 0.8, start: 0.3}
  a3: {min: 0.2, max: 0.8, start: 0.3}
  a4: {min: 0.2, max: 0.8, start: 0.3}
  a5: {min: 0.2, max: 0.8, start: 0.3}
  a6: {min: 0.2, max: 0.8, start: 0.3}
  # each hole's share of its cell's depth
  b1: {min: 0.2, max: 0.8, start: 0.3}
  b2: {min: 0.2, max: 0.8, start: 0.3}
  b3: {min: 0.2, max: 0.8, start: 0.3}
  b4: {min: 0.2, max: 0.8, start: 0.3}
  b5: {min: 0.2, max: 0.8, start: 0.3}
  b6: {min: 0.2, max: 0.8, start: 0.3}
  # each hole's exponent: 2 is an ellipse, 4 nearly a rectangle
  n1: {min: 1.5, max: 4, start: 2}
  n2: {min: 1.5, max: 4, start: 2}
  n3: {min: 1.5, max: 4, start: 2}
  n4: {min: 1.5, max: 4, start: 2}
  n5: {min: 1.5, max: 4, start: 2}
  n6: {min: 1.5, max: 4, start: 2}
  # thickness
  t: {min: 4, max: 10, start: 8, unit: mm}
random:
  H0: {distribution: lognormal, mean: h0, cov: 0.02}
  H1: {distribution: lognormal, mean: h1, cov: 0.02}
  H2: {distribution: lognormal, mean: h2, cov: 0.02}
  H3: {distribution: lognormal, mean: h3, cov: 0.02}
  H4: {distribution: lognormal, mean: h4, cov: 0.02}
  H5: {distribution: lognormal, mean: h5, cov: 0.02}
  H6: {distribution: lognormal, mean: h6, cov: 0.02}
  A1: {distribution: lognormal, mean: a1, cov: 0.01}
  A2: {distribution: lognormal, mean: a2, cov: 0.01}
  A3: {distribution: lognormal, mean: a3, cov: 0.01}
  A4: {distribution: lognormal, mean: a4, cov: 0.01}
  A5: {distribution: lognormal, mean: a5, cov: 0.01}
  A6: {distribution: lognormal, mean: a6, cov: 0.01}
  B1: {distribution: lognormal, mean: b1, cov: 0.01}
  B2: {distribution: lognormal, mean: b2, cov: 0.01}
  B3: {distribution: lognormal, mean: b3, cov: 0.01}
  B4: {distribution: lognormal, mean: b4, cov: 0.01}
  B5: {distribution: lognormal, mean: b5, cov: 0.01}
  B6: {distribution: lognormal, mean: b6, cov: 0.01}
  N1: {distribution: lognormal, mean: n1, cov: 0.01}
  N2: {distribution: lognormal, mean: n2, cov: 0.01}
  N3: {distribution: lognormal, mean: n3, cov: 0.01}
  N4: {distribution: lognormal, mean: n4, cov: 0.01}
  N5: {distribution: lognormal, mean: n5, cov: 0.01}
  N6: {distribution: lognormal, mean: n6, cov: 0.01}
  T: {distribution: lognormal, mean: t, cov: 0.02}
model:
  command: [python3, -S, jaw.py]
  files: [jaw.py]
  inputs: [H0, H1, H2, H3, H4, H5, H6, A1, A2, A3, A4, A5, A6, B1, B2, B3, B4, B5, B6, N1, N2, N3, N4, N5, N6, T]
  outputs: [volume, peak, tip]
  env: {OMP_NUM_THREADS: 1}
  timeout: 300
minimize: mean(volume)
subject_to:
  stress: mean(peak) + 3*std(peak) <= 400
