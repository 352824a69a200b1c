//! The query, the path and the headers, beside a body.

use std::collections::BTreeMap;

use formwork::{Locale, Schema};

use super::both::apps;
use super::client::{Call, Config, JSON, call};

#[derive(Schema, Debug)]
struct Page {
    #[schema(default = 1, range(min = 1))]
    page: u32,
    tags: Vec<String>,
}

#[derive(Schema, Debug)]
struct Place {
    #[schema(length(max = 12))]
    shop: String,
    #[schema(range(min = 1))]
    id: f64,
}

#[derive(Schema, Debug)]
struct Id(#[schema(range(min = 1))] u32);

#[derive(Schema, Debug)]
struct Client {
    #[schema(length(min = 3))]
    x_api_key: String,
    #[schema(rename = "X-Weight", alias = "x_weight", alias = "x-mass")]
    weight: Option<f64>,
    hx_request: bool,
    #[schema(flatten)]
    route: Route,
}

#[derive(Schema, Debug)]
struct Route {
    via: Vec<String>,
}

#[derive(Schema, Debug)]
struct Rest {
    host: String,
    #[schema(flatten)]
    others: BTreeMap<String, String>,
}

#[derive(Schema, Debug)]
struct Item {
    name: String,
}

apps! {
    "/query" => async |page: ValidQuery<Page>, item: Valid<Item>| format!("{} {:?} {}", page.page, page.tags, item.name),
    "/shops/{shop}/{id}" => async |ValidPath(place): ValidPath<Place>| format!("{} {}", place.shop, place.id),
    "/nested/{tenant}/{shop}/{id}" => async |place: ValidPath<Place>| place.into_inner().shop,
    "/one/{id}" => async |ValidPath(Id(id)): ValidPath<Id>| id.to_string(),
    "/one/{id}/{other}" => async |ValidPath(Id(id)): ValidPath<Id>| id.to_string(),
    "/point/{x}/{y}" => async |ValidPath(point): ValidPath<(String, u8)>| format!("{point:?}"),
    "/headers" => async |client: ValidHeaders<Client>, body: String| {
        format!("{} {:?} {} {:?} {body}", client.x_api_key, client.weight, client.hx_request, client.route.via)
    },
    "/rest" => async |rest: ValidHeaders<Rest>| format!("{} {:?}", rest.host, rest.others),
}

/// Neither setting bears on a path or on headers.
async fn send(request: Call) -> String {
    let german = Locale::builder("de").decimal_sign(',').build().unwrap();
    apps().send(&Config::new().locale(&german).deny_unknown(), &request).await.summary()
}

#[tokio::test]
async fn the_query_is_read_beside_the_body() {
    let request = |uri| call("POST", uri, r#"{"name": "tea"}"#).header("content-type", JSON);
    assert_eq!(send(request("/query?page=2&tags=a,b&tags=c")).await, r#"200 2 ["a,b", "c"] tea"#);
    assert_eq!(send(request("/query")).await, "200 1 [] tea");
    assert_eq!(send(request("/query?page=0&x=1")).await, "422 page: too_small, x: unknown_field");
    assert_eq!(send(request("/query?_formwork_row=add+tags")).await, "422 : not_submitted");
}

#[tokio::test]
async fn a_path_is_decoded_once() {
    for (uri, expected) in [
        ("/shops/caf%C3%A9/1.5", "200 café 1.5"),
        ("/shops/a%2Fb+c%2Bd%20e/1", "200 a/b+c+d e 1"),
        ("/shops/%252F%2541,/1", "200 %2F%41, 1"),
        ("/shops/%EF%BF%BD/1", "200 \u{FFFD} 1"),
        ("/shops/caf%E9/1", "422 shop: invalid_text"),
        ("/shops/a-very-long-name/0", "422 shop: too_long, id: too_small"),
        ("/nested/acme/tea/1", "200 tea"),
    ] {
        assert_eq!(send(call("GET", uri, "")).await, expected);
    }
}

#[tokio::test]
async fn values_without_names_take_the_routes_order_and_names() {
    for (uri, expected) in [
        ("/one/7", "200 7"),
        ("/one/0", "422 id: too_small"),
        ("/one/1/2", "500 : internal"),
        ("/point/3/4", r#"200 ("3", 4)"#),
        ("/point/3/400", "422 y: too_big"),
    ] {
        assert_eq!(send(call("GET", uri, "")).await, expected);
    }
}

#[tokio::test]
async fn headers_go_by_their_fields_names() {
    let request = || call("POST", "/headers", "body").header("X-API-Key", "a,b").header("accept", "*/*");
    assert_eq!(send(request()).await, "200 a,b None false [] body");
    let full = request().header("x-weight", "1.5").header("HX-Request", "true");
    assert_eq!(
        send(full.header("via", "a, b").header("via", "c")).await,
        r#"200 a,b Some(1.5) true ["a", "b", "c"] body"#
    );
    assert_eq!(send(request().header("x-mass", "2")).await, "200 a,b Some(2.0) false [] body");
    assert_eq!(send(request().header("x-api-key", "other")).await, "422 x_api_key: duplicate");

    let disguised = call("GET", "/headers", "").header("x_api_key", "abc").header("x-weight", "much");
    assert_eq!(send(disguised).await, "422 x_api_key: required, X-Weight: invalid_number");
    let any = call("GET", "/rest", "").header("host", "a").header("x-b.c", "d");
    assert_eq!(send(any).await, r#"200 a {"x-b.c": "d"}"#);
}

#[tokio::test]
async fn a_header_that_is_not_utf8_is_an_issue() {
    use axum::extract::FromRequestParts;

    let request = http::Request::get("/").header("x-api-key", &b"caf\xE9"[..]).header("other", &b"\xFF"[..]);
    let (mut parts, ()) = request.body(()).unwrap().into_parts();
    let rejection =
        formwork::axum::ValidHeaders::<Client>::from_request_parts(&mut parts, &()).await.unwrap_err();
    assert_eq!(super::listed(rejection.errors()), ["x_api_key: invalid_text"]);
}
