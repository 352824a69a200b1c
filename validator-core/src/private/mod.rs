//! What generated code calls. None of it is public API, and it changes without notice.

mod derive;
pub mod describe;
pub mod input;
pub mod locale;
mod rules;
pub mod serde;
pub mod table;
pub mod transport;

pub use self::derive::*;
pub use self::rules::*;
pub use crate::base::{invisible, key};
pub use crate::engine::async_checks::*;
pub use crate::engine::codec::*;
pub use crate::engine::cx::Cx;
pub use crate::engine::items::{Each, Items, Keyed};
pub use crate::engine::merge::{Excerpt, Merging};
pub use crate::engine::needs::*;
pub use crate::engine::page_rows::{PageRow, page_rows};
pub use crate::engine::record::*;
pub use crate::engine::slot::{Sent, Slot, State};
pub use crate::engine::text::explain_invisible;
pub use crate::engine::unknown::Deny;
pub use crate::engine::untagged::untagged;
pub use crate::engine::value_ref::*;
pub use crate::engine::writer::{Document, DocumentStep, Writer, fingerprint, written_by};
pub use crate::input::index::Chain;
pub use crate::issue::templates;
pub use crate::model::condition::{Case, Condition};
pub use crate::model::keys::Keys;
pub use crate::model::outline::Outline;
pub use crate::model::path::Path;
pub use crate::model::spec::{Choice, Spec};
pub use crate::types::single::{describe_value, read_value, write_value};
pub use crate::{Description, Errors, FormData, Issue, Kind, Locale, Notation, Param, Patch, Schema, Value};

// Users may have items of these names.
pub use std::borrow::Cow;
pub use std::boxed::Box;
pub use std::convert::AsRef;
pub use std::default::Default;
pub use std::marker::{PhantomData, Send, Sync};
pub use std::option::Option::{self, None, Some};
pub use std::primitive::{bool, str, u8, u16, u32, usize};
pub use std::result::Result::{self, Err, Ok};
pub use std::string::String;
pub use std::vec::Vec;
