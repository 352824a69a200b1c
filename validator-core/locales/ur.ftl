### Urdu. Written by a language model, and not checked by a native speaker.

required = درکار ہے
forbidden = خالی چھوڑنا ضروری ہے
unknown_field = یہ کوئی معلوم فیلڈ نہیں ہے
unknown_field-near = یہ کوئی معلوم فیلڈ نہیں ہے؛ کیا آپ کی مراد ”{ $suggestion }“ ہے؟
duplicate = مختلف قدروں کے ساتھ ایک سے زیادہ بار بھیجا گیا
duplicate-key = یہی کلید پہلے سے موجود ہے
invalid_text = اس میں ایسے حروف ہیں جو پڑھے نہیں جا سکتے؛ اسے UTF-8 متن کے طور پر بھیجیں
invalid_text-invisible = اس میں ایک پوشیدہ حرف ہے؛ پیسٹ کرنے کے بجائے دوبارہ ٹائپ کریں
duplicate-name = ایک سے زیادہ بار بھیجا گیا
invalid_choice = ان میں سے ایک ہونا ضروری ہے: { $choices }
invalid_value = درست نہیں ہے
invalid_value-key = اس کا نام خالی نہیں ہونا چاہیے
invalid_value-variants = ان میں سے کوئی ایک ہونا ضروری ہے: { $expected }
invalid_type = ایک ہی قدر ہونی چاہیے
invalid_type-text = واوین میں لکھا ہوا متن ہونا چاہیے
invalid_type-number = واوین کے بغیر عدد ہونا چاہیے
invalid_type-bool = واوین کے بغیر true یا false ہونا چاہیے
invalid_type-not-number = عدد ہونا چاہیے
invalid_type-not-bool = قدر true یا false ہونی چاہیے
invalid_type-null = قدر null نہیں ہونی چاہیے
invalid_type-unit = خالی چھوڑنا ضروری ہے
invalid_type-list = فہرست ہونی چاہیے
invalid_type-group = نام والی قدروں کا گروپ ہونا چاہیے
malformed = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } دیکھیں
malformed-comma = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } دیکھیں (آخر میں کوما نہیں آ سکتا)
malformed-comment = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } دیکھیں (تبصروں کی اجازت نہیں ہے)
malformed-quotes = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } دیکھیں (نام اور متن سیدھے دہرے واوین میں ہونے چاہئیں)
malformed-escape = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } دیکھیں (متن میں بیک سلیش یا لائن بریک کو ایسکیپ کرنا ضروری ہے)
malformed-value = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } دیکھیں (متن، سادہ عدد، true، false یا null متوقع ہے)
malformed-space = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } دیکھیں (یہاں پوشیدہ حرف کی اجازت نہیں ہے)
malformed-extra = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } دیکھیں (دستاویز ختم ہونے کے بعد بھی مواد موجود ہے)
malformed-end = ان پٹ درست JSON نہیں ہے: یہ سطر { $line }، کالم { $column } پر ادھورا ختم ہو جاتا ہے
malformed-encoding = ان پٹ درست JSON نہیں ہے: سطر { $line }، کالم { $column } پر یونیکوڈ متن نہیں ہے؛ اسے UTF-8 میں محفوظ کریں
limit-bytes = ان پٹ بہت بڑا ہے: حد { $max } بائٹ ہے
limit-values = ان پٹ میں بہت زیادہ قدریں ہیں: حد { $max } ہے
limit-depth = ان پٹ میں بہت زیادہ اندرونی سطحیں ہیں: گہرائی کی حد { $max } ہے
too_many_issues = یہاں دکھائی گئی غلطیوں کے علاوہ اور بھی غلطیاں ہیں
internal = اس وقت جانچ نہیں ہو سکی؛ براہ کرم دوبارہ کوشش کریں

invalid_integer = مکمل عدد ہونا چاہیے
invalid_integer-separator = کوما یا کسی اور علامتِ فاصل کے بغیر، صرف ہندسوں میں مکمل عدد ہونا چاہیے، مثلاً { $example }
invalid_integer-grouping = علامتِ فاصل غلط جگہ پر ہے؛ مکمل عدد لکھیں، مثلاً { $example }
invalid_integer-symbol = علامت کے بغیر یا ان میں سے کسی ایک علامت کے ساتھ مکمل عدد ہونا چاہیے: { $symbols }
invalid_number = عدد ہونا چاہیے، مثلاً { $example }
invalid_number-separator = اعشاری نقطے والا عدد ہونا چاہیے جس میں کوما یا کوئی اور علامتِ فاصل نہ ہو، مثلاً { $example }
invalid_number-grouping = علامتِ فاصل غلط جگہ پر ہے؛ عدد لکھیں، مثلاً { $example }
invalid_number-symbol = علامت کے بغیر یا ان میں سے کسی ایک علامت کے ساتھ عدد ہونا چاہیے: { $symbols }
invalid_number-large = یہ عدد بہت بڑا ہے
invalid_number-precision = اتنے ہندسے ٹھیک ٹھیک محفوظ نہیں کیے جا سکتے؛ ہندسوں کی تعداد زیادہ سے زیادہ { $digits } رکھیں
invalid_value-zero = صفر نہیں ہونا چاہیے
invalid_bool = جواب ”ہاں“ یا ”نہیں“ ہونا چاہیے
invalid_value-character = ایک ہی حرف ہونا چاہیے
invalid_value-ip = درست IP پتہ ہونا چاہیے، مثلاً 192.0.2.1
invalid_value-ipv4 = درست IPv4 پتہ ہونا چاہیے، مثلاً 192.0.2.1
invalid_value-ipv6 = درست IPv6 پتہ ہونا چاہیے، مثلاً { "\u2068" }2001:db8::1{ "\u2069" }
invalid_value-socket = پورٹ کے ساتھ IP پتہ ہونا چاہیے، مثلاً { $example }
invalid_value-uuid = درست UUID ہونا چاہیے، مثلاً { "\u2068" }123e4567-e89b-12d3-a456-426614174000{ "\u2069" }
invalid_value-url = مکمل ویب پتہ ہونا چاہیے، مثلاً https://example.com
invalid_value-duration = دورانیہ ہونا چاہیے، مثلاً { $example }
invalid_value-duration-unit = ہر عدد کے بعد اکائی ہونی چاہیے، مثلاً { $example }
invalid_value-duration-months = مہینوں یا سالوں میں نہیں ہونا چاہیے، کیونکہ ان کی مدت یکساں نہیں ہوتی؛ دنوں میں لکھیں، مثلاً { $example }
invalid_value-duration-range = دورانیہ بہت طویل ہے یا نینو سیکنڈ سے بھی زیادہ باریک ہے
invalid_value-duration-fields = اس میں صرف ”secs“ اور ”nanos“ نامی مکمل اعداد ہونے چاہئیں، اور کچھ نہیں
invalid_date = تاریخ ہونی چاہیے، مثلاً { $example }
invalid_date-order = تاریخ میں پہلے سال، پھر مہینہ اور دن ہونا چاہیے، مثلاً { $example }
invalid_date-year = سال چار ہندسوں کا ہونا چاہیے، مثلاً { $example }
invalid_date-impossible = کیلنڈر میں ایسا کوئی دن نہیں ہے؛ دن اور مہینہ جانچ کر اس طرح لکھیں: { $example }
invalid_date-weekday = ہفتے کا دن اس تاریخ سے نہیں ملتا؛ اسے جانچیں یا صرف تاریخ لکھیں، مثلاً { $example }
invalid_date-time = وقت کے بغیر صرف تاریخ ہونی چاہیے، مثلاً { $example }
invalid_time = وقت ہونا چاہیے، مثلاً { $example }
invalid_time-impossible = گھڑی میں ایسا کوئی وقت نہیں ہوتا؛ گھنٹے اور منٹ جانچ کر اس طرح لکھیں: { $example }
invalid_time-date = تاریخ یا ٹائم زون کے بغیر صرف وقت ہونا چاہیے، مثلاً { $example }
invalid_datetime = تاریخ اور وقت ہونا چاہیے، مثلاً { $example }
invalid_datetime-order = سال، مہینہ، دن کی ترتیب سے تاریخ اور ساتھ وقت ہونا چاہیے، مثلاً { $example }
invalid_datetime-year = سال چار ہندسوں کا ہونا چاہیے، مثلاً { $example }
invalid_datetime-impossible-day = کیلنڈر میں ایسا کوئی دن نہیں ہے؛ دن اور مہینہ جانچ کر اس طرح لکھیں: { $example }
invalid_datetime-impossible-time = گھڑی میں ایسا کوئی وقت نہیں ہوتا؛ گھنٹے اور منٹ جانچ کر اس طرح لکھیں: { $example }
invalid_datetime-weekday = ہفتے کا دن اس تاریخ سے نہیں ملتا؛ اسے جانچیں یا ہٹا دیں، مثلاً { $example }
invalid_datetime-incomplete = تاریخ اور وقت دونوں ہونے چاہئیں، مثلاً { $example }
invalid_datetime-no-offset = ٹائم زون کو UTC سے فرق کی صورت میں بتانا ضروری ہے، مثلاً { $example }
invalid_datetime-offset = ٹائم زون یا UTC سے فرق کے بغیر مقامی تاریخ اور وقت ہونا چاہیے، مثلاً { $example }
invalid_datetime-skipped = اس ٹائم زون میں یہ وقت موجود نہیں ہے: گھڑیاں آگے ہونے سے یہ چھوٹ جاتا ہے؛ کوئی اور وقت منتخب کریں
invalid_datetime-repeated = اس ٹائم زون میں یہ وقت مبہم ہے: گھڑیاں پیچھے ہونے سے یہ دو بار آتا ہے؛ کوئی اور وقت منتخب کریں یا UTC سے فرق شامل کریں
invalid_datetime-zone = ایسا معلوم ٹائم زون بتانا ضروری ہے جو UTC سے اس کے فرق کے مطابق ہو
invalid_datetime-range = ماضی یا مستقبل میں بہت دور ہے

accepted = قبول کرنا ضروری ہے
too_short =
    { $min ->
        [one] کم از کم { $min } حرف ہونا چاہیے
       *[other] کم از کم { $min } حروف ہونے چاہئیں
    }
too_short-bytes = لمبائی کم از کم { $min } بائٹ ہونی چاہیے
too_short-items =
    { $min ->
        [one] کم از کم { $min } آئٹم ہونا چاہیے
       *[other] کم از کم { $min } آئٹم ہونے چاہئیں
    }
too_short-equal =
    { $equal ->
        [one] ٹھیک { $equal } حرف ہونا چاہیے
       *[other] ٹھیک { $equal } حروف ہونے چاہئیں
    }
too_short-equal-bytes = لمبائی ٹھیک { $equal } بائٹ ہونی چاہیے
too_short-equal-items =
    { $equal ->
        [one] ٹھیک { $equal } آئٹم ہونا چاہیے
       *[other] ٹھیک { $equal } آئٹم ہونے چاہئیں
    }
too_long =
    { $max ->
        [one] زیادہ سے زیادہ { $max } حرف ہو سکتا ہے
       *[other] زیادہ سے زیادہ { $max } حروف ہو سکتے ہیں
    }
too_long-bytes = لمبائی زیادہ سے زیادہ { $max } بائٹ ہو سکتی ہے
too_long-items =
    { $max ->
        [one] زیادہ سے زیادہ { $max } آئٹم ہو سکتا ہے
       *[other] زیادہ سے زیادہ { $max } آئٹم ہو سکتے ہیں
    }
too_long-equal =
    { $equal ->
        [one] ٹھیک { $equal } حرف ہونا چاہیے
       *[other] ٹھیک { $equal } حروف ہونے چاہئیں
    }
too_long-equal-bytes = لمبائی ٹھیک { $equal } بائٹ ہونی چاہیے
too_long-equal-items =
    { $equal ->
        [one] ٹھیک { $equal } آئٹم ہونا چاہیے
       *[other] ٹھیک { $equal } آئٹم ہونے چاہئیں
    }
too_small = قدر کم از کم { $min } ہونی چاہیے
too_small-gt = قدر { $gt } سے زیادہ ہونی چاہیے
too_small-time = اسے { $min } سے پہلے نہیں ہونا چاہیے
too_small-gt-time = اسے { $gt } کے بعد ہونا چاہیے
too_small-field = قدر { $other } سے کم نہیں ہونی چاہیے
too_small-gt-field = قدر { $other } سے زیادہ ہونی چاہیے
too_small-time-field = اسے { $other } سے پہلے نہیں ہونا چاہیے
too_small-gt-time-field = اسے { $other } کے بعد ہونا چاہیے
too_small-plain = قدر بہت کم ہے
too_big = قدر زیادہ سے زیادہ { $max } ہو سکتی ہے
too_big-lt = قدر { $lt } سے کم ہونی چاہیے
too_big-time = اسے { $max } کے بعد نہیں ہونا چاہیے
too_big-lt-time = اسے { $lt } سے پہلے ہونا چاہیے
too_big-field = قدر { $other } سے زیادہ نہیں ہونی چاہیے
too_big-lt-field = قدر { $other } سے کم ہونی چاہیے
too_big-time-field = اسے { $other } کے بعد نہیں ہونا چاہیے
too_big-lt-time-field = اسے { $other } سے پہلے ہونا چاہیے
too_big-plain = قدر بہت زیادہ ہے
not_multiple = قدر { $multiple_of } پر پوری تقسیم ہونی چاہیے
mismatch = فیلڈ { $other } سے مطابقت ضروری ہے
not_unique = فہرست میں پہلے سے موجود ہے
one_of = ان میں سے ایک ہونا ضروری ہے: { $choices }
one_of-plain = اجازت یافتہ قدروں میں سے ایک ہونا ضروری ہے
none_of = اس کی اجازت نہیں ہے؛ کوئی اور قدر منتخب کریں
pattern = متوقع فارمیٹ میں نہیں ہے
contains = اس میں ”{ $text }“ شامل ہونا چاہیے
starts_with = شروع میں ”{ $text }“ ہونا چاہیے
ends_with = آخر میں ”{ $text }“ ہونا چاہیے
ascii = اس میں صرف انگریزی حروف، ہندسے اور عام رموزِ اوقاف ہونے چاہئیں
alphanumeric = اس میں صرف حروف اور ہندسے ہونے چاہئیں
email = ای میل پتہ ہونا چاہیے، مثلاً name@example.com
url = مکمل ویب پتہ ہونا چاہیے، مثلاً https://example.com
url-scheme = ایسا پتہ ہونا چاہیے جو ان میں سے کسی ایک سے شروع ہو: { $schemes }
uuid = درست UUID ہونا چاہیے، مثلاً { "\u2068" }123e4567-e89b-12d3-a456-426614174000{ "\u2069" }
ip = درست IP پتہ ہونا چاہیے، مثلاً 192.0.2.1
ipv4 = درست IPv4 پتہ ہونا چاہیے، مثلاً 192.0.2.1
ipv6 = درست IPv6 پتہ ہونا چاہیے، مثلاً { "\u2068" }2001:db8::1{ "\u2069" }
hostname = ہوسٹ کا نام ہونا چاہیے، مثلاً www.example.com
credit_card = درست کارڈ نمبر ہونا چاہیے
phone = درست فون نمبر ہونا چاہیے
phone-international = درست فون نمبر ہونا چاہیے جو + اور ملک کے کوڈ سے شروع ہو
media_type-content = فائل خراب ہے یا اس قسم کی نہیں ہے جو اس کے نام سے ظاہر ہوتی ہے
refine = درست نہیں ہے
at_least_one = ان میں سے کم از کم ایک پُر کریں: { $fields }
at_most_one = ان میں سے زیادہ سے زیادہ ایک پُر کریں: { $fields }
exactly_one = ان میں سے صرف ایک پُر کریں: { $fields }
not_all = ان میں سے کم از کم ایک خالی چھوڑیں: { $fields }

invalid_type-file = اپ لوڈ کی گئی فائل ہونی چاہیے
invalid_type-not-file = اسے فائل کے طور پر بھیجنے کے بجائے ٹائپ کریں
too_small-file = سائز کم از کم { $amount } { $unit } ہونا چاہیے
too_big-file = سائز زیادہ سے زیادہ { $amount } { $unit } ہو سکتا ہے
media_type = ان میں سے کسی ایک قسم کی فائل ہونی چاہیے: { $types }
malformed-body = درخواست نامکمل یا خراب حالت میں موصول ہوئی؛ براہ کرم دوبارہ بھیجیں
malformed-no-boundary = درخواست کے مواد کی قسم میں اس کے حصوں کے درمیان کی حدِ فاصل بتانا ضروری ہے
malformed-boundary = درخواست میں وہ حدِ فاصل موجود نہیں ہے جو اس کے مواد کی قسم میں بتائی گئی ہے
malformed-part-name = درخواست کے ہر حصے کا نام ہونا چاہیے
limit-body = درخواست سرور کی مقررہ حد سے بڑی ہے
limit-file-bytes = ایک فائل بہت بڑی ہے: حد { $amount } { $unit } ہے
limit-total-bytes = فائلوں کا مجموعی سائز بہت زیادہ ہے: حد { $amount } { $unit } ہے
limit-files = فائلیں بہت زیادہ ہیں: حد { $max } ہے
unsupported_media_type = درخواست کے مواد کی قسم ان میں سے ایک ہونی چاہیے: { $types }
unsupported_media_type-here = سرور یہاں مواد کی یہ قسم قبول نہیں کرتا
unsupported_media_type-charset = درخواست کا کریکٹر سیٹ پڑھا نہیں جا سکتا؛ اسے UTF-8 میں بھیجیں
unsupported_media_type-coding = درخواست کمپریشن یا ٹرانسفر انکوڈنگ کے بغیر بھیجی جانی چاہیے

malformed-reason = ان پٹ پڑھا نہیں جا سکتا: { $cause }

malformed-settings = ان پٹ درست { $format } نہیں ہے: سطر { $line }، کالم { $column } دیکھیں ({ $cause })
malformed-settings-encoding = ان پٹ درست { $format } نہیں ہے: سطر { $line }، کالم { $column } پر یونیکوڈ متن نہیں ہے؛ اسے UTF-8 میں محفوظ کریں
malformed-documents = ان پٹ میں ایک ہی YAML دستاویز ہونی چاہیے، لیکن سطر { $line } پر دوسری شروع ہو رہی ہے
malformed-key = سطر { $line }، کالم { $column } پر موجود کلید ایک ہی قدر ہونی چاہیے
malformed-merge = سطر { $line }، کالم { $column } پر ”{ "\u2068" }<<{ "\u2069" }“ کے بعد میپنگ یا میپنگز کی فہرست ہونی چاہیے
malformed-alias = سطر { $line }، کالم { $column } پر موجود عرف اسی قدر کا حوالہ دیتا ہے جس میں وہ خود شامل ہے
duplicate-repeated = ایک سے زیادہ بار سیٹ کیا گیا ہے
invalid_value-tag = اس میں ایسا YAML ٹیگ ہے جو یہاں لاگو نہیں ہوتا؛ ”!“ سے شروع ہونے والے متن کو واوین میں لکھیں
duplicate-file = اسے { $variable } کے ساتھ بیک وقت سیٹ نہیں کیا جا سکتا
invalid_value-unreadable-file = بتائی گئی فائل پڑھی نہیں جا سکتی ({ $cause })
unknown_field-variable = یہ کوئی معلوم متغیر نہیں ہے
unknown_field-variable-near = یہ کوئی معلوم متغیر نہیں ہے؛ کیا آپ کی مراد { $suggestion } ہے؟

malformed-csv-empty = فائل خالی ہے
malformed-csv-not-text = یہ فائل ورک بک یا کوئی اور غیر متنی فائل ہے؛ اسے CSV کے طور پر محفوظ کریں
malformed-csv-unknown-encoding = انکوڈنگ ”{ $encoding }“ پڑھی نہیں جا سکتی؛ فائل کو CSV UTF-8 کے طور پر محفوظ کریں
malformed-csv-unclear-encoding = فائل کی انکوڈنگ یقین سے معلوم نہیں ہو سکی، اس لیے باقی حصہ نہیں پڑھا گیا؛ اسے CSV UTF-8 کے طور پر محفوظ کریں
malformed-csv-wrong-encoding = معلوم ہوا کہ فائل کی انکوڈنگ { $encoding } نہیں ہے، اس لیے ممکن ہے پچھلی قطاریں غلط پڑھی گئی ہوں، اور باقی حصہ نہیں پڑھا گیا؛ اسے CSV UTF-8 کے طور پر محفوظ کریں
malformed-csv-delimiter = فائل کے خانوں کے درمیان علامتِ فاصل یقین سے معلوم نہیں ہو سکی: یہ ”{ $one }“ یا ”{ $another }“ ہو سکتی ہے
malformed-csv-header = فائل میں سرخیوں کی ایسی کوئی قطار نہیں ہے جس میں ان میں سے کسی کالم کا نام ہو: { $columns }
malformed-csv-open-quote = ایک خانے کے شروع میں لگے واوین بند نہیں کیے گئے
malformed-csv-open-quotes = بہت زیادہ واوین بند نہیں کیے گئے، اس لیے فائل کا باقی حصہ نہیں پڑھا گیا
malformed-csv-after-quote = ایک خانے میں واوین بند ہونے کے بعد بھی متن ہے؛ واوین والے خانے کے اندر واوین کی علامت دو بار لکھنا ضروری ہے
malformed-csv-extra-cells = قطار میں خانوں کی تعداد { $count } ہے، لیکن سرخیوں کی قطار میں { $max }؛ جس خانے میں ”{ $delimiter }“ ہو وہ واوین میں ہونا چاہیے
invalid_text-csv = اس میں ایسے حروف ہیں جو فائل کی انکوڈنگ { $encoding } میں نہیں ہیں؛ فائل کو CSV UTF-8 کے طور پر محفوظ کریں
limit-csv-row = قطار بہت لمبی ہے: حد { $max } بائٹ ہے
limit-csv-endless-row = قطار بہت لمبی ہے، اس لیے فائل کا باقی حصہ نہیں پڑھا گیا: حد { $max } بائٹ ہے
limit-csv-open-quote = ایک خانے کے شروع میں لگے واوین { $max } بائٹ کی حد کے اندر بند نہیں کیے گئے
limit-csv-cells = قطار میں بہت زیادہ خانے ہیں: حد { $max } ہے
required-csv-column = یہ کالم لازمی ہے، لیکن فائل میں موجود نہیں
required-csv-column-near = یہ کالم لازمی ہے، لیکن فائل میں موجود نہیں؛ سب سے ملتی جلتی سرخی ”{ $suggestion }“ ہے
duplicate-csv-column = دو کالموں، ”{ $one }“ اور ”{ $another }“ میں موجود ہے؛ ان میں سے ایک کو ہٹائیں یا اس کا نام بدلیں
duplicate-csv-unclear-column = یہ کالم ”{ $one }“ یا ”{ $another }“ ہو سکتا ہے؛ اسے ان میں سے ایک نام دیں
unknown_field-csv-column = یہ کوئی معلوم کالم نہیں ہے
unknown_field-csv-column-near = یہ کوئی معلوم کالم نہیں ہے؛ کیا آپ کی مراد ”{ $suggestion }“ ہے؟
unknown_field-csv-unnamed = بے نام کالم کا ایک خانہ بھرا ہوا ہے

not_submitted = فارم ابھی جمع نہیں کرایا گیا
page_text-add-row = شامل کریں
page_text-remove-row = ہٹائیں
page_text-move-row-up = اوپر لے جائیں
page_text-move-row-down = نیچے لے جائیں
page_text-summary = براہ کرم اپنے جوابات جانچ لیں
page_text-yes = ہاں
page_text-no = نہیں
page_text-no-answer = کوئی جواب نہیں

expected-text = متن
expected-integer = مکمل عدد
expected-number = عدد
expected-bool = ہاں یا نہیں
expected-date = تاریخ
expected-time = وقت
expected-datetime = تاریخ اور وقت
expected-file = فائل
expected-list = فہرست
expected-group = نام والی قدروں کا گروپ
list-separator = { "، " }
list-or = { $others } یا { $last }
