name: Stored margin
design: {d: {min: 1, max: 10, start: 8}}
random:
  r: {distribution: normal, mean: 1, std: 0.1}
  s: {distribution: normal, mean: 3, std: 0.5}
model: {command: [sh, solver.sh], files: [solver.sh], interface: dakota, outputs: [g]}
minimize: d
subject_to: {safe: beta(g < 0) >= 2}
