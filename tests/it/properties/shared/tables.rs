//! CSV: whatever is guessed, no text is lost or misplaced, and what is written reads back.

use std::collections::BTreeMap;

use fastrand::Rng;
use formwork::csv::{Reader, Writer};
use formwork::{Description, Errors, Locale, Parser, Schema};

use super::laws::Lawful;
use super::{ALL_LOCALES, Target, generate, lines, pairs, pick, schemas};

/// A byte, a byte that picks the locale, then a file. If it starts with `?`, it is forms with an empty
/// line between them, whose values are written.
pub static CSV: Target = Target {
    schemas: TABLES.len(),
    check: |input| {
        let Some((table, rest)) = pick(TABLES, input) else { return false };
        let Some((locale, file)) = pick(&ALL_LOCALES, rest) else { return false };
        match file.strip_prefix(b"?") {
            Some(forms) => (table.write)(&String::from_utf8_lossy(forms), locale).is_some(),
            None => check_file(&|reader| (table.read)(reader, locale), file),
        }
    },
    generate: |rng| {
        let (schema, locale) = (rng.usize(..TABLES.len()), rng.usize(..ALL_LOCALES.len()));
        let (description, count) = ((TABLES[schema].describe)(), rng.u8(1..4));
        let forms: Vec<_> = (0..count).map(|_| lines(generate::form(rng, &description))).collect();
        let forms = forms.join("\n\n");
        // The forms aren't checked here, since a generator that panics saves no input.
        let file = (TABLES[schema].file)(&forms, &ALL_LOCALES[locale]).filter(|_| rng.u8(..3) > 0);
        let body = file.map_or_else(|| format!("?{forms}").into_bytes(), |file| saved(rng, &file));
        [vec![schema as u8, locale as u8], body].concat()
    },
};

/// A file of ours as others would save it.
fn saved(rng: &mut Rng, file: &str) -> Vec<u8> {
    let above = generate::one(rng, &["", "", "Report\r\n\r\n", ",,\r\nAs of: 1,5;\"May\r\n", "sep=,\r\n"]);
    let file = [above, file.trim_start_matches('\u{feff}')].concat();
    let file = file.replace("\r\n", generate::one(rng, &["\r\n", "\n", "\r", "\n\n"]));
    match rng.u8(..6) {
        0 => format!("\u{feff}{file}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        1 => file.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        2 => file.replace('é', "Genève café").chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect(),
        _ => file.into_bytes(),
    }
}

#[derive(Schema, Debug, PartialEq)]
struct Product {
    #[schema(alias = "Article")]
    sku: String,
    #[schema(rename = "Größe")]
    size: Option<u8>,
    unit_price: f64,
    #[schema(verbatim)]
    note: Option<String>,
}

struct Table {
    describe: fn() -> Description,
    read: fn(Reader<&[u8]>, &Locale) -> Result<Read, Errors>,
    file: fn(&str, &Locale) -> Option<String>,
    write: fn(&str, &Locale) -> Option<String>,
}

const fn table<T: Lawful>() -> Table {
    Table {
        describe: T::describe,
        read: read::<T>,
        file: |forms, locale| written(&T::parser().locale(locale), &values(forms)),
        write: |forms, locale| reads_back(&T::parser().locale(locale), &values(forms)),
    }
}

const TABLES: &[Table] = &[
    table::<Product>(),
    table::<BTreeMap<String, String>>(),
    table::<schemas::Event>(),
    table::<schemas::Order>(),
    table::<schemas::Collections>(),
    table::<schemas::Maps>(),
    table::<schemas::Texts>(),
    table::<schemas::Unions>(),
    table::<schemas::Open<u8>>(),
    table::<schemas::ProfilePatch>(),
    table::<schemas::Measures>(),
];

fn values<T: Lawful>(forms: &str) -> Vec<T> {
    forms.split("\n\n").filter_map(|form| T::parse(&pairs(form)[..]).ok()).collect()
}

/// The writer may refuse values that a table can't hold.
fn written<T: Lawful>(parser: &Parser<T>, values: &[T]) -> Option<String> {
    let mut file = Vec::new();
    Writer::new(&mut file).rows(parser, values).ok().filter(|()| !values.is_empty())?;
    Some(String::from_utf8(file).unwrap())
}

fn reads_back<T: Lawful>(parser: &Parser<T>, values: &[T]) -> Option<String> {
    let file = written(parser, values)?;
    let back: Result<Vec<T>, _> = Reader::new(file.as_bytes()).rows(parser).and_then(Iterator::collect);
    assert_eq!(back.as_deref(), Ok(values), "through {file:?}");
    Some(file)
}

#[derive(Debug, PartialEq)]
struct Read {
    encoding: &'static str,
    delimiter: char,
    header_line: usize,
    header: Vec<String>,
    rows: Vec<Row>,
}

#[derive(Debug, PartialEq)]
struct Row {
    line: usize,
    cells: Vec<String>,
    result: Result<(), Errors>,
}

fn read<T: Lawful>(reader: Reader<&[u8]>, locale: &Locale) -> Result<Read, Errors> {
    let parser = T::parser().locale(locale);
    let (mut file, mut rows, mut values) = (reader.rows(&parser)?, Vec::new(), Vec::new());
    while let Some(row) = file.next() {
        let (line, cells) = (file.line(), file.cells().map(Into::into).collect());
        rows.push(Row { line, cells, result: row.map(|value| values.push(value)) });
    }
    reads_back(&parser, &values);
    let (encoding, delimiter, header_line) = (file.encoding(), file.delimiter(), file.header_line());
    Ok(Read { encoding, delimiter, header_line, header: file.header().map(Into::into).collect(), rows })
}

fn check_issues(errors: &Errors, line: Option<usize>) {
    assert!(!errors.is_empty());
    for issue in errors {
        let location = issue.location().expect("every issue has a location");
        assert!(issue.code() != "internal" && line.is_none_or(|line| line == location.line()), "{issue:?}");
    }
}

type Reading<'a> = &'a dyn Fn(Reader<&[u8]>) -> Result<Read, Errors>;

fn check_file(read: Reading<'_>, file: &[u8]) -> bool {
    let Ok(found) = read(Reader::new(file)).inspect_err(|errors| check_issues(errors, None)) else {
        return false;
    };
    let mut above = found.header_line;
    for row in &found.rows {
        assert!(row.line > std::mem::replace(&mut above, row.line) || row.cells.is_empty(), "{found:?}");
        _ = row.result.as_ref().inspect_err(|errors| check_issues(errors, Some(row.line)));
    }
    let text = str::from_utf8(file).ok().filter(|_| found.encoding == "UTF-8");
    if let Some(text) = text.filter(|_| found.rows.iter().all(|row| !row.cells.is_empty())) {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        let set =
            Reader::new(file).encoding("UTF-8").delimiter(found.delimiter).header_line(found.header_line);
        assert_eq!(read(set).as_ref(), Ok(&found), "setting what was guessed changes the rows");
        let wide: Vec<_> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect();
        assert_eq!(read(Reader::new(&wide[..])).map(|wide| wide.rows).as_ref(), Ok(&found.rows), "in UTF-16");
        check_cells(&found, text);
    }
    found.rows.iter().any(|row| row.result.is_ok())
}

fn check_cells(found: &Read, text: &str) {
    let mut table = text;
    for _ in 1..found.header_line {
        let end = &table[table.find(['\r', '\n']).unwrap()..];
        table = ["\r\r\n", "\r\n", "\r", "\n"].iter().find_map(|mark| end.strip_prefix(mark)).unwrap();
    }
    let cells = || found.rows.iter().map(|row| &row.cells);
    let letters = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).collect::<String>();
    let given: String =
        [&found.header].into_iter().chain(cells()).flatten().map(|cell| letters(cell)).collect();
    assert_eq!(given, letters(table), "text was lost or doubled: {found:?}");

    // The csv crate knows no padding around quotes, no guard against formulas, and no misplaced quote.
    let is_malformed = |errors: &Errors| errors.iter().any(|issue| issue.code() == "malformed");
    if [" \"", "\" ", "'", "=\"", "\u{1a}"].iter().any(|mark| table.contains(mark))
        || table.starts_with('\u{feff}')
        || found.rows.iter().any(|row| row.result.as_ref().is_err_and(is_malformed))
    {
        return;
    }
    let mut theirs = csv::ReaderBuilder::new();
    let theirs = theirs.delimiter(found.delimiter as u8).flexible(true).from_reader(table.as_bytes());
    let theirs = theirs.into_records().map(|record| record.unwrap().iter().map(Into::into).collect());
    let is_filled = |cells: &Vec<String>| cells.iter().any(|cell| !cell.trim().is_empty());
    assert_eq!(
        cells().filter(|cells| is_filled(cells)).cloned().collect::<Vec<_>>(),
        theirs.filter(is_filled).collect::<Vec<_>>()
    );
}
