//! An enum and its variants.

use proc_macro2::Ident;
use syn::{DataEnum, Fields, Lit, LitStr};

use super::item::{Item, doc};
use super::{Container, Reader, serde};
use crate::mistakes::mistake;
use crate::model::{Enum, Form, Record, Variant};
use crate::tokens;

const ON_VARIANT: &[&str] =
    &["rename", "alias", "tag", "label", "skip", "rename_all", "deny_unknown", "verbatim", "ignore_serde"];

impl Reader<'_> {
    pub(super) fn choice(&self, ident: &Ident, data: &DataEnum, container: &Container<'_>) -> Enum {
        let read = |variant: &syn::Variant| {
            let before = self.mistakes.count();
            let items = serde::with_serde(
                &variant.attrs,
                self.attribute,
                &self.own,
                self.ignore_serde,
                false,
                self.mistakes,
            );
            (items, self.mistakes.count() > before)
        };
        let kept: Vec<_> = data
            .variants
            .iter()
            .map(|variant| (variant, read(variant)))
            .filter(|(_, (items, _))| !items.iter().any(|item| item.name == "skip"))
            .collect();
        let with_fields = kept.iter().find(|(variant, _)| !variant.fields.is_empty());
        let form = match (&container.tag, with_fields) {
            (Some(tag), _) => Form::Tagged(tokens::string(tag).cloned().unwrap_or_else(|| {
                self.mistakes.at(tag, "an enum's `tag` is the name of a field, in quotes");
                LitStr::new("tag", ident.span())
            })),
            _ if container.has("untagged") => Form::Untagged,
            (None, Some(_)) => {
                self.mistakes.at(ident, "an enum with fields needs a way to pick its variant; add `#[schema(tag = \"kind\")]` or `#[schema(untagged)]`");
                Form::Untagged
            }
            (None, None) => Form::Names,
        };
        if kept.is_empty() {
            self.mistakes.at(ident, "this enum has no variant that could be read");
        }
        let whole = self.record(&Fields::Unit, &container.inherited);
        if let Some(rule) =
            whole.rules.iter().find(|rule| !rule.is_whole() || rule.is_async() || matches!(form, Form::Names))
        {
            self.mistakes.at(
                &rule.name,
                "this check can't stand on an enum; put it on a variant, or on the field that holds the enum",
            );
        }
        Enum {
            variants: kept
                .iter()
                .map(|(variant, (items, is_broken))| {
                    self.variant(variant, (items, *is_broken), &form, container)
                })
                .collect(),
            whole: if whole.rules.iter().all(|rule| rule.is_whole() && !rule.is_async()) {
                whole
            } else {
                Record::default()
            },
            form,
        }
    }

    fn variant(
        &self,
        variant: &syn::Variant,
        (items, is_broken): (&[Item], bool),
        form: &Form,
        outer: &Container<'_>,
    ) -> Variant {
        let refused = |item: &&Item| item.name == "untagged";
        if let Some(item) = items.iter().find(refused) {
            self.mistakes.at(
                &item.name,
                "a single variant can't be `untagged`; make the whole enum so, or skip the variant",
            );
        }
        let is_broken = is_broken || items.iter().any(|item| refused(&item));
        let mut own = Container::read(items, ON_VARIANT, &self.own, self.mistakes);
        own.inherited.rules.retain(|item| !refused(item));
        own.inherited.case = own.inherited.case.or(outer.field_case);
        let ident = &variant.ident;
        let name = outer
            .inherited
            .case
            .map_or_else(|| tokens::name(ident), |case| case.variant(&tokens::name(ident)));
        let tag = own.tag.as_ref().and_then(|tag| match (tokens::literal(tag), tokens::number(tag)) {
            _ if matches!(form, Form::Untagged) => {
                self.mistakes.keep(mistake(tag, "a variant of an untagged enum has no tag"))
            }
            (Some(Lit::Str(text)), _) => Some((text.clone(), "Text")),
            (Some(Lit::Bool(flag)), _) => Some((LitStr::new(&flag.value.to_string(), flag.span), "Bool")),
            (_, Some((digits, true))) => {
                Some((LitStr::new(&digits, syn::spanned::Spanned::span(tag)), "Integer"))
            }
            _ => self.mistakes.keep(mistake(tag, "a variant's tag is a string, a bool or an integer")),
        });
        let (name, kind) = tag.unwrap_or_else(|| {
            (own.rename.clone().unwrap_or_else(|| LitStr::new(&name, ident.span())), "Text")
        });
        let reader = Reader {
            own: self.own.clone(),
            context: self.context.clone(),
            ignore_serde: self.ignore_serde || own.has("ignore_serde"),
            is_broken: self.is_broken || is_broken,
            ..*self
        };
        let mut record = reader.record(&variant.fields, &own.inherited);
        outer.apply(&mut record);
        own.apply(&mut record);
        let is_tagged = matches!(form, Form::Tagged(_));
        if record.is_newtype && is_tagged {
            // Its fields stand beside the tag.
            record.is_newtype = false;
            record.fields[0].flatten = Some(syn::spanned::Spanned::span(&record.fields[0].ty));
        }
        let is_name = matches!(form, Form::Names) || matches!(variant.fields, Fields::Unit);
        Variant {
            ident: ident.clone(),
            names: std::iter::once(name).chain(own.aliases).collect(),
            kind,
            label: own.label,
            doc: doc(&variant.attrs),
            record: (is_tagged || !is_name).then_some(record),
        }
    }
}
