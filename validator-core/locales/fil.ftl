### Filipino. Written by a language model, and not checked by a native speaker.

required = kailangang punan
forbidden = dapat iwanang blangko
unknown_field = hindi kilalang field
unknown_field-near = hindi kilalang field; “{ $suggestion }” ba ang ibig mong sabihin?
duplicate = naipadala nang higit sa isang beses na may magkakaibang value
duplicate-key = kapareho ng isa pang key
invalid_text = may mga character na hindi mabasa; ipadala ito bilang UTF-8 na teksto
invalid_text-invisible = may character na hindi nakikita; i-type itong muli sa halip na i-paste
duplicate-name = naipadala nang higit sa isang beses
invalid_choice = dapat ay isa sa mga ito: { $choices }
invalid_value = hindi wasto
invalid_value-key = dapat may pangalang hindi blangko
invalid_value-variants = dapat ay { $expected }
invalid_type = dapat ay iisang value
invalid_type-text = dapat ay tekstong nasa loob ng mga panipi
invalid_type-number = dapat ay numerong walang panipi
invalid_type-bool = dapat ay true o false, nang walang panipi
invalid_type-not-number = dapat ay numero
invalid_type-not-bool = dapat ay true o false
invalid_type-null = hindi maaaring null
invalid_type-unit = dapat iwanang blangko
invalid_type-list = dapat ay listahan
invalid_type-group = dapat ay grupo ng mga value na may pangalan
malformed = hindi wastong JSON ang input: tingnan ang linya { $line }, column { $column }
malformed-comma = hindi wastong JSON ang input: tingnan ang linya { $line }, column { $column } (hindi maaaring nasa dulo ang kuwit)
malformed-comment = hindi wastong JSON ang input: tingnan ang linya { $line }, column { $column } (hindi pinapayagan ang mga komento)
malformed-quotes = hindi wastong JSON ang input: tingnan ang linya { $line }, column { $column } (dapat nasa loob ng tuwid na dobleng panipi ang mga pangalan at teksto)
malformed-escape = hindi wastong JSON ang input: tingnan ang linya { $line }, column { $column } (dapat i-escape ang backslash o line break sa teksto)
malformed-value = hindi wastong JSON ang input: tingnan ang linya { $line }, column { $column } (dapat ay teksto, payak na numero, true, false o null)
malformed-space = hindi wastong JSON ang input: tingnan ang linya { $line }, column { $column } (hindi pinapayagan dito ang character na hindi nakikita)
malformed-extra = hindi wastong JSON ang input: tingnan ang linya { $line }, column { $column } (may kasunod pa ang dulo ng dokumento)
malformed-end = hindi wastong JSON ang input: naputol ito sa linya { $line }, column { $column }
malformed-encoding = hindi wastong JSON ang input: hindi tekstong Unicode ang nasa linya { $line }, column { $column }; i-save ito bilang UTF-8
limit-bytes =
    { $max ->
        [one] masyadong malaki ang input: hanggang { $max } byte lang
       *[other] masyadong malaki ang input: hanggang { $max } na byte lang
    }
limit-values = masyadong maraming value ang input: hanggang { $max } lang
limit-depth = masyadong malalim ang pagkaka-nest ng input: hanggang { $max } lang ang lalim
too_many_issues = may iba pang problemang hindi ipinapakita rito
internal = hindi masuri sa ngayon; pakisubukang muli

invalid_integer = dapat ay buong numero
invalid_integer-separator = dapat ay buong numerong puro digit, walang kuwit o ibang panghiwalay, gaya ng { $example }
invalid_integer-grouping = may panghiwalay na nasa maling puwesto; maglagay ng buong numero gaya ng { $example }
invalid_integer-symbol = dapat ay buong numerong walang simbolo, o may isa sa mga ito: { $symbols }
invalid_number = dapat ay numero, gaya ng { $example }
invalid_number-separator = dapat ay numerong gumagamit ng tuldok para sa decimal, at walang kuwit o ibang panghiwalay, gaya ng { $example }
invalid_number-grouping = may panghiwalay na nasa maling puwesto; maglagay ng numero gaya ng { $example }
invalid_number-symbol = dapat ay numerong walang simbolo, o may isa sa mga ito: { $symbols }
invalid_number-large = masyadong malaking numero
invalid_number-precision = masyadong maraming digit para maitala nang eksakto; gumamit ng hanggang { $digits } lang
invalid_value-zero = hindi maaaring zero
invalid_bool = dapat ay “oo” o “hindi”
invalid_value-character = dapat ay iisang character
invalid_value-ip = dapat ay IP address, gaya ng 192.0.2.1
invalid_value-ipv4 = dapat ay IPv4 address, gaya ng 192.0.2.1
invalid_value-ipv6 = dapat ay IPv6 address, gaya ng 2001:db8::1
invalid_value-socket = dapat ay IP address at port, gaya ng { $example }
invalid_value-uuid = dapat ay UUID, gaya ng 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = dapat ay kumpletong web address, gaya ng https://example.com
invalid_value-duration = dapat ay haba ng panahon, gaya ng { $example }
invalid_value-duration-unit = dapat may yunit pagkatapos ng bawat numero, gaya ng { $example }
invalid_value-duration-months = hindi maaaring buwan o taon dahil nag-iiba ang haba ng mga ito; gumamit ng araw, gaya ng { $example }
invalid_value-duration-range = masyadong matagal, o mas pino kaysa sa isang nanosecond
invalid_value-duration-fields = dapat may mga buong numerong “secs” at “nanos”, at wala nang iba
invalid_date = dapat ay petsa, gaya ng { $example }
invalid_date-order = dapat ay petsang nauuna ang taon, saka ang buwan at araw, gaya ng { $example }
invalid_date-year = dapat ay apat na digit ang taon, gaya ng { $example }
invalid_date-impossible = wala sa kalendaryo; suriin ang araw at buwan, at isulat ito gaya ng { $example }
invalid_date-weekday = mali ang araw ng linggo para sa petsang iyon; suriin ito, o petsa lang ang isulat, gaya ng { $example }
invalid_date-time = dapat ay petsa lang, walang oras, gaya ng { $example }
invalid_time = dapat ay oras, gaya ng { $example }
invalid_time-impossible = hindi wastong oras; suriin ang oras at minuto, at isulat ito gaya ng { $example }
invalid_time-date = dapat ay oras lang, walang petsa o time zone, gaya ng { $example }
invalid_datetime = dapat ay petsa at oras, gaya ng { $example }
invalid_datetime-order = dapat ay petsa at oras na nauuna ang taon, saka ang buwan at araw, gaya ng { $example }
invalid_datetime-year = dapat ay apat na digit ang taon, gaya ng { $example }
invalid_datetime-impossible-day = wala sa kalendaryo; suriin ang araw at buwan, at isulat ito gaya ng { $example }
invalid_datetime-impossible-time = hindi wastong oras; suriin ang oras at minuto, at isulat ito gaya ng { $example }
invalid_datetime-weekday = mali ang araw ng linggo para sa petsang iyon; suriin o alisin ito, gaya ng { $example }
invalid_datetime-incomplete = dapat may petsa at pati oras, gaya ng { $example }
invalid_datetime-no-offset = dapat isaad ang time zone bilang agwat mula sa UTC, gaya ng { $example }
invalid_datetime-offset = dapat ay lokal na petsa at oras na walang time zone o agwat mula sa UTC, gaya ng { $example }
invalid_datetime-skipped = wala sa time zone na ito: inaabante ang orasan kaya nalalaktawan ito; pumili ng ibang oras
invalid_datetime-repeated = hindi tiyak sa time zone na ito: inaatras ang orasan kaya nauulit ito; pumili ng ibang oras, o idagdag ang agwat nito mula sa UTC
invalid_datetime-zone = dapat magsaad ng kilalang time zone na tugma sa agwat nito mula sa UTC
invalid_datetime-range = masyadong malayo sa nakaraan o sa hinaharap

accepted = kailangang tanggapin
too_short =
    { $min ->
        [one] dapat may hindi bababa sa { $min } character
       *[other] dapat may hindi bababa sa { $min } na character
    }
too_short-bytes =
    { $min ->
        [one] dapat ay hindi bababa sa { $min } byte ang haba
       *[other] dapat ay hindi bababa sa { $min } na byte ang haba
    }
too_short-items =
    { $min ->
        [one] dapat may hindi bababa sa { $min } item
       *[other] dapat may hindi bababa sa { $min } na item
    }
too_short-equal =
    { $equal ->
        [one] dapat may eksaktong { $equal } character
       *[other] dapat may eksaktong { $equal } na character
    }
too_short-equal-bytes =
    { $equal ->
        [one] dapat ay eksaktong { $equal } byte ang haba
       *[other] dapat ay eksaktong { $equal } na byte ang haba
    }
too_short-equal-items =
    { $equal ->
        [one] dapat may eksaktong { $equal } item
       *[other] dapat may eksaktong { $equal } na item
    }
too_long =
    { $max ->
        [one] hindi dapat lumampas sa { $max } character
       *[other] hindi dapat lumampas sa { $max } na character
    }
too_long-bytes =
    { $max ->
        [one] hindi dapat lumampas sa { $max } byte
       *[other] hindi dapat lumampas sa { $max } na byte
    }
too_long-items =
    { $max ->
        [one] hindi dapat lumampas sa { $max } item
       *[other] hindi dapat lumampas sa { $max } na item
    }
too_long-equal =
    { $equal ->
        [one] dapat may eksaktong { $equal } character
       *[other] dapat may eksaktong { $equal } na character
    }
too_long-equal-bytes =
    { $equal ->
        [one] dapat ay eksaktong { $equal } byte ang haba
       *[other] dapat ay eksaktong { $equal } na byte ang haba
    }
too_long-equal-items =
    { $equal ->
        [one] dapat may eksaktong { $equal } item
       *[other] dapat may eksaktong { $equal } na item
    }
too_small = hindi dapat bumaba sa { $min }
too_small-gt = dapat ay higit sa { $gt }
too_small-time = hindi dapat mas maaga sa { $min }
too_small-gt-time = dapat ay pagkatapos ng { $gt }
too_small-field = hindi dapat mas mababa sa { $other }
too_small-gt-field = dapat ay higit sa { $other }
too_small-time-field = hindi dapat mas maaga sa { $other }
too_small-gt-time-field = dapat ay pagkatapos ng { $other }
too_small-plain = masyadong maliit
too_big = hindi dapat lumampas sa { $max }
too_big-lt = dapat ay mas mababa sa { $lt }
too_big-time = hindi dapat lumampas sa { $max }
too_big-lt-time = dapat ay bago ang { $lt }
too_big-field = hindi dapat humigit sa { $other }
too_big-lt-field = dapat ay mas mababa sa { $other }
too_big-time-field = hindi dapat lumampas sa { $other }
too_big-lt-time-field = dapat ay bago ang { $other }
too_big-plain = masyadong malaki
not_multiple = dapat ay multiple ng { $multiple_of }
mismatch = dapat tumugma sa { $other }
not_unique = nasa listahan na
one_of = dapat ay isa sa mga ito: { $choices }
one_of-plain = dapat ay isa sa mga pinapayagang value
none_of = hindi pinapayagan; pumili ng ibang value
pattern = wala sa inaasahang format
contains = dapat maglaman ng “{ $text }”
starts_with = dapat magsimula sa “{ $text }”
ends_with = dapat magtapos sa “{ $text }”
ascii = dapat maglaman lang ng mga titik na walang tuldik, mga digit at karaniwang bantas
alphanumeric = dapat maglaman lang ng mga titik at digit
email = dapat ay email address, gaya ng pangalan@example.com
url = dapat ay kumpletong web address, gaya ng https://example.com
url-scheme = dapat ay address na nagsisimula sa isa sa mga ito: { $schemes }
uuid = dapat ay UUID, gaya ng 123e4567-e89b-12d3-a456-426614174000
ip = dapat ay IP address, gaya ng 192.0.2.1
ipv4 = dapat ay IPv4 address, gaya ng 192.0.2.1
ipv6 = dapat ay IPv6 address, gaya ng 2001:db8::1
hostname = dapat ay pangalan ng host, gaya ng www.example.com
credit_card = dapat ay wastong numero ng card
phone = dapat ay wastong numero ng telepono
phone-international = dapat ay wastong numero ng telepono na nagsisimula sa + at sa code ng bansa
media_type-content = sira, o hindi tugma ang uri ng file sa pangalan nito
refine = hindi wasto
at_least_one = punan ang kahit isa sa mga ito: { $fields }
at_most_one = hanggang isa lang sa mga ito ang maaaring punan: { $fields }
exactly_one = punan ang isa lang sa mga ito: { $fields }
not_all = iwanang blangko ang kahit isa sa mga ito: { $fields }

invalid_type-file = dapat ay na-upload na file
invalid_type-not-file = dapat i-type, hindi ipadala bilang file
too_small-file = hindi dapat mas maliit sa { $amount } { $unit }
too_big-file = hindi dapat mas malaki sa { $amount } { $unit }
media_type = dapat ay file na kabilang sa isa sa mga uring ito: { $types }
malformed-body = kulang o sira ang dumating na request; pakipadala itong muli
malformed-no-boundary = dapat isaad ng content type ng request ang boundary sa pagitan ng mga bahagi nito
malformed-boundary = wala sa request ang boundary na nakasaad sa content type nito
malformed-part-name = dapat may pangalan ang bawat bahagi ng request
limit-body = mas malaki ang request kaysa sa tinatanggap ng server
limit-file-bytes = may file na masyadong malaki: hanggang { $amount } { $unit } lang
limit-total-bytes = masyadong malaki ang kabuuan ng mga file: hanggang { $amount } { $unit } lang
limit-files = masyadong maraming file: hanggang { $max } lang
unsupported_media_type = dapat ay isa sa mga ito ang content type ng request: { $types }
unsupported_media_type-here = hindi tinatanggap dito ng server ang content type na ito
unsupported_media_type-charset = hindi mabasa ang character set ng request; ipadala ito bilang UTF-8
unsupported_media_type-coding = dapat ipadala ang request nang walang compression o transfer encoding

malformed-reason = hindi mabasa ang input: { $cause }

malformed-settings = hindi wastong { $format } ang input: tingnan ang linya { $line }, column { $column } ({ $cause })
malformed-settings-encoding = hindi wastong { $format } ang input: hindi tekstong Unicode ang nasa linya { $line }, column { $column }; i-save ito bilang UTF-8
malformed-documents = dapat ay iisang dokumentong YAML ang input, pero may isa pang nagsisimula sa linya { $line }
malformed-key = dapat ay iisang value ang key sa linya { $line }, column { $column }
malformed-merge = dapat sundan ng mapping o listahan ng mga mapping ang “<<” sa linya { $line }, column { $column }
malformed-alias = tumutukoy ang alias sa linya { $line }, column { $column } sa value na naglalaman ng mismong alias
duplicate-repeated = naitakda nang higit sa isang beses
invalid_value-tag = may YAML tag na hindi angkop dito; ilagay sa loob ng mga panipi ang tekstong nagsisimula sa “!”
duplicate-file = hindi maaaring itakda kasabay ng { $variable }
invalid_value-unreadable-file = tumutukoy sa file na hindi mabasa ({ $cause })
unknown_field-variable = hindi kilalang variable
unknown_field-variable-near = hindi kilalang variable; { $suggestion } ba ang ibig mong sabihin?

malformed-csv-empty = walang laman ang file
malformed-csv-not-text = ang file ay workbook o ibang uri ng file na hindi teksto; i-save ito bilang CSV
malformed-csv-unknown-encoding = hindi mabasa ang encoding na “{ $encoding }”; i-save ang file bilang CSV UTF-8
malformed-csv-unclear-encoding = hindi matiyak ang encoding ng file, kaya hindi na binasa ang natitira; i-save ito bilang CSV UTF-8
malformed-csv-wrong-encoding = hindi pala { $encoding } ang encoding ng file, kaya maaaring mali ang pagkakabasa sa mga naunang row at hindi na binasa ang natitira; i-save ito bilang CSV UTF-8
malformed-csv-delimiter = hindi matiyak ang panghiwalay ng mga cell sa file: maaaring “{ $one }” o “{ $another }”
malformed-csv-header = walang row ng header sa file na bumabanggit sa alinman sa mga column na ito: { $columns }
malformed-csv-open-quote = may cell na nagsisimula sa paniping hindi naisara
malformed-csv-open-quotes = masyadong maraming paniping hindi naisara, kaya hindi na binasa ang natitira sa file
malformed-csv-after-quote = may cell na may kasunod pa ang pansarang panipi; dapat doblehin ang panipi sa loob ng cell na nakapanipi
malformed-csv-extra-cells = { $count } ang bilang ng cell sa row, pero { $max } lang sa header; dapat nasa loob ng mga panipi ang cell na may “{ $delimiter }”
invalid_text-csv = may mga character na wala sa encoding ng file ({ $encoding }); i-save ang file bilang CSV UTF-8
limit-csv-row =
    { $max ->
        [one] masyadong mahaba ang row: hanggang { $max } byte lang
       *[other] masyadong mahaba ang row: hanggang { $max } na byte lang
    }
limit-csv-endless-row =
    { $max ->
        [one] masyadong mahaba ang row, kaya hindi na binasa ang natitira sa file: hanggang { $max } byte lang
       *[other] masyadong mahaba ang row, kaya hindi na binasa ang natitira sa file: hanggang { $max } na byte lang
    }
limit-csv-open-quote =
    { $max ->
        [one] may cell na nagsisimula sa paniping hindi naisara sa loob ng limitasyong { $max } byte
       *[other] may cell na nagsisimula sa paniping hindi naisara sa loob ng limitasyong { $max } na byte
    }
limit-csv-cells = masyadong maraming cell ang row: hanggang { $max } lang
required-csv-column = kinakailangang column, pero wala ito sa file
required-csv-column-near = kinakailangang column, pero wala ito sa file; “{ $suggestion }” ang pinakahawig na header
duplicate-csv-column = nasa dalawang column, “{ $one }” at “{ $another }”; alisin o palitan ang pangalan ng isa sa mga ito
duplicate-csv-unclear-column = maaaring ang column na “{ $one }” o “{ $another }”; gamitin ang isa sa mga ito bilang pangalan nito
unknown_field-csv-column = hindi kilalang column
unknown_field-csv-column-near = hindi kilalang column; “{ $suggestion }” ba ang ibig mong sabihin?
unknown_field-csv-unnamed = may laman ang isang cell sa column na walang pangalan

not_submitted = hindi pa naisusumite ang form
page_text-add-row = Magdagdag
page_text-remove-row = Alisin
page_text-move-row-up = Ilipat pataas
page_text-move-row-down = Ilipat pababa
page_text-summary = Pakisuri ang iyong mga sagot
page_text-yes = Oo
page_text-no = Hindi
page_text-no-answer = Walang sagot

expected-text = teksto
expected-integer = buong numero
expected-number = numero
expected-bool = “oo” o “hindi”
expected-date = petsa
expected-time = oras
expected-datetime = petsa at oras
expected-file = file
expected-list = listahan
expected-group = grupo ng mga value na may pangalan
list-separator = { ", " }
list-or = { $others } o { $last }
