//! Which wording an issue gets: a rule's own `message`, else the field's `messages(..)`, else the
//! check's own text, else the built-in template. `issue/render.rs` only puts the choice into a language.

use std::borrow::Cow;

use crate::Issue;
use crate::issue::Wording;
use crate::model::path::Path;

/// A rule's `message` and `code`.
pub struct Overrides {
    pub message: Option<&'static str>,
    pub code: Option<&'static str>,
}

impl Overrides {
    pub const NONE: &'static Self = &Self { message: None, code: None };

    /// Rewords an issue, unless it is internal.
    #[must_use]
    pub fn apply(&self, mut issue: Issue) -> Issue {
        if issue.0.failure.is_some() {
            return issue;
        }
        if let Some(code) = self.code {
            issue.0.code = Cow::Borrowed(code);
        }
        match self.message {
            Some(message) => issue.worded(Wording::Pattern(Cow::Borrowed(message))),
            None => issue,
        }
    }
}

/// Gives an issue the label and the `messages(..)` of the field that it is at.
pub(super) fn of_field(at: &Path<'_>, mut issue: Issue) -> Issue {
    let (details, mut reworded) = (&mut *issue.0, None);
    for spec in at.specs() {
        details.label = spec.label.or(details.label);
        reworded = reworded.or_else(|| spec.messages.iter().find(|(code, _)| *code == details.code));
    }
    match reworded {
        Some((_, message)) if !matches!(details.wording, Some(Wording::Pattern(_))) => {
            issue.worded(Wording::Pattern(Cow::Borrowed(message)))
        }
        _ => issue,
    }
}
