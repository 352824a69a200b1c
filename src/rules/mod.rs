//! The rules that need a crate which the runtime does without.
