//! Messages about values that serde reads.

super::templates! {
    SERDE;
}
