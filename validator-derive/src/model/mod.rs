//! A schema as the macro understands it. Fields are referred to by name, so that a view can drop some.

// Syntax trees differ much in size, and a schema has too few rules for that to matter.
#![allow(clippy::large_enum_variant)]

mod queries;
mod rule;

use proc_macro2::{Ident, Span, TokenStream};
use syn::{Attribute, Expr, Generics, LitStr, Member, Pat, Type, Visibility};

pub(crate) use self::rule::*;

#[derive(Clone)]
pub(crate) struct Schema {
    pub(crate) ident: Ident,
    pub(crate) vis: Visibility,
    pub(crate) generics: Generics,
    pub(crate) doc: Option<String>,
    pub(crate) attrs: Vec<Attribute>,
    pub(crate) krate: syn::Path,
    pub(crate) context: Vec<(Ident, Type)>,
    /// No check of this view uses the context, so it is needed only if a field's type needs it.
    pub(crate) passes_context: bool,
    pub(crate) is_exact: bool,
    pub(crate) shape: Shape,
    pub(crate) views: Vec<View>,
}

#[derive(Clone)]
pub(crate) enum Shape {
    Struct(Record),
    /// The type implements `Value` by hand.
    Custom,
    Enum(Enum),
}

#[derive(Clone)]
pub(crate) struct Enum {
    pub(crate) form: Form,
    pub(crate) variants: Vec<Variant>,
    /// Its checks of the whole value. It has no fields.
    pub(crate) whole: Record,
}

#[derive(Clone)]
pub(crate) enum Form {
    Names,
    Tagged(LitStr),
    Untagged,
}

#[derive(Clone)]
pub(crate) struct Variant {
    pub(crate) ident: Ident,
    pub(crate) names: Names,
    /// The `Kind` of its tag.
    pub(crate) kind: &'static str,
    pub(crate) label: Option<LitStr>,
    pub(crate) doc: Option<String>,
    /// A variant that is read as a name has none.
    pub(crate) record: Option<Record>,
}

/// The name on the wire, then the aliases.
pub(crate) type Names = Vec<LitStr>;

/// The fields of a struct or a variant, and the rules about them.
#[derive(Clone, Default)]
pub(crate) struct Record {
    pub(crate) fields: Vec<Field>,
    pub(crate) skipped: Vec<Field>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) conditions: Vec<Condition>,
    pub(crate) is_newtype: bool,
    pub(crate) is_patch: bool,
    pub(crate) deny_unknown: bool,
    pub(crate) verbatim: bool,
}

#[derive(Clone)]
pub(crate) struct Field {
    pub(crate) member: Member,
    /// Among all the fields, skipped ones too.
    pub(crate) position: usize,
    /// For a field with no name, one that we give it.
    pub(crate) ident: Ident,
    pub(crate) vis: Visibility,
    pub(crate) attrs: Vec<Attribute>,
    pub(crate) doc: Option<String>,
    pub(crate) ty: Type,
    pub(crate) names: Names,
    pub(crate) options: Options,
    pub(crate) default: Option<Fallback>,
    /// The raw type, and its conversion.
    pub(crate) convert: Option<(Type, Check)>,
    pub(crate) flatten: Option<Span>,
    pub(crate) is_async: bool,
    /// A view has taken it out of its `Option`.
    pub(crate) is_unwrapped: bool,
    /// An attribute of it was refused, so what else seems wrong with it may not be.
    pub(crate) is_broken: bool,
}

/// A default.
#[derive(Clone)]
pub(crate) struct Fallback {
    pub(crate) value: Check,
    /// It comes from `Default`, which for an `Option` or a list is what absence means anyway.
    pub(crate) is_implicit: bool,
    /// The type whose `Default` it calls.
    pub(crate) source: Option<Type>,
}

/// User code, and the values that it names.
#[derive(Clone)]
pub(crate) struct Check {
    pub(crate) bindings: Vec<Binding>,
    pub(crate) body: Expr,
    /// It is a closure's body, which may `return`; and the type that the closure declares.
    pub(crate) closure: Option<Option<Type>>,
    pub(crate) is_async: bool,
    pub(crate) span: Span,
}

#[derive(Clone)]
pub(crate) struct Binding {
    pub(crate) pattern: TokenStream,
    pub(crate) ty: Option<Type>,
    pub(crate) operand: Operand,
    pub(crate) unwrap: Unwrap,
    /// A view has taken the field out of the `Option` that the check expects.
    pub(crate) is_unwrapped: bool,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unwrap {
    No,
    /// `Some(name)`
    Some,
    /// If it is an `Option`.
    Peel,
}

#[derive(Clone)]
pub(crate) enum Operand {
    FieldPath(FieldPath),
    Context(usize),
    /// The item in `each`, the key in `keys`, or the whole value for a struct's function.
    Subject,
}

/// A field, or something inside it.
#[derive(Clone)]
pub(crate) struct FieldPath {
    pub(crate) root: Ident,
    pub(crate) steps: Vec<Step>,
}

#[derive(Clone)]
pub(crate) enum Step {
    Field(Ident),
    /// `[..]`
    Rows(Span),
}

#[derive(Clone)]
pub(crate) enum Condition {
    Is(FieldPath, Pat),
    Holds(Check),
}

#[derive(Clone)]
pub(crate) struct View {
    pub(crate) ident: Ident,
    pub(crate) pick: Option<Vec<Ident>>,
    pub(crate) omit: Vec<Ident>,
    pub(crate) require: Vec<Ident>,
    pub(crate) derives: Vec<syn::Path>,
    pub(crate) is_partial: bool,
    pub(crate) is_relaxed: bool,
}
