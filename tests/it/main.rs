//! The integration tests, in one binary.

#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod absent;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod asynchronous;
mod beside_serde;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod calls;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod checks;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod cleaning;
mod conformance;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod context;
mod csv;
mod deep_patches;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod embedded;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod enums;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod env;
mod exact;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod flatten;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod format;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod further_types;
#[cfg(all(feature = "chrono", feature = "html", feature = "json", feature = "regex"))]
mod html;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod inputs;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod issues;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod json;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod json_schema;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod keys;
mod laws;
mod layers;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod limits;
#[cfg(all(feature = "locale", feature = "chrono", feature = "json"))]
mod locale;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod misreadings;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod newtypes;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod pasted;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod properties;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod relations;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod rules;
#[cfg(feature = "json")]
mod scanning;
mod serde_bridge;
mod settings;
mod stored;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod support;
mod text_rules;
#[cfg(all(feature = "json", feature = "regex"))]
mod traps;
mod values;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod views;
#[cfg(any(feature = "http", feature = "axum", feature = "actix", feature = "multipart"))]
mod web;
#[cfg(all(feature = "chrono", feature = "json", feature = "regex"))]
mod when;
