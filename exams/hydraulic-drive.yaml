format: 1
title: {en: Hydraulic drive, de: Hydraulikantrieb}
source:
  en: After the Baden-Württemberg Abitur paper tgtm HP 2018/19-3
  de: Nach der Abituraufgabe tgtm HP 2018/19-3, Baden-Württemberg
text:
  en: A skip lorry lifts its skip hydraulically. The pump's drive, the starter interlock and an investment of its maker are examined.
  de: Ein Absetzkipper hebt seine Mulde hydraulisch. Untersucht werden der Antrieb der Pumpe, die Startsperre und eine Investition des Herstellers.

givens:
  P_M: {value: 30 kW, label: {en: Power of the motor, de: Leistung des Motors}}
  n_M: {value: 6000 1/min, label: {en: Speed of the motor, de: Drehzahl des Motors}}
  n_P: {value: 400 1/min, label: {en: Speed of the pump, de: Drehzahl der Pumpe}}
  z_1: {value: 20, label: {en: Teeth of gear 1, de: Zähnezahl von Rad 1}}
  z_2: {value: 80, label: {en: Teeth of gear 2, de: Zähnezahl von Rad 2}}
  z_3: {value: 24, label: {en: Teeth of gear 3, de: Zähnezahl von Rad 3}}
  eta: {value: 85 %, label: {en: Efficiency of each stage, de: Wirkungsgrad jeder Stufe}}
  M_W2: {value: 165 Nm, label: {en: Torque to design for, de: Drehmoment für die Auslegung}}
  steel: {value: 17Cr3, table: steels, label: {en: Steel of shaft 2, de: Werkstoff von Welle 2}}
  p_zul: {value: 108 N/mm², label: {en: Allowed bearing pressure, de: Zulässige Flächenpressung}}
  v_t: {value: 2.3, label: {en: Safety factor in torsion, de: Sicherheitszahl gegen Torsion}}
  d_W2: {value: 22 mm, label: {en: Diameter of shaft 2 as built, de: Ausgeführter Durchmesser von Welle 2}}
  price_1: {value: 150000 €, symbol: {en: I_1, de: A_1}, label: {en: Price of machine 1, de: Kaufpreis Maschine 1}}
  price_2: {value: 200000 €, symbol: {en: I_2, de: A_2}, label: {en: Price of machine 2, de: Kaufpreis Maschine 2}}
  years: {value: 10, symbol: {en: T, de: t_N}, label: {en: Years of use, de: Nutzungsdauer in Jahren}}
  output_1: {value: 2000, symbol: x_1, label: {en: Pieces a year on machine 1, de: Stück im Jahr auf Maschine 1}}
  output_2: {value: 3000, symbol: x_2, label: {en: Pieces a year on machine 2, de: Stück im Jahr auf Maschine 2}}
  rate: {value: 10 %, symbol: {en: r, de: p}, label: {en: Interest rate, de: Zinssatz}}
  fixed_1: {value: 120000 €, symbol: K_f1, label: {en: Other fixed costs a year for machine 1, de: Sonstige Fixkosten im Jahr für Maschine 1}}
  fixed_2: {value: 150000 €, symbol: K_f2, label: {en: Other fixed costs a year for machine 2, de: Sonstige Fixkosten im Jahr für Maschine 2}}
  wages: {value: 40000 €, symbol: {en: K_W, de: K_L}, label: {en: Wages for one batch, de: Löhne für ein Los}}
  material: {value: 100000 €, symbol: K_M, label: {en: Material for one batch, de: Material für ein Los}}
  batch: {value: 1000, symbol: {en: x_B, de: x_L}, label: {en: Pieces in one batch, de: Stück in einem Los}}
  value_1: {value: 165000 €, symbol: {en: PV_1, de: BW_1}, label: {en: Present value of machine 1's surpluses, de: Barwert der Überschüsse von Maschine 1}}
  value_2: {value: 233000 €, symbol: {en: PV_2, de: BW_2}, label: {en: Present value of machine 2's surpluses, de: Barwert der Überschüsse von Maschine 2}}

# Yearly costs are sums of money here, whether or not an answer says "a year".
unit_meanings: {a: 1, Jahr: 1, year: 1, yr: 1}

sections:
  "1":
    title: {en: Gearbox, de: Getriebe}
    text:
      en: An electric motor drives the pump through two stages of gears.
      de: Ein Elektromotor treibt die Pumpe über zwei Zahnradstufen an.
    figures: hydraulic-gearbox.svg
    givens: [P_M, n_M, n_P, z_1, z_2, z_3, eta]
  "2":
    title: {en: Second stage, de: Zweite Stufe}
  "3":
    title: {en: Torque, de: Drehmoment}
  "4":
    title: {en: Shaft and key, de: Welle und Passfeder}
    text:
      en: Gear 3 sits on shaft 2 with a round-ended key (DIN 6885, form A). The yield limit in torsion is τ_tF = 0.7 · R_e, and W_p = π · d³ / 16.
      de: Rad 3 sitzt mit einer rundstirnigen Passfeder (DIN 6885, Form A) auf Welle 2. Die Torsionsfließgrenze ist τ_tF = 0,7 · R_e, und es gilt W_p = π · d³ / 16.
    figures: hydraulic-key.svg
    givens: [M_W2, steel, v_t, p_zul]
    tables: {key_sections: [d_min, d_max, b, h, t_1]}
  "5":
    title: {en: Starter interlock, de: Startsperre}
    text:
      en: The lorry's engine may start only with the skip locked, the supports drawn in and the hydraulic drive at rest.
      de: Der Motor des Lkw darf nur starten, wenn die Mulde verriegelt ist, die Stützen eingefahren sind und der Hydraulikantrieb ruht.
  "6":
    title: {en: A new milling machine, de: Eine neue Fräsmaschine}
    text:
      en: The maker will buy one of two CNC milling machines.
      de: Der Hersteller will eine von zwei CNC-Fräsmaschinen kaufen.
  "7":
    title: {en: Comparing costs, de: Kostenvergleich}
    text:
      en: Wages and material per piece are the same on both milling machines.
      de: Löhne und Material je Stück sind bei beiden Fräsmaschinen gleich.
    givens: [price_1, price_2, output_1, output_2, fixed_1, fixed_2, years, rate, batch, wages, material]
  "8":
    title: {en: Present values, de: Barwert und Kapitalwert}
  "9":
    title: {en: Comparing investments, de: Investitionsvergleich}

parts:
  "1":
    text:
      en: What is the gearbox's overall ratio?
      de: Welche Gesamtübersetzung hat das Getriebe?
    asks: [i_ges]
  "2":
    text:
      en: How many teeth does gear 4 need?
      de: Wie viele Zähne braucht Rad 4?
    asks: [z_4]
  "3":
    text:
      en: What torque does shaft 2 carry?
      de: Welches Drehmoment überträgt Welle 2?
    asks: [M_2]
  "4.1":
    text:
      en: Choose the diameter of shaft 2 in whole millimetres. Only the core under the keyway, d − t_1, carries the torque.
      de: Wählen Sie den Durchmesser von Welle 2 in ganzen Millimetern. Nur der Kern unter der Nut, d − t_1, trägt das Moment.
    asks: [d_shaft]
  "4.2":
    text:
      en: For the diameter given here, find the shortest key that keeps the pressure on the hub within its limit, and write its designation. The flank that carries is h − t_1 high.
      de: Suchen Sie für den hier gegebenen Durchmesser die kürzeste Passfeder, bei der die Pressung an der Nabe zulässig bleibt, und schreiben Sie ihre Bezeichnung auf. Die tragende Flanke ist h − t_1 hoch.
    givens: [d_W2]
    tables: {parallel_keys: [b, h, l]}
    asks: [key]
  "5.1":
    text:
      en: How does a normally closed contact differ from a normally open one?
      de: Worin unterscheiden sich Öffner und Schließer?
    asks: [contacts]
  "5.2":
    text:
      en: Why is an emergency stop always wired as a normally closed contact?
      de: Warum wird ein Not-Aus immer als Öffner verdrahtet?
    asks: [emergency_stop]
  "5.3":
    text:
      en: >-
        The controller reads a 1 from SF1 while the start button is pressed, from BG1 while the skip is locked, from
        BG2 while the supports are in, and from BG3 while the hydraulic drive runs. Write the logic for the starter
        relay KF1 with AND, OR and NOT.
      de: >-
        Die Steuerung liest eine 1 von SF1 bei gedrücktem Starttaster, von BG1 bei verriegelter Mulde, von BG2 bei
        eingefahrenen Stützen und von BG3 bei laufendem Hydraulikantrieb. Schreiben Sie die Verknüpfung für das
        Starterrelais KF1 mit UND, ODER und NICHT auf.
    asks: [KF1]
    lines: 4
  "6":
    text:
      en: Name four things other than cost that should bear on the choice.
      de: Nennen Sie vier Gesichtspunkte außer den Kosten, die bei der Wahl zählen sollten.
    asks: [criteria]
  "7":
    text:
      en: Which machine produces more cheaply when both run at full output? Depreciate in a straight line, and charge interest on half the price.
      de: Welche Maschine fertigt günstiger, wenn beide voll ausgelastet sind? Schreiben Sie linear ab, und verzinsen Sie den halben Kaufpreis.
    asks: [k_1, k_2, cheaper]
  "8":
    text:
      en: What is a present value, and what is a net present value?
      de: Was ist ein Barwert, und was ist ein Kapitalwert?
    asks: [present_values]
  "9":
    text:
      en: Find each machine's net present value. Which is the better investment by that measure?
      de: Berechnen Sie den Kapitalwert jeder Maschine. Welche ist danach die bessere Investition?
    givens: [value_1, value_2]
    asks: [C_1, C_2, better]
