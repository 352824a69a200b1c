### Spanish. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = es obligatorio
forbidden = debe quedar vacío
unknown_field = no es un campo conocido
unknown_field-near = no es un campo conocido; ¿quiso decir «{ $suggestion }»?
duplicate = se envió más de una vez, con valores distintos
duplicate-key = es la misma clave que otra
invalid_text = contiene caracteres ilegibles; envíelo como texto UTF-8
invalid_text-invisible = contiene un carácter invisible; vuelva a escribir el texto en lugar de pegarlo
duplicate-name = se envió más de una vez
invalid_choice = debe ser uno de estos valores: { $choices }
invalid_value = no es válido
invalid_value-key = debe tener un nombre que no esté en blanco
invalid_value-variants = debe ser { $expected }
invalid_type = debe ser un solo valor
invalid_type-text = debe ser texto, entre comillas
invalid_type-number = debe ser un número, sin comillas
invalid_type-bool = debe ser true o false, sin comillas
invalid_type-not-number = debe ser un número
invalid_type-not-bool = debe ser true o false
invalid_type-null = no debe ser null
invalid_type-unit = debe quedar vacío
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
invalid_integer-symbol = debe ser un número entero sin símbolo o con uno de estos: { $symbols }
invalid_number = debe ser un número, por ejemplo { $example }
invalid_number-separator = debe ser un número con punto decimal, sin comas ni otros separadores, por ejemplo { $example }
invalid_number-grouping = tiene un separador mal colocado; escriba un número como { $example }
invalid_number-symbol = debe ser un número sin símbolo o con uno de estos: { $symbols }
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
invalid_value-duration = debe ser una duración, por ejemplo { $example }
invalid_value-duration-unit = debe tener una unidad después de cada número, por ejemplo { $example }
invalid_value-duration-months = no debe expresarse en meses ni años, cuya duración varía; use días, por ejemplo { $example }
invalid_value-duration-range = es una duración demasiado larga o más precisa que un nanosegundo
invalid_value-duration-fields = debe contener los números enteros «secs» y «nanos», y nada más
invalid_date = debe ser una fecha, por ejemplo { $example }
invalid_date-order = debe ser una fecha en el orden año, mes, día, por ejemplo { $example }
invalid_date-year = debe tener un año de cuatro cifras, por ejemplo { $example }
invalid_date-impossible = no es un día del calendario; revise el día y el mes, por ejemplo { $example }
invalid_date-weekday = indica un día de la semana que no corresponde a la fecha; revíselo o escriba solo la fecha, por ejemplo { $example }
invalid_date-time = debe ser solo una fecha, sin hora, por ejemplo { $example }
invalid_time = debe ser una hora, por ejemplo { $example }
invalid_time-impossible = no es una hora válida; revise las horas y los minutos, por ejemplo { $example }
invalid_time-date = debe ser solo una hora, sin fecha ni zona horaria, por ejemplo { $example }
invalid_datetime = debe ser una fecha y hora, por ejemplo { $example }
invalid_datetime-order = debe ser una fecha en el orden año, mes, día, seguida de la hora, por ejemplo { $example }
invalid_datetime-year = debe tener un año de cuatro cifras, por ejemplo { $example }
invalid_datetime-impossible-day = no es un día del calendario; revise el día y el mes, por ejemplo { $example }
invalid_datetime-impossible-time = no es una hora válida; revise las horas y los minutos, por ejemplo { $example }
invalid_datetime-weekday = indica un día de la semana que no corresponde a la fecha; revíselo u omítalo, por ejemplo { $example }
invalid_datetime-incomplete = debe incluir tanto la fecha como la hora, por ejemplo { $example }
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
phone = debe ser un número de teléfono válido
phone-international = debe ser un número de teléfono válido que empiece por + y el prefijo del país
media_type-content = es un archivo dañado o no es del tipo que indica su nombre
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
malformed-no-boundary = el tipo de contenido de la solicitud debe indicar el delimitador entre sus partes
malformed-boundary = la solicitud no contiene el delimitador que indica su tipo de contenido
malformed-part-name = cada parte de la solicitud debe tener un nombre
limit-body = la solicitud es más grande de lo que acepta el servidor
limit-file-bytes = un archivo es demasiado grande: el límite es { $amount } { $unit }
limit-total-bytes = los archivos son demasiado grandes en conjunto: el límite es { $amount } { $unit }
limit-files = hay demasiados archivos: el límite es { $max }
unsupported_media_type = la solicitud debe tener uno de estos tipos de contenido: { $types }
unsupported_media_type-here = el servidor no acepta aquí este tipo de contenido
unsupported_media_type-charset = no se puede leer el juego de caracteres de la solicitud; envíela en UTF-8
unsupported_media_type-coding = la solicitud debe enviarse sin compresión ni codificación de transferencia

## Values that serde reads

malformed-reason = no se pueden leer los datos: { $cause }

## Settings files, layers and variables

malformed-settings = los datos no son { $format } válido: vea la línea { $line }, columna { $column } ({ $cause })
malformed-settings-encoding = los datos no son { $format } válido: la línea { $line }, columna { $column } no es texto Unicode; guárdelos como UTF-8
malformed-documents = los datos deben ser un solo documento YAML, pero empieza otro en la línea { $line }
malformed-key = la clave de la línea { $line }, columna { $column } debe ser un solo valor
malformed-merge = después de «<<», en la línea { $line }, columna { $column }, debe haber un mapa o una lista de mapas
malformed-alias = el alias de la línea { $line }, columna { $column } hace referencia a un valor que lo contiene
duplicate-repeated = se ha definido más de una vez
invalid_value-tag = tiene una etiqueta YAML que no se aplica aquí; ponga entre comillas el texto que empiece por «!»
duplicate-file = no se puede definir junto con { $variable }
invalid_value-unreadable-file = indica un archivo que no se puede leer ({ $cause })
unknown_field-variable = no es una variable conocida
unknown_field-variable-near = no es una variable conocida; ¿quiso decir { $suggestion }?

## CSV files

malformed-csv-empty = el archivo está vacío
malformed-csv-not-text = el archivo es un libro de hojas de cálculo u otro tipo de archivo que no es de texto; guárdelo como CSV
malformed-csv-unknown-encoding = no se puede leer la codificación «{ $encoding }»; guarde el archivo como CSV UTF-8
malformed-csv-unclear-encoding = no se puede determinar con certeza la codificación del archivo, por lo que no se leyó el resto; guarde el archivo como CSV UTF-8
malformed-csv-wrong-encoding = la codificación del archivo resultó no ser { $encoding }, por lo que las filas anteriores pueden haberse leído mal y el resto no se leyó; guarde el archivo como CSV UTF-8
malformed-csv-delimiter = no se puede determinar con certeza el separador de las celdas del archivo: puede ser «{ $one }» o «{ $another }»
malformed-csv-header = el archivo no tiene una fila de encabezado con alguna de estas columnas: { $columns }
malformed-csv-open-quote = una celda empieza con unas comillas que no se cierran
malformed-csv-open-quotes = hay demasiadas comillas sin cerrar, por lo que no se leyó el resto del archivo
malformed-csv-after-quote = una celda continúa tras sus comillas de cierre; dentro de una celda entrecomillada, las comillas deben duplicarse
malformed-csv-extra-cells =
    { $count ->
        [one] la fila tiene { $count } celda, pero el encabezado tiene { $max }; una celda que contenga «{ $delimiter }» debe ir entre comillas
        [many] la fila tiene { $count } de celdas, pero el encabezado tiene { $max }; una celda que contenga «{ $delimiter }» debe ir entre comillas
       *[other] la fila tiene { $count } celdas, pero el encabezado tiene { $max }; una celda que contenga «{ $delimiter }» debe ir entre comillas
    }
invalid_text-csv = contiene caracteres que no pertenecen a la codificación del archivo, { $encoding }; guarde el archivo como CSV UTF-8
limit-csv-row =
    { $max ->
        [one] la fila es demasiado larga: el límite es de { $max } byte
        [many] la fila es demasiado larga: el límite es de { $max } de bytes
       *[other] la fila es demasiado larga: el límite es de { $max } bytes
    }
limit-csv-endless-row =
    { $max ->
        [one] la fila es demasiado larga, por lo que no se leyó el resto del archivo: el límite es de { $max } byte
        [many] la fila es demasiado larga, por lo que no se leyó el resto del archivo: el límite es de { $max } de bytes
       *[other] la fila es demasiado larga, por lo que no se leyó el resto del archivo: el límite es de { $max } bytes
    }
limit-csv-open-quote =
    { $max ->
        [one] una celda empieza con unas comillas que no se cierran dentro del límite de { $max } byte
        [many] una celda empieza con unas comillas que no se cierran dentro del límite de { $max } de bytes
       *[other] una celda empieza con unas comillas que no se cierran dentro del límite de { $max } bytes
    }
limit-csv-cells = la fila tiene demasiadas celdas: el límite es { $max }
required-csv-column = es una columna obligatoria que falta en el archivo
required-csv-column-near = es una columna obligatoria que falta en el archivo; el encabezado más parecido es «{ $suggestion }»
duplicate-csv-column = aparece en dos columnas, «{ $one }» y «{ $another }»; elimine una de ellas o cámbiele el nombre
duplicate-csv-unclear-column = puede ser la columna «{ $one }» o «{ $another }»; póngale uno de esos dos nombres
unknown_field-csv-column = no es una columna conocida
unknown_field-csv-column-near = no es una columna conocida; ¿quiso decir «{ $suggestion }»?
unknown_field-csv-unnamed = hay una celda con datos en una columna sin nombre

## Words on a page

not_submitted = el formulario aún no se ha enviado
page_text-add-row = Añadir
page_text-remove-row = Quitar
page_text-move-row-up = Mover hacia arriba
page_text-move-row-down = Mover hacia abajo
page_text-summary = Revise sus respuestas
page_text-yes = Sí
page_text-no = No
page_text-no-answer = Sin respuesta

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
