//! A type that isn't read field by field: another is read in its place and converted, or serde reads it.
//!
//! `__Source` is its draft, which holds the raw value while async checks are awaited. Its
//! `SerdeFns<_, 0>` reads a raw type that only serde knows, and its `SerdeFns<_, 1>` writes.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::spanned::Spanned;
use syn::{Type, parse_quote};

use super::serde::{no_value, read_function, write_function};
use super::{CodecParts, Target, at, hooks};
use crate::model::{Conversion, Field, Origin, Shape, Writing};
use crate::tokens;

/// Text that serde lends, such as `&str`, is read and written as a `String`.
fn owned(ty: &Type) -> Type {
    if tokens::is_borrowed(ty) && tokens::mentions(ty, &|name| name == "str") {
        parse_quote!(__fw::String)
    } else {
        ty.clone()
    }
}

/// `yes` or `no`, by a constant.
fn pick(question: &TokenStream, yes: &dyn ToTokens, no: &dyn ToTokens) -> TokenStream {
    quote!(<__fw::Answer<{ #question }> as __fw::Pick<#yes, #no>>::Picked)
}

impl Target<'_> {
    fn source(&self) -> TokenStream {
        let arguments = &self.arguments;
        quote!(__Source #arguments)
    }

    fn serde_codec(&self, value: &dyn ToTokens, number: usize) -> TokenStream {
        let source = self.source();
        quote!(__fw::Serde<__fw::Custom<#value, (), 0>, #source, #number>)
    }

    /// Whether the engine is sure to know a type. Of a generic one that is demanded, since it can't be asked.
    fn is_native(&self, ty: &Type) -> bool {
        tokens::is_primitive(ty) || self.is_generic(ty)
    }

    /// The codec that reads the input: the raw type's own if it has one, or else one through serde.
    fn raw_codec(&self) -> TokenStream {
        match self.schema.conversion.as_ref().and_then(Conversion::raw).map(owned) {
            None => self.serde_codec(&self.own, 0),
            Some(raw) if self.is_native(&raw) => raw.into_token_stream(),
            Some(_) => quote!(__Raw),
        }
    }

    fn newtype_field(&self) -> Option<&Field> {
        match &self.schema.shape {
            Shape::Struct(record) if record.is_newtype => record.fields.first(),
            _ => None,
        }
    }

    /// The spec at which the raw value is read. The attributes of a newtype's field hold for it.
    fn raw_spec(&self) -> TokenStream {
        let specs = format_ident!("__{}Specs", tokens::name(&self.schema.ident));
        if self.newtype_field().is_some() { quote!(&#specs[0]) } else { quote!(&__SOURCE) }
    }

    /// The context that the raw type needs.
    fn raw_context(&self) -> TokenStream {
        let (codec, needs) = (self.raw_codec(), &self.needs);
        match self.schema.conversion.as_ref().and_then(Conversion::raw) {
            Some(raw) if self.is_generic(raw) => {
                quote!(<<#codec as __fw::Codec>::Needs as __fw::Within<#needs>>::pick(__context))
            }
            Some(raw) => {
                at!(raw.span()=> <<#codec as __fw::Codec>::Needs as __fw::Among<#needs, _>>::pick(__context))
            }
            None => quote!(()),
        }
    }

    /// The codec of the converted type, given the body of its `check`.
    pub(super) fn converted_codec(&self, check: TokenStream) -> CodecParts {
        let (codec, spec, context, source) =
            (self.raw_codec(), self.raw_spec(), self.raw_context(), self.source());
        let is_async = self.schema.is_async();
        let finish = match is_async {
            true => self.pending(&self.own, &quote!(__Source { __raw, __marker: __fw::PhantomData })),
            false => quote!(<#source>::__convert(__cx, __raw, __at, __context).0),
        };
        let body = |method: TokenStream, sent: TokenStream| {
            quote! {
                let __raw = <#codec as __fw::Codec>::#method(__cx, #sent &__at.field(#spec), #context);
                if __raw.is_absent() { __fw::Slot::ABSENT } else { #finish }
            }
        };
        let read = self.read_method(body(quote!(read), quote!(__chain,)));
        let read_flat = self.read_flat_method(body(quote!(read_flat), quote!(__rest,)));
        let absent = self.absent_method(body(quote!(absent), quote!()));
        let exact = (!self.schema.is_exact)
            .then(|| quote!(const EXACT: __fw::bool = <#codec as __fw::Codec>::EXACT;));
        let outline = super::outline_method(&quote!(<#codec as __fw::Codec>::outline()));
        let flags = self.newtype_field().into_iter().flat_map(|field| super::newtype::flags(field, false));
        let reading = quote! {
            const SHAPE: __fw::Shape = <#codec as __fw::Codec>::SHAPE;
            const FLAGS: __fw::u32 = <#codec as __fw::Codec>::FLAGS #(| __fw::Spec::#flags)*;
            const KEYS: &'static __fw::Keys = <#codec as __fw::Codec>::KEYS;
            #exact #read #read_flat #absent #outline
        };
        let title = Self::title(&self.schema.ident, self.schema.doc.as_ref());
        let raw = quote!(__fw::describe_field(#spec, <#codec as __fw::Codec>::description, __fw::None));
        let description = quote!(__fw::describe_converted::<Self>(#title, #raw));
        let write = self.writing().map(|(write, _)| write).unwrap_or_default();
        CodecParts { draft: source, is_async, reading, check: Some(check), write, description }
    }

    /// The body of `finish_async`: the raw value's async checks, the conversion, and the type's own checks.
    pub(super) fn finish_conversion(&self) -> TokenStream {
        let (codec, spec, context, source) =
            (self.raw_codec(), self.raw_spec(), self.raw_context(), self.source());
        quote! {
            let mut __raw = __draft.__raw;
            __fw::Defer::<#codec>::NEW.finish_async(&mut __raw, __tasks, &__at.field(#spec), #context).await;
            let (__slot, __verdict) = <#source>::__convert(&mut __tasks.lock(), __raw, __at, __context);
            let __n = __tasks.lock().failures();
            __fw::Defer::<Self>::NEW.check_async(__slot.value_ref().judged(&__verdict), __tasks, __at, __context).await;
            let __failed = __tasks.lock().failures() != __n;
            __slot.unless(__failed)
        }
    }

    /// The body of `Codec::write` and the impl that it needs, unless the type is never written.
    fn writing(&self) -> Option<(TokenStream, TokenStream)> {
        let (conversion, own, spec) = (self.schema.conversion.as_ref()?, &self.own, self.raw_spec());
        if self.newtype_field().is_some_and(|field| super::codecs::is_unwritten(&field.options)) {
            return None;
        }
        let writer = |value: &dyn ToTokens, bounds: &[TokenStream], body: &TokenStream| {
            let (read, write) = (read_function(value, &no_value()), write_function(value, body));
            self.implement_where(
                &quote!(__fw::SerdeFns<#value, 1>),
                &self.source(),
                bounds,
                &quote!(#read #write),
            )
        };
        match &conversion.writing {
            Writing::Nothing => None,
            Writing::FormatWith(function) => {
                let formatted = hooks::format(function);
                Some((
                    quote!(__w.formatted(__fw::ValueRef::<Self>::of(__value), __at, |__value, __locale| #formatted)),
                    quote!(),
                ))
            }
            Writing::Into(declared) => {
                let (into, span) = (owned(declared), declared.span());
                let made = at!(span=> ::core::convert::Into::<#declared>::into(::core::clone::Clone::clone(__value)));
                let (codec, items) = match self.is_native(&into) {
                    true => (into.to_token_stream(), quote!()),
                    false => (
                        pick(&quote!(__fw::Probe::<#into>::IS_CODEC), &into, &self.serde_codec(&into, 1)),
                        writer(
                            &into,
                            &[quote!(for<'__x> #into: __fw::serde_core::Serialize)],
                            &quote!(__fw::serialize_own(__value, __s)),
                        ),
                    ),
                };
                Some((
                    at!(span=> <#codec as __fw::Codec>::write(&<#into>::from(#made), __w, &__at.field(#spec))),
                    items,
                ))
            }
            Writing::Serialize => {
                let (span, codec, raw) =
                    (self.schema.ident.span(), self.serde_codec(own, 1), self.raw_codec());
                let value = match self.written_inside() {
                    Some(Field { member, .. }) => {
                        at!(span=> { use __fw::Wrapped as _; __fw::Wrapping(__value, &__value.#member).serializable() })
                    }
                    None => at!(span=> __value),
                };
                let write = quote! {
                    if !__fw::holds_secret(&<#raw as __fw::Codec>::description()) {
                        <#codec as __fw::Codec>::write(__value, __w, &__at.field(#spec));
                    }
                };
                Some((write, writer(own, &[], &at!(span=> __fw::serialize_own(#value, __s)))))
            }
        }
    }

    /// The field of a newtype around its raw type, which is what is written if the newtype has no `Serialize`.
    fn written_inside(&self) -> Option<&Field> {
        let raw = self.schema.conversion.as_ref()?.raw()?;
        let is_text = |ty: &Type| tokens::type_name(&owned(ty)).is_some_and(|(name, _)| name == "String");
        let fits =
            |field: &&Field| tokens::is_same_type(&field.ty, raw) || (is_text(&field.ty) && is_text(raw));
        self.newtype_field().filter(fits).filter(|_| self.schema.generics.params.is_empty())
    }

    /// The items that the codec of a converted type names.
    pub(super) fn conversion_items(&self) -> Option<TokenStream> {
        let (conversion, own, source) = (self.schema.conversion.as_ref()?, &self.own, self.source());
        let (codec, spec, tail) = (self.raw_codec(), self.raw_spec(), self.tail());
        let (reader, mut assertions) = self.raw_reader(conversion);
        if !conversion.is_async {
            assertions
                .extend(at!(conversion.span=> __fw::assert_awaited::<<#codec as __fw::Codec>::Timing>();));
        }
        let given = |raw: &Type| match raw {
            Type::Reference(_) => quote!(&*__raw),
            _ if tokens::is_borrowed(raw) => quote!(__fw::Cow::<__fw::str>::Owned(__raw)),
            _ => quote!(__raw),
        };
        let convert = match &conversion.origin {
            Origin::From(raw) => {
                let given = given(raw);
                at!(raw.span()=> __fw::Ok(<#own as ::core::convert::From<_>>::from(#given)))
            }
            Origin::TryFrom(raw) => {
                let given = given(raw);
                at!(raw.span()=> <#own as ::core::convert::TryFrom<_>>::try_from(#given).map_err(|__error| __fw::Reason(__error).issue()))
            }
            Origin::Deserialize => quote!(__fw::Ok(__raw)),
        };
        let forward = |name| self.implement_where(&name, own, &[quote!(for<'__x> #codec: #name)], &quote!());
        let (flatten, absentable) = (forward(quote!(__fw::Flatten)), forward(quote!(__fw::Absentable)));
        let declared = self.hidden_struct(&format_ident!("__Source"), &quote!(__raw: __fw::Slot<#codec>,));
        let ((parameters, _, clause), writer) =
            (self.generics.split_for_impl(), self.writing().map(|(_, items)| items));
        let converted = self.in_dialect(quote! {
            __fw::convert_type(__cx, __raw, (__at, &__at.field(#spec)), __context, |__raw| #convert)
        });
        Some(quote! {
            static __SOURCE: __fw::Spec = __fw::Spec::new("", "", 1, __fw::Spec::UNNAMED);
            #declared #reader #writer #flatten #absentable
            impl #parameters #source #clause {
                #[inline]
                fn __convert(__cx: &mut __fw::Cx<'_>, __raw: __fw::Slot<#codec>, #tail) -> (__fw::Slot<#own>, __fw::Verdict) {
                    #assertions #converted
                }
            }
        })
    }

    /// The items behind [`raw_codec`](Self::raw_codec), and the statements that report an unreadable raw type.
    fn raw_reader(&self, conversion: &Conversion) -> (TokenStream, TokenStream) {
        let reader = |value: &dyn ToTokens, bounds: &[TokenStream]| {
            let read = read_function(value, &at!(conversion.span=> __fw::deserialize_own(__d)));
            let items = quote!(const IS_OWN: __fw::bool = true; #read);
            self.implement_where(&quote!(__fw::SerdeFns<#value, 0>), &self.source(), bounds, &items)
        };
        let raw = match conversion.raw().map(owned) {
            None => return (reader(&self.own, &[]), quote!()),
            Some(raw) if self.is_native(&raw) => return Default::default(),
            Some(raw) => raw,
        };
        let needs_serde = quote!(!__fw::Probe::<#raw>::IS_CODEC && __fw::Probe::<#raw>::IS_DESERIALIZE);
        let (through_serde, span) = (self.serde_codec(&raw, 0), raw.span());
        let (codec, asserted) = (
            pick(&needs_serde, &through_serde, &super::codecs::guarded(&raw)),
            pick(&needs_serde, &quote!(__fw::u8), &raw),
        );
        let (reader, asserted) = (
            reader(&raw, &[quote!(for<'__x> #raw: __fw::serde_core::de::DeserializeOwned)]),
            super::codecs::relocated(&asserted, span),
        );
        (quote!(type __Raw = #codec; #reader), at!(span=> __fw::assert_codec::<#asserted>();))
    }
}
