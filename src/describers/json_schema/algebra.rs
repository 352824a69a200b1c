//! Combining schemas so that they stay plain, and trying them on a value.

use serde_json::{Value, json};

use super::{Builder, LINK, linked};

#[inline]
pub(super) fn anything() -> Value {
    json!({})
}

#[inline]
pub(super) fn is_anything(schema: &Value) -> bool {
    schema.as_object().is_some_and(serde_json::Map::is_empty)
}

pub(super) fn annotate(schema: &mut Value, keyword: &str, value: Option<impl Into<Value>>) {
    if let (Some(schema), Some(value)) = (schema.as_object_mut(), value) {
        schema.insert(keyword.into(), value.into());
    }
}

#[inline]
pub(super) fn not(schema: Value) -> Value {
    match schema.get("not") {
        Some(inner) if schema.as_object().is_some_and(|all| all.len() == 1) => inner.clone(),
        _ => json!({"not": schema}),
    }
}

pub(super) fn any(schemas: impl IntoIterator<Item = Value>) -> Value {
    let mut schemas: Vec<Value> = schemas.into_iter().collect();
    match schemas.len() {
        _ if schemas.iter().any(is_anything) => anything(),
        0 => not(anything()),
        1 => schemas.remove(0),
        _ => json!({"anyOf": schemas}),
    }
}

pub(super) fn all(schemas: impl IntoIterator<Item = Value>) -> Value {
    schemas.into_iter().fold(anything(), and)
}

/// Both, in one object as far as their keywords allow. The annotations of `other` win.
#[inline]
pub(super) fn and(mut schema: Value, other: Value) -> Value {
    let clashes = |keyword: &str, others: &[&str]| {
        other.get(keyword).is_some() && others.iter().any(|keyword| schema.get(keyword).is_some())
    };
    // These keywords depend on their neighbours.
    let is_tied = clashes("if", &["if"])
        || clashes("properties", &["additionalProperties"])
        || clashes("additionalProperties", &["properties"]);
    let (Some(own), Some(keywords)) = (schema.as_object_mut(), other.as_object()) else {
        return json!({"allOf": [schema, other]});
    };
    let mut apart = Vec::from_iter(is_tied.then(|| other.clone()));
    for (keyword, new) in keywords.iter().filter(|_| !is_tied) {
        let Some(old) = own.get_mut(keyword).filter(|old| *old != new) else {
            own.insert(keyword.clone(), new.clone());
            continue;
        };
        match (keyword.as_str(), old, new) {
            ("title" | "description" | "default", old, _) => *old = new.clone(),
            ("items" | "additionalProperties" | "propertyNames", old, _) => {
                *old = and(old.take(), new.clone())
            }
            ("enum", Value::Array(old), Value::Array(new)) => old.retain(|choice| new.contains(choice)),
            ("required" | "allOf", Value::Array(old), Value::Array(new)) => {
                let new: Vec<_> = new.iter().filter(|item| !old.contains(item)).cloned().collect();
                old.extend(new);
            }
            ("properties", Value::Object(old), Value::Object(new)) => {
                for (name, new) in new {
                    let old = old.entry(name).or_insert_with(anything);
                    *old = and(old.take(), new.clone());
                }
            }
            (_, old, _) if keyword.starts_with("min") || keyword.starts_with("max") => {
                if is_less(old, new) == keyword.starts_with("min") {
                    *old = new.clone();
                }
            }
            _ => apart.push(json!({ keyword: new })),
        }
    }
    if apart.is_empty() { schema } else { and(schema, json!({"allOf": apart})) }
}

#[inline]
pub(super) fn is_less(one: &Value, other: &Value) -> bool {
    let whole = |number: &Value| number.as_i64().map(i128::from).or(number.as_u64().map(i128::from));
    whole(one).zip(whole(other)).map_or_else(|| one.as_f64() < other.as_f64(), |(one, other)| one < other)
}

#[inline]
fn is_same(one: &Value, other: &Value) -> bool {
    one == other || (one.is_number() && other.is_number() && !is_less(one, other) && !is_less(other, one))
}

impl Builder {
    /// The same schema, but that it takes `null` or doesn't.
    #[inline]
    pub(super) fn with_null(&self, schema: Value, takes_null: bool) -> Value {
        if self.holds(&schema, &Value::Null) == takes_null {
            return schema;
        }
        if !takes_null {
            return and(schema, not(json!({"type": "null"})));
        }
        let mut wider = schema.clone();
        for (keyword, added) in [("type", json!("null")), ("enum", Value::Null)] {
            match wider.get_mut(keyword) {
                Some(Value::Array(listed)) => listed.push(added),
                Some(single) => *single = json!([single, added]),
                None => {}
            }
        }
        if self.holds(&wider, &Value::Null) { wider } else { any([schema, json!({"type": "null"})]) }
    }

    /// An untagged enum may be one of its own variants, which fits nothing more.
    #[inline]
    fn defined_holds(&self, position: usize, value: &Value) -> bool {
        let attempt = (position, value.clone());
        if self.trying.borrow().contains(&attempt) {
            return false;
        }
        self.trying.borrow_mut().push(attempt);
        let holds = self.holds(&self.definitions[position].schema, value);
        self.trying.borrow_mut().pop();
        holds
    }

    /// Whether a default or an empty value fits a schema of ours. Patterns, formats, steps and what
    /// is inside a list or a map are taken to fit.
    #[inline]
    pub(super) fn holds(&self, schema: &Value, value: &Value) -> bool {
        let Some(keywords) = schema.as_object() else { return schema == true };
        keywords.iter().all(|(keyword, argument)| {
            let listed = || argument.as_array().map_or(std::slice::from_ref(argument), Vec::as_slice).iter();
            let fitting = || listed().filter(|schema| self.holds(schema, value)).count();
            let size = match keyword.get(3..) {
                Some("Length") => value.as_str().map(|text| text.chars().count().into()),
                Some("Items") => value.as_array().map(|items| items.len().into()),
                Some("Properties") => value.as_object().map(|members| members.len().into()),
                _ => Some(value.clone()).filter(Value::is_number),
            };
            match keyword.as_str() {
                LINK => linked(schema).is_some_and(|at| self.defined_holds(at, value)),
                "type" => listed().any(|name| is_of_type(value, name)),
                "const" | "enum" => listed().any(|choice| is_same(choice, value)),
                "required" => listed()
                    .filter_map(Value::as_str)
                    .all(|name| value.as_object().is_none_or(|members| members.contains_key(name))),
                "properties" => {
                    value.as_object().into_iter().flatten().all(|(name, member)| {
                        argument.get(name).is_none_or(|schema| self.holds(schema, member))
                    })
                }
                "not" => fitting() == 0,
                "anyOf" => fitting() > 0,
                "oneOf" => fitting() == 1,
                "allOf" => fitting() == listed().len(),
                "if" => {
                    let branch = schema.get(if fitting() == 1 { "then" } else { "else" });
                    branch.is_none_or(|branch| self.holds(branch, value))
                }
                "exclusiveMinimum" => size.is_none_or(|size| is_less(argument, &size)),
                "exclusiveMaximum" => size.is_none_or(|size| is_less(&size, argument)),
                _ if keyword.starts_with("min") => size.is_none_or(|size| !is_less(&size, argument)),
                _ if keyword.starts_with("max") => size.is_none_or(|size| !is_less(argument, &size)),
                _ => true,
            }
        })
    }
}

#[inline]
fn is_of_type(value: &Value, name: &Value) -> bool {
    match value {
        Value::Null => name == "null",
        Value::Bool(_) => name == "boolean",
        Value::Number(number) => name == "number" || (name == "integer" && !number.is_f64()),
        Value::String(_) => name == "string",
        Value::Array(_) => name == "array",
        Value::Object(_) => name == "object",
    }
}
