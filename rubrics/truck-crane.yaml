format: 1
points: 40

conventions:
  axis:
    label: {en: Axis from which the angle of F_A is counted, de: Bezugsachse für den Winkel von F_A}
    options:
      negative-x:
      positive-x: {alpha_A: 180° - atan(F_Ay / F_Ax)}
  # The torque "at the drum" is the rope's, or the one that drives the drum and covers its losses too.
  drum:
    label: {en: Drum torque with the drum's losses, de: Trommelmoment mit den Verlusten der Trommel}
    options:
      at-rope:
      at-shaft: {M_Tr: F_L * d_Tr / (2 * eta_Tr)}
  drum-at-part-load:
    label: {en: Drum torque with the drum's losses, de: Trommelmoment mit den Verlusten der Trommel}
    options:
      at-rope:
      at-shaft: {M_Tr2: F_L2 * d_Tr / (2 * eta_Tr), M_Mot2: M_Tr2 / (i_ges * eta_Getr)}

parts:
  # The paper prints no points here. The other parts add up to 37 of its 40.
  "1":
    points: 3
    steps:
      alpha_B:
        label: {en: Angle of the tie rod, de: Winkel der Zugstange}
        formula: atan(l_1 / l_2)
        unit: °
        points: 0.5
        expect: 60°
        mistakes:
          sides-swapped:
            formula: atan(l_2 / l_1)
            hint:
              en: The angle lies against the horizontal. Which side is opposite it?
              de: Der Winkel liegt an der Waagerechten. Welche Seite liegt ihm gegenüber?
      F_By:
        label: {en: Vertical force at B, de: Senkrechte Kraft in B}
        equation: F_By * l - F_L * l / 2 = 0
        unit: kN
        points: 0.5
        expect: 37.5 kN
      F_B:
        label: {en: Force at B, de: Kraft in B}
        formula: F_By / sin(alpha_B)
        unit: kN
        points: 0.5
        expect: 43.3 kN
        mistakes:
          vertical-part-only:
            formula: F_By
            hint: &along_the_rod
              en: A rod pulls along its own axis. That is only the vertical part.
              de: Eine Stange zieht in ihrer eigenen Richtung. Das ist nur der senkrechte Anteil.
      F_Ax:
        label: {en: Horizontal force at A, de: Waagerechte Kraft in A}
        formula: F_B * cos(alpha_B)
        unit: kN
        either_sign: yes
        points: 0.5
        expect: 21.65 kN
      F_Ay:
        label: {en: Vertical force at A, de: Senkrechte Kraft in A}
        equation: F_Ay - F_L + F_By = 0
        unit: kN
        points: 0.5
        expect: 37.5 kN
      F_A:
        label: {en: Force at A, de: Kraft in A}
        formula: sqrt(F_Ax^2 + F_Ay^2)
        unit: kN
        points: 0.5
        close_to: [F_B]  # the two are nearly symmetrical
        expect: 43.3 kN
        mistakes:
          components-added:
            formula: F_Ax + F_Ay
            points: 0
            hint:
              en: The two components stand at right angles. Draw their resultant.
              de: Die beiden Komponenten stehen senkrecht aufeinander. Zeichnen Sie ihre Resultierende.
      alpha_A:
        label: {en: Direction of the force at A, de: Richtung der Kraft in A}
        formula: atan(F_Ay / F_Ax)
        unit: °
        points: 0
        expect: 60.0°

  "2.1":
    points: 2
    steps:
      free_body:
        kind: sketch
        label: {en: Free-body diagram, de: Freischnitt}
        points: 0.5
        checklist:
          forces:
            text: {en: The load and both support forces with their directions, de: Die Last und beide Lagerkräfte mit ihren Richtungen}
            points: 0.5
      x_Mmax:
        label: {en: Distance of the greatest moment from A, de: Abstand des größten Moments von A}
        formula: l / 2
        unit: m
        points: 0.5
        expect: 3.75 m
      M_bmax:
        label: {en: Greatest bending moment, de: Größtes Biegemoment}
        formula: F_Ay * x_Mmax
        also: [F_By * (l - x_Mmax)]
        unit: kNm
        either_sign: yes
        points: 1
        expect: 140.6 kNm
        mistakes:
          cantilever:
            formula: F_L * x_Mmax
            hint:
              en: Cut the beam at the load and look at one side. Which force acts there?
              de: Schneiden Sie den Träger an der Last, und betrachten Sie eine Seite. Welche Kraft wirkt dort?

  "2.2":
    points: 4
    steps:
      W_235:
        label: {en: Required section modulus in S235JR, de: Erforderliches Widerstandsmoment bei S235JR}
        formula: M_bmax / (1.2 * steel_235.R_e / v_b)
        unit: cm³
        points: 0.75
        expect: 997 cm³
        mistakes:
          tensile-limit:
            formula: M_bmax / (steel_235.R_e / v_b)
            points: 0.5
            hint: &bending_limit
              en: R_e is the limit in tension. Which limit holds in bending?
              de: R_e ist die Grenze bei Zug. Welche Grenze gilt bei Biegung?
      beam_235:
        kind: choice
        label: {en: Beam in S235JR, de: Träger aus S235JR}
        table: ipe
        at_least: W_235
        designation: "{beam_235} – {steel_235}"
        points: 0.5
        expect: IPE 400
      K_235:
        label: {en: Cost in S235JR, de: Kosten bei S235JR}
        formula: beam_235.mass * l * price
        unit: €
        points: 0.5
        expect: 297.14 €
        erratum:
          en: IPE 400 weighs 66.3 kg/m; the printed solution has 66.03.
          de: IPE 400 wiegt 66,3 kg/m; die gedruckte Lösung hat 66,03.
      W_275:
        label: {en: Required section modulus in S275JR, de: Erforderliches Widerstandsmoment bei S275JR}
        formula: M_bmax / (1.2 * steel_275.R_e / v_b)
        unit: cm³
        points: 0.75
        expect: 852 cm³
        mistakes:
          tensile-limit: {formula: M_bmax / (steel_275.R_e / v_b), points: 0.5, hint: *bending_limit}
      beam_275:
        kind: choice
        label: {en: Beam in S275JR, de: Träger aus S275JR}
        table: ipe
        at_least: W_275
        designation: "{beam_275} – {steel_275}"
        points: 0.5
        expect: IPE 360
      K_275:
        label: {en: Cost in S275JR, de: Kosten bei S275JR}
        formula: beam_275.mass * l * price_275
        unit: €
        points: 0.5
        expect: 256.95 €
      beam:
        kind: options
        label: {en: The cheaper beam, de: Der günstigere Träger}
        points: 0.5
        expect: I-Profil DIN 1025 – S275JR – IPE 360
        options:
          S235JR:
            label:
              en: I-section DIN 1025 – {steel_235} – {beam_235}
              de: I-Profil DIN 1025 – {steel_235} – {beam_235}
            least: K_235
          S275JR:
            label:
              en: I-section DIN 1025 – {steel_275} – {beam_275}
              de: I-Profil DIN 1025 – {steel_275} – {beam_275}
            least: K_275

  "3.1":
    points: 4
    steps:
      F_Bymax:
        label: {en: Greatest vertical force at B, de: Größte senkrechte Kraft in B}
        equation: F_Bymax * l - F_G * l / 2 - F_L * l = 0
        unit: kN
        points: 2.5
        expect: 77.1 kN
        mistakes:
          trolley-in-the-middle:
            formula: (F_G + F_L) / 2
            points: 1
            hint:
              en: Where does the trolley stand when it loads the rod most?
              de: Wo steht die Laufkatze, wenn sie die Stange am stärksten belastet?
          whole-beam-weight:
            formula: F_G + F_L
            points: 1.5
            hint:
              en: Part of the beam's own weight rests on A.
              de: Ein Teil des Eigengewichts liegt auf A.
      F_Bmax:
        label: {en: Greatest force in the rod, de: Größte Kraft in der Stange}
        formula: F_Bymax / sin(alpha_B)
        unit: kN
        points: 1.5
        expect: 89.0 kN
        mistakes:
          vertical-part-only: {formula: F_Bymax, points: 0.5, hint: *along_the_rod}

  "3.2":
    points: 7
    steps:
      tau_azul:
        label: {en: Allowed shear stress, de: Zulässige Scherspannung}
        formula: 0.6 * steel_bolt.R_e / v_a
        unit: N/mm²
        points: 0.5
        expect: 78 N/mm²
      S_bolt:
        label: {en: Required section of the bolt, de: Erforderlicher Bolzenquerschnitt}
        symbol: {en: S_bolt, de: S_Bolzen}
        formula: F_Bmax / (2 * tau_azul)
        unit: mm²
        points: 1
        expect: 570.5 mm²
        mistakes:
          single-shear:
            formula: F_Bmax / tau_azul
            hint:
              en: In how many places would the bolt have to shear off?
              de: An wie vielen Stellen müsste der Bolzen abscheren?
      d_erf:
        label: {en: Required bolt diameter, de: Erforderlicher Bolzendurchmesser}
        formula: sqrt(4 * S_bolt / pi)
        unit: mm
        points: 0.5
        expect: 27 mm
        mistakes:
          radius-for-diameter:
            formula: sqrt(S_bolt / pi)
            hint:
              en: Is that the circle's diameter, or its radius?
              de: Ist das der Durchmesser des Kreises oder sein Radius?
      d_B:
        kind: size
        label: {en: Bolt diameter chosen, de: Gewählter Bolzendurchmesser}
        table: bolts
        at_least: d_erf
        unit: mm
        points: 0.5
        expect: 30 mm
      A_erf:
        label: {en: Required bearing area, de: Erforderliche Pressungsfläche}
        formula: F_Bmax / p_zul
        unit: mm²
        points: 1
        expect: 593.3 mm²
      s_erf:
        label: {en: Required thickness, de: Erforderliche Dicke}
        formula: A_erf / d_B
        unit: mm
        points: 0.5
        expect: 29.7 mm
        erratum: &other_bolt
          en: The printed solution chooses a 30 mm bolt and works with 20 mm. Its 50 x 30 bar is overstressed.
          de: Die gedruckte Lösung wählt einen Bolzen von 30 mm und rechnet mit 20 mm. Ihr Stab 50 x 30 ist überlastet.
      s:
        kind: size
        label: {en: Thickness chosen, de: Gewählte Dicke}
        table: flat_thicknesses
        at_least: s_erf
        unit: mm
        points: 0.5
        expect: 30 mm
        erratum: *other_bolt
      S_erf:
        label: {en: Required section of the bar, de: Erforderlicher Stabquerschnitt}
        formula: F_Bmax / (steel_rod.R_e / v_z)
        unit: mm²
        points: 1
        expect: 757.4 mm²
      b_erf:
        label: {en: Required width, de: Erforderliche Breite}
        equation: S_erf = s * (b_erf - d_B)
        unit: mm
        points: 1
        expect: 45.2 mm
        erratum: *other_bolt
        mistakes:
          hole-forgotten:
            formula: S_erf / s
            hint:
              en: The bar is weakest where the bolt passes through it.
              de: Der Stab ist dort am schwächsten, wo der Bolzen hindurchgeht.
      b:
        kind: size
        label: {en: Width chosen, de: Gewählte Breite}
        table: flat_widths
        at_least: b_erf
        unit: mm
        points: 0.5
        expect: 50 mm
        erratum: *other_bolt

  "4":
    points: 2
    steps:
      simplifications:
        kind: prose
        label: {en: What the model leaves out, de: Was das Modell weglässt}
        points: 2
        model:
          en: The joints' vertical offsets give the horizontal forces a lever arm, which changes the forces. The beam's own weight makes the real forces greater.
          de: Die senkrechten Abstände der Gelenke geben den waagerechten Kräften einen Hebelarm, was die Kräfte verändert. Das Eigengewicht macht die wirklichen Kräfte größer.
        checklist:
          offsets:
            text: {en: Vertical offsets are ignored and change the forces, de: Senkrechte Abstände fehlen und verändern die Kräfte}
            points: 1
            keywords: [Abstand | Abstände | Hebelarm | Wirkungslinie, offset | lever arm | line of action]
          own-weight:
            text: {en: The beam's weight is ignored and raises the forces, de: Das Eigengewicht fehlt und erhöht die Kräfte}
            points: 1
            keywords: [Gewicht, weight]

  "5.1":
    points: 3
    steps:
      M_Tr:
        label: {en: Torque at the drum, de: Drehmoment an der Trommel}
        formula: F_L * d_Tr / 2
        unit: kNm
        points: 1.5
        expect: 7.5 kNm
        mistakes:
          diameter-as-radius:
            formula: F_L * d_Tr
            hint: &rope_at_radius
              en: How far from the drum's axis does the rope pull?
              de: Wie weit von der Trommelachse entfernt zieht das Seil?
      n_Tr:
        label: {en: Speed of the drum, de: Drehzahl der Trommel}
        equation: v_Hub = pi * d_Tr * n_Tr
        unit: 1/min
        points: 1.5
        expect: 9.55 1/min
        mistakes:
          radius-for-diameter:
            formula: v_Hub / (pi * d_Tr / 2)
            hint:
              en: One turn winds up one whole circumference of rope.
              de: Eine Umdrehung wickelt einen ganzen Umfang Seil auf.

  "5.2":
    points: 5
    steps:
      i_ges:
        label: {en: Overall ratio, de: Gesamtübersetzung}
        formula: n_Mot / n_Tr
        points: 2
        expect: 136.7
      z_4:
        kind: count
        label: {en: Teeth of gear 4, de: Zähnezahl von Rad 4}
        formula: round(z_3 * i_ges / i_1)
        points: 3
        expect: 73
        mistakes:
          first-stage-forgotten:
            formula: round(z_3 * i_ges)
            points: 1
            hint:
              en: The first stage already provides part of the ratio.
              de: Die erste Stufe liefert schon einen Teil der Übersetzung.

  "5.3":
    points: 2
    steps:
      P_Hub:
        label: {en: Lifting power, de: Hubleistung}
        formula: F_L * v_Hub
        unit: kW
        points: 1
        expect: 7.5 kW
      eta_ges:
        label: {en: Overall efficiency, de: Gesamtwirkungsgrad}
        formula: eta_Tr * eta_Getr
        points: 0.5
        expect: 0.765
      P_Mot:
        label: {en: Power at the motor's shaft, de: Leistung an der Motorwelle}
        formula: P_Hub / eta_ges
        unit: kW
        points: 0.5
        expect: 9.8 kW
        mistakes:
          efficiency-inverted:
            formula: P_Hub * eta_ges
            hint: &covers_losses
              en: The motor must cover the losses too, so it delivers more than arrives.
              de: Der Motor muss auch die Verluste decken, gibt also mehr ab, als ankommt.

  "5.4":
    points: 5
    steps:
      M_Tr2:
        label: {en: Torque at the drum at part load, de: Trommelmoment bei Teillast}
        formula: F_L2 * d_Tr / 2
        unit: kNm
        points: 1
        expect: 3 kNm
        mistakes:
          diameter-as-radius: {formula: F_L2 * d_Tr, hint: *rope_at_radius}
      M_Mot2:
        label: {en: Torque of the motor at part load, de: Motormoment bei Teillast}
        formula: M_Tr2 / (i_ges * eta_ges)
        also: [M_Tr2 / (i_1 * z_4 / z_3 * eta_ges)]
        unit: Nm
        points: 1
        expect: 28.7 Nm
        mistakes:
          losses-forgotten: {formula: M_Tr2 / i_ges, hint: *covers_losses}
      n_Mot2:
        label: {en: Speed of the motor at part load, de: Motordrehzahl bei Teillast}
        formula: curve(motor_curve.M, motor_curve.n, M_Mot2)
        unit: 1/min
        tolerance: 15 1/min
        points: 1
        close_to: [motor_curve]  # it is read off the curve
        expect: 1425 1/min
        mistakes:
          full-load-speed:
            formula: n_Mot
            points: 0
            hint:
              en: An induction motor's speed depends on its load.
              de: Die Drehzahl eines Asynchronmotors hängt von seiner Last ab.
      n_Tr2:
        label: {en: Speed of the drum at part load, de: Trommeldrehzahl bei Teillast}
        formula: n_Mot2 / (i_1 * z_4 / z_3)
        also: [n_Mot2 / i_ges]
        unit: 1/min
        points: 1
        expect: 0.176 1/s
        erratum:
          en: The printed 10.4 1/min is right, but it is 0.174 1/s.
          de: Die gedruckten 10,4 1/min stimmen, sind aber 0,174 1/s.
      v_Hub2:
        label: {en: Lifting speed at part load, de: Hubgeschwindigkeit bei Teillast}
        formula: pi * d_Tr * n_Tr2
        unit: m/s
        points: 1
        expect: 0.109 m/s

  # This topic has left the syllabus. Add `dropped: yes` to take it out of the total.
  "5.5":
    points: 3
    steps:
      electronics:
        kind: prose
        label: {en: Advantages of the electronics, de: Vorteile der Elektronik}
        points: 3
        model:
          en: The speed can be set steplessly, the switches waste little power, and the bridge can reverse and brake the motor.
          de: Die Drehzahl ist stufenlos einstellbar, die Schalter haben kaum Verluste, und die Brücke kann die Drehrichtung umkehren und bremsen.
        checklist:
          speed:
            text: {en: Stepless speed or a soft start, de: Stufenlose Drehzahl oder Sanftanlauf}
            points: 1
            keywords: [stufenlos | Drehzahl | sanft, stepless | speed | soft start]
          losses:
            text: {en: Low losses, de: Geringe Verluste}
            points: 1
            keywords: [Verlust | Wirkungsgrad, loss | efficien | waste]
          reversing:
            text: {en: Reversing or braking, de: Richtungsumkehr oder Bremsen}
            points: 1
            keywords: [richtung | brems, revers | direction | brak]
