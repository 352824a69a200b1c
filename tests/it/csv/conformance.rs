//! Public test data: csv-spectrum, and files that banks, shops and instruments have exported.

use std::collections::BTreeMap;
use std::path::PathBuf;

use chrono::{NaiveDate, NaiveDateTime};
use formwork::Locale;

use super::*;

fn vectors() -> PathBuf {
    std::env::var_os("FORMWORK_VECTORS").expect("FORMWORK_VECTORS names the folder of test data").into()
}

/// The good rows and the lines of the bad ones, once the encoding, delimiter and header's line are checked.
fn real<T: Schema>(name: &str, tag: &str, facts: (&str, char, usize)) -> (Vec<T>, Vec<usize>) {
    let path = vectors().join("real/csv").join(name).with_extension("csv");
    let open = |parser: &Parser<T>| Reader::new(std::fs::File::open(&path).unwrap()).rows(parser).unwrap();
    let plain = open(&T::parser());
    assert_eq!((plain.encoding(), plain.delimiter(), plain.header_line()), facts, "{name}, with no locale");

    let mut rows = open(&T::parser().locale(&Locale::new(tag).unwrap()));
    assert_eq!((rows.encoding(), rows.delimiter(), rows.header_line()), facts, "{name}");
    let (mut good, mut bad) = (Vec::new(), Vec::new());
    while let Some(row) = rows.next() {
        row.map_or_else(|_| bad.push(rows.line()), |value| good.push(value));
    }
    (good, bad)
}

fn all_good<T: Schema>(name: &str, tag: &str, facts: (&str, char, usize), count: usize) -> Vec<T> {
    let (good, bad) = real(name, tag, facts);
    assert_eq!((good.len(), bad), (count, vec![]), "{name}");
    good
}

fn date(text: &str) -> NaiveDate {
    text.parse().unwrap()
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn csv_spectrum() {
    #[derive(Schema)]
    struct Cells(#[schema(verbatim)] BTreeMap<String, String>);

    let cases = std::fs::read_to_string(vectors().join("csv.jsonl")).unwrap();
    for case in cases.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()) {
        let rows = Reader::new(case["csv"].as_str().unwrap().as_bytes()).rows(&Cells::parser()).unwrap();
        let rows: Vec<_> = rows.map(|row| row.unwrap().0).collect();
        assert_eq!(serde_json::json!(rows), case["json"], "{}", case["name"]);
    }
    assert_eq!(cases.lines().count(), 11);
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn european_banks() {
    #[derive(Schema)]
    struct Swiss {
        date_de_valeur: NaiveDate,
        description_3: Option<String>,
        débit: Option<f64>,
        solde: f64,
    }
    let rows = all_good::<Swiss>("bank-statement-ch", "de-CH", ("UTF-8", ';', 1), 3);
    assert_eq!(
        (rows[0].date_de_valeur, rows[0].débit, rows[0].solde),
        (date("2019-03-31"), Some(10.0), 11_373.94)
    );
    assert_eq!(rows[1].description_3.as_ref().unwrap().matches(',').count(), 2);

    #[derive(Schema)]
    struct Czech {
        #[schema(rename = "Datum provedení")]
        date: NaiveDate,
        #[schema(rename = "Zaúčtovaná částka")]
        amount: f64,
        typ_transakce: String,
    }
    let rows = all_good::<Czech>("bank-statement-cz", "cs", ("windows-1250", ';', 1), 1);
    assert_eq!(
        (rows[0].date, rows[0].amount, &*rows[0].typ_transakce),
        (date("2018-05-27"), -1.0, "Jednorázová platba")
    );

    #[derive(Schema)]
    struct German {
        buchungstag: NaiveDate,
        kontostand: f64,
        währung: String,
    }
    let rows = all_good::<German>("bank-statement-de", "de", ("windows-1252", ';', 1), 1);
    assert_eq!(
        (rows[0].buchungstag, rows[0].kontostand, &*rows[0].währung),
        (date("2017-10-10"), 1234.56, "EUR")
    );

    #[derive(Schema)]
    struct French {
        #[schema(label = "Date de l’opération")]
        date: NaiveDate,
        #[schema(label = "Montant de l'opération")]
        amount: f64,
    }
    let rows = all_good::<French>("bank-statement-fr", "fr", ("UTF-8", ';', 4), 2);
    assert_eq!((rows[0].date, rows[1].amount), (date("2016-02-19"), -8.1));

    #[derive(Schema)]
    struct Dutch {
        datum: NaiveDate,
        fx: Option<f64>,
    }
    let (rows, bad) = real::<Dutch>("broker-statement-nl", "nl", ("UTF-8", ',', 1));
    assert_eq!(
        (rows.len(), bad, rows[0].datum, rows[5].fx),
        (28, vec![19], date("2022-12-19"), Some(1.0613))
    );
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn english_speaking_banks() {
    #[derive(Schema)]
    struct Singaporean {
        transaction_date: Option<NaiveDate>,
        description: String,
        withdrawals_sgd: Option<f64>,
    }
    let rows = all_good::<Singaporean>("bank-statement-sg", "en-SG", ("UTF-8", ',', 6), 16);
    assert_eq!((rows[0].transaction_date, rows[0].withdrawals_sgd), (Some(date("2018-04-18")), Some(6.66)));
    assert_eq!((&*rows[3].description, rows[3].withdrawals_sgd), ("FOR: 6.66 SGD", None));

    #[derive(Schema)]
    struct American {
        date: NaiveDate,
        check_number: Option<u32>,
        #[schema(symbol("$"))]
        running_balance: f64,
    }
    let rows = all_good::<American>("bank-statement-us", "en-US", ("UTF-8", ',', 1), 4);
    assert_eq!(
        (rows[0].date, rows[2].check_number, rows[3].running_balance),
        (date("2022-08-17"), Some(558), 1036.47)
    );

    #[derive(Schema)]
    struct British {
        date_processed: NaiveDate,
        #[schema(symbol("£"))]
        amount: f64,
    }
    let (rows, pending) = real::<British>("card-statement-uk", "en-GB", ("UTF-8", ',', 1));
    assert_eq!((rows.len(), pending), (10, vec![2, 3, 4]));
    assert_eq!((rows[0].date_processed, rows[0].amount), (date("2019-12-12"), 1183.23));
    assert!(rows.iter().any(|row| row.amount == 1100.0));
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn public_lists() {
    #[derive(Schema)]
    struct Hotel {
        quartier: String,
        #[schema(parse_with = |text| NaiveDate::parse_from_str(text, "%d-%m-%y"))]
        date: NaiveDate,
        occupancy_rate: Option<f64>,
    }
    let rows = all_good::<Hotel>("brussels-hotels", "fr-BE", ("windows-1252", ';', 1), 59);
    assert_eq!((rows[0].occupancy_rate, &*rows[8].quartier), (Some(0.611_553_068), "Quartier Européen"));
    assert!(rows.iter().any(|row| row.date == date("2013-02-01")));

    #[derive(Schema)]
    struct Municipality {
        #[schema(rename = "Progressivo del Comune (2)")]
        number: String,
        denominazione_in_italiano: String,
    }
    let rows = all_good::<Municipality>("italian-municipalities", "it", ("windows-1252", ';', 1), 57);
    assert_eq!((&*rows[0].number, &*rows[0].denominazione_in_italiano), ("001", "Agliè"));

    #[derive(Schema)]
    struct Holiday {
        #[schema(rename = "国民の祝日・休日月日")]
        date: NaiveDate,
        #[schema(rename = "国民の祝日・休日名称")]
        name: String,
    }
    let rows = all_good::<Holiday>("japanese-holidays", "ja", ("Shift_JIS", ',', 1), 59);
    assert_eq!((rows[0].date, &*rows[0].name), (date("1955-01-01"), "元日"));

    #[derive(Schema)]
    struct State {
        state_name: String,
        total: u32,
    }
    let (rows, footers) = real::<State>("us-education-benefits", "en-US", ("UTF-8", ',', 3));
    assert_eq!(
        (rows.len(), footers, &*rows[0].state_name, rows[0].total),
        (53, vec![57, 58], "ALABAMA", 19_582)
    );
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn shops_and_instruments() {
    #[derive(Schema)]
    struct Product {
        title: Option<String>,
        body_html: Option<String>,
        #[schema(split = ",")]
        tags: Vec<String>,
        variant_price: Option<f64>,
    }
    let rows = all_good::<Product>("shopify-products", "en", ("UTF-8", ',', 1), 21);
    assert_eq!((rows[0].tags.join("+"), rows[0].variant_price), ("Black+Lamp".into(), Some(69.99)));
    assert_eq!(rows[1].body_html.as_ref().unwrap().lines().count(), 6);
    assert_eq!(rows.iter().filter(|row| row.title.is_none()).count(), 1);

    #[derive(Schema)]
    struct Well {
        well: String,
        #[schema(rename = "Conc. [cp/µL] (dPCR reaction)")]
        concentration: String,
    }
    let rows = all_good::<Well>("pcr-plate", "en", ("UTF-8", ',', 2), 32);
    assert_eq!((&*rows[0].well, &*rows[0].concentration), ("A1", "7782.4"));

    #[derive(Schema)]
    struct Reading {
        #[schema(rename = "DD.MM.YYYY HH:mm")]
        at: NaiveDateTime,
        kwh: Option<f64>,
    }
    let rows = all_good::<Reading>("solar-meter", "de", ("UTF-8", ';', 9), 51);
    assert_eq!((rows[5].at.to_string(), rows[5].kwh), ("2023-11-01 08:20:00".into(), Some(46_609.111)));
    assert_eq!(rows.iter().filter(|row| row.kwh.is_none()).count(), 5);

    #[derive(Schema)]
    struct Sample {
        well_position: String,
        absorbance: f64,
    }
    let rows = all_good::<Sample>("spectrophotometer", "en", ("UTF-16LE", '\t', 1), 28);
    assert_eq!((&*rows[0].well_position, rows[0].absorbance), ("WD10369453 1", 0.7373));
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn encodings_are_found_with_no_help_from_a_schema() {
    let legacy = [
        ("bank-statement-de", "windows-1252"),
        ("brussels-hotels", "windows-1252"),
        ("italian-municipalities", "windows-1252"),
        ("japanese-holidays", "Shift_JIS"),
    ];
    for (name, encoding) in legacy {
        let file = std::fs::File::open(vectors().join("real/csv").join(name).with_extension("csv")).unwrap();
        assert_eq!(
            Reader::new(file).rows(&BTreeMap::<String, String>::parser()).unwrap().encoding(),
            encoding
        );
    }
}
