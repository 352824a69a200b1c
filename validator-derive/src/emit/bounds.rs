//! The bounds that a generic schema's parameters need.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Type, WherePredicate, parse_quote};

use super::Target;
use crate::model::{Field, Record, Rule, Scope, Shape, Test};
use crate::tokens;

impl<'a> Target<'a> {
    /// The generic types that are read as themselves, and the fields that they are in. The whole type
    /// of a field isn't bounded, since that would cycle on recursive types.
    pub(super) fn parameters(&self) -> Vec<(Type, &'a Field)> {
        let fields = self.schema.records().into_iter().flat_map(|record: &'a Record| &record.fields);
        let read = fields.filter(|field| !field.options.is_hooked());
        read.flat_map(|field| self.parameters_in(field.raw()).into_iter().map(move |ty| (ty, field)))
            .collect()
    }

    fn parameters_in(&self, ty: &Type) -> Vec<Type> {
        let is_parameter =
            |ident: &Ident| self.schema.generics.type_params().any(|param| param.ident == *ident);
        match ty {
            Type::Group(group) => self.parameters_in(&group.elem),
            Type::Paren(paren) => self.parameters_in(&paren.elem),
            Type::Array(array) => self.parameters_in(&array.elem),
            Type::Tuple(tuple) => tuple.elems.iter().flat_map(|ty| self.parameters_in(ty)).collect(),
            _ if !tokens::mentions(ty, &is_parameter) => Vec::new(),
            _ => match (tokens::type_arguments(ty), ty) {
                (_, Type::Path(path))
                    if path.path.segments.iter().take(1).any(|first| is_parameter(&first.ident)) =>
                {
                    vec![ty.clone()]
                }
                (Some((name, arguments)), _) => {
                    // The last argument of these is the hasher.
                    let read = match &*name {
                        "HashSet" => 1,
                        "HashMap" => 2,
                        _ => arguments.len(),
                    };
                    arguments.iter().take(read).flat_map(|ty| self.parameters_in(ty)).collect()
                }
                (None, _) => vec![ty.clone()],
            },
        }
    }

    pub(super) fn bounds(&self) -> Vec<WherePredicate> {
        let (schema, needs, mut bounds) = (self.schema, &self.needs, Vec::new());
        if matches!(schema.shape, Shape::Custom) {
            // With the binder, a missing impl is reported by one assertion, not at every use.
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
            record.fields.iter().for_each(|field| self.key_bounds(field.raw(), &mut bounds));
            bounds.extend(record.rules.iter().filter_map(|rule| self.rule_bound(record, rule)));
        }
        let mut seen = std::collections::HashSet::new();
        bounds
            .iter()
            .filter(|bound| seen.insert(bound.to_string()))
            .map(|bound| parse_quote!(#bound))
            .collect()
    }

    /// What sets and maps ask of their keys and hashers.
    fn key_bounds(&self, ty: &Type, bounds: &mut Vec<TokenStream>) {
        let Some((name, arguments)) = tokens::type_arguments(ty) else {
            return;
        };
        if let Some(key) = arguments.first().filter(|key| self.is_generic(key)) {
            bounds.extend(match &*name {
                "BTreeSet" | "BTreeMap" => Some(quote!(#key: ::core::cmp::Ord)),
                "HashSet" | "HashMap" => Some(quote!(#key: ::core::cmp::Eq + ::core::hash::Hash)),
                _ => None,
            });
            if matches!(&*name, "BTreeMap" | "HashMap") {
                bounds.push(quote!(<#key as __fw::Codec>::Needs: __fw::Within<()>));
            }
        }
        if let ("HashSet", [_, hasher]) | ("HashMap", [_, _, hasher]) = (&*name, &arguments[..]) {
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
        let is_parameter = self.parameters_in(ty).iter().any(|parameter| is_same(parameter, ty));
        (is_parameter && !field.options.is_hooked()).then(|| quote!(#ty: __fw::#needed))
    }
}

fn is_same(one: &Type, other: &Type) -> bool {
    one.to_token_stream().to_string() == other.to_token_stream().to_string()
}
