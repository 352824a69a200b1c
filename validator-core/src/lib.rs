//! The runtime of formwork. Depend on that crate instead: only what it re-exports is public API.
//!
//! The modules are layers. Each imports only from those declared before it, and a test keeps that true.

#![cfg_attr(docsrs, feature(doc_cfg))]

mod base;

mod locale;

mod issue;

mod value;

mod model;

pub mod input;

#[allow(missing_docs, reason = "only generated code sees it")]
mod engine;

#[allow(missing_docs, reason = "only generated code sees it")]
mod rules;

#[allow(missing_docs, reason = "only generated code sees it")]
mod types;

#[doc(hidden)]
#[allow(missing_docs, reason = "only generated code and the facade see it")]
pub mod private;

pub use base::kind::Kind;
pub use base::param::{Param, Params};
pub use engine::parser::Parser;
pub use engine::schema::{Patch, Schema, format_value, parse_value};
pub use input::Input;
pub use issue::limits::Limits;
pub use issue::{Errors, Issue, Issues, Location};
pub use locale::{Locale, LocaleBuilder, LocaleError};
pub use model::description::Description;
pub use model::field::{Field, Variant};
pub use model::form_data::FormData;
pub use model::rule::Rule;
pub use value::{IntoTimeZone, Notation, TimeZone, Value};
