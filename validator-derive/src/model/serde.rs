//! The parts of a schema that are read or written by serde's traits and functions.

use proc_macro2::Span;
use syn::{Expr, ExprPath, Type};

/// How serde reads and writes a field.
#[derive(Clone)]
pub(crate) struct SerdeFunctions {
    pub(crate) read: SerdeFunction,
    pub(crate) write: SerdeFunction,
    pub(crate) span: Span,
}

#[derive(Clone)]
pub(crate) enum SerdeFunction {
    /// The type's own `Deserialize` or `Serialize`.
    Own,
    /// `deserialize_with` or `serialize_with`
    Named(ExprPath),
    /// `with`: the `deserialize` or `serialize` in this module or type.
    Inside(ExprPath),
    /// `skip_serializing`
    Skipped,
}

/// How a type that isn't read field by field is made, and written back.
#[derive(Clone)]
pub(crate) struct Conversion {
    pub(crate) origin: Origin,
    pub(crate) writing: Writing,
    /// The type that it is made from has async checks.
    pub(crate) is_async: bool,
    pub(crate) span: Span,
}

#[derive(Clone)]
pub(crate) enum Origin {
    From(Type),
    TryFrom(Type),
    /// Its own `Deserialize`.
    Deserialize,
}

#[derive(Clone)]
pub(crate) enum Writing {
    /// Its own `Serialize`.
    Serialize,
    Into(Type),
    FormatWith(Expr),
    Nothing,
}

impl Conversion {
    /// The type that is read from the input, unless that is the type itself.
    pub(crate) fn raw(&self) -> Option<&Type> {
        match &self.origin {
            Origin::From(raw) | Origin::TryFrom(raw) => Some(raw),
            Origin::Deserialize => None,
        }
    }
}

impl super::Schema {
    /// Whether the generated code calls serde.
    pub(crate) fn uses_serde(&self) -> bool {
        let mut fields = self.records().into_iter().flat_map(|record| &record.fields);
        self.conversion.is_some() || self.deserialize.is_some() || fields.any(|field| field.serde.is_some())
    }

    pub(crate) fn is_async(&self) -> bool {
        self.records().iter().any(|record| record.is_async())
            || self.conversion.as_ref().is_some_and(|conversion| conversion.is_async)
    }
}
