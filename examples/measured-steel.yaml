# yaml-language-server: $schema=../schemas/study.schema.json
# The thinnest tie whose steel is known from tests, and whose loads from a design code.
# The tests are synthetic: 40 values drawn from a lognormal law.
name: Tie of tested steel
design:
  d: {min: 20, max: 60, unit: mm}
random:
  fy: {distribution: lognormal, data: synthetic-coupons.csv, column: fy, unit: MPa}
  dead: {distribution: normal, characteristic: 100, fractile: 0.5, cov: 0.1, unit: kN}
  snow: {distribution: gumbel, characteristic: 150, fractile: 0.98, cov: 0.4, unit: kN}
model:
  formulas:
    g: fy*pi*d^2/4/1000 - dead - snow
minimize: d
subject_to:
  yielding: beta(g < 0) >= 3
