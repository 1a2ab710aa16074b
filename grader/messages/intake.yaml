older_version:
  en: "{student}: version {old} was passed over, since only the last one counts, version {last}."
  de: "{student}: Version {old} wurde übergangen, da nur die letzte zählt, Version {last}."
hidden_sheet:
  en: "{file}: the hidden sheet “{sheet}” was passed over."
  de: "{file}: Das ausgeblendete Blatt „{sheet}“ wurde übergangen."
doubtful_encoding:
  en: "“{word}” may be garbled: the file seems to be in a Mac or Turkish encoding, not Windows-1252. Save it as UTF-8 or XLSX."
  de: "„{word}“ ist womöglich verstümmelt: Die Datei scheint für Mac oder Türkisch kodiert zu sein, nicht in Windows-1252. Speichern Sie sie als UTF-8 oder XLSX."
formula_object:
  en: "This holds an equation, an embedded object or the Symbol font, which cannot be read safely. Type the answers into a text file."
  de: "Das enthält eine Formel, ein eingebettetes Objekt oder die Schrift Symbol, was sich nicht sicher lesen lässt. Übertragen Sie die Antworten in eine Textdatei."
form_page:
  en: "This is the page to fill in, not the answer file that it saves."
  de: "Das ist die Seite zum Ausfüllen, nicht die Antwortdatei, die sie speichert."
pictures_unread:
  en: "{file} holds pictures, which were not read. Look whether they show answers."
  de: "{file} enthält Bilder, die nicht gelesen wurden. Sehen Sie nach, ob sie Antworten zeigen."
quiz_export:
  en: "This is a quiz's export, whose columns do not say what was asked. Replace each heading such as “Response 1” by its step's id."
  de: "Das ist der Export eines Tests, dessen Spalten die Frage nicht nennen. Ersetzen Sie jede Überschrift wie „Antwort 1“ durch die Kennung des Schritts."
empty_rows:
  en: "{file}: rows with no answer and no points count as not handed in ({count}), such as {names}"
  de: "{file}: Zeilen ohne Antwort und ohne Punkte gelten als nicht abgegeben ({count}), etwa {names}"
nothing_entered:
  en: "No row holds an answer or points yet."
  de: "Noch keine Zeile enthält eine Antwort oder Punkte."
bad_points:
  en: "“{typed}” cannot be the points for {step}. Type a number from 0 to {most}."
  de: "„{typed}“ können nicht die Punkte für {step} sein. Geben Sie eine Zahl von 0 bis {most} ein."
points_twice:
  en: "Two columns give different points for {step}. Empty one of them."
  de: "Zwei Spalten geben verschiedene Punkte für {step}. Leeren Sie eine davon."
points_taken:
  en: "{file}: the points typed in this sheet were taken as your own marks ({count})."
  de: "{file}: Die in dieser Tabelle eingetragenen Punkte wurden als Ihre eigene Bewertung übernommen ({count})."
points_not_taken:
  en: "{file}: no points were taken from this sheet, as a student may have typed them. They count only in a sheet that you name by itself and that comes from no form or platform."
  de: "{file}: Aus dieser Tabelle wurden keine Punkte übernommen, da sie von Lernenden stammen können. Sie zählen nur in einer Tabelle, die Sie einzeln angeben und die aus keinem Formular und keiner Plattform stammt."
entry_columns:
  en: "Name, ID, Variant, Exam"
  de: "Name, ID, Variante, Prüfung"
points_column:
  en: "{step} points (max. {most})"
  de: "{step} Punkte (max. {most})"
entry_sheet_written:
  en: "For a test on paper, type the answers into {file}."
  de: "Bei einer Prüfung auf Papier tragen Sie die Antworten in {file} ein."
entry_sheet_kept:
  en: "{file} was left as it is. Add a row there for anyone who is new."
  de: "{file} blieb unverändert. Ergänzen Sie dort eine Zeile für alle, die neu sind."
