several:
  en: "more than one answer. Give just one."
  de: "mehr als eine Antwort. Geben Sie nur eine an."
decimal_or_thousands:
  en: "“{number}” may be a decimal or thousands. Write {number}0 or {whole}."
  de: "„{number}“ kann eine Dezimalzahl oder eine Tausenderzahl sein. Schreiben Sie {number}0 oder {whole}."
which_sign:
  en: "a word in it leaves the sign open. Write the value with its sign alone."
  de: "ein Wort darin lässt das Vorzeichen offen. Schreiben Sie nur den Wert mit seinem Vorzeichen."
which_log:
  en: "if “log” is to base 10, which is left open. Write lg or ln."
  de: "falls „log“ die Basis 10 hat, was offen bleibt. Schreiben Sie lg oder ln."
last_member:
  en: "only what follows the last = counts."
  de: "es zählt nur, was nach dem letzten = steht."
no_value:
  en: "No result was found in it."
  de: "Darin wurde kein Ergebnis gefunden."
no_single_answer:
  en: "It is not clear which part of it is the answer."
  de: "Es ist nicht klar, welcher Teil davon die Antwort ist."
not_solved:
  en: "The left side is not the quantity itself. Solve for it."
  de: "Links steht nicht die Größe selbst. Lösen Sie nach ihr auf."
no_equation:
  en: "An equation has two sides with = between them."
  de: "Eine Gleichung hat zwei Seiten mit = dazwischen."
unit_or_symbol:
  en: "“{word}” is taken for a unit here, and not for a symbol."
  de: "„{word}“ gilt hier als Einheit und nicht als Formelzeichen."
no_option:
  en: "It does not plainly name one of the options."
  de: "Es nennt keine der Möglichkeiten eindeutig."
no_letters:
  en: "List the letters of your options, or write “none”."
  de: "Nennen Sie die Buchstaben Ihrer Wahl, oder schreiben Sie „keine“."
no_row:
  en: "No row of a table was found in it."
  de: "Darin wurde keine Zeile einer Tabelle gefunden."
pieces_unclear:
  en: "It is not clear which formula holds in which range."
  de: "Es ist nicht klar, welche Formel in welchem Bereich gilt."
uncertainty_unclear:
  en: "It is not clear which is the value and which its uncertainty."
  de: "Es ist nicht klar, was der Wert ist und was seine Unsicherheit."
no_numeral:
  en: "It is not plainly one whole number."
  de: "Das ist nicht eindeutig eine ganze Zahl."
table_rows:
  en: "A truth table gives the output for each row once."
  de: "Eine Wahrheitstabelle nennt den Ausgang für jede Zeile einmal."
no_such_row:
  en: "It names a row that the truth table does not have."
  de: "Es nennt eine Zeile, die die Wahrheitstabelle nicht hat."
too_hard:
  en: "The program cannot take this apart. Write it more simply."
  de: "Das Programm kann das nicht zerlegen. Schreiben Sie es einfacher."
as_thousands:
  en: “{number}” is read as thousands, since your other numbers have the other decimal mark. For a decimal, write {number}0.
  de: „{number}“ wird als Tausenderzahl gelesen, da Ihre anderen Zahlen das andere Dezimalzeichen haben. Für eine Dezimalzahl schreiben Sie {number}0.
one_number:
  en: one number. Separate components with semicolons.
  de: eine einzige Zahl. Trennen Sie Komponenten mit Strichpunkten.
