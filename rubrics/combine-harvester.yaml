format: 1
points: 40

values:
  section: row_for(key_sections, d_W)
  V_air: {formula: V_1, unit: cm³}

conventions:
  gravity:
    label: {en: Acceleration of gravity, de: Fallbeschleunigung}
    options:
      rounded:
      standard: {g: 9.81 m/s²}
  intake:
    label: {en: Volume of the air taken in, de: Volumen der angesaugten Luft}
    options:
      whole-volume:
      swept-volume: {V_air: V_1 - V_2}
  heat-sign:
    label: {en: Sign of heat, de: Vorzeichen der Wärme}
    options:
      into-the-gas:
      amounts: {Q_41: c_v * m_cyl * (T_4 - T_1)}
      out-of-the-gas: {Q_23: c_p * m_cyl * (T_2 - T_3), Q_41: c_v * m_cyl * (T_4 - T_1)}
  work-sign:
    label: {en: Sign of work, de: Vorzeichen der Arbeit}
    options:
      into-the-gas:
      out-of-the-gas: {W_Nutz: abs(Q_23) - abs(Q_41)}

parts:
  "1.1":
    points: 2
    steps:
      free_body:
        kind: sketch
        label: {en: Free-body diagram, de: Freischnitt}
        points: 2
        checklist:
          weights:
            text: {en: Four weights point down at their centres of gravity, de: Vier Gewichtskräfte zeigen in ihren Schwerpunkten nach unten}
            points: 1
          supports:
            text: {en: The ground is replaced by two upward axle forces, de: Zwei Achskräfte nach oben ersetzen den Boden}
            points: 1

  "1.2":
    points: 4
    steps:
      F_H:
        label: {en: Load on the rear axle, de: Kraft an der Hinterachse}
        equation: F_1 * L_1 - F_3 * L_3 - F_2 * L_2 + F_H * L_A - F_4 * (L_A + L_4) = 0
        unit: kN
        points: 2
        close_to: [F_5]  # by chance, as printed
        expect: 150.47 kN
        mistakes:
          mower-moment-sign:
            formula: (F_1 * L_1 + F_3 * L_3 + F_2 * L_2 + F_4 * (L_A + L_4)) / L_A
            points: 1
            hint:
              en: The mower sits ahead of the front axle. Which way does it turn the machine?
              de: Das Mähwerk sitzt vor der Vorderachse. In welche Richtung dreht es die Maschine?
          chopper-lever-arm:
            formula: (F_3 * L_3 + F_2 * L_2 + F_4 * L_4 - F_1 * L_1) / L_A
            points: 1
            hint:
              en: Every lever arm runs from the same pivot. From where is the chopper's distance measured?
              de: Jeder Hebelarm geht vom selben Drehpunkt aus. Von wo aus ist der Häcksler bemaßt?
      F_HRad:
        label: {en: Load on one rear wheel, de: Kraft an einem Hinterrad}
        formula: F_H / 2
        unit: kN
        points: 0.5
        close_to: [F_3]  # by chance, as printed
        expect: 69.6 kN
        erratum: &miscopied
          en: The printed solution finds F_H = 150.47 kN and goes on with 139.2 kN.
          de: Die gedruckte Lösung findet F_H = 150,47 kN und rechnet mit 139,2 kN weiter.
        mistakes:
          whole-axle:
            formula: F_H
            hint: &two_wheels
              en: That is the load on the whole axle. How many wheels share it?
              de: Das ist die Kraft auf die ganze Achse. Wie viele Räder teilen sie sich?
      F_V:
        label: {en: Load on the front axle, de: Kraft an der Vorderachse}
        formula: F_1 + F_2 + F_3 + F_4 - F_H
        unit: kN
        points: 1
        expect: 135.8 kN
        erratum: *miscopied
      F_VRad:
        label: {en: Load on one front wheel, de: Kraft an einem Vorderrad}
        formula: F_V / 2
        unit: kN
        points: 0.5
        expect: 67.9 kN
        erratum: *miscopied
        mistakes:
          whole-axle: {formula: F_V, hint: *two_wheels}

  "2.1":
    points: 1
    steps:
      tank:
        kind: options
        label: {en: Grain tank, de: Korntank}
        points: 0.5
        options:
          empty: {label: {en: empty, de: leer}, says: [tank empty, Tank leer, leerer Tank, entleert], when: always, value: 0 kN}
          full: {label: {en: full, de: voll}, says: [tank full, Tank voll, voller Tank, gefüllt], value: F_3}
      chopper:
        kind: options
        label: {en: Straw chopper, de: Strohhäcksler}
        points: 0.5
        options:
          removed:
            label: {en: removed, de: abgebaut}
            says: ["off", taken off, without, not fitted, demontiert, abmontiert, entfernt, ohne, ohne Häcksler, nicht montiert, nicht angebaut]
            when: always
            value: 0 kN
          fitted: {label: {en: fitted, de: montiert}, says: [mounted, attached, angebaut, mit Häcksler], value: F_4}

  "2.2":
    points: 3
    steps:
      F_1max:
        label: {en: Weight of the mower at tipping, de: Gewichtskraft des Mähwerks beim Kippen}
        equation: F_1max * L_1 = F_2 * L_2 + tank * L_3 + chopper * (L_A + L_4)
        unit: kN
        points: 2
        close_to: [F_5]  # by chance, as printed
        expect: 151.9 kN
        mistakes:
          loaded-state:
            formula: (F_2 * L_2 + F_3 * L_3 + F_4 * (L_A + L_4)) / L_1
            points: 1
            hint:
              en: Grain and chopper hold the rear down. Are they there in the worst case?
              de: Korn und Häcksler halten das Heck unten. Sind sie im ungünstigsten Fall da?
      m_1max:
        label: {en: Greatest mass of the mower, de: Größte Masse des Mähwerks}
        formula: F_1max / g
        unit: t
        points: 1
        expect: 15.19 t

  "3.1":
    points: 1
    steps:
      slope:
        label: {en: Slope, de: Steigung}
        formula: tan(alpha)
        unit: "%"
        points: 1
        expect: 17.63 %
        mistakes:
          sine-for-tangent:
            formula: sin(alpha)
            hint:
              en: A slope is the rise over the level distance, not over the length of the road.
              de: Die Steigung ist die Höhe je waagerechter Strecke, nicht je Weglänge.
          share-of-right-angle:
            formula: alpha / 90°
            points: 0
            hint:
              en: Per cent of slope is not a share of an angle. Draw the triangle of rise and run.
              de: Steigungsprozente sind kein Anteil an einem Winkel. Zeichnen Sie das Steigungsdreieck.

  "3.2":
    points: 2
    routes:
      forces:
        label: {en: By forces, de: Über die Kräfte}
        steps:
          F_x:
            label: {en: Force down the slope, de: Hangabtriebskraft}
            formula: F_G * sin(alpha)
            unit: kN
            points: 0.5
            mistakes:
              sine-and-cosine-swapped:
                formula: F_G * cos(alpha)
                hint: &on_level_ground
                  en: Test your components on level ground. Which of them must vanish there?
                  de: Prüfen Sie Ihre Komponenten in der Ebene. Welche muss dort null werden?
          F_R:
            label: {en: Greatest friction force, de: Größte Reibkraft}
            formula: mu * F_G * cos(alpha)
            unit: kN
            points: 1
            mistakes:
              weight-as-normal-force:
                formula: mu * F_G
                hint:
                  en: Friction comes from the force at right angles to the ground, which on a slope is not the whole weight.
                  de: Reibung entsteht aus der Kraft senkrecht zum Boden, und die ist am Hang nicht das ganze Gewicht.
              sine-and-cosine-swapped: {formula: mu * F_G * sin(alpha), hint: *on_level_ground}
          slides:
            kind: yes_no
            label: &slides {en: Whether the combine slides, de: Ob der Mähdrescher rutscht}
            formula: F_x > F_R
            points: 0.5
            says: &sliding
              "yes": [slides, rutscht]
              "no": [does not slide, doesn't slide, won't slide, holds, rutscht nicht, rutscht er nicht, kein Rutschen, hält, bleibt stehen]
      tangent:
        label: {en: By the tangent, de: Über den Tangens}
        steps:
          tan_alpha:
            label: {en: Least coefficient of friction that holds, de: Kleinste Reibungszahl zum Halten}
            symbol: mu_min
            hide_id: yes  # it is the formula for 3.1
            formula: tan(alpha)
            also: [slope]
            points: 1.5
          slides: {kind: yes_no, label: *slides, formula: tan_alpha > mu, points: 0.5, says: *sliding}

  "4.1":
    points: 2
    steps:
      M_t:
        label: {en: Torque in one shaft, de: Moment in einer Welle}
        formula: M_tmax / 2
        unit: Nm
        points: 0.5
        expect: 1500 Nm
        mistakes:
          whole-torque:
            formula: M_tmax
            hint:
              en: How many shafts share the torque?
              de: Wie viele Wellen teilen sich das Moment?
          # The printed solution does this. It goes unnoticed there, as its safety factor is 2 as well.
          safety-factor-for-shafts:
            formula: M_tmax / v_t
            when: v_t != 2
            hint:
              en: The safety factor lowers the allowed stress. The torque is divided for another reason.
              de: Die Sicherheitszahl senkt die zulässige Spannung. Das Moment wird aus einem anderen Grund geteilt.
      tau_tzul:
        label: {en: Allowed torsional stress, de: Zulässige Torsionsspannung}
        formula: 0.7 * steel_shaft.R_e / v_t
        unit: N/mm²
        points: 1
        expect: 157.5 N/mm²
        mistakes:
          tensile-limit:
            formula: steel_shaft.R_e / v_t
            hint: &other_limit
              en: R_e is the limit in tension. Which limit holds for this kind of load?
              de: R_e ist die Grenze bei Zug. Welche Grenze gilt für diese Beanspruchung?
          safety-forgotten:
            formula: 0.7 * steel_shaft.R_e
            hint: &safety
              en: That is where the steel yields. The allowed stress keeps a distance from it.
              de: Dort fließt der Stahl. Die zulässige Spannung hält Abstand davon.
      W_perf:
        label: {en: Required polar section modulus, de: Erforderliches polares Widerstandsmoment}
        formula: M_t / tau_tzul
        unit: mm³
        points: 0.5
        close_to: [W_p]  # the paper gives it afresh for the next part
        expect: 9523.8 mm³

  "4.2":
    points: 3
    steps:
      d_i:
        label: {en: Greatest bore, de: Größter Innendurchmesser}
        formula: root(D_a^4 - 16 * W_p * D_a / pi, 4)
        unit: mm
        points: 1.5
        expect: 27.88 mm
      s_erf:
        label: {en: Required wall thickness, de: Erforderliche Wanddicke}
        formula: (D_a - d_i) / 2
        unit: mm
        points: 1
        expect: 6.06 mm
        mistakes:
          both-walls:
            formula: D_a - d_i
            hint:
              en: A diameter crosses the wall twice.
              de: Ein Durchmesser geht zweimal durch die Wand.
      s:
        kind: size
        label: {en: Wall thickness chosen, de: Gewählte Wanddicke}
        every: 1 mm
        at_least: s_erf
        unit: mm
        points: 0.5
        expect: 7 mm

  "5.1":
    points: 2
    steps:
      F_A:
        label: {en: Force at A, de: Kraft in A}
        formula: F_5 / 2
        unit: kN
        points: 0.5
        close_to: [F_3]
        expect: 75 kN
        mistakes:
          whole-load:
            formula: F_5
            hint:
              en: The body rests on two points.
              de: Der Aufbau liegt an zwei Stellen auf.
      M_bmax:
        label: {en: Greatest bending moment, de: Größtes Biegemoment}
        formula: F_A * (L_6 - L_5) / 2
        unit: kNm
        either_sign: yes
        points: 1.5
        close_to: [M_b]  # the paper gives it afresh for the next part
        expect: 33.75 kNm
        mistakes:
          load-in-the-middle:
            formula: F_A * L_6 / 2
            points: 0.5
            hint:
              en: The load enters the axle at A and B, not in its middle.
              de: Die Last geht in A und B in die Achse, nicht in deren Mitte.
          both-overhangs:
            formula: F_A * (L_6 - L_5)
            hint:
              en: Look at one side only. How far is it from the wheel to A?
              de: Betrachten Sie nur eine Seite. Wie weit ist es vom Rad bis A?

  "5.2":
    points: 3
    steps:
      sigma_bzul:
        label: {en: Allowed bending stress, de: Zulässige Biegespannung}
        formula: 1.2 * steel_axle.R_e / v_b
        unit: N/mm²
        points: 1
        expect: 628 N/mm²
        mistakes:
          tensile-limit: {formula: steel_axle.R_e / v_b, hint: *other_limit}
          safety-forgotten: {formula: 1.2 * steel_axle.R_e, hint: *safety}
      W_erf:
        label: {en: Required section modulus, de: Erforderliches Widerstandsmoment}
        formula: M_b / sigma_bzul
        unit: cm³
        points: 1
        expect: 54.14 cm³
      tube:
        kind: choice
        label: {en: Tube chosen, de: Gewähltes Rohr}
        table: tubes
        at_least: W_erf
        designation:
          en: Tube DIN EN 10297-1 – {tube} – {steel_axle}
          de: Rohr DIN EN 10297-1 – {tube} – {steel_axle}
        points: 1
        # The printed designation misspells the steel as 15CrNi13.
        expect: 88.9 x 16

  "6.1":
    points: 3
    steps:
      F_U:
        label: {en: Force at the shaft's surface, de: Umfangskraft}
        equation: M_M = F_U * d_W / 2
        unit: N
        points: 0.5
        expect: 2240 N
        mistakes:
          diameter-as-radius:
            formula: M_M / d_W
            hint:
              en: The force acts at the shaft's surface. How far is that from the axis?
              de: Die Kraft wirkt am Umfang der Welle. Wie weit ist der von der Achse entfernt?
      S_key:
        label: {en: Area in shear, de: Scherfläche}
        symbol: S_P
        formula: (l_key - section.b) * section.b + pi * section.b^2 / 4
        unit: mm²
        points: 1
        expect: 130.27 mm²
        mistakes:
          square-ends:
            formula: l_key * section.b
            hint:
              en: A key of form A is no rectangle from above.
              de: Eine Passfeder der Form A ist von oben kein Rechteck.
          radius-for-diameter:
            formula: (l_key - section.b) * section.b + pi * section.b^2
            hint:
              en: The key's width is the diameter of its round ends, not their radius.
              de: Die Breite der Passfeder ist der Durchmesser der Rundung, nicht ihr Radius.
      tau_a:
        label: {en: Shear stress, de: Scherspannung}
        formula: F_U / S_key
        unit: N/mm²
        points: 0.5
        expect: 17.2 N/mm²
      tau_aF:
        label: {en: Yield limit in shear, de: Scherfließgrenze}
        formula: 0.6 * steel_key.R_e
        unit: N/mm²
        points: 0.5
        expect: 177 N/mm²
        mistakes:
          tensile-limit: {formula: steel_key.R_e, hint: *other_limit}
      v_a:
        label: {en: Safety against shear, de: Sicherheit gegen Abscheren}
        formula: tau_aF / tau_a
        points: 0.5
        expect: 10.29

  "6.2":
    points: 1
    steps:
      p_key:
        label: {en: Bearing pressure, de: Flächenpressung}
        symbol: p_P
        formula: F_P / (section.t_1 * (l_key - section.b))
        unit: N/mm²
        points: 1
        expect: 67.5 N/mm²
        mistakes:
          round-ends-carry:
            formula: F_P / (section.t_1 * l_key)
            hint:
              en: Only the straight flank of the key presses on the keyway.
              de: Nur die gerade Flanke der Passfeder drückt auf die Nut.

  "7.1":
    points: 2
    steps:
      pV_diagram:
        kind: sketch
        label: {en: p-V diagram, de: p-V-Diagramm}
        points: 2
        model:
          en: 1–2 adiabatic compression, 2–3 isobaric combustion, 3–4 adiabatic expansion, 4–1 isochoric cooling.
          de: 1–2 adiabate Verdichtung, 2–3 isobare Verbrennung, 3–4 adiabate Expansion, 4–1 isochore Abkühlung.
        checklist:
          shape:
            text: {en: The cycle has the right shape and its states are numbered, de: Der Verlauf stimmt und die Zustände sind nummeriert}
            points: 1
          names:
            text: {en: All four changes of state are named, de: Alle vier Zustandsänderungen sind benannt}
            points: 0.5
          energies:
            text: {en: Heat and work are marked and the enclosed area is the net work, de: Wärmen und Arbeiten sind eingetragen und die Fläche ist die Nutzarbeit}
            points: 0.5

  "7.2":
    points: 4
    steps:
      T_1:
        label: {en: Temperature in state 1, de: Temperatur im Zustand 1}
        formula: theta
        unit: K
        points: 0.5
        expect: 298 K
      V_2:
        label: {en: Volume in state 2, de: Volumen im Zustand 2}
        formula: V_1 / epsilon
        unit: cm³
        points: 1
        expect: 158.83 cm³
        mistakes:
          swept-volume-as-whole:
            formula: V_1 / (epsilon - 1)
            hint:
              en: V_1 is the whole volume above the piston, not the swept volume.
              de: V_1 ist das ganze Volumen über dem Kolben, nicht der Hubraum.
      V_4:
        label: {en: Volume in state 4, de: Volumen im Zustand 4}
        formula: V_1
        unit: cm³
        points: 0.5
        expect: 2859 cm³
      p_2:
        label: {en: Pressure in state 2, de: Druck im Zustand 2}
        formula: p_1 * (V_1 / V_2)^kappa
        also: [p_1 * V_1 * T_2 / (T_1 * V_2)]
        unit: bar
        points: 1.5
        expect: 48.62 bar
        mistakes:
          isothermal:
            formula: p_1 * V_1 / V_2
            points: 0.5
            hint:
              en: That holds at constant temperature. Does the air stay cool as it is compressed?
              de: Das gilt bei gleicher Temperatur. Bleibt die Luft beim Verdichten kühl?
          celsius-in-gas-law:
            formula: p_1 * V_1 * T_2 / ((theta - 273.15 K) * V_2)
            hint: &absolute
              en: The gas law needs the absolute temperature.
              de: Das Gasgesetz braucht die absolute Temperatur.
      p_3:
        label: {en: Pressure in state 3, de: Druck im Zustand 3}
        formula: p_2
        also: [p_4 * V_4 * T_3 / (T_4 * V_3)]
        unit: bar
        points: 0.5
        expect: 48.62 bar

  "7.3":
    points: 2
    steps:
      m_air:
        label: {en: Mass of air, de: Luftmasse}
        symbol: {en: m_air, de: m_Luft}
        formula: p_1 * V_air / (R_i * T_1)
        unit: g
        points: 2
        close_to: [m_cyl]  # the paper gives it afresh for the next part
        expect: 2.8 g
        mistakes:
          celsius-in-gas-law: {formula: p_1 * V_air / (R_i * (theta - 273.15 K)), hint: *absolute}

  "7.4":
    points: 3
    steps:
      Q_23:
        label: {en: Heat added, de: Zugeführte Wärme}
        formula: c_p * m_cyl * (T_3 - T_2)
        unit: J
        points: 1
        expect: 3891.76 J
        mistakes:
          wrong-heat-capacity:
            formula: c_v * m_cyl * (T_3 - T_2)
            hint: &which_capacity
              en: Which stays constant in this change of state, pressure or volume?
              de: Was bleibt bei dieser Zustandsänderung gleich, der Druck oder das Volumen?
      Q_41:
        label: {en: Heat removed, de: Abgeführte Wärme}
        formula: c_v * m_cyl * (T_1 - T_4)
        unit: J
        points: 1
        expect: -1513.83 J
        mistakes:
          wrong-heat-capacity: {formula: c_p * m_cyl * (T_1 - T_4), hint: *which_capacity}
      W_Nutz:
        label: {en: Net work, de: Nutzarbeit}
        formula: abs(Q_41) - abs(Q_23)
        unit: J
        points: 1
        expect: -2377.93 J
        mistakes:
          heats-added:
            formula: abs(Q_23) + abs(Q_41)
            hint:
              en: The heat that leaves the gas is lost to the work.
              de: Die Wärme, die das Gas verlässt, fehlt der Arbeit.

  "7.5":
    points: 2
    steps:
      P_Zyl:
        label: {en: Power of one cylinder, de: Leistung eines Zylinders}
        formula: abs(W_Nutz) * n / 2
        unit: kW
        either_sign: yes
        points: 1.5
        expect: 39.632 kW
        mistakes:
          four-stroke-forgotten:
            formula: abs(W_Nutz) * n
            points: 1
            hint:
              en: How many turns of the crankshaft does one cycle of a four-stroke engine take?
              de: Wie viele Umdrehungen der Kurbelwelle dauert ein Arbeitsspiel beim Viertakter?
          minutes-as-seconds:
            formula: 60 * abs(W_Nutz) * n / 2
            points: 1
            hint:
              en: A watt is a joule per second. Per what is the speed given?
              de: Ein Watt ist ein Joule je Sekunde. Worauf bezieht sich die Drehzahl?
      P_Mot:
        label: {en: Power of the engine, de: Leistung des Motors}
        formula: z * P_Zyl
        unit: kW
        either_sign: yes
        points: 0.5
        expect: 237.79 kW
        mistakes:
          one-cylinder:
            formula: P_Zyl
            hint:
              en: That is one cylinder's share.
              de: Das ist der Anteil eines Zylinders.
