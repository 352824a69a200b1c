### Korean. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = 필수 항목입니다
forbidden = 비워 두어야 합니다
unknown_field = 알 수 없는 항목입니다
unknown_field-near = 알 수 없는 항목입니다. “{ $suggestion }” 항목을 의도하셨나요?
duplicate = 서로 다른 값으로 여러 번 전송되었습니다
duplicate-key = 다른 키와 중복됩니다
invalid_text = 읽을 수 없는 문자가 있습니다. UTF-8 텍스트로 보내 주세요
invalid_text-invisible = 보이지 않는 문자가 있습니다. 붙여 넣지 말고 직접 다시 입력하세요
duplicate-name = 여러 번 전송되었습니다
invalid_choice = 다음 중 하나여야 합니다: { $choices }
invalid_value = 올바르지 않습니다
invalid_value-key = 비어 있지 않은 이름이 있어야 합니다
invalid_value-variants = 다음에 해당해야 합니다: { $expected }
invalid_type = 하나의 값이어야 합니다
invalid_type-text = 따옴표로 묶은 텍스트여야 합니다
invalid_type-number = 따옴표 없는 숫자여야 합니다
invalid_type-bool = 따옴표 없는 true 또는 false여야 합니다
invalid_type-not-number = 숫자여야 합니다
invalid_type-not-bool = true 또는 false여야 합니다
invalid_type-null = null일 수 없습니다
invalid_type-unit = 비워 두어야 합니다
invalid_type-list = 목록이어야 합니다
invalid_type-group = 이름이 있는 값의 그룹이어야 합니다
malformed = 올바른 JSON이 아닙니다: { $line }행 { $column }열을 확인하세요
malformed-comma = 올바른 JSON이 아닙니다: { $line }행 { $column }열을 확인하세요 (끝에 쉼표를 둘 수 없습니다)
malformed-comment = 올바른 JSON이 아닙니다: { $line }행 { $column }열을 확인하세요 (주석은 사용할 수 없습니다)
malformed-quotes = 올바른 JSON이 아닙니다: { $line }행 { $column }열을 확인하세요 (이름과 문자열에는 곧은 큰따옴표가 필요합니다)
malformed-escape = 올바른 JSON이 아닙니다: { $line }행 { $column }열을 확인하세요 (문자열의 백슬래시와 줄 바꿈은 이스케이프해야 합니다)
malformed-value = 올바른 JSON이 아닙니다: { $line }행 { $column }열을 확인하세요 (문자열, 일반 숫자, true, false 또는 null이 필요합니다)
malformed-space = 올바른 JSON이 아닙니다: { $line }행 { $column }열을 확인하세요 (여기에는 보이지 않는 문자를 쓸 수 없습니다)
malformed-extra = 올바른 JSON이 아닙니다: { $line }행 { $column }열을 확인하세요 (문서가 끝난 뒤에 내용이 더 있습니다)
malformed-end = 올바른 JSON이 아닙니다: { $line }행 { $column }열에서 끊어졌습니다
malformed-encoding = 올바른 JSON이 아닙니다: { $line }행 { $column }열이 유니코드 텍스트가 아닙니다. UTF-8로 저장하세요
limit-bytes = 입력이 너무 큽니다: 한도는 { $max }바이트입니다
limit-values = 입력에 값이 너무 많습니다: 한도는 { $max }개입니다
limit-depth = 입력이 너무 깊게 중첩되었습니다: 한도는 { $max }단계입니다
too_many_issues = 여기에 표시된 것 외에도 오류가 더 있습니다
internal = 지금은 확인할 수 없습니다. 다시 시도해 주세요

## Text that can't be read as its type

invalid_integer = 정수여야 합니다
invalid_integer-separator = 쉼표나 다른 구분 기호 없이 숫자로만 쓴 정수여야 합니다 (예: { $example })
invalid_integer-grouping = 구분 기호의 위치가 잘못되었습니다. 정수를 입력하세요 (예: { $example })
invalid_integer-symbol = 기호가 없거나 다음 기호 중 하나가 붙은 정수여야 합니다: { $symbols }
invalid_number = 숫자여야 합니다 (예: { $example })
invalid_number-separator = 소수점은 마침표로 쓰고 쉼표나 다른 구분 기호는 없는 숫자여야 합니다 (예: { $example })
invalid_number-grouping = 구분 기호의 위치가 잘못되었습니다. 숫자를 입력하세요 (예: { $example })
invalid_number-symbol = 기호가 없거나 다음 기호 중 하나가 붙은 숫자여야 합니다: { $symbols }
invalid_number-large = 너무 큰 숫자입니다
invalid_number-precision = 자릿수가 너무 많아 정확히 저장할 수 없습니다. { $digits }자리 이하로 입력하세요
invalid_value-zero = 0이 아니어야 합니다
invalid_bool = 예 또는 아니요여야 합니다
invalid_value-character = 한 글자여야 합니다
invalid_value-ip = IP 주소여야 합니다 (예: 192.0.2.1)
invalid_value-ipv4 = IPv4 주소여야 합니다 (예: 192.0.2.1)
invalid_value-ipv6 = IPv6 주소여야 합니다 (예: 2001:db8::1)
invalid_value-socket = IP 주소와 포트여야 합니다 (예: { $example })
invalid_value-uuid = UUID여야 합니다 (예: 123e4567-e89b-12d3-a456-426614174000)
invalid_value-url = 전체 웹 주소여야 합니다 (예: https://example.com)
invalid_value-duration = 기간이어야 합니다 (예: { $example })
invalid_value-duration-unit = 각 숫자 뒤에 단위가 있어야 합니다 (예: { $example })
invalid_value-duration-months = 월이나 연 단위는 길이가 일정하지 않아 사용할 수 없습니다. 일 단위로 입력하세요 (예: { $example })
invalid_value-duration-range = 기간이 너무 길거나 나노초보다 작은 단위가 포함되어 있습니다
invalid_value-duration-fields = 정수인 “secs”와 “nanos”만 있어야 합니다
invalid_date = 날짜여야 합니다 (예: { $example })
invalid_date-order = 연, 월, 일 순서의 날짜여야 합니다 (예: { $example })
invalid_date-year = 연도는 네 자리여야 합니다 (예: { $example })
invalid_date-impossible = 달력에 없는 날짜입니다. 월과 일을 확인하세요 (예: { $example })
invalid_date-weekday = 요일이 날짜와 맞지 않습니다. 요일을 확인하거나 날짜만 입력하세요 (예: { $example })
invalid_date-time = 시간 없이 날짜만 입력해야 합니다 (예: { $example })
invalid_time = 시간이어야 합니다 (예: { $example })
invalid_time-impossible = 존재하지 않는 시간입니다. 시와 분을 확인하세요 (예: { $example })
invalid_time-date = 날짜나 시간대 없이 시간만 입력해야 합니다 (예: { $example })
invalid_datetime = 날짜와 시간이어야 합니다 (예: { $example })
invalid_datetime-order = 연, 월, 일 순서의 날짜와 시간이어야 합니다 (예: { $example })
invalid_datetime-year = 연도는 네 자리여야 합니다 (예: { $example })
invalid_datetime-impossible-day = 달력에 없는 날짜입니다. 월과 일을 확인하세요 (예: { $example })
invalid_datetime-impossible-time = 존재하지 않는 시간입니다. 시와 분을 확인하세요 (예: { $example })
invalid_datetime-weekday = 요일이 날짜와 맞지 않습니다. 요일을 확인하거나 생략하세요 (예: { $example })
invalid_datetime-incomplete = 날짜와 시간이 모두 있어야 합니다 (예: { $example })
invalid_datetime-no-offset = 시간대를 UTC와의 시차로 표시해야 합니다 (예: { $example })
invalid_datetime-offset = 시간대나 시차가 없는 현지 날짜와 시간이어야 합니다 (예: { $example })
invalid_datetime-skipped = 시계를 앞당기면서 건너뛰므로 이 시간대에 없는 시간입니다. 다른 시간을 선택하세요
invalid_datetime-repeated = 시계를 되돌리면서 반복되므로 이 시간대에 두 번 있는 시간입니다. 다른 시간을 선택하거나 UTC와의 시차를 추가하세요
invalid_datetime-zone = UTC와의 시차에 맞는 알려진 시간대를 지정해야 합니다
invalid_datetime-range = 너무 먼 과거 또는 미래입니다

## Rules

accepted = 동의해야 합니다
too_short = { $min }자 이상이어야 합니다
too_short-bytes = { $min }바이트 이상이어야 합니다
too_short-items = 항목이 { $min }개 이상이어야 합니다
too_short-equal = 정확히 { $equal }자여야 합니다
too_short-equal-bytes = 정확히 { $equal }바이트여야 합니다
too_short-equal-items = 항목이 정확히 { $equal }개여야 합니다
too_long = { $max }자 이하여야 합니다
too_long-bytes = { $max }바이트 이하여야 합니다
too_long-items = 항목이 { $max }개 이하여야 합니다
too_long-equal = 정확히 { $equal }자여야 합니다
too_long-equal-bytes = 정확히 { $equal }바이트여야 합니다
too_long-equal-items = 항목이 정확히 { $equal }개여야 합니다
too_small = { $min } 이상이어야 합니다
too_small-gt = { $gt }보다 커야 합니다
too_small-time = { $min }보다 이르면 안 됩니다
too_small-gt-time = { $gt }보다 늦어야 합니다
too_small-field = { $other } 이상이어야 합니다
too_small-gt-field = { $other }보다 커야 합니다
too_small-time-field = { $other }보다 이르면 안 됩니다
too_small-gt-time-field = { $other }보다 늦어야 합니다
too_small-plain = 너무 작습니다
too_big = { $max } 이하여야 합니다
too_big-lt = { $lt }보다 작아야 합니다
too_big-time = { $max }보다 늦으면 안 됩니다
too_big-lt-time = { $lt }보다 일러야 합니다
too_big-field = { $other } 이하여야 합니다
too_big-lt-field = { $other }보다 작아야 합니다
too_big-time-field = { $other }보다 늦으면 안 됩니다
too_big-lt-time-field = { $other }보다 일러야 합니다
too_big-plain = 너무 큽니다
not_multiple = { $multiple_of }의 배수여야 합니다
mismatch = { $other } 항목과 일치해야 합니다
not_unique = 이미 목록에 있습니다
one_of = 다음 중 하나여야 합니다: { $choices }
one_of-plain = 허용된 값 중 하나여야 합니다
none_of = 허용되지 않습니다. 다른 값을 선택하세요
pattern = 형식이 올바르지 않습니다
contains = “{ $text }” 문자열을 포함해야 합니다
starts_with = “{ $text }” 문자열로 시작해야 합니다
ends_with = “{ $text }” 문자열로 끝나야 합니다
ascii = 영문자, 숫자, 일반 문장 부호만 사용할 수 있습니다
alphanumeric = 문자와 숫자만 사용할 수 있습니다
email = 이메일 주소여야 합니다 (예: name@example.com)
url = 전체 웹 주소여야 합니다 (예: https://example.com)
url-scheme = 다음 중 하나로 시작하는 주소여야 합니다: { $schemes }
uuid = UUID여야 합니다 (예: 123e4567-e89b-12d3-a456-426614174000)
ip = IP 주소여야 합니다 (예: 192.0.2.1)
ipv4 = IPv4 주소여야 합니다 (예: 192.0.2.1)
ipv6 = IPv6 주소여야 합니다 (예: 2001:db8::1)
hostname = 호스트 이름이어야 합니다 (예: www.example.com)
credit_card = 유효한 카드 번호여야 합니다
phone = 유효한 전화번호여야 합니다
phone-international = + 기호와 국가 번호로 시작하는 유효한 전화번호여야 합니다
media_type-content = 파일이 손상되었거나 형식이 파일 이름과 맞지 않습니다
refine = 올바르지 않습니다
at_least_one = 다음 중 하나 이상을 입력하세요: { $fields }
at_most_one = 다음 중 하나까지만 입력하세요: { $fields }
exactly_one = 다음 중 정확히 하나를 입력하세요: { $fields }
not_all = 다음 중 하나 이상을 비워 두세요: { $fields }

## Files and requests

invalid_type-file = 업로드한 파일이어야 합니다
invalid_type-not-file = 파일로 보내지 말고 직접 입력해야 합니다
too_small-file = { $amount } { $unit } 이상이어야 합니다
too_big-file = { $amount } { $unit } 이하여야 합니다
media_type = 다음 형식 중 하나의 파일이어야 합니다: { $types }
malformed-body = 요청이 불완전하거나 손상되었습니다. 다시 보내 주세요
malformed-no-boundary = 요청의 콘텐츠 유형에 각 부분을 나누는 경계 문자열을 지정해야 합니다
malformed-boundary = 콘텐츠 유형에 지정된 경계 문자열이 요청에 없습니다
malformed-part-name = 요청의 각 부분에는 이름이 있어야 합니다
limit-body = 요청이 서버에서 허용하는 크기보다 큽니다
limit-file-bytes = 파일이 너무 큽니다. 한도는 { $amount } { $unit }입니다
limit-total-bytes = 파일의 전체 크기가 너무 큽니다. 한도는 { $amount } { $unit }입니다
limit-files = 파일이 너무 많습니다. 한도는 { $max }개입니다
unsupported_media_type = 요청의 콘텐츠 유형은 다음 중 하나여야 합니다: { $types }
unsupported_media_type-here = 여기서는 서버가 이 콘텐츠 유형을 허용하지 않습니다
unsupported_media_type-charset = 요청의 문자 집합을 읽을 수 없습니다. UTF-8로 보내 주세요
unsupported_media_type-coding = 요청은 압축이나 전송 인코딩 없이 보내야 합니다

## Values that serde reads

malformed-reason = 입력을 읽을 수 없습니다: { $cause }

## Settings files, layers and variables

malformed-settings = 올바른 { $format } 형식이 아닙니다: { $line }행 { $column }열을 확인하세요 ({ $cause })
malformed-settings-encoding = 올바른 { $format } 형식이 아닙니다: { $line }행 { $column }열이 유니코드 텍스트가 아닙니다. UTF-8로 저장하세요
malformed-documents = 입력은 하나의 YAML 문서여야 하지만 { $line }행에서 다른 문서가 시작됩니다
malformed-key = { $line }행 { $column }열의 키는 하나의 값이어야 합니다
malformed-merge = { $line }행 { $column }열의 “<<” 뒤에는 매핑이나 매핑 목록이 와야 합니다
malformed-alias = { $line }행 { $column }열의 별칭이 자신을 포함하는 값을 참조합니다
duplicate-repeated = 여러 번 설정되었습니다
invalid_value-tag = 여기에 쓸 수 없는 YAML 태그가 있습니다. “!” 기호로 시작하는 텍스트는 따옴표로 묶으세요
duplicate-file = { $variable } 변수와 함께 설정할 수 없습니다
invalid_value-unreadable-file = 지정한 파일을 읽을 수 없습니다 ({ $cause })
unknown_field-variable = 알 수 없는 변수입니다
unknown_field-variable-near = 알 수 없는 변수입니다. { $suggestion } 변수를 의도하셨나요?

## CSV files

malformed-csv-empty = 파일이 비어 있습니다
malformed-csv-not-text = 통합 문서이거나 텍스트가 아닌 다른 형식의 파일입니다. CSV로 저장하세요
malformed-csv-unknown-encoding = “{ $encoding }” 인코딩은 읽을 수 없습니다. 파일을 CSV UTF-8로 저장하세요
malformed-csv-unclear-encoding = 파일의 인코딩을 확실히 알 수 없어 나머지는 읽지 않았습니다. CSV UTF-8로 저장하세요
malformed-csv-wrong-encoding = 파일이 { $encoding } 인코딩이 아닌 것으로 확인되어 앞의 행을 잘못 읽었을 수 있으며 나머지는 읽지 않았습니다. CSV UTF-8로 저장하세요
malformed-csv-delimiter = 파일의 셀 구분 기호를 확실히 알 수 없습니다: “{ $one }” 또는 “{ $another }”일 수 있습니다
malformed-csv-header = 다음 열 이름 중 하나라도 들어 있는 머리글 행이 파일에 없습니다: { $columns }
malformed-csv-open-quote = 셀 맨 앞의 따옴표가 닫히지 않았습니다
malformed-csv-open-quotes = 닫히지 않은 따옴표가 너무 많아 파일의 나머지는 읽지 않았습니다
malformed-csv-after-quote = 닫는 따옴표 뒤에 셀 내용이 이어집니다. 따옴표로 묶은 셀 안의 따옴표는 두 번 써야 합니다
malformed-csv-extra-cells = 이 행의 셀은 { $count }개이지만 머리글의 셀은 { $max }개입니다. “{ $delimiter }” 문자가 들어 있는 셀은 따옴표로 묶어야 합니다
invalid_text-csv = 파일의 인코딩({ $encoding })에 없는 문자가 있습니다. 파일을 CSV UTF-8로 저장하세요
limit-csv-row = 행이 너무 깁니다: 한도는 { $max }바이트입니다
limit-csv-endless-row = 행이 너무 길어 파일의 나머지는 읽지 않았습니다: 한도는 { $max }바이트입니다
limit-csv-open-quote = 셀 맨 앞의 따옴표가 한도인 { $max }바이트 안에서 닫히지 않았습니다
limit-csv-cells = 행에 셀이 너무 많습니다: 한도는 { $max }개입니다
required-csv-column = 필수 열이지만 파일에 없습니다
required-csv-column-near = 필수 열이지만 파일에 없습니다. 가장 비슷한 머리글은 “{ $suggestion }”입니다
duplicate-csv-column = “{ $one }”, “{ $another }” 두 열에 있습니다. 둘 중 하나를 삭제하거나 이름을 바꾸세요
duplicate-csv-unclear-column = “{ $one }” 열일 수도 있고 “{ $another }” 열일 수도 있습니다. 둘 중 하나로 이름을 바꾸세요
unknown_field-csv-column = 알 수 없는 열입니다
unknown_field-csv-column-near = 알 수 없는 열입니다. “{ $suggestion }” 열을 의도하셨나요?
unknown_field-csv-unnamed = 이름이 없는 열의 셀에 값이 있습니다

## Words on a page

not_submitted = 양식이 아직 제출되지 않았습니다
page_text-add-row = 추가
page_text-remove-row = 삭제
page_text-move-row-up = 위로 이동
page_text-move-row-down = 아래로 이동
page_text-summary = 입력한 내용을 확인해 주세요
page_text-yes = 예
page_text-no = 아니요
page_text-no-answer = 응답 안 함

## Words that go into other messages

expected-text = 텍스트
expected-integer = 정수
expected-number = 숫자
expected-bool = 예 또는 아니요
expected-date = 날짜
expected-time = 시간
expected-datetime = 날짜와 시간
expected-file = 파일
expected-list = 목록
expected-group = 이름이 있는 값의 그룹
list-separator = { ", " }
list-or = { $others } 또는 { $last }
