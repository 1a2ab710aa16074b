format: 1
title: {en: Inertia forces of a shaker, de: Massenkräfte eines Schüttlers}
source:
  en: After E. Mewes, Landtechnische Forschung 6/1958
  de: Nach E. Mewes, Landtechnische Forschung 6/1958
text:
  en: >-
    A sieve box is the coupler of a crank mechanism. One end rides on the crank pin; the other hangs from a link and
    moves nearly parallel to x. The crank turns evenly and is short against the coupler, so keep only the first order
    in r / l. Forces are given in kiloponds (1 kp = 9.80665 N); answer in kp or in N.
  de: >-
    Ein Siebkasten ist die Koppel eines Kurbeltriebs. Ein Ende sitzt auf dem Kurbelzapfen, das andere hängt an einem
    Lenker und bewegt sich nahezu parallel zu x. Die Kurbel dreht gleichförmig und ist kurz gegen die Koppel; behalten
    Sie also nur die erste Ordnung in r / l. Kräfte sind in Kilopond gegeben (1 kp = 9,80665 N); antworten Sie in kp oder N.

givens:
  r: {value: 22 mm, label: {en: Crank radius, de: Kurbelradius}}
  l: {value: 986 mm, label: {en: Length of the coupler, de: Länge der Koppel}}
  d: {value: 618 mm, label: {en: S along the coupler, de: S längs der Koppel}}
  e: {value: 76 mm, label: {en: S across the coupler, de: S quer zur Koppel}}
  a: {value: 185 mm, label: {en: Offset of the path, de: Schränkung}}
  G: {value: 64.8 kp, label: {en: Weight of the box, de: Gewicht des Kastens}}
  Theta: {value: 0.84 kp·m·s², label: {en: Moment of inertia about S, de: Trägheitsmoment um S}}
  n: {value: 600 1/min, label: {en: Speed of the crank, de: Drehzahl der Kurbel}}
  theta: {value: 31.5°, label: {en: Inclination of the x axis, de: Neigung der x-Achse}}

constants:
  g: {value: 9.80665 m/s², label: {en: Acceleration of gravity, de: Fallbeschleunigung}}

# The source writes kg for the kilopond, and so may an answer.
unit_meanings: {kg: kp}

sections:
  "1":
    title: {en: Ratios, de: Kennzahlen}
    figures: shaker-mechanism.svg
    givens: [r, l, d, e, a, G, Theta, n, theta, g]
  "2":
    title: {en: Inertia forces, de: Massenkräfte}
    text:
      en: >-
        The coupler's angle follows sin χ = β − (r / l) · sin ψ, about a mean angle χ_0 with sin χ_0 = β. Its centre of
        gravity swings by r · (cos ψ + E · sin ψ) in x and by r · (1 − D) · sin ψ in y, where D = δ − ε · tan χ_0 and
        E = ε + δ · tan χ_0. You may take cos χ_0 as 1.
      de: >-
        Der Koppelwinkel folgt sin χ = β − (r / l) · sin ψ, um einen mittleren Winkel χ_0 mit sin χ_0 = β. Der Schwerpunkt
        schwingt in x um r · (cos ψ + E · sin ψ) und in y um r · (1 − D) · sin ψ, mit D = δ − ε · tan χ_0 und
        E = ε + δ · tan χ_0. Sie dürfen cos χ_0 gleich 1 setzen.
    figures: shaker-forces.svg
  "3":
    title: {en: Link and bearing, de: Lenker und Lager}
    text:
      en: >-
        N is the force of the link on the box. It is positive in the direction of y, as drawn, that is, when the link
        pushes. With q = (κ + δ² + ε²) / cos² χ_0, inertia gives N = P_0 · [E · cos ψ − (D − q) · sin ψ], and loads the
        crankshaft's bearing with K_x = P_x and K_y = P_y + N.
      de: >-
        N ist die Kraft des Lenkers auf den Kasten. Sie zählt wie gezeichnet in Richtung y positiv, also wenn der Lenker
        drückt. Mit q = (κ + δ² + ε²) / cos² χ_0 ergeben die Massenkräfte N = P_0 · [E · cos ψ − (D − q) · sin ψ] und
        belasten das Kurbelwellenlager mit K_x = P_x und K_y = P_y + N.
  "4":
    title: {en: Balancing the frame, de: Ausgleich am Gestell}
  "5":
    title: {en: Crankshaft torque, de: Moment an der Kurbelwelle}

parts:
  "1":
    text:
      en: Find the reference force P_0 = m · r · ω², the radius of gyration k about S, and the ratios κ = (k / l)², β = a / l, δ = d / l and ε = e / l.
      de: Berechnen Sie die Bezugskraft P_0 = m · r · ω², den Trägheitsradius k um S und die Verhältnisse κ = (k / l)², β = a / l, δ = d / l und ε = e / l.
    asks: [P_0, k, kappa, beta, delta, epsilon]
    lines: 14
  "2":
    text:
      en: Find D and E, and write the inertia force P_x as a function of ψ. What are the peaks of P_x, of P_y, of their resultant P_r, and of the inertia moment M_s about S? For the peaks of P_x and P_r, work with at least four digits.
      de: Berechnen Sie D und E, und schreiben Sie die Massenkraft P_x als Funktion von ψ. Wie groß sind die Höchstwerte von P_x, von P_y, ihrer Resultierenden P_r und des Massenmoments M_s um S? Rechnen Sie für die Höchstwerte von P_x und P_r mit mindestens vier Stellen.
    asks: [D, E, P_x, P_xmax, P_ymax, P_rmax, M_smax]
    lines: 12
  "3":
    text:
      en: >-
        Find the peak N_max, and the steady link force N_G from the weight, with its sign. Find F = D − q / 2 and the
        peak bearing force. A counterweight opposite the crank pulls with μ · P_0. Which μ_K makes the peak bearing
        force least, and what force K_r0 remains?
      de: >-
        Berechnen Sie den Höchstwert N_max und die ruhende Lenkerkraft N_G aus dem Gewicht, mit Vorzeichen. Berechnen Sie
        F = D − q / 2 und die größte Lagerkraft. Ein Gegengewicht gegenüber der Kurbel zieht mit μ · P_0. Welches μ_K macht
        die größte Lagerkraft am kleinsten, und welche Kraft K_r0 bleibt?
    asks: [N_max, N_G, F, K_rmax, mu_K, K_r0]
    lines: 20
  "4":
    text:
      en: The frame feels P_r and the counterweights' forces μ · P_0 and ν · P_0, as drawn. Which μ and ν make the peak of their sum least, and how great is it then?
      de: Das Gestell spürt P_r und die Kräfte μ · P_0 und ν · P_0 der Gegengewichte, wie gezeichnet. Welche μ und ν machen den Höchstwert ihrer Summe am kleinsten, und wie groß ist er dann?
    asks: [mu_opt, nu_opt, P_rest]
    lines: 11
  "5":
    text:
      en: The forces K_x and K_y of part 3 act at the crank pin. What peak torque do they exert on the crankshaft?
      de: Die Kräfte K_x und K_y aus Aufgabe 3 greifen am Kurbelzapfen an. Welches größte Moment üben sie auf die Kurbelwelle aus?
    asks: [M_max]
    lines: 8
