### Serbian, in Cyrillic. Written by a language model, and not checked by a native speaker.

required = обавезно поље
forbidden = мора да остане празно
unknown_field = непознато поље
unknown_field-near = непознато поље; да ли сте мислили „{ $suggestion }“?
duplicate = послато је више пута са различитим вредностима
duplicate-key = подудара се са другим кључем
invalid_text = садржи нечитљиве знакове; пошаљите текст у кодирању UTF-8
invalid_text-invisible = садржи невидљив знак; поново откуцајте текст уместо да га налепите
duplicate-name = послато је више пута
invalid_choice = мора да буде једна од вредности: { $choices }
invalid_value = неисправна вредност
invalid_value-key = мора да има назив који није празан
invalid_value-variants = мора да буде { $expected }
invalid_type = мора да буде само једна вредност
invalid_type-text = мора да буде текст под наводницима
invalid_type-number = мора да буде број без наводника
invalid_type-bool = мора да буде true или false, без наводника
invalid_type-not-number = мора да буде број
invalid_type-not-bool = мора да буде true или false
invalid_type-null = не сме да буде null
invalid_type-unit = мора да остане празно
invalid_type-list = мора да буде листа
invalid_type-group = мора да буде група именованих вредности
malformed = унос није исправан JSON: погледајте ред { $line }, колону { $column }
malformed-comma = унос није исправан JSON: погледајте ред { $line }, колону { $column } (зарез не сме да буде на крају)
malformed-comment = унос није исправан JSON: погледајте ред { $line }, колону { $column } (коментари нису дозвољени)
malformed-quotes = унос није исправан JSON: погледајте ред { $line }, колону { $column } (називи и текст морају да буду под равним двоструким наводницима)
malformed-escape = унос није исправан JSON: погледајте ред { $line }, колону { $column } (обрнуту косу црту и прелом реда у тексту треба записати излазном секвенцом)
malformed-value = унос није исправан JSON: погледајте ред { $line }, колону { $column } (очекује се текст, обичан број, true, false или null)
malformed-space = унос није исправан JSON: погледајте ред { $line }, колону { $column } (невидљив знак овде није дозвољен)
malformed-extra = унос није исправан JSON: погледајте ред { $line }, колону { $column } (после краја документа има још садржаја)
malformed-end = унос није исправан JSON: завршава се прерано, у реду { $line }, колони { $column }
malformed-encoding = унос није исправан JSON: у реду { $line }, колони { $column } текст није у Unicode формату; сачувајте га као UTF-8
limit-bytes =
    { $max ->
        [one] унос је превелик: ограничење је { $max } бајт
        [few] унос је превелик: ограничење је { $max } бајта
       *[other] унос је превелик: ограничење је { $max } бајтова
    }
limit-values = унос има превише вредности: ограничење је { $max }
limit-depth = унос је предубоко угнежђен: највећа дозвољена дубина је { $max }
too_many_issues = грешака има више него што је овде приказано
internal = тренутно није могуће проверити; покушајте поново

invalid_integer = мора да буде цео број
invalid_integer-separator = мора да буде цео број написан само цифрама, без зареза и других знакова за раздвајање, на пример { $example }
invalid_integer-grouping = има знак за раздвајање на погрешном месту; унесите цео број, на пример { $example }
invalid_integer-symbol = мора да буде цео број без симбола или са једним од ових: { $symbols }
invalid_number = мора да буде број, на пример { $example }
invalid_number-separator = мора да буде број са децималном тачком, без зареза и других знакова за раздвајање, на пример { $example }
invalid_number-grouping = има знак за раздвајање на погрешном месту; унесите број, на пример { $example }
invalid_number-symbol = мора да буде број без симбола или са једним од ових: { $symbols }
invalid_number-large = број је превелик
invalid_number-precision = број има превише цифара да би се тачно сачувао; употребите их највише { $digits }
invalid_value-zero = не сме да буде нула
invalid_bool = мора да буде „да“ или „не“
invalid_value-character = мора да буде само један знак
invalid_value-ip = мора да буде IP адреса, на пример 192.0.2.1
invalid_value-ipv4 = мора да буде IPv4 адреса, на пример 192.0.2.1
invalid_value-ipv6 = мора да буде IPv6 адреса, на пример 2001:db8::1
invalid_value-socket = мора да буде IP адреса са портом, на пример { $example }
invalid_value-uuid = мора да буде UUID, на пример 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = мора да буде потпуна веб-адреса, на пример https://example.com
invalid_value-duration = мора да буде трајање, на пример { $example }
invalid_value-duration-unit = мора да има јединицу иза сваког броја, на пример { $example }
invalid_value-duration-months = не сме да буде у месецима ни годинама јер им дужина није стална; употребите дане, на пример { $example }
invalid_value-duration-range = трајање је предуго или прецизније од наносекунде
invalid_value-duration-fields = мора да садржи целе бројеве „secs“ и „nanos“ и ништа друго
invalid_date = мора да буде датум, на пример { $example }
invalid_date-order = мора да буде датум у облику година, месец, дан, на пример { $example }
invalid_date-year = мора да има четвороцифрену годину, на пример { $example }
invalid_date-impossible = тог дана нема у календару; проверите дан и месец и употребите облик { $example }
invalid_date-weekday = дан у недељи не одговара датуму; проверите га или унесите само датум, на пример { $example }
invalid_date-time = мора да буде само датум, без времена, на пример { $example }
invalid_time = мора да буде време, на пример { $example }
invalid_time-impossible = то време не постоји; проверите сате и минуте и употребите облик { $example }
invalid_time-date = мора да буде само време, без датума и временске зоне, на пример { $example }
invalid_datetime = мора да буде датум и време, на пример { $example }
invalid_datetime-order = мора да буде датум и време, прво година, затим месец и дан, на пример { $example }
invalid_datetime-year = мора да има четвороцифрену годину, на пример { $example }
invalid_datetime-impossible-day = тог дана нема у календару; проверите дан и месец и употребите облик { $example }
invalid_datetime-impossible-time = то време не постоји; проверите сате и минуте и употребите облик { $example }
invalid_datetime-weekday = дан у недељи не одговара датуму; проверите га или га изоставите, на пример { $example }
invalid_datetime-incomplete = мора да садржи и датум и време, на пример { $example }
invalid_datetime-no-offset = мора да садржи временску зону као одступање у односу на UTC, на пример { $example }
invalid_datetime-offset = мора да буде локални датум и време, без временске зоне и одступања, на пример { $example }
invalid_datetime-skipped = не постоји у овој временској зони: сатови се померају унапред и то време се прескаче; изаберите друго
invalid_datetime-repeated = није једнозначно у овој временској зони: сатови се померају уназад и то време се понавља; изаберите друго или додајте одступање у односу на UTC
invalid_datetime-zone = мора да садржи познату временску зону која одговара одступању у односу на UTC
invalid_datetime-range = предалеко је у прошлости или будућности

accepted = потребно је прихватити
too_short =
    { $min ->
        [one] мора да има најмање { $min } знак
        [few] мора да има најмање { $min } знака
       *[other] мора да има најмање { $min } знакова
    }
too_short-bytes =
    { $min ->
        [one] мора да има најмање { $min } бајт
        [few] мора да има најмање { $min } бајта
       *[other] мора да има најмање { $min } бајтова
    }
too_short-items =
    { $min ->
        [one] мора да има најмање { $min } ставку
        [few] мора да има најмање { $min } ставке
       *[other] мора да има најмање { $min } ставки
    }
too_short-equal =
    { $equal ->
        [one] мора да има тачно { $equal } знак
        [few] мора да има тачно { $equal } знака
       *[other] мора да има тачно { $equal } знакова
    }
too_short-equal-bytes =
    { $equal ->
        [one] мора да има тачно { $equal } бајт
        [few] мора да има тачно { $equal } бајта
       *[other] мора да има тачно { $equal } бајтова
    }
too_short-equal-items =
    { $equal ->
        [one] мора да има тачно { $equal } ставку
        [few] мора да има тачно { $equal } ставке
       *[other] мора да има тачно { $equal } ставки
    }
too_long =
    { $max ->
        [one] може да има највише { $max } знак
        [few] може да има највише { $max } знака
       *[other] може да има највише { $max } знакова
    }
too_long-bytes =
    { $max ->
        [one] може да има највише { $max } бајт
        [few] може да има највише { $max } бајта
       *[other] може да има највише { $max } бајтова
    }
too_long-items =
    { $max ->
        [one] може да има највише { $max } ставку
        [few] може да има највише { $max } ставке
       *[other] може да има највише { $max } ставки
    }
too_long-equal =
    { $equal ->
        [one] мора да има тачно { $equal } знак
        [few] мора да има тачно { $equal } знака
       *[other] мора да има тачно { $equal } знакова
    }
too_long-equal-bytes =
    { $equal ->
        [one] мора да има тачно { $equal } бајт
        [few] мора да има тачно { $equal } бајта
       *[other] мора да има тачно { $equal } бајтова
    }
too_long-equal-items =
    { $equal ->
        [one] мора да има тачно { $equal } ставку
        [few] мора да има тачно { $equal } ставке
       *[other] мора да има тачно { $equal } ставки
    }
too_small = мора да буде најмање { $min }
too_small-gt = мора да буде веће од { $gt }
too_small-time = не сме да буде пре { $min }
too_small-gt-time = мора да буде после { $gt }
too_small-field = не сме да буде мање од вредности поља „{ $other }“
too_small-gt-field = мора да буде веће од вредности поља „{ $other }“
too_small-time-field = не сме да буде раније него у пољу „{ $other }“
too_small-gt-time-field = мора да буде касније него у пољу „{ $other }“
too_small-plain = вредност је премала
too_big = може да буде највише { $max }
too_big-lt = мора да буде мање од { $lt }
too_big-time = не сме да буде после { $max }
too_big-lt-time = мора да буде пре { $lt }
too_big-field = не сме да буде веће од вредности поља „{ $other }“
too_big-lt-field = мора да буде мање од вредности поља „{ $other }“
too_big-time-field = не сме да буде касније него у пољу „{ $other }“
too_big-lt-time-field = мора да буде раније него у пољу „{ $other }“
too_big-plain = вредност је превелика
not_multiple = мора да буде умножак вредности { $multiple_of }
mismatch = мора да се подудара са пољем „{ $other }“
not_unique = већ је на листи
one_of = мора да буде једна од вредности: { $choices }
one_of-plain = мора да буде једна од дозвољених вредности
none_of = није дозвољено; изаберите другу вредност
pattern = није у очекиваном формату
contains = мора да садржи „{ $text }“
starts_with = мора да почиње са „{ $text }“
ends_with = мора да се завршава на „{ $text }“
ascii = може да садржи само латинична слова без дијакритика, цифре и уобичајене знакове интерпункције
alphanumeric = може да садржи само слова и цифре
email = мора да буде адреса е-поште, на пример name@example.com
url = мора да буде потпуна веб-адреса, на пример https://example.com
url-scheme = мора да буде адреса која почиње неким од ових префикса: { $schemes }
uuid = мора да буде UUID, на пример 123e4567-e89b-12d3-a456-426614174000
ip = мора да буде IP адреса, на пример 192.0.2.1
ipv4 = мора да буде IPv4 адреса, на пример 192.0.2.1
ipv6 = мора да буде IPv6 адреса, на пример 2001:db8::1
hostname = мора да буде име хоста, на пример www.example.com
credit_card = мора да буде исправан број картице
phone = мора да буде исправан број телефона
phone-international = мора да буде исправан број телефона који почиње знаком + и позивним бројем државе
media_type-content = датотека је оштећена или њен тип не одговара називу
refine = неисправна вредност
at_least_one = попуните бар једно од поља: { $fields }
at_most_one = попуните највише једно од поља: { $fields }
exactly_one = попуните тачно једно од поља: { $fields }
not_all = бар једно од ових поља оставите празно: { $fields }

invalid_type-file = мора да буде отпремљена датотека
invalid_type-not-file = треба откуцати, а не послати као датотеку
too_small-file = величина мора да буде најмање { $amount } { $unit }
too_big-file = величина може да буде највише { $amount } { $unit }
media_type = мора да буде датотека једног од ових типова: { $types }
malformed-body = захтев је стигао непотпун или оштећен; пошаљите га поново
malformed-no-boundary = тип садржаја захтева мора да наводи граничник између његових делова
malformed-boundary = захтев не садржи граничник наведен у његовом типу садржаја
malformed-part-name = сваки део захтева мора да има назив
limit-body = захтев премашује величину коју сервер прихвата
limit-file-bytes = једна датотека је превелика: ограничење је { $amount } { $unit }
limit-total-bytes = датотеке су заједно превелике: ограничење је { $amount } { $unit }
limit-files = има превише датотека: ограничење је { $max }
unsupported_media_type = захтев мора да има један од ових типова садржаја: { $types }
unsupported_media_type-here = сервер овде не прихвата тај тип садржаја
unsupported_media_type-charset = скуп знакова захтева није могуће прочитати; пошаљите захтев у кодирању UTF-8
unsupported_media_type-coding = захтев треба послати без компресије и кодирања за пренос

malformed-reason = унос није могуће прочитати: { $cause }

malformed-settings = унос није исправан { $format }: погледајте ред { $line }, колону { $column } ({ $cause })
malformed-settings-encoding = унос није исправан { $format }: у реду { $line }, колони { $column } текст није у Unicode формату; сачувајте га као UTF-8
malformed-documents = унос мора да буде један YAML документ, али у реду { $line } почиње други
malformed-key = кључ у реду { $line }, колони { $column } мора да буде само једна вредност
malformed-merge = иза „<<“ у реду { $line }, колони { $column } мора да следи мапирање или листа мапирања
malformed-alias = алијас у реду { $line }, колони { $column } упућује на вредност која га садржи
duplicate-repeated = задато је више пута
invalid_value-tag = има YAML ознаку која овде није применљива; текст који почиње знаком „!“ ставите под наводнике
duplicate-file = не може да се зада заједно са променљивом { $variable }
invalid_value-unreadable-file = наводи датотеку коју није могуће прочитати ({ $cause })
unknown_field-variable = непозната променљива
unknown_field-variable-near = непозната променљива; да ли сте мислили { $suggestion }?

malformed-csv-empty = датотека је празна
malformed-csv-not-text = датотека је радна свеска или друга врста датотеке која није текстуална; сачувајте је као CSV
malformed-csv-unknown-encoding = кодирање „{ $encoding }“ није могуће прочитати; сачувајте датотеку као CSV UTF-8
malformed-csv-unclear-encoding = кодирање датотеке није могуће поуздано утврдити, па остатак није прочитан; сачувајте је као CSV UTF-8
malformed-csv-wrong-encoding = испоставило се да кодирање датотеке није { $encoding }, па су претходни редови можда погрешно прочитани, а остатак није прочитан; сачувајте је као CSV UTF-8
malformed-csv-delimiter = знак који раздваја ћелије у датотеци није могуће поуздано утврдити: може да буде „{ $one }“ или „{ $another }“
malformed-csv-header = у датотеци нема реда заглавља који садржи бар једну од ових колона: { $columns }
malformed-csv-open-quote = ћелија почиње наводником који није затворен
malformed-csv-open-quotes = има превише незатворених наводника, па остатак датотеке није прочитан
malformed-csv-after-quote = ћелија се наставља иза завршног наводника; наводник унутар ћелије под наводницима треба удвостручити
malformed-csv-extra-cells = број ћелија у реду је { $count }, а у заглављу { $max }; ћелија која садржи „{ $delimiter }“ мора да буде под наводницима
invalid_text-csv = садржи знакове којих нема у кодирању датотеке ({ $encoding }); сачувајте датотеку као CSV UTF-8
limit-csv-row =
    { $max ->
        [one] ред је предугачак: ограничење је { $max } бајт
        [few] ред је предугачак: ограничење је { $max } бајта
       *[other] ред је предугачак: ограничење је { $max } бајтова
    }
limit-csv-endless-row =
    { $max ->
        [one] ред је предугачак, па остатак датотеке није прочитан: ограничење је { $max } бајт
        [few] ред је предугачак, па остатак датотеке није прочитан: ограничење је { $max } бајта
       *[other] ред је предугачак, па остатак датотеке није прочитан: ограничење је { $max } бајтова
    }
limit-csv-open-quote =
    { $max ->
        [one] ћелија почиње наводником који није затворен у оквиру ограничења од { $max } бајта
        [few] ћелија почиње наводником који није затворен у оквиру ограничења од { $max } бајта
       *[other] ћелија почиње наводником који није затворен у оквиру ограничења од { $max } бајтова
    }
limit-csv-cells = ред има превише ћелија: ограничење је { $max }
required-csv-column = колона је обавезна, а нема је у датотеци
required-csv-column-near = колона је обавезна, а нема је у датотеци; најсличније заглавље је „{ $suggestion }“
duplicate-csv-column = налази се у две колоне, „{ $one }“ и „{ $another }“; уклоните или преименујте једну од њих
duplicate-csv-unclear-column = може да буде колона „{ $one }“ или „{ $another }“; дајте јој један од тих назива
unknown_field-csv-column = непозната колона
unknown_field-csv-column-near = непозната колона; да ли сте мислили „{ $suggestion }“?
unknown_field-csv-unnamed = попуњена је ћелија у колони без назива

not_submitted = образац још није послат
page_text-add-row = Додај
page_text-remove-row = Уклони
page_text-move-row-up = Помери нагоре
page_text-move-row-down = Помери надоле
page_text-summary = Проверите своје одговоре
page_text-yes = Да
page_text-no = Не
page_text-no-answer = Без одговора

expected-text = текст
expected-integer = цео број
expected-number = број
expected-bool = „да“ или „не“
expected-date = датум
expected-time = време
expected-datetime = датум и време
expected-file = датотека
expected-list = листа
expected-group = група именованих вредности
list-separator = { ", " }
list-or = { $others } или { $last }
