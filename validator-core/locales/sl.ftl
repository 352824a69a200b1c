### Slovenian. Written by a language model, and not checked by a native speaker.

required = obvezno polje
forbidden = mora ostati prazno
unknown_field = neznano polje
unknown_field-near = neznano polje; ste morda mislili »{ $suggestion }«?
duplicate = poslano je bilo večkrat z različnimi vrednostmi
duplicate-key = ključ je enak drugemu ključu
invalid_text = vsebuje neberljive znake; pošljite besedilo v kodiranju UTF-8
invalid_text-invisible = vsebuje neviden znak; besedilo znova vtipkajte, namesto da ga prilepite
duplicate-name = poslano je bilo večkrat
invalid_choice = mora biti ena od vrednosti: { $choices }
invalid_value = neveljavna vrednost
invalid_value-key = mora imeti ime, ki ni prazno
invalid_value-variants = mora biti { $expected }
invalid_type = mora biti ena sama vrednost
invalid_type-text = mora biti besedilo v narekovajih
invalid_type-number = mora biti število brez narekovajev
invalid_type-bool = mora biti true ali false, brez narekovajev
invalid_type-not-number = mora biti število
invalid_type-not-bool = mora biti true ali false
invalid_type-null = ne sme biti null
invalid_type-unit = mora ostati prazno
invalid_type-list = mora biti seznam
invalid_type-group = mora biti skupina poimenovanih vrednosti
malformed = vnos ni veljaven JSON: glejte vrstico { $line }, stolpec { $column }
malformed-comma = vnos ni veljaven JSON: glejte vrstico { $line }, stolpec { $column } (vejica ne sme biti na koncu)
malformed-comment = vnos ni veljaven JSON: glejte vrstico { $line }, stolpec { $column } (komentarji niso dovoljeni)
malformed-quotes = vnos ni veljaven JSON: glejte vrstico { $line }, stolpec { $column } (imena in besedilo morajo biti v ravnih dvojnih narekovajih)
malformed-escape = vnos ni veljaven JSON: glejte vrstico { $line }, stolpec { $column } (levo poševnico in prelom vrstice je treba v besedilu zapisati z ubežnim zaporedjem)
malformed-value = vnos ni veljaven JSON: glejte vrstico { $line }, stolpec { $column } (pričakovano je besedilo, navadno število, true, false ali null)
malformed-space = vnos ni veljaven JSON: glejte vrstico { $line }, stolpec { $column } (neviden znak tukaj ni dovoljen)
malformed-extra = vnos ni veljaven JSON: glejte vrstico { $line }, stolpec { $column } (koncu dokumenta sledi še nekaj vsebine)
malformed-end = vnos ni veljaven JSON: konča se prezgodaj, v vrstici { $line }, stolpcu { $column }
malformed-encoding = vnos ni veljaven JSON: v vrstici { $line }, stolpcu { $column } besedilo ni v zapisu Unicode; shranite ga kot UTF-8
limit-bytes =
    { $max ->
        [one] vnos je prevelik: omejitev znaša { $max } bajt
        [two] vnos je prevelik: omejitev znaša { $max } bajta
        [few] vnos je prevelik: omejitev znaša { $max } bajte
       *[other] vnos je prevelik: omejitev znaša { $max } bajtov
    }
limit-values = vnos ima preveč vrednosti: omejitev je { $max }
limit-depth = vnos je pregloboko ugnezden: največja dovoljena globina je { $max }
too_many_issues = napak je več, kot jih je prikazanih tukaj
internal = trenutno ni mogoče preveriti; poskusite znova

invalid_integer = mora biti celo število
invalid_integer-separator = mora biti celo število iz samih števk, brez vejic in drugih ločil, na primer { $example }
invalid_integer-grouping = ima ločilo na napačnem mestu; vnesite celo število, na primer { $example }
invalid_integer-symbol = mora biti celo število brez simbola ali z enim od teh: { $symbols }
invalid_number = mora biti število, na primer { $example }
invalid_number-separator = mora biti število z decimalno piko, brez vejic in drugih ločil, na primer { $example }
invalid_number-grouping = ima ločilo na napačnem mestu; vnesite število, na primer { $example }
invalid_number-symbol = mora biti število brez simbola ali z enim od teh: { $symbols }
invalid_number-large = število je preveliko
invalid_number-precision = ima preveč števk za natančen zapis; uporabite jih največ { $digits }
invalid_value-zero = vrednost ne sme biti enaka nič
invalid_bool = mora biti »da« ali »ne«
invalid_value-character = mora biti en sam znak
invalid_value-ip = mora biti naslov IP, na primer 192.0.2.1
invalid_value-ipv4 = mora biti naslov IPv4, na primer 192.0.2.1
invalid_value-ipv6 = mora biti naslov IPv6, na primer 2001:db8::1
invalid_value-socket = mora biti naslov IP s številko vrat, na primer { $example }
invalid_value-uuid = mora biti UUID, na primer 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = mora biti celoten spletni naslov, na primer https://example.com
invalid_value-duration = mora biti trajanje, na primer { $example }
invalid_value-duration-unit = mora imeti enoto za vsakim številom, na primer { $example }
invalid_value-duration-months = ne sme biti v mesecih ali letih, ker se njihova dolžina spreminja; uporabite dneve, na primer { $example }
invalid_value-duration-range = trajanje je predolgo ali natančnejše od nanosekunde
invalid_value-duration-fields = mora vsebovati celi števili »secs« in »nanos« in nič drugega
invalid_date = mora biti datum, na primer { $example }
invalid_date-order = mora biti datum v vrstnem redu leto, mesec, dan, na primer { $example }
invalid_date-year = mora imeti štirimestno letnico, na primer { $example }
invalid_date-impossible = tega dneva ni v koledarju; preverite dan in mesec ter uporabite obliko { $example }
invalid_date-weekday = dan v tednu se ne ujema z datumom; preverite ga ali vnesite samo datum, na primer { $example }
invalid_date-time = mora biti samo datum, brez ure, na primer { $example }
invalid_time = mora biti ura, na primer { $example }
invalid_time-impossible = ta ura ne obstaja; preverite ure in minute ter uporabite obliko { $example }
invalid_time-date = mora biti samo ura, brez datuma in časovnega pasu, na primer { $example }
invalid_datetime = mora biti datum z uro, na primer { $example }
invalid_datetime-order = mora biti datum z uro, najprej leto, nato mesec in dan, na primer { $example }
invalid_datetime-year = mora imeti štirimestno letnico, na primer { $example }
invalid_datetime-impossible-day = tega dneva ni v koledarju; preverite dan in mesec ter uporabite obliko { $example }
invalid_datetime-impossible-time = ta ura ne obstaja; preverite ure in minute ter uporabite obliko { $example }
invalid_datetime-weekday = dan v tednu se ne ujema z datumom; preverite ga ali ga izpustite, na primer { $example }
invalid_datetime-incomplete = mora vsebovati tako datum kot uro, na primer { $example }
invalid_datetime-no-offset = mora navajati časovni pas kot odmik od UTC, na primer { $example }
invalid_datetime-offset = mora biti datum z uro po krajevnem času, brez časovnega pasu in odmika, na primer { $example }
invalid_datetime-skipped = v tem časovnem pasu ne obstaja: ura se premakne naprej in ta čas preskoči; izberite drug čas
invalid_datetime-repeated = v tem časovnem pasu ni enoznačno: ura se premakne nazaj in ta čas se ponovi; izberite drug čas ali dodajte odmik od UTC
invalid_datetime-zone = mora navajati znan časovni pas, ki se ujema z odmikom od UTC
invalid_datetime-range = datum je predaleč v preteklosti ali prihodnosti

accepted = potrebno je vaše soglasje
too_short =
    { $min ->
        [one] mora imeti vsaj { $min } znak
        [two] mora imeti vsaj { $min } znaka
        [few] mora imeti vsaj { $min } znake
       *[other] mora imeti vsaj { $min } znakov
    }
too_short-bytes =
    { $min ->
        [one] mora imeti vsaj { $min } bajt
        [two] mora imeti vsaj { $min } bajta
        [few] mora imeti vsaj { $min } bajte
       *[other] mora imeti vsaj { $min } bajtov
    }
too_short-items =
    { $min ->
        [one] mora imeti vsaj { $min } element
        [two] mora imeti vsaj { $min } elementa
        [few] mora imeti vsaj { $min } elemente
       *[other] mora imeti vsaj { $min } elementov
    }
too_short-equal =
    { $equal ->
        [one] mora imeti natanko { $equal } znak
        [two] mora imeti natanko { $equal } znaka
        [few] mora imeti natanko { $equal } znake
       *[other] mora imeti natanko { $equal } znakov
    }
too_short-equal-bytes =
    { $equal ->
        [one] mora imeti natanko { $equal } bajt
        [two] mora imeti natanko { $equal } bajta
        [few] mora imeti natanko { $equal } bajte
       *[other] mora imeti natanko { $equal } bajtov
    }
too_short-equal-items =
    { $equal ->
        [one] mora imeti natanko { $equal } element
        [two] mora imeti natanko { $equal } elementa
        [few] mora imeti natanko { $equal } elemente
       *[other] mora imeti natanko { $equal } elementov
    }
too_long =
    { $max ->
        [one] lahko ima največ { $max } znak
        [two] lahko ima največ { $max } znaka
        [few] lahko ima največ { $max } znake
       *[other] lahko ima največ { $max } znakov
    }
too_long-bytes =
    { $max ->
        [one] lahko ima največ { $max } bajt
        [two] lahko ima največ { $max } bajta
        [few] lahko ima največ { $max } bajte
       *[other] lahko ima največ { $max } bajtov
    }
too_long-items =
    { $max ->
        [one] lahko ima največ { $max } element
        [two] lahko ima največ { $max } elementa
        [few] lahko ima največ { $max } elemente
       *[other] lahko ima največ { $max } elementov
    }
too_long-equal =
    { $equal ->
        [one] mora imeti natanko { $equal } znak
        [two] mora imeti natanko { $equal } znaka
        [few] mora imeti natanko { $equal } znake
       *[other] mora imeti natanko { $equal } znakov
    }
too_long-equal-bytes =
    { $equal ->
        [one] mora imeti natanko { $equal } bajt
        [two] mora imeti natanko { $equal } bajta
        [few] mora imeti natanko { $equal } bajte
       *[other] mora imeti natanko { $equal } bajtov
    }
too_long-equal-items =
    { $equal ->
        [one] mora imeti natanko { $equal } element
        [two] mora imeti natanko { $equal } elementa
        [few] mora imeti natanko { $equal } elemente
       *[other] mora imeti natanko { $equal } elementov
    }
too_small = mora biti vsaj { $min }
too_small-gt = mora biti več kot { $gt }
too_small-time = ne sme biti prej kot { $min }
too_small-gt-time = mora biti pozneje kot { $gt }
too_small-field = ne sme biti manj kot v polju »{ $other }«
too_small-gt-field = mora biti več kot v polju »{ $other }«
too_small-time-field = ne sme biti prej kot v polju »{ $other }«
too_small-gt-time-field = mora biti pozneje kot v polju »{ $other }«
too_small-plain = vrednost je premajhna
too_big = sme biti največ { $max }
too_big-lt = mora biti manj kot { $lt }
too_big-time = ne sme biti pozneje kot { $max }
too_big-lt-time = mora biti prej kot { $lt }
too_big-field = ne sme biti več kot v polju »{ $other }«
too_big-lt-field = mora biti manj kot v polju »{ $other }«
too_big-time-field = ne sme biti pozneje kot v polju »{ $other }«
too_big-lt-time-field = mora biti prej kot v polju »{ $other }«
too_big-plain = vrednost je prevelika
not_multiple = mora biti večkratnik vrednosti { $multiple_of }
mismatch = mora se ujemati s poljem »{ $other }«
not_unique = je že na seznamu
one_of = mora biti ena od vrednosti: { $choices }
one_of-plain = mora biti ena od dovoljenih vrednosti
none_of = ni dovoljeno; izberite drugo vrednost
pattern = ni v pričakovani obliki
contains = mora vsebovati »{ $text }«
starts_with = mora se začeti z nizom »{ $text }«
ends_with = mora se končati z nizom »{ $text }«
ascii = lahko vsebuje samo črke brez strešic in naglasov, števke in običajna ločila
alphanumeric = lahko vsebuje samo črke in števke
email = mora biti e-poštni naslov, na primer name@example.com
url = mora biti celoten spletni naslov, na primer https://example.com
url-scheme = mora biti naslov, ki se začne z eno od možnosti: { $schemes }
uuid = mora biti UUID, na primer 123e4567-e89b-12d3-a456-426614174000
ip = mora biti naslov IP, na primer 192.0.2.1
ipv4 = mora biti naslov IPv4, na primer 192.0.2.1
ipv6 = mora biti naslov IPv6, na primer 2001:db8::1
hostname = mora biti ime gostitelja, na primer www.example.com
credit_card = mora biti veljavna številka kartice
phone = mora biti veljavna telefonska številka
phone-international = mora biti veljavna telefonska številka, ki se začne z znakom + in klicno kodo države
media_type-content = datoteka je poškodovana ali pa se njena vrsta ne ujema z imenom
refine = neveljavna vrednost
at_least_one = izpolnite vsaj eno od polj: { $fields }
at_most_one = izpolnite največ eno od polj: { $fields }
exactly_one = izpolnite natanko eno od polj: { $fields }
not_all = vsaj eno od teh polj pustite prazno: { $fields }

invalid_type-file = mora biti naložena datoteka
invalid_type-not-file = vrednost je treba vtipkati, ne pa poslati kot datoteko
too_small-file = velikost mora biti vsaj { $amount } { $unit }
too_big-file = velikost je lahko največ { $amount } { $unit }
media_type = mora biti datoteka ene od teh vrst: { $types }
malformed-body = zahteva je prispela nepopolna ali poškodovana; pošljite jo znova
malformed-no-boundary = vrsta vsebine zahteve mora navajati ločnico med njenimi deli
malformed-boundary = zahteva ne vsebuje ločnice, ki jo navaja njena vrsta vsebine
malformed-part-name = vsak del zahteve mora imeti ime
limit-body = zahteva presega velikost, ki jo strežnik še sprejme
limit-file-bytes = ena od datotek je prevelika: omejitev je { $amount } { $unit }
limit-total-bytes = skupna velikost datotek je prevelika: omejitev je { $amount } { $unit }
limit-files = datotek je preveč: omejitev je { $max }
unsupported_media_type = zahteva mora imeti eno od teh vrst vsebine: { $types }
unsupported_media_type-here = strežnik tukaj ne sprejema te vrste vsebine
unsupported_media_type-charset = nabora znakov zahteve ni mogoče prebrati; pošljite jo v kodiranju UTF-8
unsupported_media_type-coding = zahtevo je treba poslati brez stiskanja in prenosnega kodiranja

malformed-reason = vnosa ni mogoče prebrati: { $cause }

malformed-settings = vnos ni veljaven { $format }: glejte vrstico { $line }, stolpec { $column } ({ $cause })
malformed-settings-encoding = vnos ni veljaven { $format }: v vrstici { $line }, stolpcu { $column } besedilo ni v zapisu Unicode; shranite ga kot UTF-8
malformed-documents = vnos mora biti en sam dokument YAML, vendar se v vrstici { $line } začne še eden
malformed-key = ključ v vrstici { $line }, stolpcu { $column } mora biti ena sama vrednost
malformed-merge = za »<<« v vrstici { $line }, stolpcu { $column } mora biti preslikava ali seznam preslikav
malformed-alias = vzdevek v vrstici { $line }, stolpcu { $column } se sklicuje na vrednost, ki ga vsebuje
duplicate-repeated = nastavljeno je večkrat
invalid_value-tag = ima oznako YAML, ki tukaj ne velja; besedilo, ki se začne z znakom »!«, postavite v narekovaje
duplicate-file = ni mogoče nastaviti hkrati s spremenljivko { $variable }
invalid_value-unreadable-file = navaja datoteko, ki je ni mogoče prebrati ({ $cause })
unknown_field-variable = neznana spremenljivka
unknown_field-variable-near = neznana spremenljivka; ste morda mislili { $suggestion }?

malformed-csv-empty = datoteka je prazna
malformed-csv-not-text = datoteka je delovni zvezek ali druga nebesedilna datoteka; shranite jo kot CSV
malformed-csv-unknown-encoding = kodiranja »{ $encoding }« ni mogoče prebrati; shranite datoteko kot CSV UTF-8
malformed-csv-unclear-encoding = kodiranja datoteke ni mogoče zanesljivo določiti, zato preostanek ni bil prebran; shranite jo kot CSV UTF-8
malformed-csv-wrong-encoding = izkazalo se je, da kodiranje datoteke ni { $encoding }, zato so prejšnje vrstice morda prebrane napačno, preostanek pa ni bil prebran; shranite jo kot CSV UTF-8
malformed-csv-delimiter = ločila med celicami v datoteki ni mogoče zanesljivo določiti: lahko je »{ $one }« ali »{ $another }«
malformed-csv-header = v datoteki ni naslovne vrstice, ki bi vsebovala katerega od teh stolpcev: { $columns }
malformed-csv-open-quote = celica se začne z narekovajem, ki ni zaprt
malformed-csv-open-quotes = nezaprtih narekovajev je preveč, zato preostanek datoteke ni bil prebran
malformed-csv-after-quote = celica se nadaljuje za končnim narekovajem; narekovaj znotraj celice v narekovajih je treba podvojiti
malformed-csv-extra-cells = število celic v vrstici je { $count }, v naslovni vrstici pa { $max }; celica, ki vsebuje »{ $delimiter }«, mora biti v narekovajih
invalid_text-csv = vsebuje znake, ki jih v kodiranju datoteke ({ $encoding }) ni; shranite datoteko kot CSV UTF-8
limit-csv-row =
    { $max ->
        [one] vrstica je predolga: omejitev znaša { $max } bajt
        [two] vrstica je predolga: omejitev znaša { $max } bajta
        [few] vrstica je predolga: omejitev znaša { $max } bajte
       *[other] vrstica je predolga: omejitev znaša { $max } bajtov
    }
limit-csv-endless-row =
    { $max ->
        [one] vrstica je predolga, zato preostanek datoteke ni bil prebran: omejitev znaša { $max } bajt
        [two] vrstica je predolga, zato preostanek datoteke ni bil prebran: omejitev znaša { $max } bajta
        [few] vrstica je predolga, zato preostanek datoteke ni bil prebran: omejitev znaša { $max } bajte
       *[other] vrstica je predolga, zato preostanek datoteke ni bil prebran: omejitev znaša { $max } bajtov
    }
limit-csv-open-quote =
    { $max ->
        [one] celica se začne z narekovajem, ki ni zaprt znotraj omejitve na { $max } bajt
        [two] celica se začne z narekovajem, ki ni zaprt znotraj omejitve na { $max } bajta
        [few] celica se začne z narekovajem, ki ni zaprt znotraj omejitve na { $max } bajte
       *[other] celica se začne z narekovajem, ki ni zaprt znotraj omejitve na { $max } bajtov
    }
limit-csv-cells = vrstica ima preveč celic: omejitev je { $max }
required-csv-column = stolpec je obvezen, vendar ga v datoteki ni
required-csv-column-near = stolpec je obvezen, vendar ga v datoteki ni; najbolj podoben naslov je »{ $suggestion }«
duplicate-csv-column = je v dveh stolpcih, »{ $one }« in »{ $another }«; enega od njiju odstranite ali preimenujte
duplicate-csv-unclear-column = lahko je stolpec »{ $one }« ali »{ $another }«; dajte mu eno od teh dveh imen
unknown_field-csv-column = neznan stolpec
unknown_field-csv-column-near = neznan stolpec; ste morda mislili »{ $suggestion }«?
unknown_field-csv-unnamed = izpolnjena je celica v stolpcu brez imena

not_submitted = obrazec še ni bil poslan
page_text-add-row = Dodaj
page_text-remove-row = Odstrani
page_text-move-row-up = Premakni gor
page_text-move-row-down = Premakni dol
page_text-summary = Preverite svoje odgovore
page_text-yes = Da
page_text-no = Ne
page_text-no-answer = Brez odgovora

expected-text = besedilo
expected-integer = celo število
expected-number = število
expected-bool = »da« ali »ne«
expected-date = datum
expected-time = ura
expected-datetime = datum z uro
expected-file = datoteka
expected-list = seznam
expected-group = skupina poimenovanih vrednosti
list-separator = { ", " }
list-or = { $others } ali { $last }
