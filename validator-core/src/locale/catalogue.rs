//! Messages in Fluent. fluent-syntax parses them. They are filled in here, because fluent-bundle has
//! no way to replace its plural rules, which differ from CLDR's.

use std::sync::Arc;

use fluent_syntax::ast::{self, Entry, Expression, InlineExpression, PatternElement, VariantKey};
use fluent_syntax::unicode::unescape_unicode_to_string;

use super::plural;
use crate::{LocaleError, Param, Params};

/// The most placeables in one message, as in fluent-bundle. It ends references that go in a circle.
const MOST_PLACEABLES: u8 = 100;

/// Fluent sources for one language. Later ones override earlier ones.
#[derive(Clone)]
pub(crate) struct Catalogue(Vec<Arc<ast::Resource<String>>>);

impl Catalogue {
    pub(crate) fn new(earlier: Option<&Self>, source: &str) -> Result<Self, LocaleError> {
        let source = source.trim_start_matches('\u{FEFF}');
        let resource = fluent_syntax::parser::parse_runtime(source.to_owned()).map_err(|(_, errors)| {
            let first = errors.first();
            let before = source.bytes().take(first.map_or(0, |error| error.pos.start));
            LocaleError::Catalogue {
                line: before.filter(|byte| *byte == b'\n').count() + 1,
                reason: first.map(ToString::to_string).unwrap_or_default(),
            }
        })?;
        let mut resources = earlier.map_or_else(Vec::new, |earlier| earlier.0.clone());
        resources.push(Arc::new(resource));
        Ok(Self(resources))
    }

    /// There is none if the catalogue lacks the id, or the message needs what the issue lacks.
    pub(crate) fn format(&self, id: &str, params: &Params, tag: &str, show: Show<'_>) -> Option<String> {
        let mut scope = Scope { catalogue: self, params, tag, show, term_arguments: None, placeables: 0 };
        scope.pattern(self.find(id, None, false)?)
    }

    fn find(&self, id: &str, attribute: Option<&Name>, is_term: bool) -> Option<&ast::Pattern<String>> {
        let mut entries = self.0.iter().flat_map(|resource| &resource.body);
        let (value, attributes) = entries.by_ref().rev().find_map(|entry| match entry {
            Entry::Message(it) if !is_term && it.id.name == id => Some((it.value.as_ref(), &it.attributes)),
            Entry::Term(it) if is_term && it.id.name == id => Some((Some(&it.value), &it.attributes)),
            _ => None,
        })?;
        attribute.map_or(value, |name| Some(&attributes.iter().find(|it| it.id == *name)?.value))
    }
}

/// Writes the parameter of this name as the message shows it.
pub(crate) type Show<'a> = &'a dyn Fn(&str, &Param) -> String;
type Name = ast::Identifier<String>;

#[derive(Clone)]
enum Value {
    Text(String),
    /// In the machine form, and whether it is an ordinal.
    Number(String, bool),
}

/// What one message is filled in from.
struct Scope<'a> {
    catalogue: &'a Catalogue,
    params: &'a Params,
    tag: &'a str,
    show: Show<'a>,
    /// Inside a term, these take the place of the parameters.
    term_arguments: Option<Vec<(&'a str, Value)>>,
    placeables: u8,
}

impl<'a> Scope<'a> {
    fn pattern(&mut self, pattern: &'a ast::Pattern<String>) -> Option<String> {
        let mut text = String::new();
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { value } => text.push_str(value),
                PatternElement::Placeable { expression } => text.push_str(&self.placeable(expression)?),
            }
        }
        Some(text)
    }

    fn placeable(&mut self, expression: &'a Expression<String>) -> Option<String> {
        self.placeables = Some(self.placeables + 1).filter(|count| *count <= MOST_PLACEABLES)?;
        match expression {
            Expression::Inline(inline) => Some(match self.value(inline)? {
                Value::Text(text) => text,
                Value::Number(number, _) => (self.show)("", &Param::Number(number)),
            }),
            Expression::Select { selector, variants } => {
                let (word, number) = match self.value(selector)? {
                    Value::Text(text) => (text, None),
                    Value::Number(number, is_ordinal) => {
                        (plural::category(self.tag, &number, is_ordinal).into(), Some(number))
                    }
                };
                let chosen = variants.iter().find(|variant| match &variant.key {
                    VariantKey::Identifier { name } => *name == word,
                    VariantKey::NumberLiteral { value } => Some(value) == number.as_ref(),
                });
                self.pattern(&chosen.or_else(|| variants.iter().find(|variant| variant.default))?.value)
            }
        }
    }

    fn value(&mut self, expression: &'a InlineExpression<String>) -> Option<Value> {
        Some(Value::Text(match expression {
            InlineExpression::StringLiteral { value } => unescape_unicode_to_string(value).into_owned(),
            InlineExpression::NumberLiteral { value } => return Some(Value::Number(value.clone(), false)),
            InlineExpression::VariableReference { id } => return self.variable(&id.name),
            InlineExpression::FunctionReference { id, arguments } => {
                return self.number(arguments).filter(|_| id.name == "NUMBER");
            }
            InlineExpression::Placeable { expression } => self.placeable(expression)?,
            InlineExpression::MessageReference { id, attribute } => {
                self.pattern(self.catalogue.find(&id.name, attribute.as_ref(), false)?)?
            }
            InlineExpression::TermReference { id, attribute, arguments } => {
                let mut named = Vec::new();
                for argument in arguments.iter().flat_map(|arguments| &arguments.named) {
                    named.push((&*argument.name.name, self.value(&argument.value)?));
                }
                let outer = self.term_arguments.replace(named);
                let text = self.pattern(self.catalogue.find(&id.name, attribute.as_ref(), true)?)?;
                self.term_arguments = outer;
                text
            }
        }))
    }

    fn variable(&self, name: &str) -> Option<Value> {
        // A term may be used without its arguments, and then takes its default variants.
        if let Some(arguments) = &self.term_arguments {
            let given = arguments.iter().find(|(known, _)| *known == name);
            return Some(given.map_or_else(|| Value::Text(format!("{{${name}}}")), |given| given.1.clone()));
        }
        Some(match self.params.get(name)? {
            number @ (Param::Integer(_) | Param::Number(_)) => Value::Number(number.to_string(), false),
            other => Value::Text((self.show)(name, other)),
        })
    }

    /// Fluent's function `NUMBER`, with the options `type` and `minimumFractionDigits`.
    fn number(&mut self, arguments: &'a ast::CallArguments<String>) -> Option<Value> {
        let Value::Number(mut number, mut is_ordinal) = self.value(arguments.positional.first()?)? else {
            return None;
        };
        for option in &arguments.named {
            match (&*option.name.name, self.value(&option.value)?) {
                ("type", Value::Text(kind)) => is_ordinal = kind == "ordinal",
                ("minimumFractionDigits", Value::Number(digits, _)) if !number.contains(['e', 'E']) => {
                    let (whole, fraction) = number.split_once('.').unwrap_or((&number, ""));
                    let width = usize::from(digits.parse::<u8>().ok()?);
                    let padded = format!("{whole}.{:0<width$}", fraction.trim_end_matches('0'));
                    number = padded.trim_end_matches('.').to_owned();
                }
                _ => {}
            }
        }
        Some(Value::Number(number, is_ordinal))
    }
}
