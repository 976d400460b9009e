# Beams with a/d ≤ 2.5, with and without stirrups. The learners and grids are the built-in ones.
version: 1
seed: 1

data: ../data/short-span-beams.csv

skip_invalid: false

# The table has three series, and each has one width and one plate size, so those would only name the series.
features: [log(d_mm), log(a_d), log(rho_l_pct), log(fc_mpa), log1p(stirrup_share)]
anchor: [cccm+span, cccm-short+span] # the power law would bring the plates back

validation:
  schemes: [holdout, random, series, size]
