# A quantile constraint. The flood model of Iooss and Lemaitre (2015); the design and its cost are ours.
design:
  height: {min: 0.5, max: 8}
  breadth: {min: 150, max: 500}
random:
  flow: {distribution: gumbel, location: 1013, scale: 558, truncate: [500, 3000]}
  roughness: {distribution: normal, mean: 30, std: 8, truncate: [15, inf]}
  downstream: {distribution: triangular, min: 49, mode: 50, max: 51}
  upstream: {distribution: triangular, min: 54, mode: 55, max: 56}
model:
  formulas:
    water: (flow/(breadth*roughness*sqrt((upstream - downstream)/5000)))^0.6
    overflow: downstream + water - 53 - height
minimize: height^2 + breadth/20
subject_to:
  dry: quantile(overflow, 0.995) <= 0
