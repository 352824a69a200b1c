//! Enums, and types that are a single value.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::record::{Emitter, group_methods};
use super::spec::layout;
use super::{Target, at, optional};
use crate::model::{Enum, Form, Variant};
use crate::tokens;

/// The `Codec` of a `Value`, given the bodies that differ.
fn single(
    target: &Target<'_>,
    bounds: &[TokenStream],
    read: &TokenStream,
    description: &TokenStream,
) -> TokenStream {
    let (types, tail) = (target.codec_types(&quote!(()), false), target.tail());
    let (read, description) = (target.in_dialect(read.clone()), target.described(description.clone()));
    let methods = quote! {
        #types
        const SHAPE: __fw::Shape = __fw::Shape::Single;

        #[inline]
        fn read(__cx: &mut __fw::Cx<'_>, __chain: __fw::Chain, #tail) -> __fw::Slot<Self> { #read }

        #[inline]
        fn write(__value: &Self, __w: &mut __fw::Writer<'_>, __at: &__fw::Path<'_>) { __fw::write_value(__value, __w, __at) }

        #[inline]
        fn description() -> __fw::Description { #description }
    };
    target.implement_where(&quote!(__fw::Codec), &target.own, bounds, &methods)
}

pub(super) fn custom(target: &Target<'_>) -> TokenStream {
    let span = target.schema.ident.span();
    let codec = single(
        target,
        &[],
        &at!(span=> __fw::read_value::<Self>(__cx, __chain, __at)),
        &at!(span=> __fw::describe_value::<Self>()),
    );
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

pub(super) fn items(target: &Target<'_>, choice: &Enum) -> TokenStream {
    let choices = choice.variants.iter().map(|variant| {
        let (name, aliases, ident) = (&variant.names[0], &variant.names[1..], tokens::name(&variant.ident));
        let (label, doc, kind) = (optional(variant.label.as_ref()), optional(variant.doc.as_ref()), format_ident!("{}", variant.kind));
        let is_like = match variant.names.iter().all(|name| name.value().is_ascii()) {
            true => quote!(__fw::str::eq_ignore_ascii_case),
            false => quote!(__fw::is_like),
        };
        quote!(__fw::Choice { name: #name, ident: #ident, aliases: &[#(#aliases),*], label: #label, doc: #doc, kind: __fw::Kind::#kind, is_like: #is_like })
    });
    let count = choice.variants.len();
    let items = match &choice.form {
        Form::Names => names(target, choice),
        _ => Union::new(target, choice).items(),
    };
    quote!(static __CHOICES: [__fw::Choice; #count] = [#(#choices),*]; #items)
}

/// A unit enum.
fn names(target: &Target<'_>, choice: &Enum) -> TokenStream {
    let idents: Vec<&Ident> = choice.variants.iter().map(|variant| &variant.ident).collect();
    let (positions, names): (Vec<usize>, Vec<_>) =
        choice.variants.iter().map(|variant| &variant.names[0]).enumerate().unzip();
    let variant =
        quote!(match __position { #(#positions => __fw::Some(Self::#idents {}),)* _ => __fw::None });
    let value = target.implement(
        &quote!(__fw::Value),
        &target.own,
        &quote! {
            const KIND: __fw::Kind = __fw::Kind::Choice;

            fn from_text(__text: &__fw::str, _: &__fw::Notation<'_>) -> __fw::Result<Self, __fw::Issue> {
                let __position = __fw::choose(__text, &__CHOICES)?;
                #variant.map_or_else(__fw::unconvertible, __fw::Ok)
            }

            fn to_text(&self, _: &__fw::Notation<'_>) -> __fw::String {
                __fw::String::from(match *self { #(Self::#idents {} => #names,)* _ => "" })
            }
        },
    );
    let read = quote! {
        match __cx.choice(__chain, __at, &__CHOICES).map(|__position| #variant) {
            __fw::Ok(__variant) => __variant.map_or(__fw::Slot::ABSENT, __fw::Slot::valid),
            __fw::Err(__state) => __fw::Slot::empty(__state),
        }
    };
    let title = Target::title(&target.schema.ident, target.schema.doc.as_ref());
    let codec = single(target, &[], &read, &quote!(__fw::describe_choices(__fw::Some(#title), &__CHOICES)));
    quote!(#value #codec)
}

/// A tagged or untagged enum. Each variant with fields is a codec of its own.
struct Union<'a> {
    target: &'a Target<'a>,
    choice: &'a Enum,
    variants: Vec<(&'a Variant, Option<Emitter<'a>>)>,
    whole: Emitter<'a>,
}

impl<'a> Union<'a> {
    fn new(target: &'a Target<'a>, choice: &'a Enum) -> Self {
        let emitter = |variant: &'a Variant| {
            (variant, variant.record.as_ref().map(|record| Emitter::new(target, record, Some(variant))))
        };
        Self {
            target,
            choice,
            variants: choice.variants.iter().map(emitter).collect(),
            whole: Emitter::new(target, &choice.whole, None),
        }
    }

    fn with_fields(&self) -> impl Iterator<Item = (&Ident, &Emitter<'a>)> {
        self.variants.iter().filter_map(|(variant, emitter)| Some((&variant.ident, emitter.as_ref()?)))
    }

    /// Reads variant `__variant`, from `__rest` or as a value of its own.
    fn read_variant(&self, flat: bool) -> TokenStream {
        let arms = self.variants.iter().enumerate().map(|(position, (Variant { ident, .. }, emitter))| {
            let Some(Emitter { codec, record, .. }) = emitter else {
                let named = quote!(__cx.choice(__rest.chain, __at, &__CHOICES[#position..=#position]));
                let unit = quote!(__fw::Slot::valid(Self::#ident {}));
                return if flat {
                    quote!(#position => #unit,)
                } else {
                    quote!(#position => #named.map_or_else(__fw::Slot::empty, |_| #unit),)
                };
            };
            let read = if flat {
                quote!(read_flat(__cx, __rest, __at, __context))
            } else {
                quote!(read(__cx, __rest.chain, __at, __context))
            };
            let wrap = match record.is_async() {
                true => quote!(wrap(|__value| __value, |__draft| __fw::Box::new(__Pending::#ident(__draft)))),
                false => quote!(variant()),
            };
            quote!(#position => <#codec as __fw::Codec>::#read.#wrap,)
        });
        let whole = self.whole.whole_call(&quote!(__slot.value_ref()));
        quote!({
            let mut __slot: __fw::Slot<Self> = match __variant { #(#arms)* _ => __fw::Slot::ABSENT };
            let __n = __cx.failures();
            #whole
            __slot.judge(__cx, __n);
            __slot
        })
    }

    /// The methods that read, the statics that they need, and the tag's description.
    fn reading(&self) -> (TokenStream, TokenStream, TokenStream) {
        let (tail, flat, count) = (self.target.tail(), self.read_variant(true), self.variants.len());
        let codecs = self.with_fields().map(|(_, emitter)| &emitter.codec);
        let keys = |fields| {
            quote! {
                const KEYS: &'static __fw::Keys = &__fw::Keys { fields: #fields, flattened: &[], variants: &[#(<#codecs as __fw::Codec>::KEYS),*] };
            }
        };
        let signature = quote!(#[inline] fn read_flat(__cx: &mut __fw::Cx<'_>, __rest: &mut __fw::Unclaimed, #tail) -> __fw::Slot<Self>);
        let Form::Tagged(tag) = &self.choice.form else {
            let (keys, own) = (keys(quote!(&[])), self.read_variant(false));
            let read = self.target.in_dialect(quote!(__fw::untagged(__cx, (&mut __fw::Unclaimed::of(__chain), false), __at, #count, &mut |__cx, __variant, __rest| #own)));
            let read_flat = self.target.in_dialect(quote!(__fw::untagged(__cx, (__rest, true), __at, #count, &mut |__cx, __variant, __rest| #flat)));
            let methods = quote! {
                            const SHAPE: __fw::Shape = __fw::Shape::Mixed;
                            #keys

                            #[inline]
                            fn read(__cx: &mut __fw::Cx<'_>, __chain: __fw::Chain, #tail) -> __fw::Slot<Self> {
            #read
                            }

                            #signature {
            #read_flat
                            }
                        };
            return (methods, quote!(), quote!(__fw::None));
        };
        // A variant's own fields have been held against the tag already.
        let has_tag = |emitter: &Emitter<'_>| {
            emitter.record.fields.iter().any(|field| {
                field.flatten.is_none() && field.names.iter().any(|name| name.value() == tag.value())
            })
        };
        let flattening = self.with_fields().enumerate().filter(|(_, (_, emitter))| {
            emitter.record.fields.iter().any(|field| field.flatten.is_some()) && !has_tag(emitter)
        });
        let (outside, inside) = self
            .target
            .distinct(&self.target.own, flattening.map(|(position, (ident, _))| (position, ident.span())));
        let statics = layout(
            &format_ident!("__TAG"),
            &format_ident!("__TAG_LAYOUT"),
            &[(quote!(__fw::Spec::new(#tag, #tag, 0, 0)), std::slice::from_ref(tag))],
        );
        let (keys, group) = (keys(quote!(&__TAG)), group_methods(self.target));
        let read_flat = self.target.in_dialect(quote! {
                #inside
                match __cx.tag(__rest, __at, &__TAG_LAYOUT, &__CHOICES) {
                    __fw::Ok(__variant) => #flat,
                    __fw::Err(__state) => {
                        __cx.note_filled_variant(__rest, <Self as __fw::Codec>::KEYS);
                        __fw::Slot::empty(__state)
                    }
                }
        });
        let methods = quote!(#keys #group #signature { #read_flat });
        let tag = quote!(__fw::Some(__fw::describe_field(
            &__TAG[0],
            || __fw::describe_choices(__fw::None, &__CHOICES),
            __fw::None
        )));
        (methods, quote!(#statics #outside), tag)
    }

    fn write(&self) -> TokenStream {
        let is_tagged = matches!(self.choice.form, Form::Tagged(_));
        let arms = self.variants.iter().map(|(Variant { ident, names, .. }, emitter)| {
            let name = &names[0];
            let name = match emitter {
                _ if is_tagged => quote!(__w.text(&__at.field(&__TAG[0]), __fw::String::from(#name));),
                None => quote!(if !__at.is_flattened() { __w.text(__at, __fw::String::from(#name)); }),
                Some(_) => quote!(),
            };
            let fields = emitter
                .as_ref()
                .map(|Emitter { codec, .. }| quote!(<#codec as __fw::Codec>::write(__value, __w, __at);));
            quote!(Self::#ident { .. } => { #name #fields })
        });
        quote! {
            let __indexed = __w.indexed;
            __w.indexed |= !#is_tagged;
            match *__value { #(#arms)* _ => {} }
            __w.indexed = __indexed;
        }
    }

    fn items(&self) -> TokenStream {
        let (target, (reading, statics, tag), tail) = (self.target, self.reading(), self.target.tail());
        let (idents, codecs): (Vec<_>, Vec<_>) =
            self.with_fields().map(|(ident, emitter)| (ident, &emitter.codec)).unzip();
        let (pending, draft) = self.pending();
        let types = target.codec_types(&draft, !pending.is_empty());
        let (write, whole) = (self.write(), self.whole.whole_call(&quote!(__part.judged(&__verdict))));
        let values = self.variants.iter().map(|(_, emitter)| {
            optional(
                emitter.as_ref().map(|Emitter { codec, .. }| quote!(<#codec as __fw::Codec>::description)),
            )
        });
        let title = Target::title(&target.schema.ident, target.schema.doc.as_ref());
        let description = target
            .described(quote!(__fw::describe_variants::<Self>(#title, #tag, &__CHOICES, &[#(#values),*])));
        let check = target.in_dialect(quote! {
                let mut __verdict = match __part.contents {
                    #(__fw::ContentsRef::Value(Self::#idents { .. }, _) => __part.recast::<#codecs>().check(__cx, __at, __context),)*
                    _ => __fw::Verdict::GOOD,
                };
                let __n = __cx.failures();
                #whole
                __verdict.judge(__cx, __n);
                __verdict
        });
        let methods = quote! {
                    #types #reading

                    #[inline]
                    fn check(__part: __fw::ValueRef<'_, Self>, __cx: &mut __fw::Cx<'_>, #tail) -> __fw::Verdict { #check }

                    #[inline]
                    fn write(__value: &Self, __w: &mut __fw::Writer<'_>, __at: &__fw::Path<'_>) { #write }

                    #[inline]
                    fn description() -> __fw::Description {
        #description
                    }
                };
        let variants = self.with_fields().map(|(_, emitter)| emitter.items());
        let whole = (!self.choice.whole.rules.is_empty()).then(|| self.whole.draft_items());
        let codec = target.implement(&quote!(__fw::Codec), &target.own, &methods);
        let flatten = target.implement(&quote!(__fw::Flatten), &target.own, &quote!());
        quote!(#statics #(#variants)* #whole #pending #codec #flatten)
    }

    /// What an enum with async variants needs, and its draft.
    fn pending(&self) -> (TokenStream, TokenStream) {
        let waiting = self.with_fields().filter(|(_, emitter)| emitter.record.is_async());
        let (idents, codecs): (Vec<_>, Vec<_>) =
            waiting.map(|(ident, emitter)| (ident, &emitter.codec)).unzip();
        if idents.is_empty() {
            return (quote!(), quote!(()));
        }
        let Target { own, arguments, schema, generics, .. } = self.target;
        let (vis, (parameters, _, clause)) = (&schema.vis, generics.split_for_impl());
        let whole = self.whole.whole_call(&quote!(__slot.value_ref()));
        let finish_async = quote! {
            let mut __slot: __fw::Slot<Self> = match *__draft {
                #(__Pending::#idents(__draft) => <#codecs as __fw::AsyncCodec>::finish_async(__draft, __tasks, __at, __context).await.variant(),)*
            };
            let __cx = &mut *__tasks.lock();
            let __n = __cx.failures();
            #whole
            __slot.judge(__cx, __n);
            __slot
        };
        let check_async = quote! {
            match __part.contents {
                #(__fw::ContentsRef::Value(Self::#idents { .. }, _) => <#codecs as __fw::AsyncCodec>::check_async(__part.recast(), __tasks, __at, __context).await,)*
                _ => {}
            }
        };
        let async_impl = self.target.async_impl(own, &finish_async, &check_async);
        let items = quote! {
            #[doc(hidden)]
            #vis enum __Pending #parameters #clause { #(#idents(__fw::Box<#codecs>),)* }
            #async_impl
        };
        (items, quote!(__Pending #arguments))
    }
}
