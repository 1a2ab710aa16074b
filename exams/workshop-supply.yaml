format: 1
title: {en: Power for a workshop, de: Strom für eine Werkstatt}
source: {en: Written for stepgrade, de: Für stepgrade geschrieben}
text:
  en: A workshop has emergency lighting on a battery, a motor on the mains, and a warning lamp.
  de: Eine Werkstatt hat eine Notbeleuchtung an einer Batterie, einen Motor am Netz und eine Warnleuchte.

givens:
  U_1: {value: 14.4 V, label: {en: Source voltage of the charger, de: Quellenspannung des Ladegeräts}}
  R_1: {value: 0.60 Ω, label: {en: Its internal resistance, de: Sein Innenwiderstand}}
  U_2: {value: 12.6 V, label: {en: Source voltage of the battery, de: Quellenspannung der Batterie}}
  R_2: {value: 0.25 Ω, label: {en: Its internal resistance, de: Ihr Innenwiderstand}}
  R_3: {value: 1.8 Ω, label: {en: Resistance of the lighting, de: Widerstand der Beleuchtung}}
  R: {value: 32 Ω, label: {en: Resistance of the motor, de: Wirkwiderstand des Motors}}
  L: {value: 120 mH, label: {en: Inductance of the motor, de: Induktivität des Motors}}
  C: {value: 30 µF, label: {en: Capacitor, de: Kondensator}}
  N: {value: 173, label: {en: Number of the fault, de: Nummer der Störung}}

constants:
  U: {value: 230 V ∠ 0°, label: {en: Mains voltage (RMS), de: Netzspannung (Effektivwert)}}
  f: {value: 50 Hz, label: {en: Mains frequency, de: Netzfrequenz}}

sections:
  "1":
    title: {en: Emergency lighting, de: Notbeleuchtung}
    text:
      en: Charger and battery feed the lighting in parallel. Count the currents as the arrows show.
      de: Ladegerät und Batterie speisen die Beleuchtung parallel. Zählen Sie die Ströme in Pfeilrichtung.
    figures: workshop-network.svg
    givens: [U_1, R_1, U_2, R_2, R_3]
  "2":
    title: {en: Motor, de: Motor}
    text:
      en: >-
        The motor acts like a resistance and an inductance in series, with the impedance
        $\underline{Z}_M$. A capacitor lies in parallel with it.
      de: >-
        Der Motor wirkt wie eine Reihenschaltung aus Widerstand und Induktivität mit der Impedanz
        $\underline{Z}_M$. Parallel zu ihm liegt ein Kondensator.
    figures: workshop-motor.svg
    givens: [U, f, R, L, C]
  "3":
    title: {en: Warning lamp, de: Warnleuchte}
    text:
      en: |
        Three sensors each give 1 on a fault. The lamp Y lights if at least two of them do, and whenever there is smoke.

        | Input | Fault |
        |---|---|
        | a | The motor is hot |
        | b | The extractor has stopped |
        | c | There is smoke |
      de: |
        Drei Sensoren liefern bei einer Störung 1. Die Leuchte Y leuchtet, wenn das mindestens zwei tun, und bei Rauch immer.

        | Eingang | Störung |
        |---|---|
        | a | Der Motor ist heiß |
        | b | Die Absaugung steht |
        | c | Es raucht |

parts:
  "1.1":
    text:
      en: Write one equation for a node and two for loops, which together settle the three currents.
      de: Stellen Sie eine Knoten- und zwei Maschengleichungen auf, die zusammen die drei Ströme festlegen.
    asks: [node, loop_1, loop_2]
  "1.2":
    text: {en: Find the three currents., de: Berechnen Sie die drei Ströme.}
    asks: [I_1, I_2, I_3]
  "1.3":
    text:
      en: What power does the lighting take? Is the battery being charged?
      de: Welche Leistung nimmt die Beleuchtung auf? Wird die Batterie geladen?
    asks: [P_3, charged]
  "2.1":
    text:
      en: Find the motor's impedance and its current as complex values.
      de: Berechnen Sie die Impedanz des Motors und seinen Strom als komplexe Größen.
    asks: [Z_M, I_M]
  "2.2":
    text:
      en: Find the mains current as a complex value, and the real power.
      de: Berechnen Sie den Netzstrom als komplexe Größe und die Wirkleistung.
    asks: [I, P]
  "2.3":
    text:
      en: The capacitor is taken out. Which statements are then true?
      de: Der Kondensator wird entfernt. Welche Aussagen treffen dann zu?
    asks: [without]
  "3.1":
    text:
      en: Give the lamp's column of the truth table, from abc = 000 to 111.
      de: Geben Sie die Spalte der Leuchte in der Wahrheitstabelle an, von abc = 000 bis 111.
    asks: [column]
  "3.2":
    text: {en: Give Y as a minimal sum of products., de: Geben Sie Y in disjunktiver Minimalform an.}
    asks: [Y]
  "3.3":
    text:
      en: The control reports fault number {N}. Write that as a binary number of eight bits.
      de: Die Steuerung meldet die Störung Nummer {N}. Schreiben Sie diese als Dualzahl mit acht Bit.
    givens: [N]
    asks: [N_bin]
