//! What a row gives, and how much of a file is held to give it.

use std::io::{self, Read};

use formwork::{Limits, Locale};

use super::*;

const HEADER: &str = "sku,name,unit_price\n";

fn below_header(rows: &str) -> Vec<String> {
    items(format!("{HEADER}{rows}"))
}

#[test]
fn a_bad_row_has_all_its_issues_where_its_record_starts() {
    let rows = below_header("1,\"two\r\nlines\",2\n,\"a\nb\",-1\n3,c\n4,d,1");
    let bad = "4:1 sku required, 4:3 unit_price too_small";
    assert_eq!(rows, ["1|two\r\nlines|2", bad, "6:3 unit_price required", "4|d|1"]);
    let mut rows =
        Reader::new(&b"sku,name,unit_price\n1,a,x"[..]).named("a.csv").rows(&Item::parser()).unwrap();
    let errors = rows.next().unwrap().unwrap_err();
    assert_eq!(errors.iter().next().unwrap().location().unwrap().to_string(), "a.csv:2:3");
    assert_eq!((rows.line(), rows.cells().collect::<Vec<_>>()), (2, vec!["1", "a", "x"]));
}

#[test]
fn a_cell_too_many_is_an_issue_even_if_it_is_empty() {
    assert_eq!(below_header("1,a,1,50\n2,b,1,\n3,c,1"), ["2:4 malformed", "3:4 malformed", "3|c|1"]);
}

#[test]
fn quotes_that_people_type_are_read() {
    let rows = below_header("1,3\" pipe,2\n1, \"a, \"\"b\"\"\" ,2\n=\"007\",'tis,2\n1,\"a\"b,2\n1,a,2");
    assert_eq!(rows, ["1|3\" pipe|2", "1|a, \"b\"|2", "007|'tis|2", "5:2 malformed", "1|a|2"]);
}

#[test]
fn an_open_quote_costs_only_its_own_row() {
    assert_eq!(below_header("1,\"a,2\n2,b,2\n3,c,2\n"), ["2:2 malformed", "2|b|2", "3|c|2"]);
    assert_eq!(below_header("1,\"a,2\n2,\"b\",2\n3,c,\"2"), ["2:2 malformed", "2|b|2", "4:3 malformed"]);
    // These are well-formed, since a later quote happens to close the first.
    assert_eq!(below_header("1,\"a,2\n2,b,2\n3,c 3\",2\n"), ["2:2 malformed", "2|b|2", "3|c 3\"|2"]);
    assert_eq!(below_header("1,\"a,2\n2,3\",2\n"), ["2:2 malformed", "2|3\"|2"]);
    assert_eq!(
        below_header("1,\"a,2\n2,b\n3,3\",2\n"),
        ["2:2 malformed", "3:3 unit_price required", "3|3\"|2"]
    );
    assert_eq!(items("sku,\"name,unit_price\n1,a,2\n"), ["file: 1:2 malformed"]);
}

#[test]
fn a_cell_of_several_lines_is_not_taken_for_rows() {
    for text in ["Main St, 4\nRome, Italy", "a,b\nc,d", "a, b, c\nd, e, f\ng, h, i", "a\n2,b,3\n3,c,4\nd"] {
        assert_eq!(below_header(&format!("1,\"{text}\",2\n")), [format!("1|{text}|2")]);
    }
    assert_eq!(below_header("\"1\",\"a,2\n2,b\",\"2\"\n"), ["1|a,2\n2,b|2"]);
}

/// Gives a byte at a time, and is interrupted before each.
struct Trickle<'a>(&'a [u8], bool);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { Err(io::ErrorKind::Interrupted.into()) } else { self.0.read(&mut buffer[..1]) }
    }
}

#[test]
fn cells_are_those_that_the_csv_crate_wrote() {
    #[derive(Schema)]
    #[schema(verbatim)]
    struct Texts {
        a: String,
        b: String,
        c: String,
    }
    let mut random = fastrand::Rng::with_seed(7);
    let pieces =
        ["x", "yz", "é", "😀", "\"", ", ", ";", "\n", "\r\n", "\r", " ", "\t", "long enough for a word"];
    for (style, terminator) in [
        (csv::QuoteStyle::Necessary, csv::Terminator::CRLF),
        (csv::QuoteStyle::Always, csv::Terminator::Any(b'\n')),
        (csv::QuoteStyle::Always, csv::Terminator::Any(b'\r')),
    ] {
        let mut text =
            || (0..random.usize(..6)).map(|_| pieces[random.usize(..pieces.len())]).collect::<String>();
        let records: Vec<[String; 3]> = (0..8000).map(|_| [text(), text() + "x", text()]).collect();
        let mut writer =
            csv::WriterBuilder::new().quote_style(style).terminator(terminator).from_writer(Vec::new());
        writer.write_record(["a", "b", "c"]).unwrap();
        records.iter().for_each(|record| writer.write_record(record).unwrap());
        let file = writer.into_inner().unwrap();
        let rows: Vec<_> = Reader::new(Trickle(&file, false)).rows(&Texts::parser()).unwrap().collect();
        for (row, record) in rows.iter().zip(&records) {
            assert_eq!(row.as_ref().map(|row| [&row.a, &row.b, &row.c]), Ok(record.each_ref()), "{record:?}");
        }
        assert_eq!(rows.len(), records.len());
    }
}

#[test]
fn no_bytes_cause_a_panic_or_an_issue_without_a_location() {
    let pieces: [&[u8]; 18] = [
        b"sku",
        b"name",
        b"unit_price",
        b",",
        b";",
        b"\"",
        b"\n",
        b"\r",
        b" ",
        b"\0",
        b"\xE9",
        b"\xC3\xA9",
        b"\xFF\xFE",
        b"1",
        b"sep=",
        b"'",
        b"=",
        b"[",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..3000 {
        let mut file = if round % 2 == 0 { HEADER.as_bytes().to_vec() } else { Vec::new() };
        (0..random.usize(..30)).for_each(|_| file.extend(pieces[random.usize(..pieces.len())]));
        assert!(items(&file).len() <= file.len().max(1));
        shown(Reader::new(&*file), &std::collections::BTreeMap::<String, Vec<String>>::parser(), |_| {
            String::new()
        });
    }
}

#[test]
fn numbers_and_messages_follow_the_locale() {
    let german = Locale::builder("de").decimal_sign(',').build().unwrap();
    let parser = Item::parser().locale(&german.with_translations([("x", "y")]));
    let file = "sku;name;unit_price\n1;a;1,5\n";
    assert_eq!(shown(Reader::new(file.as_bytes()), &parser, |item| item.unit_price.to_string()), ["1.5"]);
    #[cfg(feature = "messages")]
    {
        let german =
            Locale::builder("de").build().unwrap().with_messages("malformed-csv-empty = leer").unwrap();
        assert_eq!(
            Reader::new(io::empty()).rows(&Item::parser().locale(&german)).unwrap_err().to_string(),
            "leer"
        );
    }
}

#[test]
fn contexts_and_async_checks_run_on_each_row() {
    struct Taken(&'static str);

    #[derive(Schema, Debug)]
    #[schema(context(taken: Taken))]
    struct Known {
        #[schema(refine(|name, taken| name != taken.0))]
        name: String,
    }
    #[derive(Schema, Debug)]
    #[schema(context(taken: Taken))]
    struct Awaited {
        id: u8,
        #[schema(refine(async |name, taken| name != taken.0, code = "taken"))]
        name: String,
    }
    let (file, taken) = (&b"id,name\nx,ann\n2,bob\n3,cy,4"[..], Taken("ann"));
    let rows = Reader::new(file).rows(&Known::parser().context(&taken)).unwrap();
    assert_eq!(rows.map(|row| row.is_ok()).collect::<Vec<_>>(), [false, true, false]);

    fn sendable<F: Future + Send>(future: F) -> F {
        future
    }
    let all = sendable(async {
        let mut rows = Reader::new(file).rows(&Awaited::parser().context(&taken)).unwrap();
        let mut all = Vec::new();
        while let Some(row) = rows.next_async().await {
            all.push(row.map_or_else(|errors| placed(&errors), |row| row.name));
        }
        all
    });
    let all = tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(all);
    assert_eq!(all, ["2:1 id invalid_integer, 2:2 name taken", "bob", "4:3 malformed"]);
}

/// Repeats a text without end.
struct Endless(&'static [u8], usize);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = (&self.0[self.1..]).read(buffer)?;
        self.1 = (self.1 + length) % self.0.len();
        Ok(length)
    }
}

#[test]
fn rows_are_given_as_they_are_read() {
    let mut rows =
        Reader::new(HEADER.as_bytes().chain(Endless(b"1,abcde,2\n", 0))).rows(&Item::parser()).unwrap();
    assert_eq!(rows.by_ref().take(50_000).flatten().count(), 50_000);
    assert!((500_000..700_000).contains(&rows.bytes_read()));
}

#[test]
fn a_record_past_the_limits_is_refused_without_reading_on() {
    let parser = Item::parser().limits(Limits::default().bytes(100).values(5));
    let read = |start: &str, rest: &'static [u8]| {
        let start = format!("{HEADER}{start}");
        let mut rows = Reader::new(start.as_bytes().chain(Endless(rest, 0))).rows(&parser).unwrap();
        let shown =
            rows.by_ref().take(2).map(|row| row.map_or_else(|errors| placed(&errors), |item| item.name));
        let shown: Vec<_> = shown.collect();
        assert!(rows.bytes_read() < 500_000);
        shown
    };
    assert_eq!(read("1,", b"a"), ["2:1 limit"]);
    assert_eq!(read("1,", b","), ["2:1 limit"]);
    assert_eq!(read("1,\"", b"a\n"), ["2:1 limit"]);
    assert_eq!(read("1,\"a,2\n", b"1,b,2\n"), ["2:2 limit", "b"]);
    assert_eq!(read(&format!("1,{},2\n", "a".repeat(200)), b"1,b,2\n"), ["2:1 limit", "b"]);
    assert_eq!(read("1,2,3,4,5,6,7\n", b"1,b,2\n"), ["2:6 limit", "b"]);
    assert_eq!(shown(Reader::new(io::repeat(b'a')), &parser, |item| item.name), ["file: 1:1 limit"]);
}

#[test]
fn a_file_of_open_quotes_ends_early() {
    let file = format!("{HEADER}{}", "a\",\"b\n".repeat(20_000));
    let rows: Vec<_> = Reader::new(file.as_bytes()).rows(&Item::parser()).unwrap().collect();
    assert!(rows.len() < 100);
    assert!(rows.last().unwrap().as_ref().unwrap_err().to_string().contains("rest of the file was not read"));
}

#[test]
fn a_failure_to_read_comes_after_the_whole_rows_before_it() {
    struct Broken;

    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("unplugged"))
        }
    }
    assert_eq!(
        items_of(Reader::new(b"sku,name,unit_price\n1,a,2\n2,b,1".chain(Broken))),
        ["1|a|2", "3:1 internal"]
    );
    let errors = Reader::new(Broken).rows(&Item::parser()).unwrap_err();
    assert_eq!(errors.failure().unwrap().to_string(), "unplugged");
}

#[cfg(feature = "multipart")]
#[test]
fn an_upload_is_read_as_it_is() {
    use formwork::__private::spooled;
    use tempfile::NamedTempFile;

    let content = format!("{HEADER}{}", "1,a,2\n".repeat(20_000));
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, &content).unwrap();
    let on_disk = spooled("a.csv", "text/csv", content.len() as u64, file.into_temp_path());
    for upload in [formwork::Upload::new("a.csv", "text/csv", content), on_disk] {
        assert_eq!(items_of(Reader::new(&upload)), ["1|a|2"; 20_000]);
        assert_eq!(items_of(Reader::new(upload.reader().unwrap())).len(), 20_000);
        assert_eq!(items_of(Reader::new(upload)).len(), 20_000);
    }
}
