//! Tells the script when the server won't read a field, so that it can be hidden.
//!
//! A condition that can't be decided from the text of one input is left out, and its field stays shown.

use std::collections::HashMap;
use std::fmt::Write;

use super::names::Names;
use super::schema::FieldSchema;
use crate::__private::describe::{DescriptionFacts, FieldFacts, Inside, RuleFacts, RuleKind, VariantFacts};
use crate::__private::{Case, Condition, key};
use crate::describe::{Rule, Variant};
use crate::{Description, Kind};

/// A question about the value of one input. The script's `Test` is its JSON.
#[derive(Clone, Default)]
struct Test {
    name: String,
    /// The texts that match.
    values: Vec<String>,
    /// If the input has few values, those that don't match. Any further text leaves the test open.
    others: Option<Vec<String>>,
    /// The ranges of numbers that match, with both ends.
    ranges: Vec<[Option<f64>; 2]>,
    is_number: bool,
    /// Whether every text that isn't blank matches.
    any: bool,
    /// Whether a blank input matches, if that is known.
    blank: Option<bool>,
    /// Whether the test passes on a match, or on a mismatch.
    expected: bool,
}

/// For the name of each field, the lists of tests that hide it when all of one list pass.
#[derive(Default)]
pub(super) struct Conditions(HashMap<String, Vec<Vec<Test>>>);

impl Conditions {
    /// Notes the `ignore` and `forbidden` of a group's `when`s, and the fields of its variants.
    pub(super) fn note(&mut self, group: &FieldSchema<'_>, names: &Names) {
        self.note_under(group, &names.name, &[]);
    }

    /// Notes that the content of each variant of an externally tagged enum goes with its name.
    pub(super) fn note_external(&mut self, external: &FieldSchema<'_>, names: &Names) {
        let variants = external.value.variants();
        for variant in variants.iter().filter(|variant| variant.value().is_some()) {
            let picked = among(variants, &|other| other.name() == variant.name());
            let test = Test { name: names.name.clone(), blank: Some(false), expected: false, ..picked };
            self.0.entry(joined(&names.name, variant.name())).or_default().push(vec![test]);
        }
    }

    /// `guards` are the tests that pick the variant which `group` is.
    fn note_under(&mut self, group: &FieldSchema<'_>, path: &str, guards: &[Test]) {
        // An enum may hold itself as a variant.
        if guards.len() > MOST_NESTED_TAGS {
            return;
        }
        for field in group.value.fields() {
            let hides = |rule: &&Rule| matches!(rule.kind(), RuleKind::Ignore | RuleKind::Forbidden);
            for rule in field.rules().iter().filter(hides).filter(|rule| rule.is_conditional()) {
                let test = |(condition, then): &(&Condition, bool)| test(group, path, condition, *then);
                let Some(tests) = rule.branches().iter().map(test).collect::<Option<Vec<_>>>() else {
                    continue;
                };
                for name in targets(path, field, rule.steps()) {
                    self.0.entry(name).or_default().push([guards, &tests].concat());
                }
            }
            if field.is_flattened() {
                self.note_under(&group.member(field), path, guards);
            }
        }
        let Some(tag) = group.value.tag_field().filter(|_| group.kind() == Kind::Tagged) else {
            return;
        };
        let variants = group.value.variants();
        let picks = |is_picked: &dyn Fn(&Variant) -> bool, expected| {
            // A tag that is absent is `false`.
            let is_false =
                |variant: &Variant| variant.choice().kind == Kind::Bool && variant.name() == "false";
            let blank = Some(variants.iter().any(|variant| is_false(variant) && is_picked(variant)));
            Test { name: joined(path, tag.name()), blank, expected, ..among(variants, is_picked) }
        };
        let mut seen = Vec::new();
        for (variant, value) in variants.iter().filter_map(|variant| Some((variant, variant.value()?))) {
            for name in all_names(value, 0) {
                if !seen.contains(&name) && name != tag.name() {
                    let has_it =
                        |other: &Variant| other.value().is_some_and(|v| all_names(v, 0).contains(&name));
                    let tests = [guards, &[picks(&has_it, false)]].concat();
                    self.0.entry(joined(path, name)).or_default().push(tests);
                    seen.push(name);
                }
            }
            let guards = [guards, &[picks(&|other| other.name() == variant.name(), true)]].concat();
            self.note_under(&group.variant(value), path, &guards);
        }
    }

    /// The value of `data-hide-when` for the field of this name.
    pub(super) fn take(&mut self, name: &str) -> Option<String> {
        let alternatives = self.0.remove(name)?;
        Some(array(alternatives.iter().map(|tests| array(tests.iter().map(Test::json)))))
    }
}

const MOST_NESTED_TAGS: usize = 3;

fn joined(path: &str, name: &str) -> String {
    let mut path = path.to_owned();
    key::push_name(&mut path, name);
    path
}

/// The names that a group has on the page, through `flatten` and its variants.
fn all_names(group: &Description, depth: usize) -> Vec<&'static str> {
    let mut names = Vec::new();
    for field in group.tag_field().into_iter().chain(group.fields()) {
        match field.is_flattened() {
            true => names.extend(all_names(field.value(), depth)),
            false => names.push(field.spec().name),
        }
    }
    for value in group.variants().iter().filter_map(Variant::value).filter(|_| depth < MOST_NESTED_TAGS) {
        names.extend(all_names(value, depth + 1));
    }
    names
}

/// The names of what a rule is about: one, or all those of a flattened field.
fn targets(path: &str, mut field: &crate::describe::Field, steps: &[Inside]) -> Vec<String> {
    let mut path = path.to_owned();
    for step in steps {
        let Inside::Field(spec) = step else { return Vec::new() };
        let Some(inner) = field.value().fields().iter().find(|inner| inner.ident() == spec.ident) else {
            return Vec::new();
        };
        if !field.is_flattened() {
            key::push_name(&mut path, field.name());
        }
        field = inner;
    }
    let names = if field.is_flattened() { all_names(field.value(), 0) } else { vec![field.spec().name] };
    names.iter().map(|name| joined(&path, name)).collect()
}

fn test(owner: &FieldSchema<'_>, path: &str, condition: &Condition, expected: bool) -> Option<Test> {
    let (cases, mut schema, mut name) = (condition.cases?, owner.clone(), path.to_owned());
    let mut may_lack_group = false;
    for (position, ident) in condition.field.iter().enumerate() {
        may_lack_group |= position > 0 && (schema.value.is_optional() || schema.may_default());
        let field = schema.value.fields().iter().find(|field| field.ident() == *ident)?;
        schema = schema.member(field);
        if !field.is_flattened() {
            key::push_name(&mut name, field.name());
        }
    }
    let (field, flags) = (schema.field.filter(|_| !condition.field.is_empty())?, schema.flags);
    if flags.cleaned || flags.patch || flags.secret || flags.json || schema.keeps_blank() {
        return None;
    }

    let has = |is_it: &dyn Fn(&Case) -> bool| cases.iter().any(is_it);
    let is_named = |ident: &str| has(&|case| matches!(case, Case::Named(name) if *name == ident));
    let is_bool = |value| has(&|case| matches!(case, Case::Bool(own) if *own == value));
    let variants = schema.value.variants();
    // Any other name is a constant, whose value isn't known here.
    if has(&|case| matches!(case, Case::Named(name) if !variants.iter().any(|v| v.ident() == *name))) {
        return None;
    }
    let mut test = match schema.kind() {
        Kind::Choice => among(variants, &|variant| is_named(variant.ident())),
        Kind::Tagged => {
            key::push_name(&mut name, schema.value.tag_field()?.name());
            among(variants, &|variant| is_named(variant.ident()))
        }
        Kind::Bool => {
            let texts = |matches| [true, false].into_iter().filter(move |value| is_bool(*value) == matches);
            let [values, others] =
                [true, false].map(|matches| texts(matches).map(|v| v.to_string()).collect());
            Test { values, others: Some(others), ..Test::default() }
        }
        Kind::Integer | Kind::Number if schema.value.format() != "custom" => {
            Test { ranges: cases.iter().filter_map(range).collect(), is_number: true, ..Test::default() }
        }
        Kind::Text if schema.is_plain_text() => {
            let text = |case: &Case| if let Case::Text(text) = case { Some((*text).into()) } else { None };
            Test { values: cases.iter().filter_map(text).collect(), ..Test::default() }
        }
        Kind::List | Kind::Map | Kind::Struct | Kind::Untagged | Kind::Any | Kind::File => return None,
        _ if has(&|case| !matches!(case, Case::Some | Case::None)) => return None,
        _ => Test::default(),
    };
    test.any = has(&|case| matches!(case, Case::Some));

    test.blank = if may_lack_group || schema.mentions(RuleKind::Default) {
        None
    } else if flags.default {
        let default = field.default_form().filter(|default| default.len() == 1);
        default.and_then(|default| test.matches(default.get("")?))
    } else if schema.value.is_optional() {
        Some(has(&|case| matches!(case, Case::None)))
    } else if schema.kind() == Kind::Bool {
        Some(is_bool(false))
    } else {
        // The form is refused while this field is blank, so it may as well look like a mismatch.
        Some(false)
    };
    Some(Test { name, expected, ..test })
}

fn among(variants: &[Variant], matches: &dyn Fn(&Variant) -> bool) -> Test {
    let names = |wanted| {
        let variants = variants.iter().filter(|variant| matches(variant) == wanted);
        variants.map(|variant| variant.name().to_owned()).collect()
    };
    Test { values: names(true), others: Some(names(false)), ..Test::default() }
}

fn range(case: &Case) -> Option<[Option<f64>; 2]> {
    let ends = match case {
        Case::Number(digits) => [Some(*digits); 2],
        Case::Between(min, max) => [*min, *max],
        _ => return None,
    };
    Some(ends.map(|end| end?.parse().ok().filter(|end: &f64| end.is_finite())))
}

impl Test {
    /// Whether a default matches, as the script would decide it.
    fn matches(&self, text: &str) -> Option<bool> {
        let is_within = |number: f64| {
            let holds = |[min, max]: &[Option<f64>; 2]| {
                min.is_none_or(|min| min <= number) && max.is_none_or(|max| number <= max)
            };
            self.ranges.iter().any(holds)
        };
        match text {
            "" => None,
            _ if self.any => Some(true),
            _ if self.is_number => text.parse().ok().map(is_within),
            _ => Some(self.values.iter().any(|value| value == text)),
        }
    }

    fn json(&self) -> String {
        let texts = |texts: &[String]| array(texts.iter().map(|text| quoted(text)));
        let mut json = format!(r#"{{"name":{},"is":{}"#, quoted(&self.name), self.expected);
        let end = |end: &Option<f64>| end.map_or("null".into(), |end| end.to_string());
        let members = [
            ("blank", self.blank.map(|blank| blank.to_string())),
            ("any", self.any.then(|| "true".into())),
            ("values", (!self.values.is_empty()).then(|| texts(&self.values))),
            ("others", self.others.as_deref().map(texts)),
            ("ranges", self.is_number.then(|| array(self.ranges.iter().map(|r| array(r.iter().map(end)))))),
        ];
        for (name, value) in members.into_iter().filter_map(|(name, value)| Some((name, value?))) {
            _ = write!(json, r#","{name}":{value}"#);
        }
        json + "}"
    }
}

fn array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

/// A JSON string. The `html` feature doesn't bring serde_json.
fn quoted(text: &str) -> String {
    let mut json = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' | '\0'..' ' => _ = write!(json, "\\u{:04x}", u32::from(letter)),
            _ => json.push(letter),
        }
    }
    json + "\""
}
