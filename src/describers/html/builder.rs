//! The settings of a form.

use std::fmt::{self, Display};

use super::names::{self, Names};
use super::{Form, Widget, walk};
use crate::__private::Codec;
use crate::__private::describe::{has_time_zone, limits_of, locale_of};
use crate::__private::locale::neutral;
use crate::__private::templates::Template;
use crate::{Description, Errors, FormData, Locale, Parser, Schema};

/// Says what a [`Form`] shows. [`Form::builder`] makes one.
///
/// Where a setter takes a path, `[..]` stands for every row: `rows[..].note`.
#[derive(Clone)]
#[must_use]
pub struct FormBuilder<'a> {
    pub(super) describe: fn() -> Description,
    pub(super) locale: Option<Locale>,
    pub(super) has_zone: bool,
    /// The parser's limits, which an added row mustn't pass.
    pub(super) max_values: usize,
    pub(super) max_depth: usize,
    pub(super) values: Option<&'a FormData>,
    pub(super) errors: Option<&'a Errors>,
    pub(super) id_prefix: &'a str,
    pub(super) spare_rows: Option<usize>,
    pub(super) has_hints: bool,
    pub(super) has_row_buttons: bool,
    pub(super) has_summary: bool,
    pub(super) is_for_script: bool,
    pub(super) multiline: Vec<&'a str>,
    pub(super) widgets: Vec<(&'a str, Widget)>,
    pub(super) choices: Vec<(&'a str, Vec<(String, String)>)>,
    pub(super) row_labels: Vec<(&'a str, (&'a str, &'a str))>,
    pub(super) attributes: Vec<(&'a str, &'static str, &'a str)>,
}

impl<'a> FormBuilder<'a> {
    pub(super) fn new<T: Codec, Missing, Given>(parser: &Parser<T, Missing, Given>) -> Self {
        let (max_values, max_depth) = limits_of(parser);
        Self {
            describe: T::description,
            locale: locale_of(parser).filter(|locale| *locale != neutral()).cloned(),
            has_zone: has_time_zone(parser),
            max_values,
            max_depth,
            values: None,
            errors: None,
            id_prefix: "field",
            spare_rows: None,
            has_hints: false,
            has_row_buttons: false,
            has_summary: false,
            is_for_script: false,
            multiline: Vec::new(),
            widgets: Vec::new(),
            choices: Vec::new(),
            row_labels: Vec::new(),
            attributes: Vec::new(),
        }
    }

    /// Fills in what was typed, or what the parser's `format` gave. A field that isn't among the
    /// values shows its default.
    ///
    /// If a [row button](Self::row_buttons) sent them, the form shows its change, and no issues.
    pub fn values(mut self, values: &'a FormData) -> Self {
        self.values = Some(values);
        self
    }

    /// Shows each issue at its field, or else at the nearest field around it.
    pub fn errors(mut self, errors: impl Into<Option<&'a Errors>>) -> Self {
        self.errors = errors.into();
        self
    }

    /// Starts every id with this instead of `field`, for a page with several forms.
    pub fn id_prefix(mut self, prefix: &'a str) -> Self {
        self.id_prefix = prefix;
        self
    }

    /// Ends each list with this many blank rows, as far as its `length` allows. Unless set, that
    /// is one, or none with [`row_buttons`](Self::row_buttons).
    pub fn spare_rows(mut self, count: usize) -> Self {
        self.spare_rows = Some(count);
        self
    }

    /// Gives each list buttons that add, remove and move its rows. They need no JavaScript.
    pub fn row_buttons(mut self) -> Self {
        self.has_row_buttons = true;
        self
    }

    /// Words the list at this path: `row` is numbered to label each row, as in "Ticket 2", and
    /// `add` is the text of the button that adds one.
    pub fn row_labels(mut self, path: &'a str, row: &'a str, add: &'a str) -> Self {
        self.row_labels.push((path, (row, add)));
        self
    }

    /// Starts a form that has issues with a list of them, which links to their inputs and takes
    /// the focus.
    pub fn summary(mut self) -> Self {
        self.has_summary = true;
        self
    }

    /// Adds the `data-` attributes by which the [script](super::SCRIPT) hides the fields that don't
    /// apply, and redraws choices that depend on other fields.
    pub fn for_script(mut self) -> Self {
        self.is_for_script = true;
        self
    }

    /// Shows the first paragraph of each field's doc comment as its hint.
    pub fn hints(mut self) -> Self {
        self.has_hints = true;
        self
    }

    /// Makes the text field at this path a `<textarea>`.
    pub fn multiline(mut self, path: &'a str) -> Self {
        self.multiline.push(path);
        self
    }

    /// Shows the field at this path as its `widget = "…"` attribute would, and in place of that.
    /// A widget that doesn't fit the field is ignored.
    pub fn widget(mut self, path: &'a str, widget: Widget) -> Self {
        self.widgets.push((path, widget));
        self
    }

    /// Offers these `(value, label)` pairs for the field or list at this path.
    ///
    /// This only draws them. For the parser to refuse other values, the field needs `choices(…)` or
    /// another rule.
    pub fn choices(
        mut self,
        path: &'a str,
        pairs: impl IntoIterator<Item = (impl Display, impl Display)>,
    ) -> Self {
        let pairs = pairs.into_iter().map(|(value, label)| (value.to_string(), label.to_string()));
        self.choices.push((path, pairs.collect()));
        self
    }

    /// Adds or replaces an attribute of the field at this path, such as `autocomplete`. The `class`
    /// of a group or list is added to those that its `<fieldset>` has.
    pub fn attribute(mut self, path: &'a str, name: &'static str, value: &'a str) -> Self {
        self.attributes.push((path, name, value));
        self
    }

    /// Lays out the form.
    #[must_use]
    pub fn build(&self) -> Form {
        walk::form(self)
    }

    pub(super) fn translate(&self, text: &str) -> String {
        self.locale.as_ref().map_or(text, |locale| locale.translate(text)).into()
    }

    /// The `label` if there is one, or else the name in Rust as words.
    pub(super) fn label(&self, label: Option<&str>, ident: &str) -> String {
        self.translate(&label.map_or_else(|| names::words(ident), Into::into))
    }

    /// One of the library's own words. The program's translation of it comes before the catalogue's.
    pub(super) fn word(&self, template: &'static Template) -> String {
        let english = template.issue();
        let own = self.translate(english.message());
        match &self.locale {
            Some(locale) if own == english.message() => Errors::from(english).localized(locale).to_string(),
            _ => own,
        }
    }

    /// What the parser makes of a text, so that the form never reads it in another way.
    pub(super) fn read<T>(&self, text: &str) -> Option<T>
    where
        T: Schema + Codec<Value = T, Needs = (), Timing = crate::__private::Immediate>,
    {
        let parser = T::parser().locale(self.locale.as_ref().unwrap_or(neutral()));
        parser.parse([("", text)]).ok()
    }
}

/// The last setting whose path names this field.
pub(super) fn setting<'s, T>(settings: &'s [(&str, T)], names: &Names) -> Option<&'s T> {
    settings.iter().rev().find(|(path, _)| names.is(path)).map(|(_, value)| value)
}

/// Leaves out the values, which may hold secrets.
impl fmt::Debug for FormBuilder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FormBuilder").field("locale", &self.locale).finish_non_exhaustive()
    }
}
