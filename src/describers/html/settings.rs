//! What a form's builder was told, as the code that lays out the form sees it.

use super::Widget;
use super::names::{self, Names};
use crate::__private::Codec;
use crate::__private::describe::{has_time_zone, limits_of, locale_of};
use crate::__private::locale::neutral;
use crate::__private::templates::Template;
use crate::{Description, Errors, FormData, Locale, Parser, Schema};

#[derive(Clone)]
pub(super) struct Settings<'a> {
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

impl Settings<'_> {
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
