//! Which language a tag gets, and what is particular to a language.

use formwork::{Errors, Issue, Locale, Param, Schema, input};

use super::{locale, only};

#[derive(Schema, Debug)]
struct Consent {
    agrees: bool,
}

#[test]
fn old_tags_and_scripts_find_their_catalogues() {
    let file = |tag: &str| std::fs::read_to_string(format!("validator-core/locales/{tag}.ftl")).ok();
    for (tags, name) in [
        ("no no-NO nb-NO nn", "nb"),
        ("iw iw-IL HE", "he"),
        ("in in-ID", "id"),
        ("tl fil-PH", "fil"),
        ("fi", "fi"),
        ("sr sr-RS sr-Cyrl-ME", "sr"),
        ("sr-Latn sr-latn-RS sr_Latn sr-ME sh", "sr-Latn"),
        ("zh zh-Hans-HK", "zh"),
        ("zh-HK zh-Hant-CN", "zh-Hant"),
    ] {
        for tag in tags.split(' ') {
            assert_eq!(Locale::built_in_messages(tag), file(name).as_deref(), "{tag}");
            let required =
                |locale: Locale| Errors::from(Issue::new("required")).localized(&locale).to_string();
            let expected = required(Locale::builder(name).build().unwrap());
            assert_eq!(required(locale(tag)), expected, "{tag}");
            assert_eq!(required(Locale::builder(tag).build().unwrap()), expected, "{tag}");
        }
    }
    assert_eq!(["en", "", "ina", "deu-x"].map(Locale::built_in_messages), [None; 4]);
}

#[test]
fn negotiation_shortens_a_tag_and_keeps_to_refusals() {
    for (header, tag) in
        [("de-Arab, fr;q=0.5", "de"), ("de-Arab, de;q=0, fr;q=0.5", "fr"), ("de-AT, de;q=0", "de-AT")]
    {
        assert_eq!(Locale::negotiate(header).tag(), tag, "{header}");
    }
}

#[cfg(feature = "axum")]
#[test]
fn a_request_is_answered_by_the_lookup_of_rfc_4647() {
    use axum::extract::FromRequest;
    use formwork::axum::{Config, Submitted};

    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    for (offered, header, expected) in [
        ("sr sr-Latn", "sr-Latn-RS", "sr-Latn"),
        ("sr-Latn sr", "sr-RS", "sr"),
        ("en sr", "sr-Latn", "en"),
        ("de-DE de de-CH", "de-CH-1996", "de-CH"),
        ("de-DE de", "de-AT", "de"),
        ("fr de-DE", "de", "de-DE"),
        ("zh zh-Hant", "zh-TW", "zh-Hant"),
        ("en uz-Latn-UZ uz-Cyrl-UZ", "uz-Cyrl", "uz-Cyrl-UZ"),
        ("en nb", "no", "nb"),
        ("de fr", "de;q=0, *", "fr"),
        ("de-AT fr", "DE;q=0", "fr"),
        ("de fr", "de-CH, de;q=0", "fr"),
        ("fr de-CH", "de-CH, de;q=0", "de-CH"),
        ("de fr", "*, fr;q=0.5", "fr"),
        ("de", "de;q=0", "de"),
    ] {
        let offered = offered.split(' ').map(|tag| Locale::builder(tag).build().unwrap());
        let request = axum::http::Request::get("/?agrees=1").header("accept-language", header);
        let request = request.extension(Config::new().accept_languages(offered)).body(Default::default());
        let submitted = runtime.block_on(Submitted::<Consent>::from_request(request.unwrap(), &())).unwrap();
        assert_eq!(submitted.locale.tag(), expected, "{header}");
    }
}

#[test]
fn each_language_reads_its_yes_and_no() {
    let table = std::fs::read_to_string("validator-core/locales/words.txt").unwrap();
    for tag in super::catalogues::all_tags() {
        let row = table.lines().find(|row| row.split(' ').next() == tag.split('-').next()).expect(&tag);
        for (cell, value) in row.split(" | ").skip(1).zip([true, false]) {
            for locale in [locale(&tag), Locale::builder(&tag).build().unwrap()] {
                for word in cell.split(' ').skip(1).flat_map(|word| [word.into(), word.to_uppercase()]) {
                    let consent = Consent::parser().locale(&locale).parse([("agrees", &word)]);
                    assert_eq!(consent.map(|it| it.agrees), Ok(value), "{tag} {word}");
                }
            }
        }
    }
}

#[test]
fn yes_and_no_are_read_wherever_the_message_suggests_them() {
    let parser = Consent::parser().locale(&locale("de"));
    assert!(parser.parse(input::json(r#"{"agrees": "ja"}"#)).unwrap().agrees);
    assert!(parser.parse(input::env_from([("AGREES", "Ja")])).unwrap().agrees);
    assert!(parser.parse(input::urlencoded("agrees=nein&agrees=ja")).unwrap().agrees);
    assert!(parser.parse([("agrees", "yes")]).unwrap().agrees);
    assert_eq!(only(parser.parse([("agrees", "oui")])).message(), "muss ja oder nein sein");
    assert_eq!(only(Consent::parse([("agrees", "ja")])).code(), "invalid_bool");
}

#[test]
fn values_in_a_right_to_left_message_are_isolated_where_they_need_it() {
    let hebrew = Locale::builder("he").build().unwrap().with_messages("own = ערך { $value }").unwrap();
    let say = |locale: &Locale, value: Param| {
        let issue = Issue::new("own").with_message("value {value}").with_param("value", value);
        Errors::from(issue).localized(locale).to_string().replace('\u{2068}', "<").replace('\u{2069}', ">")
    };
    for (value, shown) in [
        (Param::from(12), "12"),
        (Param::from(1.5), "1.5"),
        (Param::from(-5), "<-5>"),
        (Param::Date("2031-12-24".into()), "<2031-12-24>"),
        (Param::from(["image/png", ".png", "C++"]), "image/png, <.png>, <C++>"),
        (Param::from("שעה +01:00"), "שעה <+01:00>"),
    ] {
        assert_eq!(say(&hebrew, value), format!("ערך {shown}"));
    }
    assert_eq!(say(&locale("he"), (-5).into()), "value -5");
}

#[test]
fn an_example_can_be_copied_from_a_right_to_left_message() {
    #[derive(Schema, Debug)]
    struct Call {
        at: chrono::DateTime<chrono::Utc>,
    }
    for tag in ["ar", "ar-EG", "fa", "he", "ur"] {
        let locale = locale(tag).with_messages("invalid_datetime = مثل { $example }").unwrap();
        let parser = Call::parser().locale(&locale);
        let issue = only(parser.parse([("at", "x")]));
        let call = parser.parse([("at", issue.message().strip_prefix("مثل ").unwrap())]);
        assert_eq!(call.map(|it| it.at.to_string()), Ok("2031-12-24 13:30:00 UTC".into()), "{tag}");
    }
}
