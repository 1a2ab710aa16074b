format: 1
points: 30

values:
  m: {formula: G / g, unit: kg}
  omega: {formula: 2 * pi * n, unit: 1/s}
  q: (kappa + delta^2 + epsilon^2) / (1 - beta^2)

# The source mixes exact forms with those for cos χ = 1, so each family of formulas may be taken either way.
conventions:
  coefficients:
    label: {en: Form of D and E, de: Form von D und E}
    options:
      exact:
      approximate: {D: delta - epsilon * beta, E: epsilon + delta * beta}
  moment:
    label: {en: Form of the inertia moment, de: Form des Massenmoments}
    options:
      exact:
      approximate: {M_smax: P_0 * k^2 / l}
  link:
    label: {en: Form of the link force, de: Form der Lenkerkraft}
    options:
      exact:
      approximate: {N_max: P_0 * sqrt(E^2 + (D - kappa - delta^2 - epsilon^2)^2)}
  bearing:
    label: {en: Form of F, de: Form von F}
    options:
      exact:
      approximate: {F: D - (kappa + delta^2 + epsilon^2) / 2}

parts:
  "1":
    points: 6
    steps:
      P_0:
        label: {en: Reference force, de: Bezugskraft}
        formula: m * r * omega^2
        unit: kp
        points: 2
        expect: 573 kp
        mistakes:
          speed-for-angular-speed:
            formula: m * r * n^2
            hint:
              en: ω is an angle per second, not revolutions per second.
              de: ω ist ein Winkel je Sekunde, nicht Umdrehungen je Sekunde.
          weight-as-mass:
            formula: 9.80665 * m * r * omega^2
            hint: &weight_or_mass
              en: G is a force. Which mass has that weight, in the units that you use?
              de: G ist eine Kraft. Welche Masse hat dieses Gewicht, in Ihren Einheiten?
      k:
        label: {en: Radius of gyration, de: Trägheitsradius}
        formula: sqrt(Theta / m)
        unit: mm
        points: 1.5
        expect: 356 mm
        mistakes:
          weight-as-mass: {formula: sqrt(Theta / (9.80665 * m)), hint: *weight_or_mass}
      kappa:
        label: {en: Inertia ratio, de: Trägheitsverhältnis}
        formula: (k / l)^2
        points: 1
        expect: 0.130
        mistakes:
          square-forgotten:
            formula: k / l
            hint:
              en: Read the definition of κ once more.
              de: Lesen Sie die Definition von κ noch einmal.
      beta:
        label: {en: Offset ratio, de: Schränkungsverhältnis}
        formula: a / l
        points: 0.5
        expect: 0.188
      delta:
        label: {en: Position of S along the coupler, de: Lage von S längs der Koppel}
        formula: d / l
        points: 0.5
        expect: 0.627
      epsilon:
        label: {en: Position of S across the coupler, de: Lage von S quer zur Koppel}
        formula: e / l
        points: 0.5
        expect: 0.077

  "2":
    points: 9
    steps:
      D:
        label: {en: Coefficient D, de: Beiwert D}
        formula: delta - epsilon * beta / sqrt(1 - beta^2)
        points: 1
        expect: 0.612
      E:
        label: {en: Coefficient E, de: Beiwert E}
        formula: epsilon + delta * beta / sqrt(1 - beta^2)
        points: 1
        expect: 0.195
      P_x:
        kind: formula
        label: {en: Inertia force in x over the crank angle, de: Massenkraft in x über dem Kurbelwinkel}
        formula: P_0 * (cos(psi) + E * sin(psi))
        symbols: [psi]
        unit: kp
        points: 2
        expect: 573 kp * (cos(psi) + 0.195 * sin(psi))
        mistakes:
          swing-of-coupler-forgotten:
            formula: P_0 * cos(psi)
            points: 0.5
            hint:
              en: The coupler also turns a little, which moves S in x.
              de: Die Koppel dreht sich auch ein wenig, und das bewegt S in x.
      # P_xmax and P_rmax lie 1.8 kp apart. Each tolerance is below that, and leaves room for rounding to three digits.
      P_xmax:
        label: {en: Peak inertia force in x, de: Größte Massenkraft in x}
        formula: P_0 * sqrt(1 + E^2)
        unit: kp
        tolerance: 1.7 kp  # the published value is 1.68 kp below the approximate form's
        points: 1
        expect: 583 kp
        mistakes:
          amplitudes-added:
            formula: P_0 * (1 + E)
            hint: &out_of_phase
              en: Sine and cosine do not peak at the same moment.
              de: Sinus und Kosinus erreichen ihre Höchstwerte nicht gleichzeitig.
      P_ymax:
        label: {en: Peak inertia force in y, de: Größte Massenkraft in y}
        formula: P_0 * (1 - D)
        unit: kp
        points: 1
        expect: 222 kp
      P_rmax:
        label: {en: Peak resultant, de: Größte Resultierende}
        formula: P_0 * (sqrt(D^2 + E^2) / 2 + sqrt(1 - D + (D^2 + E^2) / 4))
        unit: kp
        tolerance: 1 kp
        points: 2
        expect: 586 kp
        mistakes:
          peaks-combined:
            formula: sqrt(P_xmax^2 + P_ymax^2)
            points: 0.5
            hint:
              en: The two components peak at different crank angles. What figure does the resultant trace?
              de: Die Komponenten erreichen ihre Höchstwerte bei verschiedenen Kurbelwinkeln. Welche Figur beschreibt die Resultierende?
      M_smax:
        label: {en: Peak inertia moment, de: Größtes Massenmoment}
        formula: P_0 * k^2 / (l * sqrt(1 - beta^2))
        unit: kp·m
        either_sign: yes
        points: 1
        expect: 74 kp·m

  "3":
    points: 9
    steps:
      N_max:
        label: {en: Peak link force, de: Größte Lenkerkraft}
        formula: P_0 * sqrt(E^2 + (D - q)^2)
        unit: kp
        points: 1.5
        expect: 118 kp
      N_G:
        label: {en: Link force from the weight, de: Lenkerkraft aus dem Gewicht}
        formula: -G * (D * cos(theta) - E * sin(theta))
        unit: kp
        points: 1.5
        expect: -27 kp
        mistakes:
          inclination-forgotten:
            formula: -G * D
            hint:
              en: The weight does not point along y.
              de: Das Gewicht zeigt nicht in Richtung y.
      F:
        label: {en: Coefficient F, de: Beiwert F}
        formula: D - q / 2
        points: 1
        expect: 0.340
        erratum: &slide_rule
          en: The source's equation 44 gives F = 0.338 and μ = 0.662. It prints 0.340 and 0.658, which do not even add up to 1.
          de: Gleichung 44 der Quelle ergibt F = 0,338 und μ = 0,662. Gedruckt sind 0,340 und 0,658, die zusammen nicht einmal 1 ergeben.
      K_rmax:
        label: {en: Peak bearing force, de: Größte Lagerkraft}
        formula: P_0 * (1 - F + sqrt(E^2 + F^2))
        unit: kp
        points: 2
        expect: 605 kp
      mu_K:
        label: {en: Best counterweight for the bearing, de: Bestes Gegengewicht für das Lager}
        formula: 1 - F
        points: 1.5
        expect: 0.658
        erratum: *slide_rule
      K_r0:
        label: {en: Remaining bearing force, de: Verbleibende Lagerkraft}
        formula: P_0 * sqrt(E^2 + F^2)
        unit: kp
        points: 1.5
        close_to: [P_ymax]  # by chance, as printed
        expect: 224 kp
        mistakes:
          amplitudes-added: {formula: P_0 * (E + F), hint: *out_of_phase}

  "4":
    points: 4
    steps:
      mu_opt:
        label: {en: Best counterweight opposite the crank, de: Bestes Gegengewicht gegenüber der Kurbel}
        formula: 1 - D / 2
        points: 1.5
        expect: 0.694
        mistakes:
          one-direction-only:
            formula: 1 - D
            points: 0.5
            hint: &compromise
              en: That cancels the force in one direction and leaves the other large. Seek the compromise.
              de: Das tilgt die Kraft in einer Richtung und lässt die andere groß. Suchen Sie den Mittelweg.
      nu_opt:
        label: {en: Best counterweight across the crank, de: Bestes Gegengewicht quer zur Kurbel}
        formula: E / 2
        points: 1
        expect: 0.098
        mistakes:
          one-direction-only: {formula: E, points: 0.5, hint: *compromise}
      P_rest:
        label: {en: Remaining force on the frame, de: Verbleibende Kraft am Gestell}
        formula: P_0 * sqrt(D^2 + E^2) / 2
        unit: kp
        points: 1.5
        expect: 185 kp

  "5":
    points: 2
    steps:
      M_max:
        label: {en: Peak crankshaft torque, de: Größtes Moment an der Kurbelwelle}
        formula: P_0 * r * sqrt(E^2 + F^2)
        also: [K_r0 * r]
        unit: kp·m
        either_sign: yes
        points: 2
        expect: 6.52 kp·m
        erratum:
          en: The printed coefficients 3.25 and 5.65 are 32 % larger than the source's own equation 74 gives.
          de: Die gedruckten Koeffizienten 3,25 und 5,65 sind 32 % größer, als Gleichung 74 der Quelle ergibt.
        mistakes:
          whole-bearing-force:
            formula: K_rmax * r
            points: 0.5
            hint:
              en: The part of the force along the crank has no lever arm.
              de: Der Anteil der Kraft längs der Kurbel hat keinen Hebelarm.
