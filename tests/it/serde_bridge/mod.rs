//! Values that serde reads.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]
