//! What the rules need of a type, and where a check's issues land.
//!
//! The rules themselves are in the facade's `rules` folder.

pub(crate) mod length;
pub(crate) mod number;
pub(crate) mod outcome;
pub(crate) mod text;

pub use crate::engine::reporting::Overrides;
