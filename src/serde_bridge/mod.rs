//! Values that serde reads or writes.

/// What generated code calls.
pub mod generated {}

/// The inputs.
pub mod input {}
