//! Whole axum routers: responses, state and layers.

use std::sync::Arc;

use axum::extract::{DefaultBodyLimit, FromRef};
use axum::response::Response;
use axum::{Extension, Router, routing};
use formwork::axum::{Config, Rejection, Submitted, Valid, ValidQuery};
use formwork::{Issue, Limits, Schema};
use serde_json::{Value, json};
use tower::ServiceExt;

use super::client::{Call, FORM, call, post};

#[derive(Schema)]
struct Person {
    #[schema(length(min = 2))]
    name: String,
}

async fn greet(person: Valid<Person>) -> String {
    person.name.clone()
}

fn plain() -> Router {
    Router::new().route("/", routing::post(greet))
}

async fn respond(app: &Router, call: Call) -> Response {
    app.clone().oneshot(call.for_axum()).await.unwrap()
}

async fn text(response: Response) -> String {
    String::from_utf8(axum::body::to_bytes(response.into_body(), usize::MAX).await.unwrap().into()).unwrap()
}

async fn send(app: &Router, body: &str) -> String {
    summary(respond(app, post(FORM, body)).await).await
}

/// The status, then the body or the first issue's code.
async fn summary(response: Response) -> String {
    let (status, body) = (response.status().as_u16(), text(response).await);
    let problem: Value = serde_json::from_str(&body).unwrap_or_default();
    format!("{status} {}", problem["errors"][0]["code"].as_str().unwrap_or(&body))
}

#[tokio::test]
async fn a_rejection_is_a_problem_document() {
    assert_eq!(send(&plain(), "name=Ada").await, "200 Ada");
    let response = respond(&plain(), post(FORM, "name=A")).await;
    assert_eq!(response.status(), 422);
    assert_eq!(response.headers()["content-type"], "application/problem+json");
    assert!(!response.headers().contains_key("vary"));
    let issue = json!({"path": "name", "code": "too_short", "message": "must have at least 2 characters", "params": {"min": 2}});
    let expected =
        json!({"type": "about:blank", "title": "Unprocessable Content", "status": 422, "errors": [issue]});
    assert_eq!(serde_json::from_str::<Value>(&text(response).await).unwrap(), expected);

    let negotiating = plain().layer(Extension(Config::new().accept_languages([])));
    assert_eq!(respond(&negotiating, post(FORM, "")).await.headers()["vary"], "accept-language");
}

#[tokio::test]
async fn axums_limit_holds_unless_the_config_replaces_its_default() {
    let large = format!("name=Ada&{}", "x".repeat(3 << 20));
    let roomy = plain().layer(Extension(Config::new().limits(Limits::default())));
    assert_eq!(send(&plain(), &large).await, "413 limit");
    assert_eq!(send(&plain().layer(DefaultBodyLimit::disable()), &large).await, "200 Ada");
    assert_eq!(send(&roomy, &large).await, "200 Ada");
    assert_eq!(send(&roomy.layer(DefaultBodyLimit::max(7)), "name=Ada").await, "413 limit");
}

#[cfg(feature = "multipart")]
#[tokio::test]
async fn axums_limit_holds_for_multipart() {
    let call = super::client::multipart(&[("name=a; filename=a", &[0; 1000])]).in_chunks_of(100);
    assert_eq!(respond(&plain().layer(DefaultBodyLimit::max(500)), call).await.status(), 413);
}

#[derive(Clone)]
struct Db(&'static str);

impl Db {
    async fn check(&self, name: &str) -> Result<(), Issue> {
        tokio::task::yield_now().await;
        match name {
            "down" => Err(Issue::internal("no route to the database")),
            _ if name == self.0 => Err(Issue::new("taken")),
            _ => Ok(()),
        }
    }
}

#[derive(Schema)]
#[schema(context(db: Db))]
struct Account {
    #[schema(refine(async |name, db| db.check(name).await))]
    name: String,
}

async fn create(Valid(account): Valid<Account>) -> String {
    account.name
}

trait Policy: Send + Sync {
    fn allows(&self, name: &str) -> bool;
}

impl Policy for usize {
    fn allows(&self, name: &str) -> bool {
        name.len() <= *self
    }
}

#[derive(Clone)]
struct App {
    db: Db,
    policy: Arc<dyn Policy>,
}

impl FromRef<App> for Db {
    fn from_ref(app: &App) -> Self {
        app.db.clone()
    }
}

impl FromRef<App> for Arc<dyn Policy> {
    fn from_ref(app: &App) -> Self {
        app.policy.clone()
    }
}

fn state() -> App {
    App { db: Db("root"), policy: Arc::new(4_usize) }
}

#[tokio::test]
async fn a_context_is_the_state_or_comes_from_it() {
    for app in [
        Router::new().route("/", routing::post(create)).with_state(Db("root")),
        Router::new().route("/", routing::post(create)).with_state(Arc::new(Db("root"))),
        Router::new().route("/", routing::post(create)).with_state(state()),
    ] {
        assert_eq!(send(&app, "name=ada").await, "200 ada");
        assert_eq!(send(&app, "name=root").await, "422 taken");
    }
    let unrelated = Router::new().route("/", routing::post(greet)).with_state(Arc::new(state()));
    assert_eq!(send(&unrelated, "name=root").await, "200 root");
}

#[tokio::test]
async fn several_contexts_come_each_in_its_own_way() {
    #[derive(Schema)]
    #[schema(context(db: Db, policy: dyn Policy))]
    struct Member {
        #[schema(refine(|name, policy| policy.allows(name)), refine(async |name, db| db.check(name).await))]
        name: String,
    }
    async fn join(member: Submitted<Member>) -> String {
        member.result.map_or_else(|errors| super::listed(&errors).concat(), |member| member.name)
    }
    let app = Router::new().route("/", routing::post(join)).with_state(state());
    for (name, expected) in
        [("ada", "ada"), ("root", "name: taken"), ("grace", "name: refine"), ("down", "name: internal")]
    {
        assert_eq!(send(&app, &format!("name={name}")).await, format!("200 {expected}"));
    }
}

#[tokio::test]
async fn async_checks_need_no_state() {
    #[derive(Schema)]
    struct Handle {
        #[schema(refine(async |name| Db("root").check(name).await))]
        name: String,
    }
    let app = Router::new().route("/", routing::post(|Valid(handle): Valid<Handle>| async { handle.name }));
    assert_eq!(send(&app, "name=root").await, "422 taken");
}

#[tokio::test]
async fn a_failure_is_500_and_only_the_program_sees_why() {
    let app = Router::new().route("/", routing::post(create)).with_state(Db("root"));
    let response = respond(&app, post(FORM, "name=down")).await;
    assert_eq!(response.status(), 500);
    let failure = response.extensions().get::<Rejection>().unwrap().errors().failure().unwrap().to_string();
    assert_eq!(failure, "no route to the database");
    assert!(!text(response).await.contains("database"));
}

#[tokio::test]
async fn a_handler_can_take_or_make_a_rejection() {
    async fn handler(account: Result<Valid<Account>, Rejection>) -> Result<String, Rejection> {
        match account {
            Ok(_) => Err(Issue::new("closed").into()),
            Err(rejection) => Ok(rejection.to_string()),
        }
    }
    let app = Router::new().route("/", routing::post(handler)).with_state(state());
    assert_eq!(send(&app, "").await, "200 name: is required");
    assert_eq!(send(&app, "name=ada").await, "422 closed");
}

#[tokio::test]
async fn an_optional_value_is_none_only_without_a_body() {
    let handler =
        |person: Option<Valid<Person>>| async { person.map_or("nobody".into(), |person| person.0.name) };
    let app = Router::new().route("/", routing::any(handler));
    for (request, expected) in [
        (call("POST", "/", ""), "200 nobody"),
        (call("POST", "/?name=Ada", ""), "200 nobody"),
        (post("application/json", ""), "200 nobody"),
        (post(FORM, "").header("content-length", "0"), "200 nobody"),
        (call("GET", "/", ""), "200 nobody"),
        (call("DELETE", "/", ""), "200 nobody"),
        (post(FORM, "name=Ada").in_chunks_of(2), "200 Ada"),
        (call("GET", "/?name=Ada", ""), "200 Ada"),
        (post(FORM, "name=A"), "422 too_short"),
        (post("application/json", "{"), "400 malformed"),
        (post(FORM, "").breaking_off(), "400 malformed"),
        (call("POST", "/", "name=Ada"), "415 unsupported_media_type"),
    ] {
        assert_eq!(summary(respond(&app, request).await).await, expected);
    }
}

#[tokio::test]
async fn a_query_gets_its_context_in_each_way() {
    async fn find(ValidQuery(account): ValidQuery<Account>) -> String {
        account.name
    }
    for app in [
        Router::new().route("/", routing::get(find)).with_state(state()),
        Router::new().route("/", routing::get(find)).with_state(Arc::new(Db("root"))),
    ] {
        assert_eq!(summary(respond(&app, call("GET", "/?name=root", "")).await).await, "422 taken");
    }
}
