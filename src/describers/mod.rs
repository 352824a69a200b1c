//! What is made from a schema's description.

#[cfg(feature = "html")]
pub mod html;
#[cfg(feature = "json")]
pub(crate) mod json_schema;
#[cfg(any(feature = "http", feature = "actix"))]
pub(crate) mod secrets;

/// What generated code calls.
pub mod generated {}
