//! Which part of a request is read, and how it is turned down.

use formwork::{Issue, Limits, Locale, Schema};

use super::client::{Config, FORM, JSON, call, post};

#[derive(Schema, Debug, PartialEq)]
struct Person {
    name: String,
    #[schema(range(min = 18))]
    age: u8,
}

fn ada() -> Person {
    Person { name: "Ada".into(), age: 36 }
}

#[tokio::test]
async fn get_and_head_read_only_the_query() {
    for method in ["GET", "HEAD"] {
        let request = call(method, "/?name=Ada&age=36", "age=1").header("content-type", "text/plain");
        assert_eq!(request.valid().await, Ok(ada()));
        assert_eq!(request.pulled(), 0);
    }
    assert_eq!(call("GET", "/", "").refused::<Person>().await.summary(), "422 name: required, age: required");
}

#[tokio::test]
async fn other_methods_read_only_the_body() {
    for method in ["POST", "PUT", "PATCH", "DELETE"] {
        let request = call(method, "/?age=99", "name=Ada&age=36").header("content-type", FORM);
        assert_eq!(request.in_chunks_of(3).valid().await, Ok(ada()));
    }
    let request = call("POST", "/?age=99", "name=Ada").header("content-type", FORM);
    assert_eq!(request.refused::<Person>().await.summary(), "422 age: required");
}

#[tokio::test]
async fn content_types_match_as_http_says() {
    for content_type in [
        "application/json",
        "Application/JSON",
        "application/json;charset=UTF-8",
        "application/json ; CHARSET=\"utf-8\";",
        "application/merge-patch+json",
        "application/vnd.api+JSON; ext=\"a;charset=b\"",
    ] {
        assert_eq!(
            post(content_type, r#"{"name": "Ada", "age": 36}"#).valid().await,
            Ok(ada()),
            "{content_type}"
        );
    }
    let shouted = post("APPLICATION/X-WWW-FORM-URLENCODED; charset=utf8", "name=Ada&age=36");
    assert_eq!(shouted.valid().await, Ok(ada()));
}

#[tokio::test]
async fn another_type_or_coding_is_415_and_stays_unread() {
    let types =
        ["text/plain", "application/jsonp", "application/json-seq", "multipart/mixed; boundary=a", ";", ""];
    let others = [call("POST", "/", "{}"), post(JSON, "{}").header("content-encoding", "gzip")];
    for request in types.map(|content_type| post(content_type, "{}")).into_iter().chain(others) {
        assert_eq!(request.refused::<Person>().await.summary(), "415 : unsupported_media_type");
        assert_eq!(request.pulled(), 0);
    }
    assert_eq!(post(FORM, "name=Ada&age=36").header("content-encoding", "Identity").valid().await, Ok(ada()));
}

#[cfg(not(feature = "multipart"))]
#[tokio::test]
async fn multipart_without_its_feature_is_415() {
    assert_eq!(post("multipart/form-data; boundary=a", "--a--").refused::<Person>().await.0, 415);
}

#[tokio::test]
async fn a_broken_body_is_400() {
    for request in [post(JSON, r#"{"name": "#), post(JSON, ""), post(FORM, "name=Ada&age=36").breaking_off()]
    {
        assert_eq!(request.refused::<Person>().await.summary(), "400 : malformed");
    }
}

#[tokio::test]
async fn the_byte_limit_stops_the_stream() {
    let limited = |bytes| Config::new().limits(Limits::default().bytes(bytes));
    for content_type in [FORM, JSON] {
        let request = post(content_type, vec![b' '; 100_000]).in_chunks_of(100).config(limited(1000));
        assert_eq!(request.refused::<Person>().await.limit(), "bytes");
        assert_eq!(request.pulled(), 1100);
    }
    let declared = post(FORM, vec![b' '; 1001]).header("content-length", "1001").config(limited(1000));
    assert_eq!(declared.refused::<Person>().await.limit(), "bytes");
    assert_eq!(declared.pulled(), 0);

    for request in [post(FORM, "name=Ada&age=36"), call("GET", "/?name=Ada&age=36", "")] {
        assert_eq!(request.clone().config(limited(15)).valid().await, Ok(ada()));
        assert_eq!(request.config(limited(14)).refused::<Person>().await.limit(), "bytes");
    }
}

#[tokio::test]
async fn the_parsers_limits_are_413() {
    let config = Config::new().limits(Limits::default().values(3).depth(2));
    for (body, limit) in [("a&b&c&d", "values"), ("_charset_=utf-8&b&c&d", "values"), ("a.b.c=1", "depth")] {
        assert_eq!(post(FORM, body).config(config.clone()).refused::<Person>().await.limit(), limit);
    }
}

#[tokio::test]
async fn a_checks_own_code_never_picks_the_status() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(refine(|seats| if *seats > 9 { Err(Issue::new("limit")) } else { Ok(()) }))]
    struct Booking {
        seats: u8,
    }
    assert_eq!(post(FORM, "seats=10").refused::<Booking>().await.summary(), "422 : limit");
}

#[tokio::test]
async fn the_config_reaches_the_parser() {
    let quoted = post(JSON, r#"{"name": "Ada", "age": "36", "agee": 1}"#);
    assert_eq!(quoted.valid().await, Ok(ada()));
    let refused = quoted.config(Config::new().strict().deny_unknown()).refused::<Person>().await;
    assert_eq!(refused.summary(), "422 age: invalid_type, agee: unknown_field");

    #[derive(Schema, Debug, PartialEq)]
    struct Parcel {
        weight: f64,
    }
    let german = Locale::builder("de").decimal_sign(',').build().unwrap();
    let request = post(FORM, "weight=2,5").config(Config::new().locale(&german));
    assert_eq!(request.valid().await, Ok(Parcel { weight: 2.5 }));
}

#[tokio::test]
async fn exact_is_for_json_and_leaves_forms_alone() {
    let exact = |request: super::client::Call| request.config(Config::new().exact());
    let padded = exact(post(JSON, r#"{"name": " Ada ", "age": 36}"#));
    assert_eq!(padded.valid().await, Ok(Person { name: " Ada ".into(), age: 36 }));
    assert_eq!(exact(post(JSON, "{}")).refused::<Selection>().await.summary(), "422 ids: required");
    assert_eq!(exact(post(FORM, "name=+Ada+&age=36")).valid().await, Ok(ada()));
}

#[cfg(feature = "chrono")]
#[tokio::test]
async fn a_local_time_is_read_in_the_configs_zone() {
    #[derive(Schema, Debug, PartialEq)]
    struct Meeting {
        at: chrono::DateTime<chrono::Utc>,
    }
    let request = post(FORM, "at=2027-07-01T12:00");
    assert_eq!(request.refused::<Meeting>().await.summary(), "422 at: invalid_datetime");
    let zoned = request.config(Config::new().time_zone(chrono::FixedOffset::east_opt(7200).unwrap()));
    assert_eq!(zoned.valid().await, Ok(Meeting { at: "2027-07-01T10:00:00Z".parse().unwrap() }));
}

#[derive(Schema, Debug, PartialEq)]
struct Selection {
    ids: Vec<u32>,
}

#[tokio::test]
async fn a_delete_without_a_body_reads_the_query() {
    for method in ["DELETE", "OPTIONS"] {
        let bare = call(method, "/?ids=1&ids=2", "");
        let typed =
            [FORM, JSON, "text/plain"].map(|content_type| bare.clone().header("content-type", content_type));
        for request in typed.into_iter().chain([bare]) {
            for request in [request.clone(), request.header("content-length", "0")] {
                assert_eq!(request.valid().await, Ok(Selection { ids: vec![1, 2] }));
                assert_eq!(request.submitted::<Selection>().await.unwrap().1.to_urlencoded(), "ids=1&ids=2");
            }
        }
    }
    let with_body = call("DELETE", "/?ids=1", "ids=3");
    assert_eq!(with_body.refused::<Selection>().await.0, 415);
    assert_eq!(
        with_body.header("content-type", FORM).in_chunks_of(1).valid().await,
        Ok(Selection { ids: vec![3] })
    );
    let broken = call("DELETE", "/?ids=1", "").header("content-type", FORM).breaking_off();
    assert_eq!(broken.refused::<Selection>().await.0, 400);
}

#[tokio::test]
async fn a_form_with_no_box_ticked_is_not_replaced_by_the_query() {
    let request = call("POST", "/?ids=1", "").header("content-type", FORM);
    assert_eq!(request.valid().await, Ok(Selection { ids: vec![] }));
}
