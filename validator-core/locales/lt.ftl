### Lithuanian. Written by a language model, and not checked by a native speaker.

required = privaloma užpildyti
forbidden = reikia palikti tuščią
unknown_field = nežinomas laukas
unknown_field-near = nežinomas laukas; gal turėjote omenyje „{ $suggestion }“?
duplicate = išsiųsta kelis kartus su skirtingomis reikšmėmis
duplicate-key = sutampa su kitu raktu
invalid_text = yra nenuskaitomų simbolių; siųskite tekstą UTF-8 koduote
invalid_text-invisible = yra nematomas simbolis; užuot įklijavę, įveskite tekstą iš naujo
duplicate-name = išsiųsta daugiau nei vieną kartą
invalid_choice = turi būti viena iš šių reikšmių: { $choices }
invalid_value = netinkama reikšmė
invalid_value-key = pavadinimas negali būti tuščias
invalid_value-variants = turi būti { $expected }
invalid_type = turi būti viena reikšmė
invalid_type-text = turi būti tekstas kabutėse
invalid_type-number = turi būti skaičius be kabučių
invalid_type-bool = turi būti true arba false, be kabučių
invalid_type-not-number = turi būti skaičius
invalid_type-not-bool = turi būti true arba false
invalid_type-null = negali būti null
invalid_type-unit = reikia palikti tuščią
invalid_type-list = turi būti sąrašas
invalid_type-group = turi būti įvardytų reikšmių grupė
malformed = įvestis nėra tinkamas JSON: žr. { $line } eilutę, { $column } stulpelį
malformed-comma = įvestis nėra tinkamas JSON: žr. { $line } eilutę, { $column } stulpelį (pabaigoje negali būti kablelio)
malformed-comment = įvestis nėra tinkamas JSON: žr. { $line } eilutę, { $column } stulpelį (komentarai neleidžiami)
malformed-quotes = įvestis nėra tinkamas JSON: žr. { $line } eilutę, { $column } stulpelį (pavadinimai ir tekstas rašomi tiesiose dvigubose kabutėse)
malformed-escape = įvestis nėra tinkamas JSON: žr. { $line } eilutę, { $column } stulpelį (kairinį brūkšnį ir eilutės lūžį tekste reikia užrašyti kaitos seka)
malformed-value = įvestis nėra tinkamas JSON: žr. { $line } eilutę, { $column } stulpelį (turi būti tekstas, paprastas skaičius, true, false arba null)
malformed-space = įvestis nėra tinkamas JSON: žr. { $line } eilutę, { $column } stulpelį (nematomas simbolis čia neleidžiamas)
malformed-extra = įvestis nėra tinkamas JSON: žr. { $line } eilutę, { $column } stulpelį (po dokumento pabaigos dar yra turinio)
malformed-end = įvestis nėra tinkamas JSON: ji baigiasi per anksti, { $line } eilutėje, { $column } stulpelyje
malformed-encoding = įvestis nėra tinkamas JSON: { $line } eilutėje, { $column } stulpelyje yra ne unikodo tekstas; įrašykite ją UTF-8 koduote
limit-bytes =
    { $max ->
        [one] įvestis per didelė: riba – { $max } baitas
        [few] įvestis per didelė: riba – { $max } baitai
        [many] įvestis per didelė: riba – { $max } baito
       *[other] įvestis per didelė: riba – { $max } baitų
    }
limit-values = įvestyje per daug reikšmių: riba – { $max }
limit-depth = įvestyje per daug įdėjimo lygių: riba – { $max }
too_many_issues = klaidų yra daugiau, nei čia rodoma
internal = šiuo metu nepavyko patikrinti; bandykite dar kartą

invalid_integer = turi būti sveikasis skaičius
invalid_integer-separator = turi būti sveikasis skaičius vien iš skaitmenų, be kablelių ar kitų skirtukų, pavyzdžiui, { $example }
invalid_integer-grouping = skirtukas yra ne vietoje; įveskite sveikąjį skaičių, pavyzdžiui, { $example }
invalid_integer-symbol = turi būti sveikasis skaičius be simbolio arba su vienu iš šių: { $symbols }
invalid_number = turi būti skaičius, pavyzdžiui, { $example }
invalid_number-separator = turi būti skaičius su dešimtainiu tašku, be kablelių ar kitų skirtukų, pavyzdžiui, { $example }
invalid_number-grouping = skirtukas yra ne vietoje; įveskite skaičių, pavyzdžiui, { $example }
invalid_number-symbol = turi būti skaičius be simbolio arba su vienu iš šių: { $symbols }
invalid_number-large = skaičius per didelis
invalid_number-precision = per daug skaitmenų, kad būtų galima tiksliai išsaugoti; įveskite jų ne daugiau kaip { $digits }
invalid_value-zero = negali būti nulis
invalid_bool = turi būti „taip“ arba „ne“
invalid_value-character = turi būti vienas simbolis
invalid_value-ip = turi būti IP adresas, pavyzdžiui, 192.0.2.1
invalid_value-ipv4 = turi būti IPv4 adresas, pavyzdžiui, 192.0.2.1
invalid_value-ipv6 = turi būti IPv6 adresas, pavyzdžiui, 2001:db8::1
invalid_value-socket = turi būti IP adresas su prievadu, pavyzdžiui, { $example }
invalid_value-uuid = turi būti UUID, pavyzdžiui, 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = turi būti visas interneto adresas, pavyzdžiui, https://example.com
invalid_value-duration = turi būti trukmė, pavyzdžiui, { $example }
invalid_value-duration-unit = po kiekvieno skaičiaus turi būti matavimo vienetas, pavyzdžiui, { $example }
invalid_value-duration-months = negalima nurodyti mėnesiais ar metais, nes jų trukmė kinta; nurodykite dienomis, pavyzdžiui, { $example }
invalid_value-duration-range = trukmė per ilga arba nurodyta tiksliau nei nanosekundėmis
invalid_value-duration-fields = turi būti sveikieji skaičiai „secs“ bei „nanos“ ir nieko daugiau
invalid_date = turi būti data, pavyzdžiui, { $example }
invalid_date-order = turi būti data, kurioje pirma nurodyti metai, tada mėnuo ir diena, pavyzdžiui, { $example }
invalid_date-year = metus reikia nurodyti keturiais skaitmenimis, pavyzdžiui, { $example }
invalid_date-impossible = tokios dienos kalendoriuje nėra; patikrinkite dieną ir mėnesį ir rašykite taip: { $example }
invalid_date-weekday = savaitės diena neatitinka datos; patikrinkite ją arba įveskite tik datą, pavyzdžiui, { $example }
invalid_date-time = turi būti tik data, be laiko, pavyzdžiui, { $example }
invalid_time = turi būti laikas, pavyzdžiui, { $example }
invalid_time-impossible = tokio laiko nebūna; patikrinkite valandas ir minutes ir rašykite taip: { $example }
invalid_time-date = turi būti tik laikas, be datos ir laiko juostos, pavyzdžiui, { $example }
invalid_datetime = turi būti data ir laikas, pavyzdžiui, { $example }
invalid_datetime-order = turi būti data ir laikas, pirma nurodant metus, tada mėnesį ir dieną, pavyzdžiui, { $example }
invalid_datetime-year = metus reikia nurodyti keturiais skaitmenimis, pavyzdžiui, { $example }
invalid_datetime-impossible-day = tokios dienos kalendoriuje nėra; patikrinkite dieną ir mėnesį ir rašykite taip: { $example }
invalid_datetime-impossible-time = tokio laiko nebūna; patikrinkite valandas ir minutes ir rašykite taip: { $example }
invalid_datetime-weekday = savaitės diena neatitinka datos; patikrinkite ją arba jos nerašykite, pavyzdžiui, { $example }
invalid_datetime-incomplete = reikia nurodyti ir datą, ir laiką, pavyzdžiui, { $example }
invalid_datetime-no-offset = reikia nurodyti laiko juostą kaip poslinkį nuo UTC, pavyzdžiui, { $example }
invalid_datetime-offset = turi būti vietos data ir laikas, be laiko juostos ar poslinkio, pavyzdžiui, { $example }
invalid_datetime-skipped = šioje laiko juostoje tokio laiko nėra: laikrodžiai persukami į priekį ir jis praleidžiamas; pasirinkite kitą laiką
invalid_datetime-repeated = šioje laiko juostoje toks laikas nevienareikšmis: laikrodžiai atsukami atgal ir jis kartojasi; pasirinkite kitą laiką arba pridėkite poslinkį nuo UTC
invalid_datetime-zone = reikia nurodyti žinomą laiko juostą, atitinkančią poslinkį nuo UTC
invalid_datetime-range = per toli praeityje arba ateityje

accepted = būtina sutikti
too_short =
    { $min ->
        [one] turi būti bent { $min } simbolis
        [few] turi būti bent { $min } simboliai
        [many] turi būti bent { $min } simbolio
       *[other] turi būti bent { $min } simbolių
    }
too_short-bytes =
    { $min ->
        [one] turi užimti bent { $min } baitą
        [few] turi užimti bent { $min } baitus
        [many] turi užimti bent { $min } baito
       *[other] turi užimti bent { $min } baitų
    }
too_short-items =
    { $min ->
        [one] turi būti bent { $min } elementas
        [few] turi būti bent { $min } elementai
        [many] turi būti bent { $min } elemento
       *[other] turi būti bent { $min } elementų
    }
too_short-equal =
    { $equal ->
        [one] turi būti lygiai { $equal } simbolis
        [few] turi būti lygiai { $equal } simboliai
        [many] turi būti lygiai { $equal } simbolio
       *[other] turi būti lygiai { $equal } simbolių
    }
too_short-equal-bytes =
    { $equal ->
        [one] turi užimti lygiai { $equal } baitą
        [few] turi užimti lygiai { $equal } baitus
        [many] turi užimti lygiai { $equal } baito
       *[other] turi užimti lygiai { $equal } baitų
    }
too_short-equal-items =
    { $equal ->
        [one] turi būti lygiai { $equal } elementas
        [few] turi būti lygiai { $equal } elementai
        [many] turi būti lygiai { $equal } elemento
       *[other] turi būti lygiai { $equal } elementų
    }
too_long =
    { $max ->
        [one] gali būti daugiausia { $max } simbolis
        [few] gali būti daugiausia { $max } simboliai
        [many] gali būti daugiausia { $max } simbolio
       *[other] gali būti daugiausia { $max } simbolių
    }
too_long-bytes =
    { $max ->
        [one] gali užimti daugiausia { $max } baitą
        [few] gali užimti daugiausia { $max } baitus
        [many] gali užimti daugiausia { $max } baito
       *[other] gali užimti daugiausia { $max } baitų
    }
too_long-items =
    { $max ->
        [one] gali būti daugiausia { $max } elementas
        [few] gali būti daugiausia { $max } elementai
        [many] gali būti daugiausia { $max } elemento
       *[other] gali būti daugiausia { $max } elementų
    }
too_long-equal =
    { $equal ->
        [one] turi būti lygiai { $equal } simbolis
        [few] turi būti lygiai { $equal } simboliai
        [many] turi būti lygiai { $equal } simbolio
       *[other] turi būti lygiai { $equal } simbolių
    }
too_long-equal-bytes =
    { $equal ->
        [one] turi užimti lygiai { $equal } baitą
        [few] turi užimti lygiai { $equal } baitus
        [many] turi užimti lygiai { $equal } baito
       *[other] turi užimti lygiai { $equal } baitų
    }
too_long-equal-items =
    { $equal ->
        [one] turi būti lygiai { $equal } elementas
        [few] turi būti lygiai { $equal } elementai
        [many] turi būti lygiai { $equal } elemento
       *[other] turi būti lygiai { $equal } elementų
    }
too_small = turi būti ne mažiau kaip { $min }
too_small-gt = turi būti daugiau nei { $gt }
too_small-time = turi būti ne anksčiau kaip { $min }
too_small-gt-time = turi būti vėliau nei { $gt }
too_small-field = turi būti ne mažiau nei lauke „{ $other }“
too_small-gt-field = turi būti daugiau nei lauke „{ $other }“
too_small-time-field = turi būti ne anksčiau nei lauke „{ $other }“
too_small-gt-time-field = turi būti vėliau nei lauke „{ $other }“
too_small-plain = reikšmė per maža
too_big = turi būti ne daugiau kaip { $max }
too_big-lt = turi būti mažiau nei { $lt }
too_big-time = turi būti ne vėliau kaip { $max }
too_big-lt-time = turi būti anksčiau nei { $lt }
too_big-field = turi būti ne daugiau nei lauke „{ $other }“
too_big-lt-field = turi būti mažiau nei lauke „{ $other }“
too_big-time-field = turi būti ne vėliau nei lauke „{ $other }“
too_big-lt-time-field = turi būti anksčiau nei lauke „{ $other }“
too_big-plain = reikšmė per didelė
not_multiple = turi būti reikšmės { $multiple_of } kartotinis
mismatch = turi sutapti su lauku „{ $other }“
not_unique = jau yra sąraše
one_of = turi būti viena iš šių reikšmių: { $choices }
one_of-plain = turi būti viena iš leidžiamų reikšmių
none_of = ši reikšmė neleidžiama; pasirinkite kitą
pattern = neatitinka reikiamo formato
contains = tekste turi būti „{ $text }“
starts_with = pradžioje turi būti „{ $text }“
ends_with = pabaigoje turi būti „{ $text }“
ascii = gali būti tik raidės be diakritinių ženklų, skaitmenys ir įprasti skyrybos ženklai
alphanumeric = gali būti tik raidės ir skaitmenys
email = turi būti el. pašto adresas, pavyzdžiui, name@example.com
url = turi būti visas interneto adresas, pavyzdžiui, https://example.com
url-scheme = turi būti adresas, prasidedantis vienu iš šių variantų: { $schemes }
uuid = turi būti UUID, pavyzdžiui, 123e4567-e89b-12d3-a456-426614174000
ip = turi būti IP adresas, pavyzdžiui, 192.0.2.1
ipv4 = turi būti IPv4 adresas, pavyzdžiui, 192.0.2.1
ipv6 = turi būti IPv6 adresas, pavyzdžiui, 2001:db8::1
hostname = turi būti serverio vardas, pavyzdžiui, www.example.com
credit_card = turi būti tinkamas kortelės numeris
phone = turi būti tinkamas telefono numeris
phone-international = turi būti tinkamas telefono numeris, prasidedantis ženklu + ir šalies kodu
media_type-content = failas sugadintas arba jo tipas neatitinka pavadinimo
refine = netinkama reikšmė
at_least_one = užpildykite bent vieną iš šių laukų: { $fields }
at_most_one = užpildykite ne daugiau kaip vieną iš šių laukų: { $fields }
exactly_one = užpildykite lygiai vieną iš šių laukų: { $fields }
not_all = bent vieną iš šių laukų palikite tuščią: { $fields }

invalid_type-file = turi būti įkeltas failas
invalid_type-not-file = reikia įvesti, o ne siųsti kaip failą
too_small-file = dydis turi būti ne mažesnis kaip { $amount } { $unit }
too_big-file = dydis turi būti ne didesnis kaip { $amount } { $unit }
media_type = turi būti vieno iš šių tipų failas: { $types }
malformed-body = užklausa gauta ne visa arba sugadinta; išsiųskite ją dar kartą
malformed-no-boundary = užklausos turinio tipe turi būti nurodytas jos dalių skirtukas
malformed-boundary = užklausoje nėra skirtuko, nurodyto jos turinio tipe
malformed-part-name = kiekvienai užklausos daliai būtinas pavadinimas
limit-body = užklausa viršija serverio leidžiamą dydį
limit-file-bytes = vienas iš failų per didelis: riba – { $amount } { $unit }
limit-total-bytes = visi failai kartu užima per daug vietos: riba – { $amount } { $unit }
limit-files = per daug failų: riba – { $max }
unsupported_media_type = užklausos turinio tipas turi būti vienas iš šių: { $types }
unsupported_media_type-here = serveris čia nepriima šio tipo turinio
unsupported_media_type-charset = užklausos koduotės nepavyksta perskaityti; siųskite užklausą UTF-8 koduote
unsupported_media_type-coding = užklausą reikia siųsti be glaudinimo ir perdavimo kodavimo

malformed-reason = įvesties nepavyksta perskaityti: { $cause }

malformed-settings = įvestis nėra tinkamas { $format }: žr. { $line } eilutę, { $column } stulpelį ({ $cause })
malformed-settings-encoding = įvestis nėra tinkamas { $format }: { $line } eilutėje, { $column } stulpelyje yra ne unikodo tekstas; įrašykite ją UTF-8 koduote
malformed-documents = įvestis turi būti vienas YAML dokumentas, bet { $line } eilutėje prasideda kitas
malformed-key = raktas { $line } eilutėje, { $column } stulpelyje turi būti viena reikšmė
malformed-merge = po „<<“ { $line } eilutėje, { $column } stulpelyje turi eiti žodynas arba žodynų sąrašas
malformed-alias = pseudonimas { $line } eilutėje, { $column } stulpelyje nurodo reikšmę, kurioje yra jis pats
duplicate-repeated = nustatyta daugiau nei vieną kartą
invalid_value-tag = turi YAML žymę, kuri čia netinka; tekstą, prasidedantį ženklu „!“, rašykite kabutėse
duplicate-file = negalima nustatyti kartu su { $variable }
invalid_value-unreadable-file = nurodo failą, kurio nepavyksta perskaityti ({ $cause })
unknown_field-variable = nežinomas kintamasis
unknown_field-variable-near = nežinomas kintamasis; gal turėjote omenyje { $suggestion }?

malformed-csv-empty = failas tuščias
malformed-csv-not-text = failas yra darbaknygė arba kitoks netekstinis failas; įrašykite jį kaip CSV
malformed-csv-unknown-encoding = koduotės „{ $encoding }“ nepavyksta perskaityti; įrašykite failą kaip CSV UTF-8
malformed-csv-unclear-encoding = failo koduotės nepavyksta patikimai nustatyti, todėl likusi jo dalis neperskaityta; įrašykite jį kaip CSV UTF-8
malformed-csv-wrong-encoding = paaiškėjo, kad failo koduotė nėra { $encoding }, todėl ankstesnės eilutės galėjo būti perskaitytos klaidingai, o likusios neperskaitytos; įrašykite jį kaip CSV UTF-8
malformed-csv-delimiter = failo langelių skirtuko nepavyksta patikimai nustatyti: tai gali būti „{ $one }“ arba „{ $another }“
malformed-csv-header = faile nėra antraščių eilutės, kurioje būtų bent vienas iš šių stulpelių: { $columns }
malformed-csv-open-quote = langelis prasideda kabute, kuri neuždaryta
malformed-csv-open-quotes = per daug neuždarytų kabučių, todėl likusi failo dalis neperskaityta
malformed-csv-after-quote = langelis tęsiasi po uždaromosios kabutės; kabutėmis apgaubto langelio viduje kabutę reikia rašyti du kartus
malformed-csv-extra-cells = langelių skaičius eilutėje yra { $count }, o antraštėje – { $max }; langelis, kuriame yra „{ $delimiter }“, turi būti kabutėse
invalid_text-csv = yra simbolių, kurių nėra failo koduotėje ({ $encoding }); įrašykite failą kaip CSV UTF-8
limit-csv-row =
    { $max ->
        [one] eilutė per ilga: riba – { $max } baitas
        [few] eilutė per ilga: riba – { $max } baitai
        [many] eilutė per ilga: riba – { $max } baito
       *[other] eilutė per ilga: riba – { $max } baitų
    }
limit-csv-endless-row =
    { $max ->
        [one] eilutė per ilga, todėl likusi failo dalis neperskaityta: riba – { $max } baitas
        [few] eilutė per ilga, todėl likusi failo dalis neperskaityta: riba – { $max } baitai
        [many] eilutė per ilga, todėl likusi failo dalis neperskaityta: riba – { $max } baito
       *[other] eilutė per ilga, todėl likusi failo dalis neperskaityta: riba – { $max } baitų
    }
limit-csv-open-quote =
    { $max ->
        [one] langelis prasideda kabute, kuri neuždaryta iki { $max } baito ribos
        [few] langelis prasideda kabute, kuri neuždaryta iki { $max } baitų ribos
        [many] langelis prasideda kabute, kuri neuždaryta iki { $max } baito ribos
       *[other] langelis prasideda kabute, kuri neuždaryta iki { $max } baitų ribos
    }
limit-csv-cells = eilutėje per daug langelių: riba – { $max }
required-csv-column = šis stulpelis privalomas, bet faile jo nėra
required-csv-column-near = šis stulpelis privalomas, bet faile jo nėra; panašiausia antraštė – „{ $suggestion }“
duplicate-csv-column = yra dviejuose stulpeliuose: „{ $one }“ ir „{ $another }“; vieną iš jų pašalinkite arba pervardykite
duplicate-csv-unclear-column = gali būti stulpelis „{ $one }“ arba „{ $another }“; suteikite jam vieną iš šių pavadinimų
unknown_field-csv-column = nežinomas stulpelis
unknown_field-csv-column-near = nežinomas stulpelis; gal turėjote omenyje „{ $suggestion }“?
unknown_field-csv-unnamed = užpildytas langelis stulpelyje be pavadinimo

not_submitted = forma dar nepateikta
page_text-add-row = Pridėti
page_text-remove-row = Pašalinti
page_text-move-row-up = Perkelti aukštyn
page_text-move-row-down = Perkelti žemyn
page_text-summary = Patikrinkite savo atsakymus
page_text-yes = Taip
page_text-no = Ne
page_text-no-answer = Be atsakymo

expected-text = tekstas
expected-integer = sveikasis skaičius
expected-number = skaičius
expected-bool = „taip“ arba „ne“
expected-date = data
expected-time = laikas
expected-datetime = data ir laikas
expected-file = failas
expected-list = sąrašas
expected-group = įvardytų reikšmių grupė
list-separator = { ", " }
list-or = { $others } arba { $last }
