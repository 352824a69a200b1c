//! The buttons of a list's rows, and what pressing one sends.

use crate::__private::templates::NOT_SUBMITTED;
use crate::{Errors, FormData, Issue};

/// The `name` of every row button. A form that has a value of this name is not a submission.
pub const ROW_BUTTON: &str = "_formwork_row";

/// The form, unless a row button sent it.
///
/// The extractors call this themselves. Call it where you hand a form to a parser:
///
/// ```
/// use formwork::{FormData, Schema, html};
///
/// #[derive(Schema, Debug)]
/// struct Post {
///     tags: Vec<String>,
/// }
///
/// let typed = FormData::decode("tags[0]=rust&_formwork_row=add+tags");
/// let errors = html::submission(&typed).and_then(Post::parse).unwrap_err();
/// assert_eq!(errors.iter().next().unwrap().code(), "not_submitted");
/// ```
///
/// # Errors
/// The one issue `not_submitted`, which a [`Form`](super::Form) with these values doesn't show.
pub fn submission(form: &FormData) -> Result<&FormData, Errors> {
    match form.get(ROW_BUTTON) {
        Some(_) => Err(not_submitted().into()),
        None => Ok(form),
    }
}

pub(crate) fn not_submitted() -> Issue {
    NOT_SUBMITTED.issue()
}

/// What a [`Button`] does. Templates see its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RowAction {
    /// Adds a blank row at the end of a list.
    Add,
    /// Removes a row.
    Remove,
    /// Swaps a row with the one before it.
    Up,
    /// Swaps a row with the one after it.
    Down,
}

impl RowAction {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Add => "add",
            Self::Remove => "remove",
            Self::Up => "up",
            Self::Down => "down",
        }
    }

    /// The `value` of its button, for the list or row of this name.
    pub(super) fn value(self, name: &str) -> String {
        format!("{} {name}", self.name())
    }
}

/// The button that was pressed.
#[derive(Clone, Copy)]
pub(super) struct Press<'v> {
    pub(super) action: RowAction,
    /// The list to add to, or the row to remove or move.
    pub(super) path: &'v str,
}

impl<'v> Press<'v> {
    /// Reads a button's value. Any other text only has the form drawn again.
    pub(super) fn read(value: &'v str) -> Option<Self> {
        let (name, path) = value.split_once(' ')?;
        let mut actions = [RowAction::Add, RowAction::Remove, RowAction::Up, RowAction::Down].into_iter();
        Some(Self { action: actions.find(|action| action.name() == name)?, path })
    }
}

/// A button that adds, removes or moves a row. Its `name` is [`ROW_BUTTON`].
///
/// `Display` gives its HTML. Every getter gives plain text, which a template must escape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Button {
    pub(super) action: RowAction,
    pub(super) value: String,
    pub(super) label: String,
    pub(super) attributes: Vec<(&'static str, String)>,
}

impl Button {
    /// What it does.
    #[must_use]
    pub fn action(&self) -> RowAction {
        self.action
    }

    /// What the browser sends when it is pressed.
    #[must_use]
    pub fn value(&self) -> &str {
        &self.value
    }

    /// Its text, as the locale translates it.
    #[must_use]
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Every attribute but `name` and `value`. One that is only a name, like `disabled`, has an
    /// empty value.
    pub fn attributes(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        self.attributes.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// Whether the list's length or the row's position rules it out.
    #[must_use]
    pub fn is_disabled(&self) -> bool {
        self.attributes().any(|(name, _)| name == "disabled")
    }
}
