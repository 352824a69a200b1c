### Telugu. Written by a language model, and not checked by a native speaker.

required = తప్పనిసరి
forbidden = ఖాళీగా ఉంచాలి
unknown_field = తెలిసిన ఫీల్డ్ కాదు
unknown_field-near = తెలిసిన ఫీల్డ్ కాదు; మీ ఉద్దేశం “{ $suggestion }” అనా?
duplicate = వేర్వేరు విలువలతో ఒకటి కంటే ఎక్కువసార్లు పంపబడింది
duplicate-key = ఇదే కీ ఇప్పటికే ఉంది
invalid_text = చదవలేని అక్షరాలు ఉన్నాయి; UTF-8 వచనంగా పంపండి
invalid_text-invisible = కనిపించని అక్షరం ఒకటి ఉంది; పేస్ట్ చేయకుండా మళ్లీ టైప్ చేయండి
duplicate-name = ఒకటి కంటే ఎక్కువసార్లు పంపబడింది
invalid_choice = వీటిలో ఒకటి అయి ఉండాలి: { $choices }
invalid_value = చెల్లదు
invalid_value-key = పేరు ఖాళీగా ఉండకూడదు
invalid_value-variants = { $expected } అయి ఉండాలి
invalid_type = ఒకే విలువ అయి ఉండాలి
invalid_type-text = కొటేషన్ గుర్తుల మధ్య ఉన్న వచనం అయి ఉండాలి
invalid_type-number = కొటేషన్ గుర్తులు లేని సంఖ్య అయి ఉండాలి
invalid_type-bool = కొటేషన్ గుర్తులు లేకుండా true లేదా false అయి ఉండాలి
invalid_type-not-number = సంఖ్య అయి ఉండాలి
invalid_type-not-bool = true లేదా false అయి ఉండాలి
invalid_type-null = null కాకూడదు
invalid_type-unit = ఖాళీగా ఉంచాలి
invalid_type-list = జాబితా అయి ఉండాలి
invalid_type-group = పేర్లు ఉన్న విలువల సమూహం అయి ఉండాలి
malformed = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి
malformed-comma = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి (చివర కామా ఉండకూడదు)
malformed-comment = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి (వ్యాఖ్యలకు అనుమతి లేదు)
malformed-quotes = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి (పేర్లకు, వచనానికి నిటారు జంట కొటేషన్ గుర్తులు అవసరం)
malformed-escape = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి (వచనంలోని బ్యాక్‌స్లాష్ లేదా పంక్తి విరామాన్ని ఎస్కేప్ చేయాలి)
malformed-value = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి (వచనం, సాధారణ సంఖ్య, true, false లేదా null ఉండాలి)
malformed-space = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి (కనిపించని అక్షరానికి ఇక్కడ అనుమతి లేదు)
malformed-extra = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి (పత్రం ముగిసిన తర్వాత కూడా ఇంకా కంటెంట్ ఉంది)
malformed-end = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } వద్ద అసంపూర్తిగా ముగిసింది
malformed-encoding = ఇన్‌పుట్ సరైన JSON కాదు: పంక్తి { $line }, నిలువు వరుస { $column } వద్ద ఉన్నది యూనికోడ్ వచనం కాదు; UTF-8 రూపంలో సేవ్ చేయండి
limit-bytes =
    { $max ->
        [one] ఇన్‌పుట్ చాలా పెద్దగా ఉంది: పరిమితి { $max } బైట్
       *[other] ఇన్‌పుట్ చాలా పెద్దగా ఉంది: పరిమితి { $max } బైట్లు
    }
limit-values = ఇన్‌పుట్‌లో చాలా ఎక్కువ విలువలు ఉన్నాయి: పరిమితి { $max }
limit-depth = ఇన్‌పుట్‌లో చాలా ఎక్కువ అంతర్గత స్థాయిలు ఉన్నాయి: లోతు పరిమితి { $max }
too_many_issues = ఇక్కడ చూపినవి కాకుండా మరిన్ని సమస్యలు ఉన్నాయి
internal = ప్రస్తుతం తనిఖీ చేయడం సాధ్యపడలేదు; దయచేసి మళ్లీ ప్రయత్నించండి

invalid_integer = పూర్ణ సంఖ్య అయి ఉండాలి
invalid_integer-separator = కామాలు లేదా ఇతర విభజన గుర్తులు లేకుండా, అంకెలు మాత్రమే ఉన్న పూర్ణ సంఖ్య అయి ఉండాలి, ఉదా. { $example }
invalid_integer-grouping = విభజన గుర్తు తప్పు స్థానంలో ఉంది; { $example } వంటి పూర్ణ సంఖ్యను రాయండి
invalid_integer-symbol = చిహ్నం లేని, లేదా వీటిలో ఒక చిహ్నం ఉన్న పూర్ణ సంఖ్య అయి ఉండాలి: { $symbols }
invalid_number = సంఖ్య అయి ఉండాలి, ఉదా. { $example }
invalid_number-separator = కామాలు లేదా ఇతర విభజన గుర్తులు లేకుండా, దశాంశ బిందువుతో రాసిన సంఖ్య అయి ఉండాలి, ఉదా. { $example }
invalid_number-grouping = విభజన గుర్తు తప్పు స్థానంలో ఉంది; { $example } వంటి సంఖ్యను రాయండి
invalid_number-symbol = చిహ్నం లేని, లేదా వీటిలో ఒక చిహ్నం ఉన్న సంఖ్య అయి ఉండాలి: { $symbols }
invalid_number-large = సంఖ్య చాలా పెద్దగా ఉంది
invalid_number-precision = ఇన్ని అంకెలను కచ్చితంగా నిల్వ చేయడం సాధ్యం కాదు; అంకెల సంఖ్య { $digits } మించకూడదు
invalid_value-zero = సున్నా కాకూడదు
invalid_bool = “అవును” లేదా “కాదు” అయి ఉండాలి
invalid_value-character = ఒకే అక్షరం అయి ఉండాలి
invalid_value-ip = IP చిరునామా అయి ఉండాలి, ఉదా. 192.0.2.1
invalid_value-ipv4 = IPv4 చిరునామా అయి ఉండాలి, ఉదా. 192.0.2.1
invalid_value-ipv6 = IPv6 చిరునామా అయి ఉండాలి, ఉదా. 2001:db8::1
invalid_value-socket = IP చిరునామా, పోర్ట్ ఉండాలి, ఉదా. { $example }
invalid_value-uuid = UUID అయి ఉండాలి, ఉదా. 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = పూర్తి వెబ్ చిరునామా అయి ఉండాలి, ఉదా. https://example.com
invalid_value-duration = కాల వ్యవధి అయి ఉండాలి, ఉదా. { $example }
invalid_value-duration-unit = ప్రతి సంఖ్య తర్వాత యూనిట్ ఉండాలి, ఉదా. { $example }
invalid_value-duration-months = నెలలు, సంవత్సరాల నిడివి మారుతుంది కాబట్టి వాటిలో ఉండకూడదు; రోజుల్లో రాయండి, ఉదా. { $example }
invalid_value-duration-range = వ్యవధి చాలా ఎక్కువగా ఉంది, లేదా నానోసెకను కంటే సూక్ష్మంగా ఉంది
invalid_value-duration-fields = “secs”, “nanos” అనే పూర్ణ సంఖ్యలు మాత్రమే ఉండాలి
invalid_date = తేదీ అయి ఉండాలి, ఉదా. { $example }
invalid_date-order = సంవత్సరం, నెల, రోజు క్రమంలో తేదీ ఉండాలి, ఉదా. { $example }
invalid_date-year = సంవత్సరం నాలుగు అంకెల్లో ఉండాలి, ఉదా. { $example }
invalid_date-impossible = క్యాలెండర్‌లో అలాంటి రోజు లేదు; రోజు, నెల సరిచూసుకుని ఇలా రాయండి: { $example }
invalid_date-weekday = ఆ తేదీకి వారం సరిపోలడం లేదు; సరిచూసుకోండి లేదా తేదీని మాత్రమే రాయండి, ఉదా. { $example }
invalid_date-time = సమయం లేకుండా తేదీ మాత్రమే ఉండాలి, ఉదా. { $example }
invalid_time = సమయం అయి ఉండాలి, ఉదా. { $example }
invalid_time-impossible = గడియారంలో అలాంటి సమయం లేదు; గంటలు, నిమిషాలు సరిచూసుకుని ఇలా రాయండి: { $example }
invalid_time-date = తేదీ గానీ టైమ్ జోన్ గానీ లేకుండా సమయం మాత్రమే ఉండాలి, ఉదా. { $example }
invalid_datetime = తేదీ, సమయం ఉండాలి, ఉదా. { $example }
invalid_datetime-order = సంవత్సరం, నెల, రోజు క్రమంలో తేదీ, దానితో పాటు సమయం ఉండాలి, ఉదా. { $example }
invalid_datetime-year = సంవత్సరం నాలుగు అంకెల్లో ఉండాలి, ఉదా. { $example }
invalid_datetime-impossible-day = క్యాలెండర్‌లో అలాంటి రోజు లేదు; రోజు, నెల సరిచూసుకుని ఇలా రాయండి: { $example }
invalid_datetime-impossible-time = గడియారంలో అలాంటి సమయం లేదు; గంటలు, నిమిషాలు సరిచూసుకుని ఇలా రాయండి: { $example }
invalid_datetime-weekday = ఆ తేదీకి వారం సరిపోలడం లేదు; సరిచూసుకోండి లేదా వారం పేరును తీసివేయండి, ఉదా. { $example }
invalid_datetime-incomplete = తేదీ, సమయం రెండూ ఉండాలి, ఉదా. { $example }
invalid_datetime-no-offset = టైమ్ జోన్‌ను UTC నుండి తేడా రూపంలో పేర్కొనాలి, ఉదా. { $example }
invalid_datetime-offset = టైమ్ జోన్ గానీ UTC నుండి తేడా గానీ లేని స్థానిక తేదీ, సమయం ఉండాలి, ఉదా. { $example }
invalid_datetime-skipped = ఈ టైమ్ జోన్‌లో ఈ సమయం లేదు: గడియారాలను ముందుకు జరపడం వల్ల ఇది రాదు; వేరే సమయాన్ని ఎంచుకోండి
invalid_datetime-repeated = ఈ టైమ్ జోన్‌లో ఈ సమయం అస్పష్టంగా ఉంది: గడియారాలను వెనక్కి జరపడం వల్ల ఇది రెండుసార్లు వస్తుంది; వేరే సమయాన్ని ఎంచుకోండి లేదా UTC నుండి తేడాను చేర్చండి
invalid_datetime-zone = UTC నుండి ఉన్న తేడాకు సరిపోయే, తెలిసిన టైమ్ జోన్‌ను పేర్కొనాలి
invalid_datetime-range = గతంలో లేదా భవిష్యత్తులో మరీ దూరంగా ఉంది

accepted = తప్పనిసరిగా అంగీకరించాలి
too_short =
    { $min ->
        [one] కనీసం { $min } అక్షరం ఉండాలి
       *[other] కనీసం { $min } అక్షరాలు ఉండాలి
    }
too_short-bytes =
    { $min ->
        [one] పొడవు కనీసం { $min } బైట్ ఉండాలి
       *[other] పొడవు కనీసం { $min } బైట్లు ఉండాలి
    }
too_short-items =
    { $min ->
        [one] కనీసం { $min } అంశం ఉండాలి
       *[other] కనీసం { $min } అంశాలు ఉండాలి
    }
too_short-equal =
    { $equal ->
        [one] సరిగ్గా { $equal } అక్షరం ఉండాలి
       *[other] సరిగ్గా { $equal } అక్షరాలు ఉండాలి
    }
too_short-equal-bytes =
    { $equal ->
        [one] పొడవు సరిగ్గా { $equal } బైట్ ఉండాలి
       *[other] పొడవు సరిగ్గా { $equal } బైట్లు ఉండాలి
    }
too_short-equal-items =
    { $equal ->
        [one] సరిగ్గా { $equal } అంశం ఉండాలి
       *[other] సరిగ్గా { $equal } అంశాలు ఉండాలి
    }
too_long =
    { $max ->
        [one] గరిష్ఠంగా { $max } అక్షరం మాత్రమే ఉండవచ్చు
       *[other] గరిష్ఠంగా { $max } అక్షరాలు మాత్రమే ఉండవచ్చు
    }
too_long-bytes =
    { $max ->
        [one] పొడవు { $max } బైట్ మించకూడదు
       *[other] పొడవు { $max } బైట్లు మించకూడదు
    }
too_long-items =
    { $max ->
        [one] గరిష్ఠంగా { $max } అంశం మాత్రమే ఉండవచ్చు
       *[other] గరిష్ఠంగా { $max } అంశాలు మాత్రమే ఉండవచ్చు
    }
too_long-equal =
    { $equal ->
        [one] సరిగ్గా { $equal } అక్షరం ఉండాలి
       *[other] సరిగ్గా { $equal } అక్షరాలు ఉండాలి
    }
too_long-equal-bytes =
    { $equal ->
        [one] పొడవు సరిగ్గా { $equal } బైట్ ఉండాలి
       *[other] పొడవు సరిగ్గా { $equal } బైట్లు ఉండాలి
    }
too_long-equal-items =
    { $equal ->
        [one] సరిగ్గా { $equal } అంశం ఉండాలి
       *[other] సరిగ్గా { $equal } అంశాలు ఉండాలి
    }
too_small = కనీసం { $min } ఉండాలి
too_small-gt = { $gt } కంటే ఎక్కువ ఉండాలి
too_small-time = { $min } కంటే ముందు ఉండకూడదు
too_small-gt-time = { $gt } తర్వాత ఉండాలి
too_small-field = { $other } కంటే తక్కువ ఉండకూడదు
too_small-gt-field = { $other } కంటే ఎక్కువ ఉండాలి
too_small-time-field = { $other } కంటే ముందు ఉండకూడదు
too_small-gt-time-field = { $other } తర్వాత ఉండాలి
too_small-plain = చాలా చిన్నగా ఉంది
too_big = { $max } మించకూడదు
too_big-lt = { $lt } కంటే తక్కువ ఉండాలి
too_big-time = { $max } తర్వాత ఉండకూడదు
too_big-lt-time = { $lt } కంటే ముందు ఉండాలి
too_big-field = { $other } కంటే ఎక్కువ ఉండకూడదు
too_big-lt-field = { $other } కంటే తక్కువ ఉండాలి
too_big-time-field = { $other } తర్వాత ఉండకూడదు
too_big-lt-time-field = { $other } కంటే ముందు ఉండాలి
too_big-plain = చాలా పెద్దగా ఉంది
not_multiple = { $multiple_of } యొక్క గుణిజం అయి ఉండాలి
mismatch = { $other } ఫీల్డ్‌తో సరిపోలాలి
not_unique = ఇప్పటికే జాబితాలో ఉంది
one_of = వీటిలో ఒకటి అయి ఉండాలి: { $choices }
one_of-plain = అనుమతించిన విలువల్లో ఒకటి అయి ఉండాలి
none_of = దీనికి అనుమతి లేదు; వేరే విలువను ఎంచుకోండి
pattern = ఆశించిన ఆకృతిలో లేదు
contains = ఇందులో “{ $text }” ఉండాలి
starts_with = ప్రారంభంలో “{ $text }” ఉండాలి
ends_with = చివర్లో “{ $text }” ఉండాలి
ascii = ఆంగ్ల అక్షరాలు, అంకెలు, సాధారణ విరామ చిహ్నాలు మాత్రమే ఉండాలి
alphanumeric = అక్షరాలు, అంకెలు మాత్రమే ఉండాలి
email = ఈమెయిల్ చిరునామా అయి ఉండాలి, ఉదా. name@example.com
url = పూర్తి వెబ్ చిరునామా అయి ఉండాలి, ఉదా. https://example.com
url-scheme = వీటిలో ఒకదానితో మొదలయ్యే చిరునామా అయి ఉండాలి: { $schemes }
uuid = UUID అయి ఉండాలి, ఉదా. 123e4567-e89b-12d3-a456-426614174000
ip = IP చిరునామా అయి ఉండాలి, ఉదా. 192.0.2.1
ipv4 = IPv4 చిరునామా అయి ఉండాలి, ఉదా. 192.0.2.1
ipv6 = IPv6 చిరునామా అయి ఉండాలి, ఉదా. 2001:db8::1
hostname = హోస్ట్ పేరు అయి ఉండాలి, ఉదా. www.example.com
credit_card = సరైన కార్డ్ నంబర్ అయి ఉండాలి
phone = సరైన ఫోన్ నంబర్ అయి ఉండాలి
phone-international = మొదట + గుర్తు, దేశం కోడ్ ఉన్న సరైన ఫోన్ నంబర్ అయి ఉండాలి
media_type-content = ఫైల్ పాడైంది, లేదా దాని పేరు సూచించే రకానికి చెందినది కాదు
refine = చెల్లదు
at_least_one = వీటిలో కనీసం ఒకదాన్ని పూరించండి: { $fields }
at_most_one = వీటిలో గరిష్ఠంగా ఒకదాన్ని పూరించండి: { $fields }
exactly_one = వీటిలో ఒకదాన్ని మాత్రమే పూరించండి: { $fields }
not_all = వీటిలో కనీసం ఒకదాన్ని ఖాళీగా ఉంచండి: { $fields }

invalid_type-file = అప్‌లోడ్ చేసిన ఫైల్ అయి ఉండాలి
invalid_type-not-file = ఫైల్‌గా పంపకుండా టైప్ చేయాలి
too_small-file = పరిమాణం కనీసం { $amount } { $unit } ఉండాలి
too_big-file = పరిమాణం { $amount } { $unit } మించకూడదు
media_type = ఈ రకాల్లో ఒకదానికి చెందిన ఫైల్ అయి ఉండాలి: { $types }
malformed-body = అభ్యర్థన అసంపూర్తిగా లేదా పాడైన స్థితిలో అందింది; దయచేసి మళ్లీ పంపండి
malformed-no-boundary = అభ్యర్థన కంటెంట్ రకంలో, దాని భాగాల మధ్య సరిహద్దు గుర్తును పేర్కొనాలి
malformed-boundary = కంటెంట్ రకంలో పేర్కొన్న సరిహద్దు గుర్తు అభ్యర్థనలో లేదు
malformed-part-name = అభ్యర్థనలోని ప్రతి భాగానికి పేరు ఉండాలి
limit-body = అభ్యర్థన సర్వర్ అంగీకరించే పరిమాణం కంటే పెద్దగా ఉంది
limit-file-bytes = ఒక ఫైల్ చాలా పెద్దగా ఉంది: పరిమితి { $amount } { $unit }
limit-total-bytes = ఫైళ్ల మొత్తం పరిమాణం చాలా ఎక్కువగా ఉంది: పరిమితి { $amount } { $unit }
limit-files = చాలా ఎక్కువ ఫైళ్లు ఉన్నాయి: పరిమితి { $max }
unsupported_media_type = అభ్యర్థన కంటెంట్ రకం వీటిలో ఒకటి అయి ఉండాలి: { $types }
unsupported_media_type-here = సర్వర్ ఈ కంటెంట్ రకాన్ని ఇక్కడ అంగీకరించదు
unsupported_media_type-charset = అభ్యర్థన అక్షర సమితిని చదవడం సాధ్యం కాలేదు; UTF-8 రూపంలో పంపండి
unsupported_media_type-coding = అభ్యర్థనను కంప్రెషన్ గానీ బదిలీ ఎన్‌కోడింగ్ గానీ లేకుండా పంపాలి

malformed-reason = ఇన్‌పుట్‌ను చదవడం సాధ్యం కాలేదు: { $cause }

malformed-settings = ఇన్‌పుట్ సరైన { $format } కాదు: పంక్తి { $line }, నిలువు వరుస { $column } చూడండి ({ $cause })
malformed-settings-encoding = ఇన్‌పుట్ సరైన { $format } కాదు: పంక్తి { $line }, నిలువు వరుస { $column } వద్ద ఉన్నది యూనికోడ్ వచనం కాదు; UTF-8 రూపంలో సేవ్ చేయండి
malformed-documents = ఇన్‌పుట్ ఒకే YAML పత్రం అయి ఉండాలి, కానీ పంక్తి { $line } వద్ద మరొకటి మొదలైంది
malformed-key = పంక్తి { $line }, నిలువు వరుస { $column } వద్ద ఉన్న కీ ఒకే విలువ అయి ఉండాలి
malformed-merge = పంక్తి { $line }, నిలువు వరుస { $column } వద్ద ఉన్న “<<” తర్వాత మ్యాపింగ్ లేదా మ్యాపింగుల జాబితా ఉండాలి
malformed-alias = పంక్తి { $line }, నిలువు వరుస { $column } వద్ద ఉన్న మారుపేరు, అది భాగంగా ఉన్న విలువనే సూచిస్తోంది
duplicate-repeated = ఒకటి కంటే ఎక్కువసార్లు సెట్ చేయబడింది
invalid_value-tag = ఇక్కడ వర్తించని YAML ట్యాగ్ ఉంది; “!” గుర్తుతో మొదలయ్యే వచనాన్ని కొటేషన్ గుర్తుల మధ్య ఉంచండి
duplicate-file = దీన్నీ, { $variable } వేరియబుల్‌నూ ఒకేసారి సెట్ చేయకూడదు
invalid_value-unreadable-file = పేర్కొన్న ఫైల్‌ను చదవడం సాధ్యం కాలేదు ({ $cause })
unknown_field-variable = తెలిసిన వేరియబుల్ కాదు
unknown_field-variable-near = తెలిసిన వేరియబుల్ కాదు; మీ ఉద్దేశం { $suggestion } అనా?

malformed-csv-empty = ఫైల్ ఖాళీగా ఉంది
malformed-csv-not-text = ఈ ఫైల్ వర్క్‌బుక్ లేదా వచనం కాని మరో రకం ఫైల్; CSV రూపంలో సేవ్ చేయండి
malformed-csv-unknown-encoding = “{ $encoding }” ఎన్‌కోడింగ్‌ను చదవడం సాధ్యం కాదు; ఫైల్‌ను CSV UTF-8 రూపంలో సేవ్ చేయండి
malformed-csv-unclear-encoding = ఫైల్ ఎన్‌కోడింగ్ కచ్చితంగా తెలియనందున మిగిలిన భాగాన్ని చదవలేదు; CSV UTF-8 రూపంలో సేవ్ చేయండి
malformed-csv-wrong-encoding = ఫైల్ ఎన్‌కోడింగ్ { $encoding } కాదని తేలింది, కాబట్టి మునుపటి వరుసలను తప్పుగా చదివి ఉండవచ్చు, మిగిలిన భాగాన్ని చదవలేదు; CSV UTF-8 రూపంలో సేవ్ చేయండి
malformed-csv-delimiter = ఫైల్‌లోని గడుల మధ్య విభజన గుర్తు కచ్చితంగా తెలియడం లేదు: అది “{ $one }” లేదా “{ $another }” కావచ్చు
malformed-csv-header = ఈ నిలువు వరుసల్లో ఒక్కదాని పేరైనా ఉన్న శీర్షిక వరుస ఫైల్‌లో లేదు: { $columns }
malformed-csv-open-quote = ఒక గడి మొదట్లో ఉన్న కొటేషన్ గుర్తును మూయలేదు
malformed-csv-open-quotes = మూయని కొటేషన్ గుర్తులు మరీ ఎక్కువగా ఉన్నందున ఫైల్‌లో మిగిలిన భాగాన్ని చదవలేదు
malformed-csv-after-quote = ముగింపు కొటేషన్ గుర్తు తర్వాత కూడా ఒక గడి కొనసాగుతోంది; కొటేషన్‌లో ఉన్న గడి లోపల కొటేషన్ గుర్తును రెండుసార్లు రాయాలి
malformed-csv-extra-cells = వరుసలో గడుల సంఖ్య { $count }, కానీ శీర్షికలో { $max }; “{ $delimiter }” ఉన్న గడి కొటేషన్ గుర్తుల మధ్య ఉండాలి
invalid_text-csv = ఫైల్ ఎన్‌కోడింగ్‌లో ({ $encoding }) లేని అక్షరాలు ఉన్నాయి; ఫైల్‌ను CSV UTF-8 రూపంలో సేవ్ చేయండి
limit-csv-row =
    { $max ->
        [one] వరుస చాలా పొడవుగా ఉంది: పరిమితి { $max } బైట్
       *[other] వరుస చాలా పొడవుగా ఉంది: పరిమితి { $max } బైట్లు
    }
limit-csv-endless-row =
    { $max ->
        [one] వరుస చాలా పొడవుగా ఉన్నందున ఫైల్‌లో మిగిలిన భాగాన్ని చదవలేదు: పరిమితి { $max } బైట్
       *[other] వరుస చాలా పొడవుగా ఉన్నందున ఫైల్‌లో మిగిలిన భాగాన్ని చదవలేదు: పరిమితి { $max } బైట్లు
    }
limit-csv-open-quote =
    { $max ->
        [one] ఒక గడి మొదట్లో ఉన్న కొటేషన్ గుర్తును { $max } బైట్ పరిమితి లోపు మూయలేదు
       *[other] ఒక గడి మొదట్లో ఉన్న కొటేషన్ గుర్తును { $max } బైట్ల పరిమితి లోపు మూయలేదు
    }
limit-csv-cells = వరుసలో చాలా ఎక్కువ గడులు ఉన్నాయి: పరిమితి { $max }
required-csv-column = ఈ నిలువు వరుస తప్పనిసరి, కానీ ఫైల్‌లో లేదు
required-csv-column-near = ఈ నిలువు వరుస తప్పనిసరి, కానీ ఫైల్‌లో లేదు; దీనికి దగ్గరగా ఉన్న శీర్షిక “{ $suggestion }”
duplicate-csv-column = “{ $one }”, “{ $another }” అనే రెండు నిలువు వరుసల్లో ఉంది; ఒకదాన్ని తీసివేయండి లేదా దాని పేరు మార్చండి
duplicate-csv-unclear-column = “{ $one }” లేదా “{ $another }” నిలువు వరుస కావచ్చు; దీనికి వాటిలో ఒక పేరు పెట్టండి
unknown_field-csv-column = తెలిసిన నిలువు వరుస కాదు
unknown_field-csv-column-near = తెలిసిన నిలువు వరుస కాదు; మీ ఉద్దేశం “{ $suggestion }” అనా?
unknown_field-csv-unnamed = పేరు లేని నిలువు వరుసలో ఒక గడి నింపి ఉంది

not_submitted = ఫారమ్‌ను ఇంకా సమర్పించలేదు
page_text-add-row = జోడించండి
page_text-remove-row = తీసివేయండి
page_text-move-row-up = పైకి జరపండి
page_text-move-row-down = కిందికి జరపండి
page_text-summary = దయచేసి మీ సమాధానాలను సరిచూసుకోండి
page_text-yes = అవును
page_text-no = కాదు
page_text-no-answer = సమాధానం లేదు

expected-text = వచనం
expected-integer = పూర్ణ సంఖ్య
expected-number = సంఖ్య
expected-bool = “అవును” లేదా “కాదు”
expected-date = తేదీ
expected-time = సమయం
expected-datetime = తేదీ మరియు సమయం
expected-file = ఫైల్
expected-list = జాబితా
expected-group = పేర్లు ఉన్న విలువల సమూహం
list-separator = { ", " }
list-or = { $others } లేదా { $last }
