### Marathi. Written by a language model, and not checked by a native speaker.

required = आवश्यक आहे
forbidden = रिकामे ठेवणे आवश्यक आहे
unknown_field = हे ज्ञात फील्ड नाही
unknown_field-near = हे ज्ञात फील्ड नाही; तुम्हाला “{ $suggestion }” म्हणायचे होते का?
duplicate = वेगवेगळ्या मूल्यांसह एकापेक्षा जास्त वेळा पाठवले गेले
duplicate-key = हीच की आधीपासून आहे
invalid_text = यात वाचता न येणारे वर्ण आहेत; UTF-8 मजकूर म्हणून पाठवा
invalid_text-invisible = यात एक अदृश्य वर्ण आहे; पेस्ट करण्याऐवजी पुन्हा टाइप करा
duplicate-name = एकापेक्षा जास्त वेळा पाठवले गेले
invalid_choice = यांपैकी एक असणे आवश्यक आहे: { $choices }
invalid_value = वैध नाही
invalid_value-key = याचे नाव रिकामे असू नये
invalid_value-variants = { $expected } असणे आवश्यक आहे
invalid_type = एकच मूल्य असणे आवश्यक आहे
invalid_type-text = अवतरणचिन्हांत लिहिलेला मजकूर असणे आवश्यक आहे
invalid_type-number = अवतरणचिन्हांशिवाय लिहिलेली संख्या असणे आवश्यक आहे
invalid_type-bool = अवतरणचिन्हांशिवाय true किंवा false असणे आवश्यक आहे
invalid_type-not-number = संख्या असणे आवश्यक आहे
invalid_type-not-bool = true किंवा false असणे आवश्यक आहे
invalid_type-null = null असू नये
invalid_type-unit = रिकामे ठेवणे आवश्यक आहे
invalid_type-list = यादी असणे आवश्यक आहे
invalid_type-group = नावे असलेल्या मूल्यांचा गट असणे आवश्यक आहे
malformed = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } पाहा
malformed-comma = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } पाहा (शेवटी स्वल्पविराम येऊ शकत नाही)
malformed-comment = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } पाहा (टिप्पण्यांना परवानगी नाही)
malformed-quotes = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } पाहा (नावे आणि मजकूर सरळ दुहेरी अवतरणचिन्हांत असणे आवश्यक आहे)
malformed-escape = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } पाहा (मजकुरातील बॅकस्लॅश किंवा लाइन ब्रेक एस्केप करणे आवश्यक आहे)
malformed-value = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } पाहा (मजकूर, साधी संख्या, true, false किंवा null अपेक्षित आहे)
malformed-space = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } पाहा (येथे अदृश्य वर्णाला परवानगी नाही)
malformed-extra = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } पाहा (दस्तऐवज संपल्यानंतरही आणखी मजकूर आहे)
malformed-end = इनपुट वैध JSON नाही: ते ओळ { $line }, स्तंभ { $column } येथे अर्धवट संपते
malformed-encoding = इनपुट वैध JSON नाही: ओळ { $line }, स्तंभ { $column } येथे युनिकोड मजकूर नाही; UTF-8 म्हणून जतन करा
limit-bytes = इनपुट खूप मोठे आहे: मर्यादा { $max } बाइट आहे
limit-values = इनपुटमध्ये खूप जास्त मूल्ये आहेत: मर्यादा { $max } आहे
limit-depth = इनपुटमध्ये खूप जास्त स्तर आहेत: खोलीची मर्यादा { $max } आहे
too_many_issues = येथे दाखवलेल्या त्रुटींशिवाय आणखीही त्रुटी आहेत
internal = आत्ता तपासता आले नाही; कृपया पुन्हा प्रयत्न करा

invalid_integer = पूर्णांक असणे आवश्यक आहे
invalid_integer-separator = स्वल्पविराम किंवा इतर विभाजकांशिवाय, फक्त अंकांत लिहिलेला पूर्णांक असणे आवश्यक आहे, उदा. { $example }
invalid_integer-grouping = विभाजक चुकीच्या ठिकाणी आहे; पूर्णांक लिहा, उदा. { $example }
invalid_integer-symbol = चिन्हाशिवाय किंवा यांपैकी एका चिन्हासह पूर्णांक असणे आवश्यक आहे: { $symbols }
invalid_number = संख्या असणे आवश्यक आहे, उदा. { $example }
invalid_number-separator = दशांश बिंदू वापरून, स्वल्पविराम किंवा इतर विभाजकांशिवाय लिहिलेली संख्या असणे आवश्यक आहे, उदा. { $example }
invalid_number-grouping = विभाजक चुकीच्या ठिकाणी आहे; संख्या लिहा, उदा. { $example }
invalid_number-symbol = चिन्हाशिवाय किंवा यांपैकी एका चिन्हासह संख्या असणे आवश्यक आहे: { $symbols }
invalid_number-large = ही संख्या खूप मोठी आहे
invalid_number-precision = इतके अंक अचूकपणे साठवता येणार नाहीत; जास्तीत जास्त { $digits } अंक वापरा
invalid_value-zero = शून्य असू नये
invalid_bool = “होय” किंवा “नाही” असणे आवश्यक आहे
invalid_value-character = एकच वर्ण असणे आवश्यक आहे
invalid_value-ip = IP पत्ता असणे आवश्यक आहे, उदा. 192.0.2.1
invalid_value-ipv4 = IPv4 पत्ता असणे आवश्यक आहे, उदा. 192.0.2.1
invalid_value-ipv6 = IPv6 पत्ता असणे आवश्यक आहे, उदा. 2001:db8::1
invalid_value-socket = IP पत्ता आणि पोर्ट असणे आवश्यक आहे, उदा. { $example }
invalid_value-uuid = UUID असणे आवश्यक आहे, उदा. 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = संपूर्ण वेब पत्ता असणे आवश्यक आहे, उदा. https://example.com
invalid_value-duration = कालावधी असणे आवश्यक आहे, उदा. { $example }
invalid_value-duration-unit = प्रत्येक संख्येनंतर एकक असणे आवश्यक आहे, उदा. { $example }
invalid_value-duration-months = महिन्यांत किंवा वर्षांत असू नये, कारण त्यांचा कालावधी ठरावीक नसतो; दिवसांत लिहा, उदा. { $example }
invalid_value-duration-range = हा कालावधी खूप मोठा आहे किंवा नॅनोसेकंदापेक्षाही सूक्ष्म आहे
invalid_value-duration-fields = यात फक्त “secs” आणि “nanos” हे पूर्णांक असणे आवश्यक आहे, इतर काहीही नको
invalid_date = तारीख असणे आवश्यक आहे, उदा. { $example }
invalid_date-order = वर्ष, महिना, दिवस या क्रमाने तारीख असणे आवश्यक आहे, उदा. { $example }
invalid_date-year = वर्ष चार अंकी असणे आवश्यक आहे, उदा. { $example }
invalid_date-impossible = दिनदर्शिकेत असा दिवस नाही; दिवस आणि महिना तपासून असे लिहा: { $example }
invalid_date-weekday = वार तारखेशी जुळत नाही; तो तपासा किंवा फक्त तारीख लिहा, उदा. { $example }
invalid_date-time = वेळेशिवाय फक्त तारीख असणे आवश्यक आहे, उदा. { $example }
invalid_time = वेळ असणे आवश्यक आहे, उदा. { $example }
invalid_time-impossible = घड्याळात अशी वेळ नसते; तास आणि मिनिटे तपासून असे लिहा: { $example }
invalid_time-date = तारीख किंवा टाइम झोन न देता फक्त वेळ असणे आवश्यक आहे, उदा. { $example }
invalid_datetime = तारीख आणि वेळ असणे आवश्यक आहे, उदा. { $example }
invalid_datetime-order = वर्ष, महिना, दिवस या क्रमाने तारीख आणि सोबत वेळ असणे आवश्यक आहे, उदा. { $example }
invalid_datetime-year = वर्ष चार अंकी असणे आवश्यक आहे, उदा. { $example }
invalid_datetime-impossible-day = दिनदर्शिकेत असा दिवस नाही; दिवस आणि महिना तपासून असे लिहा: { $example }
invalid_datetime-impossible-time = घड्याळात अशी वेळ नसते; तास आणि मिनिटे तपासून असे लिहा: { $example }
invalid_datetime-weekday = वार तारखेशी जुळत नाही; तो तपासा किंवा वगळा, उदा. { $example }
invalid_datetime-incomplete = तारीख आणि वेळ दोन्ही असणे आवश्यक आहे, उदा. { $example }
invalid_datetime-no-offset = UTC पासूनच्या फरकाच्या स्वरूपात टाइम झोन देणे आवश्यक आहे, उदा. { $example }
invalid_datetime-offset = टाइम झोन किंवा UTC पासूनचा फरक नसलेली स्थानिक तारीख आणि वेळ असणे आवश्यक आहे, उदा. { $example }
invalid_datetime-skipped = या टाइम झोनमध्ये ही वेळ अस्तित्वात नाही: घड्याळे पुढे केल्याने ती वगळली जाते; दुसरी वेळ निवडा
invalid_datetime-repeated = या टाइम झोनमध्ये ही वेळ संदिग्ध आहे: घड्याळे मागे केल्याने ती दोनदा येते; दुसरी वेळ निवडा किंवा UTC पासूनचा फरक जोडा
invalid_datetime-zone = UTC पासूनच्या फरकाशी जुळणारा ज्ञात टाइम झोन देणे आवश्यक आहे
invalid_datetime-range = खूप दूरच्या भूतकाळात किंवा भविष्यकाळात आहे

accepted = स्वीकारणे आवश्यक आहे
too_short = किमान { $min } वर्ण असणे आवश्यक आहे
too_short-bytes = लांबी किमान { $min } बाइट असणे आवश्यक आहे
too_short-items = किमान { $min } घटक असणे आवश्यक आहे
too_short-equal =
    { $equal ->
        [one] नेमका { $equal } वर्ण असणे आवश्यक आहे
       *[other] नेमके { $equal } वर्ण असणे आवश्यक आहे
    }
too_short-equal-bytes = लांबी नेमकी { $equal } बाइट असणे आवश्यक आहे
too_short-equal-items =
    { $equal ->
        [one] नेमका { $equal } घटक असणे आवश्यक आहे
       *[other] नेमके { $equal } घटक असणे आवश्यक आहे
    }
too_long =
    { $max ->
        [one] जास्तीत जास्त { $max } वर्ण असू शकतो
       *[other] जास्तीत जास्त { $max } वर्ण असू शकतात
    }
too_long-bytes = लांबी जास्तीत जास्त { $max } बाइट असू शकते
too_long-items =
    { $max ->
        [one] जास्तीत जास्त { $max } घटक असू शकतो
       *[other] जास्तीत जास्त { $max } घटक असू शकतात
    }
too_long-equal =
    { $equal ->
        [one] नेमका { $equal } वर्ण असणे आवश्यक आहे
       *[other] नेमके { $equal } वर्ण असणे आवश्यक आहे
    }
too_long-equal-bytes = लांबी नेमकी { $equal } बाइट असणे आवश्यक आहे
too_long-equal-items =
    { $equal ->
        [one] नेमका { $equal } घटक असणे आवश्यक आहे
       *[other] नेमके { $equal } घटक असणे आवश्यक आहे
    }
too_small = किमान { $min } असणे आवश्यक आहे
too_small-gt = { $gt } पेक्षा जास्त असणे आवश्यक आहे
too_small-time = { $min } पूर्वी असू नये
too_small-gt-time = { $gt } नंतर असणे आवश्यक आहे
too_small-field = { $other } या फील्डपेक्षा कमी असू नये
too_small-gt-field = { $other } या फील्डपेक्षा जास्त असणे आवश्यक आहे
too_small-time-field = { $other } पूर्वी असू नये
too_small-gt-time-field = { $other } नंतर असणे आवश्यक आहे
too_small-plain = मूल्य खूप लहान आहे
too_big = { $max } पेक्षा जास्त असू नये
too_big-lt = { $lt } पेक्षा कमी असणे आवश्यक आहे
too_big-time = { $max } नंतर असू नये
too_big-lt-time = { $lt } पूर्वी असणे आवश्यक आहे
too_big-field = { $other } या फील्डपेक्षा जास्त असू नये
too_big-lt-field = { $other } या फील्डपेक्षा कमी असणे आवश्यक आहे
too_big-time-field = { $other } नंतर असू नये
too_big-lt-time-field = { $other } पूर्वी असणे आवश्यक आहे
too_big-plain = मूल्य खूप मोठे आहे
not_multiple = { $multiple_of } च्या पटीत असणे आवश्यक आहे
mismatch = { $other } या फील्डशी जुळणे आवश्यक आहे
not_unique = यादीत आधीपासूनच आहे
one_of = यांपैकी एक असणे आवश्यक आहे: { $choices }
one_of-plain = परवानगी असलेल्या मूल्यांपैकी एक असणे आवश्यक आहे
none_of = याला परवानगी नाही; दुसरे मूल्य निवडा
pattern = अपेक्षित स्वरूपात नाही
contains = यात “{ $text }” असणे आवश्यक आहे
starts_with = सुरुवातीला “{ $text }” असणे आवश्यक आहे
ends_with = शेवटी “{ $text }” असणे आवश्यक आहे
ascii = यात फक्त इंग्रजी अक्षरे, इंग्रजी अंक आणि नेहमीची विरामचिन्हे असू शकतात
alphanumeric = यात फक्त अक्षरे आणि अंक असू शकतात
email = ईमेल पत्ता असणे आवश्यक आहे, उदा. name@example.com
url = संपूर्ण वेब पत्ता असणे आवश्यक आहे, उदा. https://example.com
url-scheme = यांपैकी एकाने सुरू होणारा पत्ता असणे आवश्यक आहे: { $schemes }
uuid = UUID असणे आवश्यक आहे, उदा. 123e4567-e89b-12d3-a456-426614174000
ip = IP पत्ता असणे आवश्यक आहे, उदा. 192.0.2.1
ipv4 = IPv4 पत्ता असणे आवश्यक आहे, उदा. 192.0.2.1
ipv6 = IPv6 पत्ता असणे आवश्यक आहे, उदा. 2001:db8::1
hostname = होस्टचे नाव असणे आवश्यक आहे, उदा. www.example.com
credit_card = वैध कार्ड क्रमांक असणे आवश्यक आहे
phone = वैध फोन नंबर असणे आवश्यक आहे
phone-international = सुरुवातीला + आणि देशाचा कोड असलेला वैध फोन नंबर असणे आवश्यक आहे
media_type-content = फाइल खराब झाली आहे किंवा तिचा प्रकार तिच्या नावाशी जुळत नाही
refine = वैध नाही
at_least_one = यांपैकी किमान एक भरा: { $fields }
at_most_one = यांपैकी जास्तीत जास्त एक भरा: { $fields }
exactly_one = यांपैकी नेमके एक भरा: { $fields }
not_all = यांपैकी किमान एक रिकामे ठेवा: { $fields }

invalid_type-file = अपलोड केलेली फाइल असणे आवश्यक आहे
invalid_type-not-file = फाइल म्हणून न पाठवता टाइप करणे आवश्यक आहे
too_small-file = आकार किमान { $amount } { $unit } असणे आवश्यक आहे
too_big-file = आकार { $amount } { $unit } पेक्षा जास्त असू नये
media_type = यांपैकी एका प्रकारची फाइल असणे आवश्यक आहे: { $types }
malformed-body = विनंती अपूर्ण किंवा खराब स्थितीत पोहोचली; कृपया ती पुन्हा पाठवा
malformed-no-boundary = विनंतीच्या आशय प्रकारात तिच्या भागांमधील सीमाचिन्ह नमूद करणे आवश्यक आहे
malformed-boundary = आशय प्रकारात नमूद केलेले सीमाचिन्ह विनंतीमध्ये नाही
malformed-part-name = विनंतीच्या प्रत्येक भागाला नाव असणे आवश्यक आहे
limit-body = विनंती सर्व्हरच्या मर्यादेपेक्षा मोठी आहे
limit-file-bytes = एक फाइल खूप मोठी आहे: मर्यादा { $amount } { $unit } आहे
limit-total-bytes = फाइलींचा एकूण आकार खूप मोठा आहे: मर्यादा { $amount } { $unit } आहे
limit-files = फाइलींची संख्या खूप जास्त आहे: मर्यादा { $max } आहे
unsupported_media_type = विनंतीचा आशय प्रकार यांपैकी एक असणे आवश्यक आहे: { $types }
unsupported_media_type-here = सर्व्हर येथे हा आशय प्रकार स्वीकारत नाही
unsupported_media_type-charset = विनंतीचा वर्णसंच वाचता येत नाही; ती UTF-8 मध्ये पाठवा
unsupported_media_type-coding = विनंती कॉम्प्रेशन किंवा ट्रान्सफर एन्कोडिंगशिवाय पाठवणे आवश्यक आहे

malformed-reason = इनपुट वाचता येत नाही: { $cause }

malformed-settings = इनपुट वैध { $format } नाही: ओळ { $line }, स्तंभ { $column } पाहा ({ $cause })
malformed-settings-encoding = इनपुट वैध { $format } नाही: ओळ { $line }, स्तंभ { $column } येथे युनिकोड मजकूर नाही; UTF-8 म्हणून जतन करा
malformed-documents = इनपुटमध्ये एकच YAML दस्तऐवज असणे आवश्यक आहे, पण ओळ { $line } येथे दुसरा सुरू होतो
malformed-key = ओळ { $line }, स्तंभ { $column } येथील की हे एकच मूल्य असणे आवश्यक आहे
malformed-merge = ओळ { $line }, स्तंभ { $column } येथील “<<” नंतर मॅपिंग किंवा मॅपिंगची यादी असणे आवश्यक आहे
malformed-alias = ओळ { $line }, स्तंभ { $column } येथील उपनाव ज्या मूल्यात आहे, त्याच मूल्याचा संदर्भ देते
duplicate-repeated = एकापेक्षा जास्त वेळा सेट केले आहे
invalid_value-tag = यात येथे लागू न होणारा YAML टॅग आहे; “!” ने सुरू होणारा मजकूर अवतरणचिन्हांत लिहा
duplicate-file = { $variable } सोबत एकाच वेळी सेट करता येत नाही
invalid_value-unreadable-file = नमूद केलेली फाइल वाचता येत नाही ({ $cause })
unknown_field-variable = हे ज्ञात व्हेरिएबल नाही
unknown_field-variable-near = हे ज्ञात व्हेरिएबल नाही; तुम्हाला { $suggestion } म्हणायचे होते का?

malformed-csv-empty = फाइल रिकामी आहे
malformed-csv-not-text = ही फाइल वर्कबुक किंवा मजकूर नसलेली इतर प्रकारची फाइल आहे; ती CSV म्हणून जतन करा
malformed-csv-unknown-encoding = “{ $encoding }” हे एन्कोडिंग वाचता येत नाही; फाइल CSV UTF-8 म्हणून जतन करा
malformed-csv-unclear-encoding = फाइलचे एन्कोडिंग खात्रीने ओळखता येत नाही, म्हणून उरलेला भाग वाचला गेला नाही; ती CSV UTF-8 म्हणून जतन करा
malformed-csv-wrong-encoding = फाइलचे एन्कोडिंग { $encoding } नसल्याचे आढळले, म्हणून आधीच्या पंक्ती चुकीच्या वाचल्या गेल्या असू शकतात आणि उरलेला भाग वाचला गेला नाही; ती CSV UTF-8 म्हणून जतन करा
malformed-csv-delimiter = फाइलमधील सेल वेगळे करणारा विभाजक खात्रीने ओळखता येत नाही: तो “{ $one }” किंवा “{ $another }” असू शकतो
malformed-csv-header = यांपैकी एकाही स्तंभाचे नाव असलेली शीर्षक पंक्ती फाइलमध्ये नाही: { $columns }
malformed-csv-open-quote = एका सेलच्या सुरुवातीचे अवतरणचिन्ह बंद केलेले नाही
malformed-csv-open-quotes = खूप जास्त अवतरणचिन्हे बंद केलेली नाहीत, म्हणून फाइलचा उरलेला भाग वाचला गेला नाही
malformed-csv-after-quote = एका सेलमध्ये अवतरणचिन्ह बंद झाल्यानंतरही मजकूर आहे; अवतरणातील सेलच्या आत अवतरणचिन्ह दोनदा लिहिणे आवश्यक आहे
malformed-csv-extra-cells = पंक्तीतील सेलची संख्या { $count } आहे, पण शीर्षकात ती { $max } आहे; “{ $delimiter }” असलेला सेल अवतरणचिन्हांत असणे आवश्यक आहे
invalid_text-csv = यात फाइलच्या { $encoding } या एन्कोडिंगमध्ये नसलेले वर्ण आहेत; फाइल CSV UTF-8 म्हणून जतन करा
limit-csv-row = पंक्ती खूप लांब आहे: मर्यादा { $max } बाइट आहे
limit-csv-endless-row = पंक्ती खूप लांब आहे, म्हणून फाइलचा उरलेला भाग वाचला गेला नाही: मर्यादा { $max } बाइट आहे
limit-csv-open-quote = एका सेलच्या सुरुवातीचे अवतरणचिन्ह { $max } बाइटच्या मर्यादेत बंद केलेले नाही
limit-csv-cells = पंक्तीत खूप जास्त सेल आहेत: मर्यादा { $max } आहे
required-csv-column = हा स्तंभ आवश्यक आहे, पण तो फाइलमध्ये नाही
required-csv-column-near = हा स्तंभ आवश्यक आहे, पण तो फाइलमध्ये नाही; सर्वात मिळतेजुळते शीर्षक “{ $suggestion }” आहे
duplicate-csv-column = “{ $one }” आणि “{ $another }” या दोन स्तंभांत आहे; त्यांपैकी एक काढा किंवा त्याचे नाव बदला
duplicate-csv-unclear-column = हा “{ $one }” किंवा “{ $another }” स्तंभ असू शकतो; त्याला यांपैकी एक नाव द्या
unknown_field-csv-column = हा ज्ञात स्तंभ नाही
unknown_field-csv-column-near = हा ज्ञात स्तंभ नाही; तुम्हाला “{ $suggestion }” म्हणायचे होते का?
unknown_field-csv-unnamed = नाव नसलेल्या स्तंभातील एक सेल भरलेला आहे

not_submitted = फॉर्म अजून सबमिट केलेला नाही
page_text-add-row = जोडा
page_text-remove-row = काढा
page_text-move-row-up = वर हलवा
page_text-move-row-down = खाली हलवा
page_text-summary = कृपया तुमची उत्तरे तपासा
page_text-yes = होय
page_text-no = नाही
page_text-no-answer = उत्तर नाही

expected-text = मजकूर
expected-integer = पूर्णांक
expected-number = संख्या
expected-bool = “होय” किंवा “नाही”
expected-date = तारीख
expected-time = वेळ
expected-datetime = तारीख आणि वेळ
expected-file = फाइल
expected-list = यादी
expected-group = नावे असलेल्या मूल्यांचा गट
list-separator = { ", " }
list-or = { $others } किंवा { $last }
