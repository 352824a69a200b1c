//! The extractors of each web framework. What they share is in [`crate::web`].

#[cfg(feature = "actix")]
pub mod actix;
#[cfg(feature = "axum")]
pub mod axum;
#[cfg(feature = "http")]
pub mod http;
#[cfg(any(feature = "http", feature = "axum"))]
mod http_types;
