//! The attributes of a struct, an enum or a variant.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::parse::{Parse, ParseStream};
use syn::{Expr, LitStr, Token, Type};

use super::case::Case;
use super::item::{Body, Given, Item};
use crate::mistakes::{Mistakes, mistake};
use crate::model::{Record, UnknownKeys};
use crate::tokens;

const EXCLUSIVE: &[(&str, &str)] = &[
    ("tag", "untagged"),
    ("content", "untagged"),
    ("custom", "tag"),
    ("custom", "untagged"),
    ("custom", "view"),
    ("custom", "context"),
    ("custom", "serde"),
    ("custom", "no_format"),
    ("custom", "format_with"),
    ("format_with", "no_format"),
];

#[derive(Default)]
pub(super) struct Container<'a> {
    pub(super) given: Given,
    /// `rename_all`
    pub(super) case: Option<Case>,
    /// `rename_all_fields`
    pub(super) field_case: Option<Case>,
    pub(super) default: Option<&'a Item>,
    pub(super) format_with: Option<Expr>,
    pub(super) krate: Option<syn::Path>,
    pub(super) context: Vec<(Ident, Type)>,
    /// A `context` was refused.
    pub(super) lacks_context: bool,
    pub(super) views: Vec<&'a Item>,
    pub(super) rename: Option<LitStr>,
    pub(super) aliases: Vec<LitStr>,
    pub(super) label: Option<LitStr>,
    pub(super) tag: Option<Expr>,
    pub(super) content: Option<LitStr>,
    /// The `deny_unknown`, ours or serde's.
    deny_unknown: Option<&'a Item>,
    /// The items that are none of the `known` ones, and so must be rules.
    pub(super) rules: Vec<&'a Item>,
    pub(super) known: Vec<&'static str>,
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
            ty if ty.to_token_stream().to_string().contains("'_") => {
                mistake(ty, "a context's type can't borrow; give its parts as contexts of their own")
            }
            ty => Ok(Self(name, ty)),
        }
    }
}

impl<'a> Container<'a> {
    pub(super) fn read(items: &'a [Item], known: Vec<&'static str>, mistakes: &Mistakes) -> Self {
        let mut container = Self { known, ..Self::default() };
        for item in items {
            match container.known.contains(&&*item.key()) {
                true => drop(mistakes.keep(container.item(item))),
                false => container.rules.push(item),
            }
        }
        container.given.exclusive(EXCLUSIVE, mistakes);
        container
    }

    fn item(&mut self, item: &'a Item) -> syn::Result<()> {
        let key = item.key();
        if !matches!(&*key, "context" | "view" | "alias") || self.given.get(&key).is_none() {
            self.given.once(item)?;
        }
        match &*key {
            "rename_all" => self.case = Some(Case::read(&item.string()?)?),
            "rename_all_fields" => self.field_case = Some(Case::read(&item.string()?)?),
            "crate" => {
                let path = item.value("path")?;
                let bare = || syn::parse2(path.to_token_stream());
                self.krate = Some(tokens::string(path).map_or_else(bare, LitStr::parse)?);
            }
            "context" => {
                let contexts = item.list("db: Db").inspect_err(|_| self.lacks_context = true)?;
                self.context.extend(contexts.into_iter().map(|Context(name, ty)| (name, ty)));
            }
            "view" => self.views.push(item),
            "rename" => self.rename = Some(item.string()?),
            "alias" => self.aliases.push(item.string()?),
            "label" => self.label = Some(item.string()?),
            "tag" => self.tag = Some(item.value("\"kind\"")?.clone()),
            "content" => self.content = Some(item.string()?),
            "format_with" => self.format_with = Some(item.value("a_function")?.clone()),
            "deny_unknown" => self.deny_unknown = item.flag()?.then_some(item),
            "default" if matches!(item.body, Body::Flag) => self.default = Some(item),
            "default" => self.default = item.value("…").map(|_| Some(item))?,
            _ => drop(item.flag()?),
        }
        Ok(())
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.given.get(name).is_some()
    }

    /// What it says of unknown keys. `serde_denies` is whether `deny_unknown_fields` has an effect
    /// in this place when serde reads it.
    pub(super) fn unknown_keys(&self, serde_denies: bool) -> UnknownKeys {
        match self.deny_unknown {
            Some(item) if item.is_serdes && !serde_denies => UnknownKeys::DeniedUnlessExact,
            Some(_) => UnknownKeys::Denied,
            None => UnknownKeys::Allowed,
        }
    }

    pub(super) fn apply(&self, record: &mut Record, serde_denies: bool) {
        record.unknown_keys = record.unknown_keys.max(self.unknown_keys(serde_denies));
        record.verbatim |= self.has("verbatim");
    }
}
