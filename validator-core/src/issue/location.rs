//! Where in a file an issue is.

use std::fmt;
use std::sync::Arc;

/// A place in a file. `Display` writes it as `app.yaml:3:7`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Location {
    source: Option<Arc<str>>,
    line: usize,
    column: usize,
}

impl Location {
    pub(crate) fn new(source: Option<Arc<str>>, line: usize, column: usize) -> Self {
        Self { source, line, column }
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
