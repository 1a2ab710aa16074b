exam: superheated_steam
answers:
  h: 2908.475 kJ/kg
marks: {points: 3, h: correct}
