//! A newtype is a record whose one field is read in its place.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{GenericParam, parse_quote};

use super::record::Emitter;
use crate::tokens;

impl Emitter<'_> {
    /// The reading methods, and the items that go with them.
    pub(super) fn newtype(&self) -> (TokenStream, TokenStream) {
        let (field, raw, tail) = (&self.record.fields[0], &self.codecs[0].raw, self.target.tail());
        let (slot, path, draft, codec) = (self.raw_slot(0), self.paths([0]), &self.draft, &self.codec);
        let finish = |read: TokenStream| {
            self.target.in_dialect(quote! {
                #path
                let __slot = #read;
                if __slot.is_absent() { __fw::Slot::ABSENT } else { <#draft>::__finish(__cx, __at, __context, __slot) }
            })
        };
        let (read, read_flat) =
            (finish(self.reading(0, Some(&quote!(__chain)))), finish(self.reading(0, None)));
        let flags = super::spec::option_flags(&field.options)
            .chain(self.record.verbatim.then_some("SHALLOW_VERBATIM"))
            .map(|flag| format_ident!("{flag}"));
        let absent =
            self.target.in_dialect(quote!(<#draft>::__finish(__cx, __at, __context, __fw::Slot::ABSENT)));
        let methods = quote! {
            const SHAPE: __fw::Shape = <#raw as __fw::Codec>::SHAPE;
            const FLAGS: __fw::u32 = <#raw as __fw::Codec>::FLAGS #(| __fw::Spec::#flags)*;
            const KEYS: &'static __fw::Keys = <#raw as __fw::Codec>::KEYS;

            #[inline]
            fn read(__cx: &mut __fw::Cx<'_>, __chain: __fw::Chain, #tail) -> __fw::Slot<Self> { #read }

            #[inline]
            fn read_flat(__cx: &mut __fw::Cx<'_>, __rest: &mut __fw::Unclaimed, #tail) -> __fw::Slot<Self> { #read_flat }

            #[inline]
            fn absent(__cx: &mut __fw::Cx<'_>, #tail) -> __fw::Slot<Self> {
                #absent
            }
        };
        let (parameters, _, clause) = self.target.generics.split_for_impl();
        let (stages, assertions) = (self.stages(), self.assertions());
        let (presence, transparent) = if self.is_variant { Default::default() } else { self.transparent() };
        let items = quote! {
            impl #parameters #draft #clause {
                #[inline]
                fn __finish(__cx: &mut __fw::Cx<'_>, #tail, mut #slot: __fw::Slot<#raw>) -> __fw::Slot<#codec> {
                    #assertions #path #stages
                }
            }
            #transparent
        };
        (quote!(#methods #presence), items)
    }

    /// Lets relations and rules on a field of the newtype see what is inside it.
    fn transparent(&self) -> (TokenStream, TokenStream) {
        let (field, inner, own) = (&self.record.fields[0], &self.codecs[0].field, &self.codec);
        let (member, ident) = (&field.member, &field.ident);
        let presence = quote! {
            #[inline]
            fn is_present(__value: &Self) -> __fw::bool { <#inner as __fw::Codec>::is_present(&__value.#member) }

            #[inline]
            fn is_some(__value: &Self) -> __fw::bool { <#inner as __fw::Codec>::is_some(&__value.#member) }
        };
        // With the binder, a bound that doesn't hold is no error: the impl just doesn't apply.
        let ty = &field.ty;
        let forward = |name: TokenStream, items: TokenStream| {
            self.target.implement_where(
                &name,
                own,
                &[quote!(for<'__x> #inner: #name + __fw::Codec<Value = #ty>)],
                &items,
            )
        };
        let mut impls =
            [forward(quote!(__fw::Flatten), quote!()), forward(quote!(__fw::Absentable), quote!())]
                .into_iter()
                .collect::<TokenStream>();
        impls.extend(forward(quote!(__fw::Text), quote! {
            #[inline]
            fn text(__value: &Self) -> __fw::Cow<'_, __fw::str> { <#inner as __fw::Text>::text(&__value.#member) }
        }));
        impls.extend(forward(quote!(__fw::Length), quote! {
            #[inline]
            fn length(__part: __fw::ValueRef<'_, Self>, __unit: __fw::Unit) -> __fw::Option<(__fw::usize, __fw::Unit)> {
                <#inner as __fw::Length>::length(__fw::Nested::fields(__part).#ident.part, __unit)
            }
        }));
        let is_other =
            tokens::type_name(ty).is_some_and(|(name, _)| matches!(&*name, "String" | "Vec" | "Option"));
        impls.extend((!is_other).then(|| self.number()));
        (presence, impls)
    }

    /// The associated types go through parameters, since they couldn't name a private inner type.
    fn number(&self) -> TokenStream {
        let (field, inner, own) = (&self.record.fields[0], &self.codecs[0].field, &self.codec);
        let (member, ty, mut generics) = (&field.member, &field.ty, self.target.generics.clone());
        generics.params.extend::<[GenericParam; 3]>([
            parse_quote!(__Plain: ::core::cmp::PartialOrd + __fw::Value),
            parse_quote!(__Whole: ::core::marker::Copy),
            parse_quote!(__Fraction: ::core::marker::Copy),
        ]);
        generics.make_where_clause().predicates.push(parse_quote! {
            for<'__x> #inner: __fw::Number<Value = #ty, Plain = __Plain, Whole = __Whole, Fraction = __Fraction>
        });
        let (parameters, _, clause) = generics.split_for_impl();
        quote! {
            #[automatically_derived]
            impl #parameters __fw::Number for #own #clause {
                type Plain = __Plain;
                type Whole = __Whole;
                type Fraction = __Fraction;

                #[inline]
                fn plain(__value: &Self) -> __Plain { <#inner as __fw::Number>::plain(&__value.#member) }

                #[inline]
                fn whole(__literal: __Whole) -> __Plain { <#inner as __fw::Number>::whole(__literal) }

                #[inline]
                fn fraction(__literal: __Fraction, __text: &__fw::str) -> __Plain {
                    <#inner as __fw::Number>::fraction(__literal, __text)
                }

                fn param(__literal: __fw::Literal<__Whole, __Fraction>) -> __fw::Param {
                    <#inner as __fw::Number>::param(__literal)
                }
            }
        }
    }
}
