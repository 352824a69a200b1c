### Romanian. Written by a language model, and not checked by a native speaker.

required = este un câmp obligatoriu
forbidden = trebuie să rămână gol
unknown_field = nu este un câmp cunoscut
unknown_field-near = nu este un câmp cunoscut; ați vrut să scrieți „{ $suggestion }”?
duplicate = a fost trimis de mai multe ori, cu valori diferite
duplicate-key = coincide cu o altă cheie
invalid_text = conține caractere care nu pot fi citite; trimiteți textul în format UTF-8
invalid_text-invisible = conține un caracter invizibil; tastați textul din nou în loc să îl lipiți
duplicate-name = a fost trimis de mai multe ori
invalid_choice = trebuie să fie una dintre aceste valori: { $choices }
invalid_value = nu este o valoare validă
invalid_value-key = trebuie să aibă un nume care să nu fie gol
invalid_value-variants = trebuie să fie { $expected }
invalid_type = trebuie să fie o singură valoare
invalid_type-text = trebuie să fie un text, între ghilimele
invalid_type-number = trebuie să fie un număr, fără ghilimele
invalid_type-bool = trebuie să fie true sau false, fără ghilimele
invalid_type-not-number = trebuie să fie un număr
invalid_type-not-bool = trebuie să fie true sau false
invalid_type-null = nu poate fi null
invalid_type-unit = trebuie să rămână gol
invalid_type-list = trebuie să fie o listă
invalid_type-group = trebuie să fie un grup de valori denumite
malformed = datele nu sunt în format JSON valid: vedeți linia { $line }, coloana { $column }
malformed-comma = datele nu sunt în format JSON valid: vedeți linia { $line }, coloana { $column } (virgula nu poate sta la sfârșit)
malformed-comment = datele nu sunt în format JSON valid: vedeți linia { $line }, coloana { $column } (comentariile nu sunt permise)
malformed-quotes = datele nu sunt în format JSON valid: vedeți linia { $line }, coloana { $column } (numele și textul se scriu între ghilimele duble drepte)
malformed-escape = datele nu sunt în format JSON valid: vedeți linia { $line }, coloana { $column } (în text, bara oblică inversă și sfârșitul de linie se scriu ca secvențe escape)
malformed-value = datele nu sunt în format JSON valid: vedeți linia { $line }, coloana { $column } (se aștepta un text, un număr simplu, true, false sau null)
malformed-space = datele nu sunt în format JSON valid: vedeți linia { $line }, coloana { $column } (aici nu este permis un caracter invizibil)
malformed-extra = datele nu sunt în format JSON valid: vedeți linia { $line }, coloana { $column } (mai există conținut după sfârșitul documentului)
malformed-end = datele nu sunt în format JSON valid: se termină prea devreme, la linia { $line }, coloana { $column }
malformed-encoding = datele nu sunt în format JSON valid: la linia { $line }, coloana { $column } nu este text Unicode; salvați-le ca UTF-8
limit-bytes =
    { $max ->
        [one] datele sunt prea mari: limita este de { $max } octet
        [few] datele sunt prea mari: limita este de { $max } octeți
       *[other] datele sunt prea mari: limita este de { $max } de octeți
    }
limit-values = datele conțin prea multe valori: limita este { $max }
limit-depth = datele au prea multe niveluri imbricate: limita este { $max }
too_many_issues = există mai multe erori decât cele afișate aici
internal = nu s-a putut verifica acum; încercați din nou

invalid_integer = trebuie să fie un număr întreg
invalid_integer-separator = trebuie să fie un număr întreg scris doar cu cifre, fără virgule sau alți separatori, de exemplu { $example }
invalid_integer-grouping = are un separator pus greșit; scrieți un număr întreg, de exemplu { $example }
invalid_integer-symbol = trebuie să fie un număr întreg fără simbol sau cu unul dintre acestea: { $symbols }
invalid_number = trebuie să fie un număr, de exemplu { $example }
invalid_number-separator = trebuie să fie un număr cu punct zecimal, fără virgule sau alți separatori, de exemplu { $example }
invalid_number-grouping = are un separator pus greșit; scrieți un număr, de exemplu { $example }
invalid_number-symbol = trebuie să fie un număr fără simbol sau cu unul dintre acestea: { $symbols }
invalid_number-large = este un număr prea mare
invalid_number-precision = are prea multe cifre pentru a se păstra exact; folosiți cel mult { $digits }
invalid_value-zero = nu poate fi zero
invalid_bool = trebuie să fie „da” sau „nu”
invalid_value-character = trebuie să fie un singur caracter
invalid_value-ip = trebuie să fie o adresă IP, de exemplu 192.0.2.1
invalid_value-ipv4 = trebuie să fie o adresă IPv4, de exemplu 192.0.2.1
invalid_value-ipv6 = trebuie să fie o adresă IPv6, de exemplu 2001:db8::1
invalid_value-socket = trebuie să fie o adresă IP și un port, de exemplu { $example }
invalid_value-uuid = trebuie să fie un UUID, de exemplu 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = trebuie să fie o adresă web completă, de exemplu https://example.com
invalid_value-duration = trebuie să fie o durată, de exemplu { $example }
invalid_value-duration-unit = trebuie să aibă o unitate după fiecare număr, de exemplu { $example }
invalid_value-duration-months = nu se poate exprima în luni sau ani, deoarece lungimea lor variază; folosiți zile, de exemplu { $example }
invalid_value-duration-range = este o durată prea lungă sau cu o precizie mai fină decât o nanosecundă
invalid_value-duration-fields = trebuie să conțină numerele întregi „secs” și „nanos” și nimic altceva
invalid_date = trebuie să fie o dată calendaristică, de exemplu { $example }
invalid_date-order = trebuie să fie o dată în ordinea an, lună, zi, de exemplu { $example }
invalid_date-year = trebuie să aibă anul din patru cifre, de exemplu { $example }
invalid_date-impossible = nu există în calendar; verificați ziua și luna și scrieți după modelul { $example }
invalid_date-weekday = indică o zi a săptămânii care nu corespunde datei; verificați-o sau scrieți doar data, de exemplu { $example }
invalid_date-time = trebuie să conțină doar data, fără oră, de exemplu { $example }
invalid_time = trebuie să fie o oră, de exemplu { $example }
invalid_time-impossible = nu este o oră validă; verificați ora și minutele și scrieți după modelul { $example }
invalid_time-date = trebuie să conțină doar ora, fără dată sau fus orar, de exemplu { $example }
invalid_datetime = trebuie să conțină data și ora, de exemplu { $example }
invalid_datetime-order = trebuie să fie o dată în ordinea an, lună, zi, urmată de oră, de exemplu { $example }
invalid_datetime-year = trebuie să aibă anul din patru cifre, de exemplu { $example }
invalid_datetime-impossible-day = nu există în calendar; verificați ziua și luna și scrieți după modelul { $example }
invalid_datetime-impossible-time = nu este o oră validă; verificați ora și minutele și scrieți după modelul { $example }
invalid_datetime-weekday = indică o zi a săptămânii care nu corespunde datei; verificați-o sau omiteți-o, de exemplu { $example }
invalid_datetime-incomplete = trebuie să conțină atât data, cât și ora, de exemplu { $example }
invalid_datetime-no-offset = trebuie să indice fusul orar ca decalaj față de UTC, de exemplu { $example }
invalid_datetime-offset = trebuie să conțină data și ora locală, fără fus orar sau decalaj, de exemplu { $example }
invalid_datetime-skipped = nu există în acest fus orar: ceasurile se dau înainte și sar peste această oră; alegeți altă oră
invalid_datetime-repeated = este o oră ambiguă în acest fus orar: ceasurile se dau înapoi și ora se repetă; alegeți altă oră sau adăugați decalajul față de UTC
invalid_datetime-zone = trebuie să indice un fus orar cunoscut, care să corespundă decalajului față de UTC
invalid_datetime-range = este prea departe în trecut sau în viitor

accepted = necesită acceptul dumneavoastră
too_short =
    { $min ->
        [one] trebuie să aibă cel puțin { $min } caracter
        [few] trebuie să aibă cel puțin { $min } caractere
       *[other] trebuie să aibă cel puțin { $min } de caractere
    }
too_short-bytes =
    { $min ->
        [one] trebuie să aibă cel puțin { $min } octet
        [few] trebuie să aibă cel puțin { $min } octeți
       *[other] trebuie să aibă cel puțin { $min } de octeți
    }
too_short-items =
    { $min ->
        [one] trebuie să aibă cel puțin { $min } element
        [few] trebuie să aibă cel puțin { $min } elemente
       *[other] trebuie să aibă cel puțin { $min } de elemente
    }
too_short-equal =
    { $equal ->
        [one] trebuie să aibă exact { $equal } caracter
        [few] trebuie să aibă exact { $equal } caractere
       *[other] trebuie să aibă exact { $equal } de caractere
    }
too_short-equal-bytes =
    { $equal ->
        [one] trebuie să aibă exact { $equal } octet
        [few] trebuie să aibă exact { $equal } octeți
       *[other] trebuie să aibă exact { $equal } de octeți
    }
too_short-equal-items =
    { $equal ->
        [one] trebuie să aibă exact { $equal } element
        [few] trebuie să aibă exact { $equal } elemente
       *[other] trebuie să aibă exact { $equal } de elemente
    }
too_long =
    { $max ->
        [one] poate avea cel mult { $max } caracter
        [few] poate avea cel mult { $max } caractere
       *[other] poate avea cel mult { $max } de caractere
    }
too_long-bytes =
    { $max ->
        [one] poate avea cel mult { $max } octet
        [few] poate avea cel mult { $max } octeți
       *[other] poate avea cel mult { $max } de octeți
    }
too_long-items =
    { $max ->
        [one] poate avea cel mult { $max } element
        [few] poate avea cel mult { $max } elemente
       *[other] poate avea cel mult { $max } de elemente
    }
too_long-equal =
    { $equal ->
        [one] trebuie să aibă exact { $equal } caracter
        [few] trebuie să aibă exact { $equal } caractere
       *[other] trebuie să aibă exact { $equal } de caractere
    }
too_long-equal-bytes =
    { $equal ->
        [one] trebuie să aibă exact { $equal } octet
        [few] trebuie să aibă exact { $equal } octeți
       *[other] trebuie să aibă exact { $equal } de octeți
    }
too_long-equal-items =
    { $equal ->
        [one] trebuie să aibă exact { $equal } element
        [few] trebuie să aibă exact { $equal } elemente
       *[other] trebuie să aibă exact { $equal } de elemente
    }
too_small = trebuie să fie cel puțin { $min }
too_small-gt = trebuie să fie mai mare decât { $gt }
too_small-time = nu poate fi înainte de { $min }
too_small-gt-time = trebuie să fie după { $gt }
too_small-field = nu poate avea o valoare mai mică decât { $other }
too_small-gt-field = trebuie să fie mai mare decât { $other }
too_small-time-field = nu poate fi înainte de { $other }
too_small-gt-time-field = trebuie să fie după { $other }
too_small-plain = are o valoare prea mică
too_big = poate fi cel mult { $max }
too_big-lt = trebuie să aibă o valoare mai mică decât { $lt }
too_big-time = nu poate fi după { $max }
too_big-lt-time = trebuie să fie înainte de { $lt }
too_big-field = nu poate fi mai mare decât { $other }
too_big-lt-field = trebuie să aibă o valoare mai mică decât { $other }
too_big-time-field = nu poate fi după { $other }
too_big-lt-time-field = trebuie să fie înainte de { $other }
too_big-plain = are o valoare prea mare
not_multiple = trebuie să fie un multiplu de { $multiple_of }
mismatch = trebuie să coincidă cu { $other }
not_unique = există deja în listă
one_of = trebuie să fie una dintre aceste valori: { $choices }
one_of-plain = trebuie să fie una dintre valorile permise
none_of = nu este o valoare permisă; alegeți alta
pattern = nu are formatul așteptat
contains = trebuie să conțină „{ $text }”
starts_with = trebuie să înceapă cu „{ $text }”
ends_with = trebuie să se termine cu „{ $text }”
ascii = poate conține doar litere fără diacritice, cifre și semne de punctuație obișnuite
alphanumeric = poate conține doar litere și cifre
email = trebuie să fie o adresă de e-mail, de exemplu nume@example.com
url = trebuie să fie o adresă web completă, de exemplu https://example.com
url-scheme = trebuie să fie o adresă care începe cu unul dintre aceste prefixe: { $schemes }
uuid = trebuie să fie un UUID, de exemplu 123e4567-e89b-12d3-a456-426614174000
ip = trebuie să fie o adresă IP, de exemplu 192.0.2.1
ipv4 = trebuie să fie o adresă IPv4, de exemplu 192.0.2.1
ipv6 = trebuie să fie o adresă IPv6, de exemplu 2001:db8::1
hostname = trebuie să fie un nume de gazdă, de exemplu www.example.com
credit_card = trebuie să fie un număr de card valid
phone = trebuie să fie un număr de telefon valid
phone-international = trebuie să fie un număr de telefon valid, care începe cu + și prefixul țării
media_type-content = este un fișier deteriorat sau de alt tip decât cel indicat de numele său
refine = nu este o valoare validă
at_least_one = completați cel puțin unul dintre aceste câmpuri: { $fields }
at_most_one = completați cel mult unul dintre aceste câmpuri: { $fields }
exactly_one = completați exact unul dintre aceste câmpuri: { $fields }
not_all = lăsați gol cel puțin unul dintre aceste câmpuri: { $fields }

invalid_type-file = trebuie să fie un fișier încărcat
invalid_type-not-file = trebuie tastat, nu trimis ca fișier
too_small-file = trebuie să aibă cel puțin { $amount } { $unit }
too_big-file = nu poate depăși { $amount } { $unit }
media_type = trebuie să fie un fișier de unul dintre aceste tipuri: { $types }
malformed-body = cererea a sosit incompletă sau deteriorată; trimiteți-o din nou
malformed-no-boundary = tipul de conținut al cererii trebuie să indice delimitatorul dintre părțile ei
malformed-boundary = cererea nu conține delimitatorul indicat în tipul ei de conținut
malformed-part-name = fiecare parte a cererii trebuie să aibă un nume
limit-body = cererea este mai mare decât acceptă serverul
limit-file-bytes = un fișier este prea mare: limita este de { $amount } { $unit }
limit-total-bytes = dimensiunea totală a fișierelor este prea mare: limita este de { $amount } { $unit }
limit-files = sunt prea multe fișiere: limita este { $max }
unsupported_media_type = cererea trebuie să aibă unul dintre aceste tipuri de conținut: { $types }
unsupported_media_type-here = serverul nu acceptă aici acest tip de conținut
unsupported_media_type-charset = setul de caractere al cererii nu poate fi citit; trimiteți-o în format UTF-8
unsupported_media_type-coding = cererea trebuie trimisă fără compresie sau codificare de transfer

malformed-reason = datele nu pot fi citite: { $cause }

malformed-settings = datele nu sunt în format { $format } valid: vedeți linia { $line }, coloana { $column } ({ $cause })
malformed-settings-encoding = datele nu sunt în format { $format } valid: la linia { $line }, coloana { $column } nu este text Unicode; salvați-le ca UTF-8
malformed-documents = datele trebuie să formeze un singur document YAML, dar la linia { $line } începe altul
malformed-key = cheia de la linia { $line }, coloana { $column } trebuie să fie o singură valoare
malformed-merge = după „<<” de la linia { $line }, coloana { $column } trebuie să urmeze o mapare sau o listă de mapări
malformed-alias = aliasul de la linia { $line }, coloana { $column } trimite la o valoare care îl conține
duplicate-repeated = este setat de mai multe ori
invalid_value-tag = are o etichetă YAML care nu se aplică aici; puneți între ghilimele textul care începe cu „!”
duplicate-file = nu se poate seta împreună cu { $variable }
invalid_value-unreadable-file = indică un fișier care nu poate fi citit ({ $cause })
unknown_field-variable = nu este o variabilă cunoscută
unknown_field-variable-near = nu este o variabilă cunoscută; ați vrut să scrieți { $suggestion }?

malformed-csv-empty = fișierul este gol
malformed-csv-not-text = fișierul este un registru de lucru sau alt tip de fișier care nu este text; salvați-l ca CSV
malformed-csv-unknown-encoding = codificarea „{ $encoding }” nu poate fi citită; salvați fișierul ca CSV UTF-8
malformed-csv-unclear-encoding = codificarea fișierului nu poate fi stabilită cu certitudine, așa că restul nu a fost citit; salvați fișierul ca CSV UTF-8
malformed-csv-wrong-encoding = codificarea fișierului nu este de fapt { $encoding }, așa că este posibil ca rândurile anterioare să fi fost citite greșit, iar restul nu a fost citit; salvați fișierul ca CSV UTF-8
malformed-csv-delimiter = separatorul dintre celulele fișierului nu poate fi stabilit cu certitudine: poate fi „{ $one }” sau „{ $another }”
malformed-csv-header = fișierul nu are un rând de antet cu vreuna dintre aceste coloane: { $columns }
malformed-csv-open-quote = o celulă începe cu ghilimele care nu se închid
malformed-csv-open-quotes = prea multe ghilimele nu sunt închise, așa că restul fișierului nu a fost citit
malformed-csv-after-quote = o celulă continuă după ghilimelele de închidere; ghilimelele din interiorul unei astfel de celule trebuie dublate
malformed-csv-extra-cells =
    { $count ->
        [one] rândul are { $count } celulă, dar antetul are { $max }; o celulă care conține „{ $delimiter }” trebuie pusă între ghilimele
        [few] rândul are { $count } celule, dar antetul are { $max }; o celulă care conține „{ $delimiter }” trebuie pusă între ghilimele
       *[other] rândul are { $count } de celule, dar antetul are { $max }; o celulă care conține „{ $delimiter }” trebuie pusă între ghilimele
    }
invalid_text-csv = conține caractere care nu există în codificarea fișierului, { $encoding }; salvați fișierul ca CSV UTF-8
limit-csv-row =
    { $max ->
        [one] rândul este prea lung: limita este de { $max } octet
        [few] rândul este prea lung: limita este de { $max } octeți
       *[other] rândul este prea lung: limita este de { $max } de octeți
    }
limit-csv-endless-row =
    { $max ->
        [one] rândul este prea lung, așa că restul fișierului nu a fost citit: limita este de { $max } octet
        [few] rândul este prea lung, așa că restul fișierului nu a fost citit: limita este de { $max } octeți
       *[other] rândul este prea lung, așa că restul fișierului nu a fost citit: limita este de { $max } de octeți
    }
limit-csv-open-quote =
    { $max ->
        [one] o celulă începe cu ghilimele care nu se închid în limita de { $max } octet
        [few] o celulă începe cu ghilimele care nu se închid în limita de { $max } octeți
       *[other] o celulă începe cu ghilimele care nu se închid în limita de { $max } de octeți
    }
limit-csv-cells = rândul are prea multe celule: limita este { $max }
required-csv-column = este o coloană obligatorie, care lipsește din fișier
required-csv-column-near = este o coloană obligatorie, care lipsește din fișier; cel mai asemănător antet este „{ $suggestion }”
duplicate-csv-column = apare în două coloane, „{ $one }” și „{ $another }”; eliminați sau redenumiți una dintre ele
duplicate-csv-unclear-column = poate fi coloana „{ $one }” sau „{ $another }”; dați-i unul dintre aceste nume
unknown_field-csv-column = nu este o coloană cunoscută
unknown_field-csv-column-near = nu este o coloană cunoscută; ați vrut să scrieți „{ $suggestion }”?
unknown_field-csv-unnamed = există o celulă completată într-o coloană fără nume

not_submitted = formularul nu a fost trimis încă
page_text-add-row = Adăugați
page_text-remove-row = Eliminați
page_text-move-row-up = Mutați în sus
page_text-move-row-down = Mutați în jos
page_text-summary = Vă rugăm să verificați răspunsurile
page_text-yes = Da
page_text-no = Nu
page_text-no-answer = Fără răspuns

expected-text = un text
expected-integer = un număr întreg
expected-number = un număr
expected-bool = „da” sau „nu”
expected-date = o dată calendaristică
expected-time = o oră
expected-datetime = o dată însoțită de oră
expected-file = un fișier
expected-list = o listă
expected-group = un grup de valori denumite
list-separator = { ", " }
list-or = { $others } sau { $last }
