//! What holds for every schema and input.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]
