format: 1
points: 30

values:
  omega: {formula: 2 * pi * f, unit: 1/s}

parts:
  "1.1":
    points: 4
    steps:
      node:
        kind: equation
        label: {en: Node, de: Knoten}
        equation: I_1 + I_2 = I_3
        unknown: I_3
        points: 1
      loop_1:
        kind: equation
        label: {en: First loop, de: Erste Masche}
        equation: U_1 = R_1 * I_1 + R_3 * I_3
        unknown: I_1
        points: 1.5
        mistakes:
          own-current-in-the-load:
            equation: U_1 = R_1 * I_1 + R_3 * I_1
            points: 0.5
            hint: {en: The lighting carries the current of both sources., de: Durch die Beleuchtung fließt der Strom beider Quellen.}
      loop_2:
        kind: equation
        label: {en: Second loop, de: Zweite Masche}
        equation: U_2 = R_2 * I_2 + R_3 * I_3
        unknown: I_2
        points: 1.5
  "1.2":
    points: 4
    steps:
      I_1: {label: {en: Current of the charger, de: Strom des Ladegeräts}, solves: loop_1, unit: A, points: 1.5}
      I_2: {label: {en: Current of the battery, de: Strom der Batterie}, solves: loop_2, unit: A, points: 1.5}
      I_3: {label: {en: Current of the lighting, de: Strom der Beleuchtung}, solves: node, unit: A, points: 1}
  "1.3":
    points: 3
    steps:
      P_3:
        label: {en: Power of the lighting, de: Leistung der Beleuchtung}
        formula: I_3^2 * R_3
        unit: W
        points: 2
      charged:
        kind: yes_no
        label: {en: The battery is being charged, de: Die Batterie wird geladen}
        formula: I_2 < 0 A
        points: 1

  "2.1":
    points: 5
    steps:
      X_L:
        label: {en: Reactance of the motor, de: Blindwiderstand des Motors}
        formula: omega * L
        unit: Ω
        points: 1
        mistakes:
          frequency-for-angular-frequency:
            formula: f * L
            hint: {en: A reactance goes with the angular frequency., de: Ein Blindwiderstand hängt von der Kreisfrequenz ab.}
      Z_M:
        kind: complex
        label: {en: Impedance of the motor, de: Impedanz des Motors}
        formula: R + j * X_L
        unit: Ω
        points: 2
      I_M:
        kind: complex
        label: {en: Current of the motor, de: Strom des Motors}
        formula: U / Z_M
        unit: A
        polar: yes
        points: 2
  "2.2":
    points: 6
    steps:
      I_C:
        kind: complex
        label: {en: Current of the capacitor, de: Strom des Kondensators}
        formula: j * omega * C * U
        unit: A
        points: 2
      I:
        kind: complex
        label: {en: Mains current, de: Netzstrom}
        formula: I_M + I_C
        unit: A
        polar: yes
        points: 2
      P:
        label: {en: Real power, de: Wirkleistung}
        formula: re(U * conj(I))
        also: [abs(I_M)^2 * R]
        unit: W
        points: 2
        mistakes:
          apparent-power:
            formula: abs(U) * abs(I)
            hint: {en: Only the current in phase with the voltage does work., de: Nur der Strom in Phase mit der Spannung verrichtet Arbeit.}
  "2.3":
    points: 2
    steps:
      without:
        kind: select
        label: {en: Without the capacitor, de: Ohne Kondensator}
        points: 2
        options:
          a: {label: {en: The motor takes less real power., de: Der Motor nimmt weniger Wirkleistung auf.}, when: never}
          b: {label: {en: The mains current is larger., de: Der Netzstrom ist größer.}, when: abs(I_M) > abs(I)}
          c: {label: {en: The mains current lags the voltage., de: Der Netzstrom eilt der Spannung nach.}, when: always}
          d: {label: {en: The motor's current is smaller., de: Der Strom des Motors ist kleiner.}, when: never}

  "3.1":
    points: 2
    steps:
      column:
        kind: logic
        label: {en: Column of the lamp, de: Spalte der Leuchte}
        inputs: [a, b, c]
        formula: Σm(1, 3, 5, 6, 7)
        demand: table
        points: 2
        mistakes:
          smoke-alone-forgotten:
            formula: Σm(3, 5, 6, 7)
            hint: {en: Smoke needs no second fault., de: Rauch braucht keine zweite Störung.}
  "3.2":
    points: 3
    steps:
      Y: {kind: logic, label: {en: Lamp, de: Leuchte}, same_as: column, demand: minimal_sum, points: 3}
  "3.3":
    points: 1
    steps:
      N_bin: {kind: binary, label: {en: Fault in binary, de: Störung als Dualzahl}, formula: N, bits: 8, points: 1}
