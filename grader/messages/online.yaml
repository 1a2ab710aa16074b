damaged:
  en: This file is damaged. Restore it from a backup.
  de: Diese Datei ist beschädigt. Stellen Sie sie aus einer Sicherung wieder her.
open_drafts:
  en: "Papers that were begun in grade serve and never handed in: {count}. Its pages Class and Type in show them."
  de: "Arbeiten, die in grade serve begonnen und nie abgegeben wurden: {count}. Dort stehen sie unter Klasse und Eintippen."
paper_changed:
  en: The paper has changed. Load this page again; what you typed is kept.
  de: Die Aufgabe wurde geändert. Laden Sie die Seite neu; Ihre Eingaben bleiben erhalten.
too_much_text:
  en: All answers together may have {limit} characters. Shorten them.
  de: Alle Antworten zusammen dürfen {limit} Zeichen haben. Kürzen Sie sie.
photo_too_large:
  en: A photo may have {megabytes} MB.
  de: Ein Foto darf {megabytes} MB groß sein.
too_many_photos:
  en: You may add {limit} photos. Remove one first.
  de: Sie können {limit} Fotos hinzufügen. Entfernen Sie zuerst eines.
storage_full:
  en: Your photos may take {megabytes} MB in all, with those handed in earlier.
  de: Ihre Fotos dürfen zusammen {megabytes} MB belegen, mit den früher abgegebenen.
too_many_pixels:
  en: A photo may have {millions} million pixels.
  de: Ein Foto darf {millions} Millionen Pixel haben.
no_photo:
  en: This is no JPEG or PNG photo, or it is damaged.
  de: Das ist kein JPEG- oder PNG-Foto, oder es ist beschädigt.
no_checks:
  en: Your teacher allows no checks in this test. You can hand in.
  de: In dieser Arbeit ist kein Prüfen erlaubt. Sie können abgeben.
checks_used:
  en: You have used all your checks ({count}). You can still hand in.
  de: Sie haben so oft geprüft wie erlaubt ({count}). Abgeben können Sie noch.
too_many_handins:
  en: You have handed in {limit} times, which is the most. Your teacher can collect your draft.
  de: Sie haben {limit}-mal abgegeben; öfter geht es nicht. Ihre Lehrkraft kann Ihren Entwurf einsammeln.
closed:
  en: The time to hand in is over. What was saved until then is kept; ask your teacher.
  de: Die Abgabezeit ist vorbei. Was bis dahin gespeichert war, bleibt erhalten; fragen Sie Ihre Lehrkraft.
see_photo:
  en: photo
  de: Foto
nothing_written:
  en: Nothing is written yet.
  de: Es ist noch nichts eingetragen.
other_exam:
  en: The file names the exam “{typed}”, but this link is for {exam}.
  de: Die Datei nennt die Prüfung „{typed}“, aber dieser Link gehört zu {exam}.
other_variant:
  en: The file names the variant {typed}, but yours is {code}. Open your link to see your numbers.
  de: Die Datei nennt die Variante {typed}, aber Ihre ist {code}. Unter Ihrem Link sehen Sie Ihre Zahlen.
no_variant:
  en: The file names the variant {typed}, but this test has none. Open your link to see the numbers.
  de: Die Datei nennt die Variante {typed}, aber diese Arbeit hat keine. Unter Ihrem Link sehen Sie die Zahlen.
unknown_variant:
  en: This exam has no variant {code}.
  de: Diese Prüfung hat keine Variante {code}.
nothing_to_undo:
  en: There is nothing to undo.
  de: Es gibt nichts rückgängig zu machen.
cannot_undo:
  en: Something was decided elsewhere since, so this cannot be undone. Give the mark anew.
  de: Inzwischen wurde anderswo entschieden, daher lässt sich das nicht rückgängig machen. Bewerten Sie neu.
no_class:
  en: "This is no class folder. Make one with: grade generate EXAM --roster FILE --out DIR. For the printed givens, add --exam and --roster here."
  de: "Das ist kein Klassenordner. Legen Sie einen an mit: grade generate EXAM --roster DATEI --out ORDNER. Für die gedruckten Zahlen geben Sie hier --exam und --roster an."
served_already:
  en: Another grade serve is running for this folder. Use that one, or stop it.
  de: Für diesen Ordner läuft schon ein grade serve. Benutzen oder beenden Sie es.
