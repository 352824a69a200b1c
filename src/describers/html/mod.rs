//! A schema as an HTML form: for a template engine, or rendered as it is.
//!
//! ```
//! use formwork::html::Form;
//! use formwork::{FormData, Schema};
//!
//! #[derive(Schema, Debug)]
//! struct Booking {
//!     #[schema(range(min = 1, max = 8))]
//!     guests: u8,
//! }
//!
//! let (parser, typed) = (Booking::parser(), FormData::decode("guests=12"));
//! let errors = parser.parse(&typed).unwrap_err();
//! let form = Form::builder(&parser).values(&typed).errors(&errors).build();
//!
//! let guests = form.field("guests").unwrap();
//! assert_eq!((guests.value(), guests.attribute("max")), ("12", Some("8")));
//! assert!(form.to_string().contains("must be at most 8"));
//! ```

mod buttons;
mod choices;
mod entries;
mod field;
mod input;
mod numbers;
mod place;
mod render;
#[cfg(feature = "json")]
mod serialize;
mod site;
mod times;
mod walk;

use std::fmt;

#[allow(unused_imports, reason = "only the extractors call it")]
pub(crate) use buttons::not_submitted;
pub use buttons::{ROW_BUTTON, submission};
pub use field::{Choice, Field, Widget};

use crate::__private::Codec;
use crate::__private::describe::{has_time_zone, locale_of};
use crate::__private::locale::neutral;
use crate::{Description, Errors, FormData, Issue, Locale, Parser};

/// The fields of a schema, with their values and issues.
///
/// `Display` gives the HTML of all that goes inside a `<form>`, but for its buttons. With the `json`
/// feature it serializes as an object with `fields`, `issues` and `multipart`.
#[derive(Clone, Debug)]
pub struct Form {
    fields: Vec<Field>,
    issues: Vec<Issue>,
}

impl Form {
    /// Starts the form that `parser` will read, in its locale and time zone. The parser needs no
    /// context for this.
    pub fn builder<'a, T: Codec, Missing, Given>(parser: &Parser<T, Missing, Given>) -> FormBuilder<'a> {
        FormBuilder {
            describe: T::description,
            locale: locale_of(parser).filter(|locale| *locale != neutral()).cloned(),
            has_zone: has_time_zone(parser),
            values: None,
            errors: None,
            id_prefix: "field",
            spare_rows: 1,
            hints: false,
            multiline: Vec::new(),
            attributes: Vec::new(),
        }
    }

    /// The outermost fields, in order.
    #[must_use]
    pub fn fields(&self) -> &[Field] {
        &self.fields
    }

    /// The field at this path, at any depth and however the path is spelled.
    #[must_use]
    pub fn field(&self, path: &str) -> Option<&Field> {
        field::find(&self.fields, path)
    }

    /// The issues that belong to no field, such as those of the struct as a whole.
    #[must_use]
    pub fn issues(&self) -> &[Issue] {
        &self.issues
    }

    /// Whether it has a file input, and so needs `enctype="multipart/form-data"`.
    #[must_use]
    pub fn is_multipart(&self) -> bool {
        self.fields.iter().any(Field::has_file)
    }
}

/// Says what a [`Form`] shows. [`Form::builder`] makes one.
///
/// Where a setter takes a path, `[..]` stands for every row: `rows[..].note`.
#[derive(Clone)]
#[must_use]
pub struct FormBuilder<'a> {
    describe: fn() -> Description,
    locale: Option<Locale>,
    has_zone: bool,
    values: Option<&'a FormData>,
    errors: Option<&'a Errors>,
    id_prefix: &'a str,
    spare_rows: usize,
    hints: bool,
    multiline: Vec<&'a str>,
    attributes: Vec<(&'a str, &'static str, &'a str)>,
}

impl<'a> FormBuilder<'a> {
    /// Fills in what was typed, or what the parser's `format` gave. A field that isn't among the
    /// values shows its default.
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

    /// Ends each list with this many blank rows instead of one, as far as its `length` allows.
    pub fn spare_rows(mut self, count: usize) -> Self {
        self.spare_rows = count;
        self
    }

    /// Shows the first paragraph of each field's doc comment as its hint.
    pub fn hints(mut self) -> Self {
        self.hints = true;
        self
    }

    /// Makes the text field at this path a `<textarea>`.
    pub fn multiline(mut self, path: &'a str) -> Self {
        self.multiline.push(path);
        self
    }

    /// Adds or replaces an attribute of the field at this path, such as `autocomplete`.
    pub fn attribute(mut self, path: &'a str, name: &'static str, value: &'a str) -> Self {
        self.attributes.push((path, name, value));
        self
    }

    /// Lays out the form.
    #[must_use]
    pub fn build(&self) -> Form {
        walk::form(self)
    }

    fn translate(&self, text: &str) -> String {
        self.locale.as_ref().map_or(text, |locale| locale.translate(text)).into()
    }

    /// The `label` if there is one, or else the name in Rust as words.
    fn label(&self, label: Option<&str>, ident: &str) -> String {
        self.translate(&label.map_or_else(|| place::words(ident), Into::into))
    }
}

/// Leaves out the values, which may hold secrets.
impl fmt::Debug for FormBuilder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FormBuilder").field("locale", &self.locale).finish_non_exhaustive()
    }
}
