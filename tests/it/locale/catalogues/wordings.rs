//! A catalogue as the texts that it can give.

use std::collections::BTreeMap;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use fluent_syntax::unicode::unescape_unicode_to_string;

pub type Catalogue = BTreeMap<String, Vec<Wording>>;

/// One way through the plural forms of a message.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Wording {
    /// With `{name}` for each variable.
    pub text: String,
    pub variables: Vec<String>,
    pub choices: Vec<Choice>,
}

/// A variant that was taken.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub variable: String,
    pub key: String,
    /// The keys of all the selector's variants, with the default last.
    pub keys: Vec<String>,
}

pub fn parse(source: &str) -> Result<Catalogue, String> {
    let resource = fluent_syntax::parser::parse_runtime(source).map_err(|(_, errors)| {
        let line = source.bytes().take(errors[0].pos.start).filter(|byte| *byte == b'\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })?;
    let mut catalogue = Catalogue::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { return Err("it may hold only messages".into()) };
        let id = message.id.name;
        let wordings = message.value.as_ref().and_then(|value| continued(Wording::default(), value));
        let wordings =
            wordings.ok_or(format!("`{id}` may hold only text, variables and selectors on them"))?;
        if catalogue.insert(id.into(), wordings).is_some() {
            return Err(format!("`{id}` is there twice"));
        }
    }
    Ok(catalogue)
}

fn continued(start: Wording, pattern: &Pattern<&str>) -> Option<Vec<Wording>> {
    pattern.elements.iter().try_fold(vec![start], |wordings, element| {
        let each: Option<Vec<_>> =
            wordings.into_iter().map(|wording| with_element(wording, element)).collect();
        Some(each?.concat())
    })
}

fn with_element(mut wording: Wording, element: &PatternElement<&str>) -> Option<Vec<Wording>> {
    let expression = match element {
        PatternElement::TextElement { value } => {
            wording.text += value;
            return Some(vec![wording]);
        }
        PatternElement::Placeable { expression } => expression,
    };
    match expression {
        Expression::Inline(InlineExpression::StringLiteral { value }) => {
            wording.text += &unescape_unicode_to_string(value);
        }
        Expression::Inline(InlineExpression::VariableReference { id }) => {
            wording.text += &format!("{{{}}}", id.name);
            wording.variables.push(id.name.into());
        }
        Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
            let mut variants: Vec<_> = variants.iter().collect();
            variants.sort_by_key(|variant| variant.default);
            let name = |(VariantKey::Identifier { name } | VariantKey::NumberLiteral { value: name }): &VariantKey<&str>| {
                name.to_string()
            };
            let keys: Vec<String> = variants.iter().map(|variant| name(&variant.key)).collect();
            let mut wordings = Vec::new();
            for (variant, key) in variants.iter().zip(&keys) {
                let mut start = wording.clone();
                start.choices.push(Choice { variable: id.name.into(), key: key.clone(), keys: keys.clone() });
                wordings.extend(continued(start, &variant.value)?);
            }
            return Some(wordings);
        }
        _ => return None,
    }
    Some(vec![wording])
}
