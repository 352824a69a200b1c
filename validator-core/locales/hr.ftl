### Croatian. Written by a language model, and not checked by a native speaker.

required = obavezno polje
forbidden = mora ostati prazno
unknown_field = nepoznato polje
unknown_field-near = nepoznato polje; jeste li mislili „{ $suggestion }”?
duplicate = poslano je više puta s različitim vrijednostima
duplicate-key = podudara se s drugim ključem
invalid_text = sadrži nečitljive znakove; pošaljite tekst u kodiranju UTF-8
invalid_text-invisible = sadrži nevidljiv znak; ponovno upišite tekst umjesto da ga zalijepite
duplicate-name = poslano je više puta
invalid_choice = mora biti jedna od vrijednosti: { $choices }
invalid_value = neispravna vrijednost
invalid_value-key = mora imati naziv koji nije prazan
invalid_value-variants = mora biti { $expected }
invalid_type = mora biti samo jedna vrijednost
invalid_type-text = mora biti tekst u navodnicima
invalid_type-number = mora biti broj bez navodnika
invalid_type-bool = mora biti true ili false, bez navodnika
invalid_type-not-number = mora biti broj
invalid_type-not-bool = mora biti true ili false
invalid_type-null = ne smije biti null
invalid_type-unit = mora ostati prazno
invalid_type-list = mora biti popis
invalid_type-group = mora biti skupina imenovanih vrijednosti
malformed = unos nije ispravan JSON: pogledajte redak { $line }, stupac { $column }
malformed-comma = unos nije ispravan JSON: pogledajte redak { $line }, stupac { $column } (zarez ne smije biti na kraju)
malformed-comment = unos nije ispravan JSON: pogledajte redak { $line }, stupac { $column } (komentari nisu dopušteni)
malformed-quotes = unos nije ispravan JSON: pogledajte redak { $line }, stupac { $column } (nazivi i tekst moraju biti u ravnim dvostrukim navodnicima)
malformed-escape = unos nije ispravan JSON: pogledajte redak { $line }, stupac { $column } (obrnutu kosu crtu i prijelom retka u tekstu treba zapisati prekidnim nizom)
malformed-value = unos nije ispravan JSON: pogledajte redak { $line }, stupac { $column } (očekuje se tekst, običan broj, true, false ili null)
malformed-space = unos nije ispravan JSON: pogledajte redak { $line }, stupac { $column } (nevidljiv znak ovdje nije dopušten)
malformed-extra = unos nije ispravan JSON: pogledajte redak { $line }, stupac { $column } (nakon kraja dokumenta ima još sadržaja)
malformed-end = unos nije ispravan JSON: završava prerano, u retku { $line }, stupcu { $column }
malformed-encoding = unos nije ispravan JSON: u retku { $line }, stupcu { $column } tekst nije u Unicodeu; spremite ga kao UTF-8
limit-bytes =
    { $max ->
        [one] unos je prevelik: ograničenje je { $max } bajt
        [few] unos je prevelik: ograničenje je { $max } bajta
       *[other] unos je prevelik: ograničenje je { $max } bajtova
    }
limit-values = unos ima previše vrijednosti: ograničenje je { $max }
limit-depth = unos je preduboko ugniježđen: najveća dopuštena dubina je { $max }
too_many_issues = pogrešaka ima više nego što je ovdje prikazano
internal = trenutačno nije moguće provjeriti; pokušajte ponovno

invalid_integer = mora biti cijeli broj
invalid_integer-separator = mora biti cijeli broj napisan samo znamenkama, bez zareza i drugih razdjelnika, na primjer { $example }
invalid_integer-grouping = ima razdjelnik na pogrešnom mjestu; upišite cijeli broj, na primjer { $example }
invalid_integer-symbol = mora biti cijeli broj bez simbola ili s jednim od ovih: { $symbols }
invalid_number = mora biti broj, na primjer { $example }
invalid_number-separator = mora biti broj s decimalnom točkom, bez zareza i drugih razdjelnika, na primjer { $example }
invalid_number-grouping = ima razdjelnik na pogrešnom mjestu; upišite broj, na primjer { $example }
invalid_number-symbol = mora biti broj bez simbola ili s jednim od ovih: { $symbols }
invalid_number-large = broj je prevelik
invalid_number-precision = ima previše znamenki za točno spremanje; upotrijebite ih najviše { $digits }
invalid_value-zero = ne smije biti nula
invalid_bool = mora biti „da” ili „ne”
invalid_value-character = mora biti samo jedan znak
invalid_value-ip = mora biti IP adresa, na primjer 192.0.2.1
invalid_value-ipv4 = mora biti IPv4 adresa, na primjer 192.0.2.1
invalid_value-ipv6 = mora biti IPv6 adresa, na primjer 2001:db8::1
invalid_value-socket = mora biti IP adresa s brojem priključka, na primjer { $example }
invalid_value-uuid = mora biti UUID, na primjer 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = mora biti potpuna web-adresa, na primjer https://example.com
invalid_value-duration = mora biti trajanje, na primjer { $example }
invalid_value-duration-unit = mora imati jedinicu iza svakog broja, na primjer { $example }
invalid_value-duration-months = ne smije biti u mjesecima ni godinama jer im duljina nije stalna; upotrijebite dane, na primjer { $example }
invalid_value-duration-range = trajanje je predugo ili preciznije od nanosekunde
invalid_value-duration-fields = mora sadržavati cijele brojeve „secs” i „nanos” i ništa drugo
invalid_date = mora biti datum, na primjer { $example }
invalid_date-order = mora biti datum u obliku godina, mjesec, dan, na primjer { $example }
invalid_date-year = mora imati četveroznamenkastu godinu, na primjer { $example }
invalid_date-impossible = tog dana nema u kalendaru; provjerite dan i mjesec te upotrijebite oblik { $example }
invalid_date-weekday = dan u tjednu ne odgovara datumu; provjerite ga ili upišite samo datum, na primjer { $example }
invalid_date-time = mora biti samo datum, bez vremena, na primjer { $example }
invalid_time = mora biti vrijeme, na primjer { $example }
invalid_time-impossible = to vrijeme ne postoji; provjerite sate i minute te upotrijebite oblik { $example }
invalid_time-date = mora biti samo vrijeme, bez datuma i vremenske zone, na primjer { $example }
invalid_datetime = mora biti datum i vrijeme, na primjer { $example }
invalid_datetime-order = mora biti datum i vrijeme, najprije godina, zatim mjesec i dan, na primjer { $example }
invalid_datetime-year = mora imati četveroznamenkastu godinu, na primjer { $example }
invalid_datetime-impossible-day = tog dana nema u kalendaru; provjerite dan i mjesec te upotrijebite oblik { $example }
invalid_datetime-impossible-time = to vrijeme ne postoji; provjerite sate i minute te upotrijebite oblik { $example }
invalid_datetime-weekday = dan u tjednu ne odgovara datumu; provjerite ga ili ga izostavite, na primjer { $example }
invalid_datetime-incomplete = mora sadržavati i datum i vrijeme, na primjer { $example }
invalid_datetime-no-offset = mora sadržavati vremensku zonu kao pomak od UTC-a, na primjer { $example }
invalid_datetime-offset = mora biti lokalni datum i vrijeme, bez vremenske zone i pomaka, na primjer { $example }
invalid_datetime-skipped = ne postoji u ovoj vremenskoj zoni: satovi se pomiču unaprijed i to se vrijeme preskače; odaberite drugo
invalid_datetime-repeated = nije jednoznačno u ovoj vremenskoj zoni: satovi se pomiču unatrag i to se vrijeme ponavlja; odaberite drugo ili dodajte pomak od UTC-a
invalid_datetime-zone = mora sadržavati poznatu vremensku zonu koja odgovara pomaku od UTC-a
invalid_datetime-range = predaleko je u prošlosti ili budućnosti

accepted = potrebno je prihvatiti
too_short =
    { $min ->
        [one] mora imati najmanje { $min } znak
        [few] mora imati najmanje { $min } znaka
       *[other] mora imati najmanje { $min } znakova
    }
too_short-bytes =
    { $min ->
        [one] mora imati najmanje { $min } bajt
        [few] mora imati najmanje { $min } bajta
       *[other] mora imati najmanje { $min } bajtova
    }
too_short-items =
    { $min ->
        [one] mora imati najmanje { $min } stavku
        [few] mora imati najmanje { $min } stavke
       *[other] mora imati najmanje { $min } stavki
    }
too_short-equal =
    { $equal ->
        [one] mora imati točno { $equal } znak
        [few] mora imati točno { $equal } znaka
       *[other] mora imati točno { $equal } znakova
    }
too_short-equal-bytes =
    { $equal ->
        [one] mora imati točno { $equal } bajt
        [few] mora imati točno { $equal } bajta
       *[other] mora imati točno { $equal } bajtova
    }
too_short-equal-items =
    { $equal ->
        [one] mora imati točno { $equal } stavku
        [few] mora imati točno { $equal } stavke
       *[other] mora imati točno { $equal } stavki
    }
too_long =
    { $max ->
        [one] smije imati najviše { $max } znak
        [few] smije imati najviše { $max } znaka
       *[other] smije imati najviše { $max } znakova
    }
too_long-bytes =
    { $max ->
        [one] smije imati najviše { $max } bajt
        [few] smije imati najviše { $max } bajta
       *[other] smije imati najviše { $max } bajtova
    }
too_long-items =
    { $max ->
        [one] smije imati najviše { $max } stavku
        [few] smije imati najviše { $max } stavke
       *[other] smije imati najviše { $max } stavki
    }
too_long-equal =
    { $equal ->
        [one] mora imati točno { $equal } znak
        [few] mora imati točno { $equal } znaka
       *[other] mora imati točno { $equal } znakova
    }
too_long-equal-bytes =
    { $equal ->
        [one] mora imati točno { $equal } bajt
        [few] mora imati točno { $equal } bajta
       *[other] mora imati točno { $equal } bajtova
    }
too_long-equal-items =
    { $equal ->
        [one] mora imati točno { $equal } stavku
        [few] mora imati točno { $equal } stavke
       *[other] mora imati točno { $equal } stavki
    }
too_small = mora biti najmanje { $min }
too_small-gt = mora biti veće od { $gt }
too_small-time = ne smije biti prije { $min }
too_small-gt-time = mora biti nakon { $gt }
too_small-field = ne smije biti manje od vrijednosti polja „{ $other }”
too_small-gt-field = mora biti veće od vrijednosti polja „{ $other }”
too_small-time-field = ne smije biti ranije nego u polju „{ $other }”
too_small-gt-time-field = mora biti kasnije nego u polju „{ $other }”
too_small-plain = vrijednost je premala
too_big = smije biti najviše { $max }
too_big-lt = mora biti manje od { $lt }
too_big-time = ne smije biti nakon { $max }
too_big-lt-time = mora biti prije { $lt }
too_big-field = ne smije biti veće od vrijednosti polja „{ $other }”
too_big-lt-field = mora biti manje od vrijednosti polja „{ $other }”
too_big-time-field = ne smije biti kasnije nego u polju „{ $other }”
too_big-lt-time-field = mora biti ranije nego u polju „{ $other }”
too_big-plain = vrijednost je prevelika
not_multiple = mora biti višekratnik vrijednosti { $multiple_of }
mismatch = mora se podudarati s poljem „{ $other }”
not_unique = već je na popisu
one_of = mora biti jedna od vrijednosti: { $choices }
one_of-plain = mora biti jedna od dopuštenih vrijednosti
none_of = nije dopušteno; odaberite drugu vrijednost
pattern = nije u očekivanom obliku
contains = mora sadržavati „{ $text }”
starts_with = mora počinjati nizom „{ $text }”
ends_with = mora završavati nizom „{ $text }”
ascii = smije sadržavati samo slova bez dijakritičkih znakova, znamenke i uobičajenu interpunkciju
alphanumeric = smije sadržavati samo slova i znamenke
email = mora biti adresa e-pošte, na primjer name@example.com
url = mora biti potpuna web-adresa, na primjer https://example.com
url-scheme = mora biti adresa koja počinje jednim od ovih nizova: { $schemes }
uuid = mora biti UUID, na primjer 123e4567-e89b-12d3-a456-426614174000
ip = mora biti IP adresa, na primjer 192.0.2.1
ipv4 = mora biti IPv4 adresa, na primjer 192.0.2.1
ipv6 = mora biti IPv6 adresa, na primjer 2001:db8::1
hostname = mora biti naziv poslužitelja, na primjer www.example.com
credit_card = mora biti ispravan broj kartice
phone = mora biti ispravan broj telefona
phone-international = mora biti ispravan broj telefona koji počinje znakom + i pozivnim brojem države
media_type-content = datoteka je oštećena ili njezina vrsta ne odgovara nazivu
refine = neispravna vrijednost
at_least_one = ispunite barem jedno od polja: { $fields }
at_most_one = ispunite najviše jedno od polja: { $fields }
exactly_one = ispunite točno jedno od polja: { $fields }
not_all = barem jedno od ovih polja ostavite praznim: { $fields }

invalid_type-file = mora biti prenesena datoteka
invalid_type-not-file = treba upisati, a ne poslati kao datoteku
too_small-file = veličina mora biti najmanje { $amount } { $unit }
too_big-file = veličina smije biti najviše { $amount } { $unit }
media_type = mora biti datoteka jedne od ovih vrsta: { $types }
malformed-body = zahtjev je stigao nepotpun ili oštećen; pošaljite ga ponovno
malformed-no-boundary = vrsta sadržaja zahtjeva mora navoditi graničnik između njegovih dijelova
malformed-boundary = zahtjev ne sadrži graničnik naveden u njegovoj vrsti sadržaja
malformed-part-name = svaki dio zahtjeva mora imati naziv
limit-body = zahtjev premašuje veličinu koju poslužitelj prihvaća
limit-file-bytes = jedna je datoteka prevelika: ograničenje je { $amount } { $unit }
limit-total-bytes = datoteke su zajedno prevelike: ograničenje je { $amount } { $unit }
limit-files = previše je datoteka: ograničenje je { $max }
unsupported_media_type = zahtjev mora imati jednu od ovih vrsta sadržaja: { $types }
unsupported_media_type-here = poslužitelj ovdje ne prihvaća tu vrstu sadržaja
unsupported_media_type-charset = skup znakova zahtjeva nije moguće pročitati; pošaljite zahtjev u kodiranju UTF-8
unsupported_media_type-coding = zahtjev treba poslati bez sažimanja i prijenosnog kodiranja

malformed-reason = unos nije moguće pročitati: { $cause }

malformed-settings = unos nije ispravan { $format }: pogledajte redak { $line }, stupac { $column } ({ $cause })
malformed-settings-encoding = unos nije ispravan { $format }: u retku { $line }, stupcu { $column } tekst nije u Unicodeu; spremite ga kao UTF-8
malformed-documents = unos mora biti jedan YAML dokument, ali u retku { $line } počinje drugi
malformed-key = ključ u retku { $line }, stupcu { $column } mora biti samo jedna vrijednost
malformed-merge = iza „<<” u retku { $line }, stupcu { $column } mora slijediti preslikavanje ili popis preslikavanja
malformed-alias = alias u retku { $line }, stupcu { $column } upućuje na vrijednost koja ga sadrži
duplicate-repeated = postavljeno je više puta
invalid_value-tag = ima YAML oznaku koja ovdje nije primjenjiva; tekst koji počinje znakom „!” stavite u navodnike
duplicate-file = ne može se postaviti zajedno s varijablom { $variable }
invalid_value-unreadable-file = navodi datoteku koju nije moguće pročitati ({ $cause })
unknown_field-variable = nepoznata varijabla
unknown_field-variable-near = nepoznata varijabla; jeste li mislili { $suggestion }?

malformed-csv-empty = datoteka je prazna
malformed-csv-not-text = datoteka je radna knjiga ili druga vrsta datoteke koja nije tekstna; spremite je kao CSV
malformed-csv-unknown-encoding = kodiranje „{ $encoding }” nije moguće pročitati; spremite datoteku kao CSV UTF-8
malformed-csv-unclear-encoding = kodiranje datoteke nije moguće pouzdano utvrditi, pa ostatak nije pročitan; spremite je kao CSV UTF-8
malformed-csv-wrong-encoding = pokazalo se da kodiranje datoteke nije { $encoding }, pa su prethodni redci možda pogrešno pročitani, a ostatak nije pročitan; spremite je kao CSV UTF-8
malformed-csv-delimiter = razdjelnik ćelija u datoteci nije moguće pouzdano utvrditi: može biti „{ $one }” ili „{ $another }”
malformed-csv-header = u datoteci nema retka zaglavlja koji sadrži barem jedan od ovih stupaca: { $columns }
malformed-csv-open-quote = ćelija počinje navodnikom koji nije zatvoren
malformed-csv-open-quotes = previše je nezatvorenih navodnika, pa ostatak datoteke nije pročitan
malformed-csv-after-quote = ćelija se nastavlja iza završnog navodnika; navodnik unutar ćelije u navodnicima treba udvostručiti
malformed-csv-extra-cells = broj ćelija u retku je { $count }, a u zaglavlju { $max }; ćelija koja sadrži „{ $delimiter }” mora biti u navodnicima
invalid_text-csv = sadrži znakove kojih nema u kodiranju datoteke ({ $encoding }); spremite datoteku kao CSV UTF-8
limit-csv-row =
    { $max ->
        [one] redak je predug: ograničenje je { $max } bajt
        [few] redak je predug: ograničenje je { $max } bajta
       *[other] redak je predug: ograničenje je { $max } bajtova
    }
limit-csv-endless-row =
    { $max ->
        [one] redak je predug, pa ostatak datoteke nije pročitan: ograničenje je { $max } bajt
        [few] redak je predug, pa ostatak datoteke nije pročitan: ograničenje je { $max } bajta
       *[other] redak je predug, pa ostatak datoteke nije pročitan: ograničenje je { $max } bajtova
    }
limit-csv-open-quote =
    { $max ->
        [one] ćelija počinje navodnikom koji nije zatvoren unutar ograničenja od { $max } bajta
        [few] ćelija počinje navodnikom koji nije zatvoren unutar ograničenja od { $max } bajta
       *[other] ćelija počinje navodnikom koji nije zatvoren unutar ograničenja od { $max } bajtova
    }
limit-csv-cells = redak ima previše ćelija: ograničenje je { $max }
required-csv-column = stupac je obavezan, a nema ga u datoteci
required-csv-column-near = stupac je obavezan, a nema ga u datoteci; najsličnije je zaglavlje „{ $suggestion }”
duplicate-csv-column = nalazi se u dva stupca, „{ $one }” i „{ $another }”; uklonite ili preimenujte jedan od njih
duplicate-csv-unclear-column = može biti stupac „{ $one }” ili „{ $another }”; dajte mu jedan od tih naziva
unknown_field-csv-column = nepoznat stupac
unknown_field-csv-column-near = nepoznat stupac; jeste li mislili „{ $suggestion }”?
unknown_field-csv-unnamed = ispunjena je ćelija u stupcu bez naziva

not_submitted = obrazac još nije poslan
page_text-add-row = Dodaj
page_text-remove-row = Ukloni
page_text-move-row-up = Pomakni gore
page_text-move-row-down = Pomakni dolje
page_text-summary = Provjerite svoje odgovore
page_text-yes = Da
page_text-no = Ne
page_text-no-answer = Bez odgovora

expected-text = tekst
expected-integer = cijeli broj
expected-number = broj
expected-bool = „da” ili „ne”
expected-date = datum
expected-time = vrijeme
expected-datetime = datum i vrijeme
expected-file = datoteka
expected-list = popis
expected-group = skupina imenovanih vrijednosti
list-separator = { ", " }
list-or = { $others } ili { $last }
