//! Messages about text that can't be read as its type. An `example` is text that the field reads.

super::templates! {
    VALUES;
    INVALID_INTEGER = "invalid_integer": "must be a whole number";
    /// No locale is set, and the digits are parted by commas, spaces or the like.
    INTEGER_SEPARATOR = "invalid_integer" "separator": "must be a whole number in digits alone, with no commas or other separators, such as {example}";
    /// A locale is set, and a separator isn't where that locale puts one.
    INTEGER_GROUPING = "invalid_integer" "grouping": "has a separator in the wrong place; write a whole number such as {example}";
    INTEGER_SYMBOL = "invalid_integer" "symbol": "must be a whole number with no symbol, or with one of: {symbols}";
    INVALID_NUMBER = "invalid_number": "must be a number, such as {example}";
    /// No locale is set.
    NUMBER_SEPARATOR = "invalid_number" "separator": "must be a number with a decimal point, and no commas or other separators, such as {example}";
    NUMBER_GROUPING = "invalid_number" "grouping": "has a separator in the wrong place; write a number such as {example}";
    NUMBER_SYMBOL = "invalid_number" "symbol": "must be a number with no symbol, or with one of: {symbols}";
    NUMBER_TOO_LARGE = "invalid_number" "large": "is too large a number";
    NUMBER_TOO_PRECISE = "invalid_number" "precision": "has too many digits to be kept exactly; use at most {digits}";
    ZERO = "invalid_value" "zero": "must not be zero";
    INVALID_BOOL = "invalid_bool": "must be yes or no";
    INVALID_CHAR = "invalid_value" "character": "must be a single character";
    INVALID_IP = "invalid_value" "ip": "must be an IP address, such as 192.0.2.1";
    INVALID_IPV4 = "invalid_value" "ipv4": "must be an IPv4 address, such as 192.0.2.1";
    INVALID_IPV6 = "invalid_value" "ipv6": "must be an IPv6 address, such as 2001:db8::1";
    INVALID_SOCKET = "invalid_value" "socket": "must be an IP address and a port, such as {example}";
    INVALID_UUID = "invalid_value" "uuid": "must be a UUID, such as 123e4567-e89b-12d3-a456-426614174000";
    INVALID_URL = "invalid_value" "url": "must be a full web address, such as https://example.com";
    INVALID_DURATION = "invalid_value" "duration": "must be a length of time, such as {example}";
    DURATION_UNIT = "invalid_value" "duration-unit": "must have a unit after each number, such as {example}";
    DURATION_MONTHS = "invalid_value" "duration-months": "must not be in months or years, whose length varies; use days, such as {example}";
    DURATION_RANGE = "invalid_value" "duration-range": "is too long a time, or finer than a nanosecond";
    DURATION_FIELDS = "invalid_value" "duration-fields": "must have the whole numbers “secs” and “nanos”, and nothing else";
    INVALID_DATE = "invalid_date": "must be a date, such as {example}";
    /// No locale is set, so nothing says whether the day or the month comes first.
    DATE_ORDER = "invalid_date" "order": "must be a date with the year first, then the month and the day, such as {example}";
    DATE_SHORT_YEAR = "invalid_date" "year": "must have a four-digit year, such as {example}";
    DATE_IMPOSSIBLE = "invalid_date" "impossible": "is not a day in the calendar; check the day and the month, and write it like {example}";
    DATE_WEEKDAY = "invalid_date" "weekday": "names the wrong day of the week for that date; check it, or write the date alone, such as {example}";
    DATE_HAS_TIME = "invalid_date" "time": "must be a date alone, with no time of day, such as {example}";
    INVALID_TIME = "invalid_time": "must be a time, such as {example}";
    TIME_IMPOSSIBLE = "invalid_time" "impossible": "is not a time on the clock; check the hours and minutes, and write it like {example}";
    TIME_HAS_DATE = "invalid_time" "date": "must be a time alone, with no date or time zone, such as {example}";
    INVALID_DATETIME = "invalid_datetime": "must be a date and time, such as {example}";
    DATETIME_ORDER = "invalid_datetime" "order": "must be a date and time with the year first, then the month and the day, such as {example}";
    DATETIME_SHORT_YEAR = "invalid_datetime" "year": "must have a four-digit year, such as {example}";
    DATETIME_IMPOSSIBLE_DAY = "invalid_datetime" "impossible-day": "is not a day in the calendar; check the day and the month, and write it like {example}";
    DATETIME_IMPOSSIBLE_TIME = "invalid_datetime" "impossible-time": "is not a time on the clock; check the hours and minutes, and write it like {example}";
    DATETIME_WEEKDAY = "invalid_datetime" "weekday": "names the wrong day of the week for that date; check it, or leave it out, as in {example}";
    DATETIME_INCOMPLETE = "invalid_datetime" "incomplete": "must have both a date and a time of day, such as {example}";
    DATETIME_NO_OFFSET = "invalid_datetime" "no-offset": "must say its time zone, as an offset from UTC, such as {example}";
    DATETIME_HAS_OFFSET = "invalid_datetime" "offset": "must be a local date and time with no time zone or offset, such as {example}";
    DATETIME_SKIPPED = "invalid_datetime" "skipped": "does not exist in this time zone: the clocks go forward and skip it; choose another time";
    DATETIME_REPEATED = "invalid_datetime" "repeated": "is ambiguous in this time zone: the clocks go back and repeat it; choose another time, or add its offset from UTC";
    DATETIME_ZONE = "invalid_datetime" "zone": "must name a known time zone that agrees with its offset from UTC";
    DATETIME_RANGE = "invalid_datetime" "range": "is too far in the past or the future";
}
