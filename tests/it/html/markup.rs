//! The summary, and attributes that a program adds.

use std::collections::BTreeSet;

use formwork::html::{Form, Widget};
use formwork::{FormData, Issue, Schema};

use super::{Color, Line, Order};

/// The names of the attributes of each tag. Values hold no `"` or `>`, since they are escaped.
fn attribute_names(html: &str) -> Vec<Vec<String>> {
    let names = |tag: &str| {
        let outside_quotes = tag.split('>').next().unwrap().split('"').step_by(2).collect::<String>();
        outside_quotes.split(' ').skip(1).map(|name| name.trim_end_matches('=').to_lowercase()).collect()
    };
    html.split('<').map(names).collect()
}

#[test]
fn no_element_has_an_attribute_twice() {
    let typed = FormData::decode("note=a%0Ab&weight=x&color=blue&ribbons=blue&gift=true&kind=card");
    let errors = Order::parse(&typed).unwrap_err();
    let paths = [
        "note",
        "weight",
        "insured",
        "gift",
        "color",
        "ribbons",
        "lines",
        "lines[..]",
        "labels",
        "iban",
        "due",
    ];
    let names = [
        "class",
        "CLASS",
        "id",
        "Id",
        "name",
        "value",
        "type",
        "Type",
        "checked",
        "data-name",
        "data-variants",
        "data-hide-when",
        "aria-invalid",
        "ARIA-DESCRIBEDBY",
        "required",
    ];
    for (path, name) in paths.into_iter().flat_map(|path| names.map(|name| (path, name))) {
        let builder = Form::builder(&Order::parser()).values(&typed).errors(&errors).summary().for_script();
        let builder = builder.widget("gift", Widget::Radios).widget("due", Widget::Hidden);
        let html = builder.attribute(path, name, "one").attribute(path, name, "two").build().to_string();
        for tag in attribute_names(&html) {
            assert_eq!(tag.iter().collect::<BTreeSet<_>>().len(), tag.len(), "{name} of {path}: {tag:?}");
        }
    }
}

#[test]
fn a_class_is_added_and_an_id_takes_its_label_along() {
    let typed = FormData::decode("weight=x");
    let errors = Order::parse(&typed).unwrap_err();
    let builder = Form::builder(&Order::parser()).values(&typed).errors(&errors);
    let form = builder.attribute("lines", "class", "wide").attribute("weight", "id", "kg").build();
    assert!(form.field("lines").unwrap().to_string().starts_with(r#"<fieldset class="field list wide" "#));
    let weight = form.field("weight").unwrap().to_string();
    for part in [r#"for="kg""#, r#" id="kg""#, r#"aria-describedby="kg--issues""#, r#"id="kg--issues""#] {
        assert!(weight.contains(part), "{weight}");
    }
}

#[derive(Schema, Debug)]
struct Basket {
    token: u32,
    #[schema(label = "Your <name>")]
    name: String,
    #[schema(length(min = 1))]
    colors: Vec<Color>,
    lines: Vec<Line>,
    #[schema(length(min = 1))]
    notes: Vec<String>,
}

#[test]
fn the_summary_links_each_issue_to_an_input() {
    let typed = FormData::decode("lines[0].sku=A&lines[4].qty=0");
    let mut errors = Basket::parse(&typed).unwrap_err();
    errors.extend([Issue::new("closed").with_message("The shop is closed.")]);
    let builder = Form::builder(&Basket::parser()).values(&typed).errors(&errors);
    let form = builder.widget("token", Widget::Hidden).summary().build();
    assert_eq!(
        form.summary().unwrap().items().collect::<Vec<_>>(),
        [
            (None, "The shop is closed."),
            (None, "Token: is required"),
            (Some("field-name"), "Your <name>: is required"),
            (Some("field-colors--first"), "Colors: must have at least 1 item"),
            (Some("field-lines-4-sku"), "Lines 2, Sku: is required"),
            (Some("field-lines-4-qty"), "Lines 2, Qty: must be at least 1"),
            (Some("field-notes-0"), "Notes: must have at least 1 item"),
        ]
    );
    let html = form.to_string();
    assert!(
        html.starts_with(
            r#"<div class="issue-summary" role="alert" tabindex="-1" autofocus><h2>Please check"#
        )
    );
    assert!(!html.contains("<name>") && html.matches("The shop is closed.").count() == 1, "{html}");
    for id in form.summary().unwrap().items().filter_map(|(id, _)| id) {
        assert_eq!(html.matches(&format!(" id=\"{id}\"")).count(), 1, "{id}");
    }
    assert!(form.field("token").unwrap().to_string().contains("<li>Token: is required</li>"));
    let json = serde_json::to_value(&form).unwrap();
    assert_eq!(json["summary"]["items"][1], serde_json::json!({"id": null, "text": "Token: is required"}));

    assert!(Form::builder(&Basket::parser()).summary().build().summary().is_none());
}
