//! A newtype is a record whose one field is read in its place.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::{GenericParam, parse_quote};

use super::record::{Emitter, is_json};
use crate::gather::Gather;
use crate::model::Field;
use crate::tokens;

/// The `Spec` flags of a newtype's field that the field which holds the newtype must know.
pub(super) fn flags(field: &Field, is_verbatim: bool) -> Vec<Ident> {
    let flags = super::spec::option_flags(&field.options);
    flags.chain(is_verbatim.then_some("SHALLOW_VERBATIM")).map(|flag| format_ident!("{flag}")).gather()
}

impl Emitter<'_> {
    /// The reading methods, and the items that go with them.
    pub(super) fn newtype(&self) -> (TokenStream, TokenStream) {
        let (field, raw, tail) = (&self.record.fields[0], &self.codecs[0].raw, self.target.tail());
        let (slot, path, draft, codec) = (self.raw_slot(0), self.paths([0]), &self.draft, &self.codec);
        let finish = |read: TokenStream| {
            quote! {
                #path
                let __slot = #read;
                if __slot.is_absent() { __fw::Slot::ABSENT } else { <#draft>::__finish(__cx, __at, __context, __slot) }
            }
        };
        let (element, read) = (self.only_element(), finish(self.reading(0, Some(&quote!(__chain)))));
        let read = self.target.read_method(quote!(#element #read));
        let read_flat = self.target.read_flat_method(finish(self.reading(0, None)));
        let flags = flags(field, self.record.verbatim);
        let absent = self.newtype_absent();
        let exact = (!self.target.schema.is_exact)
            .then(|| quote!(const EXACT: __fw::bool = <#raw as __fw::Codec>::EXACT;));
        let is_direct = element.is_none() && !is_json(field);
        let outline = is_direct.then(|| super::outline_method(&quote!(<#raw as __fw::Codec>::outline())));
        let merge = element.is_none().then(|| self.merge_newtype());
        let none = self.newtype_none();
        let methods = quote! {
            const SHAPE: __fw::Shape = <#raw as __fw::Codec>::SHAPE;
            const FLAGS: __fw::u32 = <#raw as __fw::Codec>::FLAGS #(| __fw::Spec::#flags)*;
            const KEYS: &'static __fw::Keys = <#raw as __fw::Codec>::KEYS;
            #exact #read #read_flat #absent #outline #none #merge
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

    /// A newtype that only wraps an `Option` can be cleared by a patch, and be a blank item, as that can.
    fn newtype_none(&self) -> Option<TokenStream> {
        let (record, field, raw) = (self.record, &self.record.fields[0], &self.codecs[0].raw);
        let has_code = !record.rules.is_empty() || field.default.is_some() || field.convert.is_some();
        let is_bare =
            !self.is_variant && !self.is_converted() && record.skipped.is_empty() && !field.is_broken;
        let member = &field.member;
        (is_bare && !has_code).then(|| {
            quote! {
                #[inline]
                fn none() -> __fw::Option<Self> { <#raw as __fw::Codec>::none().map(|__none| Self { #member: __none }) }
            }
        })
    }

    /// A missing newtype is what its missing field is, which may be `None` or a default. Under `exact`
    /// that holds only if it is `transparent`, as with serde.
    fn newtype_absent(&self) -> TokenStream {
        let (draft, field) = (&self.draft, &self.record.fields[0]);
        let is_required = !self.is_variant && !self.record.is_transparent;
        let is_required_anyway = field.default.is_none()
            && tokens::is_primitive(field.raw())
            && tokens::option_of(field.raw()).is_none();
        let required = (is_required && !is_required_anyway).then(|| {
            quote! {
                if __cx.dialect().is_exact && !__at.is_flattened() {
                    __cx.missing(__at);
                    return __fw::Slot::empty(__fw::State::Missing);
                }
            }
        });
        self.target
            .absent_method(quote!(#required <#draft>::__finish(__cx, __at, __context, __fw::Slot::ABSENT)))
    }

    /// Lets relations and rules on a field of the newtype see what is inside it.
    pub(super) fn transparent(&self) -> (TokenStream, TokenStream) {
        let (field, inner, own) = (&self.record.fields[0], &self.codecs[0].field, &self.codec);
        let (member, ident) = (&field.member, &field.ident);
        let presence = quote! {
            #[inline]
            fn is_present(__value: &Self) -> __fw::bool { <#inner as __fw::Codec>::is_present(&__value.#member) }

            #[inline]
            fn is_some(__value: &Self) -> __fw::bool { <#inner as __fw::Codec>::is_some(&__value.#member) }
        };
        // A bound with `for<'__x>` that doesn't hold is no error: the impl just doesn't apply.
        let ty = &field.ty;
        let forward = |name: TokenStream, items: TokenStream| {
            self.target.implement_where(
                &name,
                own,
                &[quote!(for<'__x> #inner: #name + __fw::Codec<Value = #ty>)],
                &items,
            )
        };
        let mut impls = TokenStream::new();
        // For a converted type these two depend on the type that is read.
        if !self.is_converted() {
            impls.extend([
                forward(quote!(__fw::Flatten), quote!()),
                forward(quote!(__fw::Absentable), quote!()),
            ]);
        }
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
