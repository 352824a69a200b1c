### German. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = ist erforderlich
forbidden = muss leer bleiben
unknown_field = ist kein bekanntes Feld
unknown_field-near = ist kein bekanntes Feld; meinten Sie „{ $suggestion }“?
duplicate = wurde mehrmals mit verschiedenen Werten gesendet
duplicate-key = ist derselbe Schlüssel wie ein anderer
invalid_text = enthält unlesbare Zeichen; senden Sie den Text in UTF-8
invalid_text-invisible = enthält ein unsichtbares Zeichen; tippen Sie den Text neu ein, statt ihn einzufügen
duplicate-name = wurde mehrmals gesendet
invalid_choice = muss einer dieser Werte sein: { $choices }
invalid_value = ist ungültig
invalid_value-key = muss einen Namen haben, der nicht leer ist
invalid_value-variants = muss { $expected } sein
invalid_type = muss ein einzelner Wert sein
invalid_type-text = muss Text in Anführungszeichen sein
invalid_type-number = muss eine Zahl ohne Anführungszeichen sein
invalid_type-bool = muss true oder false sein, ohne Anführungszeichen
invalid_type-not-number = muss eine Zahl sein
invalid_type-not-bool = muss true oder false sein
invalid_type-null = darf nicht der JSON-Wert null sein
invalid_type-unit = muss leer bleiben
invalid_type-list = muss eine Liste sein
invalid_type-group = muss eine Gruppe benannter Werte sein
malformed = ist kein gültiges JSON: siehe Zeile { $line }, Spalte { $column }
malformed-comma = ist kein gültiges JSON: siehe Zeile { $line }, Spalte { $column } (ein Komma darf nicht am Ende stehen)
malformed-comment = ist kein gültiges JSON: siehe Zeile { $line }, Spalte { $column } (Kommentare sind nicht erlaubt)
malformed-quotes = ist kein gültiges JSON: siehe Zeile { $line }, Spalte { $column } (Namen und Text brauchen gerade doppelte Anführungszeichen)
malformed-escape = ist kein gültiges JSON: siehe Zeile { $line }, Spalte { $column } (Backslash und Zeilenumbruch müssen im Text maskiert werden)
malformed-value = ist kein gültiges JSON: siehe Zeile { $line }, Spalte { $column } (erwartet wird Text, eine einfache Zahl, true, false oder null)
malformed-space = ist kein gültiges JSON: siehe Zeile { $line }, Spalte { $column } (ein unsichtbares Zeichen ist hier nicht erlaubt)
malformed-extra = ist kein gültiges JSON: siehe Zeile { $line }, Spalte { $column } (nach dem Ende des Dokuments folgt noch etwas)
malformed-end = ist kein gültiges JSON: Es endet zu früh, in Zeile { $line }, Spalte { $column }
malformed-encoding = ist kein gültiges JSON: In Zeile { $line }, Spalte { $column } steht kein Unicode-Text; speichern Sie es als UTF-8
limit-bytes = die Eingabe ist zu groß: Die Grenze liegt bei { $max } Byte
limit-values = die Eingabe hat zu viele Werte: Die Grenze liegt bei { $max }
limit-depth = die Eingabe ist zu tief verschachtelt: Die größte erlaubte Tiefe ist { $max }
too_many_issues = es gibt mehr Fehler, als hier angezeigt werden
internal = konnte gerade nicht geprüft werden; bitte versuchen Sie es erneut

## Text that can't be read as its type

invalid_integer = muss eine ganze Zahl sein
invalid_integer-separator = muss eine ganze Zahl nur aus Ziffern sein, ohne Kommas oder andere Trennzeichen, z. B. { $example }
invalid_integer-grouping = hat ein Trennzeichen an der falschen Stelle; schreiben Sie eine ganze Zahl wie { $example }
invalid_integer-symbol = muss eine ganze Zahl ohne Symbol oder mit einem dieser Symbole sein: { $symbols }
invalid_number = muss eine Zahl sein, z. B. { $example }
invalid_number-separator = muss eine Zahl mit Dezimalpunkt sein, ohne Kommas oder andere Trennzeichen, z. B. { $example }
invalid_number-grouping = hat ein Trennzeichen an der falschen Stelle; schreiben Sie eine Zahl wie { $example }
invalid_number-symbol = muss eine Zahl ohne Symbol oder mit einem dieser Symbole sein: { $symbols }
invalid_number-large = ist eine zu große Zahl
invalid_number-precision = hat zu viele Ziffern, um genau gespeichert zu werden; verwenden Sie höchstens { $digits }
invalid_value-zero = darf nicht null sein
invalid_bool = muss ja oder nein sein
invalid_value-character = muss ein einzelnes Zeichen sein
invalid_value-ip = muss eine IP-Adresse sein, z. B. 192.0.2.1
invalid_value-ipv4 = muss eine IPv4-Adresse sein, z. B. 192.0.2.1
invalid_value-ipv6 = muss eine IPv6-Adresse sein, z. B. 2001:db8::1
invalid_value-socket = muss eine IP-Adresse mit Port sein, z. B. { $example }
invalid_value-uuid = muss eine UUID sein, z. B. 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = muss eine vollständige Webadresse sein, z. B. https://example.com
invalid_value-duration = muss eine Zeitdauer sein, z. B. { $example }
invalid_value-duration-unit = muss nach jeder Zahl eine Einheit haben, z. B. { $example }
invalid_value-duration-months = darf nicht in Monaten oder Jahren angegeben werden, da deren Länge schwankt; verwenden Sie Tage, z. B. { $example }
invalid_value-duration-range = ist eine zu lange Dauer oder genauer als eine Nanosekunde
invalid_value-duration-fields = muss die ganzen Zahlen „secs“ und „nanos“ enthalten und sonst nichts
invalid_date = muss ein Datum sein, z. B. { $example }
invalid_date-order = muss ein Datum in der Reihenfolge Jahr, Monat, Tag sein, z. B. { $example }
invalid_date-year = muss eine vierstellige Jahreszahl haben, z. B. { $example }
invalid_date-impossible = ist kein Tag im Kalender; prüfen Sie Tag und Monat, z. B. { $example }
invalid_date-weekday = nennt einen Wochentag, der nicht zum Datum passt; prüfen Sie ihn oder schreiben Sie nur das Datum, z. B. { $example }
invalid_date-time = muss ein Datum ohne Uhrzeit sein, z. B. { $example }
invalid_time = muss eine Uhrzeit sein, z. B. { $example }
invalid_time-impossible = ist keine gültige Uhrzeit; prüfen Sie Stunden und Minuten, z. B. { $example }
invalid_time-date = muss eine Uhrzeit ohne Datum und Zeitzone sein, z. B. { $example }
invalid_datetime = muss ein Datum mit Uhrzeit sein, z. B. { $example }
invalid_datetime-order = muss ein Datum in der Reihenfolge Jahr, Monat, Tag mit Uhrzeit sein, z. B. { $example }
invalid_datetime-year = muss eine vierstellige Jahreszahl haben, z. B. { $example }
invalid_datetime-impossible-day = ist kein Tag im Kalender; prüfen Sie Tag und Monat, z. B. { $example }
invalid_datetime-impossible-time = ist keine gültige Uhrzeit; prüfen Sie Stunden und Minuten, z. B. { $example }
invalid_datetime-weekday = nennt einen Wochentag, der nicht zum Datum passt; prüfen Sie ihn oder lassen Sie ihn weg, z. B. { $example }
invalid_datetime-incomplete = muss sowohl ein Datum als auch eine Uhrzeit enthalten, z. B. { $example }
invalid_datetime-no-offset = muss die Zeitzone als Abweichung von UTC angeben, z. B. { $example }
invalid_datetime-offset = muss ein Datum mit Ortszeit sein, ohne Zeitzone oder Abweichung von UTC, z. B. { $example }
invalid_datetime-skipped = gibt es in dieser Zeitzone nicht: Die Uhren werden vorgestellt und überspringen diese Zeit; wählen Sie eine andere
invalid_datetime-repeated = ist in dieser Zeitzone mehrdeutig: Die Uhren werden zurückgestellt und wiederholen diese Zeit; wählen Sie eine andere oder geben Sie die Abweichung von UTC an
invalid_datetime-zone = muss eine bekannte Zeitzone nennen, die zur Abweichung von UTC passt
invalid_datetime-range = liegt zu weit in der Vergangenheit oder Zukunft

## Rules

accepted = muss akzeptiert werden
too_short = muss mindestens { $min } Zeichen haben
too_short-bytes = muss mindestens { $min } Byte lang sein
too_short-items =
    { $min ->
        [one] muss mindestens { $min } Eintrag haben
       *[other] muss mindestens { $min } Einträge haben
    }
too_short-equal = muss genau { $equal } Zeichen haben
too_short-equal-bytes = muss genau { $equal } Byte lang sein
too_short-equal-items =
    { $equal ->
        [one] muss genau { $equal } Eintrag haben
       *[other] muss genau { $equal } Einträge haben
    }
too_long = darf höchstens { $max } Zeichen haben
too_long-bytes = darf höchstens { $max } Byte lang sein
too_long-items =
    { $max ->
        [one] darf höchstens { $max } Eintrag haben
       *[other] darf höchstens { $max } Einträge haben
    }
too_long-equal = muss genau { $equal } Zeichen haben
too_long-equal-bytes = muss genau { $equal } Byte lang sein
too_long-equal-items =
    { $equal ->
        [one] muss genau { $equal } Eintrag haben
       *[other] muss genau { $equal } Einträge haben
    }
too_small = muss mindestens { $min } sein
too_small-gt = muss größer als { $gt } sein
too_small-time = darf nicht vor { $min } liegen
too_small-gt-time = muss nach { $gt } liegen
too_small-field = darf nicht kleiner als { $other } sein
too_small-gt-field = muss größer als { $other } sein
too_small-time-field = darf nicht vor { $other } liegen
too_small-gt-time-field = muss nach { $other } liegen
too_small-plain = ist zu klein
too_big = darf höchstens { $max } sein
too_big-lt = muss kleiner als { $lt } sein
too_big-time = darf nicht nach { $max } liegen
too_big-lt-time = muss vor { $lt } liegen
too_big-field = darf nicht größer als { $other } sein
too_big-lt-field = muss kleiner als { $other } sein
too_big-time-field = darf nicht nach { $other } liegen
too_big-lt-time-field = muss vor { $other } liegen
too_big-plain = ist zu groß
not_multiple = muss ein Vielfaches von { $multiple_of } sein
mismatch = muss mit { $other } übereinstimmen
not_unique = steht bereits in der Liste
one_of = muss einer dieser Werte sein: { $choices }
one_of-plain = muss einer der erlaubten Werte sein
none_of = ist nicht erlaubt; wählen Sie einen anderen Wert
pattern = hat nicht das erwartete Format
contains = muss „{ $text }“ enthalten
starts_with = muss mit „{ $text }“ beginnen
ends_with = muss auf „{ $text }“ enden
ascii = darf nur Buchstaben ohne Umlaute und Akzente, Ziffern und übliche Satzzeichen enthalten
alphanumeric = darf nur Buchstaben und Ziffern enthalten
email = muss eine E-Mail-Adresse sein, z. B. name@example.com
url = muss eine vollständige Webadresse sein, z. B. https://example.com
url-scheme = muss eine Adresse sein, die mit einem hiervon beginnt: { $schemes }
uuid = muss eine UUID sein, z. B. 123e4567-e89b-12d3-a456-426614174000
ip = muss eine IP-Adresse sein, z. B. 192.0.2.1
ipv4 = muss eine IPv4-Adresse sein, z. B. 192.0.2.1
ipv6 = muss eine IPv6-Adresse sein, z. B. 2001:db8::1
hostname = muss ein Hostname sein, z. B. www.example.com
credit_card = muss eine gültige Kartennummer sein
phone = muss eine gültige Telefonnummer sein
phone-international = muss eine gültige Telefonnummer sein, die mit + und der Ländervorwahl beginnt
media_type-content = ist beschädigt oder hat nicht den Dateityp, den der Name angibt
refine = ist ungültig
at_least_one = füllen Sie mindestens eines dieser Felder aus: { $fields }
at_most_one = füllen Sie höchstens eines dieser Felder aus: { $fields }
exactly_one = füllen Sie genau eines dieser Felder aus: { $fields }
not_all = lassen Sie mindestens eines dieser Felder leer: { $fields }

## Files and requests

invalid_type-file = muss eine hochgeladene Datei sein
invalid_type-not-file = muss eingegeben und darf nicht als Datei gesendet werden
too_small-file = muss mindestens { $amount } { $unit } groß sein
too_big-file = darf höchstens { $amount } { $unit } groß sein
media_type = muss eine Datei eines dieser Typen sein: { $types }
malformed-body = die Anfrage kam unvollständig oder beschädigt an; bitte erneut senden
malformed-no-boundary = der Inhaltstyp der Anfrage muss die Trennmarke zwischen ihren Teilen nennen
malformed-boundary = die Anfrage enthält nicht die Trennmarke, die ihr Inhaltstyp nennt
malformed-part-name = jeder Teil der Anfrage muss einen Namen haben
limit-body = die Anfrage ist größer, als der Server annimmt
limit-file-bytes = eine Datei ist zu groß: die Grenze liegt bei { $amount } { $unit }
limit-total-bytes = die Dateien sind zusammen zu groß: die Grenze liegt bei { $amount } { $unit }
limit-files = es sind zu viele Dateien: die Grenze liegt bei { $max }
unsupported_media_type = die Anfrage muss einen dieser Inhaltstypen haben: { $types }
unsupported_media_type-here = der Server nimmt diesen Inhaltstyp hier nicht an
unsupported_media_type-charset = der Zeichensatz der Anfrage ist nicht lesbar; bitte als UTF-8 senden
unsupported_media_type-coding = die Anfrage muss ohne Komprimierung oder Übertragungskodierung gesendet werden

## Values that serde reads

malformed-reason = die Eingabe ist nicht lesbar: { $cause }

## Settings files, layers and variables

malformed-settings = die Eingabe ist kein gültiges { $format }: siehe Zeile { $line }, Spalte { $column } ({ $cause })
malformed-settings-encoding = die Eingabe ist kein gültiges { $format }: In Zeile { $line }, Spalte { $column } steht kein Unicode-Text; speichern Sie sie als UTF-8
malformed-documents = die Eingabe muss ein einziges YAML-Dokument sein, aber in Zeile { $line } beginnt ein weiteres
malformed-key = der Schlüssel in Zeile { $line }, Spalte { $column } muss ein einzelner Wert sein
malformed-merge = auf „<<“ in Zeile { $line }, Spalte { $column } muss eine Zuordnung oder eine Liste von Zuordnungen folgen
malformed-alias = der Alias in Zeile { $line }, Spalte { $column } verweist auf einen Wert, der ihn selbst enthält
duplicate-repeated = ist mehrmals gesetzt
invalid_value-tag = hat ein YAML-Tag, das hier nicht passt; setzen Sie Text, der mit „!“ beginnt, in Anführungszeichen
duplicate-file = darf nicht zusammen mit { $variable } gesetzt werden
invalid_value-unreadable-file = nennt eine Datei, die nicht lesbar ist ({ $cause })
unknown_field-variable = ist keine bekannte Variable
unknown_field-variable-near = ist keine bekannte Variable; meinten Sie { $suggestion }?

## CSV files

malformed-csv-empty = die Datei ist leer
malformed-csv-not-text = die Datei ist keine Textdatei, sondern eine Arbeitsmappe oder eine andere Art von Datei; speichern Sie sie als CSV
malformed-csv-unknown-encoding = die Kodierung „{ $encoding }“ ist nicht lesbar; speichern Sie die Datei als CSV UTF-8
malformed-csv-unclear-encoding = die Kodierung der Datei lässt sich nicht sicher erkennen, daher wurde der Rest nicht gelesen; speichern Sie die Datei als CSV UTF-8
malformed-csv-wrong-encoding = die Kodierung der Datei ist doch nicht { $encoding }, daher wurden frühere Zeilen womöglich falsch und der Rest gar nicht gelesen; speichern Sie die Datei als CSV UTF-8
malformed-csv-delimiter = das Trennzeichen zwischen den Zellen der Datei lässt sich nicht sicher erkennen: Es kann „{ $one }“ oder „{ $another }“ sein
malformed-csv-header = die Datei hat keine Kopfzeile, die eine dieser Spalten nennt: { $columns }
malformed-csv-open-quote = eine Zelle beginnt mit einem Anführungszeichen, das nicht geschlossen wird
malformed-csv-open-quotes = zu viele Anführungszeichen werden nicht geschlossen, daher wurde der Rest der Datei nicht gelesen
malformed-csv-after-quote = eine Zelle geht nach dem schließenden Anführungszeichen weiter; Anführungszeichen innerhalb einer solchen Zelle müssen verdoppelt werden
malformed-csv-extra-cells =
    { $count ->
        [one] die Zeile hat { $count } Zelle, die Kopfzeile aber { $max }; eine Zelle, die „{ $delimiter }“ enthält, muss in Anführungszeichen stehen
       *[other] die Zeile hat { $count } Zellen, die Kopfzeile aber { $max }; eine Zelle, die „{ $delimiter }“ enthält, muss in Anführungszeichen stehen
    }
invalid_text-csv = enthält Zeichen, die es in der Kodierung der Datei ({ $encoding }) nicht gibt; speichern Sie die Datei als CSV UTF-8
limit-csv-row = die Zeile ist zu lang: Die Grenze liegt bei { $max } Byte
limit-csv-endless-row = die Zeile ist zu lang, daher wurde der Rest der Datei nicht gelesen: Die Grenze liegt bei { $max } Byte
limit-csv-open-quote = eine Zelle beginnt mit einem Anführungszeichen, das nicht innerhalb der Grenze von { $max } Byte geschlossen wird
limit-csv-cells = die Zeile hat zu viele Zellen: Die Grenze liegt bei { $max }
required-csv-column = ist eine erforderliche Spalte, die in der Datei fehlt
required-csv-column-near = ist eine erforderliche Spalte, die in der Datei fehlt; die ähnlichste Überschrift ist „{ $suggestion }“
duplicate-csv-column = steht in zwei Spalten, „{ $one }“ und „{ $another }“; entfernen Sie eine davon oder benennen Sie sie um
duplicate-csv-unclear-column = könnte die Spalte „{ $one }“ oder „{ $another }“ sein; geben Sie ihr einen dieser Namen
unknown_field-csv-column = ist keine bekannte Spalte
unknown_field-csv-column-near = ist keine bekannte Spalte; meinten Sie „{ $suggestion }“?
unknown_field-csv-unnamed = in einer Spalte ohne Namen ist eine Zelle ausgefüllt

## Words on a page

not_submitted = das Formular wurde noch nicht gesendet
page_text-add-row = Hinzufügen
page_text-remove-row = Entfernen
page_text-move-row-up = Nach oben
page_text-move-row-down = Nach unten
page_text-summary = Bitte prüfen Sie Ihre Angaben
page_text-yes = Ja
page_text-no = Nein
page_text-no-answer = Keine Angabe

## Words that go into other messages

expected-text = Text
expected-integer = eine ganze Zahl
expected-number = eine Zahl
expected-bool = ja oder nein
expected-date = ein Datum
expected-time = eine Uhrzeit
expected-datetime = ein Datum mit Uhrzeit
expected-file = eine Datei
expected-list = eine Liste
expected-group = eine Gruppe benannter Werte
list-separator = { ", " }
list-or = { $others } oder { $last }
