//! Tuple structs and variants, whose fields are read from a list, and structs with no fields.

use proc_macro2::TokenStream;
use quote::quote;

use super::record::Emitter;
use crate::model::Style;

impl Emitter<'_> {
    /// The reading methods of a tuple, and the items that go with them.
    pub(super) fn tuple(&self) -> (TokenStream, TokenStream) {
        let (fields, stages, assertions) = (&self.record.fields, self.stages(), self.assertions());
        let (count, least) = (
            fields.len(),
            fields.iter().rposition(|field| field.default.is_none()).map_or(0, |last| last + 1),
        );
        let read = self.target.read_method(quote! {
            #assertions
            let mut __chains = [__fw::Chain::EMPTY; #count];
            if let __fw::Err(__state) = __cx.tuple_fields(__chain, __at, #least, &mut __chains) {
                return __fw::Slot::empty(__state);
            }
            #stages
        });
        (quote!(const SHAPE: __fw::Shape = __fw::Shape::List; #read), quote!())
    }

    /// The shape, `read` and `absent` of `struct Unit;` and `struct Empty();`. Each is a group with no
    /// fields, except under `exact`: serde reads the first from `null`, and the second from `[]`.
    pub(super) fn fieldless(&self) -> TokenStream {
        let sent = match self.record.style {
            Style::Unit => quote!(__fw::read_unit(__cx, __chain, __at)),
            _ => quote!(__cx.tuple_fields(__chain, __at, 0, &mut [])),
        };
        let read = self.target.read_method(quote! {
            if !__cx.dialect().is_exact || ::core::matches!(__cx.sent(__chain), __fw::Sent::Nothing) {
                return __fw::read_group(__cx, __chain, __at, __context);
            }
            match #sent {
                __fw::Ok(()) => <Self as __fw::Codec>::read_flat(__cx, &mut __fw::Unclaimed::of(__fw::Chain::EMPTY), __at, __context),
                __fw::Err(__state) => __fw::Slot::empty(__state),
            }
        });
        let absent = self.target.absent_method(quote!(__fw::absent_group(__cx, __at, __context)));
        quote!(const SHAPE: __fw::Shape = __fw::Shape::Group; #read #absent)
    }

    /// For a tuple struct whose fields are all skipped but one: it is read as a newtype, except under
    /// `exact`, where `__chain` is taken out of the list that serde expects.
    pub(super) fn only_element(&self) -> Option<TokenStream> {
        (self.record.style == Style::Tuple).then(|| {
            quote! {
                let mut __chains = [__chain];
                if __cx.dialect().is_exact {
                    __chains = [__fw::Chain::EMPTY];
                    if let __fw::Err(__state) = __cx.tuple_fields(__chain, __at, 1, &mut __chains) {
                        return __fw::Slot::empty(__state);
                    }
                }
                let [__chain] = __chains;
            }
        })
    }
}
