//! Spreadsheets saved as CSV.
//!
//! A [`Reader`] gives each row as a typed value or as all of its issues, and a [`Writer`] writes values
//! so that they open in a spreadsheet and read back equal.
//!
//! ```
//! use formwork::{Schema, csv};
//!
//! #[derive(Schema, Debug)]
//! struct Product {
//!     sku: String,
//!     #[schema(range(gt = 0.0))]
//!     unit_price: f64,
//! }
//!
//! let file = "Price list\nSKU;Unit Price\n007;1.5\n008;0\n";
//! let mut rows = csv::Reader::new(file.as_bytes()).rows(&Product::parser())?;
//! assert_eq!(rows.next().unwrap()?.sku, "007");
//!
//! let errors = rows.next().unwrap().unwrap_err();
//! let location = errors.at("unit_price").next().unwrap().location().unwrap();
//! assert_eq!((location.line(), location.column()), (4, 2));
//! # Ok::<(), formwork::Errors>(())
//! ```

// Reading goes through these modules in order: `source` gives bytes, `decode` gives text in the encoding
// that `encoding` guesses, `records` gives cells, `header` finds the header among them, `columns` binds
// its cells to the schema's `fields`, and `row` hands each later record to the parser.
mod cells;
mod columns;
mod decode;
mod encoding;
mod fields;
mod formula;
mod header;
mod layout;
mod matching;
mod names;
mod plausible;
mod positions;
mod quotes;
mod reader;
mod records;
mod row;
mod source;
mod writer;

pub use reader::{Reader, Rows};
pub use source::Source;
pub use writer::Writer;

use crate::Locale;

/// What spreadsheets in this locale put between cells.
fn local_delimiter(locale: Option<&Locale>) -> u8 {
    // Switzerland and Liechtenstein have a decimal point, and yet separate lists by semicolons.
    let is_swiss = |locale: &Locale| locale.tag().split('-').skip(1).any(|part| matches!(part, "CH" | "LI"));
    if locale.is_some_and(|locale| locale.decimal_sign() != '.' || is_swiss(locale)) { b';' } else { b',' }
}

/// The byte of a character that can stand between cells.
fn delimiter_byte(delimiter: char) -> Result<u8, String> {
    match u8::try_from(delimiter) {
        Ok(byte) if byte.is_ascii() && !byte.is_ascii_alphanumeric() && !b"\0\"'\r\n".contains(&byte) => {
            Ok(byte)
        }
        _ => Err(format!("{delimiter:?} can't be the delimiter of a CSV file")),
    }
}
