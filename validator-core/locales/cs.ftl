### Czech. Written by a language model, and not checked by a native speaker.

required = povinný údaj
forbidden = musí zůstat prázdné
unknown_field = neznámé pole
unknown_field-near = neznámé pole; měli jste na mysli „{ $suggestion }“?
duplicate = bylo odesláno vícekrát s různými hodnotami
duplicate-key = shoduje se s jiným klíčem
invalid_text = obsahuje nečitelné znaky; odešlete text v UTF-8
invalid_text-invisible = obsahuje neviditelný znak; místo vložení ze schránky text znovu napište
duplicate-name = bylo odesláno vícekrát
invalid_choice = musí být jedna z hodnot: { $choices }
invalid_value = neplatná hodnota
invalid_value-key = musí mít neprázdný název
invalid_value-variants = musí být { $expected }
invalid_type = musí být jediná hodnota
invalid_type-text = musí být text v uvozovkách
invalid_type-number = musí být číslo bez uvozovek
invalid_type-bool = musí být true nebo false, bez uvozovek
invalid_type-not-number = musí být číslo
invalid_type-not-bool = musí být true nebo false
invalid_type-null = nesmí být null
invalid_type-unit = musí zůstat prázdné
invalid_type-list = musí být seznam
invalid_type-group = musí být skupina pojmenovaných hodnot
malformed = vstup není platný JSON: viz řádek { $line }, sloupec { $column }
malformed-comma = vstup není platný JSON: viz řádek { $line }, sloupec { $column } (čárka nesmí být na konci)
malformed-comment = vstup není platný JSON: viz řádek { $line }, sloupec { $column } (komentáře nejsou povoleny)
malformed-quotes = vstup není platný JSON: viz řádek { $line }, sloupec { $column } (názvy a text musí být v rovných dvojitých uvozovkách)
malformed-escape = vstup není platný JSON: viz řádek { $line }, sloupec { $column } (zpětné lomítko a konec řádku je v textu nutné zapsat řídicí sekvencí)
malformed-value = vstup není platný JSON: viz řádek { $line }, sloupec { $column } (očekává se text, prosté číslo, true, false nebo null)
malformed-space = vstup není platný JSON: viz řádek { $line }, sloupec { $column } (neviditelný znak zde není povolen)
malformed-extra = vstup není platný JSON: viz řádek { $line }, sloupec { $column } (za koncem dokumentu je další obsah)
malformed-end = vstup není platný JSON: končí předčasně na řádku { $line }, ve sloupci { $column }
malformed-encoding = vstup není platný JSON: na řádku { $line }, ve sloupci { $column } text není v kódování Unicode; uložte jej v UTF-8
limit-bytes =
    { $max ->
        [one] vstup je příliš velký: limit je { $max } bajt
        [few] vstup je příliš velký: limit je { $max } bajty
        [many] vstup je příliš velký: limit je { $max } bajtu
       *[other] vstup je příliš velký: limit je { $max } bajtů
    }
limit-values = vstup obsahuje příliš mnoho hodnot: limit je { $max }
limit-depth = vstup má příliš mnoho úrovní vnoření: limit je { $max }
too_many_issues = chyb je více, než je zde zobrazeno
internal = momentálně nelze ověřit; zkuste to prosím znovu

invalid_integer = musí být celé číslo
invalid_integer-separator = musí být celé číslo zapsané jen číslicemi, bez čárek a jiných oddělovačů, například { $example }
invalid_integer-grouping = má oddělovač na nesprávném místě; zadejte celé číslo, například { $example }
invalid_integer-symbol = musí být celé číslo bez symbolu, nebo s jedním z těchto: { $symbols }
invalid_number = musí být číslo, například { $example }
invalid_number-separator = musí být číslo s desetinnou tečkou, bez čárek a jiných oddělovačů, například { $example }
invalid_number-grouping = má oddělovač na nesprávném místě; zadejte číslo, například { $example }
invalid_number-symbol = musí být číslo bez symbolu, nebo s jedním z těchto: { $symbols }
invalid_number-large = příliš velké číslo
invalid_number-precision = má příliš mnoho číslic pro přesné uložení; použijte jich nejvýše { $digits }
invalid_value-zero = nesmí být nula
invalid_bool = musí být „ano“ nebo „ne“
invalid_value-character = musí být jediný znak
invalid_value-ip = musí být IP adresa, například 192.0.2.1
invalid_value-ipv4 = musí být adresa IPv4, například 192.0.2.1
invalid_value-ipv6 = musí být adresa IPv6, například 2001:db8::1
invalid_value-socket = musí být IP adresa s portem, například { $example }
invalid_value-uuid = musí být UUID, například 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = musí být úplná webová adresa, například https://example.com
invalid_value-duration = musí být doba trvání, například { $example }
invalid_value-duration-unit = musí mít za každým číslem jednotku, například { $example }
invalid_value-duration-months = nesmí být v měsících ani letech, protože jejich délka se mění; použijte dny, například { $example }
invalid_value-duration-range = doba je příliš dlouhá nebo je zadána přesněji než na nanosekundy
invalid_value-duration-fields = musí obsahovat celá čísla „secs“ a „nanos“ a nic jiného
invalid_date = musí být datum, například { $example }
invalid_date-order = musí být datum v pořadí rok, měsíc, den, například { $example }
invalid_date-year = musí mít čtyřmístný rok, například { $example }
invalid_date-impossible = takový den v kalendáři není; zkontrolujte den a měsíc a použijte tvar { $example }
invalid_date-weekday = den v týdnu neodpovídá datu; zkontrolujte jej, nebo zadejte jen datum, například { $example }
invalid_date-time = musí být jen datum bez času, například { $example }
invalid_time = musí být čas, například { $example }
invalid_time-impossible = takový čas neexistuje; zkontrolujte hodiny a minuty a použijte tvar { $example }
invalid_time-date = musí být jen čas bez data a časového pásma, například { $example }
invalid_datetime = musí být datum a čas, například { $example }
invalid_datetime-order = musí být datum (v pořadí rok, měsíc, den) a čas, například { $example }
invalid_datetime-year = musí mít čtyřmístný rok, například { $example }
invalid_datetime-impossible-day = takový den v kalendáři není; zkontrolujte den a měsíc a použijte tvar { $example }
invalid_datetime-impossible-time = takový čas neexistuje; zkontrolujte hodiny a minuty a použijte tvar { $example }
invalid_datetime-weekday = den v týdnu neodpovídá datu; zkontrolujte jej, nebo jej vynechte, například { $example }
invalid_datetime-incomplete = musí obsahovat datum i čas, například { $example }
invalid_datetime-no-offset = musí uvádět časové pásmo jako posun vůči UTC, například { $example }
invalid_datetime-offset = musí být místní datum a čas bez časového pásma a posunu, například { $example }
invalid_datetime-skipped = v tomto časovém pásmu neexistuje: hodiny se posouvají dopředu a tento čas přeskočí; zvolte jiný
invalid_datetime-repeated = v tomto časovém pásmu není jednoznačné: hodiny se posouvají zpět a tento čas se opakuje; zvolte jiný, nebo doplňte posun vůči UTC
invalid_datetime-zone = musí uvádět známé časové pásmo, které odpovídá posunu vůči UTC
invalid_datetime-range = je příliš daleko v minulosti nebo v budoucnosti

accepted = je nutné odsouhlasit
too_short =
    { $min ->
        [one] musí mít alespoň { $min } znak
        [few] musí mít alespoň { $min } znaky
        [many] musí mít alespoň { $min } znaku
       *[other] musí mít alespoň { $min } znaků
    }
too_short-bytes =
    { $min ->
        [one] musí mít alespoň { $min } bajt
        [few] musí mít alespoň { $min } bajty
        [many] musí mít alespoň { $min } bajtu
       *[other] musí mít alespoň { $min } bajtů
    }
too_short-items =
    { $min ->
        [one] musí mít alespoň { $min } položku
        [few] musí mít alespoň { $min } položky
        [many] musí mít alespoň { $min } položky
       *[other] musí mít alespoň { $min } položek
    }
too_short-equal =
    { $equal ->
        [one] musí mít přesně { $equal } znak
        [few] musí mít přesně { $equal } znaky
        [many] musí mít přesně { $equal } znaku
       *[other] musí mít přesně { $equal } znaků
    }
too_short-equal-bytes =
    { $equal ->
        [one] musí mít přesně { $equal } bajt
        [few] musí mít přesně { $equal } bajty
        [many] musí mít přesně { $equal } bajtu
       *[other] musí mít přesně { $equal } bajtů
    }
too_short-equal-items =
    { $equal ->
        [one] musí mít přesně { $equal } položku
        [few] musí mít přesně { $equal } položky
        [many] musí mít přesně { $equal } položky
       *[other] musí mít přesně { $equal } položek
    }
too_long =
    { $max ->
        [one] může mít nejvýše { $max } znak
        [few] může mít nejvýše { $max } znaky
        [many] může mít nejvýše { $max } znaku
       *[other] může mít nejvýše { $max } znaků
    }
too_long-bytes =
    { $max ->
        [one] může mít nejvýše { $max } bajt
        [few] může mít nejvýše { $max } bajty
        [many] může mít nejvýše { $max } bajtu
       *[other] může mít nejvýše { $max } bajtů
    }
too_long-items =
    { $max ->
        [one] může mít nejvýše { $max } položku
        [few] může mít nejvýše { $max } položky
        [many] může mít nejvýše { $max } položky
       *[other] může mít nejvýše { $max } položek
    }
too_long-equal =
    { $equal ->
        [one] musí mít přesně { $equal } znak
        [few] musí mít přesně { $equal } znaky
        [many] musí mít přesně { $equal } znaku
       *[other] musí mít přesně { $equal } znaků
    }
too_long-equal-bytes =
    { $equal ->
        [one] musí mít přesně { $equal } bajt
        [few] musí mít přesně { $equal } bajty
        [many] musí mít přesně { $equal } bajtu
       *[other] musí mít přesně { $equal } bajtů
    }
too_long-equal-items =
    { $equal ->
        [one] musí mít přesně { $equal } položku
        [few] musí mít přesně { $equal } položky
        [many] musí mít přesně { $equal } položky
       *[other] musí mít přesně { $equal } položek
    }
too_small = musí být alespoň { $min }
too_small-gt = musí být větší než { $gt }
too_small-time = nesmí být dříve než { $min }
too_small-gt-time = musí být později než { $gt }
too_small-field = nesmí být menší než „{ $other }“
too_small-gt-field = musí být větší než „{ $other }“
too_small-time-field = nesmí být dříve než „{ $other }“
too_small-gt-time-field = musí být později než „{ $other }“
too_small-plain = příliš malá hodnota
too_big = může být nejvýše { $max }
too_big-lt = musí být menší než { $lt }
too_big-time = nesmí být později než { $max }
too_big-lt-time = musí být dříve než { $lt }
too_big-field = nesmí být větší než „{ $other }“
too_big-lt-field = musí být menší než „{ $other }“
too_big-time-field = nesmí být později než „{ $other }“
too_big-lt-time-field = musí být dříve než „{ $other }“
too_big-plain = příliš velká hodnota
not_multiple = musí být násobkem hodnoty { $multiple_of }
mismatch = musí se shodovat s polem „{ $other }“
not_unique = už je v seznamu
one_of = musí být jedna z hodnot: { $choices }
one_of-plain = musí být jedna z povolených hodnot
none_of = tato hodnota není povolena; zvolte jinou
pattern = nemá očekávaný formát
contains = musí obsahovat „{ $text }“
starts_with = musí začínat na „{ $text }“
ends_with = musí končit na „{ $text }“
ascii = může obsahovat jen písmena bez diakritiky, číslice a běžnou interpunkci
alphanumeric = může obsahovat jen písmena a číslice
email = musí být e-mailová adresa, například name@example.com
url = musí být úplná webová adresa, například https://example.com
url-scheme = musí být adresa začínající jednou z možností: { $schemes }
uuid = musí být UUID, například 123e4567-e89b-12d3-a456-426614174000
ip = musí být IP adresa, například 192.0.2.1
ipv4 = musí být adresa IPv4, například 192.0.2.1
ipv6 = musí být adresa IPv6, například 2001:db8::1
hostname = musí být název hostitele, například www.example.com
credit_card = musí být platné číslo karty
phone = musí být platné telefonní číslo
phone-international = musí být platné telefonní číslo začínající znakem + a předvolbou země
media_type-content = soubor je poškozený nebo jeho typ neodpovídá názvu
refine = neplatná hodnota
at_least_one = vyplňte alespoň jedno z polí: { $fields }
at_most_one = vyplňte nejvýše jedno z polí: { $fields }
exactly_one = vyplňte právě jedno z polí: { $fields }
not_all = nechte alespoň jedno z těchto polí prázdné: { $fields }

invalid_type-file = musí být nahraný soubor
invalid_type-not-file = je nutné napsat, nikoli odeslat jako soubor
too_small-file = musí mít velikost alespoň { $amount } { $unit }
too_big-file = může mít velikost nejvýše { $amount } { $unit }
media_type = musí být soubor jednoho z těchto typů: { $types }
malformed-body = požadavek dorazil neúplný nebo poškozený; odešlete jej prosím znovu
malformed-no-boundary = typ obsahu požadavku musí uvádět oddělovač jeho částí
malformed-boundary = požadavek neobsahuje oddělovač uvedený v jeho typu obsahu
malformed-part-name = každá část požadavku musí mít název
limit-body = požadavek překračuje velikost, kterou server přijímá
limit-file-bytes = některý soubor je příliš velký: limit je { $amount } { $unit }
limit-total-bytes = soubory jsou dohromady příliš velké: limit je { $amount } { $unit }
limit-files = souborů je příliš mnoho: limit je { $max }
unsupported_media_type = požadavek musí mít jeden z těchto typů obsahu: { $types }
unsupported_media_type-here = server zde tento typ obsahu nepřijímá
unsupported_media_type-charset = znakovou sadu požadavku nelze přečíst; odešlete jej v UTF-8
unsupported_media_type-coding = požadavek je nutné odeslat bez komprese a přenosového kódování

malformed-reason = vstup nelze přečíst: { $cause }

malformed-settings = vstup není platný { $format }: viz řádek { $line }, sloupec { $column } ({ $cause })
malformed-settings-encoding = vstup není platný { $format }: na řádku { $line }, ve sloupci { $column } text není v kódování Unicode; uložte jej v UTF-8
malformed-documents = vstup musí být jediný dokument YAML, ale na řádku { $line } začíná další
malformed-key = klíč na řádku { $line }, ve sloupci { $column } musí být jediná hodnota
malformed-merge = za „<<“ na řádku { $line }, ve sloupci { $column } musí následovat mapování nebo seznam mapování
malformed-alias = alias na řádku { $line }, ve sloupci { $column } odkazuje na hodnotu, která jej obsahuje
duplicate-repeated = je nastaveno vícekrát
invalid_value-tag = má značku YAML, kterou zde nelze použít; text začínající znakem „!“ dejte do uvozovek
duplicate-file = nelze nastavit zároveň s proměnnou { $variable }
invalid_value-unreadable-file = uvádí soubor, který nelze přečíst ({ $cause })
unknown_field-variable = neznámá proměnná
unknown_field-variable-near = neznámá proměnná; měli jste na mysli { $suggestion }?

malformed-csv-empty = soubor je prázdný
malformed-csv-not-text = soubor je sešit nebo jiný netextový soubor; uložte jej jako CSV
malformed-csv-unknown-encoding = kódování „{ $encoding }“ nelze přečíst; uložte soubor jako CSV UTF-8
malformed-csv-unclear-encoding = kódování souboru nelze s jistotou určit, proto jeho zbytek nebyl načten; uložte jej jako CSV UTF-8
malformed-csv-wrong-encoding = ukázalo se, že soubor není v kódování { $encoding }, proto mohly být předchozí řádky načteny chybně a zbytek načten nebyl; uložte jej jako CSV UTF-8
malformed-csv-delimiter = oddělovač buněk v souboru nelze s jistotou určit: může to být „{ $one }“ nebo „{ $another }“
malformed-csv-header = v souboru chybí řádek záhlaví, který by obsahoval některý z těchto sloupců: { $columns }
malformed-csv-open-quote = buňka začíná uvozovkou, která není uzavřena
malformed-csv-open-quotes = neuzavřených uvozovek je příliš mnoho, proto zbytek souboru nebyl načten
malformed-csv-after-quote = buňka pokračuje za koncovou uvozovkou; uvozovku uvnitř buňky v uvozovkách je nutné zdvojit
malformed-csv-extra-cells = počet buněk v řádku je { $count }, ale v záhlaví { $max }; buňka obsahující „{ $delimiter }“ musí být v uvozovkách
invalid_text-csv = obsahuje znaky, které v kódování souboru ({ $encoding }) nejsou; uložte soubor jako CSV UTF-8
limit-csv-row =
    { $max ->
        [one] řádek je příliš dlouhý: limit je { $max } bajt
        [few] řádek je příliš dlouhý: limit je { $max } bajty
        [many] řádek je příliš dlouhý: limit je { $max } bajtu
       *[other] řádek je příliš dlouhý: limit je { $max } bajtů
    }
limit-csv-endless-row =
    { $max ->
        [one] řádek je příliš dlouhý, proto zbytek souboru nebyl načten: limit je { $max } bajt
        [few] řádek je příliš dlouhý, proto zbytek souboru nebyl načten: limit je { $max } bajty
        [many] řádek je příliš dlouhý, proto zbytek souboru nebyl načten: limit je { $max } bajtu
       *[other] řádek je příliš dlouhý, proto zbytek souboru nebyl načten: limit je { $max } bajtů
    }
limit-csv-open-quote =
    { $max ->
        [one] buňka začíná uvozovkou, která není uzavřena v rámci limitu { $max } bajt
        [few] buňka začíná uvozovkou, která není uzavřena v rámci limitu { $max } bajty
        [many] buňka začíná uvozovkou, která není uzavřena v rámci limitu { $max } bajtu
       *[other] buňka začíná uvozovkou, která není uzavřena v rámci limitu { $max } bajtů
    }
limit-csv-cells = řádek má příliš mnoho buněk: limit je { $max }
required-csv-column = tento povinný sloupec v souboru chybí
required-csv-column-near = tento povinný sloupec v souboru chybí; nejpodobnější záhlaví je „{ $suggestion }“
duplicate-csv-column = je ve dvou sloupcích, „{ $one }“ a „{ $another }“; jeden z nich odstraňte nebo přejmenujte
duplicate-csv-unclear-column = může jít o sloupec „{ $one }“ nebo „{ $another }“; změňte název na jeden z těchto dvou
unknown_field-csv-column = neznámý sloupec
unknown_field-csv-column-near = neznámý sloupec; měli jste na mysli „{ $suggestion }“?
unknown_field-csv-unnamed = ve sloupci bez názvu je vyplněná buňka

not_submitted = formulář zatím nebyl odeslán
page_text-add-row = Přidat
page_text-remove-row = Odebrat
page_text-move-row-up = Posunout nahoru
page_text-move-row-down = Posunout dolů
page_text-summary = Zkontrolujte prosím své odpovědi
page_text-yes = Ano
page_text-no = Ne
page_text-no-answer = Bez odpovědi

expected-text = text
expected-integer = celé číslo
expected-number = číslo
expected-bool = „ano“ nebo „ne“
expected-date = datum
expected-time = čas
expected-datetime = datum a čas
expected-file = soubor
expected-list = seznam
expected-group = skupina pojmenovaných hodnot
list-separator = { ", " }
list-or = { $others } nebo { $last }
