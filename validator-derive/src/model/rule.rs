//! A field's rules, and the options that say how it is read.

use proc_macro2::{Ident, Span, TokenStream};
use syn::{Expr, LitStr};

use super::{Check, Fallback, FieldPath};

/// How a field, its items or its keys are read and written.
#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) label: Option<LitStr>,
    pub(crate) messages: Vec<(Ident, Expr)>,
    pub(crate) cleaners: Vec<Expr>,
    /// The names of `Spec` flags.
    pub(crate) flags: Vec<&'static str>,
    pub(crate) split: Option<LitStr>,
    pub(crate) date_format: Option<LitStr>,
    pub(crate) parse_with: Option<Expr>,
    pub(crate) format_with: Option<Expr>,
    pub(crate) each: Option<Box<Options>>,
    pub(crate) keys: Option<Box<Options>>,
}

#[derive(Clone)]
pub(crate) struct Rule {
    /// Its name in the attribute.
    pub(crate) name: Ident,
    /// The field that has the attribute.
    pub(crate) carrier: Option<Ident>,
    /// What it lies in, the outermost first.
    pub(crate) scopes: Vec<Scope>,
    pub(crate) test: Test,
    pub(crate) message: Option<Expr>,
    pub(crate) code: Option<Expr>,
}

#[derive(Clone, Copy)]
pub(crate) enum Scope {
    /// A condition of the record, and whether this is its `then`.
    When(usize, bool),
    Each(Span),
    Keys(Span),
}

#[derive(Clone)]
pub(crate) enum Test {
    /// A rule of `rule::` in the runtime, with its constant arguments.
    Text(TokenStream),
    Pattern(TokenStream),
    /// `contains`, `starts_with`, `ends_with`
    Part(Check),
    /// `min`, `max` and `equal`, and the unit.
    Length(Box<[Option<Check>; 3]>, Option<Ident>),
    /// `min` and `max`, of an upload.
    Size(Box<[Option<Check>; 2]>),
    MediaType(Vec<LitStr>),
    /// One bound, by its name in the runtime.
    Range(&'static str, Limit),
    MultipleOf(Check),
    Among(Vec<Check>),
    Accepted,
    Equals(FieldPath),
    /// The fields that lead from an item to what is compared.
    Unique(Vec<Ident>),
    /// The check, and its `at(…)`.
    Refine(Check, Vec<FieldPath>),
    /// By its name in the runtime.
    Relation(&'static str, Vec<FieldPath>),
    Default(Fallback),
    Ignore,
}

#[derive(Clone)]
pub(crate) enum Limit {
    Field(FieldPath),
    Value(Check),
}
