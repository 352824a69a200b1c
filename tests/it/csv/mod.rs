//! CSV files.
#![cfg(all(feature = "chrono", feature = "regex", feature = "csv"))]
