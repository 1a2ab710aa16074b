no_such_command:
  en: "There is no such file, folder or command. {hint}"
  de: "Es gibt keine Datei, keinen Ordner und keinen Befehl dieses Namens. {hint}"
exam:
  en: "{title} ({points} points)"
  de: "{title} ({points} Punkte)"
exam_with_variants:
  en: "{title} ({points} points, with variants)"
  de: "{title} ({points} Punkte, mit Varianten)"
marking: {en: Marking, de: Bewerten}
drawing: {en: Drawing variants, de: Varianten ziehen}
writing_feedback: {en: Writing feedback, de: Rückmeldungen schreiben}
moodle_needs_out:
  en: "--moodle needs --out DIR, where the filled worksheet goes."
  de: "--moodle braucht --out ORDNER; dorthin kommt die ausgefüllte Tabelle."
add_out:
  en: "Add --out DIR for the gradebook and feedback, then decide the rest with “grade review DIR”."
  de: "Mit --out ORDNER entstehen Notenliste und Rückmeldungen; den Rest entscheiden Sie mit „grade review ORDNER“."
written:
  en: "Gradebook, class report and feedback are in {folder}."
  de: "Notenliste, Klassenbericht und Rückmeldungen liegen in {folder}."
next_review:
  en: "Decide what is pending with: grade review \"{folder}\""
  de: "Über Offenes entscheiden Sie mit: grade review \"{folder}\""
marks_heading:
  en: "Your own marks. “grade review” writes them here, and you may edit them by hand.\nEvery later run into this folder uses them. An entry below “marks:” looks like this:\n  - student: Student 07\n    step: free_body\n    points: 1.5\n    comment: One force is missing."
  de: "Ihre eigenen Bewertungen. „grade review“ schreibt sie hierher; Sie dürfen sie von Hand ändern.\nJeder spätere Lauf in diesen Ordner verwendet sie. Ein Eintrag unter „marks:“ sieht so aus:\n  - student: Student 07\n    step: free_body\n    points: 1.5\n    comment: Eine Kraft fehlt."
count_or_roster:
  en: "Give either --count N or --roster FILE."
  de: "Geben Sie entweder --count N oder --roster DATEI an."
too_few_variants:
  en: "Warning: the generator has too few variants, so some students' results resemble another's ({count}). Widen its ranges."
  de: "Warnung: Der Generator hat zu wenige Varianten; einige Ergebnisse ähneln daher denen anderer ({count}). Erweitern Sie seine Bereiche."
seed_drawn:
  en: "The seed is {seed}. Keep it secret; --seed {seed} gives the same variants again."
  de: "Der Startwert ist {seed}. Halten Sie ihn geheim; --seed {seed} ergibt dieselben Varianten erneut."
manifest_heading:
  en: "Who got which numbers. Keep this file, and do not hand it out."
  de: "Wer welche Zahlen bekam. Bewahren Sie diese Datei auf, und geben Sie sie nicht heraus."
manifest_written:
  en: "Keep {file} for marking. It records the seed and every student's givens."
  de: "Bewahren Sie {file} zum Bewerten auf. Dort stehen der Startwert und die Angaben aller."
manifest_extended:
  en: "{file} already existed. Variants kept as they were: {kept}. Added: {added}."
  de: "{file} gab es schon. Unverändert gebliebene Varianten: {kept}. Hinzugekommen: {added}."
handouts_written:
  en: "Hand out what is in {folder}, and nothing else."
  de: "Geben Sie heraus, was in {folder} liegt, und sonst nichts."
points_need_both:
  en: "--points needs --student and --step."
  de: "--points braucht --student und --step."
nothing_pending:
  en: "Nothing is pending. With --step you can override any mark."
  de: "Nichts ist offen. Mit --step können Sie jede Bewertung überschreiben."
review_question:
  en: "Part {part} · {step} · {points} P · {label}"
  de: "Teil {part} · {step} · {points} P · {label}"
review_tick_keys:
  en: "1-9 tick an item, Enter give what is ticked,"
  de: "1-9 Punkt abhaken, Enter Abgehaktes geben,"
review_keys:
  en: "a all points, h half, 0 none, p other points, c comment, s skip, b back, q stop"
  de: "a alle Punkte, h die Hälfte, 0 keine, p andere Punktzahl, c Kommentar, s überspringen, b zurück, q beenden"
review_on_paper:
  en: "(nothing typed; see the student's paper)"
  de: "(nichts getippt; siehe das Blatt)"
review_proposal:
  en: "Enter gives {points}."
  de: "Enter gibt {points}."
review_points: {en: "Points:", de: "Punkte:"}
review_comment: {en: "Comment:", de: "Kommentar:"}
review_saved:
  en: "Saved: {points} of {most}."
  de: "Gespeichert: {points} von {most}."
review_stopped:
  en: "Stopped. Every decision so far is saved; the same command goes on from here."
  de: "Beendet. Jede bisherige Entscheidung ist gespeichert; derselbe Befehl macht hier weiter."
checking_shipped:
  en: "There is no course here or above, so the shipped one is checked."
  de: "Hier und darüber liegt kein Kurs; geprüft wird daher der mitgelieferte."
no_exams:
  en: "There is no exam to check. Exams are .yaml files in this folder."
  de: "Es gibt keine Prüfung zum Prüfen. Prüfungen sind .yaml-Dateien in diesem Ordner."
init_would_overwrite:
  en: "This file exists already, so nothing was written. Choose another folder."
  de: "Diese Datei gibt es schon; daher wurde nichts geschrieben. Wählen Sie einen anderen Ordner."
course_started:
  en: "Started a course in {folder}. Go there, then try “grade check” and “grade samples/hoist/typical.yaml”."
  de: "In {folder} liegt nun ein Kurs. Wechseln Sie dorthin, und probieren Sie „grade check“ und „grade samples/hoist/typical.yaml“."
schemas_written:
  en: "The schemas are in {folder}."
  de: "Die Schemas liegen in {folder}."
worksheet_gone:
  en: "{file} is gone, so the outdated {output} was removed. Name a worksheet with --moodle to fill one in again."
  de: "{file} fehlt, daher wurde die veraltete {output} entfernt. Nennen Sie mit --moodle eine Tabelle, um wieder eine auszufüllen."
ask_owner:
  en: "Type ok to let it stand, the name of the student whose paper it is, or Enter to leave it open:"
  de: "Geben Sie ok ein, wenn es so stimmt, sonst den Namen, zu dem die Arbeit gehört. Enter lässt es offen:"
handed_in_several:
  en: "{student} has handed in more than once."
  de: "{student} hat mehrmals abgegeben."
ask_which:
  en: "Type the number of the one that counts, or Enter to leave it open:"
  de: "Geben Sie die Nummer der Abgabe ein, die zählt. Enter lässt es offen:"
decision_needs:
  en: "This decision needs --student; --meant needs --step too. Make one decision at a time."
  de: "Diese Entscheidung braucht --student, --meant auch --step. Treffen Sie eine Entscheidung je Aufruf."
review_attachment:
  en: "Attached: {file}"
  de: "Anhang: {file}"
comment_needs:
  en: --comment needs --points or --bonus.
  de: --comment braucht --points oder --bonus.
decision_saved:
  en: The decision is saved.
  de: Die Entscheidung ist gespeichert.
names_corrected:
  en: "Names corrected: {count}. Run `grade print` and `grade review` again if you have used them. In {folder}, the files under the old names can go."
  de: "Berichtigte Namen: {count}. Führen Sie `grade print` und `grade review` erneut aus, falls schon geschehen. In {folder} können die Dateien mit den alten Namen weg."
