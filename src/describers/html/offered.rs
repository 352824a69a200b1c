//! What the `choices` of a schema offer, for a page to draw.
//!
//! The checks only run as part of reading a form. Reading what was typed gives the pairs of the fields
//! that it reaches. A page also draws spare rows, blank groups and variants that aren't picked, so
//! made-up forms, the probes, are read too: each has a value in such places.

use std::collections::{HashMap, HashSet};

use formwork_core::private::describe::{
    DescriptionFacts, Inside, Offer, RuleFacts, RuleKind, offers, offers_async,
};
use formwork_core::private::transport::{self, Options};
use formwork_core::private::{Codec, Needs, Spec, Supplies, Timing, key};

use super::schema::FieldSchema;
use crate::describe::Rule;
use crate::{Description, FormData, Parser};

/// The `(value, label)` pairs of the fields that have `choices`.
#[derive(Clone, Debug, Default)]
pub(super) struct Offered {
    /// From what was typed, by normalized path. Variants can have fields of the same name.
    typed: HashMap<String, Vec<Offer>>,
    /// From the probes.
    general: Vec<Offer>,
    /// The normalized paths of the groups in which something was typed.
    filled: HashSet<String>,
    /// What was typed was read without the schema's contexts, so a field may lack pairs that it has.
    pub(super) is_partial: bool,
}

impl Offered {
    fn new(form: &FormData, typed: Vec<Offer>, general: Vec<Offer>) -> Self {
        let mut offered = Self { general, ..Self::default() };
        for offer in typed {
            offered.typed.entry(normalized(&offer.path)).or_default().push(offer);
        }
        for (name, _) in form.iter().filter(|(_, value)| !value.trim().is_empty()) {
            let name = normalized(name);
            // No schema's form is deeper, and a longer name would cost the square of its length.
            let groups = name.match_indices('.').take(64).map(|(end, _)| name[..end].to_owned());
            offered.filled.extend(groups.chain([String::new()]));
        }
        offered
    }

    /// Runs the async checks of `choices` too, and no other async check.
    pub(super) async fn awaited<T, Missing, Given>(
        parser: &Parser<T, Missing, Given>,
        typed: &FormData,
    ) -> Self
    where
        T: Codec<Timing: Timing<T>>,
        Given: Supplies<T::Needs>,
    {
        let Some(probes) = probes(&T::description()) else { return Self::default() };
        let mut general = Vec::new();
        for probe in &probes {
            general.extend(offers_async(parser, probe).await);
        }
        Self::new(typed, offers_async(parser, typed).await, general)
    }

    /// The pairs for the input or list of this name. `None` if its check couldn't run: it reads an
    /// invalid field, lacks a context, or its `when` is off.
    pub(super) fn get(&self, name: &str, schema: &FieldSchema<'_>) -> Option<&[(String, String)]> {
        let (name, spec) = (normalized(name), schema.named_spec);
        let is_foreign = |offer: &Offer| !offer.carrier.is_some_and(|carrier| schema.has_spec(carrier));
        let is_known = |offer: &&Offer| {
            spec.map_or(offer.spec.has(Spec::UNNAMED), |spec| std::ptr::eq(offer.spec, spec))
        };
        let typed = self.typed.get(&name).into_iter().flatten();
        let typed = typed.filter(is_known).min_by_key(|offer| is_foreign(offer));
        // A probe's other fields are blank, so pairs that depend on them hold only for a blank group.
        let is_blank = !self.filled.contains(name.rsplit_once('.').map_or("", |(group, _)| group));
        let general = || {
            let fitting = self.general.iter().filter(is_known).filter(|offer| is_blank || !offer.varies);
            // The instances of a generic struct share their specs, so the same place is preferred.
            fitting.min_by_key(|offer| (!names(&normalized(&offer.path)).eq(names(&name)), is_foreign(offer)))
        };
        Some(&typed.or_else(general)?.pairs)
    }
}

/// A path with dots for its brackets.
fn normalized(path: &str) -> String {
    path.replace(']', "").replace('[', ".")
}

/// The steps of a normalized path, without its row numbers.
fn names(path: &str) -> impl Iterator<Item = &str> {
    path.split('.').filter(|step| !step.bytes().all(|byte| byte.is_ascii_digit()))
}

/// What a form's builder keeps of its parser, until it knows what was typed. It can't keep the
/// contexts, which may be of any type, so the probes are read at once.
#[derive(Clone)]
pub(super) struct SyncChecks {
    general: Vec<Offer>,
    options: Options,
    without_contexts: fn(&Options, &FormData) -> Vec<Offer>,
    needs_contexts: bool,
}

impl SyncChecks {
    /// There are none for a schema without `choices`.
    pub(super) fn of<T: Codec, Missing, Given>(parser: &Parser<T, Missing, Given>) -> Option<Self> {
        Some(Self {
            general: probes(&T::description())?.iter().flat_map(|probe| offers(parser, probe)).collect(),
            options: transport::options(parser),
            without_contexts: |options, form| {
                offers(&transport::parser::<T, (), ()>(Some(options), ()), form)
            },
            needs_contexts: size_of::<<T::Needs as Needs>::Refs<'_>>() > 0,
        })
    }

    /// Runs the checks that need no context on what was typed.
    pub(super) fn run(&self, typed: &FormData) -> Offered {
        let found = (self.without_contexts)(&self.options, typed);
        Offered { is_partial: self.needs_contexts, ..Offered::new(typed, found, self.general.clone()) }
    }

    /// Runs them all.
    pub(super) fn run_with<T: Codec, Missing, Given>(
        &self,
        parser: &Parser<T, Missing, Given>,
        typed: &FormData,
    ) -> Offered {
        Offered::new(typed, offers(parser, typed), self.general.clone())
    }
}

/// Forms that between them reach every `choices`, or `None` if there is none.
fn probes(schema: &Description) -> Option<Vec<FormData>> {
    let mut walk = Walk { probes: vec![FormData::new()], around: Vec::new(), is_found: false };
    walk.value(schema, "", &FormData::new(), 0);
    let is_needed = |(position, probe): &(usize, FormData)| {
        *position == 0 || probe.iter().any(|(_, value)| value == FILLER)
    };
    walk.is_found
        .then(|| walk.probes.into_iter().enumerate().filter(is_needed).map(|(_, probe)| probe).collect())
}

/// What a probe fills in. Any text serves, since a check runs whether or not its own field is valid.
const FILLER: &str = "?";

struct Walk {
    /// One for all that lies in no tagged variant, then one for each such variant.
    probes: Vec<FormData>,
    /// The derived types around the current place, since a type can contain itself.
    around: Vec<&'static str>,
    is_found: bool,
}

impl Walk {
    /// `tags` pick the variants around `path`, and are already in the probe at `probe`.
    fn value(&mut self, value: &Description, path: &str, tags: &FormData, probe: usize) {
        if !value.id().is_empty() && self.around.contains(&value.id()) {
            return;
        }
        self.around.push(value.id());
        self.rules(value.rules(), path, probe, false);
        for field in value.fields() {
            let inner = if field.is_flattened() { path.into() } else { member(path, field.name()) };
            self.rules(field.rules(), &inner, probe, path.is_empty() && probe == 0);
            self.value(field.value(), &inner, tags, probe);
        }
        if let Some(item) = value.item() {
            self.value(item, &format!("{path}[0]"), tags, probe);
        }
        for (variant, inside) in
            value.variants().iter().filter_map(|variant| Some((variant, variant.value()?)))
        {
            let mut tags = tags.clone();
            if let Some(tag) = value.tag_field() {
                tags.push(member(path, tag.name()), variant.name());
            }
            self.probes.push(tags.clone());
            self.value(inside, path, &tags, self.probes.len() - 1);
        }
        self.around.pop();
    }

    /// An outermost field is left blank: it is reached anyway, and other checks may read it.
    fn rules(&mut self, rules: &[Rule], path: &str, probe: usize, is_outermost: bool) {
        for rule in rules.iter().filter(|rule| rule.kind() == RuleKind::Choices) {
            self.is_found = true;
            let depth = rule.steps().iter().filter(|step| matches!(step, Inside::Each)).count();
            if depth > 0 || !is_outermost {
                self.probes[probe].push(format!("{path}{}", "[0]".repeat(depth)), FILLER);
            }
        }
    }
}

fn member(path: &str, name: &str) -> String {
    let mut path = path.to_owned();
    key::push_name(&mut path, name);
    path
}
