//! A schema's fields, laid out flat as the columns of a table.

use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::__private::{Spec, key};
use crate::describe::{Field, Rule};
use crate::{Description, Kind, Locale, Param};

/// A field that isn't a struct: one column, or for a list or map any number of them.
pub(super) struct Leaf {
    /// As in an issue or a form. A flattened map has the path of its struct.
    pub(super) path: String,
    pub(super) label: Option<&'static str>,
    /// Its name, aliases and label, as a header may have them.
    pub(super) names: Vec<String>,
    pub(super) extent: Extent,
    /// Every row would have an issue without it.
    pub(super) is_required: bool,
    /// An empty cell is a value of it.
    pub(super) takes_blank: bool,
    /// A blank clears it, which is not the same as leaving it out.
    pub(super) may_be_untouched: bool,
    pub(super) is_written: bool,
}

/// How many columns a field takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    One,
    /// A list of single values: one column, or a numbered one for each item.
    Items,
    /// Only the values tell.
    Open,
    /// Any column that no other field takes.
    Rest,
}

/// What the structs around a field say about it.
#[derive(Clone, Copy, Default)]
struct Around {
    /// It is in an `Option` or a variant, so some rows do without it.
    is_sometimes: bool,
    has_default: bool,
    is_verbatim: bool,
    is_unwritten: bool,
}

pub(super) fn leaves(schema: &Description, locale: Option<&Locale>) -> Vec<Leaf> {
    let mut walk = Walk { locale, leaves: Vec::new(), open: Vec::new(), excused: Vec::new() };
    walk.group(schema, "", Around::default());
    walk.leaves
}

pub(super) fn has_flag(field: &Field, flags: u32) -> bool {
    field.layers().any(|layer| layer.spec().has(flags))
}

/// Whether its value is made of named or numbered parts.
pub(super) fn has_parts(value: &Description) -> bool {
    matches!(value.kind(), Kind::Struct | Kind::Tagged | Kind::List | Kind::Map)
}

/// The names that a header can give a field: its own, its aliases, and its label in both languages.
pub(super) fn names<'a>(field: &'a Field, locale: Option<&'a Locale>) -> impl Iterator<Item = &'a str> {
    let translated = field.label().zip(locale).map(|(label, locale)| locale.translate(label));
    [field.name()].into_iter().chain(field.aliases().iter().copied()).chain(field.label()).chain(translated)
}

struct Walk<'a> {
    locale: Option<&'a Locale>,
    leaves: Vec<Leaf>,
    /// The types that are being walked, which ends the walk of a recursive one.
    open: Vec<&'static str>,
    /// The paths that a `when` may ignore or give a default.
    excused: Vec<String>,
}

impl Walk<'_> {
    fn group(&mut self, group: &Description, path: &str, around: Around) {
        let is_recursive = !group.id().is_empty() && self.open.contains(&group.id());
        if is_recursive || !matches!(group.kind(), Kind::Struct | Kind::Tagged | Kind::Untagged) {
            let extent =
                if matches!(group.kind(), Kind::Map | Kind::Any) { Extent::Rest } else { Extent::Open };
            return self.add(Leaf { is_written: !around.is_unwritten, ..Leaf::new(path.into(), extent) });
        }
        self.open.push(group.id());
        for rule in group.rules().iter().filter(|rule| matches!(rule.name(), "ignore" | "default")) {
            self.excused.push(joined(path, &rule.target()));
        }
        for field in group.tag_field().into_iter().chain(group.fields()) {
            self.field(field, path, around);
        }
        for variant in group.variants() {
            let around = Around { is_sometimes: true, ..around };
            if let Some(value) = variant.value() {
                let id = self.open.pop_if(|id| *id == value.id() && value.kind() == Kind::Struct);
                self.group(value, path, around);
                self.open.extend(id);
            }
        }
        self.open.pop();
    }

    fn field(&mut self, field: &Field, parent: &str, around: Around) {
        let (value, is_patch) = (field.value(), has_flag(field, Spec::PATCH));
        let path = if field.is_flattened() { parent.into() } else { joined(parent, field.name()) };
        for rule in field.rules().iter().filter(|rule| matches!(rule.name(), "ignore" | "default")) {
            self.excused.push(joined(&path, &rule.target()));
        }
        let inside = Around {
            is_sometimes: around.is_sometimes || value.is_optional(),
            has_default: around.has_default || field.has_default(),
            is_verbatim: around.is_verbatim || has_flag(field, Spec::VERBATIM),
            is_unwritten: around.is_unwritten || has_flag(field, Spec::SECRET | Spec::NO_FORMAT),
        };
        let extent = match value.kind() {
            _ if has_flag(field, Spec::JSON) => Extent::One,
            _ if field.is_flattened() => return self.group(value, &path, inside),
            Kind::Struct | Kind::Tagged if !is_patch => return self.group(value, &path, inside),
            Kind::List if value.item().is_some_and(|item| !has_parts(item)) => Extent::Items,
            Kind::Struct | Kind::Tagged | Kind::List | Kind::Map | Kind::Untagged | Kind::Any => Extent::Open,
            _ => Extent::One,
        };
        let is_verbatim = inside.is_verbatim || has_flag(field, Spec::SHALLOW_VERBATIM);
        let is_excused = self.excused.iter().any(|excused| key::is_under(&path, excused));
        let is_always = !(inside.is_sometimes || inside.has_default || is_patch || is_excused);
        // A form leaves out a box that isn't ticked, but a table has no such reason to lack a column.
        let is_bool = value.kind() == Kind::Bool;
        // `format` writes a plain `None` as a blank, so only an `Option<Option<T>>` is ever left out.
        let is_plain_option = value.is_optional()
            && extent == Extent::One
            && !(is_verbatim || around.is_sometimes || inside.has_default);
        self.add(Leaf {
            label: field.spec().label,
            names: names(field, self.locale).map(Into::into).collect(),
            is_required: is_always
                && (field.is_required() || needs_items(field) || (is_bool && !has_flag(field, Spec::FLAG))),
            takes_blank: is_bool || (is_verbatim && value.kind() == Kind::Text),
            may_be_untouched: (is_patch && !around.is_sometimes)
                || (is_plain_option && !has_flag(field, Spec::FLAG)),
            is_written: !inside.is_unwritten,
            ..Leaf::new(path, extent)
        });
    }

    /// Variants may share a field, and then share its column.
    fn add(&mut self, leaf: Leaf) {
        match self.leaves.iter_mut().find(|other| other.path == leaf.path && other.extent == leaf.extent) {
            Some(other) => other.is_written |= leaf.is_written,
            None => self.leaves.push(leaf),
        }
    }
}

impl Leaf {
    fn new(path: String, extent: Extent) -> Self {
        Self {
            path,
            label: None,
            names: Vec::new(),
            extent,
            is_required: false,
            takes_blank: false,
            may_be_untouched: false,
            is_written: true,
        }
    }
}

/// Whether it is a list or map that a rule never lets be empty.
fn needs_items(field: &Field) -> bool {
    let has_minimum = |rule: &Rule| {
        let least = rule.params().get("min").or(rule.params().get("equal")).and_then(Param::as_i64);
        rule.name() == "length" && rule.target().is_empty() && !rule.is_conditional() && least > Some(0)
    };
    matches!(field.value().kind(), Kind::List | Kind::Map) && field.rules().iter().any(has_minimum)
}

fn joined(parent: &str, name: &str) -> String {
    let mut path = parent.to_owned();
    if !name.is_empty() {
        key::push_name(&mut path, name);
    }
    path
}
