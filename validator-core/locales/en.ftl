### English: every built-in message, for a translation to start from.
### It is generated from the library's templates. README.md says how, and how to translate.

## Messages about presence, shape and the input as a whole

required = is required
forbidden = must be left empty
unknown_field = is not a known field
unknown_field-near = is not a known field; did you mean “{ $suggestion }”?
duplicate = was sent more than once, with different values
duplicate-key = is the same key as another one
invalid_text = contains characters that can't be read; send it as UTF-8 text
# It takes the place of the message of any issue that the text wouldn't have without those characters.
invalid_text-invisible = contains an invisible character; type it again instead of pasting it
duplicate-name = was sent more than once
invalid_choice = must be one of: { $choices }
invalid_value = is not valid
invalid_value-key = must have a name that is not blank
# `expected` lists what would have fitted, each already in words.
invalid_value-variants = must be { $expected }
invalid_type = must be a single value
invalid_type-text = must be text, in quotes
invalid_type-number = must be a number, without quotes
invalid_type-bool = must be true or false, without quotes
invalid_type-not-number = must be a number
invalid_type-not-bool = must be true or false
invalid_type-null = must not be null
invalid_type-unit = must be left empty
invalid_type-list = must be a list
invalid_type-group = must be a group of named values
malformed = the input is not valid JSON: see line { $line }, column { $column }
malformed-comma = the input is not valid JSON: see line { $line }, column { $column } (a comma can't come last)
malformed-comment = the input is not valid JSON: see line { $line }, column { $column } (comments aren't allowed)
malformed-quotes = the input is not valid JSON: see line { $line }, column { $column } (names and text need straight double quotes)
malformed-escape = the input is not valid JSON: see line { $line }, column { $column } (a backslash or line break in text must be escaped)
malformed-value = the input is not valid JSON: see line { $line }, column { $column } (expected text, a plain number, true, false or null)
malformed-space = the input is not valid JSON: see line { $line }, column { $column } (an invisible character isn't allowed here)
malformed-extra = the input is not valid JSON: see line { $line }, column { $column } (more follows the end of the document)
malformed-end = the input is not valid JSON: it ends too early, at line { $line }, column { $column }
malformed-encoding = the input is not valid JSON: line { $line }, column { $column } is not Unicode text; save it as UTF-8
limit-bytes =
    { $max ->
        [one] the input is too large: the limit is { $max } byte
       *[other] the input is too large: the limit is { $max } bytes
    }
limit-values = the input has too many values: the limit is { $max }
limit-depth = the input is nested too deeply: the depth limit is { $max }
too_many_issues = there are more issues than are shown here
internal = could not be checked just now; please try again

## Messages about text that can't be read as its type. An `example` is text that the field reads

invalid_integer = must be a whole number
# No locale is set, and the digits are parted by commas, spaces or the like.
invalid_integer-separator = must be a whole number in digits alone, with no commas or other separators, such as { $example }
# A locale is set, and a separator isn't where that locale puts one.
invalid_integer-grouping = has a separator in the wrong place; write a whole number such as { $example }
invalid_integer-symbol = must be a whole number with no symbol, or with one of: { $symbols }
invalid_number = must be a number, such as { $example }
# No locale is set.
invalid_number-separator = must be a number with a decimal point, and no commas or other separators, such as { $example }
invalid_number-grouping = has a separator in the wrong place; write a number such as { $example }
invalid_number-symbol = must be a number with no symbol, or with one of: { $symbols }
invalid_number-large = is too large a number
invalid_number-precision = has too many digits to be kept exactly; use at most { $digits }
invalid_value-zero = must not be zero
invalid_bool = must be yes or no
invalid_value-character = must be a single character
invalid_value-ip = must be an IP address, such as 192.0.2.1
invalid_value-ipv4 = must be an IPv4 address, such as 192.0.2.1
invalid_value-ipv6 = must be an IPv6 address, such as 2001:db8::1
invalid_value-socket = must be an IP address and a port, such as { $example }
invalid_value-uuid = must be a UUID, such as 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = must be a full web address, such as https://example.com
invalid_value-duration = must be a length of time, such as { $example }
invalid_value-duration-unit = must have a unit after each number, such as { $example }
invalid_value-duration-months = must not be in months or years, whose length varies; use days, such as { $example }
invalid_value-duration-range = is too long a time, or finer than a nanosecond
invalid_value-duration-fields = must have the whole numbers “secs” and “nanos”, and nothing else
invalid_date = must be a date, such as { $example }
# No locale is set, so nothing says whether the day or the month comes first.
invalid_date-order = must be a date with the year first, then the month and the day, such as { $example }
invalid_date-year = must have a four-digit year, such as { $example }
invalid_date-impossible = is not a day in the calendar; check the day and the month, and write it like { $example }
invalid_date-weekday = names the wrong day of the week for that date; check it, or write the date alone, such as { $example }
invalid_date-time = must be a date alone, with no time of day, such as { $example }
invalid_time = must be a time, such as { $example }
invalid_time-impossible = is not a time on the clock; check the hours and minutes, and write it like { $example }
invalid_time-date = must be a time alone, with no date or time zone, such as { $example }
invalid_datetime = must be a date and time, such as { $example }
invalid_datetime-order = must be a date and time with the year first, then the month and the day, such as { $example }
invalid_datetime-year = must have a four-digit year, such as { $example }
invalid_datetime-impossible-day = is not a day in the calendar; check the day and the month, and write it like { $example }
invalid_datetime-impossible-time = is not a time on the clock; check the hours and minutes, and write it like { $example }
invalid_datetime-weekday = names the wrong day of the week for that date; check it, or leave it out, as in { $example }
invalid_datetime-incomplete = must have both a date and a time of day, such as { $example }
invalid_datetime-no-offset = must say its time zone, as an offset from UTC, such as { $example }
invalid_datetime-offset = must be a local date and time with no time zone or offset, such as { $example }
invalid_datetime-skipped = does not exist in this time zone: the clocks go forward and skip it; choose another time
invalid_datetime-repeated = is ambiguous in this time zone: the clocks go back and repeat it; choose another time, or add its offset from UTC
invalid_datetime-zone = must name a known time zone that agrees with its offset from UTC
invalid_datetime-range = is too far in the past or the future

## Messages of rules. A parameter named `other` or `fields` holds labels of fields, never values

accepted = must be accepted
too_short =
    { $min ->
        [one] must have at least { $min } character
       *[other] must have at least { $min } characters
    }
too_short-bytes =
    { $min ->
        [one] must be at least { $min } byte long
       *[other] must be at least { $min } bytes long
    }
too_short-items =
    { $min ->
        [one] must have at least { $min } item
       *[other] must have at least { $min } items
    }
too_short-equal =
    { $equal ->
        [one] must have exactly { $equal } character
       *[other] must have exactly { $equal } characters
    }
too_short-equal-bytes =
    { $equal ->
        [one] must be exactly { $equal } byte long
       *[other] must be exactly { $equal } bytes long
    }
too_short-equal-items =
    { $equal ->
        [one] must have exactly { $equal } item
       *[other] must have exactly { $equal } items
    }
too_long =
    { $max ->
        [one] must have at most { $max } character
       *[other] must have at most { $max } characters
    }
too_long-bytes =
    { $max ->
        [one] must be at most { $max } byte long
       *[other] must be at most { $max } bytes long
    }
too_long-items =
    { $max ->
        [one] must have at most { $max } item
       *[other] must have at most { $max } items
    }
too_long-equal =
    { $equal ->
        [one] must have exactly { $equal } character
       *[other] must have exactly { $equal } characters
    }
too_long-equal-bytes =
    { $equal ->
        [one] must be exactly { $equal } byte long
       *[other] must be exactly { $equal } bytes long
    }
too_long-equal-items =
    { $equal ->
        [one] must have exactly { $equal } item
       *[other] must have exactly { $equal } items
    }
too_small = must be at least { $min }
too_small-gt = must be greater than { $gt }
too_small-time = must not be before { $min }
too_small-gt-time = must be after { $gt }
too_small-field = must not be less than { $other }
too_small-gt-field = must be greater than { $other }
too_small-time-field = must not be before { $other }
too_small-gt-time-field = must be after { $other }
too_small-plain = is too small
too_big = must be at most { $max }
too_big-lt = must be less than { $lt }
too_big-time = must not be after { $max }
too_big-lt-time = must be before { $lt }
too_big-field = must not be greater than { $other }
too_big-lt-field = must be less than { $other }
too_big-time-field = must not be after { $other }
too_big-lt-time-field = must be before { $other }
too_big-plain = is too big
not_multiple = must be a multiple of { $multiple_of }
mismatch = must match { $other }
not_unique = is already in the list
one_of = must be one of: { $choices }
one_of-plain = must be one of the allowed values
# It doesn't list the values: one of them is what was submitted.
none_of = is not allowed; choose another value
pattern = is not in the expected format
contains = must contain “{ $text }”
starts_with = must start with “{ $text }”
ends_with = must end with “{ $text }”
ascii = must contain only unaccented letters, digits and common punctuation
alphanumeric = must contain only letters and digits
email = must be an email address, such as name@example.com
url = must be a full web address, such as https://example.com
url-scheme = must be an address that starts with one of: { $schemes }
uuid = must be a UUID, such as 123e4567-e89b-12d3-a456-426614174000
ip = must be an IP address, such as 192.0.2.1
ipv4 = must be an IPv4 address, such as 192.0.2.1
ipv6 = must be an IPv6 address, such as 2001:db8::1
hostname = must be a host name, such as www.example.com
credit_card = must be a valid card number
phone = must be a valid phone number
phone-international = must be a valid phone number that starts with + and the country code
media_type-content = is damaged, or is not the type of file that its name says
refine = is not valid
at_least_one = fill in at least one of: { $fields }
at_most_one = fill in at most one of: { $fields }
exactly_one = fill in exactly one of: { $fields }
not_all = leave at least one of these empty: { $fields }

## Messages about files, and about HTTP requests

invalid_type-file = must be an uploaded file
invalid_type-not-file = must be typed in, not sent as a file
too_small-file = must be no smaller than { $amount } { $unit }
too_big-file = must be no larger than { $amount } { $unit }
media_type = must be a file of one of these types: { $types }
malformed-body = the request arrived incomplete or damaged; please send it again
malformed-no-boundary = the request's content type must name the boundary between its parts
malformed-boundary = the request does not contain the boundary that its content type names
malformed-part-name = each part of the request must have a name
limit-body = the request is larger than the server accepts
limit-file-bytes = a file is too large: the limit is { $amount } { $unit }
limit-total-bytes = the files are too large together: the limit is { $amount } { $unit }
limit-files = there are too many files: the limit is { $max }
unsupported_media_type = the request must have one of these content types: { $types }
unsupported_media_type-here = the server does not accept this content type here
unsupported_media_type-charset = the request's character set can't be read; send it as UTF-8
unsupported_media_type-coding = the request must be sent without compression or transfer encoding

## Messages about values that serde reads

# `cause` is the error of the format's own parser.
malformed-reason = the input can't be read: { $cause }

## Messages about settings files, layers and variables

# `cause` is the parser's own text, in English.
malformed-settings = the input is not valid { $format }: see line { $line }, column { $column } ({ $cause })
malformed-settings-encoding = the input is not valid { $format }: line { $line }, column { $column } is not Unicode text; save it as UTF-8
malformed-documents = the input must be one YAML document, but another starts at line { $line }
malformed-key = the key at line { $line }, column { $column } must be a single value
malformed-merge = “<<” at line { $line }, column { $column } must be followed by a mapping or a list of mappings
malformed-alias = the alias at line { $line }, column { $column } refers to a value that contains it
duplicate-repeated = is set more than once
invalid_value-tag = has a YAML tag that doesn't apply here; put text that starts with “!” in quotes
duplicate-file = can't be set together with { $variable }
invalid_value-unreadable-file = names a file that can't be read ({ $cause })
unknown_field-variable = is not a known variable
unknown_field-variable-near = is not a known variable; did you mean { $suggestion }?

## Messages about CSV files

malformed-csv-empty = the file is empty
malformed-csv-not-text = the file is a workbook, or another kind of file that isn't text; save it as CSV
malformed-csv-unknown-encoding = the encoding “{ $encoding }” can't be read; save the file as CSV UTF-8
malformed-csv-unclear-encoding = the file's encoding can't be told for certain, so the rest of it was not read; save it as CSV UTF-8
malformed-csv-wrong-encoding = the file's encoding turns out not to be { $encoding }, so earlier rows may be misread and the rest was not read; save it as CSV UTF-8
malformed-csv-delimiter = the delimiter between the file's cells can't be told for certain: it may be “{ $one }” or “{ $another }”
malformed-csv-header = the file has no header row that names any of these columns: { $columns }
malformed-csv-open-quote = a cell starts with a quote that is not closed
malformed-csv-open-quotes = too many quotes are not closed, so the rest of the file was not read
malformed-csv-after-quote = a cell goes on after its closing quote; a quote inside a quoted cell must be doubled
malformed-csv-extra-cells = the row has { $count } cells, but the header has { $max }; a cell that contains “{ $delimiter }” must be in quotes
invalid_text-csv = contains characters that aren't in the file's encoding, { $encoding }; save the file as CSV UTF-8
limit-csv-row =
    { $max ->
        [one] the row is too long: the limit is { $max } byte
       *[other] the row is too long: the limit is { $max } bytes
    }
limit-csv-endless-row =
    { $max ->
        [one] the row is too long, so the rest of the file was not read: the limit is { $max } byte
       *[other] the row is too long, so the rest of the file was not read: the limit is { $max } bytes
    }
limit-csv-open-quote =
    { $max ->
        [one] a cell starts with a quote that is not closed within the limit of { $max } byte
       *[other] a cell starts with a quote that is not closed within the limit of { $max } bytes
    }
limit-csv-cells = the row has too many cells: the limit is { $max }
required-csv-column = is a required column, and the file doesn't have it
required-csv-column-near = is a required column, and the file doesn't have it; the nearest header is “{ $suggestion }”
duplicate-csv-column = is in two columns, “{ $one }” and “{ $another }”; remove or rename one of them
duplicate-csv-unclear-column = could be the column “{ $one }” or “{ $another }”; rename it to one of them
unknown_field-csv-column = is not a known column
unknown_field-csv-column-near = is not a known column; did you mean “{ $suggestion }”?
unknown_field-csv-unnamed = a cell is filled in under a column that has no name

## The words that `html::Form` itself puts on a page. Only the first is ever an issue

not_submitted = the form has not been submitted yet
# The button that adds a row to a list.
page_text-add-row = Add
page_text-remove-row = Remove
page_text-move-row-up = Move up
page_text-move-row-down = Move down
# The heading above the list of a form's issues.
page_text-summary = Please check your answers
page_text-yes = Yes
page_text-no = No
# The radio button that leaves an optional question unanswered.
page_text-no-answer = No answer

## Words that go into other messages

expected-text = text
expected-integer = a whole number
expected-number = a number
expected-bool = yes or no
expected-date = a date
expected-time = a time
expected-datetime = a date and time
expected-file = a file
expected-list = a list
expected-group = a group of named values
list-separator = { ", " }
list-or = { $others } or { $last }
