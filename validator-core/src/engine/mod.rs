//! Reads an index into slots, reports issues and writes forms. Generated code calls it.

pub(crate) mod async_checks;
mod buffered;
pub(crate) mod choice;
pub(crate) mod codec;
pub(crate) mod content;
pub(crate) mod cx;
pub(crate) mod describe;
#[cfg(feature = "json")]
pub(crate) mod embedded;
#[cfg(feature = "multipart")]
mod files;
mod issue_order;
pub(crate) mod items;
mod labels;
pub(crate) mod members;
pub(crate) mod merge;
pub(crate) mod needs;
pub(crate) mod offers;
pub(crate) mod page_rows;
pub(crate) mod parser;
pub(crate) mod record;
mod report;
pub(crate) mod reporting;
pub(crate) mod rows;
pub(crate) mod schema;
pub(crate) mod settings;
pub(crate) mod slot;
pub(crate) mod tagging;
pub(crate) mod text;
mod tree;
pub(crate) mod unknown;
mod unnumbered;
pub(crate) mod untagged;
pub(crate) mod user_code;
pub(crate) mod value_ref;
mod watch;
mod wording;
pub(crate) mod writer;
