//! The stored formats, as the first release wrote them.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]
