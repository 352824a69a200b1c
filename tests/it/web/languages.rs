//! `Accept-Language`.

use formwork::{Locale, Schema};

use super::client::{Call, Config, FORM, post};

#[derive(Schema, Debug, PartialEq)]
struct Parcel {
    #[schema(range(max = 2.5))]
    weight: f64,
    #[schema(refine(|sent| chrono::Datelike::year(sent) > 2000, message = "is too long ago"), default)]
    sent: chrono::NaiveDate,
}

fn asking(body: &str, languages: &str, config: &Config) -> Call {
    post(FORM, body).header("accept-language", languages).config(config.clone())
}

async fn message(request: Call) -> String {
    request.refused::<Parcel>().await.1.iter().next().unwrap().message().into()
}

fn required_in(tag: &str) -> String {
    let errors =
        Parcel::parser().locale(&Locale::builder(tag).build().unwrap()).parse([("", "")]).unwrap_err();
    errors.iter().next().unwrap().message().into()
}

#[tokio::test]
async fn the_header_counts_only_when_asked_for() {
    assert_eq!(message(asking("", "de", &Config::new())).await, "is required");
    assert_ne!(required_in("de"), "is required");
}

#[tokio::test]
async fn the_most_wanted_language_with_a_catalogue_is_spoken() {
    let config = Config::new().accept_language();
    for (header, tag) in [
        ("de-CH, en;q=0.5", "de"),
        ("en;q=0.5, FR;q=0.9", "fr"),
        ("en-GB, de;q=0.9", "en"),
        ("tlh, es;q=0.1", "es"),
        ("de;q=0, ja;q=0.2", "ja"),
        ("zh-TW", "zh-Hant"),
        ("*", "en"),
        ("de;q=x,;;,<b>,", "en"),
        ("", "en"),
    ] {
        assert_eq!(message(asking("", header, &config)).await, required_in(tag), "{header}");
    }
}

#[tokio::test]
async fn the_header_changes_neither_reading_nor_the_spelling_of_examples() {
    let config = Config::new().accept_language();
    let request = |body| asking(body, "de", &config);
    assert_eq!(request("weight=2.500&sent=2027-03-04").valid::<Parcel>().await.unwrap().weight, 2.5);
    let refused = request("weight=2,5&sent=04.03.2027").refused::<Parcel>().await;
    assert_eq!(refused.summary(), "422 weight: invalid_number, sent: invalid_date");
    assert!(message(request("weight=3")).await.contains("2.5"));

    let german = Locale::builder("de").decimal_sign(',').build().unwrap();
    let config = Config::new().locale(&german).accept_language();
    assert_eq!(message(asking("weight=2,6", "en", &config)).await, "must be at most 2,5");
    assert_eq!(message(asking("", "tlh", &config)).await, required_in("de"));
}

#[tokio::test]
async fn an_applications_own_locales_bring_their_translations() {
    let locale =
        |tag, text| Locale::builder(tag).build().unwrap().with_translations([("is too long ago", text)]);
    let config =
        Config::new().accept_languages([locale("fr", "est trop ancienne"), locale("de", "ist zu lange her")]);
    for (header, expected) in [("es, de-AT;q=0.5", "ist zu lange her"), ("es", "est trop ancienne")] {
        assert_eq!(message(asking("weight=1&sent=1999-01-01", header, &config)).await, expected);
    }
    let (result, _, spoken) = asking("", "de", &config).submitted::<Parcel>().await.unwrap();
    assert_eq!(result.unwrap_err().iter().next().unwrap().message(), required_in("de"));
    assert_eq!((spoken.tag(), spoken.translate("is too long ago")), ("de", "ist zu lange her"));
}

#[tokio::test]
async fn an_unreadable_request_is_told_so_in_its_language() {
    let request =
        post("text/plain", "").header("accept-language", "de").config(Config::new().accept_language());
    assert!(message(request).await.starts_with("die Anfrage muss"));
}

#[tokio::test]
async fn the_words_that_a_message_suggests_are_read() {
    #[derive(Schema, Debug, PartialEq)]
    struct Consent {
        agree: bool,
    }
    let request = post(FORM, "agree=oui").header("accept-language", "fr");
    assert_eq!(request.refused::<Consent>().await.summary(), "422 agree: invalid_bool");
    assert_eq!(request.config(Config::new().accept_language()).valid().await, Ok(Consent { agree: true }));
}
