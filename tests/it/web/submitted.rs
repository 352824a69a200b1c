//! What a handler gets to show a form again.

use std::collections::BTreeMap;

use formwork::{Limits, Schema};

use super::client::{Config, FORM, JSON, call, post};
use super::listed;

#[derive(Schema, Debug, PartialEq)]
struct Login {
    name: String,
    tries: u8,
    #[schema(secret, alias = "pw")]
    password: String,
}

#[tokio::test]
async fn the_form_is_what_was_typed() {
    let typed = "name=+Ada+&tries=many&password=x&action=add&tries=";
    for request in [post(FORM, typed), call("GET", &format!("/?{typed}"), "")] {
        let (result, form, _) = request.submitted::<Login>().await.unwrap();
        assert_eq!(listed(&result.unwrap_err()), ["tries: invalid_integer"]);
        assert_eq!(form.to_urlencoded(), "name=+Ada+&tries=many&action=add&tries=");
    }
}

#[tokio::test]
async fn json_has_a_result_and_no_form() {
    let request = post(JSON, r#"{"name": "Ada", "tries": 1, "pw": "x"}"#);
    let (result, form, _) = request.submitted::<Login>().await.unwrap();
    assert_eq!(result, Ok(Login { name: "Ada".into(), tries: 1, password: "x".into() }));
    assert!(form.is_empty());
}

#[tokio::test]
async fn only_an_unreadable_request_is_rejected() {
    let tiny = Config::new().limits(Limits::default().values(1));
    for (request, status) in
        [(post(JSON, "{"), 400), (post(FORM, "a&b").config(tiny), 413), (post("a/b", ""), 415)]
    {
        assert_eq!(request.submitted::<Login>().await.unwrap_err().0, status);
    }
}

#[derive(Schema, Debug, PartialEq)]
struct Token(#[schema(secret)] String);

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "kind")]
enum Payment {
    Card {
        #[schema(secret)]
        code: String,
    },
    Invoice {
        address: String,
    },
}

#[derive(Schema, Debug, PartialEq)]
struct Account {
    logins: Vec<Login>,
    token: Option<Token>,
    spare: Vec<Token>,
    named: BTreeMap<String, Token>,
    #[schema(secret, rename = "api.key")]
    key: Option<String>,
    #[schema(flatten)]
    payment: Payment,
    parent: Option<Box<Account>>,
}

#[tokio::test]
async fn no_spelling_of_a_secret_is_in_the_form() {
    let secrets = [
        "logins[0].password",
        "logins[new][pw]",
        "logins[][password]",
        "logins.3.password",
        "token",
        "[token]",
        "spare",
        "spare[]",
        "spare[2]",
        "named[a.b]",
        "api.key",
        "code",
        "parent.parent[code]",
        "parent.logins[0].pw",
    ];
    let others = "kind=Invoice&address=a&logins%5B0%5D.name=a&parent.address=a&password=a";
    let body = secrets.map(|name| format!("{name}=hunter2&")).concat() + others;
    let (_, form, _) = post(FORM, body).submitted::<Account>().await.unwrap();
    assert_eq!(form.to_urlencoded(), others);
}

#[derive(Schema, Debug, PartialEq)]
struct Team {
    #[schema(refine(|name| -> bool { panic!("{name} was checked") }))]
    name: String,
    logins: Vec<Login>,
}

#[tokio::test]
async fn a_row_button_is_never_a_submission() {
    let typed = "name=Blue&logins%5B0%5D.password=hunter2&_formwork_row=add+logins";
    for request in [
        post(FORM, typed),
        call("GET", &format!("/?{typed}"), ""),
        #[cfg(feature = "multipart")]
        super::client::multipart(&[
            ("name=name", b"Blue"),
            ("name=\"logins[0].password\"", b"hunter2"),
            ("name=_formwork_row", b"add logins"),
        ]),
    ] {
        assert_eq!(request.refused::<Team>().await.summary(), "422 : not_submitted");
        let (result, form, _) = request.submitted::<Team>().await.unwrap();
        assert_eq!(listed(&result.unwrap_err()), [": not_submitted"]);
        assert_eq!(form.to_urlencoded(), typed.replace("hunter2", ""));

        let shallow = request.config(Config::new().limits(Limits::default().depth(2)));
        assert_eq!(shallow.submitted::<Team>().await.unwrap_err().limit(), "depth");
    }
}

#[cfg(feature = "multipart")]
#[tokio::test]
async fn a_row_with_only_a_file_outlasts_a_row_button() {
    let parts: [(_, &[u8]); 2] =
        [("name=\"logins[0].name\"; filename=a", b"a"), ("name=_formwork_row", b"add logins")];
    let (_, form, _) = super::client::multipart(&parts).submitted::<Team>().await.unwrap();
    assert_eq!(form.iter().collect::<Vec<_>>(), [("logins[0].name", ""), ("_formwork_row", "add logins")]);
}

#[cfg(feature = "axum")]
#[tokio::test]
async fn the_parser_for_drawing_has_the_requests_settings() {
    #[derive(Schema)]
    struct Parcel {
        weight: f64,
    }
    let config = Config::new().locale(&formwork::Locale::builder("de").decimal_sign(',').build().unwrap());
    let submitted =
        formwork::http::read_submitted::<Parcel>(post(FORM, "").for_axum(), &config, ()).await.unwrap();
    for parser in [submitted.parser(), config.parser()] {
        assert_eq!(parser.format(&Parcel { weight: 2.5 }).get("weight"), Some("2,5"));
    }
}

#[tokio::test]
async fn nor_is_a_secret_inside_json_a_tuple_or_a_variant() {
    #[derive(Schema, Debug, PartialEq)]
    enum Access {
        Key(Token),
        Guest { name: String },
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Setup {
        #[schema(json)]
        login: Login,
        #[schema(json)]
        sizes: Vec<u8>,
        pair: (String, Token),
        access: Access,
    }
    let others = "sizes=%5B1%5D&pair.0=a&access.Guest.name=a";
    let body = format!(r#"login={{"password":"hunter2"}}&pair[1]=hunter2&access[Key]=hunter2&{others}"#);
    let (_, form, _) = post(FORM, body).submitted::<Setup>().await.unwrap();
    assert_eq!(form.to_urlencoded(), others);

    // These fill the tuple's places in order.
    for name in ["pair", "pair[]"] {
        let (_, form, _) = post(FORM, format!("{name}=a&{name}=hunter2")).submitted::<Setup>().await.unwrap();
        assert!(form.is_empty(), "{name}");
    }
}
