correct:
  en: "Right."
  de: "Richtig."
correct_from_rounded:
  en: "Right, going on from your rounded values."
  de: "Richtig, mit Ihren gerundeten Werten weitergerechnet."
follow_through:
  en: "Worked rightly from your own {steps}, so it earns full points."
  de: "Mit Ihrem Wert für {steps} richtig weitergerechnet, daher volle Punktzahl."
inferred_first:
  en: "{reason} {steps}: these fit {source} = {value}, so look there. The slip is charged here, once."
  de: "{reason} {steps}: Diese passen zu {source} = {value}; suchen Sie dort. Der Fehler zählt hier, einmal."
implied:
  en: "Not written, but your {step} shows it."
  de: "Nicht hingeschrieben, aber Ihr Wert für {step} zeigt es."
wrong:
  en: "Not right."
  de: "Nicht richtig."
wrong_with_unit:
  en: "The value is not right, and its unit is of another kind than this quantity's."
  de: "Der Wert stimmt nicht, und seine Einheit passt nicht zu dieser Größe."
wrong_also_from_own:
  en: "Not right, and it does not follow from your own {steps} either."
  de: "Nicht richtig, und es folgt auch nicht aus Ihrem Wert für {steps}."
no_number:
  en: "There is no result, and the formula does not lead to the right one."
  de: "Ein Ergebnis fehlt, und die Formel führt nicht zum richtigen."
missing:
  en: "No answer."
  de: "Keine Antwort."
missing_working:
  en: "Not written, and no later result shows it. Written steps can earn points on their own."
  de: "Nicht hingeschrieben, und kein späteres Ergebnis zeigt es. Notierte Zwischenschritte können für sich Punkte bringen."
missing_but_waiting:
  en: "Not written. It is earned if the teacher accepts {steps}."
  de: "Nicht hingeschrieben. Es zählt, wenn die Lehrkraft {steps} anerkennt."
working_demanded:
  en: "Not written, and this exam demands the working."
  de: "Nicht hingeschrieben, und diese Prüfung verlangt den Rechenweg."
mistake:
  en: "{hint}"
  de: "{hint}"
both:
  en: "{first} {second}"
  de: "{first} {second}"
and_unit_missing:
  en: "{reason} The unit is missing too."
  de: "{reason} Außerdem fehlt die Einheit."
unit_missing:
  en: "The number is right, but the unit is missing."
  de: "Die Zahl stimmt, aber die Einheit fehlt."
unit_wrong:
  en: "The number is right, but not with this unit."
  de: "Die Zahl stimmt, aber nicht mit dieser Einheit."
power_of_ten:
  en: "The digits are right, but the power of ten is not. Check your unit conversions."
  de: "Die Ziffern stimmen, aber die Zehnerpotenz nicht. Prüfen Sie das Umrechnen der Einheiten."
sign:
  en: "The amount is right, but the sign is not."
  de: "Der Betrag stimmt, aber das Vorzeichen nicht."
rounding:
  en: "Rounded too coarsely. Give three digits."
  de: "Zu grob gerundet. Geben Sie drei Stellen an."
not_whole:
  en: "This must be a whole number."
  de: "Das muss eine ganze Zahl sein."
figures_demanded:
  en: "The value is right, but it must be written with {count} significant figures."
  de: "Der Wert stimmt, muss aber mit {count} signifikanten Stellen geschrieben werden."
arithmetic:
  en: "The working is right, but its result is wrong or missing."
  de: "Der Ansatz stimmt, aber sein Ergebnis ist falsch oder fehlt."
oversized:
  en: "This holds, but a smaller one would do."
  de: "Das hält, aber eine kleinere Größe genügt."
undersized:
  en: "Too small. Check everything that this size must provide."
  de: "Zu klein. Prüfen Sie alles, was dieses Maß leisten muss."
undersized_for_own:
  en: "Too small, going by your own {steps}."
  de: "Zu klein, wenn man von Ihrem Wert für {steps} ausgeht."
unsuitable:
  en: "This row of the table does not suit the other dimensions."
  de: "Diese Zeile der Tabelle passt nicht zu den übrigen Maßen."
not_standard:
  en: "The size must be a whole multiple of {every}."
  de: "Das Maß muss ein ganzes Vielfaches von {every} sein."
designation:
  en: "The choice is right, but its designation is incomplete or names another material."
  de: "Die Wahl stimmt, aber ihre Bezeichnung ist unvollständig oder nennt einen anderen Werkstoff."
not_in_table:
  en: "No row of the exam's table was found in it. The teacher decides."
  de: "Darin wurde keine Zeile der Tabelle zur Prüfung gefunden. Die Lehrkraft entscheidet."
size_not_in_table:
  en: "This size holds, but it is not in the exam's table. The teacher decides."
  de: "Dieses Maß hält, steht aber nicht in der Tabelle zur Prüfung. Die Lehrkraft entscheidet."
contradiction:
  en: "The decision must follow from your own numbers, and your {steps} says otherwise."
  de: "Die Entscheidung muss aus Ihren eigenen Zahlen folgen, und Ihr Wert für {steps} sagt etwas anderes."
name_an_option:
  en: "A plain answer is one of: {options}."
  de: "Eindeutig wäre eines von: {options}."
other_function:
  en: "This is not the same function as the right one."
  de: "Das ist nicht dieselbe Funktion wie die richtige."
needs_equation:
  en: "An equation that contains {unknown} is needed."
  de: "Verlangt ist eine Gleichung, die {unknown} enthält."
result_for_equation:
  en: "This is a result. The equation that leads to it is wanted here."
  de: "Das ist ein Ergebnis. Verlangt ist hier die Gleichung, die darauf führt."
equation_differs:
  en: "This equation does not hold. Check each term and its sign."
  de: "Diese Gleichung gilt nicht. Prüfen Sie jedes Glied und sein Vorzeichen."
other_equation:
  en: "This holds for these values, but it is not the equation asked for. The teacher decides."
  de: "Das gilt für diese Werte, ist aber nicht die verlangte Gleichung. Die Lehrkraft entscheidet."
logic_fails:
  en: "With {state} your logic gives {step} = {output}, which is wrong."
  de: "Bei {state} liefert Ihre Logik {step} = {output}, und das ist falsch."
dash_or_not:
  en: "It is right only if the dash means NOT, yet a dash also starts a device's name. The teacher decides."
  de: "Es stimmt nur, wenn der Strich NICHT bedeutet; ein Strich beginnt aber auch ein Bauteilkennzeichen. Die Lehrkraft entscheidet."
sketch:
  en: "The teacher marks the sketch."
  de: "Die Skizze bewertet die Lehrkraft."
prose:
  en: "The teacher marks this text."
  de: "Diesen Text bewertet die Lehrkraft."
unreadable:
  en: "This could not be read, so the teacher decides. {why}"
  de: "Das ließ sich nicht lesen, daher entscheidet die Lehrkraft. {why}"
undecided:
  en: "The program could not judge this. That is no fault of yours; the teacher decides."
  de: "Das Programm konnte das nicht beurteilen. Das liegt nicht an Ihnen; die Lehrkraft entscheidet."
several_answers:
  en: "This can be read as more than one answer. The teacher decides."
  de: "Das lässt sich als mehr als eine Antwort lesen. Die Lehrkraft entscheidet."
behind_unread:
  en: "Not the expected value, but it may follow from {steps}, which is unclear. The teacher decides."
  de: "Nicht der erwartete Wert, aber er kann aus der unklaren Antwort zu {steps} folgen. Die Lehrkraft entscheidet."
decimal_or_thousands:
  en: "{number} may be a decimal or a number of thousands. The teacher decides; “decimal: comma” or “decimal: point” in the file settles it."
  de: "{number} kann eine Dezimalzahl oder eine Tausenderzahl sein. Die Lehrkraft entscheidet; „decimal: comma“ oder „decimal: point“ in der Datei klärt es."
read_as_thousands:
  en: "{reason} The mark in {number} was read as grouping thousands, since the file's decimal mark is the other one."
  de: "{reason} Das Zeichen in {number} wurde als Tausendertrennung gelesen, da die Datei das andere Dezimalzeichen verwendet."
answered_twice:
  en: "Line {line}: {step} already has another answer on line {first}. Keep one; until then the teacher decides."
  de: "Zeile {line}: {step} hat schon in Zeile {first} eine andere Antwort. Behalten Sie eine; bis dahin entscheidet die Lehrkraft."
id_fits_several:
  en: "Line {line}: “{typed}” may mean any of {steps}. Write the id exactly; until then the teacher decides."
  de: "Zeile {line}: „{typed}“ kann jedes von {steps} meinen. Schreiben Sie die Kennung genau; bis dahin entscheidet die Lehrkraft."
id_read_as:
  en: "Line {line}: “{typed}” was read as {step}. Mind the letter case, as the exam has {steps}."
  de: "Zeile {line}: „{typed}“ wurde als {step} gelesen. Achten Sie auf groß und klein, denn die Prüfung kennt {steps}."
unknown_step:
  en: "Line {line}: the exam has no step “{typed}”, so “{text}” was not marked. {hint}"
  de: "Zeile {line}: Die Prüfung hat keinen Schritt „{typed}“, daher wurde „{text}“ nicht bewertet. {hint}"
given_as_answer:
  en: "Line {line}: {typed} is given, not asked, so this line was not marked."
  de: "Zeile {line}: {typed} ist gegeben, nicht gesucht; diese Zeile wurde nicht bewertet."
stray_line:
  en: "Line {line}: “{text}” belongs to no step and was not marked. Write it as “id: answer”."
  de: "Zeile {line}: „{text}“ gehört zu keinem Schritt und wurde nicht bewertet. Schreiben Sie „Kennung: Antwort“."
other_route:
  en: "{steps}: on another route than the one that earned most, and so not counted."
  de: "{steps}: auf einem anderen Weg als dem mit den meisten Punkten, daher nicht gezählt."
more_warnings:
  en: "There are further warnings like these."
  de: "Es gibt weitere solche Hinweise."
answer_inside_another:
  en: "Line {line}: “{text}” was taken as the answer to {step}. It is safer on a line of its own."
  de: "Zeile {line}: „{text}“ wurde als Antwort zu {step} genommen. In einer eigenen Zeile ist es sicherer."
earlier_member_right:
  en: "An earlier value in this chain is right, and the last is a quantity of another kind. The teacher decides."
  de: "Ein früherer Wert dieser Kette stimmt, und der letzte ist eine Größe anderer Art. Die Lehrkraft entscheidet."
other_reading:
  en: "It is right under another reading of what is written. The teacher decides."
  de: "In einer anderen Lesart des Geschriebenen stimmt es. Die Lehrkraft entscheidet."
other_sense:
  en: "A word in it may reverse the sign, and the mark depends on that. The teacher decides."
  de: "Ein Wort darin kann das Vorzeichen umkehren, und davon hängt die Bewertung ab. Die Lehrkraft entscheidet."
rejected:
  en: "The line itself says that this does not suffice."
  de: "Die Zeile sagt selbst, dass dies nicht genügt."
inferred:
  en: "Worked rightly if {source} = {value} is assumed. That slip is charged at {first} alone."
  de: "Richtig gerechnet, wenn man {source} = {value} annimmt. Dieser Fehler zählt nur bei {first}."
assumed:
  en: "Not written. Assumed to be {source} = {value}, as that gives just your {steps}. {hint}"
  de: "Nicht hingeschrieben. Angenommen wird {source} = {value}, denn daraus folgt genau die Antwort bei {steps}. {hint}"
look_here:
  en: "The slip lies here or before."
  de: "Der Fehler liegt hier oder davor."
swapped:
  en: "This result and that of {other} are swapped."
  de: "Dieses Ergebnis ist mit dem von {other} vertauscht."
guess_from_guess:
  en: "Not right. It fits your {steps}, but without working both could be guesses."
  de: "Nicht richtig. Es passt zu {steps}, aber ohne Rechnung könnte beides geraten sein."
shows_nothing:
  en: "Not written, and {step} alone could be a guess. Write the working to earn this."
  de: "Nicht hingeschrieben, und {step} allein könnte geraten sein. Mit Rechnung gibt es diese Punkte."
could_be_copied:
  en: "Not written. {step} is right, but the paper prints that very value. The teacher decides."
  de: "Nicht hingeschrieben. {step} stimmt, aber genau dieser Wert steht in der Aufgabe. Die Lehrkraft entscheidet."
false_comparison:
  en: "The decision is right, but “{comparison}” does not hold. The teacher decides."
  de: "Die Entscheidung stimmt, aber „{comparison}“ gilt nicht. Die Lehrkraft entscheidet."
working_leads_elsewhere:
  en: "Line {line}: the result of {step} is right and keeps its points, but “{working}” does not lead to it."
  de: "Zeile {line}: Das Ergebnis von {step} stimmt und behält seine Punkte, aber „{working}“ führt nicht dorthin."
too_much_working:
  en: "Line {line} was not read: at most {limit} lines of working are."
  de: "Zeile {line} wurde nicht gelesen: Es zählen höchstens {limit} Zeilen Rechnung."
working_unmatched:
  en: "Line {line}: part {part} has working but no result, and none of the working fits a step."
  de: "Zeile {line}: Teil {part} hat eine Rechnung, aber kein Ergebnis, und nichts darin passt zu einem Schritt."
meant_as:
  en: "The teacher reads “{answer}” as “{text}”. {reason}"
  de: "Die Lehrkraft liest „{answer}“ als „{text}“. {reason}"
bonus:
  en: "Bonus from the teacher: {points}. {comment}"
  de: "Zusatzpunkte der Lehrkraft: {points}. {comment}"
