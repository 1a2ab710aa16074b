format: 1
title: {en: Seamless tubes, de: Nahtlose Rohre}
standard: DIN EN 10297-1
checked: >-
  A selection, thinned out so that neighbouring section moduli lie well apart; the standard has many more sizes,
  some of them between these. W_x and mass are computed. 88.9 x 16 with 57.4 cm³ is from HP 2022/23-1. The other
  sizes were checked in lists for related standards, not in DIN EN 10297-1 itself: up to 57 mm in the DIN 2448 table
  of seamless tubes at api-pipes-tubes.blogspot.com/2014/07/carbon-steel-tubes-for-general.html, from 60.3 mm among
  the circular hollow sections in boltsparts/BOLTS_archive, data/profile_hollow/hollow_circle.yaml.
name: "{D} x {s}"
size: W_x
columns:
  D: {unit: mm, label: {en: Outside diameter, de: Außendurchmesser}}
  s: {unit: mm, label: {en: Wall, de: Wanddicke}}
  W_x: {unit: cm³, formula: pi * (D^4 - (D - 2 * s)^4) / (32 * D), label: {en: Section modulus, de: Axiales Widerstandsmoment}}
  mass: {unit: kg/m, formula: pi * (D - s) * s * 7850 kg/m³, symbol: m′, label: {en: Mass per metre, de: Längenbezogene Masse}}
rows:
  - {D: 26.9, s: [2.3, 3.2]}
  - {D: 33.7, s: [2.6, 3.2, 4]}
  - {D: 42.4, s: [2.6, 3.2, 4, 5]}
  - {D: 48.3, s: [4, 5, 6.3, 8]}
  - {D: 57, s: [5, 6.3, 8, 10, 12.5]}
  - {D: 76.1, s: [5]}
  - {D: 88.9, s: [4, 5, 6.3, 16]}
  - {D: 101.6, s: [4, 5, 6.3, 8]}
  - {D: 114.3, s: [5, 8, 10]}
  - {D: 139.7, s: [6.3, 8, 10, 12.5]}
  - {D: 168.3, s: [10, 12.5]}
  - {D: 177.8, s: [5, 8, 10, 12.5]}
