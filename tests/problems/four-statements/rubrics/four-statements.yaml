format: 1
points: 4
parts:
  "1":
    points: 2
    steps:
      true_ones:
        kind: select
        label: Which statements are true?
        points: 2
        expect: (a), (d)
        options:
          a: {label: Its acceleration is constant., when: always}
          b: {label: Its speed is constant., when: never}
          c: {label: "Since the force of {F} never changes, the cart covers the same distance in every second of its run along the track.", when: never}
          d: {label: It accelerates at more than 2 m/s²., when: F / m > 2 m/s²}
        mistakes:
          force-for-speed: {says: b, points: 0.5, hint: A net force changes the speed.}
  "2":
    points: 2
    steps:
      unit: {kind: options, label: The unit of force is the, options: {a: watt, b: newton, c: joule}, right: b, points: 1}
      inertia: {kind: yes_no, label: A heavier cart would accelerate faster., right: false, points: 1}
