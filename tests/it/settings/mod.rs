//! Settings files, layers and locations.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]
