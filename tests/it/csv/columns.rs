//! Which field a column belongs to.

use std::collections::BTreeMap;

use formwork::Locale;

use super::*;

#[derive(Schema, Debug, PartialEq)]
struct Address {
    #[schema(label = "Town")]
    city: String,
    zip_code: Option<u32>,
}

#[test]
fn a_name_is_found_in_any_order_case_and_spacing() {
    for price in [
        "Unit Price",
        "UNIT_PRICE",
        "unitPrice",
        " unit-price ",
        "Unit\u{a0}price*",
        "\"Unit\nprice:\"",
        "Ｕnit price",
    ] {
        assert_eq!(items(format!("{price},Extra,NAME,Sku\n2,x,a,1")), ["1|a|2"], "{price}");
    }
}

#[test]
fn aliases_labels_and_normal_forms_are_found_and_the_path_is_the_fields() {
    #[derive(Schema, Debug)]
    struct Shirt {
        #[schema(alias = "Größe", label = "Size worn")]
        size: u8,
    }
    let french = Locale::default().with_translations([("Size worn", "Taille portée")]);
    for header in ["GRÖSSE", "gro\u{308}ße", "size  worn", "taille porte\u{301}e"] {
        let file = format!("other,{header}\n,4\n,x");
        let rows = shown(Reader::new(file.as_bytes()), &Shirt::parser().locale(&french), |shirt| {
            shirt.size.to_string()
        });
        assert_eq!(rows, ["4", "3:2 size invalid_integer"], "{header}");
    }
}

#[test]
fn names_that_differ_only_a_little_stay_apart() {
    #[derive(Schema, Debug)]
    struct Survey {
        discount: u8,
        q11: u8,
        #[schema(rename = "a b")]
        one: Option<u8>,
        #[schema(rename = "ab")]
        other: Option<u8>,
    }
    let rows = read::<Survey>("Discount %,Discount,Q1.1,Q11,ab,a b\n1,2,3,4,5,6");
    assert_eq!(rows, ["Survey { discount: 2, q11: 4, one: Some(6), other: Some(5) }"]);
    assert_eq!(read::<Survey>("discount,q11,A_B\n1,2,3"), ["file: 1:3 A_B duplicate"]);
}

#[test]
fn a_missing_column_is_one_issue_with_the_nearest_header() {
    let errors = file_errors::<Item>("Prices\nsku,Notes,name,Unit Prize\n1,,a,2\n2,,b,3\n");
    assert_eq!(placed(&errors), "2:4 unit_price required");
    assert!(errors.to_string().ends_with("the nearest header is “Unit Prize”"));
    assert_eq!(items("sku\n1\n"), ["file: 1:1 name required, 1:1 unit_price required"]);
    assert_eq!(file_errors::<Item>("skus;names;price\n1;a;2,5\n").len(), 3);
}

#[test]
fn only_what_every_row_needs_is_a_required_column() {
    #[derive(Schema, Debug)]
    struct Order {
        id: u8,
        #[schema(when(id, is = 1, then(default = "none")))]
        reason: String,
        #[schema(default = 1)]
        count: u8,
        note: Option<String>,
        tags: Vec<String>,
        billing: Option<Address>,
        shipping: Address,
        paid: bool,
        #[schema(default)]
        gift: bool,
    }
    assert_eq!(read::<Order>("id\n1"), ["file: 1:1 shipping.city required, 1:1 paid required"]);
    let file = "id,shipping.city,paid\n1,Rome,\n1,Rome,TRUE";
    assert_eq!(
        shown(Reader::new(file.as_bytes()), &Order::parser(), |order| order.paid.to_string()),
        ["false", "true"]
    );
}

#[test]
fn two_columns_for_one_field_are_an_issue_and_two_unknown_ones_are_not() {
    assert_eq!(items("sku,name,unit_price,Unit Price\n1,a,2,2"), ["file: 1:4 unit_price duplicate"]);
    assert_eq!(items("sku,name,unit_price,x,x,,\n1,a,2,3,4,5,6"), ["1|a|2"]);
}

#[test]
fn unknown_columns_are_denied_by_the_schema_or_the_parser() {
    #[derive(Schema, Debug)]
    #[schema(deny_unknown)]
    struct Closed {
        id: u8,
        colour: Option<String>,
    }
    let errors = file_errors::<Closed>("id,Color,Other\n1,a,b\n2,a,b");
    assert_eq!(placed(&errors), "1:2 Color unknown_field, 1:3 Other unknown_field");
    assert!(errors.to_string().contains("did you mean “colour”?"));
    assert_eq!(read::<Closed>("id,\n1,\n2,50"), ["Closed { id: 1, colour: None }", "3:2 unknown_field"]);
    let file = Reader::new(&b"sku,name,unit_price,x\n"[..]);
    assert_eq!(placed(&file.rows(&Item::parser().deny_unknown()).unwrap_err()), "1:4 x unknown_field");
}

#[test]
fn nested_and_flattened_fields_have_columns() {
    #[derive(Schema, Debug)]
    struct Shop {
        #[schema(flatten)]
        item: Item,
        address: Option<Address>,
    }
    for header in
        ["address.city,address[zip_code]", "Address City,ADDRESS_ZIP_CODE", "Town,address: zip code"]
    {
        let file = format!("sku,name,unit price,{header}\n1,a,2,Rome,100\n1,a,2,,\n1,a,-2,,x");
        let rows = shown(Reader::new(file.as_bytes()), &Shop::parser(), |shop| format!("{:?}", shop.address));
        let bad = "4:3 unit_price too_small, 4:4 address.city required, 4:5 address.zip_code invalid_integer";
        assert_eq!(rows, [r#"Some(Address { city: "Rome", zip_code: Some(100) })"#, "None", bad], "{header}");
    }
    assert_eq!(read::<Shop>("sku,name,unit price,address\n1,a,2,Rome")[0].split(' ').next(), Some("2:4"));
}

#[test]
fn a_list_is_split_numbered_or_repeated() {
    #[derive(Schema, Debug)]
    struct Post {
        #[schema(split = ",")]
        tags: Vec<u8>,
        scores: Vec<u8>,
        stops: Vec<Address>,
    }
    let shown = |file: &str| {
        shown(Reader::new(file.as_bytes()), &Post::parser(), |post| {
            format!(
                "{:?} {:?} {:?}",
                post.tags,
                post.scores,
                post.stops.iter().map(|stop| &stop.city).collect::<Vec<_>>()
            )
        })
    };
    assert_eq!(shown("scores,tags\n1,\"2, 3\"\n1,\"2,x\""), ["[2, 3] [1] []", "3:2 tags[1] invalid_integer"]);
    assert_eq!(shown("Scores,Scores,Scores\n1,,3\n1,,x"), ["[] [1, 3] []", "3:3 scores[2] invalid_integer"]);
    assert_eq!(shown("Scores 2,Scores 1\n2,1\nx,1"), ["[] [1, 2] []", "3:1 scores[2] invalid_integer"]);
    assert_eq!(shown("stops[0].city,Stops 1 Town,stops.2.city\na,b,"), [r#"[] [] ["a", "b"]"#]);
    assert_eq!(shown("tags,tags\n1,2"), ["file: 1:2 tags duplicate"]);
}

#[test]
fn a_map_keeps_the_spelling_of_its_keys() {
    #[derive(Schema, Debug)]
    struct Stocked {
        stock: BTreeMap<String, u8>,
        stock_total: u8,
        #[schema(flatten)]
        rest: BTreeMap<String, String>,
    }
    let rows = read::<Stocked>("stock[St. Ives],Stock New York,Stock Total,No. of Items\n1,2,3,x\n1,x,3,");
    let first =
        r#"Stocked { stock: {"New York": 2, "St. Ives": 1}, stock_total: 3, rest: {"No. of Items": "x"} }"#;
    assert_eq!(rows, [first, "3:2 stock[New York] invalid_integer"]);
}

#[test]
fn each_row_picks_its_own_variant() {
    #[derive(Schema, Debug)]
    #[schema(tag = "kind", deny_unknown)]
    enum Payment {
        Card { number: String },
        Transfer { iban: String },
        Cash,
    }
    let rows = read::<Payment>("Kind,Number,IBAN\ncard,01,\nTransfer,,DE\ncash,,\ntransfer,,\ngold,,");
    let good = [r#"Card { number: "01" }"#, r#"Transfer { iban: "DE" }"#, "Cash"];
    assert_eq!(rows[..3], good);
    assert_eq!(rows[3..], ["5:3 iban required", "6:1 kind invalid_choice"]);
    assert_eq!(read::<Payment>("number\n1"), ["file: 1:1 kind required"]);
}

#[test]
fn a_recursive_schema_is_matched_as_deep_as_the_header_goes() {
    #[derive(Schema, Debug)]
    struct Person {
        name: String,
        boss: Option<Box<Person>>,
    }
    let rows = read::<Person>("name,boss name,boss.boss.name\na,b,");
    assert_eq!(rows, [r#"Person { name: "a", boss: Some(Person { name: "b", boss: None }) }"#]);
}

#[test]
fn an_empty_cell_keeps_the_place_of_an_optional_item() {
    #[derive(Schema, Debug)]
    struct Marks {
        term: Vec<Option<u8>>,
    }
    for header in ["Term 1,Term 2,Term 3", "term,term,term"] {
        let rows = read::<Marks>(&format!("{header}\n1,,3\n,2,"));
        assert_eq!(rows, ["Marks { term: [Some(1), None, Some(3)] }", "Marks { term: [None, Some(2)] }"]);
    }
}

#[test]
fn an_empty_cell_raises_no_flag_and_clears_a_field_of_a_patch() {
    #[derive(Schema, Debug)]
    struct Change {
        #[schema(flag)]
        hide: bool,
        note: Option<Option<u8>>,
    }
    assert_eq!(
        read::<Change>("hide,note\nx,\n,1"),
        ["Change { hide: true, note: Some(None) }", "Change { hide: false, note: Some(Some(1)) }"]
    );
    assert_eq!(read::<Change>("hide\nx"), ["Change { hide: true, note: None }"]);
}

#[test]
fn a_list_that_may_not_be_empty_needs_a_column() {
    #[derive(Schema, Debug)]
    struct Post {
        #[schema(length(min = 1))]
        tags: Vec<String>,
        #[schema(each(length(min = 1)))]
        links: Vec<String>,
    }
    assert_eq!(read::<Post>("links\na\nb"), ["file: 1:1 tags required"]);
    assert_eq!(read::<Post>("Tags 1\na"), [r#"Post { tags: ["a"], links: [] }"#]);
}
