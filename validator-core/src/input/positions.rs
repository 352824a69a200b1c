//! How an input tells where in a file an issue is.

use std::borrow::Cow;

use crate::Issue;

/// Gives issues their locations. It owns what it needs, since async checks outlive the input.
pub trait Locate: Send + Sync {
    /// `path` holds the names and row numbers that lead to the issue, as the client sent them.
    fn locate(&self, path: &[Cow<'_, str>], issue: &mut Issue);

    /// What the input itself found wrong, such as a repeated key. These have their paths and locations,
    /// and come after the issues of the fields.
    fn issues(&self) -> &[Issue] {
        &[]
    }
}
