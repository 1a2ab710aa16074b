# yaml-language-server: $schema=../schemas/exam.json
# What a student may see. Copy this file and its rubric to start an exam of your own.
format: 1
title: {en: Rope hoist, de: Seilwinde}

givens:
  F: {value: 12 kN, label: {en: Rope force, de: Seilkraft}}
  d: {value: 200 mm, label: {en: Drum diameter, de: Trommeldurchmesser}}
  n: {value: 30 1/min, label: {en: Drum speed, de: Trommeldrehzahl}}

parts:
  "1":
    text:
      en: Find the torque at the drum and the power it takes.
      de: Berechnen Sie das Drehmoment an der Trommel und die nötige Leistung.
    asks: [M, P]
