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
