//! Rules about text, choices and files.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]
