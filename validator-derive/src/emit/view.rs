//! The struct of a view, and a patch's `apply`.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Attribute, Meta, Type, parse_quote_spanned};

use super::at;
use super::merge::by_merge;
use crate::gather::Gather;
use crate::model::{Field, Merge, Record, Schema, Shape, View};
use crate::tokens;

/// serde's attributes that are sure to fit a field whose type has changed, or a struct that lacks some.
const NAMING: &[&str] = &[
    "rename",
    "rename_all",
    "alias",
    "flatten",
    "skip",
    "skip_serializing",
    "skip_deserializing",
    "deny_unknown_fields",
    "crate",
];

/// The lints that are allowed in the model, and those of serde's attributes that `fit`.
fn passed_on(attrs: &[Attribute], fits: &dyn Fn(&str) -> bool) -> TokenStream {
    let is_fit = |item: &Meta| item.path().get_ident().is_some_and(|key| fits(&key.to_string()));
    let (allowed, serde) = (super::allowed(attrs), tokens::listed(attrs, &["serde"]).filter(is_fit));
    quote!(#allowed #(#[serde(#serde)])*)
}

/// What is in an `Option`, or in an alias of one. [`required`] asserts that it is one.
fn required_type(model: &Schema, ty: &Type, span: Span) -> Type {
    let (krate, span) = (&model.krate, tokens::here(span));
    let private = quote!(#krate::__private);
    match tokens::option_of(ty) {
        Some(inner) => inner.clone(),
        None if tokens::is_generic(&model.generics, ty) => {
            parse_quote_spanned!(span=> <#ty as #private::Required>::Inner)
        }
        None => parse_quote_spanned! {span=>
            <#private::Answer<{
                #[allow(unused_imports)]
                use #private::Unprobed as _;
                #private::Probe::<#ty>::IS_OPTION
            }> as #private::Unwrap<#ty>>::Inner
        },
    }
}

/// Asserts that what a view requires is an `Option`, where its spelling doesn't tell.
fn required(model: &Schema, view: &View) -> TokenStream {
    let (krate, records) = (&model.krate, model.records());
    let assertion = |name: &proc_macro2::Ident| {
        let ty = &records[0].fields[records[0].position(name)?].ty;
        let is_told = tokens::option_of(ty).is_some()
            || tokens::is_primitive(ty)
            || tokens::is_generic(&model.generics, ty);
        let ty = super::codecs::relocated(&quote!(#ty), name.span());
        (!is_told).then(
            || at!(name.span()=> const _: () = { let _: <#ty as #krate::__private::Required>::Inner; };),
        )
    };
    view.require.iter().filter_map(assertion).gather()
}

pub(crate) fn view(model: &Schema, view: &View, mut narrowed: Schema) -> TokenStream {
    if let Shape::Struct(record) = &mut narrowed.shape {
        for field in record.fields.iter_mut().filter(|field| field.is_unwrapped) {
            let name = view.require.iter().find(|name| tokens::name(name) == tokens::name(&field.ident));
            field.ty = required_type(model, &field.ty, name.unwrap_or(&field.ident).span());
        }
    }
    let narrowed = &narrowed;
    let Shape::Struct(record) = &narrowed.shape else {
        return TokenStream::new();
    };
    let (vis, ident, generics, derives) = (&model.vis, &view.ident, &narrowed.generics, &view.derives);
    let has_serde = view.derives("Serialize") || view.derives("Deserialize");
    // A `#[schema]` is utoipa's only where ours are spelled `#[formwork]`.
    let has_utoipa = view.derives("ToSchema") && model.attribute != "schema";
    let krate = &model.krate;
    let private = quote!(#krate::__private);
    let mut fields: Vec<&Field> = record.fields.iter().chain(&record.skipped).gather();
    fields.sort_by_key(|field| field.position);
    let fields = fields.into_iter().map(|field| {
        let (vis, ident, ty) = (&field.vis, &field.ident, &field.ty);
        let is_same = !view.is_partial && !field.is_unwrapped;
        let docs = field.attrs.iter().filter(|attr| {
            attr.path().is_ident("doc") || (has_utoipa && is_same && attr.path().is_ident("schema"))
        });
        let attrs = passed_on(&field.attrs, &|key| has_serde && (is_same || NAMING.contains(&key)));
        let ty = by_merge(field, &private, quote!(#private::Merge<#ty>), quote!(#ty));
        let ty = if view.is_partial { quote!(::core::option::Option<#ty>) } else { quote!(#ty) };
        // The model may be the only one to read a skipped field.
        let unread = record.position(ident).is_none().then(|| quote!(#[allow(dead_code)]));
        quote!(#(#docs)* #attrs #unread #vis #ident: #ty)
    });
    let attrs = passed_on(&model.attrs, &|key| has_serde && key != "rename" && NAMING.contains(&key));
    let required = required(model, view);
    let doc = format!(
        "A {}view of `{}`.",
        if view.is_partial { "partial " } else { "" },
        tokens::name(&model.ident)
    );
    let (clause, schema) = (&generics.where_clause, super::schema(narrowed));
    let patch = view.is_partial.then(|| patch(model, narrowed, record));
    quote! {
        #[doc = #doc]
        #[derive(#(#derives),*)]
        #attrs
        #vis struct #ident #generics #clause { #(#fields,)* }
        #required
        #schema
        #patch
    }
}

fn patch(model: &Schema, patch: &Schema, record: &Record) -> Option<TokenStream> {
    // With fewer parameters than its model, a patch doesn't say which model it is of.
    if model.generics.params.len() != patch.generics.params.len() {
        return None;
    }
    let (parameters, arguments, clause) = model.generics.split_for_impl();
    let (krate, vis, whole, ident) = (&model.krate, &model.vis, &model.ident, &patch.ident);
    let merges = record.fields.iter().map(|Field { ident, ty, is_unwrapped, merge, .. }| {
        let value = if *is_unwrapped { quote!(__fw::Some(__field)) } else { quote!(__field) };
        let position = model.records()[0].position(ident);
        let put = match merge {
            Merge::Never => quote!(__value.#ident = #value;),
            _ => quote!(match __fw::Change::<#ty>::replacement(__field) {
                __fw::Ok(__field) => __value.#ident = #value,
                __fw::Err(__excerpt) => __nested.push((#position, __excerpt)),
            }),
        };
        quote!(if let __fw::Some(__field) = self.#ident { #put })
    });
    let is_deep = record.is_deep;
    Some(quote! {
        #[allow(deprecated, unused_mut, dead_code)]
        const _: () = {
            use #krate::__private as __fw;

            #[automatically_derived]
            impl #parameters __fw::Patch for #ident #arguments #clause {
                type Model = #whole #arguments;

                const IS_DEEP: __fw::bool = #is_deep;
                fn merge(self, mut __value: Self::Model, __nested: &mut __fw::Vec<(__fw::usize, __fw::Excerpt)>) -> Self::Model {
                    #(#merges)*
                    __value
                }
            }

            impl #parameters #ident #arguments #clause {
                /// Puts the fields that this patch has into `value`, and runs every rule on the result.
                ///
                /// # Errors
                /// Every rule that the merged value breaks.
                #vis fn apply(self, value: #whole #arguments) -> __fw::Result<#whole #arguments, __fw::Errors>
                where
                    for<'__x> #whole #arguments: __fw::Validates,
                {
                    __fw::Validates::patched(value, self)
                }
            }
        };
    })
}
