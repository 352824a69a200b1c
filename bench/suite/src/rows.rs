//! The rows of the speed table: an input, its contenders and its target.

use std::fmt::Debug;

use formwork::{Parser, Schema, input};

use crate::Result;
use crate::contenders::with_formwork::{Order, Signup, Vectors, Webhook, contender, last_product};
#[cfg(feature = "rocket")]
use crate::contenders::with_rocket;
use crate::contenders::{Contender, FormMap, Outcome, with_serde};
use crate::inputs;
use crate::job::Job;

pub struct Row {
    pub name: &'static str,
    /// The size of the input.
    pub bytes: usize,
    /// How many times the fastest peer's speed formwork must reach.
    pub target: f64,
    /// How many times the fastest peer's speed formwork might reach.
    pub aim: f64,
    /// The target was set against Rocket, so it can't be judged without.
    pub needs_rocket: bool,
    /// The sorted paths of the rules that the input breaks.
    pub broken: &'static [&'static str],
    pub formwork: Contender,
    pub peers: Vec<Contender>,
    /// A deserializer that checks no rules: shown for scale, and never counted as a peer.
    pub unchecked: Option<Contender>,
}

pub fn all() -> Vec<Row> {
    let (signup, order) = (inputs::signup(), inputs::order(20));
    let large_order = inputs::body(&inputs::order(2_000).pairs());
    let mut rows = vec![
        signup_form("signup-form", signup.body()).goals(3.0, 3.5),
        Row {
            broken: inputs::BROKEN_FIELDS,
            ..signup_form("signup-broken", inputs::broken_signup().body()).goals(3.0, 4.5)
        },
        Row {
            needs_rocket: true,
            ..signup_map("signup-map", signup.pairs().into_iter().collect()).goals(2.2, 2.8)
        },
        Row {
            needs_rocket: true,
            ..order_form("order-20-form", inputs::body(&order.pairs())).goals(3.3, 4.9)
        },
        order_form("order-20-escaped", inputs::escaped_body(&order.pairs())).goals(2.8, 3.5),
        Row { needs_rocket: true, ..order_form("order-2000-form", large_order).goals(3.6, 5.0) },
    ];
    rows.extend(json::<Signup, with_serde::Signup>("signup", inputs::json(&signup), (1.3, 1.6)));
    rows.extend(json::<Order, with_serde::Order>("order-20", inputs::json(&order), (1.1, 1.3)));
    // sonic-rs skips text with vector instructions, where the build may use them.
    let webhook_target = if cfg!(target_feature = "avx2") { 1.0 } else { 1.25 };
    rows.extend(json::<Webhook, with_serde::Webhook>("webhook", inputs::webhook(), (webhook_target, 2.0)));
    rows.extend(json::<Vectors, with_serde::Vectors>("vectors", inputs::vectors(), (1.0, 1.3)));
    rows.extend(from_values(&inputs::json(&order)));
    rows.push(price_list("csv-100000", inputs::price_list(100_000)).goals(1.0, 1.5));
    rows
}

fn signup_form(name: &'static str, body: String) -> Row {
    let body: &str = body.leak();
    let mut peers = with_serde::urlencoded::<with_serde::Signup>(body);
    peers.extend(with_serde::qs::<with_serde::Signup>(body));
    peers.extend(with_serde::querystring::<with_serde::Signup>(body));
    #[cfg(feature = "rocket")]
    peers.push(with_rocket::urlencoded::<with_rocket::Signup>(body));
    let formwork = contender(body, |body| Signup::parse(input::urlencoded(body)));
    Row::new(name, body.len(), formwork, peers)
}

fn signup_map(name: &'static str, map: FormMap) -> Row {
    let map: &FormMap = Box::leak(Box::new(map));
    let mut peers = Vec::new();
    peers.extend(with_serde::map::<with_serde::Signup>(map));
    #[cfg(feature = "rocket")]
    peers.push(with_rocket::map::<with_rocket::Signup>(map));
    let bytes = map.iter().map(|(key, value)| key.len() + value.len()).sum();
    Row::new(name, bytes, contender(map, Signup::parse), peers)
}

fn order_form(name: &'static str, body: String) -> Row {
    let body: &str = body.leak();
    let mut peers = Vec::new();
    peers.extend(with_serde::qs::<with_serde::Order>(body));
    #[cfg(feature = "rocket")]
    peers.push(with_rocket::urlencoded::<with_rocket::Order>(body));
    let formwork = contender(body, |body| Order::parse(input::urlencoded(body)));
    Row::new(name, body.len(), formwork, peers)
}

/// A JSON document, read as usual and under `exact`.
fn json<T: Schema + Debug + 'static, P: with_serde::Model>(
    work: &str,
    text: String,
    (target, aim): (f64, f64),
) -> [Row; 2] {
    let text: &str = text.leak();
    let exact: &Parser<T> = Box::leak(Box::new(T::parser().exact()));
    let ways = [
        ("json", contender(text, |text| T::parse(input::json(text)))),
        ("json-exact", contender(text, |text| exact.parse(input::json(text)))),
    ];
    ways.map(|(way, formwork)| Row {
        unchecked: Some(with_serde::unchecked_json::<P>(text)),
        ..Row::new(format!("{work}-{way}").leak(), text.len(), formwork, with_serde::json::<P>(text))
            .goals(target, aim)
    })
}

/// `validate` and `format`, on the order that `text` holds.
fn from_values(text: &str) -> [Row; 2] {
    let ours: &Order = Box::leak(Box::new(Order::parse(input::json(text)).expect("the order is valid")));
    let theirs: &with_serde::Order =
        Box::leak(Box::new(serde_json::from_str(text).expect("the order is valid")));
    let read = |body: &str| Outcome::Valid(format!("{:?}", Order::parse(input::urlencoded(body))));
    let job = Job::new(ours, |order| order.format().to_urlencoded(), move |body| read(&body));
    let (format, bytes) = (Contender { name: "formwork".into(), job }, ours.format().to_urlencoded().len());
    [
        Row::new("order-20-validate", 0, contender(ours, Order::validate), with_serde::validate(theirs))
            .goals(1.2, 2.0),
        Row::new("order-20-format", bytes, format, vec![with_serde::format(theirs, read)]).goals(1.5, 3.0),
    ]
}

fn price_list(name: &'static str, file: String) -> Row {
    let file = file.leak().as_bytes();
    Row::new(name, file.len(), contender(file, last_product), vec![with_serde::last_product(file)])
}

impl Row {
    fn new(name: &'static str, bytes: usize, formwork: Contender, peers: Vec<Contender>) -> Self {
        Self {
            name,
            bytes,
            target: 1.0,
            aim: 1.0,
            needs_rocket: false,
            broken: &[],
            formwork,
            peers,
            unchecked: None,
        }
    }

    fn goals(self, target: f64, aim: f64) -> Self {
        Self { target, aim, ..self }
    }

    /// formwork, then the peers, then the unchecked deserializer.
    pub fn contenders(&self) -> impl Iterator<Item = &Contender> {
        std::iter::once(&self.formwork).chain(&self.peers).chain(&self.unchecked)
    }

    /// Fails unless every contender gives the same value, or finds exactly the broken rules.
    pub fn check(&self) -> Result {
        let expected = if self.broken.is_empty() {
            match self.peers[0].job.inspect() {
                valid @ Outcome::Valid(_) => valid,
                other => return Err(format!("{}: a peer gives {other:?}", self.name).into()),
            }
        } else {
            Outcome::Invalid(self.broken.iter().map(ToString::to_string).collect())
        };
        for Contender { name, job } in self.contenders() {
            let found = job.inspect();
            if found != expected {
                let row = self.name;
                return Err(format!("{row}: {name} gives\n{found:?}\nand not\n{expected:?}").into());
            }
        }
        Ok(())
    }
}
