//! What the contenders read: submissions as pairs, form bodies and JSON, and a CSV file.

use serde::Serialize;
use serde_json::{Map, Value, json};

pub type Pairs = Vec<(String, String)>;

const BIO: &str = "I build small tools & teach on weekends. Ask me about maps, bread or \"slow\" \
                   trains: happy to help, 100% of the time too!";

/// The fields of [`broken_signup`] that break a rule, sorted.
pub const BROKEN_FIELDS: &[&str] = &["age", "email", "username"];

#[derive(Serialize)]
pub struct Signup {
    username: &'static str,
    email: &'static str,
    password: &'static str,
    confirm: &'static str,
    age: u8,
    height: f64,
    birthday: &'static str,
    newsletter: bool,
    plan: &'static str,
    bio: &'static str,
}

pub fn signup() -> Signup {
    Signup {
        username: "maple_fox42",
        email: "maple.fox@example.com",
        password: "plum-Tree-7-kettle",
        confirm: "plum-Tree-7-kettle",
        age: 34,
        height: 1.78,
        birthday: "1992-04-17",
        newsletter: true,
        plan: "team",
        bio: BIO,
    }
}

/// Every value still has its type, or the serde peers would stop before their rules.
pub fn broken_signup() -> Signup {
    Signup { username: "mf", email: "maple.fox.example.com", age: 7, ..signup() }
}

impl Signup {
    pub fn body(&self) -> String {
        serde_urlencoded::to_string(self).expect("a flat struct can be encoded")
    }

    pub fn pairs(&self) -> Pairs {
        form_urlencoded::parse(self.body().as_bytes()).into_owned().collect()
    }
}

#[derive(Serialize)]
pub struct Order {
    customer: Customer,
    address: Address,
    pub items: Vec<Item>,
}

#[derive(Serialize)]
struct Customer {
    name: &'static str,
    email: &'static str,
}

#[derive(Serialize)]
struct Address {
    street: &'static str,
    city: &'static str,
    zip: &'static str,
}

#[derive(Serialize)]
pub struct Item {
    pub sku: String,
    pub qty: usize,
    pub price: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<&'static str>,
}

pub fn order(items: usize) -> Order {
    let item = |index: usize| Item {
        sku: format!("SKU-{index:05}"),
        qty: 1 + index * 7 % 40,
        price: (199 + index * 1237 % 20_000) as f64 / 100.0,
        note: index.is_multiple_of(4).then_some("gift wrap, please"),
    };
    Order {
        customer: Customer { name: "Example Trading Co", email: "orders@example.com" },
        address: Address { street: "12 Harbour Lane", city: "Wellington", zip: "6011" },
        items: (0..items).map(item).collect(),
    }
}

impl Order {
    pub fn pairs(&self) -> Pairs {
        self.pairs_of(self.items.iter().enumerate())
    }

    /// The customer and the address, then the given rows under their keys.
    pub fn pairs_of<'a, K: std::fmt::Display>(&self, rows: impl IntoIterator<Item = (K, &'a Item)>) -> Pairs {
        let head = [
            ("customer[name]", self.customer.name),
            ("customer[email]", self.customer.email),
            ("address[street]", self.address.street),
            ("address[city]", self.address.city),
            ("address[zip]", self.address.zip),
        ];
        let mut pairs = Vec::from(head.map(|(key, value)| (key.to_owned(), value.to_owned())));
        for (row, item) in rows {
            let mut push = |field, value| pairs.push((format!("items[{row}][{field}]"), value));
            push("sku", item.sku.clone());
            push("qty", item.qty.to_string());
            push("price", item.price.to_string());
            if let Some(note) = item.note {
                push("note", note.to_owned());
            }
        }
        pairs
    }
}

/// A form body whose keys keep their brackets, as in a query string.
pub fn body(pairs: &Pairs) -> String {
    let pieces = pairs.iter().map(|(key, value)| {
        let value: String = form_urlencoded::byte_serialize(value.as_bytes()).collect();
        format!("{key}={value}")
    });
    pieces.collect::<Vec<_>>().join("&")
}

/// A form body as a browser posts it, with `%5B` and `%5D` in its keys.
pub fn escaped_body(pairs: &Pairs) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}

pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the inputs have string keys")
}

/// An event of about 30 KB as a code host sends it: many members, of which a receiver reads ten.
pub fn webhook() -> String {
    let links = |owner: &str, count: usize| -> Map<String, Value> {
        let topics =
            ["events", "comments", "labels", "releases", "followers", "branches", "statuses", "archive"];
        let link = |index: usize| {
            let topic = format!("{}_{}", topics[index % topics.len()], index / topics.len());
            (format!("{topic}_url"), format!("https://api.example.com/{owner}/{topic}{{/id}}").into())
        };
        (0..count).map(link).collect()
    };
    let with = |mut links: Map<String, Value>, members: Value| {
        links.extend(
            members.as_object().into_iter().flatten().map(|(name, value)| (name.clone(), value.clone())),
        );
        Value::from(links)
    };
    let user = |login: &str| {
        let members = json!({"login": login, "id": 21_031_067, "node_id": "MDQ6VXNlcjIx", "type": "User", "site_admin": false});
        with(links(&format!("users/{login}"), 15), members)
    };
    let repository = with(
        links("repos/harbour/tide-tables", 64),
        json!({
            "id": 186_853_002, "name": "tide-tables", "full_name": "harbour/tide-tables", "private": false,
            "owner": user("harbour"), "description": "Tides for the \"south\" coast", "fork": false, "homepage": null,
            "created_at": "2026-05-15T15:19:25Z", "updated_at": "2027-03-04T09:30:00Z", "size": 1204, "stars": 87,
            "watchers": 87, "language": "Rust", "has_issues": true, "has_wiki": true, "forks": 4, "mirror_url": null,
            "archived": false, "open_issues": 2, "license": null, "topics": ["tides", "sea"], "default_branch": "main",
        }),
    );
    let branch = |name: &str| json!({"ref": name, "sha": "ec26c3e57ca3a959ca5aad62de7213c562f8c821", "user": user("harbour"), "repo": repository});
    let pull_request = with(
        links("repos/harbour/tide-tables/pulls/2", 12),
        json!({
            "id": 279_147_437, "state": "open", "title": "Round the heights to centimetres", "user": user("maple-fox"),
            "body": format!("{BIO}\r\n\r\n").repeat(12), "draft": false, "merged_at": null, "additions": 31, "deletions": 4,
            "assignees": [user("harbour"), user("maple-fox")], "head": branch("rounding"), "base": branch("main"),
        }),
    );
    json(
        &json!({"action": "opened", "number": 2, "pull_request": pull_request, "repository": repository, "sender": user("maple-fox")}),
    )
}

/// 50 embeddings of 768 numbers, each with the digits that an `f32` needs.
pub fn vectors() -> String {
    #[derive(Serialize)]
    struct Batch {
        model: &'static str,
        vectors: Vec<Vec<f32>>,
    }
    let mut random = fastrand::Rng::with_seed(1);
    let vectors = (0..50).map(|_| (0..768).map(|_| (random.f32() - 0.5) / 5.0).collect()).collect();
    json(&Batch { model: "small-768", vectors })
}

pub const PRICE_LIST_HEADER: &str = "sku,name,qty,price,weight,in_stock,added,note\n";

/// One line of a price list.
pub fn price_line(index: usize) -> String {
    let (qty, cents, day) = (1 + index * 7 % 40, 199 + index * 1237 % 20_000, 1 + index % 28);
    let note = if index.is_multiple_of(4) { "\"gift wrap, please\"" } else { "" };
    let (sku, in_stock, grams) = (index % 100_000, !index.is_multiple_of(3), 5 + index * 31 % 900);
    format!(
        "SKU-{sku:05},Brass hinge no. {index},{qty},{}.{:02},{grams},{in_stock},2027-03-{day:02},{note}\n",
        cents / 100,
        cents % 100
    )
}

pub fn price_list(rows: usize) -> String {
    std::iter::once(PRICE_LIST_HEADER.to_owned()).chain((0..rows).map(price_line)).collect()
}
