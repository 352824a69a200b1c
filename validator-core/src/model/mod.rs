//! A schema as data: what its attributes say, where a value lies in it, and its description.

#[allow(missing_docs, reason = "only generated code and the describers see it")]
pub(crate) mod condition;
pub(crate) mod description;
pub(crate) mod field;
pub(crate) mod form_data;
#[allow(missing_docs, reason = "only generated code sees it")]
pub(crate) mod keys;
#[allow(missing_docs, reason = "only generated code sees it")]
pub(crate) mod outline;
#[allow(missing_docs, reason = "only generated code sees it")]
pub(crate) mod path;
pub(crate) mod rule;
#[allow(missing_docs, reason = "only generated code sees it")]
pub(crate) mod spec;
