//! What a type reads: the result of `describe()`.

use std::fmt;
use std::sync::OnceLock;

use super::field::{Field, Variant};
use super::rule::Rule;
use crate::Kind;
use crate::base::key;

/// What a type reads: the result of `T::describe()`.
///
/// An `Option`, a `Box` and a newtype are described as what is inside them. Nested types are
/// described when they are asked for, so a recursive type's description has no end.
pub struct Description {
    pub(crate) kind: Kind,
    /// Tells a derived type from any other. Empty for the rest.
    pub(crate) id: &'static str,
    pub(crate) name: Option<&'static str>,
    pub(crate) doc: Option<&'static str>,
    pub(crate) optional: bool,
    /// What a type is beyond its kind: `ipv4`, `custom` for a `parse_with`, `external` for an enum.
    pub(crate) format: &'static str,
    /// The range of an integer type.
    pub(crate) bounds: Option<(i128, u128)>,
    /// The length of an array.
    pub(crate) length: Option<usize>,
    pub(crate) is_set: bool,
    pub(crate) deny_unknown: bool,
    /// The type says `exact`.
    pub(crate) is_exact: bool,
    /// The attributes inside the newtypes that this is wrapped in, the outermost first.
    pub(crate) wrappers: Vec<Field>,
    pub(crate) fields: Vec<Field>,
    pub(crate) tag: Option<Box<Field>>,
    pub(crate) variants: Vec<Variant>,
    /// The position of the variant that is taken for any unknown name.
    pub(crate) other: Option<usize>,
    pub(crate) item: Option<Lazy>,
    pub(crate) key: Option<Lazy>,
    pub(crate) rules: Vec<Rule>,
}

/// A description that is made when it is first needed.
pub(crate) struct Lazy(pub(crate) fn() -> Description, OnceLock<Box<Description>>);

impl Lazy {
    #[inline]
    pub(crate) fn new(describe: fn() -> Description) -> Self {
        Self(describe, OnceLock::new())
    }

    #[inline]
    pub(crate) fn get(&self) -> &Description {
        self.1.get_or_init(|| Box::new(self.0()))
    }
}

impl Description {
    #[inline]
    pub(crate) fn of(kind: Kind) -> Self {
        Self {
            kind,
            id: "",
            name: None,
            doc: None,
            optional: false,
            format: "",
            bounds: None,
            length: None,
            is_set: false,
            deny_unknown: false,
            is_exact: false,
            wrappers: Vec::new(),
            fields: Vec::new(),
            tag: None,
            variants: Vec::new(),
            other: None,
            item: None,
            key: None,
            rules: Vec::new(),
        }
    }

    #[inline]
    pub(crate) fn with_item(mut self, describe: fn() -> Self) -> Self {
        self.item = Some(Lazy::new(describe));
        self
    }

    #[inline]
    pub(crate) fn with_key(mut self, describe: fn() -> Self) -> Self {
        self.key = Some(Lazy::new(describe));
        self
    }

    /// What sort of value it is.
    #[inline]
    #[must_use]
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The name of a derived type.
    #[inline]
    #[must_use]
    pub fn name(&self) -> Option<&str> {
        self.name
    }

    /// The doc comment of a derived type.
    #[inline]
    #[must_use]
    pub fn doc(&self) -> Option<&str> {
        self.doc
    }

    /// Whether it is an `Option`.
    #[inline]
    #[must_use]
    pub fn is_optional(&self) -> bool {
        self.optional
    }

    /// The fields of a struct, a variant or a tuple, but for those that say `skip`.
    #[inline]
    #[must_use]
    pub fn fields(&self) -> &[Field] {
        &self.fields
    }

    /// The field of this name on the wire, through `flatten` too.
    #[inline]
    #[must_use]
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.tag_field().into_iter().chain(&self.fields).find_map(|field| match field.is_flattened() {
            true => field.value().field(name),
            false => Some(field).filter(|field| field.name() == name),
        })
    }

    /// The field that picks a tagged enum's variant.
    #[inline]
    #[must_use]
    pub fn tag_field(&self) -> Option<&Field> {
        self.tag.as_deref()
    }

    /// The variants of an enum.
    #[inline]
    #[must_use]
    pub fn variants(&self) -> &[Variant] {
        &self.variants
    }

    /// The items of a list, or the values of a map.
    #[inline]
    #[must_use]
    pub fn item(&self) -> Option<&Self> {
        self.item.as_ref().map(Lazy::get)
    }

    /// The keys of a map.
    #[inline]
    #[must_use]
    pub fn key(&self) -> Option<&Self> {
        self.key.as_ref().map(Lazy::get)
    }

    /// The rules of a struct as a whole, and those inside a newtype.
    #[inline]
    #[must_use]
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// The names of its fields on the wire, through `flatten`.
    #[inline]
    pub(crate) fn names(&self) -> Vec<&'static str> {
        let names = |field: &Field| match field.is_flattened() {
            true => field.value().names(),
            false => vec![field.spec.name],
        };
        self.tag_field().into_iter().chain(&self.fields).flat_map(names).collect()
    }

    /// The field that `path` starts with, or the flattened one that has it, and the path in there.
    #[inline]
    pub(crate) fn find<'p>(&self, path: &'p [u8]) -> Option<(&Field, &'p [u8])> {
        let (step, rest) = key::split(path);
        let fields = || self.tag_field().into_iter().chain(&self.fields);
        let mut named = fields().filter(|field| !field.is_flattened());
        let by_wire = named.find_map(|field| Some((field, key::strip_name(path, field.name())?)));
        by_wire
            .or_else(|| Some((fields().find(|field| field.ident().as_bytes() == step.raw)?, rest)))
            .or_else(|| {
                Some((
                    fields().find(|field| field.is_flattened() && field.value().find(path).is_some())?,
                    path,
                ))
            })
            .or_else(|| {
                let groups = self.variants.iter().filter_map(Variant::value);
                groups.filter(|value| value.kind == Kind::Struct).find_map(|value| value.find(path))
            })
    }
}

/// Shows one level, since a recursive type has endless ones.
impl fmt::Debug for Description {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Description")
            .field("kind", &self.kind)
            .field("name", &self.name)
            .field("optional", &self.optional)
            .field("fields", &self.fields)
            .field("variants", &self.variants)
            .field("rules", &self.rules)
            .finish_non_exhaustive()
    }
}

/// A type that has a [`Description`]. The engine implements it for every codec, so that an input
/// can ask for one without depending on the engine.
pub trait Described {
    /// Its description.
    fn describe_type() -> Description;
}
