//! `#[formwork]`, `exact`, deep patches, and what needs a feature that is off.

use formwork::Schema;

#[derive(Schema)]
struct Misplaced {
    #[formwork(deserialize)]
    a: String,
    #[formwork(lenght(min = 1))]
    c: String,
    #[formwork(exact)]
    d: String,
    #[formwork(utoipa)]
    e: String,
    #[formwork = "email"]
    f: String,
}

#[derive(Schema)]
#[schema(exact = true)]
struct ExactWithValue {
    a: u8,
}

#[derive(Schema)]
struct UtoipasAttribute {
    #[schema(example = "Rex")]
    a: String,
}

#[derive(Schema)]
#[formwork(transparent)]
struct AdviceInItsOwnSpelling {
    a: u8,
    b: u8,
}

#[derive(Schema)]
#[schema(view(Shallow, partial(shallow)), view(Sent, partial(deep), derive(serde::Serialize)))]
struct Patches {
    a: u8,
}

#[derive(Schema)]
struct Defaults {
    #[schema(default = "x")]
    a: u32,
}

#[derive(Schema)]
#[formwork(utoipa)]
struct Features {
    #[formwork(phone)]
    a: String,
    #[formwork(nfc)]
    b: String,
    #[formwork(length(max = 3, unit = "graphemes"))]
    c: String,
}

fn main() {}
