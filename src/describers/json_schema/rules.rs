//! The keywords of a rule about one value.

use serde_json::{Value, json};

use super::algebra::{and, annotate, anything, not};
use super::value::{format, is_opaque};
use super::variants::{other, spellings};
use super::{Builder, defaults};
use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, Inside, RuleFacts, RuleKind};
use crate::describe::Rule;
use crate::describers::ecmascript::{Target, escape, translate};
use crate::{Description, Kind, Param};

/// Whether text is put into a Unicode normal form, by `nfc`, `nfkc` or a function that does the same.
/// Text in another form looks the same to its sender, and may differ in length and in every character.
#[inline]
pub(super) fn normalizes(spec: &Spec) -> bool {
    let composes = |clean: &fn(&str) -> String| clean("e\u{301}") == "\u{e9}";
    spec.cleaners.iter().any(composes) || spec.each.into_iter().chain(spec.keys).any(normalizes)
}

impl Builder {
    /// `schema`, and those of the rules that always apply. `specs` are the attributes that it stands under.
    #[inline]
    pub(super) fn ruled(
        &self,
        schema: Value,
        description: &Description,
        rules: &[Rule],
        specs: &[&Spec],
    ) -> Value {
        // The rules of a merged value are about the result of the merge.
        let rules = rules.iter().filter(|rule| !rule.is_conditional() && !self.mode.is_merged);
        let is_normalized = specs.iter().any(|spec| normalizes(spec));
        rules.filter_map(|rule| self.rule(rule, description, rule.steps(), is_normalized)).fold(schema, and)
    }

    /// What a rule asks of a value, of which it is about the part at `target`.
    #[inline]
    pub(super) fn rule(
        &self,
        rule: &Rule,
        description: &Description,
        target: &[Inside],
        is_normalized: bool,
    ) -> Option<Value> {
        match (target, description.kind()) {
            _ if is_opaque(description) || description.format() == "duration" => None,
            ([], Kind::Text) if is_normalized => None,
            ([Inside::Field(spec), rest @ ..], _) if spec.is_unnamed() => {
                self.rule(rule, description, rest, is_normalized)
            }
            ([] | [Inside::Each], Kind::List) if rule.kind() == RuleKind::Unique => {
                Some(json!({"uniqueItems": true}))
            }
            ([], _) => keywords(rule, description, self.target),
            ([Inside::Each, rest @ ..], kind) => {
                let item = description.item()?;
                let schema = self.rule(rule, item, rest, is_normalized)?;
                let schema = if item.is_optional() { self.with_null(schema, true) } else { schema };
                Some(json!({ if kind == Kind::Map { "additionalProperties" } else { "items" }: schema }))
            }
            ([Inside::Keys], _) => {
                let key = description.key().filter(|key| matches!(key.kind(), Kind::Text | Kind::Choice))?;
                Some(json!({"propertyNames": self.rule(rule, key, &[], is_normalized)?}))
            }
            _ => None,
        }
    }
}

#[inline]
fn keywords(rule: &Rule, description: &Description, target: Target) -> Option<Value> {
    let (kind, params) = (description.kind(), rule.params());
    let number = |name: &str| match params.get(name)? {
        number @ (Param::Integer(_) | Param::Number(_)) if matches!(kind, Kind::Integer | Kind::Number) => {
            defaults::single(Kind::Number, &number.to_string())
        }
        _ => None,
    };
    let text = || params.get("text")?.as_str().map(escape);
    let matching = |pattern: &str| json!({"pattern": pattern});
    Some(match rule.kind() {
        RuleKind::Length | RuleKind::Graphemes => length(rule, kind),
        RuleKind::Range => {
            let mut schema = anything();
            let keywords = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];
            for (bound, keyword) in ["min", "max", "gt", "lt"].into_iter().zip(keywords) {
                annotate(&mut schema, keyword, number(bound));
            }
            schema
        }
        RuleKind::MultipleOf => {
            json!({"multipleOf": number("multiple_of").filter(|step| step.as_f64() > Some(0.0))?})
        }
        RuleKind::Accepted => json!({"const": true}),
        RuleKind::OneOf => choices(rule, description)?,
        RuleKind::NoneOf => not(choices(rule, description)?),
        RuleKind::Pattern => matching(&translate(params.get("pattern")?.as_str()?, target)?),
        RuleKind::Contains => matching(&text()?),
        RuleKind::StartsWith => matching(&format!("^{}", text()?)),
        RuleKind::EndsWith => matching(&format!("{}$", text()?)),
        RuleKind::Ascii => matching(r"^[\x00-\x7F]*$"),
        RuleKind::Alphanumeric => matching(&translate(r"^[\p{Alphabetic}\p{N}\p{M}\u200C\u200D]*$", target)?),
        RuleKind::Email if params.get("dotted") == Some(&Param::Bool(true)) => {
            and(format("email")?, matching(r"@[^@.]+\."))
        }
        // Validators disagree on `idn-email`.
        RuleKind::InternationalEmail => matching("@"),
        RuleKind::Url if params.get("schemes").is_some() => {
            let Param::List(schemes) = params.get("schemes")? else { return None };
            let schemes: Vec<_> = schemes.iter().map(|scheme| any_case(&scheme.to_string())).collect();
            and(format("url")?, matching(&format!("^({}):", schemes.join("|"))))
        }
        RuleKind::Email
        | RuleKind::Url
        | RuleKind::Uuid
        | RuleKind::Ip
        | RuleKind::Ipv4
        | RuleKind::Ipv6
        | RuleKind::Hostname => format(rule.name())?,
        RuleKind::MediaType => match params.iter().next()? {
            (_, Param::List(types)) if types.len() == 1 => json!({"contentMediaType": types[0].to_string()}),
            _ => return None,
        },
        // No keyword says these.
        RuleKind::Choices
        | RuleKind::Equals
        | RuleKind::SharedPattern
        | RuleKind::CreditCard
        | RuleKind::Phone
        | RuleKind::Size
        | RuleKind::Sniff
        | RuleKind::Refine => return None,
        // These are said of the list, or of the struct, that holds the value.
        RuleKind::Unique
        | RuleKind::Required
        | RuleKind::Forbidden
        | RuleKind::With
        | RuleKind::Without
        | RuleKind::AllOrNone
        | RuleKind::AtLeastOne
        | RuleKind::AtMostOne
        | RuleKind::ExactlyOne
        | RuleKind::NotAll
        | RuleKind::Default
        | RuleKind::Ignore => return None,
    })
}

/// A pattern for ASCII text in either letter case.
#[inline]
fn any_case(text: &str) -> String {
    let either = |c: char| match c.is_ascii_alphabetic() {
        true => format!("[{}{}]", c.to_ascii_uppercase(), c.to_ascii_lowercase()),
        false => escape(&c.to_string()),
    };
    text.chars().map(either).collect()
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
    // A grapheme may have any number of characters.
    annotate(&mut schema, &format!("max{of}"), bound("max").filter(|_| rule.kind() != RuleKind::Graphemes));
    schema
}

#[inline]
fn choices(rule: &Rule, description: &Description) -> Option<Value> {
    let Param::List(listed) = rule.params().get("choices")? else { return None };
    let mut choices = Vec::new();
    for text in listed.iter().map(Param::to_string) {
        match description.kind() {
            Kind::Choice if other(description).is_some() => return None,
            Kind::Choice => {
                choices
                    .extend(spellings(description.variants().iter().find(|variant| variant.name() == text)?));
            }
            kind => choices.push(defaults::single(kind, &text)?),
        }
    }
    Some(json!({"enum": choices}))
}
