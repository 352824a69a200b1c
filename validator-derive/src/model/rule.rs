//! A field's rules, and the options that say how it is read.

use proc_macro2::{Ident, Span};
use syn::{Expr, LitStr};

use super::{Check, Fallback, FieldPath};
use crate::pattern::Matcher;

/// How a field, its items or its keys are read and written.
#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) label: Option<LitStr>,
    pub(crate) messages: Vec<(Ident, Expr)>,
    pub(crate) cleaners: Vec<Cleaner>,
    pub(crate) verbatim: bool,
    pub(crate) secret: bool,
    pub(crate) unlocalized: bool,
    pub(crate) no_format: bool,
    pub(crate) flag: Option<Span>,
    pub(crate) json: Option<Span>,
    pub(crate) symbols: Vec<LitStr>,
    pub(crate) widget: Option<(Widget, Span)>,
    pub(crate) split: Option<LitStr>,
    pub(crate) date_format: Option<LitStr>,
    pub(crate) parse_with: Option<Expr>,
    pub(crate) format_with: Option<Expr>,
    pub(crate) each: Option<Box<Options>>,
    pub(crate) keys: Option<Box<Options>>,
}

/// A change to a text before it is parsed.
#[derive(Clone)]
pub(crate) enum Cleaner {
    Lowercase(Span),
    Uppercase(Span),
    Nfc(Span),
    Nfkc(Span),
    Function(Expr),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Widget {
    Radios,
    Select,
    Checkboxes,
    Textarea,
    Hidden,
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

/// What a rule demands.
#[derive(Clone)]
pub(crate) enum Test {
    Text(TextRule),
    /// `min`, `max` and `equal`, and the unit.
    Length(Box<[Option<Check>; 3]>, Option<(Unit, Span)>),
    /// `min` and `max`, of an upload.
    Size(Box<[Option<Check>; 2]>),
    MediaType {
        types: Vec<LitStr>,
        sniff: bool,
    },
    /// One bound of a `range`.
    Range(Bound, Limit),
    MultipleOf(Check),
    OneOf(Vec<Check>),
    NoneOf(Vec<Check>),
    Choices(Check),
    Accepted,
    Equals(FieldPath),
    /// The fields that lead from an item to what is compared.
    Unique(Vec<Ident>),
    /// The check, and its `at(…)`.
    Refine(Check, Vec<FieldPath>),
    Relation(Relation, Vec<FieldPath>),
    Default(Fallback),
    Ignore,
}

/// A rule about text that takes no arguments. It has the same name in the runtime's `RuleKind`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum PlainRule {
    Ascii,
    Uuid,
    Ip,
    Ipv4,
    Ipv6,
    Hostname,
    CreditCard,
}

/// A rule that judges a text and nothing else.
#[derive(Clone)]
pub(crate) enum TextRule {
    Plain(PlainRule),
    Alphanumeric,
    Email {
        dotted: bool,
        international: bool,
    },
    /// The allowed schemes.
    Url(Vec<LitStr>),
    /// The region.
    Phone(Option<LitStr>),
    /// The source, and how it is searched for.
    Pattern(String, Matcher),
    SharedPattern(Check),
    Contains(Check),
    StartsWith(Check),
    EndsWith(Check),
}

// The variants of the next three are named as in the runtime.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Characters,
    Bytes,
    Utf16,
    Graphemes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bound {
    Min,
    Gt,
    Max,
    Lt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Required,
    Forbidden,
    With,
    Without,
    AllOrNone,
    AtLeastOne,
    AtMostOne,
    ExactlyOne,
    NotAll,
}

#[derive(Clone)]
pub(crate) enum Limit {
    Field(FieldPath),
    Value(Check),
}
