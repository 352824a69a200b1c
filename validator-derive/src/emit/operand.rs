//! Getting at the values that user code names, and running it when they are valid.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::record::Emitter;
use super::{at, local, local_at};
use crate::gather::Gather;
use crate::model::{Binding, Check, FieldPath, Operand, Step, Unwrap};
use crate::tokens;

/// A place, reached by some statements.
pub(super) struct Reached {
    pub(super) statements: TokenStream,
    pub(super) part: TokenStream,
    pub(super) path: TokenStream,
    /// The `Member`, if it is a field of a nested struct.
    pub(super) member: Option<Ident>,
}

impl Emitter<'_> {
    /// The position of a place's field. `checks` has made sure that it has one.
    pub(super) fn root(&self, place: &FieldPath) -> usize {
        self.record.position(&place.root).unwrap_or_default()
    }

    fn fresh(&self, prefix: &str, span: Span) -> Ident {
        local_at(prefix, self.counter.replace(self.counter.get() + 1), span)
    }

    pub(super) fn reach(&self, place: &FieldPath) -> Reached {
        let (root, span) = (self.root(place), place.root.span());
        let (part, path) = (local_at("q", root, span), local("a", root));
        let start = Reached {
            statements: TokenStream::new(),
            part: quote!(#part),
            path: quote!(&#path),
            member: None,
        };
        let fields = place.steps.iter().filter_map(|step| match step {
            Step::Field(field) => Some(field),
            Step::Rows(_) => None,
        });
        self.descend(start, fields)
    }

    pub(super) fn descend<'i>(&self, start: Reached, fields: impl Iterator<Item = &'i Ident>) -> Reached {
        fields.fold(start, |Reached { statements, part, path, .. }, field| {
            let (member, inner) = (self.fresh("m", field.span()), self.fresh("b", field.span()));
            let opened = opened(&part, field);
            Reached {
                statements: quote! {
                    #statements
                    let #member = #opened.#field;
                    let #inner = __fw::Path::field(#path, #member.spec);
                },
                part: at!(field.span()=> #member.part),
                path: quote!(&#inner),
                member: Some(member),
            }
        })
    }

    /// Statements, then an `Option` of a reference to the value, and its `State`.
    fn operand(&self, binding: &Binding) -> (TokenStream, TokenStream, TokenStream) {
        let span = binding.span;
        let (statements, part) = match &binding.operand {
            Operand::Context(position) => {
                let tails = (0..*position).map(|_| quote!(.1));
                return (quote!(), quote!(((__context #(#tails)*).0)), quote!(__fw::State::Unknown));
            }
            Operand::Subject => (quote!(), at!(span=> __p)),
            Operand::FieldPath(place) => {
                let root = local_at("q", self.root(place), span);
                if place.steps.iter().any(|step| matches!(step, Step::Rows(_))) {
                    let column = self.fresh("c", span);
                    let filled = fill_column(&column, &quote!(#root), &place.steps, true);
                    return (
                        quote!(let mut #column = __fw::Column::NEW; #filled),
                        quote!(#column.valid()),
                        quote!(#column.state()),
                    );
                }
                let part = place.steps.iter().fold(quote!(#root), |part, step| member(&part, step));
                let held = self.fresh("o", span);
                (quote!(let #held = #part;), quote!(#held))
            }
        };
        let part = match (binding.unwrap, binding.is_unwrapped) {
            (Unwrap::No, true) => {
                let option = self.fresh("t", span);
                let cloned = at!(span=> let #option = __fw::as_option(#part););
                return (quote!(#statements #cloned), quote!(#option.as_ref()), quote!(#part.state()));
            }
            (Unwrap::No, _) | (Unwrap::Some, true) => part,
            (Unwrap::Some, _) => at!(span=> __fw::Optional::some(#part)),
            // Twice, for an `Option<Option<T>>`. What is no `Option` stays as it is.
            (Unwrap::Peel, _) => at!(span=> #part.peel().peel()),
        };
        let held = self.fresh("o", span);
        (quote!(#statements let #held = #part;), quote!(#held.valid()), quote!(#held.state()))
    }

    /// Runs `then` with the names bound if they are valid, and else `otherwise` with the gate `__why`.
    pub(super) fn bound(
        &self,
        bindings: &[Binding],
        then: &TokenStream,
        otherwise: &TokenStream,
    ) -> TokenStream {
        if bindings.is_empty() {
            return quote!({ #then });
        }
        let (mut statements, mut values, mut states) = (Vec::new(), Vec::new(), Vec::new());
        let mut lets = TokenStream::new();
        for (position, binding) in bindings.iter().enumerate() {
            let (before, value, state) = self.operand(binding);
            statements.push(before);
            values.push(value);
            states.push(state);
            let (pattern, value) = (&binding.pattern, local_at("v", position, binding.span));
            let ty = binding.ty.as_ref().map(|ty| quote!(: #ty));
            // A parameter may be there only to make the check wait for its field.
            let name = tokens::bound_name(pattern).filter(|name| !name.to_string().starts_with('_'));
            let used = name.map(|name| quote!(let _ = &#name;));
            let unused = used.is_none().then(|| quote!(#[allow(clippy::no_effect_underscore_binding)]));
            lets.extend(quote!(#unused let #pattern #ty = #value; #used));
        }
        let names = (0..bindings.len()).map(|position| local("v", position));
        quote!({
            #(#statements)*
            if let (#(__fw::Some(#names),)*) = (#(#values,)*) {
                #lets
                #then
            } else {
                let __why = __fw::ConditionResult::unmet(&[#(#states),*]);
                #otherwise
            }
        })
    }

    /// Binds the parts of these fields, from their slots.
    pub(super) fn parts(positions: &[usize]) -> TokenStream {
        let bind = |position: &usize| {
            let (part, slot) = (local("q", *position), local("s", *position));
            quote!(let #part = #slot.value_ref();)
        };
        positions.iter().map(bind).gather()
    }
}

/// The fields of `part`, of which `field` is wanted.
fn opened(part: &TokenStream, field: &Ident) -> TokenStream {
    let part = super::codecs::relocated(part, field.span());
    at!(field.span()=> __fw::Nested::fields(#part))
}

fn member(part: &TokenStream, step: &Step) -> TokenStream {
    match step {
        Step::Field(field) => {
            let opened = opened(part, field);
            at!(field.span()=> #opened.#field.part)
        }
        Step::Rows(_) => part.clone(),
    }
}

fn fill_column(column: &Ident, part: &TokenStream, steps: &[Step], is_outermost: bool) -> TokenStream {
    match steps {
        [] => quote!(#column.push(#part);),
        [Step::Rows(span), rest @ ..] => {
            let inner = fill_column(column, &quote!(__row.part), rest, false);
            let whole = rest.is_empty().then(|| quote!(#column.require(__list);));
            at!(*span=> { let __list = #part; #whole for __row in #column.rows(__list, #is_outermost) { #inner } })
        }
        [step, rest @ ..] => fill_column(column, &member(part, step), rest, is_outermost),
    }
}

/// A closure's body, in one pair of braces.
pub(super) fn block(body: &syn::Expr) -> TokenStream {
    match tokens::bare(body) {
        syn::Expr::Block(block) if block.label.is_none() => quote!(#block),
        _ => quote!({ #body }),
    }
}

/// The user's code, as an expression of the type `expected` if that is known.
pub(super) fn body(check: &Check, expected: Option<&TokenStream>) -> TokenStream {
    let body = &check.body;
    let Some(declared) = &check.closure else {
        return quote!(#body);
    };
    let returns =
        declared.as_ref().map(|ty| quote!(#ty)).or_else(|| expected.cloned()).unwrap_or_else(|| quote!(_));
    let body = block(body);
    match check.is_async {
        true => at!(check.span=> __fw::returning::<#returns, _>(async #body).await),
        false => at!(check.span=> (|| -> #returns #body)()),
    }
}

/// A value of the type `ty`, for which a string literal may stand.
pub(super) fn value(check: &Check, ty: &TokenStream) -> TokenStream {
    match tokens::string(&check.body).filter(|_| check.closure.is_none()) {
        Some(text) => at!(text.span()=> __fw::FromLiteral::from_literal(#text)),
        None => body(check, Some(ty)),
    }
}
