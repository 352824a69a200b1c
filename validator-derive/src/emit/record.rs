//! The types and impls of a struct or a variant.

use std::cell::Cell;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::codecs::{Builder, Codecs};
use super::hooks::Hook;
use super::operand::value;
use super::{Target, at, local, optional};
use crate::checks::order;
use crate::model::{Field, Record, Relation, Rule, Test, Variant};

pub(super) struct Emitter<'a> {
    pub(super) target: &'a Target<'a>,
    pub(super) record: &'a Record,
    /// The type that implements `Codec`: the struct, or a variant's draft.
    pub(super) codec: TokenStream,
    pub(super) constructor: TokenStream,
    pub(super) title: TokenStream,
    pub(super) is_variant: bool,
    /// A struct with a slot for each field. The record's functions and hooks are on it too.
    pub(super) draft: TokenStream,
    pub(super) draft_name: Ident,
    /// A struct with a part for each field.
    fields_name: Ident,
    pub(super) specs: Ident,
    pub(super) layout: Ident,
    pub(super) codecs: Vec<Codecs>,
    pub(super) hooks: Vec<Hook>,
    aliases: TokenStream,
    /// Makes the names of temporaries.
    pub(super) counter: Cell<usize>,
}

impl<'a> Emitter<'a> {
    pub(super) fn new(target: &'a Target<'a>, record: &'a Record, variant: Option<&Variant>) -> Self {
        let (schema, arguments) = (target.schema, &target.arguments);
        let (ident, name) = (&schema.ident, crate::tokens::name(&schema.ident));
        let prefix =
            variant.map_or(name.clone(), |variant| format!("{name}_{}", crate::tokens::name(&variant.ident)));
        let draft_name = format_ident!("__{prefix}Draft");
        let draft = quote!(#draft_name #arguments);
        let mut builder = Builder {
            target,
            draft: &draft,
            prefix: prefix.clone(),
            hooks: Vec::new(),
            aliases: TokenStream::new(),
        };
        let codecs = record
            .fields
            .iter()
            .enumerate()
            .map(|(position, field)| builder.codecs(position, field))
            .collect();
        let Builder { hooks, aliases, .. } = builder;
        Self {
            target,
            record,
            codec: if variant.is_some() { draft.clone() } else { target.own.clone() },
            constructor: variant
                .map_or(quote!(#ident), |Variant { ident: variant, .. }| quote!(#ident::#variant)),
            title: variant.map_or(Target::title(ident, schema.doc.as_ref()), |variant| {
                Target::title(&variant.ident, variant.doc.as_ref())
            }),
            is_variant: variant.is_some(),
            draft,
            draft_name,
            fields_name: format_ident!("__{prefix}Fields"),
            specs: format_ident!("__{prefix}Specs"),
            layout: format_ident!("__{prefix}Layout"),
            codecs,
            hooks,
            aliases,
            counter: Cell::new(0),
        }
    }

    pub(super) fn path(&self, position: usize) -> TokenStream {
        let specs = &self.specs;
        quote!(__at.field(&#specs[#position]))
    }

    /// Binds the paths of these fields.
    pub(super) fn paths(&self, positions: impl IntoIterator<Item = usize>) -> TokenStream {
        let bind = |position| {
            let (name, path) = (local("a", position), self.path(position));
            quote!(let #name = #path;)
        };
        positions.into_iter().map(bind).collect()
    }

    /// Binds the parts of these fields, out of the record's `__part`.
    pub(super) fn members(&self, positions: impl IntoIterator<Item = usize>) -> TokenStream {
        let (parts, idents): (Vec<_>, Vec<_>) = positions
            .into_iter()
            .map(|position| (local("q", position), &self.record.fields[position].ident))
            .unzip();
        quote!(let __f = __fw::Nested::fields(__part); #(let #parts = __f.#idents.part;)*)
    }

    /// The members of the draft, with their locals and codecs. Only async work needs raw values later.
    pub(super) fn slots(&self) -> Vec<(Ident, Ident, &TokenStream)> {
        let mut slots = Vec::new();
        for (position, (field, codecs)) in self.record.fields.iter().zip(&self.codecs).enumerate() {
            slots.push((local("s", position), local("s", position), &codecs.field));
            if field.convert.is_some() && self.record.is_async() {
                slots.push((local("r", position), local("r", position), &codecs.raw));
            }
        }
        slots
    }

    pub(super) fn items(&self) -> TokenStream {
        let (target, codec, aliases) = (self.target, &self.codec, &self.aliases);
        let (reading, more) = if self.record.is_newtype { self.newtype() } else { self.group() };
        let (types, tail) = (target.codec_types(&self.draft, self.record.is_async()), target.tail());
        let (check, write, description) =
            (target.in_dialect(self.check()), self.write(), target.described(self.description()));
        let methods = quote! {
            #types
            #reading

            #[inline]
            fn check(__part: __fw::ValueRef<'_, Self>, __cx: &mut __fw::Cx<'_>, #tail) -> __fw::Verdict { #check }

            #[inline]
            fn write(__value: &Self::Value, __w: &mut __fw::Writer<'_>, __at: &__fw::Path<'_>) { #write }

            #[inline]
            fn description() -> __fw::Description { #description }
        };
        let implemented = target.implement(&quote!(__fw::Codec), codec, &methods);
        let async_impl = self.record.is_async().then(|| self.async_impl());
        let (statics, draft, fields, hooks) =
            (self.statics(), self.draft_items(), self.fields(), self.hooks());
        quote!(#aliases #statics #draft #fields #hooks #implemented #more #async_impl)
    }

    /// The draft, and the functions that run rules.
    pub(super) fn draft_items(&self) -> TokenStream {
        let (vis, name, own, draft) =
            (&self.target.schema.vis, &self.draft_name, &self.target.own, &self.draft);
        let (parameters, _, clause) = self.target.generics.split_for_impl();
        let slots = self.slots().into_iter().map(|(member, _, codec)| quote!(#member: __fw::Slot<#codec>));
        let (own_rules, cross_rules) = (self.own_functions(), self.cross_functions());
        quote! {
            #[doc(hidden)]
            #vis struct #name #parameters #clause { #(#slots,)* __marker: __fw::PhantomData<fn() -> #own> }
            impl #parameters #draft #clause { #own_rules #cross_rules }
        }
    }

    fn fields(&self) -> TokenStream {
        let (target, name, specs, constructor) =
            (self.target, &self.fields_name, &self.specs, &self.constructor);
        let mut generics = target.generics.clone();
        generics.params.insert(0, syn::parse_quote!('__a));
        let own = &target.own;
        generics.make_where_clause().predicates.push(syn::parse_quote!(#own: '__a));
        let ((parameters, arguments, clause), vis) = (generics.split_for_impl(), &target.schema.vis);
        let fields = &self.record.fields;
        let idents: Vec<&Ident> = fields.iter().map(|field| &field.ident).collect();
        let types = fields.iter().zip(&self.codecs).map(|(field, Codecs { field: codec, .. })| {
            let has_default = field.default.as_ref().is_some_and(|default| !default.is_implicit);
            let default = has_default.then(|| quote!(__fw::HasDefault));
            quote!(__fw::Member<'__a, #codec, #default>)
        });
        let positions: Vec<usize> = (0..fields.len()).collect();
        let parts: Vec<Ident> = positions.iter().map(|position| local("q", *position)).collect();
        let (slots, members) = (
            positions.iter().map(|position| local("s", *position)),
            fields.iter().map(|field| &field.member),
        );
        let (inner, lacking) = (
            if self.record.is_patch { quote!(patched) } else { quote!(inner) },
            positions.iter().map(|_| quote!(__part.lacking())),
        );
        let methods = quote! {
            type Fields<'__a> = #name #arguments where Self: '__a;

            #[inline]
            fn fields<'__a>(__part: __fw::ValueRef<'__a, Self>) -> Self::Fields<'__a> where Self: '__a {
                let (#(#parts,)*) = match __part.contents {
                    __fw::ContentsRef::Value(#constructor { #(#members: #parts,)* .. }, _) => (#(__part.#inner(#positions, #parts),)*),
                    __fw::ContentsRef::Draft(__draft) => (#(__draft.#slots.value_ref(),)*),
                    _ => (#(#lacking,)*),
                };
                #name { #(#idents: __fw::Member::new(#parts, &#specs[#positions]),)* __marker: __fw::PhantomData }
            }
        };
        let nested = target.implement(&quote!(__fw::Nested), &self.codec, &methods);
        quote! {
            #[doc(hidden)]
            #[allow(clippy::pub_underscore_fields, clippy::struct_field_names)]
            #vis struct #name #parameters #clause { #(pub #idents: #types,)* __marker: __fw::PhantomData<(&'__a (), fn() -> #own)> }
            #nested
        }
    }

    pub(super) fn assertions(&self) -> TokenStream {
        self.codecs.iter().map(|codecs| codecs.assertions.clone()).collect()
    }

    /// The reading methods of a record with named fields, and the items that go with them.
    fn group(&self) -> (TokenStream, TokenStream) {
        let (specs, layout, codec, tail) = (&self.specs, &self.layout, &self.codec, self.target.tail());
        let flattened =
            self.record.fields.iter().zip(&self.codecs).filter(|(field, _)| field.flatten.is_some());
        let (spans, flattened): (Vec<_>, Vec<_>) =
            flattened.map(|(field, codecs)| (field.ident.span(), &codecs.raw)).unzip();
        let (outside, inside) = self.target.distinct(codec, spans.into_iter().enumerate());
        let (count, stages, assertions) = (self.record.fields.len(), self.stages(), self.assertions());
        let deny = self.record.deny_unknown.then(|| quote!(__rest.deny = __fw::Deny::UNKNOWN;));
        let group = group_methods(self.target);
        let read_flat = self.target.in_dialect(quote! {
            #inside #assertions #deny
            let mut __chains = [__fw::Chain::EMPTY; #count];
            __cx.distribute(__rest, __at, &#layout, &mut __chains);
            #stages
        });
        let methods = quote! {
            const KEYS: &'static __fw::Keys = &__fw::Keys {
                fields: &#specs,
                flattened: &[#(<#flattened as __fw::Codec>::KEYS),*],
                variants: &[],
            };
            #group

            #[inline]
            fn read_flat(__cx: &mut __fw::Cx<'_>, __rest: &mut __fw::Unclaimed, #tail) -> __fw::Slot<Self> {
                #read_flat
            }
        };
        let flatten = self.target.implement(&quote!(__fw::Flatten), codec, &quote!());
        (methods, quote!(#flatten #outside))
    }

    /// The body of `Codec::check`.
    fn check(&self) -> TokenStream {
        let all = 0..self.record.fields.len();
        let fields = order(self.record).into_iter().map(|position| {
            let (field, codecs) = (&self.record.fields[position], &self.codecs[position]);
            let (verdict, part, path) = (local("j", position), local("q", position), local("a", position));
            // A converted field's own rules are about a raw value that is gone.
            let context = if field.convert.is_some() { quote!(()) } else { codecs.context.clone() };
            let subject = if field.convert.is_some() { quote!(__fw::ValueRef::nothing(__fw::State::Unknown)) } else { quote!(#part.judged(&#verdict)) };
            let calls: Vec<_> = self.own_calls(position, &subject).into_iter().flatten().collect();
            let own = (!calls.is_empty()).then(|| quote!(let __n = __cx.failures(); #(#calls)* #verdict.judge(__cx, __n);));
            let checked = quote!(#part.check(__cx, &#path, #context));
            let checked = match self.ignored(position, |_| quote!()) {
                Some(ignored) => quote!(let mut #verdict = __fw::Verdict::GOOD; if !(#ignored) { #verdict = #checked; #own }),
                None => quote!(let mut #verdict = #checked; #own),
            };
            let unsent = self.is_defaulted_carrier(field, &part).map(|is_default| quote!(.unsent_if(#is_default)));
            quote!(#checked let #part = #part.judged(&#verdict) #unsent;)
        });
        let (members, paths) = (self.members(all.clone()), self.paths(all.clone()));
        let cross = self.cross_call(|position| quote::ToTokens::into_token_stream(local("q", position)));
        let (verdicts, whole) =
            (all.map(|position| local("j", position)), self.whole_call(&quote!(__part.judged(&__verdict))));
        quote! {
            #members #paths #(#fields)*
            let __n = __cx.failures();
            #cross
            let mut __verdict = __fw::Verdict::of([#(#verdicts),*]);
            #whole
            __verdict.judge(__cx, __n);
            __verdict
        }
    }

    /// For a field with a default and `with` or `without`: whether `part` holds that default.
    pub(super) fn is_defaulted_carrier(
        &self,
        field: &Field,
        part: &dyn quote::ToTokens,
    ) -> Option<TokenStream> {
        let relates = |rule: &Rule| {
            rule.is_on(field) && matches!(rule.test, Test::Relation(Relation::With | Relation::Without, _))
        };
        let value = plain_default(field).filter(|_| self.record.rules.iter().any(relates))?;
        Some(quote!((#part.state() == __fw::State::Valid && #part.is_default(&#value))))
    }

    fn description(&self) -> TokenStream {
        let (specs, title, deny) = (&self.specs, &self.title, self.record.deny_unknown);
        let fields = self.record.fields.iter().zip(&self.codecs).enumerate().map(
            |(position, (field, Codecs { raw, .. }))| {
                let default = optional(
                    plain_default(field).map(|value| quote!(|| __fw::describe_default::<#raw>(&#value))),
                );
                quote!(__fw::describe_field(&#specs[#position], <#raw as __fw::Codec>::description, #default))
            },
        );
        match self.record.is_newtype {
            true => quote!(__fw::describe_newtype::<Self>(#title, #(#fields)*)),
            false => quote!(__fw::describe_record::<Self>(#title, #deny, __fw::Vec::from([#(#fields),*]))),
        }
    }
}

/// The field's default, if that needs no other field and no context.
fn plain_default(field: &Field) -> Option<TokenStream> {
    let default = field.default.as_ref()?;
    (default.value.bindings.is_empty() && field.convert.is_none()).then(|| {
        let ty = &field.ty;
        let value = value(&default.value, &quote!(#ty));
        quote!({ let __value: #ty = #value; __value })
    })
}

/// The shape, `read` and `absent` of a type whose `read_flat` does the work.
pub(super) fn group_methods(target: &Target<'_>) -> TokenStream {
    let tail = target.tail();
    let read = target.in_dialect(quote!(__fw::read_group(__cx, __chain, __at, __context)));
    let absent = target.in_dialect(quote!(__fw::absent_group(__cx, __at, __context)));
    quote! {
        const SHAPE: __fw::Shape = __fw::Shape::Group;

        #[inline]
        fn read(__cx: &mut __fw::Cx<'_>, __chain: __fw::Chain, #tail) -> __fw::Slot<Self> {
            #read
        }

        #[inline]
        fn absent(__cx: &mut __fw::Cx<'_>, #tail) -> __fw::Slot<Self> {
            #absent
        }
    }
}

impl Target<'_> {
    /// Checks that these parts of a codec's `KEYS` repeat no name: as items, or for a generic type,
    /// whose names aren't known yet, as statements.
    pub(super) fn distinct(
        &self,
        codec: &TokenStream,
        parts: impl Iterator<Item = (usize, proc_macro2::Span)>,
    ) -> (TokenStream, TokenStream) {
        let checks = parts.map(|(position, span)| {
            let codec = super::codecs::relocated(codec, span);
            at!(span=> <#codec as __fw::Codec>::KEYS.assert_distinct(#position))
        });
        match self.schema.generics.params.is_empty() {
            true => (quote!(#(const _: () = #checks;)*), quote!()),
            false => (quote!(), quote!(#(const { #checks };)*)),
        }
    }
}
