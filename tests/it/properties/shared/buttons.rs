//! The buttons of a list's rows: a press does what it says to the page, and nothing else.

use std::collections::{BTreeMap, BTreeSet};

use formwork::html::{self, Field, Form, ROW_BUTTON, Widget};
use formwork::{Description, FormData, Schema};

use super::laws::Lawful;
use super::{Target, generate, lines, pairs, pick, schemas};

/// A byte, four bytes that each pick a button to press, then lines of `key=value`.
pub static ROWS: Target = Target {
    schemas: PAGES.len(),
    check: |input| {
        let Some((page, rest)) = pick(PAGES, input) else { return false };
        let Some((presses, lines)) = rest.split_first_chunk::<4>() else { return false };
        check(page, presses, &pairs(&String::from_utf8_lossy(lines)).into_iter().collect())
    },
    generate: |rng| {
        let schema = rng.usize(..PAGES.len());
        let mut form = generate::form(rng, &(PAGES[schema].describe)());
        if let Some((key, _)) = rng.choice(&form).filter(|_| rng.u8(..4) == 0) {
            let (action, path) =
                (generate::one(rng, &["add", "remove", "up", "down"]), key.split_inclusive(']'));
            form.push((ROW_BUTTON.into(), format!("{action} {}", path.take(1).collect::<String>())));
        }
        [&[schema as u8], &rng.u32(..).to_le_bytes()[..], lines(form).as_bytes()].concat()
    },
};

#[derive(Schema, Debug, PartialEq)]
struct Recipe {
    title: Option<String>,
    #[schema(length(min = 1, max = 4))]
    steps: Vec<Step>,
    sizes: BTreeSet<u8>,
    by_day: BTreeMap<String, Vec<u8>>,
}

#[derive(Schema, Debug, PartialEq)]
struct Step {
    #[schema(alias = "note")]
    text: String,
    done: bool,
    #[schema(length(max = 3))]
    tools: Vec<String>,
}

struct Page {
    describe: fn() -> Description,
    /// The page that a handler answers these values with.
    draw: fn(&FormData) -> Form,
    /// The value, as `Debug` shows it.
    parse: fn(&FormData) -> Option<String>,
}

const fn page<T: Lawful>() -> Page {
    Page {
        describe: T::describe,
        draw: |sent| {
            let errors = html::submission(sent).and_then(T::parse).err();
            Form::builder(&T::parser()).values(sent).errors(errors.as_ref()).row_buttons().summary().build()
        },
        parse: |sent| html::submission(sent).and_then(T::parse).ok().map(|value| format!("{value:?}")),
    }
}

#[derive(Schema, Debug, PartialEq)]
struct Lists {
    grid: Vec<Vec<i8>>,
    places: Vec<schemas::Point>,
    rows: Vec<schemas::Row>,
    pair: [u8; 2],
}

const PAGES: &[Page] = &[page::<Recipe>(), page::<Lists>(), page::<schemas::Tree>()];

fn check(page: &Page, presses: &[u8], typed: &FormData) -> bool {
    let value = (page.parse)(typed);
    assert!(value.is_none() || typed.get(ROW_BUTTON).is_none(), "a press was taken for a submission");
    let first = (page.draw)(typed);
    assert!(
        first.to_string().matches(" autofocus").count() <= 1 || typed.to_urlencoded().contains("autofocus")
    );

    let mut form = send(page, &first, "");
    for (turn, press) in presses.iter().enumerate() {
        assert_eq!(
            shown(send(page, &form, "").fields()),
            shown(form.fields()),
            "drawing it again changes it"
        );
        let mut offered = Vec::new();
        find_buttons(form.fields(), &mut Vec::new(), &mut offered);
        let Some(button) = offered.get(usize::from(*press) % offered.len().max(1)) else { break };
        let next = send(page, &form, &button.value);
        let (mut expected, mut actual) = (shown(form.fields()), shown(next.fields()));
        let (rows, position) = (rows_at(&mut expected, &button.list), button.position);
        match button.value.split(' ').next().filter(|_| button.is_enabled) {
            Some("add") => {
                let added = rows_at(&mut actual, &button.list).pop().expect("a row is added");
                assert!(added.is_blank(), "{added:?}");
            }
            Some("remove") => drop(rows.remove(position)),
            Some("up") => rows.swap(position, position - 1),
            Some("down") => rows.swap(position, position + 1),
            _ => {}
        }
        assert_eq!(actual, expected, "after press {turn}, of `{}`", button.value);
        form = next;
    }
    value.is_some()
}

/// Sends the page as a browser would, with this value of the row button.
fn send(page: &Page, form: &Form, button: &str) -> Form {
    let mut sent = submit(form.fields());
    sent.push(ROW_BUTTON, button);
    (page.draw)(&sent)
}

/// What a browser sends for these fields if nobody touches them.
fn submit(fields: &[Field]) -> FormData {
    let mut sent = FormData::new();
    for field in fields {
        sent.extend(field.hidden());
        match field.widget() {
            Widget::Group | Widget::List => sent.extend(submit(field.fields())),
            Widget::Checkbox if field.attribute("checked").is_none() => {}
            _ => sent.push(field.name(), field.value()),
        }
    }
    sent
}

/// What a field shows, whatever its name.
#[derive(Debug, PartialEq)]
struct Shown {
    text: String,
    inside: Vec<Shown>,
}

impl Shown {
    fn is_blank(&self) -> bool {
        self.text.is_empty() && self.inside.iter().all(Self::is_blank)
    }
}

fn shown(fields: &[Field]) -> Vec<Shown> {
    let text = |field: &Field| match field.widget() {
        Widget::Checkbox if field.attribute("checked").is_none() => String::new(),
        _ => field.value().into(),
    };
    fields.iter().map(|field| Shown { text: text(field), inside: shown(field.fields()) }).collect()
}

fn rows_at<'a>(page: &'a mut Vec<Shown>, list: &[usize]) -> &'a mut Vec<Shown> {
    list.iter().fold(page, |fields, position| &mut fields[*position].inside)
}

struct Offered {
    value: String,
    is_enabled: bool,
    /// The position of its list at each level of the page, and that of its row.
    list: Vec<usize>,
    position: usize,
}

fn find_buttons(fields: &[Field], around: &mut Vec<usize>, found: &mut Vec<Offered>) {
    for (position, field) in fields.iter().enumerate() {
        for button in field.buttons() {
            let own = button.value().starts_with("add ").then_some(position);
            let list = around.iter().copied().chain(own).collect();
            found.push(Offered {
                value: button.value().into(),
                is_enabled: !button.is_disabled(),
                list,
                position,
            });
        }
        around.push(position);
        find_buttons(field.fields(), around, found);
        around.pop();
    }
}
