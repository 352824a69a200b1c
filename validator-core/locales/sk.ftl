### Slovak. Written by a language model, and not checked by a native speaker.

required = povinný údaj
forbidden = musí zostať prázdne
unknown_field = neznáme pole
unknown_field-near = neznáme pole; mali ste na mysli „{ $suggestion }“?
duplicate = bolo odoslané viackrát s rôznymi hodnotami
duplicate-key = zhoduje sa s iným kľúčom
invalid_text = obsahuje nečitateľné znaky; odošlite text v UTF-8
invalid_text-invisible = obsahuje neviditeľný znak; namiesto prilepenia text znova napíšte
duplicate-name = bolo odoslané viackrát
invalid_choice = musí byť jedna z hodnôt: { $choices }
invalid_value = neplatná hodnota
invalid_value-key = musí mať neprázdny názov
invalid_value-variants = musí byť { $expected }
invalid_type = musí byť jediná hodnota
invalid_type-text = musí byť text v úvodzovkách
invalid_type-number = musí byť číslo bez úvodzoviek
invalid_type-bool = musí byť true alebo false, bez úvodzoviek
invalid_type-not-number = musí byť číslo
invalid_type-not-bool = musí byť true alebo false
invalid_type-null = nesmie byť null
invalid_type-unit = musí zostať prázdne
invalid_type-list = musí byť zoznam
invalid_type-group = musí byť skupina pomenovaných hodnôt
malformed = vstup nie je platný JSON: pozrite riadok { $line }, stĺpec { $column }
malformed-comma = vstup nie je platný JSON: pozrite riadok { $line }, stĺpec { $column } (čiarka nesmie byť na konci)
malformed-comment = vstup nie je platný JSON: pozrite riadok { $line }, stĺpec { $column } (komentáre nie sú povolené)
malformed-quotes = vstup nie je platný JSON: pozrite riadok { $line }, stĺpec { $column } (názvy a text musia byť v rovných dvojitých úvodzovkách)
malformed-escape = vstup nie je platný JSON: pozrite riadok { $line }, stĺpec { $column } (opačnú lomku a koniec riadka treba v texte zapísať riadiacou sekvenciou)
malformed-value = vstup nie je platný JSON: pozrite riadok { $line }, stĺpec { $column } (očakáva sa text, obyčajné číslo, true, false alebo null)
malformed-space = vstup nie je platný JSON: pozrite riadok { $line }, stĺpec { $column } (neviditeľný znak tu nie je povolený)
malformed-extra = vstup nie je platný JSON: pozrite riadok { $line }, stĺpec { $column } (za koncom dokumentu je ďalší obsah)
malformed-end = vstup nie je platný JSON: končí sa predčasne v riadku { $line }, stĺpci { $column }
malformed-encoding = vstup nie je platný JSON: v riadku { $line }, stĺpci { $column } text nie je v kódovaní Unicode; uložte ho v UTF-8
limit-bytes =
    { $max ->
        [one] vstup je príliš veľký: limit je { $max } bajt
        [few] vstup je príliš veľký: limit je { $max } bajty
        [many] vstup je príliš veľký: limit je { $max } bajtu
       *[other] vstup je príliš veľký: limit je { $max } bajtov
    }
limit-values = vstup obsahuje priveľa hodnôt: limit je { $max }
limit-depth = vstup má priveľa úrovní vnorenia: limit je { $max }
too_many_issues = chýb je viac, ako sa tu zobrazuje
internal = momentálne nemožno overiť; skúste to, prosím, znova

invalid_integer = musí byť celé číslo
invalid_integer-separator = musí byť celé číslo zapísané len číslicami, bez čiarok a iných oddeľovačov, napríklad { $example }
invalid_integer-grouping = má oddeľovač na nesprávnom mieste; zadajte celé číslo, napríklad { $example }
invalid_integer-symbol = musí byť celé číslo bez symbolu alebo s jedným z týchto: { $symbols }
invalid_number = musí byť číslo, napríklad { $example }
invalid_number-separator = musí byť číslo s desatinnou bodkou, bez čiarok a iných oddeľovačov, napríklad { $example }
invalid_number-grouping = má oddeľovač na nesprávnom mieste; zadajte číslo, napríklad { $example }
invalid_number-symbol = musí byť číslo bez symbolu alebo s jedným z týchto: { $symbols }
invalid_number-large = príliš veľké číslo
invalid_number-precision = má priveľa číslic na presné uloženie; použite ich najviac { $digits }
invalid_value-zero = nesmie byť nula
invalid_bool = musí byť „áno“ alebo „nie“
invalid_value-character = musí byť jediný znak
invalid_value-ip = musí byť IP adresa, napríklad 192.0.2.1
invalid_value-ipv4 = musí byť adresa IPv4, napríklad 192.0.2.1
invalid_value-ipv6 = musí byť adresa IPv6, napríklad 2001:db8::1
invalid_value-socket = musí byť IP adresa s portom, napríklad { $example }
invalid_value-uuid = musí byť UUID, napríklad 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = musí byť úplná webová adresa, napríklad https://example.com
invalid_value-duration = musí byť dĺžka trvania, napríklad { $example }
invalid_value-duration-unit = musí mať za každým číslom jednotku, napríklad { $example }
invalid_value-duration-months = nesmie byť v mesiacoch ani rokoch, pretože ich dĺžka sa mení; použite dni, napríklad { $example }
invalid_value-duration-range = trvanie je príliš dlhé alebo je zadané presnejšie ako na nanosekundy
invalid_value-duration-fields = musí obsahovať celé čísla „secs“ a „nanos“ a nič iné
invalid_date = musí byť dátum, napríklad { $example }
invalid_date-order = musí byť dátum v poradí rok, mesiac, deň, napríklad { $example }
invalid_date-year = musí mať štvorciferný rok, napríklad { $example }
invalid_date-impossible = taký deň v kalendári nie je; skontrolujte deň a mesiac a použite tvar { $example }
invalid_date-weekday = deň v týždni nezodpovedá dátumu; skontrolujte ho alebo zadajte len dátum, napríklad { $example }
invalid_date-time = musí byť len dátum bez času, napríklad { $example }
invalid_time = musí byť čas, napríklad { $example }
invalid_time-impossible = taký čas neexistuje; skontrolujte hodiny a minúty a použite tvar { $example }
invalid_time-date = musí byť len čas bez dátumu a časového pásma, napríklad { $example }
invalid_datetime = musí byť dátum a čas, napríklad { $example }
invalid_datetime-order = musí byť dátum (v poradí rok, mesiac, deň) a čas, napríklad { $example }
invalid_datetime-year = musí mať štvorciferný rok, napríklad { $example }
invalid_datetime-impossible-day = taký deň v kalendári nie je; skontrolujte deň a mesiac a použite tvar { $example }
invalid_datetime-impossible-time = taký čas neexistuje; skontrolujte hodiny a minúty a použite tvar { $example }
invalid_datetime-weekday = deň v týždni nezodpovedá dátumu; skontrolujte ho alebo ho vynechajte, napríklad { $example }
invalid_datetime-incomplete = musí obsahovať dátum aj čas, napríklad { $example }
invalid_datetime-no-offset = musí uvádzať časové pásmo ako posun voči UTC, napríklad { $example }
invalid_datetime-offset = musí byť miestny dátum a čas bez časového pásma a posunu, napríklad { $example }
invalid_datetime-skipped = v tomto časovom pásme neexistuje: hodiny sa posúvajú dopredu a tento čas preskočia; zvoľte iný
invalid_datetime-repeated = v tomto časovom pásme nie je jednoznačné: hodiny sa posúvajú dozadu a tento čas sa opakuje; zvoľte iný alebo doplňte posun voči UTC
invalid_datetime-zone = musí uvádzať známe časové pásmo, ktoré zodpovedá posunu voči UTC
invalid_datetime-range = je príliš ďaleko v minulosti alebo v budúcnosti

accepted = je potrebné odsúhlasiť
too_short =
    { $min ->
        [one] musí mať aspoň { $min } znak
        [few] musí mať aspoň { $min } znaky
        [many] musí mať aspoň { $min } znaku
       *[other] musí mať aspoň { $min } znakov
    }
too_short-bytes =
    { $min ->
        [one] musí mať aspoň { $min } bajt
        [few] musí mať aspoň { $min } bajty
        [many] musí mať aspoň { $min } bajtu
       *[other] musí mať aspoň { $min } bajtov
    }
too_short-items =
    { $min ->
        [one] musí mať aspoň { $min } položku
        [few] musí mať aspoň { $min } položky
        [many] musí mať aspoň { $min } položky
       *[other] musí mať aspoň { $min } položiek
    }
too_short-equal =
    { $equal ->
        [one] musí mať presne { $equal } znak
        [few] musí mať presne { $equal } znaky
        [many] musí mať presne { $equal } znaku
       *[other] musí mať presne { $equal } znakov
    }
too_short-equal-bytes =
    { $equal ->
        [one] musí mať presne { $equal } bajt
        [few] musí mať presne { $equal } bajty
        [many] musí mať presne { $equal } bajtu
       *[other] musí mať presne { $equal } bajtov
    }
too_short-equal-items =
    { $equal ->
        [one] musí mať presne { $equal } položku
        [few] musí mať presne { $equal } položky
        [many] musí mať presne { $equal } položky
       *[other] musí mať presne { $equal } položiek
    }
too_long =
    { $max ->
        [one] môže mať najviac { $max } znak
        [few] môže mať najviac { $max } znaky
        [many] môže mať najviac { $max } znaku
       *[other] môže mať najviac { $max } znakov
    }
too_long-bytes =
    { $max ->
        [one] môže mať najviac { $max } bajt
        [few] môže mať najviac { $max } bajty
        [many] môže mať najviac { $max } bajtu
       *[other] môže mať najviac { $max } bajtov
    }
too_long-items =
    { $max ->
        [one] môže mať najviac { $max } položku
        [few] môže mať najviac { $max } položky
        [many] môže mať najviac { $max } položky
       *[other] môže mať najviac { $max } položiek
    }
too_long-equal =
    { $equal ->
        [one] musí mať presne { $equal } znak
        [few] musí mať presne { $equal } znaky
        [many] musí mať presne { $equal } znaku
       *[other] musí mať presne { $equal } znakov
    }
too_long-equal-bytes =
    { $equal ->
        [one] musí mať presne { $equal } bajt
        [few] musí mať presne { $equal } bajty
        [many] musí mať presne { $equal } bajtu
       *[other] musí mať presne { $equal } bajtov
    }
too_long-equal-items =
    { $equal ->
        [one] musí mať presne { $equal } položku
        [few] musí mať presne { $equal } položky
        [many] musí mať presne { $equal } položky
       *[other] musí mať presne { $equal } položiek
    }
too_small = musí byť aspoň { $min }
too_small-gt = musí byť viac ako { $gt }
too_small-time = nesmie byť skôr ako { $min }
too_small-gt-time = musí byť neskôr ako { $gt }
too_small-field = nesmie byť menej ako „{ $other }“
too_small-gt-field = musí byť viac ako „{ $other }“
too_small-time-field = nesmie byť skôr ako „{ $other }“
too_small-gt-time-field = musí byť neskôr ako „{ $other }“
too_small-plain = príliš malá hodnota
too_big = môže byť najviac { $max }
too_big-lt = musí byť menej ako { $lt }
too_big-time = nesmie byť neskôr ako { $max }
too_big-lt-time = musí byť skôr ako { $lt }
too_big-field = nesmie byť viac ako „{ $other }“
too_big-lt-field = musí byť menej ako „{ $other }“
too_big-time-field = nesmie byť neskôr ako „{ $other }“
too_big-lt-time-field = musí byť skôr ako „{ $other }“
too_big-plain = príliš veľká hodnota
not_multiple = musí byť násobkom hodnoty { $multiple_of }
mismatch = musí sa zhodovať s poľom „{ $other }“
not_unique = už je v zozname
one_of = musí byť jedna z hodnôt: { $choices }
one_of-plain = musí byť jedna z povolených hodnôt
none_of = táto hodnota nie je povolená; zvoľte inú
pattern = nemá očakávaný formát
contains = musí obsahovať „{ $text }“
starts_with = musí sa začínať na „{ $text }“
ends_with = musí sa končiť na „{ $text }“
ascii = môže obsahovať len písmená bez diakritiky, číslice a bežnú interpunkciu
alphanumeric = môže obsahovať len písmená a číslice
email = musí byť e-mailová adresa, napríklad name@example.com
url = musí byť úplná webová adresa, napríklad https://example.com
url-scheme = musí byť adresa, ktorá sa začína jednou z možností: { $schemes }
uuid = musí byť UUID, napríklad 123e4567-e89b-12d3-a456-426614174000
ip = musí byť IP adresa, napríklad 192.0.2.1
ipv4 = musí byť adresa IPv4, napríklad 192.0.2.1
ipv6 = musí byť adresa IPv6, napríklad 2001:db8::1
hostname = musí byť názov hostiteľa, napríklad www.example.com
credit_card = musí byť platné číslo karty
phone = musí byť platné telefónne číslo
phone-international = musí byť platné telefónne číslo, ktoré sa začína znakom + a predvoľbou krajiny
media_type-content = súbor je poškodený alebo jeho typ nezodpovedá názvu
refine = neplatná hodnota
at_least_one = vyplňte aspoň jedno z polí: { $fields }
at_most_one = vyplňte najviac jedno z polí: { $fields }
exactly_one = vyplňte práve jedno z polí: { $fields }
not_all = nechajte aspoň jedno z týchto polí prázdne: { $fields }

invalid_type-file = musí byť nahraný súbor
invalid_type-not-file = treba napísať, nie odoslať ako súbor
too_small-file = musí mať veľkosť aspoň { $amount } { $unit }
too_big-file = môže mať veľkosť najviac { $amount } { $unit }
media_type = musí byť súbor jedného z týchto typov: { $types }
malformed-body = požiadavka prišla neúplná alebo poškodená; odošlite ju, prosím, znova
malformed-no-boundary = typ obsahu požiadavky musí uvádzať oddeľovač jej častí
malformed-boundary = požiadavka neobsahuje oddeľovač uvedený v jej type obsahu
malformed-part-name = každá časť požiadavky musí mať názov
limit-body = požiadavka prekračuje veľkosť, ktorú server prijíma
limit-file-bytes = niektorý súbor je príliš veľký: limit je { $amount } { $unit }
limit-total-bytes = súbory sú spolu príliš veľké: limit je { $amount } { $unit }
limit-files = súborov je priveľa: limit je { $max }
unsupported_media_type = požiadavka musí mať jeden z týchto typov obsahu: { $types }
unsupported_media_type-here = server tu tento typ obsahu neprijíma
unsupported_media_type-charset = znakovú sadu požiadavky nemožno prečítať; odošlite požiadavku v UTF-8
unsupported_media_type-coding = požiadavku treba odoslať bez kompresie a prenosového kódovania

malformed-reason = vstup nemožno prečítať: { $cause }

malformed-settings = vstup nie je platný { $format }: pozrite riadok { $line }, stĺpec { $column } ({ $cause })
malformed-settings-encoding = vstup nie je platný { $format }: v riadku { $line }, stĺpci { $column } text nie je v kódovaní Unicode; uložte ho v UTF-8
malformed-documents = vstup musí byť jediný dokument YAML, ale v riadku { $line } sa začína ďalší
malformed-key = kľúč v riadku { $line }, stĺpci { $column } musí byť jediná hodnota
malformed-merge = za „<<“ v riadku { $line }, stĺpci { $column } musí nasledovať mapovanie alebo zoznam mapovaní
malformed-alias = alias v riadku { $line }, stĺpci { $column } odkazuje na hodnotu, ktorá ho obsahuje
duplicate-repeated = je nastavené viackrát
invalid_value-tag = má značku YAML, ktorú tu nemožno použiť; text, ktorý sa začína znakom „!“, dajte do úvodzoviek
duplicate-file = nemožno nastaviť súčasne s premennou { $variable }
invalid_value-unreadable-file = uvádza súbor, ktorý nemožno prečítať ({ $cause })
unknown_field-variable = neznáma premenná
unknown_field-variable-near = neznáma premenná; mali ste na mysli { $suggestion }?

malformed-csv-empty = súbor je prázdny
malformed-csv-not-text = súbor je zošit alebo iný netextový súbor; uložte ho ako CSV
malformed-csv-unknown-encoding = kódovanie „{ $encoding }“ nemožno prečítať; uložte súbor ako CSV UTF-8
malformed-csv-unclear-encoding = kódovanie súboru nemožno s istotou určiť, preto sa jeho zvyšok nenačítal; uložte ho ako CSV UTF-8
malformed-csv-wrong-encoding = ukázalo sa, že súbor nie je v kódovaní { $encoding }, preto sa predchádzajúce riadky mohli načítať chybne a zvyšok sa nenačítal; uložte ho ako CSV UTF-8
malformed-csv-delimiter = oddeľovač buniek v súbore nemožno s istotou určiť: môže to byť „{ $one }“ alebo „{ $another }“
malformed-csv-header = v súbore chýba riadok hlavičky, ktorý by obsahoval niektorý z týchto stĺpcov: { $columns }
malformed-csv-open-quote = bunka sa začína úvodzovkou, ktorá nie je uzavretá
malformed-csv-open-quotes = neuzavretých úvodzoviek je priveľa, preto sa zvyšok súboru nenačítal
malformed-csv-after-quote = bunka pokračuje za koncovou úvodzovkou; úvodzovku vnútri bunky v úvodzovkách treba zdvojiť
malformed-csv-extra-cells = počet buniek v riadku je { $count }, ale v hlavičke { $max }; bunka obsahujúca „{ $delimiter }“ musí byť v úvodzovkách
invalid_text-csv = obsahuje znaky, ktoré v kódovaní súboru ({ $encoding }) nie sú; uložte súbor ako CSV UTF-8
limit-csv-row =
    { $max ->
        [one] riadok je príliš dlhý: limit je { $max } bajt
        [few] riadok je príliš dlhý: limit je { $max } bajty
        [many] riadok je príliš dlhý: limit je { $max } bajtu
       *[other] riadok je príliš dlhý: limit je { $max } bajtov
    }
limit-csv-endless-row =
    { $max ->
        [one] riadok je príliš dlhý, preto sa zvyšok súboru nenačítal: limit je { $max } bajt
        [few] riadok je príliš dlhý, preto sa zvyšok súboru nenačítal: limit je { $max } bajty
        [many] riadok je príliš dlhý, preto sa zvyšok súboru nenačítal: limit je { $max } bajtu
       *[other] riadok je príliš dlhý, preto sa zvyšok súboru nenačítal: limit je { $max } bajtov
    }
limit-csv-open-quote =
    { $max ->
        [one] bunka sa začína úvodzovkou, ktorá nie je uzavretá v rámci limitu { $max } bajt
        [few] bunka sa začína úvodzovkou, ktorá nie je uzavretá v rámci limitu { $max } bajty
        [many] bunka sa začína úvodzovkou, ktorá nie je uzavretá v rámci limitu { $max } bajtu
       *[other] bunka sa začína úvodzovkou, ktorá nie je uzavretá v rámci limitu { $max } bajtov
    }
limit-csv-cells = riadok má priveľa buniek: limit je { $max }
required-csv-column = tento povinný stĺpec v súbore chýba
required-csv-column-near = tento povinný stĺpec v súbore chýba; najpodobnejšia hlavička je „{ $suggestion }“
duplicate-csv-column = je v dvoch stĺpcoch, „{ $one }“ a „{ $another }“; jeden z nich odstráňte alebo premenujte
duplicate-csv-unclear-column = môže ísť o stĺpec „{ $one }“ alebo „{ $another }“; zmeňte názov na jeden z týchto dvoch
unknown_field-csv-column = neznámy stĺpec
unknown_field-csv-column-near = neznámy stĺpec; mali ste na mysli „{ $suggestion }“?
unknown_field-csv-unnamed = v stĺpci bez názvu je vyplnená bunka

not_submitted = formulár zatiaľ nebol odoslaný
page_text-add-row = Pridať
page_text-remove-row = Odstrániť
page_text-move-row-up = Posunúť nahor
page_text-move-row-down = Posunúť nadol
page_text-summary = Skontrolujte si, prosím, odpovede
page_text-yes = Áno
page_text-no = Nie
page_text-no-answer = Bez odpovede

expected-text = text
expected-integer = celé číslo
expected-number = číslo
expected-bool = „áno“ alebo „nie“
expected-date = dátum
expected-time = čas
expected-datetime = dátum a čas
expected-file = súbor
expected-list = zoznam
expected-group = skupina pomenovaných hodnôt
list-separator = { ", " }
list-or = { $others } alebo { $last }
