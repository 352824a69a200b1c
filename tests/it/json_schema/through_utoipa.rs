//! `#[formwork(utoipa)]`, with utoipa's own macros around it.

#![allow(dead_code, reason = "these types are only described")]

use std::collections::BTreeMap;

use formwork::Schema;
use serde_json::{Value, json};
use utoipa::openapi::path::ParameterIn;
use utoipa::{IntoParams, OpenApi, ToSchema};

use crate::properties::shared::generate;

#[derive(Schema)]
struct Address {
    #[schema(pattern = r"^\d{5}$")]
    zip: String,
    lines: Vec<String>,
}

#[derive(Schema)]
#[formwork(tag = "by")]
enum Payment {
    Cash,
    Card { number: u64 },
}

/// Someone with an account.
#[derive(Schema)]
#[formwork(utoipa, deny_unknown, view(Change, partial))]
pub(super) struct Person {
    #[formwork(length(min = 2))]
    name: String,
    #[formwork(range(gt = 0, lt = 2.5))]
    height: Option<f64>,
    #[formwork(when(height, is = Some(_), then(required)))]
    home: Option<Address>,
    friends: Vec<Person>,
    payment: Option<Payment>,
    #[formwork(keys(length(max = 2)))]
    scores: BTreeMap<String, u8>,
}

#[derive(Schema)]
#[formwork(utoipa, exact)]
struct Shipment {
    to: Address,
    payment: Payment,
}

#[derive(Schema)]
#[formwork(utoipa)]
struct Page<T> {
    items: Vec<T>,
}

#[derive(Schema)]
struct Paging {
    /// How many to show.
    #[schema(default = 20, range(min = 1, max = 100))]
    limit: u8,
}

#[derive(Schema)]
#[formwork(utoipa)]
struct Filter {
    #[formwork(length(min = 3))]
    search_text: String,
    active: bool,
    #[formwork(split = ",")]
    ids: Vec<u8>,
    near: Option<Address>,
    #[formwork(flatten)]
    paging: Paging,
}

/// utoipa's own derive, around ours.
#[derive(ToSchema)]
struct Team {
    members: Vec<Person>,
    last: Option<Shipment>,
}

#[utoipa::path(get, path = "/people", params(Filter), responses((status = 200, description = "A page", body = Page<Person>)))]
fn list() {}

#[utoipa::path(patch, path = "/people", request_body = Change, responses((status = 200, description = "The team", body = Team)))]
fn change() {}

#[derive(OpenApi)]
#[openapi(paths(list, change))]
struct Api;

pub(super) fn document() -> Value {
    serde_json::to_value(Api::openapi()).unwrap()
}

fn validator(name: &str) -> jsonschema::Validator {
    let root =
        json!({"$ref": format!("#/components/schemas/{name}"), "components": document()["components"]});
    jsonschema::draft202012::new(&root).unwrap()
}

#[test]
fn every_type_inside_is_a_component() {
    let document = document();
    let schemas = &document["components"]["schemas"];
    let names: Vec<_> = schemas.as_object().unwrap().keys().collect();
    assert_eq!(
        names,
        ["Address", "AddressExact", "Change", "Page_Person", "Payment", "Person", "Shipment", "Team"]
    );
    assert_eq!(schemas["Person"]["description"], "Someone with an account.");
    assert_eq!(schemas["Person"]["properties"]["name"], json!({"type": "string", "minLength": 2}));
    assert_eq!(
        schemas["Person"]["properties"]["friends"]["items"],
        json!({"$ref": "#/components/schemas/Person"})
    );
    assert_eq!(schemas["Address"]["required"], json!(["zip"]));
    assert_eq!(schemas["AddressExact"]["required"], json!(["zip", "lines"]));
    assert!(
        validator("Page_Person").is_valid(&json!({"items": [{"name": "Ann", "home": {"zip": "١٢٣٤٥"}}]}))
    );
}

#[test]
fn no_keyword_is_lost_on_the_way() {
    let (through, direct) =
        (validator("Person"), jsonschema::validator_for(&formwork::json_schema::<Person>()).unwrap());
    let mut accepted = 0;
    for seed in 0..1000 {
        let document = generate::document(&mut fastrand::Rng::with_seed(seed), &Person::describe(), 3);
        assert_eq!(through.is_valid(&document), direct.is_valid(&document), "{document}");
        accepted += usize::from(direct.is_valid(&document));
    }
    assert!(accepted > 0);
    assert!(!through.is_valid(&json!({"name": "Ann", "height": 1})));
}

#[test]
fn fields_are_parameters() {
    let near = json!({
        "type": "object",
        "required": ["zip"],
        "properties": {
            "zip": {"type": "string", "pattern": r"^[^\x00-\x2F\x3A-\x7F]{5}$"},
            "lines": {"type": ["array", "null"], "items": {"type": "string"}},
        },
    });
    let ids = json!({"type": "array", "items": {"type": "integer", "minimum": 0, "maximum": 255}});
    let limit = json!({"type": "integer", "minimum": 1, "maximum": 100, "default": 20});
    let expected = json!([
        {"name": "search_text", "in": "query", "required": true, "schema": {"type": "string", "minLength": 3}},
        {"name": "active", "in": "query", "required": false, "schema": {"type": "boolean"}},
        {"name": "ids", "in": "query", "required": false, "schema": ids, "style": "form", "explode": false},
        {"name": "near", "in": "query", "required": false, "schema": near, "style": "deepObject", "explode": true},
        {"name": "limit", "in": "query", "required": false, "schema": limit, "description": "How many to show."},
    ]);
    assert_eq!(document()["paths"]["/people"]["get"]["parameters"], expected);
    assert_eq!(Filter::into_params(|| Some(ParameterIn::Header))[0].name, "search-text");
}

#[test]
fn a_recursive_parameter_ends() {
    assert_eq!(Person::into_params(|| None).len(), 6);
}
