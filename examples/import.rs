//! Imports a price list, says what is wrong by line, and saves the rejected rows to be mended.
//!
//! ```text
//! cargo run --example import --features csv -- [--decimal-comma] [PRICES.csv [REJECTED.csv]]
//! ```
//!
//! With no arguments it reads `examples/data/prices.csv`.

use std::error::Error;
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use formwork::{Errors, Locale, Schema, csv};

#[derive(Schema, Debug, PartialEq)]
struct Product {
    #[schema(alias = "Article", length(max = 12))]
    sku: String,
    #[schema(length(max = 80))]
    name: String,
    #[schema(range(gt = 0.0), multiple_of = 0.01)]
    unit_price: f64,
    in_stock: Option<u32>,
}

/// The column that explains a rejected row. The schema doesn't know it, so the next import ignores it.
const PROBLEMS: &str = "Problems";
const ROWS_BETWEEN_PROGRESS: u64 = 50_000;

#[derive(Debug, Default, PartialEq)]
struct Summary {
    imported: u64,
    rejected: u64,
}

/// A price list to read.
struct PriceList<R> {
    name: String,
    size: u64,
    content: R,
}

/// Hands each good row to `store`, and writes the others to `rejected`. Issues and progress go to `log`.
fn import(
    list: PriceList<impl Read>,
    locale: &Locale,
    mut store: impl FnMut(Product),
    rejected: impl Write,
    log: &mut impl Write,
) -> Result<Summary, Box<dyn Error>> {
    let parser = Product::parser().locale(locale);
    let mut rows =
        csv::Reader::new(list.content).named(&list.name).rows(&parser).map_err(|errors| listed(&errors))?;

    // The explanation goes first, since a rejected row can have too many cells. If this is a file of
    // rejected rows already, its old explanations are dropped.
    let old = usize::from(rows.header().next() == Some(PROBLEMS));
    let mut writer = csv::Writer::new(BufWriter::new(rejected)).delimiter(rows.delimiter());
    writer.record([PROBLEMS].into_iter().chain(rows.header().skip(old)))?;

    let mut summary = Summary::default();
    while let Some(row) = rows.next() {
        match row {
            Ok(product) => {
                store(product);
                summary.imported += 1;
            }
            // An error with no cells is not about a row: the rest of the file can't be read.
            Err(errors) if rows.cells().len() == 0 => return Err(listed(&errors).into()),
            Err(errors) => {
                writeln!(log, "{}", listed(&errors))?;
                let problems = errors.to_string().replace('\n', " / ");
                writer.record([problems.as_str()].into_iter().chain(rows.cells().skip(old)))?;
                summary.rejected += 1;
            }
        }
        let done = summary.imported + summary.rejected;
        if done.is_multiple_of(ROWS_BETWEEN_PROGRESS) {
            writeln!(log, "{done} rows, {}%", (rows.bytes_read() * 100 / list.size.max(1)).min(100))?;
        }
    }
    writer.into_inner().flush()?;
    Ok(summary)
}

/// A line for each issue, such as `prices.csv:6:3: unit_price: must be greater than 0`.
fn listed(errors: &Errors) -> String {
    let lines = errors.iter().map(|issue| match issue.location() {
        Some(location) => format!("{location}: {issue}"),
        None => issue.to_string(),
    });
    // A disk that fails is not the fault of whoever made the file, so its error is kept out of the issues.
    lines.chain(errors.failure().map(ToString::to_string)).collect::<Vec<_>>().join("\n")
}

fn run() -> Result<Summary, Box<dyn Error>> {
    let mut arguments = std::env::args_os().skip(1).peekable();
    let locale = match arguments.next_if(|argument| argument == "--decimal-comma") {
        Some(_) => Locale::builder("en").decimal_sign(',').build()?,
        None => Locale::default(),
    };
    let sample = || concat!(env!("CARGO_MANIFEST_DIR"), "/examples/data/prices.csv").into();
    let path = arguments.next().map_or_else(sample, PathBuf::from);
    let rejected = arguments.next().map_or_else(|| std::env::temp_dir().join("rejected.csv"), PathBuf::from);

    let content = File::open(&path).map_err(|error| format!("{}: {error}", path.display()))?;
    let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let list = PriceList { name, size: content.metadata()?.len(), content };
    // The file that is being read may be the rejected rows of the last run, so it is replaced only at the end.
    let unfinished = rejected.with_extension("part");
    let mut out = BufWriter::new(io::stdout().lock());
    let mut printed = Ok(());
    let store = |product: Product| printed = writeln!(out, "{product:?}");
    let result = import(list, &locale, store, File::create(&unfinished)?, &mut io::stderr());
    match &result {
        Ok(summary) if summary.rejected > 0 => std::fs::rename(&unfinished, &rejected)?,
        _ => std::fs::remove_file(&unfinished)?,
    }
    let summary = result?;
    printed?;
    writeln!(out, "{} imported, {} rejected", summary.imported, summary.rejected)?;
    if summary.rejected > 0 {
        writeln!(out, "Mend the rows in {}, and import that file.", rejected.display())?;
    }
    out.flush()?;
    Ok(summary)
}

fn main() -> ExitCode {
    match run() {
        Ok(_) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLE: &str = include_str!("data/prices.csv");

    /// The products, the file of rejected rows, and the log.
    fn imported(text: &str) -> Result<(Vec<Product>, String, String), Box<dyn Error>> {
        let list = PriceList { name: "prices.csv".into(), size: text.len() as u64, content: text.as_bytes() };
        let (mut products, mut rejected, mut log) = (Vec::new(), Vec::new(), Vec::new());
        import(list, &Locale::default(), |product| products.push(product), &mut rejected, &mut log)?;
        Ok((products, String::from_utf8(rejected)?, String::from_utf8(log)?))
    }

    fn skus(products: &[Product]) -> Vec<&str> {
        products.iter().map(|product| &*product.sku).collect()
    }

    #[test]
    fn good_rows_are_stored_and_bad_ones_are_listed_by_line() {
        let (products, _, log) = imported(SAMPLE).unwrap();
        assert_eq!(skus(&products), ["00731", "00732", "00736"]);
        let places: Vec<_> =
            log.lines().filter_map(|line| line.split(' ').next()?.strip_prefix("prices.csv")).collect();
        assert_eq!(places, [":6:3:", ":6:4:", ":7:6:", ":8:2:", ":11:2:"]);
    }

    #[test]
    fn rejected_rows_can_be_mended_and_imported_again() {
        let (_, rejected, _) = imported(SAMPLE).unwrap();
        let mended = rejected.replace("-3.00,many", "3.00,7").replace("4,50", "4.50");
        let (products, still_rejected, _) = imported(&mended.replace(r#""""Cake tin""#, "Cake tin")).unwrap();
        assert_eq!(skus(&products), ["00733", "00734", "00735"]);
        assert_eq!((products[1].unit_price, &*products[2].name), (4.5, "Cake tin"));
        assert_eq!(
            still_rejected,
            "\u{feff}Problems,Article,Name,Unit Price,In stock,Supplier\r\nname: is required,00737,,2.25,100,Hansen\r\n"
        );
    }

    #[test]
    fn a_long_file_shows_progress() {
        let text = format!("sku,name,unit_price\n{}", "1,a,1\n".repeat(100_000));
        let (products, _, log) = imported(&text).unwrap();
        assert_eq!(products.len(), 100_000);
        assert!(log.starts_with("50000 rows, 5") && log.ends_with("100000 rows, 100%\n"), "{log}");
    }

    #[test]
    fn a_missing_column_stops_the_import() {
        let error = imported("sku,name,unit prize\n1,a,1\n").unwrap_err().to_string();
        assert!(
            error.starts_with("prices.csv:1:3: unit_price: ") && error.contains("“unit prize”"),
            "{error}"
        );
    }
}
