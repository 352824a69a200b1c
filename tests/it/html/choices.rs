//! Selects, radio buttons and checkboxes, and the `widget` that asks for them.

use formwork::html::{Form, Widget};
use formwork::{FormData, Schema};

use super::{Color, Line, german, shown, submit};

/// Each choice as `value:label`, with a star if it is picked.
pub(super) fn options(form: &Form, path: &str) -> Vec<String> {
    let star = |is_selected| if is_selected { "*" } else { "" };
    let choices = form.field(path).unwrap().choices().iter();
    choices
        .map(|choice| format!("{}:{}{}", choice.value(), choice.label(), star(choice.is_selected())))
        .collect()
}

#[test]
fn a_select_shows_what_the_parser_reads() {
    #[derive(Schema, Debug, PartialEq)]
    enum Code {
        #[schema(rename = "ab", alias = "x")]
        Lower,
        #[schema(rename = "AB")]
        Upper,
        #[schema(rename = "X")]
        Cross,
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Pick {
        code: Option<Code>,
        #[schema(lowercase)]
        cleaned: Option<Code>,
        #[schema(one_of(1, 20))]
        size: Option<u8>,
        #[schema(one_of(0.5, 1.5))]
        share: Option<f64>,
        agreed: Option<bool>,
        ticked: bool,
    }
    let bodies = [
        "code=Ab",
        "code=ab",
        "code=AB",
        "code=x",
        "code=X",
        "code=%E2%80%8Bab+",
        "cleaned=AB",
        "cleaned=Ab",
        "size=020",
        "size=3",
        "share=.50",
        "agreed=ON",
        "ticked=+yes",
    ];
    for body in bodies {
        let (first, again) =
            (Pick::parse(FormData::decode(body)), Pick::parse(submit(shown!(Pick, body).fields())));
        assert_eq!(again, first, "{body}");
    }
    assert_eq!(options(&shown!(Pick, "code=Ab"), "code"), [":", "ab:Lower", "AB:Upper", "X:Cross", "Ab:Ab*"]);
    assert_eq!(options(&shown!(Pick, "size=020"), "size"), [":", "1:1", "20:20*"]);

    #[cfg(feature = "messages")]
    {
        let (parser, typed) = (Pick::parser().locale(&german()), FormData::decode("ticked=ja&agreed=nein"));
        let form = Form::builder(&parser).values(&typed).build();
        assert_eq!(parser.parse(submit(form.fields())), parser.parse(&typed));
    }
}

#[derive(Schema, Debug, PartialEq)]
struct Plain {
    id: Option<u32>,
    owner: u32,
    color: Color,
    maybe: Option<Color>,
    agreed: bool,
    ranking: Vec<Color>,
    tags: Vec<u32>,
    bio: Option<String>,
    lines: Vec<Line>,
}

#[test]
fn the_builder_sets_widgets_and_choices() {
    let body = "id=7&owner=2&color=blue&agreed=false&ranking=blue&ranking=dark_red&ranking=blue&tags=3&tags=1\
                &lines[0].sku=A&lines[0].qty=2";
    let (parser, typed) = (Plain::parser(), FormData::decode(body));
    let form = Form::builder(&parser)
        .values(&typed)
        .widget("id", Widget::Hidden)
        .widget("lines", Widget::Hidden)
        .widget("color", Widget::Radios)
        .widget("maybe", Widget::Radios)
        .widget("agreed", Widget::Radios)
        .widget("ranking", Widget::Select)
        .widget("bio", Widget::Textarea)
        .widget("owner", Widget::Checkboxes)
        .choices("owner", [(1, "Ann"), (2, "<b>Bo</b>")])
        .choices("tags", [(1, "One"), (2, "Two"), (3, "Three")])
        .build();
    assert_eq!(parser.parse(submit(form.fields())), parser.parse(&typed));

    let html = |path| form.field(path).unwrap().to_string();
    assert_eq!(html("id"), r#"<input name="id" id="field-id" value="7" type="hidden">"#);
    assert_eq!(html("lines").matches(r#"type="hidden""#).count(), 2);
    assert_eq!(
        html("color"),
        "<fieldset class=\"field radios\" data-name=\"color\" id=\"field-color\"><legend>Color</legend>\
         <label><input type=\"radio\" name=\"color\" value=\"dark_red\" required> Dark red</label>\
         <label><input type=\"radio\" name=\"color\" value=\"blue\" checked required> Sky blue</label></fieldset>"
    );
    assert!(html("owner").contains(r#"<option value="2" selected>&lt;b&gt;Bo&lt;/b&gt;</option>"#));
    assert!(html("ranking").contains(r#"<select name="ranking" id="field-ranking" multiple>"#));
    assert_eq!(form.field("bio").unwrap().widget(), Widget::Textarea);
    assert_eq!(options(&form, "maybe"), ["dark_red:Dark red", "blue:Sky blue", ":No answer*"]);
    assert_eq!(options(&form, "agreed"), ["true:Yes", "false:No*"]);
    assert_eq!(options(&form, "tags"), ["3:Three*", "2:Two", "1:One*"]);
}

#[test]
fn a_hidden_field_keeps_no_secret_and_clears_nothing() {
    #[derive(Schema)]
    #[schema(view(Change, partial))]
    struct Account {
        #[schema(secret)]
        password: String,
        note: Option<String>,
    }
    let typed = FormData::decode("password=hunter2");
    let builder = Form::builder(&Change::parser()).values(&typed);
    assert_eq!(
        builder.widget("password", Widget::Hidden).widget("note", Widget::Hidden).build().to_string(),
        "\n\n"
    );
}
