format: 1
title: {en: Series RLC circuit, de: RLC-Reihenschaltung}
source: After Kuphaldt, Lessons in Electric Circuits, volume II
text:
  en: A resistor, a coil and a capacitor lie in series across a source of {U} at {f}.
  de: Ein Widerstand, eine Spule und ein Kondensator liegen in Reihe an einer Quelle mit {U} bei {f}.
givens:
  U: {value: 120 V ∠ 0°, label: {en: Source voltage, de: Quellenspannung}}
  f: 60 Hz
  R: 250 Ω
  L: 650 mH
  C: 1.5 µF
parts:
  "1":
    text: {en: Find the impedance of the circuit., de: Bestimmen Sie die Impedanz der Schaltung.}
    asks: [Z]
  "2":
    text:
      en: Find the current and the capacitor's voltage as phasors, and the real power.
      de: Bestimmen Sie den Strom und die Kondensatorspannung als Zeiger sowie die Wirkleistung.
    asks: [I, U_C, P]
