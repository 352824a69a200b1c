//! Where in a file an issue is.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::sync::Arc;

/// A place in a file. `Display` writes it as `app.yaml:3:7`.
#[derive(Clone)]
pub struct Location {
    source: Option<Arc<str>>,
    line: usize,
    column: usize,
    /// It is no part of the place, so it isn't compared, printed or serialized.
    pub(crate) excerpt: Option<Arc<Excerpt>>,
}

/// What a terminal report shows of the line of a [`Location`]. Secrets are already masked.
pub struct Excerpt {
    /// The line, or the part of a long line that is near the issue.
    pub text: String,
    /// The bytes of `text` to underline.
    pub span: Range<usize>,
    /// The issue is about a key that may be a piece of a secret, so its path isn't shown.
    pub hides_path: bool,
}

impl Location {
    pub(crate) fn new(source: Option<Arc<str>>, line: usize, column: usize) -> Self {
        Self { source, line, column, excerpt: None }
    }

    #[inline]
    fn place(&self) -> (Option<&str>, usize, usize) {
        (self.source(), self.line, self.column)
    }

    /// The line, from 1. In CSV it is the line where the record starts.
    #[must_use]
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, from 1. In CSV it counts cells.
    #[must_use]
    pub fn column(&self) -> usize {
        self.column
    }

    /// The name that the input was given with `.named(..)`.
    #[must_use]
    pub fn source(&self) -> Option<&str> {
        self.source.as_deref()
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(source) = self.source() {
            write!(f, "{source}:")?;
        }
        write!(f, "{}:{}", self.line, self.column)
    }
}

impl fmt::Debug for Location {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Location({self})")
    }
}

impl PartialEq for Location {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.place() == other.place()
    }
}

impl Eq for Location {}

impl Hash for Location {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.place().hash(state);
    }
}
