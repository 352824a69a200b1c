//! Text that the parser accepts, and a careless schema would refuse.

#![allow(dead_code, reason = "only whether a document parses is looked at")]

use formwork::{Schema, json_schema};
use serde_json::json;

use super::both;

/// Declares a newtype for each case, with the documents that it accepts and refuses.
macro_rules! cases {
    ($($(#[$meta:meta])* $type:ty => $accepted:literal, $refused:literal;)*) => {$({
        #[derive(Schema)]
        struct Case($(#[$meta])* $type);
        both::<Case>($accepted, $refused);
    })*};
}

#[test]
fn classes_are_those_of_unicode() {
    cases! {
        #[schema(pattern = r"^\d+$")] String => "'12' | '١٢'", "'a' | 'é'";
        #[schema(pattern = r"^\w+$")] String => "'Zoë_1'", "'a b' | '😀'";
        #[schema(pattern = r"^a.\sb$")] String => r"'a\r\u0085b' | 'a\u2028 b'", r"'a\n b'";
        #[schema(pattern = "^[a-z]++$")] String => "'ab'", "'a1'";
        #[schema(alphanumeric)] String => r"'हिन्दी' | 'น้ำ' | 'می\u200cرود'", "'a-b'";
    }
}

#[test]
fn further_text_rules() {
    cases! {
        #[schema(email(international))] String => "'用户@例子.广告'", "'a'";
        #[schema(email(dotted))] String => "'a.b@c.d.e'", "'a.b@c'";
    }
    #[cfg(feature = "unicode")]
    cases! {
        #[schema(length(min = 2, max = 2, unit = "graphemes"))] String => "'🇩🇪🇫🇷'", "'a'";
        #[schema(nfc, length(max = 1), pattern = "^é$")] String => r"'e\u0301'", "1";
        #[schema(each(nfkc, ascii))] Vec<String> => "['ﬁ']", "[1]";
    }
}

#[test]
fn a_flag_may_be_left_out() {
    #[derive(Schema)]
    struct Query {
        #[schema(flag)]
        pretty: bool,
    }

    both::<Query>("{} | {'pretty': true} | {'pretty': null}", "{'pretty': 'yes'}");
}

#[test]
fn a_pattern_that_could_hang_a_validator_is_left_out() {
    #[derive(Schema)]
    struct Path(#[schema(pattern = r"^(.*/)*[a-z]+\.txt$")] String);

    assert_eq!(json_schema::<Path>().get("pattern"), None);
}

#[test]
fn types_with_one_type_name_get_a_definition_each() {
    #[derive(Schema)]
    struct Wrapper<T> {
        inner: T,
    }

    #[derive(Schema)]
    struct Pair<A, B> {
        a: Wrapper<A>,
        b: Wrapper<B>,
    }

    fn check<A: Schema, B: Schema>(_: A, _: B) {
        assert_eq!(std::any::type_name::<A>(), std::any::type_name::<B>());
        let schema = json_schema::<Pair<A, B>>();
        let pair = |a, b| json!({"a": {"inner": {"n": a}}, "b": {"inner": {"n": b}}});
        assert!(jsonschema::is_valid(&schema, &pair(1, 2)) && !jsonschema::is_valid(&schema, &pair(2, 2)));
        #[cfg(feature = "schemars")]
        assert_eq!(schemars::schema_for!(formwork::AsJsonSchema<Pair<A, B>>).to_value(), schema);
    }

    macro_rules! item {
        ($max:literal) => {{
            #[derive(Schema)]
            struct Item {
                #[schema(range(max = $max))]
                n: u8,
            }
            Item { n: 0 }
        }};
    }
    check(item!(1), item!(2));
}
