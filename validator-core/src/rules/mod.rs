//! What the rules about text and length need of a type.
//!
//! The rules themselves are in the facade's `rules` folder.

pub(crate) mod length;
pub(crate) mod text;

pub use crate::engine::reporting::Overrides;
