//! Messages about presence, shape and the input as a whole.

super::templates! {
    SHAPES;
    REQUIRED = "required": "is required";
    FORBIDDEN = "forbidden": "must be left empty";
    UNKNOWN_FIELD = "unknown_field": "is not a known field";
    UNKNOWN_FIELD_NEAR = "unknown_field" "near": "is not a known field; did you mean “{suggestion}”?";
    DUPLICATE = "duplicate": "was sent more than once, with different values";
    DUPLICATE_KEY = "duplicate" "key": "is the same key as another one";
    INVALID_TEXT = "invalid_text": "contains characters that can't be read; send it as UTF-8 text";
    /// It takes the place of the message of any issue that the text wouldn't have without those characters.
    INVISIBLE = "invalid_text" "invisible": "contains an invisible character; type it again instead of pasting it";
    REPEATED_NAME = "duplicate" "name": "was sent more than once";
    INVALID_CHOICE = "invalid_choice": "must be one of: {choices}";
    INVALID_VALUE = "invalid_value": "is not valid";
    INVALID_KEY = "invalid_value" "key": "must have a name that is not blank";
    /// `expected` lists what would have fitted, each already in words.
    NO_VARIANT = "invalid_value" "variants": "must be {expected}";
    EXPECTED_SINGLE = "invalid_type": "must be a single value";
    EXPECTED_TEXT = "invalid_type" "text": "must be text, in quotes";
    EXPECTED_NUMBER = "invalid_type" "number": "must be a number, without quotes";
    EXPECTED_BOOL = "invalid_type" "bool": "must be true or false, without quotes";
    NOT_A_NUMBER = "invalid_type" "not-number": "must be a number";
    NOT_A_BOOL = "invalid_type" "not-bool": "must be true or false";
    UNEXPECTED_NULL = "invalid_type" "null": "must not be null";
    EXPECTED_NOTHING = "invalid_type" "unit": "must be left empty";
    EXPECTED_LIST = "invalid_type" "list": "must be a list";
    EXPECTED_GROUP = "invalid_type" "group": "must be a group of named values";
    MALFORMED = "malformed": "the input is not valid JSON: see line {line}, column {column}";
    MALFORMED_COMMA = "malformed" "comma": "the input is not valid JSON: see line {line}, column {column} (a comma can't come last)";
    MALFORMED_COMMENT = "malformed" "comment": "the input is not valid JSON: see line {line}, column {column} (comments aren't allowed)";
    MALFORMED_QUOTES = "malformed" "quotes": "the input is not valid JSON: see line {line}, column {column} (names and text need straight double quotes)";
    MALFORMED_ESCAPE = "malformed" "escape": "the input is not valid JSON: see line {line}, column {column} (a backslash or line break in text must be escaped)";
    MALFORMED_VALUE = "malformed" "value": "the input is not valid JSON: see line {line}, column {column} (expected text, a plain number, true, false or null)";
    MALFORMED_SPACE = "malformed" "space": "the input is not valid JSON: see line {line}, column {column} (an invisible character isn't allowed here)";
    MALFORMED_EXTRA = "malformed" "extra": "the input is not valid JSON: see line {line}, column {column} (more follows the end of the document)";
    MALFORMED_END = "malformed" "end": "the input is not valid JSON: it ends too early, at line {line}, column {column}";
    MALFORMED_ENCODING = "malformed" "encoding": "the input is not valid JSON: line {line}, column {column} is not Unicode text; save it as UTF-8";
    LIMIT_BYTES = "limit" "bytes": "the input is too large: the limit is {max} {max|byte|bytes}";
    LIMIT_VALUES = "limit" "values": "the input has too many values: the limit is {max}";
    LIMIT_DEPTH = "limit" "depth": "the input is nested too deeply: the depth limit is {max}";
    TOO_MANY_ISSUES = "too_many_issues": "there are more issues than are shown here";
    INTERNAL = "internal": "could not be checked just now; please try again";
}
