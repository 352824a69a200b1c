//! The static facts of fields.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::LitStr;
use syn::spanned::Spanned;

use super::record::Emitter;
use super::{at, optional};
use crate::model::{Field, Options, Rule, Scope, Test};
use crate::tokens;

/// A `Spec`. `more` are further members.
fn spec(
    (name, ident, position): (&str, &str, u32),
    mut flags: Vec<&str>,
    options: &Options,
    more: &TokenStream,
) -> TokenStream {
    flags.extend(&options.flags);
    let mut members = more.clone();
    for (member, flag, text) in [("label", None, &options.label), ("split", Some("SPLIT"), &options.split)] {
        if let Some(text) = text {
            let member = format_ident!("{member}");
            members.extend(quote!(#member: __fw::Some(#text),));
            flags.extend(flag);
        }
    }
    if let Some(format) = &options.date_format {
        members.extend(quote!(date_format: __fw::Some(&__fw::date_format(#format)),));
        flags.push("DATE_FORMAT");
    }
    if !options.messages.is_empty() {
        let messages = options.messages.iter().map(|(code, message)| {
            let code = tokens::name(code);
            quote!((#code, #message))
        });
        members.extend(quote!(messages: &[#(#messages),*],));
    }
    if !options.cleaners.is_empty() {
        let cleaners =
            options.cleaners.iter().map(|clean| at!(clean.span()=> |__text| __fw::cleaned(__text, #clean)));
        members.extend(quote!(cleaners: &[#(#cleaners),*],));
        flags.push("CLEANS");
    }
    for (member, inner) in [(quote!(each), &options.each), (quote!(keys), &options.keys)] {
        if let Some(inner) = inner {
            let inner = spec(("", "", 0), vec!["UNNAMED"], inner, &quote!());
            members.extend(quote!(#member: __fw::Some(&#inner),));
        }
    }
    let flags = flags.iter().map(|flag| format_ident!("{flag}"));
    let plain = quote!(__fw::Spec::new(#name, #ident, #position, 0 #(| __fw::Spec::#flags)*));
    if members.is_empty() { plain } else { quote!(__fw::Spec { #members ..#plain }) }
}

/// The items `specs` and `layout` for fields of these names.
pub(super) fn layout(specs: &Ident, layout: &Ident, fields: &[(TokenStream, &[LitStr])]) -> TokenStream {
    let count = fields.len();
    let names = fields.iter().enumerate().flat_map(|(position, (_, names))| {
        names
            .iter()
            .enumerate()
            .map(move |(spelling, name)| (name, if spelling == 0 { position } else { position + count }))
    });
    let dotted = names.clone().any(|(name, _)| name.value().contains(['.', '[']));
    let tests = names.map(|(name, found)| quote!(if __fw::is_name(__name, #name) { #found } else));
    let all = fields.iter().map(|(spec, _)| spec);
    quote! {
        static #specs: [__fw::Spec; #count] = [#(#all),*];
        // A constant, so that `find` can be inlined.
        const #layout: __fw::Layout = __fw::Layout {
            fields: &#specs,
            find: {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn __find(__name: &[__fw::u8]) -> __fw::usize { #(#tests)* { __fw::usize::MAX } }
                __find
            },
            dotted: #dotted,
        };
    }
}

impl Emitter<'_> {
    pub(super) fn statics(&self) -> TokenStream {
        let fields = self.record.fields.iter().zip(1..).map(|(field, position)| {
            let is_named = field.flatten.is_none() && !self.record.is_newtype;
            (self.spec_of(field, position, is_named), if is_named { &field.names[..] } else { &[] })
        });
        layout(&self.specs, &self.layout, &fields.collect::<Vec<_>>())
    }

    /// Whether rules look at the field's items: own ones before it is sealed, others after.
    fn has_item_rules(&self, field: &Field, own: bool) -> bool {
        let has_items = |rule: &Rule| {
            matches!(rule.test, Test::Unique(_))
                || rule.scopes.iter().any(|scope| !matches!(scope, Scope::When(..)))
        };
        self.record.rules.iter().any(|rule| rule.is_on(field) && rule.is_own() == own && has_items(rule))
    }

    fn spec_of(&self, field: &Field, position: u32, is_named: bool) -> TokenStream {
        let flags = [
            ("UNNAMED", !is_named),
            ("FLATTEN", field.flatten.is_some()),
            ("SHALLOW_VERBATIM", self.record.verbatim),
            ("DEFAULT", field.default.is_some()),
            ("PATCH", self.record.is_patch),
            ("OPEN", self.has_item_rules(field, true)),
            ("TRACED", self.has_item_rules(field, false)),
        ];
        let flags = flags.into_iter().filter_map(|(flag, is_set)| is_set.then_some(flag)).collect();
        let (aliases, mut more) = (&field.names[1..], TokenStream::new());
        if !aliases.is_empty() {
            more.extend(quote!(aliases: &[#(#aliases),*],));
        }
        if field.doc.is_some() {
            let doc = optional(field.doc.as_ref());
            more.extend(quote!(doc: #doc,));
        }
        spec((&field.names[0].value(), &tokens::name(&field.ident), position), flags, &field.options, &more)
    }
}

pub(super) fn is_about_items(rule: &Rule) -> bool {
    matches!(rule.test, Test::Unique(_))
        || matches!(rule.scopes.first(), Some(Scope::Each(_) | Scope::Keys(_)))
}
