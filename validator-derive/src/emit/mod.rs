//! From the model to code, which is a thin list of calls into the runtime.
//!
//! The locals of generated functions are `__s3` for the slot of field 3, `__r3` for its raw slot,
//! `__q3` for its part and `__a3` for its path. A rule is about the part `__p` at `__here`.

mod async_checks;
mod bounds;
mod choice;
mod choices;
mod codecs;
mod condition;
mod field_pipeline;
mod fits;
mod hooks;
mod needs;
mod newtype;
mod operand;
mod pattern;
mod record;
mod rule;
mod scopes;
mod spec;
mod text_rule;
mod view;

pub(crate) use view::view;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::{Generics, Type};

use crate::model::{Schema, Shape};
use crate::tokens;

/// `quote!`, with errors at a token of the user's.
macro_rules! at {
    ($span:expr => $($tokens:tt)*) => {
        quote::quote_spanned!($crate::tokens::here($span)=> $($tokens)*)
    };
}
use at;

fn local(prefix: &str, position: usize) -> Ident {
    format_ident!("__{prefix}{position}")
}

fn local_at(prefix: &str, position: usize, span: Span) -> Ident {
    format_ident!("__{prefix}{position}", span = tokens::here(span))
}

fn optional(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(__fw::None), |value| quote!(__fw::Some(#value)))
}

/// Allows the lints that these attributes allow or expect.
fn allowed<'a>(attrs: impl IntoIterator<Item = &'a syn::Attribute>) -> TokenStream {
    let mut seen = std::collections::HashSet::new();
    let lints = tokens::listed(attrs, &["allow", "expect"]).filter(|lint| matches!(lint, syn::Meta::Path(_)));
    let lints = lints.filter(|lint| seen.insert(quote!(#lint).to_string()));
    // With the user's spans, clippy would hold the copies against the user.
    let ours = |mut tree: proc_macro2::TokenTree| {
        tree.set_span(Span::call_site());
        tree
    };
    lints
        .map(|lint| quote!(#lint).into_iter().map(ours).collect())
        .map(|lint: TokenStream| quote!(#[allow(#lint)]))
        .collect()
}

/// The type that the derive is on.
struct Target<'a> {
    schema: &'a Schema,
    /// Its generics, with the bounds that its fields need.
    generics: Generics,
    own: TokenStream,
    /// Its generic arguments, in brackets.
    arguments: TokenStream,
    needs: TokenStream,
    /// The items that `needs` names.
    helpers: TokenStream,
    timing: TokenStream,
}

pub(crate) fn schema(schema: &Schema) -> TokenStream {
    let target = Target::new(schema);
    let items = match &schema.shape {
        Shape::Struct(record) => record::Emitter::new(&target, record, None).items(),
        Shape::Enum(choice) => choice::items(&target, choice),
        Shape::Custom => choice::custom(&target),
    };
    let (Target { own, needs, helpers, timing, .. }, krate) = (&target, &schema.krate);
    let implemented = target.implement(&quote!(__fw::Schema<#needs, #timing>), own, &quote!());
    // The user's expressions move here, out of the reach of the attributes beside them.
    let fields = schema.records().into_iter().flat_map(|record| &record.fields);
    let allowed = allowed(schema.attrs.iter().chain(fields.flat_map(|field| &field.attrs)));
    quote! {
        #allowed
        #[allow(
            dead_code, deprecated, non_snake_case, non_camel_case_types, private_interfaces, private_bounds,
            unreachable_patterns, unused_imports, unused_mut, unused_qualifications, unused_assignments,
            unreachable_code,
        )]
        const _: () = {
            use #krate::__private as __fw;
            use __fw::{Default as _, fallbacks::*, rule_fallbacks::*};
            use ::core::convert::From as _;
            #helpers
            #items
            #implemented
        };
    }
}

impl<'a> Target<'a> {
    fn new(schema: &'a Schema) -> Self {
        let (ident, (_, arguments, _)) = (&schema.ident, schema.generics.split_for_impl());
        let (needs, helpers) = needs::needs(schema);
        let is_async = schema.records().iter().any(|record| record.is_async());
        let mut target = Self {
            schema,
            generics: schema.generics.clone(),
            own: quote!(#ident #arguments),
            arguments: quote!(#arguments),
            needs,
            helpers,
            timing: if is_async { quote!(__fw::Deferred) } else { quote!(__fw::Immediate) },
        };
        let bounds = target.bounds();
        target.generics.make_where_clause().predicates.extend(bounds);
        target
    }

    fn is_generic(&self, ty: &Type) -> bool {
        tokens::is_generic(&self.schema.generics, ty)
    }

    fn implement(&self, name: &TokenStream, on: &TokenStream, items: &TokenStream) -> TokenStream {
        self.implement_where(name, on, &[], items)
    }

    fn implement_where(
        &self,
        name: &TokenStream,
        on: &TokenStream,
        bounds: &[TokenStream],
        items: &TokenStream,
    ) -> TokenStream {
        let (parameters, _, clause) = self.generics.split_for_impl();
        let predicates = clause.iter().flat_map(|clause| &clause.predicates);
        quote!(#[automatically_derived] impl #parameters #name for #on where #(#predicates,)* #(#bounds,)* { #items })
    }

    /// The associated types of a `Codec` whose values are the target's.
    fn codec_types(&self, draft: &TokenStream, is_async: bool) -> TokenStream {
        let Self { own, needs, .. } = self;
        let timing = if is_async { quote!(Deferred) } else { quote!(Immediate) };
        quote! {
            type Value = #own;
            type Draft = #draft;
            type Needs = #needs;
            type Timing = __fw::#timing;
        }
    }

    /// The body of a method that reads or checks, in the dialect that the type asks for.
    fn in_dialect(&self, body: TokenStream) -> TokenStream {
        if self.schema.is_exact { quote!(__cx.exactly(|__cx| { #body })) } else { body }
    }

    /// The body of `Codec::description`.
    fn described(&self, description: TokenStream) -> TokenStream {
        if self.schema.is_exact { quote!(__fw::describe_exact(#description)) } else { description }
    }

    /// The parameters that most generated functions end with.
    fn tail(&self) -> TokenStream {
        let needs = &self.needs;
        quote!(__at: &__fw::Path<'_>, __context: <#needs as __fw::Needs>::Refs<'_>)
    }

    /// The name and doc comment of the type or of a variant.
    fn title(ident: &Ident, doc: Option<&String>) -> TokenStream {
        let (name, doc) = (tokens::name(ident), optional(doc));
        quote!((#name, #doc))
    }
}
