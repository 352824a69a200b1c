//! Messages about values that serde reads.

super::templates! {
    SERDE;
    /// `cause` is the error of the format's own parser.
    MALFORMED_SERDE = "malformed" "reason": "the input can't be read: {cause}";
}
