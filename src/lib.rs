//! Parse, validate and format user input.
//!
//! Derive [`Schema`](trait@Schema) on a struct. One call then turns a form, JSON, a spreadsheet or settings
//! into that struct or into a list of everything that is wrong, and `format` writes it back to a form.
//!
//! ```
//! use formwork::{Schema, input};
//!
//! #[derive(Schema, Debug)]
//! struct Table {
//!     #[schema(email)]
//!     email: String,
//!     #[schema(default = 2, range(min = 1, max = 12))]
//!     guests: u8,
//!     #[schema(range(max = guests))]
//!     children: Option<u8>,
//! }
//!
//! let errors = Table::parse(input::urlencoded("guests=3&children=4")).unwrap_err();
//! assert_eq!(errors.to_string(), "email: is required\nchildren: must not be greater than guests");
//!
//! let table = Table::parse([("email", "ann@example.com"), ("children", "")])?;
//! assert_eq!(table.format().to_urlencoded(), "email=ann%40example.com&guests=2&children=");
//! # Ok::<(), formwork::Errors>(())
//! ```
//!
//! Read the [guide](docs::guide) first, and look things up in the [attribute reference](docs::attributes).
//! The rest of the manual is in [`docs`].
//!
//! # Features
//!
//! | feature | adds |
//! | --- | --- |
//! | `json` (default) | JSON input, JSON Schema, the JSON form of issues, and all that works with serde |
//! | `regex` (default) | large `pattern`s; small ones work without it |
//! | `chrono` (default) | chrono's dates and times |
//! | `time`, `jiff`, `decimal`, `uuid`, `url`, `indexmap`, `secrecy` | the types of those crates (`decimal` is rust_decimal) |
//! | `unicode` | `nfc`, `nfkc`, and lengths in graphemes |
//! | `phone` | the `phone` rule, with libphonenumber's data |
//! | `fluent` | messages from Fluent catalogues that the program supplies |
//! | `messages` | `fluent`, and the built-in catalogues |
//! | `locale` | `messages`, and local numbers and dates from CLDR |
//! | `html` | a schema as an HTML form |
//! | `axum`, `actix`, `http` | `html`, and reading requests of those frameworks or of the `http` crate |
//! | `multipart` | uploads, and multipart bodies in requests |
//! | `encoding` | requests in legacy character sets |
//! | `utoipa`, `schemars` | a schema as those crates' description, for OpenAPI |
//! | `csv` | reading and writing spreadsheets |
//! | `toml`, `yaml` | settings files |
//! | `report` | issues for the terminal, each with its line of the file |

#![cfg_attr(docsrs, feature(doc_cfg))]

mod adapters;
#[cfg(feature = "csv")]
pub mod csv;
pub mod describe;
mod describers;
pub mod docs;
mod generated;
pub mod input;
mod locale;
mod merge;
mod rules;
#[cfg(feature = "json")]
mod serde_bridge;
#[cfg(feature = "multipart")]
mod upload;
#[cfg(any(feature = "http", feature = "axum", feature = "actix"))]
mod web;

#[allow(unused_imports, reason = "it is empty without a web feature")]
pub use adapters::*;
#[cfg(feature = "html")]
pub use describers::html;
#[cfg(feature = "schemars")]
pub use describers::json_schema::AsJsonSchema;
#[cfg(feature = "json")]
pub use describers::json_schema::json_schema;
pub use formwork_core::{
    Description, Errors, FormData, Input, IntoTimeZone, Issue, Issues, Kind, Limits, Locale, LocaleBuilder,
    LocaleError, Location, Notation, Param, Params, Parser, Patch, Schema, TimeZone, Value, format_value,
    parse_value,
};
pub use formwork_derive::Schema;
pub use merge::Merge;
#[cfg(feature = "multipart")]
pub use upload::Upload;

/// What generated code calls. None of it is public API.
#[doc(hidden)]
#[allow(unused_imports, reason = "some of these are empty without their features")]
pub mod __private {
    pub use formwork_core::private::*;

    pub use crate::describers::generated::*;
    pub use crate::generated::*;
    pub use crate::locale::date_format::date_format;
    pub use crate::merge::generated::*;
    pub use crate::rules::*;
    #[cfg(feature = "json")]
    pub use crate::serde_bridge::generated::*;
    #[cfg(feature = "multipart")]
    pub use crate::upload::spooled;
}
