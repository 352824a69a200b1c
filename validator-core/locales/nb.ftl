### Norwegian Bokmål. Written by a language model, and not checked by a native speaker.

required = må fylles ut
forbidden = må stå tomt
unknown_field = er ikke et kjent felt
unknown_field-near = er ikke et kjent felt; mente du «{ $suggestion }»?
duplicate = ble sendt mer enn én gang, med ulike verdier
duplicate-key = er identisk med en annen nøkkel
invalid_text = inneholder tegn som ikke kan leses; send teksten som UTF-8
invalid_text-invisible = inneholder et usynlig tegn; skriv teksten på nytt i stedet for å lime den inn
duplicate-name = ble sendt mer enn én gang
invalid_choice = må være en av disse verdiene: { $choices }
invalid_value = er ikke gyldig
invalid_value-key = må ha et navn som ikke er tomt
invalid_value-variants = må være { $expected }
invalid_type = må være én enkelt verdi
invalid_type-text = må være tekst i anførselstegn
invalid_type-number = må være et tall uten anførselstegn
invalid_type-bool = må være true eller false uten anførselstegn
invalid_type-not-number = må være et tall
invalid_type-not-bool = må være true eller false
invalid_type-null = kan ikke være JSON-verdien null
invalid_type-unit = må stå tomt
invalid_type-list = må være en liste
invalid_type-group = må være en gruppe med navngitte verdier
malformed = inndataene er ikke gyldig JSON: se linje { $line }, kolonne { $column }
malformed-comma = inndataene er ikke gyldig JSON: se linje { $line }, kolonne { $column } (et komma kan ikke stå til slutt)
malformed-comment = inndataene er ikke gyldig JSON: se linje { $line }, kolonne { $column } (kommentarer er ikke tillatt)
malformed-quotes = inndataene er ikke gyldig JSON: se linje { $line }, kolonne { $column } (navn og tekst må stå i rette, doble anførselstegn)
malformed-escape = inndataene er ikke gyldig JSON: se linje { $line }, kolonne { $column } (omvendt skråstrek og linjeskift i tekst må skrives som escape-sekvenser)
malformed-value = inndataene er ikke gyldig JSON: se linje { $line }, kolonne { $column } (det må stå tekst, et vanlig tall, true, false eller null)
malformed-space = inndataene er ikke gyldig JSON: se linje { $line }, kolonne { $column } (et usynlig tegn er ikke tillatt her)
malformed-extra = inndataene er ikke gyldig JSON: se linje { $line }, kolonne { $column } (det står mer etter slutten av dokumentet)
malformed-end = inndataene er ikke gyldig JSON: de slutter for tidlig, på linje { $line }, kolonne { $column }
malformed-encoding = inndataene er ikke gyldig JSON: linje { $line }, kolonne { $column } er ikke Unicode-tekst; lagre dem som UTF-8
limit-bytes = inndataene er for store: grensen er { $max } byte
limit-values = inndataene har for mange verdier: grensen er { $max }
limit-depth = inndataene har for mange nestede nivåer: grensen er { $max }
too_many_issues = det er flere feil enn dem som vises her
internal = kunne ikke kontrolleres akkurat nå; prøv igjen

invalid_integer = må være et heltall
invalid_integer-separator = må være et heltall med bare sifre, uten komma eller andre skilletegn, for eksempel { $example }
invalid_integer-grouping = har et skilletegn på feil sted; skriv et heltall, for eksempel { $example }
invalid_integer-symbol = må være et heltall uten symbol eller med ett av disse: { $symbols }
invalid_number = må være et tall, for eksempel { $example }
invalid_number-separator = må være et tall med punktum som desimaltegn, uten komma eller andre skilletegn, for eksempel { $example }
invalid_number-grouping = har et skilletegn på feil sted; skriv et tall, for eksempel { $example }
invalid_number-symbol = må være et tall uten symbol eller med ett av disse: { $symbols }
invalid_number-large = er et for stort tall
invalid_number-precision = har for mange sifre til å kunne lagres nøyaktig; bruk høyst { $digits }
invalid_value-zero = kan ikke være null
invalid_bool = må være ja eller nei
invalid_value-character = må være ett enkelt tegn
invalid_value-ip = må være en IP-adresse, for eksempel 192.0.2.1
invalid_value-ipv4 = må være en IPv4-adresse, for eksempel 192.0.2.1
invalid_value-ipv6 = må være en IPv6-adresse, for eksempel 2001:db8::1
invalid_value-socket = må være en IP-adresse og en port, for eksempel { $example }
invalid_value-uuid = må være en UUID, for eksempel 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = må være en fullstendig nettadresse, for eksempel https://example.com
invalid_value-duration = må være en varighet, for eksempel { $example }
invalid_value-duration-unit = må ha en enhet etter hvert tall, for eksempel { $example }
invalid_value-duration-months = kan ikke oppgis i måneder eller år, siden de varierer i lengde; bruk dager, for eksempel { $example }
invalid_value-duration-range = er en for lang varighet eller har finere oppløsning enn ett nanosekund
invalid_value-duration-fields = må inneholde heltallene «secs» og «nanos» og ikke noe annet
invalid_date = må være en dato, for eksempel { $example }
invalid_date-order = må være en dato i rekkefølgen år, måned, dag, for eksempel { $example }
invalid_date-year = må ha et firesifret årstall, for eksempel { $example }
invalid_date-impossible = finnes ikke i kalenderen; kontroller dag og måned, og bruk samme format som { $example }
invalid_date-weekday = har en ukedag som ikke stemmer med datoen; kontroller den, eller skriv bare datoen, for eksempel { $example }
invalid_date-time = må være en dato uten klokkeslett, for eksempel { $example }
invalid_time = må være et klokkeslett, for eksempel { $example }
invalid_time-impossible = er ikke et gyldig klokkeslett; kontroller timer og minutter, og bruk samme format som { $example }
invalid_time-date = må være et klokkeslett uten dato og tidssone, for eksempel { $example }
invalid_datetime = må være en dato med klokkeslett, for eksempel { $example }
invalid_datetime-order = må være en dato i rekkefølgen år, måned, dag, fulgt av et klokkeslett, for eksempel { $example }
invalid_datetime-year = må ha et firesifret årstall, for eksempel { $example }
invalid_datetime-impossible-day = finnes ikke i kalenderen; kontroller dag og måned, og bruk samme format som { $example }
invalid_datetime-impossible-time = er ikke et gyldig klokkeslett; kontroller timer og minutter, og bruk samme format som { $example }
invalid_datetime-weekday = har en ukedag som ikke stemmer med datoen; kontroller ukedagen, eller utelat den, som i { $example }
invalid_datetime-incomplete = må ha både dato og klokkeslett, for eksempel { $example }
invalid_datetime-no-offset = må oppgi tidssonen som avvik fra UTC, for eksempel { $example }
invalid_datetime-offset = må være en dato med lokalt klokkeslett, uten tidssone eller avvik fra UTC, for eksempel { $example }
invalid_datetime-skipped = finnes ikke i denne tidssonen: klokken stilles frem og hopper over tidspunktet; velg et annet tidspunkt
invalid_datetime-repeated = er tvetydig i denne tidssonen: klokken stilles tilbake, så tidspunktet gjentas; velg et annet tidspunkt, eller legg til avviket fra UTC
invalid_datetime-zone = må oppgi en kjent tidssone som stemmer med avviket fra UTC
invalid_datetime-range = ligger for langt tilbake eller frem i tid

accepted = må godtas
too_short = må ha minst { $min } tegn
too_short-bytes = må være på minst { $min } byte
too_short-items =
    { $min ->
        [one] må ha minst { $min } element
       *[other] må ha minst { $min } elementer
    }
too_short-equal = må ha nøyaktig { $equal } tegn
too_short-equal-bytes = må være på nøyaktig { $equal } byte
too_short-equal-items =
    { $equal ->
        [one] må ha nøyaktig { $equal } element
       *[other] må ha nøyaktig { $equal } elementer
    }
too_long = kan ikke ha mer enn { $max } tegn
too_long-bytes = kan ikke være på mer enn { $max } byte
too_long-items =
    { $max ->
        [one] kan ikke ha mer enn { $max } element
       *[other] kan ikke ha mer enn { $max } elementer
    }
too_long-equal = må ha nøyaktig { $equal } tegn
too_long-equal-bytes = må være på nøyaktig { $equal } byte
too_long-equal-items =
    { $equal ->
        [one] må ha nøyaktig { $equal } element
       *[other] må ha nøyaktig { $equal } elementer
    }
too_small = må være minst { $min }
too_small-gt = må være større enn { $gt }
too_small-time = kan ikke være før { $min }
too_small-gt-time = må være etter { $gt }
too_small-field = kan ikke være mindre enn { $other }
too_small-gt-field = må være større enn { $other }
too_small-time-field = kan ikke være før { $other }
too_small-gt-time-field = må være etter { $other }
too_small-plain = har for lav verdi
too_big = kan ikke være større enn { $max }
too_big-lt = må være mindre enn { $lt }
too_big-time = kan ikke være etter { $max }
too_big-lt-time = må være før { $lt }
too_big-field = kan ikke være større enn { $other }
too_big-lt-field = må være mindre enn { $other }
too_big-time-field = kan ikke være etter { $other }
too_big-lt-time-field = må være før { $other }
too_big-plain = har for høy verdi
not_multiple = må være et multiplum av { $multiple_of }
mismatch = må stemme overens med { $other }
not_unique = står allerede på listen
one_of = må være en av disse verdiene: { $choices }
one_of-plain = må være en av de tillatte verdiene
none_of = er ikke tillatt; velg en annen verdi
pattern = har ikke forventet format
contains = må inneholde «{ $text }»
starts_with = må begynne med «{ $text }»
ends_with = må slutte med «{ $text }»
ascii = kan bare inneholde bokstavene a–z (uten aksenter), sifre og vanlige skilletegn
alphanumeric = kan bare inneholde bokstaver og sifre
email = må være en e-postadresse, for eksempel navn@example.com
url = må være en fullstendig nettadresse, for eksempel https://example.com
url-scheme = må være en adresse som begynner med ett av følgende: { $schemes }
uuid = må være en UUID, for eksempel 123e4567-e89b-12d3-a456-426614174000
ip = må være en IP-adresse, for eksempel 192.0.2.1
ipv4 = må være en IPv4-adresse, for eksempel 192.0.2.1
ipv6 = må være en IPv6-adresse, for eksempel 2001:db8::1
hostname = må være et vertsnavn, for eksempel www.example.com
credit_card = må være et gyldig kortnummer
phone = må være et gyldig telefonnummer
phone-international = må være et gyldig telefonnummer som begynner med + og landskoden
media_type-content = er skadet eller er ikke av den filtypen navnet tilsier
refine = er ikke gyldig
at_least_one = fyll ut minst ett av disse feltene: { $fields }
at_most_one = fyll ut høyst ett av disse feltene: { $fields }
exactly_one = fyll ut nøyaktig ett av disse feltene: { $fields }
not_all = la minst ett av disse feltene stå tomt: { $fields }

invalid_type-file = må være en opplastet fil
invalid_type-not-file = må skrives inn, ikke sendes som fil
too_small-file = må være på minst { $amount } { $unit }
too_big-file = kan ikke være større enn { $amount } { $unit }
media_type = må være en fil av en av disse typene: { $types }
malformed-body = forespørselen var ufullstendig eller skadet da den kom frem; send den på nytt
malformed-no-boundary = innholdstypen til forespørselen må oppgi skillemarkøren mellom delene
malformed-boundary = forespørselen inneholder ikke skillemarkøren som innholdstypen oppgir
malformed-part-name = hver del av forespørselen må ha et navn
limit-body = forespørselen er større enn serveren godtar
limit-file-bytes = en fil er for stor: grensen er { $amount } { $unit }
limit-total-bytes = filene er for store til sammen: grensen er { $amount } { $unit }
limit-files = det er for mange filer: grensen er { $max }
unsupported_media_type = forespørselen må ha en av disse innholdstypene: { $types }
unsupported_media_type-here = serveren godtar ikke denne innholdstypen her
unsupported_media_type-charset = tegnsettet i forespørselen kan ikke leses; send den som UTF-8
unsupported_media_type-coding = forespørselen må sendes uten komprimering eller overføringskoding

malformed-reason = inndataene kan ikke leses: { $cause }

malformed-settings = inndataene er ikke gyldig { $format }: se linje { $line }, kolonne { $column } ({ $cause })
malformed-settings-encoding = inndataene er ikke gyldig { $format }: linje { $line }, kolonne { $column } er ikke Unicode-tekst; lagre dem som UTF-8
malformed-documents = inndataene må være ett YAML-dokument, men et nytt begynner på linje { $line }
malformed-key = nøkkelen på linje { $line }, kolonne { $column } må være én enkelt verdi
malformed-merge = «<<» på linje { $line }, kolonne { $column } må følges av en tilordning eller en liste med tilordninger
malformed-alias = aliaset på linje { $line }, kolonne { $column } viser til en verdi som det selv er en del av
duplicate-repeated = er angitt mer enn én gang
invalid_value-tag = har en YAML-tagg som ikke kan brukes her; sett tekst som begynner med «!», i anførselstegn
duplicate-file = kan ikke angis sammen med { $variable }
invalid_value-unreadable-file = viser til en fil som ikke kan leses ({ $cause })
unknown_field-variable = er ikke en kjent variabel
unknown_field-variable-near = er ikke en kjent variabel; mente du { $suggestion }?

malformed-csv-empty = filen er tom
malformed-csv-not-text = filen er en arbeidsbok eller en annen type fil som ikke er tekst; lagre den som CSV
malformed-csv-unknown-encoding = tegnkodingen «{ $encoding }» kan ikke leses; lagre filen som CSV UTF-8
malformed-csv-unclear-encoding = tegnkodingen i filen kan ikke fastslås sikkert, så resten av filen ble ikke lest; lagre den som CSV UTF-8
malformed-csv-wrong-encoding = tegnkodingen i filen viser seg ikke å være { $encoding }, så tidligere rader kan være lest feil, og resten ble ikke lest; lagre filen som CSV UTF-8
malformed-csv-delimiter = skilletegnet mellom cellene i filen kan ikke fastslås sikkert: det kan være «{ $one }» eller «{ $another }»
malformed-csv-header = filen har ingen overskriftsrad med noen av disse kolonnene: { $columns }
malformed-csv-open-quote = en celle begynner med et anførselstegn som ikke avsluttes
malformed-csv-open-quotes = det er for mange uavsluttede anførselstegn, så resten av filen ble ikke lest
malformed-csv-after-quote = en celle fortsetter etter det avsluttende anførselstegnet; et anførselstegn inne i en slik celle må skrives to ganger
malformed-csv-extra-cells =
    { $count ->
        [one] raden har { $count } celle, men overskriftsraden har { $max }; en celle som inneholder «{ $delimiter }», må stå i anførselstegn
       *[other] raden har { $count } celler, men overskriftsraden har { $max }; en celle som inneholder «{ $delimiter }», må stå i anførselstegn
    }
invalid_text-csv = inneholder tegn som ikke finnes i filens tegnkoding, { $encoding }; lagre filen som CSV UTF-8
limit-csv-row = raden er for lang: grensen er { $max } byte
limit-csv-endless-row = raden er for lang, så resten av filen ble ikke lest: grensen er { $max } byte
limit-csv-open-quote = en celle begynner med et anførselstegn som ikke avsluttes innenfor grensen på { $max } byte
limit-csv-cells = raden har for mange celler: grensen er { $max }
required-csv-column = er en obligatorisk kolonne som mangler i filen
required-csv-column-near = er en obligatorisk kolonne som mangler i filen; overskriften som ligner mest, er «{ $suggestion }»
duplicate-csv-column = finnes i to kolonner, «{ $one }» og «{ $another }»; fjern den ene, eller gi den nytt navn
duplicate-csv-unclear-column = kan være kolonnen «{ $one }» eller «{ $another }»; gi den ett av disse navnene
unknown_field-csv-column = er ikke en kjent kolonne
unknown_field-csv-column-near = er ikke en kjent kolonne; mente du «{ $suggestion }»?
unknown_field-csv-unnamed = en celle er fylt ut i en kolonne uten navn

not_submitted = skjemaet er ikke sendt inn ennå
page_text-add-row = Legg til
page_text-remove-row = Fjern
page_text-move-row-up = Flytt opp
page_text-move-row-down = Flytt ned
page_text-summary = Kontroller svarene dine
page_text-yes = Ja
page_text-no = Nei
page_text-no-answer = Ikke noe svar

expected-text = tekst
expected-integer = et heltall
expected-number = et tall
expected-bool = ja eller nei
expected-date = en dato
expected-time = et klokkeslett
expected-datetime = en dato med klokkeslett
expected-file = en fil
expected-list = en liste
expected-group = en gruppe med navngitte verdier
list-separator = { ", " }
list-or = { $others } eller { $last }
