//! A JSON API with create, patch and a filtered list. Its rules are written once, and serve the
//! handlers and the OpenAPI document.
//!
//! ```text
//! cargo run --example api --features axum,utoipa
//! curl localhost:3000/books --json '{"title": "", "price": -1, "publisher": {"name": "Mill"}}'
//! curl localhost:3000/books --json '{"title": "Dune", "price": 950, "publisher": {"name": "Mill"}}'
//! curl localhost:3000/books/1 -X PATCH --json '{"publisher": {"city": "Bath"}}'
//! curl 'localhost:3000/books?minPrice=500&maxPrice=1000'
//! curl localhost:3000/openapi.json
//! ```
//!
//! With the argument `openapi` it prints the document and exits.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::extract::State;
use axum::http::StatusCode;
use axum::routing::{get, patch};
use axum::{Json, Router};
use formwork::Schema;
use formwork::axum::{Rejection, Valid, ValidPath, ValidQuery};
use serde::Serialize;
use utoipa::{OpenApi, ToSchema};

/// A book in the shop.
#[derive(Schema, Serialize, Clone)]
#[serde(rename_all = "camelCase")]
#[formwork(exact, utoipa, deny_unknown)]
#[formwork(view(NewBook, omit(id)), view(BookPatch, omit(id), partial(deep)))]
#[allow(clippy::duplicated_attributes, reason = "both views omit the id")]
struct Book {
    id: u64,
    #[formwork(length(min = 1, max = 200))]
    title: String,
    /// In cents.
    #[formwork(range(min = 1, max = 100_000))]
    price: u32,
    /// In cents, and below the price.
    #[formwork(range(lt = price))]
    sale_price: Option<u32>,
    #[serde(default)]
    #[formwork(length(max = 5), unique)]
    tags: Vec<String>,
    publisher: Publisher,
}

#[derive(Schema, Serialize, Clone)]
#[formwork(utoipa, deny_unknown)]
struct Publisher {
    #[formwork(length(min = 1, max = 100))]
    name: String,
    city: Option<String>,
}

#[derive(Schema)]
#[formwork(utoipa, rename_all = "camelCase")]
struct Filter {
    /// Only books that have all of these tags.
    tag: Vec<String>,
    min_price: Option<u32>,
    #[formwork(range(min = min_price))]
    max_price: Option<u32>,
    #[formwork(default = 20, range(min = 1, max = 100))]
    limit: u8,
}

impl Filter {
    fn admits(&self, book: &Book) -> bool {
        let prices = self.min_price.unwrap_or(0)..=self.max_price.unwrap_or(u32::MAX);
        prices.contains(&book.price) && self.tag.iter().all(|tag| book.tags.contains(tag))
    }
}

/// Why a request was refused. A type that only describes a response keeps utoipa's own derive.
#[derive(ToSchema)]
#[expect(dead_code, reason = "formwork's `Rejection` writes the response")]
struct Problem {
    title: String,
    status: u16,
    errors: Vec<FieldIssue>,
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "formwork's `Rejection` writes the response")]
struct FieldIssue {
    #[schema(example = "publisher.name")]
    path: String,
    code: String,
    message: String,
    params: BTreeMap<String, serde_json::Value>,
}

#[derive(Clone, Default)]
struct Shelf(Arc<Mutex<BTreeMap<u64, Book>>>);

impl Shelf {
    fn books(&self) -> MutexGuard<'_, BTreeMap<u64, Book>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[utoipa::path(post, path = "/books", request_body = NewBook, responses(
    (status = 201, description = "The new book", body = Book),
    (status = 422, description = "Every issue", body = Problem, content_type = "application/problem+json"),
))]
async fn create(State(shelf): State<Shelf>, Valid(new): Valid<NewBook>) -> (StatusCode, Json<Book>) {
    let NewBook { title, price, sale_price, tags, publisher } = new;
    let mut books = shelf.books();
    let book = Book { id: books.len() as u64 + 1, title, price, sale_price, tags, publisher };
    books.insert(book.id, book.clone());
    (StatusCode::CREATED, Json(book))
}

/// Changes the fields that are sent, inside `publisher` too. `null` clears an optional one.
#[utoipa::path(patch, path = "/books/{id}", params(("id" = u64, Path)), request_body = BookPatch, responses(
    (status = 200, description = "The changed book", body = Book),
    (status = 404, description = "There is no such book"),
    (status = 422, description = "Every issue", body = Problem, content_type = "application/problem+json"),
))]
async fn update(
    State(shelf): State<Shelf>,
    ValidPath(id): ValidPath<u64>,
    Valid(patch): Valid<BookPatch>,
) -> axum::response::Result<Json<Book>> {
    let mut books = shelf.books();
    let book = books.get_mut(&id).ok_or(StatusCode::NOT_FOUND)?;
    // The rules run again on the merged book, so a new sale price is compared with the stored price.
    *book = patch.apply(book.clone()).map_err(Rejection::from)?;
    Ok(Json(book.clone()))
}

#[utoipa::path(get, path = "/books", params(Filter), responses(
    (status = 200, description = "The books that fit the filter", body = Vec<Book>),
    (status = 422, description = "Every issue", body = Problem, content_type = "application/problem+json"),
))]
async fn list(State(shelf): State<Shelf>, ValidQuery(filter): ValidQuery<Filter>) -> Json<Vec<Book>> {
    Json(
        shelf
            .books()
            .values()
            .filter(|book| filter.admits(book))
            .take(filter.limit.into())
            .cloned()
            .collect(),
    )
}

#[derive(OpenApi)]
#[openapi(info(title = "Books", description = "A small book shop"), paths(create, update, list))]
struct Api;

fn app() -> Router {
    Router::new()
        .route("/books", get(list).post(create))
        .route("/books/{id}", patch(update))
        .route("/openapi.json", get(async || Json(Api::openapi())))
        .with_state(Shelf::default())
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    if std::env::args().nth(1).is_some_and(|argument| argument == "openapi") {
        println!("{}", Api::openapi().to_pretty_json()?);
        return Ok(());
    }
    let listener = tokio::net::TcpListener::bind("127.0.0.1:3000").await?;
    println!("Listening on http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, app()).await?)
}

#[cfg(test)]
mod tests {
    use axum::http::Request;
    use serde_json::{Value, json};
    use tower::ServiceExt;

    use super::*;

    /// The status, and the body or else each issue as `path: code`.
    async fn send(app: &Router, method: &str, uri: &str, body: Value) -> (u16, Value) {
        let request = Request::builder().method(method).uri(uri).header("content-type", "application/json");
        let response = app.clone().oneshot(request.body(body.to_string()).unwrap()).await.unwrap();
        let status = response.status().as_u16();
        let bytes = axum::body::to_bytes(response.into_body(), usize::MAX).await.unwrap();
        let body: Value = serde_json::from_slice(&bytes).unwrap_or_default();
        let line = |issue: &Value| format!("{}: {}", issue["path"], issue["code"]).replace('"', "");
        (
            status,
            body["errors"]
                .as_array()
                .map_or_else(|| body.clone(), |issues| issues.iter().map(line).collect()),
        )
    }

    fn dune() -> Value {
        json!({"title": "Dune", "price": 950, "tags": ["sand"], "publisher": {"name": "Mill", "city": "Bath"}})
    }

    #[tokio::test]
    async fn a_new_book_gets_every_issue_at_once() {
        let book = json!({"title": "", "price": "950", "publisher": {}, "id": 7});
        let issues = json!([
            "title: too_short",
            "price: invalid_type",
            "publisher.name: required",
            "id: unknown_field"
        ]);
        assert_eq!(send(&app(), "POST", "/books", book).await, (422, issues));
    }

    #[tokio::test]
    async fn a_patch_is_merged_and_checked_with_what_is_stored() {
        let app = app();
        assert_eq!(send(&app, "POST", "/books", dune()).await.0, 201);
        let (status, book) = send(&app, "PATCH", "/books/1", json!({"publisher": {"city": null}})).await;
        assert_eq!((status, &book["title"]), (200, &json!("Dune")));
        assert_eq!(book["publisher"], json!({"name": "Mill", "city": null}));
        let too_dear = send(&app, "PATCH", "/books/1", json!({"salePrice": 950})).await;
        assert_eq!(too_dear, (422, json!(["salePrice: too_big"])));
        assert_eq!(send(&app, "PATCH", "/books/2", json!({})).await.0, 404);
    }

    #[tokio::test]
    async fn the_list_is_filtered() {
        let app = app();
        send(&app, "POST", "/books", dune()).await;
        for (query, count) in
            [("", 1), ("tag=sand&maxPrice=950", 1), ("tag=sand&tag=sea", 0), ("minPrice=951", 0)]
        {
            let (_, books) = send(&app, "GET", &format!("/books?{query}"), Value::Null).await;
            assert_eq!(books.as_array().unwrap().len(), count, "{query}");
        }
        let refused = send(&app, "GET", "/books?minPrice=9&maxPrice=1&limit=0", Value::Null).await;
        assert_eq!(refused, (422, json!(["maxPrice: too_small", "limit: too_small"])));
    }

    #[tokio::test]
    async fn the_document_agrees_with_the_handlers() {
        let (_, document) = send(&app(), "GET", "/openapi.json", Value::Null).await;
        let fits = |name: &str, value: &Value| {
            let schema =
                json!({"$ref": format!("#/components/schemas/{name}"), "components": document["components"]});
            jsonschema::is_valid(&schema, value)
        };
        let (_, stored) = send(&app(), "POST", "/books", dune()).await;
        assert!(fits("NewBook", &dune()) && fits("Book", &stored));
        assert!(fits("BookPatch", &json!({"publisher": {"city": null}})));
        assert!(!fits("NewBook", &stored) && !fits("BookPatch", &json!({"price": 0})));
    }
}
