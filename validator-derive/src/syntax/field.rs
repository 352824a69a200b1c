//! The fields of a struct or a variant.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Expr, Fields, LitStr, Member, parse_quote_spanned};

use super::Reader;
use super::case::Case;
use super::check::Scope;
use super::item::{Body, Given, Item, doc};
use super::rules::{Rules, fallback, implicit_default};
use super::{options, serde};
use crate::mistakes::mistake;
use crate::model::{Check, Fallback, Field, Options, Record};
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
];

const EXCLUSIVE: &[(&str, &str)] = &[
    ("default", "default_from"),
    ("flatten", "rename"),
    ("flatten", "alias"),
    ("flatten", "parse_with"),
    ("flatten", "format_with"),
    ("flatten", "split"),
];

/// What a struct's attributes say about its fields.
#[derive(Default)]
pub(super) struct Inherited<'a> {
    pub(super) case: Option<Case>,
    /// The struct's `default`: a value to take absent fields from.
    pub(super) default: Option<Expr>,
    /// The struct's type, if that value is its `Default`.
    pub(super) source: Option<syn::Type>,
    pub(super) is_transparent: bool,
    /// Its rules, and the other attributes that it could have had.
    pub(super) rules: Vec<&'a Item>,
    pub(super) others: &'static [&'static str],
}

impl Reader<'_> {
    pub(super) fn record(&self, fields: &Fields, inherited: &Inherited<'_>) -> Record {
        let read = |(position, field): (usize, &syn::Field)| {
            let mistakes = self.mistakes.count();
            let items = serde::with_serde(
                &field.attrs,
                self.attribute,
                &self.own,
                self.ignore_serde,
                false,
                self.mistakes,
            );
            let mut field = self.bare_field(position, field, inherited.case);
            field.is_broken = self.is_broken || self.mistakes.count() > mistakes;
            (field, items)
        };
        let all: Vec<(Field, Vec<Item>)> = fields.iter().enumerate().map(read).collect();
        let is_skipped = |items: &[Item]| items.iter().any(|item| item.name == "skip");
        let idents = |skipped| -> Vec<Ident> {
            all.iter()
                .filter(|(_, items)| is_skipped(items) == skipped)
                .map(|(field, _)| field.ident.clone())
                .collect()
        };
        let (names, skipped) = (idents(false), idents(true));
        let is_unnamed = matches!(fields, Fields::Unnamed(_));
        let mut record = Record {
            is_newtype: (is_unnamed || inherited.is_transparent) && names.len() == 1,
            ..Record::default()
        };
        if (is_unnamed || inherited.is_transparent) && names.len() > 1 {
            self.mistakes.at(
                fields,
                "a newtype has one field; give these fields names, or mark the others `#[schema(skip)]`",
            );
        }
        let scope = Scope {
            fields: &names,
            skipped: &skipped,
            context: &self.context,
            carrier: None,
            in_item: false,
            is_unnamed,
            lacks_context: self.lacks_context,
        };
        for (mut field, items) in all {
            let (mistakes, ident) = (self.mistakes.count(), field.ident.clone());
            let scope = Scope { carrier: Some(&ident), ..scope };
            match is_skipped(&items) {
                true => self.skipped(&mut field, &items, &scope),
                false => self.field(&mut field, &items, &mut self.rules(&mut record, scope)),
            }
            field.is_broken |= self.mistakes.count() > mistakes;
            if let (None, Some(whole), member) = (&field.default, &inherited.default, &field.member) {
                let value = parse_quote_spanned!(tokens::here(whole.span())=> #whole.#member);
                let is_implicit = true;
                let inherits = field.flatten.is_none() || is_skipped(&items);
                field.default = scope
                    .expression(&value, false)
                    .ok()
                    .filter(|_| inherits)
                    .map(|value| Fallback { value, is_implicit, source: inherited.source.clone() });
            }
            if is_skipped(&items) {
                field.default.get_or_insert_with(|| implicit_default(&field.ty, field.ty.span()));
                record.skipped.push(field);
            } else {
                record.fields.push(field);
            }
        }
        let mut rules = self.rules(&mut record, scope);
        for item in &inherited.rules {
            self.mistakes.keep(rules.read(item, &mut Given::default(), None, inherited.others));
        }
        record
    }

    fn rules<'a>(&'a self, record: &'a mut Record, scope: Scope<'a>) -> Rules<'a> {
        Rules { record, scope, scopes: Vec::new(), mistakes: self.mistakes }
    }

    fn bare_field(&self, position: usize, field: &syn::Field, case: Option<Case>) -> Field {
        let ident = field
            .ident
            .clone()
            .unwrap_or_else(|| quote::format_ident!("__{position}", span = tokens::here(field.ty.span())));
        let name = case.map_or_else(|| tokens::name(&ident), |case| case.field(&tokens::name(&ident)));
        let ty = syn::parse2(tokens::without_self(field.ty.to_token_stream(), &self.own));
        let default = field.default.as_ref().map(|(_, body)| Fallback {
            value: Check {
                bindings: Vec::new(),
                body: Expr::Verbatim(tokens::without_self(body.to_token_stream(), &self.own)),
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
            convert: None,
            flatten: None,
            is_async: false,
            is_unwrapped: false,
            is_broken: false,
        }
    }

    fn skipped(&self, field: &mut Field, items: &[Item], scope: &Scope<'_>) {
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

    fn field(&self, field: &mut Field, items: &[Item], rules: &mut Rules<'_>) {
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
                    ("rename", _) => field.names[0] = wire_name(item)?,
                    ("alias", _) => field.names.push(wire_name(item)?),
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
        // Without its conversion the field still has its raw type's rules.
        field.convert = raw.map(|raw| (raw, convert.unwrap_or_else(|| Check::refused(field.ty.span()))));
    }
}

pub(super) fn wire_name(item: &Item) -> syn::Result<LitStr> {
    match item.string()? {
        name if name.value().is_empty() => mistake(name, "a name can't be empty"),
        name => Ok(name),
    }
}
