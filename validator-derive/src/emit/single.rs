//! Types that are a single value: unit enums, and types that implement `Value` by hand.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{CodecParts, Target, at, optional};
use crate::gather::Gather;
use crate::model::Enum;

/// The `Codec` of a `Value`. `constants` are further items of the impl.
fn codec(
    target: &Target<'_>,
    constants: &TokenStream,
    read: TokenStream,
    description: TokenStream,
) -> TokenStream {
    let read = target.read_method(read);
    let reading = quote!(const SHAPE: __fw::Shape = __fw::Shape::Single; #constants #read);
    let write = quote!(__fw::write_value(__value, __w, __at));
    target.codec(
        &target.own,
        CodecParts { draft: quote!(()), is_async: false, reading, check: None, write, description },
    )
}

pub(super) fn custom(target: &Target<'_>) -> TokenStream {
    let span = target.schema.ident.span();
    let read = at!(span=> __fw::read_value::<Self>(__cx, __chain, __at));
    let codec = codec(target, &quote!(), read, at!(span=> __fw::describe_value::<Self>()));
    let is_text = [quote!(for<'__x> Self: __fw::AsRef<__fw::str>)];
    let text = target.implement_where(&quote!(__fw::Text), &target.own, &is_text, &quote! {
        fn text(__value: &Self) -> __fw::Cow<'_, __fw::str> { __fw::Cow::Borrowed(__fw::AsRef::as_ref(__value)) }
    });
    let length = target.implement_where(&quote!(__fw::Length), &target.own, &is_text, &quote! {
        fn length(__part: __fw::ValueRef<'_, Self>, __unit: __fw::Unit) -> __fw::Option<(__fw::usize, __fw::Unit)> {
            __fw::text_length(__part, __unit)
        }
    });
    let own = super::codecs::relocated(&target.own, span);
    let is_value = target.schema.generics.params.is_empty();
    let is_value = is_value.then(|| at!(span=> const _: __fw::Kind = <#own as __fw::Value>::KIND;));
    quote!(#is_value #codec #text #length)
}

/// An enum whose variants are only names. They are in `__CHOICES`.
pub(super) fn names(target: &Target<'_>, choice: &Enum) -> TokenStream {
    let idents: Vec<&Ident> = choice.variants.iter().map(|variant| &variant.ident).gather();
    let (positions, names): (Vec<usize>, Vec<_>) =
        choice.variants.iter().map(|variant| &variant.names[0]).enumerate().unzip();
    let other = optional(choice.variants.iter().position(|variant| variant.is_other));
    let variant =
        quote!(match __position { #(#positions => __fw::Some(Self::#idents {}),)* _ => __fw::None });
    let value = quote! {
        const KIND: __fw::Kind = __fw::Kind::Choice;

        fn from_text(__text: &__fw::str, _: &__fw::Notation<'_>) -> __fw::Result<Self, __fw::Issue> {
            let __position = __fw::choose(__text, &__CHOICES).or_else(|__issue| __fw::Option::ok_or(#other, __issue))?;
            #variant.map_or_else(__fw::unconvertible, __fw::Ok)
        }

        fn to_text(&self, _: &__fw::Notation<'_>) -> __fw::String {
            __fw::String::from(match *self { #(Self::#idents {} => #names,)* _ => "" })
        }
    };
    let value = target.implement(&quote!(__fw::Value), &target.own, &value);
    let read = quote! {
        match __cx.choice(__chain, __at, &__CHOICES, #other).map(|__position| #variant) {
            __fw::Ok(__variant) => __variant.map_or(__fw::Slot::ABSENT, __fw::Slot::valid),
            __fw::Err(__state) => __fw::Slot::empty(__state),
        }
    };
    // Where a blank names a variant, a `None` must be written as nothing, as it is for verbatim text.
    let has_blank =
        choice.variants.iter().flat_map(|variant| &variant.names).any(|name| name.value().is_empty());
    let flags = has_blank.then(|| {
        quote!(
            const FLAGS: __fw::u32 = __fw::Spec::SHALLOW_VERBATIM;
        )
    });
    let title = Target::title(&target.schema.ident, target.schema.doc.as_ref());
    let codec = codec(
        target,
        &quote!(#flags),
        read,
        quote!(__fw::describe_choices(__fw::Some(#title), &__CHOICES, #other)),
    );
    quote!(#value #codec)
}
