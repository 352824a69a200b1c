//! Live checks by the Precognition protocol. Every handler here answers `ran`.

use std::process::Command;

use formwork::{Schema, Upload};
use serde_json::{Value, json};

use super::both::{Answer, apps};
use super::client::{Call, Config, FORM, JSON, call, post};

#[derive(Schema)]
#[schema(deny_unknown)]
struct Order {
    #[schema(email, refine(async |email| email != "taken@example.com", message = "is taken"))]
    email: String,
    address: Option<Address>,
    #[schema(length(max = 2))]
    rows: Vec<Row>,
    #[schema(size(max = 3))]
    receipt: Option<Upload>,
}

#[derive(Schema)]
struct Address {
    city: String,
    zip: u32,
}

#[derive(Schema)]
struct Row {
    item: String,
    #[schema(range(min = 1))]
    qty: u8,
}

#[derive(Schema)]
struct Search {
    #[schema(length(min = 2))]
    term: String,
}

#[derive(Schema)]
struct Id {
    id: u32,
}

#[derive(Schema)]
struct Trace {
    x_trace: Option<u32>,
}

apps! {
    "/valid" => async |_: Valid<Order>| "ran",
    "/submitted" => async |_: Submitted<Order>| "ran",
    "/search" => async |_: ValidQuery<Search>| "ran",
    "/orders/{id}" => async |_: ValidPath<Id>, _: ValidHeaders<Trace>, _: Valid<Order>| "ran",
    "/orders/{id}/search" => async |_: ValidPath<Id>, _: ValidQuery<Search>| "ran",
    "/orders/{id}/cancel" => async |_: ValidPath<Id>| "ran",
    "/orders/{id}/unchecked" => async |_: ValidPath<Id>, _: Json<Value>| "ran",
}

fn json_to(uri: &str, body: &Value) -> Call {
    call("POST", uri, body.to_string()).header("content-type", JSON)
}

async fn check(request: Call) -> Answer {
    let answer = apps().send(&Config::new().precognition(), &request.header("precognition", "true")).await;
    assert_eq!((answer.header("precognition"), answer.header("vary")), (Some("true"), Some("Precognition")));
    assert_eq!(answer.header("precognition-success"), (answer.status == 204).then_some("true"));
    answer
}

#[tokio::test]
async fn the_handler_never_runs() {
    for uri in ["/valid", "/submitted", "/orders/1"] {
        assert_eq!(check(json_to(uri, &json!({"email": "a@example.com"}))).await.summary(), "204 ");
        let refused = check(json_to(uri, &json!({"email": "taken@example.com"}))).await;
        assert_eq!((refused.status, refused.header("content-type")), (422, Some("application/json")));
        let issue = json!({"path": "email", "code": "refine", "message": "is taken", "params": {}});
        assert_eq!(
            refused.json(),
            json!({"message": "email: is taken", "errors": {"email": ["is taken"]}, "issues": [issue]})
        );

        let broken =
            call("POST", uri, "{").header("content-type", JSON).header("precognition-validate-only", "email");
        assert_eq!(check(broken).await.summary(), "400 : malformed");
    }
    for (method, uri, expected) in [
        ("GET", "/search?term=tea", "204 "),
        ("GET", "/orders/1/search?term=t", "422 term: too_short"),
        ("GET", "/orders/x/search?term=tea", "422 id: invalid_integer"),
        ("DELETE", "/orders/1/cancel", "204 "),
        ("DELETE", "/orders/1/cancel?force=1", "204 "),
        ("POST", "/orders/1/cancel", "204 "),
    ] {
        assert_eq!(check(call(method, uri, "")).await.summary(), expected, "{uri}");
    }
}

#[tokio::test]
async fn nor_does_one_that_takes_the_body_unchecked() {
    let (config, request) = (Config::new().precognition(), json_to("/orders/1/unchecked", &json!({})));
    assert_eq!(apps().send(&config, &request).await.summary(), "200 ran");
    let request = request.header("precognition", "true");
    assert_eq!(apps().send_to_axum(&config, &request).await.status, 413);
    assert_eq!(apps().send_to_actix(&config, &request).await.status, 204);
}

#[tokio::test]
async fn nor_does_one_whose_value_is_optional() {
    let axum = axum::Router::new()
        .route("/", axum::routing::post(async |_: Option<formwork::axum::Valid<Order>>| "ran"));
    let apps = super::both::Apps { axum, actix: |_| {} };
    let request = post(JSON, "").header("precognition", "true");
    assert_eq!(apps.send_to_axum(&Config::new().precognition(), &request).await.status, 204);
}

#[tokio::test]
async fn without_the_setting_the_headers_mean_nothing() {
    let asking = |body| {
        json_to("/valid", &body).header("precognition", "true").header("precognition-validate-only", "rows")
    };
    let answer = apps().send(&Config::new(), &asking(json!({}))).await;
    assert_eq!((answer.summary().as_str(), answer.header("precognition")), ("422 email: required", None));
    assert_eq!(apps().send(&Config::new(), &asking(json!({"email": "a@example.com"}))).await.body, "ran");
}

#[tokio::test]
async fn messages_are_filed_under_the_names_that_were_asked_about() {
    let order = json!({"address": {"zip": 1}, "rows": [{"qty": 1}, {"item": "tea", "qty": 0}, {"qty": 0}]});
    let (required, least) = (["is required"], ["must be at least 1"]);
    for (only, expected) in [
        ("email", json!({"email": required})),
        ("address.zip, rows.0.qty,unheard_of", Value::Null),
        ("", Value::Null),
        ("rows.1.qty,rows[0].item", json!({"rows.1.qty": least, "rows[0].item": required})),
        ("rows.*.qty", json!({"rows.1.qty": least, "rows.2.qty": least})),
        ("address.*", json!({"address.city": required})),
        ("address", json!({"address": ["city: is required"]})),
        ("address,address.city", json!({"address.city": required})),
    ] {
        let answer = check(json_to("/valid", &order).header("precognition-validate-only", only)).await;
        assert_eq!(
            (answer.status == 204, &answer.json()["errors"]),
            (expected.is_null(), &expected),
            "{only}"
        );
    }
    let all = check(json_to("/valid", &order)).await.json();
    assert_eq!(all["errors"]["rows.1.qty"], json!(least));
    let in_the_way =
        json_to("/valid", &json!({"rows": [5]})).header("precognition-validate-only", "rows.*.qty");
    assert!(check(in_the_way).await.json()["errors"]["rows.0.qty"].is_array());
}

#[tokio::test]
async fn the_scripts_check_is_answered_or_else_is_no_submission() {
    let request =
        call("POST", "/valid", "email=a%40example.com&_formwork_row=check").header("content-type", FORM);
    assert_eq!(check(request.clone()).await.status, 204);
    assert_eq!(
        apps().send(&Config::new(), &request.header("precognition", "true")).await.summary(),
        "422 : not_submitted"
    );
}

#[test]
#[ignore = "needs Node.js and the client's package: tests/precognition/run"]
fn the_published_client_works() {
    actix_web::rt::System::new().block_on(async {
        let config = Config::new().precognition();
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let axum_address = listener.local_addr().unwrap();
        tokio::spawn(axum::serve(listener, apps().axum.layer(axum::Extension(config.clone()))).into_future());

        let app = move || actix_web::App::new().app_data(config.clone()).configure(apps().actix);
        let server =
            actix_web::HttpServer::new(app).workers(1).disable_signals().bind("127.0.0.1:0").unwrap();
        let actix_address = server.addrs()[0];
        tokio::spawn(server.run());

        let mut node = Command::new("node");
        node.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/precognition")).arg("client.test.js");
        node.env("AXUM_URL", format!("http://{axum_address}"))
            .env("ACTIX_URL", format!("http://{actix_address}"));
        assert!(tokio::task::spawn_blocking(move || node.status()).await.unwrap().unwrap().success());
    });
}
