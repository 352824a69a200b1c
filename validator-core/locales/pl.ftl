### Polish. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = jest wymagane
forbidden = musi pozostać puste
unknown_field = nie jest znanym polem
unknown_field-near = nie jest znanym polem; czy chodziło o „{ $suggestion }”?
duplicate = zostało wysłane kilka razy, z różnymi wartościami
duplicate-key = jest takim samym kluczem jak inny
invalid_text = zawiera nieczytelne znaki; wyślij tekst w UTF-8
invalid_text-invisible = zawiera niewidoczny znak; wpisz tekst ponownie, zamiast go wklejać
duplicate-name = zostało wysłane więcej niż raz
invalid_choice = musi być jedną z wartości: { $choices }
invalid_value = jest nieprawidłowe
invalid_value-key = musi mieć niepustą nazwę
invalid_value-variants = musi być { $expected }
invalid_type = musi być pojedynczą wartością
invalid_type-text = musi być tekstem w cudzysłowie
invalid_type-number = musi być liczbą bez cudzysłowu
invalid_type-bool = musi mieć wartość true lub false, bez cudzysłowu
invalid_type-not-number = musi być liczbą
invalid_type-not-bool = musi mieć wartość true lub false
invalid_type-null = nie może mieć wartości null
invalid_type-unit = musi pozostać puste
invalid_type-list = musi być listą
invalid_type-group = musi być grupą nazwanych wartości
malformed = to nie jest poprawny JSON: zobacz wiersz { $line }, kolumnę { $column }
malformed-comma = to nie jest poprawny JSON: zobacz wiersz { $line }, kolumnę { $column } (przecinek nie może stać na końcu)
malformed-comment = to nie jest poprawny JSON: zobacz wiersz { $line }, kolumnę { $column } (komentarze są niedozwolone)
malformed-quotes = to nie jest poprawny JSON: zobacz wiersz { $line }, kolumnę { $column } (nazwy i tekst wymagają prostych podwójnych cudzysłowów)
malformed-escape = to nie jest poprawny JSON: zobacz wiersz { $line }, kolumnę { $column } (ukośnik wsteczny i nowy wiersz w tekście wymagają sekwencji ucieczki)
malformed-value = to nie jest poprawny JSON: zobacz wiersz { $line }, kolumnę { $column } (oczekiwano tekstu, zwykłej liczby, true, false lub null)
malformed-space = to nie jest poprawny JSON: zobacz wiersz { $line }, kolumnę { $column } (niewidoczny znak jest tu niedozwolony)
malformed-extra = to nie jest poprawny JSON: zobacz wiersz { $line }, kolumnę { $column } (po końcu dokumentu jest coś jeszcze)
malformed-end = to nie jest poprawny JSON: kończy się za wcześnie, w wierszu { $line }, kolumnie { $column }
malformed-encoding = to nie jest poprawny JSON: w wierszu { $line }, kolumnie { $column } nie ma tekstu Unicode; zapisz go w UTF-8
limit-bytes =
    { $max ->
        [one] dane są za duże: limit to { $max } bajt
        [few] dane są za duże: limit to { $max } bajty
        [many] dane są za duże: limit to { $max } bajtów
       *[other] dane są za duże: limit to { $max } bajta
    }
limit-values = dane zawierają za dużo wartości: limit to { $max }
limit-depth = dane są zbyt głęboko zagnieżdżone: limit głębokości to { $max }
too_many_issues = błędów jest więcej, niż tu pokazano
internal = nie udało się teraz sprawdzić; spróbuj ponownie

## Text that can't be read as its type

invalid_integer = musi być liczbą całkowitą
invalid_integer-separator = musi być liczbą całkowitą z samych cyfr, bez przecinków i innych separatorów, na przykład { $example }
invalid_integer-grouping = ma separator w złym miejscu; wpisz liczbę całkowitą, na przykład { $example }
invalid_integer-symbol = musi być liczbą całkowitą bez symbolu lub z jednym z następujących: { $symbols }
invalid_number = musi być liczbą, na przykład { $example }
invalid_number-separator = musi być liczbą z kropką dziesiętną, bez przecinków i innych separatorów, na przykład { $example }
invalid_number-grouping = ma separator w złym miejscu; wpisz liczbę, na przykład { $example }
invalid_number-symbol = musi być liczbą bez symbolu lub z jednym z następujących: { $symbols }
invalid_number-large = jest zbyt dużą liczbą
invalid_number-precision = ma za dużo cyfr, by zapisać je dokładnie; użyj najwyżej { $digits }
invalid_value-zero = nie może być zerem
invalid_bool = musi mieć wartość tak lub nie
invalid_value-character = musi być pojedynczym znakiem
invalid_value-ip = musi być adresem IP, na przykład 192.0.2.1
invalid_value-ipv4 = musi być adresem IPv4, na przykład 192.0.2.1
invalid_value-ipv6 = musi być adresem IPv6, na przykład 2001:db8::1
invalid_value-socket = musi być adresem IP z portem, na przykład { $example }
invalid_value-uuid = musi być identyfikatorem UUID, na przykład 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = musi być pełnym adresem internetowym, na przykład https://example.com
invalid_value-duration = musi być czasem trwania, na przykład { $example }
invalid_value-duration-unit = musi mieć jednostkę po każdej liczbie, na przykład { $example }
invalid_value-duration-months = nie może być podane w miesiącach ani latach, bo ich długość jest zmienna; użyj dni, na przykład { $example }
invalid_value-duration-range = czas jest za długi lub podany dokładniej niż do nanosekundy
invalid_value-duration-fields = musi zawierać liczby całkowite „secs” i „nanos” i nic więcej
invalid_date = musi być datą, na przykład { $example }
invalid_date-order = musi być datą w kolejności rok, miesiąc, dzień, na przykład { $example }
invalid_date-year = musi mieć czterocyfrowy rok, na przykład { $example }
invalid_date-impossible = takiego dnia nie ma w kalendarzu; sprawdź dzień i miesiąc, na przykład { $example }
invalid_date-weekday = dzień tygodnia nie zgadza się z datą; sprawdź go lub wpisz samą datę, na przykład { $example }
invalid_date-time = musi być samą datą, bez godziny, na przykład { $example }
invalid_time = musi być godziną, na przykład { $example }
invalid_time-impossible = takiej godziny nie ma; sprawdź godziny i minuty, na przykład { $example }
invalid_time-date = musi być samą godziną, bez daty i strefy czasowej, na przykład { $example }
invalid_datetime = musi być datą z godziną, na przykład { $example }
invalid_datetime-order = musi być datą w kolejności rok, miesiąc, dzień, z godziną, na przykład { $example }
invalid_datetime-year = musi mieć czterocyfrowy rok, na przykład { $example }
invalid_datetime-impossible-day = takiego dnia nie ma w kalendarzu; sprawdź dzień i miesiąc, na przykład { $example }
invalid_datetime-impossible-time = takiej godziny nie ma; sprawdź godziny i minuty, na przykład { $example }
invalid_datetime-weekday = dzień tygodnia nie zgadza się z datą; sprawdź go lub pomiń, na przykład { $example }
invalid_datetime-incomplete = musi zawierać zarówno datę, jak i godzinę, na przykład { $example }
invalid_datetime-no-offset = musi podawać strefę czasową jako przesunięcie względem UTC, na przykład { $example }
invalid_datetime-offset = musi być lokalną datą z godziną, bez strefy czasowej i przesunięcia, na przykład { $example }
invalid_datetime-skipped = nie istnieje w tej strefie czasowej: zegary są przestawiane do przodu i pomijają tę godzinę; wybierz inną
invalid_datetime-repeated = jest niejednoznaczne w tej strefie czasowej: zegary są cofane i powtarzają tę godzinę; wybierz inną lub dodaj przesunięcie względem UTC
invalid_datetime-zone = musi podawać znaną strefę czasową zgodną z przesunięciem względem UTC
invalid_datetime-range = jest zbyt daleko w przeszłości lub przyszłości

## Rules

accepted = musi zostać zaakceptowane
too_short =
    { $min ->
        [one] musi mieć co najmniej { $min } znak
        [few] musi mieć co najmniej { $min } znaki
        [many] musi mieć co najmniej { $min } znaków
       *[other] musi mieć co najmniej { $min } znaku
    }
too_short-bytes =
    { $min ->
        [one] musi mieć co najmniej { $min } bajt
        [few] musi mieć co najmniej { $min } bajty
        [many] musi mieć co najmniej { $min } bajtów
       *[other] musi mieć co najmniej { $min } bajta
    }
too_short-items =
    { $min ->
        [one] musi mieć co najmniej { $min } element
        [few] musi mieć co najmniej { $min } elementy
        [many] musi mieć co najmniej { $min } elementów
       *[other] musi mieć co najmniej { $min } elementu
    }
too_short-equal =
    { $equal ->
        [one] musi mieć dokładnie { $equal } znak
        [few] musi mieć dokładnie { $equal } znaki
        [many] musi mieć dokładnie { $equal } znaków
       *[other] musi mieć dokładnie { $equal } znaku
    }
too_short-equal-bytes =
    { $equal ->
        [one] musi mieć dokładnie { $equal } bajt
        [few] musi mieć dokładnie { $equal } bajty
        [many] musi mieć dokładnie { $equal } bajtów
       *[other] musi mieć dokładnie { $equal } bajta
    }
too_short-equal-items =
    { $equal ->
        [one] musi mieć dokładnie { $equal } element
        [few] musi mieć dokładnie { $equal } elementy
        [many] musi mieć dokładnie { $equal } elementów
       *[other] musi mieć dokładnie { $equal } elementu
    }
too_long =
    { $max ->
        [one] może mieć najwyżej { $max } znak
        [few] może mieć najwyżej { $max } znaki
        [many] może mieć najwyżej { $max } znaków
       *[other] może mieć najwyżej { $max } znaku
    }
too_long-bytes =
    { $max ->
        [one] może mieć najwyżej { $max } bajt
        [few] może mieć najwyżej { $max } bajty
        [many] może mieć najwyżej { $max } bajtów
       *[other] może mieć najwyżej { $max } bajta
    }
too_long-items =
    { $max ->
        [one] może mieć najwyżej { $max } element
        [few] może mieć najwyżej { $max } elementy
        [many] może mieć najwyżej { $max } elementów
       *[other] może mieć najwyżej { $max } elementu
    }
too_long-equal =
    { $equal ->
        [one] musi mieć dokładnie { $equal } znak
        [few] musi mieć dokładnie { $equal } znaki
        [many] musi mieć dokładnie { $equal } znaków
       *[other] musi mieć dokładnie { $equal } znaku
    }
too_long-equal-bytes =
    { $equal ->
        [one] musi mieć dokładnie { $equal } bajt
        [few] musi mieć dokładnie { $equal } bajty
        [many] musi mieć dokładnie { $equal } bajtów
       *[other] musi mieć dokładnie { $equal } bajta
    }
too_long-equal-items =
    { $equal ->
        [one] musi mieć dokładnie { $equal } element
        [few] musi mieć dokładnie { $equal } elementy
        [many] musi mieć dokładnie { $equal } elementów
       *[other] musi mieć dokładnie { $equal } elementu
    }
too_small = musi wynosić co najmniej { $min }
too_small-gt = musi być większe niż { $gt }
too_small-time = nie może być wcześniejsze niż { $min }
too_small-gt-time = musi być późniejsze niż { $gt }
too_small-field = nie może być mniejsze niż { $other }
too_small-gt-field = musi być większe niż { $other }
too_small-time-field = nie może być wcześniejsze niż { $other }
too_small-gt-time-field = musi być późniejsze niż { $other }
too_small-plain = jest za małe
too_big = może wynosić najwyżej { $max }
too_big-lt = musi być mniejsze niż { $lt }
too_big-time = nie może być późniejsze niż { $max }
too_big-lt-time = musi być wcześniejsze niż { $lt }
too_big-field = nie może być większe niż { $other }
too_big-lt-field = musi być mniejsze niż { $other }
too_big-time-field = nie może być późniejsze niż { $other }
too_big-lt-time-field = musi być wcześniejsze niż { $other }
too_big-plain = jest za duże
not_multiple = musi być wielokrotnością { $multiple_of }
mismatch = musi być takie samo jak { $other }
not_unique = jest już na liście
one_of = musi być jedną z wartości: { $choices }
one_of-plain = musi być jedną z dozwolonych wartości
none_of = jest niedozwolone; wybierz inną wartość
pattern = nie ma oczekiwanego formatu
contains = musi zawierać „{ $text }”
starts_with = musi zaczynać się od „{ $text }”
ends_with = musi kończyć się na „{ $text }”
ascii = może zawierać tylko litery bez znaków diakrytycznych, cyfry i typowe znaki interpunkcyjne
alphanumeric = może zawierać tylko litery i cyfry
email = musi być adresem e-mail, na przykład name@example.com
url = musi być pełnym adresem internetowym, na przykład https://example.com
url-scheme = musi być adresem zaczynającym się od jednego z: { $schemes }
uuid = musi być identyfikatorem UUID, na przykład 123e4567-e89b-12d3-a456-426614174000
ip = musi być adresem IP, na przykład 192.0.2.1
ipv4 = musi być adresem IPv4, na przykład 192.0.2.1
ipv6 = musi być adresem IPv6, na przykład 2001:db8::1
hostname = musi być nazwą hosta, na przykład www.example.com
credit_card = musi być prawidłowym numerem karty
phone = musi być prawidłowym numerem telefonu
phone-international = musi być prawidłowym numerem telefonu zaczynającym się od + i numeru kierunkowego kraju
media_type-content = plik jest uszkodzony lub jego typ nie zgadza się z nazwą
refine = jest nieprawidłowe
at_least_one = wypełnij co najmniej jedno z pól: { $fields }
at_most_one = wypełnij najwyżej jedno z pól: { $fields }
exactly_one = wypełnij dokładnie jedno z pól: { $fields }
not_all = zostaw puste co najmniej jedno z pól: { $fields }

## Files and requests

invalid_type-file = musi być przesłanym plikiem
invalid_type-not-file = należy wpisać, a nie przesyłać jako plik
too_small-file = musi mieć co najmniej { $amount } { $unit }
too_big-file = może mieć najwyżej { $amount } { $unit }
media_type = musi być plikiem jednego z tych typów: { $types }
malformed-body = żądanie dotarło niekompletne lub uszkodzone; wyślij je ponownie
malformed-no-boundary = typ zawartości żądania musi podawać separator jego części
malformed-boundary = żądanie nie zawiera separatora podanego w jego typie zawartości
malformed-part-name = każda część żądania musi mieć nazwę
limit-body = żądanie jest większe, niż przyjmuje serwer
limit-file-bytes = plik jest za duży: limit wynosi { $amount } { $unit }
limit-total-bytes = pliki są łącznie za duże: limit wynosi { $amount } { $unit }
limit-files = plików jest za dużo: limit wynosi { $max }
unsupported_media_type = żądanie musi mieć jeden z tych typów zawartości: { $types }
unsupported_media_type-here = serwer nie przyjmuje tutaj tego typu zawartości
unsupported_media_type-charset = nie można odczytać zestawu znaków żądania; wyślij je w UTF-8
unsupported_media_type-coding = żądanie należy wysłać bez kompresji i kodowania transportowego

## Values that serde reads

malformed-reason = nie można odczytać danych: { $cause }

## Settings files, layers and variables

malformed-settings = to nie jest poprawny { $format }: zobacz wiersz { $line }, kolumnę { $column } ({ $cause })
malformed-settings-encoding = to nie jest poprawny { $format }: w wierszu { $line }, kolumnie { $column } nie ma tekstu Unicode; zapisz go w UTF-8
malformed-documents = dane muszą być jednym dokumentem YAML, a w wierszu { $line } zaczyna się kolejny
malformed-key = klucz w wierszu { $line }, kolumnie { $column } musi być pojedynczą wartością
malformed-merge = po „<<” w wierszu { $line }, kolumnie { $column } musi wystąpić mapowanie lub lista mapowań
malformed-alias = alias w wierszu { $line }, kolumnie { $column } odwołuje się do wartości, która go zawiera
duplicate-repeated = jest ustawione więcej niż raz
invalid_value-tag = ma znacznik YAML, który nie ma tu zastosowania; tekst zaczynający się od „!” ujmij w cudzysłów
duplicate-file = nie może być ustawione jednocześnie ze zmienną { $variable }
invalid_value-unreadable-file = wskazuje plik, którego nie można odczytać ({ $cause })
unknown_field-variable = nie jest znaną zmienną
unknown_field-variable-near = nie jest znaną zmienną; czy chodziło o { $suggestion }?

## CSV files

malformed-csv-empty = plik jest pusty
malformed-csv-not-text = plik jest skoroszytem lub innym plikiem nietekstowym; zapisz go jako CSV
malformed-csv-unknown-encoding = nie można odczytać kodowania „{ $encoding }”; zapisz plik jako CSV UTF-8
malformed-csv-unclear-encoding = nie można jednoznacznie ustalić kodowania pliku, więc jego reszty nie odczytano; zapisz go jako CSV UTF-8
malformed-csv-wrong-encoding = kodowanie pliku okazało się inne niż { $encoding }, więc wcześniejsze wiersze mogły zostać odczytane błędnie, a reszty nie odczytano; zapisz go jako CSV UTF-8
malformed-csv-delimiter = nie można jednoznacznie ustalić separatora komórek w pliku: może to być „{ $one }” lub „{ $another }”
malformed-csv-header = w pliku brakuje wiersza nagłówka z co najmniej jedną z tych kolumn: { $columns }
malformed-csv-open-quote = komórka zaczyna się od cudzysłowu, który nie został zamknięty
malformed-csv-open-quotes = jest za dużo niezamkniętych cudzysłowów, więc reszty pliku nie odczytano
malformed-csv-after-quote = po cudzysłowie zamykającym w komórce jest jeszcze tekst; cudzysłów wewnątrz komórki ujętej w cudzysłów należy podwoić
malformed-csv-extra-cells = liczba komórek w wierszu to { $count }, a w nagłówku { $max }; komórka zawierająca „{ $delimiter }” musi być ujęta w cudzysłów
invalid_text-csv = zawiera znaki spoza kodowania pliku ({ $encoding }); zapisz plik jako CSV UTF-8
limit-csv-row =
    { $max ->
        [one] wiersz jest za długi: limit to { $max } bajt
        [few] wiersz jest za długi: limit to { $max } bajty
        [many] wiersz jest za długi: limit to { $max } bajtów
       *[other] wiersz jest za długi: limit to { $max } bajta
    }
limit-csv-endless-row =
    { $max ->
        [one] wiersz jest za długi, więc reszty pliku nie odczytano: limit to { $max } bajt
        [few] wiersz jest za długi, więc reszty pliku nie odczytano: limit to { $max } bajty
        [many] wiersz jest za długi, więc reszty pliku nie odczytano: limit to { $max } bajtów
       *[other] wiersz jest za długi, więc reszty pliku nie odczytano: limit to { $max } bajta
    }
limit-csv-open-quote =
    { $max ->
        [one] komórka zaczyna się od cudzysłowu, którego nie zamknięto przed osiągnięciem limitu wynoszącego { $max } bajt
        [few] komórka zaczyna się od cudzysłowu, którego nie zamknięto przed osiągnięciem limitu wynoszącego { $max } bajty
        [many] komórka zaczyna się od cudzysłowu, którego nie zamknięto przed osiągnięciem limitu wynoszącego { $max } bajtów
       *[other] komórka zaczyna się od cudzysłowu, którego nie zamknięto przed osiągnięciem limitu wynoszącego { $max } bajta
    }
limit-csv-cells = wiersz ma za dużo komórek: limit to { $max }
required-csv-column = jest wymaganą kolumną, a w pliku jej nie ma
required-csv-column-near = jest wymaganą kolumną, a w pliku jej nie ma; najbardziej podobny nagłówek to „{ $suggestion }”
duplicate-csv-column = występuje w dwóch kolumnach, „{ $one }” i „{ $another }”; usuń jedną z nich lub zmień jej nazwę
duplicate-csv-unclear-column = może być kolumną „{ $one }” lub „{ $another }”; zmień nazwę na jedną z nich
unknown_field-csv-column = nie jest znaną kolumną
unknown_field-csv-column-near = nie jest znaną kolumną; czy chodziło o „{ $suggestion }”?
unknown_field-csv-unnamed = wypełniono komórkę w kolumnie bez nazwy

## Words on a page

not_submitted = formularz nie został jeszcze wysłany
page_text-add-row = Dodaj
page_text-remove-row = Usuń
page_text-move-row-up = Przenieś w górę
page_text-move-row-down = Przenieś w dół
page_text-summary = Sprawdź swoje odpowiedzi
page_text-yes = Tak
page_text-no = Nie
page_text-no-answer = Brak odpowiedzi

## Words that go into other messages

expected-text = tekstem
expected-integer = liczbą całkowitą
expected-number = liczbą
expected-bool = wartością tak lub nie
expected-date = datą
expected-time = godziną
expected-datetime = datą z godziną
expected-file = plikiem
expected-list = listą
expected-group = grupą nazwanych wartości
list-separator = { ", " }
list-or = { $others } lub { $last }
