//! How much input a parser takes on.

use super::templates::{LIMIT_BYTES, LIMIT_DEPTH, LIMIT_VALUES};
use crate::Issue;

/// How much input a parser takes on. Past a limit it gives a single `limit` issue that names it.
///
/// ```
/// let limits = formwork::Limits::default().bytes(64 * 1024).issues(20);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Limits {
    pub(crate) bytes: usize,
    pub(crate) values: usize,
    /// The numbers in a JSON array count as values too. They do once a program sets that limit.
    pub(crate) counts_batches: bool,
    pub(crate) depth: usize,
    pub(crate) issues: usize,
    pub(crate) concurrency: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl Limits {
    pub(crate) const DEFAULT: Self = Self {
        bytes: 4 << 20,
        values: 100_000,
        counts_batches: false,
        depth: 32,
        issues: 1000,
        concurrency: 16,
    };

    /// The size of the input: 4 MiB by default.
    pub const fn bytes(mut self, max: usize) -> Self {
        self.bytes = max;
        self
    }

    /// How many values the input holds, known or not, `split` items too: 100,000 by default.
    ///
    /// The default leaves out a JSON array of nothing but numbers, which only [`bytes`](Self::bytes) bounds.
    /// A limit that is set here counts each number.
    pub const fn values(mut self, max: usize) -> Self {
        // Values and the containers around them are numbered in 32 bits.
        const MOST: usize = 1 << 29;
        self.values = if max < MOST { max } else { MOST };
        self.counts_batches = true;
        self
    }

    /// How deeply the input nests: 32 by default. However high this is, nesting that would take
    /// more than 512 KiB of stack is a `limit` issue too.
    pub const fn depth(mut self, max: usize) -> Self {
        self.depth = max;
        self
    }

    /// How many issues are kept before a last `too_many_issues`: 1,000 by default.
    pub const fn issues(mut self, max: usize) -> Self {
        self.issues = max;
        self
    }

    /// How many async checks of one call run at once: 16 by default, and at least 1.
    pub const fn concurrency(mut self, max: usize) -> Self {
        self.concurrency = if max == 0 { 1 } else { max };
        self
    }

    #[inline]
    pub(crate) fn check_bytes(&self, bytes: usize) -> Result<(), Issue> {
        match bytes > self.bytes {
            true => Err(LIMIT_BYTES.issue().with_param("max", self.bytes)),
            false => Ok(()),
        }
        .map_err(|issue| issue.with_param("limit", "bytes"))
    }

    /// Objects and arrays don't count as values, but there can't be many more of them.
    #[inline]
    pub(crate) fn check_tree(&self, values: usize, containers: usize) -> Result<(), Issue> {
        match values > self.values || containers / 4 > self.values + 8 {
            true => Err(self.too_many_values()),
            false => Ok(()),
        }
    }

    #[cold]
    pub(crate) fn too_many_values(&self) -> Issue {
        let issue = LIMIT_VALUES.issue().with_param("max", self.values);
        issue.with_param("limit", "values")
    }

    #[cold]
    pub(crate) fn too_deep(&self) -> Issue {
        let issue = LIMIT_DEPTH.issue().with_param("max", self.depth);
        issue.with_param("limit", "depth")
    }
}
