# generators/winch.yaml
format: 1
vary:
  m: {from: 500 kg, to: 1200 kg, step: 50 kg}
  d: {one_of: [200 mm, 240 mm, 280 mm]}
  steel: {one_of: [E295, E335, C45E]}
  reserve: {from: 0.8, to: 1.3, step: 0.1}    # no given: a helper for `derive`
derive:                              # in this order
  weight: m * g                      # another helper
  F_b: {formula: reserve * weight, step: 0.1 kN}  # a given is rounded to its step
require:                             # over givens, helpers, values and steps
  - P < 5 kW
