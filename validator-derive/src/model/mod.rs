//! A schema as the macro understands it. Fields are referred to by name, so that a view can drop some.

// Syntax trees differ much in size, and a schema has too few rules for that to matter.
#![allow(clippy::large_enum_variant)]

mod queries;
mod rule;
mod serde;

use proc_macro2::{Ident, Span};
use syn::{Attribute, Expr, Generics, LitStr, Member, Pat, Type, Visibility};

pub(crate) use self::rule::*;
pub(crate) use self::serde::*;

#[derive(Clone)]
pub(crate) struct Schema {
    pub(crate) ident: Ident,
    pub(crate) vis: Visibility,
    pub(crate) generics: Generics,
    pub(crate) doc: Option<String>,
    pub(crate) attrs: Vec<Attribute>,
    /// The name of our attributes on it: `schema` or `formwork`.
    pub(crate) attribute: &'static str,
    pub(crate) krate: syn::Path,
    pub(crate) context: Vec<(Ident, Type)>,
    /// No check of this view uses the context, so it is needed only if a field's type needs it.
    pub(crate) passes_context: bool,
    pub(crate) is_exact: bool,
    /// Set if the type is made from another value, and not read field by field.
    pub(crate) conversion: Option<Conversion>,
    /// Where it asks for an `impl Deserialize`.
    pub(crate) deserialize: Option<Span>,
    /// Where it asks for utoipa's traits.
    pub(crate) utoipa: Option<Span>,
    /// What serde's `bound` says on the type and its fields.
    pub(crate) serde_bounds: Vec<syn::WherePredicate>,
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
    /// How the variants that don't say `untagged` are told apart.
    pub(crate) tagging: Tagging,
    /// Whether keys beside the tag and the content are refused.
    pub(crate) unknown_keys: UnknownKeys,
    pub(crate) variants: Vec<Variant>,
    /// Its checks of the whole value. It has no fields.
    pub(crate) whole: Record,
}

#[derive(Clone)]
pub(crate) enum Tagging {
    /// No variant has fields, so each is a name.
    Names,
    /// `{"Variant": content}`
    External,
    /// `{"tag": "Variant", "field": …}`
    Internal(LitStr),
    /// `{"tag": "Variant", "content": content}`
    Adjacent {
        tag: LitStr,
        content: LitStr,
    },
    Untagged,
}

/// What the tag of a variant is written as.
#[derive(Clone, Copy)]
pub(crate) enum TagKind {
    Text,
    Bool,
    Integer,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum UnknownKeys {
    #[default]
    Allowed,
    /// serde's `deny_unknown_fields`, in a place where serde itself takes no notice of it.
    DeniedUnlessExact,
    Denied,
}

/// How the fields of a struct or a variant are declared.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Style {
    /// With names, or as the one field of a newtype.
    #[default]
    Plain,
    /// In parentheses, and not exactly one. serde reads these from an array.
    Tuple,
    Unit,
}

#[derive(Clone)]
pub(crate) struct Variant {
    pub(crate) ident: Ident,
    pub(crate) names: Names,
    pub(crate) kind: TagKind,
    /// It is taken for any name that no other variant has.
    pub(crate) is_other: bool,
    /// It is tried after the tagged variants of its enum.
    pub(crate) is_untagged: bool,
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
    pub(crate) style: Style,
    /// The struct's `default`: a value that absent fields are taken from.
    pub(crate) default: Option<Check>,
    pub(crate) is_newtype: bool,
    pub(crate) is_transparent: bool,
    pub(crate) is_patch: bool,
    /// It is a `partial(deep)` view.
    pub(crate) is_deep: bool,
    pub(crate) unknown_keys: UnknownKeys,
    pub(crate) verbatim: bool,
}

#[derive(Clone)]
pub(crate) struct Field {
    pub(crate) member: Member,
    /// Its position among all the fields, skipped ones too.
    pub(crate) position: usize,
    /// Its name, or `__0`, `__1` and so on in a tuple struct.
    pub(crate) ident: Ident,
    pub(crate) vis: Visibility,
    pub(crate) attrs: Vec<Attribute>,
    pub(crate) doc: Option<String>,
    pub(crate) ty: Type,
    pub(crate) names: Names,
    pub(crate) options: Options,
    pub(crate) default: Option<Fallback>,
    /// Its default is its part of the struct's.
    pub(crate) inherits_default: bool,
    /// Set if serde reads it.
    pub(crate) serde: Option<SerdeFunctions>,
    /// Its struct is made by a conversion, so it is only checked.
    pub(crate) is_unread: bool,
    /// The raw type, and its conversion.
    pub(crate) convert: Option<(Type, Check)>,
    pub(crate) flatten: Option<Span>,
    pub(crate) is_async: bool,
    /// A view has taken it out of its `Option`.
    pub(crate) is_unwrapped: bool,
    pub(crate) merge: Merge,
    /// One of its attributes was refused. Errors that could follow from that are left out.
    pub(crate) is_broken: bool,
}

/// Whether a field of a view is merged into the stored one, member by member.
#[derive(Clone)]
pub(crate) enum Merge {
    Never,
    Always,
    /// If the compiler finds that this type has members.
    IfMembers(Type),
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
    pub(crate) pattern: Pat,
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
    /// `partial(deep)`
    pub(crate) is_deep: bool,
    pub(crate) is_relaxed: bool,
}

impl Record {
    /// Whether its fields are read from a list, by position.
    pub(crate) fn is_tuple(&self) -> bool {
        self.style == Style::Tuple && self.fields.len() > 1
    }

    /// Whether its fields have names on the wire.
    pub(crate) fn has_names(&self) -> bool {
        !self.is_newtype && !self.is_tuple()
    }
}

impl Enum {
    /// Whether any variant is told by its shape.
    pub(crate) fn has_untagged(&self) -> bool {
        matches!(self.tagging, Tagging::Untagged) || self.variants.iter().any(|variant| variant.is_untagged)
    }
}

impl Field {
    /// Whether it could be a struct, an enum or a map that the engine reads member by member.
    pub(crate) fn may_have_members(&self) -> bool {
        let (ty, options) = (crate::tokens::option_of(&self.ty).unwrap_or(&self.ty), &self.options);
        let is_whole = self.serde.is_some() || self.convert.is_some() || options.parse_with.is_some();
        !(is_whole || self.is_broken || crate::tokens::is_primitive(ty) || crate::tokens::is_list(ty))
    }

    /// Whether its type is read by the engine, and so must be one that the engine knows.
    pub(crate) fn is_read_natively(&self) -> bool {
        self.serde.is_none() && !self.is_unread && !self.options.is_hooked()
    }
}

impl View {
    /// Whether its `derive(…)` lists a trait of this name.
    pub(crate) fn derives(&self, name: &str) -> bool {
        self.derives.iter().any(|derive| derive.segments.last().is_some_and(|last| last.ident == name))
    }
}
