### Swahili. Written by a language model, and not checked by a native speaker.

required = inahitajika
forbidden = lazima iachwe wazi
unknown_field = si sehemu inayojulikana
unknown_field-near = si sehemu inayojulikana; je, ulimaanisha “{ $suggestion }”?
duplicate = imetumwa zaidi ya mara moja, ikiwa na thamani tofauti
duplicate-key = ni ufunguo ulio sawa na mwingine
invalid_text = ina herufi zisizosomeka; itume kama maandishi ya UTF-8
invalid_text-invisible = ina herufi isiyoonekana; iandike upya badala ya kuibandika
duplicate-name = imetumwa zaidi ya mara moja
invalid_choice = lazima iwe mojawapo ya hizi: { $choices }
invalid_value = si sahihi
invalid_value-key = lazima iwe na jina lisilo tupu
invalid_value-variants = lazima iwe { $expected }
invalid_type = lazima iwe thamani moja tu
invalid_type-text = lazima iwe maandishi yaliyo ndani ya alama za kunukuu
invalid_type-number = lazima iwe nambari, bila alama za kunukuu
invalid_type-bool = lazima iwe true au false, bila alama za kunukuu
invalid_type-not-number = lazima iwe nambari
invalid_type-not-bool = lazima iwe true au false
invalid_type-null = haipaswi kuwa null
invalid_type-unit = lazima iachwe wazi
invalid_type-list = lazima iwe orodha
invalid_type-group = lazima iwe kikundi cha thamani zenye majina
malformed = data iliyoingizwa si JSON sahihi: angalia mstari wa { $line }, safu wima ya { $column }
malformed-comma = data iliyoingizwa si JSON sahihi: angalia mstari wa { $line }, safu wima ya { $column } (koma haiwezi kuwa mwishoni)
malformed-comment = data iliyoingizwa si JSON sahihi: angalia mstari wa { $line }, safu wima ya { $column } (maoni hayaruhusiwi)
malformed-quotes = data iliyoingizwa si JSON sahihi: angalia mstari wa { $line }, safu wima ya { $column } (majina na maandishi yanahitaji alama mbili za kunukuu zilizonyooka)
malformed-escape = data iliyoingizwa si JSON sahihi: angalia mstari wa { $line }, safu wima ya { $column } (mkwaju wa nyuma au mstari mpya ndani ya maandishi lazima uandikwe kwa msimbo wa kukwepa)
malformed-value = data iliyoingizwa si JSON sahihi: angalia mstari wa { $line }, safu wima ya { $column } (panahitajika maandishi, nambari ya kawaida, true, false au null)
malformed-space = data iliyoingizwa si JSON sahihi: angalia mstari wa { $line }, safu wima ya { $column } (herufi isiyoonekana hairuhusiwi hapa)
malformed-extra = data iliyoingizwa si JSON sahihi: angalia mstari wa { $line }, safu wima ya { $column } (kuna maudhui zaidi baada ya mwisho wa hati)
malformed-end = data iliyoingizwa si JSON sahihi: imekatika kwenye mstari wa { $line }, safu wima ya { $column }
malformed-encoding = data iliyoingizwa si JSON sahihi: mstari wa { $line }, safu wima ya { $column } si maandishi ya Unicode; ihifadhi kama UTF-8
limit-bytes = data iliyoingizwa ni kubwa mno: kikomo ni baiti { $max }
limit-values = data iliyoingizwa ina thamani nyingi mno: kikomo ni { $max }
limit-depth = data iliyoingizwa ina ngazi nyingi mno: kikomo cha ngazi ni { $max }
too_many_issues = kuna makosa mengine ambayo hayajaonyeshwa hapa
internal = haikuweza kukaguliwa kwa sasa; tafadhali jaribu tena

invalid_integer = lazima iwe nambari kamili
invalid_integer-separator = lazima iwe nambari kamili yenye tarakimu pekee, bila koma wala vitenganishi vingine, kama vile { $example }
invalid_integer-grouping = ina kitenganishi mahali pasipofaa; andika nambari kamili kama vile { $example }
invalid_integer-symbol = lazima iwe nambari kamili isiyo na alama, au yenye mojawapo ya hizi: { $symbols }
invalid_number = lazima iwe nambari, kama vile { $example }
invalid_number-separator = lazima iwe nambari yenye nukta ya desimali, bila koma wala vitenganishi vingine, kama vile { $example }
invalid_number-grouping = ina kitenganishi mahali pasipofaa; andika nambari kama vile { $example }
invalid_number-symbol = lazima iwe nambari isiyo na alama, au yenye mojawapo ya hizi: { $symbols }
invalid_number-large = ni nambari kubwa mno
invalid_number-precision = ina tarakimu nyingi mno, hivyo haiwezi kuhifadhiwa kwa usahihi; tumia tarakimu zisizozidi { $digits }
invalid_value-zero = haipaswi kuwa sifuri
invalid_bool = lazima iwe “ndiyo” au “hapana”
invalid_value-character = lazima iwe herufi moja tu
invalid_value-ip = lazima iwe anwani ya IP, kama vile 192.0.2.1
invalid_value-ipv4 = lazima iwe anwani ya IPv4, kama vile 192.0.2.1
invalid_value-ipv6 = lazima iwe anwani ya IPv6, kama vile 2001:db8::1
invalid_value-socket = lazima iwe anwani ya IP pamoja na mlango, kama vile { $example }
invalid_value-uuid = lazima iwe UUID, kama vile 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = lazima iwe anwani kamili ya wavuti, kama vile https://example.com
invalid_value-duration = lazima iwe urefu wa muda, kama vile { $example }
invalid_value-duration-unit = lazima iwe na kipimo baada ya kila nambari, kama vile { $example }
invalid_value-duration-months = haipaswi kuwa katika miezi au miaka, kwa kuwa urefu wake hubadilika; tumia siku, kama vile { $example }
invalid_value-duration-range = ni muda mrefu mno, au ina sehemu ndogo kuliko nanosekunde
invalid_value-duration-fields = lazima iwe na nambari kamili “secs” na “nanos” pekee
invalid_date = lazima iwe tarehe, kama vile { $example }
invalid_date-order = lazima iwe tarehe inayoanza na mwaka, kisha mwezi na siku, kama vile { $example }
invalid_date-year = lazima iwe na mwaka wenye tarakimu nne, kama vile { $example }
invalid_date-impossible = haipo kwenye kalenda; kagua siku na mwezi, kisha uiandike kama { $example }
invalid_date-weekday = inataja siku ya wiki isiyolingana na tarehe hiyo; ikague, au uandike tarehe pekee, kama vile { $example }
invalid_date-time = lazima iwe tarehe pekee, bila saa, kama vile { $example }
invalid_time = lazima iwe saa, kama vile { $example }
invalid_time-impossible = si saa sahihi; kagua saa na dakika, kisha uiandike kama { $example }
invalid_time-date = lazima iwe saa pekee, bila tarehe wala ukanda wa saa, kama vile { $example }
invalid_datetime = lazima iwe tarehe na saa, kama vile { $example }
invalid_datetime-order = lazima iwe tarehe na saa, ikianza na mwaka, kisha mwezi na siku, kama vile { $example }
invalid_datetime-year = lazima iwe na mwaka wenye tarakimu nne, kama vile { $example }
invalid_datetime-impossible-day = haipo kwenye kalenda; kagua siku na mwezi, kisha uiandike kama { $example }
invalid_datetime-impossible-time = si saa sahihi; kagua saa na dakika, kisha uiandike kama { $example }
invalid_datetime-weekday = inataja siku ya wiki isiyolingana na tarehe hiyo; ikague au uiondoe, kama vile { $example }
invalid_datetime-incomplete = lazima iwe na tarehe pamoja na saa, kama vile { $example }
invalid_datetime-no-offset = lazima itaje ukanda wa saa kwa tofauti yake na UTC, kama vile { $example }
invalid_datetime-offset = lazima iwe tarehe na saa za mahali husika, bila ukanda wa saa wala tofauti ya saa, kama vile { $example }
invalid_datetime-skipped = haipo katika ukanda huu wa saa: saa husogezwa mbele, hivyo wakati huo hurukwa; chagua wakati mwingine
invalid_datetime-repeated = ina utata katika ukanda huu wa saa: saa hurudishwa nyuma, hivyo wakati huo hujirudia; chagua wakati mwingine, au uongeze tofauti yake na UTC
invalid_datetime-zone = lazima itaje ukanda wa saa unaojulikana na unaolingana na tofauti yake na UTC
invalid_datetime-range = iko mbali mno katika wakati uliopita au ujao

accepted = lazima ikubaliwe
too_short = lazima iwe na angalau herufi { $min }
too_short-bytes = lazima iwe na angalau baiti { $min }
too_short-items =
    { $min ->
        [one] lazima iwe na angalau kipengee { $min }
       *[other] lazima iwe na angalau vipengee { $min }
    }
too_short-equal = lazima iwe na herufi { $equal } kamili
too_short-equal-bytes = lazima iwe na baiti { $equal } kamili
too_short-equal-items =
    { $equal ->
        [one] lazima iwe na kipengee { $equal } tu
       *[other] lazima iwe na vipengee { $equal } kamili
    }
too_long = haipaswi kuzidi herufi { $max }
too_long-bytes = haipaswi kuzidi baiti { $max }
too_long-items =
    { $max ->
        [one] haipaswi kuzidi kipengee { $max }
       *[other] haipaswi kuzidi vipengee { $max }
    }
too_long-equal = lazima iwe na herufi { $equal } kamili
too_long-equal-bytes = lazima iwe na baiti { $equal } kamili
too_long-equal-items =
    { $equal ->
        [one] lazima iwe na kipengee { $equal } tu
       *[other] lazima iwe na vipengee { $equal } kamili
    }
too_small = lazima iwe angalau { $min }
too_small-gt = lazima iwe zaidi ya { $gt }
too_small-time = haipaswi kuwa kabla ya { $min }
too_small-gt-time = lazima iwe baada ya { $gt }
too_small-field = haipaswi kuwa chini ya { $other }
too_small-gt-field = lazima iwe zaidi ya { $other }
too_small-time-field = haipaswi kuwa kabla ya { $other }
too_small-gt-time-field = lazima iwe baada ya { $other }
too_small-plain = ni ndogo mno
too_big = haipaswi kuzidi { $max }
too_big-lt = lazima iwe chini ya { $lt }
too_big-time = haipaswi kuwa baada ya { $max }
too_big-lt-time = lazima iwe kabla ya { $lt }
too_big-field = haipaswi kuzidi { $other }
too_big-lt-field = lazima iwe chini ya { $other }
too_big-time-field = haipaswi kuwa baada ya { $other }
too_big-lt-time-field = lazima iwe kabla ya { $other }
too_big-plain = ni kubwa mno
not_multiple = lazima iwe kigawe cha { $multiple_of }
mismatch = lazima ilingane na { $other }
not_unique = tayari ipo kwenye orodha
one_of = lazima iwe mojawapo ya hizi: { $choices }
one_of-plain = lazima iwe mojawapo ya thamani zinazoruhusiwa
none_of = hairuhusiwi; chagua thamani nyingine
pattern = haiko katika muundo unaotakiwa
contains = lazima iwe na “{ $text }”
starts_with = lazima ianze na “{ $text }”
ends_with = lazima iishie na “{ $text }”
ascii = lazima iwe na herufi za Kilatini zisizo na alama, tarakimu na alama za kawaida za uakifishaji pekee
alphanumeric = lazima iwe na herufi na tarakimu pekee
email = lazima iwe anwani ya barua pepe, kama vile jina@example.com
url = lazima iwe anwani kamili ya wavuti, kama vile https://example.com
url-scheme = lazima iwe anwani inayoanza na mojawapo ya hizi: { $schemes }
uuid = lazima iwe UUID, kama vile 123e4567-e89b-12d3-a456-426614174000
ip = lazima iwe anwani ya IP, kama vile 192.0.2.1
ipv4 = lazima iwe anwani ya IPv4, kama vile 192.0.2.1
ipv6 = lazima iwe anwani ya IPv6, kama vile 2001:db8::1
hostname = lazima iwe jina la seva pangishi, kama vile www.example.com
credit_card = lazima iwe nambari sahihi ya kadi
phone = lazima iwe nambari sahihi ya simu
phone-international = lazima iwe nambari sahihi ya simu inayoanza na + na msimbo wa nchi
media_type-content = imeharibika, au si aina ya faili inayotajwa na jina lake
refine = si sahihi
at_least_one = jaza angalau mojawapo ya sehemu hizi: { $fields }
at_most_one = usijaze zaidi ya moja kati ya sehemu hizi: { $fields }
exactly_one = jaza moja tu kati ya sehemu hizi: { $fields }
not_all = acha wazi angalau mojawapo ya sehemu hizi: { $fields }

invalid_type-file = lazima iwe faili iliyopakiwa
invalid_type-not-file = lazima iandikwe, isitumwe kama faili
too_small-file = haipaswi kuwa ndogo kuliko { $unit } { $amount }
too_big-file = haipaswi kuwa kubwa kuliko { $unit } { $amount }
media_type = lazima iwe faili ya mojawapo ya aina hizi: { $types }
malformed-body = ombi limefika likiwa pungufu au limeharibika; tafadhali litume tena
malformed-no-boundary = aina ya maudhui ya ombi lazima itaje mpaka kati ya sehemu zake
malformed-boundary = ombi halina mpaka uliotajwa katika aina yake ya maudhui
malformed-part-name = kila sehemu ya ombi lazima iwe na jina
limit-body = ombi linazidi ukubwa unaokubaliwa na seva
limit-file-bytes = kuna faili kubwa mno: kikomo ni { $unit } { $amount }
limit-total-bytes = faili zote kwa pamoja ni kubwa mno: kikomo ni { $unit } { $amount }
limit-files = kuna faili nyingi mno: kikomo ni { $max }
unsupported_media_type = ombi lazima liwe na mojawapo ya aina hizi za maudhui: { $types }
unsupported_media_type-here = seva haikubali aina hii ya maudhui hapa
unsupported_media_type-charset = seti ya herufi ya ombi haisomeki; litume kama UTF-8
unsupported_media_type-coding = ombi lazima litumwe bila kubanwa wala usimbaji wa uhamishaji

malformed-reason = data iliyoingizwa haisomeki: { $cause }

malformed-settings = data iliyoingizwa si { $format } sahihi: angalia mstari wa { $line }, safu wima ya { $column } ({ $cause })
malformed-settings-encoding = data iliyoingizwa si { $format } sahihi: mstari wa { $line }, safu wima ya { $column } si maandishi ya Unicode; ihifadhi kama UTF-8
malformed-documents = data iliyoingizwa lazima iwe hati moja ya YAML, lakini nyingine inaanza kwenye mstari wa { $line }
malformed-key = ufunguo ulio kwenye mstari wa { $line }, safu wima ya { $column } lazima uwe thamani moja tu
malformed-merge = “<<” kwenye mstari wa { $line }, safu wima ya { $column } lazima ifuatwe na kikundi cha funguo na thamani, au orodha ya vikundi hivyo
malformed-alias = jina mbadala lililo kwenye mstari wa { $line }, safu wima ya { $column } linarejelea thamani iliyo na jina hilo lenyewe ndani yake
duplicate-repeated = imewekwa zaidi ya mara moja
invalid_value-tag = ina lebo ya YAML isiyotumika hapa; weka maandishi yanayoanza na “!” ndani ya alama za kunukuu
duplicate-file = haiwezi kuwekwa pamoja na { $variable }
invalid_value-unreadable-file = inataja faili isiyosomeka ({ $cause })
unknown_field-variable = si kigeu kinachojulikana
unknown_field-variable-near = si kigeu kinachojulikana; je, ulimaanisha { $suggestion }?

malformed-csv-empty = faili ni tupu
malformed-csv-not-text = faili hii ni kitabu cha kazi, au aina nyingine ya faili isiyo ya maandishi; ihifadhi kama CSV
malformed-csv-unknown-encoding = usimbaji wa “{ $encoding }” hausomeki; hifadhi faili kama CSV UTF-8
malformed-csv-unclear-encoding = usimbaji wa faili hauwezi kutambuliwa kwa uhakika, kwa hivyo sehemu iliyobaki haikusomwa; ihifadhi kama CSV UTF-8
malformed-csv-wrong-encoding = imebainika kuwa usimbaji wa faili si { $encoding }, kwa hivyo huenda safu mlalo za awali zilisomwa vibaya, na zilizobaki hazikusomwa; ihifadhi kama CSV UTF-8
malformed-csv-delimiter = kitenganishi cha visanduku vya faili hakiwezi kutambuliwa kwa uhakika: huenda ni “{ $one }” au “{ $another }”
malformed-csv-header = faili haina safu ya vichwa inayotaja yoyote kati ya safu wima hizi: { $columns }
malformed-csv-open-quote = kuna kisanduku kinachoanza na alama ya kunukuu ambayo haijafungwa
malformed-csv-open-quotes = alama nyingi mno za kunukuu hazijafungwa, kwa hivyo sehemu iliyobaki ya faili haikusomwa
malformed-csv-after-quote = kuna kisanduku kinachoendelea baada ya alama ya kufunga nukuu; alama ya kunukuu ndani ya kisanduku kilichonukuliwa lazima iandikwe mara mbili
malformed-csv-extra-cells = idadi ya visanduku katika safu mlalo ni { $count }, lakini katika safu ya vichwa ni { $max }; kisanduku chenye “{ $delimiter }” lazima kiwe ndani ya alama za kunukuu
invalid_text-csv = ina herufi ambazo hazimo katika usimbaji wa faili, yaani { $encoding }; hifadhi faili kama CSV UTF-8
limit-csv-row = safu mlalo ni ndefu mno: kikomo ni baiti { $max }
limit-csv-endless-row = safu mlalo ni ndefu mno, kwa hivyo sehemu iliyobaki ya faili haikusomwa: kikomo ni baiti { $max }
limit-csv-open-quote = kuna kisanduku kinachoanza na alama ya kunukuu ambayo haijafungwa ndani ya kikomo cha baiti { $max }
limit-csv-cells = safu mlalo ina visanduku vingi mno: kikomo ni { $max }
required-csv-column = ni safu wima inayohitajika, lakini haimo katika faili
required-csv-column-near = ni safu wima inayohitajika, lakini haimo katika faili; kichwa kinachokaribiana nayo zaidi ni “{ $suggestion }”
duplicate-csv-column = iko katika safu wima mbili, “{ $one }” na “{ $another }”; ondoa mojawapo au ubadilishe jina lake
duplicate-csv-unclear-column = huenda ni safu wima ya “{ $one }” au “{ $another }”; ipe mojawapo ya majina hayo
unknown_field-csv-column = si safu wima inayojulikana
unknown_field-csv-column-near = si safu wima inayojulikana; je, ulimaanisha “{ $suggestion }”?
unknown_field-csv-unnamed = kuna kisanduku kilichojazwa katika safu wima isiyo na jina

not_submitted = fomu bado haijawasilishwa
page_text-add-row = Ongeza
page_text-remove-row = Ondoa
page_text-move-row-up = Sogeza juu
page_text-move-row-down = Sogeza chini
page_text-summary = Tafadhali kagua majibu yako
page_text-yes = Ndiyo
page_text-no = Hapana
page_text-no-answer = Hakuna jibu

expected-text = maandishi
expected-integer = nambari kamili
expected-number = nambari
expected-bool = “ndiyo” au “hapana”
expected-date = tarehe
expected-time = saa
expected-datetime = tarehe na saa
expected-file = faili
expected-list = orodha
expected-group = kikundi cha thamani zenye majina
list-separator = { ", " }
list-or = { $others } au { $last }
