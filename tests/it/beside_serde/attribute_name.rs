//! `#[formwork(...)]`, for types whose `#[schema(...)]` is utoipa's.

use formwork::Schema;

use crate::support::{everywhere, form, issues};

#[test]
fn formwork_takes_what_schema_takes() {
    #[derive(Schema, Debug)]
    #[formwork(rename_all = "camelCase", view(NewUser, omit(id), derive(Debug)))]
    struct User {
        id: u8,
        #[formwork(length(min = 2))]
        full_name: String,
    }
    assert_eq!(issues(form::<User>("id=1&fullName=a")), "fullName:too_short");
    assert_eq!(issues(form::<NewUser>("fullName=a")), "fullName:too_short");
}

#[test]
fn one_formwork_anywhere_leaves_schema_to_others() {
    #[derive(Schema, Debug)]
    #[formwork]
    struct Bare {
        #[schema(example = "Ann", default = "Ann")]
        name: String,
    }
    #[derive(Schema, Debug)]
    #[schema(title = "A pet")]
    #[serde(tag = "kind")]
    enum InVariant {
        #[schema(rename = "other")]
        Cat {
            #[formwork(range(max = 9))]
            #[schema(maximum = 9)]
            lives: u8,
        },
    }
    everywhere::<Bare>(&[("", "name:required"), ("'name':'Bo'", "")]);
    everywhere::<InVariant>(&[("'kind':'Cat','lives':10", "lives:too_big")]);
}

#[test]
fn exact_reaches_every_kind_of_type_and_its_views() {
    #[derive(Schema, Debug)]
    #[schema(exact, view(Patch, partial))]
    struct Count {
        n: u8,
    }
    #[derive(Schema, Debug)]
    #[schema(exact)]
    struct Wrapped(u8);
    #[derive(Schema, Debug)]
    #[schema(exact)]
    enum Size {
        Small,
    }
    #[derive(Schema, Debug)]
    #[schema(exact, untagged)]
    enum Either {
        Number(u8),
    }
    use crate::support::json;
    assert_eq!(issues(json::<Count>(r#"{"n":"1"}"#)), "n:invalid_type");
    assert_eq!(issues(json::<Patch>(r#"{"n":"1"}"#)), "n:invalid_type");
    assert_eq!(issues(json::<Wrapped>(r#""1""#)), ":invalid_type");
    assert_eq!(issues(json::<Size>(r#""small""#)), ":invalid_choice");
    assert!(json::<Either>(r#""1""#).is_err());
    assert_eq!(form::<Count>("n=+1+").unwrap().n, 1);
}
