//! What the inputs in the facade are written against.

use std::sync::Arc;

pub use crate::input::builder::{Builder, Container, Scalar};
pub use crate::input::dialect::{Buffer, Dialect};
pub use crate::input::env::Naming;
#[cfg(feature = "multipart")]
pub use crate::input::files::File;
pub use crate::input::index::Index;
pub use crate::input::positions::Locate;
pub use crate::input::walk::Entry;
pub use crate::input::{Describe, Request};
pub use crate::issue::location::Excerpt;
pub use crate::model::description::Described;
use crate::{Issue, Limits, Location};

pub fn location(source: Option<Arc<str>>, line: usize, column: usize) -> Location {
    Location::new(source, line, column)
}

pub fn located(mut issue: Issue, location: Location) -> Issue {
    issue.0.location = Some(location);
    issue
}

pub fn check_bytes(limits: &Limits, bytes: usize) -> Result<(), Issue> {
    limits.check_bytes(bytes)
}

#[inline]
pub fn check_tree(limits: &Limits, values: usize, containers: usize) -> Result<(), Issue> {
    limits.check_tree(values, containers)
}

#[inline]
pub fn counts_batches(limits: &Limits) -> bool {
    limits.counts_batches
}

/// For inputs that are walked by recursion, which must end before the stack does however high the limit is.
#[inline]
pub fn check_depth(limits: &Limits, depth: usize) -> Result<(), Issue> {
    if depth > limits.depth.min(256) { Err(too_deep(limits, 256)) } else { Ok(()) }
}

/// The issue for nesting past the limit, or past the `most` that an input can take.
#[inline]
pub fn too_deep(limits: &Limits, most: usize) -> Issue {
    limits.depth(limits.depth.min(most)).too_deep()
}

#[inline]
pub fn max_bytes(limits: &Limits) -> usize {
    limits.bytes
}

#[inline]
pub fn max_issues(limits: &Limits) -> usize {
    limits.issues
}

#[inline]
pub fn with_excerpt(mut location: Location, excerpt: Excerpt) -> Location {
    location.excerpt = Some(Arc::new(excerpt));
    location
}

#[inline]
pub fn excerpt_of(location: &Location) -> Option<&Excerpt> {
    location.excerpt.as_deref()
}

/// How many typing mistakes lie between two names.
pub use strsim::osa_distance as edit_distance;
