### Greek. Written by a language model, and not checked by a native speaker.

required = πρέπει να συμπληρωθεί
forbidden = δεν πρέπει να συμπληρωθεί
unknown_field = δεν είναι γνωστό πεδίο
unknown_field-near = δεν είναι γνωστό πεδίο· μήπως εννοείτε «{ $suggestion }»;
duplicate = στάλθηκε περισσότερες από μία φορές, με διαφορετικές τιμές
duplicate-key = είναι το ίδιο κλειδί με κάποιο άλλο
invalid_text = περιέχει χαρακτήρες που δεν μπορούν να διαβαστούν· στείλτε το κείμενο σε UTF-8
invalid_text-invisible = περιέχει έναν αόρατο χαρακτήρα· πληκτρολογήστε ξανά το κείμενο αντί να το επικολλήσετε
duplicate-name = στάλθηκε περισσότερες από μία φορές
invalid_choice = πρέπει να είναι ένα από τα εξής: { $choices }
invalid_value = δεν έχει έγκυρη τιμή
invalid_value-key = πρέπει να έχει όνομα που δεν είναι κενό
invalid_value-variants = πρέπει να είναι { $expected }
invalid_type = πρέπει να είναι μία μόνο τιμή
invalid_type-text = πρέπει να είναι κείμενο, μέσα σε εισαγωγικά
invalid_type-number = πρέπει να είναι αριθμός, χωρίς εισαγωγικά
invalid_type-bool = πρέπει να είναι true ή false, χωρίς εισαγωγικά
invalid_type-not-number = πρέπει να είναι αριθμός
invalid_type-not-bool = πρέπει να είναι true ή false
invalid_type-null = δεν πρέπει να είναι null
invalid_type-unit = δεν πρέπει να συμπληρωθεί
invalid_type-list = πρέπει να είναι λίστα
invalid_type-group = πρέπει να είναι ομάδα τιμών με ονόματα
malformed = τα δεδομένα δεν είναι έγκυρο JSON: δείτε τη γραμμή { $line }, στήλη { $column }
malformed-comma = τα δεδομένα δεν είναι έγκυρο JSON: δείτε τη γραμμή { $line }, στήλη { $column } (δεν επιτρέπεται κόμμα στο τέλος)
malformed-comment = τα δεδομένα δεν είναι έγκυρο JSON: δείτε τη γραμμή { $line }, στήλη { $column } (δεν επιτρέπονται σχόλια)
malformed-quotes = τα δεδομένα δεν είναι έγκυρο JSON: δείτε τη γραμμή { $line }, στήλη { $column } (τα ονόματα και το κείμενο χρειάζονται ίσια διπλά εισαγωγικά)
malformed-escape = τα δεδομένα δεν είναι έγκυρο JSON: δείτε τη γραμμή { $line }, στήλη { $column } (η ανάστροφη κάθετος και η αλλαγή γραμμής μέσα σε κείμενο χρειάζονται χαρακτήρα διαφυγής)
malformed-value = τα δεδομένα δεν είναι έγκυρο JSON: δείτε τη γραμμή { $line }, στήλη { $column } (αναμενόταν κείμενο, απλός αριθμός, true, false ή null)
malformed-space = τα δεδομένα δεν είναι έγκυρο JSON: δείτε τη γραμμή { $line }, στήλη { $column } (εδώ δεν επιτρέπεται αόρατος χαρακτήρας)
malformed-extra = τα δεδομένα δεν είναι έγκυρο JSON: δείτε τη γραμμή { $line }, στήλη { $column } (υπάρχει περιεχόμενο μετά το τέλος του εγγράφου)
malformed-end = τα δεδομένα δεν είναι έγκυρο JSON: τελειώνουν πρόωρα, στη γραμμή { $line }, στήλη { $column }
malformed-encoding = τα δεδομένα δεν είναι έγκυρο JSON: στη γραμμή { $line }, στήλη { $column } δεν υπάρχει κείμενο Unicode· αποθηκεύστε τα ως UTF-8
limit-bytes = τα δεδομένα έχουν πολύ μεγάλο μέγεθος: το όριο είναι { $max } byte
limit-values = τα δεδομένα έχουν πάρα πολλές τιμές: το όριο είναι { $max }
limit-depth = τα δεδομένα έχουν πάρα πολλά επίπεδα ένθεσης: το όριο βάθους είναι { $max }
too_many_issues = υπάρχουν περισσότερα προβλήματα από όσα εμφανίζονται εδώ
internal = δεν ήταν δυνατό να ελεγχθεί αυτή τη στιγμή· δοκιμάστε ξανά

invalid_integer = πρέπει να είναι ακέραιος αριθμός
invalid_integer-separator = πρέπει να είναι ακέραιος αριθμός μόνο με ψηφία, χωρίς κόμματα ή άλλα διαχωριστικά, π.χ. { $example }
invalid_integer-grouping = έχει διαχωριστικό σε λάθος θέση· γράψτε έναν ακέραιο αριθμό, π.χ. { $example }
invalid_integer-symbol = πρέπει να είναι ακέραιος αριθμός χωρίς σύμβολο ή με ένα από τα εξής: { $symbols }
invalid_number = πρέπει να είναι αριθμός, π.χ. { $example }
invalid_number-separator = πρέπει να είναι αριθμός με τελεία για τα δεκαδικά, χωρίς κόμματα ή άλλα διαχωριστικά, π.χ. { $example }
invalid_number-grouping = έχει διαχωριστικό σε λάθος θέση· γράψτε έναν αριθμό, π.χ. { $example }
invalid_number-symbol = πρέπει να είναι αριθμός χωρίς σύμβολο ή με ένα από τα εξής: { $symbols }
invalid_number-large = είναι υπερβολικά μεγάλος αριθμός
invalid_number-precision = έχει περισσότερα ψηφία από όσα μπορούν να αποθηκευτούν με ακρίβεια· χρησιμοποιήστε το πολύ { $digits }
invalid_value-zero = δεν πρέπει να είναι μηδέν
invalid_bool = πρέπει να είναι ναι ή όχι
invalid_value-character = πρέπει να είναι ένας μόνο χαρακτήρας
invalid_value-ip = πρέπει να είναι διεύθυνση IP, π.χ. 192.0.2.1
invalid_value-ipv4 = πρέπει να είναι διεύθυνση IPv4, π.χ. 192.0.2.1
invalid_value-ipv6 = πρέπει να είναι διεύθυνση IPv6, π.χ. 2001:db8::1
invalid_value-socket = πρέπει να είναι διεύθυνση IP με θύρα, π.χ. { $example }
invalid_value-uuid = πρέπει να είναι UUID, π.χ. 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = πρέπει να είναι πλήρης διεύθυνση ιστού, π.χ. https://example.com
invalid_value-duration = πρέπει να είναι χρονική διάρκεια, π.χ. { $example }
invalid_value-duration-unit = πρέπει να έχει μονάδα μετά από κάθε αριθμό, π.χ. { $example }
invalid_value-duration-months = δεν πρέπει να δίνεται σε μήνες ή έτη, γιατί η διάρκειά τους ποικίλλει· χρησιμοποιήστε ημέρες, π.χ. { $example }
invalid_value-duration-range = είναι υπερβολικά μεγάλη διάρκεια ή έχει υποδιαιρέσεις του νανοδευτερολέπτου
invalid_value-duration-fields = πρέπει να έχει τους ακέραιους αριθμούς «secs» και «nanos» και τίποτε άλλο
invalid_date = πρέπει να είναι ημερομηνία, π.χ. { $example }
invalid_date-order = πρέπει να είναι ημερομηνία με τη σειρά έτος, μήνας, ημέρα, π.χ. { $example }
invalid_date-year = πρέπει να έχει τετραψήφιο έτος, π.χ. { $example }
invalid_date-impossible = δεν υπάρχει στο ημερολόγιο· ελέγξτε την ημέρα και τον μήνα και γράψτε την ημερομηνία στη μορφή { $example }
invalid_date-weekday = αναφέρει λάθος ημέρα της εβδομάδας για αυτή την ημερομηνία· ελέγξτε την ή γράψτε μόνο την ημερομηνία, π.χ. { $example }
invalid_date-time = πρέπει να είναι μόνο ημερομηνία, χωρίς ώρα, π.χ. { $example }
invalid_time = πρέπει να είναι ώρα, π.χ. { $example }
invalid_time-impossible = δεν είναι υπαρκτή ώρα· ελέγξτε τις ώρες και τα λεπτά και γράψτε την ώρα στη μορφή { $example }
invalid_time-date = πρέπει να είναι μόνο ώρα, χωρίς ημερομηνία ή ζώνη ώρας, π.χ. { $example }
invalid_datetime = πρέπει να είναι ημερομηνία και ώρα, π.χ. { $example }
invalid_datetime-order = πρέπει να είναι ημερομηνία με τη σειρά έτος, μήνας, ημέρα, μαζί με ώρα, π.χ. { $example }
invalid_datetime-year = πρέπει να έχει τετραψήφιο έτος, π.χ. { $example }
invalid_datetime-impossible-day = δεν υπάρχει στο ημερολόγιο· ελέγξτε την ημέρα και τον μήνα και χρησιμοποιήστε τη μορφή { $example }
invalid_datetime-impossible-time = δεν είναι υπαρκτή ώρα· ελέγξτε τις ώρες και τα λεπτά και χρησιμοποιήστε τη μορφή { $example }
invalid_datetime-weekday = αναφέρει λάθος ημέρα της εβδομάδας για αυτή την ημερομηνία· ελέγξτε την ή παραλείψτε την, π.χ. { $example }
invalid_datetime-incomplete = πρέπει να έχει και ημερομηνία και ώρα, π.χ. { $example }
invalid_datetime-no-offset = πρέπει να αναφέρει τη ζώνη ώρας ως διαφορά από την ώρα UTC, π.χ. { $example }
invalid_datetime-offset = πρέπει να είναι τοπική ημερομηνία και ώρα, χωρίς ζώνη ή διαφορά ώρας, π.χ. { $example }
invalid_datetime-skipped = δεν υπάρχει σε αυτή τη ζώνη ώρας: τα ρολόγια πηγαίνουν μπροστά και η ώρα αυτή παραλείπεται· επιλέξτε άλλη ώρα
invalid_datetime-repeated = δεν ορίζεται μονοσήμαντα σε αυτή τη ζώνη ώρας: τα ρολόγια γυρίζουν πίσω και η ώρα αυτή επαναλαμβάνεται· επιλέξτε άλλη ώρα ή προσθέστε τη διαφορά από την ώρα UTC
invalid_datetime-zone = πρέπει να αναφέρει γνωστή ζώνη ώρας που συμφωνεί με τη διαφορά από την ώρα UTC
invalid_datetime-range = βρίσκεται υπερβολικά μακριά στο παρελθόν ή στο μέλλον

accepted = απαιτείται αποδοχή
too_short =
    { $min ->
        [one] πρέπει να έχει τουλάχιστον { $min } χαρακτήρα
       *[other] πρέπει να έχει τουλάχιστον { $min } χαρακτήρες
    }
too_short-bytes = πρέπει να έχει μήκος τουλάχιστον { $min } byte
too_short-items =
    { $min ->
        [one] πρέπει να έχει τουλάχιστον { $min } στοιχείο
       *[other] πρέπει να έχει τουλάχιστον { $min } στοιχεία
    }
too_short-equal =
    { $equal ->
        [one] πρέπει να έχει ακριβώς { $equal } χαρακτήρα
       *[other] πρέπει να έχει ακριβώς { $equal } χαρακτήρες
    }
too_short-equal-bytes = πρέπει να έχει μήκος ακριβώς { $equal } byte
too_short-equal-items =
    { $equal ->
        [one] πρέπει να έχει ακριβώς { $equal } στοιχείο
       *[other] πρέπει να έχει ακριβώς { $equal } στοιχεία
    }
too_long =
    { $max ->
        [one] πρέπει να έχει το πολύ { $max } χαρακτήρα
       *[other] πρέπει να έχει το πολύ { $max } χαρακτήρες
    }
too_long-bytes = πρέπει να έχει μήκος το πολύ { $max } byte
too_long-items =
    { $max ->
        [one] πρέπει να έχει το πολύ { $max } στοιχείο
       *[other] πρέπει να έχει το πολύ { $max } στοιχεία
    }
too_long-equal =
    { $equal ->
        [one] πρέπει να έχει ακριβώς { $equal } χαρακτήρα
       *[other] πρέπει να έχει ακριβώς { $equal } χαρακτήρες
    }
too_long-equal-bytes = πρέπει να έχει μήκος ακριβώς { $equal } byte
too_long-equal-items =
    { $equal ->
        [one] πρέπει να έχει ακριβώς { $equal } στοιχείο
       *[other] πρέπει να έχει ακριβώς { $equal } στοιχεία
    }
too_small = πρέπει να είναι τουλάχιστον { $min }
too_small-gt = πρέπει να έχει τιμή μεγαλύτερη από { $gt }
too_small-time = δεν πρέπει να είναι πριν από { $min }
too_small-gt-time = πρέπει να είναι μετά από { $gt }
too_small-field = δεν πρέπει να έχει τιμή μικρότερη από το πεδίο { $other }
too_small-gt-field = πρέπει να έχει τιμή μεγαλύτερη από το πεδίο { $other }
too_small-time-field = δεν πρέπει να είναι νωρίτερα από την τιμή του πεδίου { $other }
too_small-gt-time-field = πρέπει να είναι αργότερα από την τιμή του πεδίου { $other }
too_small-plain = έχει πολύ μικρή τιμή
too_big = πρέπει να είναι το πολύ { $max }
too_big-lt = πρέπει να έχει τιμή μικρότερη από { $lt }
too_big-time = δεν πρέπει να είναι μετά από { $max }
too_big-lt-time = πρέπει να είναι πριν από { $lt }
too_big-field = δεν πρέπει να έχει τιμή μεγαλύτερη από το πεδίο { $other }
too_big-lt-field = πρέπει να έχει τιμή μικρότερη από το πεδίο { $other }
too_big-time-field = δεν πρέπει να είναι αργότερα από την τιμή του πεδίου { $other }
too_big-lt-time-field = πρέπει να είναι νωρίτερα από την τιμή του πεδίου { $other }
too_big-plain = έχει πολύ μεγάλη τιμή
not_multiple = πρέπει να είναι πολλαπλάσιο του { $multiple_of }
mismatch = πρέπει να συμπίπτει με το πεδίο { $other }
not_unique = υπάρχει ήδη στη λίστα
one_of = πρέπει να είναι ένα από τα εξής: { $choices }
one_of-plain = πρέπει να είναι μία από τις επιτρεπόμενες τιμές
none_of = δεν επιτρέπεται· επιλέξτε άλλη τιμή
pattern = δεν έχει την αναμενόμενη μορφή
contains = πρέπει να περιέχει «{ $text }»
starts_with = πρέπει να αρχίζει με «{ $text }»
ends_with = πρέπει να τελειώνει σε «{ $text }»
ascii = πρέπει να περιέχει μόνο λατινικά γράμματα χωρίς τόνους, ψηφία και συνήθη σημεία στίξης
alphanumeric = πρέπει να περιέχει μόνο γράμματα και ψηφία
email = πρέπει να είναι διεύθυνση ηλεκτρονικού ταχυδρομείου, π.χ. name@example.com
url = πρέπει να είναι πλήρης διεύθυνση ιστού, π.χ. https://example.com
url-scheme = πρέπει να είναι διεύθυνση που αρχίζει με ένα από τα εξής: { $schemes }
uuid = πρέπει να είναι UUID, π.χ. 123e4567-e89b-12d3-a456-426614174000
ip = πρέπει να είναι διεύθυνση IP, π.χ. 192.0.2.1
ipv4 = πρέπει να είναι διεύθυνση IPv4, π.χ. 192.0.2.1
ipv6 = πρέπει να είναι διεύθυνση IPv6, π.χ. 2001:db8::1
hostname = πρέπει να είναι όνομα κεντρικού υπολογιστή, π.χ. www.example.com
credit_card = πρέπει να είναι έγκυρος αριθμός κάρτας
phone = πρέπει να είναι έγκυρος αριθμός τηλεφώνου
phone-international = πρέπει να είναι έγκυρος αριθμός τηλεφώνου που αρχίζει με + και τον κωδικό της χώρας
media_type-content = έχει αλλοιωθεί ή δεν είναι αρχείο του τύπου που δηλώνει το όνομά του
refine = δεν έχει έγκυρη τιμή
at_least_one = συμπληρώστε τουλάχιστον ένα από τα πεδία: { $fields }
at_most_one = συμπληρώστε το πολύ ένα από τα πεδία: { $fields }
exactly_one = συμπληρώστε ακριβώς ένα από τα πεδία: { $fields }
not_all = αφήστε κενό τουλάχιστον ένα από τα πεδία: { $fields }

invalid_type-file = πρέπει να είναι μεταφορτωμένο αρχείο
invalid_type-not-file = πρέπει να πληκτρολογηθεί, όχι να σταλεί ως αρχείο
too_small-file = πρέπει να έχει μέγεθος τουλάχιστον { $amount } { $unit }
too_big-file = πρέπει να έχει μέγεθος το πολύ { $amount } { $unit }
media_type = πρέπει να είναι αρχείο ενός από τους εξής τύπους: { $types }
malformed-body = το αίτημα έφτασε ελλιπές ή αλλοιωμένο· στείλτε το ξανά
malformed-no-boundary = ο τύπος περιεχομένου του αιτήματος πρέπει να δηλώνει το διαχωριστικό ανάμεσα στα μέρη του
malformed-boundary = το αίτημα δεν περιέχει το διαχωριστικό που δηλώνει ο τύπος περιεχομένου του
malformed-part-name = κάθε μέρος του αιτήματος πρέπει να έχει όνομα
limit-body = το αίτημα είναι μεγαλύτερο από όσο δέχεται ο διακομιστής
limit-file-bytes = ένα αρχείο είναι πολύ μεγάλο: το όριο είναι { $amount } { $unit }
limit-total-bytes = το συνολικό μέγεθος των αρχείων είναι πολύ μεγάλο: το όριο είναι { $amount } { $unit }
limit-files = υπάρχουν πάρα πολλά αρχεία: το όριο είναι { $max }
unsupported_media_type = το αίτημα πρέπει να έχει έναν από τους εξής τύπους περιεχομένου: { $types }
unsupported_media_type-here = ο διακομιστής δεν δέχεται εδώ αυτόν τον τύπο περιεχομένου
unsupported_media_type-charset = το σύνολο χαρακτήρων του αιτήματος δεν μπορεί να διαβαστεί· στείλτε το αίτημα σε UTF-8
unsupported_media_type-coding = το αίτημα πρέπει να σταλεί χωρίς συμπίεση ή κωδικοποίηση μεταφοράς

malformed-reason = τα δεδομένα δεν μπορούν να διαβαστούν: { $reason }

malformed-settings = τα δεδομένα δεν είναι έγκυρο { $format }: δείτε τη γραμμή { $line }, στήλη { $column } ({ $cause })
malformed-settings-encoding = τα δεδομένα δεν είναι έγκυρο { $format }: στη γραμμή { $line }, στήλη { $column } δεν υπάρχει κείμενο Unicode· αποθηκεύστε τα ως UTF-8
malformed-documents = τα δεδομένα πρέπει να είναι ένα μόνο έγγραφο YAML, αλλά στη γραμμή { $line } αρχίζει και άλλο
malformed-key = το κλειδί στη γραμμή { $line }, στήλη { $column } πρέπει να είναι μία μόνο τιμή
malformed-merge = το «<<» στη γραμμή { $line }, στήλη { $column } πρέπει να ακολουθείται από αντιστοίχιση ή λίστα αντιστοιχίσεων
malformed-alias = το ψευδώνυμο στη γραμμή { $line }, στήλη { $column } παραπέμπει σε τιμή που το περιέχει
duplicate-repeated = έχει οριστεί περισσότερες από μία φορές
invalid_value-tag = έχει ετικέτα YAML που δεν ισχύει εδώ· βάλτε σε εισαγωγικά το κείμενο που αρχίζει με «!»
duplicate-file = δεν μπορεί να οριστεί μαζί με τη μεταβλητή { $variable }
invalid_value-unreadable-file = παραπέμπει σε αρχείο που δεν μπορεί να διαβαστεί ({ $cause })
unknown_field-variable = δεν είναι γνωστή μεταβλητή
unknown_field-variable-near = δεν είναι γνωστή μεταβλητή· μήπως εννοείτε { $suggestion };

malformed-csv-empty = το αρχείο είναι κενό
malformed-csv-not-text = το αρχείο είναι βιβλίο εργασίας ή άλλου είδους αρχείο που δεν είναι κείμενο· αποθηκεύστε το ως CSV
malformed-csv-unknown-encoding = η κωδικοποίηση «{ $encoding }» δεν μπορεί να διαβαστεί· αποθηκεύστε το αρχείο ως CSV UTF-8
malformed-csv-unclear-encoding = η κωδικοποίηση του αρχείου δεν μπορεί να προσδιοριστεί με βεβαιότητα, οπότε το υπόλοιπο δεν διαβάστηκε· αποθηκεύστε το ως CSV UTF-8
malformed-csv-wrong-encoding = η κωδικοποίηση του αρχείου τελικά δεν είναι { $encoding }, οπότε οι προηγούμενες γραμμές ίσως διαβάστηκαν λάθος και το υπόλοιπο δεν διαβάστηκε· αποθηκεύστε το ως CSV UTF-8
malformed-csv-delimiter = το διαχωριστικό των κελιών του αρχείου δεν μπορεί να προσδιοριστεί με βεβαιότητα: ίσως είναι «{ $one }» ή «{ $another }»
malformed-csv-header = το αρχείο δεν έχει γραμμή κεφαλίδων που να αναφέρει κάποια από τις εξής στήλες: { $columns }
malformed-csv-open-quote = ένα κελί αρχίζει με εισαγωγικό που δεν κλείνει
malformed-csv-open-quotes = πάρα πολλά εισαγωγικά δεν κλείνουν, οπότε το υπόλοιπο αρχείο δεν διαβάστηκε
malformed-csv-after-quote = ένα κελί συνεχίζεται μετά το κλείσιμο των εισαγωγικών του· μέσα σε κελί με εισαγωγικά, κάθε εισαγωγικό πρέπει να γράφεται δύο φορές
malformed-csv-extra-cells =
    { $count ->
        [one] η γραμμή έχει { $count } κελί, ενώ η γραμμή κεφαλίδων έχει { $max }· ένα κελί που περιέχει «{ $delimiter }» πρέπει να είναι μέσα σε εισαγωγικά
       *[other] η γραμμή έχει { $count } κελιά, ενώ η γραμμή κεφαλίδων έχει { $max }· ένα κελί που περιέχει «{ $delimiter }» πρέπει να είναι μέσα σε εισαγωγικά
    }
invalid_text-csv = περιέχει χαρακτήρες που δεν υπάρχουν στην κωδικοποίηση του αρχείου, { $encoding }· αποθηκεύστε το αρχείο ως CSV UTF-8
limit-csv-row = η γραμμή είναι πολύ μεγάλη: το όριο είναι { $max } byte
limit-csv-endless-row = η γραμμή είναι πολύ μεγάλη, οπότε το υπόλοιπο αρχείο δεν διαβάστηκε: το όριο είναι { $max } byte
limit-csv-open-quote = ένα κελί αρχίζει με εισαγωγικό που δεν κλείνει εντός του ορίου, το οποίο είναι { $max } byte
limit-csv-cells = η γραμμή έχει πάρα πολλά κελιά: το όριο είναι { $max }
required-csv-column = είναι υποχρεωτική στήλη και λείπει από το αρχείο
required-csv-column-near = είναι υποχρεωτική στήλη και λείπει από το αρχείο· η πλησιέστερη κεφαλίδα είναι «{ $suggestion }»
duplicate-csv-column = υπάρχει σε δύο στήλες, «{ $one }» και «{ $another }»· αφαιρέστε ή μετονομάστε τη μία
duplicate-csv-unclear-column = μπορεί να είναι η στήλη «{ $one }» ή «{ $another }»· δώστε της ένα από τα δύο ονόματα
unknown_field-csv-column = δεν είναι γνωστή στήλη
unknown_field-csv-column-near = δεν είναι γνωστή στήλη· μήπως εννοείτε «{ $suggestion }»;
unknown_field-csv-unnamed = έχει συμπληρωθεί κελί σε στήλη χωρίς όνομα

not_submitted = η φόρμα δεν έχει υποβληθεί ακόμη
page_text-add-row = Προσθήκη
page_text-remove-row = Αφαίρεση
page_text-move-row-up = Μετακίνηση πάνω
page_text-move-row-down = Μετακίνηση κάτω
page_text-summary = Ελέγξτε τις απαντήσεις σας
page_text-yes = Ναι
page_text-no = Όχι
page_text-no-answer = Χωρίς απάντηση

expected-text = κείμενο
expected-integer = ακέραιος αριθμός
expected-number = αριθμός
expected-bool = ναι ή όχι
expected-date = ημερομηνία
expected-time = ώρα
expected-datetime = ημερομηνία και ώρα
expected-file = αρχείο
expected-list = λίστα
expected-group = ομάδα τιμών με ονόματα
list-separator = { ", " }
list-or = { $others } ή { $last }
