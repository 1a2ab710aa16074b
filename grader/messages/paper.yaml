name: {en: Name, de: Name}
date: {en: Date, de: Datum}
variant: {en: Variant, de: Variante}
part: {en: Part, de: Aufgabe}
points: {en: Points, de: Punkte}
earned: {en: Earned, de: Erreicht}
sum: {en: Σ, de: Σ}
page: {en: Page, de: Seite}
blank_page: {en: This page is blank., de: Diese Seite ist leer.}
other_route: {en: "On another route:", de: "Auf anderem Weg:"}
figure: {en: Drawing, de: Zeichnung}
figure_for:
  en: "Drawing for {number}"
  de: "Zeichnung zu {number}"
total:
  en: "{points} points"
  de: "{points} Punkte"

solution: {en: Solution, de: Lösung}
key: {en: Marking key, de: Lösungsschlüssel}
teacher_only: {en: For the teacher. Do not hand out., de: Für die Lehrkraft. Nicht austeilen.}
key_explained:
  en: "The results that the paper asks for. Other accepted values and the points per step are in each student's solution."
  de: "Die gefragten Ergebnisse. Andere zulässige Werte und die Punkte je Schritt stehen in der jeweiligen Lösung."
route:
  en: "Route {number}: {label}"
  de: "Weg {number}: {label}"
required: {en: "Required:", de: "Gefordert:"}
condition: {en: "Condition:", de: "Bedingung:"}
chosen: {en: "Chosen:", de: "Gewählt:"}
answer: {en: "Answer:", de: "Antwort:"}
also: {en: "Or:", de: "Oder:"}
by_number: {en: "Solved numerically:", de: "Numerisch gelöst:"}
round: {en: round, de: runde}
and: {en: and, de: und}
or: {en: or, de: oder}
not: {en: not, de: nicht}
row_of:
  en: "From the table “{table}”:"
  de: "Aus der Tabelle „{table}“:"
read_off:
  en: "Read off the curve “{table}”."
  de: "Abgelesen an der Kennlinie „{table}“."
either_sign: {en: Either sign counts., de: Beide Vorzeichen gelten.}
tolerance:
  en: "Tolerance: {tolerance}."
  de: "Toleranz: {tolerance}."
erratum:
  en: "Erratum to the source: {text}"
  de: "Berichtigung der Quelle: {text}"
mistake: {en: "Mistake:", de: "Fehler:"}
mistake_earns:
  en: "earns {points}. {hint}"
  de: "gibt {points}. {hint}"
also_accepted:
  en: "Also accepted ({convention}):"
  de: "Ebenfalls zulässig ({convention}):"

how_to_fill:
  en: "Write each answer with its unit, such as 12.5 kN or M / r = 12.5 kN. Working can earn points even if the result is wrong. At the end, save your answers and hand in that file."
  de: "Schreiben Sie jede Antwort mit Einheit, etwa 12,5 kN oder M / r = 12,5 kN. Der Rechenweg kann Punkte bringen, auch wenn das Ergebnis falsch ist. Speichern Sie am Ende Ihre Antworten, und geben Sie diese Datei ab."
working: {en: "Working (optional), one calculation a line", de: "Rechnung (freiwillig), eine je Zeile"}
givens: {en: Given, de: Gegeben}
intermediate: {en: Intermediate results (optional), de: Zwischenergebnisse (freiwillig)}
intermediate_explained:
  en: "They can earn points where your final result is wrong."
  de: "Sie können Punkte bringen, wenn Ihr Endergebnis falsch ist."
sketch_on_paper: {en: I hand it in on paper, de: Ich gebe sie auf Papier ab}
no_sketch: {en: I have no drawing, de: Ich habe keine Zeichnung}
save: {en: Save answers, de: Antworten speichern}
load: {en: Go on from a file that this page saved, de: "Mit einer Datei weitermachen, die diese Seite gespeichert hat"}
confirm_load: {en: "Replace the answers on this page with those in the file?", de: "Die Antworten auf dieser Seite durch die aus der Datei ersetzen?"}
loaded: {en: Your answers are loaded., de: Ihre Antworten sind geladen.}
not_loaded:
  en: "Nothing was loaded: the file is for another paper, or not as this page saved it."
  de: "Nichts wurde geladen: Die Datei gehört zu einem anderen Blatt oder ist nicht so, wie diese Seite sie gespeichert hat."
clear: {en: Delete all answers, de: Alle Antworten löschen}
confirm_clear: {en: "Delete all your answers from this page?", de: "Alle Ihre Antworten von dieser Seite löschen?"}
progress:
  en: "{done} of {count} filled in"
  de: "{done} von {count} ausgefüllt"
saved:
  en: "Look for {file} among your downloads, and hand it in."
  de: "Suchen Sie {file} in Ihren Downloads, und geben Sie die Datei ab."
name_missing: {en: Your name is missing from it., de: Ihr Name fehlt darin.}
no_storage:
  en: "This browser keeps no draft. Save your answers before you close or reload the page."
  de: "Dieser Browser behält keinen Entwurf. Speichern Sie Ihre Antworten, bevor Sie die Seite schließen oder neu laden."
no_script:
  en: "Saving needs JavaScript. Open this file in a web browser, not in a preview."
  de: "Zum Speichern ist JavaScript nötig. Öffnen Sie diese Datei in einem Browser, nicht in einer Vorschau."
as_text: {en: "If saving does not work", de: "Falls das Speichern nicht klappt"}
as_text_explained:
  en: "Copy this text into a file that ends in .yaml, or into a message to your teacher."
  de: "Kopieren Sie diesen Text in eine Datei mit der Endung .yaml oder in eine Nachricht an Ihre Lehrkraft."

broken_figure:
  en: "This figure cannot be drawn ({cause}). Mend it, or save it again as plain SVG."
  de: "Diese Zeichnung lässt sich nicht darstellen ({cause}). Reparieren Sie sie, oder speichern Sie sie erneut als einfaches SVG."
not_svg:
  en: "it does not start with <svg xmlns=\"http://www.w3.org/2000/svg\">"
  de: "sie beginnt nicht mit <svg xmlns=\"http://www.w3.org/2000/svg\">"
not_typeset:
  en: "The PDF could not be typeset: {cause}"
  de: "Das PDF ließ sich nicht setzen: {cause}"
variant_or_manifest:
  en: "--variant random draws a new variant, and a manifest holds those already given out. Leave out one of the two."
  de: "--variant random zieht eine neue Variante, ein Manifest enthält die schon vergebenen. Lassen Sie eines von beiden weg."
other_exam:
  en: "This manifest is for the exam {found}, not for {wanted}."
  de: "Dieses Manifest gehört zur Prüfung {found}, nicht zu {wanted}."
nobody:
  en: "This manifest lists no students. Make one with “grade generate --out”."
  de: "Dieses Manifest nennt niemanden. Erzeugen Sie eines mit „grade generate --out“."
nobody_with_code:
  en: "Nobody in this manifest has the variant {code}."
  de: "Niemand in diesem Manifest hat die Variante {code}."
among_handouts:
  en: "This folder is for handouts, so no solution is written to it. Name another with --out."
  de: "Dieser Ordner ist zum Austeilen da; eine Lösung wird nicht hineingeschrieben. Nennen Sie mit --out einen anderen."
print_double_sided:
  en: "Papers: {count}. Print double-sided; each starts on a new sheet."
  de: "Arbeiten: {count}. Drucken Sie doppelseitig; jede beginnt auf einem neuen Blatt."
