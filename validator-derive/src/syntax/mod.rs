//! From a type and its attributes to the model.

mod case;
mod check;
mod choice;
mod date_format;
mod field;
mod item;
mod options;
mod rule;
mod rules;
mod serde;
mod text_rule;
mod view;
mod when;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Data, DeriveInput, Expr, LitStr, Token, Type, parse_quote, parse_quote_spanned};

use crate::mistakes::{Mistakes, mistake};
use crate::model::{Record, Schema, Shape};
use crate::tokens;
use case::Case;
use field::{Inherited, wire_name};
use item::{Body, Given, Item, doc};

const STRUCT_ONLY: &[&str] = &["rename_all", "crate", "context", "deny_unknown", "view", "exact"];
const ON_STRUCT: &[&str] = &[
    "rename_all",
    "crate",
    "context",
    "deny_unknown",
    "verbatim",
    "view",
    "default",
    "transparent",
    "custom",
    "ignore_serde",
    "exact",
    "rename",
];
const ON_ENUM: &[&str] = &[
    "rename_all",
    "rename_all_fields",
    "crate",
    "context",
    "deny_unknown",
    "verbatim",
    "tag",
    "untagged",
    "custom",
    "ignore_serde",
    "exact",
    "rename",
];
/// What the reading of every field needs.
struct Reader<'a> {
    /// The name of the attributes that are ours.
    attribute: &'static str,
    /// What `Self` stands for.
    own: TokenStream,
    context: Vec<(Ident, Type)>,
    ignore_serde: bool,
    /// An attribute that says how the whole type is read was refused, so its fields may not be read at all.
    is_broken: bool,
    /// A `context` was refused, so any name could be one.
    lacks_context: bool,
    mistakes: &'a Mistakes,
}

/// The attributes of a struct, an enum or a variant.
#[derive(Default)]
struct Container<'a> {
    given: Given,
    inherited: Inherited<'a>,
    field_case: Option<Case>,
    krate: Option<syn::Path>,
    context: Vec<(Ident, Type)>,
    lacks_context: bool,
    views: Vec<&'a Item>,
    rename: Option<LitStr>,
    aliases: Vec<LitStr>,
    label: Option<LitStr>,
    tag: Option<Expr>,
}

struct Context(Ident, Type);

impl Parse for Context {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let name: Ident = input.parse()?;
        if input.parse::<Option<Token![:]>>()?.is_none() {
            return mistake(&name, "write a context's name and type: `context(db: Db)`");
        }
        match input.parse()? {
            Type::Reference(reference) => {
                mistake(reference, "write the type without `&`: checks are given a reference to it")
            }
            ty if quote!(#ty).to_string().contains("'_") => {
                mistake(ty, "a context's type can't borrow; give its parts as contexts of their own")
            }
            ty => Ok(Self(name, ty)),
        }
    }
}

impl<'a> Container<'a> {
    fn read(
        items: &'a [Item],
        known: &'static [&'static str],
        own: &TokenStream,
        mistakes: &Mistakes,
    ) -> Self {
        let mut container = Self::default();
        container.inherited.others = known;
        for item in items {
            match known.contains(&&*item.key()) {
                true => drop(mistakes.keep(container.item(item, own))),
                false => container.inherited.rules.push(item),
            }
        }
        let exclusive = [
            ("tag", "untagged"),
            ("custom", "tag"),
            ("custom", "untagged"),
            ("custom", "view"),
            ("custom", "context"),
        ];
        container.given.exclusive(&exclusive, mistakes);
        container
    }

    fn item(&mut self, item: &'a Item, own: &TokenStream) -> syn::Result<()> {
        let key = item.key();
        if !matches!(&*key, "context" | "view" | "alias") || self.given.get(&key).is_none() {
            self.given.once(item)?;
        }
        match &*key {
            "rename_all" => self.inherited.case = Some(Case::read(&item.string()?)?),
            "rename_all_fields" => self.field_case = Some(Case::read(&item.string()?)?),
            "crate" => {
                let path = item.value("path")?;
                self.krate = Some(
                    tokens::string(path)
                        .map_or_else(|| syn::parse2(path.to_token_stream()), LitStr::parse)?,
                );
            }
            "context" => {
                let contexts = item.list("db: Db").inspect_err(|_| self.lacks_context = true)?;
                self.context.extend(contexts.into_iter().map(|Context(name, ty)| (name, ty)));
            }
            "view" => self.views.push(item),
            "rename" => self.rename = Some(wire_name(item)?),
            "alias" => self.aliases.push(wire_name(item)?),
            "label" => self.label = Some(item.string()?),
            "tag" => self.tag = Some(item.value("\"kind\"")?.clone()),
            "default" => {
                self.inherited.default = Some(match &item.body {
                    Body::Flag => {
                        self.inherited.source = Some(parse_quote!(#own));
                        parse_quote_spanned!(tokens::here(item.span())=> <#own as __fw::Default>::default())
                    }
                    _ => item.value("…").map(|value| parse_quote!((#value)))?,
                });
            }
            "transparent" => self.inherited.is_transparent = item.flag()?,
            _ => drop(item.flag()?),
        }
        Ok(())
    }

    fn has(&self, name: &str) -> bool {
        self.given.get(name).is_some()
    }

    fn apply(&self, record: &mut Record) {
        record.deny_unknown |= self.has("deny_unknown");
        record.verbatim |= self.has("verbatim");
    }
}

/// The name of our attributes on this type. utoipa takes `#[schema]` too, so a type that has a
/// `#[formwork]` anywhere leaves its `#[schema]` attributes to other derives.
pub(crate) fn attribute_name(input: &DeriveInput) -> &'static str {
    let in_attrs = |attrs: &[syn::Attribute]| attrs.iter().any(|attr| attr.path().is_ident("formwork"));
    let in_fields = |fields: &syn::Fields| fields.iter().any(|field| in_attrs(&field.attrs));
    let is_inside = match &input.data {
        Data::Struct(data) => in_fields(&data.fields),
        Data::Enum(data) => {
            data.variants.iter().any(|variant| in_attrs(&variant.attrs) || in_fields(&variant.fields))
        }
        Data::Union(_) => false,
    };
    if is_inside || in_attrs(&input.attrs) { "formwork" } else { "schema" }
}

pub(crate) fn read(input: &DeriveInput, attribute: &'static str, mistakes: &Mistakes) -> Option<Schema> {
    let (ident, (_, arguments, _)) = (&input.ident, input.generics.split_for_impl());
    let arguments = arguments.as_turbofish();
    let own = quote!(#ident #arguments);
    let is_replaced = match &input.data {
        Data::Struct(data) if data.fields.len() == 1 => {
            data.fields.iter().any(|field| serde::has_reader(&field.attrs, attribute, &own))
        }
        _ => false,
    };
    let mut items = serde::with_serde(&input.attrs, attribute, &own, false, is_replaced, mistakes);
    let is_broken = mistakes.count() > 0;
    let known = match &input.data {
        Data::Struct(_) => ON_STRUCT,
        Data::Enum(_) => ON_ENUM,
        Data::Union(union) => {
            return mistakes.keep(mistake(union.union_token, "a union can't be a schema; use an enum"));
        }
    };
    if let (Data::Struct(_), Some(tag)) =
        (&input.data, items.iter().position(|item| item.name == "tag" || item.name == "untagged"))
    {
        // serde's `tag` on a struct only changes what is written.
        let item = items.remove(tag);
        if item::items(&input.attrs, attribute, &own, &Mistakes::default())
            .iter()
            .any(|own| own.name == item.name)
        {
            mistakes.at(&item.name, format!("`{}` belongs on an enum", item.key()));
        }
    }
    let container = Container::read(&items, known, &own, mistakes);
    let reader = Reader {
        attribute,
        context: container.context.clone(),
        ignore_serde: container.has("ignore_serde"),
        is_broken,
        lacks_context: container.lacks_context,
        own,
        mistakes,
    };
    let shape = match &input.data {
        _ if container.has("custom") => {
            for item in &container.inherited.rules {
                mistakes.at(
                    &item.name,
                    format!(
                        "`{}` does nothing on a `custom` type; check the value in `from_text`",
                        item.key()
                    ),
                );
            }
            Shape::Custom
        }
        Data::Enum(data) => Shape::Enum(reader.choice(ident, data, &container)),
        Data::Struct(data) => {
            let mut record = reader.record(&data.fields, &container.inherited);
            container.apply(&mut record);
            Shape::Struct(record)
        }
        Data::Union(_) => return None,
    };
    let views = container.views.iter().filter_map(|item| match &shape {
        Shape::Struct(record) if !record.is_newtype => mistakes.keep(view::read(item, record, mistakes)),
        _ => mistakes.keep(mistake(&item.name, "a view is of a struct with named fields")),
    });
    let mut generics = input.generics.clone();
    generics.where_clause = generics
        .where_clause
        .and_then(|clause| syn::parse2(tokens::without_self(quote!(#clause), &reader.own)).ok());
    Some(Schema {
        ident: ident.clone(),
        vis: input.vis.clone(),
        generics,
        doc: doc(&input.attrs),
        attrs: input.attrs.clone(),
        krate: container.krate.clone().unwrap_or_else(crate::manifest::crate_path),
        passes_context: false,
        is_exact: container.has("exact"),
        context: reader.context.clone(),
        views: views.collect(),
        shape,
    })
}
