//! One input of a form, or a group of them.

use super::{Button, render};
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
    /// A `<select>` of its choices. For a list it has the attribute `multiple`.
    Select,
    /// A checkbox for each of its choices, all with the field's name.
    Checkboxes,
    /// The fields of a struct or an enum, or the entries of a map.
    Group,
    /// A list, with a field for each row.
    List,
    /// A radio button for each of its choices, all with the field's name.
    Radios,
    /// An `<input type=hidden>`. A hidden list or group has one among its fields for each value.
    Hidden,
}

/// One input of a form, or a group of them.
///
/// `Display` gives its HTML, with label, hint and issues. Every getter but
/// [`control`](Self::control) gives plain text, which a template must escape.
#[derive(Clone, Debug)]
pub struct Field {
    pub(super) widget: Widget,
    pub(super) name: String,
    /// Its name in the schema, which stays if the program gives it another `name` attribute.
    pub(super) path: String,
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
    pub(super) buttons: Vec<Button>,
    /// The id of its first radio button or checkbox, if the summary links to that.
    pub(super) first_choice_id: Option<String>,
    /// The JSON that tells the script when to hide it.
    pub(super) hide_when: Option<String>,
    /// Its choices depend on other fields, so the script asks for them again.
    pub(super) is_dependent: bool,
}

impl Field {
    pub(super) fn new(widget: Widget) -> Self {
        Self {
            widget,
            name: String::new(),
            path: String::new(),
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
            buttons: Vec::new(),
            first_choice_id: None,
            hide_when: None,
            is_dependent: false,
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

    /// The name and value of a hidden input that must go with it, so that an unticked box, a blank
    /// row or an empty list says something.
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

    /// The options of a select, or its radio buttons or checkboxes.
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

    /// The [row buttons](super::FormBuilder::row_buttons) that belong to it: for a list the one that
    /// adds a row, and for a row those that move and remove it.
    #[must_use]
    pub fn buttons(&self) -> &[Button] {
        &self.buttons
    }

    /// The `data-` attributes of the element around its label and input, which the
    /// [script](super::SCRIPT) goes by.
    pub fn data_attributes(&self) -> impl Iterator<Item = (&str, String)> {
        let variants = (!self.variants.is_empty()).then(|| self.variants.join(" "));
        let attributes = [
            ("data-name", Some(self.path.clone())),
            ("data-variants", variants),
            ("data-hide-when", self.hide_when.clone()),
            ("data-dependent", self.is_dependent.then(String::new)),
        ];
        attributes.into_iter().filter_map(|(name, value)| Some((name, value?)))
    }

    /// The HTML of its inputs without its own label, hint, issues and buttons.
    #[must_use]
    pub fn control(&self) -> String {
        render::Control(self).to_string()
    }

    pub(super) fn set(&mut self, name: &'static str, value: impl Into<String>) {
        match self.attributes.iter_mut().find(|(own, _)| own.eq_ignore_ascii_case(name)) {
            Some(attribute) => attribute.1 = value.into(),
            None => self.attributes.push((name, value.into())),
        }
    }

    /// Sets an attribute that the program gave. Those that are written from other members of the
    /// field replace these, so that no element has an attribute twice.
    pub(super) fn replace(&mut self, name: &'static str, value: &str) {
        let is = |own: &str| name.eq_ignore_ascii_case(own);
        let has_one_value = !self.is_group() && !self.is_choice_group() && self.widget != Widget::Select;
        if is("name") && !self.is_group() {
            if let Some((hidden, _)) = &mut self.hidden {
                *hidden = hidden.replacen(&self.name, value, 1);
            }
            self.name = value.into();
        } else if is("value") && has_one_value {
            self.value = value.into();
        } else if !(is("id") || is("value") || (self.is_choice_group() && (is("type") || is("checked")))) {
            self.set(name, value);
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

    pub(super) fn is_choice_group(&self) -> bool {
        matches!(self.widget, Widget::Checkboxes | Widget::Radios)
    }

    /// Whether it is one hidden input, and not a hidden list or group.
    pub(super) fn is_hidden_input(&self) -> bool {
        self.widget == Widget::Hidden && self.attribute("type").is_some()
    }

    /// The first field in it that has an input which takes the focus.
    pub(super) fn first_input(&mut self) -> Option<&mut Self> {
        if self.is_group() {
            return self.fields.iter_mut().find_map(Self::first_input);
        }
        let is_hidden = self.widget == Widget::Hidden || self.attribute("type") == Some("hidden");
        let is_empty = self.is_choice_group() && self.choices.is_empty();
        (!is_hidden && !is_empty && self.attribute("disabled").is_none()).then_some(self)
    }

    /// Gives its first input the focus, if it has one.
    pub(super) fn focus_first_input(&mut self) -> bool {
        self.first_input().map(|input| input.set("autofocus", "")).is_some()
    }

    /// Whether a browser sends something for it whatever the user does.
    pub(super) fn always_sends(&self) -> bool {
        let own = match self.widget {
            Widget::Input | Widget::Textarea => true,
            Widget::Hidden => self.is_hidden_input(),
            Widget::Select => self.attribute("multiple").is_none(),
            Widget::Checkbox | Widget::Checkboxes | Widget::Radios | Widget::Group => false,
            // The script may remove all of its rows without drawing anything else again.
            Widget::List => return false,
        };
        // The script disables the inputs of a field that it hides.
        let is_sent = own || self.hidden.is_some();
        self.hide_when.is_none() && (is_sent || self.fields.iter().any(Self::always_sends))
    }

    /// How many values a browser sends for it, with one for a field that isn't ticked yet.
    pub(super) fn count_values(&self) -> usize {
        let ticked = self.choices.iter().filter(|choice| choice.selected).count();
        let own = if self.is_group() || !self.fields.is_empty() { 0 } else { ticked.max(1) };
        own + usize::from(self.hidden.is_some()) + self.fields.iter().map(Self::count_values).sum::<usize>()
    }

    /// How many segments the longest name of an input in it has.
    pub(super) fn depth(&self) -> usize {
        let own = if self.is_group() { 0 } else { key::segments(self.path.as_bytes()).count() };
        self.fields.iter().map(Self::depth).fold(own, usize::max)
    }

    pub(super) fn has_file(&self) -> bool {
        self.attribute("type") == Some("file") || self.fields.iter().any(Self::has_file)
    }
}

pub(super) fn find<'a>(fields: &'a [Field], path: &str) -> Option<&'a Field> {
    let mut around = fields.iter().filter(|field| key::is_under(path, &field.path));
    around.find_map(
        |field| if key::is_under(&field.path, path) { Some(field) } else { find(&field.fields, path) },
    )
}

/// An option of a select, or one of several radio buttons or checkboxes.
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
