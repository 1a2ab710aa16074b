format: 1
points: 30

values:
  section: row_for(key_sections, d_W2)
  l_ends: {formula: section.b, unit: mm}
  k_var: {formula: (wages + material) / batch, unit: €}

conventions:
  edition:
    label: {en: Edition of the table book, de: Auflage des Tabellenbuchs}
    options:
      # From the 48th edition on, a key's round ends carry nothing.
      "48":
      "47": {l_ends: 0 mm}

parts:
  "1":
    points: 1
    steps:
      i_ges:
        label: {en: Overall ratio, de: Gesamtübersetzung}
        formula: n_M / n_P
        points: 1
        expect: 15
        mistakes:
          ratio-inverted:
            formula: n_P / n_M
            hint: &driving_over_driven
              en: A gearbox that slows down has a ratio above one.
              de: Ein Getriebe ins Langsame hat eine Übersetzung über eins.

  "2":
    points: 2
    steps:
      i_1:
        label: {en: Ratio of stage 1, de: Übersetzung der Stufe 1}
        formula: z_2 / z_1
        points: 0.5
        expect: 4
        mistakes:
          ratio-inverted: {formula: z_1 / z_2, hint: *driving_over_driven}
      i_2:
        label: {en: Ratio of stage 2, de: Übersetzung der Stufe 2}
        equation: i_ges = i_1 * i_2
        points: 1
        expect: 3.75
        mistakes:
          ratios-added:
            formula: i_ges - i_1
            points: 0
            hint:
              en: Each stage divides the speed that it receives. Do ratios add?
              de: Jede Stufe teilt die Drehzahl, die sie bekommt. Werden Übersetzungen addiert?
      z_4:
        kind: count
        label: {en: Teeth of gear 4, de: Zähnezahl von Rad 4}
        formula: round(i_2 * z_3)
        points: 0.5
        expect: 90

  "3":
    points: 3
    routes:
      torque:
        label: {en: By torque, de: Über das Drehmoment}
        steps:
          M_M:
            label: {en: Torque of the motor, de: Drehmoment des Motors}
            equation: P_M = 2 * pi * M_M * n_M
            unit: Nm
            points: 1.5
            expect: 47.75 Nm
            mistakes:
              two-pi-forgotten:
                formula: P_M / n_M
                points: 0.5
                hint: &angular_speed
                  en: Power is torque times angular speed, and a speed in revolutions is not yet that.
                  de: Leistung ist Moment mal Winkelgeschwindigkeit, und die Drehzahl ist das noch nicht.
          M_2:
            label: &torque_2 {en: Torque in shaft 2, de: Drehmoment in Welle 2}
            formula: M_M * i_1 * eta
            unit: Nm
            points: 1.5
            expect: 162.3 Nm
            mistakes:
              losses-forgotten:
                formula: M_M * i_1
                points: 1
                hint: &losses
                  en: Not all the power gets through a stage.
                  de: Nicht die ganze Leistung kommt durch eine Stufe.
              pump-shaft:
                formula: M_M * i_ges * eta^2
                hint:
                  en: How many stages lie between the motor and shaft 2?
                  de: Wie viele Stufen liegen zwischen Motor und Welle 2?
      power:
        label: {en: By power and speed, de: Über Leistung und Drehzahl}
        steps:
          P_2:
            label: {en: Power in shaft 2, de: Leistung in Welle 2}
            formula: P_M * eta
            unit: kW
            points: 1
            expect: 25.5 kW
            mistakes:
              losses-forgotten: {formula: P_M, hint: *losses}
          n_2:
            label: {en: Speed of shaft 2, de: Drehzahl von Welle 2}
            formula: n_M / i_1
            unit: 1/min
            points: 0.5
            expect: 1500 1/min
          M_2:
            label: *torque_2
            equation: P_2 = 2 * pi * M_2 * n_2
            unit: Nm
            points: 1.5
            mistakes:
              two-pi-forgotten: {formula: P_2 / n_2, points: 0.5, hint: *angular_speed}

  "4.1":
    points: 4
    steps:
      tau_tzul:
        label: {en: Allowed torsional stress, de: Zulässige Torsionsspannung}
        formula: 0.7 * steel.R_e / v_t
        unit: N/mm²
        points: 1
        expect: 136.96 N/mm²
        mistakes:
          tensile-limit:
            formula: steel.R_e / v_t
            hint:
              en: R_e is the limit in tension. Which limit holds in torsion?
              de: R_e ist die Grenze bei Zug. Welche Grenze gilt bei Torsion?
      W_perf:
        label: {en: Required polar section modulus, de: Erforderliches polares Widerstandsmoment}
        formula: M_W2 / tau_tzul
        unit: cm³
        points: 1
        expect: 1.2 cm³
      d_erf:
        label: {en: Required core diameter, de: Erforderlicher Kerndurchmesser}
        formula: root(16 * W_perf / pi, 3)
        unit: mm
        points: 1
        expect: 18.3 mm
        mistakes:
          bending-modulus:
            formula: root(32 * W_perf / pi, 3)
            hint:
              en: That is the section modulus for bending. The shaft is twisted.
              de: Das ist das Widerstandsmoment für Biegung. Die Welle wird verdreht.
      d_shaft:
        kind: size
        label: {en: Shaft diameter chosen, de: Gewählter Wellendurchmesser}
        symbol: {en: d_shaft, de: d_Welle}
        every: 1 mm
        at_least: d_erf
        holds: d_shaft - row_for(key_sections, d_shaft).t_1 >= d_erf
        unit: mm
        points: 1
        expect: 22 mm

  "4.2":
    points: 4
    steps:
      F_U:
        label: {en: Force at the shaft's surface, de: Umfangskraft}
        equation: M_W2 = F_U * d_W2 / 2
        unit: kN
        points: 1
        expect: 15 kN
        mistakes:
          diameter-as-radius:
            formula: M_W2 / d_W2
            hint:
              en: The force acts at the shaft's surface. How far is that from the axis?
              de: Die Kraft wirkt am Umfang der Welle. Wie weit ist der von der Achse entfernt?
      A_erf:
        label: {en: Required flank area, de: Erforderliche Flankenfläche}
        formula: F_U / p_zul
        unit: mm²
        points: 1
        expect: 138.9 mm²
      l_erf:
        label: {en: Required load-bearing length, de: Erforderliche tragende Länge}
        formula: A_erf / (section.h - section.t_1)
        unit: mm
        points: 1
        expect: 55.6 mm
        mistakes:
          whole-height:
            formula: A_erf / section.h
            hint:
              en: Part of the key is sunk in the shaft and does not touch the hub.
              de: Ein Teil der Passfeder steckt in der Welle und berührt die Nabe nicht.
      l_min:
        label: {en: Least length with the round ends, de: Mindestlänge mit den runden Enden}
        formula: l_erf + l_ends
        unit: mm
        points: 0
        expect: 61.6 mm
      key:
        kind: choice
        label: {en: Key chosen, de: Gewählte Passfeder}
        table: parallel_keys
        only: key.b = section.b
        at_least: l_min
        designation: DIN 6885 – A – {key}
        points: 1
        expect: DIN 6885 – A – 6 x 6 x 63
        mistakes:
          square-ended-form:
            says: [6885 B, Form B]
            hint:
              en: The letter in the designation names the form of the ends.
              de: Der Buchstabe in der Bezeichnung nennt die Form der Enden.

  "5.1":
    points: 1
    steps:
      contacts:
        kind: prose
        label: {en: Normally closed and normally open, de: Öffner und Schließer}
        points: 1
        model:
          en: A normally closed contact conducts at rest and interrupts when operated. A normally open one conducts only while operated.
          de: Ein Öffner leitet in Ruhe und unterbricht bei Betätigung. Ein Schließer leitet nur, solange er betätigt ist.
        checklist:
          closed:
            text: {en: Normally closed interrupts when operated, de: Der Öffner unterbricht bei Betätigung}
            points: 0.5
            keywords: [Öffner + unterbr | öffnet | trennt, closed + interrupt | opens | breaks]
          open:
            text: {en: Normally open conducts when operated, de: Der Schließer leitet bei Betätigung}
            points: 0.5
            keywords: [Schließer + leitet | schließt | durch | verbindet, open + conduct | closes | makes]

  "5.2":
    points: 1
    steps:
      emergency_stop:
        kind: prose
        label: {en: Emergency stop, de: Not-Aus}
        points: 1
        model:
          en: A broken wire then stops the machine just as the button would, so the fault cannot lie hidden until an emergency.
          de: Ein Drahtbruch hält die Anlage dann genauso an wie der Taster; der Fehler bleibt also nicht bis zum Notfall verborgen.
        checklist:
          broken-wire:
            text: {en: A broken wire leads to the safe state, de: Ein Drahtbruch führt in den sicheren Zustand}
            points: 1
            keywords: [Drahtbruch, Kabelbruch, Leitungsbruch, wire | cable + broken | break, fail-safe]

  "5.3":
    points: 4
    steps:
      KF1:
        kind: logic
        label: {en: Starter relay, de: Starterrelais}
        inputs: [SF1, BG1, BG2, BG3]
        formula: SF1 & BG1 & BG2 & !BG3
        points: 4
        mistakes:
          drive-not-negated:
            formula: SF1 & BG1 & BG2 & BG3
            points: 2
            hint:
              en: Which signal does the hydraulic drive give when it is at rest?
              de: Welches Signal liefert der Hydraulikantrieb, wenn er ruht?
          button-forgotten:
            formula: BG1 & BG2 & !BG3
            points: 3
            hint:
              en: The engine should not start by itself.
              de: Der Motor soll nicht von selbst starten.

  "6":
    points: 2
    steps:
      criteria:
        kind: prose
        label: {en: Criteria other than cost, de: Kriterien außer den Kosten}
        points: 2
        model:
          en: For example precision, service, energy use, safety, ease of use, space, delivery time.
          de: Zum Beispiel Genauigkeit, Service, Energiebedarf, Sicherheit, Bedienung, Platzbedarf, Lieferzeit.
        checklist:
          first:
            text: {en: A first criterion, de: Ein erstes Kriterium}
            points: 0.5
            keywords: &criteria
              - genau | präzis | qualit | precis | accura
              - service | wartung | maintenance | kundendienst
              - energie | umwelt | energy | environment
              - sicherheit | safety
              - bedien | ease of use | ergonom
              - platz | space
              - liefer | delivery
              - zuverlässig | garantie | reliab | warranty
              - flexib | kapazität | capacity
          second: {text: {en: A second, de: Ein zweites}, points: 0.5, keywords: *criteria, at_least: 2}
          third: {text: {en: A third, de: Ein drittes}, points: 0.5, keywords: *criteria, at_least: 3}
          fourth: {text: {en: A fourth, de: Ein viertes}, points: 0.5, keywords: *criteria, at_least: 4}

  "7":
    points: 4
    steps:
      K_1:
        label: {en: Yearly cost of machine 1, de: Jahreskosten von Maschine 1}
        formula: fixed_1 + price_1 / years + rate * price_1 / 2 + k_var * output_1
        unit: €
        points: 1
        mistakes:
          one-batch-only:
            formula: fixed_1 + price_1 / years + rate * price_1 / 2 + wages + material
            hint: &per_batch
              en: Wages and material are given for one batch. How many pieces does the machine make?
              de: Löhne und Material gelten für ein Los. Wie viele Stück fertigt die Maschine?
          capital-costs-forgotten:
            formula: fixed_1 + k_var * output_1
            hint: &capital
              en: The machine loses value and ties up money. Both are costs.
              de: Die Maschine verliert an Wert und bindet Geld. Beides sind Kosten.
      K_2:
        label: {en: Yearly cost of machine 2, de: Jahreskosten von Maschine 2}
        formula: fixed_2 + price_2 / years + rate * price_2 / 2 + k_var * output_2
        unit: €
        points: 1
        mistakes:
          one-batch-only: {formula: fixed_2 + price_2 / years + rate * price_2 / 2 + wages + material, hint: *per_batch}
          capital-costs-forgotten: {formula: fixed_2 + k_var * output_2, hint: *capital}
      k_1:
        label: {en: Cost per piece on machine 1, de: Stückkosten auf Maschine 1}
        formula: K_1 / output_1
        unit: €
        points: 0.5
      k_2:
        label: {en: Cost per piece on machine 2, de: Stückkosten auf Maschine 2}
        formula: K_2 / output_2
        unit: €
        points: 0.5
      cheaper:
        kind: options
        label: {en: The cheaper machine, de: Die günstigere Maschine}
        points: 1
        options:
          "1": {label: {en: Machine 1, de: Maschine 1}, says: [CNC-Fräsmaschine 1, Fräsmaschine 1, die erste, M1, Maschine 1 ist günstiger], least: k_1}
          "2": {label: {en: Machine 2, de: Maschine 2}, says: [CNC-Fräsmaschine 2, Fräsmaschine 2, die zweite, M2, Maschine 2 ist günstiger], least: k_2}

  "8":
    points: 2
    steps:
      present_values:
        kind: prose
        label: {en: Present value and net present value, de: Barwert und Kapitalwert}
        points: 2
        model:
          en: A present value is a future payment discounted to today. The net present value is the sum of all present values minus the price.
          de: Ein Barwert ist eine auf heute abgezinste künftige Zahlung. Der Kapitalwert ist die Summe aller Barwerte abzüglich des Kaufpreises.
        checklist:
          present-value:
            text: {en: A present value is today's worth of a future payment, de: Der Barwert ist der heutige Wert einer künftigen Zahlung}
            points: 1
            keywords: [Barwert + abgezinst | abzins | heut | diskont, present value + discount | today]
          net-present-value:
            text: {en: The net present value is the present values less the outlay, de: Der Kapitalwert sind die Barwerte abzüglich der Anschaffung}
            points: 1
            keywords: [Kapitalwert + abzüglich | minus | Differenz, net present + minus | less | difference]

  "9":
    points: 2
    steps:
      C_1:
        label: {en: Net present value of machine 1, de: Kapitalwert von Maschine 1}
        formula: value_1 - price_1
        unit: €
        points: 0.5
        mistakes:
          price-forgotten:
            formula: value_1
            points: 0
            hint: &outlay
              en: That is what comes in. What goes out at the start?
              de: Das sind die Rückflüsse. Was fließt am Anfang ab?
      C_2:
        label: {en: Net present value of machine 2, de: Kapitalwert von Maschine 2}
        formula: value_2 - price_2
        unit: €
        points: 0.5
        mistakes:
          price-forgotten: {formula: value_2, points: 0, hint: *outlay}
      better:
        kind: options
        label: {en: The better machine, de: Die bessere Maschine}
        points: 1
        options:
          "1": {label: {en: Machine 1, de: Maschine 1}, says: [CNC-Fräsmaschine 1, Fräsmaschine 1, die erste, M1, Maschine 1 ist besser], when: C_1 > C_2}
          "2": {label: {en: Machine 2, de: Maschine 2}, says: [CNC-Fräsmaschine 2, Fräsmaschine 2, die zweite, M2, Maschine 2 ist besser], when: C_2 > C_1}
