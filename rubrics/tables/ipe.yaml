format: 1
title: {en: IPE beams, de: IPE-Träger}
standard: DIN 1025-5
checked: >-
  Dimensions from boltsparts/BOLTS_archive, data/profile_i/ibeam_ipe.yaml; h, b, t_w and t_f from IPE 100 up also
  from FreeCAD/FreeCAD, src/Mod/Arch/Presets/profiles.csv. W_x and mass were recomputed from the dimensions, with
  the root fillets and 7850 kg/m³, and agree in every digit given. One figure departs from BOLTS: IPE 550 has r = 24
  mm, as 21 mm does not give its usual W_x and mass. IPE 360 and IPE 400 agree with tgtm HP 2006/07-1, except for
  its misprint 66.03 kg/m.
name: "IPE {h}"
size: W_x
columns:
  h: {unit: mm, label: {en: Height, de: Höhe}}
  b: {unit: mm, label: {en: Flange width, de: Flanschbreite}}
  t_w: {unit: mm, label: {en: Web thickness, de: Stegdicke}}
  t_f: {unit: mm, label: {en: Flange thickness, de: Flanschdicke}}
  r: {unit: mm, label: {en: Root radius, de: Ausrundungsradius}}
  W_x: {unit: cm³, label: {en: Section modulus, de: Axiales Widerstandsmoment}}
  mass: {unit: kg/m, symbol: m′, label: {en: Mass per metre, de: Längenbezogene Masse}}
rows:
  - {h: 80, b: 46, t_w: 3.8, t_f: 5.2, r: 5, W_x: 20.0, mass: 6.0}
  - {h: 100, b: 55, t_w: 4.1, t_f: 5.7, r: 7, W_x: 34.2, mass: 8.1}
  - {h: 120, b: 64, t_w: 4.4, t_f: 6.3, r: 7, W_x: 53.0, mass: 10.4}
  - {h: 140, b: 73, t_w: 4.7, t_f: 6.9, r: 7, W_x: 77.3, mass: 12.9}
  - {h: 160, b: 82, t_w: 5.0, t_f: 7.4, r: 9, W_x: 109, mass: 15.8}
  - {h: 180, b: 91, t_w: 5.3, t_f: 8.0, r: 9, W_x: 146, mass: 18.8}
  - {h: 200, b: 100, t_w: 5.6, t_f: 8.5, r: 12, W_x: 194, mass: 22.4}
  - {h: 220, b: 110, t_w: 5.9, t_f: 9.2, r: 12, W_x: 252, mass: 26.2}
  - {h: 240, b: 120, t_w: 6.2, t_f: 9.8, r: 15, W_x: 324, mass: 30.7}
  - {h: 270, b: 135, t_w: 6.6, t_f: 10.2, r: 15, W_x: 429, mass: 36.1}
  - {h: 300, b: 150, t_w: 7.1, t_f: 10.7, r: 15, W_x: 557, mass: 42.2}
  - {h: 330, b: 160, t_w: 7.5, t_f: 11.5, r: 18, W_x: 713, mass: 49.1}
  - {h: 360, b: 170, t_w: 8.0, t_f: 12.7, r: 18, W_x: 904, mass: 57.1}
  - {h: 400, b: 180, t_w: 8.6, t_f: 13.5, r: 21, W_x: 1160, mass: 66.3}
  - {h: 450, b: 190, t_w: 9.4, t_f: 14.6, r: 21, W_x: 1500, mass: 77.6}
  - {h: 500, b: 200, t_w: 10.2, t_f: 16.0, r: 21, W_x: 1930, mass: 90.7}
  - {h: 550, b: 210, t_w: 11.1, t_f: 17.2, r: 24, W_x: 2440, mass: 106}
  - {h: 600, b: 220, t_w: 12.0, t_f: 19.0, r: 24, W_x: 3070, mass: 122}
