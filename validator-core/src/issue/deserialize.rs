//! Reads issues back from their JSON form.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::{Errors, Issue, Location, Param, Params, Wording};

impl<'de> Deserialize<'de> for Errors {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::deserialize(deserializer).map(Self::new)
    }
}

/// Implements `Deserialize` for a struct that comes as a map, or as the sequence that a compact
/// format writes. Each field is an `Option` in `$build`. Members of a later release are skipped.
macro_rules! deserialize_struct {
    ($type:ident { $($field:ident: $field_type:ty),* } => $build:expr) => {
        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                /// The error is the name of a field that is missing.
                #[inline]
                fn build($($field: Option<$field_type>),*) -> Result<$type, &'static str> {
                    Ok($build)
                }
                struct Fields;
                impl<'de> Visitor<'de> for Fields {
                    type Value = $type;

                    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                        f.write_str(concat!("struct ", stringify!($type)))
                    }

                    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<$type, A::Error> {
                        build($(items.next_element::<$field_type>()?),*).map_err(Error::missing_field)
                    }

                    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<$type, A::Error> {
                        $(let mut $field = None;)*
                        while let Some(name) = members.next_key::<String>()? {
                            match &*name {
                                $(stringify!($field) => $field = Some(members.next_value()?),)*
                                _ => drop(members.next_value::<IgnoredAny>()?),
                            }
                        }
                        build($($field),*).map_err(Error::missing_field)
                    }
                }
                deserializer.deserialize_struct(stringify!($type), &[$(stringify!($field)),*], Fields)
            }
        }
    };
}

deserialize_struct!(Location { source: Option<String>, line: usize, column: usize } => {
    Location::new(source.flatten().map(Into::into), line.ok_or("line")?, column.ok_or("column")?)
});

deserialize_struct!(Issue { path: String, code: String, message: String, params: Params, location: Option<Location> } => {
    let mut issue = Issue::new(code.ok_or("code")?).at(path.ok_or("path")?);
    (issue.0.params, issue.0.location) = (params.unwrap_or_default(), location.flatten());
    issue.worded(Wording::Plain(message.ok_or("message")?))
});

impl<'de> Deserialize<'de> for Params {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Members;
        impl<'de> Visitor<'de> for Members {
            type Value = Params;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a map of parameters")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Params, A::Error> {
                let mut params = Params::default();
                while let Some((name, value)) = members.next_entry::<String, serde_json::Value>()? {
                    let is_bound = matches!(&*name, "min" | "max" | "gt" | "lt" | "multiple_of");
                    let param = param(value, is_bound);
                    let refusal = || Error::custom("a parameter is a string, a number, a bool or a list");
                    params.set(name.into(), param.ok_or_else(refusal)?);
                }
                Ok(params)
            }
        }
        deserializer.deserialize_map(Members)
    }
}

/// A string that is the bound of a rule is a date, a time or a number that JSON would have rounded.
#[inline]
fn param(value: serde_json::Value, is_bound: bool) -> Option<Param> {
    use serde_json::Value;
    Some(match value {
        Value::Bool(value) => Param::Bool(value),
        Value::Number(number) => Param::number(number.to_string()),
        Value::String(text) if is_bound => match text.as_bytes() {
            [b'0'..=b'9', _, _, _, b'-', _, _, b'-', _, _] => Param::Date(text),
            [b'0'..=b'9', _, _, _, b'-', _, _, b'-', _, _, b'T', ..] => Param::DateTime(text),
            [b'0'..=b'9', _, b':', _, _, ..] => Param::Time(text),
            _ => Param::number(text),
        },
        Value::String(text) => text.into(),
        Value::Array(items) => {
            Param::List(items.into_iter().map(|item| param(item, false)).collect::<Option<_>>()?)
        }
        Value::Null | Value::Object(_) => return None,
    })
}
