other_language:
  en: Deutsch
  de: English
date_format:
  en: "%Y-%m-%d"
  de: "%d.%m.%Y"
no_script:
  en: This page needs JavaScript.
  de: Diese Seite braucht JavaScript.
offline:
  en: No connection to the server.
  de: Keine Verbindung zum Server.
did_not_work:
  en: That did not work
  de: Das hat nicht geklappt
go_back:
  en: Back to the start
  de: Zurück zum Anfang
status_400:
  en: The server cannot use this request. Load the page again.
  de: Mit dieser Anfrage kann der Server nichts anfangen. Laden Sie die Seite neu.
status_403:
  en: This request did not come from a page of this server.
  de: Diese Anfrage kam nicht von einer Seite dieses Servers.
status_404:
  en: There is nothing at this link. Check it for a slip, or ask your teacher whether it was replaced.
  de: Unter diesem Link gibt es nichts. Prüfen Sie ihn auf Tippfehler, oder fragen Sie Ihre Lehrkraft, ob er ersetzt wurde.
status_413:
  en: This is too large. Answers may have 1 MB, a photo 8 MB, and a teacher's upload 200 MB.
  de: Das ist zu groß. Antworten dürfen 1 MB haben, ein Foto 8 MB und eine Datei der Lehrkraft 200 MB.
status_421:
  en: This server does not answer under this address. Behind a proxy, start it with --url.
  de: Unter dieser Adresse antwortet der Server nicht. Hinter einem Proxy starten Sie ihn mit --url.
status_429:
  en: Too many requests. Wait a few seconds.
  de: Zu viele Anfragen. Warten Sie einige Sekunden.
status_500:
  en: Something went wrong on the server. Tell your teacher, who can see the cause.
  de: Auf dem Server ist etwas schiefgegangen. Sagen Sie es Ihrer Lehrkraft; sie sieht die Ursache.
status_507:
  en: The server could not save this; its disk may be full. Tell your teacher.
  de: Der Server konnte das nicht speichern; vielleicht ist seine Festplatte voll. Sagen Sie es Ihrer Lehrkraft.
bad_url:
  en: “{typed}” is no address for --url. Write it as https://exams.example.org.
  de: „{typed}“ ist keine Adresse für --url. Schreiben Sie sie wie https://exams.example.org.
bad_time:
  en: “{typed}” is no time for --until. Write 11:30 for today, or "2027-03-01 11:30".
  de: „{typed}“ ist keine Zeit für --until. Schreiben Sie 11:30 für heute, oder "01.03.2027 11:30".
port_in_use:
  en: Port {port} is in use, perhaps by another grade serve. Stop that, or choose another with --port.
  de: Port {port} ist belegt, vielleicht von einem anderen grade serve. Beenden Sie es, oder wählen Sie mit --port einen anderen.
cannot_listen:
  en: "Cannot listen on {host}, port {port}: {cause}. Check --host and --port."
  de: "Der Server kann auf {host}, Port {port}, nicht starten: {cause}. Prüfen Sie --host und --port."
needs_folder:
  en: "--checks, --until, --exam, --roster and --scale need a class folder: grade serve DIR"
  de: "--checks, --until, --exam, --roster und --scale brauchen einen Klassenordner: grade serve ORDNER"
name_practice:
  en: Practice shows worked solutions. For other machines, name each exam that they may see with --practice EXAM.
  de: Beim Üben sieht man die Lösungen. Für andere Geräte nennen Sie jede erlaubte Prüfung mit --practice EXAM.
practice_is_test:
  en: "{exam} is this class's test, and practice would show its solution. Leave it out of --practice."
  de: "{exam} ist die Arbeit dieser Klasse, und beim Üben sähe man ihre Lösung. Lassen Sie sie bei --practice weg."
open_teachers:
  en: "Open your page with this link, and keep it to yourself:"
  de: "Öffnen Sie Ihre Seite mit diesem Link, und behalten Sie ihn für sich:"
open_practice:
  en: "Open this in a browser to practise:"
  de: "Öffnen Sie dies zum Üben im Browser:"
serving:
  en: "Students with a link: {count}. Checks for each: {checks}."
  de: "Personen mit Link: {count}. Erlaubtes Prüfen: {checks}-mal."
no_seats:
  en: No student has a link. For links, use a folder from grade generate, or start with --exam and --roster.
  de: Niemand hat einen Link. Für Links nehmen Sie einen Ordner von grade generate, oder starten Sie mit --exam und --roster.
no_deadline:
  en: There is no deadline.
  de: Es gibt keine Frist.
deadline_is:
  en: The deadline is {time}.
  de: "Die Frist endet: {time}."
deadline_passed:
  en: The deadline, {time}, has passed.
  de: Die Frist, {time}, ist abgelaufen.
no_tls:
  en: Others can reach this server without TLS (https). Whoever can listen in on the network can read links and answers. Use a network that you trust, or a proxy with TLS.
  de: Andere erreichen diesen Server ohne TLS (https). Wer im Netz mithören kann, kann Links und Antworten lesen. Nutzen Sie ein vertrauenswürdiges Netz oder einen Proxy mit TLS.
only_here:
  en: These links work on this machine only. To let other devices in, start with --host 0.0.0.0.
  de: Diese Links gehen nur auf diesem Rechner. Für andere Geräte starten Sie mit --host 0.0.0.0.
how_to_stop:
  en: Ctrl-C stops the server.
  de: Strg-C beendet den Server.
at_alone:
  en: With --at the server decides all but --json, --all and --lang.
  de: Mit --at bestimmt der Server alles außer --json, --all und --lang.
bad_link:
  en: --at takes your personal link, which starts with http:// or https://.
  de: --at braucht Ihren persönlichen Link, der mit http:// oder https:// beginnt.
one_file:
  en: With --at, name one answer file. With --hand-in you may add JPEG or PNG photos.
  de: Nennen Sie mit --at eine Antwortdatei. Mit --hand-in dürfen JPEG- oder PNG-Fotos dazukommen.
unreachable:
  en: The server does not answer ({cause}). Nothing is confirmed; try again.
  de: Der Server antwortet nicht ({cause}). Nichts ist bestätigt; versuchen Sie es noch einmal.
stranger:
  en: The reply (status {status}) is not from grade serve. Nothing is confirmed; check your link.
  de: Die Antwort (Status {status}) stammt nicht von grade serve. Nichts ist bestätigt; prüfen Sie Ihren Link.
server_says:
  en: "{text}"
  de: "{text}"
not_offered:
  en: “{exam}” is not offered for practice here. For a test, use your personal link.
  de: „{exam}“ wird hier nicht zum Üben angeboten. Für eine Arbeit nehmen Sie Ihren persönlichen Link.
counts_for:
  en: The file names {typed}. It counts for {student}, whose link this is.
  de: Die Datei nennt {typed}. Sie zählt für {student}, denn es ist der Link dieser Person.
checks_left_at:
  en: "Checks left: {count}. This is not handed in; add --hand-in for that."
  de: Sie können noch {count}-mal prüfen. Abgegeben ist damit nichts; dafür gibt es --hand-in.
receipt_line:
  en: "Handed in for {student} at {time}. Photos: {photos}. Receipt: {code}"
  de: "Abgegeben für {student}, {time}. Fotos: {photos}. Quittung: {code}"
unreadable_step:
  en: "{step} cannot be read, and may earn nothing: {why}"
  de: "{step} ist nicht lesbar und bringt vielleicht keine Punkte: {why}"
practise:
  en: Practise
  de: Üben
practise_explained:
  en: Pick an exam. Check your answers as often as you like; nothing is handed in.
  de: Wählen Sie eine Prüfung. Prüfen Sie Ihre Antworten, sooft Sie wollen; nichts wird abgegeben.
fresh_each_time:
  en: fresh numbers each time
  de: jedes Mal neue Zahlen
need_link:
  en: Open your personal link
  de: Öffnen Sie Ihren persönlichen Link
need_link_explained:
  en: Scan the code on your slip, or type the link below it.
  de: Scannen Sie den Code auf Ihrem Zettel, oder tippen Sie den Link darunter ab.
all_exams:
  en: All exams
  de: Alle Prüfungen
how_to_practise:
  en: Write each answer with its unit, such as 12.5 kN or M / r = 12.5 kN. To come back to these numbers, keep this page's address.
  de: Schreiben Sie jede Antwort mit Einheit, etwa 12,5 kN oder M / r = 12,5 kN. Mit der Adresse dieser Seite kommen Sie zu diesen Zahlen zurück.
fresh_numbers:
  en: Fresh numbers
  de: Neue Zahlen
guided:
  en: Show the steps on the way
  de: Zwischenschritte zeigen
unguided:
  en: Hide the steps on the way
  de: Zwischenschritte verbergen
worked_solution:
  en: Worked solution (PDF)
  de: Musterlösung (PDF)
how_to_fill:
  en: Write each answer with its unit, such as 12.5 kN or M / r = 12.5 kN. Below it you see how it is read, which says nothing about whether it is right. All is saved as you type, and counts once you hand in.
  de: Schreiben Sie jede Antwort mit Einheit, etwa 12,5 kN oder M / r = 12,5 kN. Darunter sehen Sie, wie sie gelesen wird; ob sie richtig ist, sagt das nicht. Alles wird beim Tippen gespeichert und zählt, sobald Sie abgeben.
read_as:
  en: "Read as:"
  de: "Gelesen als:"
unreadable:
  en: "Cannot be read:"
  de: "Nicht lesbar:"
saving:
  en: Saving …
  de: Wird gespeichert …
saved:
  en: Saved.
  de: Gespeichert.
brief_draft:
  en: Saved, not handed in.
  de: Gespeichert, nicht abgegeben.
brief_handed_in:
  en: Handed in.
  de: Abgegeben.
kept_here:
  en: What you type is kept on this device, and sent as soon as possible.
  de: Ihre Eingaben bleiben auf diesem Gerät und werden so bald wie möglich gesendet.
in_browser:
  en: Kept in this browser.
  de: Bleibt in diesem Browser.
not_saved:
  en: The last changes are not saved.
  de: Die letzten Änderungen sind nicht gespeichert.
overtaken:
  en: "This field was changed elsewhere meanwhile. Here you had typed:"
  de: "Dieses Feld wurde inzwischen woanders geändert. Hier hatten Sie getippt:"
use_it:
  en: Use this
  de: Das übernehmen
time_left:
  en: "{minutes} min left"
  de: noch {minutes} min
result:
  en: Result
  de: Ergebnis
back_to_answers:
  en: Back
  de: Zurück
receipt:
  en: Receipt
  de: Quittung
more_photos:
  en: Photos of your working
  de: Fotos Ihres Rechenwegs
from_a_file:
  en: Work in a file instead
  de: Lieber in einer Datei arbeiten
from_a_file_explained:
  en: "With stepgrade installed, and this page's address as LINK:"
  de: "Mit installiertem stepgrade und der Adresse dieser Seite als LINK:"
my_file:
  en: mine.yaml
  de: meine.yaml
blank_file:
  en: Blank answer file with your numbers
  de: Leere Antwortdatei mit Ihren Zahlen
add_photo:
  en: Add a photo
  de: Foto hinzufügen
sending:
  en: Sending …
  de: Wird gesendet …
photo_added:
  en: Added.
  de: Hinzugefügt.
your_photo:
  en: Your photo
  de: Ihr Foto
remove_photo:
  en: Remove
  de: Entfernen
check:
  en: Check
  de: Prüfen
check_left:
  en: Check ({count})
  de: Prüfen ({count})
check_now:
  en: Check now?
  de: Jetzt prüfen?
check_explained:
  en: You see what each answer earns. This uses one check, unless you have checked just these answers before. It hands nothing in.
  de: Sie sehen, was jede Antwort einbringt. Das verbraucht einen Versuch, außer Sie haben genau diese Antworten schon geprüft. Abgegeben wird dabei nichts.
hand_in:
  en: Hand in
  de: Abgeben
hand_in_now:
  en: Hand in now?
  de: Jetzt abgeben?
count_unreadable:
  en: "Answers that cannot be read: {count}. They may earn nothing."
  de: "Nicht lesbare Antworten: {count}. Sie bringen vielleicht keine Punkte."
may_hand_in_again:
  en: While there is time, you can change your answers and hand in again. The last hand-in counts.
  de: Solange Zeit ist, können Sie Ihre Antworten ändern und erneut abgeben. Die letzte Abgabe zählt.
not_yet:
  en: Not yet
  de: Noch nicht
handed_in:
  en: Handed in
  de: Abgegeben
collected_title:
  en: Collected by your teacher
  de: Von Ihrer Lehrkraft eingesammelt
handed_in_at:
  en: You handed in at {time}.
  de: "Sie haben abgegeben: {time}."
changed_since:
  en: You handed in at {time}. What you have changed since does not count until you hand in again.
  de: "Sie haben abgegeben: {time}. Spätere Änderungen zählen erst, wenn Sie erneut abgeben."
exam:
  en: Exam
  de: Prüfung
time:
  en: Time
  de: Zeit
marks_appear_here:
  en: Your marks will appear at your link once your teacher releases them.
  de: Ihre Punkte erscheinen unter Ihrem Link, sobald Ihre Lehrkraft sie freigibt.
back_to_paper:
  en: Back to your paper
  de: Zurück zu Ihrer Arbeit
what_was_handed_in:
  en: What you handed in
  de: Das haben Sie abgegeben
your_marks:
  en: Your marks
  de: Ihre Punkte
no_marks_yet:
  en: There are no marks for you here yet. Ask your teacher.
  de: Für Sie liegen hier noch keine Punkte vor. Fragen Sie Ihre Lehrkraft.
the_questions:
  en: The questions, with your numbers
  de: Die Aufgaben mit Ihren Zahlen
nav_class:
  en: Class
  de: Klasse
nav_mark:
  en: Mark
  de: Korrigieren
nav_type_in:
  en: Type in
  de: Eintippen
nav_marks:
  en: Marks
  de: Noten
undo:
  en: Undo
  de: Rückgängig
undone:
  en: "Undone: {what}"
  de: "Rückgängig gemacht: {what}"
last_good:
  en: An edited file cannot be used, so the last good version stays in use.
  de: Eine geänderte Datei ist fehlerhaft, daher gilt weiter die letzte gute Fassung.
have_handed_in:
  en: "{done} of {count} have handed in"
  de: "{done} von {count} haben abgegeben"
left_behind:
  en: "Students whose time ran out with a draft that was not handed in: {count}."
  de: "Personen, deren Zeit mit einem nicht abgegebenen Entwurf ablief: {count}."
collect_all:
  en: Collect these drafts
  de: Diese Entwürfe einsammeln
collect:
  en: Collect the draft
  de: Entwurf einsammeln
collect_question:
  en: Let the draft count as it is now? It takes the place of an earlier hand-in through this link.
  de: Soll der Entwurf so zählen, wie er jetzt ist? Er ersetzt eine frühere Abgabe über diesen Link.
collected:
  en: "Drafts collected: {count}."
  de: "Entwürfe eingesammelt: {count}."
standing:
  en: Status
  de: Stand
checks:
  en: Checks
  de: Geprüft
has_handed_in:
  en: handed in {time}
  de: abgegeben {time}
was_collected:
  en: collected {time}
  de: eingesammelt {time}
draft_is_newer:
  en: changed since
  de: seither geändert
is_working:
  en: working, {count} filled in
  de: arbeitet, {count} ausgefüllt
draft_only:
  en: not handed in, {count} filled in
  de: nicht abgegeben, {count} ausgefüllt
nothing_yet:
  en: nothing yet
  de: noch nichts
was_typed:
  en: typed in
  de: eingetippt
is_being_typed:
  en: begun, not entered
  de: begonnen, nicht übernommen
came_as_file:
  en: came another way
  de: kam auf anderem Weg
is_absent:
  en: absent
  de: abwesend
is_excused:
  en: excused
  de: entschuldigt
is_present:
  en: present
  de: anwesend
has_until:
  en: has until {time}
  de: hat Zeit bis {time}
the_test:
  en: The test
  de: Die Arbeit
print_slips:
  en: Print the slips with the links
  de: Zettel mit den Links drucken
print_slip:
  en: Print this slip
  de: Diesen Zettel drucken
close:
  en: Close the test
  de: Arbeit beenden
close_question:
  en: Close the test? After that only students with extra time can type or hand in.
  de: Arbeit beenden? Danach kann nur noch tippen oder abgeben, wer mehr Zeit hat.
reopen:
  en: Open it again
  de: Wieder öffnen
release:
  en: Release the marks
  de: Noten freigeben
release_question:
  en: Show each student their marks and your comments? This also closes the test for all but those with extra time.
  de: Allen ihre Punkte und Ihre Kommentare zeigen? Das beendet auch die Arbeit, außer für die mit Zusatzzeit.
withdraw:
  en: Hide the marks again
  de: Noten wieder verbergen
now_open:
  en: The test is open until its deadline, if it has one.
  de: Die Arbeit ist offen, bis zu ihrer Frist, falls sie eine hat.
now_closed:
  en: The test is closed.
  de: Die Arbeit ist beendet.
now_released:
  en: "The marks are released: students see theirs at their links, and any change at once."
  de: "Die Noten sind freigegeben: Alle sehen ihre unter ihrem Link, und jede Änderung sofort."
not_released:
  en: Students cannot see their marks yet.
  de: Die Klasse sieht ihre Noten noch nicht.
for_students:
  en: For the students
  de: Für die Klasse
count_open:
  en: "Papers without a final mark: {count}."
  de: "Arbeiten ohne endgültige Note: {count}."
count_drafts:
  en: "Drafts that hold more than was handed in: {count}. See Class and Type in."
  de: "Entwürfe, in denen mehr steht, als abgegeben wurde: {count}. Siehe Klasse und Eintippen."
add_papers:
  en: Add papers
  de: Arbeiten hinzufügen
add_papers_explained:
  en: Drop a zip, a spreadsheet or answer files on this page.
  de: Ziehen Sie ein ZIP, eine Tabelle oder Antwortdateien auf diese Seite.
choose_files:
  en: Choose files
  de: Dateien wählen
uploaded:
  en: "Papers added: {count}."
  de: "Arbeiten hinzugefügt: {count}."
your_link:
  en: Your own link
  de: Ihr eigener Link
your_link_explained:
  en: Whoever sees this page's address can change marks. Keep it off the projector, and replace it if it was seen.
  de: Wer die Adresse dieser Seite sieht, kann Noten ändern. Zeigen Sie sie nicht am Beamer, und ersetzen Sie sie, falls sie jemand gesehen hat.
replace_own_link:
  en: Replace my link
  de: Meinen Link ersetzen
own_link_replaced:
  en: This page's address is your new link.
  de: Die Adresse dieser Seite ist Ihr neuer Link.
link:
  en: Link
  de: Link
replace_link:
  en: Replace the link
  de: Link ersetzen
replace_question:
  en: Replace the link? The old one stops working at once. All work is kept.
  de: Link ersetzen? Der alte geht sofort nicht mehr. Alle Eingaben bleiben erhalten.
link_replaced:
  en: The link is replaced. Give the student the new one.
  de: Der Link ist ersetzt. Geben Sie den neuen weiter.
slips:
  en: Slips
  de: Zettel
slips_explained:
  en: Cut them apart, and give each student their own. The links last across restarts, as long as this machine keeps its address.
  de: Schneiden Sie sie auseinander, und geben Sie jeder Person ihren. Die Links gelten auch nach einem Neustart, solange dieser Rechner seine Adresse behält.
print:
  en: Print
  de: Drucken
keep_secret:
  en: Scan it, and show it to nobody.
  de: Scannen, und niemandem zeigen.
more_time:
  en: More time
  de: Mehr Zeit
time_is_over:
  en: The time is over.
  de: Die Zeit ist um.
minutes:
  en: Minutes beyond the class's deadline, or from now if that has passed. 0 takes them back.
  de: Minuten über die Frist der Klasse hinaus, oder ab jetzt, wenn sie vorbei ist. 0 nimmt sie zurück.
give_time:
  en: Give this time
  de: Diese Zeit geben
bad_minutes:
  en: Type a whole number of minutes, up to {most}.
  de: Tippen Sie eine ganze Zahl von Minuten, bis {most}.
paper:
  en: Paper
  de: Arbeit
type_paper:
  en: Type in from paper
  de: Vom Papier eintippen
attendance:
  en: Absent or excused
  de: Abwesend oder entschuldigt
note_absent:
  en: Was absent
  de: War abwesend
note_excused:
  en: Is excused
  de: Ist entschuldigt
note_present:
  en: Was present after all
  de: War doch anwesend
about:
  en: "{student}: {what}."
  de: "{student}: {what}."
mark_title:
  en: Mark question by question
  de: Frage für Frage korrigieren
no_papers:
  en: No paper has been handed in yet.
  de: Noch wurde keine Arbeit abgegeben.
start_marking:
  en: Mark what is pending
  de: Offenes korrigieren
nothing_pending:
  en: No answer waits for you.
  de: Keine Antwort wartet auf Sie.
to_marks:
  en: On to the marks
  de: Weiter zu den Noten
question:
  en: Question
  de: Frage
count_pending:
  en: "{count} pending"
  de: "{count} offen"
count_groups:
  en: "shared mistakes: {count}"
  de: "gemeinsame Fehler: {count}"
count_lost:
  en: "{count} with lost points"
  de: "{count} mit Abzug"
no_answer:
  en: Nothing is written.
  de: Es steht nichts da.
photo_of:
  en: Photo by {student}
  de: Foto von {student}
attachments:
  en: Attached
  de: Anhänge
other_answers:
  en: This student's answers around it
  de: Die Antworten dieser Person drumherum
points_for:
  en: Points for {student}
  de: Punkte für {student}
checklist:
  en: Checklist
  de: Checkliste
points_up_to:
  en: Points, up to {most}
  de: Punkte, bis {most}
share_all:
  en: All
  de: Alle
share_half:
  en: Half
  de: Halb
share_none:
  en: None
  de: Keine
comment:
  en: Comment, which the student sees
  de: Kommentar, den die Person sieht
also_alike:
  en: Also for the others who wrote the same ({count})
  de: Auch für die anderen mit derselben Antwort ({count})
save_and_next:
  en: Save, and next
  de: Speichern, weiter
previous:
  en: Back
  de: Zurück
skip:
  en: Skip
  de: Überspringen
give_group:
  en: Give these points to the whole group
  de: Diese Punkte der ganzen Gruppe geben
take_group_back:
  en: Take the group's points back
  de: Punkte der Gruppe zurücknehmen
group_given:
  en: The group gets {points}, late papers too. Marks that you gave singly stay.
  de: Die Gruppe erhält {points}, auch späte Arbeiten. Einzeln vergebene Punkte bleiben.
group_taken_back:
  en: The group's points are taken back.
  de: Die Punkte der Gruppe sind zurückgenommen.
pile_group:
  en: The same mistake
  de: Derselbe Fehler
pile_alike:
  en: The same answer
  de: Dieselbe Antwort
given:
  en: "{student}, {step}: {points} saved."
  de: "{student}, {step}: {points} gespeichert."
given_to_several:
  en: "{student} and {count} more, {step}: {points} saved."
  de: "{student} und {count} weitere, {step}: {points} gespeichert."
meant_as:
  en: It was meant otherwise
  de: Es war anders gemeint
meant_explained:
  en: Mark it as if it said this. Later steps follow. Leave it empty to take that back.
  de: So bewerten, als stünde dies da. Spätere Schritte folgen. Leer lassen nimmt das zurück.
mark_so:
  en: Mark it so
  de: So bewerten
now_read_as:
  en: "{student}, {step}: read as {text}."
  de: "{student}, {step}: gelesen als {text}."
read_as_typed:
  en: "{student}, {step}: read as it was typed."
  de: "{student}, {step}: gelesen wie getippt."
paper_gone:
  en: This paper has been replaced or set aside meanwhile, so nothing was decided. Look at it afresh.
  de: Diese Arbeit wurde inzwischen ersetzt oder beiseitegelegt, daher wurde nichts entschieden. Sehen Sie sie neu an.
is_set_aside:
  en: This hand-in does not count.
  de: Diese Abgabe zählt nicht.
set_aside:
  en: Hand-ins that do not count
  de: Abgaben, die nicht zählen
does_it_count:
  en: Whose it is, and whether it counts
  de: Wem sie gehört und ob sie zählt
other_handin:
  en: "Also handed in: {file}"
  de: "Außerdem abgegeben: {file}"
let_stand:
  en: "I have seen it: let it stand"
  de: "Gesehen: so gelten lassen"
this_counts:
  en: This one counts
  de: Diese zählt
leave_out:
  en: Leave it out
  de: Nicht werten
belongs_to:
  en: "It belongs to another student:"
  de: "Sie gehört einer anderen Person:"
assign:
  en: Give it to them
  de: Ihr zuordnen
bonus:
  en: Bonus
  de: Bonus
bonus_points:
  en: Bonus points; 0 takes them back
  de: Bonuspunkte; 0 nimmt sie zurück
give_bonus:
  en: Give the bonus
  de: Bonus geben
change_a_mark:
  en: Change a step's points
  de: Punkte eines Schritts ändern
ruled_seen:
  en: the paper stands
  de: die Arbeit gilt
ruled_counts:
  en: this hand-in counts
  de: diese Abgabe zählt
ruled_left_out:
  en: this hand-in is left out
  de: diese Abgabe wird nicht gewertet
ruled_owner:
  en: the paper now belongs to {owner}
  de: die Arbeit gehört jetzt {owner}
ruled_bonus:
  en: bonus {points}
  de: Bonus {points}
needs_decision:
  en: needs your decision
  de: braucht Ihre Entscheidung
downloads:
  en: Report and files
  de: Bericht und Dateien
file_workbook:
  en: Gradebook for Excel
  de: Notenliste für Excel
file_table:
  en: Gradebook as CSV
  de: Notenliste als CSV
file_to_print:
  en: All feedback, to print
  de: Alle Rückmeldungen zum Drucken
file_singly:
  en: A PDF for each student
  de: Ein PDF für jede Person
file_moodle:
  en: Grades for Moodle
  de: Bewertungen für Moodle
file_moodle_zip:
  en: Feedback for Moodle
  de: Feedback für Moodle
file_canvas:
  en: Grades for Canvas
  de: Bewertungen für Canvas
file_empty:
  en: "There is nothing for {file} yet: only papers with a final mark go into it."
  de: "Für {file} gibt es noch nichts: Nur Arbeiten mit endgültiger Note kommen hinein."
type_title:
  en: Type in a test on paper
  de: Eine Arbeit vom Papier eintippen
type_explained:
  en: Pick the first student. Sketches and texts are then marked under Mark.
  de: Wählen Sie die erste Person. Skizzen und Texte bewerten Sie danach unter Korrigieren.
how_to_type:
  en: Type each answer as it stands on the paper, with its unit. Enter goes to the next field, and Ctrl+Enter to the next student.
  de: Tippen Sie jede Antwort so, wie sie dasteht, mit Einheit. Enter führt zum nächsten Feld, Strg+Enter zur nächsten Person.
has_own_paper:
  en: This student has also handed in through their link. You will be asked which of the two counts.
  de: Diese Person hat auch über ihren Link abgegeben. Sie werden gefragt, welche der beiden Arbeiten zählt.
typed_at:
  en: Entered at {time}.
  de: "Übernommen: {time}."
typed_changed:
  en: Entered at {time}. Your changes since count once you enter it again.
  de: "Übernommen: {time}. Spätere Änderungen zählen, sobald Sie sie erneut übernehmen."
enter_and_next:
  en: Enter, and next
  de: Übernehmen, weiter
entered:
  en: "{student} is entered."
  de: "{student} ist übernommen."
working:
  en: Working
  de: Rechenweg
needs_at:
  en: --hand-in needs --at LINK.
  de: --hand-in braucht --at LINK.
changed_too_late:
  en: You handed in at {time}. What you changed after that was not handed in.
  de: "Sie haben abgegeben: {time}. Spätere Änderungen wurden nicht abgegeben."
handed_in_file:
  en: You handed in a file at {time}. That counts, and not what this page shows.
  de: "Sie haben eine Datei abgegeben: {time}. Sie zählt, und nicht, was diese Seite zeigt."
replaces_file:
  en: This takes the place of the file that you handed in.
  de: Das ersetzt die Datei, die Sie abgegeben haben.
brief_file:
  en: A file is handed in.
  de: Eine Datei ist abgegeben.
brief_typed:
  en: Saved, not entered.
  de: Gespeichert, nicht übernommen.
photo_waits:
  en: The photo has not arrived. It is kept on this device, and sent as soon as possible.
  de: Das Foto ist nicht angekommen. Es bleibt auf diesem Gerät und wird so bald wie möglich gesendet.
drop_it:
  en: Discard
  de: Verwerfen
choose_first:
  en: First choose which of the two texts counts.
  de: Wählen Sie zuerst, welcher der beiden Texte gilt.
take_back:
  en: Take my mark back
  de: Meine Bewertung zurücknehmen
taken_back:
  en: "{student}, {step}: your mark is taken back."
  de: "{student}, {step}: Ihre Bewertung ist zurückgenommen."
left_as_it_was:
  en: "{student}, {step}: left as it was."
  de: "{student}, {step}: unverändert."
rubric_is:
  en: "Rubric in use: {file}"
  de: "Verwendetes Schema: {file}"
used_by_another:
  en: Somebody else has worked on it
  de: Jemand anderes hat damit gearbeitet
afresh_explained:
  en: This student gets a new link and an empty page. Each hand-in so far, and the draft, becomes a paper that you place under Marks.
  de: Es gibt einen neuen Link und eine leere Seite. Jede bisherige Abgabe und der Entwurf werden zu Arbeiten, die Sie unter Noten zuordnen.
start_afresh:
  en: Start afresh
  de: Neu beginnen
afresh_question:
  en: Replace the link and empty this student's page?
  de: Link ersetzen und die Seite leeren?
started_afresh:
  en: The page is empty, and has a new link. Print that slip anew.
  de: Die Seite ist leer und hat einen neuen Link. Drucken Sie den Zettel neu.
changed_in_vain:
  en: "These have a draft that is newer than their paper. A name leads to where you can collect it:"
  de: "Hier ist der Entwurf neuer als die Abgabe. Der Name führt zum Einsammeln:"
still_have_time:
  en: "Extra time runs on when you close the test or release the marks: {students}"
  de: "Zusatzzeit läuft weiter, wenn Sie die Arbeit beenden oder die Noten freigeben: {students}"
decide_here:
  en: Where a note names “grade review” or an option, a name above leads to the same decision.
  de: Wo ein Hinweis „grade review“ oder eine Option nennt, führt ein Name oben zur selben Entscheidung.
photos_missing:
  en: "Photos still on their way: {count}. Wait a moment."
  de: "Fotos, die noch unterwegs sind: {count}. Warten Sie einen Moment."
without_photos:
  en: Hand in without them
  de: Ohne sie abgeben
earlier_handins:
  en: Earlier hand-ins through this link
  de: Frühere Abgaben über diesen Link
recall:
  en: Bring it back as a paper of its own
  de: Als eigene Arbeit zurückholen
recalled:
  en: It is back. Say whose it is, or which one counts.
  de: Die Abgabe ist zurück. Sagen Sie, wem sie gehört oder welche zählt.
link_still_shows:
  en: The link of {student} still shows this work, and its author may know that link.
  de: Der Link von {student} zeigt diese Arbeit noch, und wer sie schrieb, kennt ihn vielleicht.
rubric_gives:
  en: The rubric gives {points}.
  de: Das Schema ergibt {points}.
