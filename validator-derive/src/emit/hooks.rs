//! Calls to `parse_with` and `format_with`, and the writing of fields.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::spanned::Spanned;
use syn::{Expr, ReturnType, Type};

use super::record::{Emitter, is_json};
use super::{at, local};
use crate::gather::Gather;
use crate::model::{Field, Merge, Options};
use crate::tokens;

/// The functions behind one `Custom` codec.
pub(super) struct Hook {
    pub(super) value: Type,
    pub(super) parse: Option<Expr>,
    pub(super) format: Option<Expr>,
    /// It is never written, so it needs no `Display`.
    pub(super) is_silent: bool,
    pub(super) span: Span,
}

/// Calls a function with `__value` and perhaps `__locale`. A closure's parameters are bound by
/// `let`, so that their types are known in its body.
fn call(function: &Expr, through: &TokenStream, returns: &TokenStream) -> TokenStream {
    let span = function.span();
    match tokens::bare(function) {
        Expr::Closure(closure) if (1..=2).contains(&closure.inputs.len()) => {
            let (parameters, body) = (closure.inputs.iter(), super::operand::block(&closure.body));
            let arguments = [at!(span=> __value), at!(span=> __locale)];
            let returns = match &closure.output {
                ReturnType::Type(_, declared) => quote!(#declared),
                ReturnType::Default => returns.clone(),
            };
            at!(span=> { #(let #parameters = #arguments;)* (|| -> #returns #body)() })
        }
        _ => at!(span=> #through::call(#function, __value, __locale)),
    }
}

pub(super) fn format(function: &Expr) -> TokenStream {
    call(function, &at!(function.span()=> __fw::FormatWith), &quote!(__fw::String))
}

impl Emitter<'_> {
    pub(super) fn hooks(&self) -> TokenStream {
        let implement = |(number, hook): (usize, &Hook)| {
            let value = &hook.value;
            let parse = hook.parse.as_ref().map(|parse| {
                let returns = at!(parse.span()=> __fw::Result<#value, _>);
                let parsed = call(parse, &at!(parse.span()=> __fw::ParseWith::<#value, _, _>), &returns);
                at! {parse.span()=>
                    #[inline]
                    fn parse(__value: &__fw::str, __locale: &__fw::Locale) -> __fw::Result<#value, __fw::Issue> {
                        let __parsed: #returns = #parsed;
                        __parsed.map_err(|__error| __fw::Reason(__error).issue())
                    }
                }
            });
            let written =
                hook.format.as_ref().map_or_else(|| at!(hook.span=> __fw::Written::written(__value)), format);
            let format = (!hook.is_silent).then(|| {
                quote! {
                    #[inline]
                    fn format(__value: &#value, __locale: &__fw::Locale) -> __fw::Option<__fw::String> {
                        __fw::Some(#written)
                    }
                }
            });
            self.target.implement(
                &quote!(__fw::CustomFns<#value, #number>),
                &self.draft,
                &quote!(#parse #format),
            )
        };
        let serde = self
            .serde_hooks
            .iter()
            .enumerate()
            .map(|(number, hook)| hook.implement(self.target, &self.draft, number));
        self.hooks.iter().enumerate().map(implement).chain(serde).gather()
    }

    /// The body of `Codec::write`.
    pub(super) fn write(&self) -> TokenStream {
        let writes = self.record.fields.iter().enumerate().map(|(position, Field { ident, .. })| {
            let (part, path) = (quote!(__f.#ident.part), self.path(position));
            let write = match self.custom_write(position, &part) {
                Some(write) => {
                    let path = self.paths([position]);
                    quote!({ #path #write })
                }
                None => quote!(__w.field(#part, &#path);),
            };
            match self.is_defaulted_carrier(position, &part) {
                Some(is_default) => quote!(if !#is_default { #write }),
                None => write,
            }
        });
        quote! {
            let __f = <Self as __fw::Nested>::fields(__fw::ValueRef::of(__value));
            #(#writes)*
        }
    }

    /// Writes a field whose codec doesn't know how it is to be written. Its path must be bound.
    pub(super) fn custom_write(&self, position: usize, part: &TokenStream) -> Option<TokenStream> {
        let (field, path) = (&self.record.fields[position], local("a", position));
        match write_formatted(&field.options)
            .filter(|_| field.convert.is_none() && matches!(field.merge, Merge::Never))
        {
            Some(write) => {
                // An `Option<Option<T>>` whose outer `Option` is `None` writes nothing, and not a blank.
                let write = match tokens::option_of(&field.ty).and_then(tokens::option_of) {
                    Some(_) => quote!({ let __p = __p.peel(); if __p.valid().is_some() { #write } }),
                    None => write,
                };
                Some(quote! {
                    let (__p, __here) = (#part, &#path);
                    __w.field_with(__p, __here, |__w, _| #write);
                })
            }
            None if is_json(field) && field.convert.is_none() => {
                Some(quote!(__fw::write_json_field(__w, #part, &#path);))
            }
            None => None,
        }
    }
}

/// Writes `__p` through a `format_with` that has no `parse_with` beside it, and so no codec.
fn write_formatted(options: &Options) -> Option<TokenStream> {
    if options.parse_with.is_some() {
        return None;
    }
    if let Some(function) = &options.format_with {
        let formatted = format(function);
        return Some(quote!(__w.formatted(__p.peel(), __here, |__value, __locale| #formatted)));
    }
    let each = write_formatted(options.each.as_deref()?)?;
    Some(quote!(__w.items(__p, __here, &|__w, __p, __here| #each)))
}
