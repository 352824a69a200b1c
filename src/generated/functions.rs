//! Calls to the user's functions, with compile errors that say what each must look like.

use std::fmt::Display;

use crate::__private::{templates, with_error_text};
use crate::{Issue, Locale};

/// Turns an error that is an `Issue`, or any `Display`, into an issue. Two impls of one trait would
/// overlap, so the first case is an inherent method, which hides the trait's.
pub struct Reason<E>(pub E);

impl Reason<Issue> {
    #[must_use]
    pub fn issue(self) -> Issue {
        self.0
    }
}

#[diagnostic::on_unimplemented(
    message = "this function's error is a `{Self}`, which has no text to show",
    label = "the error must be an `Issue`, or implement `Display`"
)]
pub trait Shown: Display {}

#[diagnostic::do_not_recommend]
impl<E: Display> Shown for E {}

pub trait Displayed<E> {
    fn issue(self) -> Issue
    where
        E: Shown;
}

impl<E> Displayed<E> for Reason<E> {
    fn issue(self) -> Issue
    where
        E: Shown,
    {
        with_error_text(&templates::INVALID_VALUE, self.0.to_string())
    }
}

pub struct Plain;
pub struct Localized;

#[diagnostic::on_unimplemented(
    message = "`parse_with` needs a function from `&str` to `Result<{V}, _>`",
    label = "not such a function",
    note = "it may take a `&Locale` too; on an `Option<T>` it returns `T`"
)]
pub trait ParseWith<'a, V, E, Arity> {
    fn call(self, text: &'a str, locale: &'a Locale) -> Result<V, E>;
}

impl<'a, V, E, F: FnOnce(&'a str) -> Result<V, E>> ParseWith<'a, V, E, Plain> for F {
    fn call(self, text: &'a str, _: &'a Locale) -> Result<V, E> {
        self(text)
    }
}

impl<'a, V, E, F: FnOnce(&'a str, &'a Locale) -> Result<V, E>> ParseWith<'a, V, E, Localized> for F {
    fn call(self, text: &'a str, locale: &'a Locale) -> Result<V, E> {
        self(text, locale)
    }
}

#[diagnostic::on_unimplemented(
    message = "`format_with` needs a function from a reference to the field's value to a `String`",
    label = "not such a function",
    note = "it may take a `&Locale` too; on an `Option<T>` it takes a `&T`"
)]
pub trait FormatWith<'a, V: ?Sized, Arity> {
    fn call(self, value: &'a V, locale: &'a Locale) -> String;
}

impl<'a, V: ?Sized + 'a, F: FnOnce(&'a V) -> String> FormatWith<'a, V, Plain> for F {
    fn call(self, value: &'a V, _: &'a Locale) -> String {
        self(value)
    }
}

impl<'a, V: ?Sized + 'a, F: FnOnce(&'a V, &'a Locale) -> String> FormatWith<'a, V, Localized> for F {
    fn call(self, value: &'a V, locale: &'a Locale) -> String {
        self(value, locale)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be written back to a form",
    label = "it doesn't implement `Display`",
    note = "add `format_with = a_function`, or `no_format` to leave the field out"
)]
pub trait Written {
    fn written(&self) -> String;
}

#[diagnostic::do_not_recommend]
impl<T: Display> Written for T {
    fn written(&self) -> String {
        self.to_string()
    }
}

/// Calls a `clean` function.
pub fn cleaned<'a, R: Into<String>>(text: &'a str, clean: impl FnOnce(&'a str) -> R) -> String {
    clean(text).into()
}
