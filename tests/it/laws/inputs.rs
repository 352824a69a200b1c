//! One document, spelled for each input.

use std::collections::HashMap;
use std::fmt;

use fastrand::Rng;
use formwork::{Errors, FormData, Input, input};
use serde_json::Value;

use super::document::Document;
use super::schemas::Calls;

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Tree,
    Form,
    Variables,
    Table,
}

type Pairs = Vec<(String, String)>;
type Parse = Box<dyn Fn(&Calls) -> Result<Value, Errors>>;

/// A document in one input.
pub struct Sent {
    pub name: &'static str,
    pub family: Family,
    shown: String,
    parse: Parse,
}

impl Sent {
    pub fn parse(&self, calls: &Calls) -> Result<Value, Errors> {
        (self.parse)(calls)
    }

    /// Whether only the names that the schema gives its values are looked at.
    pub fn picks_by_name(&self) -> bool {
        matches!(self.family, Family::Variables | Family::Table)
    }

    fn of(name: &'static str, family: Family, shown: String, input: impl Input + 'static) -> Self {
        Self { name, family, shown, parse: Box::new(move |calls| (calls.parse)(&input)) }
    }

    fn text(
        name: &'static str,
        family: Family,
        text: &str,
        parse: fn(&str, &Calls) -> Result<Value, Errors>,
    ) -> Self {
        let own = text.to_owned();
        Self { name, family, shown: text.into(), parse: Box::new(move |calls| parse(&own, calls)) }
    }
}

impl fmt::Display for Sent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.shown)
    }
}

/// JSON text comes first.
pub fn spellings(document: &Document, seed: u64) -> Vec<Sent> {
    let json = written(document, Syntax::Json);
    let mut all = vec![
        Sent::text("JSON text", Family::Tree, &json, |text, calls| (calls.parse)(&input::json(text))),
        Sent::text("named JSON", Family::Tree, &json, |text, calls| {
            (calls.parse)(&input::json(text).named("a"))
        }),
        Sent::text("YAML", Family::Tree, &written(document, Syntax::Yaml), |text, calls| {
            (calls.parse)(&input::yaml(text))
        }),
    ];
    forms(document, seed, &mut all);
    if document.repeats_a_name() {
        return all;
    }
    let Document::Group(members) = document else { unreachable!("each schema has fields") };
    let lines = members.iter().map(|it| format!("{:?} = {}\n", it.sent, written(&it.value, Syntax::Toml)));
    all.extend([
        Sent::of("a JSON value", Family::Tree, json.clone(), serde_json::from_str::<Value>(&json).unwrap()),
        Sent::text("serde", Family::Tree, &json, |text, calls| {
            (calls.parse)(&input::serde(&mut serde_json::Deserializer::from_str(text)))
        }),
        Sent::text("a layer", Family::Tree, &json, |text, calls| {
            (calls.parse)(&input::layers().with(input::json(text)))
        }),
        Sent::text("TOML", Family::Tree, &lines.collect::<String>(), |text, calls| {
            (calls.parse)(&input::toml(text))
        }),
    ]);
    let in_json = members.iter().map(|member| {
        let text = member.value.text().map_or_else(|| written(&member.value, Syntax::Json), Into::into);
        (member.sent.clone(), text)
    });
    for (name, pairs) in [
        ("variables", flattened(document, Keys::Numbered)),
        ("variables with commas", flattened(document, Keys::Commas)),
        ("variables with JSON", in_json.collect()),
    ] {
        let variable = |key: String| key.replace(']', "").replace(['.', '['], "_").to_uppercase();
        let pairs: Pairs = pairs.into_iter().map(|(key, text)| (variable(key), text)).collect();
        all.push(Sent::of(name, Family::Variables, shown(&pairs), input::env_from(pairs)));
    }
    let (header, cells): (Vec<_>, Vec<_>) = flattened(document, Keys::Dots).into_iter().unzip();
    // A row of empty cells is skipped.
    if document.is_filled() {
        let table = format!("sep=,\n{}\n{}\n", header.join(","), cells.join(","));
        all.push(Sent::text("CSV", Family::Table, &table, |text, calls| (calls.first_row)(text)));
    }
    all
}

fn forms(document: &Document, seed: u64, all: &mut Vec<Sent>) {
    for (name, keys) in [("a body", Keys::Brackets), ("a body with no indices", Keys::Unnumbered)] {
        let pairs = flattened(document, keys);
        let body = pairs.iter().cloned().collect::<FormData>().to_urlencoded();
        let sent =
            Sent::text(name, Family::Form, &body, |text, calls| (calls.parse)(&input::urlencoded(text)));
        all.push(Sent { shown: shown(&pairs), ..sent });
    }
    let repeated = flattened(document, Keys::Repeated);
    let mut map: HashMap<String, Vec<String>> = HashMap::new();
    let mut multipart = input::multipart();
    for (key, text) in &repeated {
        map.entry(key.clone()).or_default().push(text.clone());
        multipart = multipart.text(key, text);
    }
    let mut shuffled = flattened(document, Keys::Dots);
    Rng::with_seed(seed).shuffle(&mut shuffled);
    all.extend([
        Sent::of("a map", Family::Form, shown(&repeated), map),
        Sent::of("multipart", Family::Form, shown(&repeated), multipart),
        Sent::of("shuffled pairs", Family::Form, shown(&shuffled), shuffled),
    ]);
}

fn shown(pairs: &Pairs) -> String {
    pairs.iter().map(|(key, text)| format!("{key}={text}")).collect::<Vec<_>>().join(" & ")
}

#[derive(Clone, Copy, PartialEq)]
enum Syntax {
    Json,
    /// Text has no quotes where it needs none.
    Yaml,
    /// It has no `null`, so that is an empty string.
    Toml,
}

fn written(document: &Document, syntax: Syntax) -> String {
    let joined = |parts: Vec<String>| parts.join(", ");
    match document {
        Document::Null => if syntax == Syntax::Toml { "\"\"" } else { "null" }.into(),
        Document::Bare(text, _) => text.clone(),
        Document::Text(text, _) if syntax == Syntax::Yaml && text.ends_with(char::is_alphanumeric) => {
            text.clone()
        }
        Document::Text(text, _) => format!("\"{text}\""),
        Document::List { items, .. } => {
            format!("[{}]", joined(items.iter().map(|it| written(it, syntax)).collect()))
        }
        Document::Group(members) => {
            let sign = if syntax == Syntax::Toml { " =" } else { ":" };
            let members =
                members.iter().map(|it| format!("\"{}\"{sign} {}", it.sent, written(&it.value, syntax)));
            format!("{{{}}}", joined(members.collect()))
        }
    }
}

/// How a flat input spells nesting.
#[derive(Clone, Copy, PartialEq)]
enum Keys {
    /// `rows[0].id`
    Dots,
    /// `rows[0][id]`
    Brackets,
    /// `rows[][id]` and `tags[]`, where that is unambiguous.
    Unnumbered,
    /// `tags=a&tags=b`
    Repeated,
    /// `tags=a,b`
    Commas,
    /// As `Dots`, but with commas in a map's list, since a number after a map's key would be part of that key.
    Numbered,
}

fn flattened(document: &Document, keys: Keys) -> Pairs {
    let mut pairs = Vec::new();
    flatten(document, "", keys, &mut pairs);
    pairs
}

fn flatten(document: &Document, path: &str, keys: Keys, pairs: &mut Pairs) {
    match document {
        Document::Group(members) => {
            for member in members {
                let path = match keys {
                    _ if path.is_empty() => member.sent.clone(),
                    Keys::Brackets | Keys::Unnumbered => format!("{path}[{}]", member.sent),
                    _ => format!("{path}.{}", member.sent),
                };
                flatten(&member.value, &path, keys, pairs);
            }
        }
        Document::List { items, .. } if keys == Keys::Numbered && path.starts_with("lists.") => {
            let is_plain = items.iter().all(|item| item.text().is_some());
            flatten(&Document::List { items: items.clone(), is_plain }, path, Keys::Commas, pairs);
        }
        Document::List { items, is_plain: true } if keys == Keys::Commas => {
            pairs.push((path.into(), items.iter().filter_map(Document::text).collect::<Vec<_>>().join(",")));
        }
        Document::List { items, is_plain } => {
            let is_unnumbered =
                keys == Keys::Unnumbered && (*is_plain || (!path.contains("[]") && start_alike(items)));
            for (position, item) in items.iter().enumerate() {
                let path = match keys {
                    Keys::Repeated if *is_plain => path.into(),
                    _ if is_unnumbered => format!("{path}[]"),
                    _ => format!("{path}[{position}]"),
                };
                flatten(item, &path, keys, pairs);
            }
        }
        single => pairs.push((path.into(), single.text().unwrap_or_default().into())),
    }
}

/// Whether each row starts with the one field `id`, so that a new row can be told by it.
fn start_alike(rows: &[Document]) -> bool {
    rows.iter().all(|row| match row {
        Document::Group(members) => {
            let starts =
                members.first().is_some_and(|first| first.sent == "id" && first.value.text().is_some());
            starts && !row.repeats_a_name()
        }
        _ => false,
    })
}
