### Russian. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = обязательно для заполнения
forbidden = должно остаться пустым
unknown_field = неизвестное поле
unknown_field-near = неизвестное поле; возможно, имелось в виду «{ $suggestion }»?
duplicate = отправлено несколько раз с разными значениями
duplicate-key = совпадает с другим ключом
invalid_text = содержит нечитаемые символы; отправьте текст в UTF-8
invalid_text-invisible = содержит невидимый символ; наберите текст заново, а не вставляйте его
duplicate-name = отправлено несколько раз
invalid_choice = должно быть одним из значений: { $choices }
invalid_value = недопустимое значение
invalid_value-key = должно иметь непустое имя
invalid_value-variants = должно быть { $expected }
invalid_type = должно быть одним значением
invalid_type-text = должно быть текстом в кавычках
invalid_type-number = должно быть числом без кавычек
invalid_type-bool = должно быть true или false без кавычек
invalid_type-not-number = должно быть числом
invalid_type-not-bool = должно быть true или false
invalid_type-null = не должно быть null
invalid_type-unit = должно остаться пустым
invalid_type-list = должно быть списком
invalid_type-group = должно быть группой именованных значений
malformed = некорректный JSON: см. строку { $line }, столбец { $column }
malformed-comma = некорректный JSON: см. строку { $line }, столбец { $column } (запятая не может стоять в конце)
malformed-comment = некорректный JSON: см. строку { $line }, столбец { $column } (комментарии не допускаются)
malformed-quotes = некорректный JSON: см. строку { $line }, столбец { $column } (имена и текст нужно заключать в прямые двойные кавычки)
malformed-escape = некорректный JSON: см. строку { $line }, столбец { $column } (обратную косую черту и перенос строки в тексте нужно экранировать)
malformed-value = некорректный JSON: см. строку { $line }, столбец { $column } (ожидается текст, обычное число, true, false или null)
malformed-space = некорректный JSON: см. строку { $line }, столбец { $column } (невидимый символ здесь не допускается)
malformed-extra = некорректный JSON: см. строку { $line }, столбец { $column } (после конца документа есть что-то ещё)
malformed-end = некорректный JSON: текст обрывается в строке { $line }, столбце { $column }
malformed-encoding = некорректный JSON: в строке { $line }, столбце { $column } текст не в Юникоде; сохраните его в UTF-8
limit-bytes =
    { $max ->
        [one] данные слишком велики: предел — { $max } байт
        [few] данные слишком велики: предел — { $max } байта
        [many] данные слишком велики: предел — { $max } байт
       *[other] данные слишком велики: предел — { $max } байта
    }
limit-values = в данных слишком много значений: предел — { $max }
limit-depth = слишком глубокая вложенность данных: предел — { $max }
too_many_issues = ошибок больше, чем здесь показано
internal = сейчас не удалось проверить; повторите попытку

## Text that can't be read as its type

invalid_integer = должно быть целым числом
invalid_integer-separator = должно быть целым числом из одних цифр, без запятых и других разделителей, например { $example }
invalid_integer-grouping = разделитель стоит не на месте; введите целое число, например { $example }
invalid_integer-symbol = должно быть целым числом без символа или с одним из следующих: { $symbols }
invalid_number = должно быть числом, например { $example }
invalid_number-separator = должно быть числом с десятичной точкой, без запятых и других разделителей, например { $example }
invalid_number-grouping = разделитель стоит не на месте; введите число, например { $example }
invalid_number-symbol = должно быть числом без символа или с одним из следующих: { $symbols }
invalid_number-large = слишком большое число
invalid_number-precision = слишком много цифр для точного хранения; используйте не более { $digits }
invalid_value-zero = не должно быть нулём
invalid_bool = должно быть «да» или «нет»
invalid_value-character = должно быть одним символом
invalid_value-ip = должно быть IP-адресом, например 192.0.2.1
invalid_value-ipv4 = должно быть адресом IPv4, например 192.0.2.1
invalid_value-ipv6 = должно быть адресом IPv6, например 2001:db8::1
invalid_value-socket = должно быть IP-адресом с портом, например { $example }
invalid_value-uuid = должно быть UUID, например 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = должно быть полным веб-адресом, например https://example.com
invalid_value-duration = должно быть промежутком времени, например { $example }
invalid_value-duration-unit = после каждого числа нужна единица измерения, например { $example }
invalid_value-duration-months = нельзя указывать в месяцах или годах: их продолжительность непостоянна; используйте дни, например { $example }
invalid_value-duration-range = промежуток слишком велик или задан точнее, чем до наносекунды
invalid_value-duration-fields = должно содержать целые числа «secs» и «nanos» и ничего больше
invalid_date = должно быть датой, например { $example }
invalid_date-order = должно быть датой в порядке год, месяц, день, например { $example }
invalid_date-year = год должен состоять из четырёх цифр, например { $example }
invalid_date-impossible = такого дня нет в календаре; проверьте день и месяц, например { $example }
invalid_date-weekday = день недели не соответствует дате; проверьте его или введите только дату, например { $example }
invalid_date-time = должно быть только датой, без времени, например { $example }
invalid_time = должно быть временем, например { $example }
invalid_time-impossible = такого времени не бывает; проверьте часы и минуты, например { $example }
invalid_time-date = должно быть только временем, без даты и часового пояса, например { $example }
invalid_datetime = должно быть датой и временем, например { $example }
invalid_datetime-order = должно быть датой в порядке год, месяц, день и временем, например { $example }
invalid_datetime-year = год должен состоять из четырёх цифр, например { $example }
invalid_datetime-impossible-day = такого дня нет в календаре; проверьте день и месяц, например { $example }
invalid_datetime-impossible-time = такого времени не бывает; проверьте часы и минуты, например { $example }
invalid_datetime-weekday = день недели не соответствует дате; проверьте его или не указывайте, например { $example }
invalid_datetime-incomplete = должно содержать и дату, и время, например { $example }
invalid_datetime-no-offset = должно содержать часовой пояс в виде смещения от UTC, например { $example }
invalid_datetime-offset = должно быть местными датой и временем, без часового пояса и смещения, например { $example }
invalid_datetime-skipped = не существует в этом часовом поясе: часы переводят вперёд, и это время пропускается; выберите другое
invalid_datetime-repeated = неоднозначно в этом часовом поясе: часы переводят назад, и это время повторяется; выберите другое или укажите смещение от UTC
invalid_datetime-zone = должно содержать известный часовой пояс, соответствующий смещению от UTC
invalid_datetime-range = слишком далеко в прошлом или будущем

## Rules

accepted = необходимо принять
too_short =
    { $min ->
        [one] должно содержать как минимум { $min } символ
        [few] должно содержать как минимум { $min } символа
        [many] должно содержать как минимум { $min } символов
       *[other] должно содержать как минимум { $min } символа
    }
too_short-bytes =
    { $min ->
        [one] должно занимать как минимум { $min } байт
        [few] должно занимать как минимум { $min } байта
        [many] должно занимать как минимум { $min } байт
       *[other] должно занимать как минимум { $min } байта
    }
too_short-items =
    { $min ->
        [one] должно содержать как минимум { $min } элемент
        [few] должно содержать как минимум { $min } элемента
        [many] должно содержать как минимум { $min } элементов
       *[other] должно содержать как минимум { $min } элемента
    }
too_short-equal =
    { $equal ->
        [one] должно содержать ровно { $equal } символ
        [few] должно содержать ровно { $equal } символа
        [many] должно содержать ровно { $equal } символов
       *[other] должно содержать ровно { $equal } символа
    }
too_short-equal-bytes =
    { $equal ->
        [one] должно занимать ровно { $equal } байт
        [few] должно занимать ровно { $equal } байта
        [many] должно занимать ровно { $equal } байт
       *[other] должно занимать ровно { $equal } байта
    }
too_short-equal-items =
    { $equal ->
        [one] должно содержать ровно { $equal } элемент
        [few] должно содержать ровно { $equal } элемента
        [many] должно содержать ровно { $equal } элементов
       *[other] должно содержать ровно { $equal } элемента
    }
too_long =
    { $max ->
        [one] может содержать максимум { $max } символ
        [few] может содержать максимум { $max } символа
        [many] может содержать максимум { $max } символов
       *[other] может содержать максимум { $max } символа
    }
too_long-bytes =
    { $max ->
        [one] может занимать максимум { $max } байт
        [few] может занимать максимум { $max } байта
        [many] может занимать максимум { $max } байт
       *[other] может занимать максимум { $max } байта
    }
too_long-items =
    { $max ->
        [one] может содержать максимум { $max } элемент
        [few] может содержать максимум { $max } элемента
        [many] может содержать максимум { $max } элементов
       *[other] может содержать максимум { $max } элемента
    }
too_long-equal =
    { $equal ->
        [one] должно содержать ровно { $equal } символ
        [few] должно содержать ровно { $equal } символа
        [many] должно содержать ровно { $equal } символов
       *[other] должно содержать ровно { $equal } символа
    }
too_long-equal-bytes =
    { $equal ->
        [one] должно занимать ровно { $equal } байт
        [few] должно занимать ровно { $equal } байта
        [many] должно занимать ровно { $equal } байт
       *[other] должно занимать ровно { $equal } байта
    }
too_long-equal-items =
    { $equal ->
        [one] должно содержать ровно { $equal } элемент
        [few] должно содержать ровно { $equal } элемента
        [many] должно содержать ровно { $equal } элементов
       *[other] должно содержать ровно { $equal } элемента
    }
too_small = должно быть не меньше { $min }
too_small-gt = должно быть больше { $gt }
too_small-time = должно быть не раньше { $min }
too_small-gt-time = должно быть позже { $gt }
too_small-field = должно быть не меньше, чем «{ $other }»
too_small-gt-field = должно быть больше, чем «{ $other }»
too_small-time-field = должно быть не раньше, чем «{ $other }»
too_small-gt-time-field = должно быть позже, чем «{ $other }»
too_small-plain = слишком маленькое значение
too_big = должно быть не больше { $max }
too_big-lt = должно быть меньше { $lt }
too_big-time = должно быть не позже { $max }
too_big-lt-time = должно быть раньше { $lt }
too_big-field = должно быть не больше, чем «{ $other }»
too_big-lt-field = должно быть меньше, чем «{ $other }»
too_big-time-field = должно быть не позже, чем «{ $other }»
too_big-lt-time-field = должно быть раньше, чем «{ $other }»
too_big-plain = слишком большое значение
not_multiple = должно быть кратно { $multiple_of }
mismatch = должно совпадать с полем «{ $other }»
not_unique = уже есть в списке
one_of = должно быть одним из значений: { $choices }
one_of-plain = должно быть одним из допустимых значений
none_of = не допускается; выберите другое значение
pattern = не соответствует ожидаемому формату
contains = должно содержать «{ $text }»
starts_with = должно начинаться с «{ $text }»
ends_with = должно заканчиваться на «{ $text }»
ascii = может содержать только латинские буквы без диакритики, цифры и обычные знаки препинания
alphanumeric = может содержать только буквы и цифры
email = должно быть адресом электронной почты, например name@example.com
url = должно быть полным веб-адресом, например https://example.com
url-scheme = должно быть адресом, который начинается с одного из: { $schemes }
uuid = должно быть UUID, например 123e4567-e89b-12d3-a456-426614174000
ip = должно быть IP-адресом, например 192.0.2.1
ipv4 = должно быть адресом IPv4, например 192.0.2.1
ipv6 = должно быть адресом IPv6, например 2001:db8::1
hostname = должно быть именем хоста, например www.example.com
credit_card = должно быть действительным номером карты
phone = должно быть действительным номером телефона
phone-international = должно быть действительным номером телефона, который начинается с + и кода страны
media_type-content = файл повреждён или его тип не соответствует имени
refine = недопустимое значение
at_least_one = заполните хотя бы одно из полей: { $fields }
at_most_one = заполните не более одного из полей: { $fields }
exactly_one = заполните ровно одно из полей: { $fields }
not_all = оставьте пустым хотя бы одно из полей: { $fields }

## Files and requests

invalid_type-file = должно быть загруженным файлом
invalid_type-not-file = нужно ввести, а не отправлять файлом
too_small-file = размер должен быть не меньше { $amount } { $unit }
too_big-file = размер должен быть не больше { $amount } { $unit }
media_type = должно быть файлом одного из типов: { $types }
malformed-body = запрос пришёл неполным или повреждённым; отправьте его ещё раз
malformed-no-boundary = в типе содержимого запроса должен быть указан разделитель его частей
malformed-boundary = в запросе нет разделителя, указанного в его типе содержимого
malformed-part-name = у каждой части запроса должно быть имя
limit-body = запрос больше, чем принимает сервер
limit-file-bytes = файл слишком большой: предел — { $amount } { $unit }
limit-total-bytes = общий размер файлов слишком велик: предел — { $amount } { $unit }
limit-files = слишком много файлов: предел — { $max }
unsupported_media_type = запрос должен иметь один из типов содержимого: { $types }
unsupported_media_type-here = сервер не принимает здесь этот тип содержимого
unsupported_media_type-charset = не удаётся прочитать кодировку запроса; отправьте его в UTF-8
unsupported_media_type-coding = запрос нужно отправить без сжатия и транспортного кодирования

## Values that serde reads

malformed-reason = не удаётся прочитать данные: { $cause }

## Settings files, layers and variables

malformed-settings = некорректный { $format }: см. строку { $line }, столбец { $column } ({ $cause })
malformed-settings-encoding = некорректный { $format }: в строке { $line }, столбце { $column } текст не в Юникоде; сохраните его в UTF-8
malformed-documents = данные должны быть одним документом YAML, но в строке { $line } начинается ещё один
malformed-key = ключ в строке { $line }, столбце { $column } должен быть одним значением
malformed-merge = после «<<» в строке { $line }, столбце { $column } должен идти словарь или список словарей
malformed-alias = псевдоним в строке { $line }, столбце { $column } ссылается на значение, в котором сам находится
duplicate-repeated = задано несколько раз
invalid_value-tag = содержит тег YAML, который здесь неприменим; текст, начинающийся с «!», заключите в кавычки
duplicate-file = нельзя задавать одновременно с { $variable }
invalid_value-unreadable-file = указывает на файл, который не удаётся прочитать ({ $cause })
unknown_field-variable = неизвестная переменная
unknown_field-variable-near = неизвестная переменная; возможно, имелось в виду { $suggestion }?

## CSV files

malformed-csv-empty = файл пуст
malformed-csv-not-text = это электронная таблица или другой нетекстовый файл; сохраните файл как CSV
malformed-csv-unknown-encoding = не удаётся прочитать кодировку «{ $encoding }»; сохраните файл как CSV UTF-8
malformed-csv-unclear-encoding = не удаётся точно определить кодировку файла, поэтому остальная его часть не прочитана; сохраните его как CSV UTF-8
malformed-csv-wrong-encoding = оказалось, что файл не в кодировке { $encoding }, поэтому предыдущие строки могли быть прочитаны неверно, а остальные не прочитаны; сохраните его как CSV UTF-8
malformed-csv-delimiter = не удаётся точно определить разделитель ячеек в файле: это может быть «{ $one }» или «{ $another }»
malformed-csv-header = в файле нет строки заголовков, содержащей хотя бы один из этих столбцов: { $columns }
malformed-csv-open-quote = ячейка начинается с кавычки, которая не закрыта
malformed-csv-open-quotes = слишком много незакрытых кавычек, поэтому остальная часть файла не прочитана
malformed-csv-after-quote = ячейка продолжается после закрывающей кавычки; кавычку внутри ячейки в кавычках нужно удваивать
malformed-csv-extra-cells = ячеек в строке — { $count }, а в заголовке — { $max }; ячейку, содержащую «{ $delimiter }», нужно заключить в кавычки
invalid_text-csv = содержит символы, которых нет в кодировке файла ({ $encoding }); сохраните файл как CSV UTF-8
limit-csv-row =
    { $max ->
        [one] строка слишком длинная: предел — { $max } байт
        [few] строка слишком длинная: предел — { $max } байта
        [many] строка слишком длинная: предел — { $max } байт
       *[other] строка слишком длинная: предел — { $max } байта
    }
limit-csv-endless-row =
    { $max ->
        [one] строка слишком длинная, поэтому остальная часть файла не прочитана: предел — { $max } байт
        [few] строка слишком длинная, поэтому остальная часть файла не прочитана: предел — { $max } байта
        [many] строка слишком длинная, поэтому остальная часть файла не прочитана: предел — { $max } байт
       *[other] строка слишком длинная, поэтому остальная часть файла не прочитана: предел — { $max } байта
    }
limit-csv-open-quote =
    { $max ->
        [one] ячейка начинается с кавычки, которая не закрыта, хотя уже достигнут предел в { $max } байт
        [few] ячейка начинается с кавычки, которая не закрыта, хотя уже достигнут предел в { $max } байта
        [many] ячейка начинается с кавычки, которая не закрыта, хотя уже достигнут предел в { $max } байт
       *[other] ячейка начинается с кавычки, которая не закрыта, хотя уже достигнут предел в { $max } байта
    }
limit-csv-cells = в строке слишком много ячеек: предел — { $max }
required-csv-column = этот столбец обязателен, но в файле его нет
required-csv-column-near = этот столбец обязателен, но в файле его нет; самый похожий заголовок — «{ $suggestion }»
duplicate-csv-column = встречается в двух столбцах, «{ $one }» и «{ $another }»; удалите или переименуйте один из них
duplicate-csv-unclear-column = может быть столбцом «{ $one }» или «{ $another }»; дайте ему одно из этих названий
unknown_field-csv-column = неизвестный столбец
unknown_field-csv-column-near = неизвестный столбец; возможно, имелось в виду «{ $suggestion }»?
unknown_field-csv-unnamed = заполнена ячейка в столбце без названия

## Words on a page

not_submitted = форма ещё не отправлена
page_text-add-row = Добавить
page_text-remove-row = Удалить
page_text-move-row-up = Переместить вверх
page_text-move-row-down = Переместить вниз
page_text-summary = Проверьте свои ответы
page_text-yes = Да
page_text-no = Нет
page_text-no-answer = Без ответа

## Words that go into other messages

expected-text = текстом
expected-integer = целым числом
expected-number = числом
expected-bool = значением «да» или «нет»
expected-date = датой
expected-time = временем
expected-datetime = датой и временем
expected-file = файлом
expected-list = списком
expected-group = группой именованных значений
list-separator = { ", " }
list-or = { $others } или { $last }
