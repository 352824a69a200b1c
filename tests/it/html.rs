//! The HTML view. The browser tests of the example application check it against a real browser.
#![allow(dead_code)]

mod applications;
mod choices;
mod conditions;
mod constraints;
mod markup;
mod offered;
mod rows;
mod types;

use std::collections::{BTreeMap, BTreeSet};

use chrono::{NaiveDate, NaiveDateTime};
use formwork::html::{Field, Form, Widget};
use formwork::{FormData, Locale, Schema};

/// The form of a schema after this body was submitted.
macro_rules! shown {
    ($schema:ty, $body:expr) => {{
        let (parser, typed) = (<$schema>::parser(), FormData::decode($body));
        Form::builder(&parser).values(&typed).errors(parser.parse(&typed).err().as_ref()).build()
    }};
}
use shown;

/// What a browser sends for these fields if nobody touches them.
fn submit(fields: &[Field]) -> FormData {
    let mut sent = FormData::new();
    for field in fields {
        sent.extend(field.hidden());
        match field.widget() {
            Widget::Group | Widget::List => sent.extend(submit(field.fields())),
            Widget::Hidden if field.attribute("type").is_none() => sent.extend(submit(field.fields())),
            Widget::Select | Widget::Checkboxes | Widget::Radios => {
                let picked = field.choices().iter().filter(|choice| choice.is_selected());
                sent.extend(picked.map(|choice| (field.name(), choice.value())));
            }
            Widget::Checkbox if field.attribute("checked").is_none() => {}
            _ => sent.push(field.name(), field.value()),
        }
    }
    sent
}

fn names(form: &Form, path: &str) -> Vec<String> {
    form.field(path).unwrap().fields().iter().map(|field| field.name().into()).collect()
}

fn codes(form: &Form, path: &str) -> Vec<String> {
    form.field(path).unwrap().issues().iter().map(|issue| issue.code().into()).collect()
}

fn german() -> Locale {
    let german = Locale::builder("de").decimal_sign(',').grouping('.', 3, 3).date_pattern("dd.MM.y");
    german.build().unwrap().with_translations([("Weight", "Gewicht"), ("Dark red", "Dunkelrot")])
}

#[derive(Schema, Debug, PartialEq, Eq, PartialOrd, Ord, Clone, Copy)]
#[schema(rename_all = "snake_case")]
enum Color {
    DarkRed,
    #[schema(label = "Sky blue", alias = "azure")]
    Blue,
}

#[derive(Schema, Debug, PartialEq)]
struct Line {
    sku: String,
    #[schema(alias = "amount", default = 1, range(min = 1, max = 9))]
    qty: u8,
    #[schema(default = true)]
    wrapped: bool,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "kind", rename_all = "lowercase")]
enum Payment {
    Card { holder: String, number: u64 },
    Bank { holder: String, iban: String },
}

#[derive(Schema, Debug, PartialEq)]
struct Order {
    note: Option<String>,
    weight: f64,
    due: NaiveDate,
    pickup: Option<NaiveDateTime>,
    #[schema(default = true)]
    insured: bool,
    gift: Option<bool>,
    color: Color,
    ribbons: BTreeSet<Color>,
    ranking: Vec<Color>,
    #[schema(split = ", ", each(length(max = 5)))]
    tags: Vec<String>,
    #[schema(length(max = 3))]
    lines: Vec<Line>,
    sizes: Vec<Option<u8>>,
    labels: BTreeMap<String, String>,
    #[schema(flatten)]
    payment: Payment,
}

#[test]
fn an_untouched_edit_form_gives_the_value_back() {
    let order = Order {
        note: Some("two\nlines".into()),
        weight: 2.125,
        due: NaiveDate::from_ymd_opt(2027, 3, 4).unwrap(),
        pickup: "2027-03-04T09:30:15".parse().ok(),
        insured: false,
        gift: Some(false),
        color: Color::Blue,
        ribbons: [Color::DarkRed, Color::Blue].into(),
        ranking: vec![Color::Blue, Color::DarkRed, Color::Blue],
        tags: vec!["a, b".into(), "c".into()],
        lines: vec![Line { sku: "A".into(), qty: 2, wrapped: false }],
        sizes: vec![None, Some(3)],
        labels: [("a.b]".into(), "x".into())].into(),
        payment: Payment::Bank { holder: "H".into(), iban: "I".into() },
    };
    for parser in [Order::parser(), Order::parser().locale(&german())] {
        let form = Form::builder(&parser).values(&parser.format(&order)).build();
        assert_eq!(parser.parse(submit(form.fields())).as_ref(), Ok(&order));
        assert_eq!(form.field("due").unwrap().value(), "2027-03-04");
        assert_eq!(form.field("pickup").unwrap().attribute("type"), Some("datetime-local"));
        assert_eq!(form.field("note").unwrap().widget(), Widget::Textarea);
        assert_eq!(form.field("ribbons").unwrap().widget(), Widget::Checkboxes);
    }
}

#[test]
fn rows_keep_the_index_that_their_issues_have() {
    let form = shown!(Order, "lines[7][sku]=A&lines[7][amount]=0&lines.2.qty=3");
    assert_eq!(names(&form, "lines"), ["lines[2]", "lines[7]", "lines[8]"]);
    assert_eq!(codes(&form, "lines[2].sku"), ["required"]);
    assert_eq!(codes(&form, "lines[7][qty]"), ["too_small"]);
    assert_eq!(form.field("lines[7].qty").unwrap().value(), "0");
    assert_eq!(form.field("lines[7]").unwrap().label(), "Lines 2");

    let form = shown!(Order, "lines[][sku]=A&lines[][qty]=1&lines[][sku]=B&lines[][qty]=x");
    assert_eq!(codes(&form, "lines[1].qty"), ["invalid_integer"]);
    let form = shown!(Order, "lines[new_9].sku=A&lines[1].sku=B&lines[2].sku=");
    assert_eq!(names(&form, "lines"), ["lines[new_9]", "lines[1]", "lines[2]"]);
    let form = shown!(Order, "lines[99999999999999999999].sku=A");
    assert_eq!(names(&form, "lines"), ["lines[99999999999999999999]", "lines[new_0]"]);
}

#[test]
fn spare_rows_are_blank_and_stop_at_the_limit() {
    let form = Form::builder(&Order::parser()).spare_rows(5).build();
    assert_eq!(names(&form, "lines").len(), 3);
    let errors = Order::parse(submit(form.fields())).unwrap_err();
    assert!(errors.under("lines").is_empty(), "{errors}");
    assert_eq!(form.field("lines[0].sku").unwrap().attribute("required"), None);
}

#[test]
fn no_issue_is_lost() {
    let (parser, typed) = (Order::parser().deny_unknown(), FormData::decode("tags=a, toolong&stray=1"));
    let errors = parser.parse(&typed).unwrap_err();
    let form = Form::builder(&parser).values(&typed).errors(&errors).build();
    assert_eq!(form.field("tags").unwrap().issues()[0].path(), "tags[1]");
    assert_eq!(form.to_string().matches("<li>").count(), errors.len());

    #[derive(Schema)]
    #[schema(refine(|a, b| a < b))]
    struct Pair {
        a: u8,
        b: u8,
    }
    assert_eq!(shown!(Pair, "a=2&b=1").issues()[0].code(), "refine");
}

#[test]
fn a_box_that_defaults_to_true_can_be_unticked() {
    #[derive(Schema)]
    #[schema(view(Change, partial))]
    struct Options {
        #[schema(default = true)]
        on: bool,
        off: bool,
        colors: Vec<Color>,
    }
    assert_eq!(submit(shown!(Options, "").fields()).to_urlencoded(), "on=false&on=true");
    assert_eq!(submit(shown!(Options, "on=false").fields()).to_urlencoded(), "on=false");
    assert_eq!(submit(shown!(Options, "on=YES&on=false").fields()).to_urlencoded(), "on=false&on=true");

    let change = Change::parse(submit(shown!(Change, "on=true&off=false").fields())).unwrap();
    assert_eq!((change.on, change.off, change.colors), (Some(true), Some(false), Some(vec![])));
}

#[test]
fn choices_follow_the_parser() {
    let options = |body: &str| {
        let form = shown!(Order, body);
        let choices = form.field("color").unwrap().choices().iter();
        choices.map(|c| format!("{}:{}:{}", c.value(), c.label(), c.is_selected())).collect::<Vec<_>>()
    };
    assert_eq!(options("color=AZURE"), ["::false", "dark_red:Dark red:false", "blue:Sky blue:true"]);
    assert_eq!(options("color=mauve")[3], "mauve:mauve:true");
}

#[test]
fn variants_share_their_inputs() {
    let form = shown!(Payment, "kind=card&holder=H");
    let fields: Vec<_> = form.fields().iter().map(|f| (f.name(), f.variants().join(" "))).collect();
    let expected = [("kind", ""), ("holder", "card bank"), ("number", "card"), ("iban", "bank")];
    assert_eq!(fields, expected.map(|(name, variants)| (name, variants.to_owned())));
    assert_eq!(form.fields().iter().filter(|field| field.attribute("required").is_some()).count(), 1);
    assert_eq!(codes(&form, "number"), ["required"]);
}

#[test]
fn recursive_types_go_as_deep_as_their_values() {
    #[derive(Schema)]
    #[schema(tag = "op")]
    enum Filter {
        And { left: Box<Filter>, right: Box<Filter> },
        Or { left: Box<Filter>, right: Box<Filter> },
        Is { word: String },
    }
    #[derive(Schema)]
    #[schema(untagged)]
    enum Tree {
        Leaf(u8),
        Branch(Vec<Tree>),
    }
    assert_eq!(shown!(Filter, "").fields().len(), 2);
    let path = "left.".repeat(30) + "word";
    assert_eq!(shown!(Filter, format!("{path}=x")).field(&path).unwrap().value(), "x");
    assert_eq!(shown!(Filter, "left.".repeat(50_000) + "word=x").issues()[0].code(), "limit");
    assert!(shown!(Tree, "[0][1]=7").to_string().contains(r#"name="[0][1]" id="field-0-1" value="7""#));
}

#[test]
fn secrets_are_never_echoed() {
    #[derive(Schema)]
    struct Pin(#[schema(secret)] u32);
    #[derive(Schema)]
    #[schema(tag = "by")]
    enum Login {
        Name {
            key: String,
        },
        Token {
            #[schema(secret)]
            key: String,
        },
    }
    #[derive(Schema)]
    struct Vault {
        #[schema(secret, alias = "pw", default = "hunter2")]
        password: String,
        pin: Pin,
        #[schema(each(secret))]
        codes: Vec<String>,
        #[schema(split = ",", each(secret))]
        words: Vec<String>,
        #[schema(secret)]
        line: Line,
        login: Login,
        #[schema(flatten)]
        rest: BTreeMap<String, String>,
    }
    let body = "pw=hunter2&pin=hunter2&codes=hunter2&words=hunter2&line[sku]=hunter2&login.by=Name&login.key=hunter2";
    for form in [shown!(Vault, body), shown!(Vault, "")] {
        assert!(!format!("{form} {form:?}").contains("hunter2"), "{form}");
        for path in ["password", "pin", "codes[0]", "words", "line.sku", "login.key"] {
            assert_eq!(form.field(path).unwrap().attribute("type"), Some("password"), "{path}");
        }
    }
}

#[test]
fn what_users_sent_stays_text() {
    let evil = "\"'></textarea><x&";
    let mut typed: FormData = ["weight", "color", "tags"].into_iter().map(|name| (name, evil)).collect();
    typed.extend([
        (format!("labels[{evil}]"), evil),
        (format!("lines[{evil}].qty"), evil),
        (evil.into(), evil),
    ]);
    typed.push("note", format!("\n{evil}"));
    let parser = Order::parser().deny_unknown();
    let form = Form::builder(&parser).values(&typed).errors(&parser.parse(&typed).unwrap_err()).build();
    let html = form.to_string();
    assert!(!html.contains("<x") && !html.contains('\''), "{html}");
    assert!(html.contains(">\n\n&quot;&#39;&gt;&lt;/textarea&gt;&lt;x&amp;</textarea>"), "{html}");

    let ids: Vec<_> = html.split(" id=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert_eq!(ids.iter().collect::<BTreeSet<_>>().len(), ids.len());
    assert!(ids.iter().all(|id| id.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_.".contains(&b))));
}

#[derive(Schema, Debug)]
struct Parcel {
    /// In kilograms.
    ///
    /// Only for developers.
    #[schema(default = 2.125, range(min = 0))]
    weight: f64,
}

#[test]
fn an_input_is_tied_to_its_label_hint_and_issues() {
    let (parser, typed) = (Parcel::parser(), FormData::decode("weight=-1"));
    let errors = parser.parse(&typed).unwrap_err();
    let builder = Form::builder(&parser).values(&typed).errors(&errors).hints().id_prefix("p");
    assert_eq!(
        builder.attribute("weight", "autocomplete", "off").build().to_string(),
        "<div class=\"field input\" data-name=\"weight\"><label for=\"p-weight\">Weight</label>\
         <input name=\"weight\" id=\"p-weight\" value=\"-1\" type=\"number\" min=\"0\" step=\"any\" \
         aria-invalid=\"true\" aria-describedby=\"p-weight--hint p-weight--issues\" autocomplete=\"off\">\
         <p class=\"hint\" id=\"p-weight--hint\">In kilograms.</p>\
         <ul class=\"issues\" id=\"p-weight--issues\"><li>must be at least 0</li></ul></div>\n"
    );
}

#[test]
fn a_localized_number_is_text_and_so_is_its_default() {
    let form = Form::builder(&Parcel::parser().locale(&german())).build();
    let expected = serde_json::json!({"issues": [], "multipart": false, "fields": [{
        "widget": "input", "name": "weight", "id": "field-weight", "label": "Gewicht", "hint": null,
        "value": "2,125", "hidden": null, "attributes": {"type": "text", "inputmode": "decimal"},
        "choices": [], "variants": [], "issues": [], "fields": [],
    }]});
    assert_eq!(serde_json::to_value(form).unwrap(), expected);
}

#[cfg(feature = "multipart")]
#[test]
fn uploads_are_file_inputs() {
    #[derive(Schema)]
    struct Files {
        #[schema(media_type("image/*", "application/pdf"))]
        cover: formwork::Upload,
        #[schema(each(media_type("text/csv")))]
        tables: Vec<formwork::Upload>,
    }
    let form = Form::builder(&Files::parser()).values(&FormData::decode("cover=a.png")).build();
    assert!(form.is_multipart());
    assert_eq!(
        form.fields().iter().map(Field::control).collect::<Vec<_>>(),
        [
            r#"<input name="cover" id="field-cover" type="file" accept="image/*,application/pdf" required>"#,
            r#"<input name="tables" id="field-tables" type="file" accept="text/csv" multiple>"#,
        ]
    );
}
