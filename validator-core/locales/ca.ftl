### Catalan. Written by a language model, and not checked by a native speaker.

required = és un camp obligatori
forbidden = s’ha de deixar en blanc
unknown_field = no és un camp conegut
unknown_field-near = no és un camp conegut; volíeu dir «{ $suggestion }»?
duplicate = s’ha enviat més d’una vegada, amb valors diferents
duplicate-key = coincideix amb una altra clau
invalid_text = conté caràcters que no es poden llegir; envieu el text en UTF-8
invalid_text-invisible = conté un caràcter invisible; torneu a escriure el text en lloc d’enganxar-lo
duplicate-name = s’ha enviat més d’una vegada
invalid_choice = ha de ser un d’aquests valors: { $choices }
invalid_value = no és un valor vàlid
invalid_value-key = ha de tenir un nom que no estigui en blanc
invalid_value-variants = ha de ser { $expected }
invalid_type = ha de ser un sol valor
invalid_type-text = ha de ser un text, entre cometes
invalid_type-number = ha de ser un nombre, sense cometes
invalid_type-bool = ha de ser true o false, sense cometes
invalid_type-not-number = ha de ser un nombre
invalid_type-not-bool = ha de ser true o false
invalid_type-null = no pot ser null
invalid_type-unit = s’ha de deixar en blanc
invalid_type-list = ha de ser una llista
invalid_type-group = ha de ser un grup de valors amb nom
malformed = les dades no són JSON vàlid: vegeu la línia { $line }, columna { $column }
malformed-comma = les dades no són JSON vàlid: vegeu la línia { $line }, columna { $column } (no hi pot haver una coma al final)
malformed-comment = les dades no són JSON vàlid: vegeu la línia { $line }, columna { $column } (no s’admeten comentaris)
malformed-quotes = les dades no són JSON vàlid: vegeu la línia { $line }, columna { $column } (els noms i el text han d’anar entre cometes dobles rectes)
malformed-escape = les dades no són JSON vàlid: vegeu la línia { $line }, columna { $column } (les barres inverses i els salts de línia del text necessiten una seqüència d’escapada)
malformed-value = les dades no són JSON vàlid: vegeu la línia { $line }, columna { $column } (s’esperava un text, un nombre simple, true, false o null)
malformed-space = les dades no són JSON vàlid: vegeu la línia { $line }, columna { $column } (aquí no s’admet cap caràcter invisible)
malformed-extra = les dades no són JSON vàlid: vegeu la línia { $line }, columna { $column } (hi ha més contingut després del final del document)
malformed-end = les dades no són JSON vàlid: s’acaben massa aviat, a la línia { $line }, columna { $column }
malformed-encoding = les dades no són JSON vàlid: la línia { $line }, columna { $column } no és text Unicode; deseu-les en UTF-8
limit-bytes =
    { $max ->
        [one] les dades ocupen massa: el límit és { $max } byte
        [many] les dades ocupen massa: el límit és { $max } de bytes
       *[other] les dades ocupen massa: el límit és { $max } bytes
    }
limit-values = les dades tenen massa valors: el límit és { $max }
limit-depth = les dades tenen massa nivells imbricats: el límit és { $max }
too_many_issues = hi ha més errors que els que es mostren aquí
internal = no s’ha pogut comprovar en aquest moment; torneu-ho a provar

invalid_integer = ha de ser un nombre enter
invalid_integer-separator = ha de ser un nombre enter escrit només amb xifres, sense comes ni altres separadors, per exemple { $example }
invalid_integer-grouping = té un separador mal col·locat; escriviu un nombre enter, per exemple { $example }
invalid_integer-symbol = ha de ser un nombre enter sense cap símbol o amb un d’aquests: { $symbols }
invalid_number = ha de ser un nombre, per exemple { $example }
invalid_number-separator = ha de ser un nombre amb punt decimal, sense comes ni altres separadors, per exemple { $example }
invalid_number-grouping = té un separador mal col·locat; escriviu un nombre, per exemple { $example }
invalid_number-symbol = ha de ser un nombre sense cap símbol o amb un d’aquests: { $symbols }
invalid_number-large = és un nombre massa gran
invalid_number-precision = té massa xifres per a desar-se amb exactitud; feu-ne servir { $digits } com a màxim
invalid_value-zero = no pot ser zero
invalid_bool = ha de ser sí o no
invalid_value-character = ha de ser un sol caràcter
invalid_value-ip = ha de ser una adreça IP, per exemple 192.0.2.1
invalid_value-ipv4 = ha de ser una adreça IPv4, per exemple 192.0.2.1
invalid_value-ipv6 = ha de ser una adreça IPv6, per exemple 2001:db8::1
invalid_value-socket = ha de ser una adreça IP i un port, per exemple { $example }
invalid_value-uuid = ha de ser un UUID, per exemple 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = ha de ser una adreça web completa, per exemple https://example.com
invalid_value-duration = ha de ser una durada, per exemple { $example }
invalid_value-duration-unit = ha de tenir una unitat després de cada nombre, per exemple { $example }
invalid_value-duration-months = no es pot expressar en mesos ni en anys, perquè tenen una durada variable; feu servir dies, per exemple { $example }
invalid_value-duration-range = és una durada massa llarga o més precisa que un nanosegon
invalid_value-duration-fields = ha de contenir els nombres enters «secs» i «nanos», i res més
invalid_date = ha de ser una data, per exemple { $example }
invalid_date-order = ha de ser una data en l’ordre any, mes, dia, per exemple { $example }
invalid_date-year = ha de tenir un any de quatre xifres, per exemple { $example }
invalid_date-impossible = no existeix al calendari; reviseu el dia i el mes, i seguiu el model { $example }
invalid_date-weekday = indica un dia de la setmana que no correspon a la data; reviseu-lo o escriviu només la data, per exemple { $example }
invalid_date-time = ha de ser només una data, sense hora, per exemple { $example }
invalid_time = ha de ser una hora, per exemple { $example }
invalid_time-impossible = no és una hora vàlida; reviseu les hores i els minuts, i seguiu el model { $example }
invalid_time-date = ha de ser només una hora, sense data ni fus horari, per exemple { $example }
invalid_datetime = ha de ser una data i una hora, per exemple { $example }
invalid_datetime-order = ha de ser una data en l’ordre any, mes, dia, seguida de l’hora, per exemple { $example }
invalid_datetime-year = ha de tenir un any de quatre xifres, per exemple { $example }
invalid_datetime-impossible-day = no existeix al calendari; reviseu el dia i el mes, i seguiu el model { $example }
invalid_datetime-impossible-time = no és una hora vàlida; reviseu les hores i els minuts, i seguiu el model { $example }
invalid_datetime-weekday = indica un dia de la setmana que no correspon a la data; reviseu-lo o ometeu-lo, per exemple { $example }
invalid_datetime-incomplete = ha d’incloure tant la data com l’hora, per exemple { $example }
invalid_datetime-no-offset = ha d’indicar el fus horari com a diferència respecte a UTC, per exemple { $example }
invalid_datetime-offset = ha de ser una data i una hora locals, sense fus horari ni diferència respecte a UTC, per exemple { $example }
invalid_datetime-skipped = no existeix en aquest fus horari: els rellotges s’avancen i se salten aquesta hora; trieu-ne una altra
invalid_datetime-repeated = és una hora ambigua en aquest fus horari: els rellotges s’endarrereixen i aquesta hora es repeteix; trieu-ne una altra o afegiu-hi la diferència respecte a UTC
invalid_datetime-zone = ha d’indicar un fus horari conegut que concordi amb la diferència respecte a UTC
invalid_datetime-range = queda massa lluny en el passat o en el futur

accepted = s’ha d’acceptar
too_short =
    { $min ->
        [one] ha de tenir com a mínim { $min } caràcter
        [many] ha de tenir com a mínim { $min } de caràcters
       *[other] ha de tenir com a mínim { $min } caràcters
    }
too_short-bytes =
    { $min ->
        [one] ha d’ocupar com a mínim { $min } byte
        [many] ha d’ocupar com a mínim { $min } de bytes
       *[other] ha d’ocupar com a mínim { $min } bytes
    }
too_short-items =
    { $min ->
        [one] ha de tenir com a mínim { $min } element
        [many] ha de tenir com a mínim { $min } d’elements
       *[other] ha de tenir com a mínim { $min } elements
    }
too_short-equal =
    { $equal ->
        [one] ha de tenir exactament { $equal } caràcter
        [many] ha de tenir exactament { $equal } de caràcters
       *[other] ha de tenir exactament { $equal } caràcters
    }
too_short-equal-bytes =
    { $equal ->
        [one] ha d’ocupar exactament { $equal } byte
        [many] ha d’ocupar exactament { $equal } de bytes
       *[other] ha d’ocupar exactament { $equal } bytes
    }
too_short-equal-items =
    { $equal ->
        [one] ha de tenir exactament { $equal } element
        [many] ha de tenir exactament { $equal } d’elements
       *[other] ha de tenir exactament { $equal } elements
    }
too_long =
    { $max ->
        [one] pot tenir com a màxim { $max } caràcter
        [many] pot tenir com a màxim { $max } de caràcters
       *[other] pot tenir com a màxim { $max } caràcters
    }
too_long-bytes =
    { $max ->
        [one] pot ocupar com a màxim { $max } byte
        [many] pot ocupar com a màxim { $max } de bytes
       *[other] pot ocupar com a màxim { $max } bytes
    }
too_long-items =
    { $max ->
        [one] pot tenir com a màxim { $max } element
        [many] pot tenir com a màxim { $max } d’elements
       *[other] pot tenir com a màxim { $max } elements
    }
too_long-equal =
    { $equal ->
        [one] ha de tenir exactament { $equal } caràcter
        [many] ha de tenir exactament { $equal } de caràcters
       *[other] ha de tenir exactament { $equal } caràcters
    }
too_long-equal-bytes =
    { $equal ->
        [one] ha d’ocupar exactament { $equal } byte
        [many] ha d’ocupar exactament { $equal } de bytes
       *[other] ha d’ocupar exactament { $equal } bytes
    }
too_long-equal-items =
    { $equal ->
        [one] ha de tenir exactament { $equal } element
        [many] ha de tenir exactament { $equal } d’elements
       *[other] ha de tenir exactament { $equal } elements
    }
too_small = ha de ser com a mínim { $min }
too_small-gt = ha de ser superior a { $gt }
too_small-time = no pot ser anterior a { $min }
too_small-gt-time = ha de ser posterior a { $gt }
too_small-field = no pot ser inferior al camp { $other }
too_small-gt-field = ha de ser superior al camp { $other }
too_small-time-field = no pot ser anterior al camp { $other }
too_small-gt-time-field = ha de ser posterior al camp { $other }
too_small-plain = és un valor massa petit
too_big = pot ser com a màxim { $max }
too_big-lt = ha de ser inferior a { $lt }
too_big-time = no pot ser posterior a { $max }
too_big-lt-time = ha de ser anterior a { $lt }
too_big-field = no pot ser superior al camp { $other }
too_big-lt-field = ha de ser inferior al camp { $other }
too_big-time-field = no pot ser posterior al camp { $other }
too_big-lt-time-field = ha de ser anterior al camp { $other }
too_big-plain = és un valor massa gran
not_multiple = ha de ser múltiple de { $multiple_of }
mismatch = ha de coincidir amb el camp { $other }
not_unique = ja és a la llista
one_of = ha de ser un d’aquests valors: { $choices }
one_of-plain = ha de ser un dels valors permesos
none_of = no es permet; trieu un altre valor
pattern = no té el format esperat
contains = ha de contenir «{ $text }»
starts_with = ha de començar per «{ $text }»
ends_with = ha d’acabar en «{ $text }»
ascii = només pot contenir lletres (sense accents ni altres diacrítics), xifres i signes de puntuació habituals
alphanumeric = només pot contenir lletres i xifres
email = ha de ser una adreça electrònica, per exemple nom@example.com
url = ha de ser una adreça web completa, per exemple https://example.com
url-scheme = ha de ser una adreça que comenci per un d’aquests prefixos: { $schemes }
uuid = ha de ser un UUID, per exemple 123e4567-e89b-12d3-a456-426614174000
ip = ha de ser una adreça IP, per exemple 192.0.2.1
ipv4 = ha de ser una adreça IPv4, per exemple 192.0.2.1
ipv6 = ha de ser una adreça IPv6, per exemple 2001:db8::1
hostname = ha de ser un nom d’amfitrió, per exemple www.example.com
credit_card = ha de ser un número de targeta vàlid
phone = ha de ser un número de telèfon vàlid
phone-international = ha de ser un número de telèfon vàlid que comenci per + i el prefix del país
media_type-content = és un fitxer malmès o no és del tipus que indica el seu nom
refine = no és un valor vàlid
at_least_one = empleneu com a mínim un d’aquests camps: { $fields }
at_most_one = empleneu com a màxim un d’aquests camps: { $fields }
exactly_one = empleneu exactament un d’aquests camps: { $fields }
not_all = deixeu en blanc com a mínim un d’aquests camps: { $fields }

invalid_type-file = ha de ser un fitxer pujat
invalid_type-not-file = s’ha d’escriure, no es pot enviar com a fitxer
too_small-file = ha d’ocupar com a mínim { $amount } { $unit }
too_big-file = pot ocupar com a màxim { $amount } { $unit }
media_type = ha de ser un fitxer d’un d’aquests tipus: { $types }
malformed-body = la sol·licitud ha arribat incompleta o malmesa; torneu-la a enviar
malformed-no-boundary = el tipus de contingut de la sol·licitud ha d’indicar el delimitador entre les parts
malformed-boundary = la sol·licitud no conté el delimitador que indica el seu tipus de contingut
malformed-part-name = cada part de la sol·licitud ha de tenir un nom
limit-body = la sol·licitud supera la mida que accepta el servidor
limit-file-bytes = un fitxer és massa gran: el límit és { $amount } { $unit }
limit-total-bytes = els fitxers ocupen massa en conjunt: el límit és { $amount } { $unit }
limit-files = hi ha massa fitxers: el límit és { $max }
unsupported_media_type = la sol·licitud ha de tenir un d’aquests tipus de contingut: { $types }
unsupported_media_type-here = el servidor no accepta aquest tipus de contingut aquí
unsupported_media_type-charset = no es pot llegir el joc de caràcters de la sol·licitud; envieu-la en UTF-8
unsupported_media_type-coding = la sol·licitud s’ha d’enviar sense compressió ni codificació de transferència

malformed-reason = no es poden llegir les dades: { $cause }

malformed-settings = les dades no són { $format } vàlid: vegeu la línia { $line }, columna { $column } ({ $cause })
malformed-settings-encoding = les dades no són { $format } vàlid: la línia { $line }, columna { $column } no és text Unicode; deseu-les en UTF-8
malformed-documents = les dades han de ser un sol document YAML, però en comença un altre a la línia { $line }
malformed-key = la clau de la línia { $line }, columna { $column } ha de ser un sol valor
malformed-merge = després de «<<», a la línia { $line }, columna { $column }, hi ha d’haver un mapa o una llista de mapes
malformed-alias = l’àlies de la línia { $line }, columna { $column } fa referència a un valor que el conté
duplicate-repeated = s’ha definit més d’una vegada
invalid_value-tag = té una etiqueta YAML que no es pot aplicar aquí; poseu entre cometes el text que comenci per «!»
duplicate-file = no es pot definir juntament amb { $variable }
invalid_value-unreadable-file = indica un fitxer que no es pot llegir ({ $cause })
unknown_field-variable = no és una variable coneguda
unknown_field-variable-near = no és una variable coneguda; volíeu dir { $suggestion }?

malformed-csv-empty = el fitxer és buit
malformed-csv-not-text = el fitxer és un llibre de fulls de càlcul o un altre tipus de fitxer que no és de text; deseu-lo com a CSV
malformed-csv-unknown-encoding = no es pot llegir la codificació «{ $encoding }»; deseu el fitxer com a CSV UTF-8
malformed-csv-unclear-encoding = no es pot determinar amb certesa la codificació del fitxer, i per això no se n’ha llegit la resta; deseu-lo com a CSV UTF-8
malformed-csv-wrong-encoding = la codificació del fitxer ha resultat no ser { $encoding }, de manera que les files anteriors es poden haver llegit malament i la resta no s’ha llegit; deseu-lo com a CSV UTF-8
malformed-csv-delimiter = no es pot determinar amb certesa el separador de les cel·les del fitxer: pot ser «{ $one }» o «{ $another }»
malformed-csv-header = el fitxer no té cap fila de capçalera que contingui alguna d’aquestes columnes: { $columns }
malformed-csv-open-quote = una cel·la comença amb unes cometes que no es tanquen
malformed-csv-open-quotes = hi ha massa cometes sense tancar, i per això no s’ha llegit la resta del fitxer
malformed-csv-after-quote = una cel·la continua després de les cometes de tancament; dins d’una cel·la entre cometes, les cometes s’han de duplicar
malformed-csv-extra-cells =
    { $count ->
        [one] la fila té { $count } cel·la, però la capçalera en té { $max }; una cel·la que contingui «{ $delimiter }» ha d’anar entre cometes
        [many] la fila té { $count } de cel·les, però la capçalera en té { $max }; una cel·la que contingui «{ $delimiter }» ha d’anar entre cometes
       *[other] la fila té { $count } cel·les, però la capçalera en té { $max }; una cel·la que contingui «{ $delimiter }» ha d’anar entre cometes
    }
invalid_text-csv = conté caràcters que no pertanyen a la codificació del fitxer, { $encoding }; deseu el fitxer com a CSV UTF-8
limit-csv-row =
    { $max ->
        [one] la fila és massa llarga: el límit és { $max } byte
        [many] la fila és massa llarga: el límit és { $max } de bytes
       *[other] la fila és massa llarga: el límit és { $max } bytes
    }
limit-csv-endless-row =
    { $max ->
        [one] la fila és massa llarga, i per això no s’ha llegit la resta del fitxer: el límit és { $max } byte
        [many] la fila és massa llarga, i per això no s’ha llegit la resta del fitxer: el límit és { $max } de bytes
       *[other] la fila és massa llarga, i per això no s’ha llegit la resta del fitxer: el límit és { $max } bytes
    }
limit-csv-open-quote =
    { $max ->
        [one] una cel·la comença amb unes cometes que no es tanquen dins del límit ({ $max } byte)
        [many] una cel·la comença amb unes cometes que no es tanquen dins del límit ({ $max } de bytes)
       *[other] una cel·la comença amb unes cometes que no es tanquen dins del límit ({ $max } bytes)
    }
limit-csv-cells = la fila té massa cel·les: el límit és { $max }
required-csv-column = és una columna obligatòria que falta al fitxer
required-csv-column-near = és una columna obligatòria que falta al fitxer; la capçalera més semblant és «{ $suggestion }»
duplicate-csv-column = apareix en dues columnes, «{ $one }» i «{ $another }»; suprimiu-ne una o canvieu-li el nom
duplicate-csv-unclear-column = pot ser la columna «{ $one }» o «{ $another }»; poseu-li un d’aquests dos noms
unknown_field-csv-column = no és una columna coneguda
unknown_field-csv-column-near = no és una columna coneguda; volíeu dir «{ $suggestion }»?
unknown_field-csv-unnamed = hi ha una cel·la emplenada en una columna sense nom

not_submitted = el formulari encara no s’ha enviat
page_text-add-row = Afegeix
page_text-remove-row = Suprimeix
page_text-move-row-up = Mou amunt
page_text-move-row-down = Mou avall
page_text-summary = Reviseu les respostes
page_text-yes = Sí
page_text-no = No
page_text-no-answer = Sense resposta

expected-text = un text
expected-integer = un nombre enter
expected-number = un nombre
expected-bool = sí o no
expected-date = una data
expected-time = una hora
expected-datetime = una data i una hora
expected-file = un fitxer
expected-list = una llista
expected-group = un grup de valors amb nom
list-separator = { ", " }
list-or = { $others } o { $last }
