//! Text rules and options with wrong arguments or on the wrong type, choices, and widgets.

use formwork::Schema;

static NOT_A_REGEX: u8 = 0;

#[derive(Schema)]
struct Arguments {
    #[schema(pattern(with = "^a$"))]
    a: String,
    #[schema(pattern = NOT_A_REGEX)]
    b: String,
    #[schema(email(unicode))]
    c: String,
    #[schema(phone(region = "Germany"))]
    d: String,
    #[schema(symbol("."))]
    e: f64,
    #[schema(widget = "radio")]
    f: bool,
    #[schema(json, split = ",")]
    g: Vec<u8>,
    #[schema(each(json))]
    h: Vec<u8>,
}

#[derive(Schema)]
struct Types {
    #[schema(pattern(with = NOT_A_REGEX))]
    a: String,
    #[schema(symbol("€"))]
    b: String,
    #[schema(flag)]
    c: u8,
    #[schema(choices(|| [("one", "One")]))]
    d: u8,
    #[schema(refine(|e| if *e > 0 { Ok(()) } else { Err(()) }))]
    e: u8,
}

#[derive(Schema)]
struct Point {
    x: u8,
}

#[derive(Schema)]
struct Widgets {
    #[schema(widget = "radios")]
    a: String,
    #[schema(widget = "select")]
    b: u8,
    #[schema(widget = "checkboxes")]
    c: bool,
    #[schema(widget = "textarea")]
    d: u8,
    #[schema(widget = "hidden")]
    e: Point,
}

fn main() {}
