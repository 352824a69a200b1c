//! Tables of the other things that a schema can hold.

use std::collections::BTreeMap;
use std::time::Duration;

use formwork::Locale;
use formwork::csv::Writer;

use super::*;

/// The rows, once the good ones have been written and read back.
fn read_twice<T: Schema + Debug + PartialEq>(parser: &Parser<T>, file: &str) -> Vec<String> {
    let good: Vec<T> = Reader::new(file.as_bytes()).rows(parser).unwrap().flatten().collect();
    let mut written = Vec::new();
    Writer::new(&mut written).rows(parser, &good).unwrap();
    assert_eq!(Reader::new(&written[..]).rows(parser).and_then(Iterator::collect), Ok(good));
    shown(Reader::new(file.as_bytes()), parser, |value| format!("{value:?}"))
}

#[test]
fn cells_are_read_by_serde_and_as_durations_prices_and_json() {
    #[derive(serde::Deserialize, serde::Serialize, Debug, PartialEq)]
    struct Code(String);

    #[derive(Schema, serde::Deserialize, Debug, PartialEq)]
    struct Job {
        #[schema(serde)]
        code: Code,
        #[serde(with = "chrono::serde::ts_seconds")]
        at: chrono::DateTime<chrono::Utc>,
        took: Duration,
        #[schema(symbol("€"))]
        price: f64,
        #[schema(json)]
        parts: BTreeMap<String, u8>,
    }
    let german = Locale::builder("de").decimal_sign(',').grouping('.', 3, 3).build().unwrap();
    let file = "Code;At;Took;Price;Parts\n007;86400;1,5h;-1.234,5 €;{\"a\":1}\n;x;30;$5;{\"a\":300}";
    let good = r#"Job { code: Code("007"), at: 1970-01-02T00:00:00Z, took: 5400s, price: -1234.5, parts: {"a": 1} }"#;
    let bad = "3:1 code required, 3:2 at invalid_value, 3:3 took invalid_value, 3:4 price invalid_number, \
        3:5 parts[a] too_big";
    assert_eq!(read_twice(&Job::parser().locale(&german), file), [good, bad]);
    assert_eq!(read_twice(&Job::parser().locale(&german).exact().strict(), file), [good, bad]);
}

#[test]
fn an_externally_tagged_enum_has_columns_for_each_variant() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(rename_all = "lowercase")]
    enum Sink {
        Log,
        File { path: String },
        Port(u16),
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Route {
        sink: Sink,
    }
    let rows = read_twice(&Route::parser(), "Sink,Sink File Path,Sink Port\nlog,,\n,/a,\n,,80\n,,x");
    let good = ["Log", r#"File { path: "/a" }"#, "Port(80)"].map(|sink| format!("Route {{ sink: {sink} }}"));
    assert_eq!((&rows[..3], &*rows[3]), (&good[..], "5:3 sink.port invalid_integer"));
}

#[test]
fn a_list_is_picked_beside_the_empty_cells_of_another_variant() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(untagged)]
    enum Size {
        Wide { width: u8 },
        Many(Vec<u8>),
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Shelf {
        size: Size,
    }
    let rows = read_twice(&Shelf::parser(), "size[0],size[1],size.width\n3,6,\n,,4");
    assert_eq!(rows, ["Shelf { size: Many([3, 6]) }", "Shelf { size: Wide { width: 4 } }"]);
}
