format: 1
points: 30

values:
  F_G1: {formula: m_1 * g, unit: N}
  F_G2: {formula: m_2 * g, unit: N}
  # Between the damper and the normal to the arm.
  gamma: {formula: 90° - alpha - beta, unit: °}
  eta: 1 - loss

conventions:
  gravity:
    label: {en: Acceleration of gravity, de: Fallbeschleunigung}
    options:
      rounded:
      standard: {g: 9.81 m/s²}

parts:
  "1.1":
    points: 5
    steps:
      moments_A:
        kind: equation
        label: {en: Balance of moments about A, de: Momentengleichgewicht um A}
        equation: F_G1 * (l_2 - l_1) - F_G2 * l_1 + F_B * (l_1 + l_3) = 0
        unknown: F_B
        points: 1.5
        mistakes:
          engine-moment-sign:
            formula: F_B * (l_1 + l_3) = F_G1 * (l_2 - l_1) + F_G2 * l_1
            hint: &engine_ahead
              en: The engine sits ahead of the main wheels. Which way does it turn the aircraft?
              de: Der Motor sitzt vor den Haupträdern. In welche Richtung dreht er das Flugzeug?
      F_B:
        label: {en: Force at the tail wheel, de: Kraft am Spornrad}
        solves: moments_A
        unit: N
        points: 1.5
        close_to: [F_R]  # by chance, with g = 9.81 m/s²
        expect: 664 N
        mistakes:
          engine-moment-sign: {formula: (F_G1 * (l_2 - l_1) + F_G2 * l_1) / (l_1 + l_3), hint: *engine_ahead}
          short-lever-arm:
            formula: (F_G2 * l_1 - F_G1 * (l_2 - l_1)) / l_3
            hint:
              en: Every lever arm runs from the same pivot. From where is the tail wheel's distance measured?
              de: Jeder Hebelarm geht vom selben Drehpunkt aus. Von wo aus ist das Spornrad bemaßt?
      F_A:
        label: {en: Force at both main wheels, de: Kraft an beiden Haupträdern}
        equation: F_A + F_B - F_G1 - F_G2 = 0
        unit: N
        points: 2
        expect: 2636 N

  "1.2":
    points: 2
    steps:
      F_P:
        label: {en: Thrust at tipping, de: Schub beim Kippen}
        equation: F_P * l_4 + F_G1 * (l_2 - l_1) - F_G2 * l_1 = 0
        also: [F_B * (l_1 + l_3) / l_4]
        unit: N
        points: 2
        expect: 2085.8 N
        mistakes:
          engine-forgotten:
            formula: F_G2 * l_1 / l_4
            hint:
              en: The engine's weight has a moment about the main wheels too.
              de: Auch das Gewicht des Motors hat ein Moment um die Haupträder.

  "2.1":
    points: 5
    steps:
      F_Ry:
        label: {en: Wheel load across the arm, de: Radkraft quer zur Schwinge}
        formula: F_R * cos(alpha)
        unit: N
        points: 0.5
        # A later line of the printed solution has the typo 562.39, without effect.
        expect: 562.9 N
        mistakes:
          sine-and-cosine-swapped:
            formula: F_R * sin(alpha)
            hint:
              en: Imagine the arm level. How much of the wheel load would then act across it?
              de: Denken Sie sich die Schwinge waagerecht. Wie viel der Radkraft wirkte dann quer zu ihr?
      F_Cy:
        label: {en: Damper force across the arm, de: Dämpferkraft quer zur Schwinge}
        equation: F_Ry * l_6 - F_Cy * l_5 = 0
        unit: N
        either_sign: yes
        points: 1
        expect: 900.7 N
        mistakes:
          lever-inverted:
            formula: F_Ry * l_5 / l_6
            hint:
              en: The force on the shorter lever must be the greater.
              de: Die Kraft am kürzeren Hebel muss die größere sein.
      F_C:
        label: {en: Force at C, de: Kraft in C}
        formula: F_Cy / cos(gamma)
        unit: N
        either_sign: yes
        points: 1
        expect: 932.4 N
      F_Dx:
        label: {en: Force at D along the arm, de: Kraft in D längs der Schwinge}
        # The printed balance of forces has a sign slip, but its result holds.
        formula: F_C * sin(gamma) + F_R * sin(alpha)
        unit: N
        either_sign: yes
        points: 1
        expect: 566.3 N
      F_Dy:
        label: {en: Force at D across the arm, de: Kraft in D quer zur Schwinge}
        formula: F_Cy - F_Ry
        unit: N
        either_sign: yes
        points: 0.5
        expect: 337.7 N
      F_D:
        label: {en: Force at D, de: Kraft in D}
        formula: sqrt(F_Dx^2 + F_Dy^2)
        unit: N
        points: 1
        close_to: [F_B]  # by chance, as printed
        expect: 659 N
        mistakes:
          components-added:
            formula: F_Dx + F_Dy
            points: 0
            hint:
              en: The two components stand at right angles. Draw their resultant.
              de: Die beiden Komponenten stehen senkrecht aufeinander. Zeichnen Sie ihre Resultierende.

  "2.2":
    points: 5
    steps:
      d_shear:
        label: {en: Diameter needed for shear, de: Nötiger Durchmesser gegen Abscheren}
        symbol: {en: d_shear, de: d_Scher}
        formula: sqrt(4 * F_C * v_a / (2 * pi * steel_bolt.tau_aB))
        unit: mm
        points: 2
        expect: 2.08 mm
        mistakes:
          single-shear:
            formula: sqrt(4 * F_C * v_a / (pi * steel_bolt.tau_aB))
            hint:
              en: In how many places would the bolt have to shear off?
              de: An wie vielen Stellen müsste der Bolzen abscheren?
      d_press:
        label: {en: Diameter needed for bearing pressure, de: Nötiger Durchmesser gegen Flächenpressung}
        symbol: {en: d_press, de: d_Press}
        formula: F_C / (2 * s * p_zul)
        unit: mm
        points: 2
        expect: 7.8 mm
        mistakes:
          one-bar:
            formula: F_C / (s * p_zul)
            hint: &two_bars
              en: How many bars share the load?
              de: Wie viele Stäbe teilen sich die Last?
      d_B:
        kind: size
        label: {en: Bolt diameter chosen, de: Gewählter Bolzendurchmesser}
        table: bolts
        at_least: max(d_shear, d_press)
        unit: mm
        points: 1
        expect: 8 mm

  "2.3":
    points: 5
    steps:
      M_bC:
        label: {en: Bending moment at C, de: Biegemoment in C}
        formula: F_Ry * (l_6 - l_5)
        also: [F_Dy * l_5]
        unit: Nm
        either_sign: yes
        points: 1.5
        expect: 168.9 Nm
        mistakes:
          whole-wheel-load:
            formula: F_R * (l_6 - l_5)
            hint:
              en: Only the part of the force across the arm bends it.
              de: Nur der Anteil der Kraft quer zur Schwinge biegt sie.
      W_erf:
        label: {en: Required section modulus of one bar, de: Erforderliches Widerstandsmoment eines Stabs}
        formula: M_bC * v_b / (2 * steel_arm.sigma_bF)
        unit: mm³
        points: 1
        expect: 719 mm³
        mistakes:
          one-bar: {formula: M_bC * v_b / steel_arm.sigma_bF, hint: *two_bars}
      H_erf:
        label: {en: Required height, de: Erforderliche Höhe}
        equation: W_erf = s * (H_erf^3 - d_B^3) / (6 * H_erf)
        between: [d_B, 2 m]
        unit: mm
        points: 1.5
        expect: 33.1 mm
      flat:
        kind: choice
        label: {en: Flat bar chosen, de: Gewählter Flachstab}
        table: bright_flats
        only: flat.s = s
        at_least: H_erf
        points: 1
        expect: Fl 36 x 4

  "3.1":
    points: 2
    steps:
      P_K:
        label: {en: Power at the crankshaft, de: Leistung an der Kurbelwelle}
        formula: 2 * pi * M_K * n_K
        unit: W
        points: 1
        expect: 115.2 W
        mistakes:
          two-pi-forgotten:
            formula: M_K * n_K
            hint:
              en: Power is torque times angular speed, and a speed in revolutions is not yet that.
              de: Leistung ist Moment mal Winkelgeschwindigkeit, und die Drehzahl ist das noch nicht.
      P_A:
        label: {en: Power of the starter, de: Leistung des Anlassers}
        formula: P_K / eta
        unit: W
        points: 1
        expect: 121.3 W
        mistakes:
          efficiency-inverted:
            formula: P_K * eta
            hint: &covers_losses
              en: The starter must cover the losses too.
              de: Der Anlasser muss auch die Verluste decken.

  "3.2":
    points: 2
    steps:
      i:
        label: {en: Gear ratio, de: Übersetzung}
        equation: M_K = M_A * i * eta
        points: 1
        expect: 7.47
        mistakes:
          losses-forgotten: {formula: M_K / M_A, hint: *covers_losses}
      z_2:
        kind: count
        label: {en: Teeth on the crankshaft's gear, de: Zähnezahl des Rads auf der Kurbelwelle}
        formula: ceil(z_1 * i)
        points: 1
        expect: 90

  "3.3":
    points: 3
    steps:
      W_perf:
        label: {en: Required polar section modulus, de: Erforderliches polares Widerstandsmoment}
        formula: M_A * v_t / steel_shaft.tau_tF
        unit: mm³
        points: 1.5
        expect: 68.9 mm³
        mistakes:
          crankshaft-torque:
            formula: M_K * v_t / steel_shaft.tau_tF
            hint:
              en: Which of the two torques twists the starter's shaft?
              de: Welches der beiden Momente verdreht die Anlasserwelle?
      d_erf:
        label: {en: Required diameter, de: Erforderlicher Durchmesser}
        formula: root(16 * W_perf / pi, 3)
        unit: mm
        points: 1
        expect: 7.05 mm
      d_A:
        kind: size
        label: {en: Shaft diameter chosen, de: Gewählter Wellendurchmesser}
        every: 1 mm
        at_least: d_erf
        unit: mm
        points: 0.5
        expect: 8 mm

  "3.4":
    points: 1
    steps:
      a:
        label: {en: Centre distance, de: Achsabstand}
        formula: module * (z_1 + z_2) / 2
        unit: mm
        points: 1
        expect: 204 mm
        mistakes:
          diameters-added:
            formula: module * (z_1 + z_2)
            hint:
              en: Module times teeth is a pitch diameter. What lies between the two axes?
              de: Modul mal Zähnezahl ist ein Teilkreisdurchmesser. Was liegt zwischen den beiden Achsen?
