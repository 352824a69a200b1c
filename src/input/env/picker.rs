//! Finds the variables that a schema reads.

use std::collections::{BTreeMap, HashSet, VecDeque};
use std::ffi::OsStr;
use std::ops::Bound;

use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::__private::input::{self as private};
use crate::__private::{Spec, key};
use crate::describe::Variant;
use crate::input::env::names::push_variable_name;
use crate::input::tree::shape::is_external;
use crate::{Description, Issue, Kind, Limits};

pub(super) type Variables<'e> = BTreeMap<&'e str, &'e OsStr>;

/// For each key of a form, its steps and the name of its variable.
pub(super) type Picks = BTreeMap<String, (Vec<Step>, String)>;

#[derive(Clone)]
pub(super) struct Step {
    pub(super) name: String,
    pub(super) kind: StepKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum StepKind {
    Field,
    Row,
    MapKey,
}

impl Step {
    /// What the names of the variables inside this step start with.
    #[inline]
    pub(super) fn stem(&self, parent: &str) -> String {
        let mut stem = parent.to_owned();
        match self.kind {
            StepKind::Field => push_variable_name(&mut stem, &self.name),
            StepKind::Row | StepKind::MapKey => stem += &self.name,
        }
        stem + "_"
    }
}

/// A value of the schema.
#[derive(Clone, Default)]
struct Place {
    key: String,
    steps: Vec<Step>,
    /// What the names of the variables inside it start with.
    stem: String,
    /// It is in an untagged enum, whose variants share their variables.
    is_shared: bool,
}

impl Place {
    #[inline]
    fn then(&self, name: &str, kind: StepKind) -> Self {
        let (mut place, step) = (self.clone(), Step { name: name.into(), kind });
        key::push_bracket(&mut place.key, name);
        place.stem = step.stem(&self.stem);
        place.steps.push(step);
        place
    }
}

/// What stands directly inside a value under a name: a field, or its alias.
pub(super) struct Named<'d> {
    pub(super) name: &'d str,
    pub(super) value: &'d Description,
    /// The field says `json`.
    is_json: bool,
}

#[inline]
pub(super) fn named(value: &Description) -> Vec<Named<'_>> {
    let mut found = Vec::new();
    for field in value.tag_field().into_iter().chain(value.fields()).filter(|field| !field.is_flattened()) {
        let is_json = field.layers().any(|layer| layer.spec().has(Spec::JSON));
        let names = std::iter::once(field.name()).chain(field.aliases().iter().copied());
        found.extend(names.map(|name| Named { name, value: field.value(), is_json }));
    }
    found
}

/// The types that read the same variables as `value`: its flattened fields, and its variants.
#[inline]
pub(super) fn parts(value: &Description) -> impl Iterator<Item = &Description> {
    let flattened = value.fields().iter().filter(|field| field.is_flattened()).map(|field| field.value());
    flattened.chain(value.variants().iter().filter_map(Variant::value))
}

/// Whether its value is in the variables under its name, and in its own only as JSON.
#[inline]
pub(super) fn is_group(value: &Description) -> bool {
    match value.kind() {
        // The name of a variant can stand in the enum's own variable.
        Kind::Untagged => {
            !is_external(value) && value.variants().iter().all(|variant| variant.value().is_some())
        }
        kind => matches!(kind, Kind::Struct | Kind::Tagged | Kind::Map),
    }
}

#[inline]
pub(super) fn pick(
    variables: &Variables<'_>,
    prefix: &str,
    schema: &Description,
    limits: &Limits,
) -> Result<Picks, Issue> {
    let mut picker = Picker {
        variables,
        limits,
        picks: Picks::new(),
        visited: HashSet::new(),
        taken: HashSet::new(),
        maps: VecDeque::new(),
    };
    picker.pick(schema, &Place { stem: prefix.into(), ..Place::default() }, false)?;
    while let Some((map, place)) = picker.maps.pop_front() {
        picker.pick_items(map, &place)?;
    }
    Ok(picker.picks)
}

struct Picker<'a> {
    variables: &'a Variables<'a>,
    limits: &'a Limits,
    picks: Picks,
    /// The variants of a recursive enum reach the same place in exponentially many ways.
    visited: HashSet<(&'static str, String)>,
    /// The variables that a field has. Maps wait until these are known, and get the others.
    taken: HashSet<&'a str>,
    maps: VecDeque<(&'a Description, Place)>,
}

impl<'a> Picker<'a> {
    /// The rest of each name that starts with `stem`.
    #[inline]
    fn under(&self, stem: &str) -> impl Iterator<Item = &'a str> {
        let names = self.variables.range::<str, _>((Bound::Included(stem), Bound::Unbounded));
        names.map_while(move |(name, _)| name.strip_prefix(stem))
    }

    #[inline]
    fn pick(&mut self, value: &'a Description, place: &Place, is_json: bool) -> Result<(), Issue> {
        let name = place.stem.strip_suffix('_').unwrap_or(&place.stem);
        if let Some((name, text)) = self.variables.get_key_value(name).filter(|_| !place.key.is_empty())
            && (!is_group(value) || is_json || text.as_encoded_bytes().trim_ascii_start().starts_with(b"{"))
        {
            self.picks.insert(place.key.clone(), (place.steps.clone(), (*name).into()));
            self.taken.extend((!place.is_shared).then_some(*name));
        }
        let is_leaf = is_json || !(is_group(value) || matches!(value.kind(), Kind::List | Kind::Untagged));
        let is_unsent = value.kind() != Kind::Untagged && self.under(&place.stem).next().is_none();
        if is_leaf
            || is_unsent
            || (!value.id().is_empty() && !self.visited.insert((value.id(), place.key.clone())))
        {
            return Ok(());
        }
        private::check_depth(self.limits, place.steps.len())?;
        // A name and its alias may spell one variable, which must not count as sent twice.
        let mut stems = HashSet::new();
        for inside in named(value) {
            let kind = if value.kind() == Kind::List { StepKind::Row } else { StepKind::Field };
            let place = place.then(inside.name, kind);
            if stems.insert((place.stem.clone(), std::ptr::from_ref(inside.value))) {
                self.pick(inside.value, &place, inside.is_json)?;
            }
        }
        for part in parts(value) {
            let is_shared = place.is_shared || (value.kind() == Kind::Untagged && !is_external(value));
            self.pick(part, &Place { is_shared, ..place.clone() }, false)?;
        }
        if value.kind() == Kind::Map {
            self.maps.push_back((value, place.clone()));
            return Ok(());
        }
        self.pick_items(value, place)
    }

    #[inline]
    fn pick_items(&mut self, value: &'a Description, place: &Place) -> Result<(), Issue> {
        let Some(item) = value.item() else { return Ok(()) };
        let kind = if value.kind() == Kind::Map { StepKind::MapKey } else { StepKind::Row };
        for label in self.labels(kind, item, &place.stem) {
            self.pick(item, &place.then(label, kind), false)?;
        }
        Ok(())
    }

    /// The row numbers or map keys that follow `stem`. A group's key ends where a field's name starts.
    #[inline]
    fn labels(&self, kind: StepKind, item: &Description, stem: &str) -> Vec<&'a str> {
        let is_free = |rest: &&str| kind == StepKind::Row || !self.taken.contains(&*format!("{stem}{rest}"));
        let labels = self.under(stem).filter(is_free).map(|rest| {
            let mut ends = rest.match_indices('_').map(|(end, _)| end);
            let end = match kind == StepKind::Row || item.kind() == Kind::Map {
                true => ends.next(),
                false => ends.find(|end| has_field(item, &rest[end + 1..], 0)),
            };
            &rest[..end.unwrap_or(rest.len())]
        });
        let fits = |label: &&str| kind == StepKind::MapKey || label.bytes().all(|b| b.is_ascii_digit());
        let mut labels: Vec<_> = labels.filter(|label| !label.is_empty()).filter(fits).collect();
        labels.dedup();
        labels
    }
}

/// Whether the rest of a variable's name starts with that of a field of `group`.
#[inline]
fn has_field(group: &Description, rest: &str, depth: usize) -> bool {
    let is_named = |inside: &Named<'_>| {
        let mut variable = String::new();
        push_variable_name(&mut variable, inside.name);
        rest.strip_prefix(&variable).is_some_and(|after| after.is_empty() || after.starts_with('_'))
    };
    let is_endless = depth >= 8 && !group.variants().is_empty();
    named(group).iter().any(is_named)
        || (!is_endless && parts(group).any(|part| has_field(part, rest, depth + 1)))
}
