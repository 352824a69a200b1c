//! Enums with fields. Each variant that has some is a codec of its own, whose value is the enum.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::record::Emitter;
use super::{CodecParts, Target, optional, single};
use crate::gather::Gather;
use crate::model::{Enum, TagKind, Tagging, Variant};
use crate::tokens;

/// One way to read an enum. An enum with both tagged and untagged variants has two: the tagged ones
/// are a hidden codec, which is then tried like an untagged variant before the others.
pub(super) struct Union<'a> {
    pub(super) target: &'a Target<'a>,
    pub(super) choice: &'a Enum,
    pub(super) tagging: &'a Tagging,
    pub(super) codec: TokenStream,
    /// Keeps the names of its items apart from those of the other union.
    suffix: &'static str,
    pub(super) arms: Vec<Arm<'a>>,
    /// The checks of the whole value, for the union that is the enum itself.
    whole: Option<&'a Emitter<'a>>,
}

/// A variant, or all the tagged variants together.
pub(super) struct Arm<'a> {
    pub(super) variants: Vec<&'a Variant>,
    /// The codec of its fields. A variant that is only a name has none.
    pub(super) codec: Option<TokenStream>,
    is_async: bool,
}

pub(super) fn items(target: &Target<'_>, choice: &Enum) -> TokenStream {
    if matches!(choice.tagging, Tagging::Names) {
        let (choices, codec) =
            (choices(&format_ident!("__CHOICES"), choice.variants.iter()), single::names(target, choice));
        return quote!(#choices #codec);
    }
    let (mut items, whole) = (TokenStream::new(), Emitter::new(target, &choice.whole, None));
    let (mut arms, mut untagged) = (Vec::new(), Vec::new());
    for variant in &choice.variants {
        let emitter = variant.record.as_ref().map(|record| Emitter::new(target, record, Some(variant)));
        items.extend(emitter.as_ref().map(Emitter::items));
        let is_async = emitter.as_ref().is_some_and(|emitter| emitter.record.is_async());
        let arm = Arm { variants: vec![variant], codec: emitter.map(|emitter| emitter.codec), is_async };
        if variant.is_untagged { untagged.push(arm) } else { arms.push(arm) }
    }
    items.extend((!choice.whole.rules.is_empty()).then(|| whole.draft_items()));
    let mut tagging = &choice.tagging;
    if !untagged.is_empty() {
        let (name, arguments) = (format_ident!("__Tagged"), &target.arguments);
        let tagged = Union {
            target,
            choice,
            tagging,
            codec: quote!(#name #arguments),
            suffix: "_TAGGED",
            arms,
            whole: None,
        };
        items.extend([target.hidden_struct(&name, &quote!()), tagged.items()]);
        let variants = tagged.arms.iter().map(Arm::variant).gather();
        untagged.insert(0, Arm { variants, is_async: tagged.is_async(), codec: Some(tagged.codec) });
        (tagging, arms) = (&Tagging::Untagged, untagged);
    }
    items.extend(
        Union { target, choice, tagging, codec: target.own.clone(), suffix: "", arms, whole: Some(&whole) }
            .items(),
    );
    items
}

/// A static with the names of these variants.
fn choices<'v>(name: &Ident, variants: impl ExactSizeIterator<Item = &'v Variant>) -> TokenStream {
    let count = variants.len();
    let choices = variants.map(|variant| {
        let (name, aliases, ident) = (&variant.names[0], &variant.names[1..], tokens::name(&variant.ident));
        let (label, doc) = (optional(variant.label.as_ref()), optional(variant.doc.as_ref()));
        let kind = match variant.kind {
            TagKind::Text => quote!(Text),
            TagKind::Bool => quote!(Bool),
            TagKind::Integer => quote!(Integer),
        };
        let is_like = match variant.names.iter().all(|name| name.value().is_ascii()) {
            true => quote!(__fw::str::eq_ignore_ascii_case),
            false => quote!(__fw::is_like),
        };
        quote!(__fw::Choice { name: #name, ident: #ident, aliases: &[#(#aliases),*], label: #label, doc: #doc, kind: __fw::Kind::#kind, is_like: #is_like })
    });
    quote!(static #name: [__fw::Choice; #count] = [#(#choices),*];)
}

impl<'a> Arm<'a> {
    /// Its variant, or the first of them.
    pub(super) fn variant(&self) -> &'a Variant {
        self.variants[0]
    }
}

impl Union<'_> {
    /// The name of one of its statics or types.
    pub(super) fn item(&self, name: &str) -> Ident {
        format_ident!("__{name}{}", self.suffix)
    }

    fn is_async(&self) -> bool {
        self.arms.iter().any(|arm| arm.is_async)
    }

    /// The position of the variant that takes unknown names, as an `Option`.
    pub(super) fn other(&self) -> TokenStream {
        let is_tagged = !matches!(self.tagging, Tagging::Untagged);
        optional(self.arms.iter().position(|arm| is_tagged && arm.variant().is_other))
    }

    pub(super) fn pattern(&self, arm: &Arm<'_>) -> TokenStream {
        let (own, idents) = (&self.target.schema.ident, arm.variants.iter().map(|variant| &variant.ident));
        quote!(#(#own::#idents { .. })|*)
    }

    /// The arms that have fields: the pattern, the codec and the path of each.
    fn contents(
        &self,
        is_wanted: fn(&Arm<'_>) -> bool,
    ) -> (Vec<TokenStream>, Vec<&TokenStream>, Vec<TokenStream>) {
        let wanted = self.arms.iter().enumerate().filter(|(_, arm)| is_wanted(arm));
        wanted
            .filter_map(|(position, arm)| {
                Some((self.pattern(arm), arm.codec.as_ref()?, self.content_path(position)))
            })
            .gather()
    }

    fn whole_call(&self, value: &TokenStream) -> Option<TokenStream> {
        self.whole?.whole_call(value)
    }

    /// Reads arm `__variant`, and runs the checks of the whole value. `content` reads the fields of an
    /// arm with its codec, and `unit` gives a `Result<(), State>` for one that has none.
    pub(super) fn read_arm(
        &self,
        content: &dyn Fn(usize, &TokenStream) -> TokenStream,
        unit: &dyn Fn(usize) -> TokenStream,
    ) -> TokenStream {
        let (own, pending) = (&self.target.schema.ident, self.item("Pending"));
        let arms = self.arms.iter().enumerate().map(|(position, arm)| {
            let ident = &arm.variant().ident;
            let Some(codec) = &arm.codec else {
                let unit = unit(position);
                return quote!(#position => #unit.map_or_else(__fw::Slot::empty, |()| __fw::Slot::valid(#own::#ident {})),);
            };
            let read = content(position, codec);
            match arm.is_async {
                true => quote!(#position => #read.wrap(|__value| __value, |__draft| __fw::Box::new(#pending::#ident(__draft))),),
                false => quote!(#position => #read.variant(),),
            }
        });
        let whole = self.whole_call(&quote!(__slot.value_ref()));
        quote!({
            let mut __slot: __fw::Slot<Self> = match __variant { #(#arms)* _ => __fw::Slot::ABSENT };
            let __n = __cx.failures();
            #whole
            __slot.judge(__cx, __n);
            __slot
        })
    }

    fn check(&self) -> TokenStream {
        let ((patterns, codecs, paths), whole) =
            (self.contents(|_| true), self.whole_call(&quote!(__part.judged(&__verdict))));
        quote! {
            let mut __verdict = match __part.contents {
                #(__fw::ContentsRef::Value(#patterns, _) => __part.recast::<#codecs>().check(__cx, #paths, __context),)*
                _ => __fw::Verdict::GOOD,
            };
            let __n = __cx.failures();
            #whole
            __verdict.judge(__cx, __n);
            __verdict
        }
    }

    fn write(&self) -> TokenStream {
        let arms = self.arms.iter().enumerate().map(|(position, arm)| {
            let (pattern, write) = (self.pattern(arm), self.write_arm(position));
            quote!(#pattern => { #write })
        });
        let write = quote!(match *__value { #(#arms)* _ => {} });
        match self.tagging {
            // A list written as one repeated key could be read back as another variant's single value.
            Tagging::Untagged => {
                quote!(let __indexed = ::core::mem::replace(&mut __w.indexed, true); #write __w.indexed = __indexed;)
            }
            _ => write,
        }
    }

    fn items(&self) -> TokenStream {
        let (target, codec) = (self.target, &self.codec);
        if target.schema.conversion.is_some() {
            let parts = target.converted_codec(self.check());
            let async_impl = parts
                .is_async
                .then(|| target.async_impl(codec, &target.finish_conversion(), &self.check_async()));
            let implemented = target.codec(codec, parts);
            return quote!(#implemented #async_impl);
        }
        let ((reading, statics), (pending, draft)) = (self.reading(), self.pending());
        let (check, write, description) = (Some(self.check()), self.write(), self.description());
        let implemented = target.codec(
            codec,
            CodecParts { draft, is_async: self.is_async(), reading, check, write, description },
        );
        let flatten = target.implement(&quote!(__fw::Flatten), codec, &quote!());
        let choices = choices(&self.item("CHOICES"), self.arms.iter().map(Arm::variant));
        quote!(#choices #statics #pending #implemented #flatten)
    }

    fn check_async(&self) -> TokenStream {
        let (patterns, codecs, paths) = self.contents(|arm| arm.is_async);
        quote! {
            match __part.contents {
                #(__fw::ContentsRef::Value(#patterns, _) => {
                    <#codecs as __fw::AsyncCodec>::check_async(__part.recast(), __tasks, #paths, __context).await
                })*
                _ => {}
            }
        }
    }

    /// The items that an enum with async variants needs, and its draft.
    fn pending(&self) -> (TokenStream, TokenStream) {
        if !self.is_async() {
            return (quote!(), quote!(()));
        }
        let (name, (_, codecs, paths)) = (self.item("Pending"), self.contents(|arm| arm.is_async));
        let idents: Vec<&Ident> =
            self.arms.iter().filter(|arm| arm.is_async).map(|arm| &arm.variant().ident).gather();
        let Target { arguments, schema, generics, .. } = self.target;
        let (vis, (parameters, _, clause)) = (&schema.vis, generics.split_for_impl());
        let whole = self.whole_call(&quote!(__slot.value_ref()));
        let finish_async = quote! {
            let mut __slot: __fw::Slot<Self> = match *__draft {
                #(#name::#idents(__draft) => <#codecs as __fw::AsyncCodec>::finish_async(__draft, __tasks, #paths, __context).await.variant(),)*
            };
            let __cx = &mut *__tasks.lock();
            let __n = __cx.failures();
            #whole
            __slot.judge(__cx, __n);
            __slot
        };
        let async_impl = self.target.async_impl(&self.codec, &finish_async, &self.check_async());
        let items = quote! {
            #[doc(hidden)]
            #vis enum #name #parameters #clause { #(#idents(__fw::Box<<#codecs as __fw::Codec>::Draft>),)* }
            #async_impl
        };
        (items, quote!(#name #arguments))
    }
}
