### Italian. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = è obbligatorio
forbidden = deve restare vuoto
unknown_field = non è un campo noto
unknown_field-near = non è un campo noto; intendevi «{ $suggestion }»?
duplicate = è stato inviato più volte, con valori diversi
duplicate-key = è uguale a un’altra chiave
invalid_text = contiene caratteri illeggibili; invialo come testo UTF-8
invalid_choice = deve essere uno di questi valori: { $choices }
invalid_value = non è valido
invalid_value-key = deve avere un nome non vuoto
invalid_value-variants = deve essere { $expected }
invalid_type = deve essere un solo valore
invalid_type-text = deve essere un testo, tra virgolette
invalid_type-number = deve essere un numero, senza virgolette
invalid_type-bool = deve essere true o false, senza virgolette
invalid_type-list = deve essere un elenco
invalid_type-group = deve essere un gruppo di valori con nome
malformed = non è JSON valido: vedi riga { $line }, colonna { $column }
malformed-comma = non è JSON valido: vedi riga { $line }, colonna { $column } (una virgola non può stare alla fine)
malformed-comment = non è JSON valido: vedi riga { $line }, colonna { $column } (i commenti non sono ammessi)
malformed-quotes = non è JSON valido: vedi riga { $line }, colonna { $column } (nomi e testo richiedono virgolette doppie dritte)
malformed-escape = non è JSON valido: vedi riga { $line }, colonna { $column } (barre rovesciate e a capo nel testo richiedono l’escape)
malformed-value = non è JSON valido: vedi riga { $line }, colonna { $column } (serve un testo, un numero semplice, true, false o null)
malformed-space = non è JSON valido: vedi riga { $line }, colonna { $column } (qui non è ammesso un carattere invisibile)
malformed-extra = non è JSON valido: vedi riga { $line }, colonna { $column } (c’è altro dopo la fine del documento)
malformed-end = non è JSON valido: termina troppo presto, alla riga { $line }, colonna { $column }
malformed-encoding = non è JSON valido: alla riga { $line }, colonna { $column } non c’è testo Unicode; salvalo come UTF-8
limit-bytes = i dati sono troppo grandi: il limite è di { $max } byte
limit-values = i dati contengono troppi valori: il limite è { $max }
limit-depth = i dati sono troppo annidati: la profondità massima è { $max }
too_many_issues = ci sono altri errori oltre a quelli mostrati qui
internal = non può essere verificato al momento; riprova

## Text that can't be read as its type

invalid_integer = deve essere un numero intero
invalid_integer-separator = deve essere un numero intero di sole cifre, senza virgole né altri separatori, ad esempio { $example }
invalid_integer-grouping = ha un separatore nel posto sbagliato; scrivi un numero intero come { $example }
invalid_number = deve essere un numero, ad esempio { $example }
invalid_number-separator = deve essere un numero con il punto decimale, senza virgole né altri separatori, ad esempio { $example }
invalid_number-grouping = ha un separatore nel posto sbagliato; scrivi un numero come { $example }
invalid_number-large = è un numero troppo grande
invalid_number-precision = ha troppe cifre per essere conservato con esattezza; usane al massimo { $digits }
invalid_value-zero = non deve essere zero
invalid_bool = deve essere sì o no
invalid_value-character = deve essere un solo carattere
invalid_value-ip = deve essere un indirizzo IP, ad esempio 192.0.2.1
invalid_value-ipv4 = deve essere un indirizzo IPv4, ad esempio 192.0.2.1
invalid_value-ipv6 = deve essere un indirizzo IPv6, ad esempio 2001:db8::1
invalid_value-socket = deve essere un indirizzo IP con una porta, ad esempio { $example }
invalid_value-uuid = deve essere un UUID, ad esempio 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = deve essere un indirizzo web completo, ad esempio https://example.com
invalid_date = deve essere una data, ad esempio { $example }
invalid_date-order = deve essere una data nell’ordine anno, mese, giorno, ad esempio { $example }
invalid_date-year = deve avere un anno di quattro cifre, ad esempio { $example }
invalid_date-impossible = non è un giorno del calendario; controlla il giorno e il mese, ad esempio { $example }
invalid_time = deve essere un orario, ad esempio { $example }
invalid_time-impossible = non è un orario valido; controlla le ore e i minuti, ad esempio { $example }
invalid_datetime = deve essere una data con orario, ad esempio { $example }
invalid_datetime-order = deve essere una data nell’ordine anno, mese, giorno, seguita dall’orario, ad esempio { $example }
invalid_datetime-year = deve avere un anno di quattro cifre, ad esempio { $example }
invalid_datetime-impossible-day = non è un giorno del calendario; controlla il giorno e il mese, ad esempio { $example }
invalid_datetime-impossible-time = non è un orario valido; controlla le ore e i minuti, ad esempio { $example }
invalid_datetime-no-offset = deve indicare il fuso orario come scarto da UTC, ad esempio { $example }
invalid_datetime-offset = deve essere una data con orario locale, senza fuso orario né scarto da UTC, ad esempio { $example }
invalid_datetime-skipped = non esiste in questo fuso orario: gli orologi vanno avanti e saltano questo orario; scegline un altro
invalid_datetime-repeated = è ambiguo in questo fuso orario: gli orologi tornano indietro e ripetono questo orario; scegline un altro o aggiungi lo scarto da UTC
invalid_datetime-zone = deve indicare un fuso orario noto che corrisponda allo scarto da UTC
invalid_datetime-range = è troppo lontano nel passato o nel futuro

## Rules

accepted = deve essere accettato
too_short =
    { $min ->
        [one] deve avere almeno { $min } carattere
        [many] deve avere almeno { $min } di caratteri
       *[other] deve avere almeno { $min } caratteri
    }
too_short-bytes = deve essere lungo almeno { $min } byte
too_short-items =
    { $min ->
        [one] deve avere almeno { $min } elemento
        [many] deve avere almeno { $min } di elementi
       *[other] deve avere almeno { $min } elementi
    }
too_short-equal =
    { $equal ->
        [one] deve avere esattamente { $equal } carattere
        [many] deve avere esattamente { $equal } di caratteri
       *[other] deve avere esattamente { $equal } caratteri
    }
too_short-equal-bytes = deve essere lungo esattamente { $equal } byte
too_short-equal-items =
    { $equal ->
        [one] deve avere esattamente { $equal } elemento
        [many] deve avere esattamente { $equal } di elementi
       *[other] deve avere esattamente { $equal } elementi
    }
too_long =
    { $max ->
        [one] deve avere al massimo { $max } carattere
        [many] deve avere al massimo { $max } di caratteri
       *[other] deve avere al massimo { $max } caratteri
    }
too_long-bytes = deve essere lungo al massimo { $max } byte
too_long-items =
    { $max ->
        [one] deve avere al massimo { $max } elemento
        [many] deve avere al massimo { $max } di elementi
       *[other] deve avere al massimo { $max } elementi
    }
too_long-equal =
    { $equal ->
        [one] deve avere esattamente { $equal } carattere
        [many] deve avere esattamente { $equal } di caratteri
       *[other] deve avere esattamente { $equal } caratteri
    }
too_long-equal-bytes = deve essere lungo esattamente { $equal } byte
too_long-equal-items =
    { $equal ->
        [one] deve avere esattamente { $equal } elemento
        [many] deve avere esattamente { $equal } di elementi
       *[other] deve avere esattamente { $equal } elementi
    }
too_small = deve essere almeno { $min }
too_small-gt = deve essere maggiore di { $gt }
too_small-time = non deve essere precedente a { $min }
too_small-gt-time = deve essere successivo a { $gt }
too_small-field = non deve essere minore di { $other }
too_small-gt-field = deve essere maggiore di { $other }
too_small-time-field = non deve essere precedente a { $other }
too_small-gt-time-field = deve essere successivo a { $other }
too_small-plain = è troppo piccolo
too_big = deve essere al massimo { $max }
too_big-lt = deve essere minore di { $lt }
too_big-time = non deve essere successivo a { $max }
too_big-lt-time = deve essere precedente a { $lt }
too_big-field = non deve essere maggiore di { $other }
too_big-lt-field = deve essere minore di { $other }
too_big-time-field = non deve essere successivo a { $other }
too_big-lt-time-field = deve essere precedente a { $other }
too_big-plain = è troppo grande
not_multiple = deve essere un multiplo di { $multiple_of }
mismatch = deve coincidere con { $other }
not_unique = è già nell’elenco
one_of = deve essere uno di questi valori: { $choices }
one_of-plain = deve essere uno dei valori consentiti
none_of = non è consentito; scegli un altro valore
pattern = non è nel formato previsto
contains = deve contenere «{ $text }»
starts_with = deve iniziare con «{ $text }»
ends_with = deve terminare con «{ $text }»
ascii = deve contenere solo lettere non accentate, cifre e punteggiatura comune
alphanumeric = deve contenere solo lettere e cifre
email = deve essere un indirizzo email, ad esempio name@example.com
url = deve essere un indirizzo web completo, ad esempio https://example.com
url-scheme = deve essere un indirizzo che inizia con uno di questi prefissi: { $schemes }
uuid = deve essere un UUID, ad esempio 123e4567-e89b-12d3-a456-426614174000
ip = deve essere un indirizzo IP, ad esempio 192.0.2.1
ipv4 = deve essere un indirizzo IPv4, ad esempio 192.0.2.1
ipv6 = deve essere un indirizzo IPv6, ad esempio 2001:db8::1
hostname = deve essere un nome host, ad esempio www.example.com
credit_card = deve essere un numero di carta valido
refine = non è valido
at_least_one = compila almeno uno di questi campi: { $fields }
at_most_one = compila al massimo uno di questi campi: { $fields }
exactly_one = compila esattamente uno di questi campi: { $fields }
not_all = lascia vuoto almeno uno di questi campi: { $fields }

## Files and requests

invalid_type-file = deve essere un file caricato
invalid_type-not-file = deve essere digitato, non inviato come file
too_small-file = deve essere di almeno { $amount } { $unit }
too_big-file = non deve superare { $amount } { $unit }
media_type = deve essere un file di uno di questi tipi: { $types }
malformed-body = la richiesta è arrivata incompleta o danneggiata; inviarla di nuovo
limit-body = la richiesta supera la dimensione accettata dal server
limit-file-bytes = un file è troppo grande: il limite è { $amount } { $unit }
limit-total-bytes = i file sono troppo grandi nel complesso: il limite è { $amount } { $unit }
limit-files = ci sono troppi file: il limite è { $max }
unsupported_media_type = la richiesta deve avere uno di questi tipi di contenuto: { $types }
unsupported_media_type-charset = il set di caratteri della richiesta non è leggibile; inviarla in UTF-8
unsupported_media_type-coding = la richiesta deve essere inviata senza compressione né codifica di trasferimento

## Words that go into other messages

expected-text = un testo
expected-integer = un numero intero
expected-number = un numero
expected-bool = sì o no
expected-date = una data
expected-time = un orario
expected-datetime = una data con orario
expected-file = un file
expected-list = un elenco
expected-group = un gruppo di valori con nome
list-separator = { ", " }
list-or = { $others } o { $last }
