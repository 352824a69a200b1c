//! The attributes of one field.

use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Expr, LitStr, Member};

use super::case::Case;
use super::check::Scope;
use super::item::{Body, Given, Item, doc};
use super::rules::{Rules, fallback};
use super::serde::Items;
use super::{Reader, options};
use crate::mistakes::mistake;
use crate::model::{Check, Fallback, Field, Merge, Options};
use crate::tokens;

pub(super) const KNOWN: &[&str] = &[
    "rename",
    "alias",
    "skip",
    "default",
    "default_from",
    "from",
    "convert",
    "flatten",
    "async",
    "ignore_serde",
    "serde",
];

const EXCLUSIVE: &[(&str, &str)] = &[
    ("default", "default_from"),
    ("flatten", "rename"),
    ("flatten", "alias"),
    ("flatten", "parse_with"),
    ("flatten", "format_with"),
    ("flatten", "split"),
    ("serde", "parse_with"),
    ("serde", "split"),
    ("serde", "date_format"),
];

/// What only has an effect while a field is read or written.
const READING: &[&str] =
    &["default", "default_from", "from", "convert", "serde", "parse_with", "format_with", "json"];

impl Reader<'_> {
    /// Adds what the type's attributes say about each field, and removes what has no effect on it.
    pub(super) fn settle_items(&self, items: &mut Items, is_newtype: bool) {
        if let Some(span) =
            self.no_format.filter(|_| items.get("no_format").or(items.get("format_with")).is_none())
        {
            items.ours.push(Item::implied("no_format", span));
        }
        if !self.is_converted {
            return;
        }
        // A newtype's field is in the place of what is read, so `secret` or `lowercase` holds for that.
        let is_unused = |key: &str| {
            let is_option = options::KNOWN.contains(&key) && !matches!(key, "label" | "messages");
            READING.contains(&key) || (is_option && !is_newtype)
        };
        items.ours.retain(|item| {
            let key = item.key();
            if is_unused(&key) && !item.is_serdes {
                let message = "does nothing here, since this type isn't read field by field; move it to the type that this one is made from, or to the field that holds this one";
                self.mistakes.at(&item.name, format!("`{key}` {message}"));
            }
            !is_unused(&key)
        });
    }

    pub(super) fn bare_field(&self, position: usize, field: &syn::Field, case: Option<Case>) -> Field {
        let ident = field
            .ident
            .clone()
            .unwrap_or_else(|| quote::format_ident!("__{position}", span = tokens::here(field.ty.span())));
        let name = match (&field.ident, case) {
            (None, _) => position.to_string(),
            (Some(ident), Some(case)) => case.field(&tokens::name(ident)),
            (Some(ident), None) => tokens::name(ident),
        };
        let ty = syn::parse2(tokens::without_self(field.ty.to_token_stream(), &self.attributes.own));
        let default = field.default.as_ref().map(|(_, body)| Fallback {
            value: Check {
                bindings: Vec::new(),
                body: Expr::Verbatim(tokens::without_self(body.to_token_stream(), &self.attributes.own)),
                closure: None,
                is_async: false,
                span: body.span(),
            },
            is_implicit: false,
            source: None,
        });
        Field {
            member: field.ident.clone().map_or_else(|| position.into(), Member::Named),
            position,
            vis: field.vis.clone(),
            attrs: field.attrs.clone(),
            doc: doc(&field.attrs),
            ty: ty.unwrap_or_else(|_| field.ty.clone()),
            names: vec![LitStr::new(&name, ident.span())],
            ident,
            options: Options::default(),
            default,
            inherits_default: false,
            serde: None,
            is_unread: self.is_converted,
            convert: None,
            flatten: None,
            is_async: false,
            is_unwrapped: false,
            merge: Merge::Never,
            is_broken: false,
        }
    }

    pub(super) fn skipped(&self, field: &mut Field, items: &[Item], scope: &Scope<'_>) {
        let scope = Scope { context: &[], ..*scope };
        for item in items {
            let result = match &*item.key() {
                "skip" | "ignore_serde" => item.flag().map(drop),
                "default" => {
                    fallback(item, Some(&field.ty), &scope).map(|default| field.default = Some(default))
                }
                key => mistake(
                    &item.name,
                    format!("`{key}` does nothing on a field that is skipped; remove it, or the `skip`"),
                ),
            };
            self.mistakes.keep(result);
        }
    }

    pub(super) fn field(&self, field: &mut Field, items: &[Item], rules: &mut Rules<'_>) {
        let (mut given, mut raw, mut convert) = (Given::default(), None, None);
        for item in items {
            let key = item.key();
            let mut read = || {
                if options::KNOWN.contains(&&*key) {
                    return options::read(item, &mut given, &mut field.options);
                } else if !KNOWN.contains(&&*key) {
                    return rules.read(
                        item,
                        &mut given,
                        Some(&mut field.options),
                        &[KNOWN, options::KNOWN].concat(),
                    );
                } else if key != "alias" || given.get("alias").is_none() {
                    given.once(item)?;
                }
                match (&*key, &item.body) {
                    ("rename", _) => field.names[0] = item.string()?,
                    ("alias", _) => field.names.push(item.string()?),
                    ("default" | "default_from", _) => {
                        field.default = Some(fallback(item, Some(&field.ty), &rules.scope)?)
                    }
                    ("from", Body::Type(ty)) => raw = Some(ty.clone()),
                    ("from", _) => return item.usage(" = RawType, convert(…)"),
                    ("convert", _) => match &item.list::<Expr>("a_function")?[..] {
                        [check] => convert = Some(rules.scope.check(check)?),
                        _ => return item.usage("(a_function)"),
                    },
                    ("flatten", _) => field.flatten = item.flag()?.then(|| item.span()),
                    ("async", _) => field.is_async = item.flag()?,
                    _ => drop(item.flag()?),
                }
                Ok(())
            };
            self.mistakes.keep(read());
        }
        given.exclusive(&[EXCLUSIVE, options::EXCLUSIVE].concat(), self.mistakes);
        let is_written = ["format_with", "no_format", "secret"].iter().any(|key| given.get(key).is_some());
        match (given.get("from"), given.get("convert")) {
            (Some(from), None) => {
                self.mistakes.at(from, "`from` needs a `convert(…)` that turns it into the field's type")
            }
            (None, Some(convert)) => {
                self.mistakes.at(convert, "`convert` needs a `from = RawType` that says what is read")
            }
            (_, Some(convert)) if !is_written => {
                self.mistakes.at(convert, "a converted field can't be written back to a form; add `format_with = a_function` or `no_format`");
            }
            _ => {}
        }
        let parse_with = field.options.each.as_ref().and_then(|each| each.parse_with.as_ref());
        if let (Some(_), Some(function)) = (&field.serde, parse_with) {
            self.mistakes.at(function, "`parse_with` contradicts `serde`; keep one");
        }
        if field.options.is_hooked() {
            field.serde = None;
        }
        // Without its conversion the field still has its raw type's rules.
        field.convert = raw.map(|raw| (raw, convert.unwrap_or_else(|| Check::refused(field.ty.span()))));
    }
}
