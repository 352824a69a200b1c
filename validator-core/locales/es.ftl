### Spanish. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = es obligatorio
forbidden = debe quedar vacío
unknown_field = no es un campo conocido
unknown_field-near = no es un campo conocido; ¿quiso decir «{ $suggestion }»?
duplicate = se envió más de una vez, con valores distintos
duplicate-key = es la misma clave que otra
invalid_text = contiene caracteres ilegibles; envíelo como texto UTF-8
invalid_choice = debe ser uno de estos valores: { $choices }
invalid_value = no es válido
invalid_value-key = debe tener un nombre que no esté en blanco
invalid_value-variants = debe ser { $expected }
invalid_type = debe ser un solo valor
invalid_type-text = debe ser texto, entre comillas
invalid_type-number = debe ser un número, sin comillas
invalid_type-bool = debe ser true o false, sin comillas
invalid_type-list = debe ser una lista
invalid_type-group = debe ser un grupo de valores con nombre
malformed = no es JSON válido: vea la línea { $line }, columna { $column }
malformed-comma = no es JSON válido: vea la línea { $line }, columna { $column } (no puede haber una coma al final)
malformed-comment = no es JSON válido: vea la línea { $line }, columna { $column } (no se permiten comentarios)
malformed-quotes = no es JSON válido: vea la línea { $line }, columna { $column } (los nombres y el texto necesitan comillas dobles rectas)
malformed-escape = no es JSON válido: vea la línea { $line }, columna { $column } (hay que escapar las barras inversas y los saltos de línea del texto)
malformed-value = no es JSON válido: vea la línea { $line }, columna { $column } (se esperaba texto, un número simple, true, false o null)
malformed-space = no es JSON válido: vea la línea { $line }, columna { $column } (aquí no se permite un carácter invisible)
malformed-extra = no es JSON válido: vea la línea { $line }, columna { $column } (hay algo más tras el final del documento)
malformed-end = no es JSON válido: termina antes de tiempo, en la línea { $line }, columna { $column }
malformed-encoding = no es JSON válido: la línea { $line }, columna { $column } no es texto Unicode; guárdelo como UTF-8
limit-bytes =
    { $max ->
        [one] los datos son demasiado grandes: el límite es de { $max } byte
        [many] los datos son demasiado grandes: el límite es de { $max } de bytes
       *[other] los datos son demasiado grandes: el límite es de { $max } bytes
    }
limit-values = los datos tienen demasiados valores: el límite es { $max }
limit-depth = los datos están demasiado anidados: la profundidad máxima es { $max }
too_many_issues = hay más errores de los que se muestran aquí
internal = no se pudo comprobar en este momento; inténtelo de nuevo

## Text that can't be read as its type

invalid_integer = debe ser un número entero
invalid_integer-separator = debe ser un número entero escrito solo con cifras, sin comas ni otros separadores, por ejemplo { $example }
invalid_integer-grouping = tiene un separador mal colocado; escriba un número entero como { $example }
invalid_number = debe ser un número, por ejemplo { $example }
invalid_number-separator = debe ser un número con punto decimal, sin comas ni otros separadores, por ejemplo { $example }
invalid_number-grouping = tiene un separador mal colocado; escriba un número como { $example }
invalid_number-large = es un número demasiado grande
invalid_number-precision = tiene demasiadas cifras para guardarse con exactitud; use { $digits } como máximo
invalid_value-zero = no debe ser cero
invalid_bool = debe ser sí o no
invalid_value-character = debe ser un solo carácter
invalid_value-ip = debe ser una dirección IP, por ejemplo 192.0.2.1
invalid_value-ipv4 = debe ser una dirección IPv4, por ejemplo 192.0.2.1
invalid_value-ipv6 = debe ser una dirección IPv6, por ejemplo 2001:db8::1
invalid_value-socket = debe ser una dirección IP y un puerto, por ejemplo { $example }
invalid_value-uuid = debe ser un UUID, por ejemplo 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = debe ser una dirección web completa, por ejemplo https://example.com
invalid_date = debe ser una fecha, por ejemplo { $example }
invalid_date-order = debe ser una fecha en el orden año, mes, día, por ejemplo { $example }
invalid_date-year = debe tener un año de cuatro cifras, por ejemplo { $example }
invalid_date-impossible = no es un día del calendario; revise el día y el mes, por ejemplo { $example }
invalid_time = debe ser una hora, por ejemplo { $example }
invalid_time-impossible = no es una hora válida; revise las horas y los minutos, por ejemplo { $example }
invalid_datetime = debe ser una fecha y hora, por ejemplo { $example }
invalid_datetime-order = debe ser una fecha en el orden año, mes, día, seguida de la hora, por ejemplo { $example }
invalid_datetime-year = debe tener un año de cuatro cifras, por ejemplo { $example }
invalid_datetime-impossible-day = no es un día del calendario; revise el día y el mes, por ejemplo { $example }
invalid_datetime-impossible-time = no es una hora válida; revise las horas y los minutos, por ejemplo { $example }
invalid_datetime-no-offset = debe indicar su zona horaria como diferencia respecto a UTC, por ejemplo { $example }
invalid_datetime-offset = debe ser una fecha y hora local, sin zona horaria ni diferencia respecto a UTC, por ejemplo { $example }
invalid_datetime-skipped = no existe en esta zona horaria: los relojes se adelantan y se saltan esa hora; elija otra
invalid_datetime-repeated = es ambiguo en esta zona horaria: los relojes se atrasan y repiten esa hora; elija otra o añada su diferencia respecto a UTC
invalid_datetime-zone = debe indicar una zona horaria conocida que coincida con su diferencia respecto a UTC
invalid_datetime-range = está demasiado lejos en el pasado o en el futuro

## Rules

accepted = debe aceptarse
too_short =
    { $min ->
        [one] debe tener al menos { $min } carácter
        [many] debe tener al menos { $min } de caracteres
       *[other] debe tener al menos { $min } caracteres
    }
too_short-bytes =
    { $min ->
        [one] debe ocupar al menos { $min } byte
        [many] debe ocupar al menos { $min } de bytes
       *[other] debe ocupar al menos { $min } bytes
    }
too_short-items =
    { $min ->
        [one] debe tener al menos { $min } elemento
        [many] debe tener al menos { $min } de elementos
       *[other] debe tener al menos { $min } elementos
    }
too_short-equal =
    { $equal ->
        [one] debe tener exactamente { $equal } carácter
        [many] debe tener exactamente { $equal } de caracteres
       *[other] debe tener exactamente { $equal } caracteres
    }
too_short-equal-bytes =
    { $equal ->
        [one] debe ocupar exactamente { $equal } byte
        [many] debe ocupar exactamente { $equal } de bytes
       *[other] debe ocupar exactamente { $equal } bytes
    }
too_short-equal-items =
    { $equal ->
        [one] debe tener exactamente { $equal } elemento
        [many] debe tener exactamente { $equal } de elementos
       *[other] debe tener exactamente { $equal } elementos
    }
too_long =
    { $max ->
        [one] debe tener como máximo { $max } carácter
        [many] debe tener como máximo { $max } de caracteres
       *[other] debe tener como máximo { $max } caracteres
    }
too_long-bytes =
    { $max ->
        [one] debe ocupar como máximo { $max } byte
        [many] debe ocupar como máximo { $max } de bytes
       *[other] debe ocupar como máximo { $max } bytes
    }
too_long-items =
    { $max ->
        [one] debe tener como máximo { $max } elemento
        [many] debe tener como máximo { $max } de elementos
       *[other] debe tener como máximo { $max } elementos
    }
too_long-equal =
    { $equal ->
        [one] debe tener exactamente { $equal } carácter
        [many] debe tener exactamente { $equal } de caracteres
       *[other] debe tener exactamente { $equal } caracteres
    }
too_long-equal-bytes =
    { $equal ->
        [one] debe ocupar exactamente { $equal } byte
        [many] debe ocupar exactamente { $equal } de bytes
       *[other] debe ocupar exactamente { $equal } bytes
    }
too_long-equal-items =
    { $equal ->
        [one] debe tener exactamente { $equal } elemento
        [many] debe tener exactamente { $equal } de elementos
       *[other] debe tener exactamente { $equal } elementos
    }
too_small = debe ser como mínimo { $min }
too_small-gt = debe ser mayor que { $gt }
too_small-time = no debe ser anterior a { $min }
too_small-gt-time = debe ser posterior a { $gt }
too_small-field = no debe ser menor que { $other }
too_small-gt-field = debe ser mayor que { $other }
too_small-time-field = no debe ser anterior a { $other }
too_small-gt-time-field = debe ser posterior a { $other }
too_small-plain = es demasiado pequeño
too_big = debe ser como máximo { $max }
too_big-lt = debe ser menor que { $lt }
too_big-time = no debe ser posterior a { $max }
too_big-lt-time = debe ser anterior a { $lt }
too_big-field = no debe ser mayor que { $other }
too_big-lt-field = debe ser menor que { $other }
too_big-time-field = no debe ser posterior a { $other }
too_big-lt-time-field = debe ser anterior a { $other }
too_big-plain = es demasiado grande
not_multiple = debe ser múltiplo de { $multiple_of }
mismatch = debe coincidir con { $other }
not_unique = ya está en la lista
one_of = debe ser uno de estos valores: { $choices }
one_of-plain = debe ser uno de los valores permitidos
none_of = no está permitido; elija otro valor
pattern = no tiene el formato esperado
contains = debe contener «{ $text }»
starts_with = debe empezar por «{ $text }»
ends_with = debe terminar en «{ $text }»
ascii = solo debe contener letras sin tildes ni eñes, cifras y signos de puntuación comunes
alphanumeric = solo debe contener letras y cifras
email = debe ser una dirección de correo electrónico, por ejemplo name@example.com
url = debe ser una dirección web completa, por ejemplo https://example.com
url-scheme = debe ser una dirección que empiece por uno de estos prefijos: { $schemes }
uuid = debe ser un UUID, por ejemplo 123e4567-e89b-12d3-a456-426614174000
ip = debe ser una dirección IP, por ejemplo 192.0.2.1
ipv4 = debe ser una dirección IPv4, por ejemplo 192.0.2.1
ipv6 = debe ser una dirección IPv6, por ejemplo 2001:db8::1
hostname = debe ser un nombre de host, por ejemplo www.example.com
credit_card = debe ser un número de tarjeta válido
refine = no es válido
at_least_one = complete al menos uno de estos campos: { $fields }
at_most_one = complete como máximo uno de estos campos: { $fields }
exactly_one = complete exactamente uno de estos campos: { $fields }
not_all = deje vacío al menos uno de estos campos: { $fields }

## Files and requests

invalid_type-file = debe ser un archivo subido
invalid_type-not-file = debe escribirse, no enviarse como archivo
too_small-file = debe ocupar al menos { $amount } { $unit }
too_big-file = no debe ocupar más de { $amount } { $unit }
media_type = debe ser un archivo de uno de estos tipos: { $types }
malformed-body = la solicitud llegó incompleta o dañada; envíela de nuevo
limit-body = la solicitud es más grande de lo que acepta el servidor
limit-file-bytes = un archivo es demasiado grande: el límite es { $amount } { $unit }
limit-total-bytes = los archivos son demasiado grandes en conjunto: el límite es { $amount } { $unit }
limit-files = hay demasiados archivos: el límite es { $max }
unsupported_media_type = la solicitud debe tener uno de estos tipos de contenido: { $types }
unsupported_media_type-charset = no se puede leer el juego de caracteres de la solicitud; envíela en UTF-8
unsupported_media_type-coding = la solicitud debe enviarse sin compresión ni codificación de transferencia

## Words that go into other messages

expected-text = texto
expected-integer = un número entero
expected-number = un número
expected-bool = sí o no
expected-date = una fecha
expected-time = una hora
expected-datetime = una fecha y hora
expected-file = un archivo
expected-list = una lista
expected-group = un grupo de valores con nombre
list-separator = { ", " }
list-or = { $others } o { $last }
