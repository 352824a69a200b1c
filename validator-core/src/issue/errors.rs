//! Every issue of one call.

use std::error::Error;
use std::fmt;

use super::Issue;
use crate::Locale;
use crate::base::key;

/// Every issue that one call found: in field order, depth first, a parent before its children.
///
/// `Display` gives a line an issue. With the `json` feature it serializes as a list of objects
/// with `path`, `code`, `message` and `params`, and deserializes from that.
#[derive(Clone, PartialEq, Eq)]
pub struct Errors(Vec<Issue>);

impl Errors {
    pub(crate) fn new(issues: Vec<Issue>) -> Self {
        Self(issues)
    }

    /// The issues, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, Issue> {
        self.0.iter()
    }

    /// How many issues there are.
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are none, which is never so for what a parser returns.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The issues at exactly this path. `rows[2].qty` and `rows[2][qty]` are the same path.
    pub fn at(&self, path: impl AsRef<str>) -> Issues<'_> {
        self.select(|issue| key::is_same(issue.path(), path.as_ref()))
    }

    /// The issues at this path or inside it.
    pub fn under(&self, path: impl AsRef<str>) -> Issues<'_> {
        self.select(|issue| key::is_under(issue.path(), path.as_ref()))
    }

    /// The error of the first [`Issue::internal`]: a failure that is not the user's.
    #[must_use]
    pub fn failure(&self) -> Option<&(dyn Error + Send + Sync + 'static)> {
        self.0.iter().find_map(|issue| issue.0.failure.as_deref())
    }

    /// The same issues, with their messages in another locale.
    #[must_use]
    pub fn localized(&self, locale: &Locale) -> Self {
        let mut errors = self.clone();
        for issue in &mut errors.0 {
            issue.set_locale(Some(locale));
        }
        errors
    }

    fn select(&self, keep: impl Fn(&Issue) -> bool) -> Issues<'_> {
        let kept: Vec<&Issue> = self.0.iter().filter(|issue| keep(issue)).collect();
        Issues(kept.into_iter())
    }
}

/// Some of the issues of an [`Errors`]: an iterator.
#[derive(Clone, Debug)]
#[must_use]
pub struct Issues<'a>(std::vec::IntoIter<&'a Issue>);

impl Issues<'_> {
    /// Whether none are left.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl<'a> Iterator for Issues<'a> {
    type Item = &'a Issue;

    fn next(&mut self) -> Option<&'a Issue> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl ExactSizeIterator for Issues<'_> {}

impl From<Issue> for Errors {
    fn from(issue: Issue) -> Self {
        Self(vec![issue])
    }
}

impl FromIterator<Issue> for Errors {
    fn from_iter<I: IntoIterator<Item = Issue>>(issues: I) -> Self {
        Self(issues.into_iter().collect())
    }
}

impl Extend<Issue> for Errors {
    fn extend<I: IntoIterator<Item = Issue>>(&mut self, issues: I) {
        self.0.extend(issues);
    }
}

impl IntoIterator for Errors {
    type Item = Issue;
    type IntoIter = std::vec::IntoIter<Issue>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Errors {
    type Item = &'a Issue;
    type IntoIter = std::slice::Iter<'a, Issue>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().enumerate().try_for_each(|(position, issue)| {
            f.write_str(if position == 0 { "" } else { "\n" })?;
            issue.fmt(f)
        })
    }
}

impl fmt::Debug for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

/// thiserror takes a source from a field, and this one is searched for among the issues.
impl Error for Errors {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.failure().map(|failure| failure as _)
    }
}
