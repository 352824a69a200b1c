### Hebrew. Written by a language model, and not checked by a native speaker.

required = שדה חובה
forbidden = יש להשאיר ריק
unknown_field = שדה לא מוכר
unknown_field-near = שדה לא מוכר; האם הכוונה לשדה "{ $suggestion }"?
duplicate = השדה נשלח יותר מפעם אחת, עם ערכים שונים
duplicate-key = המפתח זהה למפתח אחר
invalid_text = יש תווים שלא ניתן לקרוא; יש לשלוח את הטקסט בקידוד UTF-8
invalid_text-invisible = הערך מכיל תו בלתי נראה; יש להקליד אותו מחדש במקום להדביק
duplicate-name = השדה נשלח יותר מפעם אחת
invalid_choice = יש לבחור אחד מהערכים האלה: { $choices }
invalid_value = ערך לא תקין
invalid_value-key = יש לתת שם שאינו ריק
invalid_value-variants = יש להזין { $expected }
invalid_type = יש להזין ערך יחיד
invalid_type-text = יש להזין טקסט בתוך מירכאות
invalid_type-number = יש להזין מספר, ללא מירכאות
invalid_type-bool = יש להזין true או false, ללא מירכאות
invalid_type-not-number = יש להזין מספר
invalid_type-not-bool = יש להזין true או false
invalid_type-null = הערך לא יכול להיות null
invalid_type-unit = יש להשאיר ריק
invalid_type-list = יש להזין רשימה
invalid_type-group = יש להזין קבוצת ערכים בעלי שם
malformed = הקלט אינו JSON תקין: יש לבדוק את שורה { $line }, עמודה { $column }
malformed-comma = הקלט אינו JSON תקין: יש לבדוק את שורה { $line }, עמודה { $column } (פסיק לא יכול לבוא בסוף)
malformed-comment = הקלט אינו JSON תקין: יש לבדוק את שורה { $line }, עמודה { $column } (אין לכלול הערות)
malformed-quotes = הקלט אינו JSON תקין: יש לבדוק את שורה { $line }, עמודה { $column } (שמות וטקסט דורשים מירכאות כפולות ישרות)
malformed-escape = הקלט אינו JSON תקין: יש לבדוק את שורה { $line }, עמודה { $column } (לוכסן הפוך או מעבר שורה בטקסט דורשים תו מילוט)
malformed-value = הקלט אינו JSON תקין: יש לבדוק את שורה { $line }, עמודה { $column } (נדרש טקסט, מספר פשוט, true, false או null)
malformed-space = הקלט אינו JSON תקין: יש לבדוק את שורה { $line }, עמודה { $column } (אין לכלול כאן תו בלתי נראה)
malformed-extra = הקלט אינו JSON תקין: יש לבדוק את שורה { $line }, עמודה { $column } (יש תוכן נוסף אחרי סוף המסמך)
malformed-end = הקלט אינו JSON תקין: הוא נקטע בשורה { $line }, עמודה { $column }
malformed-encoding = הקלט אינו JSON תקין: התוכן בשורה { $line }, עמודה { $column } אינו טקסט יוניקוד; יש לשמור בקידוד UTF-8
limit-bytes =
    { $max ->
        [one] הקלט גדול מדי: המגבלה היא בית אחד
        [two] הקלט גדול מדי: המגבלה היא שני בתים
       *[other] הקלט גדול מדי: המגבלה היא { $max } בתים
    }
limit-values = יש בקלט יותר מדי ערכים: המגבלה היא { $max }
limit-depth = הקינון בקלט עמוק מדי: העומק המרבי הוא { $max }
too_many_issues = יש שגיאות נוספות שאינן מוצגות כאן
internal = לא ניתן לבדוק את הערך כרגע; נא לנסות שוב

invalid_integer = יש להזין מספר שלם
invalid_integer-separator = יש להזין מספר שלם בספרות בלבד, ללא פסיקים או מפרידים אחרים, למשל { $example }
invalid_integer-grouping = יש מפריד במקום שגוי; יש להזין מספר שלם, למשל { $example }
invalid_integer-symbol = יש להזין מספר שלם ללא סמל, או עם אחד מהסמלים האלה: { $symbols }
invalid_number = יש להזין מספר, למשל { $example }
invalid_number-separator = יש להזין מספר עם נקודה עשרונית, ללא פסיקים או מפרידים אחרים, למשל { $example }
invalid_number-grouping = יש מפריד במקום שגוי; יש להזין מספר, למשל { $example }
invalid_number-symbol = יש להזין מספר ללא סמל, או עם אחד מהסמלים האלה: { $symbols }
invalid_number-large = המספר גדול מדי
invalid_number-precision = יש יותר ספרות מכפי שניתן לשמור במדויק; מספר הספרות המרבי הוא { $digits }
invalid_value-zero = הערך לא יכול להיות אפס
invalid_bool = יש להזין "כן" או "לא"
invalid_value-character = יש להזין תו אחד בלבד
invalid_value-ip = יש להזין כתובת IP, למשל 192.0.2.1
invalid_value-ipv4 = יש להזין כתובת IPv4, למשל 192.0.2.1
invalid_value-ipv6 = יש להזין כתובת IPv6, למשל { "\u2068" }2001:db8::1{ "\u2069" }
invalid_value-socket = יש להזין כתובת IP ויציאה, למשל { $example }
invalid_value-uuid = יש להזין מזהה UUID, למשל { "\u2068" }123e4567-e89b-12d3-a456-426614174000{ "\u2069" }
invalid_value-url = יש להזין כתובת אינטרנט מלאה, למשל https://example.com
invalid_value-duration = יש להזין משך זמן, למשל { $example }
invalid_value-duration-unit = יש לציין יחידה אחרי כל מספר, למשל { $example }
invalid_value-duration-months = אין לציין חודשים או שנים, כי אורכם משתנה; יש לציין ימים, למשל { $example }
invalid_value-duration-range = משך הזמן ארוך מדי, או כולל חלקי ננו־שנייה
invalid_value-duration-fields = יש לכלול רק את המספרים השלמים "secs" ו־"nanos"
invalid_date = יש להזין תאריך, למשל { $example }
invalid_date-order = יש להזין תאריך לפי הסדר שנה, חודש ויום, למשל { $example }
invalid_date-year = יש להזין שנה בארבע ספרות, למשל { $example }
invalid_date-impossible = אין יום כזה בלוח השנה; יש לבדוק את היום ואת החודש ולכתוב כמו בדוגמה: { $example }
invalid_date-weekday = היום בשבוע אינו תואם לתאריך; יש לבדוק אותו או להזין תאריך בלבד, למשל { $example }
invalid_date-time = יש להזין תאריך בלבד, ללא שעה, למשל { $example }
invalid_time = יש להזין שעה, למשל { $example }
invalid_time-impossible = אין שעה כזאת; יש לבדוק את השעות ואת הדקות ולכתוב כמו בדוגמה: { $example }
invalid_time-date = יש להזין שעה בלבד, ללא תאריך או אזור זמן, למשל { $example }
invalid_datetime = יש להזין תאריך ושעה, למשל { $example }
invalid_datetime-order = יש להזין תאריך ושעה לפי הסדר שנה, חודש ויום, למשל { $example }
invalid_datetime-year = יש להזין שנה בארבע ספרות, למשל { $example }
invalid_datetime-impossible-day = אין יום כזה בלוח השנה; יש לבדוק את היום ואת החודש ולכתוב כמו בדוגמה: { $example }
invalid_datetime-impossible-time = אין שעה כזאת; יש לבדוק את השעות ואת הדקות ולכתוב כמו בדוגמה: { $example }
invalid_datetime-weekday = היום בשבוע אינו תואם לתאריך; יש לבדוק אותו או להשמיט אותו, למשל { $example }
invalid_datetime-incomplete = יש להזין גם תאריך וגם שעה, למשל { $example }
invalid_datetime-no-offset = יש לציין את אזור הזמן כהפרש משעון UTC, למשל { $example }
invalid_datetime-offset = יש להזין תאריך ושעה מקומיים, ללא אזור זמן או הפרש שעות, למשל { $example }
invalid_datetime-skipped = השעה אינה קיימת באזור הזמן הזה: השעון מוזז קדימה ומדלג עליה; יש לבחור שעה אחרת
invalid_datetime-repeated = השעה אינה חד־משמעית באזור הזמן הזה: השעון מוזז אחורה והיא חוזרת; יש לבחור שעה אחרת או להוסיף את ההפרש משעון UTC
invalid_datetime-zone = יש לציין אזור זמן מוכר שתואם להפרש משעון UTC
invalid_datetime-range = המועד רחוק מדי בעבר או בעתיד

accepted = יש לאשר
too_short =
    { $min ->
        [one] יש להזין לפחות תו אחד
        [two] יש להזין לפחות שני תווים
       *[other] יש להזין לפחות { $min } תווים
    }
too_short-bytes =
    { $min ->
        [one] האורך חייב להיות לפחות בית אחד
        [two] האורך חייב להיות לפחות שני בתים
       *[other] האורך חייב להיות לפחות { $min } בתים
    }
too_short-items =
    { $min ->
        [one] יש לכלול לפחות פריט אחד
        [two] יש לכלול לפחות שני פריטים
       *[other] יש לכלול לפחות { $min } פריטים
    }
too_short-equal =
    { $equal ->
        [one] יש להזין בדיוק תו אחד
        [two] יש להזין בדיוק שני תווים
       *[other] יש להזין בדיוק { $equal } תווים
    }
too_short-equal-bytes =
    { $equal ->
        [one] האורך חייב להיות בדיוק בית אחד
        [two] האורך חייב להיות בדיוק שני בתים
       *[other] האורך חייב להיות בדיוק { $equal } בתים
    }
too_short-equal-items =
    { $equal ->
        [one] יש לכלול בדיוק פריט אחד
        [two] יש לכלול בדיוק שני פריטים
       *[other] יש לכלול בדיוק { $equal } פריטים
    }
too_long =
    { $max ->
        [one] אפשר להזין תו אחד לכל היותר
        [two] אפשר להזין שני תווים לכל היותר
       *[other] אפשר להזין { $max } תווים לכל היותר
    }
too_long-bytes =
    { $max ->
        [one] האורך המרבי הוא בית אחד
        [two] האורך המרבי הוא שני בתים
       *[other] האורך המרבי הוא { $max } בתים
    }
too_long-items =
    { $max ->
        [one] אפשר לכלול פריט אחד לכל היותר
        [two] אפשר לכלול שני פריטים לכל היותר
       *[other] אפשר לכלול { $max } פריטים לכל היותר
    }
too_long-equal =
    { $equal ->
        [one] יש להזין בדיוק תו אחד
        [two] יש להזין בדיוק שני תווים
       *[other] יש להזין בדיוק { $equal } תווים
    }
too_long-equal-bytes =
    { $equal ->
        [one] האורך חייב להיות בדיוק בית אחד
        [two] האורך חייב להיות בדיוק שני בתים
       *[other] האורך חייב להיות בדיוק { $equal } בתים
    }
too_long-equal-items =
    { $equal ->
        [one] יש לכלול בדיוק פריט אחד
        [two] יש לכלול בדיוק שני פריטים
       *[other] יש לכלול בדיוק { $equal } פריטים
    }
too_small = הערך חייב להיות לפחות { $min }
too_small-gt = הערך חייב להיות גדול מ־{ $gt }
too_small-time = המועד לא יכול להיות לפני { $min }
too_small-gt-time = המועד חייב להיות אחרי { $gt }
too_small-field = הערך לא יכול להיות קטן מהערך בשדה "{ $other }"
too_small-gt-field = הערך חייב להיות גדול מהערך בשדה "{ $other }"
too_small-time-field = המועד לא יכול להיות לפני המועד בשדה "{ $other }"
too_small-gt-time-field = המועד חייב להיות אחרי המועד בשדה "{ $other }"
too_small-plain = הערך קטן מדי
too_big = הערך חייב להיות לכל היותר { $max }
too_big-lt = הערך חייב להיות קטן מ־{ $lt }
too_big-time = המועד לא יכול להיות אחרי { $max }
too_big-lt-time = המועד חייב להיות לפני { $lt }
too_big-field = הערך לא יכול להיות גדול מהערך בשדה "{ $other }"
too_big-lt-field = הערך חייב להיות קטן מהערך בשדה "{ $other }"
too_big-time-field = המועד לא יכול להיות אחרי המועד בשדה "{ $other }"
too_big-lt-time-field = המועד חייב להיות לפני המועד בשדה "{ $other }"
too_big-plain = הערך גדול מדי
not_multiple = יש להזין כפולה של { $multiple_of }
mismatch = הערך חייב להיות זהה לערך בשדה "{ $other }"
not_unique = הערך כבר מופיע ברשימה
one_of = יש לבחור אחד מהערכים האלה: { $choices }
one_of-plain = יש לבחור אחד מהערכים המותרים
none_of = הערך אינו מותר; יש לבחור ערך אחר
pattern = הערך אינו בתבנית הנדרשת
contains = הערך חייב להכיל את הטקסט "{ $text }"
starts_with = הערך חייב להתחיל בטקסט "{ $text }"
ends_with = הערך חייב להסתיים בטקסט "{ $text }"
ascii = יש להזין רק אותיות באנגלית, ספרות וסימני פיסוק נפוצים
alphanumeric = יש להזין רק אותיות וספרות
email = יש להזין כתובת דוא״ל, למשל name@example.com
url = יש להזין כתובת אינטרנט מלאה, למשל https://example.com
url-scheme = יש להזין כתובת שמתחילה באחד מאלה: { $schemes }
uuid = יש להזין מזהה UUID, למשל { "\u2068" }123e4567-e89b-12d3-a456-426614174000{ "\u2069" }
ip = יש להזין כתובת IP, למשל 192.0.2.1
ipv4 = יש להזין כתובת IPv4, למשל 192.0.2.1
ipv6 = יש להזין כתובת IPv6, למשל { "\u2068" }2001:db8::1{ "\u2069" }
hostname = יש להזין שם מארח, למשל www.example.com
credit_card = יש להזין מספר כרטיס תקין
phone = יש להזין מספר טלפון תקין
phone-international = יש להזין מספר טלפון תקין שמתחיל בסימן + ובקידומת המדינה
media_type-content = הקובץ פגום, או שסוגו אינו תואם לשמו
refine = ערך לא תקין
at_least_one = יש למלא לפחות אחד מהשדות האלה: { $fields }
at_most_one = אפשר למלא לכל היותר אחד מהשדות האלה: { $fields }
exactly_one = יש למלא בדיוק אחד מהשדות האלה: { $fields }
not_all = יש להשאיר ריק לפחות אחד מהשדות האלה: { $fields }

invalid_type-file = יש להעלות קובץ
invalid_type-not-file = יש להקליד את הערך ולא לשלוח אותו כקובץ
too_small-file = גודל הקובץ חייב להיות לפחות { $amount } { $unit }
too_big-file = גודל הקובץ חייב להיות לכל היותר { $amount } { $unit }
media_type = יש להעלות קובץ מאחד הסוגים האלה: { $types }
malformed-body = הבקשה הגיעה חלקית או פגומה; נא לשלוח אותה שוב
malformed-no-boundary = סוג התוכן של הבקשה חייב לציין את הגבול שבין חלקיה
malformed-boundary = הבקשה אינה מכילה את הגבול שצוין בסוג התוכן שלה
malformed-part-name = לכל חלק בבקשה חייב להיות שם
limit-body = הבקשה חורגת מהגודל המרבי שהשרת מקבל
limit-file-bytes = אחד הקבצים גדול מדי: המגבלה היא { $amount } { $unit }
limit-total-bytes = הקבצים יחד גדולים מדי: המגבלה היא { $amount } { $unit }
limit-files = יש יותר מדי קבצים: המגבלה היא { $max }
unsupported_media_type = סוג התוכן של הבקשה חייב להיות אחד מאלה: { $types }
unsupported_media_type-here = השרת אינו מקבל כאן את סוג התוכן הזה
unsupported_media_type-charset = לא ניתן לקרוא את ערכת התווים של הבקשה; יש לשלוח אותה בקידוד UTF-8
unsupported_media_type-coding = יש לשלוח את הבקשה ללא דחיסה או קידוד העברה

malformed-reason = לא ניתן לקרוא את הקלט: { $cause }

malformed-settings = הקלט אינו { $format } תקין: יש לבדוק את שורה { $line }, עמודה { $column } ({ $cause })
malformed-settings-encoding = הקלט אינו { $format } תקין: התוכן בשורה { $line }, עמודה { $column } אינו טקסט יוניקוד; יש לשמור בקידוד UTF-8
malformed-documents = הקלט חייב להיות מסמך YAML אחד, אך מסמך נוסף מתחיל בשורה { $line }
malformed-key = המפתח בשורה { $line }, עמודה { $column } חייב להיות ערך יחיד
malformed-merge = אחרי "{ "\u2068" }<<{ "\u2069" }" בשורה { $line }, עמודה { $column } חייב לבוא מיפוי או רשימת מיפויים
malformed-alias = הכינוי בשורה { $line }, עמודה { $column } מפנה לערך שמכיל אותו
duplicate-repeated = הערך הוגדר יותר מפעם אחת
invalid_value-tag = לערך יש תג YAML שאינו מתאים כאן; טקסט שמתחיל בסימן "!" יש לכתוב בתוך מירכאות
duplicate-file = לא ניתן להגדיר יחד עם { $variable }
invalid_value-unreadable-file = לא ניתן לקרוא את הקובץ שצוין ({ $cause })
unknown_field-variable = משתנה לא מוכר
unknown_field-variable-near = משתנה לא מוכר; האם הכוונה למשתנה { $suggestion }?

malformed-csv-empty = הקובץ ריק
malformed-csv-not-text = הקובץ הוא חוברת עבודה או קובץ אחר שאינו טקסט; יש לשמור אותו בתבנית CSV
malformed-csv-unknown-encoding = לא ניתן לקרוא את הקידוד "{ $encoding }"; יש לשמור את הקובץ בתבנית CSV UTF-8
malformed-csv-unclear-encoding = לא ניתן לזהות בוודאות את קידוד הקובץ, ולכן המשכו לא נקרא; יש לשמור אותו בתבנית CSV UTF-8
malformed-csv-wrong-encoding = התברר שקידוד הקובץ אינו { $encoding }, ולכן ייתכן ששורות קודמות נקראו באופן שגוי, וההמשך לא נקרא; יש לשמור אותו בתבנית CSV UTF-8
malformed-csv-delimiter = לא ניתן לזהות בוודאות את המפריד בין התאים בקובץ: ייתכן שהוא "{ $one }" או "{ $another }"
malformed-csv-header = אין בקובץ שורת כותרת שמופיעה בה אחת מהעמודות האלה: { $columns }
malformed-csv-open-quote = אחד התאים מתחיל במירכאות שלא נסגרו
malformed-csv-open-quotes = יותר מדי מירכאות לא נסגרו, ולכן המשך הקובץ לא נקרא
malformed-csv-after-quote = אחד התאים נמשך אחרי המירכאות הסוגרות; יש להכפיל מירכאות שבתוך תא המוקף במירכאות
malformed-csv-extra-cells = מספר התאים בשורה הוא { $count }, אך בכותרת הוא { $max }; תא שמכיל "{ $delimiter }" חייב להיות בתוך מירכאות
invalid_text-csv = יש תווים שאינם קיימים בקידוד הקובץ, { $encoding }; יש לשמור את הקובץ בתבנית CSV UTF-8
limit-csv-row =
    { $max ->
        [one] השורה ארוכה מדי: המגבלה היא בית אחד
        [two] השורה ארוכה מדי: המגבלה היא שני בתים
       *[other] השורה ארוכה מדי: המגבלה היא { $max } בתים
    }
limit-csv-endless-row =
    { $max ->
        [one] השורה ארוכה מדי, ולכן המשך הקובץ לא נקרא: המגבלה היא בית אחד
        [two] השורה ארוכה מדי, ולכן המשך הקובץ לא נקרא: המגבלה היא שני בתים
       *[other] השורה ארוכה מדי, ולכן המשך הקובץ לא נקרא: המגבלה היא { $max } בתים
    }
limit-csv-open-quote =
    { $max ->
        [one] אחד התאים מתחיל במירכאות שלא נסגרו בתוך המגבלה של בית אחד
        [two] אחד התאים מתחיל במירכאות שלא נסגרו בתוך המגבלה של שני בתים
       *[other] אחד התאים מתחיל במירכאות שלא נסגרו בתוך המגבלה של { $max } בתים
    }
limit-csv-cells = יש בשורה יותר מדי תאים: המגבלה היא { $max }
required-csv-column = עמודת חובה שחסרה בקובץ
required-csv-column-near = עמודת חובה שחסרה בקובץ; הכותרת הדומה ביותר היא "{ $suggestion }"
duplicate-csv-column = השדה מופיע בשתי עמודות, "{ $one }" ו־"{ $another }"; יש להסיר אחת מהן או לשנות את שמה
duplicate-csv-unclear-column = ייתכן שזו העמודה "{ $one }" או "{ $another }"; יש לשנות את שמה לאחד מהשמות האלה
unknown_field-csv-column = עמודה לא מוכרת
unknown_field-csv-column-near = עמודה לא מוכרת; האם הכוונה לעמודה "{ $suggestion }"?
unknown_field-csv-unnamed = יש תא עם ערך בעמודה שאין לה שם

not_submitted = הטופס עדיין לא נשלח
page_text-add-row = הוספה
page_text-remove-row = הסרה
page_text-move-row-up = העברה למעלה
page_text-move-row-down = העברה למטה
page_text-summary = נא לבדוק את התשובות
page_text-yes = כן
page_text-no = לא
page_text-no-answer = ללא תשובה

expected-text = טקסט
expected-integer = מספר שלם
expected-number = מספר
expected-bool = "כן" או "לא"
expected-date = תאריך
expected-time = שעה
expected-datetime = תאריך ושעה
expected-file = קובץ
expected-list = רשימה
expected-group = קבוצת ערכים בעלי שם
list-separator = { ", " }
list-or = { $others } או { $last }
