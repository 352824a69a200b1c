//! One input of a form, or a group of them.

use super::render;
use crate::__private::key;
use crate::Issue;

/// How a [`Field`] is shown. It serializes as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Widget {
    /// An `<input>` of the `type` that its attributes give.
    Input,
    /// A `<textarea>`.
    Textarea,
    /// One checkbox with the value `true`.
    Checkbox,
    /// A `<select>` of its choices.
    Select,
    /// A checkbox for each of its choices, all with the field's name.
    Checkboxes,
    /// The fields of a struct or an enum, or the entries of a map.
    Group,
    /// A list, with a field for each row.
    List,
}

/// One input of a form, or a group of them.
///
/// `Display` gives its HTML, with label, hint and issues. Every getter but
/// [`control`](Self::control) gives plain text, which a template must escape.
#[derive(Clone, Debug)]
pub struct Field {
    pub(super) widget: Widget,
    pub(super) name: String,
    pub(super) id: String,
    pub(super) label: String,
    pub(super) hint: Option<String>,
    pub(super) value: String,
    pub(super) hidden: Option<(String, &'static str)>,
    pub(super) attributes: Vec<(&'static str, String)>,
    pub(super) choices: Vec<Choice>,
    pub(super) variants: Vec<&'static str>,
    pub(super) issues: Vec<Issue>,
    pub(super) fields: Vec<Field>,
}

impl Field {
    pub(super) fn new(widget: Widget) -> Self {
        Self {
            widget,
            name: String::new(),
            id: String::new(),
            label: String::new(),
            hint: None,
            value: String::new(),
            hidden: None,
            attributes: Vec::new(),
            choices: Vec::new(),
            variants: Vec::new(),
            issues: Vec::new(),
            fields: Vec::new(),
        }
    }

    /// How it is shown.
    #[must_use]
    pub fn widget(&self) -> Widget {
        self.widget
    }

    /// Its whole path, such as `rows[2].qty`: the input's `name`.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// An id that no other field has. Its hint's is this and `--hint`, its issues' this and `--issues`.
    #[must_use]
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Its `label`, or else its name in Rust as words, as the locale translates it.
    #[must_use]
    pub fn label(&self) -> &str {
        &self.label
    }

    /// What its doc comment says, if the form shows [hints](super::FormBuilder::hints).
    #[must_use]
    pub fn hint(&self) -> Option<&str> {
        self.hint.as_deref()
    }

    /// The text in the input. It is always empty for a secret, and `true` for a checkbox.
    #[must_use]
    pub fn value(&self) -> &str {
        &self.value
    }

    /// The name and value of a hidden input that must go with it, so that unticking says something.
    #[must_use]
    pub fn hidden(&self) -> Option<(&str, &str)> {
        self.hidden.as_ref().map(|(name, value)| (name.as_str(), *value))
    }

    /// Every attribute but `name`, `id` and `value`: `type`, `checked`, the constraints and the
    /// `aria-` ones. One that is only a name, like `required`, has an empty value.
    pub fn attributes(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        self.attributes.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// The value of one of its [`attributes`](Self::attributes).
    #[must_use]
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes().find(|(own, _)| *own == name).map(|(_, value)| value)
    }

    /// The options of a select, or the boxes of a list of choices.
    #[must_use]
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }

    /// In a tagged enum, the tags of the variants that have this field. Otherwise there are none.
    #[must_use]
    pub fn variants(&self) -> &[&str] {
        &self.variants
    }

    /// Its issues, and those inside it that have no field of their own.
    #[must_use]
    pub fn issues(&self) -> &[Issue] {
        &self.issues
    }

    /// The members of a group, or the rows of a list.
    #[must_use]
    pub fn fields(&self) -> &[Self] {
        &self.fields
    }

    /// The HTML of its inputs without its own label, hint and issues.
    #[must_use]
    pub fn control(&self) -> String {
        render::Control(self).to_string()
    }

    pub(super) fn set(&mut self, name: &'static str, value: impl Into<String>) {
        match self.attributes.iter_mut().find(|(own, _)| *own == name) {
            Some(attribute) => attribute.1 = value.into(),
            None => self.attributes.push((name, value.into())),
        }
    }

    pub(super) fn set_if(&mut self, holds: bool, name: &'static str) {
        if holds {
            self.set(name, "");
        }
    }

    pub(super) fn is_group(&self) -> bool {
        matches!(self.widget, Widget::Group | Widget::List)
    }

    pub(super) fn has_file(&self) -> bool {
        self.attribute("type") == Some("file") || self.fields.iter().any(Self::has_file)
    }
}

pub(super) fn find<'a>(fields: &'a [Field], path: &str) -> Option<&'a Field> {
    let mut around = fields.iter().filter(|field| key::is_under(path, &field.name));
    around.find_map(
        |field| if key::is_under(&field.name, path) { Some(field) } else { find(&field.fields, path) },
    )
}

/// An option of a select, or one of several checkboxes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub(super) value: String,
    pub(super) label: String,
    pub(super) selected: bool,
}

impl Choice {
    /// What the browser sends. It is empty for the option that picks nothing.
    #[must_use]
    pub fn value(&self) -> &str {
        &self.value
    }

    /// What the user reads, as the locale translates it.
    #[must_use]
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Whether it is picked.
    #[must_use]
    pub fn is_selected(&self) -> bool {
        self.selected
    }
}
