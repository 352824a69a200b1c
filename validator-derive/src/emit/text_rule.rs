//! The call for a rule about text.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};

use super::rule::variant;
use super::{at, optional};
use crate::model::{Check, TextRule};
use crate::pattern::{Matcher, Table, word_marks};
use crate::tokens::{here, snake_case};

/// `on` are the arguments that every rule starts with.
pub(super) fn call(rule: &TextRule, span: Span, on: &TokenStream, overrides: &TokenStream) -> TokenStream {
    let text = |Check { body, span, .. }: &Check| at!(*span=> (__fw::AsRef::<__fw::str>::as_ref(&(#body))));
    let mut before = TokenStream::new();
    let (name, arguments) = match rule {
        TextRule::Plain(rule) => {
            (Ident::new(&snake_case(&format!("{rule:?}")), here(span)).into_token_stream(), quote!())
        }
        TextRule::Alphanumeric => {
            let marks = marks();
            (at!(span=> alphanumeric), quote!((#marks)))
        }
        TextRule::Email { dotted, international } => {
            let marks = optional(international.then(marks));
            (at!(span=> email), quote!({ dotted: #dotted, international: #marks }))
        }
        TextRule::Url(schemes) => (at!(span=> url), quote!((&[#(#schemes),*]))),
        TextRule::Phone(region) => {
            let region = optional(region.as_ref());
            (at!(span=> phone), at!(span=> (#region, <() as __fw::PhoneFeature>::is_phone)))
        }
        TextRule::Pattern(source, matcher) => {
            let pattern = pattern(source, matcher);
            before = at!(span=> static __PATTERN: __fw::Pattern = #pattern;);
            (at!(span=> pattern), quote!((&__PATTERN)))
        }
        // Method calls see through `LazyLock` and its like, to the regex of whichever crate.
        TextRule::SharedPattern(Check { body, span: written, .. }) => {
            before = at!(*written=> let __regex = &(#body););
            (
                at!(span=> pattern_with),
                at!(*written=> (&|__text| __regex.is_match(__text), &|| __regex.to_string())),
            )
        }
        TextRule::Contains(part) => (at!(span=> contains), text(part)),
        TextRule::StartsWith(part) => (at!(span=> starts_with), text(part)),
        TextRule::EndsWith(part) => (at!(span=> ends_with), text(part)),
    };
    at!(span=> #before __fw::text_rule::<__fw::text::#name, _>(#on, &__fw::text::#name #arguments, #overrides);)
}

/// Its variant of `RuleKind`.
pub(super) fn kind(rule: &TextRule) -> TokenStream {
    match rule {
        TextRule::Plain(rule) => variant(rule).into_token_stream(),
        TextRule::Alphanumeric => quote!(Alphanumeric),
        TextRule::Email { international: false, .. } => quote!(Email),
        TextRule::Email { international: true, .. } => quote!(InternationalEmail),
        TextRule::Url(_) => quote!(Url),
        TextRule::Phone(_) => quote!(Phone),
        TextRule::Pattern(..) => quote!(Pattern),
        TextRule::SharedPattern(_) => quote!(SharedPattern),
        TextRule::Contains(_) => quote!(Contains),
        TextRule::StartsWith(_) => quote!(StartsWith),
        TextRule::EndsWith(_) => quote!(EndsWith),
    }
}

fn marks() -> TokenStream {
    let ranges = word_marks().into_iter().map(|(first, last)| quote!((#first, #last)));
    quote!(&[#(#ranges),*])
}

/// A constant expression of the runtime's `Pattern`.
fn pattern(source: &str, matcher: &Matcher) -> TokenStream {
    let bytes = |table: &Table| {
        [&table.classes, &table.next, &table.accepts].map(|bytes| Literal::byte_string(bytes))
    };
    match matcher {
        Matcher::Table(table) => {
            let table = bytes(table);
            quote!(__fw::Pattern::table(#source, #(#table),*))
        }
        Matcher::AsciiTable(table) => {
            let table = bytes(table);
            quote!(__fw::Pattern::ascii_table(#source, #(#table),*))
        }
        Matcher::Regex => quote!(__fw::Pattern::regex(#source)),
    }
}
