//! The test for `is = PATTERN`, which is a `match` that also knows text and lists.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Expr, Lit, Pat, Type, parse_quote};

use super::{at, local_at};
use crate::gather::Gather;
use crate::tokens;

/// An expression for whether `__value` matches, and whether that value must be the field's whole
/// `Option` rather than what is in it. `is_unwrapped` says that a view has required the field.
pub(super) fn test(whole: &Pat, ty: Option<&Type>, is_unwrapped: bool) -> (TokenStream, bool) {
    let (pattern, guard) = match whole {
        Pat::Guard(guarded) => (&*guarded.pat, Some(&*guarded.guard)),
        other => (other, None),
    };
    let mut patterns = alternatives(pattern);
    let mut is_optional = patterns.iter().any(is_about_option);
    if is_unwrapped
        && !patterns.iter().any(|pattern| matches!(pattern, Pat::Ident(named) if named.ident != "None"))
    {
        (patterns, is_optional) = (patterns.into_iter().filter_map(inside_some).gather(), false);
    }
    let inner = ty.map(|ty| tokens::option_of(ty).unwrap_or(ty));
    let is_text = inner.and_then(tokens::type_name).is_some_and(|(name, _)| name == "String");
    let mut rewriter =
        Rewriter { guard, is_text, span: whole.span(), texts: Vec::new(), constants: Vec::new() };
    let tests: Vec<TokenStream> = patterns.into_iter().map(|pattern| rewriter.test(pattern)).gather();
    let constants = rewriter.constants;
    // As an expression a misspelt constant is an error; as a pattern it would match everything.
    (at!(whole.span()=> { #(let _ = &#constants;)* false #(|| #tests)* }), is_optional)
}

/// The pattern for what is in an `Option` that is known to be `Some`.
fn inside_some(pattern: Pat) -> Option<Pat> {
    match pattern {
        Pat::TupleStruct(some) if last_name(&some.path) == "Some" => match some.elems.into_iter().next()? {
            Pat::Rest(_) => Some(parse_quote!(_)),
            inner => Some(inner),
        },
        Pat::Path(none) if last_name(&none.path) == "None" => None,
        Pat::Ident(none) if none.ident == "None" => None,
        other => Some(other),
    }
}

pub(super) fn last_name(path: &syn::Path) -> String {
    path.segments.last().map(|segment| tokens::name(&segment.ident)).unwrap_or_default()
}

fn is_about_option(pattern: &Pat) -> bool {
    match pattern {
        Pat::Or(or) => or.cases.iter().any(is_about_option),
        Pat::Paren(paren) => is_about_option(&paren.pat),
        Pat::TupleStruct(some) => last_name(&some.path) == "Some",
        Pat::Path(none) => last_name(&none.path) == "None",
        Pat::Ident(named) => match &named.subpat {
            Some((_, inner)) => is_about_option(inner),
            None => named.ident == "None" || !tokens::name(&named.ident).starts_with(char::is_uppercase),
        },
        Pat::Wild(_) => true,
        _ => false,
    }
}

fn children(pattern: &mut Pat) -> Vec<&mut Pat> {
    match pattern {
        Pat::Paren(paren) => vec![&mut paren.pat],
        Pat::Tuple(tuple) => tuple.elems.iter_mut().gather(),
        Pat::TupleStruct(tuple) => tuple.elems.iter_mut().gather(),
        Pat::Slice(slice) => slice.elems.iter_mut().gather(),
        Pat::Struct(named) => named.fields.iter_mut().map(|field| &mut *field.pat).gather(),
        _ => Vec::new(),
    }
}

/// The pattern as several with no `|`, so that each string literal can become a guard.
fn alternatives(pattern: &Pat) -> Vec<Pat> {
    if let Pat::Or(or) = pattern {
        return or.cases.iter().flat_map(alternatives).gather();
    }
    let mut all = vec![pattern.clone()];
    for (position, child) in children(&mut pattern.clone()).into_iter().enumerate() {
        let choices = alternatives(child);
        let replace = |whole: &Pat, choice: &Pat| {
            let mut whole = whole.clone();
            *children(&mut whole)[position] = choice.clone();
            whole
        };
        all = all.iter().flat_map(|whole| choices.iter().map(move |choice| replace(whole, choice))).gather();
    }
    all
}

struct Rewriter<'a> {
    guard: Option<&'a Expr>,
    /// The field is a `String`, so a constant is a `&str`.
    is_text: bool,
    span: Span,
    /// The names that stand in for text, and the text.
    texts: Vec<(Ident, TokenStream)>,
    constants: Vec<Ident>,
}

impl Rewriter<'_> {
    fn test(&mut self, mut pattern: Pat) -> TokenStream {
        let (span, guard) = (self.span, self.guard.into_iter());
        let value =
            if matches!(pattern, Pat::Slice(_)) { at!(span=> __value[..]) } else { at!(span=> *__value) };
        self.rewrite(&mut pattern);
        let (names, texts): (Vec<_>, Vec<_>) = self.texts.drain(..).unzip();
        if names.is_empty() && self.guard.is_none() {
            return at!(span=> match #value { #pattern => true, _ => false });
        }
        // Leaving from the guard lets a pattern bind what it couldn't move.
        at!(span=> '__matched: {
            match #value {
                #pattern if break '__matched (true #(&& __fw::is_text(#names, #texts))* #(&& (#guard))*) => false,
                _ => false,
            }
        })
    }

    fn rewrite(&mut self, pattern: &mut Pat) {
        let is_constant =
            |ident: &Ident| tokens::name(ident).starts_with(char::is_uppercase) && ident != "None";
        match pattern {
            Pat::Lit(syn::ExprLit { lit: Lit::Str(_), .. }) => self.text(pattern),
            Pat::Path(path) if self.is_text && last_name(&path.path) != "None" => self.text(pattern),
            Pat::Ident(named) if named.subpat.is_none() && is_constant(&named.ident) => match self.is_text {
                true => self.text(pattern),
                false => self.constants.push(named.ident.clone()),
            },
            Pat::Ident(named) => {
                // A guard may take the name for the value, or for a reference as in a closure.
                if self.guard.is_some_and(|guard| tokens::dereferences(guard.to_token_stream(), &named.ident))
                {
                    named.by_ref.get_or_insert_default();
                }
            }
            other => children(other).into_iter().for_each(|child| self.rewrite(child)),
        }
    }

    fn text(&mut self, pattern: &mut Pat) {
        let name = local_at("text", self.texts.len(), self.span);
        self.texts.push((name.clone(), pattern.to_token_stream()));
        *pattern = parse_quote!(ref #name);
    }
}
