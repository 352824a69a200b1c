//! serde's attributes, and `#[formwork]`.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]
