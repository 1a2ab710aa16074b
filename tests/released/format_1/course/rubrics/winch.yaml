# rubrics/winch.yaml
format: 1
points: 24                           # all parts, dropped ones too
policy:
  tolerance: 1 %
  infer_slips: yes                   # charge an unwritten slip once
  demand_working: no                 # yes: unwritten steps earn nothing
  shares:                            # what each slip still earns; each is 50 % by default
    unit_missing: 75 %
    unit_wrong: 50 %
    power_of_ten: 50 %
    sign: 50 %
    rounding: 50 %
    arithmetic: 50 %
    oversized: 25 %
    designation: 50 %
values:                              # named, but asked of nobody
  r: {formula: d / 2, unit: mm}
  nu: 4
  tau_zul: 0.7 * steel.R_e / 3
conventions:                         # accepted alternatives; the first is the model's
  gravity:
    label: Acceleration of gravity
    options:                         # each gives constants, values or steps another formula
      standard:
      rounded: {g: 10 m/s²}
    # use: standard                  # accept this one alone
  safety:
    options:
      usual:
      high: {nu: 6}
    use: usual

parts:
  "1.1":
    points: 4                        # the common steps plus any one route
    steps:
      balance:
        kind: equation               # the answer is an equation, in any form
        equation: F - m * g = 0
        unknown: F
        points: 0.5
      F:
        label: Rope force
        solves: balance              # follows the student's own equation
        unit: kN
        either_sign: yes
        points: 0.5
        expect: 7.85 kN              # a published result, for `grade check` alone
    routes:
      torque:
        label: By torque
        steps:
          M:
            formula: F * r
            also: [m * g * d / 2]    # other ways to the same value
            unit: Nm
            points: 2
            expect: 1570 Nm
            erratum: The book takes the diameter for the radius.
            mistakes:
              diameter-as-radius:
                formula: F * d
                when: d > 0 mm       # look for it only where this holds
                points: 1            # default: half
                hint: The rope pulls at the radius.
          P: {formula: 2 * pi * M * n, unit: kW, points: 1}
      speed:
        steps:
          v: {formula: pi * d * n, unit: m/s, points: 2}
          P: {formula: F * v, unit: kW, points: 1}
    # use: torque                    # accept this route alone

  "1.2":
    points: 4
    steps:
      d_erf:
        equation: F * r = tau_zul * pi * d_erf^3 / 16
        between: [1 mm, 500 mm]      # default: any solution if linear, else the positive one
        unit: mm
        tolerance: 0.2 mm            # or relative: 2 %
        significant_figures: 3       # counted as typed; 1.0000 has five
        points: 1
      d_W: {kind: size, every: 5 mm, at_least: d_erf, unit: mm, points: 1}
      rope:
        kind: choice
        table: ropes
        only: rope.d <= d / 16       # the rows that suit at all
        holds: rope.F_max >= 5 * F   # the first such row is right; at_least works too
        designation: Wire {rope}
        points: 1
        mistakes:
          fibre: {says: [fibre, hemp], hint: The table is for wire.}
      z: {kind: count, formula: round(d / 4 mm), points: 1}

  "2":
    points: 6
    steps:
      holds:
        kind: yes_no
        formula: F_b > F
        says: {"yes": [it holds], "no": [it slips]}
        points: 1
      motor:
        kind: options
        points: 1
        options:                     # with `least: FORMULA` on each in place of `when`, the cheapest is right
          small: {label: the small motor, says: [3 kW], when: P <= 3 kW, value: 3 kW}
          large: {label: the large motor, when: P > 3 kW, value: 6 kW}
      rise: {formula: t_oil - 20 °C, unit: K, difference: yes, points: 1}
      x: {formula: "curve(ropes.d, ropes.F_max, 9 mm)", unit: kN, tolerance: 3 %, points: 1}
      M_x:
        kind: formula                # the answer is a formula
        formula: F * s * sin(phi)
        symbols: [s in m, phi]       # its free, positive variables
        unit: Nm
        points: 1
      run: {kind: logic, inputs: [S1, S2], formula: S1 and not S2, points: 1}

  "3":
    points: 3
    dropped: yes                     # counts nothing towards the total
    steps:
      drawing: {kind: sketch, points: 1}
      brake:
        kind: prose
        points: 2
        model: A spring closes the brake when the power fails.
        checklist:
          spring: {text: Names the spring, points: 1, keywords: [spring | Feder]}
          safe:
            text: Explains why that is safe
            points: 1
            keywords: [power + fail | loss, close, safe]
            at_least: 2

  "4":
    points: 7
    steps:
      sling: {kind: size, table: ropes, only: sling.d > 6 mm, holds: sling.F_max >= nu * 10 kN, unit: mm, points: 1}
      guy: {kind: choice, table: ropes, at_least: 7 mm, points: 1}
      cover:
        kind: options
        points: 1
        options:
          tin: {label: tin, least: 2 * d}
          wood: {label: wood, least: 3 * d}
      area: {kind: equation, equation: a_P^2 = 4 * d^2, unknown: a_P, between: [1 mm, 2 m], tolerance: 2 %, points: 1}
      a_P: {solves: area, unit: mm, points: 1}
      A_x: {kind: formula, formula: d * s, also: [s * d], symbols: [s in m], unit: m², tolerance: 2 %, either_sign: yes, points: 1}
    routes:
      by_radius:
        steps:
          turns: {kind: count, formula: round(r / 10 mm), points: 1}
      by_diameter:
        steps:
          turns: {kind: count, formula: round(d / 20 mm), points: 1}
    use: by_diameter
