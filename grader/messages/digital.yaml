select_needs:
  en: "Give every option a “when” (a condition, always or never), or list the right ones under “right”. “least” and “value” are for kind: options."
  de: "Geben Sie jeder Option ein „when“ (eine Bedingung, immer oder nie), oder nennen Sie die richtigen unter „right“. „least“ und „value“ gehören zu kind: options."
right_or_when:
  en: "Say which options are right either under “right” or with “when”, but not both."
  de: "Nennen Sie die richtigen Optionen entweder unter „right“ oder mit „when“, aber nicht beides."
one_right:
  en: "Just one option can be right here. For several, write kind: select."
  de: "Hier kann nur eine Option richtig sein. Für mehrere schreiben Sie kind: select."
too_many_options:
  en: "There are letters for {limit} options at most."
  de: "Buchstaben gibt es für höchstens {limit} Optionen."
mistake_ticks:
  en: "Here a mistake names the option that is wrongly ticked, as in “says: b”."
  de: "Hier nennt ein Fehler die zu Unrecht angekreuzte Option, etwa „says: b“."
name_letters:
  en: "A plain answer lists letters from {letters}, or is “none”."
  de: "Eindeutig wäre eine Liste von Buchstaben aus {letters} oder „keine“."
tick_missing:
  en: "What you chose is right, but one right option is missing."
  de: "Was Sie gewählt haben, stimmt, aber eine richtige Option fehlt."
tick_too_many:
  en: "You chose all the right options, but also one that is wrong."
  de: "Sie haben alle richtigen Optionen gewählt, aber auch eine falsche."
ticks_wrong:
  en: "You judged more than one option wrongly."
  de: "Sie haben mehr als eine Option falsch beurteilt."
ticked_everything:
  en: "Not all options are right, and choosing all of them earns nothing."
  de: "Nicht alle Optionen sind richtig, und alle zu wählen bringt keine Punkte."
none:
  en: none of these
  de: keine davon
tick_all:
  en: Choose all that apply.
  de: Wählen Sie alle zutreffenden.
holds:
  en: right
  de: richtig
does_not_hold:
  en: wrong
  de: falsch
bad_base:
  en: "“base” is 2, 8 or 16, not “{typed}”."
  de: "„base“ ist 2, 8 oder 16, nicht „{typed}“."
bad_bits:
  en: "Give the width under “bits”, {limit} at most."
  de: "Geben Sie die Breite unter „bits“ an, höchstens {limit}."
given_does_not_fit:
  en: "“{typed}” is no whole number from {least} to {most}. Check “bits” and “signed”."
  de: "„{typed}“ ist keine ganze Zahl von {least} bis {most}. Prüfen Sie „bits“ und „signed“."
bad_overflow_of:
  en: "“overflow_of” must name a step of kind binary that has “bits”; “{step}” is none."
  de: "„overflow_of“ muss einen Schritt der Art binary mit „bits“ nennen; „{step}“ ist keiner."
no_numeral:
  en: "A plain answer is one number, written like {example}."
  de: "Eindeutig wäre eine einzelne Zahl, geschrieben wie {example}."
other_base:
  en: "The value is right, but it is asked for in base {base}."
  de: "Der Wert stimmt, aber er ist zur Basis {base} gefragt."
minus_sign:
  en: "A bit pattern has no minus sign. How do the bits themselves show the sign?"
  de: "Ein Bitmuster hat kein Minuszeichen. Wie zeigen die Bits selbst das Vorzeichen?"
width:
  en: "The value is right, but it is not written with {bits} bits."
  de: "Der Wert stimmt, aber er ist nicht mit {bits} Bit geschrieben."
modulo:
  en: "In {bits} bits: {value} mod {size} = {pattern}"
  de: "Mit {bits} Bit: {value} mod {size} = {pattern}"
no_such_row:
  en: "The rows are numbered from 0 to {last}."
  de: "Die Zeilen sind von 0 bis {last} nummeriert."
table_rows:
  en: "A truth table gives the output for each of the {rows} rows once."
  de: "Eine Wahrheitstabelle nennt den Ausgang für jede der {rows} Zeilen einmal."
needs_brackets:
  en: "Without brackets, “{text}” can be read in two ways here."
  de: "Ohne Klammern lässt sich „{text}“ hier auf zwei Arten lesen."
one_bar_or_two:
  en: "This is right if neighbouring letters stand under one bar, and wrong if each has its own."
  de: "Das stimmt, wenn benachbarte Buchstaben unter einem Strich stehen, und ist falsch, wenn jeder seinen eigenen hat."
rows_reversed:
  en: "This column is right only if it starts with all inputs at 1."
  de: "Diese Spalte stimmt nur, wenn sie mit allen Eingängen auf 1 beginnt."
bad_same_as:
  en: "“same_as” must name a step of kind logic with its own formula; “{step}” is none."
  de: "„same_as“ muss einen Schritt der Art logic mit eigener Formel nennen; „{step}“ ist keiner."
same_as_own:
  en: "This goes by your own {step}."
  de: "Das richtet sich nach Ihrem eigenen {step}."
too_hard:
  en: "This function has too many forms to prove one of them minimal."
  de: "Diese Funktion hat zu viele Formen, um eine davon als minimal nachzuweisen."
not_minimal:
  en: "The function is right, but not minimal: it can be written with fewer terms or literals."
  de: "Die Funktion stimmt, ist aber nicht minimal: Es geht mit weniger Termen oder Literalen."
not_minimal_sum:
  en: "The function is right, but this is not its shortest sum of products."
  de: "Die Funktion stimmt, aber das ist nicht ihre disjunktive Minimalform."
not_minimal_product:
  en: "The function is right, but this is not its shortest product of sums."
  de: "Die Funktion stimmt, aber das ist nicht ihre konjunktive Minimalform."
table_asked:
  en: "The function is right, but its truth table is asked for."
  de: "Die Funktion stimmt, aber gefragt ist ihre Wahrheitstabelle."
expression_asked:
  en: "The function is right, but an expression in the inputs is asked for."
  de: "Die Funktion stimmt, aber gefragt ist ein Ausdruck in den Eingängen."
