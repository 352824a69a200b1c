//! The event form. The server and the browser both run this very code.
#![allow(missing_docs, reason = "the fields' doc comments are the hints on the page")]

#[cfg(target_arch = "wasm32")]
mod browser;

use std::pin::Pin;
use std::sync::Arc;

use chrono::NaiveDate;
use formwork::{Schema, Upload};

#[derive(Schema, Clone, Debug)]
#[schema(context(directory: Directory, categories: Categories))]
pub struct Event {
    #[schema(widget = "hidden")]
    pub id: Option<u32>,
    #[schema(length(min = 3, max = 80))]
    pub name: String,
    /// Lower-case letters, digits and hyphens.
    #[schema(label = "Web address", length(max = 40))]
    #[schema(pattern("^[a-z0-9]+(-[a-z0-9]+)*$", message = "must look like summer-fair-2"))]
    #[schema(refine(is_free(slug, id, directory).await, code = "taken", message = "is taken by another event"))]
    pub slug: String,
    #[schema(label = "First day")]
    pub start: NaiveDate,
    #[schema(label = "Last day", range(min = start, message = "must not be before the first day"))]
    pub end: NaiveDate,
    #[schema(default = Format::InPerson, widget = "radios")]
    pub format: Format,
    #[schema(when(format, is = Format::InPerson, then(required), otherwise(ignore)), length(max = 120))]
    pub venue: Option<String>,
    #[schema(when(format, is = Format::Online, then(required), otherwise(ignore)), url(schemes("https")))]
    pub link: Option<String>,
    #[schema(choices(|categories| categories.0.clone()))]
    pub category: u32,
    #[schema(label = "Contact address", email)]
    pub contact: String,
    #[schema(default = 100, range(min = 1, max = 5000))]
    pub capacity: u32,
    #[schema(length(min = 1, message = "must have at least one row"), length(max = 5), unique_by = name)]
    #[schema(refine(fit(tickets[..].seats, capacity), message = "have more seats than the event"))]
    pub tickets: Vec<Ticket>,
    #[schema(length(max = 500), widget = "textarea")]
    pub description: Option<String>,
    /// PNG or JPEG, up to 1 MB.
    #[schema(size(max = 1_000_000), media_type("image/png", "image/jpeg"))]
    pub poster: Option<Upload>,
    #[schema(label = "Show in the public calendar", default = true)]
    pub listed: bool,
}

#[derive(Schema, Clone, Copy, Debug)]
#[schema(rename_all = "snake_case")]
pub enum Format {
    InPerson,
    Online,
}

#[derive(Schema, Clone, Debug)]
pub struct Ticket {
    #[schema(length(max = 40))]
    pub name: String,
    #[schema(label = "Price in €", range(min = 0, max = 10_000), multiple_of = 0.01)]
    pub price: f64,
    #[schema(range(min = 1))]
    pub seats: u16,
    #[schema(length(max = 3), each(length(max = 40)))]
    pub perks: Vec<String>,
}

fn fit(seats: &[&u16], capacity: &u32) -> bool {
    seats.iter().map(|seats| u64::from(**seats)).sum::<u64>() <= u64::from(*capacity)
}

async fn is_free(slug: &str, id: &Option<u32>, directory: &Directory) -> bool {
    directory.0(slug.into()).await.is_none_or(|owner| Some(owner) == *id)
}

/// The id and name of each category. The server has them from its database, the browser from the server.
#[derive(Clone)]
pub struct Categories(pub Vec<(u32, String)>);

/// Finds the id of the event at a web address. The server asks its store, the browser the server.
///
/// A lookup that fails finds none: the database's unique constraint has the last word.
#[derive(Clone)]
pub struct Directory(pub Arc<dyn Fn(String) -> Lookup + Send + Sync>);

pub type Lookup = Pin<Box<dyn Future<Output = Option<u32>> + Send>>;
