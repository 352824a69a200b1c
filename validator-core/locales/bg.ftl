### Bulgarian. Written by a language model, and not checked by a native speaker.

required = полето е задължително
forbidden = трябва да остане празно
unknown_field = неизвестно поле
unknown_field-near = неизвестно поле; може би имахте предвид „{ $suggestion }“?
duplicate = изпратено е повече от веднъж с различни стойности
duplicate-key = съвпада с друг ключ
invalid_text = съдържа нечетими знаци; изпратете текста в UTF-8
invalid_text-invisible = съдържа невидим знак; въведете текста отново, вместо да го поставяте
duplicate-name = изпратено е повече от веднъж
invalid_choice = трябва да е една от стойностите: { $choices }
invalid_value = невалидна стойност
invalid_value-key = трябва да има име, което не е празно
invalid_value-variants = трябва да е { $expected }
invalid_type = трябва да е само една стойност
invalid_type-text = трябва да е текст в кавички
invalid_type-number = трябва да е число без кавички
invalid_type-bool = трябва да е true или false, без кавички
invalid_type-not-number = трябва да е число
invalid_type-not-bool = трябва да е true или false
invalid_type-null = не може да е null
invalid_type-unit = трябва да остане празно
invalid_type-list = трябва да е списък
invalid_type-group = трябва да е група от именувани стойности
malformed = данните не са валиден JSON: вижте ред { $line }, колона { $column }
malformed-comma = данните не са валиден JSON: вижте ред { $line }, колона { $column } (накрая не може да има запетая)
malformed-comment = данните не са валиден JSON: вижте ред { $line }, колона { $column } (не се допускат коментари)
malformed-quotes = данните не са валиден JSON: вижте ред { $line }, колона { $column } (имената и текстът трябва да са в прави двойни кавички)
malformed-escape = данните не са валиден JSON: вижте ред { $line }, колона { $column } (обратната наклонена черта и новият ред в текст трябва да се екранират)
malformed-value = данните не са валиден JSON: вижте ред { $line }, колона { $column } (очаква се текст, обикновено число, true, false или null)
malformed-space = данните не са валиден JSON: вижте ред { $line }, колона { $column } (тук не се допуска невидим знак)
malformed-extra = данните не са валиден JSON: вижте ред { $line }, колона { $column } (след края на документа има още съдържание)
malformed-end = данните не са валиден JSON: свършват твърде рано, на ред { $line }, колона { $column }
malformed-encoding = данните не са валиден JSON: на ред { $line }, колона { $column } текстът не е в Unicode; запазете ги в UTF-8
limit-bytes =
    { $max ->
        [one] данните са твърде големи: ограничението е { $max } байт
       *[other] данните са твърде големи: ограничението е { $max } байта
    }
limit-values = данните съдържат твърде много стойности: ограничението е { $max }
limit-depth = данните са вложени твърде дълбоко: най-голямата допустима дълбочина е { $max }
too_many_issues = има повече грешки от показаните тук
internal = в момента не може да се провери; моля, опитайте отново

invalid_integer = трябва да е цяло число
invalid_integer-separator = трябва да е цяло число само от цифри, без запетаи или други разделители, например { $example }
invalid_integer-grouping = има разделител на грешно място; въведете цяло число, например { $example }
invalid_integer-symbol = трябва да е цяло число без символ или с един от следните: { $symbols }
invalid_number = трябва да е число, например { $example }
invalid_number-separator = трябва да е число с десетична точка, без запетаи или други разделители, например { $example }
invalid_number-grouping = има разделител на грешно място; въведете число, например { $example }
invalid_number-symbol = трябва да е число без символ или с един от следните: { $symbols }
invalid_number-large = числото е твърде голямо
invalid_number-precision = има твърде много цифри, за да се запази точно; използвайте най-много { $digits }
invalid_value-zero = не може да е нула
invalid_bool = трябва да е „да“ или „не“
invalid_value-character = трябва да е само един знак
invalid_value-ip = трябва да е IP адрес, например 192.0.2.1
invalid_value-ipv4 = трябва да е IPv4 адрес, например 192.0.2.1
invalid_value-ipv6 = трябва да е IPv6 адрес, например 2001:db8::1
invalid_value-socket = трябва да е IP адрес с порт, например { $example }
invalid_value-uuid = трябва да е UUID, например 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = трябва да е пълен уеб адрес, например https://example.com
invalid_value-duration = трябва да е продължителност, например { $example }
invalid_value-duration-unit = трябва да има мерна единица след всяко число, например { $example }
invalid_value-duration-months = не може да е в месеци или години, защото продължителността им не е постоянна; използвайте дни, например { $example }
invalid_value-duration-range = продължителността е твърде голяма или е с точност под наносекунда
invalid_value-duration-fields = трябва да съдържа целите числа „secs“ и „nanos“ и нищо друго
invalid_date = трябва да е дата, например { $example }
invalid_date-order = трябва да е дата, като първо е годината, а после месецът и денят, например { $example }
invalid_date-year = годината трябва да е с четири цифри, например { $example }
invalid_date-impossible = в календара няма такъв ден; проверете деня и месеца и въведете датата по образеца { $example }
invalid_date-weekday = денят от седмицата не отговаря на датата; проверете го или въведете само датата, например { $example }
invalid_date-time = трябва да е само дата, без час, например { $example }
invalid_time = трябва да е час, например { $example }
invalid_time-impossible = няма такъв час; проверете часовете и минутите и следвайте образеца { $example }
invalid_time-date = трябва да е само час, без дата и часова зона, например { $example }
invalid_datetime = трябва да е дата и час, например { $example }
invalid_datetime-order = трябва да е дата и час, като първо е годината, а после месецът и денят, например { $example }
invalid_datetime-year = годината трябва да е с четири цифри, например { $example }
invalid_datetime-impossible-day = в календара няма такъв ден; проверете деня и месеца и следвайте образеца { $example }
invalid_datetime-impossible-time = няма такъв час; проверете часовете и минутите и следвайте образеца { $example }
invalid_datetime-weekday = денят от седмицата не отговаря на датата; проверете го или го пропуснете, например { $example }
invalid_datetime-incomplete = трябва да съдържа и дата, и час, например { $example }
invalid_datetime-no-offset = трябва да посочва часовата зона като отместване спрямо UTC, например { $example }
invalid_datetime-offset = трябва да е дата и час по местно време, без часова зона или отместване, например { $example }
invalid_datetime-skipped = не съществува в тази часова зона: часовниците се преместват напред и този час се прескача; изберете друг
invalid_datetime-repeated = не е еднозначно в тази часова зона: часовниците се връщат назад и този час се повтаря; изберете друг или добавете отместването спрямо UTC
invalid_datetime-zone = трябва да посочва известна часова зона, която отговаря на отместването спрямо UTC
invalid_datetime-range = датата е твърде далеч в миналото или в бъдещето

accepted = необходимо е съгласието Ви
too_short =
    { $min ->
        [one] трябва да съдържа поне { $min } знак
       *[other] трябва да съдържа поне { $min } знака
    }
too_short-bytes =
    { $min ->
        [one] трябва да е с дължина поне { $min } байт
       *[other] трябва да е с дължина поне { $min } байта
    }
too_short-items =
    { $min ->
        [one] трябва да съдържа поне { $min } елемент
       *[other] трябва да съдържа поне { $min } елемента
    }
too_short-equal =
    { $equal ->
        [one] трябва да съдържа точно { $equal } знак
       *[other] трябва да съдържа точно { $equal } знака
    }
too_short-equal-bytes =
    { $equal ->
        [one] трябва да е с дължина точно { $equal } байт
       *[other] трябва да е с дължина точно { $equal } байта
    }
too_short-equal-items =
    { $equal ->
        [one] трябва да съдържа точно { $equal } елемент
       *[other] трябва да съдържа точно { $equal } елемента
    }
too_long =
    { $max ->
        [one] може да съдържа най-много { $max } знак
       *[other] може да съдържа най-много { $max } знака
    }
too_long-bytes =
    { $max ->
        [one] може да е с дължина най-много { $max } байт
       *[other] може да е с дължина най-много { $max } байта
    }
too_long-items =
    { $max ->
        [one] може да съдържа най-много { $max } елемент
       *[other] може да съдържа най-много { $max } елемента
    }
too_long-equal =
    { $equal ->
        [one] трябва да съдържа точно { $equal } знак
       *[other] трябва да съдържа точно { $equal } знака
    }
too_long-equal-bytes =
    { $equal ->
        [one] трябва да е с дължина точно { $equal } байт
       *[other] трябва да е с дължина точно { $equal } байта
    }
too_long-equal-items =
    { $equal ->
        [one] трябва да съдържа точно { $equal } елемент
       *[other] трябва да съдържа точно { $equal } елемента
    }
too_small = трябва да е поне { $min }
too_small-gt = трябва да е по-голямо от { $gt }
too_small-time = не може да е преди { $min }
too_small-gt-time = трябва да е след { $gt }
too_small-field = не може да е по-малко от „{ $other }“
too_small-gt-field = трябва да е по-голямо от „{ $other }“
too_small-time-field = не може да е преди „{ $other }“
too_small-gt-time-field = трябва да е след „{ $other }“
too_small-plain = стойността е твърде малка
too_big = може да е най-много { $max }
too_big-lt = трябва да е по-малко от { $lt }
too_big-time = не може да е след { $max }
too_big-lt-time = трябва да е преди { $lt }
too_big-field = не може да е по-голямо от „{ $other }“
too_big-lt-field = трябва да е по-малко от „{ $other }“
too_big-time-field = не може да е след „{ $other }“
too_big-lt-time-field = трябва да е преди „{ $other }“
too_big-plain = стойността е твърде голяма
not_multiple = трябва да е кратно на { $multiple_of }
mismatch = трябва да съвпада с полето „{ $other }“
not_unique = вече е в списъка
one_of = трябва да е една от стойностите: { $choices }
one_of-plain = трябва да е една от разрешените стойности
none_of = не се допуска; изберете друга стойност
pattern = не е в очаквания формат
contains = трябва да съдържа „{ $text }“
starts_with = трябва да започва с „{ $text }“
ends_with = трябва да завършва с „{ $text }“
ascii = може да съдържа само латински букви без диакритични знаци, цифри и обичайните препинателни знаци
alphanumeric = може да съдържа само букви и цифри
email = трябва да е имейл адрес, например name@example.com
url = трябва да е пълен уеб адрес, например https://example.com
url-scheme = трябва да е адрес, който започва с едно от следните: { $schemes }
uuid = трябва да е UUID, например 123e4567-e89b-12d3-a456-426614174000
ip = трябва да е IP адрес, например 192.0.2.1
ipv4 = трябва да е IPv4 адрес, например 192.0.2.1
ipv6 = трябва да е IPv6 адрес, например 2001:db8::1
hostname = трябва да е име на хост, например www.example.com
credit_card = трябва да е валиден номер на карта
phone = трябва да е валиден телефонен номер
phone-international = трябва да е валиден телефонен номер, който започва с + и кода на държавата
media_type-content = файлът е повреден или не е от типа, който показва името му
refine = невалидна стойност
at_least_one = попълнете поне едно от полетата: { $fields }
at_most_one = попълнете най-много едно от полетата: { $fields }
exactly_one = попълнете точно едно от полетата: { $fields }
not_all = оставете празно поне едно от полетата: { $fields }

invalid_type-file = трябва да е качен файл
invalid_type-not-file = трябва да се въведе, а не да се изпраща като файл
too_small-file = размерът трябва да е поне { $amount } { $unit }
too_big-file = размерът не може да надвишава { $amount } { $unit }
media_type = трябва да е файл от един от следните типове: { $types }
malformed-body = заявката пристигна непълна или повредена; моля, изпратете я отново
malformed-no-boundary = типът на съдържанието на заявката трябва да посочва разделителя между частите ѝ
malformed-boundary = заявката не съдържа разделителя, посочен в типа на съдържанието ѝ
malformed-part-name = всяка част от заявката трябва да има име
limit-body = заявката надвишава размера, който сървърът приема
limit-file-bytes = един от файловете е твърде голям: ограничението е { $amount } { $unit }
limit-total-bytes = общият размер на файловете е твърде голям: ограничението е { $amount } { $unit }
limit-files = файловете са твърде много: ограничението е { $max }
unsupported_media_type = заявката трябва да е с един от следните типове съдържание: { $types }
unsupported_media_type-here = сървърът не приема този тип съдържание тук
unsupported_media_type-charset = кодировката на заявката не може да се прочете; изпратете заявката в UTF-8
unsupported_media_type-coding = заявката трябва да се изпрати без компресия и без транспортно кодиране

malformed-reason = данните не могат да се прочетат: { $cause }

malformed-settings = данните не са валиден { $format }: вижте ред { $line }, колона { $column } ({ $cause })
malformed-settings-encoding = данните не са валиден { $format }: на ред { $line }, колона { $column } текстът не е в Unicode; запазете ги в UTF-8
malformed-documents = данните трябва да са един YAML документ, но на ред { $line } започва друг
malformed-key = ключът на ред { $line }, колона { $column } трябва да е само една стойност
malformed-merge = след „<<“ на ред { $line }, колона { $column } трябва да има речник или списък от речници
malformed-alias = псевдонимът на ред { $line }, колона { $column } сочи към стойност, която го съдържа
duplicate-repeated = зададено е повече от веднъж
invalid_value-tag = има YAML таг, който не е приложим тук; ако текстът започва с „!“, оградете го с кавички
duplicate-file = не може да се задава заедно с { $variable }
invalid_value-unreadable-file = посочва файл, който не може да се прочете ({ $cause })
unknown_field-variable = неизвестна променлива
unknown_field-variable-near = неизвестна променлива; може би имахте предвид { $suggestion }?

malformed-csv-empty = файлът е празен
malformed-csv-not-text = файлът е работна книга или друг нетекстов файл; запазете го като CSV
malformed-csv-unknown-encoding = кодировката „{ $encoding }“ не може да се прочете; запазете файла като CSV UTF-8
malformed-csv-unclear-encoding = кодировката на файла не може да се определи със сигурност, затова останалата част не е прочетена; запазете файла като CSV UTF-8
malformed-csv-wrong-encoding = оказа се, че кодировката на файла не е { $encoding }, затова предишните редове може да са прочетени грешно, а останалите не са прочетени; запазете файла като CSV UTF-8
malformed-csv-delimiter = разделителят между клетките във файла не може да се определи със сигурност: може да е „{ $one }“ или „{ $another }“
malformed-csv-header = във файла няма заглавен ред с някоя от следните колони: { $columns }
malformed-csv-open-quote = една от клетките започва с кавичка, която не е затворена
malformed-csv-open-quotes = има твърде много незатворени кавички, затова останалата част от файла не е прочетена
malformed-csv-after-quote = една от клетките продължава след затварящата кавичка; кавичките вътре в оградена с кавички клетка трябва да се удвояват
malformed-csv-extra-cells = броят на клетките в реда е { $count }, а в заглавния ред е { $max }; клетка, която съдържа „{ $delimiter }“, трябва да е в кавички
invalid_text-csv = съдържа знаци, които липсват в кодировката на файла ({ $encoding }); запазете файла като CSV UTF-8
limit-csv-row =
    { $max ->
        [one] редът е твърде дълъг: ограничението е { $max } байт
       *[other] редът е твърде дълъг: ограничението е { $max } байта
    }
limit-csv-endless-row =
    { $max ->
        [one] редът е твърде дълъг, затова останалата част от файла не е прочетена: ограничението е { $max } байт
       *[other] редът е твърде дълъг, затова останалата част от файла не е прочетена: ограничението е { $max } байта
    }
limit-csv-open-quote =
    { $max ->
        [one] една от клетките започва с кавичка, която не е затворена в рамките на ограничението от { $max } байт
       *[other] една от клетките започва с кавичка, която не е затворена в рамките на ограничението от { $max } байта
    }
limit-csv-cells = редът има твърде много клетки: ограничението е { $max }
required-csv-column = колоната е задължителна, но липсва във файла
required-csv-column-near = колоната е задължителна, но липсва във файла; най-близкото заглавие е „{ $suggestion }“
duplicate-csv-column = среща се в две колони, „{ $one }“ и „{ $another }“; премахнете или преименувайте едната
duplicate-csv-unclear-column = може да е колоната „{ $one }“ или „{ $another }“; дайте ѝ едно от двете имена
unknown_field-csv-column = неизвестна колона
unknown_field-csv-column-near = неизвестна колона; може би имахте предвид „{ $suggestion }“?
unknown_field-csv-unnamed = има попълнена клетка в колона без име

not_submitted = формулярът още не е изпратен
page_text-add-row = Добавяне
page_text-remove-row = Премахване
page_text-move-row-up = Преместване нагоре
page_text-move-row-down = Преместване надолу
page_text-summary = Моля, проверете отговорите си
page_text-yes = Да
page_text-no = Не
page_text-no-answer = Без отговор

expected-text = текст
expected-integer = цяло число
expected-number = число
expected-bool = „да“ или „не“
expected-date = дата
expected-time = час
expected-datetime = дата и час
expected-file = файл
expected-list = списък
expected-group = група от именувани стойности
list-separator = { ", " }
list-or = { $others } или { $last }
