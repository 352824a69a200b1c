### Italian. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = è obbligatorio
forbidden = deve restare vuoto
unknown_field = non è un campo noto
unknown_field-near = non è un campo noto; intendevi «{ $suggestion }»?
duplicate = è stato inviato più volte, con valori diversi
duplicate-key = è uguale a un’altra chiave
invalid_text = contiene caratteri illeggibili; invialo come testo UTF-8
invalid_text-invisible = contiene un carattere invisibile; digita di nuovo il testo invece di incollarlo
duplicate-name = è stato inviato più volte
invalid_choice = deve essere uno di questi valori: { $choices }
invalid_value = non è valido
invalid_value-key = deve avere un nome non vuoto
invalid_value-variants = deve essere { $expected }
invalid_type = deve essere un solo valore
invalid_type-text = deve essere un testo, tra virgolette
invalid_type-number = deve essere un numero, senza virgolette
invalid_type-bool = deve essere true o false, senza virgolette
invalid_type-not-number = deve essere un numero
invalid_type-not-bool = deve essere true o false
invalid_type-null = non deve essere null
invalid_type-unit = deve restare vuoto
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
invalid_integer-symbol = deve essere un numero intero senza simboli o con uno di questi: { $symbols }
invalid_number = deve essere un numero, ad esempio { $example }
invalid_number-separator = deve essere un numero con il punto decimale, senza virgole né altri separatori, ad esempio { $example }
invalid_number-grouping = ha un separatore nel posto sbagliato; scrivi un numero come { $example }
invalid_number-symbol = deve essere un numero senza simboli o con uno di questi: { $symbols }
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
invalid_value-duration = deve essere una durata, ad esempio { $example }
invalid_value-duration-unit = deve avere un’unità dopo ogni numero, ad esempio { $example }
invalid_value-duration-months = non si può esprimere in mesi o anni, la cui durata varia; usa i giorni, ad esempio { $example }
invalid_value-duration-range = è una durata troppo lunga o più precisa di un nanosecondo
invalid_value-duration-fields = deve contenere i numeri interi «secs» e «nanos» e nient’altro
invalid_date = deve essere una data, ad esempio { $example }
invalid_date-order = deve essere una data nell’ordine anno, mese, giorno, ad esempio { $example }
invalid_date-year = deve avere un anno di quattro cifre, ad esempio { $example }
invalid_date-impossible = non è un giorno del calendario; controlla il giorno e il mese, ad esempio { $example }
invalid_date-weekday = indica un giorno della settimana che non corrisponde alla data; controllalo o scrivi solo la data, ad esempio { $example }
invalid_date-time = deve essere solo una data, senza orario, ad esempio { $example }
invalid_time = deve essere un orario, ad esempio { $example }
invalid_time-impossible = non è un orario valido; controlla le ore e i minuti, ad esempio { $example }
invalid_time-date = deve essere solo un orario, senza data né fuso orario, ad esempio { $example }
invalid_datetime = deve essere una data con orario, ad esempio { $example }
invalid_datetime-order = deve essere una data nell’ordine anno, mese, giorno, seguita dall’orario, ad esempio { $example }
invalid_datetime-year = deve avere un anno di quattro cifre, ad esempio { $example }
invalid_datetime-impossible-day = non è un giorno del calendario; controlla il giorno e il mese, ad esempio { $example }
invalid_datetime-impossible-time = non è un orario valido; controlla le ore e i minuti, ad esempio { $example }
invalid_datetime-weekday = indica un giorno della settimana che non corrisponde alla data; controllalo oppure omettilo, ad esempio { $example }
invalid_datetime-incomplete = deve contenere sia la data sia l’orario, ad esempio { $example }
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
phone = deve essere un numero di telefono valido
phone-international = deve essere un numero di telefono valido che inizia con + e il prefisso internazionale
media_type-content = è un file danneggiato o non è del tipo indicato dal nome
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
malformed-no-boundary = il tipo di contenuto della richiesta deve indicare il delimitatore tra le sue parti
malformed-boundary = la richiesta non contiene il delimitatore indicato dal suo tipo di contenuto
malformed-part-name = ogni parte della richiesta deve avere un nome
limit-body = la richiesta supera la dimensione accettata dal server
limit-file-bytes = un file è troppo grande: il limite è { $amount } { $unit }
limit-total-bytes = i file sono troppo grandi nel complesso: il limite è { $amount } { $unit }
limit-files = ci sono troppi file: il limite è { $max }
unsupported_media_type = la richiesta deve avere uno di questi tipi di contenuto: { $types }
unsupported_media_type-here = il server non accetta qui questo tipo di contenuto
unsupported_media_type-charset = il set di caratteri della richiesta non è leggibile; inviarla in UTF-8
unsupported_media_type-coding = la richiesta deve essere inviata senza compressione né codifica di trasferimento

## Values that serde reads

malformed-reason = i dati non sono leggibili: { $cause }

## Settings files, layers and variables

malformed-settings = i dati non sono in un formato { $format } valido: vedi riga { $line }, colonna { $column } ({ $cause })
malformed-settings-encoding = i dati non sono in un formato { $format } valido: alla riga { $line }, colonna { $column } non c’è testo Unicode; salvali come UTF-8
malformed-documents = i dati devono formare un solo documento YAML, ma alla riga { $line } ne inizia un altro
malformed-key = la chiave alla riga { $line }, colonna { $column } deve essere un solo valore
malformed-merge = «<<» alla riga { $line }, colonna { $column } deve essere seguito da una mappa o da un elenco di mappe
malformed-alias = l’alias alla riga { $line }, colonna { $column } rimanda a un valore che lo contiene
duplicate-repeated = è impostato più volte
invalid_value-tag = ha un tag YAML che qui non si applica; metti tra virgolette il testo che inizia con «!»
duplicate-file = non si può impostare insieme a { $variable }
invalid_value-unreadable-file = indica un file non leggibile ({ $cause })
unknown_field-variable = non è una variabile nota
unknown_field-variable-near = non è una variabile nota; intendevi { $suggestion }?

## CSV files

malformed-csv-empty = il file è vuoto
malformed-csv-not-text = il file è una cartella di lavoro o un altro tipo di file non di testo; salvalo come CSV
malformed-csv-unknown-encoding = la codifica «{ $encoding }» non è leggibile; salva il file come CSV UTF-8
malformed-csv-unclear-encoding = non è possibile stabilire con certezza la codifica del file, quindi il resto non è stato letto; salva il file come CSV UTF-8
malformed-csv-wrong-encoding = la codifica del file in realtà non è { $encoding }, quindi le righe precedenti potrebbero essere state lette male e il resto non è stato letto; salva il file come CSV UTF-8
malformed-csv-delimiter = non è possibile stabilire con certezza il separatore tra le celle del file: può essere «{ $one }» o «{ $another }»
malformed-csv-header = il file non ha una riga di intestazione con almeno una di queste colonne: { $columns }
malformed-csv-open-quote = una cella inizia con virgolette che non vengono chiuse
malformed-csv-open-quotes = ci sono troppe virgolette non chiuse, quindi il resto del file non è stato letto
malformed-csv-after-quote = una cella prosegue dopo le virgolette di chiusura; dentro una cella tra virgolette, le virgolette vanno raddoppiate
malformed-csv-extra-cells =
    { $count ->
        [one] la riga ha { $count } cella, ma l’intestazione ne ha { $max }; una cella che contiene «{ $delimiter }» va messa tra virgolette
        [many] la riga ha { $count } di celle, ma l’intestazione ne ha { $max }; una cella che contiene «{ $delimiter }» va messa tra virgolette
       *[other] la riga ha { $count } celle, ma l’intestazione ne ha { $max }; una cella che contiene «{ $delimiter }» va messa tra virgolette
    }
invalid_text-csv = contiene caratteri estranei alla codifica del file, { $encoding }; salva il file come CSV UTF-8
limit-csv-row = la riga è troppo lunga: il limite è di { $max } byte
limit-csv-endless-row = la riga è troppo lunga, quindi il resto del file non è stato letto: il limite è di { $max } byte
limit-csv-open-quote = una cella inizia con virgolette che non vengono chiuse entro il limite di { $max } byte
limit-csv-cells = la riga ha troppe celle: il limite è { $max }
required-csv-column = è una colonna obbligatoria che manca nel file
required-csv-column-near = è una colonna obbligatoria che manca nel file; l’intestazione più simile è «{ $suggestion }»
duplicate-csv-column = compare in due colonne, «{ $one }» e «{ $another }»; rimuovine o rinominane una
duplicate-csv-unclear-column = può essere la colonna «{ $one }» o «{ $another }»; rinominala con uno dei due nomi
unknown_field-csv-column = non è una colonna nota
unknown_field-csv-column-near = non è una colonna nota; intendevi «{ $suggestion }»?
unknown_field-csv-unnamed = c’è una cella compilata in una colonna senza nome

## Words on a page

not_submitted = il modulo non è ancora stato inviato
page_text-add-row = Aggiungi
page_text-remove-row = Rimuovi
page_text-move-row-up = Sposta su
page_text-move-row-down = Sposta giù
page_text-summary = Controlla le tue risposte
page_text-yes = Sì
page_text-no = No
page_text-no-answer = Nessuna risposta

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
