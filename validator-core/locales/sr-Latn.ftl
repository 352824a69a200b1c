### Serbian, in Latin letters. It is generated from sr.ftl: correct that file.

required = obavezno polje
forbidden = mora da ostane prazno
unknown_field = nepoznato polje
unknown_field-near = nepoznato polje; da li ste mislili „{ $suggestion }“?
duplicate = poslato je više puta sa različitim vrednostima
duplicate-key = podudara se sa drugim ključem
invalid_text = sadrži nečitljive znakove; pošaljite tekst u kodiranju UTF-8
invalid_text-invisible = sadrži nevidljiv znak; ponovo otkucajte tekst umesto da ga nalepite
duplicate-name = poslato je više puta
invalid_choice = mora da bude jedna od vrednosti: { $choices }
invalid_value = neispravna vrednost
invalid_value-key = mora da ima naziv koji nije prazan
invalid_value-variants = mora da bude { $expected }
invalid_type = mora da bude samo jedna vrednost
invalid_type-text = mora da bude tekst pod navodnicima
invalid_type-number = mora da bude broj bez navodnika
invalid_type-bool = mora da bude true ili false, bez navodnika
invalid_type-not-number = mora da bude broj
invalid_type-not-bool = mora da bude true ili false
invalid_type-null = ne sme da bude null
invalid_type-unit = mora da ostane prazno
invalid_type-list = mora da bude lista
invalid_type-group = mora da bude grupa imenovanih vrednosti
malformed = unos nije ispravan JSON: pogledajte red { $line }, kolonu { $column }
malformed-comma = unos nije ispravan JSON: pogledajte red { $line }, kolonu { $column } (zarez ne sme da bude na kraju)
malformed-comment = unos nije ispravan JSON: pogledajte red { $line }, kolonu { $column } (komentari nisu dozvoljeni)
malformed-quotes = unos nije ispravan JSON: pogledajte red { $line }, kolonu { $column } (nazivi i tekst moraju da budu pod ravnim dvostrukim navodnicima)
malformed-escape = unos nije ispravan JSON: pogledajte red { $line }, kolonu { $column } (obrnutu kosu crtu i prelom reda u tekstu treba zapisati izlaznom sekvencom)
malformed-value = unos nije ispravan JSON: pogledajte red { $line }, kolonu { $column } (očekuje se tekst, običan broj, true, false ili null)
malformed-space = unos nije ispravan JSON: pogledajte red { $line }, kolonu { $column } (nevidljiv znak ovde nije dozvoljen)
malformed-extra = unos nije ispravan JSON: pogledajte red { $line }, kolonu { $column } (posle kraja dokumenta ima još sadržaja)
malformed-end = unos nije ispravan JSON: završava se prerano, u redu { $line }, koloni { $column }
malformed-encoding = unos nije ispravan JSON: u redu { $line }, koloni { $column } tekst nije u Unicode formatu; sačuvajte ga kao UTF-8
limit-bytes =
    { $max ->
        [one] unos je prevelik: ograničenje je { $max } bajt
        [few] unos je prevelik: ograničenje je { $max } bajta
       *[other] unos je prevelik: ograničenje je { $max } bajtova
    }
limit-values = unos ima previše vrednosti: ograničenje je { $max }
limit-depth = unos je preduboko ugnežđen: najveća dozvoljena dubina je { $max }
too_many_issues = grešaka ima više nego što je ovde prikazano
internal = trenutno nije moguće proveriti; pokušajte ponovo

invalid_integer = mora da bude ceo broj
invalid_integer-separator = mora da bude ceo broj napisan samo ciframa, bez zareza i drugih znakova za razdvajanje, na primer { $example }
invalid_integer-grouping = ima znak za razdvajanje na pogrešnom mestu; unesite ceo broj, na primer { $example }
invalid_integer-symbol = mora da bude ceo broj bez simbola ili sa jednim od ovih: { $symbols }
invalid_number = mora da bude broj, na primer { $example }
invalid_number-separator = mora da bude broj sa decimalnom tačkom, bez zareza i drugih znakova za razdvajanje, na primer { $example }
invalid_number-grouping = ima znak za razdvajanje na pogrešnom mestu; unesite broj, na primer { $example }
invalid_number-symbol = mora da bude broj bez simbola ili sa jednim od ovih: { $symbols }
invalid_number-large = broj je prevelik
invalid_number-precision = broj ima previše cifara da bi se tačno sačuvao; upotrebite ih najviše { $digits }
invalid_value-zero = ne sme da bude nula
invalid_bool = mora da bude „da“ ili „ne“
invalid_value-character = mora da bude samo jedan znak
invalid_value-ip = mora da bude IP adresa, na primer 192.0.2.1
invalid_value-ipv4 = mora da bude IPv4 adresa, na primer 192.0.2.1
invalid_value-ipv6 = mora da bude IPv6 adresa, na primer 2001:db8::1
invalid_value-socket = mora da bude IP adresa sa portom, na primer { $example }
invalid_value-uuid = mora da bude UUID, na primer 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = mora da bude potpuna veb-adresa, na primer https://example.com
invalid_value-duration = mora da bude trajanje, na primer { $example }
invalid_value-duration-unit = mora da ima jedinicu iza svakog broja, na primer { $example }
invalid_value-duration-months = ne sme da bude u mesecima ni godinama jer im dužina nije stalna; upotrebite dane, na primer { $example }
invalid_value-duration-range = trajanje je predugo ili preciznije od nanosekunde
invalid_value-duration-fields = mora da sadrži cele brojeve „secs“ i „nanos“ i ništa drugo
invalid_date = mora da bude datum, na primer { $example }
invalid_date-order = mora da bude datum u obliku godina, mesec, dan, na primer { $example }
invalid_date-year = mora da ima četvorocifrenu godinu, na primer { $example }
invalid_date-impossible = tog dana nema u kalendaru; proverite dan i mesec i upotrebite oblik { $example }
invalid_date-weekday = dan u nedelji ne odgovara datumu; proverite ga ili unesite samo datum, na primer { $example }
invalid_date-time = mora da bude samo datum, bez vremena, na primer { $example }
invalid_time = mora da bude vreme, na primer { $example }
invalid_time-impossible = to vreme ne postoji; proverite sate i minute i upotrebite oblik { $example }
invalid_time-date = mora da bude samo vreme, bez datuma i vremenske zone, na primer { $example }
invalid_datetime = mora da bude datum i vreme, na primer { $example }
invalid_datetime-order = mora da bude datum i vreme, prvo godina, zatim mesec i dan, na primer { $example }
invalid_datetime-year = mora da ima četvorocifrenu godinu, na primer { $example }
invalid_datetime-impossible-day = tog dana nema u kalendaru; proverite dan i mesec i upotrebite oblik { $example }
invalid_datetime-impossible-time = to vreme ne postoji; proverite sate i minute i upotrebite oblik { $example }
invalid_datetime-weekday = dan u nedelji ne odgovara datumu; proverite ga ili ga izostavite, na primer { $example }
invalid_datetime-incomplete = mora da sadrži i datum i vreme, na primer { $example }
invalid_datetime-no-offset = mora da sadrži vremensku zonu kao odstupanje u odnosu na UTC, na primer { $example }
invalid_datetime-offset = mora da bude lokalni datum i vreme, bez vremenske zone i odstupanja, na primer { $example }
invalid_datetime-skipped = ne postoji u ovoj vremenskoj zoni: satovi se pomeraju unapred i to vreme se preskače; izaberite drugo
invalid_datetime-repeated = nije jednoznačno u ovoj vremenskoj zoni: satovi se pomeraju unazad i to vreme se ponavlja; izaberite drugo ili dodajte odstupanje u odnosu na UTC
invalid_datetime-zone = mora da sadrži poznatu vremensku zonu koja odgovara odstupanju u odnosu na UTC
invalid_datetime-range = predaleko je u prošlosti ili budućnosti

accepted = potrebno je prihvatiti
too_short =
    { $min ->
        [one] mora da ima najmanje { $min } znak
        [few] mora da ima najmanje { $min } znaka
       *[other] mora da ima najmanje { $min } znakova
    }
too_short-bytes =
    { $min ->
        [one] mora da ima najmanje { $min } bajt
        [few] mora da ima najmanje { $min } bajta
       *[other] mora da ima najmanje { $min } bajtova
    }
too_short-items =
    { $min ->
        [one] mora da ima najmanje { $min } stavku
        [few] mora da ima najmanje { $min } stavke
       *[other] mora da ima najmanje { $min } stavki
    }
too_short-equal =
    { $equal ->
        [one] mora da ima tačno { $equal } znak
        [few] mora da ima tačno { $equal } znaka
       *[other] mora da ima tačno { $equal } znakova
    }
too_short-equal-bytes =
    { $equal ->
        [one] mora da ima tačno { $equal } bajt
        [few] mora da ima tačno { $equal } bajta
       *[other] mora da ima tačno { $equal } bajtova
    }
too_short-equal-items =
    { $equal ->
        [one] mora da ima tačno { $equal } stavku
        [few] mora da ima tačno { $equal } stavke
       *[other] mora da ima tačno { $equal } stavki
    }
too_long =
    { $max ->
        [one] može da ima najviše { $max } znak
        [few] može da ima najviše { $max } znaka
       *[other] može da ima najviše { $max } znakova
    }
too_long-bytes =
    { $max ->
        [one] može da ima najviše { $max } bajt
        [few] može da ima najviše { $max } bajta
       *[other] može da ima najviše { $max } bajtova
    }
too_long-items =
    { $max ->
        [one] može da ima najviše { $max } stavku
        [few] može da ima najviše { $max } stavke
       *[other] može da ima najviše { $max } stavki
    }
too_long-equal =
    { $equal ->
        [one] mora da ima tačno { $equal } znak
        [few] mora da ima tačno { $equal } znaka
       *[other] mora da ima tačno { $equal } znakova
    }
too_long-equal-bytes =
    { $equal ->
        [one] mora da ima tačno { $equal } bajt
        [few] mora da ima tačno { $equal } bajta
       *[other] mora da ima tačno { $equal } bajtova
    }
too_long-equal-items =
    { $equal ->
        [one] mora da ima tačno { $equal } stavku
        [few] mora da ima tačno { $equal } stavke
       *[other] mora da ima tačno { $equal } stavki
    }
too_small = mora da bude najmanje { $min }
too_small-gt = mora da bude veće od { $gt }
too_small-time = ne sme da bude pre { $min }
too_small-gt-time = mora da bude posle { $gt }
too_small-field = ne sme da bude manje od vrednosti polja „{ $other }“
too_small-gt-field = mora da bude veće od vrednosti polja „{ $other }“
too_small-time-field = ne sme da bude ranije nego u polju „{ $other }“
too_small-gt-time-field = mora da bude kasnije nego u polju „{ $other }“
too_small-plain = vrednost je premala
too_big = može da bude najviše { $max }
too_big-lt = mora da bude manje od { $lt }
too_big-time = ne sme da bude posle { $max }
too_big-lt-time = mora da bude pre { $lt }
too_big-field = ne sme da bude veće od vrednosti polja „{ $other }“
too_big-lt-field = mora da bude manje od vrednosti polja „{ $other }“
too_big-time-field = ne sme da bude kasnije nego u polju „{ $other }“
too_big-lt-time-field = mora da bude ranije nego u polju „{ $other }“
too_big-plain = vrednost je prevelika
not_multiple = mora da bude umnožak vrednosti { $multiple_of }
mismatch = mora da se podudara sa poljem „{ $other }“
not_unique = već je na listi
one_of = mora da bude jedna od vrednosti: { $choices }
one_of-plain = mora da bude jedna od dozvoljenih vrednosti
none_of = nije dozvoljeno; izaberite drugu vrednost
pattern = nije u očekivanom formatu
contains = mora da sadrži „{ $text }“
starts_with = mora da počinje sa „{ $text }“
ends_with = mora da se završava na „{ $text }“
ascii = može da sadrži samo latinična slova bez dijakritika, cifre i uobičajene znakove interpunkcije
alphanumeric = može da sadrži samo slova i cifre
email = mora da bude adresa e-pošte, na primer name@example.com
url = mora da bude potpuna veb-adresa, na primer https://example.com
url-scheme = mora da bude adresa koja počinje nekim od ovih prefiksa: { $schemes }
uuid = mora da bude UUID, na primer 123e4567-e89b-12d3-a456-426614174000
ip = mora da bude IP adresa, na primer 192.0.2.1
ipv4 = mora da bude IPv4 adresa, na primer 192.0.2.1
ipv6 = mora da bude IPv6 adresa, na primer 2001:db8::1
hostname = mora da bude ime hosta, na primer www.example.com
credit_card = mora da bude ispravan broj kartice
phone = mora da bude ispravan broj telefona
phone-international = mora da bude ispravan broj telefona koji počinje znakom + i pozivnim brojem države
media_type-content = datoteka je oštećena ili njen tip ne odgovara nazivu
refine = neispravna vrednost
at_least_one = popunite bar jedno od polja: { $fields }
at_most_one = popunite najviše jedno od polja: { $fields }
exactly_one = popunite tačno jedno od polja: { $fields }
not_all = bar jedno od ovih polja ostavite prazno: { $fields }

invalid_type-file = mora da bude otpremljena datoteka
invalid_type-not-file = treba otkucati, a ne poslati kao datoteku
too_small-file = veličina mora da bude najmanje { $amount } { $unit }
too_big-file = veličina može da bude najviše { $amount } { $unit }
media_type = mora da bude datoteka jednog od ovih tipova: { $types }
malformed-body = zahtev je stigao nepotpun ili oštećen; pošaljite ga ponovo
malformed-no-boundary = tip sadržaja zahteva mora da navodi graničnik između njegovih delova
malformed-boundary = zahtev ne sadrži graničnik naveden u njegovom tipu sadržaja
malformed-part-name = svaki deo zahteva mora da ima naziv
limit-body = zahtev premašuje veličinu koju server prihvata
limit-file-bytes = jedna datoteka je prevelika: ograničenje je { $amount } { $unit }
limit-total-bytes = datoteke su zajedno prevelike: ograničenje je { $amount } { $unit }
limit-files = ima previše datoteka: ograničenje je { $max }
unsupported_media_type = zahtev mora da ima jedan od ovih tipova sadržaja: { $types }
unsupported_media_type-here = server ovde ne prihvata taj tip sadržaja
unsupported_media_type-charset = skup znakova zahteva nije moguće pročitati; pošaljite zahtev u kodiranju UTF-8
unsupported_media_type-coding = zahtev treba poslati bez kompresije i kodiranja za prenos

malformed-reason = unos nije moguće pročitati: { $cause }

malformed-settings = unos nije ispravan { $format }: pogledajte red { $line }, kolonu { $column } ({ $cause })
malformed-settings-encoding = unos nije ispravan { $format }: u redu { $line }, koloni { $column } tekst nije u Unicode formatu; sačuvajte ga kao UTF-8
malformed-documents = unos mora da bude jedan YAML dokument, ali u redu { $line } počinje drugi
malformed-key = ključ u redu { $line }, koloni { $column } mora da bude samo jedna vrednost
malformed-merge = iza „<<“ u redu { $line }, koloni { $column } mora da sledi mapiranje ili lista mapiranja
malformed-alias = alijas u redu { $line }, koloni { $column } upućuje na vrednost koja ga sadrži
duplicate-repeated = zadato je više puta
invalid_value-tag = ima YAML oznaku koja ovde nije primenljiva; tekst koji počinje znakom „!“ stavite pod navodnike
duplicate-file = ne može da se zada zajedno sa promenljivom { $variable }
invalid_value-unreadable-file = navodi datoteku koju nije moguće pročitati ({ $cause })
unknown_field-variable = nepoznata promenljiva
unknown_field-variable-near = nepoznata promenljiva; da li ste mislili { $suggestion }?

malformed-csv-empty = datoteka je prazna
malformed-csv-not-text = datoteka je radna sveska ili druga vrsta datoteke koja nije tekstualna; sačuvajte je kao CSV
malformed-csv-unknown-encoding = kodiranje „{ $encoding }“ nije moguće pročitati; sačuvajte datoteku kao CSV UTF-8
malformed-csv-unclear-encoding = kodiranje datoteke nije moguće pouzdano utvrditi, pa ostatak nije pročitan; sačuvajte je kao CSV UTF-8
malformed-csv-wrong-encoding = ispostavilo se da kodiranje datoteke nije { $encoding }, pa su prethodni redovi možda pogrešno pročitani, a ostatak nije pročitan; sačuvajte je kao CSV UTF-8
malformed-csv-delimiter = znak koji razdvaja ćelije u datoteci nije moguće pouzdano utvrditi: može da bude „{ $one }“ ili „{ $another }“
malformed-csv-header = u datoteci nema reda zaglavlja koji sadrži bar jednu od ovih kolona: { $columns }
malformed-csv-open-quote = ćelija počinje navodnikom koji nije zatvoren
malformed-csv-open-quotes = ima previše nezatvorenih navodnika, pa ostatak datoteke nije pročitan
malformed-csv-after-quote = ćelija se nastavlja iza završnog navodnika; navodnik unutar ćelije pod navodnicima treba udvostručiti
malformed-csv-extra-cells = broj ćelija u redu je { $count }, a u zaglavlju { $max }; ćelija koja sadrži „{ $delimiter }“ mora da bude pod navodnicima
invalid_text-csv = sadrži znakove kojih nema u kodiranju datoteke ({ $encoding }); sačuvajte datoteku kao CSV UTF-8
limit-csv-row =
    { $max ->
        [one] red je predugačak: ograničenje je { $max } bajt
        [few] red je predugačak: ograničenje je { $max } bajta
       *[other] red je predugačak: ograničenje je { $max } bajtova
    }
limit-csv-endless-row =
    { $max ->
        [one] red je predugačak, pa ostatak datoteke nije pročitan: ograničenje je { $max } bajt
        [few] red je predugačak, pa ostatak datoteke nije pročitan: ograničenje je { $max } bajta
       *[other] red je predugačak, pa ostatak datoteke nije pročitan: ograničenje je { $max } bajtova
    }
limit-csv-open-quote =
    { $max ->
        [one] ćelija počinje navodnikom koji nije zatvoren u okviru ograničenja od { $max } bajta
        [few] ćelija počinje navodnikom koji nije zatvoren u okviru ograničenja od { $max } bajta
       *[other] ćelija počinje navodnikom koji nije zatvoren u okviru ograničenja od { $max } bajtova
    }
limit-csv-cells = red ima previše ćelija: ograničenje je { $max }
required-csv-column = kolona je obavezna, a nema je u datoteci
required-csv-column-near = kolona je obavezna, a nema je u datoteci; najsličnije zaglavlje je „{ $suggestion }“
duplicate-csv-column = nalazi se u dve kolone, „{ $one }“ i „{ $another }“; uklonite ili preimenujte jednu od njih
duplicate-csv-unclear-column = može da bude kolona „{ $one }“ ili „{ $another }“; dajte joj jedan od tih naziva
unknown_field-csv-column = nepoznata kolona
unknown_field-csv-column-near = nepoznata kolona; da li ste mislili „{ $suggestion }“?
unknown_field-csv-unnamed = popunjena je ćelija u koloni bez naziva

not_submitted = obrazac još nije poslat
page_text-add-row = Dodaj
page_text-remove-row = Ukloni
page_text-move-row-up = Pomeri nagore
page_text-move-row-down = Pomeri nadole
page_text-summary = Proverite svoje odgovore
page_text-yes = Da
page_text-no = Ne
page_text-no-answer = Bez odgovora

expected-text = tekst
expected-integer = ceo broj
expected-number = broj
expected-bool = „da“ ili „ne“
expected-date = datum
expected-time = vreme
expected-datetime = datum i vreme
expected-file = datoteka
expected-list = lista
expected-group = grupa imenovanih vrednosti
list-separator = { ", " }
list-or = { $others } ili { $last }
