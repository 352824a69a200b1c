//! Text with characters that can't be seen.

use formwork::{Schema, parse_value};

use crate::support::{form, issues, json, only};

#[test]
fn text_with_nothing_to_see_is_blank() {
    for text in
        ["\u{200b}", "\u{2800}", "\u{3164} \u{200d}", "\u{feff}\u{ad}", "\u{202d}\u{202c}", "\u{fe0f}"]
    {
        assert_eq!(issues(parse_value::<String>(text)), ":required", "{text:?}");
        assert_eq!(parse_value::<Option<u8>>(text), Ok(None), "{text:?}");
        assert_eq!(issues(text.to_owned().validate()), ":required", "{text:?}");
    }
}

#[test]
fn marks_are_trimmed_but_no_half_of_a_pair_and_no_part_of_a_letter() {
    let trimmed = [
        ("\u{feff}a\u{200b} \u{200e}", "a"),
        ("\u{202d}+1 555\u{202c}", "+1 555"),
        ("555\u{202c}", "555"),
        (" \u{2068}\u{202b}a\u{202c}\u{2069}", "a"),
        ("\u{200b}\u{202b}a\u{202c} b", "\u{202b}a\u{202c} b"),
    ];
    for (sent, kept) in trimmed {
        assert_eq!(parse_value::<String>(sent).unwrap(), kept);
    }
    let scotland = "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
    for whole in [
        "❤\u{fe0f}",
        "ന്\u{200d}",
        scotland,
        "a \u{2067}b\u{2069}",
        "\u{202a}a\u{202c} \u{202a}b\u{202c}",
        "\u{2800}⠁",
    ] {
        assert_eq!(parse_value::<String>(whole).unwrap(), whole);
    }
    assert_eq!(parse_value::<u16>("\u{202d}1234\u{202c}"), Ok(1234));
}

#[derive(Schema, Debug)]
struct Pasted {
    #[schema(email)]
    email: Option<String>,
    count: Option<u16>,
    #[schema(split = ",")]
    tags: Vec<String>,
    #[schema(verbatim)]
    raw: Option<String>,
}

#[test]
fn every_input_and_piece_is_trimmed_alike() {
    let from_form =
        form::<Pasted>("email=ann@example.com\u{200b}&tags=a\u{200b},\u{200b},b&raw=\u{200b}").unwrap();
    let from_json =
        json::<Pasted>(r#"{"email":"ann@example.com\u200b","tags":["a\u200b","b"],"raw":"\u200b"}"#).unwrap();
    for pasted in [from_form, from_json] {
        assert_eq!(
            (pasted.email.unwrap(), pasted.tags, pasted.raw.unwrap()),
            ("ann@example.com".into(), vec!["a".to_owned(), "b".into()], "\u{200b}".into())
        );
    }
}

#[test]
fn the_message_names_an_invisible_character_that_is_the_cause() {
    for (body, code) in [("email=ann\u{200b}@example.com", "email"), ("count=1\u{2060}2", "invalid_integer")]
    {
        let issue = only(form::<Pasted>(body));
        assert_eq!((issue.code(), issue.message().contains("invisible")), (code, true), "{body}");
    }
    assert!(!only(form::<Pasted>("count=x\u{2060}y")).message().contains("invisible"));
}
