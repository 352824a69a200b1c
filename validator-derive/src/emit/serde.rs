//! Calls to serde's functions, and the impls that go the other way: `Deserialize`, and utoipa's traits.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{ExprPath, Type};

use super::{Target, at};
use crate::gather::Gather;
use crate::model::{SerdeFunction, SerdeFunctions, Shape};

/// The functions behind one `Serde` codec.
pub(super) struct SerdeHook {
    pub(super) value: Type,
    pub(super) functions: SerdeFunctions,
    /// A view has taken the field out of the `Option` that the functions are written for.
    pub(super) is_unwrapped: bool,
}

/// `SerdeFns::read`, whose body has the deserializer `__d`.
pub(super) fn read_function(value: &dyn ToTokens, body: &TokenStream) -> TokenStream {
    quote!(#[inline] fn read(__d: __fw::SentDeserializer<'_, '_>) -> __fw::Result<#value, __fw::SerdeError> { #body })
}

/// `SerdeFns::write`, whose body has `__value` and the serializer `__s`.
pub(super) fn write_function(value: &dyn ToTokens, body: &TokenStream) -> TokenStream {
    quote!(#[inline] fn write(__value: &#value, __s: __fw::FormSerializer<'_, '_>) -> __fw::Result<(), __fw::SerdeError> { #body })
}

/// The body of a `read` that finds no value.
pub(super) fn no_value() -> TokenStream {
    quote!(__fw::Err(<__fw::SerdeError as __fw::serde_core::de::Error>::custom("is required")))
}

impl SerdeHook {
    pub(super) fn implement(&self, target: &Target<'_>, draft: &TokenStream, number: usize) -> TokenStream {
        let (value, span) = (&self.value, self.value.span());
        let is_own = matches!(self.functions.read, SerdeFunction::Own);
        let mut read = match &self.functions.read {
            SerdeFunction::Named(path) => at!(path.span()=> #path(__d)),
            SerdeFunction::Inside(path) => at!(path.span()=> #path::deserialize(__d)),
            SerdeFunction::Own | SerdeFunction::Skipped => {
                at!(span=> __fw::deserialize_own::<#value, _>(__d))
            }
        };
        if self.is_unwrapped && !is_own {
            let none = no_value();
            read = quote!(let __read: __fw::Option<#value> = #read?; __read.map_or_else(|| #none, __fw::Ok));
        }
        let given = match self.is_unwrapped {
            true => at!(span=> &__fw::Some(::core::clone::Clone::clone(__value))),
            false => quote!(__value),
        };
        let write = match &self.functions.write {
            SerdeFunction::Named(path) => Some(at!(path.span()=> #path(#given, __s))),
            SerdeFunction::Inside(path) => Some(serialize_inside(path, &given)),
            SerdeFunction::Own => Some(at!(span=> __fw::serialize_own::<#value, _>(__value, __s))),
            SerdeFunction::Skipped => None,
        };
        let (read, write) = (read_function(value, &read), write.map(|write| write_function(value, &write)));
        let items = quote!(const IS_OWN: __fw::bool = #is_own; #read #write);
        target.implement(&quote!(__fw::SerdeFns<#value, #number>), draft, &items)
    }
}

/// Calls the `serialize` of a `with`. A type that only derives `Deserialize` needs none, so for a
/// module the name is looked up through a glob import, behind which stands one that explains.
fn serialize_inside(path: &ExprPath, value: &TokenStream) -> TokenStream {
    let span = path.span();
    let is_module = |segment: &syn::PathSegment| {
        segment.arguments.is_none() && !segment.ident.to_string().starts_with(char::is_uppercase)
    };
    if path.qself.is_some() || !path.path.segments.iter().all(is_module) {
        return at!(span=> #path::serialize(#value, __s));
    }
    let value = super::codecs::relocated(value, span);
    at! {span=>
        use __fw::unwritable::serialize;
        #[allow(clippy::wildcard_imports)]
        {
            use #path::*;
            serialize(#value, __s)
        }
    }
}

impl Target<'_> {
    /// An `impl Deserialize` that goes through the schema.
    pub(super) fn deserialize(&self) -> Option<TokenStream> {
        let (span, own, mut generics) = (self.schema.deserialize?, &self.own, self.generics.clone());
        generics.params.insert(0, syn::parse_quote!('__de));
        let (parameters, _, clause) = generics.split_for_impl();
        let read = at!(span=> __fw::deserialize_checked(__d));
        Some(quote! {
            #[automatically_derived]
            impl #parameters __fw::serde_core::Deserialize<'__de> for #own #clause {
                fn deserialize<__D: __fw::serde_core::Deserializer<'__de>>(__d: __D) -> __fw::Result<Self, __D::Error> { #read }
            }
        })
    }

    pub(super) fn utoipa(&self) -> Option<TokenStream> {
        let (span, own, (parameters, _, clause)) =
            (self.schema.utoipa?, &self.own, self.generics.split_for_impl());
        // The macro takes the parameters without their angle brackets.
        let parameters: Vec<_> = parameters.into_token_stream().into_iter().gather();
        let parameters = parameters.get(1..parameters.len().saturating_sub(1)).unwrap_or_default();
        let predicates = clause.iter().flat_map(|clause| &clause.predicates);
        let has_params = matches!(&self.schema.shape, Shape::Struct(record) if record.has_names());
        let params = has_params.then(|| quote!(params));
        Some(at!(span=> __fw::impl_utoipa! { [#(#parameters)*] [#own] [#(#predicates,)*] #params }))
    }
}
