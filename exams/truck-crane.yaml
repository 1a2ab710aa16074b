format: 1
title: {en: Truck loading crane, de: Lkw-Ladekran}
source:
  en: After the Baden-Württemberg Abitur paper tgtm HP 2006/07-1
  de: Nach der Abituraufgabe tgtm HP 2006/07-1, Baden-Württemberg
text:
  en: A trolley with a hoist runs along a beam above a loading bay. Beam, tie rod and hoist are to be designed.
  de: Über einer Laderampe fährt eine Laufkatze mit Hubwerk auf einem Träger. Träger, Zugstange und Hubwerk sind auszulegen.

givens:
  l: {value: 7.5 m, label: {en: Length of the beam, de: Länge des Trägers}}
  l_1: {value: 1.3 m, label: {en: Rise of the tie rod, de: Höhe der Zugstange}}
  l_2: {value: 0.75 m, label: {en: Run of the tie rod, de: Ausladung der Zugstange}}
  F_L: {value: 75 kN, label: {en: Trolley and full load, de: Laufkatze mit voller Last}}
  v_b: {value: 2, label: {en: Safety factor in bending, de: Sicherheitszahl gegen Biegung}}
  price: {value: 0.60 €/kg, symbol: p_235, label: {en: Price of S235JR, de: Preis von S235JR}}
  price_275: {value: 0.60 €/kg, symbol: p_275, label: {en: Price of S275JR, de: Preis von S275JR}}
  F_G: {value: 4200 N, label: {en: Weight of the beam, de: Gewichtskraft des Trägers}}
  steel_bolt: {value: C60E, table: steels, label: {en: Steel of the bolt, de: Werkstoff des Bolzens}}
  steel_rod: {value: S235JR, table: steels, label: {en: Steel of the tie rod, de: Werkstoff der Zugstange}}
  p_zul: {value: 150 N/mm², label: {en: Allowed bearing pressure, de: Zulässige Flächenpressung}}
  v_z: {value: 2, label: {en: Safety factor in tension, de: Sicherheitszahl gegen Zug}}
  v_a: {value: 4, label: {en: Safety factor in shear, de: Sicherheitszahl gegen Abscheren}}
  v_Hub: {value: 0.1 m/s, label: {en: Lifting speed at full load, de: Hubgeschwindigkeit bei Volllast}}
  n_Mot: {value: 1305 1/min, label: {en: Motor speed at full load, de: Motordrehzahl bei Volllast}}
  d_Tr: {value: 200 mm, label: {en: Diameter of the drum, de: Durchmesser der Trommel}}
  i_1: {value: 30, label: {en: Ratio of the first stage, de: Übersetzung der ersten Stufe}}
  z_3: {value: 16, label: {en: Teeth of the pinion, de: Zähnezahl des Ritzels}}
  eta_Tr: {value: 0.9, label: {en: Efficiency of the drum, de: Wirkungsgrad der Trommel}}
  eta_Getr: {value: 0.85, label: {en: Efficiency of the gearbox, de: Wirkungsgrad des Getriebes}}
  F_L2: {value: 30 kN, label: {en: Part load on the rope, de: Teillast am Seil}}

constants:
  steel_235: {value: S235JR, table: steels, label: {en: First steel on offer, de: Erster angebotener Stahl}}
  steel_275: {value: S275JR, table: steels, label: {en: Second steel on offer, de: Zweiter angebotener Stahl}}

sections:
  "1":
    title: {en: Supports, de: Lager}
    text:
      en: The beam is pinned at A and hangs from a tie rod at B. The trolley stands in the middle, at S. Until part 3 the beam is weightless.
      de: Der Träger ist in A gelenkig gelagert und hängt in B an einer Zugstange. Die Laufkatze steht in der Mitte, in S. Bis Aufgabe 3 ist der Träger gewichtslos.
    figures: crane-beam.svg
    givens: [l, l_1, l_2, F_L]
  "2":
    title: {en: Beam, de: Träger}
    text:
      en: Design the beam for bending alone. The yield limit in bending is σ_bF = 1.2 · R_e.
      de: Legen Sie den Träger nur auf Biegung aus. Die Biegefließgrenze ist σ_bF = 1,2 · R_e.
  "3":
    title: {en: Tie rod and bolt, de: Zugstange und Bolzen}
    text:
      en: Now the beam's weight counts too, and the trolley may run as far as B.
      de: Nun zählt auch das Gewicht des Trägers, und die Laufkatze kann bis B fahren.
    givens: [F_G]
  "4":
    title: {en: The model, de: Das Modell}
  "5":
    title: {en: Hoist, de: Hubwerk}
    text:
      en: An induction motor turns the rope drum through two stages. At full load the rope carries F_L.
      de: Ein Asynchronmotor dreht die Seiltrommel über zwei Stufen. Bei Volllast trägt das Seil F_L.
    figures: crane-hoist.svg
    givens: [v_Hub, n_Mot, d_Tr, i_1, z_3, eta_Tr, eta_Getr]

parts:
  "1":
    text:
      en: Find the forces at A and at B.
      de: Wie groß sind die Kräfte in A und in B?
    asks: [F_B, F_A]
    lines: 9
  "2.1":
    text:
      en: Draw the beam's free-body diagram. How far from A is the bending moment greatest, and how great is it?
      de: Zeichnen Sie den freigeschnittenen Träger. Wie weit von A entfernt ist das Biegemoment am größten, und wie groß ist es?
    asks: [free_body, x_Mmax, M_bmax]
    lines: 18
  "2.2":
    text:
      en: Choose the smallest IPE beam that suffices in each of the two steels, and find what each costs. Write the designation of the cheaper, with its steel.
      de: Wählen Sie für jeden der beiden Stähle den kleinsten ausreichenden IPE-Träger, und berechnen Sie seine Kosten. Schreiben Sie die Bezeichnung des günstigeren samt Stahl auf.
    givens: [steel_235, steel_275, price, price_275, v_b]
    tables: {ipe: [W_x, mass]}
    asks: [beam_235, K_235, beam_275, K_275, beam]
    lines: 14
  "3.1":
    text:
      en: What is the greatest force that the tie rod may have to carry?
      de: Welche Kraft muss die Zugstange höchstens tragen?
    asks: [F_Bmax]
    lines: 14
  "3.2":
    text:
      en: >-
        The tie rod is a flat bar, held in a fork by a bolt. Choose, each as small as will do, the bolt's diameter for
        shear (τ_aF = 0.6 · R_e), then the bar's thickness for bearing pressure, then its width for tension beside the hole.
      de: >-
        Die Zugstange ist ein Flachstab, den ein Bolzen in einer Gabel hält. Wählen Sie, jeweils so klein wie möglich, den
        Bolzendurchmesser gegen Abscheren (τ_aF = 0,6 · R_e), dann die Dicke des Stabs gegen Flächenpressung und zuletzt
        seine Breite gegen Zug neben der Bohrung.
    figures: crane-joint.svg
    givens: [steel_bolt, steel_rod, v_a, p_zul, v_z]
    tables: {bolts: [d], flat_thicknesses: [s], flat_widths: [b]}
    asks: [d_B, s, b]
  "4":
    text:
      en: On the real crane the joints A and B lie above the beam's axis. Name two things that the model of part 1 leaves out, and say what each does to the forces.
      de: Am wirklichen Kran liegen die Gelenke A und B über der Trägerachse. Nennen Sie zwei Dinge, die das Modell aus Aufgabe 1 weglässt, und ihre Wirkung auf die Kräfte.
    asks: [simplifications]
    lines: 6
  "5.1":
    text:
      en: Find the drum's torque and speed at full load.
      de: Welches Drehmoment und welche Drehzahl hat die Trommel bei Volllast?
    asks: [M_Tr, n_Tr]
  "5.2":
    text:
      en: Find the overall ratio, and the number of teeth z_4 that comes nearest to it.
      de: Berechnen Sie die Gesamtübersetzung und die Zähnezahl z_4, die ihr am nächsten kommt.
    asks: [i_ges, z_4]
  "5.3":
    text:
      en: What power lifts the load, and what power must the motor's shaft deliver?
      de: Welche Leistung hebt die Last, und welche muss die Motorwelle abgeben?
    asks: [P_Hub, P_Mot]
    lines: 8
  "5.4":
    text:
      en: How fast does the part load rise? Read the motor's speed off its curve.
      de: Wie schnell steigt die Teillast? Lesen Sie die Drehzahl des Motors an seiner Kennlinie ab.
    figures: crane-motor-curve.svg
    givens: [F_L2]
    asks: [n_Mot2, v_Hub2]
  "5.5":
    text:
      en: Name three advantages of driving a motor by pulse-width modulation and an H-bridge.
      de: Nennen Sie drei Vorteile, wenn ein Motor über Pulsweitenmodulation und H-Brücke angesteuert wird.
    asks: [electronics]
