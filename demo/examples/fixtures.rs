//! Serves a form that has what the event form lacks, for the browser tests of the script: choices
//! that depend on another field, conditions of several kinds, and rows with passwords and files.
#![allow(dead_code)]

use std::sync::atomic::{AtomicUsize, Ordering};

use axum::http::header::{CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::get;
use axum::{Extension, Router};
use formwork::axum::{Config, Submitted};
use formwork::html::{self, Form};
use formwork::{Errors, FormData, Schema, Upload};

#[derive(Schema)]
struct Trip {
    #[schema(choices(|| [("de".to_owned(), "Germany"), ("us".to_owned(), "United States")]))]
    country: String,
    #[schema(choices(|country| cities(country)))]
    city: u32,
    /// An input of this name hides the `action` property of its form.
    action: Option<String>,
    age: Option<u8>,
    #[schema(when(age, is = Some(..=17), then(required), otherwise(ignore)))]
    guardian: Option<String>,
    gift: bool,
    #[schema(when(gift, otherwise(forbidden)))]
    card: Option<String>,
    back: Option<chrono::NaiveDate>,
    payment: Payment,
    guests: Vec<Guest>,
}

#[derive(Schema)]
#[schema(tag = "kind")]
enum Payment {
    Cash,
    Bank { iban: String },
}

#[derive(Schema)]
struct Guest {
    #[schema(secret)]
    pin: String,
    photo: Option<Upload>,
}

fn cities(country: &str) -> Vec<(u32, &'static str)> {
    if country == "de" { vec![(1, "Bonn"), (2, "Ulm")] } else { vec![(3, "Reno")] }
}

fn page(typed: &FormData, errors: Option<&Errors>) -> Response {
    let form =
        Form::builder(&Trip::parser()).values(typed).errors(errors).row_buttons().summary().for_script();
    let html = format!(
        r#"<!DOCTYPE html><html lang="en"><title>Trip</title><link rel="icon" href="data:,"><main><h1>Trip</h1>
        <form method="post" enctype="multipart/form-data" data-formwork="server">{}<button id="save">Save</button></form>
        </main><script type="module" src="/formwork.js"></script>"#,
        form.build()
    );
    ([(CONTENT_SECURITY_POLICY, "default-src 'self'; img-src data:")], Html(html)).into_response()
}

static SAVED: AtomicUsize = AtomicUsize::new(0);

async fn save(submitted: Submitted<Trip>) -> Response {
    let trip = match submitted.result {
        Ok(trip) => trip,
        Err(errors) => return page(&submitted.form, Some(&errors)),
    };
    SAVED.fetch_add(1, Ordering::Relaxed);
    let guest = |guest: &Guest| format!("{}:{}", guest.pin, guest.photo.as_ref().map_or(0, Upload::size));
    let guests: Vec<_> = trip.guests.iter().map(guest).collect();
    format!("city {}, guests {}", trip.city, guests.join(" ")).into_response()
}

#[derive(Schema)]
struct Poll {
    question: String,
    #[schema(length(min = 2, max = 6))]
    answers: Vec<String>,
}

/// The manual's recipe for htmx.
fn poll(typed: &FormData, errors: Option<&Errors>) -> Html<String> {
    let form = Form::builder(&Poll::parser()).values(typed).errors(errors).row_buttons().summary().build();
    Html(format!(r#"<form hx-post="/polls" hx-swap="outerHTML">{form}<button>Save</button></form>"#))
}

async fn create_poll(submitted: Submitted<Poll>) -> Response {
    match submitted.result {
        Ok(_) => [("hx-redirect", "/saved")].into_response(),
        Err(errors) => poll(&submitted.form, Some(&errors)).into_response(),
    }
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> std::io::Result<()> {
    let trip = get(async || page(&FormData::new(), None)).post(save);
    let app = Router::new()
        .route("/trip", trip.clone().layer(Extension(Config::new().precognition())))
        .route("/without-precognition", trip)
        .route("/polls", get(async || poll(&FormData::new(), None)).post(create_poll))
        .route("/saved", get(async || SAVED.load(Ordering::Relaxed).to_string()))
        .route("/formwork.js", get(([(CONTENT_TYPE, "text/javascript")], html::SCRIPT)));
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    println!("Listening on http://{}", listener.local_addr()?);
    axum::serve(listener, app).await
}
