//! The functions that give defaults. Each default is written once, so that a mistake in it is
//! reported once, however many methods need its value.

use proc_macro2::TokenStream;
use quote::quote;

use super::local;
use super::operand::value;
use super::record::Emitter;
use crate::gather::Gather;
use crate::model::Field;

impl Emitter<'_> {
    /// The function that gives a field's default, if that needs no other field and no context.
    pub(super) fn plain_default(&self, position: usize) -> Option<TokenStream> {
        let (field, draft, name) = (&self.record.fields[position], &self.draft, local("default", position));
        let is_plain = field.default.as_ref()?.value.bindings.is_empty() && field.convert.is_none();
        is_plain.then(|| quote!(<#draft>::#name))
    }

    /// The fields that share one value of the struct's `default`, so that it is evaluated only once.
    fn heirs(&self) -> Vec<&Field> {
        let fields = self.record.fields.iter().chain(&self.record.skipped);
        let heirs: Vec<&Field> = fields.filter(|field| field.inherits_default).gather();
        if heirs.len() > 1 { heirs } else { Vec::new() }
    }

    /// The type of the local `__defaults`, which is filled when the first field needs it.
    fn shared_defaults(&self) -> Option<TokenStream> {
        let types: Vec<_> = self.heirs().into_iter().map(|field| &field.ty).gather();
        (!types.is_empty()).then(|| quote!(__fw::Option<(#(__fw::Option<#types>,)*)>))
    }

    /// The same, if the draft has to carry it to the async stages.
    pub(super) fn kept_defaults(&self) -> Option<TokenStream> {
        self.shared_defaults().filter(|_| self.record.is_async())
    }

    pub(super) fn declare_defaults(&self) -> Option<TokenStream> {
        self.shared_defaults().map(|ty| quote!(let mut __defaults: #ty = __fw::None;))
    }

    /// A field's part of the struct's default. `alone` evaluates that for this field only.
    pub(super) fn inherited_default(&self, field: &Field, alone: TokenStream) -> TokenStream {
        let Some(heir) = self.heirs().iter().position(|heir| heir.position == field.position) else {
            return alone;
        };
        let (draft, heir) = (&self.draft, syn::Index::from(heir));
        quote!(match <#draft>::__defaults(&mut __defaults, __context).and_then(|__all| __all.#heir.take()) {
            __fw::Some(__value) => __value,
            __fw::None => #alone,
        })
    }

    pub(super) fn default_functions(&self) -> TokenStream {
        let mut functions = TokenStream::new();
        for (position, field) in self.record.fields.iter().enumerate() {
            if let Some(default) = field.default.as_ref().filter(|_| self.plain_default(position).is_some()) {
                let (name, ty) = (local("default", position), &field.ty);
                let value = value(&default.value, &quote!(#ty));
                functions.extend(quote!(#[inline] fn #name() -> #ty { let __value: #ty = #value; __value }));
            }
        }
        let (heirs, needs) = (self.heirs(), &self.target.needs);
        if let Some(whole) = self.record.default.as_ref().filter(|_| !heirs.is_empty()) {
            let (members, types): (Vec<_>, Vec<_>) =
                heirs.iter().map(|field| (&field.member, &field.ty)).unzip();
            let (body, parts) = (&whole.body, quote!((#(__fw::Option<#types>,)*)));
            let split =
                quote!(let __whole = #body; *__kept = __fw::Some((#(__fw::Some(__whole.#members),)*)););
            let split = self.bound(&whole.bindings, &split, &quote!());
            functions.extend(quote! {
                #[inline]
                fn __defaults<'__k>(
                    __kept: &'__k mut __fw::Option<#parts>,
                    __context: <#needs as __fw::Needs>::Refs<'_>,
                ) -> __fw::Option<&'__k mut #parts> {
                    if __kept.is_none() #split
                    __kept.as_mut()
                }
            });
        }
        functions
    }
}
