//! The handlers. Each language has the same routes, under its tag.

use axum::extract::{FromRef, Path, State};
use axum::http::header::{CONTENT_SECURITY_POLICY, CONTENT_TYPE, X_CONTENT_TYPE_OPTIONS};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{Html, IntoResponse, Redirect, Response};
use axum::routing::{get, post};
use axum::{Extension, Router};
use event::{Categories, Directory, Event};
use formwork::axum::{Config, Submitted, Valid};
use formwork::{FormData, Locale, Schema, html};
use serde_json::{Value, json};
use tower_http::csrf::CsrfLayer;
use tower_http::set_header::SetResponseHeaderLayer;

use crate::assets;
use crate::pages::{self, Checks, EventPage};
use crate::store::Store;

/// No inline script or style. Only the WebAssembly module needs `wasm-unsafe-eval`.
const POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; \
    img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

pub fn app(store: Store, checks: Checks, locales: impl IntoIterator<Item = Locale>) -> Router {
    let mut app = Router::new()
        .route("/", get(Redirect::to("/en")))
        .route("/formwork.js", get(([(CONTENT_TYPE, "text/javascript")], html::SCRIPT)))
        .route("/categories", get(categories))
        .route("/directory", get(find))
        .route("/posters/{id}", get(poster))
        .route("/static/{*name}", get(assets::serve));
    for locale in locales {
        let pages = Router::new()
            .route("/", get(list))
            .route("/new", get(new))
            .route("/edit/{id}", get(edit))
            .route("/save", post(save))
            .route("/locale", get(async |Extension(site): Extension<Site>| as_json(&json!(site.locale))))
            .layer(Extension(Config::new().locale(&locale).precognition()))
            .layer(Extension(Site { locale: locale.clone(), checks }));
        app = app.nest(&format!("/{}", locale.tag()), pages);
    }
    let header = |name, value| SetResponseHeaderLayer::overriding(name, HeaderValue::from_static(value));
    app.with_state(store)
        // Refuses a POST that a browser sends on behalf of another site.
        .layer(CsrfLayer::new())
        .layer(header(CONTENT_SECURITY_POLICY, POLICY))
        // A poster's type is the client's word, so the browser mustn't take it for anything else.
        .layer(header(X_CONTENT_TYPE_OPTIONS, "nosniff"))
}

/// The pages of one language.
#[derive(Clone)]
struct Site {
    locale: Locale,
    checks: Checks,
}

impl Site {
    fn event_page(self, store: &Store) -> EventPage {
        let (directory, categories) = (Directory::from_ref(store), Categories::from_ref(store));
        EventPage { locale: self.locale, checks: self.checks, directory, categories }
    }
}

/// Logs a failure that is not the user's, and keeps it out of the response.
fn failed(error: impl std::fmt::Display) -> StatusCode {
    eprintln!("error: {error}");
    StatusCode::INTERNAL_SERVER_ERROR
}

fn as_json(value: &Value) -> Response {
    ([(CONTENT_TYPE, "application/json")], value.to_string()).into_response()
}

async fn list(
    State(store): State<Store>,
    Extension(site): Extension<Site>,
) -> Result<Html<String>, StatusCode> {
    Ok(pages::list(&site.locale, &store.events(None).map_err(failed)?))
}

async fn new(State(store): State<Store>, Extension(site): Extension<Site>) -> Html<String> {
    site.event_page(&store).render(&FormData::new(), None)
}

fn event(store: &Store, id: u32) -> Result<Event, StatusCode> {
    store.events(Some(id)).map_err(failed)?.pop().ok_or(StatusCode::NOT_FOUND)
}

async fn edit(
    State(store): State<Store>,
    Extension(site): Extension<Site>,
    Path(id): Path<u32>,
) -> Result<Html<String>, StatusCode> {
    let values = Event::parser().locale(&site.locale).format(&event(&store, id)?);
    Ok(site.event_page(&store).render(&values, None))
}

/// A row button arrives here as an issue that the form doesn't show. A live check never arrives.
async fn save(
    State(store): State<Store>,
    Extension(site): Extension<Site>,
    submitted: Submitted<Event>,
) -> Result<Response, StatusCode> {
    let Submitted { result, form, locale, .. } = submitted;
    let Err(errors) = result.and_then(|event| store.save(&event).map_err(|errors| errors.localized(&locale)))
    else {
        return Ok(Redirect::to(&format!("/{}", locale.tag())).into_response());
    };
    if let Some(failure) = errors.failure() {
        return Err(failed(failure));
    }
    let page = site.event_page(&store).render(&form, Some(&errors));
    Ok((StatusCode::UNPROCESSABLE_ENTITY, page).into_response())
}

/// What the WebAssembly module checks a category against.
async fn categories(State(store): State<Store>) -> Result<Response, StatusCode> {
    Ok(as_json(&json!(store.categories().map_err(failed)?)))
}

#[derive(Schema)]
struct Search {
    slug: String,
}

/// The id of the event at an address, or `null`: what the module's async check asks.
async fn find(State(store): State<Store>, Valid(search): Valid<Search>) -> Result<Response, StatusCode> {
    Ok(as_json(&json!(store.find(&search.slug).map_err(failed)?)))
}

async fn poster(State(store): State<Store>, Path(id): Path<u32>) -> Result<impl IntoResponse, StatusCode> {
    let poster = event(&store, id)?.poster.ok_or(StatusCode::NOT_FOUND)?;
    Ok(([(CONTENT_TYPE, poster.media_type().to_owned())], poster.bytes().map_err(failed)?.into_owned()))
}
