### Turkish. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = zorunludur
forbidden = boş bırakılmalıdır
unknown_field = bilinen bir alan değil
unknown_field-near = bilinen bir alan değil; “{ $suggestion }” mi demek istediniz?
duplicate = farklı değerlerle birden çok kez gönderildi
duplicate-key = başka bir anahtarla aynı
invalid_text = okunamayan karakterler içeriyor; UTF-8 metni olarak gönderin
invalid_text-invisible = görünmez bir karakter içeriyor; yapıştırmak yerine yeniden yazın
duplicate-name = birden çok kez gönderildi
invalid_choice = şunlardan biri olmalıdır: { $choices }
invalid_value = geçerli değil
invalid_value-key = boş olmayan bir adı olmalıdır
invalid_value-variants = { $expected } olmalıdır
invalid_type = tek bir değer olmalıdır
invalid_type-text = tırnak içinde metin olmalıdır
invalid_type-number = tırnaksız bir sayı olmalıdır
invalid_type-bool = tırnaksız true veya false olmalıdır
invalid_type-not-number = sayı olmalıdır
invalid_type-not-bool = true veya false olmalıdır
invalid_type-null = null olmamalıdır
invalid_type-unit = boş bırakılmalıdır
invalid_type-list = bir liste olmalıdır
invalid_type-group = adlandırılmış değerlerden oluşan bir grup olmalıdır
malformed = geçerli JSON değil: bkz. satır { $line }, sütun { $column }
malformed-comma = geçerli JSON değil: bkz. satır { $line }, sütun { $column } (sonda virgül olamaz)
malformed-comment = geçerli JSON değil: bkz. satır { $line }, sütun { $column } (yorumlara izin verilmez)
malformed-quotes = geçerli JSON değil: bkz. satır { $line }, sütun { $column } (adlar ve metin düz çift tırnak gerektirir)
malformed-escape = geçerli JSON değil: bkz. satır { $line }, sütun { $column } (metindeki ters eğik çizgi ve satır sonu kaçış dizisiyle yazılmalıdır)
malformed-value = geçerli JSON değil: bkz. satır { $line }, sütun { $column } (metin, yalın bir sayı, true, false veya null bekleniyor)
malformed-space = geçerli JSON değil: bkz. satır { $line }, sütun { $column } (burada görünmez karaktere izin verilmez)
malformed-extra = geçerli JSON değil: bkz. satır { $line }, sütun { $column } (belgenin sonundan sonra fazladan içerik var)
malformed-end = geçerli JSON değil: satır { $line }, sütun { $column } konumunda erken bitiyor
malformed-encoding = geçerli JSON değil: satır { $line }, sütun { $column } Unicode metni değil; UTF-8 olarak kaydedin
limit-bytes = girdi çok büyük: sınır { $max } bayt
limit-values = girdide çok fazla değer var: sınır { $max }
limit-depth = girdi çok fazla iç içe geçmiş: derinlik sınırı { $max }
too_many_issues = burada gösterilenden daha fazla hata var
internal = şu anda denetlenemedi; lütfen yeniden deneyin

## Text that can't be read as its type

invalid_integer = tam sayı olmalıdır
invalid_integer-separator = virgül veya başka ayırıcı olmadan, yalnızca rakamlardan oluşan bir tam sayı olmalıdır, örneğin { $example }
invalid_integer-grouping = ayırıcı yanlış yerde; { $example } gibi bir tam sayı yazın
invalid_integer-symbol = simge içermeyen veya şu simgelerden birini içeren bir tam sayı olmalıdır: { $symbols }
invalid_number = sayı olmalıdır, örneğin { $example }
invalid_number-separator = ondalık ayırıcısı nokta olan, virgül veya başka ayırıcı içermeyen bir sayı olmalıdır, örneğin { $example }
invalid_number-grouping = ayırıcı yanlış yerde; { $example } gibi bir sayı yazın
invalid_number-symbol = simge içermeyen veya şu simgelerden birini içeren bir sayı olmalıdır: { $symbols }
invalid_number-large = çok büyük bir sayı
invalid_number-precision = tam olarak saklanamayacak kadar çok basamaklı; en fazla { $digits } basamak kullanın
invalid_value-zero = sıfır olmamalıdır
invalid_bool = evet veya hayır olmalıdır
invalid_value-character = tek bir karakter olmalıdır
invalid_value-ip = bir IP adresi olmalıdır, örneğin 192.0.2.1
invalid_value-ipv4 = bir IPv4 adresi olmalıdır, örneğin 192.0.2.1
invalid_value-ipv6 = bir IPv6 adresi olmalıdır, örneğin 2001:db8::1
invalid_value-socket = bir IP adresi ve bağlantı noktası olmalıdır, örneğin { $example }
invalid_value-uuid = bir UUID olmalıdır, örneğin 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = tam bir web adresi olmalıdır, örneğin https://example.com
invalid_value-duration = bir süre olmalıdır, örneğin { $example }
invalid_value-duration-unit = her sayıdan sonra bir birim gelmelidir, örneğin { $example }
invalid_value-duration-months = uzunlukları değiştiği için ay veya yıl cinsinden olmamalıdır; gün cinsinden yazın, örneğin { $example }
invalid_value-duration-range = çok uzun veya nanosaniyeden daha hassas bir süre
invalid_value-duration-fields = yalnızca “secs” ve “nanos” tam sayılarını içermelidir
invalid_date = bir tarih olmalıdır, örneğin { $example }
invalid_date-order = yıl, ay, gün sırasıyla bir tarih olmalıdır, örneğin { $example }
invalid_date-year = yıl dört basamaklı olmalıdır, örneğin { $example }
invalid_date-impossible = takvimde böyle bir gün yok; günü ve ayı kontrol edip { $example } biçiminde yazın
invalid_date-weekday = gün adı bu tarihle uyuşmuyor; gün adını kontrol edin veya yalnızca tarihi yazın, örneğin { $example }
invalid_date-time = saat olmadan yalnızca tarih içermelidir, örneğin { $example }
invalid_time = bir saat olmalıdır, örneğin { $example }
invalid_time-impossible = böyle bir saat yok; saati ve dakikayı kontrol edip { $example } biçiminde yazın
invalid_time-date = tarih veya saat dilimi olmadan yalnızca saat içermelidir, örneğin { $example }
invalid_datetime = tarih ve saat olmalıdır, örneğin { $example }
invalid_datetime-order = yıl, ay, gün sırasıyla bir tarih ve saat olmalıdır, örneğin { $example }
invalid_datetime-year = yıl dört basamaklı olmalıdır, örneğin { $example }
invalid_datetime-impossible-day = takvimde böyle bir gün yok; günü ve ayı kontrol edip { $example } biçiminde yazın
invalid_datetime-impossible-time = böyle bir saat yok; saati ve dakikayı kontrol edip { $example } biçiminde yazın
invalid_datetime-weekday = gün adı bu tarihle uyuşmuyor; gün adını kontrol edin veya silin, örneğin { $example }
invalid_datetime-incomplete = hem tarih hem saat içermelidir, örneğin { $example }
invalid_datetime-no-offset = saat dilimini UTC farkı olarak belirtmelidir, örneğin { $example }
invalid_datetime-offset = saat dilimi veya UTC farkı içermeyen yerel bir tarih ve saat olmalıdır, örneğin { $example }
invalid_datetime-skipped = bu saat diliminde yok: saatler ileri alınırken atlanıyor; başka bir saat seçin
invalid_datetime-repeated = bu saat diliminde belirsiz: saatler geri alınırken yineleniyor; başka bir saat seçin veya UTC farkını ekleyin
invalid_datetime-zone = UTC farkıyla uyuşan, bilinen bir saat dilimi belirtmelidir
invalid_datetime-range = çok uzak bir geçmişte veya gelecekte

## Rules

accepted = kabul edilmelidir
too_short = en az { $min } karakter içermelidir
too_short-bytes = en az { $min } bayt olmalıdır
too_short-items = en az { $min } öğe içermelidir
too_short-equal = tam olarak { $equal } karakter içermelidir
too_short-equal-bytes = tam olarak { $equal } bayt olmalıdır
too_short-equal-items = tam olarak { $equal } öğe içermelidir
too_long = en fazla { $max } karakter içermelidir
too_long-bytes = en fazla { $max } bayt olmalıdır
too_long-items = en fazla { $max } öğe içermelidir
too_long-equal = tam olarak { $equal } karakter içermelidir
too_long-equal-bytes = tam olarak { $equal } bayt olmalıdır
too_long-equal-items = tam olarak { $equal } öğe içermelidir
too_small = en az { $min } olmalıdır
too_small-gt = { $gt } değerinden büyük olmalıdır
too_small-time = { $min } öncesinde olmamalıdır
too_small-gt-time = { $gt } sonrasında olmalıdır
too_small-field = { $other } değerinden küçük olmamalıdır
too_small-gt-field = { $other } değerinden büyük olmalıdır
too_small-time-field = { $other } öncesinde olmamalıdır
too_small-gt-time-field = { $other } sonrasında olmalıdır
too_small-plain = çok küçük
too_big = en fazla { $max } olmalıdır
too_big-lt = { $lt } değerinden küçük olmalıdır
too_big-time = { $max } sonrasında olmamalıdır
too_big-lt-time = { $lt } öncesinde olmalıdır
too_big-field = { $other } değerinden büyük olmamalıdır
too_big-lt-field = { $other } değerinden küçük olmalıdır
too_big-time-field = { $other } sonrasında olmamalıdır
too_big-lt-time-field = { $other } öncesinde olmalıdır
too_big-plain = çok büyük
not_multiple = { $multiple_of } sayısının katı olmalıdır
mismatch = { $other } ile aynı olmalıdır
not_unique = zaten listede var
one_of = şunlardan biri olmalıdır: { $choices }
one_of-plain = izin verilen değerlerden biri olmalıdır
none_of = bu değere izin verilmiyor; başka bir değer seçin
pattern = beklenen biçimde değil
contains = “{ $text }” içermelidir
starts_with = “{ $text }” ile başlamalıdır
ends_with = “{ $text }” ile bitmelidir
ascii = yalnızca İngiliz alfabesindeki harfleri, rakamları ve yaygın noktalama işaretlerini içermelidir
alphanumeric = yalnızca harf ve rakam içermelidir
email = bir e-posta adresi olmalıdır, örneğin name@example.com
url = tam bir web adresi olmalıdır, örneğin https://example.com
url-scheme = şunlardan biriyle başlayan bir adres olmalıdır: { $schemes }
uuid = bir UUID olmalıdır, örneğin 123e4567-e89b-12d3-a456-426614174000
ip = bir IP adresi olmalıdır, örneğin 192.0.2.1
ipv4 = bir IPv4 adresi olmalıdır, örneğin 192.0.2.1
ipv6 = bir IPv6 adresi olmalıdır, örneğin 2001:db8::1
hostname = bir ana makine adı olmalıdır, örneğin www.example.com
credit_card = geçerli bir kart numarası olmalıdır
phone = geçerli bir telefon numarası olmalıdır
phone-international = + ve ülke koduyla başlayan geçerli bir telefon numarası olmalıdır
media_type-content = dosya bozuk veya türü, adında belirtilenden farklı
refine = geçerli değil
at_least_one = şu alanlardan en az birini doldurun: { $fields }
at_most_one = şu alanlardan en fazla birini doldurun: { $fields }
exactly_one = şu alanlardan yalnızca birini doldurun: { $fields }
not_all = şu alanlardan en az birini boş bırakın: { $fields }

## Files and requests

invalid_type-file = yüklenmiş bir dosya olmalıdır
invalid_type-not-file = dosya olarak gönderilmemeli, yazılmalıdır
too_small-file = en az { $amount } { $unit } olmalıdır
too_big-file = en fazla { $amount } { $unit } olmalıdır
media_type = şu türlerden birinde bir dosya olmalıdır: { $types }
malformed-body = istek eksik veya bozuk ulaştı; lütfen yeniden gönderin
malformed-no-boundary = isteğin içerik türü, parçalar arasındaki sınır dizesini belirtmelidir
malformed-boundary = istek, içerik türünde belirtilen sınır dizesini içermiyor
malformed-part-name = isteğin her parçasının bir adı olmalıdır
limit-body = istek, sunucunun kabul ettiğinden daha büyük
limit-file-bytes = bir dosya çok büyük: sınır { $amount } { $unit }
limit-total-bytes = dosyaların toplamı çok büyük: sınır { $amount } { $unit }
limit-files = çok fazla dosya var: sınır { $max }
unsupported_media_type = istek şu içerik türlerinden birinde olmalıdır: { $types }
unsupported_media_type-here = sunucu bu içerik türünü burada kabul etmiyor
unsupported_media_type-charset = isteğin karakter kümesi okunamıyor; UTF-8 olarak gönderin
unsupported_media_type-coding = istek sıkıştırma veya aktarım kodlaması olmadan gönderilmelidir

## Values that serde reads

malformed-reason = girdi okunamıyor: { $cause }

## Settings files, layers and variables

malformed-settings = girdi geçerli { $format } değil: bkz. satır { $line }, sütun { $column } ({ $cause })
malformed-settings-encoding = girdi geçerli { $format } değil: satır { $line }, sütun { $column } konumundaki içerik Unicode metni değil; UTF-8 olarak kaydedin
malformed-documents = girdi tek bir YAML belgesi olmalıdır, ancak satır { $line } konumunda başka bir belge başlıyor
malformed-key = satır { $line }, sütun { $column } konumundaki anahtar tek bir değer olmalıdır
malformed-merge = satır { $line }, sütun { $column } konumundaki “<<” işaretinden sonra bir eşleme veya eşleme listesi gelmelidir
malformed-alias = satır { $line }, sütun { $column } konumundaki takma ad, kendisini içeren bir değere başvuruyor
duplicate-repeated = birden çok kez ayarlanmış
invalid_value-tag = burada geçerli olmayan bir YAML etiketi içeriyor; “!” ile başlayan metni tırnak içine alın
duplicate-file = { $variable } ile birlikte ayarlanamaz
invalid_value-unreadable-file = belirtilen dosya okunamıyor ({ $cause })
unknown_field-variable = bilinen bir değişken değil
unknown_field-variable-near = bilinen bir değişken değil; { $suggestion } değişkenini mi kastettiniz?

## CSV files

malformed-csv-empty = dosya boş
malformed-csv-not-text = dosya bir çalışma kitabı veya metin olmayan başka türde bir dosya; CSV olarak kaydedin
malformed-csv-unknown-encoding = “{ $encoding }” kodlaması okunamıyor; dosyayı CSV UTF-8 olarak kaydedin
malformed-csv-unclear-encoding = dosyanın kodlaması kesin olarak belirlenemediği için geri kalanı okunmadı; CSV UTF-8 olarak kaydedin
malformed-csv-wrong-encoding = dosyanın kodlamasının { $encoding } olmadığı anlaşıldı, bu yüzden önceki satırlar yanlış okunmuş olabilir ve geri kalanı okunmadı; CSV UTF-8 olarak kaydedin
malformed-csv-delimiter = dosyadaki hücrelerin ayırıcısı kesin olarak belirlenemiyor: “{ $one }” veya “{ $another }” olabilir
malformed-csv-header = dosyada şu sütunlardan herhangi birinin adını içeren bir başlık satırı yok: { $columns }
malformed-csv-open-quote = bir hücre, kapatılmamış bir tırnakla başlıyor
malformed-csv-open-quotes = kapatılmamış çok fazla tırnak olduğu için dosyanın geri kalanı okunmadı
malformed-csv-after-quote = bir hücre, kapanış tırnağından sonra devam ediyor; tırnaklı bir hücrenin içindeki tırnak iki kez yazılmalıdır
malformed-csv-extra-cells = satırda { $count }, başlıkta ise { $max } hücre var; “{ $delimiter }” içeren bir hücre tırnak içinde olmalıdır
invalid_text-csv = dosyanın kodlamasında ({ $encoding }) bulunmayan karakterler içeriyor; dosyayı CSV UTF-8 olarak kaydedin
limit-csv-row = satır çok uzun: sınır { $max } bayt
limit-csv-endless-row = satır çok uzun olduğu için dosyanın geri kalanı okunmadı: sınır { $max } bayt
limit-csv-open-quote = bir hücre, { $max } baytlık sınır içinde kapatılmayan bir tırnakla başlıyor
limit-csv-cells = satırda çok fazla hücre var: sınır { $max }
required-csv-column = zorunlu bir sütun, ancak dosyada yok
required-csv-column-near = zorunlu bir sütun, ancak dosyada yok; en yakın başlık “{ $suggestion }”
duplicate-csv-column = “{ $one }” ve “{ $another }” olmak üzere iki sütunda var; birini kaldırın veya yeniden adlandırın
duplicate-csv-unclear-column = “{ $one }” veya “{ $another }” sütunu olabilir; adını bunlardan biriyle değiştirin
unknown_field-csv-column = bilinen bir sütun değil
unknown_field-csv-column-near = bilinen bir sütun değil; “{ $suggestion }” sütununu mu kastettiniz?
unknown_field-csv-unnamed = adı olmayan bir sütundaki bir hücre doldurulmuş

## Words on a page

not_submitted = form henüz gönderilmedi
page_text-add-row = Ekle
page_text-remove-row = Kaldır
page_text-move-row-up = Yukarı taşı
page_text-move-row-down = Aşağı taşı
page_text-summary = Lütfen yanıtlarınızı kontrol edin
page_text-yes = Evet
page_text-no = Hayır
page_text-no-answer = Yanıt yok

## Words that go into other messages

expected-text = metin
expected-integer = tam sayı
expected-number = sayı
expected-bool = evet ya da hayır
expected-date = tarih
expected-time = saat
expected-datetime = tarih ve saat
expected-file = dosya
expected-list = liste
expected-group = adlandırılmış değerler grubu
list-separator = { ", " }
list-or = { $others } veya { $last }
