//! What can only be told from a schema as a whole.

mod cycles;
mod fields;

use syn::{Expr, LitStr};

use crate::mistakes::Mistakes;
use crate::model::{Bound, Limit, Origin, Record, Relation, Rule, Schema, Scope, Shape, Tagging, Test};
use crate::tokens;

pub(crate) fn check(schema: &mut Schema, mistakes: &Mistakes) {
    for (position, (context, _)) in schema.context.iter().enumerate() {
        if schema.context[..position].iter().any(|(earlier, _)| earlier == context) {
            mistakes.at(context, format!("the context `{context}` is repeated; keep one"));
        } else if schema.records().iter().any(|record| record.position(context).is_some()) {
            mistakes.at(
                context,
                format!(
                    "`{context}` is also a field, so a check couldn't tell them apart; rename the context"
                ),
            );
        }
    }
    match &mut schema.shape {
        Shape::Struct(record) => check_record(record, None, mistakes),
        Shape::Enum(choice) => {
            choice.variants.iter_mut().for_each(|variant| drop_repeats(&mut variant.names));
            let is_untagged = matches!(choice.tagging, Tagging::Untagged);
            let named = choice
                .variants
                .iter()
                .filter(|variant| variant.record.is_none() || !(is_untagged || variant.is_untagged));
            if schema.conversion.is_none() {
                distinct("variants", named.flat_map(|variant| &variant.names), mistakes);
            }
            let tag = match &choice.tagging {
                Tagging::Internal(tag) => Some(tag),
                Tagging::Adjacent { tag, content } => {
                    distinct("fields", [tag, content].into_iter(), mistakes);
                    None
                }
                _ => None,
            };
            for variant in &mut choice.variants {
                if let Some(record) = &mut variant.record {
                    check_record(record, tag.filter(|_| !variant.is_untagged), mistakes);
                }
            }
        }
        Shape::Custom => {}
    }
    if let Some((span, obstacle)) = schema.deserialize.zip(deserialize_obstacle(schema)) {
        mistakes.at_span(span, obstacle);
        schema.deserialize = None;
    }
}

/// Why the type can't have a `Deserialize` that goes through the schema.
fn deserialize_obstacle(schema: &Schema) -> Option<&'static str> {
    if schema.conversion.as_ref().is_some_and(|conversion| matches!(conversion.origin, Origin::Deserialize)) {
        Some("`deserialize` contradicts `serde`, since each would call the other; keep one")
    } else if !schema.context.is_empty() {
        Some(
            "`Deserialize` has no way to pass a context; remove `deserialize`, and parse `input::serde(deserializer)` with a parser",
        )
    } else if schema.is_async() {
        Some(
            "`Deserialize` can't run async checks; remove `deserialize`, and give `input::serde(deserializer)` to `parse_async`",
        )
    } else {
        None
    }
}

/// An alias may repeat a name of its own field or variant, as it may with serde.
fn drop_repeats(names: &mut Vec<LitStr>) {
    let mut seen = std::collections::HashSet::new();
    names.retain(|name| seen.insert(name.value()));
}

fn distinct<'a>(what: &str, names: impl Iterator<Item = &'a LitStr>, mistakes: &Mistakes) {
    let mut seen = std::collections::HashSet::new();
    for name in names.filter(|name| !seen.insert(name.value())) {
        mistakes
            .at(name, format!("two {what} have the name `{}` on the wire; rename one of them", name.value()));
    }
}

fn check_record(record: &mut Record, tag: Option<&LitStr>, mistakes: &Mistakes) {
    record.fields.iter_mut().for_each(|field| drop_repeats(&mut field.names));
    if record.is_tuple() {
        for span in record.fields.iter_mut().filter_map(|field| field.flatten.take()) {
            mistakes.at_span(span, "`flatten` needs a struct with named fields; name the fields");
        }
    }
    let named = record.fields.iter().filter(|field| field.flatten.is_none());
    distinct("fields", tag.into_iter().chain(named.flat_map(|field| &field.names)), mistakes);
    fields::check(record, mistakes);
    let (mut sound, mut reported) = (Vec::new(), Vec::new());
    for rule in &record.rules {
        let before = mistakes.count();
        let can_fit = presence(record, rule, &sound, &mut reported, mistakes);
        bounds(rule, &sound, mistakes);
        if can_fit && mistakes.count() == before {
            sound.push(rule.clone());
        }
    }
    record.rules = sound;
    cycles::break_cycles(record, mistakes);
}

/// The least and the most that a rule allows, where they are written out.
fn limits(rule: &Rule) -> [Option<&Expr>; 2] {
    match &rule.test {
        Test::Range(Bound::Min | Bound::Gt, Limit::Value(least)) => [Some(&least.body), None],
        Test::Range(_, Limit::Value(most)) => [None, Some(&most.body)],
        Test::Length(bounds, None) => [0, 1].map(|end| bounds[end].as_ref().map(|bound| &bound.body)),
        Test::Size(bounds) => [0, 1].map(|end| bounds[end].as_ref().map(|bound| &bound.body)),
        _ => [None, None],
    }
}

/// A rule may be written once for each bound, and the two can contradict each other too.
fn bounds(rule: &Rule, earlier: &[Rule], mistakes: &Mistakes) {
    let is_beside = |other: &&Rule| {
        other.name == rule.name
            && other.carrier == rule.carrier
            && Scope::are_same(&other.scopes, &rule.scopes)
    };
    let [least, most] = limits(rule);
    let mut pairs =
        earlier.iter().filter(is_beside).map(limits).flat_map(|[low, high]| [least.zip(high), low.zip(most)]);
    if let Some((least, _)) =
        pairs.find_map(|pair| pair.filter(|(low, high)| tokens::is_above(low, high, false)))
    {
        mistakes
            .at(least, "the least value is greater than the most, so no value can pass; swap or change them");
    }
}

/// Whether a relation's fields can be absent. `reported` are those already found not to be.
fn presence(
    record: &Record,
    rule: &Rule,
    earlier: &[Rule],
    reported: &mut Vec<String>,
    mistakes: &Mistakes,
) -> bool {
    let Test::Relation(relation, peers) = &rule.test else {
        return true;
    };
    if peers.iter().any(|peer| reported.contains(&peer.spelled())) {
        return false;
    }
    for peer in peers {
        let field = record
            .position(&peer.root)
            .map(|position| &record.fields[position])
            .filter(|_| peer.steps.is_empty());
        let is_opposite = |other: &&Rule| {
            let is_opposite = matches!(
                (*relation, &other.test),
                (Relation::Required, Test::Relation(Relation::Forbidden, _))
                    | (Relation::Forbidden, Test::Relation(Relation::Required, _))
            ) || (matches!(
                (*relation, &other.test),
                (Relation::With, Test::Relation(Relation::Without, _))
                    | (Relation::Without, Test::Relation(Relation::With, _))
            ) && other.carrier == rule.carrier);
            is_opposite
                && other.branches().eq(rule.branches())
                && other.targets().iter().any(|other| other.spelled() == peer.spelled())
        };
        let (root, what) = (&peer.root, peer.spelled());
        if let Some(other) = earlier.iter().find(is_opposite) {
            mistakes.at(
                &rule.name,
                format!("`{}` contradicts `{}` for `{what}`; keep one", rule.name, other.name),
            );
        } else if field
            .is_some_and(|field| field.default.as_ref().is_some_and(|default| !default.is_implicit))
        {
            mistakes.at(root, format!("`{what}` has a default, so it is never absent and `{}` doesn't fit; make it an `Option` with no default", rule.name));
            reported.push(what);
        } else if matches!(*relation, Relation::With | Relation::Without)
            && field.is_some_and(|field| rule.is_on(field))
        {
            mistakes.at(root, format!("`{}` names other fields than its own", rule.name));
        }
    }
    true
}
