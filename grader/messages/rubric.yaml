missing_file:
  en: "{file} is missing. An exam and its rubric are two files of the same name."
  de: "{file} fehlt. Eine Prüfung und ihr Bewertungsschema sind zwei Dateien gleichen Namens."
unreadable:
  en: "This cannot be read. {cause}"
  de: "Das lässt sich nicht lesen. {cause}"
unknown_unit:
  en: "{cause}"
  de: "{cause}"
unknown_row:
  en: "{cause}"
  de: "{cause}"
unknown_column:
  en: "{cause}"
  de: "{cause}"
dimension:
  en: "{cause}"
  de: "{cause}"
wrong_dimension:
  en: "The unit of {id} and what is written here do not fit: {sides} Mend the formula or the unit."
  de: "Die Einheit von {id} passt nicht zu dem, was hier steht: {sides} Berichtigen Sie Formel oder Einheit."
unknown_symbol:
  en: "“{symbol}” is not a given, a value or a step. Define it, or mend its spelling. {hint}"
  de: "„{symbol}“ ist weder gegeben noch ein Wert oder Schritt. Legen Sie es an, oder berichtigen Sie es. {hint}"
unknown_table:
  en: "There is no table “{table}” in rubrics/tables. {hint}"
  de: "In rubrics/tables gibt es keine Tabelle „{table}“. {hint}"
no_such_row:
  en: "The table {table} has no row “{row}”. {hint}"
  de: "Die Tabelle {table} hat keine Zeile „{row}“. {hint}"
bad_table:
  en: "{cause}"
  de: "{cause}"
row_twice:
  en: "The row “{row}” stands twice. Remove one, or give them different names."
  de: "Die Zeile „{row}“ steht doppelt. Entfernen Sie eine, oder geben Sie ihnen verschiedene Namen."
row_incomplete:
  en: "This row lacks its name, or a cell that its name, size or a computed column needs."
  de: "Dieser Zeile fehlt ihr Name oder eine Zelle, die für Name, Größe oder eine berechnete Spalte nötig ist."
too_many_rows:
  en: "The table has more than the limit of {limit} rows."
  de: "Die Tabelle hat mehr als die erlaubten {limit} Zeilen."
bad_id:
  en: "“{id}” cannot be an id. Start with a letter, go on with letters, digits and _, and avoid pi, and, or, not."
  de: "„{id}“ kann keine Kennung sein. Beginnen Sie mit einem Buchstaben, dann Buchstaben, Ziffern und _; nicht pi, und, oder, nicht."
duplicate_id:
  en: "The id {id} is already used at {other}. Rename one of the two."
  de: "Die Kennung {id} ist schon bei {other} vergeben. Benennen Sie eine von beiden um."
bad_symbol:
  en: "“{symbol}” cannot be a symbol. Write one like m, K_f1 or μ_min, without blanks, and avoid pi, and, or, not and the names of functions."
  de: "„{symbol}“ kann kein Formelzeichen sein. Schreiben Sie eines wie m, K_f1 oder μ_min, ohne Leerzeichen; nicht pi, und, oder, nicht und keine Funktionsnamen."
symbol_taken:
  en: "The symbol {symbol} would be read as {id}, from {other}. Choose another."
  de: "Das Formelzeichen {symbol} würde als {id} von {other} gelesen. Wählen Sie ein anderes."
symbol_needed:
  en: "With hide_id, the step {step} needs a symbol to be asked for under."
  de: "Mit hide_id braucht der Schritt {step} ein symbol, unter dem er gefragt wird."
symbol_differs:
  en: "The step {step} has another symbol or hide_id on an earlier route. Write them there alone, or the same on each."
  de: "Der Schritt {step} hat auf einem früheren Weg andere Angaben für symbol oder hide_id. Schreiben Sie sie nur dort oder überall gleich."
cycle:
  en: "These need each other in a circle: {path}. One of them must follow from the givens. To have them iterated, give one of them “between”."
  de: "Diese brauchen einander im Kreis: {path}. Einer davon muss aus den gegebenen Werten folgen. Soll iteriert werden, geben Sie einem davon „between“."
not_on_route:
  en: "{symbol} exists on another route only. Give every route this step, or make it a common one."
  de: "{symbol} gibt es nur auf einem anderen Weg. Geben Sie jedem Weg diesen Schritt, oder machen Sie ihn zu einem gemeinsamen."
not_a_value:
  en: "The step {symbol} is not a number to calculate with. Use the quantities behind it."
  de: "Der Schritt {symbol} ist keine Zahl zum Rechnen. Verwenden Sie die Größen dahinter."
not_a_condition:
  en: "A condition is needed here. Compare two values with <, <=, =, >= or >."
  de: "Hier ist eine Bedingung nötig. Vergleichen Sie zwei Werte mit <, <=, =, >= oder >."
not_an_equation:
  en: "An equation needs one “=” and must contain its unknown, {unknown}."
  de: "Eine Gleichung braucht ein „=“ und muss ihre Unbekannte {unknown} enthalten."
bad_solves:
  en: "“{equation}” must be a step with “kind: equation” and “unknown: {step}”."
  de: "„{equation}“ muss ein Schritt mit „kind: equation“ und „unknown: {step}“ sein."
bad_bounds:
  en: "“between” needs two values, such as [0 mm, 200 mm]."
  de: "„between“ braucht zwei Werte, etwa [0 mm, 200 mm]."
bad_tolerance:
  en: "“{typed}” is no tolerance here. Write per cent (2 %) or, on a step, an amount in the step's unit."
  de: "„{typed}“ ist hier keine Toleranz. Schreiben Sie Prozent (2 %) oder, bei einem Schritt, einen Betrag in dessen Einheit."
key_not_for_kind:
  en: "“{key}” has no meaning for a step of kind {kind}. Remove it, or set “kind:” to one of: {kinds}."
  de: "„{key}“ hat bei einem Schritt der Art {kind} keine Bedeutung. Entfernen Sie es, oder setzen Sie „kind:“ auf: {kinds}."
step_needs:
  en: "A step of kind {kind} needs one of these keys: {keys}."
  de: "Ein Schritt der Art {kind} braucht einen dieser Schlüssel: {keys}."
mistake_needs:
  en: A mistake needs one of “formula”, “equation” (where the step could have one) or, on a choice, “says”.
  de: Ein Fehler braucht „formula“, „equation“ (wo der Schritt eine haben könnte) oder, bei einer Auswahl, „says“.
options_need:
  en: "Give the right option a “when”, or give every option a “least”, but not both."
  de: "Geben Sie der richtigen Option ein „when“ oder jeder Option ein „least“, aber nicht beides."
no_sizes:
  en: "Sizes need an “every” above zero, or a table with a “size” column."
  de: "Größen brauchen ein „every“ über null oder eine Tabelle mit einer „size“-Spalte."
cell_in_answer:
  en: "A student cannot write a table's cell in a formula. Name it under “values” and use that name."
  de: "Eine Tabellenzelle lässt sich in einer Antwortformel nicht schreiben. Benennen Sie sie unter „values“ und nehmen Sie diesen Namen."
too_many_inputs:
  en: "Logic may have at most {limit} inputs."
  de: "Eine Logik darf höchstens {limit} Eingänge haben."
too_many_readings:
  en: "Routes and conventions that bear on the same steps combine in more than {limit} ways. Pin some with “use”."
  de: "Wege und Konventionen, die dieselben Schritte betreffen, ergeben mehr als {limit} Kombinationen. Legen Sie einige mit „use“ fest."
part_not_in_rubric:
  en: "Part {part} is in the exam but not in the rubric. Add it there, or remove it here."
  de: "Teil {part} steht in der Prüfung, aber nicht im Bewertungsschema. Ergänzen Sie ihn dort, oder entfernen Sie ihn hier."
part_not_in_exam:
  en: "Part {part} is in the rubric but not in the exam. Add it there, or remove it here."
  de: "Teil {part} steht im Bewertungsschema, aber nicht in der Prüfung. Ergänzen Sie ihn dort, oder entfernen Sie ihn hier."
unknown_ask:
  en: "The exam asks for {step}, but part {part} of the rubric has no such step. {hint}"
  de: "Die Prüfung fragt nach {step}, aber Teil {part} des Bewertungsschemas hat keinen solchen Schritt. {hint}"
total_points:
  en: "The total says {stated}, but the parts add up to {total}. Make them agree."
  de: "Als Summe steht hier {stated}, aber die Teile ergeben {total}. Gleichen Sie das an."
part_points:
  en: "The part says {stated}, but its steps add up to {total}. Make them agree."
  de: "Für den Teil steht hier {stated}, aber seine Schritte ergeben {total}. Gleichen Sie das an."
route_points:
  en: "The part says {stated}, but this route adds up to {total}. Every route must give the part's points."
  de: "Für den Teil steht {stated}, aber dieser Weg ergibt {total}. Jeder Weg muss die Punkte des Teils ergeben."
checklist_points:
  en: "The step says {stated}, but its checklist adds up to {total}. Make them agree."
  de: "Für den Schritt steht hier {stated}, aber seine Checkliste ergibt {total}. Gleichen Sie das an."
mistake_points:
  en: "The mistake earns {points}, and the right answer {most}. Give the mistake fewer points."
  de: "Der Fehler bringt {points}, die richtige Antwort {most}. Geben Sie dem Fehler weniger Punkte."
undefined:
  en: "{step} has no value for these givens: a division by zero, a negative root, no fitting row or option, a point outside a curve, or not exactly one solution. Mend the formula or the givens."
  de: "{step} hat für diese Angaben keinen Wert: Division durch null, negative Wurzel, keine passende Zeile oder Option, ein Punkt außerhalb einer Kennlinie, oder nicht genau eine Lösung. Berichtigen Sie Formel oder Angaben."
open_unit:
  en: "“{unit}” can be read as {readings}, and the rubric works out with none of these throughout. Write it so that it reads one way: with brackets, or as lbm or lbf."
  de: "„{unit}“ lässt sich als {readings} lesen, und mit keiner Lesart geht das ganze Schema auf. Schreiben Sie es eindeutig: mit Klammern, oder als lbm oder lbf."
