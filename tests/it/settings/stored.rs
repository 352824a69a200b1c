//! Issues that are read back from their JSON form.

use chrono::NaiveDate;
use formwork::{Errors, Issue, Param, Schema, input};
use serde_json::json;

#[derive(Schema, Debug)]
struct Booking {
    #[schema(range(min = NaiveDate::from_ymd_opt(2027, 3, 4).unwrap()))]
    from: NaiveDate,
    until: NaiveDate,
    #[schema(range(max = 1.5))]
    weight: f64,
    #[schema(one_of(1, 2))]
    seats: u8,
    id: u128,
}

#[test]
fn errors_come_back_equal() {
    let document = r#"{"from": "2020-01-01", "until": "x", "weight": 2, "seats": 3, "id": 1e60}"#;
    let mut errors = Booking::parse(input::json(document).named("a.json")).unwrap_err();
    let own = Issue::new("own").with_message("{z} and {{a}}").with_param("z", "{a}").with_param("a", true);
    let own = own
        .with_param("price", Param::Number("1.50".into()))
        .with_param("day", Param::Date("2027-03-04".into()));
    errors.extend([
        own.with_param("tiny", 1e-7).with_param("huge", i128::MIN).at("x[y]"),
        Issue::internal("down"),
    ]);

    let text = serde_json::to_string(&errors).unwrap();
    let copies: [Errors; 4] = [
        serde_json::from_str(&text).unwrap(),
        serde_json::from_value(serde_json::to_value(&errors).unwrap()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(&errors).unwrap()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec_named(&errors).unwrap()).unwrap(),
    ];
    assert_eq!(serde_json::to_string(&copies[0]).unwrap(), text);
    for copy in copies {
        assert_eq!(copy, errors);
        assert!(copy.iter().map(Issue::location).eq(errors.iter().map(Issue::location)));
        assert_eq!(
            copy.at("from").next().unwrap().params().get("min"),
            Some(&Param::Date("2027-03-04".into()))
        );
    }
}

#[test]
fn only_an_issue_with_a_location_has_that_member() {
    let stored = |errors: Errors| serde_json::to_string(&errors).unwrap();
    let members = r#""path":"","code":"too_big","message":"must be at most 255","params":{"max":255}"#;
    assert_eq!(stored(u8::parse(input::json(" 256")).unwrap_err()), format!("[{{{members}}}]"));
    assert_eq!(
        stored(u8::parse(input::json(" 256").named("a")).unwrap_err()),
        format!(r#"[{{{members},"location":{{"source":"a","line":1,"column":2}}}}]"#)
    );
}

#[test]
fn new_members_are_skipped_and_missing_ones_refused() {
    let read = serde_json::from_value::<Issue>;
    assert_eq!(
        read(json!({"path": "a", "code": "c", "message": "m", "later": [1]})).unwrap().to_string(),
        "a: m"
    );
    assert_eq!(read(json!({"path": "a", "message": "m"})).unwrap_err().to_string(), "missing field `code`");
}
