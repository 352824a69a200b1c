//! An enum and its variants.

use proc_macro2::Ident;
use syn::spanned::Spanned;
use syn::{DataEnum, Expr, Fields, Lit, LitStr};

use super::Reader;
use super::container::Container;
use super::item::doc;
use super::serde::Items;
use crate::gather::Gather;
use crate::mistakes::mistake;
use crate::model::{Enum, Record, Style, TagKind, Tagging, Variant};
use crate::tokens;

const ON_VARIANT: &[&str] = &[
    "rename",
    "alias",
    "tag",
    "label",
    "skip",
    "rename_all",
    "deny_unknown",
    "verbatim",
    "ignore_serde",
    "other",
    "untagged",
];

/// A variant that isn't skipped, with its attributes.
struct Declared<'a> {
    variant: &'a syn::Variant,
    items: Items,
    /// One of its attributes doesn't parse.
    is_broken: bool,
}

impl Reader<'_> {
    pub(super) fn choice(&self, ident: &Ident, data: &DataEnum, container: &Container<'_>) -> Enum {
        let mut declared = Vec::new();
        for variant in &data.variants {
            let before = self.mistakes.count();
            let items = self.attributes.read(&variant.attrs);
            if items.get("skip").is_none() {
                declared.push(Declared { variant, items, is_broken: self.mistakes.count() > before });
            }
        }
        if declared.is_empty() && !self.is_converted {
            self.mistakes.at(ident, "this enum has no variant that could be read");
        }
        let tagging = self.tagging(ident, &declared, container);
        let whole = self.record(&Fields::Unit, container, None);
        let fits = |rule: &crate::model::Rule| rule.is_whole() && !rule.is_async();
        if let Some(rule) = whole.rules.iter().find(|rule| !fits(rule) || matches!(tagging, Tagging::Names)) {
            self.mistakes.at(
                &rule.name,
                "this check can't stand on an enum; put it on a variant, or on the field that holds the enum",
            );
        }
        for second in declared.iter().filter_map(|declared| declared.items.get("other")).skip(1) {
            self.mistakes.at(&second.name, "only one variant can be `other`; remove this");
        }
        Enum {
            variants: declared.iter().map(|declared| self.variant(declared, &tagging, container)).gather(),
            whole: if whole.rules.iter().all(fits) { whole } else { Record::default() },
            unknown_keys: container.unknown_keys(matches!(tagging, Tagging::Adjacent { .. })),
            tagging,
        }
    }

    fn tagging(&self, ident: &Ident, declared: &[Declared<'_>], container: &Container<'_>) -> Tagging {
        let is_untagged = |declared: &Declared<'_>| declared.items.get("untagged").is_some();
        // Only `exact` tells `Variant {}` and `Variant()` from a name.
        let is_name = |Declared { variant, .. }: &Declared<'_>| {
            matches!(variant.fields, Fields::Unit) || (variant.fields.is_empty() && !container.has("exact"))
        };
        let tag = container.tag.as_ref().map(|tag| {
            tokens::string(tag).cloned().unwrap_or_else(|| {
                self.mistakes.at(tag, "an enum's `tag` is the name of a field, in quotes");
                LitStr::new("tag", ident.span())
            })
        });
        match (tag, container.content.clone()) {
            _ if self.is_converted || (!declared.is_empty() && declared.iter().all(is_untagged)) => {
                Tagging::Untagged
            }
            (Some(tag), Some(content)) => Tagging::Adjacent { tag, content },
            (Some(tag), None) => Tagging::Internal(tag),
            _ if container.has("untagged") => Tagging::Untagged,
            (None, Some(content)) => {
                self.mistakes.at(content, "`content` needs a `tag = \"kind\"` beside it");
                Tagging::External
            }
            _ if declared.iter().all(is_name) && !declared.iter().any(is_untagged) => Tagging::Names,
            _ => Tagging::External,
        }
    }

    fn variant(&self, declared: &Declared<'_>, tagging: &Tagging, outer: &Container<'_>) -> Variant {
        let Declared { variant, items, is_broken } = declared;
        let mut own = Container::read(&items.ours, ON_VARIANT.into(), self.mistakes);
        own.case = own.case.or(outer.field_case);
        let is_untagged = own.has("untagged") && !matches!(tagging, Tagging::Untagged);
        let tagging = if is_untagged { &Tagging::Untagged } else { tagging };
        let ident = &variant.ident;
        let tag = own.tag.as_ref().and_then(|tag| self.mistakes.keep(variant_tag(tag, tagging)));
        let (name, kind) = tag.unwrap_or_else(|| {
            let name =
                outer.case.map_or_else(|| tokens::name(ident), |case| case.variant(&tokens::name(ident)));
            (own.rename.clone().unwrap_or_else(|| LitStr::new(&name, ident.span())), TagKind::Text)
        });
        let mut reader = self.clone();
        reader.attributes.ignore_serde |= own.has("ignore_serde");
        reader.is_broken |= is_broken;
        let is_unit = matches!(variant.fields, Fields::Unit);
        let is_newtype = matches!(variant.fields, Fields::Unnamed(_)) && variant.fields.len() == 1;
        let functions =
            self.attributes.functions(items).filter(|_| !self.is_converted && items.get("serde").is_none());
        if let Some(functions) = functions.as_ref().filter(|_| !is_newtype) {
            let message = "this function can only be followed on a variant with one unnamed field; write `#[schema(serde)]` on the enum, so that its own `Deserialize` reads it";
            self.mistakes.at_span(functions.span, message);
            reader.is_broken = true;
        }
        let mut record = reader.record(&variant.fields, &own, functions.as_ref().filter(|_| is_newtype));
        let serde_denies = matches!(variant.fields, Fields::Named(_));
        outer.apply(&mut record, serde_denies);
        own.apply(&mut record, serde_denies);
        let is_internal = matches!(tagging, Tagging::Internal(_));
        if is_internal {
            self.beside_tag(&mut record, &variant.fields);
        }
        let is_other = own.given.get("other").filter(|_| !self.is_converted).is_some_and(|other| {
            let fits = is_unit && !matches!(tagging, Tagging::Untagged);
            if !fits {
                self.mistakes.at(other, "`other` is for a variant with no fields that is picked by its name; to keep what was sent, make the variant `untagged` and give it a field");
            }
            fits
        });
        let has_record = is_internal || !(is_unit || matches!(tagging, Tagging::Names));
        Variant {
            ident: ident.clone(),
            names: std::iter::once(name).chain(own.aliases).gather(),
            kind,
            is_other,
            is_untagged,
            label: own.label,
            doc: doc(&variant.attrs),
            record: has_record.then_some(record),
        }
    }

    /// Puts the fields of a variant beside its tag.
    fn beside_tag(&self, record: &mut Record, fields: &Fields) {
        if record.is_tuple() {
            self.mistakes.at(fields, "fields with no names can't stand beside a tag; name them, or add `content = \"…\"` to the enum's `tag`");
        } else if record.is_newtype {
            record.is_newtype = false;
            record.fields[0].flatten = Some(record.fields[0].ty.span());
        }
        record.style = Style::Plain;
    }
}

fn variant_tag(tag: &Expr, tagging: &Tagging) -> syn::Result<(LitStr, TagKind)> {
    match (tokens::literal(tag), tokens::number(tag)) {
        _ if matches!(tagging, Tagging::Untagged) => mistake(tag, "a variant of an untagged enum has no tag"),
        (Some(Lit::Str(text)), _) => Ok((text.clone(), TagKind::Text)),
        (Some(Lit::Bool(flag)), _) => Ok((LitStr::new(&flag.value.to_string(), flag.span), TagKind::Bool)),
        (_, Some((digits, true))) => Ok((LitStr::new(&digits, tag.span()), TagKind::Integer)),
        _ => mistake(tag, "a variant's tag is a string, a bool or an integer"),
    }
}
