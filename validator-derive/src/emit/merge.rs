//! `Codec::merge`, through which a deep patch reaches the fields of a type that doesn't know of it.
//!
//! Every struct gets one, so it is kept to a call for each field. `__t3` is the stored field 3, if any.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::choice::Union;
use super::record::{Emitter, is_json};
use super::{Target, local, optional};
use crate::gather::Gather;
use crate::model::{Field, Merge, Schema, Shape, Tagging};
use crate::plan::order;
use crate::tokens;

/// What a deep patch has for a field: `merged` or `replaced`, as types. `private` is the path of `__fw`.
pub(super) fn by_merge(
    field: &Field,
    private: &TokenStream,
    merged: TokenStream,
    replaced: TokenStream,
) -> TokenStream {
    match &field.merge {
        Merge::Never => replaced,
        Merge::Always => merged,
        Merge::IfMembers(ty) => quote! {
            <#private::Answer<{
                #[allow(unused_imports)]
                use #private::Unprobed as _;
                #private::Probe::<#ty>::HAS_MEMBERS
            }> as #private::Pick<#merged, #replaced>>::Picked
        },
    }
}

fn is_shared(ty: &Type) -> bool {
    tokens::type_name(tokens::option_of(ty).unwrap_or(ty))
        .is_some_and(|(name, _)| name == "Arc" || name == "Rc")
}

impl Target<'_> {
    /// `Codec::merge`, whose body has `__m` and `__stored`.
    fn merge_method(&self, body: TokenStream) -> TokenStream {
        let body = if self.schema.is_exact { quote!(__m.exactly(|__m| { #body })) } else { body };
        let (own, tail) = (&self.own, self.tail());
        quote! {
            #[inline]
            fn merge(__m: &mut __fw::Merging<'_, '_, '_>, mut __stored: __fw::Option<&mut #own>, #tail) -> __fw::Slot<Self> { #body }
        }
    }
}

impl Emitter<'_> {
    /// Whether a patch replaces the record as a whole.
    fn is_replaced(&self) -> bool {
        let Schema { shape, conversion, .. } = self.target.schema;
        let is_untagged = matches!(shape, Shape::Enum(choice) if choice.has_untagged());
        self.record.is_patch || conversion.is_some() || is_untagged
    }

    /// Binds each stored field.
    fn stored_fields(&self) -> TokenStream {
        let (constructor, members) =
            (&self.constructor, self.record.fields.iter().map(|field| &field.member));
        let names: Vec<_> = (0..self.record.fields.len()).map(|position| local("t", position)).gather();
        let nothing = names.iter().map(|_| quote!(__fw::None));
        quote! {
            let (#(mut #names,)*) = match __stored {
                __fw::Some(#constructor { #(#members: #names,)* .. }) => (#(__fw::Some(#names),)*),
                _ => (#(#nothing,)*),
            };
        }
    }

    /// The method of a record with named fields.
    pub(super) fn merge_fields(&self) -> Option<TokenStream> {
        if self.is_replaced() {
            return None;
        }
        let (stored, layout, denies) =
            (self.stored_fields(), &self.layout, self.target.denies(self.record.unknown_keys));
        let fields = order(self.record).into_iter().map(|position| self.merge_field(position));
        Some(self.target.merge_method(quote! {
            #stored
            let mut __members = __fw::Members::open(__m, (&#layout, <Self as __fw::Codec>::KEYS, #denies), __at, __context);
            #(#fields)*
            __members.close()
        }))
    }

    fn merge_field(&self, position: usize) -> TokenStream {
        let (field, codecs, stored) =
            (&self.record.fields[position], &self.codecs[position], local("t", position));
        let (raw, context, default) = (&codecs.raw, &codecs.context, self.plain_default(position));
        let rules = self.own_functions_of(position);
        let is_plain = default.is_none() && rules.iter().all(Option::is_none);
        let ([items, rules], default) = (rules.map(optional), optional(default));
        let unshare = is_shared(&field.ty).then(|| {
            quote!(if __members.enter(#position, <#raw as __fw::Codec>::KEYS) {
                use __fw::StillShared as _;
                __fw::Pointer(&mut #stored).unshare();
            })
        });
        let Some((_, check)) = &field.convert else {
            return match is_plain {
                true => {
                    quote!(#unshare __members.field::<#raw>(#position, #stored.as_deref_mut(), #context);)
                }
                false => {
                    quote!(#unshare __members.ruled::<#raw>(#position, #stored.as_deref_mut(), #context, #default, [#items, #rules]);)
                }
            };
        };
        let (converted, read, path) = (&codecs.field, self.raw_slot(position), local("a", position));
        let others = self.record.converted_from(field).into_iter().map(|other| {
            let (part, stored, codec) = (local("q", other), local("t", other), &self.codecs[other].field);
            quote!(let #part = __fw::stored_ref::<#codec>(&#stored);)
        });
        let conversion = match check.is_async {
            true => quote!(__fw::unconverted(&#read, __cx, &#path, __fw::ConditionResult::Unknown)),
            false => self.conversion(position, check, &quote!(__cx), |call| call),
        };
        let (paths, slot, default) =
            (self.paths([position]), local("s", position), self.removed_default(position));
        quote!({
            #paths
            let mut #read = __members.read::<#raw>(#position, __fw::None, #context, [#items, #rules]);
            let (__cx, mut #slot) = (&mut *__members.merging.cx, __fw::Slot::<#converted>::ABSENT);
            #default
            if #slot.is_absent() {
                __fw::fill_raw::<#converted, _>(&mut #read, __cx, __fw::None, &#path, #context);
                #(#others)*
                #slot = #conversion;
            }
            __members.put(#position, #slot, #stored.as_deref_mut());
        })
    }

    /// The method of a newtype, unless it is plain that nothing inside it has members.
    pub(super) fn merge_newtype(&self) -> Option<TokenStream> {
        let (field, codecs, draft) = (&self.record.fields[0], &self.codecs[0], &self.draft);
        if self.is_replaced() || is_json(field) || !field.may_have_members() {
            return None;
        }
        let (stored, path, raw, context) =
            (self.stored_fields(), self.paths([0]), &codecs.raw, &codecs.context);
        let unshare = is_shared(&field.ty).then(|| {
            quote!({
                use __fw::StillShared as _;
                __fw::Pointer(&mut __t0).unshare();
            })
        });
        Some(self.target.merge_method(quote! {
            #stored #path #unshare
            let __slot = <#raw as __fw::Codec>::merge(__m, __t0, &__a0, #context);
            match __slot.value_ref().state() {
                __state @ (__fw::State::Skipped | __fw::State::Absent) => __fw::Slot::empty(__state),
                _ => <#draft>::__finish(__m.cx, __at, __context, __slot),
            }
        }))
    }
}

impl Union<'_> {
    /// The method of a tagged enum.
    pub(super) fn merge(&self) -> Option<TokenStream> {
        if self.choice.has_untagged() {
            return None;
        }
        let (variants, is_external) = (self.variants(), matches!(self.tagging, Tagging::External));
        let (patterns, positions) = (self.arms.iter().map(|arm| self.pattern(arm)), 0..self.arms.len());
        let arms = self.arms.iter().enumerate().filter_map(|(position, arm)| {
            let (codec, path) = (arm.codec.as_ref()?, self.content_path(position));
            Some(quote!(#position => <#codec as __fw::Codec>::merge(__m, __stored.take(), #path, __context).variant(),))
        });
        Some(self.target.merge_method(quote! {
            let __position = __stored.as_deref().map(|__value| match __value { #(#patterns => #positions,)* _ => __fw::usize::MAX });
            __fw::merge_variant(__m, (&#variants, #is_external), __position, (__at, __context), &mut |__m, __variant| {
                match __variant { #(#arms)* _ => __fw::Slot::ABSENT }
            })
        }))
    }
}
