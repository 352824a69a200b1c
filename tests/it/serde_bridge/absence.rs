//! What a missing key, a `null` and a blank mean to a field that serde reads.

use formwork::{Schema, input};
use serde::{Deserialize, Deserializer, Serialize};

use super::{Id, One};
use crate::support::{form, issues, json, outcome};

fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(from: D) -> Result<T, D::Error> {
    Option::deserialize(from).map(Option::unwrap_or_default)
}

/// Declares a struct with one field, and what it is for a missing key, `null`, `""` and a blank in a
/// form. Under `exact` it must be what serde_json makes of the first three.
macro_rules! cases {
    ($($test:ident: $(#[$meta:meta])* $type:ty => $expected:expr;)*) => {$(
        #[test]
        fn $test() {
            #[derive(Schema, Deserialize, Debug, PartialEq)]
            struct Field { $(#[$meta])* v: $type }

            let documents = ["{}", r#"{"v": null}"#, r#"{"v": ""}"#];
            let results = documents.map(json::<Field>).into_iter().chain([form("v=")]);
            assert_eq!(results.map(|result| outcome(result.map(|field| field.v))).collect::<Vec<_>>(), $expected);
            for document in documents {
                let exact = Field::parser().exact().parse(input::json(document));
                assert_eq!(exact.ok(), serde_json::from_str(document).ok(), "{document}");
            }
        }
    )*};
}

const REQUIRED: &str = "v:required";

cases! {
    a_plain_type: #[schema(serde)] Id => [REQUIRED; 4];
    text: #[schema(serde)] String => [REQUIRED; 4];
    an_option: #[schema(serde)] Option<Id> => ["None"; 4];
    a_list: #[schema(serde)] Vec<Id> => ["[]"; 4];
    a_default: #[schema(serde)] #[serde(default = "seven")] Id => ["Id(7)"; 4];
    a_function: #[serde(deserialize_with = "u8::deserialize")] u8 => [REQUIRED; 4];
    a_function_for_an_option: #[serde(deserialize_with = "Option::deserialize")] Option<u8> => ["None"; 4];
    a_function_that_reads_null: #[serde(deserialize_with = "or_default")] String => [REQUIRED, "\"\"", REQUIRED, REQUIRED];
    a_double_option: #[serde(default, with = "serde_with::rust::double_option")] Option<Option<u8>> =>
        ["None", "Some(None)", "Some(None)", "Some(None)"];
}

fn seven() -> Id {
    Id(7)
}

#[test]
fn a_type_of_its_own_says_what_absence_is() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    #[serde(transparent)]
    struct Maybe(Option<u8>);

    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Ticked(bool);

    assert_eq!(One::parser().exact().parse(input::json("{}")), Ok(One { v: Maybe(None) }));
    assert_eq!(form(""), Ok(One { v: Ticked(false) }));
    assert_eq!(issues(json::<One<Ticked>>("{}")), REQUIRED);
}

#[test]
fn a_blank_optional_group_is_absent() {
    #[derive(Schema, Debug)]
    struct Outer {
        group: Option<One<Id>>,
    }

    assert!(form::<Outer>("group.v=").unwrap().group.is_none());
    assert!(form::<Outer>("group.v=1").unwrap().group.is_some());
    assert_eq!(issues(form::<Outer>("group.v=x")), "group.v:invalid_value");
}
