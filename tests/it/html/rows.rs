//! The buttons that add, remove and move rows.

use std::collections::{BTreeMap, BTreeSet};

use formwork::html::{self, Button, Field, Form, ROW_BUTTON};
use formwork::{FormData, Limits, Parser, Schema};

use super::{Color, names, submit};

#[derive(Schema, Debug, PartialEq)]
struct Recipe {
    title: String,
    #[schema(length(min = 1, max = 3))]
    steps: Vec<Step>,
}

#[derive(Schema, Debug, PartialEq)]
struct Step {
    text: String,
    #[schema(length(max = 2))]
    tools: Vec<String>,
}

/// The page that a handler would answer these values with.
fn page<T: Schema>(parser: &Parser<T>, typed: &FormData) -> Form {
    let errors = html::submission(typed).err();
    Form::builder(parser).values(typed).errors(errors.as_ref()).row_buttons().summary().build()
}

fn buttons(fields: &[Field]) -> Vec<&Button> {
    fields.iter().flat_map(|field| buttons(field.fields()).into_iter().chain(field.buttons())).collect()
}

/// Sends the form with this value of the row button, whether or not the page has such a button.
fn forge<T: Schema>(parser: &Parser<T>, form: &Form, value: &str) -> Form {
    let mut sent = submit(form.fields());
    sent.push(ROW_BUTTON, value);
    page(parser, &sent)
}

#[track_caller]
fn press<T: Schema>(parser: &Parser<T>, form: &Form, value: &str) -> Form {
    let is_offered =
        buttons(form.fields()).iter().any(|button| button.value() == value && !button.is_disabled());
    assert!(is_offered, "no button `{value}` in {form}");
    forge(parser, form, value)
}

/// The name of the input, or the value of the button, that takes the focus.
fn focus(form: &Form) -> String {
    let html = form.to_string();
    let tags: Vec<_> = html.split('<').filter(|tag| tag.contains(" autofocus")).collect();
    let [tag] = tags[..] else { panic!("not one autofocus in {html}") };
    tag.split('"').nth(if tag.starts_with("button") { 3 } else { 1 }).unwrap().into()
}

fn sent(form: &Form) -> String {
    submit(form.fields()).iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("&")
}

#[test]
fn rows_are_added_moved_and_removed_with_all_that_was_typed() {
    let parser = Recipe::parser();
    let form = page(&parser, &FormData::decode("title=&steps[0].text=+chop+&steps[0].tools[0]=knife"));
    let form = press(&parser, &form, "add steps");
    assert_eq!(sent(&form), "title=&steps[0].text= chop &steps[0].tools[0]=knife&steps[1].text=");
    assert_eq!(focus(&form), "steps[1].text");

    let form = press(&parser, &form, "add steps[1].tools");
    assert_eq!(focus(&form), "steps[1].tools[0]");
    let form = press(&parser, &form, "up steps[1]");
    assert_eq!(
        sent(&form),
        "title=&steps[0].text=&steps[0].tools[0]=&steps[1].text= chop &steps[1].tools[0]=knife"
    );
    // The row is now the first, and can only go back down.
    assert_eq!(focus(&form), "down steps[0]");

    let form = press(&parser, &form, "remove steps[0]");
    assert_eq!(sent(&form), "title=&steps[1].text= chop &steps[1].tools[0]=knife");
    assert_eq!(focus(&form), "steps[1].text");
    let form = press(&parser, &form, "remove steps[1].tools[0]");
    assert_eq!(focus(&form), "add steps[1].tools");
    assert!(form.summary().is_none() && !form.to_string().contains("issues"), "{form}");
}

#[test]
fn rows_keep_their_order_when_only_numbered_ones_are_left() {
    #[derive(Schema)]
    struct Post {
        tags: Vec<String>,
    }
    let parser = Post::parser();
    let form = page(&parser, &FormData::decode("tags[5]=a&tags[new]=b&tags[3]=c"));
    let form = press(&parser, &form, "remove tags[new]");
    assert_eq!(parser.parse(submit(form.fields())).unwrap().tags, ["a", "c"]);
}

#[test]
fn the_parser_gets_the_rows_in_their_new_order() {
    let parser = Recipe::parser();
    for labels in [["0", "1", "2"], ["3", "10", "200"], ["b", "7", "a"], ["", "", ""]] {
        let steps =
            labels.iter().zip(["A", "B", "C"]).map(|(label, text)| (format!("steps[{label}].text"), text));
        let form = page(&parser, &steps.chain([("title".into(), "T")]).collect());
        let first = names(&form, "steps").remove(0);
        let form = press(&parser, &form, &format!("down {first}"));
        assert_eq!(focus(&form), format!("down {}", names(&form, "steps")[1]));
        let texts: Vec<_> =
            parser.parse(submit(form.fields())).unwrap().steps.into_iter().map(|s| s.text).collect();
        assert_eq!(texts, ["B", "A", "C"], "{labels:?}");
    }
}

#[test]
fn a_press_is_no_submission_and_shows_no_issue() {
    let (parser, typed) =
        (Recipe::parser(), FormData::decode("title=T&steps[0].text=A&_formwork_row=add+steps"));
    let errors = html::submission(&typed).and_then(Recipe::parse).unwrap_err();
    assert_eq!(errors.to_string(), "the form has not been submitted yet");

    let typed = FormData::decode("steps[0].tools[0]=knife&_formwork_row=add+steps");
    let form = Form::builder(&parser).values(&typed).errors(&parser.parse(&typed).unwrap_err()).build();
    assert!(!form.to_string().contains("required</li>"), "{form}");
}

#[test]
fn enter_presses_no_row_button() {
    let form = page(&Recipe::parser(), &FormData::new());
    for html in [form.to_string(), form.field("steps").unwrap().to_string()] {
        assert!(
            html[html.find("<button").unwrap()..].starts_with(r#"<button type="submit" hidden>"#),
            "{html}"
        );
    }
    assert!(!Form::builder(&Recipe::parser()).build().to_string().contains("<button"));
}

#[test]
fn a_forged_button_changes_nothing() {
    let parser = Recipe::parser();
    let full =
        page(&parser, &FormData::decode("steps[0].tools=a&steps[0].tools=b&steps[1].text=B&steps[2].text=C"));
    let fresh = page(&parser, &FormData::new());
    let forged = [
        (&full, "add steps"),
        (&full, "add steps[0].tools"),
        (&full, "add steps[9].tools"),
        (&full, "add steps[0]"),
        (&full, "add title"),
        (&full, "add "),
        (&full, "up steps[0]"),
        (&full, "down steps[2]"),
        (&full, "remove steps[9]"),
        (&full, "remove steps"),
        (&full, "remove title"),
        (&full, "explode steps"),
        (&full, ""),
        (&fresh, "remove steps[0]"),
    ];
    for (form, value) in forged {
        assert!(buttons(form.fields()).iter().all(|button| button.value() != value || button.is_disabled()));
        assert_eq!(sent(&forge(&parser, form, value)), sent(form), "{value}");
    }
    let twice = FormData::decode("steps[0].text=A&_formwork_row=add+steps&_formwork_row=add+steps");
    assert_eq!(names(&page(&parser, &twice), "steps").len(), 2);
}

#[test]
fn a_list_grows_only_within_the_limits_of_the_parser() {
    #[derive(Schema)]
    struct Node {
        name: Option<String>,
        children: Vec<Node>,
    }
    let parser = Node::parser().limits(Limits::default().values(6));
    let mut form = page(&parser, &FormData::new());
    for _ in 0..10 {
        form = forge(&parser, &form, "add children");
    }
    assert_eq!(names(&form, "children").len(), 4);

    let parser = Node::parser().limits(Limits::default().depth(6));
    let mut form = page(&parser, &FormData::new());
    for level in 0..10 {
        form = forge(&parser, &form, &format!("add {}children", "children[0].".repeat(level)));
    }
    assert_eq!(sent(&form), "name=&children[0].name=&children[0].children[0].name=");
    let filled: FormData = submit(form.fields()).into_iter().map(|(name, _)| (name, "x")).collect();
    assert!(parser.parse(filled).is_ok());
}

#[test]
fn a_row_that_sends_nothing_stays_on_the_page_and_out_of_the_value() {
    #[derive(Schema, Debug, PartialEq)]
    struct Tick {
        done: bool,
    }
    #[derive(Schema, Debug, PartialEq, Default)]
    #[schema(deny_unknown)]
    struct Sheet {
        ticks: Vec<Tick>,
        bools: Vec<bool>,
        palettes: Vec<BTreeSet<Color>>,
        grid: Vec<Vec<u8>>,
        maps: Vec<BTreeMap<String, u8>>,
    }
    let parser = Sheet::parser();
    let mut form = page(&parser, &FormData::new());
    let lists = ["ticks", "bools", "palettes", "grid", "maps"];
    for list in lists.iter().chain(&lists) {
        form = press(&parser, &form, &format!("add {list}"));
    }
    assert_eq!(lists.map(|list| names(&form, list).len()), [2; 5]);
    let mut values = submit(form.fields());
    assert_eq!(parser.parse(&values), Ok(Sheet::default()));

    values.extend([
        ("ticks[1].done", "true"),
        ("bools[0]", "true"),
        ("palettes[1]", "blue"),
        ("maps[0][a]", "1"),
    ]);
    let sheet = parser.parse(&values).unwrap();
    assert_eq!((sheet.ticks, sheet.bools), (vec![Tick { done: true }], vec![true]));
    assert_eq!((sheet.palettes, sheet.maps), (vec![[Color::Blue].into()], vec![[("a".into(), 1)].into()]));
}

#[test]
fn removing_the_last_row_of_a_patch_clears_the_list() {
    #[derive(Schema)]
    #[schema(view(Change, partial))]
    struct Post {
        tags: Vec<String>,
    }
    let parser = Change::parser();
    let form = press(&parser, &page(&parser, &FormData::decode("tags=a")), "remove tags[0]");
    assert_eq!(parser.parse(submit(form.fields())).unwrap().tags, Some(vec![]));
    assert_eq!(names(&press(&parser, &form, "add tags"), "tags"), ["tags[0]"]);
}

#[test]
fn the_last_row_stays_where_an_empty_list_would_get_a_default() {
    #[derive(Schema)]
    struct Post {
        #[schema(default = vec!["news".to_owned()])]
        tags: Vec<String>,
        #[schema(default)]
        links: Vec<String>,
    }
    let parser = Post::parser();
    let form = forge(&parser, &page(&parser, &FormData::decode("links=a")), "remove tags[0]");
    assert_eq!(sent(&press(&parser, &form, "remove links[0]")), "tags[0]=news");
}

#[test]
fn a_list_has_only_the_buttons_that_mean_something() {
    #[derive(Schema)]
    struct Lists {
        set: BTreeSet<u8>,
        array: [u8; 2],
        pair: (u8, String),
        colors: Vec<Color>,
    }
    let form = page(&Lists::parser(), &FormData::decode("set=1"));
    let values: Vec<_> = buttons(form.fields()).into_iter().map(Button::value).collect();
    assert_eq!(
        values,
        ["remove set[0]", "add set", "up array[0]", "down array[0]", "up array[1]", "down array[1]"]
    );

    let form = press(&Vec::<u8>::parser(), &page(&Vec::<u8>::parser(), &FormData::decode("[0]=7")), "add ");
    assert_eq!(sent(&form), "[0]=7&[1]=");
}

#[test]
fn a_button_is_not_taken_for_an_entry_of_a_map() {
    #[derive(Schema)]
    struct Extra {
        #[schema(flatten)]
        rest: BTreeMap<String, String>,
    }
    assert_eq!(sent(&page(&Extra::parser(), &FormData::decode("a=1&_formwork_row=x"))), "[a]=1");
}

#[test]
fn the_page_has_the_rows_that_the_parser_finds() {
    #[derive(Schema, Debug, PartialEq)]
    struct Task {
        id: u8,
        done: bool,
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Tasks {
        rows: Vec<Task>,
    }
    let typed = FormData::decode("rows[][id]=1&rows[][done]=0&rows[][done]=1&rows[][id]=2&rows[][done]=0");
    let again = Tasks::parse(submit(page(&Tasks::parser(), &typed).fields())).unwrap();
    assert_eq!(again.rows, [Task { id: 1, done: true }, Task { id: 2, done: false }]);
}

#[test]
fn buttons_name_their_row_and_can_be_reworded() {
    let german = super::german().with_translations([("Remove", "Weg damit"), ("Step", "Schritt")]);
    let typed = FormData::decode("steps[0].text=A&steps[1].text=B");
    let builder = Form::builder(&Recipe::parser().locale(&german)).values(&typed).row_buttons();
    let form = builder.row_labels("steps", "Step", "One more <step>").build();
    assert_eq!(
        form.field("steps[1]").unwrap().buttons()[2].to_string(),
        "<button name=\"_formwork_row\" value=\"remove steps[1]\" type=\"submit\" formnovalidate \
         aria-controls=\"field-steps--group\" aria-label=\"Weg damit: Schritt 2\">Weg damit</button>"
    );
    assert!(form.to_string().contains(">One more &lt;step&gt;</button>"));

    #[cfg(feature = "messages")]
    {
        let french =
            formwork::Locale::builder("xx").build().unwrap().with_messages("page_text-add-row = Ajouter");
        let form = Form::builder(&Recipe::parser().locale(&french.unwrap())).row_buttons().build();
        assert_eq!(form.field("steps").unwrap().buttons()[0].label(), "Ajouter");
    }
}
