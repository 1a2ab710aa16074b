roster_needs_header:
  en: "It is not clear which column holds the names. Put a heading row above them, with “Name”, or “First name” and “Last name”."
  de: "Es ist nicht klar, welche Spalte die Namen enthält. Setzen Sie eine Kopfzeile mit „Name“ oder mit „Vorname“ und „Nachname“ darüber."
roster_row_without_name:
  en: "This row has no name. Add it, or delete the row."
  de: "Diese Zeile hat keinen Namen. Ergänzen Sie ihn, oder löschen Sie die Zeile."
roster_empty:
  en: "The roster names nobody. Write one name a line."
  de: "Die Klassenliste nennt niemanden. Schreiben Sie einen Namen je Zeile."
nothing_inside:
  en: "There is no answer file in here. Answer files end in .yaml, .yml or .txt; sheets in .csv, .xlsx or .ods."
  de: "Hier liegt keine Antwortdatei. Antwortdateien enden auf .yaml, .yml oder .txt, Tabellen auf .csv, .xlsx oder .ods."
folder_unreadable:
  en: "The folder {folder} cannot be opened, so whatever it holds was not marked."
  de: "Der Ordner {folder} lässt sich nicht öffnen; sein Inhalt wurde nicht bewertet."
manifest_among_files:
  en: "{file} lies among the submissions and was not used. If it is your manifest, name it with --manifest."
  de: "{file} liegt zwischen den Abgaben und wurde nicht verwendet. Wenn es Ihr Manifest ist, nennen Sie es mit --manifest."
skipped:
  en: "Other files were passed over ({count}), such as {files}"
  de: "Andere Dateien wurden übergangen ({count}), etwa {files}"
sheet_skipped:
  en: "A sheet was passed over. {cause}"
  de: "Ein Tabellenblatt wurde übergangen. {cause}"
no_step_columns:
  en: "No column is headed by a step of the exam. Start each heading with the step's id, such as “F_H” or “F_H [kN]”."
  de: "Keine Spalte trägt einen Schritt der Prüfung als Überschrift. Beginnen Sie jede mit der Kennung, etwa „F_H“ oder „F_H [kN]“."
no_rows:
  en: "There is no student's row below the headings."
  de: "Unter den Überschriften steht keine Zeile mit Antworten."
row_too_long:
  en: "This row has more cells than the headings, perhaps through a decimal comma. Put such answers in \"quotes\"."
  de: "Diese Zeile hat mehr Zellen als die Kopfzeile, vielleicht durch ein Dezimalkomma. Setzen Sie solche Antworten in \"Anführungszeichen\"."
columns_unused:
  en: "{file}: these columns name no step and were not marked: {columns}"
  de: "{file}: Diese Spalten nennen keinen Schritt und wurden nicht bewertet: {columns}"
code_of_another:
  en: "The file names {code}, which is the code of {holder}. It was marked against the student's own variant, {own}."
  de: "Die Datei nennt {code}, den Code von {holder}. Bewertet wurde nach der eigenen Variante {own}."
code_unknown:
  en: "The code “{code}” is not in the manifest. The file was marked against the student's own variant, {own}."
  de: "Der Code „{code}“ steht nicht im Manifest. Bewertet wurde nach der eigenen Variante {own}."
code_absent:
  en: "The file names no variant. It was marked against the student's own, {own}."
  de: "Die Datei nennt keine Variante. Bewertet wurde nach der eigenen, {own}."
name_not_in_manifest:
  en: "“{student}” is not in the manifest. The file was marked against its code {code}, which is the code of {holder}."
  de: "„{student}“ steht nicht im Manifest. Bewertet wurde nach dem genannten Code {code}, dem Code von {holder}."
bad_scale:
  en: "Each mark needs its own least percentage, none above 100, and the worst mark needs 0."
  de: "Jede Note braucht ihren eigenen Mindestprozentsatz, keiner über 100, und die schlechteste braucht 0."
unknown_scale:
  en: "There is no scale “{scale}”. Name a .yaml file, or one of: {known}. {hint}"
  de: "Es gibt keinen Notenschlüssel „{scale}“. Nennen Sie eine .yaml-Datei oder einen von: {known}. {hint}"
mark_for_nobody:
  en: "{place}: your mark for {student} ({step}) fits no paper of this run. It stays in the file."
  de: "{place}: Ihre Bewertung für {student} ({step}) passt zu keiner Arbeit dieses Laufs. Sie bleibt in der Datei."
mark_for_several:
  en: "{place}: your mark for {student} ({step}) fits several papers and was not counted. Add “id:” or “file:” to it."
  de: "{place}: Ihre Bewertung für {student} ({step}) passt zu mehreren Arbeiten und zählt nicht. Ergänzen Sie „id:“ oder „file:“."
mark_for_no_step:
  en: "{place}: the paper of {student} has no step {step}, so this mark was not counted. It stays in the file."
  de: "{place}: Die Arbeit von {student} hat keinen Schritt {step}; diese Bewertung zählt nicht. Sie bleibt in der Datei."
mark_twice:
  en: "{place}: {student} has an earlier mark for {step} too. This later one counts."
  de: "{place}: {student} hat für {step} schon eine frühere Bewertung. Diese spätere zählt."
answer_changed:
  en: "The answer to {step} has changed since the teacher gave {points} for “{answer}”. It is pending again."
  de: "Die Antwort zu {step} hat sich geändert, seit die Lehrkraft {points} für „{answer}“ gab. Sie ist wieder offen."
mark_too_high:
  en: "The teacher gave {points} for {step}, which is worth {most}. It is pending again."
  de: "Die Lehrkraft gab {points} für {step}, möglich sind {most}. Es ist wieder offen."
by_teacher:
  en: "Marked by the teacher. {comment}"
  de: "Von der Lehrkraft bewertet. {comment}"
not_on_roster:
  en: "This name is not on the roster."
  de: "Dieser Name steht nicht auf der Klassenliste."
change_step_gone:
  en: "The step is no longer part of this paper."
  de: "Der Schritt gehört nicht mehr zu dieser Arbeit."
change_answer:
  en: "The answer has changed. {reason}"
  de: "Die Antwort hat sich geändert. {reason}"
change_mark_removed:
  en: "The teacher's mark is gone. {reason}"
  de: "Die Bewertung der Lehrkraft fehlt nun. {reason}"
change_worth:
  en: "The step is now worth {after}, not {before}."
  de: "Der Schritt zählt jetzt {after} statt {before}."
change_judgement:
  en: "The same answer is now judged otherwise: {reason}"
  de: "Dieselbe Antwort wird nun anders beurteilt: {reason}"
not_a_worksheet:
  en: "This is not Moodle's grading worksheet: it needs the columns “Identifier” and “Grade”, or “ID” and “Bewertung”."
  de: "Das ist nicht Moodles Bewertungstabelle: Sie braucht die Spalten „ID“ und „Bewertung“ oder „Identifier“ und „Grade“."
not_in_worksheet:
  en: "{student} has no single row in the Moodle worksheet, so enter this grade by hand."
  de: "{student} hat keine eindeutige Zeile in der Moodle-Tabelle; tragen Sie diese Bewertung von Hand ein."
worksheet_waiting:
  en: "Rows of the Moodle worksheet that are not filled in, as their marks are not final: {count}."
  de: "Nicht ausgefüllte Zeilen der Moodle-Tabelle, da ihre Noten noch nicht feststehen: {count}."
worksheet_scaled:
  en: "Moodle's maximum is {maximum} and the exam's {points}, so the grades in the worksheet are scaled."
  de: "Moodles Bestwertung ist {maximum}, die der Prüfung {points}; die Werte in der Tabelle sind daher umgerechnet."
no_run:
  en: "No class has been marked into this folder. Run “grade SUBMISSIONS --out” with it first."
  de: "In diesen Ordner wurde noch keine Klasse bewertet. Rufen Sie zuerst „grade ABGABEN --out“ damit auf."
no_variant_named:
  en: "Others name a variant and this file does not, so it was marked against the printed givens. --manifest supplies the student's own."
  de: "Andere nennen eine Variante, diese Datei nicht; bewertet wurde nach den gedruckten Angaben. Mit --manifest gelten die eigenen."
manifest_exists:
  en: "This manifest is for another exam or seed, and is never overwritten. Choose another --out, or leave --seed out to add students to it."
  de: "Dieses Manifest gehört zu einer anderen Prüfung oder einem anderen Startwert und wird nie überschrieben. Wählen Sie ein anderes --out, oder lassen Sie --seed weg, um es zu ergänzen."
no_such_step:
  en: "There is no step “{step}” that carries points here. {hint}"
  de: "Hier gibt es keinen Schritt „{step}“, der Punkte trägt. {hint}"
no_such_student:
  en: "There is no paper of “{student}”. {hint}"
  de: "Es gibt keine Arbeit von „{student}“. {hint}"
which_student:
  en: "That name fits several papers. Write one of: {names}."
  de: "Dieser Name passt zu mehreren Arbeiten. Schreiben Sie einen von: {names}."
points_out_of_range:
  en: "“{typed}” is not a number of points from 0 to {most}."
  de: "„{typed}“ ist keine Punktzahl von 0 bis {most}."
input_is_output:
  en: "The results would be written over this or into it. Choose another folder for --out."
  de: "Die Ergebnisse würden darüber oder dort hinein geschrieben. Wählen Sie für --out einen anderen Ordner."
summary_row:
  en: "{place}: the last row, “{name}”, was not taken for a student."
  de: "{place}: Die letzte Zeile, „{name}“, wurde nicht als Abgabe gezählt."
paper_not_marked:
  en: "The paper of {student} could not be marked, so mend that first. {cause}"
  de: "Die Arbeit von {student} ließ sich nicht bewerten; beheben Sie zuerst das. {cause}"
handed_in_twice:
  en: "Handed in twice, also as {other}. There is no mark until you pick one in “grade review”."
  de: "Zweimal abgegeben, auch als {other}. Eine Note gibt es erst, wenn Sie in „grade review“ eine Abgabe wählen."
other_name:
  en: "The file names “{typed}”, but the platform has it from “{sender}”."
  de: "Die Datei nennt „{typed}“, laut Plattform stammt sie aber von „{sender}“."
not_in_manifest:
  en: "Neither the name “{student}” nor the code “{code}” is in the manifest, so the givens are unknown. Say whose paper it is with “grade review --student FILE --belongs-to NAME”."
  de: "Weder der Name „{student}“ noch der Code „{code}“ steht im Manifest, die gegebenen Werte sind also unbekannt. Ordnen Sie die Arbeit mit „grade review --student DATEI --belongs-to NAME“ zu."
which_namesake:
  en: "Several students are called “{student}”, and the code “{code}” is none of theirs. Say whose paper it is with “grade review --student FILE --belongs-to ID”."
  de: "Mehrere heißen „{student}“, und der Code „{code}“ gehört niemandem von ihnen. Ordnen Sie die Arbeit mit „grade review --student DATEI --belongs-to ID“ zu."
index_damaged:
  en: "This list of the hand-ins cannot be read. Restore it from a backup; the hand-ins beside it are untouched."
  de: "Diese Liste der Abgaben ist nicht lesbar. Stellen Sie sie aus einer Sicherung wieder her; die Abgaben daneben sind unverändert."
copy_gone:
  en: "The class folder's copy of {source} is missing. Restore it from a backup."
  de: "Die Kopie von {source} im Klassenordner fehlt. Stellen Sie sie aus einer Sicherung wieder her."
not_copied:
  en: "{file} cannot be read, so it was neither kept nor marked."
  de: "{file} ist nicht lesbar und wurde daher weder übernommen noch bewertet."
sources_gone:
  en: "This folder has no copies of its hand-ins yet, and they are no longer at {paths}. Nothing was changed. Mark them once more from where they are now, with the same --out."
  de: "Dieser Ordner hat noch keine Kopien seiner Abgaben, und unter {paths} liegen sie nicht mehr. Nichts wurde geändert. Bewerten Sie sie vom neuen Ort aus noch einmal mit demselben --out."
source_changed:
  en: "{source} has changed since it was marked. The class folder's copy counts until you mark it again."
  de: "{source} hat sich seit der Bewertung geändert. Bis Sie es neu bewerten, zählt die Kopie im Klassenordner."
other_course:
  en: "The rubric now comes from {now}, and no longer from {before}."
  de: "Der Erwartungshorizont stammt jetzt aus {now} und nicht mehr aus {before}."
papers_gone:
  en: "What you named again no longer holds the papers of {students}. Their earlier copies are in {folder}; name one to let it count again."
  de: "Was Sie erneut genannt haben, enthält die Arbeiten von {students} nicht mehr. Die früheren Kopien liegen in {folder}; nennen Sie eine, damit sie wieder zählt."
exam_taken_as:
  en: "There is no exam “{typed}”, so the file was marked as {exam}."
  de: "Eine Prüfung „{typed}“ gibt es nicht; die Datei wurde als {exam} bewertet."
id_of_another:
  en: "The name and the id disagree: {id} is the id of {other}."
  de: "Name und ID widersprechen sich: {id} ist die ID von {other}."
handin_changed:
  en: "The teacher gave {points} for {step} in another hand-in. It is pending again."
  de: "Die Lehrkraft hat {points} für {step} in einer anderen Abgabe gegeben. Der Schritt ist wieder offen."
fits_neighbour:
  en: "The answers to {steps} fit the variant of {other}."
  de: "Die Antworten zu {steps} passen zur Variante von {other}."
held:
  en: "{students}: there is no mark until you have seen this in “grade review”."
  de: "{students}: Eine Note gibt es erst, wenn Sie das in „grade review“ gesehen haben."
excused:
  en: "{student} is excused."
  de: "{student} ist entschuldigt."
away_with_paper:
  en: "{student} is noted as absent or excused, but there is a paper. It gets its mark after “grade review --student NAME --present”."
  de: "{student} ist als abwesend oder entschuldigt vermerkt, aber es gibt eine Arbeit. Ihre Note erhält sie nach „grade review --student NAME --present“."
bonus_unplaced:
  en: "The bonus of {points} for {student} fits no single paper and was not counted. It stays on record."
  de: "Die {points} Zusatzpunkte für {student} passen zu keiner einzelnen Arbeit und zählen nicht. Sie bleiben vermerkt."
not_listed:
  en: "“{student}” is not on the class list. {hint}"
  de: "„{student}“ steht nicht auf der Klassenliste. {hint}"
only_handin:
  en: "{file} is the only hand-in of its student."
  de: "{file} ist die einzige Abgabe dieser Person."
only_paper:
  en: "{file} is the only paper in this folder. Mark the right one into it first."
  de: "{file} ist die einzige Arbeit in diesem Ordner. Bewerten Sie zuerst die richtige hinein."
owner_lapsed:
  en: "You gave an earlier version of this paper to {student}. Say again whose it is."
  de: "Eine frühere Fassung dieser Arbeit haben Sie {student} zugeordnet. Bitte ordnen Sie sie erneut zu."
leaving_out_lapsed:
  en: "You left an earlier version of this paper out. Say whether this one stands."
  de: "Eine frühere Fassung dieser Arbeit haben Sie ausgelassen. Bitte entscheiden Sie, ob diese gilt."
set_aside:
  en: "Not counted, as you decided: {papers}"
  de: "Nach Ihrer Entscheidung nicht gewertet: {papers}"
changed_since:
  en: The answers were changed after this hand-in, and not handed in again. You can collect them under Class in grade serve.
  de: Die Antworten wurden nach dieser Abgabe geändert und nicht erneut abgegeben. In grade serve können Sie sie unter Klasse einsammeln.
typed_since:
  en: You changed the answers under Type in, and have not entered them. The earlier ones count.
  de: Sie haben die Antworten unter Eintippen geändert und nicht übernommen. Es zählen die früheren.
variant_of_link:
  en: It came through the link of {holder}, and is marked with the numbers that the link showed ({code}).
  de: Sie kam über den Link von {holder} und wird mit den Zahlen bewertet, die der Link zeigte ({code}).
automatic_changed:
  en: You gave {points} for {step} when the rubric gave {before}. It now gives {now}. Your mark stands until you take it back.
  de: Sie gaben {points} für {step}, als das Schema {before} ergab. Jetzt ergibt es {now}. Ihre Bewertung bleibt, bis Sie sie zurücknehmen.
marked_meanwhile:
  en: The mark of {student} for {step} has changed meanwhile, so this was not saved. Look at it afresh.
  de: Die Bewertung von {student} für {step} hat sich inzwischen geändert; nichts wurde gespeichert. Sehen Sie sie sich erneut an.
no_own_mark:
  en: You have given {student} no mark of their own for {step}.
  de: Sie haben {student} für {step} keine eigene Bewertung gegeben.
recalled:
  en: Somebody else may have worked through this student's link. Say whose paper it is, or leave it out.
  de: Über diesen Link hat vielleicht jemand anderes gearbeitet. Ordnen Sie die Arbeit zu, oder lassen Sie sie weg.
worth_changed:
  en: You gave {points} for {step} when it was worth {before}. It is now worth {now}. Your mark stands until you give another.
  de: Sie gaben {points} für {step}, als der Schritt {before} wert war. Jetzt ist er {now} wert. Ihre Bewertung bleibt, bis Sie eine neue geben.
checklist_changed:
  en: You gave {points} for {step} by a checklist that has changed since. Your mark stands until you give another.
  de: Sie gaben {points} für {step} nach einer Checkliste, die sich seither geändert hat. Ihre Bewertung bleibt, bis Sie eine neue geben.
