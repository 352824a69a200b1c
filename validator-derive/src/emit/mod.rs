//! From the model to code, which is a thin list of calls into the runtime.
//!
//! The locals of generated functions are `__s3` for the slot of field 3, `__r3` for its raw slot,
//! `__q3` for a `ValueRef` of it and `__a3` for its path. A rule is about the `ValueRef` `__p`, at the
//! path `__here`.

mod async_checks;
mod bounds;
mod choice;
mod choices;
mod codecs;
mod condition;
mod conversion;
mod defaults;
mod field_pipeline;
mod fits;
mod hooks;
mod merge;
mod needs;
mod newtype;
mod operand;
mod pattern;
mod record;
mod rule;
mod scopes;
mod serde;
mod single;
mod spec;
mod tagging;
mod text_rule;
mod tuple;
mod view;

pub(crate) use view::view;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::{Generics, Type};

use crate::gather::Gather;
use crate::model::{Schema, Shape, UnknownKeys};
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
        .map(|lint| quote!(#lint).into_iter().map(ours).gather())
        .map(|lint: TokenStream| quote!(#[allow(#lint)]))
        .gather()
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

/// What differs from one `impl Codec` to the next.
struct CodecParts {
    draft: TokenStream,
    is_async: bool,
    reading: TokenStream,
    check: Option<TokenStream>,
    write: TokenStream,
    description: TokenStream,
}

fn outline_method(body: &TokenStream) -> TokenStream {
    quote!(#[inline] fn outline() -> __fw::Outline { #body })
}

/// The statement that has the keys reported which no field of `__rest` takes.
fn deny(unknown_keys: UnknownKeys) -> Option<TokenStream> {
    let deny = quote!(__rest.deny = __fw::Deny::UNKNOWN;);
    match unknown_keys {
        UnknownKeys::Allowed => None,
        UnknownKeys::DeniedUnlessExact => Some(quote!(if !__cx.dialect().is_exact { #deny })),
        UnknownKeys::Denied => Some(deny),
    }
}

pub(crate) fn schema(schema: &Schema) -> TokenStream {
    let target = Target::new(schema);
    let items = match &schema.shape {
        Shape::Struct(record) => record::Emitter::new(&target, record, None).items(),
        Shape::Enum(choice) => choice::items(&target, choice),
        Shape::Custom => single::custom(&target),
    };
    let (Target { own, needs, helpers, timing, .. }, krate) = (&target, &schema.krate);
    let implemented = target.implement(&quote!(__fw::Schema<#needs, #timing>), own, &quote!());
    let (conversion, deserialize, utoipa) =
        (target.conversion_items(), target.deserialize(), target.utoipa());
    let items = quote!(#helpers #items #conversion #implemented #deserialize);
    let items = if schema.uses_serde() { quote!(__fw::with_serde! { #items }) } else { items };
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
            #items
            #utoipa
        };
    }
}

impl<'a> Target<'a> {
    fn new(schema: &'a Schema) -> Self {
        let (ident, (_, arguments, _)) = (&schema.ident, schema.generics.split_for_impl());
        let (needs, helpers) = needs::needs(schema);
        let is_async = schema.is_async();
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
        let exact = self.schema.is_exact.then(|| {
            quote!(
                const EXACT: __fw::bool = true;
            )
        });
        quote! {
            #exact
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

    /// A hidden struct with the type's generics and these members.
    fn hidden_struct(&self, name: &Ident, members: &TokenStream) -> TokenStream {
        let (vis, own, (parameters, _, clause)) =
            (&self.schema.vis, &self.own, self.generics.split_for_impl());
        quote! {
            #[doc(hidden)]
            #vis struct #name #parameters #clause { #members __marker: __fw::PhantomData<fn() -> #own> }
        }
    }

    /// An `impl Codec`, from the bodies of its methods. `reading` has the constants and the methods that read.
    fn codec(&self, on: &TokenStream, parts: CodecParts) -> TokenStream {
        let CodecParts { draft, is_async, reading, check, write, description } = parts;
        let (types, tail, description) =
            (self.codec_types(&draft, is_async), self.tail(), self.described(description));
        let check = check.map(|check| self.in_dialect(check)).map(|check| quote! {
            #[inline]
            fn check(__part: __fw::ValueRef<'_, Self>, __cx: &mut __fw::Cx<'_>, #tail) -> __fw::Verdict { #check }
        });
        let own = &self.own;
        let methods = quote! {
            #types #reading #check

            #[inline]
            fn write(__value: &#own, __w: &mut __fw::Writer<'_>, __at: &__fw::Path<'_>) { #write }

            #[inline]
            fn description() -> __fw::Description { #description }
        };
        self.implement(&quote!(__fw::Codec), on, &methods)
    }

    /// `Codec::read`, whose body has `__chain`.
    fn read_method(&self, body: TokenStream) -> TokenStream {
        let (tail, body) = (self.tail(), self.in_dialect(body));
        quote!(#[inline] fn read(__cx: &mut __fw::Cx<'_>, __chain: __fw::Chain, #tail) -> __fw::Slot<Self> { #body })
    }

    /// `Codec::read_flat`, whose body has `__rest`.
    fn read_flat_method(&self, body: TokenStream) -> TokenStream {
        let (tail, body) = (self.tail(), self.in_dialect(body));
        quote!(#[inline] fn read_flat(__cx: &mut __fw::Cx<'_>, __rest: &mut __fw::Unclaimed, #tail) -> __fw::Slot<Self> { #body })
    }

    fn absent_method(&self, body: TokenStream) -> TokenStream {
        let (tail, body) = (self.tail(), self.in_dialect(body));
        quote!(#[inline] fn absent(__cx: &mut __fw::Cx<'_>, #tail) -> __fw::Slot<Self> { #body })
    }

    /// The shape, `read` and `absent` of a type whose `read_flat` does the work.
    fn group_methods(&self) -> TokenStream {
        let read = self.read_method(quote!(__fw::read_group(__cx, __chain, __at, __context)));
        let absent = self.absent_method(quote!(__fw::absent_group(__cx, __at, __context)));
        quote!(const SHAPE: __fw::Shape = __fw::Shape::Group; #read #absent)
    }

    /// The parameters that most generated functions end with.
    fn tail(&self) -> TokenStream {
        let needs = &self.needs;
        quote!(__at: &__fw::Path<'_>, __context: <#needs as __fw::Needs>::Refs<'_>)
    }

    /// Whether descriptions say that unknown keys are refused.
    fn denies(&self, unknown_keys: UnknownKeys) -> bool {
        unknown_keys == UnknownKeys::Denied
            || (unknown_keys == UnknownKeys::DeniedUnlessExact && !self.schema.is_exact)
    }

    /// The name and doc comment of the type or of a variant.
    fn title(ident: &Ident, doc: Option<&String>) -> TokenStream {
        let (name, doc) = (tokens::name(ident), optional(doc));
        quote!((#name, #doc))
    }
}
