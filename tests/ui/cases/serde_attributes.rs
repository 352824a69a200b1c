//! Fields and types that serde reads, and the impls that go the other way.

use formwork::Schema;
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

struct Opaque;

#[derive(Deserialize)]
struct ReadOnly(u8);

mod read_only {
    pub fn deserialize<'de, D: serde::Deserializer<'de>>(source: D) -> Result<u8, D::Error> {
        serde::Deserialize::deserialize(source)
    }
}

fn opaque<'de, D: Deserializer<'de>>(_: D) -> Result<Opaque, D::Error> {
    Ok(Opaque)
}

#[derive(Schema)]
struct Fields {
    #[schema(serde, no_format)]
    no_deserialize: Opaque,
    #[schema(serde)]
    no_serialize: ReadOnly,
    #[serde(with = "read_only")]
    no_serialize_in_module: u8,
    #[serde(deserialize_with = "opaque")]
    no_serialize_beside_function: Opaque,
    #[schema(serde, parse_with = str::parse)]
    two_readers: u8,
    #[schema(serde, no_format, email)]
    unfit_rule: ReadOnly,
    #[schema(serde = true)]
    with_a_value: u8,
}

#[derive(Schema)]
struct Unmarked {
    raw: Box<RawValue>,
    derived: Option<ReadOnly>,
}

#[derive(Schema)]
#[schema(serde, no_format)]
struct TypeWithoutDeserialize(u8);

#[derive(Schema, Deserialize)]
#[schema(serde)]
struct TypeWithoutSerialize {
    a: u8,
}

#[derive(Schema)]
#[serde(try_from = "String")]
#[schema(no_format, view(Part, pick(a)))]
struct Converted {
    #[schema(default = 1)]
    a: u8,
}

impl From<String> for Converted {
    fn from(_: String) -> Self {
        Self { a: 0 }
    }
}

#[derive(Schema)]
#[schema(deserialize, context(limit: u8))]
struct DeserializeWithContext {
    #[schema(range(max = *limit))]
    a: u8,
}

#[derive(Schema)]
#[schema(deserialize)]
struct DeserializeWithAsync {
    #[schema(refine(async |a| *a > 0))]
    a: u8,
}

#[derive(Schema, Deserialize)]
#[schema(deserialize, serde, no_format)]
struct DeserializeThroughItself(u8);

#[derive(Schema)]
#[schema(content = "c")]
enum ContentWithoutTag {
    Number(u8),
}

#[derive(Schema)]
#[serde(tag = "t")]
enum Variants {
    Pair(u8, u8),
    #[serde(other)]
    Unknown { name: String },
    #[serde(deserialize_with = "opaque")]
    Named { a: u8 },
}

#[derive(Schema)]
enum TwoOthers {
    #[serde(other)]
    First,
    #[serde(other)]
    Second,
}

fn main() {}
