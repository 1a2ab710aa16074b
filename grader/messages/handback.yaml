review_enter:
  en: "End with Enter. A number such as 0.25 gives those points."
  de: "Schließen Sie mit Enter ab. Eine Zahl wie 0,25 gibt diese Punkte."
review_not_understood:
  en: "“{typed}” is neither one of the keys nor a number of points. Nothing was saved for this paper."
  de: "„{typed}“ ist weder eine der Tasten noch eine Punktzahl. Für diese Arbeit wurde nichts gespeichert."
other_scale:
  en: "No grade is filled in: Moodle grades this assignment by a scale ({items}) that is not the scale “{scale}”. Name one with the same marks with --scale."
  de: "Keine Bewertung ist eingetragen: Moodle bewertet diese Aufgabe nach einer Skala ({items}), die nicht die Skala „{scale}“ ist. Nennen Sie mit --scale eine mit denselben Noten."
not_an_item:
  en: "The mark {mark} of {student} is not in Moodle's scale ({items}), so it is not filled in."
  de: "Die Note {mark} von {student} steht nicht in Moodles Skala ({items}) und ist daher nicht eingetragen."
unclear_maximum:
  en: "Moodle's maximum “{maximum}” is not plainly one number, so those rows are not filled in. Write it as 1000.00 in the worksheet."
  de: "Moodles Bestwertung „{maximum}“ ist nicht eindeutig eine Zahl; diese Zeilen sind daher nicht ausgefüllt. Schreiben Sie sie in der Tabelle wie 1000,00."
capped:
  en: "{student} has more than full points. Moodle takes no more than its maximum, so that is filled in."
  de: "{student} hat mehr als die volle Punktzahl. Moodle nimmt höchstens die Bestwertung an, daher ist diese eingetragen."
override_box:
  en: "This changes grades that Moodle already has. If they are newer there than in the worksheet, tick “Allow updating records that have been modified more recently in Moodle than in the spreadsheet” when you upload."
  de: "Das ändert Bewertungen, die Moodle schon hat. Sind sie dort neuer als in der Tabelle, setzen Sie beim Hochladen das Häkchen, das das Überschreiben neuerer Einträge erlaubt."
old_grade_stays:
  en: "No new grade is filled in for {student}, so Moodle keeps the old one, {grade}."
  de: "Für {student} ist keine neue Bewertung eingetragen; Moodle behält daher die alte, {grade}."
files: {en: "Files", de: "Dateien"}
edited_kept:
  en: "{file} was edited, and is kept as “{kept}”. Its edits are not carried over; change marks with “grade review”."
  de: "{file} wurde bearbeitet und bleibt als „{kept}“ erhalten. Die Änderungen werden nicht übernommen; Punkte ändern Sie mit „grade review“."
perhaps_edited_kept:
  en: "It is not known whether {file} was edited, so it is kept as “{kept}”."
  de: "Ob {file} bearbeitet wurde, ist nicht bekannt; die Datei bleibt daher als „{kept}“ erhalten."
stale:
  en: "Marks have changed since the gradebook, the feedback and the files to upload were written. Do not use them. Run “grade review” on this folder, and stop it with q, to bring them up to date."
  de: "Seit Notenliste, Rückmeldungen und die Dateien zum Hochladen geschrieben wurden, haben sich Punkte geändert. Verwenden Sie sie nicht. Rufen Sie „grade review“ für diesen Ordner auf und beenden Sie mit q, um sie zu aktualisieren."
bundle_removed:
  en: "{file} was out of date and is removed. “grade handback” makes it again."
  de: "{file} war veraltet und wurde entfernt. „grade handback“ erstellt die Datei neu."
not_in_canvas:
  en: "{student} has no Canvas id of their own, so enter this result by hand."
  de: "{student} hat keine eigene Canvas-ID; tragen Sie dieses Ergebnis von Hand ein."
excused_from_which:
  en: "{student} is excused, but this folder holds several exams, so enter EX by hand."
  de: "{student} ist entschuldigt, aber dieser Ordner enthält mehrere Prüfungen; tragen Sie EX von Hand ein."
canvas_waiting:
  en: "Papers left out of the file for Canvas, as their marks are not final: {count}."
  de: "Arbeiten, die in der Datei für Canvas fehlen, da ihre Noten noch nicht feststehen: {count}."
heading: {en: "To hand back", de: "Zur Rückgabe"}
to_print:
  en: "{file}: print it double-sided. Papers: {count}."
  de: "{file}: beidseitig drucken. Arbeiten: {count}."
not_final:
  en: "Papers whose marks are not final, as their printed feedback says: {count}."
  de: "Arbeiten, deren Noten noch nicht feststehen, wie ihre gedruckte Rückmeldung sagt: {count}."
for_moodle:
  en: "{file}: in Moodle, choose “Upload multiple feedback files in a zip”. Papers: {count}."
  de: "{file}: in Moodle mehrere Feedbackdateien als Zip-Datei hochladen. Arbeiten: {count}."
zip_waiting:
  en: "{student} is not in the zip for Moodle, as the mark is not final."
  de: "{student} fehlt im Zip für Moodle, da die Note noch nicht feststeht."
zip_no_number:
  en: "{student} is not in the zip for Moodle, for want of a participant number that belongs to this paper alone."
  de: "{student} fehlt im Zip für Moodle, da keine Teilnehmernummer allein zu dieser Arbeit gehört."
zip_group:
  en: "{student} is in a group and not in the zip for Moodle, which could take the participant number for another group's."
  de: "{student} gehört zu einer Gruppe und fehlt im Zip für Moodle, das die Teilnehmernummer für die einer anderen Gruppe halten könnte."
