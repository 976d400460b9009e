# Version 1 of the pipeline format. It must run unchanged in every later release.
version: 1
seed: 7
data:
  - file: ../../../data/slender-beams.csv
    map: [fc=fc_mpa]
    encoding: utf-8
    decimal: point
    bars: steel
skip_invalid: false
filters: [d_mm <= 1000, a_d >= 2.5]
features: [log(d_mm), log(a_d), sqrt(rho_l_pct), fc_mpa, x_d]
target: log-ratio
anchor: [csct, zsutty+span]
learners:
  ann: {layers: [4, 4x2], activation: tanh, rate: 0.01, weight_decay: 0.01, batch: 32, epochs: 10, patience: 5, backend: managed, device: cpu}
  svm: {kernel: [rbf, polynomial], c: [0.03, 0.1], epsilon: 0.05, gamma: 0.2, degree: 2, coef0: 1, budget: 2}
  rf: {engine: cart, trees: 5, splits: best, thresholds: grid, leaves: 16, min_leaf: 3, features: sqrt}
  dt: {criterion: absolute, splits: random, depth: 4, leaves: 8, min_leaf: 5, min_split: 10, min_decrease: 0.00001}
  gbt: {trees: 10, leaves: 4, rate: 0.1, features: 0.5}
  gp: {steps: 2, tuning_rows: 100, exact_rows: 1000}
  best:
search: {folds: 3, hold_out: series}
validation: {schemes: [holdout, random, series, size], folds: 3, size_split_mm: 400}
formulas: [ec2-2004, csct]
codes: {gamma_c: 1.4}
report: {beta: 4.3}
