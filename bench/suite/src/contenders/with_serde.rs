//! serde's formats, each followed by garde or by validator.

use std::fmt::{Debug, Display};

use serde::de::DeserializeOwned;
use serde_querystring::ParseMode;

pub use super::serde_models::{Order, Product, Signup, Vectors, Webhook};
use super::{Contender, FormMap, Outcome};
use crate::job::Job;

pub trait Model:
    DeserializeOwned + garde::Validate<Context = ()> + validator::Validate + Debug + 'static
{
}

impl Model for Signup {}
impl Model for Order {}
impl Model for Webhook {}
impl Model for Vectors {}

pub fn urlencoded<T: Model>(body: &'static str) -> Vec<Contender> {
    checked("serde_urlencoded", body, serde_urlencoded::from_str::<T>)
}

/// serde can't read numbers from a map of strings, so its users encode the map and parse that.
pub fn map<T: Model>(map: &'static FormMap) -> Vec<Contender> {
    checked("serde_urlencoded", map, |map| {
        let body = serde_urlencoded::to_string(map).expect("strings can be encoded");
        serde_urlencoded::from_str::<T>(&body)
    })
}

pub fn qs<T: Model>(body: &'static str) -> Vec<Contender> {
    let config = serde_qs::Config::new().use_form_encoding(body.contains("%5B"));
    checked("serde_qs", body, move |body| config.deserialize_str::<T>(body))
}

pub fn json<T: Model>(text: &'static str) -> Vec<Contender> {
    let mut peers = checked("serde_json", text, serde_json::from_str::<T>);
    peers.extend(checked("sonic-rs", text, sonic_rs::from_str::<T>));
    peers
}

/// serde-querystring in its cheapest mode. In none can it read a list of structs.
pub fn querystring<T: Model>(body: &'static str) -> Vec<Contender> {
    checked("serde-querystring", body, |body| serde_querystring::from_str::<T>(body, ParseMode::UrlEncoded))
}

pub fn validate(order: &'static Order) -> Vec<Contender> {
    vec![
        Contender::new("garde", order, garde::Validate::validate, unreadable),
        Contender::new("validator", order, validator::Validate::validate, unreadable),
    ]
}

/// The body is compared by what `read` makes of it, since the two libraries spell keys differently.
pub fn format(order: &'static Order, read: fn(&str) -> Outcome) -> Contender {
    let inspect = move |body: Result<String, _>| body.map_or_else(unreadable, |body| read(&body));
    Contender { name: "serde_qs".into(), job: Job::new(order, serde_qs::to_string, inspect) }
}

/// Reads a price list, and keeps only its last row.
pub fn last_product(file: &'static [u8]) -> Contender {
    let read = |file: &'static [u8]| {
        let mut last = None;
        for row in csv::Reader::from_reader(file).deserialize::<Product>() {
            let product = row?;
            garde::Validate::validate(&product)?;
            last = Some(product);
        }
        Ok::<_, Box<dyn std::error::Error>>(last)
    };
    Contender::new("csv+serde+garde", file, read, unreadable)
}

fn unreadable(error: impl Display) -> Outcome {
    Outcome::Unreadable(error.to_string())
}

pub fn unchecked_json<T: Model>(text: &'static str) -> Contender {
    Contender::new("serde_json", text, serde_json::from_str::<T>, |error| {
        Outcome::Unreadable(error.to_string())
    })
}

/// Keeps both errors as they are, so that no conversion is timed.
enum Failure<R, C> {
    Read(R),
    Check(C),
}

impl<R: Display, C> Failure<R, C> {
    fn outcome(self, paths: fn(C) -> Vec<String>) -> Outcome {
        match self {
            Self::Read(error) => Outcome::Unreadable(error.to_string()),
            Self::Check(errors) => Outcome::invalid(paths(errors)),
        }
    }
}

/// The deserializer followed by garde, and followed by validator.
fn checked<I: ?Sized, T: Model, E: Display>(
    name: &str,
    input: &'static I,
    read: impl Fn(&'static I) -> Result<T, E> + Copy + 'static,
) -> Vec<Contender> {
    let with_garde = move |input| {
        let value = read(input).map_err(Failure::Read)?;
        garde::Validate::validate(&value).map_err(Failure::Check)?;
        Ok::<_, Failure<E, _>>(value)
    };
    let with_validator = move |input| {
        let value = read(input).map_err(Failure::Read)?;
        validator::Validate::validate(&value).map_err(Failure::Check)?;
        Ok::<_, Failure<E, _>>(value)
    };
    vec![
        Contender::new(format!("{name}+garde"), input, with_garde, |failure| {
            failure.outcome(|report| report.iter().map(|(path, _)| path.to_string()).collect())
        }),
        Contender::new(format!("{name}+validator"), input, with_validator, |failure| {
            failure.outcome(|errors| errors.0.into_keys().map(String::from).collect())
        }),
    ]
}
