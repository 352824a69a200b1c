//! What only some programs need of locales and dates.

pub(crate) mod date_format;
#[cfg(any(feature = "http", feature = "axum", feature = "actix"))]
pub(crate) mod spoken;
