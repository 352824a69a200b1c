//! The models in serde, with the rules of garde and of validator.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
// validator's derive calls the trait's method on nested fields.
use validator::Validate as _;

use super::{SKU, USERNAME};

#[derive(Deserialize, garde::Validate, validator::Validate, Debug)]
pub struct Signup {
    #[garde(length(min = 3, max = 32), pattern(USERNAME))]
    #[validate(length(min = 3, max = 32), regex(path = *USERNAME))]
    username: String,
    #[garde(email)]
    #[validate(email)]
    email: String,
    #[garde(length(min = 8, max = 128))]
    #[validate(length(min = 8, max = 128))]
    password: String,
    #[garde(matches(password))]
    #[validate(must_match(other = "password"))]
    confirm: String,
    #[garde(range(min = 13, max = 130))]
    #[validate(range(min = 13, max = 130))]
    age: u8,
    #[garde(range(min = 0.5, max = 2.75))]
    #[validate(range(min = 0.5, max = 2.75))]
    height: f64,
    #[garde(skip)]
    birthday: NaiveDate,
    #[garde(skip)]
    newsletter: bool,
    #[garde(skip)]
    plan: Plan,
    #[garde(length(max = 500))]
    #[validate(length(max = 500))]
    bio: Option<String>,
}

#[derive(Deserialize, Debug)]
#[serde(rename_all = "snake_case")]
enum Plan {
    Free,
    Pro,
    Team,
}

#[derive(Deserialize, Serialize, garde::Validate, validator::Validate, Debug)]
pub struct Order {
    #[garde(dive)]
    #[validate(nested)]
    customer: Customer,
    #[garde(dive)]
    #[validate(nested)]
    address: Address,
    #[garde(dive)]
    #[validate(nested)]
    items: Vec<Item>,
}

#[derive(Deserialize, Serialize, garde::Validate, validator::Validate, Debug)]
struct Customer {
    #[garde(length(min = 1, max = 100))]
    #[validate(length(min = 1, max = 100))]
    name: String,
    #[garde(email)]
    #[validate(email)]
    email: String,
}

#[derive(Deserialize, Serialize, garde::Validate, validator::Validate, Debug)]
struct Address {
    #[garde(length(min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    street: String,
    #[garde(length(min = 1, max = 100))]
    #[validate(length(min = 1, max = 100))]
    city: String,
    #[garde(length(min = 3, max = 10))]
    #[validate(length(min = 3, max = 10))]
    zip: String,
}

#[derive(Deserialize, Serialize, garde::Validate, validator::Validate, Debug)]
struct Item {
    #[garde(pattern(SKU))]
    #[validate(regex(path = *SKU))]
    sku: String,
    #[garde(range(min = 1, max = 999))]
    #[validate(range(min = 1, max = 999))]
    qty: u32,
    #[garde(range(min = 0.01, max = 100000.0))]
    #[validate(range(min = 0.01, max = 100000.0))]
    price: f64,
    #[garde(skip)]
    note: Option<String>,
}

#[derive(Deserialize, garde::Validate, validator::Validate, Debug)]
pub struct Webhook {
    #[garde(length(min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    action: String,
    #[garde(range(min = 1, max = 999))]
    #[validate(range(min = 1, max = 999))]
    number: u32,
    #[garde(dive)]
    #[validate(nested)]
    pull_request: PullRequest,
    #[garde(dive)]
    #[validate(nested)]
    repository: Repository,
    #[garde(dive)]
    #[validate(nested)]
    sender: User,
}

#[derive(Deserialize, garde::Validate, validator::Validate, Debug)]
pub struct PullRequest {
    #[garde(skip)]
    id: u64,
    #[garde(length(min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    title: String,
    #[garde(skip)]
    draft: bool,
    #[garde(dive)]
    #[validate(nested)]
    user: User,
}

#[derive(Deserialize, garde::Validate, validator::Validate, Debug)]
pub struct Repository {
    #[garde(skip)]
    id: u64,
    #[garde(length(min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    full_name: String,
    #[garde(skip)]
    private: bool,
}

#[derive(Deserialize, garde::Validate, validator::Validate, Debug)]
pub struct User {
    #[garde(length(min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    login: String,
}

#[derive(Deserialize, garde::Validate, validator::Validate, Debug)]
pub struct Vectors {
    #[garde(length(min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    model: String,
    #[garde(length(min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    vectors: Vec<Vec<f32>>,
}

#[derive(Deserialize, garde::Validate, validator::Validate, Debug)]
pub struct Product {
    #[garde(pattern(SKU))]
    #[validate(regex(path = *SKU))]
    sku: String,
    #[garde(length(min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    name: String,
    #[garde(range(min = 1, max = 999))]
    #[validate(range(min = 1, max = 999))]
    qty: u32,
    #[garde(range(min = 0.01, max = 100000.0))]
    #[validate(range(min = 0.01, max = 100000.0))]
    price: f64,
    #[garde(skip)]
    weight: u32,
    #[garde(skip)]
    in_stock: bool,
    #[garde(skip)]
    added: NaiveDate,
    #[garde(skip)]
    note: Option<String>,
}
