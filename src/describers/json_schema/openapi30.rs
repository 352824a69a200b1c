//! OpenAPI 3.0 has its own, older dialect of JSON Schema. schemars rewrites `null`, `const` and the
//! siblings of a `$ref` for it. This rewrites the rest, and drops what that dialect can't say.

use serde_json::{Map, Value, json};

use super::algebra::{all, any, is_less, not};

pub(super) fn downgrade(schema: &mut Value) {
    let Some(keywords) = schema.as_object_mut() else { return };
    keywords.retain(|keyword, _| keyword != "propertyNames" && keyword != "contentMediaType");
    for (keyword, inside) in keywords.iter_mut() {
        match (keyword.as_str(), inside) {
            ("properties", Value::Object(members)) => members.values_mut().for_each(downgrade),
            ("allOf" | "anyOf" | "oneOf" | "prefixItems", Value::Array(listed)) => {
                listed.iter_mut().for_each(downgrade);
            }
            ("items" | "additionalProperties" | "not" | "if" | "then" | "else", inside) => downgrade(inside),
            _ => {}
        }
    }
    exclusive(keywords, "minimum", "exclusiveMinimum", is_less);
    exclusive(keywords, "maximum", "exclusiveMaximum", |one, other| is_less(other, one));
    if let Some(Value::Array(items)) = keywords.remove("prefixItems") {
        keywords.insert("items".into(), any(items));
    }
    let mut more = Vec::new();
    if let Some(condition) = keywords.remove("if") {
        more.extend(keywords.remove("then").map(|then| any([not(condition.clone()), then])));
        more.extend(keywords.remove("else").map(|otherwise| any([condition, otherwise])));
    }
    if keywords.get("enum") == Some(&json!([])) {
        keywords.remove("enum");
        more.push(not(json!({})));
    }
    let types =
        keywords.get("type").map(|types| types.as_array().cloned().unwrap_or_else(|| vec![types.clone()]));
    let types = types.unwrap_or_default();
    if types.iter().filter(|name| *name != "null").count() > 1 {
        keywords.remove("type");
        more.push(any(types.iter().map(|name| json!({"type": name}))));
    } else if types.contains(&json!("array")) {
        keywords.entry("items").or_insert(json!({}));
    }
    if !more.is_empty() {
        *schema = all([schema.take(), json!({"allOf": more})]);
    }
}

/// There, an exclusive bound is an ordinary bound and a flag. `is_weaker` compares two bounds.
fn exclusive(
    keywords: &mut Map<String, Value>,
    inclusive: &str,
    flag: &str,
    is_weaker: fn(&Value, &Value) -> bool,
) {
    if let Some(bound) = keywords.remove(flag)
        && keywords.get(inclusive).is_none_or(|other| !is_weaker(&bound, other))
    {
        keywords.insert(inclusive.into(), bound);
        keywords.insert(flag.into(), true.into());
    }
}
