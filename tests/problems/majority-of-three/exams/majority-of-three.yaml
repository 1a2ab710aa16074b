format: 1
title: Majority of three
text: |
  A circuit's output is 1 when at least two of its inputs a, b and c are 1.

  | Row | a | b | c |
  |---|---|---|---|
  | 0 | 0 | 0 | 0 |
  | 1 | 0 | 0 | 1 |
  | 2 | 0 | 1 | 0 |
  | 3 | 0 | 1 | 1 |
  | 4 | 1 | 0 | 0 |
  | 5 | 1 | 0 | 1 |
  | 6 | 1 | 1 | 0 |
  | 7 | 1 | 1 | 1 |
parts:
  "1": {text: "Give the output column of the truth table, from row 0 to row 7.", asks: [T], lines: 2}
  "2": {text: Find the shortest sum of products for the output., asks: [Y]}
