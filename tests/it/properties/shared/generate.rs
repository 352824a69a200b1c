//! Inputs that mostly fit a schema, made from its description.

use fastrand::Rng;
use formwork::describe::Rule;
use formwork::{Description, Kind};
use serde_json::{Map, Value, json};

pub fn one<'a>(rng: &mut Rng, among: &[&'a str]) -> &'a str {
    among[rng.usize(..among.len())]
}

/// A clean JSON document: its text is trimmed and not blank, and its dates are in RFC 3339's form.
/// About `percent` in a hundred of its values are of a wrong type, missing or unknown.
pub fn document(rng: &mut Rng, description: &Description, percent: u8) -> Value {
    Generator { rng, percent, depth: 0 }.value(description, &[])
}

struct Generator<'r> {
    rng: &'r mut Rng,
    percent: u8,
    depth: usize,
}

impl Generator<'_> {
    fn errs(&mut self) -> bool {
        self.rng.u8(..100) < self.percent
    }

    fn any(&mut self) -> Value {
        let values = json!([null, true, 0, -3, 2.5, 300, "ab", [], {}, [1, "a"], {"a": {"0": [null]}}]);
        values[self.rng.usize(..11)].clone()
    }

    fn size(&mut self) -> usize {
        self.rng.usize(..if self.depth > 4 { 1 } else { 4 })
    }

    fn value(&mut self, description: &Description, rules: &[Rule]) -> Value {
        if self.errs() {
            return self.any();
        }
        if description.is_optional() && (self.depth > 4 || self.rng.u8(..4) == 0) {
            return Value::Null;
        }
        self.depth += 1;
        let value = self.fitting(description, rules);
        self.depth -= 1;
        value
    }

    fn fitting(&mut self, description: &Description, rules: &[Rule]) -> Value {
        let has = |name| rules.iter().chain(description.rules()).any(|rule| rule.name() == name);
        match description.kind() {
            Kind::Text if has("email") && !self.errs() => "ann@example.com".into(),
            Kind::Text => {
                one(self.rng, &["a", "ab", "ab", "abc", "é😀", "a.b", "a]b", "x y", "7", "%5D&"]).into()
            }
            Kind::Integer => self.rng.i64(0..10).into(),
            Kind::Number => (f64::from(self.rng.i8(-2..20)) / 4.0).into(),
            Kind::Bool => self.rng.bool().into(),
            Kind::Date => one(self.rng, &["2027-03-04", "2028-02-29", "1999-12-31"]).into(),
            Kind::Time => one(self.rng, &["09:30:00", "23:59:59.5"]).into(),
            Kind::DateTime => one(self.rng, &["2027-03-04T09:30:00", "2028-02-29T00:00:01"]).into(),
            Kind::Instant => one(self.rng, &["2027-03-04T09:30:00Z", "2028-02-29T00:00:01-09:30"]).into(),
            Kind::List if !description.fields().is_empty() => {
                description.fields().iter().map(|element| self.value(element.value(), &[])).collect()
            }
            Kind::List => {
                // An array's length isn't public, and those of these schemas have two items.
                let size = if self.depth <= 4 && self.rng.bool() { 2 } else { self.size() };
                (0..size).map(|_| self.value(description.item().unwrap(), &[])).collect()
            }
            Kind::Map => {
                let size = self.size();
                let entry = |_| {
                    let key = text(&self.fitting(description.key().unwrap(), &[]));
                    (key, self.value(description.item().unwrap(), &[]))
                };
                (0..size).map(entry).collect()
            }
            Kind::Struct => self.record(description),
            Kind::Choice | Kind::Tagged | Kind::Untagged => self.variant(description),
            _ => self.any(),
        }
    }

    fn record(&mut self, description: &Description) -> Value {
        let mut members = Map::new();
        for field in description.fields() {
            let may_lack = field.has_default() || field.value().is_optional();
            if self.errs() || (may_lack && self.rng.u8(..3) == 0) {
                continue;
            }
            let name = self.name(field.name(), field.aliases());
            match (self.value(field.value(), field.rules()), field.is_flattened()) {
                (Value::Object(inner), true) => members.extend(inner),
                (_, true) => {}
                (value, false) => drop(members.insert(name, value)),
            }
        }
        if self.errs() {
            members.insert("unheard_of".into(), self.any());
        }
        members.into()
    }

    fn name(&mut self, name: &str, aliases: &[&str]) -> String {
        aliases.get(self.rng.usize(..=aliases.len())).unwrap_or(&name).to_string()
    }

    fn variant(&mut self, description: &Description) -> Value {
        let variants = description.variants();
        let variant = &variants[if self.depth > 5 { 0 } else { self.rng.usize(..variants.len()) }];
        let name = self.name(variant.name(), variant.aliases());
        let mut value = variant.value().map_or_else(|| name.clone().into(), |value| self.fitting(value, &[]));
        if let (Some(tag), Some(members)) = (description.tag_field(), value.as_object_mut()) {
            members.insert(tag.name().into(), name.parse().unwrap_or_else(|_| name.into()));
        }
        value
    }
}

fn text(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}

/// A form, with its keys in any of their spellings.
pub fn form(rng: &mut Rng, description: &Description) -> Vec<(String, String)> {
    let mut pairs = Vec::new();
    let document = document(rng, description, 1);
    flatten(rng, String::new(), &document, &mut pairs);
    if rng.u8(..4) == 0 {
        rng.shuffle(&mut pairs);
    }
    pairs
}

fn flatten(rng: &mut Rng, key: String, value: &Value, pairs: &mut Vec<(String, String)>) {
    match value {
        Value::Object(members) => {
            for (name, member) in members {
                let key = match () {
                    () if key.is_empty() => name.clone(),
                    () if name.contains('.') || rng.bool() => format!("{key}[{}]", name.replace(']', "")),
                    () => format!("{key}.{name}"),
                };
                flatten(rng, key, member, pairs);
            }
        }
        Value::Array(items) => {
            let is_flat = items.iter().all(|item| !item.is_object() && !item.is_array());
            let style = rng.u8(..if is_flat { 6 } else { 4 });
            for (position, item) in items.iter().enumerate() {
                let key = match style {
                    0 => format!("{key}[{position}]"),
                    1 => format!("{key}.{position}"),
                    2 => format!("{key}[{}]", 4_000_000_000_u64 - 7 * position as u64),
                    3 => format!("{key}[new_{position}]"),
                    4 => format!("{key}[]"),
                    _ => key.clone(),
                };
                flatten(rng, key, item, pairs);
            }
        }
        single => {
            let (before, after) =
                [(" ", "\r\n"), ("\u{a0}", "")].get(rng.usize(..24)).copied().unwrap_or_default();
            pairs.push((key, format!("{before}{}{after}", text(single))));
        }
    }
}

/// Makes a few changes of the sorts that a fuzzer does.
pub fn damage(rng: &mut Rng, input: &mut Vec<u8>) {
    const PIECES: &[&str] = &[
        "[",
        "]",
        "[]",
        ".",
        "&",
        "=",
        "%",
        "%00",
        "%FF",
        "+",
        " ",
        "\r\n",
        "\n",
        "\"",
        "\\",
        "\\ud800",
        "{",
        "}",
        ",",
        ":",
        "null",
        "-",
        "0",
        "9999999999",
        "e9",
        "\u{2212}",
        "\u{200f}",
        "٣",
    ];
    for _ in 0..rng.u8(1..4) {
        let start = rng.usize(1..=input.len());
        let end = input.len().min(start + rng.usize(..12));
        match rng.u8(..4) {
            0 => drop(input.drain(start..end)),
            1 => drop(input.splice(start..start, input[start..end].to_vec())),
            2 => input.insert(start, rng.u8(..)),
            _ => drop(input.splice(start..start, one(rng, PIECES).bytes())),
        }
    }
}
