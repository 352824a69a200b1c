### Finnish. Written by a language model, and not checked by a native speaker.

required = on pakollinen tieto
forbidden = on jätettävä tyhjäksi
unknown_field = ei ole tunnettu kenttä
unknown_field-near = ei ole tunnettu kenttä; tarkoititko kenttää ”{ $suggestion }”?
duplicate = lähetettiin useammin kuin kerran eri arvoilla
duplicate-key = on sama kuin jokin toinen avain
invalid_text = sisältää merkkejä, joita ei voi lukea; lähetä teksti UTF-8-muodossa
invalid_text-invisible = sisältää näkymättömän merkin; kirjoita teksti uudelleen liittämisen sijaan
duplicate-name = lähetettiin useammin kuin kerran
invalid_choice = on oltava jokin näistä: { $choices }
invalid_value = ei kelpaa
invalid_value-key = nimi ei saa olla tyhjä
invalid_value-variants = on oltava { $expected }
invalid_type = on oltava yksittäinen arvo
invalid_type-text = on oltava tekstiä lainausmerkeissä
invalid_type-number = on oltava luku ilman lainausmerkkejä
invalid_type-bool = on oltava true tai false ilman lainausmerkkejä
invalid_type-not-number = on oltava luku
invalid_type-not-bool = on oltava true tai false
invalid_type-null = ei saa olla null
invalid_type-unit = on jätettävä tyhjäksi
invalid_type-list = on oltava luettelo
invalid_type-group = on oltava nimettyjen arvojen ryhmä
malformed = syöte ei ole kelvollista JSON-muotoa: katso rivi { $line }, sarake { $column }
malformed-comma = syöte ei ole kelvollista JSON-muotoa: katso rivi { $line }, sarake { $column } (pilkku ei voi olla viimeisenä)
malformed-comment = syöte ei ole kelvollista JSON-muotoa: katso rivi { $line }, sarake { $column } (kommentteja ei sallita)
malformed-quotes = syöte ei ole kelvollista JSON-muotoa: katso rivi { $line }, sarake { $column } (nimien ja tekstin on oltava suorissa kaksinkertaisissa lainausmerkeissä)
malformed-escape = syöte ei ole kelvollista JSON-muotoa: katso rivi { $line }, sarake { $column } (tekstin kenoviivat ja rivinvaihdot on kirjoitettava koodinvaihtomerkin avulla)
malformed-value = syöte ei ole kelvollista JSON-muotoa: katso rivi { $line }, sarake { $column } (tässä on oltava tekstiä, tavallinen luku, true, false tai null)
malformed-space = syöte ei ole kelvollista JSON-muotoa: katso rivi { $line }, sarake { $column } (näkymätöntä merkkiä ei sallita tässä)
malformed-extra = syöte ei ole kelvollista JSON-muotoa: katso rivi { $line }, sarake { $column } (asiakirjan lopun jälkeen on vielä sisältöä)
malformed-end = syöte ei ole kelvollista JSON-muotoa: se päättyy kesken rivillä { $line }, sarakkeessa { $column }
malformed-encoding = syöte ei ole kelvollista JSON-muotoa: rivin { $line } sarakkeessa { $column } on muuta kuin Unicode-tekstiä; tallenna syöte UTF-8-muodossa
limit-bytes =
    { $max ->
        [one] syöte on liian suuri: yläraja on { $max } tavu
       *[other] syöte on liian suuri: yläraja on { $max } tavua
    }
limit-values = syötteessä on liian monta arvoa: yläraja on { $max }
limit-depth = syötteessä on liian monta sisäkkäistä tasoa: yläraja on { $max }
too_many_issues = virheitä on enemmän kuin tässä näytetään
internal = tarkistus ei juuri nyt onnistunut; yritä uudelleen

invalid_integer = on oltava kokonaisluku
invalid_integer-separator = on oltava kokonaisluku pelkin numeroin, ilman pilkkuja tai muita erottimia, esimerkiksi { $example }
invalid_integer-grouping = sisältää erottimen väärässä kohdassa; kirjoita kokonaisluku, esimerkiksi { $example }
invalid_integer-symbol = on oltava kokonaisluku, jossa saa olla symbolina vain jokin näistä: { $symbols }
invalid_number = on oltava luku, esimerkiksi { $example }
invalid_number-separator = on oltava luku, jonka desimaalierotin on piste ja jossa ei ole pilkkuja tai muita erottimia, esimerkiksi { $example }
invalid_number-grouping = sisältää erottimen väärässä kohdassa; kirjoita luku, esimerkiksi { $example }
invalid_number-symbol = on oltava luku, jossa saa olla symbolina vain jokin näistä: { $symbols }
invalid_number-large = on liian suuri luku
invalid_number-precision = sisältää niin monta numeroa, ettei lukua voi tallentaa tarkasti; numeroita saa olla enintään { $digits }
invalid_value-zero = ei saa olla nolla
invalid_bool = on oltava kyllä tai ei
invalid_value-character = on oltava yksi merkki
invalid_value-ip = on oltava IP-osoite, esimerkiksi 192.0.2.1
invalid_value-ipv4 = on oltava IPv4-osoite, esimerkiksi 192.0.2.1
invalid_value-ipv6 = on oltava IPv6-osoite, esimerkiksi 2001:db8::1
invalid_value-socket = on oltava IP-osoite ja portti, esimerkiksi { $example }
invalid_value-uuid = on oltava UUID-tunniste, esimerkiksi 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = on oltava täydellinen verkko-osoite, esimerkiksi https://example.com
invalid_value-duration = on oltava kesto, esimerkiksi { $example }
invalid_value-duration-unit = on sisällettävä yksikkö jokaisen luvun perässä, esimerkiksi { $example }
invalid_value-duration-months = ei voi ilmoittaa kuukausina eikä vuosina, koska niiden pituus vaihtelee; käytä päiviä, esimerkiksi { $example }
invalid_value-duration-range = on liian pitkä aika tai nanosekuntia tarkempi
invalid_value-duration-fields = on sisällettävä kokonaisluvut ”secs” ja ”nanos” eikä mitään muuta
invalid_date = on oltava päivämäärä, esimerkiksi { $example }
invalid_date-order = on oltava päivämäärä järjestyksessä vuosi, kuukausi, päivä, esimerkiksi { $example }
invalid_date-year = on sisällettävä nelinumeroinen vuosiluku, esimerkiksi { $example }
invalid_date-impossible = ei ole kalenterissa oleva päivä; tarkista päivä ja kuukausi ja kirjoita päivämäärä muodossa { $example }
invalid_date-weekday = sisältää viikonpäivän, joka ei vastaa päivämäärää; tarkista se tai kirjoita pelkkä päivämäärä, esimerkiksi { $example }
invalid_date-time = on oltava pelkkä päivämäärä ilman kellonaikaa, esimerkiksi { $example }
invalid_time = on oltava kellonaika, esimerkiksi { $example }
invalid_time-impossible = ei ole kelvollinen kellonaika; tarkista tunnit ja minuutit ja kirjoita aika muodossa { $example }
invalid_time-date = on oltava pelkkä kellonaika ilman päivämäärää tai aikavyöhykettä, esimerkiksi { $example }
invalid_datetime = on oltava päivämäärä ja kellonaika, esimerkiksi { $example }
invalid_datetime-order = on oltava päivämäärä järjestyksessä vuosi, kuukausi, päivä ja sen perässä kellonaika, esimerkiksi { $example }
invalid_datetime-year = on sisällettävä nelinumeroinen vuosiluku, esimerkiksi { $example }
invalid_datetime-impossible-day = ei ole kalenterissa oleva päivä; tarkista päivä ja kuukausi ja kirjoita päivämäärä muodossa { $example }
invalid_datetime-impossible-time = ei ole kelvollinen kellonaika; tarkista tunnit ja minuutit ja kirjoita aika muodossa { $example }
invalid_datetime-weekday = sisältää viikonpäivän, joka ei vastaa päivämäärää; tarkista se tai jätä se pois, esimerkiksi { $example }
invalid_datetime-incomplete = on sisällettävä sekä päivämäärä että kellonaika, esimerkiksi { $example }
invalid_datetime-no-offset = on sisällettävä aikavyöhyke ilmoitettuna erona UTC-aikaan, esimerkiksi { $example }
invalid_datetime-offset = on oltava paikallinen päivämäärä ja kellonaika ilman aikavyöhykettä tai aikaeroa, esimerkiksi { $example }
invalid_datetime-skipped = ei ole mahdollinen tällä aikavyöhykkeellä: kelloja siirretään eteenpäin tämän ajan yli; valitse toinen aika
invalid_datetime-repeated = ei ole yksiselitteinen tällä aikavyöhykkeellä: kelloja siirretään taaksepäin, joten aika toistuu; valitse toinen aika tai lisää ero UTC-aikaan
invalid_datetime-zone = on sisällettävä tunnettu aikavyöhyke, joka vastaa annettua eroa UTC-aikaan
invalid_datetime-range = on liian kaukana menneisyydessä tai tulevaisuudessa

accepted = täytyy hyväksyä
too_short =
    { $min ->
        [one] on sisällettävä vähintään { $min } merkki
       *[other] on sisällettävä vähintään { $min } merkkiä
    }
too_short-bytes = on oltava vähintään { $min } tavun pituinen
too_short-items =
    { $min ->
        [one] on sisällettävä vähintään { $min } kohde
       *[other] on sisällettävä vähintään { $min } kohdetta
    }
too_short-equal =
    { $equal ->
        [one] on sisällettävä täsmälleen { $equal } merkki
       *[other] on sisällettävä täsmälleen { $equal } merkkiä
    }
too_short-equal-bytes = on oltava täsmälleen { $equal } tavun pituinen
too_short-equal-items =
    { $equal ->
        [one] on sisällettävä täsmälleen { $equal } kohde
       *[other] on sisällettävä täsmälleen { $equal } kohdetta
    }
too_long =
    { $max ->
        [one] saa sisältää enintään { $max } merkin
       *[other] saa sisältää enintään { $max } merkkiä
    }
too_long-bytes = saa olla enintään { $max } tavun pituinen
too_long-items =
    { $max ->
        [one] saa sisältää enintään { $max } kohteen
       *[other] saa sisältää enintään { $max } kohdetta
    }
too_long-equal =
    { $equal ->
        [one] on sisällettävä täsmälleen { $equal } merkki
       *[other] on sisällettävä täsmälleen { $equal } merkkiä
    }
too_long-equal-bytes = on oltava täsmälleen { $equal } tavun pituinen
too_long-equal-items =
    { $equal ->
        [one] on sisällettävä täsmälleen { $equal } kohde
       *[other] on sisällettävä täsmälleen { $equal } kohdetta
    }
too_small = on oltava vähintään { $min }
too_small-gt = on oltava suurempi kuin { $gt }
too_small-time = saa olla aikaisintaan { $min }
too_small-gt-time = on oltava myöhäisempi kuin { $gt }
too_small-field = ei saa olla pienempi kuin { $other }
too_small-gt-field = on oltava suurempi kuin { $other }
too_small-time-field = ei saa olla aikaisempi kuin { $other }
too_small-gt-time-field = on oltava myöhäisempi kuin { $other }
too_small-plain = on liian pieni
too_big = saa olla enintään { $max }
too_big-lt = on oltava pienempi kuin { $lt }
too_big-time = saa olla viimeistään { $max }
too_big-lt-time = on oltava aikaisempi kuin { $lt }
too_big-field = ei saa olla suurempi kuin { $other }
too_big-lt-field = on oltava pienempi kuin { $other }
too_big-time-field = ei saa olla myöhäisempi kuin { $other }
too_big-lt-time-field = on oltava aikaisempi kuin { $other }
too_big-plain = on liian suuri
not_multiple = on oltava luvun { $multiple_of } monikerta
mismatch = on oltava sama kuin { $other }
not_unique = on jo luettelossa
one_of = on oltava jokin näistä: { $choices }
one_of-plain = on oltava jokin sallituista arvoista
none_of = ei ole sallittu; valitse toinen arvo
pattern = ei ole odotetussa muodossa
contains = on sisällettävä teksti ”{ $text }”
starts_with = on alettava tekstillä ”{ $text }”
ends_with = on päätyttävä tekstiin ”{ $text }”
ascii = saa sisältää vain kirjaimia a–z (ilman tarkkeita), numeroita ja tavallisia välimerkkejä
alphanumeric = saa sisältää vain kirjaimia ja numeroita
email = on oltava sähköpostiosoite, esimerkiksi nimi@example.com
url = on oltava täydellinen verkko-osoite, esimerkiksi https://example.com
url-scheme = on oltava osoite, jonka alussa on jokin näistä: { $schemes }
uuid = on oltava UUID-tunniste, esimerkiksi 123e4567-e89b-12d3-a456-426614174000
ip = on oltava IP-osoite, esimerkiksi 192.0.2.1
ipv4 = on oltava IPv4-osoite, esimerkiksi 192.0.2.1
ipv6 = on oltava IPv6-osoite, esimerkiksi 2001:db8::1
hostname = on oltava isäntänimi, esimerkiksi www.example.com
credit_card = on oltava kelvollinen maksukortin numero
phone = on oltava kelvollinen puhelinnumero
phone-international = on oltava kelvollinen puhelinnumero, jonka alussa on + ja maatunnus
media_type-content = on vioittunut tai eri tiedostotyyppiä kuin nimi ilmoittaa
refine = ei kelpaa
at_least_one = täytä vähintään yksi näistä kentistä: { $fields }
at_most_one = täytä enintään yksi näistä kentistä: { $fields }
exactly_one = täytä täsmälleen yksi näistä kentistä: { $fields }
not_all = jätä vähintään yksi näistä kentistä tyhjäksi: { $fields }

invalid_type-file = on oltava lähetetty tiedosto
invalid_type-not-file = on kirjoitettava kenttään eikä lähetettävä tiedostona
too_small-file = on oltava kooltaan vähintään { $amount } { $unit }
too_big-file = saa olla kooltaan enintään { $amount } { $unit }
media_type = on oltava tiedosto, jonka tyyppi on jokin näistä: { $types }
malformed-body = pyyntö saapui vaillinaisena tai vioittuneena; lähetä se uudelleen
malformed-no-boundary = pyynnön sisältötyypissä on ilmoitettava osien välinen erotin
malformed-boundary = pyynnössä ei ole sen sisältötyypissä ilmoitettua erotinta
malformed-part-name = pyynnön jokaisella osalla on oltava nimi
limit-body = pyyntö on suurempi kuin palvelin sallii
limit-file-bytes = tiedosto on liian suuri: yläraja on { $amount } { $unit }
limit-total-bytes = tiedostojen yhteiskoko on liian suuri: yläraja on { $amount } { $unit }
limit-files = tiedostoja on liian monta: yläraja on { $max }
unsupported_media_type = pyynnön sisältötyypin on oltava jokin näistä: { $types }
unsupported_media_type-here = palvelin ei hyväksy tätä sisältötyyppiä tässä
unsupported_media_type-charset = pyynnön merkistöä ei voi lukea; lähetä pyyntö UTF-8-muodossa
unsupported_media_type-coding = pyyntö on lähetettävä ilman pakkausta tai siirtokoodausta

malformed-reason = syötettä ei voi lukea: { $cause }

malformed-settings = syöte ei ole kelvollista { $format }-muotoa: katso rivi { $line }, sarake { $column } ({ $cause })
malformed-settings-encoding = syöte ei ole kelvollista { $format }-muotoa: rivin { $line } sarakkeessa { $column } on muuta kuin Unicode-tekstiä; tallenna syöte UTF-8-muodossa
malformed-documents = syötteen on oltava yksi YAML-asiakirja, mutta riviltä { $line } alkaa toinen
malformed-key = rivin { $line } sarakkeessa { $column } olevan avaimen on oltava yksittäinen arvo
malformed-merge = rivin { $line } sarakkeessa { $column } olevan merkinnän ”<<” jälkeen on oltava hakurakenne tai luettelo hakurakenteita
malformed-alias = rivin { $line } sarakkeessa { $column } oleva alias viittaa arvoon, johon se itse sisältyy
duplicate-repeated = on asetettu useammin kuin kerran
invalid_value-tag = sisältää YAML-tunnisteen, joka ei sovi tähän; kirjoita merkillä ”!” alkava teksti lainausmerkkeihin
duplicate-file = ei voi olla asetettuna yhtä aikaa muuttujan { $variable } kanssa
invalid_value-unreadable-file = viittaa tiedostoon, jota ei voi lukea ({ $cause })
unknown_field-variable = ei ole tunnettu muuttuja
unknown_field-variable-near = ei ole tunnettu muuttuja; tarkoititko muuttujaa { $suggestion }?

malformed-csv-empty = tiedosto on tyhjä
malformed-csv-not-text = tiedosto on työkirja tai muu tiedosto, joka ei ole tekstiä; tallenna se CSV-muodossa
malformed-csv-unknown-encoding = merkistökoodausta ”{ $encoding }” ei voi lukea; tallenna tiedosto muodossa CSV UTF-8
malformed-csv-unclear-encoding = tiedoston merkistökoodausta ei voi tunnistaa varmasti, joten loppuosaa ei luettu; tallenna tiedosto muodossa CSV UTF-8
malformed-csv-wrong-encoding = tiedoston merkistökoodaus ei olekaan { $encoding }, joten aiemmat rivit on ehkä luettu väärin eikä loppuosaa luettu; tallenna tiedosto muodossa CSV UTF-8
malformed-csv-delimiter = tiedoston solujen erotinta ei voi tunnistaa varmasti: se voi olla ”{ $one }” tai ”{ $another }”
malformed-csv-header = tiedostossa ei ole otsikkoriviä, jolla olisi jokin näistä sarakkeista: { $columns }
malformed-csv-open-quote = solu alkaa lainausmerkillä, jota ei suljeta
malformed-csv-open-quotes = sulkemattomia lainausmerkkejä on liian monta, joten tiedoston loppuosaa ei luettu
malformed-csv-after-quote = solu jatkuu sulkevan lainausmerkin jälkeen; lainausmerkkien sisällä oleva lainausmerkki on kirjoitettava kahdesti
malformed-csv-extra-cells = rivillä on soluja { $count }, mutta otsikkorivillä { $max }; merkin ”{ $delimiter }” sisältävän solun on oltava lainausmerkeissä
invalid_text-csv = sisältää merkkejä, jotka eivät kuulu tiedoston merkistökoodaukseen { $encoding }; tallenna tiedosto muodossa CSV UTF-8
limit-csv-row =
    { $max ->
        [one] rivi on liian pitkä: yläraja on { $max } tavu
       *[other] rivi on liian pitkä: yläraja on { $max } tavua
    }
limit-csv-endless-row =
    { $max ->
        [one] rivi on liian pitkä, joten tiedoston loppuosaa ei luettu: yläraja on { $max } tavu
       *[other] rivi on liian pitkä, joten tiedoston loppuosaa ei luettu: yläraja on { $max } tavua
    }
limit-csv-open-quote = solu alkaa lainausmerkillä, jota ei suljeta ennen { $max } tavun ylärajaa
limit-csv-cells = rivillä on liian monta solua: yläraja on { $max }
required-csv-column = on pakollinen sarake, joka puuttuu tiedostosta
required-csv-column-near = on pakollinen sarake, joka puuttuu tiedostosta; lähinnä sitä vastaa otsikko ”{ $suggestion }”
duplicate-csv-column = on kahdessa sarakkeessa, ”{ $one }” ja ”{ $another }”; poista toinen niistä tai nimeä se uudelleen
duplicate-csv-unclear-column = voi olla sarake ”{ $one }” tai ”{ $another }”; vaihda nimeksi jompikumpi näistä
unknown_field-csv-column = ei ole tunnettu sarake
unknown_field-csv-column-near = ei ole tunnettu sarake; tarkoititko saraketta ”{ $suggestion }”?
unknown_field-csv-unnamed = nimettömässä sarakkeessa on täytetty solu

not_submitted = lomaketta ei ole vielä lähetetty
page_text-add-row = Lisää
page_text-remove-row = Poista
page_text-move-row-up = Siirrä ylös
page_text-move-row-down = Siirrä alas
page_text-summary = Tarkista vastauksesi
page_text-yes = Kyllä
page_text-no = Ei
page_text-no-answer = Ei vastausta

expected-text = tekstiä
expected-integer = kokonaisluku
expected-number = luku
expected-bool = kyllä tai ei
expected-date = päivämäärä
expected-time = kellonaika
expected-datetime = päivämäärä ja kellonaika
expected-file = tiedosto
expected-list = luettelo
expected-group = nimettyjen arvojen ryhmä
list-separator = { ", " }
list-or = { $others } tai { $last }
