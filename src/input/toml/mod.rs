//! TOML as an input.

mod size;

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue, Error};

use super::file::file_input;
use super::tree::source::Span;
use super::tree::{Key, Member, NodeId, Origin, Tree, Value, push_step};
use crate::__private::input::{self as private, Scalar};
use crate::__private::templates::{MALFORMED_FILE, NUMBER_TOO_LARGE};
use crate::Issue;

file_input! {
    /// A TOML document. See [`toml()`].
    Toml, "TOML", parse
}

/// A TOML 1.1 document, as text or bytes. It may start with a byte-order mark, and then be UTF-16.
///
/// It is read as JSON is, and its dates are dates. Each issue has a [location](Issue::location).
///
/// ```
/// use formwork::{Schema, input};
///
/// #[derive(Schema, Debug)]
/// struct Server {
///     port: u16,
/// }
///
/// let errors = Server::parse(input::toml("port = 80000").named("app.toml")).unwrap_err();
/// assert_eq!(errors.iter().next().unwrap().location().unwrap().to_string(), "app.toml:1:8");
/// ```
pub fn toml<B: AsRef<[u8]>>(document: B) -> Toml<B> {
    Toml { document, name: None }
}

fn parse(tree: &mut Tree, source: usize, text: &str) -> Result<NodeId, Issue> {
    // The parser skips a byte-order mark, but the file's own is gone by now, so this is a second one.
    if text.starts_with('\u{feff}') {
        return Err(malformed(tree, source, 0, "unexpected byte-order mark"));
    }
    size::check(text, &tree.limits)?;
    let document = match DeTable::parse(text) {
        Ok(document) => document,
        Err(error) if error.message().contains("recursion") => {
            return Err(private::too_deep(&tree.limits, 80));
        }
        Err(error) => {
            let offset = error.span().map_or(0, |span| span.start);
            let recovered = is_repeat(&error).then(|| with_repeated_keys(tree, source, text)).flatten();
            recovered.ok_or_else(|| malformed(tree, source, offset, error.message()))?
        }
    };
    let mut loader = Loader { tree, source, text };
    let members = loader.members(document.get_ref(), 1)?;
    let origin = Origin::File(loader.span(0..0));
    tree.add(Value::Table(members), origin)
}

fn malformed(tree: &Tree, source: usize, offset: usize, cause: &str) -> Issue {
    tree.malformed(&MALFORMED_FILE, source, offset).with_param("format", "TOML").with_param("cause", cause)
}

fn is_repeat(error: &Error) -> bool {
    error.message() == "duplicate key"
}

/// The rest of a document whose only fault is that keys are assigned twice. Those are noted in `tree`.
///
/// The parser doesn't say which table a repeated key is in. So each gets a name of its own in a copy of
/// the text, and its path is where that name is found.
fn with_repeated_keys<'t>(tree: &mut Tree, source: usize, text: &'t str) -> Option<Spanned<DeTable<'t>>> {
    let (document, errors) = DeTable::parse_recoverable(text);
    let assigned = |error: &Error| {
        let key = error.span().filter(|_| is_repeat(error))?;
        text.get(key.end..)?.trim_start_matches([' ', '\t']).starts_with('=').then_some(key)
    };
    let mut keys = errors.iter().map(assigned).collect::<Option<Vec<_>>>()?;
    keys.sort_by_key(|key| key.start);
    let (mut renamed, mut copied) = (String::new(), 0);
    for (number, key) in keys.iter().enumerate() {
        renamed += text.get(copied..key.end)?;
        renamed.insert_str(renamed.len() - key.len(), &format!("\"\\u0000{number}\"."));
        copied = key.end;
    }
    renamed += &text[copied..];
    let mut found = Vec::new();
    let renamed = DeValue::Table(DeTable::parse(&renamed).ok()?.into_inner());
    find_renamed(&renamed, &mut Vec::new(), &mut found, private::max_issues(&tree.limits));
    found.sort();
    for (number, path) in &found {
        let key = keys.get(*number)?;
        tree.repeated_keys.push((path.clone(), Span { source, start: key.start, end: key.end }));
    }
    (!found.is_empty()).then_some(document)
}

/// Collects the number and path of each renamed key, up to one more than `most`.
fn find_renamed(
    value: &DeValue<'_>,
    steps: &mut Vec<(String, bool)>,
    found: &mut Vec<(usize, String)>,
    most: usize,
) {
    let children: Vec<_> = match value {
        // A document that is nested more deeply is refused anyway.
        _ if steps.len() > 256 => return,
        DeValue::Table(table) => {
            table.iter().map(|(key, value)| (key.get_ref().to_string(), value)).collect()
        }
        DeValue::Array(items) => {
            items.iter().enumerate().map(|(row, item)| (row.to_string(), item)).collect()
        }
        _ => return,
    };
    for (name, child) in children {
        let number = name.strip_prefix('\0').and_then(|number| number.parse().ok());
        let key = child.get_ref().as_table().and_then(|table| table.keys().next());
        if let Some((number, key)) = number.zip(key).filter(|_| found.len() <= most) {
            let mut path = String::new();
            steps.iter().for_each(|(name, is_row)| push_step(&mut path, name, *is_row));
            push_step(&mut path, key.get_ref(), false);
            found.push((number, path));
        } else {
            steps.push((name, value.is_array()));
            find_renamed(child.get_ref(), steps, found, most);
            steps.pop();
        }
    }
}

/// The value of a string that is written over lines which end in CR LF. It is the same as with LF, as in
/// YAML, and a `\r` that is spelled out stays.
fn with_line_feeds(written: &str) -> Option<String> {
    let written = written.contains("\r\n").then(|| written.replace("\r\n", "\n"))?;
    DeValue::parse(&written).ok()?.get_ref().as_str().map(Into::into)
}

struct Loader<'a> {
    tree: &'a mut Tree,
    source: usize,
    text: &'a str,
}

impl Loader<'_> {
    fn span(&self, range: Range<usize>) -> Span {
        Span { source: self.source, start: range.start, end: range.end }
    }

    fn members(&mut self, table: &DeTable<'_>, depth: usize) -> Result<Vec<Member>, Issue> {
        private::check_depth(&self.tree.limits, depth)?;
        let mut entries: Vec<_> = table.iter().collect();
        entries.sort_by_key(|(key, _)| key.span().start);
        let mut members = Vec::with_capacity(entries.len());
        for (key, value) in entries {
            let (name, key) = (key.get_ref().as_ref().into(), Key::File(self.span(key.span())));
            members.push(Member { name, key, value: self.node(value, depth)? });
        }
        Ok(members)
    }

    fn node(&mut self, node: &Spanned<DeValue<'_>>, depth: usize) -> Result<NodeId, Issue> {
        let number =
            |text: &str| Value::Scalar(Scalar::Number(text.trim_start_matches('+').to_owned().into()));
        let value = match node.get_ref() {
            DeValue::String(text) => {
                let saved_on_windows = self.text.get(node.span()).and_then(with_line_feeds);
                Value::Scalar(Scalar::Text(saved_on_windows.unwrap_or_else(|| text.to_string()).into()))
            }
            DeValue::Boolean(value) => Value::Scalar(Scalar::Bool(*value)),
            DeValue::Float(float) => number(float.as_str()),
            DeValue::Integer(integer) => {
                let (digits, radix) = (integer.as_str(), integer.radix());
                let unsigned = digits.trim_start_matches(['+', '-']);
                // The parser leaves the digits to whoever converts them.
                if unsigned.is_empty() || !unsigned.chars().all(|digit| digit.is_digit(radix)) {
                    return Err(malformed(self.tree, self.source, node.span().start, "invalid integer"));
                }
                match (radix, u128::from_str_radix(unsigned, radix)) {
                    (_, Ok(0)) => number("0"),
                    (10, _) => number(digits),
                    (_, Ok(value)) => number(&value.to_string()),
                    (_, Err(_)) => Value::Refused(NUMBER_TOO_LARGE.issue()),
                }
            }
            DeValue::Datetime(date) => {
                Value::Date(self.text.get(node.span()).unwrap_or_default().into(), date.to_string())
            }
            DeValue::Table(table) => Value::Table(self.members(table, depth + 1)?),
            DeValue::Array(items) => {
                private::check_depth(&self.tree.limits, depth + 1)?;
                Value::List(items.iter().map(|item| self.node(item, depth + 1)).collect::<Result<_, _>>()?)
            }
        };
        self.tree.add(value, Origin::File(self.span(node.span())))
    }
}
