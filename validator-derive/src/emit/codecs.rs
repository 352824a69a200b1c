//! The codec of each field.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Type, parse_quote};

use super::hooks::Hook;
use super::merge::by_merge;
use super::serde::SerdeHook;
use super::{Target, at};
use crate::gather::Gather;
use crate::model::{Cleaner, Field, Merge, Options, SerdeFunction, SerdeFunctions};
use crate::tokens;

pub(super) struct Codecs {
    /// What reads the input.
    pub(super) raw: TokenStream,
    /// What the field's own rules are about. It is `raw` unless a deep patch merges the field.
    pub(super) ruled: TokenStream,
    /// What the field's value has. It is `raw` unless the field is converted.
    pub(super) field: TokenStream,
    /// The context that `raw` needs, out of `__context`.
    pub(super) context: TokenStream,
    /// Statements that put an unfit type's error on the type.
    pub(super) assertions: TokenStream,
}

pub(super) struct Builder<'a> {
    pub(super) target: &'a Target<'a>,
    pub(super) draft: &'a TokenStream,
    pub(super) prefix: String,
    pub(super) hooks: Vec<Hook>,
    pub(super) serde_hooks: Vec<SerdeHook>,
    pub(super) aliases: TokenStream,
}

impl Builder<'_> {
    pub(super) fn codecs(&mut self, position: usize, field: &Field) -> Codecs {
        let (ty, span) = (field.raw(), field.raw().span());
        let is_silent = field.is_broken || field.convert.is_some();
        let raw = match &field.serde {
            Some(functions) => self.through_serde(field, functions, is_silent),
            None if field.is_unread => self.target.lenient(ty),
            None => self.codec(ty, &field.options, is_silent),
        };
        let ruled = self.alias(raw, &format!("Raw{position}"), ty);
        let raw = match field.merge {
            Merge::Never => ruled.clone(),
            _ => {
                let codec = by_merge(field, &quote!(__fw), quote!(__fw::Merged<#ruled>), ruled.clone());
                self.alias(codec, &format!("Merged{position}"), ty)
            }
        };
        let converted = field.convert.is_some().then(|| {
            let options = Options { parse_with: None, ..field.options.clone() };
            let codec = self.hooked(&field.ty, &options, field.is_broken || options.format_with.is_none());
            self.alias(codec, &format!("Codec{position}"), &field.ty)
        });
        let (needs, is_plain) = (&self.target.needs, tokens::is_primitive(ty) || field.options.is_hooked());
        let context = match (is_plain, self.target.is_generic(ty)) {
            (true, _) => quote!(()),
            (_, true) => at!(span=> <<#raw as __fw::Codec>::Needs as __fw::Within<#needs>>::pick(__context)),
            _ => at!(span=> <<#raw as __fw::Codec>::Needs as __fw::Among<#needs, _>>::pick(__context)),
        };
        let mut assertions = TokenStream::new();
        if !is_plain && !field.is_broken && field.is_read_natively() {
            let inner = std::iter::successors(Some(ty), |ty| tokens::wrapped(ty)).last();
            assertions.extend(at!(span=> __fw::assert_codec::<#inner>();));
        }
        if !is_plain && !field.is_async {
            assertions.extend(at!(span=> __fw::assert_unmarked::<<#raw as __fw::Codec>::Timing>();));
        }
        match (field.flatten.is_some() && !field.is_broken && !field.is_unread, self.target.is_generic(ty)) {
            // A bound would have to be repeated by every generic struct around this one, and is private.
            (true, true) => assertions.extend(at! {span=>
                const {
                    let __is_flat = ::core::matches!(<#raw as __fw::Codec>::SHAPE, __fw::Shape::Group | __fw::Shape::Mixed);
                    ::core::assert!(__is_flat, "this type has no fields to flatten: it must be a struct, an enum with fields or a map");
                };
            }),
            (true, false) => assertions.extend(at!(span=> __fw::assert_flatten::<#raw>();)),
            (false, _) => {}
        }
        let each = field.options.each.as_ref().and_then(|each| each.cleaners.first());
        if let Some(span) = field.options.split.as_ref().map(syn::LitStr::span).or(each.map(Cleaner::span)) {
            let ruled = relocated(&ruled, span);
            assertions.extend(at!(span=> __fw::assert_items::<#ruled>();));
        }
        Codecs { field: converted.unwrap_or_else(|| raw.clone()), raw, ruled, context, assertions }
    }

    /// Names a long codec, so that the compiler works it out once.
    fn alias(&mut self, codec: TokenStream, name: &str, ty: &Type) -> TokenStream {
        if !self.target.schema.generics.params.is_empty()
            || codec.to_string() == ty.to_token_stream().to_string()
        {
            return codec;
        }
        let mut name = quote::format_ident!("__{}{name}", self.prefix);
        self.aliases.extend(quote!(type #name = #codec;));
        name.set_span(tokens::here(ty.span()));
        name.into_token_stream()
    }

    fn codec(&mut self, ty: &Type, options: &Options, is_silent: bool) -> TokenStream {
        let is_silent = is_silent || is_unwritten(options);
        match options.each.as_deref().filter(|each| each.is_hooked()) {
            _ if options.parse_with.is_some() => self.hooked(ty, options, is_silent),
            Some(each) => {
                let item = tokens::type_name(ty)
                    .filter(|(name, _)| name == "Vec")
                    .and_then(|(_, item)| item.cloned());
                let item = item.unwrap_or_else(|| Type::Verbatim(at!(ty.span()=> <#ty as __fw::Each>::Item)));
                let item = self.codec(&item, each, is_silent || options.format_with.is_some());
                at!(ty.span()=> <#ty as __fw::Each>::With<#item>)
            }
            None if is_borrowing(ty) => quote!(__fw::Custom<#ty, (), 0>),
            None if tokens::is_primitive(ty) || self.target.is_generic(ty) => ty.to_token_stream(),
            None => guarded(ty),
        }
    }

    fn through_serde(&mut self, field: &Field, functions: &SerdeFunctions, is_silent: bool) -> TokenStream {
        let (draft, number, inner) = (self.draft, self.serde_hooks.len(), self.target.lenient(field.raw()));
        let is_silent = is_silent || is_unwritten(&field.options) || field.options.format_with.is_some();
        let write = if is_silent { SerdeFunction::Skipped } else { functions.write.clone() };
        self.serde_hooks.push(SerdeHook {
            value: field.raw().clone(),
            functions: SerdeFunctions { write, ..functions.clone() },
            is_unwrapped: field.is_unwrapped && field.convert.is_none(),
        });
        quote!(__fw::Serde<#inner, #draft, #number>)
    }

    /// A `Custom` codec, inside the `Option` if the type is one, or inside both if it is two.
    fn hooked(&mut self, ty: &Type, options: &Options, is_silent: bool) -> TokenStream {
        let (draft, number) = (self.draft, self.hooks.len());
        let value = self.target.unwrapped(&self.target.unwrapped(ty));
        let custom = quote!(__fw::Custom<#value, #draft, #number>);
        self.hooks.push(Hook {
            value,
            parse: options.parse_with.clone(),
            format: options.format_with.clone().filter(|_| !is_silent),
            is_silent,
            span: options.parse_with.as_ref().map_or(ty.span(), Spanned::span),
        });
        self.target.in_option_of(ty, self.target.in_option_of(&self.target.unwrapped(ty), custom))
    }
}

pub(super) fn is_unwritten(options: &Options) -> bool {
    options.secret || options.no_format
}

fn is_borrowing(ty: &Type) -> bool {
    tokens::wrapped(ty).map_or_else(|| tokens::is_borrowed(ty), is_borrowing)
}

/// The type, with a stand-in for what can't be parsed, so that only its assertion fails.
pub(super) fn guarded(ty: &Type) -> TokenStream {
    match tokens::wrapped(ty) {
        // What is in a `Box` may be unsized, and then only the `Box` can have a stand-in.
        Some(inner) if !is_box(ty) => with_arguments(ty, &guarded(inner)),
        _ => quote!(<__fw::Answer<{ __fw::Probe::<#ty>::IS_CODEC }> as __fw::Guard<#ty>>::Codec),
    }
}

fn is_box(ty: &Type) -> bool {
    tokens::type_name(ty).is_some_and(|(name, _)| name == "Box")
}

/// The same generic type, with other arguments.
fn with_arguments(ty: &Type, arguments: &TokenStream) -> TokenStream {
    match ty {
        Type::Group(group) => with_arguments(&group.elem, arguments),
        Type::Paren(paren) => with_arguments(&paren.elem, arguments),
        Type::Path(path) => {
            let mut path = path.path.clone();
            if let Some(last) = path.segments.last_mut() {
                last.arguments = syn::PathArguments::AngleBracketed(parse_quote!(<#arguments>));
            }
            path.into_token_stream()
        }
        _ => ty.to_token_stream(),
    }
}

impl Target<'_> {
    /// What a field's conversion gives: if only the field is an `Option`, what is in it.
    pub(super) fn converted(&self, field: &Field) -> Type {
        let (raw, ty) = (field.raw(), &field.ty);
        if tokens::option_of(raw).is_some() {
            // The function is given an `Option`, so it may return one or what is inside one.
            parse_quote!(_)
        } else if tokens::is_primitive(raw) || self.is_generic(raw) || self.is_generic(ty) {
            self.unwrapped(ty)
        } else {
            let unwraps = quote!(__fw::Probe::<#ty>::IS_OPTION && !__fw::Probe::<#raw>::IS_OPTION);
            parse_quote!(<__fw::Answer<{ #unwraps }> as __fw::Unwrap<#ty>>::Inner)
        }
    }

    /// `codec` inside an `Option` if `ty` is one, through an alias too.
    fn in_option_of(&self, ty: &Type, codec: TokenStream) -> TokenStream {
        match tokens::option_of(ty) {
            Some(_) => quote!(__fw::Option<#codec>),
            None if tokens::is_primitive(ty) || self.is_generic(ty) => codec,
            None => {
                quote!(<__fw::Answer<{ __fw::Probe::<#ty>::IS_OPTION }> as __fw::Unwrap<#ty>>::With<#codec>)
            }
        }
    }

    /// The codec through which rules see a type that the engine doesn't read, and so needn't know.
    pub(super) fn lenient(&self, ty: &Type) -> TokenStream {
        let is_read =
            |ty: &Type| self.raw_parameters().iter().any(|parameter| tokens::is_same_type(parameter, ty));
        let arguments = tokens::type_arguments(ty).map(|(_, arguments)| arguments).unwrap_or_default();
        match (tokens::wrapped(ty), &arguments[..]) {
            _ if tokens::is_primitive(ty) || is_read(ty) => ty.to_token_stream(),
            (Some(inner), _) if !is_box(ty) || is_read(inner) => with_arguments(ty, &self.lenient(inner)),
            (_, [key, value]) if tokens::is_map(ty) && tokens::is_primitive(key) => {
                let value = self.lenient(value);
                with_arguments(ty, &quote!(#key, #value))
            }
            _ if self.is_generic(ty) => quote!(__fw::Custom<#ty, (), 0>),
            _ => guarded(ty),
        }
    }

    /// What is in the type if it is an `Option`, through an alias too; or else the type.
    pub(super) fn unwrapped(&self, ty: &Type) -> Type {
        match tokens::option_of(ty) {
            Some(inner) => inner.clone(),
            None if tokens::is_primitive(ty) || self.is_generic(ty) => ty.clone(),
            None => {
                parse_quote!(<__fw::Answer<{ __fw::Probe::<#ty>::IS_OPTION }> as __fw::Unwrap<#ty>>::Inner)
            }
        }
    }
}

/// The same tokens, with errors about them shown at `span`.
pub(super) fn relocated(tokens: &TokenStream, span: proc_macro2::Span) -> TokenStream {
    let relocate = |mut tree: proc_macro2::TokenTree| {
        tree.set_span(tree.span().located_at(span));
        tree
    };
    tokens.clone().into_iter().map(relocate).gather()
}
