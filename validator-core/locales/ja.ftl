### Japanese. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = 必須です
forbidden = 空欄にしてください
unknown_field = 不明な項目です
unknown_field-near = 不明な項目です。「{ $suggestion }」の誤りではありませんか？
duplicate = 異なる値で複数回送信されました
duplicate-key = 他のキーと重複しています
invalid_text = 読み取れない文字が含まれています。UTF-8のテキストで送信してください
invalid_text-invisible = 不可視文字が含まれています。貼り付けずに入力し直してください
duplicate-name = 複数回送信されました
invalid_choice = 次のいずれかを指定してください: { $choices }
invalid_value = 正しくありません
invalid_value-key = 空でない名前を付けてください
invalid_value-variants = { $expected }を指定してください
invalid_type = 値は1つだけ指定してください
invalid_type-text = 引用符で囲んだテキストを指定してください
invalid_type-number = 引用符なしの数値を指定してください
invalid_type-bool = 引用符なしのtrueまたはfalseを指定してください
invalid_type-not-number = 数値を指定してください
invalid_type-not-bool = trueまたはfalseを指定してください
invalid_type-null = nullは指定できません
invalid_type-unit = 空欄にしてください
invalid_type-list = リストを指定してください
invalid_type-group = 名前付きの値のグループを指定してください
malformed = JSONが正しくありません: { $line }行{ $column }列を確認してください
malformed-comma = JSONが正しくありません: { $line }行{ $column }列を確認してください（末尾にカンマは置けません）
malformed-comment = JSONが正しくありません: { $line }行{ $column }列を確認してください（コメントは使えません）
malformed-quotes = JSONが正しくありません: { $line }行{ $column }列を確認してください（名前と文字列には半角の二重引用符が必要です）
malformed-escape = JSONが正しくありません: { $line }行{ $column }列を確認してください（文字列内のバックスラッシュと改行はエスケープが必要です）
malformed-value = JSONが正しくありません: { $line }行{ $column }列を確認してください（文字列、通常の数値、true、false、null のいずれかが必要です）
malformed-space = JSONが正しくありません: { $line }行{ $column }列を確認してください（ここに不可視文字は使えません）
malformed-extra = JSONが正しくありません: { $line }行{ $column }列を確認してください（文書の終わりの後に余分な内容があります）
malformed-end = JSONが正しくありません: { $line }行{ $column }列で途切れています
malformed-encoding = JSONが正しくありません: { $line }行{ $column }列がUnicodeのテキストではありません。UTF-8で保存してください
limit-bytes = 入力が大きすぎます: 上限は{ $max }バイトです
limit-values = 入力の値が多すぎます: 上限は{ $max }個です
limit-depth = 入力の階層が深すぎます: 上限は{ $max }階層です
too_many_issues = ここに表示されている以外にもエラーがあります
internal = 現在確認できません。もう一度お試しください

## Text that can't be read as its type

invalid_integer = 整数を入力してください
invalid_integer-separator = カンマなどの区切り文字を使わず、数字だけで整数を入力してください（例: { $example }）
invalid_integer-grouping = 区切り文字の位置が正しくありません。整数を入力してください（例: { $example }）
invalid_integer-symbol = 記号なしの整数か、次のいずれかの記号を付けた整数を入力してください: { $symbols }
invalid_number = 数値を入力してください（例: { $example }）
invalid_number-separator = 小数点にはピリオドを使い、カンマなどの区切り文字なしで数値を入力してください（例: { $example }）
invalid_number-grouping = 区切り文字の位置が正しくありません。数値を入力してください（例: { $example }）
invalid_number-symbol = 記号なしの数値か、次のいずれかの記号を付けた数値を入力してください: { $symbols }
invalid_number-large = 数値が大きすぎます
invalid_number-precision = 桁数が多すぎて正確に保持できません。{ $digits }桁以内にしてください
invalid_value-zero = 0以外を入力してください
invalid_bool = 「はい」か「いいえ」を指定してください
invalid_value-character = 1文字で入力してください
invalid_value-ip = IPアドレスを入力してください（例: 192.0.2.1）
invalid_value-ipv4 = IPv4アドレスを入力してください（例: 192.0.2.1）
invalid_value-ipv6 = IPv6アドレスを入力してください（例: 2001:db8::1）
invalid_value-socket = IPアドレスとポート番号を入力してください（例: { $example }）
invalid_value-uuid = UUIDを入力してください（例: 123e4567-e89b-12d3-a456-426614174000）
invalid_value-url = 完全なURLを入力してください（例: https://example.com）
invalid_value-duration = 時間の長さを入力してください（例: { $example }）
invalid_value-duration-unit = それぞれの数値の後に単位を付けてください（例: { $example }）
invalid_value-duration-months = 月や年は長さが一定でないため使えません。日数で入力してください（例: { $example }）
invalid_value-duration-range = 時間が長すぎるか、ナノ秒より細かい値です
invalid_value-duration-fields = 整数の「secs」と「nanos」だけを指定してください
invalid_date = 日付を入力してください（例: { $example }）
invalid_date-order = 年、月、日の順で日付を入力してください（例: { $example }）
invalid_date-year = 年は4桁で入力してください（例: { $example }）
invalid_date-impossible = 存在しない日付です。月と日を確認してください（例: { $example }）
invalid_date-weekday = 曜日が日付と合っていません。曜日を確認するか、日付だけを入力してください（例: { $example }）
invalid_date-time = 時刻を付けずに日付だけを入力してください（例: { $example }）
invalid_time = 時刻を入力してください（例: { $example }）
invalid_time-impossible = 存在しない時刻です。時と分を確認してください（例: { $example }）
invalid_time-date = 日付やタイムゾーンを付けずに時刻だけを入力してください（例: { $example }）
invalid_datetime = 日時を入力してください（例: { $example }）
invalid_datetime-order = 年、月、日、時刻の順で日時を入力してください（例: { $example }）
invalid_datetime-year = 年は4桁で入力してください（例: { $example }）
invalid_datetime-impossible-day = 存在しない日付です。月と日を確認してください（例: { $example }）
invalid_datetime-impossible-time = 存在しない時刻です。時と分を確認してください（例: { $example }）
invalid_datetime-weekday = 曜日が日付と合っていません。曜日を確認するか、省いてください（例: { $example }）
invalid_datetime-incomplete = 日付と時刻の両方を入力してください（例: { $example }）
invalid_datetime-no-offset = タイムゾーンをUTCとの時差で指定してください（例: { $example }）
invalid_datetime-offset = タイムゾーンや時差を付けずに現地の日時を入力してください（例: { $example }）
invalid_datetime-skipped = 時計が進められるため、このタイムゾーンには存在しない時刻です。別の時刻を選んでください
invalid_datetime-repeated = 時計が戻されるため、このタイムゾーンでは2回ある時刻です。別の時刻を選ぶか、UTCとの時差を付けてください
invalid_datetime-zone = UTCとの時差に合う既知のタイムゾーンを指定してください
invalid_datetime-range = 過去または未来に離れすぎています

## Rules

accepted = 同意が必要です
too_short = { $min }文字以上で入力してください
too_short-bytes = { $min }バイト以上で入力してください
too_short-items = { $min }件以上指定してください
too_short-equal = ちょうど{ $equal }文字で入力してください
too_short-equal-bytes = ちょうど{ $equal }バイトで入力してください
too_short-equal-items = ちょうど{ $equal }件指定してください
too_long = { $max }文字以内で入力してください
too_long-bytes = { $max }バイト以内で入力してください
too_long-items = { $max }件以内で指定してください
too_long-equal = ちょうど{ $equal }文字で入力してください
too_long-equal-bytes = ちょうど{ $equal }バイトで入力してください
too_long-equal-items = ちょうど{ $equal }件指定してください
too_small = { $min }以上にしてください
too_small-gt = { $gt }より大きい値にしてください
too_small-time = { $min }以降にしてください
too_small-gt-time = { $gt }より後にしてください
too_small-field = { $other }以上にしてください
too_small-gt-field = { $other }より大きい値にしてください
too_small-time-field = { $other }以降にしてください
too_small-gt-time-field = { $other }より後にしてください
too_small-plain = 小さすぎます
too_big = { $max }以下にしてください
too_big-lt = { $lt }より小さい値にしてください
too_big-time = { $max }以前にしてください
too_big-lt-time = { $lt }より前にしてください
too_big-field = { $other }以下にしてください
too_big-lt-field = { $other }より小さい値にしてください
too_big-time-field = { $other }以前にしてください
too_big-lt-time-field = { $other }より前にしてください
too_big-plain = 大きすぎます
not_multiple = { $multiple_of }の倍数にしてください
mismatch = { $other }と一致させてください
not_unique = すでにリストにあります
one_of = 次のいずれかを指定してください: { $choices }
one_of-plain = 許可された値のいずれかを指定してください
none_of = 使用できません。別の値を選んでください
pattern = 形式が正しくありません
contains = 「{ $text }」を含めてください
starts_with = 「{ $text }」で始めてください
ends_with = 「{ $text }」で終わるようにしてください
ascii = 半角の英数字と記号だけで入力してください
alphanumeric = 文字と数字だけで入力してください
email = メールアドレスを入力してください（例: name@example.com）
url = 完全なURLを入力してください（例: https://example.com）
url-scheme = 次のいずれかで始まるアドレスを入力してください: { $schemes }
uuid = UUIDを入力してください（例: 123e4567-e89b-12d3-a456-426614174000）
ip = IPアドレスを入力してください（例: 192.0.2.1）
ipv4 = IPv4アドレスを入力してください（例: 192.0.2.1）
ipv6 = IPv6アドレスを入力してください（例: 2001:db8::1）
hostname = ホスト名を入力してください（例: www.example.com）
credit_card = 有効なカード番号を入力してください
phone = 有効な電話番号を入力してください
phone-international = 「+」と国番号で始まる有効な電話番号を入力してください
media_type-content = ファイルが破損しているか、形式がファイル名と一致しません
refine = 正しくありません
at_least_one = 次のうち少なくとも1つを入力してください: { $fields }
at_most_one = 次のうち入力できるのは1つまでです: { $fields }
exactly_one = 次のうち1つだけを入力してください: { $fields }
not_all = 次のうち少なくとも1つは空欄にしてください: { $fields }

## Files and requests

invalid_type-file = ファイルをアップロードしてください
invalid_type-not-file = ファイルではなく文字で入力してください
too_small-file = { $amount } { $unit } 以上のファイルにしてください
too_big-file = { $amount } { $unit } 以下のファイルにしてください
media_type = 次のいずれかの形式のファイルにしてください: { $types }
malformed-body = リクエストが不完全か破損しています。もう一度送信してください
malformed-no-boundary = リクエストのコンテンツタイプにパート間の境界文字列を指定してください
malformed-boundary = コンテンツタイプで指定された境界文字列がリクエストに含まれていません
malformed-part-name = リクエストの各パートに名前を付けてください
limit-body = リクエストがサーバーの受け付けるサイズを超えています
limit-file-bytes = ファイルが大きすぎます。上限は { $amount } { $unit } です
limit-total-bytes = ファイルの合計サイズが大きすぎます。上限は { $amount } { $unit } です
limit-files = ファイルが多すぎます。上限は { $max } 個です
unsupported_media_type = リクエストのコンテンツタイプは次のいずれかにしてください: { $types }
unsupported_media_type-here = このコンテンツタイプは、ここではサーバーが受け付けていません
unsupported_media_type-charset = リクエストの文字コードを読み取れません。UTF-8 で送信してください
unsupported_media_type-coding = リクエストは圧縮や転送エンコードをせずに送信してください

## Values that serde reads

malformed-reason = 入力を読み取れません: { $cause }

## Settings files, layers and variables

malformed-settings = { $format }が正しくありません: { $line }行{ $column }列を確認してください（{ $cause }）
malformed-settings-encoding = { $format }が正しくありません: { $line }行{ $column }列がUnicodeのテキストではありません。UTF-8で保存してください
malformed-documents = YAML文書は1つだけにしてください。{ $line }行目から別の文書が始まっています
malformed-key = { $line }行{ $column }列のキーは単一の値にしてください
malformed-merge = { $line }行{ $column }列の「<<」の後には、マッピングかマッピングのリストを指定してください
malformed-alias = { $line }行{ $column }列のエイリアスが、それ自身を含む値を参照しています
duplicate-repeated = 複数回設定されています
invalid_value-tag = ここでは使えないYAMLタグが付いています。「!」で始まるテキストは引用符で囲んでください
duplicate-file = { $variable }と同時には設定できません
invalid_value-unreadable-file = 指定されたファイルを読み取れません（{ $cause }）
unknown_field-variable = 不明な変数です
unknown_field-variable-near = 不明な変数です。{ $suggestion }の誤りではありませんか？

## CSV files

malformed-csv-empty = ファイルが空です
malformed-csv-not-text = 表計算のブックなど、テキストではないファイルです。CSV形式で保存してください
malformed-csv-unknown-encoding = 文字コード「{ $encoding }」は読み取れません。ファイルをCSV UTF-8形式で保存してください
malformed-csv-unclear-encoding = ファイルの文字コードを特定できないため、残りは読み込まれませんでした。CSV UTF-8形式で保存してください
malformed-csv-wrong-encoding = ファイルの文字コードが{ $encoding }ではありませんでした。これより前の行は正しく読み取れていない可能性があり、残りは読み込まれませんでした。CSV UTF-8形式で保存してください
malformed-csv-delimiter = ファイルのセルの区切り文字を特定できません: 「{ $one }」か「{ $another }」の可能性があります
malformed-csv-header = 次のいずれかの列名を含む見出し行がファイルにありません: { $columns }
malformed-csv-open-quote = セルの先頭の引用符が閉じられていません
malformed-csv-open-quotes = 閉じられていない引用符が多すぎるため、ファイルの残りは読み込まれませんでした
malformed-csv-after-quote = 閉じ引用符の後にセルの内容が続いています。引用符で囲んだセル内の引用符は2つ重ねてください
malformed-csv-extra-cells = この行のセルは{ $count }個ですが、見出し行は{ $max }個です。「{ $delimiter }」を含むセルは引用符で囲んでください
invalid_text-csv = ファイルの文字コード（{ $encoding }）にない文字が含まれています。ファイルをCSV UTF-8形式で保存してください
limit-csv-row = 行が長すぎます: 上限は{ $max }バイトです
limit-csv-endless-row = 行が長すぎるため、ファイルの残りは読み込まれませんでした: 上限は{ $max }バイトです
limit-csv-open-quote = セルの先頭の引用符が、上限の{ $max }バイト以内で閉じられていません
limit-csv-cells = 行のセルが多すぎます: 上限は{ $max }個です
required-csv-column = 必須の列ですが、ファイルにありません
required-csv-column-near = 必須の列ですが、ファイルにありません。最も近い見出しは「{ $suggestion }」です
duplicate-csv-column = 「{ $one }」と「{ $another }」の2つの列にあります。どちらかを削除するか、名前を変更してください
duplicate-csv-unclear-column = 「{ $one }」と「{ $another }」のどちらの列か判別できません。どちらかの名前に変更してください
unknown_field-csv-column = 不明な列です
unknown_field-csv-column-near = 不明な列です。「{ $suggestion }」の誤りではありませんか？
unknown_field-csv-unnamed = 名前のない列のセルに値が入力されています

## Words on a page

not_submitted = フォームはまだ送信されていません
page_text-add-row = 追加
page_text-remove-row = 削除
page_text-move-row-up = 上へ移動
page_text-move-row-down = 下へ移動
page_text-summary = 入力内容を確認してください
page_text-yes = はい
page_text-no = いいえ
page_text-no-answer = 回答しない

## Words that go into other messages

expected-text = テキスト
expected-integer = 整数
expected-number = 数値
expected-bool = 「はい」か「いいえ」
expected-date = 日付
expected-time = 時刻
expected-datetime = 日時
expected-file = ファイル
expected-list = リスト
expected-group = 名前付きの値のグループ
list-separator = 、
list-or = { $others }または{ $last }
