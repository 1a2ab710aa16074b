did_you_mean:
  en: "Did you mean “{name}”?"
  de: "Meinten Sie „{name}“?"
no_such_file:
  en: "There is no such file or folder. Check the name."
  de: "Diese Datei oder diesen Ordner gibt es nicht. Prüfen Sie den Namen."
not_a_file:
  en: "This is not an ordinary file."
  de: "Das ist keine gewöhnliche Datei."
cannot_read:
  en: "The file cannot be read ({cause})."
  de: "Die Datei lässt sich nicht lesen ({cause})."
cannot_write:
  en: "The file cannot be written ({cause}). Close it if it is open, or choose another folder."
  de: "Die Datei lässt sich nicht schreiben ({cause}). Schließen Sie sie, falls sie offen ist, oder wählen Sie einen anderen Ordner."
too_large:
  en: "The file is larger than the limit of {megabytes} MB. Check that it is the right one."
  de: "Die Datei ist größer als die Grenze von {megabytes} MB. Prüfen Sie, ob es die richtige ist."
too_many_lines:
  en: "The file has more than the limit of {limit} lines. Check that it is the right one."
  de: "Die Datei hat mehr als die erlaubten {limit} Zeilen. Prüfen Sie, ob es die richtige ist."
not_text:
  en: "This is not a text file. Save it as plain text, not as a Word, PDF or picture file."
  de: "Das ist keine Textdatei. Speichern Sie sie als reinen Text, nicht als Word-, PDF- oder Bilddatei."
bad_encoding:
  en: "The characters here are neither UTF-8, UTF-16 nor Windows-1252. Save the file as UTF-8."
  de: "Die Zeichen hier sind weder UTF-8 noch UTF-16 noch Windows-1252. Speichern Sie die Datei als UTF-8."
control_character:
  en: "There is an invisible control character near here. Type the line again."
  de: "Hier in der Nähe steht ein unsichtbares Steuerzeichen. Tippen Sie die Zeile neu."
yaml_syntax:
  en: "This line is not valid YAML. {mend}"
  de: "Diese Zeile ist kein gültiges YAML. {mend}"
mend_tabs:
  en: "Indent with blanks, not with tabs."
  de: "Rücken Sie mit Leerzeichen ein, nicht mit Tabulatoren."
mend_colon:
  en: "Check its indentation, and put text that holds a colon in \"quotes\"."
  de: "Prüfen Sie die Einrückung, und setzen Sie Text mit Doppelpunkt in \"Anführungszeichen\"."
mend_unclosed:
  en: "Close the quote or bracket that opens here, or add the missing colon."
  de: "Schließen Sie das Anführungszeichen oder die Klammer, die hier beginnt, oder ergänzen Sie den Doppelpunkt."
mend_indent:
  en: "Line it up with its neighbours, and put text that starts with a sign in \"quotes\"."
  de: "Rücken Sie sie wie ihre Nachbarn ein, und setzen Sie Text, der mit einem Zeichen beginnt, in \"Anführungszeichen\"."
yaml_tag:
  en: "A value starts with “!”. Put it in \"quotes\"."
  de: "Ein Wert beginnt mit „!“. Setzen Sie ihn in \"Anführungszeichen\"."
unknown_alias:
  en: "“*{name}” refers to nothing above it. Put text that starts with * in \"quotes\"."
  de: "„*{name}“ verweist auf nichts weiter oben. Setzen Sie Text, der mit * beginnt, in \"Anführungszeichen\"."
second_document:
  en: "A second document starts here. Remove the line of dashes, or make it a file of its own."
  de: "Hier beginnt ein zweites Dokument. Entfernen Sie die Strichzeile, oder machen Sie eine eigene Datei daraus."
too_deep:
  en: "The file is nested more than the limit of {limit} levels deep."
  de: "Die Datei ist tiefer als die erlaubten {limit} Ebenen geschachtelt."
too_many_aliases:
  en: "The file has more than the limit of {limit} aliases. Write the values out."
  de: "Die Datei hat mehr als die erlaubten {limit} Aliase. Schreiben Sie die Werte aus."
too_many_nodes:
  en: "With its aliases written out, the file has more than the limit of {limit} values."
  de: "Mit ausgeschriebenen Aliasen hat die Datei mehr als die erlaubten {limit} Werte."
key_not_text:
  en: "A key must be plain text. Put text that starts with {{ or [ in \"quotes\"."
  de: "Ein Schlüssel muss einfacher Text sein. Setzen Sie Text, der mit {{ oder [ beginnt, in \"Anführungszeichen\"."
duplicate_key:
  en: "“{key}” already stands on line {line}. Remove or rename one of the two."
  de: "„{key}“ steht schon in Zeile {line}. Entfernen Sie eines von beiden, oder benennen Sie es um."
split_comma:
  en: "Inside brackets the comma splits “{text}” in two. Write a decimal point, or a blank after a separating comma."
  de: "In Klammern trennt das Komma „{text}“ in zwei Teile. Schreiben Sie einen Dezimalpunkt, oder ein Leerzeichen nach einem trennenden Komma."
unknown_key:
  en: "“{key}” is not a key here. {hint}"
  de: "„{key}“ ist hier kein Schlüssel. {hint}"
known_keys:
  en: "The keys here are: {known}."
  de: "Hier gibt es: {known}."
missing_key:
  en: "“{key}:” is missing here. Add it."
  de: "Hier fehlt „{key}:“. Ergänzen Sie es."
missing_format:
  en: "“{key}:” is missing. Start the file with “format: 1”."
  de: "„{key}:“ fehlt. Beginnen Sie die Datei mit „format: 1“."
unknown_format:
  en: "This stepgrade reads format {known}, not “{typed}”. Correct the number, or update stepgrade."
  de: "Dieses stepgrade liest Format {known}, nicht „{typed}“. Berichtigen Sie die Zahl, oder aktualisieren Sie stepgrade."
not_a_mapping:
  en: "The file must consist of “key: value” lines, starting with “format: 1”."
  de: "Die Datei muss aus Zeilen der Form „Schlüssel: Wert“ bestehen und mit „format: 1“ beginnen."
wants_keys:
  en: "“{key}” needs indented “key: value” lines below it."
  de: "Unter „{key}“ gehören eingerückte Zeilen der Form „Schlüssel: Wert“."
wants_list:
  en: "“{key}” needs a list, such as [a, b]."
  de: "„{key}“ braucht eine Liste wie [a, b]."
wants_text:
  en: "“{key}” needs a single value. Put text that starts with a bracket or holds a colon in \"quotes\"."
  de: "„{key}“ braucht einen einzelnen Wert. Setzen Sie Text mit Doppelpunkt oder Klammer am Anfang in \"Anführungszeichen\"."
wants_one_of:
  en: "“{key}” cannot be “{typed}”. Write one of: {known}."
  de: "„{key}“ kann nicht „{typed}“ sein. Möglich sind: {known}."
wants_number:
  en: "“{typed}” is not a number of zero or more. Write one such as 2 or 1.5."
  de: "„{typed}“ ist keine Zahl ab null. Schreiben Sie etwa 2 oder 1.5."
wants_whole_number:
  en: "“{typed}” is not a whole number from 1 to 99."
  de: "„{typed}“ ist keine ganze Zahl von 1 bis 99."
wants_share:
  en: "“{typed}” is more than the whole. Write a share such as 50 %."
  de: "„{typed}“ ist mehr als das Ganze. Schreiben Sie einen Anteil wie 50 %."
wants_yes_or_no:
  en: "Write yes or no, not “{typed}”."
  de: "Schreiben Sie yes oder no, nicht „{typed}“."
wants_languages:
  en: "Write a text here, or one for “en:” and one for “de:”."
  de: "Schreiben Sie hier einen Text, oder je einen unter „en:“ und „de:“."
unknown_language:
  en: "“{key}” is not a language; use en and de. Inside {{…}}, put text that holds a comma in \"quotes\"."
  de: "„{key}“ ist keine Sprache; möglich sind en und de. Setzen Sie in {{…}} Text mit Komma in \"Anführungszeichen\"."
in_no_course:
  en: "This file belongs to no course. A course has the folders exams and rubrics side by side."
  de: "Diese Datei gehört zu keinem Kurs. In einem Kurs liegen die Ordner exams und rubrics nebeneinander."
not_a_course:
  en: "This is not a course: it needs the folders exams and rubrics. “grade init” starts one."
  de: "Das ist kein Kurs: Es fehlen die Ordner exams und rubrics. „grade init“ legt einen an."
empty:
  en: "The file is empty. “grade new EXAM” prints one to fill in."
  de: "Die Datei ist leer. „grade new PRÜFUNG“ gibt eine zum Ausfüllen aus."
not_a_submission:
  en: "This is not an answer file: it has no “exam:” and no “answers:”. “grade new EXAM” prints one to fill in."
  de: "Das ist keine Antwortdatei: „exam:“ und „answers:“ fehlen. „grade new PRÜFUNG“ gibt eine zum Ausfüllen aus."
answers_not_listed:
  en: "Write each answer on a line of its own below “{key}:”, such as “F: 12 kN”."
  de: "Schreiben Sie jede Antwort in eine eigene Zeile unter „{key}:“, etwa „F: 12 kN“."
unknown_decimal:
  en: "“{typed}” is no decimal mark. Write “decimal: comma” or “decimal: point”."
  de: "„{typed}“ ist kein Dezimalzeichen. Schreiben Sie „decimal: comma“ oder „decimal: point“."
no_exam_named:
  en: "The file does not name its exam. Add a line such as “exam: {example}”, or use --exam."
  de: "Die Datei nennt ihre Prüfung nicht. Ergänzen Sie eine Zeile wie „exam: {example}“, oder verwenden Sie --exam."
unknown_exam:
  en: "There is no exam “{exam}”. {hint}"
  de: "Es gibt keine Prüfung „{exam}“. {hint}"
see_list:
  en: "“grade list” shows the exams; --course names another course."
  de: "„grade list“ zeigt die Prüfungen; --course nennt einen anderen Kurs."
teachers_file:
  en: "With its “{key}:” this is one of a teacher's files, not an answer file. It was not used."
  de: "Mit „{key}:“ ist das eine Datei der Lehrkraft, keine Antwortdatei. Sie wurde nicht verwendet."
bad_sheet:
  en: "This cannot be read as a spreadsheet. Save it again as XLSX, ODS or CSV."
  de: "Das lässt sich nicht als Tabelle lesen. Speichern Sie es erneut als XLSX, ODS oder CSV."
sheet_too_large:
  en: "The sheet spans more than the limit of {limit} cells. Delete what stands far outside the table."
  de: "Das Blatt reicht über mehr als die erlaubten {limit} Zellen. Löschen Sie, was weit außerhalb der Tabelle steht."
bad_csv:
  en: "A quotation mark that opens in this row is never closed, or a cell is too long. Mend the row."
  de: "Ein Anführungszeichen in dieser Zeile wird nie geschlossen, oder eine Zelle ist zu lang. Berichtigen Sie die Zeile."
bad_zip:
  en: "This cannot be unpacked: it is damaged, has a password or uses an unusual compression. Zip or download it again."
  de: "Das lässt sich nicht entpacken: Es ist beschädigt, hat ein Passwort oder ist ungewöhnlich gepackt. Packen oder laden Sie es neu."
zip_too_many:
  en: "The zip holds more than the limit of {limit} entries. Split it."
  de: "Die Zip-Datei hat mehr als die erlaubten {limit} Einträge. Teilen Sie sie auf."
zip_too_large:
  en: "Unpacked, this would be larger than the limit of {megabytes} MB. Split it."
  de: "Entpackt wäre das größer als die Grenze von {megabytes} MB. Teilen Sie es auf."
zip_too_deep:
  en: "This is a zip inside a zip inside a zip. Unpack it first."
  de: "Das ist eine Zip-Datei in einer Zip-Datei in einer Zip-Datei. Entpacken Sie sie zuerst."
marks_layout:
  en: "The mark cannot be added to this file as it is laid out, so nothing was changed. Make “marks:” the last key, with one “- student:” entry below another."
  de: "So wie diese Datei aufgebaut ist, lässt sich die Bewertung nicht einfügen; nichts wurde geändert. Machen Sie „marks:“ zum letzten Schlüssel, mit einem Eintrag „- student:“ unter dem anderen."
our_fault:
  en: "stepgrade failed here through a fault of its own, not of this file ({cause}). Please report it."
  de: "stepgrade ist hier an einem eigenen Fehler gescheitert, nicht an dieser Datei ({cause}). Bitte melden Sie das."
