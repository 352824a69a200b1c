//! `json_schema`, and the same schemas through schemars and utoipa.

mod agreement;
mod beside_serde;
mod never_stricter;
mod output;
#[cfg(feature = "schemars")]
mod through_schemars;
#[cfg(feature = "utoipa")]
mod through_utoipa;
#[cfg(all(feature = "schemars", feature = "utoipa"))]
mod validated;

use formwork::Schema;
use serde_json::Value;

/// Checks that the strict parser and the schema both accept the first documents, and both refuse the
/// others. A `|` parts the documents, and `'` stands for `"`.
#[track_caller]
fn both<T: Schema>(accepted: &str, refused: &str) {
    let schema = formwork::json_schema::<T>();
    assert!(jsonschema::meta::is_valid(&schema), "{schema:#}");
    let validator = jsonschema::options().should_validate_formats(true).build(&schema).unwrap();
    for (documents, is_valid) in [(accepted, true), (refused, false)] {
        for text in documents.split('|').filter(|text| !text.is_empty()) {
            let document: Value = serde_json::from_str(&text.replace('\'', "\"")).expect(text);
            let parsed = T::parser().strict().parse(&document);
            assert_eq!(parsed.is_ok(), is_valid, "the parser, on {document}: {:?}", parsed.err());
            assert_eq!(validator.is_valid(&document), is_valid, "the schema, on {document}: {schema}");
        }
    }
}
