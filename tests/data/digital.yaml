# Several right options, plain multiple choice, bit patterns and switching logic. tests/cases.py explains the rows.

- givens: {F: 5 kN}
  step: &force
    kind: select
    options:
      a: {label: It is a force, when: always}
      b: {label: It is a mass, when: never}
      c: {label: It is over 2 kN, when: F > 2 kN}
      d: {label: It is over 8 kN, when: F > 8 kN}
  right: ["a, c", "(c) and (a)", AC, a und c, ca, "a) c)", "A; C.", "a+c", "{a, c}", a c, "It is a force, it is over 2 kN",
    "(a) It is a force (c) It is over 2 kN", Statements a and c are true, nur a und c, TFTF, w f w f, "a,c",
    "a: true, b: false, c: true, d: false", all but b and d, "a and c, because 5 kN is a lot"]
  not_right: [a, "a, b, c, d", b, none, all, "b, d", FTFT]
  mark: review
  typed: [a or c, a-c, "a, c?", "not a, c", "a and c are false", "a, c, e", "a, c, maybe d", "1, 3", "a/c", "none, a",
    "a, c because d is too", "a, c (b)?", c is a right answer]
- {givens: {F: 5 kN}, step: *force, mark: partial/one_tick, typed: [a, c, "a, c, d"]}
- {givens: {F: 5 kN}, step: *force, mark: wrong, typed: [abcd, "a, b", keine]}
- givens: {m: 500 kg, g: 10 m/s²}
  steps: &own {F: {formula: m * g, unit: kN}, ans: *force}
  answers: {F: 9 kN, ans: "a, c, d"}
  marks: {ans: follow_through}
- {givens: {m: 500 kg, g: 10 m/s²}, steps: *own, answers: {F: 9 kN, ans: "a, c"}, marks: {ans: partial/contradiction}}
- step: {kind: select, options: {steel: Steel, wood: Wood, iron: Cast iron, glass: Glass}, right: [steel, iron, glass]}
  right: ["a, c, d", "steel, iron, glass", "Glass, cast iron and steel", alle außer b]
  mark: wrong
  typed: [abcd]
- step: {kind: select, options: {a: {when: nie}, b: {when: never}, c: {when: niemals}}}
  right: [none, keine, None of them, keine davon, none are true, "{}"]
  mark: wrong
  typed: [a]
- step: {kind: select, options: {a: x, b: y, c: z, d: q}, right: "a, c", mistakes: {mass: {says: b, points: 0.25}}}
  mark: partial/mass
  typed: [abc]

- step: {kind: options, options: {steel: Steel, wood: Wood, glass: Glass}, right: wood}
  right: [b, (b), B, b), wood, (b) Wood, "Answer: b", It is wood, "b, because it floats", "Wood (b)"]
  not_right: [a, (c), Steel]
  mark: review
  typed: ["a, b", (a) Wood, b or c, b (or c), not b, d, "Wood (a)", none]
- step: {kind: options, options: {a: "-5", b: "5", c: "0.5"}, right: b}
  right: ["5", (b) 5]
  not_right: ["-5", "0,5"]
- step: {kind: options, options: {a: B, b: A}, right: a}
  right: [(a), (a) B]
  mark: review
  typed: [B, a]
- step: {kind: options, options: {a: {label: Steel}, b: {label: Wood, when: always}}}
  right: [b, (b), (b) Wood]
  not_right: [(a)]
- {step: {kind: options, options: {wood: {when: never}, steel: {when: always}}}, right: [b, (b)], not_right: [a]}
# This paper shows no letters, and its options in another order.
- step: {kind: options, options: {wood: {when: always}, steel: {}}}
  mark: review
  typed: [a, (a), (b)]
- step: {kind: yes_no, right: "false"}
  right: ["false", F, falsch, "no", nein, b, (b), "False, because it is a mass"]
  not_right: ["true", T, w, richtig, (a)]
  never: [not false, true or false, ft]

- givens: {n: "-3"}
  step: &minus3 {kind: binary, formula: n, bits: 8, signed: "yes"}
  right: ["11111101", 1111 1101, "0b1111_1101", 11111101b, 11111101₂, (11111101)2, "(1111 1101)_2", "%11111101",
    "11111101 (base 2)", "-3 = 11111101", "11111101 = -3", "00000011 → 11111100 → 11111101", "11111100 + 1 = 11111101",
    "11111101 (two's complement)", "11111101 = 0xFD", "8'b11111101", "1111.1101", "11111101 (-3)", "ans = 1111'1101"]
  not_right: ["00000011", "11111110", "0"]
  mark: review
  typed: [11111101 or 11111100, 11111101 11111100, not 11111101, "11111101 = -4", "11111101?", "111111.01"]
- {givens: {n: "-3"}, step: *minus3, mark: wrong/diagnosed, typed: ["11111100", "10000011", "00000011"]}
- {givens: {n: "-3"}, step: *minus3, mark: partial/width, typed: ["1101", "1111111111111101"]}
- {givens: {n: "-3"}, step: *minus3, mark: wrong/other_form, typed: ["-3", "0xFD", FDh, "-00000011", "253"]}
- givens: {n: "245"}
  step: {kind: binary, formula: n, bits: 8, base: 16}
  right: [F5, f5, "0xF5", F5h, 0F5h, $F5, F5₁₆, F5 hex, "F5 = 245", "245 = F5", "1111 0101 = F5", "(F5)16", F5 H, "16#F5"]
  not_right: [5F, "245", "11110101", "0b11110101"]
- {givens: {n: "27"}, step: {kind: binary, formula: n, bits: 8, base: 16}, right: [1B, 1b, 1Bh, "0x1b"]}
- givens: {n: "10"}
  step: {kind: binary, formula: n, bits: 4}
  right: ["10 = 1010", "1010 = 10"]
  open: ["1010 (10)", "1010 2"]
- {givens: {n: {value: 1B, bits: 8, base: 16}}, step: {kind: count, formula: n}, right: ["27"]}
- {givens: {n: "5"}, step: {kind: binary, formula: n}, right: ["101", "00000101"], not_right: ["110"]}
- {givens: {n: "4294967295"}, step: {kind: binary, formula: n, bits: 32, base: 16}, right: [FFFF FFFF], not_right: [FFFFFFFE]}
- givens: &operands {p: {value: "01010111", bits: 8, signed: "yes"}, q: "44"}
  steps: &adder
    y: {kind: binary, formula: q, bits: 8, signed: "yes"}
    s: {kind: binary, formula: p + y, bits: 8, signed: "yes", wraps: "yes"}
    d: {kind: count, formula: s}
    v: {kind: yes_no, overflow_of: s}
  answers: {y: "00101100", s: "10000011, overflow", d: "-125", v: Überlauf}
  points: 4
- givens: *operands
  steps: *adder
  answers: {y: "00011100", s: "01110011", d: "115", v: no overflow}
  marks: {y: wrong, s: follow_through, d: follow_through, v: follow_through}
- {givens: *operands, steps: *adder, answers: {v: "no, overflow"}, marks: {v: review}}
# An unwritten pattern is neither asked for nor found in the working by mistake.
- givens: *operands
  steps: *adder
  answers: {s: 01010111 + 00101100 = 10000011}
  marks: {s: correct, y: full|missing}
- {givens: *operands, steps: *adder, answers: {d: "10000011₂"}, marks: {d: wrong|review}}
- givens: {U: 2 V, U_q: 0.1 V}
  steps: {n: {kind: count, formula: round(U / U_q)}, code: {kind: binary, formula: n, bits: 8}}
  answers: {n: "21", code: "00010101"}
  marks: {code: follow_through}

- step: &majority {kind: logic, inputs: [a, b, c], formula: a and b or a and c or b and c}
  right: ["ab + ac + bc", "a'bc + ab'c + ab", "Σm(3,5,6,7)", "00010111", "F = AB + AC + BC", "ĀBC + AB̄C + AB", "ΠM(0,1,2,4)",
    "(a+b)(a+c)(b+c)", "ab + c(a ⊕ b)", "0 0 0 1 0 1 1 1", "0,0,0,1,0,1,1,1", "0001 0111", "m3 + m5 + m6 + m7",
    "f(a,b,c) = ∑(3, 5, 6, 7)", "NAND(NAND(a,b), NAND(a,c), NAND(b,c))", "((a nor b) + (a nor c) + (b nor c))'",
    "000 0; 001 0; 010 0; 011 1; 100 0; 101 1; 110 1; 111 1", "Y = a'bc + ab'c + ab = ab + ac + bc", "ab + ac + bc + 0",
    "| a | b | c | y |\n|---|---|---|---|\n|0|0|0|0|\n|0|0|1|0|\n|0|1|0|0|\n|0|1|1|1|\n|1|0|0|0|\n|1|0|1|1|\n|1|1|0|1|\n|1|1|1|1|",
    "ab + ac + bc = Y", "ab v ac v bc", "ab+¬abc+a¬bc", "Y: 00010111", "[0, 0, 0, 1, 0, 1, 1, 1]", "sum m(3,5,6,7)"]
  not_right: ["ab + c", "Σm(3,5,6)", "ΠM(3,5,6,7)", "00010110", "1", "0", "abc", "0001011x"]
  mark: review
  typed: ["0001011", "11101000", "Σm(3,5,6,8)", "a nand b nand c", "ab + ac + bd", "F' = ab + ac + bc", "not ab + c", "ab = 1",
    "011 1; 101 1", "ab ^ ac ^ bc", "ab - ac + bc", "ΣM(3,5,6,7)"]
- step: {kind: logic, inputs: [A, B], formula: A nand B}
  right: ["(AB)'", "A' + B'", "A ↑ B", "1110", "\\overline{AB}", "A̅·̅B̅"]
  mark: review
  typed: ["A̅B̅"]
- step: {kind: logic, inputs: [x1, x2], formula: x1 and not x2}
  right: ["x1x2'", "x₁x̄₂", "f(x2, x1) = Σm(1)", "x2 x1 y\n0 0 0\n0 1 1\n1 0 0\n1 1 0"]
  not_right: ["Σm(1)"]
- step: &minimal {kind: logic, inputs: [a, b, c], formula: ab + ac + bc, demand: minimal}
  right: ["bc + ac + ab", "(a+b)(a+c)(b+c)", "ab + c(a + b)"]
  mark: partial/not_minimal
  typed: ["a'bc + ab'c + ab", "ab + ac + bc + abc", "Σm(3,5,6,7)", "ab + ab + ac + bc"]
- {step: *minimal, mark: wrong/other_form, typed: ["00010111"]}
- {step: *minimal, mark: wrong/diagnosed, typed: ["ab + ac"]}
# Six prime implicants in a ring, of which either three will do.
- step: {kind: logic, inputs: [a, b, c], formula: "Σm(0,1,2,5,6,7)", demand: minimal_sum}
  right: ["a'b' + bc' + ac", "a'c' + b'c + ab"]
  mark: partial/not_minimal
  typed: ["a'b' + a'c' + ac + ab", "(a + b' + c')(a' + b + c)"]
- step: {kind: logic, inputs: [a, b, c], formula: "Σm(4,5,6) + d(7)", demand: minimal}
  right: [a]
  not_right: ["ab' + ac'"]
- steps: &table_first
    T: {kind: logic, inputs: [a, b, c], formula: ab + ac + bc, demand: table}
    Y: {kind: logic, same_as: T, demand: minimal}
  answers: {T: "00010011", Y: ab + bc}
  marks: {T: wrong, Y: follow_through}
- {steps: *table_first, answers: {T: "00001111", Y: a}, points: "0"}
- {steps: *table_first, answers: {T: ab + ac + bc, Y: ab + ac + bc}, marks: {T: wrong/other_form, Y: correct}}
- {steps: *table_first, answers: {T: "0001001", Y: ab + bc}, marks: {Y: review/behind_unread}}
