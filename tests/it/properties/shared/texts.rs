//! A document as the text of JSON, TOML or YAML, in many of the ways that each allows.

use fastrand::Rng;
use serde_json::Value;

use super::generate::one;

const NUMBERS: &str = "0 -0 1 7 255 256 -1 1.0 1.5 1e2 1E+2 25e-1 0.1 -0.0 16777217 3.4028235e38 1e39 1e308 1e-400 \
    4294967296 9223372036854775807 -9223372036854775809 18446744073709551616 0.30000000000000004 \
    2.2250738585072011e-308 123456789.123456789123";

const UNREAD: &[&str] = &[
    r#""x":"a\"\\\u00e9\ud83d\ude00""#,
    r#""x":[1,-2.5e3,0]"#,
    r#""y":{"a":[{"b":null},[],{}],"c":[true,"é"]}"#,
    r#""\u007a":[[1],[2,"a"]]"#,
    r#""":false"#,
];

/// JSON with stray spaces, escapes, odd numbers, and members that are unknown or repeated.
pub fn json(rng: &mut Rng, value: &Value) -> String {
    let text = match value {
        Value::Array(items) => {
            format!("[{}]", items.iter().map(|item| json(rng, item)).collect::<Vec<_>>().join(","))
        }
        Value::Object(members) => {
            let member = |(name, value): (&String, _)| {
                format!("{}:{}", json(rng, &name.as_str().into()), json(rng, value))
            };
            let mut members: Vec<_> = members.iter().map(member).collect();
            match rng.u8(..32) {
                0..4 => members.push(one(rng, UNREAD).into()),
                4 => members.extend(members.first().cloned()),
                _ => {}
            }
            rng.shuffle(&mut members);
            format!("{{{}}}", members.join(","))
        }
        Value::Number(_) if rng.u8(..16) == 0 => one(rng, &NUMBERS.split(' ').collect::<Vec<_>>()).into(),
        Value::String(text) if rng.u8(..16) == 0 => {
            format!("\"{}\"", text.encode_utf16().map(|unit| format!("\\u{unit:04x}")).collect::<String>())
        }
        _ => value.to_string(),
    };
    if rng.u8(..8) == 0 { format!("{}{text} ", one(rng, &[" ", "\r\n", "\n\t"])) } else { text }
}

#[cfg(all(feature = "toml", feature = "yaml", feature = "report"))]
pub mod settings {
    use fastrand::Rng;
    use serde_json::{Map, Value};

    fn key(name: &str) -> String {
        let is_bare = !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
        if is_bare { name.into() } else { Value::from(name).to_string() }
    }

    fn inline(value: &Value) -> String {
        match value {
            Value::Array(items) => {
                let items: Vec<_> = items.iter().filter(|item| !item.is_null()).map(inline).collect();
                format!("[{}]", items.join(", "))
            }
            Value::Object(members) => format!("{{ {} }}", assignments(members.iter()).join(", ")),
            _ => value.to_string(),
        }
    }

    fn assignments<'a>(members: impl Iterator<Item = (&'a String, &'a Value)>) -> Vec<String> {
        let members = members.filter(|(_, value)| !value.is_null());
        members.map(|(name, value)| format!("{} = {}", key(name), inline(value))).collect()
    }

    /// The table whose header is `path`, without the nulls that TOML lacks.
    pub fn toml(rng: &mut Rng, path: &str, members: &Map<String, Value>) -> String {
        let (tables, others): (Vec<_>, Vec<_>) =
            members.iter().partition(|(_, value)| value.is_object() && rng.bool());
        let mut text = assignments(others.into_iter()).join("\n") + "\n";
        for (name, table) in tables {
            let path = format!("{path}{}", key(name));
            text += &format!(
                "[{path}] # a table\n{}",
                toml(rng, &format!("{path}."), table.as_object().unwrap())
            );
        }
        text
    }

    /// What follows a colon or dash that is indented so.
    pub fn yaml(rng: &mut Rng, indent: &str, value: &Value) -> String {
        let inside = format!("{indent}  ");
        match value {
            Value::Object(members) if !members.is_empty() && rng.u8(..8) == 0 => {
                format!("\n{indent}<<: &base{}", yaml(rng, &inside, value))
            }
            Value::Object(members) if !members.is_empty() && rng.u8(..4) > 0 => {
                let member = |(name, value): (&String, _)| {
                    format!("\n{indent}{}:{}", key(name), yaml(rng, &inside, value))
                };
                members.iter().map(member).collect()
            }
            Value::Array(items) if !items.is_empty() && rng.bool() => {
                items.iter().map(|item| format!("\n{indent}-{}", yaml(rng, &inside, item))).collect()
            }
            Value::String(text) if text.chars().all(char::is_alphanumeric) => format!(" {text}"),
            _ => format!(" {value}"),
        }
    }
}
