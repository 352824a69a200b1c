//! Small tools that know nothing of schemas, locales or issues.

#[allow(missing_docs, reason = "not public API")]
pub mod invisible;
pub(crate) mod json_number;
#[allow(missing_docs, reason = "not public API")]
pub mod key;
pub(crate) mod kind;
pub(crate) mod numeral;
pub(crate) mod param;
pub(crate) mod stops;
pub(crate) mod swar;
