//! Rules in their nesting: `each`, `keys` and `when`.

use proc_macro2::{Ident, Span};
use syn::{Expr, Type, parse_quote, parse_quote_spanned};

use super::check::Scope;
use super::item::{Body, Given, Item};
use super::options;
use super::rule::{BRANCH_RELATIONS, CHECKS, FIELD_RELATIONS, Name, STRUCT_RELATIONS, VALUE_RULES, tests};
use crate::mistakes::{Mistakes, mistake, unknown};
use crate::model::{self, Check, Fallback, Options, Record, Rule, Test};
use crate::tokens;

/// What utoipa takes in its own `#[schema(…)]`, and we don't.
const UTOIPAS: &str = "example examples value_type as title description format read_only write_only nullable \
    inline deprecated minimum maximum exclusive_minimum exclusive_maximum min_items max_items schema_with \
    no_recursion additional_properties discriminator bound xml";

/// Whether an attribute only stands in a branch of `when`.
fn is_branch_only(key: &str) -> bool {
    BRANCH_RELATIONS.contains(&key) || key == "ignore"
}

/// Adds the rules of one field, or of the struct, to its record.
pub(super) struct Rules<'a> {
    pub(super) record: &'a mut Record,
    pub(super) scope: Scope<'a>,
    pub(super) scopes: Vec<model::Scope>,
    pub(super) mistakes: &'a Mistakes,
}

impl Rules<'_> {
    fn in_branch(&self) -> bool {
        self.scopes.iter().any(|scope| matches!(scope, model::Scope::When(..)))
    }

    /// The rules that can stand here.
    pub(super) fn known(&self) -> Vec<&'static str> {
        let mut known = [CHECKS, &["when"]].concat();
        match self.scope.carrier {
            Some(_) => known.extend(VALUE_RULES.iter().chain(&["each", "keys"])),
            None => known.extend(STRUCT_RELATIONS),
        }
        if !self.scope.in_item {
            known.extend(FIELD_RELATIONS.iter().filter(|_| self.scope.carrier.is_some()));
            known.extend(BRANCH_RELATIONS.iter().chain(&["ignore"]).filter(|_| self.in_branch()));
            known.extend(
                ["default", "default_from"]
                    .iter()
                    .filter(|_| self.in_branch() && self.scope.carrier.is_some()),
            );
        }
        known
    }

    /// Reads an item that is none of `others`, the attributes that can stand here besides rules.
    pub(super) fn read(
        &mut self,
        item: &Item,
        given: &mut Given,
        options: Option<&mut Options>,
        others: &[&'static str],
    ) -> syn::Result<()> {
        let (key, known) = (item.key(), self.known());
        if !known.contains(&&*key) {
            return mistake(&item.name, self.misplaced(&key, &[&known, others].concat()));
        }
        match &*key {
            "when" => self.when(item),
            "each" | "keys" => self.items(item, options),
            "default" | "default_from" => {
                given.once(item)?;
                let default = fallback(item, None, &self.scope)?;
                self.add(item, Test::Default(default), (None, None), None);
                Ok(())
            }
            "ignore" if self.scope.carrier.is_none() => {
                for name in item.list::<Expr>("a_field")? {
                    match self.scope.place(&name)? {
                        place if place.steps.is_empty() => {
                            self.add(item, Test::Ignore, (None, None), Some(place.root))
                        }
                        _ => {
                            return mistake(
                                name,
                                "only a field of this struct can be ignored; put the `when` on the nested struct",
                            );
                        }
                    }
                }
                Ok(())
            }
            "ignore" => {
                item.flag().and(given.once(item))?;
                self.add(item, Test::Ignore, (None, None), None);
                Ok(())
            }
            _ => {
                let name =
                    Name::of(&key).map_or_else(|| mistake(&item.name, self.misplaced(&key, &known)), Ok)?;
                self.rule(name, item, given)
            }
        }
    }

    fn rule(&mut self, name: Name, item: &Item, given: &mut Given) -> syn::Result<()> {
        let arguments = item.arguments(&["at", "schemes"])?;
        let names_fields = !arguments.plain.is_empty() && !VALUE_RULES.contains(&&*item.key());
        match name {
            Name::Length | Name::Range | Name::Size if self.overlaps(item, &arguments) => {
                return mistake(&item.name, super::item::repeated(item));
            }
            Name::Length | Name::Range | Name::Size => {}
            _ if name.may_repeat() || names_fields => {}
            _ => given.once(item)?,
        }
        let overrides = (arguments.value("message")?.cloned(), arguments.value("code")?.cloned());
        for test in tests(name, item, &arguments, &self.scope)? {
            self.add(item, test, overrides.clone(), None);
        }
        Ok(())
    }

    /// Whether a `length` or `range` here already has one of these bounds. Otherwise the rule may be
    /// written twice, to give each bound its own message.
    fn overlaps(&self, item: &Item, arguments: &super::item::Arguments) -> bool {
        let unit =
            arguments.get("unit").map(|unit| unit.string().map(|unit| unit.value()).unwrap_or_default());
        // A cap in bytes belongs beside one in graphemes, which can be of any size.
        let unit = unit.map(|unit| unit == "graphemes");
        let is_here = |rule: &&Rule| {
            rule.carrier.as_ref() == self.scope.carrier
                && rule.name == item.name
                && model::Scope::are_same(&rule.scopes, &self.scopes)
        };
        self.record.rules.iter().filter(is_here).any(|rule| match &rule.test {
            Test::Range(bound, model::Limit::Value(_)) => {
                arguments.value(bound.key()).ok().flatten().is_some_and(|limit| !self.scope.is_place(limit))
            }
            Test::Length(bounds, other) => {
                let mut both = bounds.iter().zip(["min", "max", "equal"]);
                unit == other.map(|(other, _)| other == model::Unit::Graphemes)
                    && both.any(|(bound, key)| bound.is_some() && arguments.get(key).is_some())
            }
            Test::Size(bounds) => bounds
                .iter()
                .zip(["min", "max"])
                .any(|(bound, key)| bound.is_some() && arguments.get(key).is_some()),
            _ => false,
        })
    }

    fn add(
        &mut self,
        item: &Item,
        test: Test,
        (message, code): (Option<Expr>, Option<Expr>),
        carrier: Option<Ident>,
    ) {
        self.record.rules.push(Rule {
            name: item.name.clone(),
            carrier: carrier.or_else(|| self.scope.carrier.cloned()),
            scopes: self.scopes.clone(),
            test,
            message,
            code,
        });
    }

    fn misplaced(&self, key: &str, known: &[&str]) -> String {
        let is_field = self.scope.carrier.is_some();
        let elsewhere = match key {
            "required" if !self.in_branch() => {
                Some("in a branch of `when`; a field is required unless it is an `Option` or has a default")
            }
            _ if is_branch_only(key) && !self.in_branch() => {
                Some("in a branch of `when`, such as `when(kind, is = …, then(…))`")
            }
            "view" if !is_field => Some("on a struct with named fields"),
            "untagged" | "tag" => Some("on an enum"),
            _ if is_field && (STRUCT_RELATIONS.contains(&key) || super::STRUCT_ONLY.contains(&key)) => {
                Some("on the struct")
            }
            _ if !is_field
                && (VALUE_RULES.contains(&key)
                    || FIELD_RELATIONS.contains(&key)
                    || options::KNOWN.contains(&key)) =>
            {
                Some("on a field")
            }
            _ if options::KNOWN.contains(&key)
                || super::field::KNOWN.contains(&key)
                || is_branch_only(key) =>
            {
                Some("directly on a field")
            }
            _ => None,
        };
        // What other libraries call it.
        let ours = match key {
            "regex" | "matches" => Some("pattern = \"…\""),
            "must_match" => Some("equals = other_field"),
            "custom" | "validate" => Some("refine(…)"),
            "min" | "max" => Some("range(min = …, max = …)` or `length(min = …, max = …)"),
            "len" | "min_length" | "max_length" => Some("length(min = …, max = …)"),
            "phone_number" => Some("phone"),
            "inner" => Some("each(…)"),
            "prefix" => Some("starts_with = \"…\""),
            "suffix" => Some("ends_with = \"…\""),
            "deny_unknown_fields" => Some("deny_unknown"),
            _ => None,
        };
        match (elsewhere, ours) {
            (_, Some(ours)) => format!("unknown attribute `{key}`; did you mean `{ours}`?"),
            (Some(elsewhere), _) => format!("`{key}` belongs {elsewhere}"),
            _ if matches!(key, "nested" | "dive" | "trim") => format!(
                "unknown attribute `{key}`; remove it: nested values are always checked, and text is always trimmed"
            ),
            _ if UTOIPAS.split(' ').any(|name| name == key) => format!(
                "unknown attribute `{key}`; if it is utoipa's, add a bare `#[formwork]` to the type, and write formwork's own attributes as `#[formwork(…)]`"
            ),
            _ => unknown("attribute", key, known),
        }
    }

    fn items(&mut self, item: &Item, options: Option<&mut Options>) -> syn::Result<()> {
        let inside: Vec<Item> = item.list("rules")?;
        let is_each = item.name == "each";
        let mut options = options.map(|options| {
            &mut **if is_each { &mut options.each } else { &mut options.keys }.get_or_insert_default()
        });
        let (outer, mut given) = (self.scope.in_item, Given::default());
        self.scope.in_item = true;
        self.scopes.push(if is_each {
            model::Scope::Each(item.span())
        } else {
            model::Scope::Keys(item.span())
        });
        let mut allowed = if is_each { options::KNOWN } else { options::FOR_KEYS }.to_vec();
        allowed.retain(|key| !options::FIELD_ONLY.contains(key));
        for item in &inside {
            let result = match &mut options {
                Some(options) if allowed.contains(&&*item.key()) => options::read(item, &mut given, options),
                _ => self.read(item, &mut given, options.as_deref_mut(), &allowed),
            };
            self.mistakes.keep(result);
        }
        given.exclusive(options::EXCLUSIVE, self.mistakes);
        self.scopes.pop();
        self.scope.in_item = outer;
        Ok(())
    }
}

/// `default`, `default = expr` or `default_from(CHECK)`.
pub(super) fn fallback(item: &Item, ty: Option<&Type>, scope: &Scope<'_>) -> syn::Result<Fallback> {
    let value = match (&*item.key(), &item.body) {
        ("default", Body::Flag) => {
            return Ok(implicit_default(ty.unwrap_or(&parse_quote!(_)), item.span()));
        }
        ("default", _) => scope.expression(item.value("…")?, false)?,
        _ => match &item.list::<Expr>("|a_field| …")?[..] {
            [check] => scope.check(check)?,
            _ => return item.usage("(|a_field| …)"),
        },
    };
    if value.is_async {
        return mistake(
            &item.name,
            "a default can't be async; `convert` a field, and let `default_from` read it",
        );
    }
    Ok(Fallback { value, is_implicit: false, source: None })
}

pub(super) fn implicit_default(ty: &Type, span: Span) -> Fallback {
    let body = parse_quote_spanned!(tokens::here(span)=> __fw::Default::default());
    let value = Check { bindings: Vec::new(), body, closure: None, is_async: false, span };
    Fallback { value, is_implicit: true, source: Some(ty.clone()) }
}
