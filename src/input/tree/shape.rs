//! What the schema expects at one place in a tree.

use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::describe::{Field, Variant};
use crate::{Description, Kind};

/// Every type that may read a value. An enum's variants give one place several.
#[derive(Clone, Default)]
pub(in crate::input) struct Shape<'d> {
    declared: Vec<&'d Description>,
    /// The declared types, with each untagged enum followed by its variants, in the order they are tried.
    pub(in crate::input) alternatives: Vec<&'d Description>,
    /// The types that take members of the same table: flattened fields, and a tagged enum's variants.
    parts: Vec<&'d Description>,
    /// The attributes that apply here.
    pub(in crate::input) specs: Vec<&'static Spec>,
    flags: u32,
}

/// Gives the text of a table's member.
type Tags<'a, 't> = &'a dyn Fn(&str) -> Option<&'t str>;

#[inline]
fn is_called(field: &Field, name: &str) -> bool {
    !field.is_flattened() && (field.name() == name || field.aliases().contains(&name))
}

/// The variant that `name` picks, in any letter case if none has it exactly.
#[inline]
pub(in crate::input) fn variant_named<'d>(value: &'d Description, name: &str) -> Option<&'d Variant> {
    let find = |is_same: &dyn Fn(&str) -> bool| {
        let has_name = |variant: &&Variant| {
            is_same(variant.name()) || variant.aliases().iter().any(|alias| is_same(alias))
        };
        value.variants().iter().find(has_name)
    };
    find(&|own| own == name).or_else(|| find(&|own| own.eq_ignore_ascii_case(name)))
}

/// Whether it is an enum whose variant is the one key of a table.
#[inline]
pub(in crate::input) fn is_external(value: &Description) -> bool {
    value.format() == "external"
}

/// Whether it is read by its own `Deserialize`, so that the schema knows nothing of its inside.
#[inline]
pub(in crate::input) fn is_opaque(value: &Description) -> bool {
    value.kind() == Kind::Any && value.format().starts_with("serde")
}

impl<'d> Shape<'d> {
    #[inline]
    pub(in crate::input) fn of(schema: &'d Description) -> Self {
        Self::new(vec![schema], Vec::new(), 0, &|_| None)
    }

    #[inline]
    fn new(
        declared: Vec<&'d Description>,
        specs: Vec<&'static Spec>,
        flags: u32,
        tags: Tags<'_, '_>,
    ) -> Self {
        let mut shape = Self { specs, flags, ..Self::default() };
        for value in &declared {
            shape.expand(value, false, tags);
        }
        shape.flags = shape.specs.iter().fold(shape.flags, |flags, spec| flags | spec.flags);
        Self { declared, ..shape }
    }

    #[inline]
    fn expand(&mut self, value: &'d Description, is_part: bool, tags: Tags<'_, '_>) {
        for wrapper in value.wrappers() {
            self.add_spec(wrapper.spec());
        }
        let types = if is_part { &mut self.parts } else { &mut self.alternatives };
        // An enum can hold itself.
        let is_same = |other: &&Description| {
            std::ptr::eq(*other, value) || (!value.id().is_empty() && other.id() == value.id())
        };
        if types.iter().any(is_same) {
            return;
        }
        types.push(value);
        for field in value.fields().iter().filter(|field| field.is_flattened()) {
            self.flags |= field.spec().flags & (Spec::SECRET | Spec::VERBATIM);
            self.expand(field.value(), true, tags);
        }
        let picked = value.tag_field().and_then(|tag| variant_named(value, tags(tag.name())?));
        for inside in picked.map_or(value.variants(), std::slice::from_ref).iter().filter_map(Variant::value)
        {
            self.expand(inside, is_part || value.kind() != Kind::Untagged, tags);
        }
    }

    #[inline]
    fn add_spec(&mut self, spec: &'static Spec) {
        if !self.specs.iter().any(|own| std::ptr::eq(*own, spec)) {
            self.specs.push(spec);
        }
    }

    #[inline]
    fn types(&self) -> impl Iterator<Item = &'d Description> {
        self.alternatives.iter().chain(&self.parts).copied()
    }

    #[inline]
    fn fields(&self, name: &str) -> impl Iterator<Item = &'d Field> {
        let fields = self.types().flat_map(|value| value.tag_field().into_iter().chain(value.fields()));
        fields.filter(move |field| is_called(field, name))
    }

    /// The same, without the variants that a table's tags rule out.
    #[inline]
    pub(in crate::input) fn picked(&self, tags: Tags<'_, '_>) -> Self {
        Self::new(self.declared.clone(), self.specs.clone(), self.flags, tags)
    }

    /// Whether the same variants are picked in both.
    #[inline]
    pub(in crate::input) fn has_same_parts(&self, other: &Self) -> bool {
        self.types().map(std::ptr::from_ref).eq(other.types().map(std::ptr::from_ref))
    }

    /// The declared name of the field that has this name or alias.
    #[inline]
    pub(in crate::input) fn declared_name(&self, name: &str) -> Option<&'d str> {
        self.fields(name).map(Field::name).next()
    }

    /// Whether this name picks a variant of an externally tagged enum.
    #[inline]
    pub(in crate::input) fn is_variant(&self, name: &str) -> bool {
        self.types().any(|value| is_external(value) && variant_named(value, name).is_some())
    }

    /// The shape of a table's member, or of the item whose position is `name`.
    #[inline]
    pub(in crate::input) fn child(&self, name: &str) -> Self {
        let (mut declared, mut specs): (Vec<_>, Vec<_>) =
            self.fields(name).map(|field| (field.value(), field.spec())).unzip();
        // A flattened map gets only the members that no field has.
        let parts = if declared.is_empty() { &self.parts[..] } else { &[] };
        let mut flags = self.flags & (Spec::SECRET | Spec::VERBATIM);
        for value in self.alternatives.iter().chain(parts).filter(|value| value.fields().is_empty()) {
            let Some(item) = value.item().or((value.kind() == Kind::Any).then_some(value)) else { continue };
            declared.push(item);
            flags |= self.flags & Spec::ANY_VERBATIM;
            let flattened = self.types().flat_map(Description::fields).filter(|field| field.is_flattened());
            specs.extend(
                self.specs.iter().copied().chain(flattened.map(Field::spec)).filter_map(|spec| spec.each),
            );
        }
        Self::new(declared, specs, flags, &|_| None)
    }

    /// The shape of each item of a list. Only a tuple's differ.
    #[inline]
    pub(in crate::input) fn items(&self) -> impl FnMut(usize) -> std::rc::Rc<Self> {
        let is_tuple =
            self.alternatives.iter().any(|value| value.kind() == Kind::List && !value.fields().is_empty());
        let common = std::rc::Rc::new(self.child("0"));
        move |position| if is_tuple { self.child(&position.to_string()).into() } else { common.clone() }
    }

    /// Whether a type may read both, or either is unknown. Two variants may give one name different types.
    #[inline]
    pub(in crate::input) fn is_like(&self, other: &Self) -> bool {
        let is_shared = |own: &&Description| other.declared.iter().any(|value| value.id() == own.id());
        self.declared.is_empty() || other.declared.is_empty() || self.declared.iter().any(is_shared)
    }

    /// The first type of this kind that may read the value.
    #[inline]
    pub(in crate::input) fn find(&self, kind: Kind) -> Option<&'d Description> {
        self.alternatives.iter().copied().find(|value| value.kind() == kind)
    }

    /// Whether one of these flags of [`Spec`] is in force.
    #[inline]
    pub(in crate::input) fn has(&self, flags: u32) -> bool {
        self.flags & flags != 0
    }
}
