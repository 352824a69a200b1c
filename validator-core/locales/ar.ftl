### Arabic. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = مطلوب
forbidden = يجب أن يُترك فارغًا
unknown_field = ليس حقلًا معروفًا
unknown_field-near = ليس حقلًا معروفًا؛ هل تقصد «{ $suggestion }»؟
duplicate = أُرسل أكثر من مرة بقيم مختلفة
duplicate-key = مطابق لمفتاح آخر
invalid_text = يحتوي على أحرف تتعذر قراءتها؛ أرسله نصًا بترميز UTF-8
invalid_text-invisible = يحتوي على حرف غير مرئي؛ أعد كتابته بدلًا من لصقه
duplicate-name = أُرسل أكثر من مرة
invalid_choice = يجب أن يكون إحدى هذه القيم: { $choices }
invalid_value = غير صالح
invalid_value-key = يجب أن يكون له اسم غير فارغ
invalid_value-variants = يجب أن يكون { $expected }
invalid_type = يجب أن يكون قيمة واحدة
invalid_type-text = يجب أن يكون نصًا بين علامتي اقتباس
invalid_type-number = يجب أن يكون عددًا دون علامتي اقتباس
invalid_type-bool = يجب أن يكون true أو false دون علامتي اقتباس
invalid_type-not-number = يجب أن يكون عددًا
invalid_type-not-bool = يجب أن يكون true أو false
invalid_type-null = يجب ألا يكون null
invalid_type-unit = يجب أن يُترك فارغًا
invalid_type-list = يجب أن يكون قائمة
invalid_type-group = يجب أن يكون مجموعة من القيم المسماة
malformed = ليس JSON صالحًا: انظر السطر { $line }، العمود { $column }
malformed-comma = ليس JSON صالحًا: انظر السطر { $line }، العمود { $column } (لا يجوز أن تأتي الفاصلة في النهاية)
malformed-comment = ليس JSON صالحًا: انظر السطر { $line }، العمود { $column } (التعليقات غير مسموح بها)
malformed-quotes = ليس JSON صالحًا: انظر السطر { $line }، العمود { $column } (تحتاج الأسماء والنصوص إلى علامات اقتباس مزدوجة مستقيمة)
malformed-escape = ليس JSON صالحًا: انظر السطر { $line }، العمود { $column } (يجب ترميز الشرطة المائلة العكسية وفاصل الأسطر داخل النص)
malformed-value = ليس JSON صالحًا: انظر السطر { $line }، العمود { $column } (المتوقع نص أو رقم بسيط أو true أو false أو null)
malformed-space = ليس JSON صالحًا: انظر السطر { $line }، العمود { $column } (لا يُسمح هنا بحرف غير مرئي)
malformed-extra = ليس JSON صالحًا: انظر السطر { $line }، العمود { $column } (يوجد محتوى بعد نهاية المستند)
malformed-end = ليس JSON صالحًا: ينتهي قبل اكتماله عند السطر { $line }، العمود { $column }
malformed-encoding = ليس JSON صالحًا: ما في السطر { $line }، العمود { $column } ليس نص يونيكود؛ احفظه بترميز UTF-8
limit-bytes = المدخلات كبيرة جدًا: الحد الأقصى { $max } بايت
limit-values = تحتوي المدخلات على قيم كثيرة جدًا: الحد الأقصى { $max }
limit-depth = المدخلات متداخلة بعمق كبير: الحد الأقصى للعمق { $max }
too_many_issues = توجد أخطاء أكثر من المعروضة هنا
internal = تعذر التحقق منه الآن؛ يرجى المحاولة مرة أخرى

## Text that can't be read as its type

invalid_integer = يجب أن يكون عددًا صحيحًا
invalid_integer-separator = يجب أن يكون عددًا صحيحًا من أرقام فقط، دون أي فواصل، مثل { $example }
invalid_integer-grouping = يحتوي على فاصل في غير موضعه؛ اكتب عددًا صحيحًا مثل { $example }
invalid_integer-symbol = يجب أن يكون عددًا صحيحًا دون رمز، أو مع أحد هذه الرموز: { $symbols }
invalid_number = يجب أن يكون عددًا، مثل { $example }
invalid_number-separator = يجب أن يكون عددًا بنقطة عشرية، دون أي فواصل أخرى، مثل { $example }
invalid_number-grouping = يحتوي على فاصل في غير موضعه؛ اكتب عددًا مثل { $example }
invalid_number-symbol = يجب أن يكون عددًا دون رمز، أو مع أحد هذه الرموز: { $symbols }
invalid_number-large = عدد كبير جدًا
invalid_number-precision = أرقامه أكثر من أن تُحفظ بدقة؛ الحد الأقصى لعدد الأرقام { $digits }
invalid_value-zero = يجب ألا يكون صفرًا
invalid_bool = يجب أن يكون نعم أو لا
invalid_value-character = يجب أن يكون حرفًا واحدًا
invalid_value-ip = يجب أن يكون عنوان IP، مثل 192.0.2.1
invalid_value-ipv4 = يجب أن يكون عنوان IPv4، مثل 192.0.2.1
invalid_value-ipv6 = يجب أن يكون عنوان IPv6، مثل { "\u2068" }2001:db8::1{ "\u2069" }
invalid_value-socket = يجب أن يكون عنوان IP ومنفذًا، مثل { $example }
invalid_value-uuid = يجب أن يكون معرّف UUID، مثل 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = يجب أن يكون عنوان ويب كاملًا، مثل https://example.com
invalid_value-duration = يجب أن يكون مدة زمنية، مثل { $example }
invalid_value-duration-unit = يجب أن يحتوي على وحدة بعد كل عدد، مثل { $example }
invalid_value-duration-months = يجب ألا يكون بالأشهر أو السنوات لأن طولها يتغير؛ استخدم الأيام، مثل { $example }
invalid_value-duration-range = مدة طويلة جدًا، أو أدق من النانوثانية
invalid_value-duration-fields = يجب أن يحتوي على العددين الصحيحين «secs» و«nanos» فقط
invalid_date = يجب أن يكون تاريخًا، مثل { $example }
invalid_date-order = يجب أن يكون تاريخًا يبدأ بالسنة ثم الشهر ثم اليوم، مثل { $example }
invalid_date-year = يجب أن تتكون السنة من أربعة أرقام، مثل { $example }
invalid_date-impossible = ليس يومًا في التقويم؛ تحقق من اليوم والشهر واكتبه مثل { $example }
invalid_date-weekday = يذكر يومًا من الأسبوع لا يوافق هذا التاريخ؛ تحقق منه أو اكتب التاريخ وحده، مثل { $example }
invalid_date-time = يجب أن يكون تاريخًا فقط دون وقت، مثل { $example }
invalid_time = يجب أن يكون وقتًا، مثل { $example }
invalid_time-impossible = ليس وقتًا صحيحًا؛ تحقق من الساعات والدقائق واكتبه مثل { $example }
invalid_time-date = يجب أن يكون وقتًا فقط دون تاريخ أو منطقة زمنية، مثل { $example }
invalid_datetime = يجب أن يكون تاريخًا ووقتًا، مثل { $example }
invalid_datetime-order = يجب أن يكون تاريخًا ووقتًا يبدأ بالسنة ثم الشهر ثم اليوم، مثل { $example }
invalid_datetime-year = يجب أن تتكون السنة من أربعة أرقام، مثل { $example }
invalid_datetime-impossible-day = ليس يومًا في التقويم؛ تحقق من اليوم والشهر واكتبه مثل { $example }
invalid_datetime-impossible-time = ليس وقتًا صحيحًا؛ تحقق من الساعات والدقائق واكتبه مثل { $example }
invalid_datetime-weekday = يذكر يومًا من الأسبوع لا يوافق هذا التاريخ؛ تحقق منه أو احذفه، مثل { $example }
invalid_datetime-incomplete = يجب أن يحتوي على التاريخ والوقت معًا، مثل { $example }
invalid_datetime-no-offset = يجب أن يذكر منطقته الزمنية كفرق عن UTC، مثل { $example }
invalid_datetime-offset = يجب أن يكون تاريخًا ووقتًا محليين دون منطقة زمنية أو فرق توقيت، مثل { $example }
invalid_datetime-skipped = غير موجود في هذه المنطقة الزمنية: تُقدَّم الساعة فتتخطاه؛ اختر وقتًا آخر
invalid_datetime-repeated = ملتبس في هذه المنطقة الزمنية: تُؤخَّر الساعة فيتكرر؛ اختر وقتًا آخر أو أضف فرقه عن UTC
invalid_datetime-zone = يجب أن يذكر منطقة زمنية معروفة توافق فرقه عن UTC
invalid_datetime-range = بعيد جدًا في الماضي أو المستقبل

## Rules

accepted = يجب قبوله
too_short =
    { $min ->
        [zero] يجب أن يحتوي على { $min } حرف على الأقل
        [one] يجب أن يحتوي على حرف واحد على الأقل
        [two] يجب أن يحتوي على حرفين على الأقل
        [few] يجب أن يحتوي على { $min } أحرف على الأقل
        [many] يجب أن يحتوي على { $min } حرفًا على الأقل
       *[other] يجب أن يحتوي على { $min } حرف على الأقل
    }
too_short-bytes = يجب ألا يقل طوله عن { $min } بايت
too_short-items =
    { $min ->
        [zero] يجب أن يحتوي على { $min } عنصر على الأقل
        [one] يجب أن يحتوي على عنصر واحد على الأقل
        [two] يجب أن يحتوي على عنصرين على الأقل
        [few] يجب أن يحتوي على { $min } عناصر على الأقل
        [many] يجب أن يحتوي على { $min } عنصرًا على الأقل
       *[other] يجب أن يحتوي على { $min } عنصر على الأقل
    }
too_short-equal =
    { $equal ->
        [zero] يجب أن يحتوي على { $equal } حرف بالضبط
        [one] يجب أن يحتوي على حرف واحد بالضبط
        [two] يجب أن يحتوي على حرفين بالضبط
        [few] يجب أن يحتوي على { $equal } أحرف بالضبط
        [many] يجب أن يحتوي على { $equal } حرفًا بالضبط
       *[other] يجب أن يحتوي على { $equal } حرف بالضبط
    }
too_short-equal-bytes = يجب أن يكون طوله { $equal } بايت بالضبط
too_short-equal-items =
    { $equal ->
        [zero] يجب أن يحتوي على { $equal } عنصر بالضبط
        [one] يجب أن يحتوي على عنصر واحد بالضبط
        [two] يجب أن يحتوي على عنصرين بالضبط
        [few] يجب أن يحتوي على { $equal } عناصر بالضبط
        [many] يجب أن يحتوي على { $equal } عنصرًا بالضبط
       *[other] يجب أن يحتوي على { $equal } عنصر بالضبط
    }
too_long =
    { $max ->
        [zero] يجب أن يحتوي على { $max } حرف على الأكثر
        [one] يجب أن يحتوي على حرف واحد على الأكثر
        [two] يجب أن يحتوي على حرفين على الأكثر
        [few] يجب أن يحتوي على { $max } أحرف على الأكثر
        [many] يجب أن يحتوي على { $max } حرفًا على الأكثر
       *[other] يجب أن يحتوي على { $max } حرف على الأكثر
    }
too_long-bytes = يجب ألا يزيد طوله على { $max } بايت
too_long-items =
    { $max ->
        [zero] يجب أن يحتوي على { $max } عنصر على الأكثر
        [one] يجب أن يحتوي على عنصر واحد على الأكثر
        [two] يجب أن يحتوي على عنصرين على الأكثر
        [few] يجب أن يحتوي على { $max } عناصر على الأكثر
        [many] يجب أن يحتوي على { $max } عنصرًا على الأكثر
       *[other] يجب أن يحتوي على { $max } عنصر على الأكثر
    }
too_long-equal =
    { $equal ->
        [zero] يجب أن يحتوي على { $equal } حرف بالضبط
        [one] يجب أن يحتوي على حرف واحد بالضبط
        [two] يجب أن يحتوي على حرفين بالضبط
        [few] يجب أن يحتوي على { $equal } أحرف بالضبط
        [many] يجب أن يحتوي على { $equal } حرفًا بالضبط
       *[other] يجب أن يحتوي على { $equal } حرف بالضبط
    }
too_long-equal-bytes = يجب أن يكون طوله { $equal } بايت بالضبط
too_long-equal-items =
    { $equal ->
        [zero] يجب أن يحتوي على { $equal } عنصر بالضبط
        [one] يجب أن يحتوي على عنصر واحد بالضبط
        [two] يجب أن يحتوي على عنصرين بالضبط
        [few] يجب أن يحتوي على { $equal } عناصر بالضبط
        [many] يجب أن يحتوي على { $equal } عنصرًا بالضبط
       *[other] يجب أن يحتوي على { $equal } عنصر بالضبط
    }
too_small = يجب ألا يقل عن { $min }
too_small-gt = يجب أن يكون أكبر من { $gt }
too_small-time = يجب ألا يكون قبل { $min }
too_small-gt-time = يجب أن يكون بعد { $gt }
too_small-field = يجب ألا يقل عن { $other }
too_small-gt-field = يجب أن يكون أكبر من { $other }
too_small-time-field = يجب ألا يكون قبل { $other }
too_small-gt-time-field = يجب أن يكون بعد { $other }
too_small-plain = صغير جدًا
too_big = يجب ألا يزيد على { $max }
too_big-lt = يجب أن يكون أصغر من { $lt }
too_big-time = يجب ألا يكون بعد { $max }
too_big-lt-time = يجب أن يكون قبل { $lt }
too_big-field = يجب ألا يزيد على { $other }
too_big-lt-field = يجب أن يكون أصغر من { $other }
too_big-time-field = يجب ألا يكون بعد { $other }
too_big-lt-time-field = يجب أن يكون قبل { $other }
too_big-plain = كبير جدًا
not_multiple = يجب أن يكون من مضاعفات { $multiple_of }
mismatch = يجب أن يطابق { $other }
not_unique = موجود في القائمة بالفعل
one_of = يجب أن يكون إحدى هذه القيم: { $choices }
one_of-plain = يجب أن يكون إحدى القيم المسموح بها
none_of = غير مسموح به؛ اختر قيمة أخرى
pattern = ليس بالتنسيق المتوقع
contains = يجب أن يحتوي على «{ $text }»
starts_with = يجب أن يبدأ بـ «{ $text }»
ends_with = يجب أن ينتهي بـ «{ $text }»
ascii = يجب أن يحتوي فقط على أحرف لاتينية بلا علامات وأرقام وعلامات ترقيم شائعة
alphanumeric = يجب أن يحتوي على أحرف وأرقام فقط
email = يجب أن يكون عنوان بريد إلكتروني، مثل name@example.com
url = يجب أن يكون عنوان ويب كاملًا، مثل https://example.com
url-scheme = يجب أن يكون عنوانًا يبدأ بأحد ما يلي: { $schemes }
uuid = يجب أن يكون معرّف UUID، مثل 123e4567-e89b-12d3-a456-426614174000
ip = يجب أن يكون عنوان IP، مثل 192.0.2.1
ipv4 = يجب أن يكون عنوان IPv4، مثل 192.0.2.1
ipv6 = يجب أن يكون عنوان IPv6، مثل { "\u2068" }2001:db8::1{ "\u2069" }
hostname = يجب أن يكون اسم مضيف، مثل www.example.com
credit_card = يجب أن يكون رقم بطاقة صالحًا
phone = يجب أن يكون رقم هاتف صالحًا
phone-international = يجب أن يكون رقم هاتف صالحًا يبدأ بعلامة + ورمز البلد
media_type-content = تالف، أو ليس من نوع الملفات الذي يدل عليه اسمه
refine = غير صالح
at_least_one = املأ واحدًا على الأقل من هذه الحقول: { $fields }
at_most_one = املأ واحدًا على الأكثر من هذه الحقول: { $fields }
exactly_one = املأ واحدًا فقط من هذه الحقول: { $fields }
not_all = اترك واحدًا على الأقل من هذه الحقول فارغًا: { $fields }

## Files and requests

invalid_type-file = يجب أن يكون ملفًا مرفوعًا
invalid_type-not-file = يجب كتابته لا إرساله كملف
too_small-file = يجب ألا يقل حجمه عن { $amount } { $unit }
too_big-file = يجب ألا يزيد حجمه على { $amount } { $unit }
media_type = يجب أن يكون ملفًا من أحد هذه الأنواع: { $types }
malformed-body = وصل الطلب ناقصًا أو تالفًا؛ يُرجى إرساله مرة أخرى
malformed-no-boundary = يجب ذكر الحد الفاصل بين أجزاء الطلب في نوع محتواه
malformed-boundary = لا يحتوي الطلب على الحد الفاصل المذكور في نوع محتواه
malformed-part-name = يجب أن يكون لكل جزء من الطلب اسم
limit-body = الطلب أكبر مما يقبله الخادم
limit-file-bytes = أحد الملفات كبير جدًا: الحد هو { $amount } { $unit }
limit-total-bytes = الحجم الإجمالي للملفات كبير جدًا: الحد هو { $amount } { $unit }
limit-files = عدد الملفات كبير جدًا: الحد هو { $max }
unsupported_media_type = يجب أن يكون الطلب بأحد أنواع المحتوى هذه: { $types }
unsupported_media_type-here = لا يقبل الخادم هذا النوع من المحتوى هنا
unsupported_media_type-charset = تتعذر قراءة ترميز أحرف الطلب؛ أرسله بترميز UTF-8
unsupported_media_type-coding = يجب إرسال الطلب دون ضغط أو ترميز نقل

## Values that serde reads

malformed-reason = تتعذر قراءة المدخلات: { $cause }

## Settings files, layers and variables

malformed-settings = المدخلات ليست بتنسيق { $format } صالح: انظر السطر { $line }، العمود { $column } ({ $cause })
malformed-settings-encoding = المدخلات ليست بتنسيق { $format } صالح: ما في السطر { $line }، العمود { $column } ليس نص يونيكود؛ احفظها بترميز UTF-8
malformed-documents = يجب أن تكون المدخلات مستند YAML واحدًا، لكن مستندًا آخر يبدأ عند السطر { $line }
malformed-key = يجب أن يكون المفتاح في السطر { $line }، العمود { $column } قيمة واحدة
malformed-merge = يجب أن يأتي بعد «{ "\u2068" }<<{ "\u2069" }» في السطر { $line }، العمود { $column } تعيين أو قائمة تعيينات
malformed-alias = يشير الاسم المستعار في السطر { $line }، العمود { $column } إلى قيمة تحتوي عليه
duplicate-repeated = ضُبط أكثر من مرة
invalid_value-tag = يحمل وسم YAML لا ينطبق هنا؛ ضع النص الذي يبدأ بـ «!» بين علامتي اقتباس
duplicate-file = لا يمكن ضبطه مع { $variable } في آن واحد
invalid_value-unreadable-file = يشير إلى ملف تتعذر قراءته ({ $cause })
unknown_field-variable = ليس متغيرًا معروفًا
unknown_field-variable-near = ليس متغيرًا معروفًا؛ هل تقصد { $suggestion }؟

## CSV files

malformed-csv-empty = الملف فارغ
malformed-csv-not-text = الملف مصنف جداول بيانات أو نوع آخر من الملفات غير النصية؛ احفظه بتنسيق CSV
malformed-csv-unknown-encoding = تتعذر قراءة الترميز «{ $encoding }»؛ احفظ الملف بتنسيق CSV UTF-8
malformed-csv-unclear-encoding = يتعذر الجزم بترميز الملف، لذا لم تُقرأ بقيته؛ احفظه بتنسيق CSV UTF-8
malformed-csv-wrong-encoding = تبيّن أن ترميز الملف ليس { $encoding }، لذا ربما قُرئت الصفوف السابقة قراءة خاطئة ولم تُقرأ البقية؛ احفظه بتنسيق CSV UTF-8
malformed-csv-delimiter = يتعذر الجزم بالفاصل بين خلايا الملف: قد يكون «{ $one }» أو «{ $another }»
malformed-csv-header = ليس في الملف صف عناوين يذكر أيًا من هذه الأعمدة: { $columns }
malformed-csv-open-quote = تبدأ إحدى الخلايا بعلامة اقتباس غير مغلقة
malformed-csv-open-quotes = علامات الاقتباس غير المغلقة كثيرة جدًا، لذا لم تُقرأ بقية الملف
malformed-csv-after-quote = تستمر إحدى الخلايا بعد علامة الاقتباس الختامية؛ يجب كتابة علامة الاقتباس مرتين داخل الخلية المحاطة بعلامتي اقتباس
malformed-csv-extra-cells = عدد الخلايا في الصف { $count }، لكنه في صف العناوين { $max }؛ يجب وضع الخلية التي تحتوي على «{ $delimiter }» بين علامتي اقتباس
invalid_text-csv = يحتوي على أحرف ليست من ترميز الملف، وهو { $encoding }؛ احفظ الملف بتنسيق CSV UTF-8
limit-csv-row = الصف طويل جدًا: الحد الأقصى { $max } بايت
limit-csv-endless-row = الصف طويل جدًا، لذا لم تُقرأ بقية الملف: الحد الأقصى { $max } بايت
limit-csv-open-quote = تبدأ إحدى الخلايا بعلامة اقتباس لم تُغلق ضمن الحد الأقصى البالغ { $max } بايت
limit-csv-cells = يحتوي الصف على خلايا كثيرة جدًا: الحد الأقصى { $max }
required-csv-column = عمود مطلوب غير موجود في الملف
required-csv-column-near = عمود مطلوب غير موجود في الملف؛ أقرب عنوان إليه هو «{ $suggestion }»
duplicate-csv-column = موجود في عمودين، «{ $one }» و«{ $another }»؛ احذف أحدهما أو غيّر اسمه
duplicate-csv-unclear-column = قد يكون العمود «{ $one }» أو «{ $another }»؛ غيّر اسمه إلى أحدهما
unknown_field-csv-column = ليس عمودًا معروفًا
unknown_field-csv-column-near = ليس عمودًا معروفًا؛ هل تقصد «{ $suggestion }»؟
unknown_field-csv-unnamed = توجد خلية مملوءة في عمود بلا اسم

## Words on a page

not_submitted = لم يُرسل النموذج بعد
page_text-add-row = إضافة
page_text-remove-row = إزالة
page_text-move-row-up = نقل إلى الأعلى
page_text-move-row-down = نقل إلى الأسفل
page_text-summary = يُرجى مراجعة إجاباتك
page_text-yes = نعم
page_text-no = لا
page_text-no-answer = بلا إجابة

## Words that go into other messages

expected-text = نصًا
expected-integer = عددًا صحيحًا
expected-number = عددًا
expected-bool = نعم أو لا
expected-date = تاريخًا
expected-time = وقتًا
expected-datetime = تاريخًا ووقتًا
expected-file = ملفًا
expected-list = قائمة
expected-group = مجموعة من القيم المسماة
list-separator = { "، " }
list-or = { $others } أو { $last }
