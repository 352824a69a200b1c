//! The list of all issues at the top of a form.

use super::settings::Settings;
use super::{Field, Form, Widget};
use crate::__private::templates::SUMMARY_HEADING;
use crate::Issue;

/// All the issues of a [`Form`], in the order of the page.
///
/// `Display` gives its HTML. Every getter gives plain text, which a template must escape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Summary {
    pub(super) heading: String,
    items: Vec<(Option<String>, String)>,
}

impl Summary {
    /// There is none for a form without issues.
    pub(super) fn of(form: &mut Form, settings: &Settings<'_>) -> Option<Self> {
        let mut items: Vec<_> = form.issues.iter().map(|issue| (None, issue.to_string())).collect();
        list(&mut form.fields, &mut Vec::new(), &mut items);
        (!items.is_empty()).then(|| Self { heading: settings.word(&SUMMARY_HEADING), items })
    }

    /// Its heading, in the locale's language.
    #[must_use]
    pub fn heading(&self) -> &str {
        &self.heading
    }

    /// For each issue, the id of the input to link to, if it has one, and its label and message.
    pub fn items(&self) -> impl ExactSizeIterator<Item = (Option<&str>, &str)> {
        self.items.iter().map(|(id, text)| (id.as_deref(), text.as_str()))
    }
}

/// `labels` has those of the groups and rows around the fields.
fn list(fields: &mut [Field], labels: &mut Vec<String>, items: &mut Vec<(Option<String>, String)>) {
    for field in fields {
        let outer = labels.len();
        labels.extend(Some(field.label.clone()).filter(|label| !label.is_empty()));
        if !field.issues.is_empty() {
            let (id, label) = (link_target(field), labels.join(", "));
            let text = |issue: &Issue| match label.is_empty() {
                true => issue.message().into(),
                false => format!("{label}: {}", issue.message()),
            };
            items.extend(field.issues.iter().map(|issue| (id.clone(), text(issue))));
        }
        // The label of a row has that of its list in it.
        if field.widget == Widget::List {
            labels.truncate(outer);
        }
        list(&mut field.fields, labels, items);
        labels.truncate(outer);
    }
}

/// The id of the first thing in a field that takes the focus, or else of the field.
fn link_target(field: &mut Field) -> Option<String> {
    if let Some(input) = field.first_input() {
        if !input.is_choice_group() {
            return Some(input.id.clone());
        }
        return Some(input.first_choice_id.get_or_insert_with(|| format!("{}--first", input.id)).clone());
    }
    let mut attributes =
        field.buttons.iter().filter(|button| !button.is_disabled()).flat_map(|b| b.attributes());
    let add_button = attributes.find(|(name, _)| *name == "id").map(|(_, id)| id.into());
    add_button.or_else(|| (field.widget != Widget::Hidden).then(|| field.id.clone()))
}
