//! Rules that span a struct's fields: `when`, `with` and their like.

use serde_json::{Value, json};

use super::absent::{Absent, Leeway, conditional_defaults};
use super::algebra::{all, and, annotate, any, anything, is_anything, not};
use super::group::{may_lack, unless};
use super::rules::normalizes;
use super::value::{is_opaque, is_read_by_serde};
use super::variants::{names_of, one_of, other, spellings};
use super::{Builder, defaults};
use crate::__private::describe::{DescriptionFacts, FieldFacts, Inside, RuleFacts, RuleKind};
use crate::__private::{Case, Condition};
use crate::describe::{Field, Rule};
use crate::{Description, Kind};

type Branch = (&'static Condition, bool);

/// The fields that these names in Rust lead through.
#[inline]
fn route<'d>(mut owner: &'d Description, idents: &[&str]) -> Option<Vec<&'d Field>> {
    let mut fields = Vec::new();
    for ident in idents {
        let field = owner.fields().iter().find(|field| field.ident() == *ident)?;
        // Whether an optional flattened struct is there isn't a matter of one member.
        if field.is_flattened() && may_lack(field) {
            return None;
        }
        owner = field.value();
        fields.push(field);
    }
    fields.last().filter(|last| !last.is_flattened())?;
    fields.retain(|field| !field.is_flattened());
    Some(fields)
}

#[inline]
fn route_of<'d>(owner: &'d Description, steps: &[Inside]) -> Option<Vec<&'d Field>> {
    let ident = |step: &Inside| match step {
        Inside::Field(spec) => Some(spec.ident),
        Inside::Each | Inside::Keys => None,
    };
    route(owner, &steps.iter().map(ident).collect::<Option<Vec<_>>>()?)
}

#[inline]
fn has_conditional_default(field: &Field) -> bool {
    conditional_defaults(field, RuleKind::Default)
        .chain(conditional_defaults(field, RuleKind::Ignore))
        .next()
        .is_some()
}

impl Builder {
    #[inline]
    pub(super) fn relations(&self, owner: &Description) -> Vec<Value> {
        let of_fields =
            owner.fields().iter().flat_map(|field| field.rules().iter().map(move |rule| (Some(field), rule)));
        let mut parts: Vec<Value> = Vec::new();
        for (field, rule) in of_fields.chain(owner.rules().iter().map(|rule| (None, rule))) {
            let Some(demand) = self.demand(owner, field, rule).filter(|demand| !is_anything(demand)) else {
                continue;
            };
            // For a field of this very struct, a condition fails exactly where it doesn't hold.
            let (branches, side) = match rule.branches()[..] {
                [] => {
                    parts.push(demand);
                    continue;
                }
                [(condition, false)] if condition.field.len() == 1 => (&[(condition, true)][..], "else"),
                _ => (rule.branches(), "then"),
            };
            let Some(condition) = self.branches(owner, branches) else { continue };
            let position = parts.iter().position(|part| part.get("if") == Some(&condition));
            let position = position.unwrap_or_else(|| {
                parts.push(json!({"if": condition}));
                parts.len() - 1
            });
            let earlier = parts[position].get(side).cloned();
            parts[position][side] = all(earlier.into_iter().chain([demand]));
        }
        Vec::from_iter((!parts.is_empty()).then(|| json!({"allOf": parts})))
    }

    /// What a rule asks of the struct, where its branch applies.
    #[inline]
    fn demand(&self, owner: &Description, field: Option<&Field>, rule: &Rule) -> Option<Value> {
        let Some(field) = field else {
            return counted(rule.kind(), self.peers(owner, rule)?);
        };
        let steps: Vec<_> =
            std::iter::once(Inside::Field(field.spec())).chain(rule.steps().iter().copied()).collect();
        let subject = || route_of(owner, &steps);
        let demand = match rule.kind() {
            RuleKind::Required => self.required(&subject()?)?,
            RuleKind::Forbidden => not(self.present(&subject()?)?),
            RuleKind::With => {
                json!({"if": self.present(&subject()?)?, "then": all(self.peers(owner, rule)?)})
            }
            RuleKind::Without => {
                json!({"if": self.present(&subject()?)?, "then": not(any(self.peers(owner, rule)?))})
            }
            _ if !rule.is_conditional() || field.is_flattened() => return None,
            _ => {
                let is_normalized = field.layers().any(|layer| normalizes(layer.spec()));
                let schema = self.rule(rule, field.value(), rule.steps(), is_normalized)?;
                let is_lenient = has_conditional_default(field)
                    || matches!(Absent::of(field, self.mode), Absent::Required);
                let leeway = if is_lenient { Leeway::FULL } else { self.leeway(field, &schema, true) };
                self.member(field, schema, leeway)
            }
        };
        let is_opposite = |(one, then): &Branch, (other, other_then): &Branch| {
            then != other_then && one.cases.is_some() && format!("{one:?}") == format!("{other:?}")
        };
        let excludes = |ignore: &Rule| {
            ignore.branches().iter().any(|one| rule.branches().iter().any(|other| is_opposite(one, other)))
        };
        match self.when_filled(owner, field, RuleKind::Ignore) {
            Some(ignored) if !conditional_defaults(field, RuleKind::Ignore).all(excludes) => {
                Some(unless(ignored, demand))
            }
            _ => Some(demand),
        }
    }

    /// For each field that a relation names, that it is present.
    #[inline]
    fn peers(&self, owner: &Description, rule: &Rule) -> Option<Vec<Value>> {
        let present = |peer: &Vec<Inside>| {
            self.present(
                &route_of(owner, peer)
                    .filter(|route| !route.iter().any(|field| has_conditional_default(field)))?,
            )
        };
        rule.peers().iter().map(present).collect()
    }

    #[inline]
    fn present(&self, route: &[&Field]) -> Option<Value> {
        let (last, outer) = route.split_last()?;
        let schema = match last.value().kind() {
            _ if route.iter().any(|field| is_read_by_serde(field.value())) => return None,
            Kind::Bool if !last.value().is_optional() => json!({"const": true}),
            Kind::List => json!({"type": "array", "minItems": 1}),
            Kind::Map => json!({"type": "object", "minProperties": 1}),
            _ => anything(),
        };
        let present = self.member(last, schema, Leeway::NONE);
        let within =
            |inner, field: &&Field| (!field.has_default()).then(|| self.member(field, inner, Leeway::NONE));
        outer.iter().rev().try_fold(present, within)
    }

    #[inline]
    fn required(&self, route: &[&Field]) -> Option<Value> {
        self.present(route).filter(|_| {
            route.iter().all(|field| conditional_defaults(field, RuleKind::Default).next().is_none())
        })
    }

    /// That all of these branches apply.
    #[inline]
    pub(super) fn branches(&self, owner: &Description, branches: &[Branch]) -> Option<Value> {
        branches.iter().try_fold(anything(), |all, branch| Some(and(all, self.branch(owner, branch)?)))
    }

    #[inline]
    fn branch(&self, owner: &Description, (condition, then): &Branch) -> Option<Value> {
        let (route, cases) = (route(owner, condition.field)?, condition.cases?);
        let is_unknown = |field: &&Field| {
            has_conditional_default(field)
                || is_opaque(field.value())
                || field.layers().any(|layer| layer.spec().is_cleaned())
                || matches!(Absent::of(field, self.mode), Absent::Unknown)
        };
        let (last, outer) = route.split_last().filter(|_| !route.iter().any(is_unknown))?;
        let matching = matching(cases, last.value())?;
        let matches_none = cases.iter().any(|case| matches!(case, Case::None));
        let at = |schema: Value, field: &Field, none_fits| {
            let leeway = self.leeway(field, &schema, none_fits);
            self.member(field, schema, leeway)
        };
        let innermost = at(if *then { matching } else { not(matching) }, last, matches_none == *then);
        // Behind a `None`, neither branch applies.
        Some(outer.iter().rev().fold(innermost, |inner, field| at(inner, field, false)))
    }
}

/// The values that a pattern matches.
#[inline]
fn matching(cases: &[Case], description: &Description) -> Option<Value> {
    let (mut values, mut others, kind) = (Vec::new(), Vec::new(), description.kind());
    let number = |digits: &str| defaults::single(Kind::Number, digits);
    for case in cases {
        match case {
            Case::Text(text) if kind == Kind::Text => values.push((*text).into()),
            Case::Bool(flag) if kind == Kind::Bool => values.push((*flag).into()),
            Case::Number(digits) if matches!(kind, Kind::Integer | Kind::Number) => {
                values.push(number(digits)?)
            }
            Case::Between(min, max) if matches!(kind, Kind::Integer | Kind::Number) => {
                let mut range = json!({"type": "number"});
                for (keyword, bound) in [("minimum", min), ("maximum", max)] {
                    if let Some(bound) = bound {
                        annotate(&mut range, keyword, Some(number(bound)?));
                    }
                }
                others.push(range);
            }
            Case::Named(ident) => {
                let variant = description.variants().iter().find(|variant| variant.ident() == *ident)?;
                match description.tag_field() {
                    Some(tag) => others.push(json!({
                        "required": [tag.name()],
                        "properties": {tag.name(): names_of(variant, description)},
                    })),
                    None if description.kind() == Kind::Untagged && description.format() == "external" => {
                        return None;
                    }
                    None if other(description).is_some() => others.push(names_of(variant, description)),
                    None => values.extend(spellings(variant)),
                }
            }
            Case::Some => others.push(anything()),
            Case::None => {}
            _ => return None,
        }
    }
    Some(any((!values.is_empty()).then(|| one_of(values)).into_iter().chain(others)))
}

/// A relation of a struct, given that each of its fields is present.
#[inline]
fn counted(kind: RuleKind, present: Vec<Value>) -> Option<Value> {
    let none = not(any(present.clone()));
    Some(match kind {
        RuleKind::AllOrNone => any([all(present), none]),
        RuleKind::AtLeastOne => any(present),
        RuleKind::ExactlyOne => json!({"oneOf": present}),
        RuleKind::AtMostOne => any([json!({"oneOf": present}), none]),
        RuleKind::NotAll => not(all(present)),
        _ => return None,
    })
}
