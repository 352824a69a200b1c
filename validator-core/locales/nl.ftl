### Dutch. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = is verplicht
forbidden = moet leeg blijven
unknown_field = is geen bekend veld
unknown_field-near = is geen bekend veld; bedoelde u ‘{ $suggestion }’?
duplicate = is meer dan eens verzonden, met verschillende waarden
duplicate-key = is dezelfde sleutel als een andere
invalid_text = bevat onleesbare tekens; verzend de tekst als UTF-8
invalid_text-invisible = bevat een onzichtbaar teken; typ de tekst opnieuw in plaats van deze te plakken
duplicate-name = is meer dan eens verzonden
invalid_choice = moet een van deze waarden zijn: { $choices }
invalid_value = is ongeldig
invalid_value-key = moet een naam hebben die niet leeg is
invalid_value-variants = moet { $expected } zijn
invalid_type = moet één waarde zijn
invalid_type-text = moet tekst zijn, tussen aanhalingstekens
invalid_type-number = moet een getal zijn, zonder aanhalingstekens
invalid_type-bool = moet true of false zijn, zonder aanhalingstekens
invalid_type-not-number = moet een getal zijn
invalid_type-not-bool = moet true of false zijn
invalid_type-null = mag niet null zijn
invalid_type-unit = moet leeg blijven
invalid_type-list = moet een lijst zijn
invalid_type-group = moet een groep benoemde waarden zijn
malformed = is geen geldige JSON: zie regel { $line }, kolom { $column }
malformed-comma = is geen geldige JSON: zie regel { $line }, kolom { $column } (een komma mag niet als laatste staan)
malformed-comment = is geen geldige JSON: zie regel { $line }, kolom { $column } (opmerkingen zijn niet toegestaan)
malformed-quotes = is geen geldige JSON: zie regel { $line }, kolom { $column } (namen en tekst vereisen rechte dubbele aanhalingstekens)
malformed-escape = is geen geldige JSON: zie regel { $line }, kolom { $column } (een backslash of regeleinde in tekst moet worden ge-escapet)
malformed-value = is geen geldige JSON: zie regel { $line }, kolom { $column } (verwacht wordt tekst, een gewoon getal, true, false of null)
malformed-space = is geen geldige JSON: zie regel { $line }, kolom { $column } (een onzichtbaar teken is hier niet toegestaan)
malformed-extra = is geen geldige JSON: zie regel { $line }, kolom { $column } (na het einde van het document volgt nog iets)
malformed-end = is geen geldige JSON: de tekst eindigt te vroeg, op regel { $line }, kolom { $column }
malformed-encoding = is geen geldige JSON: op regel { $line }, kolom { $column } staat geen Unicode-tekst; sla het op als UTF-8
limit-bytes =
    { $max ->
        [one] de invoer is te groot: de limiet is { $max } byte
       *[other] de invoer is te groot: de limiet is { $max } bytes
    }
limit-values = de invoer heeft te veel waarden: de limiet is { $max }
limit-depth = de invoer is te diep genest: de maximale diepte is { $max }
too_many_issues = er zijn meer fouten dan hier worden getoond
internal = kon nu niet worden gecontroleerd; probeer het opnieuw

## Text that can't be read as its type

invalid_integer = moet een geheel getal zijn
invalid_integer-separator = moet een geheel getal van alleen cijfers zijn, zonder komma’s of andere scheidingstekens, bijvoorbeeld { $example }
invalid_integer-grouping = heeft een scheidingsteken op de verkeerde plaats; schrijf een geheel getal zoals { $example }
invalid_integer-symbol = moet een geheel getal zijn zonder symbool of met een van deze symbolen: { $symbols }
invalid_number = moet een getal zijn, bijvoorbeeld { $example }
invalid_number-separator = moet een getal met een decimale punt zijn, zonder komma’s of andere scheidingstekens, bijvoorbeeld { $example }
invalid_number-grouping = heeft een scheidingsteken op de verkeerde plaats; schrijf een getal zoals { $example }
invalid_number-symbol = moet een getal zijn zonder symbool of met een van deze symbolen: { $symbols }
invalid_number-large = is een te groot getal
invalid_number-precision = heeft te veel cijfers om exact te bewaren; gebruik er hoogstens { $digits }
invalid_value-zero = mag niet nul zijn
invalid_bool = moet ja of nee zijn
invalid_value-character = moet één teken zijn
invalid_value-ip = moet een IP-adres zijn, bijvoorbeeld 192.0.2.1
invalid_value-ipv4 = moet een IPv4-adres zijn, bijvoorbeeld 192.0.2.1
invalid_value-ipv6 = moet een IPv6-adres zijn, bijvoorbeeld 2001:db8::1
invalid_value-socket = moet een IP-adres met een poort zijn, bijvoorbeeld { $example }
invalid_value-uuid = moet een UUID zijn, bijvoorbeeld 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = moet een volledig webadres zijn, bijvoorbeeld https://example.com
invalid_value-duration = moet een tijdsduur zijn, bijvoorbeeld { $example }
invalid_value-duration-unit = moet na elk getal een eenheid hebben, bijvoorbeeld { $example }
invalid_value-duration-months = mag niet in maanden of jaren worden opgegeven, omdat die in lengte verschillen; gebruik dagen, bijvoorbeeld { $example }
invalid_value-duration-range = is een te lange tijdsduur of nauwkeuriger dan een nanoseconde
invalid_value-duration-fields = moet de gehele getallen ‘secs’ en ‘nanos’ bevatten, en verder niets
invalid_date = moet een datum zijn, bijvoorbeeld { $example }
invalid_date-order = moet een datum zijn in de volgorde jaar, maand, dag, bijvoorbeeld { $example }
invalid_date-year = moet een jaartal van vier cijfers hebben, bijvoorbeeld { $example }
invalid_date-impossible = is geen bestaande dag; controleer de dag en de maand, bijvoorbeeld { $example }
invalid_date-weekday = bevat een dag van de week die niet bij de datum past; controleer die of schrijf alleen de datum, bijvoorbeeld { $example }
invalid_date-time = moet alleen een datum zijn, zonder tijd, bijvoorbeeld { $example }
invalid_time = moet een tijd zijn, bijvoorbeeld { $example }
invalid_time-impossible = is geen bestaande tijd; controleer de uren en de minuten, bijvoorbeeld { $example }
invalid_time-date = moet alleen een tijd zijn, zonder datum of tijdzone, bijvoorbeeld { $example }
invalid_datetime = moet een datum en tijd zijn, bijvoorbeeld { $example }
invalid_datetime-order = moet een datum in de volgorde jaar, maand, dag zijn, gevolgd door een tijd, bijvoorbeeld { $example }
invalid_datetime-year = moet een jaartal van vier cijfers hebben, bijvoorbeeld { $example }
invalid_datetime-impossible-day = is geen bestaande dag; controleer de dag en de maand, bijvoorbeeld { $example }
invalid_datetime-impossible-time = is geen bestaande tijd; controleer de uren en de minuten, bijvoorbeeld { $example }
invalid_datetime-weekday = bevat een dag van de week die niet bij de datum past; controleer die of laat die weg, bijvoorbeeld { $example }
invalid_datetime-incomplete = moet zowel een datum als een tijd bevatten, bijvoorbeeld { $example }
invalid_datetime-no-offset = moet de tijdzone vermelden als verschil met UTC, bijvoorbeeld { $example }
invalid_datetime-offset = moet een lokale datum en tijd zijn, zonder tijdzone of verschil met UTC, bijvoorbeeld { $example }
invalid_datetime-skipped = bestaat niet in deze tijdzone: de klok gaat vooruit en slaat deze tijd over; kies een andere tijd
invalid_datetime-repeated = is dubbelzinnig in deze tijdzone: de klok gaat terug en herhaalt deze tijd; kies een andere tijd of voeg het verschil met UTC toe
invalid_datetime-zone = moet een bekende tijdzone noemen die past bij het verschil met UTC
invalid_datetime-range = ligt te ver in het verleden of de toekomst

## Rules

accepted = moet worden geaccepteerd
too_short =
    { $min ->
        [one] moet minstens { $min } teken hebben
       *[other] moet minstens { $min } tekens hebben
    }
too_short-bytes =
    { $min ->
        [one] moet minstens { $min } byte lang zijn
       *[other] moet minstens { $min } bytes lang zijn
    }
too_short-items =
    { $min ->
        [one] moet minstens { $min } item hebben
       *[other] moet minstens { $min } items hebben
    }
too_short-equal =
    { $equal ->
        [one] moet precies { $equal } teken hebben
       *[other] moet precies { $equal } tekens hebben
    }
too_short-equal-bytes =
    { $equal ->
        [one] moet precies { $equal } byte lang zijn
       *[other] moet precies { $equal } bytes lang zijn
    }
too_short-equal-items =
    { $equal ->
        [one] moet precies { $equal } item hebben
       *[other] moet precies { $equal } items hebben
    }
too_long =
    { $max ->
        [one] mag hoogstens { $max } teken hebben
       *[other] mag hoogstens { $max } tekens hebben
    }
too_long-bytes =
    { $max ->
        [one] mag hoogstens { $max } byte lang zijn
       *[other] mag hoogstens { $max } bytes lang zijn
    }
too_long-items =
    { $max ->
        [one] mag hoogstens { $max } item hebben
       *[other] mag hoogstens { $max } items hebben
    }
too_long-equal =
    { $equal ->
        [one] moet precies { $equal } teken hebben
       *[other] moet precies { $equal } tekens hebben
    }
too_long-equal-bytes =
    { $equal ->
        [one] moet precies { $equal } byte lang zijn
       *[other] moet precies { $equal } bytes lang zijn
    }
too_long-equal-items =
    { $equal ->
        [one] moet precies { $equal } item hebben
       *[other] moet precies { $equal } items hebben
    }
too_small = moet minstens { $min } zijn
too_small-gt = moet groter zijn dan { $gt }
too_small-time = mag niet vóór { $min } liggen
too_small-gt-time = moet na { $gt } liggen
too_small-field = mag niet kleiner zijn dan { $other }
too_small-gt-field = moet groter zijn dan { $other }
too_small-time-field = mag niet vóór { $other } liggen
too_small-gt-time-field = moet na { $other } liggen
too_small-plain = is te klein
too_big = mag hoogstens { $max } zijn
too_big-lt = moet kleiner zijn dan { $lt }
too_big-time = mag niet na { $max } liggen
too_big-lt-time = moet vóór { $lt } liggen
too_big-field = mag niet groter zijn dan { $other }
too_big-lt-field = moet kleiner zijn dan { $other }
too_big-time-field = mag niet na { $other } liggen
too_big-lt-time-field = moet vóór { $other } liggen
too_big-plain = is te groot
not_multiple = moet een veelvoud van { $multiple_of } zijn
mismatch = moet overeenkomen met { $other }
not_unique = staat al in de lijst
one_of = moet een van deze waarden zijn: { $choices }
one_of-plain = moet een van de toegestane waarden zijn
none_of = is niet toegestaan; kies een andere waarde
pattern = heeft niet de verwachte notatie
contains = moet ‘{ $text }’ bevatten
starts_with = moet beginnen met ‘{ $text }’
ends_with = moet eindigen op ‘{ $text }’
ascii = mag alleen letters zonder accenten, cijfers en gewone leestekens bevatten
alphanumeric = mag alleen letters en cijfers bevatten
email = moet een e-mailadres zijn, bijvoorbeeld name@example.com
url = moet een volledig webadres zijn, bijvoorbeeld https://example.com
url-scheme = moet een adres zijn dat begint met een van deze: { $schemes }
uuid = moet een UUID zijn, bijvoorbeeld 123e4567-e89b-12d3-a456-426614174000
ip = moet een IP-adres zijn, bijvoorbeeld 192.0.2.1
ipv4 = moet een IPv4-adres zijn, bijvoorbeeld 192.0.2.1
ipv6 = moet een IPv6-adres zijn, bijvoorbeeld 2001:db8::1
hostname = moet een hostnaam zijn, bijvoorbeeld www.example.com
credit_card = moet een geldig kaartnummer zijn
phone = moet een geldig telefoonnummer zijn
phone-international = moet een geldig telefoonnummer zijn dat begint met + en het landnummer
media_type-content = is beschadigd of is niet het type bestand dat de naam aangeeft
refine = is ongeldig
at_least_one = vul minstens een van deze velden in: { $fields }
at_most_one = vul hoogstens een van deze velden in: { $fields }
exactly_one = vul precies een van deze velden in: { $fields }
not_all = laat minstens een van deze velden leeg: { $fields }

## Files and requests

invalid_type-file = moet een geüpload bestand zijn
invalid_type-not-file = moet worden ingetypt, niet als bestand verstuurd
too_small-file = moet minstens { $amount } { $unit } groot zijn
too_big-file = mag hoogstens { $amount } { $unit } groot zijn
media_type = moet een bestand van een van deze typen zijn: { $types }
malformed-body = het verzoek is onvolledig of beschadigd aangekomen; verstuur het opnieuw
malformed-no-boundary = het inhoudstype van het verzoek moet de scheidingsmarkering tussen de delen vermelden
malformed-boundary = het verzoek bevat niet de scheidingsmarkering die in het inhoudstype staat
malformed-part-name = elk deel van het verzoek moet een naam hebben
limit-body = het verzoek is groter dan de server accepteert
limit-file-bytes = een bestand is te groot: de limiet is { $amount } { $unit }
limit-total-bytes = de bestanden zijn samen te groot: de limiet is { $amount } { $unit }
limit-files = er zijn te veel bestanden: de limiet is { $max }
unsupported_media_type = het verzoek moet een van deze inhoudstypen hebben: { $types }
unsupported_media_type-here = de server accepteert dit inhoudstype hier niet
unsupported_media_type-charset = de tekenset van het verzoek is niet leesbaar; verstuur het als UTF-8
unsupported_media_type-coding = het verzoek moet zonder compressie of overdrachtscodering worden verstuurd

## Values that serde reads

malformed-reason = de invoer is niet leesbaar: { $cause }

## Settings files, layers and variables

malformed-settings = de invoer is geen geldige { $format }: zie regel { $line }, kolom { $column } ({ $cause })
malformed-settings-encoding = de invoer is geen geldige { $format }: op regel { $line }, kolom { $column } staat geen Unicode-tekst; sla de invoer op als UTF-8
malformed-documents = de invoer moet één YAML-document zijn, maar op regel { $line } begint er nog een
malformed-key = de sleutel op regel { $line }, kolom { $column } moet één waarde zijn
malformed-merge = na ‘<<’ op regel { $line }, kolom { $column } moet een mapping of een lijst met mappings volgen
malformed-alias = de alias op regel { $line }, kolom { $column } verwijst naar een waarde waarin deze zelf voorkomt
duplicate-repeated = is meer dan eens ingesteld
invalid_value-tag = heeft een YAML-tag die hier niet van toepassing is; zet tekst die met ‘!’ begint tussen aanhalingstekens
duplicate-file = kan niet samen met { $variable } worden ingesteld
invalid_value-unreadable-file = verwijst naar een bestand dat niet leesbaar is ({ $cause })
unknown_field-variable = is geen bekende variabele
unknown_field-variable-near = is geen bekende variabele; bedoelde u { $suggestion }?

## CSV files

malformed-csv-empty = het bestand is leeg
malformed-csv-not-text = het bestand is een werkmap of een ander soort bestand dat geen tekst is; sla het op als CSV
malformed-csv-unknown-encoding = de codering ‘{ $encoding }’ is niet leesbaar; sla het bestand op als CSV UTF-8
malformed-csv-unclear-encoding = de codering van het bestand is niet met zekerheid vast te stellen, dus de rest is niet gelezen; sla het op als CSV UTF-8
malformed-csv-wrong-encoding = de codering van het bestand blijkt niet { $encoding } te zijn, dus eerdere rijen zijn mogelijk verkeerd gelezen en de rest is niet gelezen; sla het op als CSV UTF-8
malformed-csv-delimiter = het scheidingsteken tussen de cellen van het bestand is niet met zekerheid vast te stellen: het kan ‘{ $one }’ of ‘{ $another }’ zijn
malformed-csv-header = het bestand heeft geen koprij met een van deze kolommen: { $columns }
malformed-csv-open-quote = een cel begint met een aanhalingsteken dat niet wordt gesloten
malformed-csv-open-quotes = te veel aanhalingstekens worden niet gesloten, dus de rest van het bestand is niet gelezen
malformed-csv-after-quote = een cel gaat door na het afsluitende aanhalingsteken; een aanhalingsteken binnen zo’n cel moet worden verdubbeld
malformed-csv-extra-cells =
    { $count ->
        [one] de rij heeft { $count } cel, maar de koprij heeft er { $max }; een cel die ‘{ $delimiter }’ bevat, moet tussen aanhalingstekens staan
       *[other] de rij heeft { $count } cellen, maar de koprij heeft er { $max }; een cel die ‘{ $delimiter }’ bevat, moet tussen aanhalingstekens staan
    }
invalid_text-csv = bevat tekens die niet voorkomen in de codering van het bestand, { $encoding }; sla het bestand op als CSV UTF-8
limit-csv-row =
    { $max ->
        [one] de rij is te lang: de limiet is { $max } byte
       *[other] de rij is te lang: de limiet is { $max } bytes
    }
limit-csv-endless-row =
    { $max ->
        [one] de rij is te lang, dus de rest van het bestand is niet gelezen: de limiet is { $max } byte
       *[other] de rij is te lang, dus de rest van het bestand is niet gelezen: de limiet is { $max } bytes
    }
limit-csv-open-quote =
    { $max ->
        [one] een cel begint met een aanhalingsteken dat niet binnen de limiet van { $max } byte wordt gesloten
       *[other] een cel begint met een aanhalingsteken dat niet binnen de limiet van { $max } bytes wordt gesloten
    }
limit-csv-cells = de rij heeft te veel cellen: de limiet is { $max }
required-csv-column = is een verplichte kolom die in het bestand ontbreekt
required-csv-column-near = is een verplichte kolom die in het bestand ontbreekt; de kop die er het meest op lijkt, is ‘{ $suggestion }’
duplicate-csv-column = staat in twee kolommen, ‘{ $one }’ en ‘{ $another }’; verwijder of hernoem een van beide
duplicate-csv-unclear-column = kan de kolom ‘{ $one }’ of ‘{ $another }’ zijn; geef de kolom een van deze namen
unknown_field-csv-column = is geen bekende kolom
unknown_field-csv-column-near = is geen bekende kolom; bedoelde u ‘{ $suggestion }’?
unknown_field-csv-unnamed = er is een cel ingevuld in een kolom zonder naam

## Words on a page

not_submitted = het formulier is nog niet verzonden
page_text-add-row = Toevoegen
page_text-remove-row = Verwijderen
page_text-move-row-up = Omhoog
page_text-move-row-down = Omlaag
page_text-summary = Controleer uw antwoorden
page_text-yes = Ja
page_text-no = Nee
page_text-no-answer = Geen antwoord

## Words that go into other messages

expected-text = tekst
expected-integer = een geheel getal
expected-number = een getal
expected-bool = ja of nee
expected-date = een datum
expected-time = een tijd
expected-datetime = een datum en tijd
expected-file = een bestand
expected-list = een lijst
expected-group = een groep benoemde waarden
list-separator = { ", " }
list-or = { $others } of { $last }
