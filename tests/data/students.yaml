# Made-up, model-labelled answers, as students of three subjects type them. They were written before any was run.
# `meant_right`: a teacher would give full points. `meant_wrong`: a teacher would not.

# Electrical engineering
- {value: 4700 Ω, meant_right: ["4,7 kOhm", "4k7", "4k7 Ω", "4.7kΩ", "Rges = 4,7 kΩ", "R_ges = R1 + R2 = 1,5k + 3,2k = 4,7 kΩ", "Der Gesamtwiderstand beträgt 4,7 Kiloohm."], meant_wrong: ["4,7 MΩ", "4,7 Ω", "4k2 Ω"]}
- {value: 22 µF, meant_right: ["22uF", "22 µF (Elko)", "C = 2,2*10^-5 F", "22 Mikrofarad", "0.022 mF", "22e-6 F"], meant_wrong: ["22 nF", "22 mF"]}
- {value: 230 V, meant_right: ["230 V AC", "230V eff", "230 Vrms", "U = 325 V / √2 = 230 V", "Ueff ≈ 229,8 Volt", "230 VAC"], meant_wrong: ["325 V peak", "230 A"]}
- {value: 0.0125 A, meant_right: ["I2 = 12,5mA", "12.5 milliamps", "Durch R2 fließen 12,5 mA", "I = U/R = 5V / 400Ω = 12,5 mA", "12.5 mA through the LED"], meant_wrong: ["-12,5 mA", "12,5 mA entgegen der Pfeilrichtung", "125 mA"]}
- {value: 1591.5 Hz, meant_right: ["fg = 1,59 kHz", "1.59kHz (cut-off)", "≈1,6 kHz", "f = 1/(2π·1kΩ·100nF) = 1592 Hz", "1592 Hertz"], meant_wrong: ["10000 Hz", "1592 rad/s"]}
- {value: 1500 W, unit: kW, meant_right: ["1,5kW Wirkleistung", "P = 1500 Watt", "1.5 kW per phase", "P=U·I·cosφ=1,5 kW"], meant_wrong: ["1,5 kWh", "1,5 MW"]}
- {value: "0.85", meant_right: ["0,85 induktiv", "0.85 lagging", "cos φ = 0,85", "85 %", "pf = .85"], meant_wrong: ["0,85 %", "1/0,85"]}
- {value: 2.2 ms, meant_right: ["τ = R·C = 2,2 ms", "2.2 msec", "2200 us", "tau=2,2ms; nach 5 tau ist er voll"], meant_wrong: ["11 ms", "2,2 s"]}
- {value: -6.02 dB, meant_right: ["-6 dB", "−6,02 dB", "20·log(0,5) = -6,02 dB", "minus 6.0 dB"], meant_wrong: ["6,02 dB", "-3 dB"]}
- {value: 0.0178 Ω·mm²/m, meant_right: ["0,0178 Ohm*mm²/m", "1,78·10⁻⁸ Ωm", "0,0178 Ωmm²/m", "17.8 nΩ m"], meant_wrong: ["0,0178 Ωm"]}
- {value: 2.4 Ah, meant_right: ["2400 mAh", "8640 As", "2,4 Amperestunden", "8.64 kC"], meant_wrong: ["2,4 Wh"]}

# Civil engineering
- {value: 45 kNm, meant_right: ["Mmax = 45,0 kNm in Feldmitte", "45 kNm bei x = 3 m", "max M = ql²/8 = 10·6²/8 = 45 kNm", "45 kN-m (sagging)", "M_Ed = 45 kNm < M_Rd = 52 kNm ✓", "0,045 MNm"], meant_wrong: ["45 kN/m", "45 kNm (hogging)", "-45 kNm"]}
- {value: 30 kN, meant_right: ["Av = 30 kN ↑", "A = B = 30 kN", "30kN upwards", "Die Auflagerkraft in A ist 30 kN", "30 kN (Zug)", "+30 kN"], meant_wrong: ["30 kN ↓", "30 kN Druck", "A = 30 kN, B = 20 kN, C = 10 kN"]}
- {value: -18.4 kN, meant_right: ["S3 = -18,4 kN (Druckstab)", "- 18,4 kN", "–18.4kN"], meant_wrong: ["18,4 kN Zug", "-18,4 kN (Zug)"]}
- {value: 142 N/mm², meant_right: ["14,2 kN/cm²", "σ = 142 N/mm² ≤ 235 N/mm² → Nachweis erfüllt", "142 MN/m2", "142MPa", "20.6 ksi", "vorh. σ = 142 N/mm^2"], meant_wrong: ["142 kN/cm²", "120 N/mm² < 142 N/mm²"]}
- {value: 8356 cm⁴, meant_right: ["8356 cm4", "Iy = 8,356 · 10^-5 m^4", "83.56×10⁶ mm⁴", "83,56e6 mm^4"], meant_wrong: ["8356 cm³", "8356 mm⁴"]}
- {value: 12.4 mm, meant_right: ["w = 1,24 cm", "f = 12,4 mm < l/300 = 20 mm", "approx. 12.4 mm at midspan", "12,4 mm (Durchbiegung)"], meant_wrong: ["12,4 cm", "mehr als 12,4 mm"]}
- {value: 25 kN/m³, meant_right: ["25 kN/m3", "γ = 25 kN pro Kubikmeter", "25000 N/cbm", "159 pcf"], meant_wrong: ["25 kN/m²"]}
- {value: 2 %, meant_right: ["1:50", "20 ‰", "2 % Gefälle", "2 cm/m"], meant_wrong: ["2°", "1:20"]}
- {value: 0.35 m³/s, meant_right: ["350 l/s", "Q = 1260 m³/h", "350 Liter pro Sekunde", "12.4 cfs", "0.35 cumecs"], meant_wrong: ["350 l/min"]}
- {value: 32.5 °, meant_right: ["32°30'", "φ = 32,5 Grad", "36,11 gon", "32.5 degrees to the horizontal"], meant_wrong: ["32°50'", "57,5°"]}

# Chemical engineering
- {value: 0.25 mol/l, meant_right: ["0,25 molar", "c(NaOH) = 0,25 mol/L", "250 mmol/l", "0.25 mol dm-3", "0.25 M HCl", "0,25 kmol/m³", "[H+] = 0.25 M"], meant_wrong: ["0,25 mol", "0.25 mM"]}
- {value: -285.8 kJ/mol, meant_right: ["ΔH = -285,8 kJ/mol (exotherm)", "-285.8 kJ mol-1", "−285.8 kJ·mol⁻¹", "-68.3 kcal/mol", "-286 kJ/mol H2O"], meant_wrong: ["285,8 kJ/mol", "+286 kJ/mol (endotherm)"]}
- {value: 78.4 °C, meant_right: ["78,4°C", "351,5 K", "T = 78.4 deg C", "78.4 oC", "173 °F", "siedet bei 78,4 °C"], meant_wrong: ["80 °C", "78,4 K", "354 K"]}
- {value: 2.5 bar, meant_right: ["2,5 bar abs", "250 kPa", "Der Druck beträgt 2,5 bar", "2.47 atm", "2,5 bara", "p = 2500 hPa bei 25 °C"], meant_wrong: ["2,5 MPa", "2,5 mbar"]}
- {value: 1200 kg/h, meant_right: ["1,2 t/h", "1200 kg H2O/h", "0.333 kg/s of steam", "1 200 kg pro Stunde", "28,8 t/d"], meant_wrong: ["1200 kg", "1200 kmol/h"]}
- {value: 72 %, meant_right: ["X = 0,72", "72 mol-%", "72% conversion", "Umsatz: 72 Prozent", "72 wt%"], meant_wrong: ["28 %", "72 ppm", "nicht ganz 72 %"]}
- {value: 850 W/(m²·K), meant_right: ["k = 850 W/m²K", "850 W m-2 K-1", "0,85 kW/(m2 °C)", "850 W/m^2/K"], meant_wrong: ["850 W/mK"]}
- {value: "48000", meant_right: ["Re = 4,8·10⁴ → turbulent", "48 000 (turbulent)", "Re = 48000 > 2300, also turbulent", "4.8E4", "48000 [-]"], meant_wrong: ["4800", "4,8·10⁵"]}
- {value: 0.0023 1/s, meant_right: ["k = 2,3·10^-3 s^-1", "0.138 min-1", "2.3 x 10-3 /s", "0.0023 per second"], meant_wrong: ["2,3·10^3 s^-1"]}
- {value: 1.002 mPa·s, meant_right: ["1,002 cP", "1.0e-3 Pa.s", "0,001002 kg/(m·s)", "1,002 mPas", "0.001002 kg/ms"], meant_wrong: ["1,002 Pa s"]}
- {value: 75 min, meant_right: ["1 h 15 min", "1,25 Std.", "1 hour and 15 minutes", "4500 sec", "1¼ Stunden"], meant_wrong: ["1,15 h", "1 h 25 min"]}
