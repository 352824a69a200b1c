//! JSON documents that can say what a `serde_json::Value` can't, and ways to damage them.

use std::fmt;

use fastrand::Rng;
use serde_json::Value;

#[derive(Clone)]
pub enum Json {
    Raw(String),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

const SCALARS: &str = r#"null null null true false 0 1 2 -1 -0 0.0 -0.0 1.0 1.5 1e2 1E+2 127 128 -128 -129 255 256 65535 65536
    2147483647 2147483648 -2147483649 4294967295 4294967296 9223372036854775807 9223372036854775808 -9223372036854775808
    -9223372036854775809 18446744073709551615 18446744073709551616 170141183460469231731687303715884105728
    340282366920938463463374607431768211455 340282366920938463463374607431768211456 3.4028235e38 1e39 1e308 1e-400
    0.1 16777217 2.2250738585072011e-308 0.30000000000000004 123456789.123456789123 8.41e21
    "" "\u0020" "\u0020a\u0020" "a" "ab" "é" "1" "01" "+1" "1.5" "true" "on" "null" "a\u0000" "a\r\nb" "\u200b" "\ud83d\ude00"
    "2027-03-04" "2027-3-4" "2027/03/04" "\u00202027-03-04" "09:30" "09:30:15" "23:59:60" "2027-03-04T09:30:00" "2027-03-04T09:30"
    "2027-03-04T09:30:00Z" "2027-03-04\u002009:30:00+01:00" "2027-03-04T09:30Z" "127.0.0.1" "::1" "\ud800" 1e999 "1_000" "1e3" "1." ".5" "0.12345678901234567890123456789012"
    "http://a" "a:80" "https://example.com/a\tb" "67e5504410b1426f9247bb680e5fe0c8" "30s" "PT1S"
    [] {} [null] [1,2] ["a"] [[]] {"a":1} {"":null}"#;

const NAMES: [&str; 12] = ["", "x", "0", "1", "01", "-1", "+1", "1.0", " 1", "true", "True", "a.b"];

impl Json {
    pub fn of(value: &Value) -> Self {
        match value {
            Value::Array(items) => Self::Array(items.iter().map(Self::of).collect()),
            Value::Object(members) => {
                Self::Object(members.iter().map(|(name, value)| (name.clone(), Self::of(value))).collect())
            }
            scalar => Self::Raw(scalar.to_string()),
        }
    }

    /// This and every value in it.
    pub fn all(&self) -> Vec<&Self> {
        let inside: Vec<&Self> = match self {
            Self::Raw(_) => Vec::new(),
            Self::Array(items) => items.iter().collect(),
            Self::Object(members) => members.iter().map(|(_, value)| value).collect(),
        };
        std::iter::once(self).chain(inside.into_iter().flat_map(Self::all)).collect()
    }

    fn nth(&mut self, skip: &mut usize) -> Option<&mut Self> {
        let Some(less) = skip.checked_sub(1) else { return Some(self) };
        *skip = less;
        match self {
            Self::Raw(_) => None,
            Self::Array(items) => items.iter_mut().find_map(|item| item.nth(skip)),
            Self::Object(members) => members.iter_mut().find_map(|(_, value)| value.nth(skip)),
        }
    }

    /// Changes one place. `donors` are the values of the valid documents, so that some damage is plausible.
    pub fn damage(&mut self, random: &mut Rng, donors: &[&Self]) {
        let scalars: Vec<&str> = SCALARS.split_whitespace().collect();
        let other = match random.u8(..3) {
            0 => donors[random.usize(..donors.len())].clone(),
            _ => Self::Raw(scalars[random.usize(..scalars.len())].into()),
        };
        let mut skip = random.usize(..self.all().len());
        match (self.nth(&mut skip).unwrap(), random.u8(..8)) {
            (Self::Object(members), 0 | 1) if !members.is_empty() => {
                drop(members.remove(random.usize(..members.len())))
            }
            (Self::Object(members), how @ (2 | 3)) if !members.is_empty() => {
                let (name, same) = members[random.usize(..members.len())].clone();
                members.insert(random.usize(..=members.len()), (name, if how == 2 { same } else { other }));
            }
            (Self::Object(members), 4) => {
                let value =
                    members.first().filter(|_| random.bool()).map_or(other, |(_, value)| value.clone());
                members.push((NAMES[random.usize(..NAMES.len())].into(), value));
            }
            (Self::Object(members), 5 | 6) => {
                if let Self::Object(more) = donors[random.usize(..donors.len())] {
                    members.extend(more.iter().filter(|_| random.bool()).cloned());
                }
                random.shuffle(members);
            }
            (Self::Array(items), 0 | 1) => drop(items.pop()),
            (Self::Array(items), 2 | 3) => items.push(other),
            (Self::Array(items), 4) => items.extend(items.first().cloned()),
            (Self::Raw(text), 0) if text.starts_with('"') && !text.contains('\\') => {
                *text = text.to_uppercase()
            }
            (Self::Raw(text), 0) if !text.contains('"') => *text = format!("\"{text}\""),
            (place, _) => *place = other,
        }
    }
}

impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Raw(text) => f.write_str(text),
            Self::Array(items) => {
                write!(f, "[{}]", items.iter().map(Self::to_string).collect::<Vec<_>>().join(","))
            }
            Self::Object(members) => {
                let members: Vec<_> =
                    members.iter().map(|(name, value)| format!("{name:?}:{value}")).collect();
                write!(f, "{{{}}}", members.join(", "))
            }
        }
    }
}
