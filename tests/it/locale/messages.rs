use chrono::NaiveDate;
use formwork::{Errors, Issue, Locale, LocaleError, Param, Schema};

use super::{locale, only};

fn say(locale: &Locale, issue: Issue) -> String {
    Errors::from(issue).localized(locale).to_string()
}

#[test]
fn the_language_follows_the_tag_and_falls_back_to_english() {
    for (tag, message) in [
        ("de-AT", "ist erforderlich"),
        ("pt-PT", "é obrigatório"),
        ("zh", "为必填项"),
        ("zh-Hans-HK", "为必填项"),
        ("zh-TW", "為必填項"),
        ("ja-u-hc-h12", "必須です"),
        ("en-GB", "is required"),
        ("eu", "is required"),
    ] {
        assert_eq!(say(&locale(tag), Issue::new("required")), message, "{tag}");
    }
}

#[test]
fn plurals_agree_with_the_count() {
    for (tag, count, message) in [
        ("en", 1, "must have at least 1 character"),
        ("fr", 1, "doit contenir au moins 1 caractère"),
        ("fr", 2, "doit contenir au moins 2 caractères"),
        ("pl", 22, "musi mieć co najmniej 22 znaki"),
        ("pl", 12, "musi mieć co najmniej 12 znaków"),
        ("ru", 21, "должно содержать как минимум 21 символ"),
        ("ru", 11, "должно содержать как минимум 11 символов"),
        ("ar-EG", 2, "يجب أن يحتوي على حرفين على الأقل"),
        ("ar-EG", 3, "يجب أن يحتوي على ٣ أحرف على الأقل"),
    ] {
        let issue = Issue::new("too_short").with_param("min", count);
        assert_eq!(say(&locale(tag), issue), message);
    }
}

#[test]
fn parameters_are_written_in_the_locale() {
    let datetime = Param::DateTime("2027-03-04T15:45+01:00".into());
    for (tag, param, shown) in [
        ("de", Param::from(1234.5), "1.234,5"),
        ("de-CH", Param::from(-1234.5), "-1'234.5"),
        ("de", Param::Number("2.50".into()), "2,50"),
        ("de", Param::from(1900), "1900"),
        ("de", Param::from(u64::MAX), "18.446.744.073.709.551.615"),
        ("de", Param::Number("1.5e300".into()), "1,5e300"),
        ("hi", Param::from(1_234_567), "12,34,567"),
        ("sv", Param::from(0.5), "0,5"),
        ("de", Param::Date("2027-03-04".into()), "04.03.2027"),
        ("en", Param::Time("15:45".into()), "3:45 PM"),
        ("de", datetime, "04.03.2027 15:45 +01:00"),
        ("de", Param::from([1.5, 2.5]), "1,5; 2,5"),
        ("ja", Param::from(["S", "M"]), "S、M"),
        ("de", Param::from("1.5 { $max }"), "1.5 { $max }"),
    ] {
        let issue = Issue::new("own").with_param("max", param);
        let worded = issue.clone().with_message("{max}");
        assert_eq!(say(&locale(tag), worded), shown);
        let catalogue = locale(tag).with_messages("own = { $max }").unwrap();
        assert_eq!(say(&catalogue, issue), shown);
    }
}

#[derive(Schema, Debug)]
#[schema(at_least_one(phone, email))]
struct Booking {
    #[schema(label = "Arrival")]
    start: NaiveDate,
    #[schema(label = "Departure", range(gt = start))]
    end: NaiveDate,
    #[schema(range(max = 2.5, message = "may weigh {max} kg"))]
    pet: Option<f64>,
    #[schema(label = "Phone")]
    phone: Option<String>,
    #[schema(label = "Email")]
    email: Option<String>,
}

#[test]
fn labels_and_own_messages_are_translated_and_errors_render_again() {
    let german = locale("de").with_translations([
        ("Arrival", "Anreise"),
        ("Departure", "Abreise"),
        ("Phone", "Telefon"),
        ("may weigh {max} kg", "darf {max} kg wiegen"),
    ]);
    let form = [("start", "4.3.2027"), ("end", "3.3.2027"), ("pet", "3")];
    let errors = Booking::parser().locale(&german).parse(form).unwrap_err();
    let said = |errors: &Errors| {
        ["end", "pet", "phone"].map(|path| errors.at(path).next().unwrap().message().to_owned())
    };
    let fields = "füllen Sie mindestens eines dieser Felder aus: Telefon, Email";
    assert_eq!(said(&errors), ["muss nach Anreise liegen", "darf 2,5 kg wiegen", fields]);
    assert_eq!(errors.iter().next().unwrap().label(), Some("Abreise"));

    let english = errors.localized(&locale("en"));
    let fields = "fill in at least one of: Phone, Email";
    assert_eq!(said(&english), ["must be after Arrival", "may weigh 2.5 kg", fields]);
    assert_eq!(english.iter().next().unwrap().label(), Some("Departure"));
}

#[test]
fn an_impossible_day_shows_an_example_in_the_locale() {
    let form = [("start", "31.4.2027"), ("end", "1.5.2027"), ("phone", "1")];
    let issue = only(Booking::parser().locale(&locale("de")).parse(form));
    let expected = "ist kein Tag im Kalender; prüfen Sie Tag und Monat, z. B. 24.12.2031";
    assert_eq!(issue.message(), expected);
}

#[test]
fn an_example_is_spelled_as_the_input_is_read() {
    #[derive(Schema, Debug)]
    struct Order {
        price: f64,
        due: NaiveDate,
    }
    let examples = |errors: Errors| -> Vec<String> {
        errors.iter().filter_map(|issue| Some(issue.message().rsplit(' ').next()?.to_owned())).collect()
    };
    let (german, form) = (locale("de"), [("price", "x"), ("due", "x")]);
    let parser = Order::parser().locale(&german);

    let from_json = parser.parse(formwork::input::json(r#"{"price": "2,5", "due": "x"}"#));
    assert_eq!(examples(from_json.unwrap_err()), ["1234.56", "2031-12-24"]);
    let in_no_locale = Order::parse(form).unwrap_err();
    assert_eq!(examples(in_no_locale.localized(&german)), ["1234.56", "2031-12-24"]);
    let in_german = parser.parse(form).unwrap_err();
    assert_eq!(examples(in_german.localized(&locale("en"))), ["1.234,56", "24.12.2031"]);
}

#[test]
fn what_an_untagged_enum_expects_is_joined_with_or() {
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum When {
        Days(u32),
        On(NaiveDate),
        Now(bool),
    }
    #[derive(Schema, Debug)]
    struct Reminder {
        when: When,
    }
    let errors = Reminder::parse([("when", "soon")]).unwrap_err();
    assert_eq!(errors.to_string(), "when: must be a whole number, a date or yes or no");
    let german = errors.localized(&locale("de")).to_string();
    assert_eq!(german, "when: muss eine ganze Zahl, ein Datum oder ja oder nein sein");
}

#[test]
fn a_catalogue_rewords_and_leaves_the_rest() {
    let german = locale("de").with_messages("required = fehlt\nforbidden = nein").unwrap();
    let german = german.with_messages("forbidden = bitte leer lassen").unwrap();
    assert_eq!(say(&german, Issue::new("required")), "fehlt");
    assert_eq!(say(&german, Issue::new("forbidden")), "bitte leer lassen");
    assert_eq!(say(&german, Issue::new("accepted")), "muss akzeptiert werden");
    assert_eq!(say(&german, Issue::new("required").with_message("own")), "own");
    assert_eq!(say(&locale("de"), Issue::new("required")), "ist erforderlich");
}

#[test]
fn a_catalogue_adds_a_language_and_codes() {
    let fluent = "
taken = { $count ->
    [0] je volné
    [one] má { $count } zájemce
    [few] mají { $count } zájemci
   *[other] má { $count } zájemců
}";
    let czech = locale("cs").with_messages(fluent).unwrap();
    let taken = || Issue::new("taken").with_message("is taken");
    for (count, message) in [(0, "je volné"), (3, "mají 3 zájemci"), (25_000, "má 25\u{A0}000 zájemců")]
    {
        assert_eq!(say(&czech, taken().with_param("count", count)), message);
    }
    assert_eq!(say(&czech, taken()), "is taken", "the parameter is missing");
    let basque = locale("eu").with_messages("forbidden = hutsik utzi").unwrap();
    assert_eq!(say(&basque, Issue::new("forbidden")), "hutsik utzi");
    assert_eq!(say(&basque, Issue::new("required")), "is required");
}

#[test]
fn a_broken_catalogue_names_the_line() {
    let error = locale("de").with_messages("required = fehlt\nforbidden: nein").unwrap_err();
    assert!(matches!(error, LocaleError::Catalogue { line: 2, .. }), "{error}");
}
