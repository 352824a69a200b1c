//! The static facts of fields.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::LitStr;

use super::record::Emitter;
use super::rule::variant;
use super::{at, optional};
use crate::gather::Gather;
use crate::model::{Cleaner, Field, Options, Rule, Scope, Test};
use crate::tokens;

/// The names of the `Spec` flags that say how the value is read and written. A newtype passes them on.
pub(super) fn option_flags(options: &Options) -> impl Iterator<Item = &'static str> {
    let flags = [
        ("VERBATIM", options.verbatim),
        ("SECRET", options.secret),
        ("UNLOCALIZED", options.unlocalized),
        ("NO_FORMAT", options.no_format),
        ("SPLIT", options.split.is_some()),
        ("FLAG", options.flag.is_some()),
        ("JSON", options.json.is_some()),
        ("SYMBOLS", !options.symbols.is_empty()),
    ];
    flags.into_iter().filter_map(|(flag, is_set)| is_set.then_some(flag))
}

fn cleaner(cleaner: &Cleaner) -> TokenStream {
    let span = cleaner.span();
    match cleaner {
        Cleaner::Lowercase(_) => at!(span=> __fw::str::to_lowercase),
        Cleaner::Uppercase(_) => at!(span=> __fw::str::to_uppercase),
        Cleaner::Nfc(_) => at!(span=> <() as __fw::UnicodeFeature>::nfc),
        Cleaner::Nfkc(_) => at!(span=> <() as __fw::UnicodeFeature>::nfkc),
        Cleaner::Function(clean) => at!(span=> |__text| __fw::cleaned(__text, #clean)),
    }
}

/// A `Spec`. `more` are further members.
fn spec(
    (name, ident, position): (&str, &str, u32),
    mut flags: Vec<&'static str>,
    options: &Options,
    more: &TokenStream,
) -> TokenStream {
    flags.extend(option_flags(options));
    let (mut members, symbols) = (more.clone(), &options.symbols);
    members.extend(options.label.as_ref().map(|label| quote!(label: __fw::Some(#label),)));
    members.extend(options.split.as_ref().map(|split| quote!(split: __fw::Some(#split),)));
    if !symbols.is_empty() {
        members.extend(quote!(symbols: __fw::Some(|__text, __kind| __fw::without_symbol(__text, &[#(#symbols),*], __kind)),));
    }
    if let Some(widget) = options.widget.map(|(widget, _)| variant(widget)) {
        members.extend(quote!(widget: __fw::Some(__fw::WidgetKind::#widget),));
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
        // Normalizing can bring out capitals (`™`), and a change of case can undo it, so it runs on both
        // sides of that change.
        let forms = || options.cleaners.iter().filter(|it| matches!(it, Cleaner::Nfc(_) | Cleaner::Nfkc(_)));
        let steps = options.cleaners.iter().flat_map(|step| match step {
            Cleaner::Lowercase(_) | Cleaner::Uppercase(_) => forms().chain([step]).chain(forms()).gather(),
            _ => vec![step],
        });
        let cleaners = steps.map(cleaner);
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
            let is_named = field.flatten.is_none() && self.record.has_names();
            (self.spec_of(field, position, is_named), if is_named { &field.names[..] } else { &[] })
        });
        let (layout, assertions) =
            (layout(&self.specs, &self.layout, &fields.gather::<Vec<_>>()), self.option_assertions());
        quote!(#layout #assertions)
    }

    /// Whether rules look at the field's items: its own rules before they are collected, others after.
    fn has_item_rules(&self, field: &Field, own: bool) -> bool {
        let has_items = |rule: &Rule| {
            matches!(rule.test, Test::Unique(_) | Test::Choices(_))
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
            ("MERGED", self.record.is_deep),
            ("OPEN", self.has_item_rules(field, true)),
            ("TRACED", self.has_item_rules(field, false)),
        ];
        let flags = flags.into_iter().filter_map(|(flag, is_set)| is_set.then_some(flag)).gather();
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
    matches!(rule.test, Test::Unique(_) | Test::Choices(_))
        || matches!(rule.scopes.first(), Some(Scope::Each(_) | Scope::Keys(_)))
}
