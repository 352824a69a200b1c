//! What differs between the representations of an enum: how a variant is picked, and where its content is.

use proc_macro2::TokenStream;
use quote::quote;
use syn::LitStr;

use super::choice::Union;
use super::spec::layout;
use super::{Target, deny, optional, outline_method};
use crate::gather::Gather;
use crate::model::{Tagging, Variant};
use crate::tokens;

impl Union<'_> {
    /// The spec of the key that an arm's content is under, if it has one.
    fn content_spec(&self, position: usize) -> Option<TokenStream> {
        let specs = self.item("KEYS");
        match self.tagging {
            Tagging::Names | Tagging::External => Some(quote!(&#specs[#position])),
            Tagging::Adjacent { .. } => Some(quote!(&#specs[1])),
            Tagging::Internal(_) | Tagging::Untagged => None,
        }
    }

    pub(super) fn content_path(&self, position: usize) -> TokenStream {
        self.content_spec(position).map_or(quote!(__at), |spec| quote!(&__at.field(#spec)))
    }

    /// The statics for the enum's own keys: its tag and content, or the names of its variants.
    fn own_keys(&self) -> TokenStream {
        let key = |name, position: u32| {
            (quote!(__fw::Spec::new(#name, #name, #position, 0)), std::slice::from_ref::<LitStr>(name))
        };
        let keys = match self.tagging {
            Tagging::Untagged => return TokenStream::new(),
            Tagging::Internal(tag) => vec![key(tag, 0)],
            Tagging::Adjacent { tag, content } => vec![key(tag, 0), key(content, 1)],
            Tagging::Names | Tagging::External => self
                .arms
                .iter()
                .zip(1_u32..)
                .map(|(arm, position)| {
                    let Variant { ident, names, label, .. } = arm.variant();
                    let (name, aliases, ident, label) =
                        (&names[0], &names[1..], tokens::name(ident), optional(label.as_ref()));
                    let plain = quote!(__fw::Spec::new(#name, #ident, #position, 0));
                    (quote!(__fw::Spec { aliases: &[#(#aliases),*], label: #label, ..#plain }), &names[..])
                })
                .gather(),
        };
        layout(&self.item("KEYS"), &self.item("LAYOUT"), &keys)
    }

    /// The constants and methods that read, and the items that they need.
    pub(super) fn reading(&self) -> (TokenStream, TokenStream) {
        let (specs, own_keys) = (self.item("KEYS"), self.own_keys());
        let fields = if matches!(self.tagging, Tagging::Untagged) { quote!(&[]) } else { quote!(&#specs) };
        // Only where a variant's fields stand among the enum's own keys are they known by its outline.
        let is_inline = matches!(self.tagging, Tagging::Internal(_) | Tagging::Untagged);
        let codecs: Vec<_> =
            self.arms.iter().filter_map(|arm| arm.codec.as_ref()).filter(|_| is_inline).gather();
        let keys = quote!(__fw::Keys { fields: #fields, flattened: &[], variants: &[#(<#codecs as __fw::Codec>::KEYS),*] });
        let outline = is_inline.then(|| {
            let choices = self.item("CHOICES");
            let tag = quote!(|| __fw::Outline::Record { fields: #fields, values: &[|| __fw::Outline::of_tag(&#choices)], denies_unknown: false });
            outline_method(&quote!(__fw::Outline::AnyOf(&[#tag, #(<#codecs as __fw::Codec>::outline),*])))
        });
        let (methods, assertions) = match self.tagging {
            Tagging::Untagged => (self.untagged(), quote!()),
            Tagging::Internal(tag) => self.internal(tag),
            Tagging::Adjacent { .. } => (self.adjacent(), quote!()),
            Tagging::Names | Tagging::External => (self.external(), quote!()),
        };
        let merge = self.merge();
        (
            quote!(const KEYS: &'static __fw::Keys = &#keys; #methods #outline #merge),
            quote!(#own_keys #assertions),
        )
    }

    fn untagged(&self) -> TokenStream {
        let (count, choices) = (self.arms.len(), self.item("CHOICES"));
        let unit =
            |position| quote!(__cx.untagged_unit(__rest.chain, __at, &#choices[#position..=#position]));
        let own = self.read_arm(
            &|_, codec| quote!(<#codec as __fw::Codec>::read(__cx, __rest.chain, __at, __context)),
            &unit,
        );
        let flat = self.read_arm(
            &|_, codec| quote!(<#codec as __fw::Codec>::read_flat(__cx, __rest, __at, __context)),
            &unit,
        );
        let read = self.target.read_method(quote! {
            __fw::untagged(__cx, (&mut __fw::Unclaimed::of(__chain), false), __at, #count, &mut |__cx, __variant, __rest| #own)
        });
        let read_flat = self.target.read_flat_method(quote! {
            __fw::untagged(__cx, (__rest, true), __at, #count, &mut |__cx, __variant, __rest| #flat)
        });
        quote!(const SHAPE: __fw::Shape = __fw::Shape::Mixed; #read #read_flat)
    }

    /// Reads the tag out of `__rest`, and then runs `read`.
    fn after_tag(&self, read: &TokenStream) -> TokenStream {
        let (layout, choices, other) = (self.item("LAYOUT"), self.item("CHOICES"), self.other());
        quote! {
            match __cx.tag(__rest, __at, &#layout, (&#choices, #other)) {
                __fw::Ok((__variant, __content)) => #read,
                __fw::Err(__state) => {
                    __cx.note_filled_variant(__rest, <Self as __fw::Codec>::KEYS);
                    __fw::Slot::empty(__state)
                }
            }
        }
    }

    /// The methods, and the assertions that no flattened field has the name of the tag.
    fn internal(&self, tag: &LitStr) -> (TokenStream, TokenStream) {
        let needs_assertion = |variant: &Variant| {
            let fields = || variant.record.iter().flat_map(|record| &record.fields);
            // A clash with one of the variant's own fields has been reported already.
            let clashes = fields().any(|field| {
                field.flatten.is_none() && field.names.iter().any(|name| name.value() == tag.value())
            });
            fields().any(|field| field.flatten.is_some()) && !clashes
        };
        let variants = self
            .arms
            .iter()
            .map(|arm| arm.variant())
            .enumerate()
            .filter(|(_, variant)| needs_assertion(variant));
        let (outside, inside) = self
            .target
            .distinct(&self.codec, variants.map(|(position, variant)| (position, variant.ident.span())));
        let content = |_, codec: &TokenStream| quote!(<#codec as __fw::Codec>::read_flat(__cx, __rest, __at, __context));
        let arm = self.read_arm(&content, &|_| quote!(__fw::Ok(())));
        let read =
            self.after_tag(&quote!(__cx.buffering((__rest.chain, __fw::Buffer::Owned), __at, |__cx| #arm)));
        let group = self.target.group_methods();
        let read_flat = self.target.read_flat_method(quote! {
            #inside
            __cx.beside_tag(__rest, __at, |__cx, __rest| #read)
        });
        (quote!(#group #read_flat), outside)
    }

    /// Reads arm `__variant` from `__content`.
    fn read_content(&self) -> TokenStream {
        let content = |position, codec: &TokenStream| {
            let path = self.content_path(position);
            quote!(__fw::read_content::<#codec>(__cx, __content, #path, __context))
        };
        self.read_arm(&content, &|position| {
            let (path, is_other) = (self.content_path(position), self.arms[position].variant().is_other);
            quote!(__cx.no_content(__content, #path, #is_other))
        })
    }

    fn adjacent(&self) -> TokenStream {
        let (group, deny) = (self.target.group_methods(), deny(self.choice.unknown_keys));
        let (layout, content) = (self.item("LAYOUT"), self.read_content());
        let read = self.after_tag(&quote!(__cx.buffering((__content, __buffer), __at, |__cx| #content)));
        let read_flat = self.target.read_flat_method(quote! {
            #deny
            let __buffer = __cx.content_buffer(__rest.chain, &#layout);
            #read
        });
        quote!(#group #read_flat)
    }

    /// An expression for the runtime's table of the variants.
    pub(super) fn variants(&self) -> TokenStream {
        let (layout, choices, other) = (self.item("LAYOUT"), self.item("CHOICES"), self.other());
        let has_content = self.arms.iter().map(|arm| arm.codec.is_some());
        quote!(__fw::External {
            layout: &#layout,
            keys: <Self as __fw::Codec>::KEYS,
            choices: &#choices,
            other: #other,
            has_content: &[#(#has_content),*],
        })
    }

    fn external(&self) -> TokenStream {
        let (variants, count) = (self.variants(), self.arms.len());
        let (deny, content) = (deny(self.choice.unknown_keys), self.read_content());
        let read = self.target.read_method(quote! {
            <Self as __fw::Codec>::read_flat(__cx, &mut __fw::Unclaimed::of(__chain), __at, __context)
        });
        let read_flat = self.target.read_flat_method(quote! {
            #deny
            match __cx.external_variant(__rest, __at, &#variants, &mut [__fw::Chain::EMPTY; #count]) {
                __fw::Ok((__variant, __content)) => #content,
                __fw::Err(__state) => __fw::Slot::empty(__state),
            }
        });
        quote!(const SHAPE: __fw::Shape = __fw::Shape::Mixed; #read #read_flat)
    }

    /// Writes `__value`, which is of this arm.
    pub(super) fn write_arm(&self, position: usize) -> TokenStream {
        let (specs, choices, path) = (self.item("KEYS"), self.item("CHOICES"), self.content_path(position));
        let content = self.arms[position]
            .codec
            .as_ref()
            .map(|codec| quote!(<#codec as __fw::Codec>::write(__value, __w, #path);));
        match self.tagging {
            Tagging::Untagged => content.unwrap_or_else(
                || quote!(if !__at.is_flattened() { __w.choice(__at, &#choices[#position]); }),
            ),
            Tagging::Internal(_) | Tagging::Adjacent { .. } => {
                quote!(__w.choice(&__at.field(&#specs[0]), &#choices[#position]); #content)
            }
            Tagging::Names | Tagging::External => {
                let content = optional(content.map(|content| quote!(&|__w| { #content })));
                quote!(__w.external((__at, #path), &#choices[#position], #content);)
            }
        }
    }

    pub(super) fn description(&self) -> TokenStream {
        let (schema, specs, choices, other) =
            (self.target.schema, self.item("KEYS"), self.item("CHOICES"), self.other());
        let is_adjacent = matches!(self.tagging, Tagging::Adjacent { .. });
        let denies = !is_adjacent || self.target.denies(self.choice.unknown_keys);
        let values = self.arms.iter().enumerate().map(|(position, arm)| {
            let value = arm.codec.as_ref().map(|codec| quote!(<#codec as __fw::Codec>::description));
            optional(match self.content_spec(position) {
                Some(spec) if value.is_some() || is_adjacent => {
                    let field =
                        optional(value.map(|value| quote!(__fw::describe_field(#spec, #value, __fw::None))));
                    Some(quote!(|| __fw::describe_content(#denies, #field)))
                }
                _ => value,
            })
        });
        let tag = quote!(__fw::describe_field(&#specs[0], || __fw::describe_choices(__fw::None, &#choices, #other), __fw::None));
        let (format, tag) = match self.tagging {
            Tagging::Untagged => ("", None),
            Tagging::Internal(_) => ("", Some(tag)),
            Tagging::Adjacent { .. } => ("adjacent", Some(tag)),
            Tagging::Names | Tagging::External => ("external", None),
        };
        let (title, tag) = (Target::title(&schema.ident, schema.doc.as_ref()), optional(tag));
        quote!(__fw::describe_variants::<Self>((#title, #format), #tag, (&#choices, #other), &[#(#values),*]))
    }
}
