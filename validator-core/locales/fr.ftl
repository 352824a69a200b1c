### French. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = est obligatoire
forbidden = doit rester vide
unknown_field = n’est pas un champ connu
unknown_field-near = n’est pas un champ connu ; vouliez-vous dire « { $suggestion } » ?
duplicate = a été envoyé plusieurs fois, avec des valeurs différentes
duplicate-key = est la même clé qu’une autre
invalid_text = contient des caractères illisibles ; envoyez le texte en UTF-8
invalid_text-invisible = contient un caractère invisible ; retapez le texte au lieu de le coller
duplicate-name = a été envoyé plusieurs fois
invalid_choice = doit être l’une de ces valeurs : { $choices }
invalid_value = n’est pas valide
invalid_value-key = doit avoir un nom qui ne soit pas vide
invalid_value-variants = doit être { $expected }
invalid_type = doit être une valeur unique
invalid_type-text = doit être du texte, entre guillemets
invalid_type-number = doit être un nombre, sans guillemets
invalid_type-bool = doit être true ou false, sans guillemets
invalid_type-not-number = doit être un nombre
invalid_type-not-bool = doit être true ou false
invalid_type-null = ne doit pas être null
invalid_type-unit = doit rester vide
invalid_type-list = doit être une liste
invalid_type-group = doit être un groupe de valeurs nommées
malformed = n’est pas du JSON valide : voir ligne { $line }, colonne { $column }
malformed-comma = n’est pas du JSON valide : voir ligne { $line }, colonne { $column } (une virgule ne peut pas venir en dernier)
malformed-comment = n’est pas du JSON valide : voir ligne { $line }, colonne { $column } (les commentaires sont interdits)
malformed-quotes = n’est pas du JSON valide : voir ligne { $line }, colonne { $column } (les noms et le texte exigent des guillemets doubles droits)
malformed-escape = n’est pas du JSON valide : voir ligne { $line }, colonne { $column } (une barre oblique inverse ou un saut de ligne doit être échappé dans le texte)
malformed-value = n’est pas du JSON valide : voir ligne { $line }, colonne { $column } (il faut du texte, un nombre simple, true, false ou null)
malformed-space = n’est pas du JSON valide : voir ligne { $line }, colonne { $column } (un caractère invisible est interdit ici)
malformed-extra = n’est pas du JSON valide : voir ligne { $line }, colonne { $column } (quelque chose suit la fin du document)
malformed-end = n’est pas du JSON valide : il s’arrête trop tôt, ligne { $line }, colonne { $column }
malformed-encoding = n’est pas du JSON valide : la ligne { $line }, colonne { $column } n’est pas du texte Unicode ; enregistrez-le en UTF-8
limit-bytes =
    { $max ->
        [one] les données sont trop volumineuses : la limite est de { $max } octet
        [many] les données sont trop volumineuses : la limite est de { $max } d’octets
       *[other] les données sont trop volumineuses : la limite est de { $max } octets
    }
limit-values = les données contiennent trop de valeurs : la limite est de { $max }
limit-depth = les données sont trop imbriquées : la profondeur maximale est de { $max }
too_many_issues = il y a d’autres erreurs que celles affichées ici
internal = n’a pas pu être vérifié pour le moment ; veuillez réessayer

## Text that can't be read as its type

invalid_integer = doit être un nombre entier
invalid_integer-separator = doit être un nombre entier écrit uniquement en chiffres, sans virgule ni autre séparateur, par exemple { $example }
invalid_integer-grouping = contient un séparateur mal placé ; saisissez un nombre entier, par exemple { $example }
invalid_integer-symbol = doit être un nombre entier sans symbole, ou avec l’un de ceux-ci : { $symbols }
invalid_number = doit être un nombre, par exemple { $example }
invalid_number-separator = doit être un nombre avec un point décimal, sans virgule ni autre séparateur, par exemple { $example }
invalid_number-grouping = contient un séparateur mal placé ; saisissez un nombre, par exemple { $example }
invalid_number-symbol = doit être un nombre sans symbole, ou avec l’un de ceux-ci : { $symbols }
invalid_number-large = est un nombre trop grand
invalid_number-precision = a trop de chiffres pour être conservé exactement ; utilisez-en au plus { $digits }
invalid_value-zero = ne doit pas être zéro
invalid_bool = doit être oui ou non
invalid_value-character = doit être un seul caractère
invalid_value-ip = doit être une adresse IP, par exemple 192.0.2.1
invalid_value-ipv4 = doit être une adresse IPv4, par exemple 192.0.2.1
invalid_value-ipv6 = doit être une adresse IPv6, par exemple 2001:db8::1
invalid_value-socket = doit être une adresse IP et un port, par exemple { $example }
invalid_value-uuid = doit être un UUID, par exemple 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = doit être une adresse web complète, par exemple https://example.com
invalid_value-duration = doit être une durée, par exemple { $example }
invalid_value-duration-unit = doit avoir une unité après chaque nombre, par exemple { $example }
invalid_value-duration-months = ne peut pas s’exprimer en mois ni en années, dont la durée varie ; utilisez des jours, par exemple { $example }
invalid_value-duration-range = est une durée trop longue, ou plus précise que la nanoseconde
invalid_value-duration-fields = doit contenir les nombres entiers « secs » et « nanos », et rien d’autre
invalid_date = doit être une date, par exemple { $example }
invalid_date-order = doit être une date dans l’ordre année, mois, jour, par exemple { $example }
invalid_date-year = doit avoir une année à quatre chiffres, par exemple { $example }
invalid_date-impossible = n’est pas un jour du calendrier ; vérifiez le jour et le mois, par exemple { $example }
invalid_date-weekday = indique un jour de la semaine qui ne correspond pas à la date ; vérifiez-le ou saisissez la date seule, par exemple { $example }
invalid_date-time = doit être une date seule, sans heure, par exemple { $example }
invalid_time = doit être une heure, par exemple { $example }
invalid_time-impossible = n’est pas une heure valide ; vérifiez les heures et les minutes, par exemple { $example }
invalid_time-date = doit être une heure seule, sans date ni fuseau horaire, par exemple { $example }
invalid_datetime = doit être une date et une heure, par exemple { $example }
invalid_datetime-order = doit être une date dans l’ordre année, mois, jour, suivie d’une heure, par exemple { $example }
invalid_datetime-year = doit avoir une année à quatre chiffres, par exemple { $example }
invalid_datetime-impossible-day = n’est pas un jour du calendrier ; vérifiez le jour et le mois, par exemple { $example }
invalid_datetime-impossible-time = n’est pas une heure valide ; vérifiez les heures et les minutes, par exemple { $example }
invalid_datetime-weekday = indique un jour de la semaine qui ne correspond pas à la date ; vérifiez-le ou omettez-le, par exemple { $example }
invalid_datetime-incomplete = doit comporter à la fois une date et une heure, par exemple { $example }
invalid_datetime-no-offset = doit indiquer son fuseau horaire par un décalage par rapport à UTC, par exemple { $example }
invalid_datetime-offset = doit être une date et une heure locales, sans fuseau horaire ni décalage, par exemple { $example }
invalid_datetime-skipped = n’existe pas dans ce fuseau horaire : les horloges avancent et sautent cette heure ; choisissez-en une autre
invalid_datetime-repeated = est ambigu dans ce fuseau horaire : les horloges reculent et répètent cette heure ; choisissez-en une autre ou ajoutez le décalage par rapport à UTC
invalid_datetime-zone = doit nommer un fuseau horaire connu qui correspond à son décalage par rapport à UTC
invalid_datetime-range = est trop loin dans le passé ou dans le futur

## Rules

accepted = doit être accepté
too_short =
    { $min ->
        [one] doit contenir au moins { $min } caractère
        [many] doit contenir au moins { $min } de caractères
       *[other] doit contenir au moins { $min } caractères
    }
too_short-bytes =
    { $min ->
        [one] doit faire au moins { $min } octet
        [many] doit faire au moins { $min } d’octets
       *[other] doit faire au moins { $min } octets
    }
too_short-items =
    { $min ->
        [one] doit contenir au moins { $min } élément
        [many] doit contenir au moins { $min } d’éléments
       *[other] doit contenir au moins { $min } éléments
    }
too_short-equal =
    { $equal ->
        [one] doit contenir exactement { $equal } caractère
        [many] doit contenir exactement { $equal } de caractères
       *[other] doit contenir exactement { $equal } caractères
    }
too_short-equal-bytes =
    { $equal ->
        [one] doit faire exactement { $equal } octet
        [many] doit faire exactement { $equal } d’octets
       *[other] doit faire exactement { $equal } octets
    }
too_short-equal-items =
    { $equal ->
        [one] doit contenir exactement { $equal } élément
        [many] doit contenir exactement { $equal } d’éléments
       *[other] doit contenir exactement { $equal } éléments
    }
too_long =
    { $max ->
        [one] doit contenir au plus { $max } caractère
        [many] doit contenir au plus { $max } de caractères
       *[other] doit contenir au plus { $max } caractères
    }
too_long-bytes =
    { $max ->
        [one] doit faire au plus { $max } octet
        [many] doit faire au plus { $max } d’octets
       *[other] doit faire au plus { $max } octets
    }
too_long-items =
    { $max ->
        [one] doit contenir au plus { $max } élément
        [many] doit contenir au plus { $max } d’éléments
       *[other] doit contenir au plus { $max } éléments
    }
too_long-equal =
    { $equal ->
        [one] doit contenir exactement { $equal } caractère
        [many] doit contenir exactement { $equal } de caractères
       *[other] doit contenir exactement { $equal } caractères
    }
too_long-equal-bytes =
    { $equal ->
        [one] doit faire exactement { $equal } octet
        [many] doit faire exactement { $equal } d’octets
       *[other] doit faire exactement { $equal } octets
    }
too_long-equal-items =
    { $equal ->
        [one] doit contenir exactement { $equal } élément
        [many] doit contenir exactement { $equal } d’éléments
       *[other] doit contenir exactement { $equal } éléments
    }
too_small = doit être au moins égal à { $min }
too_small-gt = doit être supérieur à { $gt }
too_small-time = ne doit pas être antérieur à { $min }
too_small-gt-time = doit être postérieur à { $gt }
too_small-field = ne doit pas être inférieur à { $other }
too_small-gt-field = doit être supérieur à { $other }
too_small-time-field = ne doit pas être antérieur à { $other }
too_small-gt-time-field = doit être postérieur à { $other }
too_small-plain = est trop petit
too_big = doit être au plus égal à { $max }
too_big-lt = doit être inférieur à { $lt }
too_big-time = ne doit pas être postérieur à { $max }
too_big-lt-time = doit être antérieur à { $lt }
too_big-field = ne doit pas être supérieur à { $other }
too_big-lt-field = doit être inférieur à { $other }
too_big-time-field = ne doit pas être postérieur à { $other }
too_big-lt-time-field = doit être antérieur à { $other }
too_big-plain = est trop grand
not_multiple = doit être un multiple de { $multiple_of }
mismatch = doit correspondre à { $other }
not_unique = figure déjà dans la liste
one_of = doit être l’une de ces valeurs : { $choices }
one_of-plain = doit être l’une des valeurs autorisées
none_of = n’est pas autorisé ; choisissez une autre valeur
pattern = n’a pas le format attendu
contains = doit contenir « { $text } »
starts_with = doit commencer par « { $text } »
ends_with = doit se terminer par « { $text } »
ascii = ne doit contenir que des lettres sans accent, des chiffres et des signes de ponctuation courants
alphanumeric = ne doit contenir que des lettres et des chiffres
email = doit être une adresse e-mail, par exemple name@example.com
url = doit être une adresse web complète, par exemple https://example.com
url-scheme = doit être une adresse commençant par l’un de ces préfixes : { $schemes }
uuid = doit être un UUID, par exemple 123e4567-e89b-12d3-a456-426614174000
ip = doit être une adresse IP, par exemple 192.0.2.1
ipv4 = doit être une adresse IPv4, par exemple 192.0.2.1
ipv6 = doit être une adresse IPv6, par exemple 2001:db8::1
hostname = doit être un nom d’hôte, par exemple www.example.com
credit_card = doit être un numéro de carte valide
phone = doit être un numéro de téléphone valide
phone-international = doit être un numéro de téléphone valide commençant par + et l’indicatif du pays
media_type-content = est un fichier endommagé, ou d’un autre type que celui qu’indique son nom
refine = n’est pas valide
at_least_one = remplissez au moins un de ces champs : { $fields }
at_most_one = remplissez au plus un de ces champs : { $fields }
exactly_one = remplissez exactement un de ces champs : { $fields }
not_all = laissez au moins un de ces champs vide : { $fields }

## Files and requests

invalid_type-file = doit être un fichier téléversé
invalid_type-not-file = doit être saisi, et non envoyé comme fichier
too_small-file = doit faire au moins { $amount } { $unit }
too_big-file = ne doit pas dépasser { $amount } { $unit }
media_type = doit être un fichier de l’un de ces types : { $types }
malformed-body = la requête est arrivée incomplète ou endommagée ; veuillez la renvoyer
malformed-no-boundary = le type de contenu de la requête doit indiquer le délimiteur qui sépare ses parties
malformed-boundary = la requête ne contient pas le délimiteur indiqué par son type de contenu
malformed-part-name = chaque partie de la requête doit avoir un nom
limit-body = la requête dépasse la taille acceptée par le serveur
limit-file-bytes = un fichier est trop volumineux : la limite est de { $amount } { $unit }
limit-total-bytes = l’ensemble des fichiers est trop volumineux : la limite est de { $amount } { $unit }
limit-files = il y a trop de fichiers : la limite est de { $max }
unsupported_media_type = la requête doit avoir l’un de ces types de contenu : { $types }
unsupported_media_type-here = le serveur n’accepte pas ce type de contenu ici
unsupported_media_type-charset = le jeu de caractères de la requête est illisible ; envoyez-la en UTF-8
unsupported_media_type-coding = la requête doit être envoyée sans compression ni codage de transfert

## Values that serde reads

malformed-reason = les données sont illisibles : { $cause }

## Settings files, layers and variables

malformed-settings = les données ne sont pas dans un format { $format } valide : voir ligne { $line }, colonne { $column } ({ $cause })
malformed-settings-encoding = les données ne sont pas dans un format { $format } valide : la ligne { $line }, colonne { $column } n’est pas du texte Unicode ; enregistrez-les en UTF-8
malformed-documents = les données doivent former un seul document YAML, mais un autre commence à la ligne { $line }
malformed-key = la clé à la ligne { $line }, colonne { $column } doit être une valeur unique
malformed-merge = « << » à la ligne { $line }, colonne { $column } doit être suivi d’un tableau associatif ou d’une liste de tableaux associatifs
malformed-alias = l’alias à la ligne { $line }, colonne { $column } renvoie à une valeur qui le contient
duplicate-repeated = est défini plusieurs fois
invalid_value-tag = porte une étiquette YAML qui ne s’applique pas ici ; mettez entre guillemets le texte qui commence par « ! »
duplicate-file = ne peut pas être défini en même temps que { $variable }
invalid_value-unreadable-file = désigne un fichier illisible ({ $cause })
unknown_field-variable = n’est pas une variable connue
unknown_field-variable-near = n’est pas une variable connue ; vouliez-vous dire { $suggestion } ?

## CSV files

malformed-csv-empty = le fichier est vide
malformed-csv-not-text = le fichier est un classeur, ou un autre type de fichier qui n’est pas du texte ; enregistrez-le au format CSV
malformed-csv-unknown-encoding = l’encodage « { $encoding } » est illisible ; enregistrez le fichier au format CSV UTF-8
malformed-csv-unclear-encoding = l’encodage du fichier ne peut pas être déterminé avec certitude, la suite n’a donc pas été lue ; enregistrez le fichier au format CSV UTF-8
malformed-csv-wrong-encoding = l’encodage du fichier n’est finalement pas { $encoding } : les lignes précédentes ont pu être mal lues et la suite n’a pas été lue ; enregistrez le fichier au format CSV UTF-8
malformed-csv-delimiter = le séparateur des cellules du fichier ne peut pas être déterminé avec certitude : il peut s’agir de « { $one } » ou de « { $another } »
malformed-csv-header = le fichier n’a pas de ligne d’en-tête nommant l’une de ces colonnes : { $columns }
malformed-csv-open-quote = une cellule commence par un guillemet qui n’est pas refermé
malformed-csv-open-quotes = trop de guillemets ne sont pas refermés, la suite du fichier n’a donc pas été lue
malformed-csv-after-quote = une cellule continue après son guillemet fermant ; dans une cellule entre guillemets, tout guillemet doit être doublé
malformed-csv-extra-cells =
    { $count ->
        [one] la ligne a { $count } cellule, mais l’en-tête en a { $max } ; une cellule qui contient « { $delimiter } » doit être entre guillemets
        [many] la ligne a { $count } de cellules, mais l’en-tête en a { $max } ; une cellule qui contient « { $delimiter } » doit être entre guillemets
       *[other] la ligne a { $count } cellules, mais l’en-tête en a { $max } ; une cellule qui contient « { $delimiter } » doit être entre guillemets
    }
invalid_text-csv = contient des caractères étrangers à l’encodage du fichier, { $encoding } ; enregistrez le fichier au format CSV UTF-8
limit-csv-row =
    { $max ->
        [one] la ligne est trop longue : la limite est de { $max } octet
        [many] la ligne est trop longue : la limite est de { $max } d’octets
       *[other] la ligne est trop longue : la limite est de { $max } octets
    }
limit-csv-endless-row =
    { $max ->
        [one] la ligne est trop longue, la suite du fichier n’a donc pas été lue : la limite est de { $max } octet
        [many] la ligne est trop longue, la suite du fichier n’a donc pas été lue : la limite est de { $max } d’octets
       *[other] la ligne est trop longue, la suite du fichier n’a donc pas été lue : la limite est de { $max } octets
    }
limit-csv-open-quote =
    { $max ->
        [one] une cellule commence par un guillemet qui n’est pas refermé dans la limite de { $max } octet
        [many] une cellule commence par un guillemet qui n’est pas refermé dans la limite de { $max } d’octets
       *[other] une cellule commence par un guillemet qui n’est pas refermé dans la limite de { $max } octets
    }
limit-csv-cells = la ligne a trop de cellules : la limite est de { $max }
required-csv-column = est une colonne obligatoire, absente du fichier
required-csv-column-near = est une colonne obligatoire, absente du fichier ; l’en-tête le plus proche est « { $suggestion } »
duplicate-csv-column = figure dans deux colonnes, « { $one } » et « { $another } » ; supprimez ou renommez l’une d’elles
duplicate-csv-unclear-column = peut être la colonne « { $one } » ou « { $another } » ; donnez-lui l’un de ces deux noms
unknown_field-csv-column = n’est pas une colonne connue
unknown_field-csv-column-near = n’est pas une colonne connue ; vouliez-vous dire « { $suggestion } » ?
unknown_field-csv-unnamed = une cellule est remplie dans une colonne sans nom

## Words on a page

not_submitted = le formulaire n’a pas encore été envoyé
page_text-add-row = Ajouter
page_text-remove-row = Supprimer
page_text-move-row-up = Monter
page_text-move-row-down = Descendre
page_text-summary = Veuillez vérifier vos réponses
page_text-yes = Oui
page_text-no = Non
page_text-no-answer = Sans réponse

## Words that go into other messages

expected-text = du texte
expected-integer = un nombre entier
expected-number = un nombre
expected-bool = oui ou non
expected-date = une date
expected-time = une heure
expected-datetime = une date et une heure
expected-file = un fichier
expected-list = une liste
expected-group = un groupe de valeurs nommées
list-separator = { ", " }
list-or = { $others } ou { $last }
