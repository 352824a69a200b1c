//! What was sent for a value, as serde is shown it.
