//! What the inputs in the facade are written against.

use std::sync::Arc;

pub use crate::input::builder::{Builder, Container, Scalar};
pub use crate::input::dialect::Dialect;
pub use crate::input::index::Index;
pub use crate::input::positions::Locate;
pub use crate::input::{Describe, Request};
pub use crate::model::description::Described;
use crate::{Issue, Limits, Location};

#[must_use]
pub fn location(source: Option<Arc<str>>, line: usize, column: usize) -> Location {
    Location::new(source, line, column)
}

#[must_use]
pub fn located(mut issue: Issue, location: Location) -> Issue {
    issue.0.location = Some(location);
    issue
}

pub fn check_bytes(limits: &Limits, bytes: usize) -> Result<(), Issue> {
    limits.check_bytes(bytes)
}
