//! The models in formwork.

use std::fmt::Debug;
use std::io::Read;

use chrono::NaiveDate;
use formwork::{Errors, Schema};

use super::{Contender, Outcome};

#[derive(Schema, Debug)]
pub struct Signup {
    #[schema(length(min = 3, max = 32), pattern = "^[a-z0-9_]+$")]
    username: String,
    #[schema(email)]
    email: String,
    #[schema(length(min = 8, max = 128))]
    password: String,
    #[schema(equals = password)]
    confirm: String,
    #[schema(range(min = 13, max = 130))]
    age: u8,
    #[schema(range(min = 0.5, max = 2.75))]
    height: f64,
    birthday: NaiveDate,
    newsletter: bool,
    plan: Plan,
    #[schema(length(max = 500))]
    bio: Option<String>,
}

#[derive(Schema, Debug)]
#[schema(rename_all = "snake_case")]
pub enum Plan {
    Free,
    Pro,
    Team,
}

#[derive(Schema, Debug)]
pub struct Order {
    customer: Customer,
    address: Address,
    pub items: Vec<Item>,
}

#[derive(Schema, Debug)]
pub struct Customer {
    #[schema(length(min = 1, max = 100))]
    name: String,
    #[schema(email)]
    email: String,
}

#[derive(Schema, Debug)]
pub struct Address {
    #[schema(length(min = 1, max = 200))]
    street: String,
    #[schema(length(min = 1, max = 100))]
    city: String,
    #[schema(length(min = 3, max = 10))]
    zip: String,
}

#[derive(Schema, Debug)]
pub struct Item {
    #[schema(pattern = "^[A-Z]{3}-[0-9]{5}$")]
    sku: String,
    #[schema(range(min = 1, max = 999))]
    qty: u32,
    #[schema(range(min = 0.01, max = 100000.0))]
    price: f64,
    note: Option<String>,
}

#[derive(Schema, Debug)]
pub struct Webhook {
    #[schema(length(min = 1, max = 200))]
    action: String,
    #[schema(range(min = 1, max = 999))]
    number: u32,
    pull_request: PullRequest,
    repository: Repository,
    sender: User,
}

#[derive(Schema, Debug)]
pub struct PullRequest {
    id: u64,
    #[schema(length(min = 1, max = 200))]
    title: String,
    draft: bool,
    user: User,
}

#[derive(Schema, Debug)]
pub struct Repository {
    id: u64,
    #[schema(length(min = 1, max = 200))]
    full_name: String,
    private: bool,
}

#[derive(Schema, Debug)]
pub struct User {
    #[schema(length(min = 1, max = 200))]
    login: String,
}

#[derive(Schema, Debug)]
pub struct Vectors {
    #[schema(length(min = 1, max = 200))]
    model: String,
    #[schema(length(min = 1, max = 200))]
    vectors: Vec<Vec<f32>>,
}

#[derive(Schema, Debug)]
pub struct Product {
    #[schema(pattern = "^[A-Z]{3}-[0-9]{5}$")]
    sku: String,
    #[schema(length(min = 1, max = 200))]
    name: String,
    #[schema(range(min = 1, max = 999))]
    qty: u32,
    #[schema(range(min = 0.01, max = 100000.0))]
    price: f64,
    weight: u32,
    in_stock: bool,
    added: NaiveDate,
    note: Option<String>,
}

pub fn contender<I: ?Sized, T: Debug>(
    input: &'static I,
    parse: impl Fn(&'static I) -> Result<T, Errors> + Clone + 'static,
) -> Contender {
    Contender::new("formwork", input, parse, |errors: Errors| {
        Outcome::invalid(errors.iter().map(|issue| issue.path().to_owned()))
    })
}

/// Reads a price list, and keeps only its last row.
pub fn last_product(file: impl Read) -> Result<Option<Product>, Errors> {
    let parser = Product::parser();
    let mut last = None;
    for row in formwork::csv::Reader::new(file).rows(&parser)? {
        last = Some(row?);
    }
    Ok(last)
}
