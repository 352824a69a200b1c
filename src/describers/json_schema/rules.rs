//! The keywords of a rule about one value.

use serde_json::{Value, json};

use super::algebra::{and, annotate, anything, not};
use super::value::{format, spellings};
use super::{Builder, defaults, pattern};
use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, Inside, RuleFacts};
use crate::describe::Rule;
use crate::{Description, Kind, Param};

impl Builder {
    /// `schema`, and those of the rules that always apply.
    #[inline]
    pub(super) fn ruled(&self, schema: Value, description: &Description, rules: &[Rule]) -> Value {
        let rules = rules.iter().filter(|rule| !rule.is_conditional());
        rules.filter_map(|rule| self.rule(rule, description, &rule.steps())).fold(schema, and)
    }

    /// What a rule asks of a value, of which it is about the part at `target`.
    #[inline]
    pub(super) fn rule(&self, rule: &Rule, description: &Description, target: &[Inside]) -> Option<Value> {
        match (target, description.kind()) {
            // These rules see what `parse_with` returned, not what was sent.
            _ if description.format() == "custom" => None,
            ([Inside::Field(spec), rest @ ..], _) if spec.has(Spec::UNNAMED) => {
                self.rule(rule, description, rest)
            }
            ([] | [Inside::Each], Kind::List) if rule.name() == "unique" => {
                Some(json!({"uniqueItems": true}))
            }
            ([], _) => keywords(rule, description),
            ([Inside::Each, rest @ ..], kind) => {
                let item = description.item()?;
                let schema = self.rule(rule, item, rest)?;
                let schema = if item.is_optional() { self.with_null(schema, true) } else { schema };
                Some(json!({ if kind == Kind::Map { "additionalProperties" } else { "items" }: schema }))
            }
            ([Inside::Keys], _) => {
                let key = description.key().filter(|key| matches!(key.kind(), Kind::Text | Kind::Choice))?;
                Some(json!({"propertyNames": self.rule(rule, key, &[])?}))
            }
            _ => None,
        }
    }
}

#[inline]
fn keywords(rule: &Rule, description: &Description) -> Option<Value> {
    let (kind, params) = (description.kind(), rule.params());
    let number = |name: &str| match params.get(name)? {
        number @ (Param::Integer(_) | Param::Number(_)) => {
            defaults::single(Kind::Number, &number.to_string())
        }
        _ => None,
    };
    let text = || params.get("text")?.as_str().map(pattern::escape);
    let matching = |pattern: &str| json!({"pattern": pattern});
    Some(match rule.name() {
        "length" => length(rule, kind),
        "range" => {
            let mut schema = anything();
            let keywords = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];
            for (bound, keyword) in ["min", "max", "gt", "lt"].into_iter().zip(keywords) {
                annotate(&mut schema, keyword, number(bound));
            }
            schema
        }
        "multiple_of" => {
            json!({"multipleOf": number("multiple_of").filter(|step| step.as_f64() > Some(0.0))?})
        }
        "accepted" => json!({"const": true}),
        "one_of" => choices(rule, description)?,
        "none_of" => not(choices(rule, description)?),
        "pattern" => matching(&pattern::translate(params.get("pattern")?.as_str()?)?),
        "contains" => matching(&text()?),
        "starts_with" => matching(&format!("^{}", text()?)),
        "ends_with" => matching(&format!("{}$", text()?)),
        "ascii" => matching(r"^[\x00-\x7F]*$"),
        "alphanumeric" => matching(r"^[\p{Alphabetic}\p{N}]*$"),
        "email" if params.get("dotted") == Some(&Param::Bool(true)) => {
            and(format("email")?, matching(r"@.+\."))
        }
        "url" if params.get("schemes").is_some() => {
            let Param::List(schemes) = params.get("schemes")? else { return None };
            let schemes: Vec<_> =
                schemes.iter().map(|scheme| pattern::any_case(&scheme.to_string())).collect();
            and(format("url")?, matching(&format!("^({}):", schemes.join("|"))))
        }
        "media_type" => match params.iter().next()? {
            (_, Param::List(types)) if types.len() == 1 => json!({"contentMediaType": types[0].to_string()}),
            _ => return None,
        },
        name => format(name)?,
    })
}

#[inline]
fn length(rule: &Rule, kind: Kind) -> Value {
    let params = rule.params();
    let bound = |name| u64::try_from(params.get("equal").or(params.get(name))?.as_i64()?).ok();
    // JSON Schema counts characters, and one of them is at most so many units.
    let widest = match params.get("unit").and_then(Param::as_str) {
        Some("bytes") => 4,
        Some("utf16") => 2,
        _ => 1,
    };
    let of = match kind {
        Kind::List => "Items",
        Kind::Map => "Properties",
        _ => "Length",
    };
    let mut schema = anything();
    annotate(&mut schema, &format!("min{of}"), bound("min").map(|min| min.div_ceil(widest)));
    annotate(&mut schema, &format!("max{of}"), bound("max"));
    schema
}

#[inline]
fn choices(rule: &Rule, description: &Description) -> Option<Value> {
    let Param::List(listed) = rule.params().get("choices")? else { return None };
    let mut choices = Vec::new();
    for text in listed.iter().map(Param::to_string) {
        match description.kind() {
            Kind::Choice => {
                choices
                    .extend(spellings(description.variants().iter().find(|variant| variant.name() == text)?));
            }
            kind => choices.push(defaults::single(kind, &text)?),
        }
    }
    Some(json!({"enum": choices}))
}
