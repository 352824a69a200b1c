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
//!
//! The [manual](crate::docs::html) covers choices, rows, the script and the markup.

mod builder;
mod buttons;
mod choices;
mod conditions;
mod entries;
mod field;
mod input;
mod members;
mod names;
mod numbers;
mod offered;
mod render;
mod rows;
mod schema;
#[cfg(feature = "json")]
mod serialize;
mod settings;
mod summary;
mod times;
mod walk;

pub use builder::FormBuilder;
#[allow(unused_imports, reason = "only the extractors call it")]
pub(crate) use buttons::not_submitted;
pub use buttons::{Button, ROW_BUTTON, RowAction, submission};
pub use field::{Choice, Field, Widget};
pub use summary::Summary;

use crate::__private::Codec;
use crate::{Issue, Parser};

/// The source of a JavaScript module that checks fields as they are left, hides those that don't
/// apply, and works the row buttons without a reload. Serve it as `text/javascript`.
///
/// It acts on each `<form data-formwork>`, and the page works without it. See the
/// [manual](crate::docs::html#the-script).
pub const SCRIPT: &str = include_str!("formwork.js");

/// The fields of a schema, with their values and issues.
///
/// `Display` gives the HTML of all that goes inside a `<form>`, but for its submit button. With the
/// `json` feature it serializes as an object with `fields`, `issues` and `multipart`, and `summary`
/// if it has one.
#[derive(Clone, Debug)]
pub struct Form {
    fields: Vec<Field>,
    issues: Vec<Issue>,
    summary: Option<Summary>,
}

impl Form {
    /// Starts the form that `parser` will read, in its locale and time zone. The parser needs only
    /// the contexts that a field's `choices` come from.
    pub fn builder<'a, T: Codec, Missing, Given>(parser: &Parser<T, Missing, Given>) -> FormBuilder<'a> {
        FormBuilder::new(parser)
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

    /// The list of all its issues, if it has any and the builder asked for a
    /// [`summary`](FormBuilder::summary).
    #[must_use]
    pub fn summary(&self) -> Option<&Summary> {
        self.summary.as_ref()
    }

    /// Whether it has a file input, and so needs `enctype="multipart/form-data"`.
    #[must_use]
    pub fn is_multipart(&self) -> bool {
        self.fields.iter().any(Field::has_file)
    }
}
