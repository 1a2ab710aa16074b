format: 1
title: {en: Combine harvester, de: Mähdrescher}
source:
  en: After the Baden-Württemberg Abitur paper tgtm HP 2022/23-1
  de: Nach der Abituraufgabe tgtm HP 2022/23-1, Baden-Württemberg
text:
  en: A four-wheeled combine harvester is checked from its wheel loads to its engine. Most parts can be solved on their own.
  de: Ein vierrädriger Mähdrescher wird von den Radkräften bis zum Motor nachgerechnet. Die meisten Teile sind für sich lösbar.

givens:
  F_1: {value: 20 kN, label: {en: Weight of the mower, de: Gewichtskraft des Mähwerks}}
  F_2: {value: 162 kN, label: {en: Weight of engine and drive, de: Gewichtskraft von Motor und Antrieb}}
  F_3: {value: 75 kN, label: {en: Weight of a full load of grain, de: Gewichtskraft der Korntankfüllung}}
  F_4: {value: 18 kN, label: {en: Weight of the straw chopper, de: Gewichtskraft des Strohhäckslers}}
  L_1: {value: 2560 mm, label: {en: Mower ahead of the front axle, de: Mähwerk vor der Vorderachse}}
  L_2: {value: 2400 mm, label: {en: Engine behind the front axle, de: Motor hinter der Vorderachse}}
  L_3: {value: 1120 mm, label: {en: Tank behind the front axle, de: Korntank hinter der Vorderachse}}
  L_4: {value: 1600 mm, label: {en: Chopper behind the rear axle, de: Häcksler hinter der Hinterachse}}
  L_A: {value: 3400 mm, label: {en: Wheelbase, de: Achsabstand}}
  F_G: {value: 290 kN, label: {en: Total weight, de: Gesamte Gewichtskraft}}
  alpha: {value: 10°, label: {en: Angle of the slope, de: Steigungswinkel}}
  mu: {value: 0.4, label: {en: Coefficient of static friction, de: Haftreibungszahl}}
  M_tmax: {value: 3000 Nm, label: {en: Torque in the cardan shaft, de: Drehmoment der Kardanwelle}}
  steel_shaft: {value: 17Cr3, table: steels, label: {en: Steel of the drive shafts, de: Werkstoff der Antriebswellen}}
  v_t: {value: 2, label: {en: Safety factor in torsion, de: Sicherheitszahl gegen Torsion}}
  D_a: {value: 40 mm, label: {en: Outside diameter, de: Außendurchmesser}}
  W_p: {value: 9600 mm³, label: {en: Polar section modulus to provide, de: Vorzusehendes polares Widerstandsmoment}}
  L_5: {value: 2.1 m, label: {en: Distance from A to B, de: Abstand von A und B}}
  L_6: {value: 3.0 m, label: {en: Distance between the wheels, de: Abstand der Räder}}
  F_5: {value: 150 kN, label: {en: Load on the axle, de: Last auf der Achse}}
  steel_axle: {value: 15NiCr13, table: steels, label: {en: Steel of the axle, de: Werkstoff der Achse}}
  v_b: {value: 1.5, label: {en: Safety factor in bending, de: Sicherheitszahl gegen Biegung}}
  M_b: {value: 34 kNm, label: {en: Bending moment to design for, de: Biegemoment für die Auslegung}}
  M_M: {value: 28 Nm, label: {en: Torque of the motor, de: Drehmoment des Motors}}
  d_W: {value: 25 mm, label: {en: Shaft diameter, de: Wellendurchmesser}}
  l_key: {value: 18 mm, symbol: l_P, label: {en: Length of the key, de: Länge der Passfeder}}
  steel_key: {value: E295, table: steels, label: {en: Steel of the key, de: Werkstoff der Passfeder}}
  F_P: {value: 2700 N, label: {en: Force on the key, de: Kraft auf die Passfeder}}
  V_1: {value: 2859 cm³, label: {en: Volume in state 1, de: Volumen im Zustand 1}}
  p_1: {value: 0.85 bar, label: {en: Pressure in state 1, de: Druck im Zustand 1}}
  T_2: {value: 947 K, label: {en: Temperature in state 2, de: Temperatur im Zustand 2}}
  V_3: {value: 390 cm³, label: {en: Volume in state 3, de: Volumen im Zustand 3}}
  T_3: {value: 2330 K, label: {en: Temperature in state 3, de: Temperatur im Zustand 3}}
  p_4: {value: 3 bar, label: {en: Pressure in state 4, de: Druck im Zustand 4}}
  T_4: {value: 1051 K, label: {en: Temperature in state 4, de: Temperatur im Zustand 4}}
  theta: {value: 25 °C, label: {en: Temperature of the intake air, de: Temperatur der Ansaugluft}}
  epsilon: {value: 18, label: {en: Compression ratio, de: Verdichtungsverhältnis}}
  z: {value: 6, label: {en: Number of cylinders, de: Zahl der Zylinder}}
  n: {value: 2000 1/min, label: {en: Engine speed, de: Motordrehzahl}}
  m_cyl: {value: 2.8 g, symbol: {en: m_cyl, de: m_Zyl}, label: {en: Air in one cylinder, de: Luftmasse in einem Zylinder}}

constants:
  g: {value: 10 m/s², label: {en: Acceleration of gravity, de: Fallbeschleunigung}}
  kappa: {value: 1.4, label: {en: Adiabatic exponent of air, de: Adiabatenexponent der Luft}}
  R_i: {value: 287 J/(kg·K), label: {en: Gas constant of air, de: Gaskonstante der Luft}}
  c_p: {value: 1005 J/(kg·K), label: {en: Specific heat at constant pressure, de: Wärmekapazität bei festem Druck}}
  c_v: {value: 718 J/(kg·K), label: {en: Specific heat at constant volume, de: Wärmekapazität bei festem Volumen}}

sections:
  "1":
    title: {en: Wheel loads, de: Radkräfte}
    text:
      en: The combine stands on level ground with its tank full. V is the front axle, H the rear axle.
      de: Der Mähdrescher steht mit vollem Korntank auf ebenem Boden. V ist die Vorderachse, H die Hinterachse.
    figures: combine-side.svg
    givens: [F_1, F_2, F_3, F_4, L_1, L_2, L_3, L_4, L_A]
  "2":
    title: {en: Tipping, de: Kippen}
    text:
      en: In use the grain tank is anywhere from empty to full, and the chopper can be taken off.
      de: Im Einsatz ist der Korntank mal leer, mal voll, und der Häcksler lässt sich abbauen.
    givens: [g]
  "3":
    title: {en: On a slope, de: Am Hang}
    text:
      en: The combine is parked facing uphill. The brake locks all four wheels.
      de: Der Mähdrescher parkt bergauf. Die Bremse blockiert alle vier Räder.
    figures: combine-slope.svg
    givens: [F_G, alpha, mu]
  "4":
    title: {en: Drive shafts, de: Antriebswellen}
    text:
      en: Two hollow shafts share the cardan shaft's torque equally, with no gearing between. The yield limit in torsion is τ_tF = 0.7 · R_e.
      de: Zwei Hohlwellen teilen sich das Moment der Kardanwelle gleichmäßig und ohne Übersetzung. Die Torsionsfließgrenze ist τ_tF = 0,7 · R_e.
    figures: combine-shaft.svg
    givens: [M_tmax, steel_shaft, v_t, D_a]
  "5":
    title: {en: Axle, de: Achse}
    text:
      en: The axle is a seamless tube. The body rests on it at A and B. The yield limit in bending is σ_bF = 1.2 · R_e.
      de: Die Achse ist ein nahtloses Rohr. Der Aufbau liegt in A und B auf. Die Biegefließgrenze ist σ_bF = 1,2 · R_e.
    figures: combine-axle.svg
    givens: [F_5, L_5, L_6, steel_axle, v_b]
  "6":
    title: {en: Parallel key, de: Passfeder}
    text:
      en: A motor turns a grain auger through a round-ended key (DIN 6885, form A). The yield limit in shear is τ_aF = 0.6 · R_e.
      de: Ein Motor dreht eine Förderschnecke über eine rundstirnige Passfeder (DIN 6885, Form A). Die Scherfließgrenze ist τ_aF = 0,6 · R_e.
    figures: combine-key.svg
    givens: [M_M, d_W, l_key, steel_key]
    tables: {key_sections: [d_min, d_max, b, h, t_1]}
  "7":
    title: {en: Diesel engine, de: Dieselmotor}
    text:
      en: Treat the four-stroke engine as an ideal diesel cycle with air. The states are those of one cylinder; compression starts in state 1.
      de: Behandeln Sie den Viertaktmotor als idealen Dieselprozess mit Luft. Die Zustände gelten für einen Zylinder; die Verdichtung beginnt im Zustand 1.
    givens: [V_1, p_1, theta, T_2, V_3, T_3, p_4, T_4, epsilon, z, n, kappa, R_i, c_p, c_v]

parts:
  "1.1":
    text:
      en: Draw the free-body diagram of the combine.
      de: Zeichnen Sie den freigeschnittenen Mähdrescher.
    asks: [free_body]
  "1.2":
    text:
      en: What load does one front wheel carry, and one rear wheel?
      de: Welche Kraft trägt ein Vorderrad, welche ein Hinterrad?
    asks: [F_HRad, F_VRad]
  "2.1":
    text:
      en: When does the combine tip forwards most easily? Say whether the tank is empty or full, and whether the chopper is fitted or removed.
      de: Wann kippt der Mähdrescher am leichtesten nach vorn? Geben Sie an, ob der Tank leer oder voll und ob der Häcksler montiert oder abgebaut ist.
    asks: [tank, chopper]
  "2.2":
    text:
      en: How many tonnes may the mower weigh in that state before the combine tips?
      de: Wie viele Tonnen darf das Mähwerk in diesem Zustand haben, bevor der Mähdrescher kippt?
    asks: [m_1max]
  "3.1":
    text:
      en: Express the slope in per cent.
      de: Drücken Sie die Steigung in Prozent aus.
    asks: [slope]
  "3.2":
    text:
      en: Does the combine slide? Support your answer by comparing either two forces or two pure numbers.
      de: Rutscht der Mähdrescher? Belegen Sie Ihre Antwort mit dem Vergleich zweier Kräfte oder zweier reiner Zahlen.
    asks: [F_x, F_R, tan_alpha, slides]
  "4.1":
    text:
      en: What polar section modulus does one drive shaft need?
      de: Welches polare Widerstandsmoment braucht eine Antriebswelle?
    asks: [W_perf]
  "4.2":
    text:
      en: The shaft is to have the modulus W_p = π · (D_a⁴ − d_i⁴) / (16 · D_a) given here. Choose its wall thickness in whole millimetres.
      de: Die Welle soll das hier gegebene W_p = π · (D_a⁴ − d_i⁴) / (16 · D_a) haben. Wählen Sie ihre Wanddicke in ganzen Millimetern.
    givens: [W_p]
    asks: [s]
  "5.1":
    text:
      en: Find the greatest bending moment in the axle.
      de: Wie groß ist das größte Biegemoment in der Achse?
    asks: [M_bmax]
    lines: 10
  "5.2":
    text:
      en: For the moment given here, choose the tube with the least section modulus that suffices, and write its designation.
      de: Wählen Sie für das hier gegebene Moment das Rohr mit dem kleinsten ausreichenden Widerstandsmoment, und schreiben Sie seine Bezeichnung auf.
    givens: [M_b]
    tables: {tubes: [W_x]}
    asks: [tube]
    lines: 10
  "6.1":
    text:
      en: What safety factor does the key have against shearing off? Its whole plan area, round ends included, is in shear.
      de: Welche Sicherheit gegen Abscheren hat die Passfeder? Ihre ganze Grundfläche samt den runden Enden wird abgeschert.
    asks: [v_a]
  "6.2":
    text:
      en: Find the bearing pressure in the shaft's keyway for the force given here. The round ends carry none of it.
      de: Wie groß ist die Flächenpressung in der Wellennut bei der hier gegebenen Kraft? Die runden Enden tragen dabei nicht.
    givens: [F_P]
    asks: [p_key]
  "7.1":
    text:
      en: Sketch the cycle in a p-V diagram. Number the states, name each change of state, and mark heat, work and net work.
      de: Skizzieren Sie den Prozess im p-V-Diagramm. Tragen Sie die Zustände, die Namen der Zustandsänderungen sowie Wärmen, Arbeiten und Nutzarbeit ein.
    asks: [pV_diagram]
    lines: 12
  "7.2":
    text:
      en: Complete the four states. T_1, V_2, p_2, p_3 and V_4 are missing.
      de: Vervollständigen Sie die vier Zustände. Es fehlen T_1, V_2, p_2, p_3 und V_4.
    asks: [T_1, V_2, V_4, p_2, p_3]
  "7.3":
    text:
      en: What mass of air does one cylinder take in?
      de: Welche Luftmasse saugt ein Zylinder an?
    asks: [m_air]
  "7.4":
    text:
      en: With the mass of air given here, find the net work of one cylinder in one cycle.
      de: Welche Nutzarbeit liefert ein Zylinder je Arbeitsspiel mit der hier gegebenen Luftmasse?
    givens: [m_cyl]
    asks: [W_Nutz]
  "7.5":
    text:
      en: What power does the engine deliver?
      de: Welche Leistung gibt der Motor ab?
    asks: [P_Mot]
