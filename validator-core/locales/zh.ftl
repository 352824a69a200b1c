### Chinese in simplified characters. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = 为必填项
forbidden = 必须留空
unknown_field = 不是已知字段
unknown_field-near = 不是已知字段；您是指“{ $suggestion }”吗？
duplicate = 被多次发送，且值不相同
duplicate-key = 与另一个键重复
invalid_text = 包含无法读取的字符；请以 UTF-8 文本发送
invalid_text-invisible = 包含不可见字符；请重新手动输入，不要粘贴
duplicate-name = 被多次发送
invalid_choice = 必须是以下之一：{ $choices }
invalid_value = 无效
invalid_value-key = 名称不能为空
invalid_value-variants = 必须是{ $expected }
invalid_type = 必须是单个值
invalid_type-text = 必须是带引号的文本
invalid_type-number = 必须是不带引号的数字
invalid_type-bool = 必须是不带引号的 true 或 false
invalid_type-not-number = 必须是数字
invalid_type-not-bool = 必须是 true 或 false
invalid_type-null = 不能为 null
invalid_type-unit = 必须留空
invalid_type-list = 必须是列表
invalid_type-group = 必须是一组带名称的值
malformed = 不是有效的 JSON：请检查第 { $line } 行第 { $column } 个字符
malformed-comma = 不是有效的 JSON：请检查第 { $line } 行第 { $column } 个字符（末尾不能有逗号）
malformed-comment = 不是有效的 JSON：请检查第 { $line } 行第 { $column } 个字符（不允许注释）
malformed-quotes = 不是有效的 JSON：请检查第 { $line } 行第 { $column } 个字符（名称和文本需要使用半角双引号）
malformed-escape = 不是有效的 JSON：请检查第 { $line } 行第 { $column } 个字符（文本中的反斜杠和换行必须转义）
malformed-value = 不是有效的 JSON：请检查第 { $line } 行第 { $column } 个字符（应为文本、普通数字、true、false 或 null）
malformed-space = 不是有效的 JSON：请检查第 { $line } 行第 { $column } 个字符（此处不允许不可见字符）
malformed-extra = 不是有效的 JSON：请检查第 { $line } 行第 { $column } 个字符（文档结束后还有多余内容）
malformed-end = 不是有效的 JSON：在第 { $line } 行第 { $column } 个字符处提前结束
malformed-encoding = 不是有效的 JSON：第 { $line } 行第 { $column } 个字符不是 Unicode 文本；请保存为 UTF-8
limit-bytes = 输入过大：上限为 { $max } 字节
limit-values = 输入的值过多：上限为 { $max } 个
limit-depth = 输入的层级过深：上限为 { $max } 层
too_many_issues = 除此处显示的以外还有更多错误
internal = 暂时无法检查；请重试

## Text that can't be read as its type

invalid_integer = 必须是整数
invalid_integer-separator = 必须是只含数字的整数，不带逗号或其他分隔符，例如 { $example }
invalid_integer-grouping = 分隔符位置有误；请输入整数，例如 { $example }
invalid_integer-symbol = 必须是整数，可附带的符号仅限以下之一：{ $symbols }
invalid_number = 必须是数字，例如 { $example }
invalid_number-separator = 必须是以句点作小数点的数字，不带逗号或其他分隔符，例如 { $example }
invalid_number-grouping = 分隔符位置有误；请输入数字，例如 { $example }
invalid_number-symbol = 必须是数字，可附带的符号仅限以下之一：{ $symbols }
invalid_number-large = 数字过大
invalid_number-precision = 位数过多，无法精确保存；最多 { $digits } 位
invalid_value-zero = 不能为零
invalid_bool = 必须为“是”或“否”
invalid_value-character = 必须是单个字符
invalid_value-ip = 必须是 IP 地址，例如 192.0.2.1
invalid_value-ipv4 = 必须是 IPv4 地址，例如 192.0.2.1
invalid_value-ipv6 = 必须是 IPv6 地址，例如 2001:db8::1
invalid_value-socket = 必须是 IP 地址和端口，例如 { $example }
invalid_value-uuid = 必须是 UUID，例如 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = 必须是完整的网址，例如 https://example.com
invalid_value-duration = 必须是时长，例如 { $example }
invalid_value-duration-unit = 每个数字后都必须有单位，例如 { $example }
invalid_value-duration-months = 不能以月或年为单位，因为其长度不固定；请使用天数，例如 { $example }
invalid_value-duration-range = 时长过长，或精度超过纳秒
invalid_value-duration-fields = 必须包含且只包含整数“secs”和“nanos”
invalid_date = 必须是日期，例如 { $example }
invalid_date-order = 必须是按年、月、日顺序书写的日期，例如 { $example }
invalid_date-year = 年份必须是四位数，例如 { $example }
invalid_date-impossible = 日历中没有这一天；请检查月份和日期，例如 { $example }
invalid_date-weekday = 星期与日期不符；请检查星期，或只输入日期，例如 { $example }
invalid_date-time = 只能是日期，不能带时间，例如 { $example }
invalid_time = 必须是时间，例如 { $example }
invalid_time-impossible = 没有这个时间；请检查小时和分钟，例如 { $example }
invalid_time-date = 只能是时间，不能带日期或时区，例如 { $example }
invalid_datetime = 必须是日期和时间，例如 { $example }
invalid_datetime-order = 必须是按年、月、日顺序书写的日期和时间，例如 { $example }
invalid_datetime-year = 年份必须是四位数，例如 { $example }
invalid_datetime-impossible-day = 日历中没有这一天；请检查月份和日期，例如 { $example }
invalid_datetime-impossible-time = 没有这个时间；请检查小时和分钟，例如 { $example }
invalid_datetime-weekday = 星期与日期不符；请检查或省略星期，例如 { $example }
invalid_datetime-incomplete = 必须同时包含日期和时间，例如 { $example }
invalid_datetime-no-offset = 必须以与 UTC 的时差注明时区，例如 { $example }
invalid_datetime-offset = 必须是不带时区或时差的当地日期和时间，例如 { $example }
invalid_datetime-skipped = 在此时区不存在：时钟拨快时跳过了这个时间；请选择其他时间
invalid_datetime-repeated = 在此时区有歧义：时钟拨回时这个时间会出现两次；请选择其他时间，或注明与 UTC 的时差
invalid_datetime-zone = 必须注明与其 UTC 时差相符的已知时区
invalid_datetime-range = 距今过于久远

## Rules

accepted = 必须接受
too_short = 至少需要 { $min } 个字符
too_short-bytes = 至少需要 { $min } 字节
too_short-items = 至少需要 { $min } 项
too_short-equal = 必须正好是 { $equal } 个字符
too_short-equal-bytes = 必须正好是 { $equal } 字节
too_short-equal-items = 必须正好有 { $equal } 项
too_long = 不能超过 { $max } 个字符
too_long-bytes = 不能超过 { $max } 字节
too_long-items = 不能超过 { $max } 项
too_long-equal = 必须正好是 { $equal } 个字符
too_long-equal-bytes = 必须正好是 { $equal } 字节
too_long-equal-items = 必须正好有 { $equal } 项
too_small = 不能小于 { $min }
too_small-gt = 必须大于 { $gt }
too_small-time = 不能早于 { $min }
too_small-gt-time = 必须晚于 { $gt }
too_small-field = 不能小于“{ $other }”
too_small-gt-field = 必须大于“{ $other }”
too_small-time-field = 不能早于“{ $other }”
too_small-gt-time-field = 必须晚于“{ $other }”
too_small-plain = 太小
too_big = 不能大于 { $max }
too_big-lt = 必须小于 { $lt }
too_big-time = 不能晚于 { $max }
too_big-lt-time = 必须早于 { $lt }
too_big-field = 不能大于“{ $other }”
too_big-lt-field = 必须小于“{ $other }”
too_big-time-field = 不能晚于“{ $other }”
too_big-lt-time-field = 必须早于“{ $other }”
too_big-plain = 太大
not_multiple = 必须是 { $multiple_of } 的倍数
mismatch = 必须与“{ $other }”一致
not_unique = 已在列表中
one_of = 必须是以下之一：{ $choices }
one_of-plain = 必须是允许的值之一
none_of = 不允许使用；请选择其他值
pattern = 格式不正确
contains = 必须包含“{ $text }”
starts_with = 必须以“{ $text }”开头
ends_with = 必须以“{ $text }”结尾
ascii = 只能包含英文字母、数字和常用英文标点
alphanumeric = 只能包含文字和数字
email = 必须是电子邮件地址，例如 name@example.com
url = 必须是完整的网址，例如 https://example.com
url-scheme = 必须是以下列之一开头的地址：{ $schemes }
uuid = 必须是 UUID，例如 123e4567-e89b-12d3-a456-426614174000
ip = 必须是 IP 地址，例如 192.0.2.1
ipv4 = 必须是 IPv4 地址，例如 192.0.2.1
ipv6 = 必须是 IPv6 地址，例如 2001:db8::1
hostname = 必须是主机名，例如 www.example.com
credit_card = 必须是有效的卡号
phone = 必须是有效的电话号码
phone-international = 必须是以 + 和国际区号开头的有效电话号码
media_type-content = 已损坏，或文件类型与文件名不符
refine = 无效
at_least_one = 请至少填写以下一项：{ $fields }
at_most_one = 以下各项最多填写一项：{ $fields }
exactly_one = 请填写且只填写以下一项：{ $fields }
not_all = 以下各项请至少留空一项：{ $fields }

## Files and requests

invalid_type-file = 必须是上传的文件
invalid_type-not-file = 必须直接输入，不能以文件形式发送
too_small-file = 不能小于 { $amount } { $unit }
too_big-file = 不能大于 { $amount } { $unit }
media_type = 必须是以下类型之一的文件：{ $types }
malformed-body = 请求不完整或已损坏，请重新发送
malformed-no-boundary = 请求的内容类型必须指明各部分之间的边界
malformed-boundary = 请求中没有其内容类型所指明的边界
malformed-part-name = 请求的每个部分都必须有名称
limit-body = 请求超过了服务器接受的大小
limit-file-bytes = 有文件过大：上限为 { $amount } { $unit }
limit-total-bytes = 文件总大小过大：上限为 { $amount } { $unit }
limit-files = 文件过多：上限为 { $max } 个
unsupported_media_type = 请求的内容类型必须是以下之一：{ $types }
unsupported_media_type-here = 服务器在此处不接受该内容类型
unsupported_media_type-charset = 无法读取请求的字符集，请以 UTF-8 发送
unsupported_media_type-coding = 发送请求时不能使用压缩或传输编码

## Values that serde reads

malformed-reason = 无法读取输入：{ $cause }

## Settings files, layers and variables

malformed-settings = 输入不是有效的 { $format }：请检查第 { $line } 行第 { $column } 个字符（{ $cause }）
malformed-settings-encoding = 输入不是有效的 { $format }：第 { $line } 行第 { $column } 个字符不是 Unicode 文本；请保存为 UTF-8
malformed-documents = 输入必须是单个 YAML 文档，但从第 { $line } 行起还有另一个文档
malformed-key = 第 { $line } 行第 { $column } 个字符处的键必须是单个值
malformed-merge = 第 { $line } 行第 { $column } 个字符处的“<<”后面必须是映射或映射列表
malformed-alias = 第 { $line } 行第 { $column } 个字符处的别名引用了包含其自身的值
duplicate-repeated = 被多次设置
invalid_value-tag = 带有此处不适用的 YAML 标签；以“!”开头的文本请加上引号
duplicate-file = 不能与 { $variable } 同时设置
invalid_value-unreadable-file = 指定的文件无法读取（{ $cause }）
unknown_field-variable = 不是已知变量
unknown_field-variable-near = 不是已知变量；您是指 { $suggestion } 吗？

## CSV files

malformed-csv-empty = 文件为空
malformed-csv-not-text = 该文件是工作簿或其他非文本文件；请保存为 CSV
malformed-csv-unknown-encoding = 无法读取“{ $encoding }”编码；请将文件保存为 CSV UTF-8
malformed-csv-unclear-encoding = 无法确定文件的编码，因此未读取其余部分；请保存为 CSV UTF-8
malformed-csv-wrong-encoding = 文件的实际编码不是 { $encoding }，因此前面的行可能读取有误，其余部分未读取；请保存为 CSV UTF-8
malformed-csv-delimiter = 无法确定文件中单元格之间的分隔符：可能是“{ $one }”或“{ $another }”
malformed-csv-header = 文件中找不到含有以下任一列名的标题行：{ $columns }
malformed-csv-open-quote = 有单元格以引号开头，但引号未闭合
malformed-csv-open-quotes = 未闭合的引号过多，因此未读取文件的其余部分
malformed-csv-after-quote = 有单元格在结束引号后还有内容；带引号的单元格内的引号必须连写两次
malformed-csv-extra-cells = 此行有 { $count } 个单元格，但标题行只有 { $max } 个；包含“{ $delimiter }”的单元格必须加引号
invalid_text-csv = 包含不属于文件编码 { $encoding } 的字符；请将文件保存为 CSV UTF-8
limit-csv-row = 此行过长：上限为 { $max } 字节
limit-csv-endless-row = 此行过长，因此未读取文件的其余部分：上限为 { $max } 字节
limit-csv-open-quote = 有单元格以引号开头，但引号未在 { $max } 字节的上限内闭合
limit-csv-cells = 此行的单元格过多：上限为 { $max } 个
required-csv-column = 是必需的列，但文件中没有
required-csv-column-near = 是必需的列，但文件中没有；最接近的标题是“{ $suggestion }”
duplicate-csv-column = 出现在“{ $one }”和“{ $another }”两列中；请删除或重命名其中一列
duplicate-csv-unclear-column = 可能是“{ $one }”列，也可能是“{ $another }”列；请重命名为其中之一
unknown_field-csv-column = 不是已知的列
unknown_field-csv-column-near = 不是已知的列；您是指“{ $suggestion }”吗？
unknown_field-csv-unnamed = 未命名的列中有单元格填写了内容

## Words on a page

not_submitted = 表单尚未提交
page_text-add-row = 添加
page_text-remove-row = 移除
page_text-move-row-up = 上移
page_text-move-row-down = 下移
page_text-summary = 请检查您填写的内容
page_text-yes = 是
page_text-no = 否
page_text-no-answer = 不作答

## Words that go into other messages

expected-text = 文本
expected-integer = 整数
expected-number = 数字
expected-bool = “是”或“否”
expected-date = 日期
expected-time = 时间
expected-datetime = 日期和时间
expected-file = 文件
expected-list = 列表
expected-group = 一组带名称的值
list-separator = 、
list-or = { $others }或{ $last }
