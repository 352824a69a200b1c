//! From a type and its attributes to the model.

mod case;
mod check;
mod choice;
mod container;
mod conversion;
mod date_format;
mod field;
mod item;
mod options;
mod record;
mod rule;
mod rules;
mod serde;
mod text_rule;
mod view;
mod when;

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::{Attribute, Data, DeriveInput, Type};

use crate::gather::Gather;
use crate::mistakes::{Mistakes, mistake};
use crate::model::{Schema, Shape};
use crate::tokens;
use container::Container;
use item::doc;

/// The attributes that are sent to the struct when they are found on a field.
const STRUCT_ONLY: &[&str] =
    &["rename_all", "crate", "context", "deny_unknown", "view", "exact", "deserialize", "utoipa"];
const ON_TYPE: &[&str] = &[
    "rename_all",
    "crate",
    "context",
    "deny_unknown",
    "verbatim",
    "custom",
    "ignore_serde",
    "rename",
    "exact",
    "serde",
    "deserialize",
    "utoipa",
    "no_format",
    "format_with",
    "async",
];
const ON_STRUCT: &[&str] = &["view", "default", "transparent"];
const ON_ENUM: &[&str] = &["rename_all_fields", "tag", "content", "untagged"];

/// Reads the attributes of one type.
#[derive(Clone)]
struct Attributes<'a> {
    /// The name of those that are ours.
    name: &'static str,
    /// What `Self` stands for.
    own: TokenStream,
    ignore_serde: bool,
    mistakes: &'a Mistakes,
}

/// What the reading of every field needs.
#[derive(Clone)]
struct Reader<'a> {
    attributes: Attributes<'a>,
    context: Vec<(Ident, Type)>,
    /// The type is made by a conversion, so its fields are checked but never read.
    is_converted: bool,
    /// Where the type says `no_format`, which then holds for each field.
    no_format: Option<Span>,
    /// An attribute of the whole type was refused, so errors in its fields may only follow from that.
    is_broken: bool,
    /// A `context` was refused, so any name could be one.
    lacks_context: bool,
    mistakes: &'a Mistakes,
}

/// The attributes of the type, and of each variant and field.
fn all_attributes(input: &DeriveInput) -> Vec<&[Attribute]> {
    let mut all = vec![&input.attrs[..]];
    match &input.data {
        Data::Struct(data) => all.extend(data.fields.iter().map(|field| &field.attrs[..])),
        Data::Enum(data) => {
            for variant in &data.variants {
                all.push(&variant.attrs);
                all.extend(variant.fields.iter().map(|field| &field.attrs[..]));
            }
        }
        Data::Union(_) => {}
    }
    all
}

/// The name of our attributes on this type. utoipa takes `#[schema]` too, so a type that has a
/// `#[formwork]` anywhere leaves its `#[schema]` attributes to other derives.
pub(crate) fn attribute_name(input: &DeriveInput) -> &'static str {
    let mut all = all_attributes(input).into_iter().flatten();
    if all.any(|attr| attr.path().is_ident("formwork")) { "formwork" } else { "schema" }
}

pub(crate) fn read(input: &DeriveInput, name: &'static str, mistakes: &Mistakes) -> Option<Schema> {
    let mut own = input.ident.to_token_stream();
    input.generics.split_for_impl().1.as_turbofish().to_tokens(&mut own);
    let mut attributes = Attributes { name, own, ignore_serde: false, mistakes };
    let mut items = attributes.read(&input.attrs);
    let is_broken = mistakes.count() > 0;
    let known = match &input.data {
        Data::Struct(_) => {
            items.ours.retain(|item| {
                let is_tagging = matches!(&*item.key(), "tag" | "content" | "untagged");
                // serde's `tag` on a struct only changes what is written.
                if is_tagging && !item.is_serdes {
                    mistakes.at(&item.name, format!("`{}` belongs on an enum", item.key()));
                }
                !is_tagging
            });
            ON_STRUCT
        }
        Data::Enum(_) => ON_ENUM,
        Data::Union(union) => {
            return mistakes.keep(mistake(union.union_token, "a union can't be a schema; use an enum"));
        }
    };
    let container = Container::read(&items.ours, [ON_TYPE, known].concat(), mistakes);
    attributes.ignore_serde = container.has("ignore_serde");
    let conversion = conversion::read(input, &items, &container, &attributes);
    let span_of = |name| container.given.get(name).map(Ident::span);
    let reader = Reader {
        context: container.context.clone(),
        is_converted: conversion.is_some(),
        no_format: span_of("no_format").filter(|_| conversion.is_none()),
        is_broken,
        lacks_context: container.lacks_context,
        attributes,
        mistakes,
    };
    let shape = reader.shape(input, &container)?;
    let views = container.views.iter().filter_map(|item| {
        mistakes.keep(match &shape {
            _ if conversion.is_some() => mistake(
                &item.name,
                "this type isn't read field by field, so a view would skip its conversion; put the view on the type that it is made from",
            ),
            Shape::Struct(record) if record.has_names() => view::read(item, record, mistakes),
            _ => mistake(&item.name, "a view is of a struct with named fields"),
        })
    });
    let Attributes { own, .. } = &reader.attributes;
    let mut generics = input.generics.clone();
    generics.where_clause = generics
        .where_clause
        .and_then(|clause| syn::parse2(tokens::without_self(clause.into_token_stream(), own)).ok());
    let with_bounds = if generics.params.is_empty() { Vec::new() } else { all_attributes(input) };
    Some(Schema {
        ident: input.ident.clone(),
        vis: input.vis.clone(),
        generics,
        doc: doc(&input.attrs),
        attrs: input.attrs.clone(),
        krate: container.krate.clone().unwrap_or_else(crate::manifest::crate_path),
        attribute: name,
        passes_context: false,
        is_exact: container.has("exact"),
        deserialize: span_of("deserialize"),
        utoipa: span_of("utoipa"),
        serde_bounds: with_bounds.into_iter().flat_map(|attrs| reader.attributes.bounds(attrs)).gather(),
        context: reader.context.clone(),
        views: views.gather(),
        conversion,
        shape,
    })
}

impl Reader<'_> {
    fn shape(&self, input: &DeriveInput, container: &Container<'_>) -> Option<Shape> {
        match &input.data {
            _ if container.has("custom") => {
                for item in &container.rules {
                    let message = "does nothing on a `custom` type; check the value in `from_text`";
                    self.mistakes.at(&item.name, format!("`{}` {message}", item.key()));
                }
                Some(Shape::Custom)
            }
            Data::Enum(data) => Some(Shape::Enum(self.choice(&input.ident, data, container))),
            Data::Struct(data) => {
                let mut record = self.record(&data.fields, container, None);
                container.apply(&mut record, true);
                Some(Shape::Struct(record))
            }
            Data::Union(_) => None,
        }
    }
}
