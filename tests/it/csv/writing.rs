//! What is written opens in a spreadsheet, and reads back equal.

use std::collections::BTreeMap;

use formwork::Locale;
use formwork::csv::Writer;

use super::*;

/// The file without its byte-order mark, once it has been read back.
fn written_by<T: Schema + Debug + PartialEq>(parser: &Parser<T>, values: &[T]) -> String {
    let mut file = Vec::new();
    Writer::new(&mut file).rows(parser, values).unwrap();
    let text = String::from_utf8(file).unwrap();
    let back: Result<Vec<T>, _> = Reader::new(text.as_bytes()).rows(parser).and_then(Iterator::collect);
    assert_eq!(back.as_deref(), Ok(values), "{text}");
    text.strip_prefix('\u{feff}').unwrap().into()
}

fn written<T: Schema + Debug + PartialEq>(values: &[T]) -> String {
    written_by(&T::parser(), values)
}

fn item(name: &str) -> Item {
    Item { sku: "007".into(), name: name.into(), unit_price: 1234.5 }
}

#[test]
fn the_delimiter_and_the_numbers_are_the_locales() {
    let file = |locale: formwork::LocaleBuilder| {
        written_by(&Item::parser().locale(&locale.build().unwrap()), &[item("é")])
    };
    assert_eq!(written(&[item("a, \"b\"")]), "sku,name,unit_price\r\n007,\"a, \"\"b\"\"\",1234.5\r\n");
    assert_eq!(file(Locale::builder("de").decimal_sign(',')), "sku;name;unit_price\r\n007;é;1234,5\r\n");
    assert_eq!(file(Locale::builder("de-CH")), "sku;name;unit_price\r\n007;é;1234.5\r\n");
    assert_eq!(written::<Item>(&[]), "sku,name,unit_price\r\n");

    let mut writer = Writer::new(Vec::new()).delimiter('\t').byte_order_mark(false);
    writer.rows(&Item::parser(), ["a"].map(item)).unwrap();
    writer.record(["-1", "-1+1", ""]).unwrap();
    assert_eq!(writer.into_inner(), b"sku\tname\tunit_price\r\n007\ta\t1234.5\r\n-1\t'-1+1\t\r\n");
}

#[test]
fn text_that_starts_like_a_formula_stays_text() {
    #[derive(Schema, Debug, PartialEq)]
    struct Entry {
        #[schema(verbatim)]
        text: String,
        amount: f64,
    }
    for text in ["=1+1", "+49 30", "-5", "@a", "\t=1", "\r=1", " =1", "＝1", "'=1", "''-1", "=\"007\""] {
        let file = written(&[Entry { text: text.into(), amount: -1.5 }]);
        let record = csv::Reader::from_reader(file.as_bytes()).records().next().unwrap().unwrap();
        assert_eq!([&record[0], &record[1]], [&format!("'{text}"), "-1.5"]);
    }
    assert!(written(&[item("'tis"), item("'")]).contains(",'tis,"));
    assert_eq!(written(&[BTreeMap::from([("=a".to_owned(), 1)])]), "'=a\r\n1\r\n");
}

#[test]
fn any_text_reads_back() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(verbatim)]
    struct Texts {
        one: String,
        other: Option<String>,
    }
    let pieces =
        ["a", "1", "é", "\"", ",", ";", "\n", "\r", " ", "\t", "'", "=", "-", "one", "\u{feff}", "\u{1a}"];
    let mut random = fastrand::Rng::with_seed(3);
    let mut text =
        || (0..random.usize(..7)).map(|_| pieces[random.usize(..pieces.len())]).collect::<String>();
    for round in 0..3000 {
        written(&[Texts { one: text(), other: (round % 4 > 0).then(&mut text) }]);
    }
}

#[test]
fn a_value_with_nothing_in_it_is_still_a_row() {
    #[derive(Schema, Debug, PartialEq)]
    struct Sparse {
        a: Option<u8>,
        b: Option<u8>,
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Narrow {
        a: Option<u8>,
    }
    assert_eq!(written(&[Sparse { a: None, b: None }]), "a,b\r\n\"\",\r\n");
    written(&[Narrow { a: None }, Narrow { a: Some(1) }]);
    assert!(read::<Sparse>("a,b\n,\n\"\",\"\"\n\n").is_empty());
}

#[test]
fn lists_maps_and_enums_get_the_columns_that_their_values_need() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(tag = "by")]
    enum Delivery {
        Post { zip: String },
        Pickup,
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Order {
        #[schema(split = ",")]
        tags: Vec<String>,
        sizes: Vec<Option<i8>>,
        lines: Vec<Item>,
        gift: Option<Item>,
        delivery: Delivery,
        stock: BTreeMap<String, Vec<u8>>,
        #[schema(flatten)]
        rest: BTreeMap<String, String>,
    }
    let bare = || Order {
        tags: vec![],
        sizes: vec![],
        lines: vec![],
        gift: None,
        delivery: Delivery::Pickup,
        stock: BTreeMap::new(),
        rest: BTreeMap::new(),
    };
    let full = Order {
        tags: vec!["a".into(), "b".into()],
        sizes: vec![Some(-1), None],
        lines: vec![item("x")],
        gift: Some(item("y")),
        delivery: Delivery::Post { zip: "01".into() },
        stock: [("St. [Ives]".into(), vec![1, 2])].into(),
        rest: ["Tags", "a.b", " c", "Note"].map(|key| (key.into(), "z".into())).into(),
    };
    assert_eq!(
        written(&[bare()]).lines().next(),
        Some("tags,sizes,gift.sku,gift.name,gift.unit_price,delivery.by,delivery.zip")
    );
    let file = written(&[bare(), full, Order { tags: vec!["a,b".into()], ..bare() }]);
    assert!(file.starts_with("tags,tags[0],sizes[0],sizes[1],lines[0].sku,"), "{file}");
}

#[test]
fn a_patch_has_only_the_columns_that_it_sets() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(view(Change, partial, derive(Debug, PartialEq)))]
    struct Page {
        title: String,
        note: Option<String>,
        tags: Vec<String>,
        #[schema(secret)]
        token: Option<String>,
    }
    let change = |pairs: &[(&str, &str)]| Change::parse(pairs).unwrap();
    assert_eq!(written(&[change(&[("note", "")]), change(&[("note", "a")])]), "note\r\n\"\"\r\na\r\n");
    written(&[change(&[("title", "a"), ("tags[]", "")]), change(&[("title", "b"), ("tags", "x")])]);
    for values in
        [[&[("note", "a")][..], &[("title", "a")]], [&[("note", "a"), ("title", "a")], &[("title", "a")]]]
    {
        let error = Writer::new(Vec::new()).rows(&Change::parser(), values.map(change)).unwrap_err();
        assert_eq!(error.kind(), std::io::ErrorKind::InvalidInput);
    }
    assert_eq!(written::<Page>(&[]), "title,note,tags\r\n");
}

#[cfg(feature = "locale")]
#[test]
fn numbers_and_dates_read_back_in_many_locales() {
    #[derive(Schema, Debug, PartialEq)]
    struct Booking {
        at: chrono::NaiveDateTime,
        amount: f64,
        paid: bool,
    }
    for tag in ["en-US", "de", "de-CH", "fr", "sv", "ar-EG", "fa", "he", "hi", "ja", "pt-BR"] {
        let parser = Booking::parser().locale(&Locale::new(tag).unwrap());
        let booking = |paid| Booking { at: "2027-03-04T15:30:00".parse().unwrap(), amount: -1234.5, paid };
        let file = written_by(&parser, &[booking(true), booking(false)]);
        assert!(!file.contains('\''), "{file}");
    }
}

#[cfg(feature = "json")]
#[test]
fn tuples_json_and_untagged_enums_read_back() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(untagged)]
    enum Size {
        Round(i32),
        Square { side: u8 },
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Shape {
        at: (i8, Option<i8>, String),
        size: Size,
        item: Item,
        extra: Option<serde_json::Value>,
    }
    let shape = |size, extra| Shape { at: (-1, None, "=a".into()), size, item: item("a"), extra };
    let nested = serde_json::json!({"a": {"b": "c"}, "d": ["e", "f"]});
    written(&[
        shape(Size::Round(-2), Some("x".into())),
        shape(Size::Square { side: 1 }, Some(nested)),
        shape(Size::Round(1), None),
    ]);
    written::<Shape>(&[]);
}

#[test]
fn the_mark_of_an_empty_row_is_not_put_where_it_would_be_a_value() {
    use std::collections::BTreeMap;

    #[derive(Schema, Debug, PartialEq, Default)]
    struct Scores {
        optional: BTreeMap<String, Option<u8>>,
        plain: BTreeMap<String, u8>,
    }
    let full = Scores { optional: [("a".into(), Some(1))].into(), plain: [("b".into(), 2)].into() };
    let (values, mut file) = ([Scores::default(), full], Vec::new());
    Writer::new(&mut file).rows(&Scores::parser(), &values).unwrap();
    let back: Vec<_> = Reader::new(&file[..]).rows(&Scores::parser()).unwrap().flatten().collect();
    assert_eq!(back, values);

    let values =
        [Scores::default(), Scores { optional: [("a".into(), Some(1))].into(), ..Scores::default() }];
    let error = Writer::new(Vec::new()).rows(&Scores::parser(), &values).unwrap_err();
    assert_eq!(error.kind(), std::io::ErrorKind::InvalidInput);
}

#[test]
fn an_empty_item_is_a_none_by_its_number_and_not_by_its_column() {
    #[derive(Schema, Debug)]
    struct Sparse {
        items: Vec<Option<u8>>,
    }
    let file = "items[2],items[1],items[0]\n,,1\n3,,\n";
    let rows = Reader::new(file.as_bytes())
        .rows(&Sparse::parser())
        .unwrap()
        .map(|row| row.unwrap().items)
        .collect::<Vec<_>>();
    assert_eq!(rows, [vec![Some(1)], vec![None, None, Some(3)]]);
}

#[test]
fn a_value_that_fills_no_cell_is_read_back_or_refused() {
    #[derive(Schema, Debug, PartialEq)]
    struct Sparse {
        items: Vec<Option<u8>>,
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Kept {
        #[schema(verbatim)]
        note: Option<String>,
    }
    let (values, mut file) = ([Sparse { items: vec![None, None] }, Sparse { items: vec![None] }], Vec::new());
    Writer::new(&mut file).rows(&Sparse::parser(), &values).unwrap();
    let back: Vec<_> = Reader::new(&file[..]).rows(&Sparse::parser()).unwrap().flatten().collect();
    assert_eq!(back, values);
    let error = Writer::new(Vec::new()).rows(&Kept::parser(), &[Kept { note: None }]).unwrap_err();
    assert_eq!(error.kind(), std::io::ErrorKind::InvalidInput);
}

#[test]
fn a_key_with_brackets_reads_back_though_its_value_is_none() {
    #[derive(Schema, Debug, PartialEq)]
    struct Counts {
        id: u8,
        counts: BTreeMap<String, Option<u8>>,
    }
    for key in ["a[", "[", "a[]", "[]", "a][", "]", "a.[", "[["] {
        let row = |count| Counts { id: 1, counts: [(key.into(), count)].into() };
        written(&[row(None), row(Some(2))]);
    }
}

#[test]
fn a_key_that_looks_like_a_sep_line_stays_a_column() {
    for key in ["sep=+", "SEP=;", "\"sep=,", "sep=", "sep=\\t"] {
        let row = |text: &str| BTreeMap::from([(key.to_owned(), text.to_owned())]);
        written(&[row("a"), row("b")]);
    }
}

#[test]
fn a_single_column_is_not_split_at_what_its_cells_hold() {
    for (key, text) in [("|:", "a"), ("a|b", "c|d"), ("a", "c|d"), ("a,b", "c,d"), ("a", "c;d")] {
        written(&vec![BTreeMap::from([(key.to_owned(), text.to_owned())]); 4]);
    }
    let german =
        BTreeMap::<String, f64>::parser().locale(&Locale::builder("de").decimal_sign(',').build().unwrap());
    written_by(&german, &vec![BTreeMap::from([("price".to_owned(), 1.5)]); 4]);
}
