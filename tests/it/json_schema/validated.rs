//! OpenAPI documents, against openapi-spec-validator from PyPI. The variable `OPENAPI_SPEC_VALIDATOR`
//! names that program, if it isn't on the `PATH`.

#![allow(dead_code, reason = "these types are only described")]

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Duration;

use formwork::{AsJsonSchema, Schema};
use schemars::generate::SchemaSettings;
use serde_json::{Value, json};

use crate::properties::shared::schemas::{
    Collections, Event, Maps, Order, Profile, ProfilePatch, Tree, Unions,
};

fn verdict(document: &Value) -> Result<(), String> {
    let program = std::env::var("OPENAPI_SPEC_VALIDATOR").unwrap_or("openapi-spec-validator".into());
    let mut command = Command::new(program);
    let mut validator =
        command.arg("-").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("a validator");
    validator.stdin.take().unwrap().write_all(document.to_string().as_bytes()).unwrap();
    let output = validator.wait_with_output().unwrap();
    if output.status.success() { Ok(()) } else { Err(String::from_utf8_lossy(&output.stdout).into()) }
}

/// All that OpenAPI 3.0 says otherwise than JSON Schema, or can't say.
#[derive(Schema)]
struct Awkward {
    #[schema(default = 1, range(gt = 0, lt = 10))]
    count: u8,
    #[schema(keys(pattern = r"^\w+$"))]
    labels: BTreeMap<String, Option<String>>,
    #[schema(parse_with = str::parse)]
    custom: Option<u8>,
    #[schema(when(count, is = 1, then(required), otherwise(length(min = 2))), alphanumeric)]
    word: Option<String>,
    #[schema(with(word))]
    list: Option<Vec<u8>>,
    pair: (u8, String),
    #[schema(default = Duration::from_secs(1))]
    wait: Duration,
    #[schema(default)]
    nested: Option<Box<Awkward>>,
    unit: (),
}

/// A document that is made as the manual shows.
fn through_schemars(version: &str, settings: SchemaSettings) -> Value {
    let mut generator = settings.into_generator();
    macro_rules! add {
        ($($type:ty),*) => { $(generator.subschema_for::<AsJsonSchema<$type>>();)* };
    }
    add!(Awkward, Collections, Event, Maps, Order, Profile, ProfilePatch, Tree, Unions);
    let (info, schemas) = (json!({"title": "Test", "version": "1"}), generator.take_definitions(true));
    json!({"openapi": version, "info": info, "paths": {}, "components": {"schemas": schemas}})
}

#[test]
#[ignore = "run by tests/oracles/run"]
fn the_documents_are_valid() {
    let current =
        SchemaSettings::draft2020_12().with(|it| it.definitions_path = "/components/schemas".into());
    assert_eq!(verdict(&through_schemars("3.0.3", SchemaSettings::openapi3())), Ok(()));
    assert_eq!(verdict(&through_schemars("3.1.0", current.clone())), Ok(()));
    assert_eq!(verdict(&super::through_utoipa::document()), Ok(()));
    assert!(
        verdict(&through_schemars("3.0.3", current)).is_err(),
        "the validator can tell the dialects apart"
    );
}
