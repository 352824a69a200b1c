### Chinese in traditional characters. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = 為必填項
forbidden = 必須留空
unknown_field = 不是已知欄位
unknown_field-near = 不是已知欄位；您是指「{ $suggestion }」嗎？
duplicate = 被多次傳送，且值不相同
duplicate-key = 與另一個鍵重複
invalid_text = 包含無法讀取的字元；請以 UTF-8 文字傳送
invalid_text-invisible = 包含不可見字元；請重新手動輸入，不要貼上
duplicate-name = 被多次傳送
invalid_choice = 必須是以下之一：{ $choices }
invalid_value = 無效
invalid_value-key = 名稱不能為空
invalid_value-variants = 必須是{ $expected }
invalid_type = 必須是單個值
invalid_type-text = 必須是帶引號的文字
invalid_type-number = 必須是不帶引號的數字
invalid_type-bool = 必須是不帶引號的 true 或 false
invalid_type-not-number = 必須是數字
invalid_type-not-bool = 必須是 true 或 false
invalid_type-null = 不能為 null
invalid_type-unit = 必須留空
invalid_type-list = 必須是清單
invalid_type-group = 必須是一組帶名稱的值
malformed = 不是有效的 JSON：請檢查第 { $line } 行第 { $column } 個字元
malformed-comma = 不是有效的 JSON：請檢查第 { $line } 行第 { $column } 個字元（結尾不能有逗號）
malformed-comment = 不是有效的 JSON：請檢查第 { $line } 行第 { $column } 個字元（不允許註解）
malformed-quotes = 不是有效的 JSON：請檢查第 { $line } 行第 { $column } 個字元（名稱和文字需要使用半形雙引號）
malformed-escape = 不是有效的 JSON：請檢查第 { $line } 行第 { $column } 個字元（文字中的反斜線和換行必須跳脫）
malformed-value = 不是有效的 JSON：請檢查第 { $line } 行第 { $column } 個字元（應為文字、一般數字、true、false 或 null）
malformed-space = 不是有效的 JSON：請檢查第 { $line } 行第 { $column } 個字元（此處不允許不可見字元）
malformed-extra = 不是有效的 JSON：請檢查第 { $line } 行第 { $column } 個字元（文件結束後還有多餘內容）
malformed-end = 不是有效的 JSON：在第 { $line } 行第 { $column } 個字元處提前結束
malformed-encoding = 不是有效的 JSON：第 { $line } 行第 { $column } 個字元不是 Unicode 文字；請儲存為 UTF-8
limit-bytes = 輸入過大：上限為 { $max } 位元組
limit-values = 輸入的值過多：上限為 { $max } 個
limit-depth = 輸入的層級過深：上限為 { $max } 層
too_many_issues = 除此處顯示的以外還有更多錯誤
internal = 暫時無法檢查；請重試

## Text that can't be read as its type

invalid_integer = 必須是整數
invalid_integer-separator = 必須是只含數字的整數，不帶逗號或其他分隔符號，例如 { $example }
invalid_integer-grouping = 分隔符號位置有誤；請輸入整數，例如 { $example }
invalid_integer-symbol = 必須是整數，可附帶的符號僅限以下之一：{ $symbols }
invalid_number = 必須是數字，例如 { $example }
invalid_number-separator = 必須是以句點作小數點的數字，不帶逗號或其他分隔符號，例如 { $example }
invalid_number-grouping = 分隔符號位置有誤；請輸入數字，例如 { $example }
invalid_number-symbol = 必須是數字，可附帶的符號僅限以下之一：{ $symbols }
invalid_number-large = 數字過大
invalid_number-precision = 位數過多，無法精確儲存；最多 { $digits } 位
invalid_value-zero = 不能為零
invalid_bool = 必須為「是」或「否」
invalid_value-character = 必須是單個字元
invalid_value-ip = 必須是 IP 位址，例如 192.0.2.1
invalid_value-ipv4 = 必須是 IPv4 位址，例如 192.0.2.1
invalid_value-ipv6 = 必須是 IPv6 位址，例如 2001:db8::1
invalid_value-socket = 必須是 IP 位址和連接埠，例如 { $example }
invalid_value-uuid = 必須是 UUID，例如 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = 必須是完整的網址，例如 https://example.com
invalid_value-duration = 必須是時間長度，例如 { $example }
invalid_value-duration-unit = 每個數字後都必須有單位，例如 { $example }
invalid_value-duration-months = 不能以月或年為單位，因為其長度不固定；請使用天數，例如 { $example }
invalid_value-duration-range = 時間過長，或精確度超過奈秒
invalid_value-duration-fields = 必須包含且只包含整數「secs」和「nanos」
invalid_date = 必須是日期，例如 { $example }
invalid_date-order = 必須是按年、月、日順序書寫的日期，例如 { $example }
invalid_date-year = 年份必須是四位數，例如 { $example }
invalid_date-impossible = 日曆中沒有這一天；請檢查月份和日期，例如 { $example }
invalid_date-weekday = 星期與日期不符；請檢查星期，或只輸入日期，例如 { $example }
invalid_date-time = 只能是日期，不能帶時間，例如 { $example }
invalid_time = 必須是時間，例如 { $example }
invalid_time-impossible = 沒有這個時間；請檢查小時和分鐘，例如 { $example }
invalid_time-date = 只能是時間，不能帶日期或時區，例如 { $example }
invalid_datetime = 必須是日期和時間，例如 { $example }
invalid_datetime-order = 必須是按年、月、日順序書寫的日期和時間，例如 { $example }
invalid_datetime-year = 年份必須是四位數，例如 { $example }
invalid_datetime-impossible-day = 日曆中沒有這一天；請檢查月份和日期，例如 { $example }
invalid_datetime-impossible-time = 沒有這個時間；請檢查小時和分鐘，例如 { $example }
invalid_datetime-weekday = 星期與日期不符；請檢查或省略星期，例如 { $example }
invalid_datetime-incomplete = 必須同時包含日期和時間，例如 { $example }
invalid_datetime-no-offset = 必須以與 UTC 的時差註明時區，例如 { $example }
invalid_datetime-offset = 必須是不帶時區或時差的當地日期和時間，例如 { $example }
invalid_datetime-skipped = 在此時區不存在：時鐘撥快時跳過了這個時間；請選擇其他時間
invalid_datetime-repeated = 在此時區有歧義：時鐘撥回時這個時間會出現兩次；請選擇其他時間，或註明與 UTC 的時差
invalid_datetime-zone = 必須註明與其 UTC 時差相符的已知時區
invalid_datetime-range = 距今過於久遠

## Rules

accepted = 必須接受
too_short = 至少需要 { $min } 個字元
too_short-bytes = 至少需要 { $min } 位元組
too_short-items = 至少需要 { $min } 項
too_short-equal = 必須正好是 { $equal } 個字元
too_short-equal-bytes = 必須正好是 { $equal } 位元組
too_short-equal-items = 必須正好有 { $equal } 項
too_long = 不能超過 { $max } 個字元
too_long-bytes = 不能超過 { $max } 位元組
too_long-items = 不能超過 { $max } 項
too_long-equal = 必須正好是 { $equal } 個字元
too_long-equal-bytes = 必須正好是 { $equal } 位元組
too_long-equal-items = 必須正好有 { $equal } 項
too_small = 不能小於 { $min }
too_small-gt = 必須大於 { $gt }
too_small-time = 不能早於 { $min }
too_small-gt-time = 必須晚於 { $gt }
too_small-field = 不能小於「{ $other }」
too_small-gt-field = 必須大於「{ $other }」
too_small-time-field = 不能早於「{ $other }」
too_small-gt-time-field = 必須晚於「{ $other }」
too_small-plain = 太小
too_big = 不能大於 { $max }
too_big-lt = 必須小於 { $lt }
too_big-time = 不能晚於 { $max }
too_big-lt-time = 必須早於 { $lt }
too_big-field = 不能大於「{ $other }」
too_big-lt-field = 必須小於「{ $other }」
too_big-time-field = 不能晚於「{ $other }」
too_big-lt-time-field = 必須早於「{ $other }」
too_big-plain = 太大
not_multiple = 必須是 { $multiple_of } 的倍數
mismatch = 必須與「{ $other }」一致
not_unique = 已在清單中
one_of = 必須是以下之一：{ $choices }
one_of-plain = 必須是允許的值之一
none_of = 不允許使用；請選擇其他值
pattern = 格式不正確
contains = 必須包含「{ $text }」
starts_with = 必須以「{ $text }」開頭
ends_with = 必須以「{ $text }」結尾
ascii = 只能包含英文字母、數字和常用英文標點
alphanumeric = 只能包含文字和數字
email = 必須是電子郵件地址，例如 name@example.com
url = 必須是完整的網址，例如 https://example.com
url-scheme = 必須是以下列之一開頭的地址：{ $schemes }
uuid = 必須是 UUID，例如 123e4567-e89b-12d3-a456-426614174000
ip = 必須是 IP 位址，例如 192.0.2.1
ipv4 = 必須是 IPv4 位址，例如 192.0.2.1
ipv6 = 必須是 IPv6 位址，例如 2001:db8::1
hostname = 必須是主機名稱，例如 www.example.com
credit_card = 必須是有效的卡號
phone = 必須是有效的電話號碼
phone-international = 必須是以 + 和國碼開頭的有效電話號碼
media_type-content = 已損毀，或檔案類型與檔名不符
refine = 無效
at_least_one = 請至少填寫以下一項：{ $fields }
at_most_one = 以下各項最多填寫一項：{ $fields }
exactly_one = 請填寫且只填寫以下一項：{ $fields }
not_all = 以下各項請至少留空一項：{ $fields }

## Files and requests

invalid_type-file = 必須是上傳的檔案
invalid_type-not-file = 必須直接輸入，不能以檔案形式傳送
too_small-file = 不能小於 { $amount } { $unit }
too_big-file = 不能大於 { $amount } { $unit }
media_type = 必須是下列類型之一的檔案：{ $types }
malformed-body = 請求不完整或已損毀，請重新傳送
malformed-no-boundary = 請求的內容類型必須指明各部分之間的邊界
malformed-boundary = 請求中沒有其內容類型所指明的邊界
malformed-part-name = 請求的每個部分都必須有名稱
limit-body = 請求超過伺服器接受的大小
limit-file-bytes = 有檔案過大：上限為 { $amount } { $unit }
limit-total-bytes = 檔案總大小過大：上限為 { $amount } { $unit }
limit-files = 檔案過多：上限為 { $max } 個
unsupported_media_type = 請求的內容類型必須是下列之一：{ $types }
unsupported_media_type-here = 伺服器在此處不接受該內容類型
unsupported_media_type-charset = 無法讀取請求的字元集，請以 UTF-8 傳送
unsupported_media_type-coding = 傳送請求時不能使用壓縮或傳輸編碼

## Values that serde reads

malformed-reason = 無法讀取輸入：{ $cause }

## Settings files, layers and variables

malformed-settings = 輸入不是有效的 { $format }：請檢查第 { $line } 行第 { $column } 個字元（{ $cause }）
malformed-settings-encoding = 輸入不是有效的 { $format }：第 { $line } 行第 { $column } 個字元不是 Unicode 文字；請儲存為 UTF-8
malformed-documents = 輸入必須是單一 YAML 文件，但從第 { $line } 行起還有另一份文件
malformed-key = 第 { $line } 行第 { $column } 個字元處的鍵必須是單個值
malformed-merge = 第 { $line } 行第 { $column } 個字元處的「<<」後面必須是對映或對映清單
malformed-alias = 第 { $line } 行第 { $column } 個字元處的別名參照了包含其本身的值
duplicate-repeated = 被多次設定
invalid_value-tag = 帶有此處不適用的 YAML 標籤；以「!」開頭的文字請加上引號
duplicate-file = 不能與 { $variable } 同時設定
invalid_value-unreadable-file = 指定的檔案無法讀取（{ $cause }）
unknown_field-variable = 不是已知變數
unknown_field-variable-near = 不是已知變數；您是指 { $suggestion } 嗎？

## CSV files

malformed-csv-empty = 檔案是空的
malformed-csv-not-text = 此檔案是活頁簿或其他非文字檔案；請儲存為 CSV
malformed-csv-unknown-encoding = 無法讀取「{ $encoding }」編碼；請將檔案儲存為 CSV UTF-8
malformed-csv-unclear-encoding = 無法確定檔案的編碼，因此未讀取其餘部分；請儲存為 CSV UTF-8
malformed-csv-wrong-encoding = 檔案的實際編碼不是 { $encoding }，因此前面的列可能讀取有誤，其餘部分未讀取；請儲存為 CSV UTF-8
malformed-csv-delimiter = 無法確定檔案中儲存格之間的分隔符號：可能是「{ $one }」或「{ $another }」
malformed-csv-header = 檔案中找不到含有以下任一欄名的標題列：{ $columns }
malformed-csv-open-quote = 有儲存格以引號開頭，但缺少結尾引號
malformed-csv-open-quotes = 未成對的引號過多，因此未讀取檔案的其餘部分
malformed-csv-after-quote = 有儲存格在結尾引號後還有內容；帶引號的儲存格內的引號必須連寫兩次
malformed-csv-extra-cells = 此列有 { $count } 個儲存格，但標題列只有 { $max } 個；包含「{ $delimiter }」的儲存格必須加引號
invalid_text-csv = 包含不屬於檔案編碼 { $encoding } 的字元；請將檔案儲存為 CSV UTF-8
limit-csv-row = 此列過長：上限為 { $max } 位元組
limit-csv-endless-row = 此列過長，因此未讀取檔案的其餘部分：上限為 { $max } 位元組
limit-csv-open-quote = 有儲存格以引號開頭，但在 { $max } 位元組的上限內沒有結尾引號
limit-csv-cells = 此列的儲存格過多：上限為 { $max } 個
required-csv-column = 是必要欄位，但檔案中沒有
required-csv-column-near = 是必要欄位，但檔案中沒有；最接近的標題是「{ $suggestion }」
duplicate-csv-column = 出現在「{ $one }」和「{ $another }」兩欄中；請移除或重新命名其中一欄
duplicate-csv-unclear-column = 可能是「{ $one }」欄，也可能是「{ $another }」欄；請重新命名為其中之一
unknown_field-csv-column = 不是已知欄位
unknown_field-csv-column-near = 不是已知欄位；您是指「{ $suggestion }」嗎？
unknown_field-csv-unnamed = 未命名的欄中有儲存格填寫了內容

## Words on a page

not_submitted = 表單尚未送出
page_text-add-row = 新增
page_text-remove-row = 移除
page_text-move-row-up = 上移
page_text-move-row-down = 下移
page_text-summary = 請檢查您填寫的內容
page_text-yes = 是
page_text-no = 否
page_text-no-answer = 不作答

## Words that go into other messages

expected-text = 文字
expected-integer = 整數
expected-number = 數字
expected-bool = 「是」或「否」
expected-date = 日期
expected-time = 時間
expected-datetime = 日期和時間
expected-file = 檔案
expected-list = 清單
expected-group = 一組帶名稱的值
list-separator = 、
list-or = { $others }或{ $last }
