//! Whole forms of the kinds that Django and Rails applications have, from the blank page to the value.

use std::collections::BTreeSet;

use chrono::NaiveDate;
use formwork::html::{self, Form, Widget};
use formwork::{FormData, Schema};

use super::choices::options;
use super::{codes, names, submit};

/// The rows of some tables.
struct Db {
    people: Vec<(i64, String)>,
    labels: Vec<(i64, String)>,
}

fn db() -> Db {
    let rows = |names: &[&str]| (1..).zip(names.iter().map(ToString::to_string)).collect();
    Db { people: rows(&["admin", "guest"]), labels: rows(&["bug", "R&D", "docs"]) }
}

/// What a browser sends once the user has changed these inputs.
fn entered(form: &Form, changes: &[(&str, &str)]) -> FormData {
    let untouched = submit(form.fields());
    let kept = untouched.iter().filter(|(name, _)| changes.iter().all(|(changed, _)| changed != name));
    kept.chain(changes.iter().copied()).collect()
}

#[derive(Schema, Debug, PartialEq, Clone, Copy)]
enum Priority {
    Low,
    High,
}

#[test]
fn a_ticket_with_people_and_labels_from_a_database() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(context(db: Db))]
    struct Ticket {
        #[schema(widget = "hidden")]
        id: Option<i64>,
        title: String,
        #[schema(widget = "textarea", length(max = 2000))]
        body: Option<String>,
        #[schema(choices(db.people))]
        assignee_id: Option<i64>,
        #[schema(choices(db.labels))]
        label_ids: BTreeSet<i64>,
        #[schema(choices(db.people), widget = "select", length(min = 1))]
        watcher_ids: Vec<i64>,
        #[schema(widget = "radios", default = Priority::Low)]
        priority: Priority,
        #[schema(widget = "checkboxes")]
        alerts: Vec<Priority>,
    }
    let db = db();
    let parser = Ticket::parser().context(&db);
    let blank = Form::builder(&parser).build();
    let widgets: Vec<_> = blank.fields().iter().map(|field| field.widget()).collect();
    use Widget::{Checkboxes, Hidden, Input, Radios, Select, Textarea};
    assert_eq!(widgets, [Hidden, Input, Textarea, Select, Checkboxes, Select, Radios, Checkboxes]);
    assert_eq!(options(&blank, "priority"), ["Low:Low*", "High:High"]);

    let typed =
        entered(&blank, &[("title", "Crash"), ("body", "\na\r\nb"), ("label_ids", "2"), ("label_ids", "9")]);
    let errors = parser.parse(&typed).unwrap_err();
    let refused = Form::builder(&parser).values(&typed).errors(&errors).summary().build();
    assert_eq!(codes(&refused, "label_ids"), ["one_of"]);
    assert_eq!(refused.summary().unwrap().items().len(), 2);
    assert!(refused.to_string().contains(r#"value="2" checked aria-invalid="true""#), "{refused}");

    let mended = entered(&refused, &[("id", "7"), ("label_ids", "2"), ("watcher_ids", "1")]);
    let ticket = parser.parse(&mended).unwrap();
    assert_eq!((ticket.id, &ticket.label_ids, &ticket.watcher_ids[..]), (Some(7), &[2].into(), &[1][..]));
    let edit = Form::builder(&parser).values(&parser.format(&ticket)).build();
    assert_eq!(parser.parse(submit(edit.fields())), Ok(ticket));
}

#[test]
fn an_invoice_whose_lines_have_hidden_ids() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(context(db: Db))]
    struct Line {
        #[schema(widget = "hidden")]
        id: Option<i64>,
        #[schema(choices(db.labels))]
        product_id: i64,
        #[schema(range(min = 1), default = 1)]
        quantity: u32,
        #[schema(rename = "_destroy")]
        destroy: bool,
    }
    #[derive(Schema, Debug, PartialEq)]
    #[schema(context(db: Db))]
    struct Invoice {
        due: NaiveDate,
        #[schema(rename = "lines_attributes", length(min = 1, max = 3))]
        lines: Vec<Line>,
    }
    #[derive(Schema, Debug, PartialEq)]
    #[schema(context(db: Db))]
    struct Params {
        invoice: Invoice,
    }
    let db = db();
    let parser = Params::parser().context(&db);
    let page = |typed: &FormData| {
        let errors = html::submission(typed).and_then(|typed| parser.parse(typed)).err();
        Form::builder(&parser).values(typed).errors(errors.as_ref()).row_buttons().build()
    };
    let stored = "invoice[due]=2027-03-04&invoice[lines_attributes][0][id]=41&invoice[lines_attributes][0][product_id]=2";
    let edit = page(&parser.format(&parser.parse(FormData::decode(stored)).unwrap()));
    let added = page(&entered(&edit, &[(html::ROW_BUTTON, "add invoice.lines_attributes")]));
    assert_eq!(options(&added, "invoice.lines_attributes[1].product_id"), [":*", "1:bug", "2:R&D", "3:docs"]);

    let changes = [
        ("invoice.lines_attributes[1].product_id", "3"),
        (html::ROW_BUTTON, "up invoice.lines_attributes[1]"),
    ];
    let moved = page(&entered(&added, &changes));
    let lines = parser.parse(submit(moved.fields())).unwrap().invoice.lines;
    assert_eq!(
        lines.iter().map(|line| (line.id, line.product_id)).collect::<Vec<_>>(),
        [(None, 3), (Some(41), 2)]
    );
}

#[test]
fn a_survey_with_rows_inside_rows() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(context(db: Db))]
    struct Answer {
        #[schema(widget = "textarea")]
        text: String,
        #[schema(choices(db.people), widget = "radios")]
        notify: Option<i64>,
        #[schema(choices(db.labels))]
        labels: Vec<i64>,
    }
    #[derive(Schema, Debug, PartialEq)]
    #[schema(context(db: Db))]
    struct Question {
        #[schema(widget = "radios")]
        priority: Priority,
        answers: Vec<Answer>,
    }
    #[derive(Schema, Debug, PartialEq)]
    #[schema(context(db: Db))]
    struct Survey {
        questions: Vec<Question>,
    }
    let db = db();
    let parser = Survey::parser().context(&db);
    let mut form = Form::builder(&parser).row_buttons().build();
    for button in ["add questions", "add questions", "add questions[1].answers", "remove questions[0]"] {
        form = Form::builder(&parser)
            .values(&entered(&form, &[(html::ROW_BUTTON, button)]))
            .row_buttons()
            .build();
    }
    assert_eq!(names(&form, "questions"), ["questions[1]"]);
    assert_eq!(options(&form, "questions[1].answers[0].notify"), ["1:admin", "2:guest", ":No answer*"]);
    assert_eq!(options(&form, "questions[1].answers[0].labels"), ["1:bug", "2:R&D", "3:docs"]);

    let changes = [
        ("questions[1].priority", "High"),
        ("questions[1].answers[0].text", "Yes"),
        ("questions[1].answers[0].labels", "3"),
    ];
    let answers = vec![Answer { text: "Yes".into(), notify: None, labels: vec![3] }];
    let questions = vec![Question { priority: Priority::High, answers }];
    assert_eq!(parser.parse(entered(&form, &changes)), Ok(Survey { questions }));
}
