//! The settings of a form.

use std::fmt::{self, Display};

use super::offered::{Offered, SyncChecks};
use super::settings::Settings;
use super::{Form, Widget, walk};
use crate::__private::{Codec, Supplies, Timing};
use crate::{Errors, FormData, Parser};

/// Says what a [`Form`] shows. [`Form::builder`] makes one.
///
/// Where a setter takes a path, `[..]` stands for every row: `rows[..].note`.
#[derive(Clone)]
#[must_use]
pub struct FormBuilder<'a> {
    settings: Settings<'a>,
    checks: Option<SyncChecks>,
    /// What the checks of `choices` gave, if the program had them run.
    offered: Option<Offered>,
}

impl<'a> FormBuilder<'a> {
    pub(super) fn new<T: Codec, Missing, Given>(parser: &Parser<T, Missing, Given>) -> Self {
        Self { settings: Settings::new(parser), checks: SyncChecks::of(parser), offered: None }
    }

    /// Fills in what was typed, or what the parser's `format` gave. A field that isn't among the
    /// values shows its default.
    ///
    /// If a [row button](Self::row_buttons) sent them, the form shows its change, and no issues.
    pub fn values(mut self, values: &'a FormData) -> Self {
        self.settings.values = Some(values);
        self
    }

    /// Shows each issue at its field, or else at the nearest field around it.
    pub fn errors(mut self, errors: impl Into<Option<&'a Errors>>) -> Self {
        self.settings.errors = errors.into();
        self
    }

    /// Starts every id with this instead of `field`, for a page with several forms.
    pub fn id_prefix(mut self, prefix: &'a str) -> Self {
        self.settings.id_prefix = prefix;
        self
    }

    /// Ends each list with this many blank rows, as far as its `length` allows. Unless set, that
    /// is one, or none with [`row_buttons`](Self::row_buttons).
    pub fn spare_rows(mut self, count: usize) -> Self {
        self.settings.spare_rows = Some(count);
        self
    }

    /// Gives each list buttons that add, remove and move its rows. They need no JavaScript.
    pub fn row_buttons(mut self) -> Self {
        self.settings.has_row_buttons = true;
        self
    }

    /// Words the list at this path: `row` is numbered to label each row, as in "Ticket 2", and
    /// `add` is the text of the button that adds one.
    pub fn row_labels(mut self, path: &'a str, row: &'a str, add: &'a str) -> Self {
        self.settings.row_labels.push((path, (row, add)));
        self
    }

    /// Starts a form that has issues with a list of them, which links to their inputs and takes
    /// the focus.
    pub fn summary(mut self) -> Self {
        self.settings.has_summary = true;
        self
    }

    /// Adds the `data-` attributes by which the [script](super::SCRIPT) hides the fields that don't
    /// apply, and redraws choices that depend on other fields.
    pub fn for_script(mut self) -> Self {
        self.settings.is_for_script = true;
        self
    }

    /// Shows the first paragraph of each field's doc comment as its hint.
    pub fn hints(mut self) -> Self {
        self.settings.has_hints = true;
        self
    }

    /// Makes the text field at this path a `<textarea>`.
    pub fn multiline(mut self, path: &'a str) -> Self {
        self.settings.multiline.push(path);
        self
    }

    /// Shows the field at this path as its `widget = "…"` attribute would, and in place of that.
    /// A widget that doesn't fit the field is ignored.
    pub fn widget(mut self, path: &'a str, widget: Widget) -> Self {
        self.settings.widgets.push((path, widget));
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
        self.settings.choices.push((path, pairs.collect()));
        self
    }

    /// Adds or replaces an attribute of the field at this path, such as `autocomplete`. The `class`
    /// of a group or list is added to those that its `<fieldset>` has.
    pub fn attribute(mut self, path: &'a str, name: &'static str, value: &'a str) -> Self {
        self.settings.attributes.push((path, name, value));
        self
    }

    /// Runs the checks of `choices` on the values, with the parser's contexts. Only a check that reads
    /// both a context and another field needs this. Call it after [`values`](Self::values).
    pub fn choices_from<T: Codec, Missing, Given>(mut self, parser: &Parser<T, Missing, Given>) -> Self {
        let blank = FormData::new();
        let typed = self.settings.values.unwrap_or(&blank);
        self.offered = self.checks.as_ref().map(|checks| checks.run_with(parser, typed));
        self
    }

    /// [`choices_from`](Self::choices_from), with the async checks of `choices` too, and no other
    /// async check.
    pub async fn await_choices<T, Missing, Given>(mut self, parser: &Parser<T, Missing, Given>) -> Self
    where
        T: Codec<Timing: Timing<T>>,
        Given: Supplies<T::Needs>,
    {
        let blank = FormData::new();
        self.offered = Some(Offered::awaited(parser, self.settings.values.unwrap_or(&blank)).await);
        self
    }

    /// Lays out the form.
    #[must_use]
    pub fn build(&self) -> Form {
        if let Some(offered) = &self.offered {
            return walk::form(&self.settings, offered);
        }
        let run = |checks: &SyncChecks| checks.run(self.settings.values.unwrap_or(&FormData::new()));
        walk::form(&self.settings, &self.checks.as_ref().map(run).unwrap_or_default())
    }
}

/// Leaves out the values, which may hold secrets.
impl fmt::Debug for FormBuilder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FormBuilder").field("locale", &self.settings.locale).finish_non_exhaustive()
    }
}
