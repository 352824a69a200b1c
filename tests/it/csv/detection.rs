//! Delimiters, line ends and the header's line.

use std::collections::BTreeMap;

use super::*;

#[test]
fn any_delimiter_goes_with_any_line_end_and_any_title() {
    let titles = ["", "Price list\n", "Prices, spring; 2027##\n##\n\n", "Name#ACME\nSaid \"so\n", "\"Open\n"];
    for delimiter in [',', ';', '\t', '|'] {
        for line_end in ["\n", "\r\n", "\r", "\r\r\n"] {
            for title in titles {
                let file = format!("{title}sku#name#unit_price\n007#Pen#1.5\n\n##\n \n008#Ink#x\n");
                let file = file.replace('#', &delimiter.to_string()).replace('\n', line_end);
                let line = title.matches('\n').count() + 1;
                let bad = format!("{}:3 unit_price invalid_number", line + 5);
                assert_eq!(items(&file), ["007|Pen|1.5", &bad], "{file:?}");
                let rows = Reader::new(file.as_bytes()).rows(&Item::parser()).unwrap();
                assert_eq!(
                    (rows.delimiter(), rows.header_line(), rows.encoding()),
                    (delimiter, line, "UTF-8")
                );
            }
        }
    }
}

#[test]
fn a_sep_line_names_the_delimiter_and_counts_as_a_line() {
    for first in ["sep=:", "\u{feff}SEP=:", "\"sep=:\"", "sep=:,,"] {
        let file = format!("{first}\r\nsku:name:unit_price\r\n1:a,b;c:2\r\n2::2");
        assert_eq!(items(file), ["1|a,b;c|2", "4:2 name required"]);
    }
    assert_eq!(items("sep=\t\nsku\tname\tunit_price\n1\ta\t2"), ["1|a|2"]);
}

#[test]
fn the_header_decides_though_the_cells_are_full_of_other_delimiters() {
    assert_eq!(items("sku;name;unit_price;a,b,c,d,e\n1;a,b,c,d,e;2;\n"), ["1|a,b,c,d,e|2"]);
}

#[test]
fn names_of_columns_in_a_quoted_cell_are_no_header() {
    #[derive(Schema, Debug, PartialEq)]
    struct Note {
        id: Option<String>,
        text: Option<String>,
        from: Option<String>,
        to: Option<String>,
    }
    let delimiters = [",", ";", "\t", "|"];
    for (own, other) in delimiters.iter().flat_map(|own| delimiters.map(|other| (own, other))) {
        let names = ["id", "text", "from", "to"].join(other);
        for cell in [names.clone(), format!("x{other}{names}{other}y"), format!("x\n{names}\ny")] {
            for file in
                [format!("id{own}text\n1{own}\"{cell}\"\n"), format!("text{own}id\n\"{cell}\"{own}1\n")]
            {
                let note = Note { id: Some("1".into()), text: Some(cell.clone()), from: None, to: None };
                assert_eq!(read::<Note>(&file), [format!("{note:?}")], "{file:?}");
            }
        }
    }
}

#[test]
fn a_title_that_names_the_only_field_is_not_the_header() {
    #[derive(Schema, Debug)]
    struct Entry {
        date: String,
    }
    assert_eq!(read::<Entry>("Date:,today\nDate,Text,Amount\nMonday,a,1\n"), [r#"Entry { date: "Monday" }"#]);
    assert_eq!(read::<Entry>(",date\n0,date\n1,x\n").len(), 2);
    assert_eq!(read::<Entry>("date\na;b\n1,50\n"), [r#"Entry { date: "a;b" }"#, "3:2 malformed"]);
}

#[test]
fn each_guess_can_be_set() {
    let file = b"sku name unit_price\n\"\nsku name unit_price\n1 \xF8 2\n";
    let reader = || Reader::new(&file[..]).delimiter(' ').header_line(3).encoding("cp1250");
    assert_eq!(items_of(reader()), ["1|ř|2"]);
    let rows = reader().rows(&Item::parser()).unwrap();
    assert_eq!((rows.delimiter(), rows.header_line(), rows.encoding()), (' ', 3, "windows-1250"));
    assert_eq!(items_of(reader().encoding("klingon")), ["file: 1:1 malformed"]);
    assert_eq!(items_of(reader().delimiter('"')), ["file: 1:1 internal"]);
    assert_eq!(items_of(reader().header_line(9)), ["file: 1:1 malformed"]);
}

#[test]
fn a_map_finds_its_header_by_the_shape_of_the_table() {
    type Any = BTreeMap<String, String>;
    assert_eq!(read::<Any>("Report\n\nA;B c\nx;1,5\ny;2,5\n")[0], r#"{"A": "x", "B c": "1,5"}"#);
    assert_eq!(read::<Any>("Report,,\na,b,c\n1,2,3\n"), [r#"{"a": "1", "b": "2", "c": "3"}"#]);
    assert_eq!(read::<Any>("a\n1\n2\n"), [r#"{"a": "1"}"#, r#"{"a": "2"}"#]);
    assert!(file_errors::<Any>("a,b;c\n1,2;3\n").to_string().contains("delimiter"));
}

#[test]
fn a_file_with_no_table_says_what_it_is() {
    #[derive(Schema)]
    struct Loose {
        note: Option<String>,
    }
    for empty in ["", "\u{feff}", "\r\n,,\r\n"] {
        assert_eq!(file_errors::<Item>(empty).to_string(), "the file is empty");
    }
    assert!(file_errors::<Item>(b"PK\x03\x04\x14\0").to_string().contains("workbook"));
    assert!(file_errors::<Loose>("a,b\n1,2\n").to_string().ends_with("any of these columns: note"));
    assert!(items("sku,name,unit_price").is_empty());
    assert_eq!(items("sku,name,unit_price\r\n1,a,2\r\n\x1a"), ["1|a|2"]);
}

#[test]
fn a_row_of_numbers_is_not_the_header_of_a_tuple() {
    assert_eq!(read::<(String, u8)>("name,count\na,1\n"), ["file: 1:1 malformed"]);
    assert_eq!(read::<(String, u8)>("0,1\na,1\n"), [r#"("a", 1)"#]);
}
