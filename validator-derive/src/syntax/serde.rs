//! serde's attributes: as our own items where one means the same, and otherwise as parts of the model.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::parse::Parse;
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, ExprPath, LitStr, Token, WherePredicate};

use super::Attributes;
use super::item::{Body, Item, items};
use crate::gather::Gather;
use crate::mistakes::Mistakes;
use crate::model::{SerdeFunction, SerdeFunctions};
use crate::tokens;

/// The attributes of a type, a variant or a field.
pub(super) struct Items {
    /// Our own, then those of serde that mean the same as one of ours and aren't overridden.
    pub(super) ours: Vec<Item>,
    /// Those of serde that we have no attribute for, such as `with` and `try_from`.
    serdes: Vec<Item>,
}

/// Whether an item says how the value is read, and so takes the place of serde's `with` or `from`.
fn is_reader(item: &Item) -> bool {
    match &*item.key() {
        "each" => item.list::<Item>("").is_ok_and(|inside| inside.iter().any(is_reader)),
        key => matches!(key, "parse_with" | "from" | "custom" | "split" | "date_format"),
    }
}

impl Attributes<'_> {
    /// Whether our own attributes among these say how the value is read.
    pub(super) fn has_reader(&self, attrs: &[Attribute]) -> bool {
        items(attrs, self.name, &self.own, &Mistakes::default()).iter().any(is_reader)
    }

    pub(super) fn read(&self, attrs: &[Attribute]) -> Items {
        let mut ours = items(attrs, self.name, &self.own, self.mistakes);
        let given: Vec<String> = ours.iter().map(Item::key).gather();
        let has = |names: &[&str]| names.iter().any(|name| given.iter().any(|key| key == name));
        if self.ignore_serde || has(&["ignore_serde"]) {
            return Items { ours, serdes: Vec::new() };
        }
        let all = items(attrs, "serde", &self.own, self.mistakes);
        let serde_has = |names: &[&str]| all.iter().any(|item| names.contains(&&*item.key()));
        let is_skipped = has(&["skip"]) || serde_has(&["skip", "skip_deserializing"]);
        let is_flattened = serde_has(&["flatten"]) && !has(&["parse_with", "rename"]);
        let is_replaced = is_skipped || ours.iter().any(is_reader);
        let (mut taken, mut serdes) = (Vec::<String>::new(), Vec::new());
        for mut item in all {
            let key = item.key();
            let (name, overrides): (&str, &[&str]) = match &*key {
                // serde takes no notice of a flattened field's name.
                "rename" | "alias" if is_flattened => continue,
                "rename" | "rename_all" | "rename_all_fields" | "alias" | "transparent" | "other" => {
                    (&key, &[])
                }
                "flatten" => (&key, &["parse_with", "rename"]),
                "tag" | "content" | "untagged" => (&key, &["tag", "untagged", "custom"]),
                "default" => (&key, &["default_from"]),
                "deny_unknown_fields" => ("deny_unknown", &[]),
                "skip" | "skip_deserializing" => ("skip", &[]),
                _ => {
                    serdes.extend((!is_replaced).then_some(item));
                    continue;
                }
            };
            let is_overridden =
                name != "alias" && (has(&[name]) || has(overrides) || taken.iter().any(|key| key == name));
            if is_overridden || (is_skipped && !matches!(name, "skip" | "default")) {
                continue;
            }
            item.body = match item.body {
                // `rename(serialize = "…", deserialize = "…")`
                Body::List(_) => match sides(&item).into_iter().find(|side| side.name == "deserialize") {
                    Some(side) => side.body,
                    None => continue,
                },
                Body::Value(_) if name == "default" => match self.quoted::<ExprPath>(&item) {
                    Some(function) => Body::Value(tokens::call(Expr::Path(function), None)),
                    None => continue,
                },
                body => body,
            };
            taken.push(name.into());
            (item.name, item.is_serdes) = (Ident::new(name, item.name.span()), true);
            ours.push(item);
        }
        Items { ours, serdes }
    }

    /// The Rust in the quotes of one of serde's items. serde reports what doesn't parse.
    pub(super) fn quoted<T: Parse>(&self, item: &Item) -> Option<T> {
        let tokens = item.string().ok()?.parse().ok()?;
        syn::parse2(tokens::without_self(tokens, &self.own)).ok()
    }

    /// The functions through which serde reads and writes a field, if it is to read it.
    pub(super) fn functions(&self, items: &Items) -> Option<SerdeFunctions> {
        let function = |named: &str| {
            let find = |key| items.serde(key).and_then(|item| Some((self.quoted(item)?, item.span())));
            let inside = || find("with").map(|(path, span)| (SerdeFunction::Inside(path), span));
            find(named).map(|(path, span)| (SerdeFunction::Named(path), span)).or_else(inside)
        };
        let own = || items.get("serde").map(|item| (SerdeFunction::Own, item.span()));
        let (read, span) = function("deserialize_with").or_else(own)?;
        let write = match items.serde("skip_serializing") {
            Some(_) => SerdeFunction::Skipped,
            None => function("serialize_with").map_or(SerdeFunction::Own, |(write, _)| write),
        };
        Some(SerdeFunctions { read, write, span })
    }

    /// The predicates of the `bound`s among these attributes, for reading and for writing.
    pub(super) fn bounds(&self, attrs: &[Attribute]) -> Vec<WherePredicate> {
        let all = items(attrs, "serde", &self.own, self.mistakes);
        let bounds = all.into_iter().filter(|item| item.name == "bound" && !self.ignore_serde);
        let texts = bounds
            .flat_map(|item| if matches!(item.body, Body::List(_)) { sides(&item) } else { vec![item] });
        let predicates =
            |text: LitStr| text.parse_with(Punctuated::<WherePredicate, Token![,]>::parse_terminated);
        let predicates = texts.filter_map(|item| item.string().and_then(predicates).ok()).flatten();
        predicates
            .filter_map(|bound| syn::parse2(tokens::without_self(bound.into_token_stream(), &self.own)).ok())
            .gather()
    }
}

fn sides(item: &Item) -> Vec<Item> {
    item.list("").unwrap_or_default()
}

impl Items {
    /// Our item of this name.
    pub(super) fn get(&self, name: &str) -> Option<&Item> {
        self.ours.iter().find(|item| item.name == name)
    }

    /// serde's item of this name, among those that we have no attribute for.
    pub(super) fn serde(&self, name: &str) -> Option<&Item> {
        self.serdes.iter().find(|item| item.name == name)
    }
}
