//! How generated code makes a description. Rules come from running the checks with no value.

use super::codec::Codec;
use super::cx::Cx;
use super::needs::Needs;
use super::settings::Settings;
use super::slot::State;
use super::value_ref::ValueRef;
use super::writer::Writer;
use crate::model::condition::Condition;
use crate::model::description::{Description, Lazy};
use crate::model::field::{Field, Variant};
use crate::model::path::{Path, Step};
use crate::model::rule::Rule;
use crate::model::rule::{Inside, RuleKind, spell};
use crate::model::spec::{Choice, Spec};
use crate::{FormData, Kind, Param, Params};

/// A rule's arguments by name, as its issue and its description show them.
pub type RuleParams = Vec<(&'static str, Param)>;

#[derive(Default)]
pub(crate) struct Notes {
    rules: Vec<Rule>,
    pub(crate) branches: Vec<(&'static Condition, bool)>,
}

#[inline]
fn steps(at: &Path<'_>) -> Vec<Inside> {
    let step = |path: &Path<'_>| match path.step {
        Step::Field(spec) => (spec.position > 0).then_some(Inside::Field(spec)),
        Step::Item(_) => Some(Inside::Each),
        Step::Key(_) => Some(Inside::Keys),
    };
    let mut steps: Vec<Inside> = at.ancestors().filter_map(step).collect();
    steps.reverse();
    steps
}

impl Cx<'_> {
    #[inline]
    pub(crate) fn notes(&mut self) -> Option<&mut Notes> {
        self.extras.as_mut()?.notes.as_mut()
    }

    #[inline]
    pub fn is_describing(&self) -> bool {
        self.extras.as_ref().is_some_and(|extras| extras.notes.is_some())
    }

    /// Whether to run a branch. While describing every branch runs, and [`Self::leave`] ends it.
    #[inline]
    pub fn enter(&mut self, applies: bool, then: bool, condition: &'static Condition) -> bool {
        match self.notes() {
            Some(notes) => notes.branches.push((condition, then)),
            None => return applies,
        }
        true
    }

    #[inline]
    pub fn leave(&mut self) {
        if let Some(notes) = self.notes() {
            notes.branches.pop();
        }
    }

    /// Notes a rule, if a schema is being described.
    #[inline]
    pub fn note(&mut self, at: &Path<'_>, kind: RuleKind, params: &dyn Fn() -> RuleParams) {
        if self.is_describing() {
            self.add_note(at, kind, params(), Vec::new());
        }
    }

    /// Notes a rule of which nothing but the kind is known.
    #[inline]
    pub fn mention(&mut self, at: &Path<'_>, kind: RuleKind) {
        self.note(at, kind, &Vec::new);
    }

    /// Notes a relation between the field at `at` and others.
    #[inline]
    pub fn note_peers(&mut self, at: &Path<'_>, kind: RuleKind, peers: &[&Path<'_>]) {
        let peers: Vec<_> = peers.iter().map(|peer| steps(peer)).collect();
        let names: Vec<String> = peers.iter().map(|peer| spell(peer)).collect();
        self.add_note(at, kind, vec![("fields", names.into())], peers);
    }

    #[cold]
    fn add_note(&mut self, at: &Path<'_>, kind: RuleKind, listed: RuleParams, peers: Vec<Vec<Inside>>) {
        let mut params = Params::default();
        listed.into_iter().for_each(|(name, param)| params.set(name.into(), param));
        if let Some(notes) = self.notes() {
            notes.rules.push(Rule {
                kind,
                params,
                target: steps(at),
                branches: notes.branches.clone(),
                peers,
            });
        }
    }
}

/// The name and doc comment of a derived type.
pub type Title = (&'static str, Option<&'static str>);

impl Description {
    /// Names it after `C`, and hands `C`'s rules to its fields.
    fn derived<C: Codec>(mut self, (name, doc): Title, fields: Vec<Field>) -> Self {
        let settings = Settings::default();
        let mut cx = Cx::without_input(&settings);
        cx.extras().notes = Some(Notes::default());
        C::check(ValueRef::nothing(State::Unknown), &mut cx, &Path::ROOT, C::Needs::none());
        let rules = cx.extras().notes.take().unwrap_or_default().rules;
        self.id = std::any::type_name::<C>();
        self.share(name, doc, fields, rules)
    }

    #[inline]
    fn share(
        mut self,
        name: &'static str,
        doc: Option<&'static str>,
        mut fields: Vec<Field>,
        rules: Vec<Rule>,
    ) -> Self {
        for mut rule in rules {
            // The path of a tuple's field has a step for its position first.
            if self.kind == Kind::List && !rule.target.is_empty() {
                rule.target.remove(0);
            }
            let is_first = |field: &&mut Field| matches!(rule.target.first(), Some(Inside::Field(spec)) if spec.position == field.spec.position);
            match fields.iter_mut().find(is_first) {
                Some(field) => {
                    rule.target.remove(0);
                    field.rules.push(rule);
                }
                None => self.rules.push(rule),
            }
        }
        (self.name, self.doc, self.fields) = (Some(name), doc, fields);
        self
    }
}

#[inline]
pub fn describe_field(
    spec: &'static Spec,
    value: fn() -> Description,
    default: Option<fn() -> FormData>,
) -> Field {
    Field { spec, value: Lazy::new(value), rules: Vec::new(), default }
}

/// A default, as a form.
pub fn describe_default<C: Codec>(value: &C::Value) -> FormData {
    let settings = Settings::default();
    let mut writer = Writer::new(&settings);
    C::write(value, &mut writer, &Path::ROOT);
    writer.form
}

pub fn describe_record<C: Codec>(title: Title, deny_unknown: bool, fields: Vec<Field>) -> Description {
    let mut description = Description::of(Kind::Struct).derived::<C>(title, fields);
    description.deny_unknown = deny_unknown;
    description
}

pub fn describe_newtype<C: Codec>(title: Title, inner: Field) -> Description {
    let mut description = inner.value.0();
    let mut outer = Description::of(Kind::Struct).derived::<C>(title, vec![inner]);
    for mut inner in outer.fields.drain(..) {
        description.rules.append(&mut inner.rules);
        description.wrappers.insert(0, inner);
    }
    description.rules.append(&mut outer.rules);
    (description.id, description.name) = (outer.id, outer.name);
    description.doc = outer.doc.or(description.doc);
    description
}

/// A `parse_with` field, of which it is only known that it is read from text.
#[inline]
pub fn describe_custom() -> Description {
    Description { format: "custom", ..Description::of(Kind::Text) }
}

/// Marks the description of a type that says `exact`.
#[inline]
pub fn describe_exact(mut description: Description) -> Description {
    description.is_exact = true;
    description
}

pub fn describe_tuple<C: Codec>(title: Title, fields: Vec<Field>) -> Description {
    let mut description = Description::of(Kind::List).with_item(|| Description::of(Kind::Any));
    description.length = Some(fields.len());
    description.derived::<C>(title, fields)
}

pub fn describe_unit_struct<C: Codec>(title: Title, deny_unknown: bool) -> Description {
    Description { format: "unit", ..describe_record::<C>(title, deny_unknown, Vec::new()) }
}

/// A type that is made from the value of `raw`. Its own rules are left out: they are about the
/// finished value, and may not hold for what is sent.
pub fn describe_converted<C: Codec>((name, doc): Title, raw: Field) -> Description {
    let mut description = raw.value.0();
    description.wrappers.insert(0, raw);
    let (id, doc) = (std::any::type_name::<C>(), doc.or(description.doc));
    Description { id, name: Some(name), doc, ..description }
}

/// A variant whose content, if it has any, is sent under a key of its own.
#[inline]
pub fn describe_content(deny_unknown: bool, content: Option<Field>) -> Description {
    Description { deny_unknown, fields: content.into_iter().collect(), ..Description::of(Kind::Struct) }
}

/// A unit enum, or the tag of a tagged one.
#[inline]
pub fn describe_choices(
    title: Option<Title>,
    choices: &'static [Choice],
    other: Option<usize>,
) -> Description {
    let variants = choices.iter().map(|choice| Variant { choice, value: None }).collect();
    let (name, doc) = title.map_or((None, None), |(name, doc)| (Some(name), doc));
    Description { variants, other, name, doc, ..Description::of(Kind::Choice) }
}

/// A tagged enum if there is a `tag`, or else one whose variants are told apart by their shapes.
pub fn describe_variants<C: Codec>(
    (title, format): (Title, &'static str),
    tag: Option<Field>,
    (choices, other): (&'static [Choice], Option<usize>),
    values: &[Option<fn() -> Description>],
) -> Description {
    let kind = if tag.is_some() { Kind::Tagged } else { Kind::Untagged };
    let variant = |(choice, value): (_, &Option<_>)| Variant { choice, value: value.map(Lazy::new) };
    let (tag, variants) = (tag.map(Box::new), choices.iter().zip(values).map(variant).collect());
    Description { tag, variants, other, format, ..Description::of(kind).derived::<C>(title, Vec::new()) }
}

/// The variant of an enum that is taken for any unknown name.
pub fn other_variant(description: &Description) -> Option<&Variant> {
    description.variants.get(description.other?)
}
