//! Messages about settings files, layers and variables.

super::templates! {
    SETTINGS;
    /// `cause` is the parser's own text, in English.
    MALFORMED_FILE = "malformed" "settings": "the input is not valid {format}: see line {line}, column {column} ({cause})";
    MALFORMED_FILE_ENCODING = "malformed" "settings-encoding": "the input is not valid {format}: line {line}, column {column} is not Unicode text; save it as UTF-8";
    MALFORMED_DOCUMENTS = "malformed" "documents": "the input must be one YAML document, but another starts at line {line}";
    MALFORMED_KEY = "malformed" "key": "the key at line {line}, column {column} must be a single value";
    MALFORMED_MERGE = "malformed" "merge": "“<<” at line {line}, column {column} must be followed by a mapping or a list of mappings";
    MALFORMED_ALIAS = "malformed" "alias": "the alias at line {line}, column {column} refers to a value that contains it";
    REPEATED_KEY = "duplicate" "repeated": "is set more than once";
    UNSUPPORTED_TAG = "invalid_value" "tag": "has a YAML tag that doesn't apply here; put text that starts with “!” in quotes";
    VARIABLE_AND_FILE = "duplicate" "file": "can't be set together with {variable}";
    UNREADABLE_FILE = "invalid_value" "unreadable-file": "names a file that can't be read ({cause})";
    UNKNOWN_VARIABLE = "unknown_field" "variable": "is not a known variable";
    UNKNOWN_VARIABLE_NEAR = "unknown_field" "variable-near": "is not a known variable; did you mean {suggestion}?";
}
