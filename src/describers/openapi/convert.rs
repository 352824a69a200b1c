//! A JSON Schema as utoipa's types.
//!
//! They have no field for some keywords, such as `if` and `not`. Those go among the extensions, which
//! are serialized beside the other keywords, so nothing is lost.

use serde_core::de::DeserializeOwned;
use serde_json::{Map, Value, json};
use utoipa::openapi::RefOr;
use utoipa::openapi::extensions::Extensions;
use utoipa::openapi::schema::{
    AdditionalProperties, AnyOf, Array, ArrayItems, Object, OneOf, Ref, Schema, SchemaType,
};

/// The keywords that have yet to be given a place.
struct Keywords(Map<String, Value>);

impl Keywords {
    fn has(&self, keyword: &str) -> bool {
        self.0.contains_key(keyword)
    }

    /// Takes a keyword out, unless its value doesn't fit utoipa's field.
    fn take<T: DeserializeOwned>(&mut self, keyword: &str) -> Option<T> {
        let value = T::deserialize(self.0.get(keyword)?).ok()?;
        self.0.remove(keyword);
        Some(value)
    }

    fn schemas(&mut self, keyword: &str) -> Vec<RefOr<Schema>> {
        self.take::<Vec<Value>>(keyword).into_iter().flatten().map(schema).collect()
    }

    fn schema_type(&mut self) -> SchemaType {
        self.take("type").unwrap_or(SchemaType::AnyValue)
    }

    fn rest(self) -> Option<Extensions> {
        (!self.0.is_empty()).then(|| self.0.into_iter().collect())
    }
}

/// Fills the fields of one of utoipa's structs from the keywords of these names.
macro_rules! fill {
    ($type:ty, $keywords:ident, $($field:ident = $keyword:literal),*) => {{
        let mut filled = <$type>::default();
        filled.schema_type = $keywords.schema_type();
        $(filled.$field = $keywords.take($keyword);)*
        filled
    }};
}

pub(super) fn schema(schema: Value) -> RefOr<Schema> {
    let mut keywords = Keywords(match schema {
        Value::Object(keywords) => keywords,
        Value::Bool(false) => Map::from_iter([("not".to_owned(), json!({}))]),
        _ => Map::new(),
    });
    let fits_ref =
        |keyword: &String| ["$ref", "description", "title", "default", "writeOnly"].contains(&&**keyword);
    if keywords.0.keys().all(fits_ref)
        && let Some(location) = keywords.take::<String>("$ref")
    {
        let mut reference = Ref::new(location);
        reference.description = keywords.take("description").unwrap_or_default();
        (reference.title, reference.default) = (keywords.take("title"), keywords.take("default"));
        reference.write_only = keywords.take("writeOnly");
        return RefOr::Ref(reference);
    }
    let is_plain = !keywords.has("properties") && !keywords.has("format");
    RefOr::T(if keywords.has("items") && keywords.has("type") {
        let mut array = fill!(
            Array,
            keywords,
            title = "title",
            description = "description",
            default = "default",
            min_items = "minItems",
            max_items = "maxItems"
        );
        array.items =
            ArrayItems::RefOrSchema(Box::new(self::schema(keywords.take("items").unwrap_or_default())));
        array.unique_items = keywords.take("uniqueItems").unwrap_or_default();
        array.extensions = keywords.rest();
        Schema::Array(array)
    } else if is_plain && keywords.has("oneOf") {
        let mut one_of =
            fill!(OneOf, keywords, title = "title", description = "description", default = "default");
        one_of.items = keywords.schemas("oneOf");
        one_of.extensions = keywords.rest();
        Schema::OneOf(one_of)
    } else if is_plain && keywords.has("anyOf") {
        let mut any_of = fill!(AnyOf, keywords, description = "description", default = "default");
        any_of.items = keywords.schemas("anyOf");
        any_of.extensions = keywords.rest();
        Schema::AnyOf(any_of)
    } else {
        Schema::Object(object(keywords))
    })
}

fn object(mut keywords: Keywords) -> Object {
    let mut object = fill!(
        Object,
        keywords,
        title = "title",
        description = "description",
        default = "default",
        format = "format",
        enum_values = "enum",
        write_only = "writeOnly",
        pattern = "pattern",
        minimum = "minimum",
        maximum = "maximum",
        multiple_of = "multipleOf",
        exclusive_minimum = "exclusiveMinimum",
        exclusive_maximum = "exclusiveMaximum",
        min_length = "minLength",
        max_length = "maxLength",
        min_properties = "minProperties",
        max_properties = "maxProperties"
    );
    object.required = keywords.take("required").unwrap_or_default();
    let properties = keywords.take::<Map<_, _>>("properties").unwrap_or_default();
    object.properties = properties.into_iter().map(|(name, property)| (name, schema(property))).collect();
    object.additional_properties = keywords.take("additionalProperties").map(|others| {
        Box::new(match others {
            Value::Bool(are_allowed) => AdditionalProperties::FreeForm(are_allowed),
            others => AdditionalProperties::RefOr(schema(others)),
        })
    });
    object.extensions = keywords.rest();
    object
}
