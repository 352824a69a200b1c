//! The bounds that a generic schema's parameters need.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Type, WherePredicate, parse_quote};

use super::Target;
use crate::gather::Gather;
use crate::model::{
    Conversion, Field, Origin, Record, Rule, Scope, SerdeFunction, SerdeFunctions, Shape, Test, Writing,
};
use crate::tokens;

impl<'a> Target<'a> {
    /// The generic types that are read as themselves, and the fields that they are in. The whole type
    /// of a field isn't bounded, since that would cycle on recursive types.
    pub(super) fn parameters(&self) -> Vec<(Type, &'a Field)> {
        let fields = self.schema.records().into_iter().flat_map(|record: &'a Record| &record.fields);
        let read = fields.filter(|field| field.is_read_natively());
        read.flat_map(|field| self.parameters_in(field.raw()).into_iter().map(move |ty| (ty, field))).gather()
    }

    fn parameters_in(&self, ty: &Type) -> Vec<Type> {
        let is_parameter =
            |ident: &Ident| self.schema.generics.type_params().any(|param| param.ident == *ident);
        match ty {
            Type::Group(group) => self.parameters_in(&group.elem),
            Type::Paren(paren) => self.parameters_in(&paren.elem),
            Type::Array(array) => self.parameters_in(&array.elem),
            Type::Tuple(tuple) => tuple.elems.iter().flat_map(|ty| self.parameters_in(ty)).gather(),
            _ if tokens::is_phantom(ty) || !tokens::mentions(ty, &is_parameter) => Vec::new(),
            _ => match (tokens::type_arguments(ty), ty) {
                (_, Type::Path(path))
                    if path.path.segments.iter().take(1).any(|first| is_parameter(&first.ident)) =>
                {
                    vec![ty.clone()]
                }
                (Some((name, arguments)), _) => {
                    // The last argument of these is the hasher.
                    let read = match &*name {
                        "HashSet" | "IndexSet" => 1,
                        "HashMap" | "IndexMap" => 2,
                        _ => arguments.len(),
                    };
                    arguments.iter().take(read).flat_map(|ty| self.parameters_in(ty)).gather()
                }
                (None, _) => vec![ty.clone()],
            },
        }
    }

    pub(super) fn bounds(&self) -> Vec<WherePredicate> {
        let (schema, needs, mut bounds) = (self.schema, &self.needs, Vec::new());
        if matches!(schema.shape, Shape::Custom) {
            // With `for<'__x>`, a missing impl is reported by one assertion, not at every use.
            let own = &self.own;
            bounds.push(quote!(for<'__x> #own: __fw::Value));
        }
        for (ty, field) in self.parameters() {
            bounds.push(quote!(#ty: __fw::Codec<Value = #ty>));
            bounds.push(quote!(<#ty as __fw::Codec>::Needs: __fw::Within<#needs>));
            bounds.extend((!field.is_async).then(|| quote!(<#ty as __fw::Codec>::Timing: __fw::Unmarked)));
        }
        bounds.extend(
            schema.context.iter().filter(|(_, ty)| self.is_generic(ty)).map(|(_, ty)| quote!(#ty: 'static)),
        );
        for record in schema.records() {
            let defaults =
                record.fields.iter().chain(&record.skipped).filter_map(|field| field.default.as_ref());
            let sources =
                defaults.filter_map(|default| default.source.as_ref()).filter(|ty| self.is_generic(ty));
            bounds.extend(sources.map(|ty| quote!(#ty: __fw::Default)));
            for field in &record.fields {
                match &field.serde {
                    Some(functions) => bounds.extend(self.serde_bounds(field, functions)),
                    None if field.is_unread => {}
                    None => self.key_bounds(field.raw(), &mut bounds),
                }
            }
            bounds.extend(record.rules.iter().filter_map(|rule| self.rule_bound(record, rule)));
        }
        if let Some(conversion) = schema.conversion.as_ref().filter(|_| !schema.generics.params.is_empty()) {
            self.conversion_bounds(conversion, &mut bounds);
        }
        if schema.uses_serde() {
            let for_any_input = |bound: &WherePredicate| match bound {
                WherePredicate::Type(typed)
                    if typed.lifetimes.is_none() && tokens::mentions(bound, &|name| name == "de") =>
                {
                    quote!(for<'de> #bound)
                }
                _ => quote!(#bound),
            };
            let typed = schema.serde_bounds.iter().filter(|bound| matches!(bound, WherePredicate::Type(_)));
            bounds.extend(typed.map(for_any_input));
        }
        let mut seen = std::collections::HashSet::new();
        bounds
            .iter()
            .filter(|bound| seen.insert(bound.to_string()))
            .map(|bound| parse_quote!(#bound))
            .gather()
    }

    /// The parameters in the type that a conversion reads.
    pub(super) fn raw_parameters(&self) -> Vec<Type> {
        let raw = self.schema.conversion.as_ref().and_then(Conversion::raw);
        raw.map(|raw| self.parameters_in(raw)).unwrap_or_default()
    }

    fn conversion_bounds(&self, conversion: &Conversion, bounds: &mut Vec<TokenStream>) {
        let (own, needs) = (&self.own, &self.needs);
        let written =
            if let Writing::Into(into) = &conversion.writing { self.parameters_in(into) } else { Vec::new() };
        for ty in self.raw_parameters().into_iter().chain(written) {
            bounds.push(quote!(#ty: __fw::Codec<Value = #ty, Timing = __fw::Immediate>));
            bounds.push(quote!(<#ty as __fw::Codec>::Needs: __fw::Within<#needs>));
        }
        conversion.raw().into_iter().for_each(|raw| self.key_bounds(raw, bounds));
        match &conversion.origin {
            Origin::From(raw) | Origin::TryFrom(raw) if tokens::is_borrowed(raw) => {}
            Origin::From(raw) => bounds.push(quote!(#own: ::core::convert::From<#raw>)),
            Origin::TryFrom(raw) => {
                bounds.push(quote!(#own: ::core::convert::TryFrom<#raw, Error: ::core::fmt::Display>))
            }
            Origin::Deserialize => bounds.push(quote!(#own: __fw::serde_core::de::DeserializeOwned)),
        }
        match &conversion.writing {
            Writing::Serialize => bounds.push(quote!(#own: __fw::serde_core::Serialize)),
            Writing::Into(into) => {
                bounds.push(quote!(#own: ::core::clone::Clone + ::core::convert::Into<#into>))
            }
            Writing::FormatWith(_) | Writing::Nothing => {}
        }
    }

    /// What a generic field needs to be read and written by its own impls. A function's needs come from `bound`.
    fn serde_bounds(&self, field: &Field, functions: &SerdeFunctions) -> Vec<TokenStream> {
        let (ty, options) = (field.raw(), &field.options);
        let is_written =
            !super::codecs::is_unwritten(options) && options.format_with.is_none() && field.convert.is_none();
        let read = matches!(functions.read, SerdeFunction::Own)
            .then(|| quote!(#ty: __fw::serde_core::de::DeserializeOwned));
        let write = (is_written && matches!(functions.write, SerdeFunction::Own))
            .then(|| quote!(#ty: __fw::serde_core::Serialize));
        read.into_iter().chain(write).filter(|_| self.is_generic(ty)).gather()
    }

    /// What sets, maps and tuples ask of their keys and hashers.
    fn key_bounds(&self, ty: &Type, bounds: &mut Vec<TokenStream>) {
        if let Type::Tuple(tuple) = ty {
            for element in tuple.elems.iter().flat_map(|element| self.parameters_in(element)) {
                bounds.push(quote!(<#element as __fw::Codec>::Needs: __fw::Within<()>));
            }
            tuple.elems.iter().for_each(|element| self.key_bounds(element, bounds));
        }
        let Some((name, arguments)) = tokens::type_arguments(ty).filter(|_| !tokens::is_phantom(ty)) else {
            return;
        };
        if let Some(key) = arguments.first().filter(|key| self.is_generic(key)) {
            bounds.extend(match &*name {
                "BTreeSet" | "BTreeMap" => Some(quote!(#key: ::core::cmp::Ord)),
                "HashSet" | "HashMap" | "IndexSet" | "IndexMap" => {
                    Some(quote!(#key: ::core::cmp::Eq + ::core::hash::Hash))
                }
                _ => None,
            });
            if tokens::is_map(ty) {
                bounds.push(quote!(<#key as __fw::Codec>::Needs: __fw::Within<()>));
            }
        }
        if let ("HashSet" | "IndexSet", [_, hasher]) | ("HashMap" | "IndexMap", [_, _, hasher]) =
            (&*name, &arguments[..])
        {
            bounds.push(quote!(#hasher: ::core::hash::BuildHasher + __fw::Default));
        }
        arguments.iter().for_each(|inner| self.key_bounds(inner, bounds));
    }

    /// The bound for a rule that stands on a parameter. Users can't write it: the traits are private.
    fn rule_bound(&self, record: &Record, rule: &Rule) -> Option<TokenStream> {
        let field = &record.fields[record.position(rule.carrier.as_ref()?)?];
        let mut ty = field.raw();
        for _ in rule.scopes.iter().filter(|scope| matches!(scope, Scope::Each(_))) {
            ty = tokens::wrapped(tokens::option_of(ty).unwrap_or(ty))?;
        }
        let ty = tokens::option_of(ty).unwrap_or(ty);
        let needed = match rule.test {
            Test::Text(_) => quote!(Text),
            Test::Length(..) => quote!(Length),
            _ => return None,
        };
        let is_parameter = self.parameters_in(ty).iter().any(|parameter| tokens::is_same_type(parameter, ty));
        (is_parameter && field.is_read_natively()).then(|| quote!(#ty: __fw::#needed))
    }
}
