//! The condition of a `when`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Expr, Lit, Pat};

use super::operand::body;
use super::optional;
use super::pattern::{self, last_name};
use super::record::Emitter;
use crate::gather::Gather;
use crate::model::{Binding, Condition, Operand, Rule, Step, Unwrap};
use crate::tokens;

impl Emitter<'_> {
    /// An expression for the `Gate` of a condition, from the parts of its fields.
    pub(super) fn gate(&self, condition: usize) -> TokenStream {
        let (place, pattern) = match &self.record.conditions[condition] {
            Condition::Is(place, pattern) => (place, pattern),
            Condition::Holds(check) => {
                let holds = body(check, Some(&quote!(__fw::bool)));
                return self.bound(
                    &check.bindings,
                    &quote!(__fw::ConditionResult::of(#holds)),
                    &quote!(__why),
                );
            }
        };
        let span = pattern.span();
        let field = Some(&self.record.fields[self.root(place)]).filter(|_| place.steps.is_empty());
        let binding = |unwrap, is_unwrapped| Binding {
            pattern: tokens::name_pattern(&proc_macro2::Ident::new("__value", tokens::here(span))),
            ty: None,
            operand: Operand::FieldPath(place.clone()),
            unwrap,
            is_unwrapped,
            span: place.root.span(),
        };
        let (ty, is_unwrapped) =
            (field.map(|field| &field.ty), field.is_some_and(|field| field.is_unwrapped));
        let (test, is_optional) = pattern::test(pattern, ty, is_unwrapped);
        if is_optional {
            return self.bound(
                &[binding(Unwrap::No, is_unwrapped)],
                &quote!(__fw::ConditionResult::of(#test)),
                &quote!(__why),
            );
        }
        // The pattern is for what is in the field, and a `None` doesn't match it.
        let reached = self.reach(place);
        let (statements, part) = (reached.statements, reached.part);
        let otherwise =
            quote!(#statements if #part.valid().is_some() { __fw::ConditionResult::No } else { __why });
        self.bound(
            &[binding(Unwrap::Peel, is_unwrapped)],
            &quote!(__fw::ConditionResult::of(#test)),
            &otherwise,
        )
    }

    /// The `Gate` that says whether a rule's branch applies.
    pub(super) fn branch(&self, rule: &Rule) -> TokenStream {
        let branches = rule.branches().map(|(condition, then)| {
            let gate = self.gate(condition);
            quote!((#gate, #then))
        });
        quote!(__fw::ConditionResult::all(&[#(#branches),*]))
    }

    /// The condition as data.
    pub(super) fn described(&self, condition: usize) -> TokenStream {
        let Condition::Is(place, pattern) = &self.record.conditions[condition] else {
            return quote!(&__fw::Condition { field: &[], cases: __fw::None });
        };
        let inner = place.steps.iter().filter_map(|step| match step {
            Step::Field(field) => Some(field),
            Step::Rows(_) => None,
        });
        let field = std::iter::once(&place.root).chain(inner).map(tokens::name);
        let cases = optional(cases(pattern, false).map(|cases| quote!(&[#(__fw::Case::#cases),*])));
        quote!(&__fw::Condition { field: &[#(#field),*], cases: #cases })
    }
}

fn cases(pattern: &Pat, in_some: bool) -> Option<Vec<TokenStream>> {
    let number = |expr: &Expr| tokens::number(expr).map(|(digits, _)| digits);
    let case = match pattern {
        Pat::Or(or) => {
            return or
                .cases
                .iter()
                .map(|case| cases(case, in_some))
                .gather::<Option<Vec<_>>>()
                .map(|all| all.concat());
        }
        Pat::Paren(paren) => return cases(&paren.pat, in_some),
        Pat::TupleStruct(some) if last_name(&some.path) == "Some" && !in_some => {
            return cases(some.elems.first()?, true);
        }
        Pat::Wild(_) | Pat::Rest(_) if in_some => quote!(Some),
        Pat::Lit(literal) => match &literal.lit {
            Lit::Str(text) => quote!(Text(#text)),
            Lit::Bool(flag) => quote!(Bool(#flag)),
            _ => {
                number(&syn::parse2(literal.to_token_stream()).ok()?).map(|digits| quote!(Number(#digits)))?
            }
        },
        Pat::Range(range) if range.end.is_none() || matches!(range.limits, syn::RangeLimits::Closed(_)) => {
            let end = |end: &Option<Box<Expr>>| {
                end.as_deref().map_or(Some(None), |end| number(end).map(Some)).map(optional)
            };
            let (start, end) = (end(&range.start)?, end(&range.end)?);
            quote!(Between(#start, #end))
        }
        _ => {
            let name = match pattern {
                Pat::Path(path) => last_name(&path.path),
                Pat::Ident(named) if named.subpat.is_none() => tokens::name(&named.ident),
                _ => return None,
            };
            if name == "None" { quote!(None) } else { quote!(Named(#name)) }
        }
    };
    Some(vec![case])
}
