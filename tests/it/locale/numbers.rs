use formwork::{Locale, Schema, input};

use super::{locale, only, reader};

reader!(float: f64);
reader!(integer: i64);

#[test]
fn each_locale_reads_its_own_separators() {
    for (tag, text, value) in [
        ("en", "1,234,567.5", 1_234_567.5),
        ("en-IN", "12,34,567.5", 1_234_567.5),
        ("de", "1.234,5", 1234.5),
        ("de", ",5", 0.5),
        ("de", "1,5e3", 1500.0),
        ("es", "1.234", 1234.0),
        ("fr", "1 234,5", 1234.5),
        ("fr", "1\u{A0}234\u{202F}567,5", 1_234_567.5),
        ("de-CH", "1'234’567.5", 1_234_567.5),
        ("de-CH", "1 234.5", 1234.5),
        ("sv", "−1 234,5", -1234.5),
        ("he", "\u{200E}-1,234.5", -1234.5),
        ("ar-EG", "\u{61C}-١٬٢٣٤٫٥", -1234.5),
        ("ar", "١٢٫٥", 12.5),
        ("ja", "１，２３４．５", 1234.5),
        ("en", "१२३", 123.0),
    ] {
        assert_eq!(float(tag, text), Ok(value), "{tag} {text}");
    }
}

#[test]
fn a_separator_in_the_wrong_place_is_an_issue() {
    for (tag, text) in [
        ("en", "1,5"),
        ("en", "12,75"),
        ("en", "1,2345"),
        ("en", "1234,567"),
        ("en", "0,125"),
        ("en", ",125"),
        ("en", "1,,234"),
        ("en", "1,234,"),
        ("en", "1.234,5"),
        ("en", "1.234,567"),
        ("en", "1 234"),
        ("en", "12,34,567"),
        ("en", "1,234e3"),
        ("en-IN", "1,234,567"),
        ("de", "1,234.5"),
        ("de", "1.23,5"),
        ("de", "1.2.3"),
        ("fr", "1.234,5"),
        ("fr", "12 34"),
    ] {
        assert_eq!(only(float(tag, text)).code(), "invalid_number", "{tag} {text}");
    }
    assert_eq!(only(integer("en", "1,5")).code(), "invalid_integer");
    assert_eq!(only(integer("de", "1,5")).code(), "invalid_integer");
}

#[test]
fn other_text_is_no_number() {
    for text in ["-", ",", "--1", "1-", "1e", "e3", "NaN", "inf", "½", "²", "1٠5", "1,5 €"] {
        assert_eq!(only(float("de", text)).code(), "invalid_number", "{text}");
    }
}

#[test]
fn the_machine_form_is_read_where_the_locale_has_no_reading() {
    for (text, value) in [("3.8", 3.8), ("0.125", 0.125), ("1234.567", 1234.567), ("1.500e3", 1500.0)] {
        assert_eq!(float("de", text), Ok(value), "{text}");
    }
    assert_eq!(float("de", "2.500"), Ok(2500.0));
    assert_eq!(integer("de", "2.500"), Ok(2500));
}

#[derive(Schema, Debug, PartialEq)]
struct Parcel {
    price: f64,
    #[schema(unlocalized)]
    weight: f64,
}

#[test]
fn an_unlocalized_field_prefers_and_writes_the_machine_form() {
    let parser = Parcel::parser().locale(&locale("de"));
    let parcel = parser.parse([("price", "2.500"), ("weight", "2.500")]).unwrap();
    assert_eq!((parcel.price, parcel.weight), (2500.0, 2.5));

    let parcel = parser.parse([("price", "1.234,5"), ("weight", "2,5")]).unwrap();
    let form = parcel.format_in(&locale("de"));
    assert_eq!((form.get("price"), form.get("weight")), (Some("1234,5"), Some("2.5")));
}

#[test]
fn json_and_the_environment_are_never_localized() {
    let parser = Parcel::parser().locale(&locale("de"));
    let from_env = parser.parse(input::env_from([("PRICE", "2.500"), ("WEIGHT", "1")]));
    assert_eq!(from_env.unwrap().price, 2.5);
    let from_json = parser.parse(input::json(r#"{"price": "2.500", "weight": 1}"#));
    assert_eq!(from_json.unwrap().price, 2.5);
    let comma = parser.parse(input::json(r#"{"price": "2,5", "weight": 1}"#));
    assert_eq!(only(comma).code(), "invalid_number");
}

#[test]
fn a_custom_parser_is_given_the_locale() {
    fn percent(text: &str, locale: &Locale) -> Result<f64, &'static str> {
        let number = locale.parse_number(text.trim_end_matches(['%', ' ']));
        number.and_then(|n| n.parse().ok()).ok_or("must be a percentage")
    }
    fn with_sign(value: &f64, locale: &Locale) -> String {
        format!("{} %", locale.format_number(value))
    }
    #[derive(Schema)]
    struct Tax {
        #[schema(parse_with = percent, format_with = with_sign)]
        rate: f64,
    }

    let french = locale("fr");
    let tax = Tax::parser().locale(&french).parse([("rate", "5,5 %")]).unwrap();
    assert_eq!(tax.rate, 5.5);
    assert_eq!(tax.format_in(&french).get("rate"), Some("5,5 %"));
    assert_eq!(tax.format().get("rate"), Some("5.5 %"));
}

#[cfg(feature = "decimal")]
#[test]
fn a_decimal_keeps_its_digits_and_scale() {
    reader!(decimal: rust_decimal::Decimal);
    let value = decimal("de", "12.345.678.901.234.567,10").unwrap();
    assert_eq!(value.to_string(), "12345678901234567.10");
}

#[test]
fn the_spelling_of_money_is_read_where_a_locale_has_its_own() {
    for (tag, text, value) in [
        ("de-AT", "2.500", 2500.0),
        ("de-AT", "2.500,00", 2500.0),
        ("de-AT", "2 500,5", 2500.5),
        ("de-AT", "2.5", 2.5),
        ("de-Latn-AT-u-hc-h12", "1.234.567", 1_234_567.0),
        ("fr-CH", "2 500.50", 2500.5),
        ("fr-CH", "2’500.50", 2500.5),
        ("fr-CH", "2 500,50", 2500.5),
    ] {
        assert_eq!(float(tag, text), Ok(value), "{tag} {text}");
    }
    assert_eq!(only(float("de-AT", "1 234.567,5")).code(), "invalid_number");
    let parcel = Parcel::parser().locale(&locale("de-AT")).parse([("price", "2.500"), ("weight", "2.500")]);
    assert_eq!(parcel, Ok(Parcel { price: 2500.0, weight: 2.5 }));
}
