//! The targets for peak memory: a batch of numbers, and a long table.

use std::io::{self, Read};

use crate::contenders::with_formwork::last_product;
use crate::report::{self, grouped};
use crate::{Result, inputs, rows};

/// Prints each peak beside the one that it is held to. `peak` measures a function's, in bytes.
pub fn run(peak: fn(&dyn Fn()) -> f64) -> Result {
    let row = rows::all().into_iter().find(|row| row.name == "vectors-json").ok_or("no row of vectors")?;
    let serde_json = row.unchecked.as_ref().ok_or("serde_json doesn't read the vectors")?;
    let [ours, theirs] = [&row.formwork, serde_json].map(|contender| peak(&|| contender.job.repeat(1)));
    let [short, long] = [100_000, 10_000_000].map(|rows| {
        peak(&|| assert!(matches!(last_product(PriceList::new(rows)), Ok(Some(_))), "every row is valid"))
    });
    let line = |work: &str, own: f64, other: &str, base: f64, allowed: f64| {
        let (ratio, result) = (format!("{:.2}", own / base), report::verdict(own / base <= allowed));
        [work.to_owned(), grouped(own), other.to_owned(), grouped(base), ratio, result]
    };
    report::table(
        "Peak memory: at most twice serde_json's for the vectors, and the same for any length of table",
        ["work", "peak bytes:", "against", "its peak:", "ratio:", "result"],
        &[
            line("vectors-json", ours, "serde_json", theirs, 2.0),
            // The rows' own numbers have two more digits.
            line("csv-10000000", long, "csv-100000", short, 1.01),
        ],
    );
    Ok(())
}

/// A price list that is written as it is read, so that it is never in memory.
struct PriceList {
    rows: std::ops::Range<usize>,
    line: io::Cursor<String>,
}

impl PriceList {
    fn new(rows: usize) -> Self {
        Self { rows: 0..rows, line: io::Cursor::new(inputs::PRICE_LIST_HEADER.into()) }
    }
}

impl Read for PriceList {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut filled = self.line.read(buffer)?;
        while filled < buffer.len()
            && let Some(row) = self.rows.next()
        {
            self.line = io::Cursor::new(inputs::price_line(row));
            filled += self.line.read(&mut buffer[filled..])?;
        }
        Ok(filled)
    }
}
