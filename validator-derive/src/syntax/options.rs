//! The attributes that say how text is read and written. They stand on a field, or in its `each`.

use syn::LitStr;

use super::item::{Given, Item};
use crate::mistakes::{mistake, unknown};
use crate::model::{Cleaner, Options, Widget};
use crate::tokens;

pub(super) const KNOWN: &[&str] = &[
    "label",
    "messages",
    "lowercase",
    "uppercase",
    "nfc",
    "nfkc",
    "clean",
    "verbatim",
    "secret",
    "unlocalized",
    "split",
    "date_format",
    "parse_with",
    "format_with",
    "no_format",
    "symbol",
    "flag",
    "json",
    "widget",
];
/// Those of them that can't stand in `each`.
pub(super) const FIELD_ONLY: &[&str] = &["json"];
pub(super) const FOR_KEYS: &[&str] = &["messages", "lowercase", "uppercase", "nfc", "nfkc", "clean"];
pub(super) const EXCLUSIVE: &[(&str, &str)] = &[
    ("lowercase", "uppercase"),
    ("format_with", "no_format"),
    ("split", "parse_with"),
    ("date_format", "parse_with"),
    ("nfc", "nfkc"),
    ("symbol", "parse_with"),
    ("flag", "parse_with"),
    ("json", "parse_with"),
    ("json", "split"),
    ("json", "flag"),
    ("json", "flatten"),
];

pub(super) fn read(item: &Item, given: &mut Given, options: &mut Options) -> syn::Result<()> {
    let (key, span) = (item.key(), tokens::here(item.span()));
    if !matches!(&*key, "clean" | "messages") {
        given.once(item)?;
    }
    match &*key {
        "label" => options.label = Some(item.string()?),
        "messages" => {
            for message in item.list::<Item>("required = \"…\"")? {
                if options.messages.iter().any(|(code, _)| *code == message.name) {
                    return mistake(&message.name, super::item::repeated(&message));
                }
                options.messages.push((message.name.clone(), message.value("\"…\"")?.clone()));
            }
        }
        "lowercase" => options.cleaners.push(item.flag().map(|_| Cleaner::Lowercase(span))?),
        "uppercase" => options.cleaners.push(item.flag().map(|_| Cleaner::Uppercase(span))?),
        "nfc" => options.cleaners.push(item.flag().map(|_| Cleaner::Nfc(span))?),
        "nfkc" => options.cleaners.push(item.flag().map(|_| Cleaner::Nfkc(span))?),
        "clean" => options.cleaners.push(Cleaner::Function(item.value("a_function")?.clone())),
        "split" => match item.string()? {
            separator if separator.value().is_empty() => {
                return mistake(separator, "the separator can't be empty");
            }
            separator => options.split = Some(separator),
        },
        "date_format" => options.date_format = Some(super::date_format::checked(item.string()?)?),
        "parse_with" => options.parse_with = Some(item.value("a_function")?.clone()),
        "format_with" => options.format_with = Some(item.value("a_function")?.clone()),
        "verbatim" => options.verbatim = item.flag()?,
        "secret" => options.secret = item.flag()?,
        "unlocalized" => options.unlocalized = item.flag()?,
        "no_format" => options.no_format = item.flag()?,
        "flag" => options.flag = item.flag()?.then_some(span),
        "json" => options.json = item.flag()?.then_some(span),
        "symbol" => options.symbols = symbols(item)?,
        "widget" => options.widget = Some(widget(&item.string()?)?),
        other => return mistake(&item.name, unknown("attribute", other, KNOWN)),
    }
    Ok(())
}

fn symbols(item: &Item) -> syn::Result<Vec<LitStr>> {
    let symbols = match item.string() {
        Ok(only) => vec![only],
        Err(_) => item.list::<LitStr>("\"€\", \"EUR\"")?,
    };
    for symbol in &symbols {
        let text = symbol.value();
        if text.is_empty() || text.trim() != text {
            return mistake(
                symbol,
                "a symbol can't be empty or start or end with a space; spaces around it are always allowed",
            );
        }
        // Dropping such a symbol could change the value.
        if text.contains(|c: char| c.is_ascii_digit()) || text.chars().all(|c| "+-−.,'".contains(c)) {
            return mistake(
                symbol,
                "this could be part of the number; a symbol is a sign or a word, such as `\"€\"` or `\"kg\"`",
            );
        }
    }
    Ok(symbols)
}

fn widget(name: &LitStr) -> syn::Result<(Widget, proc_macro2::Span)> {
    let widget = match &*name.value() {
        "radios" => Widget::Radios,
        "select" => Widget::Select,
        "checkboxes" => Widget::Checkboxes,
        "textarea" => Widget::Textarea,
        "hidden" => Widget::Hidden,
        other => {
            return mistake(
                name,
                unknown("widget", other, &["radios", "select", "checkboxes", "textarea", "hidden"]),
            );
        }
    };
    Ok((widget, name.span()))
}
