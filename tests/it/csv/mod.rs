//! CSV files.
#![cfg(all(feature = "chrono", feature = "regex", feature = "csv"))]

mod columns;
#[cfg(all(feature = "json", feature = "locale"))]
mod conformance;
mod detection;
mod encodings;
#[cfg(feature = "json")]
mod features;
mod rows;
mod sizes;
mod writing;

use std::fmt::Debug;

use formwork::csv::Reader;
use formwork::{Errors, Parser, Schema};

#[derive(Schema, Debug, PartialEq)]
struct Item {
    sku: String,
    name: String,
    #[schema(range(min = 0.0))]
    unit_price: f64,
}

/// Each issue as `line:column path code`.
fn placed(errors: &Errors) -> String {
    let issues = errors.iter().map(|issue| {
        let location = issue.location().expect("every issue has a location");
        format!("{}:{} {} {}", location.line(), location.column(), issue.path(), issue.code())
            .replace("  ", " ")
    });
    issues.collect::<Vec<_>>().join(", ")
}

/// Each row as `show` gives it or as its issues, or the issues of the file.
fn shown<T: Schema>(
    reader: Reader<impl std::io::Read>,
    parser: &Parser<T>,
    show: impl Fn(T) -> String,
) -> Vec<String> {
    match reader.rows(parser) {
        Ok(rows) => rows.map(|row| row.map_or_else(|errors| placed(&errors), &show)).collect(),
        Err(errors) => vec![format!("file: {}", placed(&errors))],
    }
}

fn items_of(reader: Reader<impl std::io::Read>) -> Vec<String> {
    shown(reader, &Item::parser(), |item| format!("{}|{}|{}", item.sku, item.name, item.unit_price))
}

fn items(file: impl AsRef<[u8]>) -> Vec<String> {
    items_of(Reader::new(file.as_ref()))
}

fn read<T: Schema + Debug>(file: &str) -> Vec<String> {
    shown(Reader::new(file.as_bytes()), &T::parser(), |value| format!("{value:?}"))
}

fn file_errors<T: Schema>(file: impl AsRef<[u8]>) -> Errors {
    Reader::new(file.as_ref()).rows(&T::parser()).unwrap_err()
}
