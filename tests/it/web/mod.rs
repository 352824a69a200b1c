//! The extractors and uploads. Requests are served in process, by each framework that is enabled.

#[cfg(feature = "actix")]
mod actix;
#[cfg(feature = "axum")]
mod axum;
#[cfg(all(feature = "axum", feature = "actix"))]
mod both;
#[cfg(any(feature = "axum", feature = "actix"))]
mod charsets;
#[cfg(any(feature = "axum", feature = "actix"))]
mod client;
#[cfg(feature = "http")]
mod hyper;
#[cfg(all(any(feature = "axum", feature = "actix"), feature = "messages", feature = "chrono"))]
mod languages;
#[cfg(all(feature = "axum", feature = "actix", feature = "multipart"))]
mod limits;
#[cfg(all(any(feature = "axum", feature = "actix"), feature = "multipart"))]
mod multipart;
#[cfg(all(any(feature = "axum", feature = "actix"), feature = "multipart"))]
mod part_headers;
#[cfg(all(feature = "axum", feature = "actix"))]
mod parts;
#[cfg(all(feature = "axum", feature = "actix", feature = "multipart"))]
mod precognition;
#[cfg(any(feature = "axum", feature = "actix"))]
mod requests;
#[cfg(any(feature = "axum", feature = "actix"))]
mod submitted;
#[cfg(feature = "multipart")]
mod uploads;

/// Each issue as `path: code`.
fn listed(errors: &formwork::Errors) -> Vec<String> {
    errors.iter().map(|issue| format!("{}: {}", issue.path(), issue.code())).collect()
}
