//! The types and impls of a struct or a variant.

use std::cell::Cell;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::codecs::{Builder, Codecs};
use super::hooks::Hook;
use super::serde::SerdeHook;
use super::{CodecParts, Target, at, local, optional};
use crate::gather::Gather;
use crate::model::{Field, Record, Relation, Rule, Style, Test, UnknownKeys, Variant};
use crate::plan::order;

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
    /// A struct with a `ValueRef` for each field.
    fields_name: Ident,
    pub(super) specs: Ident,
    pub(super) layout: Ident,
    pub(super) codecs: Vec<Codecs>,
    pub(super) hooks: Vec<Hook>,
    pub(super) serde_hooks: Vec<SerdeHook>,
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
            serde_hooks: Vec::new(),
            aliases: TokenStream::new(),
        };
        let codecs = record
            .fields
            .iter()
            .enumerate()
            .map(|(position, field)| builder.codecs(position, field))
            .gather();
        let Builder { hooks, serde_hooks, aliases, .. } = builder;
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
            serde_hooks,
            aliases,
            counter: Cell::new(0),
        }
    }

    /// A field's path, as an expression whose temporaries last for the statement.
    pub(super) fn path(&self, position: usize) -> TokenStream {
        let specs = &self.specs;
        let element = self.record.is_tuple().then(|| quote!(.element(#position)));
        quote!(__at #element.field(&#specs[#position]))
    }

    /// Binds the paths of these fields.
    pub(super) fn paths(&self, positions: impl IntoIterator<Item = usize>) -> TokenStream {
        let bind = |position| {
            let (name, element, specs) = (local("a", position), local("element", position), &self.specs);
            match self.record.is_tuple() {
                true => {
                    quote!(let #element = __at.element(#position); let #name = #element.field(&#specs[#position]);)
                }
                false => quote!(let #name = __at.field(&#specs[#position]);),
            }
        };
        positions.into_iter().map(bind).gather()
    }

    /// Whether this is a struct that a conversion makes, whose fields are never read.
    pub(super) fn is_converted(&self) -> bool {
        self.target.schema.conversion.is_some() && !self.is_variant
    }

    /// Binds a `ValueRef` for each of these fields, out of the record's `__part`.
    pub(super) fn members(&self, positions: impl IntoIterator<Item = usize>) -> TokenStream {
        let (parts, idents): (Vec<_>, Vec<_>) = positions
            .into_iter()
            .map(|position| (local("q", position), &self.record.fields[position].ident))
            .unzip();
        quote!(let __f = __fw::Nested::fields(__part); #(let #parts = __f.#idents.part;)*)
    }

    /// The slots of the draft, and their codecs. A raw value is kept only if async work will need it.
    pub(super) fn slots(&self) -> Vec<(Ident, &TokenStream)> {
        let mut slots = Vec::new();
        for (position, (field, codecs)) in self.record.fields.iter().zip(&self.codecs).enumerate() {
            slots.push((local("s", position), &codecs.field));
            if field.convert.is_some() && self.record.is_async() {
                slots.push((local("r", position), &codecs.raw));
            }
        }
        slots
    }

    pub(super) fn items(&self) -> TokenStream {
        let (target, aliases) = (self.target, &self.aliases);
        let (parts, more) = match self.is_converted() {
            true => self.converted(),
            false => {
                let (reading, more) = match self.record {
                    Record { is_newtype: true, .. } => self.newtype(),
                    record if record.is_tuple() => self.tuple(),
                    _ => self.group(),
                };
                let (draft, is_async) = (self.draft.clone(), self.record.is_async());
                let (check, write, description) = (Some(self.check()), self.write(), self.description());
                (CodecParts { draft, is_async, reading, check, write, description }, more)
            }
        };
        let async_impl = parts.is_async.then(|| self.async_impl());
        let implemented = target.codec(&self.codec, parts);
        let (statics, draft, fields, hooks) =
            (self.statics(), self.draft_items(), self.fields(), self.hooks());
        quote!(#aliases #statics #draft #fields #hooks #implemented #more #async_impl)
    }

    /// The codec of a struct that a conversion makes, and the items that go with it.
    fn converted(&self) -> (CodecParts, TokenStream) {
        let (assertions, check) = (self.assertions(), self.check());
        let mut parts = self.target.converted_codec(quote!(#assertions #check));
        let (presence, transparent) =
            if self.record.is_newtype { self.transparent() } else { Default::default() };
        parts.reading.extend(presence);
        (parts, transparent)
    }

    /// The draft, and the functions that run rules and give defaults.
    pub(super) fn draft_items(&self) -> TokenStream {
        let (draft, (parameters, _, clause)) = (&self.draft, self.target.generics.split_for_impl());
        let slots = self.slots().into_iter().map(|(member, codec)| quote!(#member: __fw::Slot<#codec>));
        let kept = self.kept_defaults().map(|ty| quote!(__defaults: #ty,));
        let declared = self.target.hidden_struct(&self.draft_name, &quote!(#(#slots,)* #kept));
        let (own_rules, cross_rules, defaults) =
            (self.own_functions(), self.cross_functions(), self.default_functions());
        quote!(#declared impl #parameters #draft #clause { #own_rules #cross_rules #defaults })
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
        let idents: Vec<&Ident> = fields.iter().map(|field| &field.ident).gather();
        let types = fields.iter().zip(&self.codecs).map(|(field, Codecs { field: codec, .. })| {
            let has_default = field.default.as_ref().is_some_and(|default| !default.is_implicit);
            let default = has_default.then(|| quote!(__fw::HasDefault));
            quote!(__fw::Member<'__a, #codec, #default>)
        });
        let positions: Vec<usize> = (0..fields.len()).gather();
        let parts: Vec<Ident> = positions.iter().map(|position| local("q", *position)).gather();
        let (slots, members) = (
            positions.iter().map(|position| local("s", *position)),
            fields.iter().map(|field| &field.member),
        );
        let (inner, lacking) = (
            if self.record.is_patch { quote!(patched) } else { quote!(inner) },
            positions.iter().map(|_| quote!(__part.lacking())),
        );
        // A type that is converted has no draft of its fields.
        let drafted = (!self.is_converted())
            .then(|| quote!(__fw::ContentsRef::Draft(__draft) => (#(__draft.#slots.value_ref(),)*),));
        let methods = quote! {
            type Fields<'__a> = #name #arguments where Self: '__a;

            #[inline]
            fn fields<'__a>(__part: __fw::ValueRef<'__a, Self>) -> Self::Fields<'__a> where Self: '__a {
                let (#(#parts,)*) = match __part.contents {
                    __fw::ContentsRef::Value(#constructor { #(#members: #parts,)* .. }, _) => (#(__part.#inner(#positions, #parts),)*),
                    #drafted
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
        self.codecs.iter().map(|codecs| codecs.assertions.clone()).gather()
    }

    /// The reading methods of a record with named fields or none, and the items that go with them.
    fn group(&self) -> (TokenStream, TokenStream) {
        let (target, specs, layout, codec) = (self.target, &self.specs, &self.layout, &self.codec);
        let flattened = self.record.fields.iter().zip(&self.codecs);
        let flattened = flattened.filter(|(field, _)| field.flatten.is_some() && !field.is_unread);
        let (spans, flattened): (Vec<_>, Vec<_>) =
            flattened.map(|(field, codecs)| (field.ident.span(), &codecs.raw)).unzip();
        let (outside, inside) = target.distinct(codec, spans.into_iter().enumerate());
        let (count, stages, assertions) = (self.record.fields.len(), self.stages(), self.assertions());
        let deny = super::deny(self.record.unknown_keys);
        let is_unit = self.record.style == Style::Unit;
        let deny = deny.or_else(|| is_unit.then(|| quote!(__fw::deny_beside_unit(__cx, __rest, __at);)));
        let group = if self.record.style == Style::Plain { target.group_methods() } else { self.fieldless() };
        let read_flat = target.read_flat_method(quote! {
            #inside #assertions #deny
            let mut __chains = [__fw::Chain::EMPTY; #count];
            __cx.distribute(__rest, __at, &#layout, &mut __chains);
            #stages
        });
        let values = self.record.fields.iter().zip(&self.codecs).map(|(field, Codecs { raw, .. })| {
            match is_json(field) {
                true => quote!(|| __fw::Outline::Unknown),
                false => quote!(<#raw as __fw::Codec>::outline),
            }
        });
        let denies = self.record.unknown_keys != UnknownKeys::Allowed;
        let outline = (self.record.style == Style::Plain).then(|| {
            super::outline_method(&quote!(__fw::Outline::Record { fields: &#specs, values: &[#(#values),*], denies_unknown: #denies }))
        });
        let merge = (self.record.style == Style::Plain).then(|| self.merge_fields());
        let methods = quote! {
            const KEYS: &'static __fw::Keys = &__fw::Keys {
                fields: &#specs,
                flattened: &[#(<#flattened as __fw::Codec>::KEYS),*],
                variants: &[],
            };
            #group #read_flat #outline #merge
        };
        let flatten = target.implement(&quote!(__fw::Flatten), codec, &quote!());
        (methods, quote!(#flatten #outside))
    }

    /// The body of `Codec::check`.
    fn check(&self) -> TokenStream {
        let all = 0..self.record.fields.len();
        let judged: Vec<usize> = self
            .record
            .rules
            .iter()
            .filter(|rule| !rule.is_own())
            .flat_map(|rule| self.record.involved_in(rule))
            .gather();
        let fields = order(self.record).into_iter().map(|position| {
            let (field, codecs) = (&self.record.fields[position], &self.codecs[position]);
            let (verdict, part, path) = (local("j", position), local("q", position), local("a", position));
            // A converted field's own rules are about a raw value that is gone.
            let context = if field.convert.is_some() { quote!(()) } else { codecs.context.clone() };
            let subject = if field.convert.is_some() { quote!(__fw::ValueRef::nothing(__fw::State::Unknown)) } else { quote!(#part.judged(&#verdict)) };
            let calls: Vec<_> = self.own_calls(position, &subject).into_iter().flatten().gather();
            let own = (!calls.is_empty()).then(|| quote!(let __n = __cx.failures(); #(#calls)* #verdict.judge(__cx, __n);));
            let at = if field.is_unread { quote!(__fw::may_be_blank(&#path)) } else { quote!(#path) };
            let checked = quote!(#part.check(__cx, &#at, #context));
            let checked = match self.ignored(position, |_| quote!()) {
                Some(ignored) => quote!(let mut #verdict = __fw::Verdict::GOOD; if !(#ignored) { #verdict = #checked; #own }),
                None => quote!(let mut #verdict = #checked; #own),
            };
            let unsent = self.is_defaulted_carrier(position, &part).map(|is_default| quote!(.unsent_if(#is_default)));
            let for_others = judged.contains(&position).then(|| quote!(let #part = #part.judged(&#verdict) #unsent;));
            quote!(#checked #for_others)
        });
        let (members, paths) = (self.members(all.clone()), self.paths(all.clone()));
        let cross = self.cross_call(|position| quote::ToTokens::into_token_stream(local("q", position)));
        let (verdicts, whole) =
            (all.map(|position| local("j", position)), self.whole_call(&quote!(__part.judged(&__verdict))));
        quote! {
            #members #paths #(#fields)*
            let __n = __cx.failures();
            #cross
            let mut __verdict = __fw::Verdict::of_fields([#(#verdicts),*]);
            #whole
            __verdict.judge(__cx, __n);
            __verdict
        }
    }

    /// For a field with a default and `with` or `without`: whether `part` holds that default.
    pub(super) fn is_defaulted_carrier(
        &self,
        position: usize,
        part: &dyn quote::ToTokens,
    ) -> Option<TokenStream> {
        let field = &self.record.fields[position];
        let relates = |rule: &Rule| {
            rule.is_on(field) && matches!(rule.test, Test::Relation(Relation::With | Relation::Without, _))
        };
        let default = self.plain_default(position).filter(|_| self.record.rules.iter().any(relates))?;
        Some(quote!((#part.state() == __fw::State::Valid && #part.is_default(&#default()))))
    }

    fn description(&self) -> TokenStream {
        let (specs, title, deny) = (&self.specs, &self.title, self.target.denies(self.record.unknown_keys));
        let fields = self.codecs.iter().enumerate().map(|(position, Codecs { ruled: raw, .. })| {
            let default = self
                .plain_default(position)
                .map(|default| quote!(|| __fw::describe_default::<#raw>(&#default())));
            let default = optional(default);
            quote!(__fw::describe_field(&#specs[#position], <#raw as __fw::Codec>::description, #default))
        });
        match self.record {
            Record { is_newtype: true, .. } => quote!(__fw::describe_newtype::<Self>(#title, #(#fields)*)),
            Record { style: Style::Unit, .. } => quote!(__fw::describe_unit_struct::<Self>(#title, #deny)),
            record if record.is_tuple() => {
                quote!(__fw::describe_tuple::<Self>(#title, __fw::Vec::from([#(#fields),*])))
            }
            _ => quote!(__fw::describe_record::<Self>(#title, #deny, __fw::Vec::from([#(#fields),*]))),
        }
    }
}

/// Whether a flat input sends the field as one text that holds JSON.
pub(super) fn is_json(field: &Field) -> bool {
    field.options.json.is_some()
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
            at!(span=> __fw::assert_distinct(<#codec as __fw::Codec>::KEYS, #position))
        });
        match self.schema.generics.params.is_empty() {
            true => (quote!(#(const _: () = #checks;)*), quote!()),
            false => (quote!(), quote!(#(const { #checks };)*)),
        }
    }
}
