correct: {en: correct, de: richtig}
follow_through: {en: follow-through, de: folgerichtig}
implied: {en: implied, de: enthalten}
partial: {en: partial, de: teilweise}
wrong: {en: wrong, de: falsch}
missing: {en: missing, de: fehlt}
review: {en: pending, de: offen}

student: {en: Student, de: Name}
students: {en: Students, de: Anzahl}
id: {en: Id, de: ID}
variant_heading: {en: Variant, de: Variante}
points: {en: Points, de: Punkte}
pending: {en: Pending, de: Offen}
possible: {en: Possible, de: Möglich}
notes: {en: Notes, de: Hinweise}
file: {en: File, de: Datei}
steps: {en: Steps, de: Schritte}
step: {en: Step, de: Schritt}
part_heading: {en: Part, de: Teil}
answer: {en: Answer, de: Antwort}
verdict: {en: Verdict, de: Urteil}
reason: {en: Reason, de: Begründung}
not_marked: {en: Not marked, de: Nicht bewertet}
absent: {en: Nothing handed in, de: Nichts abgegeben}
to_look_at: {en: To look at, de: Bitte ansehen}
changed: {en: Changed since the last run, de: Geändert seit dem letzten Lauf}
none: {en: None., de: Keine.}

lost: {en: Points lost, de: Verlorene Punkte}
waiting: {en: Waiting for the teacher, de: Wartet auf die Lehrkraft}
blank: {en: Nothing written, de: Nicht bearbeitet}
earned: {en: Full points, de: Volle Punktzahl}
not_counted: {en: Parts that do not count, de: "Teile, die nicht zählen"}
sketch_only: {en: Sketch on paper, de: Skizze auf Papier}
sketch_pending:
  en: "Sketch pending ({points} P)"
  de: "Skizze offen ({points} P)"
all_hint:
  en: "Add --all for the reason behind every mark."
  de: "Mit --all sehen Sie zu jedem Schritt die Begründung."
follow_through_means:
  en: "Follow-through: worked rightly from your own earlier value."
  de: "Folgerichtig: mit Ihrem eigenen früheren Wert richtig weitergerechnet."
implied_means:
  en: "Implied: not written, but a later result shows it."
  de: "Enthalten: nicht aufgeschrieben, aber ein späteres Ergebnis zeigt es."

part:
  en: "Part {part}"
  de: "Teil {part}"
part_dropped:
  en: "Part {part} (does not count)"
  de: "Teil {part} (zählt nicht)"
part_column:
  en: "{part} ({points})"
  de: "{part} ({points})"
variant:
  en: "variant {code}"
  de: "Variante {code}"
expected:
  en: "Expected: {value}"
  de: "Erwartet: {value}"
convention:
  en: "{name}: your answers fit the accepted alternative “{option}”, and were marked by it."
  de: "{name}: Ihre Antworten passen zur zulässigen Alternative „{option}“ und wurden danach bewertet."
total:
  en: "Earned {points}, pending {pending}, possible {possible} points."
  de: "Erreicht {points}, offen {pending}, möglich {possible} Punkte."
no_mark_yet:
  en: "No final mark yet"
  de: "Noch keine Note"
class_heading:
  en: "{title} – papers marked: {count}"
  de: "{title} – bewertete Arbeiten: {count}"
pending_legend:
  en: "? Points are pending here. A student has no mark until you have decided them."
  de: "? Hier sind Punkte offen. Eine Note gibt es erst, wenn Sie darüber entschieden haben."
change:
  en: "{name}: from {before} to {after} points"
  de: "{name}: von {before} auf {after} Punkte"
step_change:
  en: "{step}, from {before} to {after}: {why}"
  de: "{step}, von {before} auf {after}: {why}"

how_to_answer:
  en: "Write each answer with its unit after the colon, such as 12,5 kN or M / r = 12.5 kN. Lines that start with # are not read."
  de: "Schreiben Sie jede Antwort mit Einheit hinter den Doppelpunkt, etwa 12,5 kN oder M / r = 12,5 kN. Zeilen, die mit # beginnen, werden nicht gelesen."
how_to_show_working:
  en: "Working can earn points even if the result is wrong. Write it below “#working”, indented further, one calculation a line."
  de: "Der Rechenweg kann Punkte bringen, auch wenn das Ergebnis falsch ist. Schreiben Sie ihn unter „#Rechnung“, weiter eingerückt, eine Rechnung je Zeile."
working_key:
  en: "working {part}"
  de: "Rechnung {part}"
worth:
  en: "{points} P"
  de: "{points} P"
see_figure:
  en: "The drawing is on the paper (“grade print”, or “grade new --html”)."
  de: "Die Zeichnung steht auf dem Aufgabenblatt („grade print“ oder „grade new --html“)."
sketch_on_paper:
  en: "draw it on paper; write - here if you have none"
  de: "auf Papier zeichnen; schreiben Sie hier -, wenn Sie keine haben"
on_other_route:
  en: "If you take another route, add a line for {step} ({label})."
  de: "Auf einem anderen Weg ergänzen Sie eine Zeile für {step} ({label})."
model_solution:
  en: "Model solution: {title}"
  de: "Musterlösung: {title}"
model_student: {en: Model solution, de: Musterlösung}
see_paper: {en: on paper, de: auf Papier}

class_report: {en: Class report, de: Klassenbericht}
summary:
  en: "Papers: {count}. Mean {mean} and median {median} of {possible} points."
  de: "Arbeiten: {count}. Mittelwert {mean} und Median {median} von {possible} Punkten."
provisional:
  en: "Provisional: papers with points pending: {count}."
  de: "Vorläufig: Arbeiten mit offenen Punkten: {count}."
spread: {en: Spread of marks, de: Notenspiegel}
parts: {en: The parts, de: Die Aufgabenteile}
parts_explained:
  en: Discrimination is the correlation with the rest of the paper; under 0.2 a part hardly tells strong from weak. Papers with points pending in a part are left out of it.
  de: Die Trennschärfe ist die Korrelation mit dem Rest der Arbeit; unter 0,2 trennt ein Teil kaum. Arbeiten mit offenen Punkten in einem Teil zählen dort nicht mit.
discrimination: {en: Discrimination, de: Trennschärfe}
mistakes:
  en: The commonest named mistakes and slips
  de: Die häufigsten benannten Fehler und Versehen
mistake: {en: Mistake, de: Fehler}
shared:
  en: Mistakes that several share
  de: Fehler, die mehrere teilen
shared_explained:
  en: "The rubric has no name for these. Check it first: it may be wrong, or lack a valid route. “grade review DIR --groups” gives a whole group its points at once."
  de: "Das Bewertungsschema kennt diese Fehler nicht. Prüfen Sie es zuerst: Es kann falsch sein, oder ihm fehlt ein gültiger Weg. „grade review DIR --groups“ gibt einer ganzen Gruppe ihre Punkte auf einmal."
foreign: {en: Answers that fit another variant, de: "Antworten, die zu einer anderen Variante passen"}
foreign_explained:
  en: "This proves nothing. Swapped sheets, a mistyped code and chance all look the same here, so ask before you conclude."
  de: "Das beweist nichts. Vertauschte Blätter, ein falscher Code und Zufall sehen hier gleich aus; fragen Sie also nach, bevor Sie urteilen."
foreign_note:
  en: "{name}: the answers to {steps} fit the variant of {other}, and not their own."
  de: "{name}: Die Antworten zu {steps} passen zur Variante von {other}, nicht zur eigenen."
printed_givens:
  en: "The file names no variant, so it was marked against the printed givens. If your paper has a code, add it as “variant:”."
  de: "Die Datei nennt keine Variante; bewertet wurde nach den gedruckten Angaben. Trägt Ihr Blatt einen Code, ergänzen Sie ihn als „variant:“."
explanation:
  en: "Explanation"
  de: "Herleitung"
excused:
  en: "Excused"
  de: "Entschuldigt"
earned_share:
  en: Points earned
  de: Erreichte Punkte
