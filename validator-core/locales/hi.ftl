### Hindi. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = आवश्यक है
forbidden = खाली छोड़ना होगा
unknown_field = कोई ज्ञात फ़ील्ड नहीं है
unknown_field-near = कोई ज्ञात फ़ील्ड नहीं है; क्या आपका मतलब “{ $suggestion }” था?
duplicate = अलग-अलग मानों के साथ एक से अधिक बार भेजा गया
duplicate-key = किसी दूसरी कुंजी के समान है
invalid_text = इसमें ऐसे वर्ण हैं जो पढ़े नहीं जा सकते; इसे UTF-8 टेक्स्ट के रूप में भेजें
invalid_text-invisible = इसमें एक अदृश्य वर्ण है; पेस्ट करने के बजाय इसे फिर से टाइप करें
duplicate-name = एक से अधिक बार भेजा गया
invalid_choice = इनमें से एक होना चाहिए: { $choices }
invalid_value = मान्य नहीं है
invalid_value-key = इसका नाम खाली नहीं होना चाहिए
invalid_value-variants = इनमें से होना चाहिए: { $expected }
invalid_type = एक ही मान होना चाहिए
invalid_type-text = उद्धरण चिह्नों में टेक्स्ट होना चाहिए
invalid_type-number = बिना उद्धरण चिह्नों के संख्या होनी चाहिए
invalid_type-bool = बिना उद्धरण चिह्नों के true या false होना चाहिए
invalid_type-not-number = संख्या होनी चाहिए
invalid_type-not-bool = true या false होना चाहिए
invalid_type-null = null नहीं होना चाहिए
invalid_type-unit = खाली छोड़ना होगा
invalid_type-list = सूची होनी चाहिए
invalid_type-group = नाम वाले मानों का समूह होना चाहिए
malformed = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } देखें
malformed-comma = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } देखें (अंत में कॉमा नहीं आ सकता)
malformed-comment = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } देखें (टिप्पणियों की अनुमति नहीं है)
malformed-quotes = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } देखें (नाम और टेक्स्ट सीधे दोहरे उद्धरण चिह्नों में होने चाहिए)
malformed-escape = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } देखें (टेक्स्ट में बैकस्लैश और लाइन ब्रेक को एस्केप करना होगा)
malformed-value = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } देखें (टेक्स्ट, साधारण संख्या, true, false या null अपेक्षित है)
malformed-space = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } देखें (यहाँ अदृश्य वर्ण की अनुमति नहीं है)
malformed-extra = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } देखें (दस्तावेज़ के अंत के बाद और सामग्री है)
malformed-end = मान्य JSON नहीं है: यह पंक्ति { $line }, कॉलम { $column } पर अधूरा खत्म हो जाता है
malformed-encoding = मान्य JSON नहीं है: पंक्ति { $line }, कॉलम { $column } पर यूनिकोड टेक्स्ट नहीं है; इसे UTF-8 में सहेजें
limit-bytes = इनपुट बहुत बड़ा है: सीमा { $max } बाइट है
limit-values = इनपुट में बहुत अधिक मान हैं: सीमा { $max } है
limit-depth = इनपुट में बहुत अधिक स्तर हैं: गहराई की सीमा { $max } है
too_many_issues = यहाँ दिखाई गई त्रुटियों के अलावा और भी त्रुटियाँ हैं
internal = अभी जाँच नहीं हो सकी; कृपया फिर से कोशिश करें

## Text that can't be read as its type

invalid_integer = पूर्णांक होना चाहिए
invalid_integer-separator = अल्पविराम या अन्य विभाजक के बिना, केवल अंकों में पूर्णांक होना चाहिए, जैसे { $example }
invalid_integer-grouping = विभाजक गलत जगह पर है; पूर्णांक लिखें, जैसे { $example }
invalid_integer-symbol = बिना चिह्न के या इनमें से किसी एक चिह्न के साथ पूर्णांक होना चाहिए: { $symbols }
invalid_number = संख्या होनी चाहिए, जैसे { $example }
invalid_number-separator = दशमलव बिंदु वाली संख्या होनी चाहिए, जिसमें अल्पविराम या अन्य विभाजक न हों, जैसे { $example }
invalid_number-grouping = विभाजक गलत जगह पर है; संख्या लिखें, जैसे { $example }
invalid_number-symbol = बिना चिह्न के या इनमें से किसी एक चिह्न के साथ संख्या होनी चाहिए: { $symbols }
invalid_number-large = बहुत बड़ी संख्या है
invalid_number-precision = सटीक रूप से रखने के लिए अंक बहुत अधिक हैं; अधिकतम { $digits } अंक लिखें
invalid_value-zero = शून्य नहीं होना चाहिए
invalid_bool = हाँ या नहीं होना चाहिए
invalid_value-character = एक ही वर्ण होना चाहिए
invalid_value-ip = IP पता होना चाहिए, जैसे 192.0.2.1
invalid_value-ipv4 = IPv4 पता होना चाहिए, जैसे 192.0.2.1
invalid_value-ipv6 = IPv6 पता होना चाहिए, जैसे 2001:db8::1
invalid_value-socket = IP पता और पोर्ट होना चाहिए, जैसे { $example }
invalid_value-uuid = UUID होना चाहिए, जैसे 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = पूरा वेब पता होना चाहिए, जैसे https://example.com
invalid_value-duration = अवधि होनी चाहिए, जैसे { $example }
invalid_value-duration-unit = हर संख्या के बाद इकाई होनी चाहिए, जैसे { $example }
invalid_value-duration-months = महीनों या वर्षों में नहीं होना चाहिए, क्योंकि उनकी अवधि एक जैसी नहीं होती; दिनों में लिखें, जैसे { $example }
invalid_value-duration-range = अवधि बहुत लंबी है या नैनोसेकंड से भी सूक्ष्म है
invalid_value-duration-fields = इसमें केवल “secs” और “nanos” नाम के पूर्णांक होने चाहिए, और कुछ नहीं
invalid_date = तारीख होनी चाहिए, जैसे { $example }
invalid_date-order = वर्ष, महीना, दिन के क्रम में तारीख होनी चाहिए, जैसे { $example }
invalid_date-year = वर्ष चार अंकों का होना चाहिए, जैसे { $example }
invalid_date-impossible = कैलेंडर में ऐसा कोई दिन नहीं है; दिन और महीना जाँचें, जैसे { $example }
invalid_date-weekday = सप्ताह का दिन उस तारीख से मेल नहीं खाता; इसे जाँचें या केवल तारीख लिखें, जैसे { $example }
invalid_date-time = समय के बिना केवल तारीख होनी चाहिए, जैसे { $example }
invalid_time = समय होना चाहिए, जैसे { $example }
invalid_time-impossible = ऐसा कोई समय नहीं होता; घंटे और मिनट जाँचें, जैसे { $example }
invalid_time-date = तारीख या समय क्षेत्र के बिना केवल समय होना चाहिए, जैसे { $example }
invalid_datetime = तारीख और समय होना चाहिए, जैसे { $example }
invalid_datetime-order = वर्ष, महीना, दिन के क्रम में तारीख और फिर समय होना चाहिए, जैसे { $example }
invalid_datetime-year = वर्ष चार अंकों का होना चाहिए, जैसे { $example }
invalid_datetime-impossible-day = कैलेंडर में ऐसा कोई दिन नहीं है; दिन और महीना जाँचें, जैसे { $example }
invalid_datetime-impossible-time = ऐसा कोई समय नहीं होता; घंटे और मिनट जाँचें, जैसे { $example }
invalid_datetime-weekday = सप्ताह का दिन उस तारीख से मेल नहीं खाता; इसे जाँचें या हटा दें, जैसे { $example }
invalid_datetime-incomplete = तारीख और समय दोनों होने चाहिए, जैसे { $example }
invalid_datetime-no-offset = समय क्षेत्र को UTC से अंतर के रूप में बताना होगा, जैसे { $example }
invalid_datetime-offset = समय क्षेत्र या UTC से अंतर के बिना स्थानीय तारीख और समय होना चाहिए, जैसे { $example }
invalid_datetime-skipped = इस समय क्षेत्र में मौजूद नहीं है: घड़ियाँ आगे होने से यह समय छूट जाता है; कोई और समय चुनें
invalid_datetime-repeated = इस समय क्षेत्र में अस्पष्ट है: घड़ियाँ पीछे होने से यह समय दो बार आता है; कोई और समय चुनें या UTC से अंतर जोड़ें
invalid_datetime-zone = ऐसा ज्ञात समय क्षेत्र बताना होगा जो UTC से इसके अंतर से मेल खाए
invalid_datetime-range = अतीत या भविष्य में बहुत दूर है

## Rules

accepted = स्वीकार करना होगा
too_short =
    { $min ->
        [one] कम से कम { $min } वर्ण होना चाहिए
       *[other] कम से कम { $min } वर्ण होने चाहिए
    }
too_short-bytes = लंबाई कम से कम { $min } बाइट होनी चाहिए
too_short-items =
    { $min ->
        [one] कम से कम { $min } आइटम होना चाहिए
       *[other] कम से कम { $min } आइटम होने चाहिए
    }
too_short-equal =
    { $equal ->
        [one] ठीक { $equal } वर्ण होना चाहिए
       *[other] ठीक { $equal } वर्ण होने चाहिए
    }
too_short-equal-bytes = लंबाई ठीक { $equal } बाइट होनी चाहिए
too_short-equal-items =
    { $equal ->
        [one] ठीक { $equal } आइटम होना चाहिए
       *[other] ठीक { $equal } आइटम होने चाहिए
    }
too_long =
    { $max ->
        [one] अधिकतम { $max } वर्ण होना चाहिए
       *[other] अधिकतम { $max } वर्ण होने चाहिए
    }
too_long-bytes = लंबाई अधिकतम { $max } बाइट होनी चाहिए
too_long-items =
    { $max ->
        [one] अधिकतम { $max } आइटम होना चाहिए
       *[other] अधिकतम { $max } आइटम होने चाहिए
    }
too_long-equal =
    { $equal ->
        [one] ठीक { $equal } वर्ण होना चाहिए
       *[other] ठीक { $equal } वर्ण होने चाहिए
    }
too_long-equal-bytes = लंबाई ठीक { $equal } बाइट होनी चाहिए
too_long-equal-items =
    { $equal ->
        [one] ठीक { $equal } आइटम होना चाहिए
       *[other] ठीक { $equal } आइटम होने चाहिए
    }
too_small = कम से कम { $min } होना चाहिए
too_small-gt = { $gt } से अधिक होना चाहिए
too_small-time = { $min } से पहले नहीं होना चाहिए
too_small-gt-time = { $gt } के बाद होना चाहिए
too_small-field = { $other } से कम नहीं होना चाहिए
too_small-gt-field = { $other } से अधिक होना चाहिए
too_small-time-field = { $other } से पहले नहीं होना चाहिए
too_small-gt-time-field = { $other } के बाद होना चाहिए
too_small-plain = बहुत छोटा है
too_big = अधिकतम { $max } होना चाहिए
too_big-lt = { $lt } से कम होना चाहिए
too_big-time = { $max } के बाद नहीं होना चाहिए
too_big-lt-time = { $lt } से पहले होना चाहिए
too_big-field = { $other } से अधिक नहीं होना चाहिए
too_big-lt-field = { $other } से कम होना चाहिए
too_big-time-field = { $other } के बाद नहीं होना चाहिए
too_big-lt-time-field = { $other } से पहले होना चाहिए
too_big-plain = बहुत बड़ा है
not_multiple = { $multiple_of } का गुणज होना चाहिए
mismatch = { $other } से मेल खाना चाहिए
not_unique = सूची में पहले से है
one_of = इनमें से एक होना चाहिए: { $choices }
one_of-plain = अनुमत मानों में से एक होना चाहिए
none_of = इसकी अनुमति नहीं है; कोई और मान चुनें
pattern = अपेक्षित प्रारूप में नहीं है
contains = इसमें “{ $text }” होना चाहिए
starts_with = “{ $text }” से शुरू होना चाहिए
ends_with = “{ $text }” पर खत्म होना चाहिए
ascii = इसमें केवल अंग्रेज़ी अक्षर, अंक और सामान्य विराम चिह्न होने चाहिए
alphanumeric = इसमें केवल अक्षर और अंक होने चाहिए
email = ईमेल पता होना चाहिए, जैसे name@example.com
url = पूरा वेब पता होना चाहिए, जैसे https://example.com
url-scheme = ऐसा पता होना चाहिए जो इनमें से किसी एक से शुरू हो: { $schemes }
uuid = UUID होना चाहिए, जैसे 123e4567-e89b-12d3-a456-426614174000
ip = IP पता होना चाहिए, जैसे 192.0.2.1
ipv4 = IPv4 पता होना चाहिए, जैसे 192.0.2.1
ipv6 = IPv6 पता होना चाहिए, जैसे 2001:db8::1
hostname = होस्ट का नाम होना चाहिए, जैसे www.example.com
credit_card = मान्य कार्ड नंबर होना चाहिए
phone = मान्य फ़ोन नंबर होना चाहिए
phone-international = मान्य फ़ोन नंबर होना चाहिए जो + और देश के कोड से शुरू हो
media_type-content = फ़ाइल खराब है या उसका प्रकार उसके नाम से मेल नहीं खाता
refine = मान्य नहीं है
at_least_one = इनमें से कम से कम एक भरें: { $fields }
at_most_one = इनमें से अधिकतम एक भरें: { $fields }
exactly_one = इनमें से ठीक एक भरें: { $fields }
not_all = इनमें से कम से कम एक खाली छोड़ें: { $fields }

## Files and requests

invalid_type-file = अपलोड की गई फ़ाइल होनी चाहिए
invalid_type-not-file = इसे टाइप करें, फ़ाइल के रूप में न भेजें
too_small-file = आकार कम से कम { $amount } { $unit } होना चाहिए
too_big-file = आकार अधिकतम { $amount } { $unit } होना चाहिए
media_type = इनमें से किसी एक प्रकार की फ़ाइल होनी चाहिए: { $types }
malformed-body = अनुरोध अधूरा या खराब पहुँचा; कृपया इसे फिर से भेजें
malformed-no-boundary = अनुरोध के सामग्री प्रकार में उसके भागों के बीच का सीमा चिह्न बताना होगा
malformed-boundary = अनुरोध में वह सीमा चिह्न नहीं है जो उसके सामग्री प्रकार में बताया गया है
malformed-part-name = अनुरोध के हर भाग का नाम होना चाहिए
limit-body = अनुरोध सर्वर की स्वीकार्य सीमा से बड़ा है
limit-file-bytes = एक फ़ाइल बहुत बड़ी है: सीमा { $amount } { $unit } है
limit-total-bytes = फ़ाइलों का कुल आकार बहुत बड़ा है: सीमा { $amount } { $unit } है
limit-files = फ़ाइलें बहुत अधिक हैं: सीमा { $max } है
unsupported_media_type = अनुरोध का सामग्री प्रकार इनमें से एक होना चाहिए: { $types }
unsupported_media_type-here = सर्वर यहाँ यह सामग्री प्रकार स्वीकार नहीं करता
unsupported_media_type-charset = अनुरोध का वर्ण सेट पढ़ा नहीं जा सकता; इसे UTF-8 में भेजें
unsupported_media_type-coding = अनुरोध बिना संपीड़न या ट्रांसफ़र एन्कोडिंग के भेजा जाना चाहिए

## Values that serde reads

malformed-reason = इनपुट पढ़ा नहीं जा सकता: { $cause }

## Settings files, layers and variables

malformed-settings = इनपुट मान्य { $format } नहीं है: पंक्ति { $line }, कॉलम { $column } देखें ({ $cause })
malformed-settings-encoding = इनपुट मान्य { $format } नहीं है: पंक्ति { $line }, कॉलम { $column } पर यूनिकोड टेक्स्ट नहीं है; इसे UTF-8 में सहेजें
malformed-documents = इनपुट में एक ही YAML दस्तावेज़ होना चाहिए, लेकिन पंक्ति { $line } पर दूसरा शुरू होता है
malformed-key = पंक्ति { $line }, कॉलम { $column } की कुंजी एक ही मान होनी चाहिए
malformed-merge = पंक्ति { $line }, कॉलम { $column } पर “<<” के बाद मैपिंग या मैपिंग की सूची होनी चाहिए
malformed-alias = पंक्ति { $line }, कॉलम { $column } का उपनाम उसी मान का संदर्भ देता है जिसमें वह खुद शामिल है
duplicate-repeated = एक से अधिक बार सेट किया गया है
invalid_value-tag = इसमें ऐसा YAML टैग है जो यहाँ लागू नहीं होता; “!” से शुरू होने वाले टेक्स्ट को उद्धरण चिह्नों में रखें
duplicate-file = इसे और { $variable } को एक साथ सेट नहीं किया जा सकता
invalid_value-unreadable-file = बताई गई फ़ाइल पढ़ी नहीं जा सकती ({ $cause })
unknown_field-variable = कोई ज्ञात वेरिएबल नहीं है
unknown_field-variable-near = कोई ज्ञात वेरिएबल नहीं है; क्या आपका मतलब { $suggestion } था?

## CSV files

malformed-csv-empty = फ़ाइल खाली है
malformed-csv-not-text = यह फ़ाइल वर्कबुक या कोई और ऐसी फ़ाइल है जो टेक्स्ट नहीं है; इसे CSV के रूप में सहेजें
malformed-csv-unknown-encoding = एन्कोडिंग “{ $encoding }” पढ़ी नहीं जा सकती; फ़ाइल को CSV UTF-8 के रूप में सहेजें
malformed-csv-unclear-encoding = फ़ाइल की एन्कोडिंग पक्के तौर पर पहचानी नहीं जा सकी, इसलिए बाकी हिस्सा नहीं पढ़ा गया; इसे CSV UTF-8 के रूप में सहेजें
malformed-csv-wrong-encoding = पता चला कि फ़ाइल की एन्कोडिंग { $encoding } नहीं है, इसलिए हो सकता है पिछली पंक्तियाँ गलत पढ़ी गई हों, और बाकी हिस्सा नहीं पढ़ा गया; इसे CSV UTF-8 के रूप में सहेजें
malformed-csv-delimiter = फ़ाइल में सेल अलग करने वाला विभाजक पक्के तौर पर पहचाना नहीं जा सका: यह “{ $one }” या “{ $another }” हो सकता है
malformed-csv-header = फ़ाइल में ऐसी कोई शीर्षक पंक्ति नहीं है जिसमें इनमें से किसी कॉलम का नाम हो: { $columns }
malformed-csv-open-quote = एक सेल के शुरू में लगा उद्धरण चिह्न बंद नहीं किया गया है
malformed-csv-open-quotes = बहुत अधिक उद्धरण चिह्न बंद नहीं किए गए हैं, इसलिए फ़ाइल का बाकी हिस्सा नहीं पढ़ा गया
malformed-csv-after-quote = एक सेल में उद्धरण चिह्न बंद होने के बाद भी टेक्स्ट है; उद्धरण चिह्नों वाले सेल के अंदर उद्धरण चिह्न दो बार लिखना होगा
malformed-csv-extra-cells = पंक्ति में सेल की संख्या { $count } है, लेकिन शीर्षक पंक्ति में { $max }; जिस सेल में “{ $delimiter }” हो, वह उद्धरण चिह्नों में होना चाहिए
invalid_text-csv = इसमें ऐसे वर्ण हैं जो फ़ाइल की एन्कोडिंग { $encoding } में नहीं हैं; फ़ाइल को CSV UTF-8 के रूप में सहेजें
limit-csv-row = पंक्ति बहुत लंबी है: सीमा { $max } बाइट है
limit-csv-endless-row = पंक्ति बहुत लंबी है, इसलिए फ़ाइल का बाकी हिस्सा नहीं पढ़ा गया: सीमा { $max } बाइट है
limit-csv-open-quote = एक सेल के शुरू में लगा उद्धरण चिह्न { $max } बाइट की सीमा के भीतर बंद नहीं किया गया है
limit-csv-cells = पंक्ति में बहुत अधिक सेल हैं: सीमा { $max } है
required-csv-column = यह कॉलम आवश्यक है, लेकिन फ़ाइल में नहीं है
required-csv-column-near = यह कॉलम आवश्यक है, लेकिन फ़ाइल में नहीं है; सबसे मिलता-जुलता शीर्षक “{ $suggestion }” है
duplicate-csv-column = “{ $one }” और “{ $another }”, दोनों कॉलम में है; इनमें से एक को हटाएँ या उसका नाम बदलें
duplicate-csv-unclear-column = यह कॉलम “{ $one }” या “{ $another }” हो सकता है; इसे इनमें से एक नाम दें
unknown_field-csv-column = कोई ज्ञात कॉलम नहीं है
unknown_field-csv-column-near = कोई ज्ञात कॉलम नहीं है; क्या आपका मतलब “{ $suggestion }” था?
unknown_field-csv-unnamed = बिना नाम वाले कॉलम का एक सेल भरा हुआ है

## Words on a page

not_submitted = फ़ॉर्म अभी जमा नहीं किया गया है
page_text-add-row = जोड़ें
page_text-remove-row = हटाएँ
page_text-move-row-up = ऊपर ले जाएँ
page_text-move-row-down = नीचे ले जाएँ
page_text-summary = कृपया अपने उत्तर जाँचें
page_text-yes = हाँ
page_text-no = नहीं
page_text-no-answer = कोई उत्तर नहीं

## Words that go into other messages

expected-text = टेक्स्ट
expected-integer = पूर्णांक
expected-number = संख्या
expected-bool = हाँ या नहीं
expected-date = तारीख
expected-time = समय
expected-datetime = तारीख और समय
expected-file = फ़ाइल
expected-list = सूची
expected-group = नाम वाले मानों का समूह
list-separator = { ", " }
list-or = { $others } या { $last }
