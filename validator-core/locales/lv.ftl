### Latvian. Written by a language model, and not checked by a native speaker.

required = obligāti jāaizpilda
forbidden = jāatstāj tukšs
unknown_field = nezināms lauks
unknown_field-near = nezināms lauks; vai domājāt „{ $suggestion }”?
duplicate = nosūtīts vairākas reizes ar atšķirīgām vērtībām
duplicate-key = sakrīt ar citu atslēgu
invalid_text = satur nenolasāmas rakstzīmes; sūtiet tekstu UTF-8 kodējumā
invalid_text-invisible = satur neredzamu rakstzīmi; ierakstiet tekstu no jauna, nevis ielīmējiet to
duplicate-name = nosūtīts vairākas reizes
invalid_choice = jābūt vienai no šīm vērtībām: { $choices }
invalid_value = nederīga vērtība
invalid_value-key = nosaukums nedrīkst būt tukšs
invalid_value-variants = jābūt { $expected }
invalid_type = jābūt vienai vērtībai
invalid_type-text = jābūt tekstam pēdiņās
invalid_type-number = jābūt skaitlim bez pēdiņām
invalid_type-bool = jābūt true vai false, bez pēdiņām
invalid_type-not-number = jābūt skaitlim
invalid_type-not-bool = jābūt true vai false
invalid_type-null = nedrīkst būt null
invalid_type-unit = jāatstāj tukšs
invalid_type-list = jābūt sarakstam
invalid_type-group = jābūt nosauktu vērtību grupai
malformed = ievade nav derīgs JSON: skatiet { $line }. rindu, { $column }. kolonnu
malformed-comma = ievade nav derīgs JSON: skatiet { $line }. rindu, { $column }. kolonnu (beigās nedrīkst būt komats)
malformed-comment = ievade nav derīgs JSON: skatiet { $line }. rindu, { $column }. kolonnu (komentāri nav atļauti)
malformed-quotes = ievade nav derīgs JSON: skatiet { $line }. rindu, { $column }. kolonnu (nosaukumi un teksts jāliek taisnās dubultpēdiņās)
malformed-escape = ievade nav derīgs JSON: skatiet { $line }. rindu, { $column }. kolonnu (atpakaļvērstā slīpsvītra un rindas pārtraukums tekstā jāraksta ar atsoļa secību)
malformed-value = ievade nav derīgs JSON: skatiet { $line }. rindu, { $column }. kolonnu (jābūt tekstam, vienkāršam skaitlim, true, false vai null)
malformed-space = ievade nav derīgs JSON: skatiet { $line }. rindu, { $column }. kolonnu (neredzama rakstzīme šeit nav atļauta)
malformed-extra = ievade nav derīgs JSON: skatiet { $line }. rindu, { $column }. kolonnu (pēc dokumenta beigām vēl ir saturs)
malformed-end = ievade nav derīgs JSON: tā beidzas pāragri, { $line }. rindā, { $column }. kolonnā
malformed-encoding = ievade nav derīgs JSON: { $line }. rindā, { $column }. kolonnā teksts nav unikodā; saglabājiet to UTF-8 kodējumā
limit-bytes =
    { $max ->
        [zero] ievade ir pārāk liela: ierobežojums ir { $max } baitu
        [one] ievade ir pārāk liela: ierobežojums ir { $max } baits
       *[other] ievade ir pārāk liela: ierobežojums ir { $max } baiti
    }
limit-values = ievadē ir pārāk daudz vērtību: ierobežojums ir { $max }
limit-depth = ievade ir pārāk dziļi ligzdota: dziļuma ierobežojums ir { $max }
too_many_issues = kļūdu ir vairāk, nekā šeit parādīts
internal = pašlaik neizdevās pārbaudīt; lūdzu, mēģiniet vēlreiz

invalid_integer = jābūt veselam skaitlim
invalid_integer-separator = jābūt veselam skaitlim tikai no cipariem, bez komatiem vai citiem atdalītājiem, piemēram, { $example }
invalid_integer-grouping = atdalītājs ir nepareizā vietā; ievadiet veselu skaitli, piemēram, { $example }
invalid_integer-symbol = jābūt veselam skaitlim bez simbola vai ar kādu no šiem: { $symbols }
invalid_number = jābūt skaitlim, piemēram, { $example }
invalid_number-separator = jābūt skaitlim ar decimālpunktu, bez komatiem vai citiem atdalītājiem, piemēram, { $example }
invalid_number-grouping = atdalītājs ir nepareizā vietā; ievadiet skaitli, piemēram, { $example }
invalid_number-symbol = jābūt skaitlim bez simbola vai ar kādu no šiem: { $symbols }
invalid_number-large = skaitlis ir pārāk liels
invalid_number-precision = pārāk daudz ciparu, lai saglabātu precīzi; izmantojiet ne vairāk kā { $digits }
invalid_value-zero = nedrīkst būt nulle
invalid_bool = jābūt „jā” vai „nē”
invalid_value-character = jābūt vienai rakstzīmei
invalid_value-ip = jābūt IP adresei, piemēram, 192.0.2.1
invalid_value-ipv4 = jābūt IPv4 adresei, piemēram, 192.0.2.1
invalid_value-ipv6 = jābūt IPv6 adresei, piemēram, 2001:db8::1
invalid_value-socket = jābūt IP adresei ar portu, piemēram, { $example }
invalid_value-uuid = jābūt UUID, piemēram, 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = jābūt pilnai tīmekļa adresei, piemēram, https://example.com
invalid_value-duration = jānorāda ilgums, piemēram, { $example }
invalid_value-duration-unit = aiz katra skaitļa jābūt mērvienībai, piemēram, { $example }
invalid_value-duration-months = nedrīkst norādīt mēnešos vai gados, jo to garums mainās; norādiet dienās, piemēram, { $example }
invalid_value-duration-range = ilgums ir pārāk liels vai norādīts precīzāk par nanosekundi
invalid_value-duration-fields = jānorāda tikai veseli skaitļi „secs” un „nanos”
invalid_date = jābūt datumam, piemēram, { $example }
invalid_date-order = jābūt datumam, kurā vispirms ir gads, tad mēnesis un diena, piemēram, { $example }
invalid_date-year = gads jānorāda ar četriem cipariem, piemēram, { $example }
invalid_date-impossible = tādas dienas kalendārā nav; pārbaudiet dienu un mēnesi un rakstiet šādi: { $example }
invalid_date-weekday = nedēļas diena neatbilst datumam; pārbaudiet to vai ievadiet tikai datumu, piemēram, { $example }
invalid_date-time = jābūt tikai datumam, bez laika, piemēram, { $example }
invalid_time = jābūt laikam, piemēram, { $example }
invalid_time-impossible = tāda pulksteņa laika nav; pārbaudiet stundas un minūtes un rakstiet šādi: { $example }
invalid_time-date = jābūt tikai laikam, bez datuma un laika joslas, piemēram, { $example }
invalid_datetime = jābūt datumam un laikam, piemēram, { $example }
invalid_datetime-order = jābūt datumam un laikam, vispirms norādot gadu, tad mēnesi un dienu, piemēram, { $example }
invalid_datetime-year = gads jānorāda ar četriem cipariem, piemēram, { $example }
invalid_datetime-impossible-day = tādas dienas kalendārā nav; pārbaudiet dienu un mēnesi un rakstiet šādi: { $example }
invalid_datetime-impossible-time = tāda pulksteņa laika nav; pārbaudiet stundas un minūtes un rakstiet šādi: { $example }
invalid_datetime-weekday = nedēļas diena neatbilst datumam; pārbaudiet to vai izlaidiet, piemēram, { $example }
invalid_datetime-incomplete = jānorāda gan datums, gan laiks, piemēram, { $example }
invalid_datetime-no-offset = jānorāda laika josla kā nobīde no UTC, piemēram, { $example }
invalid_datetime-offset = jābūt vietējam datumam un laikam, bez laika joslas vai nobīdes, piemēram, { $example }
invalid_datetime-skipped = šajā laika joslā tāda laika nav: pulksteņus pagriež uz priekšu, un tas tiek izlaists; izvēlieties citu laiku
invalid_datetime-repeated = šajā laika joslā šis laiks nav viennozīmīgs: pulksteņus pagriež atpakaļ, un tas atkārtojas; izvēlieties citu laiku vai pievienojiet nobīdi no UTC
invalid_datetime-zone = jānorāda zināma laika josla, kas atbilst nobīdei no UTC
invalid_datetime-range = ir pārāk tālu pagātnē vai nākotnē

accepted = nepieciešama piekrišana
too_short =
    { $min ->
        [zero] jābūt vismaz { $min } rakstzīmēm
        [one] jābūt vismaz { $min } rakstzīmei
       *[other] jābūt vismaz { $min } rakstzīmēm
    }
too_short-bytes =
    { $min ->
        [zero] jābūt vismaz { $min } baitiem
        [one] jābūt vismaz { $min } baitam
       *[other] jābūt vismaz { $min } baitiem
    }
too_short-items =
    { $min ->
        [zero] jābūt vismaz { $min } vienumiem
        [one] jābūt vismaz { $min } vienumam
       *[other] jābūt vismaz { $min } vienumiem
    }
too_short-equal =
    { $equal ->
        [zero] jābūt tieši { $equal } rakstzīmēm
        [one] jābūt tieši { $equal } rakstzīmei
       *[other] jābūt tieši { $equal } rakstzīmēm
    }
too_short-equal-bytes =
    { $equal ->
        [zero] jābūt tieši { $equal } baitiem
        [one] jābūt tieši { $equal } baitam
       *[other] jābūt tieši { $equal } baitiem
    }
too_short-equal-items =
    { $equal ->
        [zero] jābūt tieši { $equal } vienumiem
        [one] jābūt tieši { $equal } vienumam
       *[other] jābūt tieši { $equal } vienumiem
    }
too_long =
    { $max ->
        [zero] drīkst būt ne vairāk kā { $max } rakstzīmju
        [one] drīkst būt ne vairāk kā { $max } rakstzīme
       *[other] drīkst būt ne vairāk kā { $max } rakstzīmes
    }
too_long-bytes =
    { $max ->
        [zero] drīkst būt ne vairāk kā { $max } baitu
        [one] drīkst būt ne vairāk kā { $max } baits
       *[other] drīkst būt ne vairāk kā { $max } baiti
    }
too_long-items =
    { $max ->
        [zero] drīkst būt ne vairāk kā { $max } vienumu
        [one] drīkst būt ne vairāk kā { $max } vienums
       *[other] drīkst būt ne vairāk kā { $max } vienumi
    }
too_long-equal =
    { $equal ->
        [zero] jābūt tieši { $equal } rakstzīmēm
        [one] jābūt tieši { $equal } rakstzīmei
       *[other] jābūt tieši { $equal } rakstzīmēm
    }
too_long-equal-bytes =
    { $equal ->
        [zero] jābūt tieši { $equal } baitiem
        [one] jābūt tieši { $equal } baitam
       *[other] jābūt tieši { $equal } baitiem
    }
too_long-equal-items =
    { $equal ->
        [zero] jābūt tieši { $equal } vienumiem
        [one] jābūt tieši { $equal } vienumam
       *[other] jābūt tieši { $equal } vienumiem
    }
too_small = jābūt vismaz { $min }
too_small-gt = jābūt vairāk nekā { $gt }
too_small-time = nedrīkst būt agrāk par { $min }
too_small-gt-time = jābūt vēlāk par { $gt }
too_small-field = nedrīkst būt mazāk nekā laukā „{ $other }”
too_small-gt-field = jābūt vairāk nekā laukā „{ $other }”
too_small-time-field = nedrīkst būt agrāk nekā laukā „{ $other }”
too_small-gt-time-field = jābūt vēlāk nekā laukā „{ $other }”
too_small-plain = vērtība ir pārāk maza
too_big = nedrīkst pārsniegt { $max }
too_big-lt = jābūt mazāk nekā { $lt }
too_big-time = nedrīkst būt vēlāk par { $max }
too_big-lt-time = jābūt agrāk par { $lt }
too_big-field = nedrīkst būt vairāk nekā laukā „{ $other }”
too_big-lt-field = jābūt mazāk nekā laukā „{ $other }”
too_big-time-field = nedrīkst būt vēlāk nekā laukā „{ $other }”
too_big-lt-time-field = jābūt agrāk nekā laukā „{ $other }”
too_big-plain = vērtība ir pārāk liela
not_multiple = jādalās ar { $multiple_of } bez atlikuma
mismatch = jāsakrīt ar lauku „{ $other }”
not_unique = jau ir sarakstā
one_of = jābūt vienai no šīm vērtībām: { $choices }
one_of-plain = jābūt vienai no atļautajām vērtībām
none_of = šī vērtība nav atļauta; izvēlieties citu
pattern = neatbilst vajadzīgajam formātam
contains = tekstā jābūt „{ $text }”
starts_with = jāsākas ar „{ $text }”
ends_with = jābeidzas ar „{ $text }”
ascii = drīkst saturēt tikai burtus bez diakritiskajām zīmēm, ciparus un parastās pieturzīmes
alphanumeric = drīkst saturēt tikai burtus un ciparus
email = jābūt e-pasta adresei, piemēram, name@example.com
url = jābūt pilnai tīmekļa adresei, piemēram, https://example.com
url-scheme = jābūt adresei, kas sākas ar kādu no šiem: { $schemes }
uuid = jābūt UUID, piemēram, 123e4567-e89b-12d3-a456-426614174000
ip = jābūt IP adresei, piemēram, 192.0.2.1
ipv4 = jābūt IPv4 adresei, piemēram, 192.0.2.1
ipv6 = jābūt IPv6 adresei, piemēram, 2001:db8::1
hostname = jābūt resursdatora nosaukumam, piemēram, www.example.com
credit_card = jābūt derīgam kartes numuram
phone = jābūt derīgam tālruņa numuram
phone-international = jābūt derīgam tālruņa numuram, kas sākas ar + un valsts kodu
media_type-content = fails ir bojāts, vai tā tips neatbilst nosaukumam
refine = nederīga vērtība
at_least_one = aizpildiet vismaz vienu no šiem laukiem: { $fields }
at_most_one = aizpildiet ne vairāk kā vienu no šiem laukiem: { $fields }
exactly_one = aizpildiet tieši vienu no šiem laukiem: { $fields }
not_all = atstājiet tukšu vismaz vienu no šiem laukiem: { $fields }

invalid_type-file = jābūt augšupielādētam failam
invalid_type-not-file = jāieraksta, nevis jāsūta kā fails
too_small-file = lielumam jābūt vismaz { $amount } { $unit }
too_big-file = lielums nedrīkst pārsniegt { $amount } { $unit }
media_type = faila tipam jābūt vienam no šiem: { $types }
malformed-body = pieprasījums saņemts nepilnīgs vai bojāts; lūdzu, nosūtiet to vēlreiz
malformed-no-boundary = pieprasījuma satura tipā jānorāda tā daļu atdalītājs
malformed-boundary = pieprasījumā nav atdalītāja, kas norādīts tā satura tipā
malformed-part-name = katrai pieprasījuma daļai jābūt nosaukumam
limit-body = pieprasījums pārsniedz servera atļauto lielumu
limit-file-bytes = kāds fails ir pārāk liels: ierobežojums ir { $amount } { $unit }
limit-total-bytes = faili kopā ir pārāk lieli: ierobežojums ir { $amount } { $unit }
limit-files = failu ir pārāk daudz: ierobežojums ir { $max }
unsupported_media_type = pieprasījuma satura tipam jābūt vienam no šiem: { $types }
unsupported_media_type-here = serveris šeit nepieņem šo satura tipu
unsupported_media_type-charset = pieprasījuma rakstzīmju kopu nevar nolasīt; sūtiet pieprasījumu UTF-8 kodējumā
unsupported_media_type-coding = pieprasījums jāsūta bez saspiešanas un pārsūtīšanas kodējuma

malformed-reason = ievadi nevar nolasīt: { $cause }

malformed-settings = ievade nav derīgs { $format }: skatiet { $line }. rindu, { $column }. kolonnu ({ $cause })
malformed-settings-encoding = ievade nav derīgs { $format }: { $line }. rindā, { $column }. kolonnā teksts nav unikodā; saglabājiet to UTF-8 kodējumā
malformed-documents = ievadei jābūt vienam YAML dokumentam, bet { $line }. rindā sākas vēl viens
malformed-key = atslēgai { $line }. rindā, { $column }. kolonnā jābūt vienai vērtībai
malformed-merge = aiz „<<” { $line }. rindā, { $column }. kolonnā jābūt kartējumam vai kartējumu sarakstam
malformed-alias = aizstājvārds { $line }. rindā, { $column }. kolonnā norāda uz vērtību, kurā tas pats atrodas
duplicate-repeated = iestatīts vairākas reizes
invalid_value-tag = satur YAML tagu, kas šeit nav piemērojams; tekstu, kas sākas ar „!”, lieciet pēdiņās
duplicate-file = nevar iestatīt kopā ar { $variable }
invalid_value-unreadable-file = norāda failu, ko nevar nolasīt ({ $cause })
unknown_field-variable = nezināms mainīgais
unknown_field-variable-near = nezināms mainīgais; vai domājāt { $suggestion }?

malformed-csv-empty = fails ir tukšs
malformed-csv-not-text = fails ir darbgrāmata vai cita veida fails, kas nav teksts; saglabājiet to kā CSV
malformed-csv-unknown-encoding = kodējumu „{ $encoding }” nevar nolasīt; saglabājiet failu kā CSV UTF-8
malformed-csv-unclear-encoding = faila kodējumu nevar droši noteikt, tāpēc pārējā daļa netika nolasīta; saglabājiet failu kā CSV UTF-8
malformed-csv-wrong-encoding = izrādījās, ka faila kodējums nav { $encoding }, tāpēc iepriekšējās rindas var būt nolasītas kļūdaini, bet pārējās netika nolasītas; saglabājiet failu kā CSV UTF-8
malformed-csv-delimiter = faila šūnu atdalītāju nevar droši noteikt: tas var būt „{ $one }” vai „{ $another }”
malformed-csv-header = failā nav galvenes rindas, kurā būtu kāda no šīm kolonnām: { $columns }
malformed-csv-open-quote = šūna sākas ar pēdiņu, kas nav aizvērta
malformed-csv-open-quotes = ir pārāk daudz neaizvērtu pēdiņu, tāpēc pārējā faila daļa netika nolasīta
malformed-csv-after-quote = šūna turpinās aiz aizverošās pēdiņas; pēdiņās liktas šūnas iekšpusē pēdiņa jādubulto
malformed-csv-extra-cells = šūnu skaits rindā ir { $count }, bet galvenē – { $max }; šūna, kurā ir „{ $delimiter }”, jāliek pēdiņās
invalid_text-csv = satur rakstzīmes, kuru nav faila kodējumā ({ $encoding }); saglabājiet failu kā CSV UTF-8
limit-csv-row =
    { $max ->
        [zero] rinda ir pārāk gara: ierobežojums ir { $max } baitu
        [one] rinda ir pārāk gara: ierobežojums ir { $max } baits
       *[other] rinda ir pārāk gara: ierobežojums ir { $max } baiti
    }
limit-csv-endless-row =
    { $max ->
        [zero] rinda ir pārāk gara, tāpēc pārējā faila daļa netika nolasīta: ierobežojums ir { $max } baitu
        [one] rinda ir pārāk gara, tāpēc pārējā faila daļa netika nolasīta: ierobežojums ir { $max } baits
       *[other] rinda ir pārāk gara, tāpēc pārējā faila daļa netika nolasīta: ierobežojums ir { $max } baiti
    }
limit-csv-open-quote =
    { $max ->
        [zero] šūna sākas ar pēdiņu, kas nav aizvērta { $max } baitu robežās
        [one] šūna sākas ar pēdiņu, kas nav aizvērta { $max } baita robežās
       *[other] šūna sākas ar pēdiņu, kas nav aizvērta { $max } baitu robežās
    }
limit-csv-cells = rindā ir pārāk daudz šūnu: ierobežojums ir { $max }
required-csv-column = šī kolonna ir obligāta, bet failā tās nav
required-csv-column-near = šī kolonna ir obligāta, bet failā tās nav; līdzīgākā galvene ir „{ $suggestion }”
duplicate-csv-column = ir divās kolonnās: „{ $one }” un „{ $another }”; vienu no tām noņemiet vai pārdēvējiet
duplicate-csv-unclear-column = var būt kolonna „{ $one }” vai „{ $another }”; piešķiriet tai vienu no šiem nosaukumiem
unknown_field-csv-column = nezināma kolonna
unknown_field-csv-column-near = nezināma kolonna; vai domājāt „{ $suggestion }”?
unknown_field-csv-unnamed = ir aizpildīta šūna kolonnā bez nosaukuma

not_submitted = veidlapa vēl nav iesniegta
page_text-add-row = Pievienot
page_text-remove-row = Noņemt
page_text-move-row-up = Pārvietot augšup
page_text-move-row-down = Pārvietot lejup
page_text-summary = Lūdzu, pārbaudiet savas atbildes
page_text-yes = Jā
page_text-no = Nē
page_text-no-answer = Bez atbildes

expected-text = tekstam
expected-integer = veselam skaitlim
expected-number = skaitlim
expected-bool = „jā” vai „nē”
expected-date = datumam
expected-time = laikam
expected-datetime = datumam un laikam
expected-file = failam
expected-list = sarakstam
expected-group = nosauktu vērtību grupai
list-separator = { ", " }
list-or = { $others } vai { $last }
