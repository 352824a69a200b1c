//! The fields of a struct or a variant as a whole, and the rules about them.

use proc_macro2::Ident;
use syn::spanned::Spanned;
use syn::{Expr, Fields};

use super::Reader;
use super::check::Scope;
use super::container::Container;
use super::item::{Body, Given, Item};
use super::rules::{Rules, implicit_default};
use super::serde::Items;
use crate::gather::Gather;
use crate::model::{Fallback, Field, Record, SerdeFunctions, Style};
use crate::tokens;

impl Reader<'_> {
    /// `functions` are those that a newtype variant names for its field.
    pub(super) fn record(
        &self,
        fields: &Fields,
        container: &Container<'_>,
        functions: Option<&SerdeFunctions>,
    ) -> Record {
        let read = |(position, declared): (usize, &syn::Field)| {
            let mistakes = self.mistakes.count();
            let items = self.attributes.read(&declared.attrs);
            let mut field = self.bare_field(position, declared, container.case);
            field.is_broken = self.is_broken || self.mistakes.count() > mistakes;
            field.serde =
                functions.cloned().or_else(|| self.attributes.functions(&items)).filter(|_| !field.is_unread);
            (field, items)
        };
        let mut all: Vec<(Field, Items)> = fields.iter().enumerate().map(read).gather();
        let is_transparent = container.has("transparent");
        if is_transparent {
            skip_markers(&mut all);
        }
        let idents = |skipped| -> Vec<Ident> {
            let fields = all.iter().filter(|(_, items)| is_skipped(items) == skipped);
            fields.map(|(field, _)| field.ident.clone()).gather()
        };
        let (names, skipped) = (idents(false), idents(true));
        let is_unnamed = matches!(fields, Fields::Unnamed(_));
        let style = match fields {
            Fields::Unit => Style::Unit,
            Fields::Unnamed(_) if fields.len() != 1 && !is_transparent => Style::Tuple,
            _ => Style::Plain,
        };
        let is_newtype = (is_unnamed || is_transparent) && names.len() == 1;
        if is_transparent && names.len() > 1 {
            self.mistakes
                .at(fields, "a `transparent` struct has one field; mark the others `#[schema(skip)]`");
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
        let (default, source) =
            container.default.filter(|_| !self.is_converted).map(|item| self.struct_default(item)).unzip();
        let whole = default.as_ref().and_then(|default| scope.expression(default, false).ok());
        let mut record = Record { style, is_newtype, is_transparent, default: whole, ..Record::default() };
        for (mut field, mut items) in all {
            let (mistakes, ident, is_skipped) =
                (self.mistakes.count(), field.ident.clone(), is_skipped(&items));
            let scope = Scope { carrier: Some(&ident), ..scope };
            if is_skipped {
                self.skipped(&mut field, &items.ours, &scope);
            } else {
                self.settle_items(&mut items, is_newtype);
                self.field(&mut field, &items.ours, &mut self.rules(&mut record, scope));
            }
            field.is_broken |= self.mistakes.count() > mistakes;
            if let (None, Some(whole)) = (&field.default, &default)
                && (field.flatten.is_none() || is_skipped)
                && let Ok(value) = scope.expression(&tokens::member(whole.clone(), &field.member), false)
            {
                field.default = Some(Fallback { value, is_implicit: true, source: source.clone().flatten() });
                field.inherits_default = true;
            }
            if is_skipped {
                if !self.is_converted {
                    field.default.get_or_insert_with(|| implicit_default(&field.ty, field.ty.span()));
                }
                record.skipped.push(field);
            } else {
                record.fields.push(field);
            }
        }
        let mut rules = self.rules(&mut record, scope);
        for item in &container.rules {
            self.mistakes.keep(rules.read(item, &mut Given::default(), None, &container.known));
        }
        record
    }

    fn rules<'a>(&'a self, record: &'a mut Record, scope: Scope<'a>) -> Rules<'a> {
        Rules { record, scope, scopes: Vec::new(), mistakes: self.mistakes }
    }

    /// The value of a struct's `default`, and the struct's type if that value is its `Default`.
    fn struct_default(&self, item: &Item) -> (Expr, Option<syn::Type>) {
        if let Body::Value(value) = &item.body {
            let paren_token = syn::token::Paren::default();
            return (
                Expr::Paren(syn::ExprParen { attrs: Vec::new(), paren_token, expr: Box::new(value.clone()) }),
                None,
            );
        }
        let own = syn::Type::Verbatim(self.attributes.own.clone());
        (tokens::default_of(&own, item.span()), syn::parse2(self.attributes.own.clone()).ok())
    }
}

fn is_skipped(items: &Items) -> bool {
    items.get("skip").is_some()
}

/// In a `transparent` struct, serde reads the one field that is no `PhantomData` and has no default.
fn skip_markers(fields: &mut [(Field, Items)]) {
    let is_marker =
        |field: &Field, items: &Items| tokens::is_phantom(&field.ty) || items.get("default").is_some();
    if fields.iter().filter(|(field, items)| !is_skipped(items) && !is_marker(field, items)).count() != 1 {
        return;
    }
    for (field, items) in
        fields.iter_mut().filter(|(field, items)| !is_skipped(items) && is_marker(field, items))
    {
        items.ours.retain(|item| !item.is_serdes || item.name == "default");
        items.ours.push(Item::implied("skip", field.ident.span()));
    }
}
