### Danish. Written by a language model, and not checked by a native speaker.

required = skal udfyldes
forbidden = skal være tomt
unknown_field = er ikke et kendt felt
unknown_field-near = er ikke et kendt felt; mente du ”{ $suggestion }”?
duplicate = blev sendt mere end én gang med forskellige værdier
duplicate-key = er identisk med en anden nøgle
invalid_text = indeholder tegn, der ikke kan læses; send teksten som UTF-8
invalid_text-invisible = indeholder et usynligt tegn; skriv teksten igen i stedet for at indsætte den
duplicate-name = blev sendt mere end én gang
invalid_choice = skal være en af disse værdier: { $choices }
invalid_value = er ikke en gyldig værdi
invalid_value-key = skal have et navn, der ikke er tomt
invalid_value-variants = skal være { $expected }
invalid_type = skal være en enkelt værdi
invalid_type-text = skal være tekst i anførselstegn
invalid_type-number = skal være et tal uden anførselstegn
invalid_type-bool = skal være true eller false uden anførselstegn
invalid_type-not-number = skal være et tal
invalid_type-not-bool = skal være true eller false
invalid_type-null = må ikke være null
invalid_type-unit = skal være tomt
invalid_type-list = skal være en liste
invalid_type-group = skal være en gruppe af navngivne værdier
malformed = inputtet er ikke gyldig JSON: se linje { $line }, kolonne { $column }
malformed-comma = inputtet er ikke gyldig JSON: se linje { $line }, kolonne { $column } (et komma må ikke stå til sidst)
malformed-comment = inputtet er ikke gyldig JSON: se linje { $line }, kolonne { $column } (kommentarer er ikke tilladt)
malformed-quotes = inputtet er ikke gyldig JSON: se linje { $line }, kolonne { $column } (navne og tekst skal stå i lige, dobbelte anførselstegn)
malformed-escape = inputtet er ikke gyldig JSON: se linje { $line }, kolonne { $column } (omvendte skråstreger og linjeskift i tekst skal skrives som escape-sekvenser)
malformed-value = inputtet er ikke gyldig JSON: se linje { $line }, kolonne { $column } (der skal stå tekst, et almindeligt tal, true, false eller null)
malformed-space = inputtet er ikke gyldig JSON: se linje { $line }, kolonne { $column } (et usynligt tegn er ikke tilladt her)
malformed-extra = inputtet er ikke gyldig JSON: se linje { $line }, kolonne { $column } (der står mere efter dokumentets slutning)
malformed-end = inputtet er ikke gyldig JSON: det slutter for tidligt, på linje { $line }, kolonne { $column }
malformed-encoding = inputtet er ikke gyldig JSON: linje { $line }, kolonne { $column } er ikke Unicode-tekst; gem det som UTF-8
limit-bytes = inputtet er for stort: grænsen er { $max } byte
limit-values = inputtet har for mange værdier: grænsen er { $max }
limit-depth = inputtet har for mange indlejrede niveauer: grænsen er { $max }
too_many_issues = der er flere fejl end dem, der vises her
internal = kunne ikke kontrolleres lige nu; prøv igen

invalid_integer = skal være et helt tal
invalid_integer-separator = skal være et helt tal, der kun består af cifre, uden kommaer eller andre skilletegn, f.eks. { $example }
invalid_integer-grouping = har et skilletegn på det forkerte sted; skriv et helt tal, f.eks. { $example }
invalid_integer-symbol = skal være et helt tal uden symbol eller med et af disse: { $symbols }
invalid_number = skal være et tal, f.eks. { $example }
invalid_number-separator = skal være et tal med punktum som decimaltegn og uden kommaer eller andre skilletegn, f.eks. { $example }
invalid_number-grouping = har et skilletegn på det forkerte sted; skriv et tal, f.eks. { $example }
invalid_number-symbol = skal være et tal uden symbol eller med et af disse: { $symbols }
invalid_number-large = er et for stort tal
invalid_number-precision = har for mange cifre til at kunne gemmes nøjagtigt; brug højst { $digits }
invalid_value-zero = må ikke være nul
invalid_bool = skal være ja eller nej
invalid_value-character = skal være et enkelt tegn
invalid_value-ip = skal være en IP-adresse, f.eks. 192.0.2.1
invalid_value-ipv4 = skal være en IPv4-adresse, f.eks. 192.0.2.1
invalid_value-ipv6 = skal være en IPv6-adresse, f.eks. 2001:db8::1
invalid_value-socket = skal være en IP-adresse og en port, f.eks. { $example }
invalid_value-uuid = skal være et UUID, f.eks. 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = skal være en fuldstændig webadresse, f.eks. https://example.com
invalid_value-duration = skal være en varighed, f.eks. { $example }
invalid_value-duration-unit = skal have en enhed efter hvert tal, f.eks. { $example }
invalid_value-duration-months = må ikke angives i måneder eller år, da deres længde varierer; brug dage, f.eks. { $example }
invalid_value-duration-range = er en for lang varighed eller har en finere opløsning end et nanosekund
invalid_value-duration-fields = skal indeholde heltallene ”secs” og ”nanos” og intet andet
invalid_date = skal være en dato, f.eks. { $example }
invalid_date-order = skal være en dato i rækkefølgen år, måned, dag, f.eks. { $example }
invalid_date-year = skal have et firecifret årstal, f.eks. { $example }
invalid_date-impossible = findes ikke i kalenderen; kontrollér dag og måned, og brug samme format som { $example }
invalid_date-weekday = har en ugedag, der ikke passer til datoen; kontrollér den, eller skriv kun datoen, f.eks. { $example }
invalid_date-time = skal være en dato uden klokkeslæt, f.eks. { $example }
invalid_time = skal være et klokkeslæt, f.eks. { $example }
invalid_time-impossible = er ikke et gyldigt klokkeslæt; kontrollér timer og minutter, og brug samme format som { $example }
invalid_time-date = skal være et klokkeslæt uden dato og tidszone, f.eks. { $example }
invalid_datetime = skal være en dato med klokkeslæt, f.eks. { $example }
invalid_datetime-order = skal være en dato i rækkefølgen år, måned, dag efterfulgt af et klokkeslæt, f.eks. { $example }
invalid_datetime-year = skal have et firecifret årstal, f.eks. { $example }
invalid_datetime-impossible-day = findes ikke i kalenderen; kontrollér dag og måned, og brug samme format som { $example }
invalid_datetime-impossible-time = er ikke et gyldigt klokkeslæt; kontrollér timer og minutter, og brug samme format som { $example }
invalid_datetime-weekday = har en ugedag, der ikke passer til datoen; kontrollér ugedagen, eller udelad den som i { $example }
invalid_datetime-incomplete = skal have både dato og klokkeslæt, f.eks. { $example }
invalid_datetime-no-offset = skal angive tidszonen som forskel fra UTC, f.eks. { $example }
invalid_datetime-offset = skal være en dato med lokalt klokkeslæt uden tidszone eller forskel fra UTC, f.eks. { $example }
invalid_datetime-skipped = findes ikke i denne tidszone: uret stilles frem, så tidspunktet springes over; vælg et andet tidspunkt
invalid_datetime-repeated = er tvetydigt i denne tidszone: uret stilles tilbage, så tidspunktet gentages; vælg et andet tidspunkt, eller tilføj forskellen fra UTC
invalid_datetime-zone = skal angive en kendt tidszone, der passer til forskellen fra UTC
invalid_datetime-range = ligger for langt tilbage i tiden eller for langt ude i fremtiden

accepted = skal accepteres
too_short = skal indeholde mindst { $min } tegn
too_short-bytes = skal fylde mindst { $min } byte
too_short-items =
    { $min ->
        [one] skal indeholde mindst { $min } element
       *[other] skal indeholde mindst { $min } elementer
    }
too_short-equal = skal indeholde præcis { $equal } tegn
too_short-equal-bytes = skal fylde præcis { $equal } byte
too_short-equal-items =
    { $equal ->
        [one] skal indeholde præcis { $equal } element
       *[other] skal indeholde præcis { $equal } elementer
    }
too_long = må højst indeholde { $max } tegn
too_long-bytes = må højst fylde { $max } byte
too_long-items =
    { $max ->
        [one] må højst indeholde { $max } element
       *[other] må højst indeholde { $max } elementer
    }
too_long-equal = skal indeholde præcis { $equal } tegn
too_long-equal-bytes = skal fylde præcis { $equal } byte
too_long-equal-items =
    { $equal ->
        [one] skal indeholde præcis { $equal } element
       *[other] skal indeholde præcis { $equal } elementer
    }
too_small = skal være mindst { $min }
too_small-gt = skal være større end { $gt }
too_small-time = må ikke være før { $min }
too_small-gt-time = skal være efter { $gt }
too_small-field = må ikke være mindre end { $other }
too_small-gt-field = skal være større end { $other }
too_small-time-field = må ikke være før { $other }
too_small-gt-time-field = skal være efter { $other }
too_small-plain = har for lav en værdi
too_big = må højst være { $max }
too_big-lt = skal være mindre end { $lt }
too_big-time = må ikke være efter { $max }
too_big-lt-time = skal være før { $lt }
too_big-field = må ikke være større end { $other }
too_big-lt-field = skal være mindre end { $other }
too_big-time-field = må ikke være efter { $other }
too_big-lt-time-field = skal være før { $other }
too_big-plain = har for høj en værdi
not_multiple = skal være et multiplum af { $multiple_of }
mismatch = skal stemme overens med { $other }
not_unique = står allerede på listen
one_of = skal være en af disse værdier: { $choices }
one_of-plain = skal være en af de tilladte værdier
none_of = er ikke tilladt; vælg en anden værdi
pattern = har ikke det forventede format
contains = skal indeholde ”{ $text }”
starts_with = skal begynde med ”{ $text }”
ends_with = skal slutte med ”{ $text }”
ascii = må kun indeholde bogstaverne a–z (uden accenter), cifre og almindelige skilletegn
alphanumeric = må kun indeholde bogstaver og cifre
email = skal være en e-mailadresse, f.eks. navn@example.com
url = skal være en fuldstændig webadresse, f.eks. https://example.com
url-scheme = skal være en adresse, der begynder med et af følgende: { $schemes }
uuid = skal være et UUID, f.eks. 123e4567-e89b-12d3-a456-426614174000
ip = skal være en IP-adresse, f.eks. 192.0.2.1
ipv4 = skal være en IPv4-adresse, f.eks. 192.0.2.1
ipv6 = skal være en IPv6-adresse, f.eks. 2001:db8::1
hostname = skal være et værtsnavn, f.eks. www.example.com
credit_card = skal være et gyldigt kortnummer
phone = skal være et gyldigt telefonnummer
phone-international = skal være et gyldigt telefonnummer, der begynder med + og landekoden
media_type-content = er beskadiget eller er ikke af den filtype, som navnet angiver
refine = er ikke en gyldig værdi
at_least_one = udfyld mindst ét af disse felter: { $fields }
at_most_one = udfyld højst ét af disse felter: { $fields }
exactly_one = udfyld præcis ét af disse felter: { $fields }
not_all = lad mindst ét af disse felter stå tomt: { $fields }

invalid_type-file = skal være en uploadet fil
invalid_type-not-file = skal indtastes, ikke sendes som fil
too_small-file = skal fylde mindst { $amount } { $unit }
too_big-file = må højst fylde { $amount } { $unit }
media_type = skal være en fil af en af disse typer: { $types }
malformed-body = anmodningen var ufuldstændig eller beskadiget, da den nåede frem; send den igen
malformed-no-boundary = anmodningens indholdstype skal angive skillemarkøren mellem delene
malformed-boundary = anmodningen indeholder ikke den skillemarkør, som indholdstypen angiver
malformed-part-name = hver del af anmodningen skal have et navn
limit-body = anmodningen er større, end serveren tillader
limit-file-bytes = en fil er for stor: grænsen er { $amount } { $unit }
limit-total-bytes = filerne fylder for meget tilsammen: grænsen er { $amount } { $unit }
limit-files = der er for mange filer: grænsen er { $max }
unsupported_media_type = anmodningen skal have en af disse indholdstyper: { $types }
unsupported_media_type-here = serveren accepterer ikke denne indholdstype her
unsupported_media_type-charset = anmodningens tegnsæt kan ikke læses; send den som UTF-8
unsupported_media_type-coding = anmodningen skal sendes uden komprimering eller overførselskodning

malformed-reason = inputtet kan ikke læses: { $cause }

malformed-settings = inputtet er ikke gyldig { $format }: se linje { $line }, kolonne { $column } ({ $cause })
malformed-settings-encoding = inputtet er ikke gyldig { $format }: linje { $line }, kolonne { $column } er ikke Unicode-tekst; gem det som UTF-8
malformed-documents = inputtet skal være ét YAML-dokument, men der begynder et nyt på linje { $line }
malformed-key = nøglen på linje { $line }, kolonne { $column } skal være en enkelt værdi
malformed-merge = ”<<” på linje { $line }, kolonne { $column } skal efterfølges af en mapping eller en liste af mappinger
malformed-alias = aliasset på linje { $line }, kolonne { $column } henviser til en værdi, som det selv indgår i
duplicate-repeated = er angivet mere end én gang
invalid_value-tag = har et YAML-tag, der ikke kan bruges her; sæt tekst, der begynder med ”!”, i anførselstegn
duplicate-file = kan ikke angives sammen med { $variable }
invalid_value-unreadable-file = henviser til en fil, der ikke kan læses ({ $cause })
unknown_field-variable = er ikke en kendt variabel
unknown_field-variable-near = er ikke en kendt variabel; mente du { $suggestion }?

malformed-csv-empty = filen er tom
malformed-csv-not-text = filen er en projektmappe eller en anden slags fil, der ikke er tekst; gem den som CSV
malformed-csv-unknown-encoding = tegnkodningen ”{ $encoding }” kan ikke læses; gem filen som CSV UTF-8
malformed-csv-unclear-encoding = filens tegnkodning kan ikke bestemmes med sikkerhed, så resten af filen blev ikke læst; gem den som CSV UTF-8
malformed-csv-wrong-encoding = filens tegnkodning viser sig ikke at være { $encoding }, så tidligere rækker kan være læst forkert, og resten blev ikke læst; gem filen som CSV UTF-8
malformed-csv-delimiter = skilletegnet mellem filens celler kan ikke bestemmes med sikkerhed: det kan være ”{ $one }” eller ”{ $another }”
malformed-csv-header = filen har ingen overskriftsrække med nogen af disse kolonner: { $columns }
malformed-csv-open-quote = en celle begynder med et anførselstegn, der ikke afsluttes
malformed-csv-open-quotes = der er for mange uafsluttede anførselstegn, så resten af filen blev ikke læst
malformed-csv-after-quote = en celle fortsætter efter det afsluttende anførselstegn; et anførselstegn inde i en sådan celle skal skrives to gange
malformed-csv-extra-cells =
    { $count ->
        [one] rækken har { $count } celle, men overskriftsrækken har { $max }; en celle, der indeholder ”{ $delimiter }”, skal stå i anførselstegn
       *[other] rækken har { $count } celler, men overskriftsrækken har { $max }; en celle, der indeholder ”{ $delimiter }”, skal stå i anførselstegn
    }
invalid_text-csv = indeholder tegn, der ikke findes i filens tegnkodning, { $encoding }; gem filen som CSV UTF-8
limit-csv-row = rækken er for lang: grænsen er { $max } byte
limit-csv-endless-row = rækken er for lang, så resten af filen blev ikke læst: grænsen er { $max } byte
limit-csv-open-quote = en celle begynder med et anførselstegn, der ikke afsluttes inden for grænsen på { $max } byte
limit-csv-cells = rækken har for mange celler: grænsen er { $max }
required-csv-column = er en påkrævet kolonne, som mangler i filen
required-csv-column-near = er en påkrævet kolonne, som mangler i filen; den overskrift, der ligner mest, er ”{ $suggestion }”
duplicate-csv-column = findes i to kolonner, ”{ $one }” og ”{ $another }”; fjern eller omdøb den ene
duplicate-csv-unclear-column = kan være kolonnen ”{ $one }” eller ”{ $another }”; omdøb den til et af de to navne
unknown_field-csv-column = er ikke en kendt kolonne
unknown_field-csv-column-near = er ikke en kendt kolonne; mente du ”{ $suggestion }”?
unknown_field-csv-unnamed = en celle er udfyldt i en kolonne uden navn

not_submitted = formularen er ikke sendt endnu
page_text-add-row = Tilføj
page_text-remove-row = Fjern
page_text-move-row-up = Flyt op
page_text-move-row-down = Flyt ned
page_text-summary = Kontrollér dine svar
page_text-yes = Ja
page_text-no = Nej
page_text-no-answer = Intet svar

expected-text = tekst
expected-integer = et helt tal
expected-number = et tal
expected-bool = ja eller nej
expected-date = en dato
expected-time = et klokkeslæt
expected-datetime = en dato med klokkeslæt
expected-file = en fil
expected-list = en liste
expected-group = en gruppe af navngivne værdier
list-separator = { ", " }
list-or = { $others } eller { $last }
