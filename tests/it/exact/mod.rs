//! `exact`, against serde_json.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]
