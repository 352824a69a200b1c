//! serde's attributes, as the `schema` attributes that mean the same.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::{Attribute, Expr, parse_quote_spanned};

use super::item::{Body, Item, items};
use crate::mistakes::Mistakes;
use crate::tokens;

/// Whether an item says how text becomes the value, as serde's `with` does.
fn is_reader(item: &Item) -> bool {
    match &*item.key() {
        "each" => item.list::<Item>("").is_ok_and(|inside| inside.iter().any(is_reader)),
        key => matches!(key, "parse_with" | "from" | "custom" | "split" | "date_format"),
    }
}

pub(super) fn has_reader(attrs: &[Attribute], attribute: &str, own: &TokenStream) -> bool {
    items(attrs, attribute, own, &Mistakes::default()).iter().any(is_reader)
}

/// The `schema` items of something, then those of serde that they don't override. `is_replaced`
/// says that a newtype's field has its own way to be read.
pub(super) fn with_serde(
    attrs: &[Attribute],
    attribute: &str,
    own: &TokenStream,
    ignore: bool,
    is_replaced: bool,
    mistakes: &Mistakes,
) -> Vec<Item> {
    let mut all = items(attrs, attribute, own, mistakes);
    let given: Vec<String> = all.iter().map(Item::key).collect();
    let has = |names: &[&str]| names.iter().any(|name| given.iter().any(|key| key == name));
    if ignore || has(&["ignore_serde"]) {
        return all;
    }
    let serde = items(attrs, "serde", own, mistakes);
    let is_skip = |item: &Item| matches!(&*item.key(), "skip" | "skip_deserializing");
    let is_skipped = has(&["skip"]) || serde.iter().any(is_skip);
    let is_replaced = is_replaced || is_skipped || all.iter().any(is_reader);
    let mut taken: Vec<String> = Vec::new();
    for mut item in serde {
        let key = item.key();
        let (ours, overrides): (&str, &[&str]) = match &*key {
            "rename" | "rename_all" | "rename_all_fields" | "alias" | "transparent" => (&key, &[]),
            "flatten" => (&key, &["parse_with", "rename"]),
            "tag" | "untagged" => (&key, &["tag", "untagged", "custom"]),
            "default" => (&key, &["default_from"]),
            "deny_unknown_fields" => ("deny_unknown", &[]),
            "skip" | "skip_deserializing" => ("skip", &[]),
            "with" | "deserialize_with" | "from" | "try_from" | "content" | "other" => {
                let replaced = match &*key {
                    "content" => has(&["tag", "untagged", "custom"]),
                    _ => is_replaced,
                };
                if !replaced {
                    mistakes.at(&item.name, unfollowed(&key));
                }
                continue;
            }
            _ => continue,
        };
        let is_overridden =
            ours != "alias" && (has(&[ours]) || has(overrides) || taken.iter().any(|key| key == ours));
        if is_overridden || (is_skipped && !matches!(ours, "skip" | "default")) {
            continue;
        }
        item.body = match item.body {
            // `rename(serialize = "…", deserialize = "…")`
            Body::List(_) => match item
                .list::<Item>("")
                .ok()
                .and_then(|sides| sides.into_iter().find(|side| side.name == "deserialize"))
            {
                Some(side) => side.body,
                None => continue,
            },
            Body::Value(path) if ours == "default" => match default_call(&path, own) {
                Some(call) => Body::Value(call),
                None => continue,
            },
            body => body,
        };
        taken.push(ours.into());
        item.name = Ident::new(ours, item.name.span());
        all.push(item);
    }
    all
}

fn default_call(path: &Expr, own: &TokenStream) -> Option<Expr> {
    let text = tokens::string(path)?;
    let path = tokens::without_self(text.parse::<syn::ExprPath>().ok()?.into_token_stream(), own);
    Some(parse_quote_spanned!(text.span()=> #path()))
}

fn unfollowed(key: &str) -> String {
    let instead = match key {
        "with" | "deserialize_with" => {
            "say how to read the field with `#[schema(parse_with = …)]` or `#[schema(from = …, convert(…))]`"
        }
        "from" | "try_from" => "implement `Value` and write `#[schema(custom)]`",
        "content" => "write `#[schema(tag = \"…\")]` to put the variant's fields beside its tag",
        _ => "leave the variant out with `#[schema(skip)]`",
    };
    format!(
        "serde's `{key}` changes how this is read, and formwork can't follow it; {instead}, or add `#[schema(ignore_serde)]` to disregard it"
    )
}
