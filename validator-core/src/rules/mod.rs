//! The built-in rules, and what they share.
//!
//! Each is given a [`ValueRef`](crate::engine::value_ref::ValueRef) and does nothing unless that is valid. While
//! a schema is described no value is valid, and a rule records its kind and parameters instead, so
//! the same generated call both checks and describes.

pub(crate) mod among;
pub(crate) mod fits;
pub(crate) mod length;
pub(crate) mod number;
pub(crate) mod outcome;
pub(crate) mod range;
pub(crate) mod relations;
pub(crate) mod text;
pub(crate) mod unicode;
pub(crate) mod unique;

pub use crate::engine::reporting::Overrides;
