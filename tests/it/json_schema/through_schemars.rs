#![allow(dead_code, reason = "these types are only described")]

use formwork::{AsJsonSchema, Schema, json_schema};
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde_json::json;

use crate::properties::shared::schemas::{Order, Tree, Unions};

#[derive(Schema)]
struct Address {
    #[schema(length(min = 2))]
    city: String,
}

#[derive(Schema)]
struct Person {
    home: Address,
    friends: Vec<Person>,
}

#[test]
fn the_root_schema_is_the_same() {
    assert_eq!(schema_for!(AsJsonSchema<Tree>).to_value(), json_schema::<Tree>());
    assert_eq!(schema_for!(AsJsonSchema<Order>).to_value(), json_schema::<Order>());
    assert_eq!(schema_for!(AsJsonSchema<Unions>).to_value(), json_schema::<Unions>());
}

#[test]
fn references_follow_the_generator_and_are_shared() {
    let mut generator = SchemaSettings::openapi3().into_generator();
    let person = generator.subschema_for::<AsJsonSchema<Person>>().to_value();
    let address = generator.subschema_for::<AsJsonSchema<Address>>().to_value();
    let definitions = generator.take_definitions(true);
    assert_eq!(address, json!({"$ref": "#/components/schemas/Address"}));
    assert_eq!(definitions.keys().collect::<Vec<_>>(), ["Address", "Person"]);
    assert_eq!(definitions["Person"]["properties"]["home"], address);
    assert_eq!(definitions["Person"]["properties"]["friends"]["items"], person);
}

#[test]
fn a_generator_may_inline() {
    let settings = SchemaSettings::default().with(|settings| settings.inline_subschemas = true);
    let schema = settings.into_generator().into_root_schema_for::<AsJsonSchema<Person>>().to_value();
    assert_eq!(schema["properties"]["home"]["properties"]["city"]["minLength"], 2);
}

#[test]
fn a_field_can_name_it_beside_another_type_of_the_same_name() {
    mod other {
        #[derive(schemars::JsonSchema)]
        pub struct Address {
            port: u16,
        }
    }

    #[derive(JsonSchema)]
    struct Request {
        #[schemars(with = "AsJsonSchema<Person>")]
        person: Person,
        server: other::Address,
    }

    let schema = schema_for!(Request).to_value();
    let request = |city| json!({"person": {"home": {"city": city}}, "server": {"port": 80}});
    assert!(jsonschema::is_valid(&schema, &request("Bern")));
    assert!(!jsonschema::is_valid(&schema, &request("B")));
}

#[test]
fn openapi_3_0_gets_its_own_dialect() {
    #[derive(Schema)]
    struct Older {
        #[schema(range(gt = 0, lt = 10))]
        count: u8,
        #[schema(keys(length(max = 2)), length(min = 1))]
        map: std::collections::BTreeMap<String, bool>,
        #[schema(parse_with = str::parse)]
        custom: u8,
    }

    let mut generator = SchemaSettings::openapi3().into_generator();
    generator.subschema_for::<AsJsonSchema<Older>>();
    let expected = json!({
        "count": {"type": "integer", "minimum": 0, "exclusiveMinimum": true, "maximum": 10, "exclusiveMaximum": true},
        "map": {"type": "object", "additionalProperties": {"type": "boolean"}, "minProperties": 1},
        "custom": {"allOf": [{"anyOf": [{"type": "string"}, {"type": "number"}, {"type": "boolean"}]}]},
    });
    assert_eq!(generator.take_definitions(true)["Older"]["properties"], expected);
}
