### Ukrainian. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = обов’язкове для заповнення
forbidden = має залишитися порожнім
unknown_field = невідоме поле
unknown_field-near = невідоме поле; можливо, ви мали на увазі «{ $suggestion }»?
duplicate = надіслано кілька разів із різними значеннями
duplicate-key = збігається з іншим ключем
invalid_text = містить нечитабельні символи; надішліть текст в UTF-8
invalid_text-invisible = містить невидимий символ; наберіть текст заново, а не вставляйте його
duplicate-name = надіслано кілька разів
invalid_choice = має бути одним зі значень: { $choices }
invalid_value = неприпустиме значення
invalid_value-key = повинно мати непорожню назву
invalid_value-variants = має бути { $expected }
invalid_type = має бути одним значенням
invalid_type-text = має бути текстом у лапках
invalid_type-number = має бути числом без лапок
invalid_type-bool = має бути true або false без лапок
invalid_type-not-number = має бути числом
invalid_type-not-bool = має бути true або false
invalid_type-null = не може бути null
invalid_type-unit = має залишитися порожнім
invalid_type-list = має бути списком
invalid_type-group = має бути групою іменованих значень
malformed = некоректний JSON: див. рядок { $line }, стовпець { $column }
malformed-comma = некоректний JSON: див. рядок { $line }, стовпець { $column } (кома не може стояти в кінці)
malformed-comment = некоректний JSON: див. рядок { $line }, стовпець { $column } (коментарі не дозволені)
malformed-quotes = некоректний JSON: див. рядок { $line }, стовпець { $column } (імена й текст слід брати в прямі подвійні лапки)
malformed-escape = некоректний JSON: див. рядок { $line }, стовпець { $column } (зворотну скісну риску й розрив рядка в тексті слід екранувати)
malformed-value = некоректний JSON: див. рядок { $line }, стовпець { $column } (очікується текст, звичайне число, true, false або null)
malformed-space = некоректний JSON: див. рядок { $line }, стовпець { $column } (невидимий символ тут не дозволений)
malformed-extra = некоректний JSON: див. рядок { $line }, стовпець { $column } (після кінця документа є ще щось)
malformed-end = некоректний JSON: текст обривається в рядку { $line }, стовпці { $column }
malformed-encoding = некоректний JSON: у рядку { $line }, стовпці { $column } текст не в Юнікоді; збережіть його в UTF-8
limit-bytes =
    { $max ->
        [one] дані завеликі: межа — { $max } байт
        [few] дані завеликі: межа — { $max } байти
        [many] дані завеликі: межа — { $max } байтів
       *[other] дані завеликі: межа — { $max } байта
    }
limit-values = у даних забагато значень: межа — { $max }
limit-depth = завелика вкладеність даних: межа — { $max }
too_many_issues = помилок більше, ніж тут показано
internal = зараз не вдалося перевірити; спробуйте ще раз

## Text that can't be read as its type

invalid_integer = має бути цілим числом
invalid_integer-separator = має бути цілим числом лише з цифр, без ком та інших роздільників, наприклад { $example }
invalid_integer-grouping = роздільник стоїть не на місці; введіть ціле число, наприклад { $example }
invalid_integer-symbol = має бути цілим числом без символу або з одним із таких: { $symbols }
invalid_number = має бути числом, наприклад { $example }
invalid_number-separator = має бути числом із десятковою крапкою, без ком та інших роздільників, наприклад { $example }
invalid_number-grouping = роздільник стоїть не на місці; введіть число, наприклад { $example }
invalid_number-symbol = має бути числом без символу або з одним із таких: { $symbols }
invalid_number-large = завелике число
invalid_number-precision = забагато цифр для точного зберігання; використайте не більше ніж { $digits }
invalid_value-zero = не може бути нулем
invalid_bool = має бути «так» або «ні»
invalid_value-character = має бути одним символом
invalid_value-ip = має бути IP-адресою, наприклад 192.0.2.1
invalid_value-ipv4 = має бути адресою IPv4, наприклад 192.0.2.1
invalid_value-ipv6 = має бути адресою IPv6, наприклад 2001:db8::1
invalid_value-socket = має бути IP-адресою з портом, наприклад { $example }
invalid_value-uuid = має бути UUID, наприклад 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = має бути повною вебадресою, наприклад https://example.com
invalid_value-duration = має бути проміжком часу, наприклад { $example }
invalid_value-duration-unit = після кожного числа потрібна одиниця вимірювання, наприклад { $example }
invalid_value-duration-months = не можна вказувати в місяцях чи роках: їхня тривалість непостійна; використайте дні, наприклад { $example }
invalid_value-duration-range = проміжок завеликий або заданий точніше, ніж до наносекунди
invalid_value-duration-fields = має містити цілі числа «secs» і «nanos» і нічого більше
invalid_date = має бути датою, наприклад { $example }
invalid_date-order = має бути датою в порядку рік, місяць, день, наприклад { $example }
invalid_date-year = рік має складатися з чотирьох цифр, наприклад { $example }
invalid_date-impossible = такого дня немає в календарі; перевірте день і місяць, наприклад { $example }
invalid_date-weekday = день тижня не відповідає даті; перевірте його або введіть лише дату, наприклад { $example }
invalid_date-time = має бути лише датою, без часу, наприклад { $example }
invalid_time = має бути часом, наприклад { $example }
invalid_time-impossible = такого часу не буває; перевірте години та хвилини, наприклад { $example }
invalid_time-date = має бути лише часом, без дати й часового поясу, наприклад { $example }
invalid_datetime = має бути датою й часом, наприклад { $example }
invalid_datetime-order = має бути датою в порядку рік, місяць, день і часом, наприклад { $example }
invalid_datetime-year = рік має складатися з чотирьох цифр, наприклад { $example }
invalid_datetime-impossible-day = такого дня немає в календарі; перевірте день і місяць, наприклад { $example }
invalid_datetime-impossible-time = такого часу не буває; перевірте години та хвилини, наприклад { $example }
invalid_datetime-weekday = день тижня не відповідає даті; перевірте його або не вказуйте, наприклад { $example }
invalid_datetime-incomplete = має містити і дату, і час, наприклад { $example }
invalid_datetime-no-offset = має містити часовий пояс як зсув від UTC, наприклад { $example }
invalid_datetime-offset = має бути місцевими датою й часом, без часового поясу та зсуву, наприклад { $example }
invalid_datetime-skipped = не існує в цьому часовому поясі: годинники переводять уперед, і цей час пропускається; виберіть інший
invalid_datetime-repeated = неоднозначне в цьому часовому поясі: годинники переводять назад, і цей час повторюється; виберіть інший або вкажіть зсув від UTC
invalid_datetime-zone = має містити відомий часовий пояс, що відповідає зсуву від UTC
invalid_datetime-range = надто далеко в минулому або майбутньому

## Rules

accepted = потрібно прийняти
too_short =
    { $min ->
        [one] має містити щонайменше { $min } символ
        [few] має містити щонайменше { $min } символи
        [many] має містити щонайменше { $min } символів
       *[other] має містити щонайменше { $min } символу
    }
too_short-bytes =
    { $min ->
        [one] має займати щонайменше { $min } байт
        [few] має займати щонайменше { $min } байти
        [many] має займати щонайменше { $min } байтів
       *[other] має займати щонайменше { $min } байта
    }
too_short-items =
    { $min ->
        [one] має містити щонайменше { $min } елемент
        [few] має містити щонайменше { $min } елементи
        [many] має містити щонайменше { $min } елементів
       *[other] має містити щонайменше { $min } елемента
    }
too_short-equal =
    { $equal ->
        [one] має містити рівно { $equal } символ
        [few] має містити рівно { $equal } символи
        [many] має містити рівно { $equal } символів
       *[other] має містити рівно { $equal } символу
    }
too_short-equal-bytes =
    { $equal ->
        [one] має займати рівно { $equal } байт
        [few] має займати рівно { $equal } байти
        [many] має займати рівно { $equal } байтів
       *[other] має займати рівно { $equal } байта
    }
too_short-equal-items =
    { $equal ->
        [one] має містити рівно { $equal } елемент
        [few] має містити рівно { $equal } елементи
        [many] має містити рівно { $equal } елементів
       *[other] має містити рівно { $equal } елемента
    }
too_long =
    { $max ->
        [one] може містити щонайбільше { $max } символ
        [few] може містити щонайбільше { $max } символи
        [many] може містити щонайбільше { $max } символів
       *[other] може містити щонайбільше { $max } символу
    }
too_long-bytes =
    { $max ->
        [one] може займати щонайбільше { $max } байт
        [few] може займати щонайбільше { $max } байти
        [many] може займати щонайбільше { $max } байтів
       *[other] може займати щонайбільше { $max } байта
    }
too_long-items =
    { $max ->
        [one] може містити щонайбільше { $max } елемент
        [few] може містити щонайбільше { $max } елементи
        [many] може містити щонайбільше { $max } елементів
       *[other] може містити щонайбільше { $max } елемента
    }
too_long-equal =
    { $equal ->
        [one] має містити рівно { $equal } символ
        [few] має містити рівно { $equal } символи
        [many] має містити рівно { $equal } символів
       *[other] має містити рівно { $equal } символу
    }
too_long-equal-bytes =
    { $equal ->
        [one] має займати рівно { $equal } байт
        [few] має займати рівно { $equal } байти
        [many] має займати рівно { $equal } байтів
       *[other] має займати рівно { $equal } байта
    }
too_long-equal-items =
    { $equal ->
        [one] має містити рівно { $equal } елемент
        [few] має містити рівно { $equal } елементи
        [many] має містити рівно { $equal } елементів
       *[other] має містити рівно { $equal } елемента
    }
too_small = має бути не менше ніж { $min }
too_small-gt = має бути більше ніж { $gt }
too_small-time = має бути не раніше ніж { $min }
too_small-gt-time = має бути пізніше ніж { $gt }
too_small-field = має бути не менше ніж «{ $other }»
too_small-gt-field = має бути більше ніж «{ $other }»
too_small-time-field = має бути не раніше ніж «{ $other }»
too_small-gt-time-field = має бути пізніше ніж «{ $other }»
too_small-plain = замале значення
too_big = має бути не більше ніж { $max }
too_big-lt = має бути менше ніж { $lt }
too_big-time = має бути не пізніше ніж { $max }
too_big-lt-time = має бути раніше ніж { $lt }
too_big-field = має бути не більше ніж «{ $other }»
too_big-lt-field = має бути менше ніж «{ $other }»
too_big-time-field = має бути не пізніше ніж «{ $other }»
too_big-lt-time-field = має бути раніше ніж «{ $other }»
too_big-plain = завелике значення
not_multiple = має бути кратним { $multiple_of }
mismatch = має збігатися з полем «{ $other }»
not_unique = уже є в списку
one_of = має бути одним зі значень: { $choices }
one_of-plain = має бути одним із дозволених значень
none_of = не дозволено; виберіть інше значення
pattern = не відповідає очікуваному формату
contains = має містити «{ $text }»
starts_with = має починатися з «{ $text }»
ends_with = має закінчуватися на «{ $text }»
ascii = може містити лише латинські літери без діакритики, цифри та звичайні розділові знаки
alphanumeric = може містити лише літери та цифри
email = має бути адресою електронної пошти, наприклад name@example.com
url = має бути повною вебадресою, наприклад https://example.com
url-scheme = має бути адресою, що починається з одного з: { $schemes }
uuid = має бути UUID, наприклад 123e4567-e89b-12d3-a456-426614174000
ip = має бути IP-адресою, наприклад 192.0.2.1
ipv4 = має бути адресою IPv4, наприклад 192.0.2.1
ipv6 = має бути адресою IPv6, наприклад 2001:db8::1
hostname = має бути іменем хоста, наприклад www.example.com
credit_card = має бути дійсним номером картки
phone = має бути дійсним номером телефону
phone-international = має бути дійсним номером телефону, що починається з + і коду країни
media_type-content = файл пошкоджено або його тип не відповідає назві
refine = неприпустиме значення
at_least_one = заповніть принаймні одне з полів: { $fields }
at_most_one = заповніть щонайбільше одне з полів: { $fields }
exactly_one = заповніть рівно одне з полів: { $fields }
not_all = залиште порожнім принаймні одне з полів: { $fields }

## Files and requests

invalid_type-file = має бути завантаженим файлом
invalid_type-not-file = потрібно ввести, а не надсилати файлом
too_small-file = розмір має бути не менше ніж { $amount } { $unit }
too_big-file = розмір має бути не більше ніж { $amount } { $unit }
media_type = має бути файлом одного з типів: { $types }
malformed-body = запит надійшов неповним або пошкодженим; надішліть його ще раз
malformed-no-boundary = у типі вмісту запиту має бути вказано роздільник його частин
malformed-boundary = у запиті немає роздільника, вказаного в його типі вмісту
malformed-part-name = кожна частина запиту повинна мати назву
limit-body = запит більший, ніж приймає сервер
limit-file-bytes = файл завеликий: межа — { $amount } { $unit }
limit-total-bytes = загальний розмір файлів завеликий: межа — { $amount } { $unit }
limit-files = забагато файлів: межа — { $max }
unsupported_media_type = запит повинен мати один із типів вмісту: { $types }
unsupported_media_type-here = сервер не приймає тут цього типу вмісту
unsupported_media_type-charset = не вдається прочитати кодування запиту; надішліть його в UTF-8
unsupported_media_type-coding = запит потрібно надіслати без стиснення й транспортного кодування

## Values that serde reads

malformed-reason = не вдається прочитати дані: { $cause }

## Settings files, layers and variables

malformed-settings = некоректний { $format }: див. рядок { $line }, стовпець { $column } ({ $cause })
malformed-settings-encoding = некоректний { $format }: у рядку { $line }, стовпці { $column } текст не в Юнікоді; збережіть його в UTF-8
malformed-documents = дані мають бути одним документом YAML, але в рядку { $line } починається ще один
malformed-key = ключ у рядку { $line }, стовпці { $column } має бути одним значенням
malformed-merge = після «<<» у рядку { $line }, стовпці { $column } має йти словник або список словників
malformed-alias = псевдонім у рядку { $line }, стовпці { $column } посилається на значення, у якому сам міститься
duplicate-repeated = задано кілька разів
invalid_value-tag = містить тег YAML, який тут не застосовується; текст, що починається з «!», візьміть у лапки
duplicate-file = не можна задавати одночасно зі змінною { $variable }
invalid_value-unreadable-file = вказує на файл, який не вдається прочитати ({ $cause })
unknown_field-variable = невідома змінна
unknown_field-variable-near = невідома змінна; можливо, ви мали на увазі { $suggestion }?

## CSV files

malformed-csv-empty = файл порожній
malformed-csv-not-text = це електронна таблиця або інший нетекстовий файл; збережіть файл як CSV
malformed-csv-unknown-encoding = не вдається прочитати кодування «{ $encoding }»; збережіть файл як CSV UTF-8
malformed-csv-unclear-encoding = не вдається точно визначити кодування файлу, тому решту не прочитано; збережіть його як CSV UTF-8
malformed-csv-wrong-encoding = виявилося, що файл не в кодуванні { $encoding }, тому попередні рядки, можливо, прочитано неправильно, а решту не прочитано; збережіть його як CSV UTF-8
malformed-csv-delimiter = не вдається точно визначити роздільник клітинок у файлі: це може бути «{ $one }» або «{ $another }»
malformed-csv-header = у файлі немає рядка заголовків, що містив би хоча б один із цих стовпців: { $columns }
malformed-csv-open-quote = клітинка починається з лапок, які не закрито
malformed-csv-open-quotes = забагато незакритих лапок, тому решту файлу не прочитано
malformed-csv-after-quote = клітинка продовжується після закривних лапок; лапки всередині клітинки, взятої в лапки, слід подвоювати
malformed-csv-extra-cells = клітинок у рядку — { $count }, а в заголовку — { $max }; клітинку, що містить «{ $delimiter }», слід узяти в лапки
invalid_text-csv = містить символи, яких немає в кодуванні файлу ({ $encoding }); збережіть файл як CSV UTF-8
limit-csv-row =
    { $max ->
        [one] рядок задовгий: межа — { $max } байт
        [few] рядок задовгий: межа — { $max } байти
        [many] рядок задовгий: межа — { $max } байтів
       *[other] рядок задовгий: межа — { $max } байта
    }
limit-csv-endless-row =
    { $max ->
        [one] рядок задовгий, тому решту файлу не прочитано: межа — { $max } байт
        [few] рядок задовгий, тому решту файлу не прочитано: межа — { $max } байти
        [many] рядок задовгий, тому решту файлу не прочитано: межа — { $max } байтів
       *[other] рядок задовгий, тому решту файлу не прочитано: межа — { $max } байта
    }
limit-csv-open-quote =
    { $max ->
        [one] клітинка починається з лапок, які не закрито, хоча вже досягнуто межі в { $max } байт
        [few] клітинка починається з лапок, які не закрито, хоча вже досягнуто межі в { $max } байти
        [many] клітинка починається з лапок, які не закрито, хоча вже досягнуто межі в { $max } байтів
       *[other] клітинка починається з лапок, які не закрито, хоча вже досягнуто межі в { $max } байта
    }
limit-csv-cells = у рядку забагато клітинок: межа — { $max }
required-csv-column = цей стовпець обов’язковий, але у файлі його немає
required-csv-column-near = цей стовпець обов’язковий, але у файлі його немає; найбільш схожий заголовок — «{ $suggestion }»
duplicate-csv-column = є у двох стовпцях, «{ $one }» і «{ $another }»; видаліть або перейменуйте один із них
duplicate-csv-unclear-column = може бути стовпцем «{ $one }» або «{ $another }»; дайте йому одну з цих назв
unknown_field-csv-column = невідомий стовпець
unknown_field-csv-column-near = невідомий стовпець; можливо, ви мали на увазі «{ $suggestion }»?
unknown_field-csv-unnamed = заповнено клітинку в стовпці без назви

## Words on a page

not_submitted = форму ще не надіслано
page_text-add-row = Додати
page_text-remove-row = Видалити
page_text-move-row-up = Перемістити вгору
page_text-move-row-down = Перемістити вниз
page_text-summary = Перевірте свої відповіді
page_text-yes = Так
page_text-no = Ні
page_text-no-answer = Без відповіді

## Words that go into other messages

expected-text = текстом
expected-integer = цілим числом
expected-number = числом
expected-bool = значенням «так» або «ні»
expected-date = датою
expected-time = часом
expected-datetime = датою й часом
expected-file = файлом
expected-list = списком
expected-group = групою іменованих значень
list-separator = { ", " }
list-or = { $others } або { $last }
