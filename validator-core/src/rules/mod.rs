//! The built-in rules, and what they share.
//!
//! Each is given a [`ValueRef`](crate::engine::value_ref::ValueRef) and does nothing unless that is valid. While
//! a schema is described no part is, and a rule notes itself instead: so one generated call serves
//! both.

pub(crate) mod among;
pub(crate) mod file;
pub(crate) mod fits;
pub(crate) mod length;
pub(crate) mod number;
pub(crate) mod outcome;
pub(crate) mod range;
pub(crate) mod relations;
pub(crate) mod show;
pub(crate) mod text;
pub(crate) mod unique;
pub(crate) mod when;

pub use crate::engine::reporting::Overrides;
