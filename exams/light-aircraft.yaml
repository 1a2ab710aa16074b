format: 1
title: {en: Light aircraft, de: Kleinflugzeug}
source:
  en: After the Baden-Württemberg Abitur paper HP 2010/11-1
  de: Nach der Abituraufgabe HP 2010/11-1, Baden-Württemberg
text:
  en: The undercarriage and the starter of a tail-wheel aircraft are designed. The three sections can be solved on their own.
  de: Fahrwerk und Anlasser eines Spornradflugzeugs werden ausgelegt. Die drei Aufgaben sind für sich lösbar.

givens:
  m_1: {value: 90 kg, label: {en: Mass of the engine, de: Masse des Motors}}
  m_2: {value: 240 kg, label: {en: Mass of the airframe, de: Masse der Zelle}}
  l_1: {value: 1350 mm, label: {en: Main wheels ahead of S_2, de: Haupträder vor S_2}}
  l_2: {value: 1520 mm, label: {en: Engine ahead of S_2, de: Motor vor S_2}}
  l_3: {value: 3300 mm, label: {en: Tail wheel behind S_2, de: Spornrad hinter S_2}}
  l_4: {value: 1480 mm, label: {en: Thrust above the ground, de: Schub über dem Boden}}
  F_R: {value: 650 N, label: {en: Load on the tail wheel, de: Kraft am Spornrad}}
  l_5: {value: 500 mm, label: {en: From D to C, de: Von D bis C}}
  l_6: {value: 800 mm, label: {en: From D to the wheel, de: Von D bis zum Rad}}
  alpha: {value: 30°, label: {en: Arm against the ground, de: Schwinge gegen den Boden}}
  beta: {value: 45°, label: {en: Damper against the ground, de: Dämpfer gegen den Boden}}
  s: {value: 4 mm, label: {en: Thickness of each flat bar, de: Dicke jedes Flachstabs}}
  p_zul: {value: 15 N/mm², label: {en: Allowed bearing pressure, de: Zulässige Flächenpressung}}
  v_a: {value: 4, label: {en: Safety factor in shear, de: Sicherheitszahl gegen Abscheren}}
  v_b: {value: 4, label: {en: Safety factor in bending, de: Sicherheitszahl gegen Biegung}}
  M_K: {value: 22 Nm, label: {en: Torque needed at the crankshaft, de: Nötiges Moment an der Kurbelwelle}}
  n_K: {value: 50 1/min, label: {en: Speed needed at the crankshaft, de: Nötige Drehzahl der Kurbelwelle}}
  M_A: {value: 3.1 Nm, label: {en: Torque of the starter at any speed, de: Moment des Anlassers bei jeder Drehzahl}}
  z_1: {value: 12, label: {en: Teeth of the pinion, de: Zähnezahl des Ritzels}}
  # A plain m would be read for the metres in a student's equations.
  module: {value: 4 mm, symbol: m_n, label: {en: Module of the gears, de: Modul der Zahnräder}}
  loss: {value: 5 %, symbol: zeta, label: {en: Friction loss in the gears, de: Reibungsverlust der Zahnräder}}
  v_t: {value: 8, label: {en: Safety factor in torsion, de: Sicherheitszahl gegen Torsion}}

constants:
  g: {value: 10 m/s², label: {en: Acceleration of gravity, de: Fallbeschleunigung}}
  steel_bolt: {value: E360, table: steel_limits, label: {en: Steel of the bolt, de: Werkstoff des Bolzens}}
  steel_arm: {value: E335, table: steel_limits, label: {en: Steel of the arm, de: Werkstoff der Schwinge}}
  steel_shaft: {value: 16MnCr5, table: steel_limits, label: {en: Steel of the shaft, de: Werkstoff der Welle}}

sections:
  "1":
    title: {en: On the ground, de: Am Boden}
    text:
      en: The aircraft stands on its two main wheels, together A, and on its tail wheel B.
      de: Das Flugzeug steht auf seinen beiden Haupträdern, zusammen A, und auf dem Spornrad B.
    figures: aircraft-side.svg
    givens: [m_1, m_2, l_1, l_2, l_3, l_4, g]
  "2":
    title: {en: Tail wheel, de: Spornrad}
    text:
      en: The tail wheel sits on an arm of two flat bars that swings about D. A damper supports the arm at C.
      de: Das Spornrad sitzt an einer Schwinge aus zwei Flachstäben, die um D pendelt. Ein Dämpfer stützt sie in C.
    figures: aircraft-tailwheel.svg
    givens: [F_R, l_5, l_6, alpha, beta]
  "3":
    title: {en: Starter, de: Anlasser}
    text:
      en: An electric starter turns the crankshaft through one pair of gears.
      de: Ein elektrischer Anlasser dreht die Kurbelwelle über ein Zahnradpaar.
    figures: aircraft-starter.svg
    givens: [M_K, n_K, M_A, z_1, module, loss]

parts:
  "1.1":
    text:
      en: With the engine off, what forces does the ground exert at A and at B?
      de: Welche Kräfte übt der Boden in A und in B aus, wenn der Motor steht?
    asks: [F_B, F_A]
  "1.2":
    text:
      en: The engine runs with the main wheels braked. At what thrust does the tail lift?
      de: Der Motor läuft bei gebremsten Haupträdern. Bei welchem Schub hebt das Heck ab?
    asks: [F_P]
  "2.1":
    text:
      en: Find the forces at C and at D.
      de: Wie groß sind die Kräfte in C und in D?
    asks: [F_C, F_D]
  "2.2":
    text:
      en: Choose the smallest bolt for C that withstands both shear and the bearing pressure in the two bars.
      de: Wählen Sie für C den kleinsten Bolzen, der dem Abscheren und der Flächenpressung in den beiden Stäben standhält.
    figures: aircraft-bearing.svg
    givens: [s, steel_bolt, v_a, p_zul]
    tables: {bolts: [d]}
    asks: [d_B]
    lines: 14
  "2.3":
    text:
      en: Choose the smallest flat bar of thickness s that withstands bending. It stands on edge, so its width b is the height H. At the hole one bar has W_x = s · (H³ − d_B³) / (6 · H).
      de: Wählen Sie den kleinsten Flachstab der Dicke s, der der Biegung standhält. Er steht hochkant, seine Breite b ist also die Höhe H. An der Bohrung hat ein Stab W_x = s · (H³ − d_B³) / (6 · H).
    givens: [steel_arm, v_b]
    tables: {bright_flats: [s, b]}
    asks: [flat]
    lines: 18
  "3.1":
    text:
      en: What power must the starter deliver?
      de: Welche Leistung muss der Anlasser abgeben?
    asks: [P_A]
  "3.2":
    text:
      en: How many teeth does the gear on the crankshaft need at least?
      de: Wie viele Zähne braucht das Rad auf der Kurbelwelle mindestens?
    asks: [z_2]
  "3.3":
    text:
      en: Choose the diameter of the starter's shaft in whole millimetres, with W_p = π · d³ / 16.
      de: Wählen Sie den Durchmesser der Anlasserwelle in ganzen Millimetern, mit W_p = π · d³ / 16.
    givens: [steel_shaft, v_t]
    asks: [d_A]
  "3.4":
    text:
      en: How far apart are the two shafts?
      de: Welchen Abstand haben die beiden Wellen?
    asks: [a]
