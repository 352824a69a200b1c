//! Looking into the user's tokens.

mod types;

pub(crate) use types::*;

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, Lit, LitStr, Meta, Token};

use crate::gather::Gather;

/// A name without its `r#`.
pub(crate) fn name(ident: &Ident) -> String {
    ident.unraw().to_string()
}

/// A span that errors show at the user's token, and whose names resolve like our other locals.
pub(crate) fn here(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// Replaces `Self`, since the user's expressions also stand in impls for generated types.
pub(crate) fn without_self(tokens: TokenStream, own: &TokenStream) -> TokenStream {
    let replace = |tree: TokenTree| match tree {
        TokenTree::Ident(ident) if ident == "Self" => {
            let locate = |mut tree: TokenTree| {
                tree.set_span(tree.span().located_at(ident.span()));
                tree
            };
            own.clone().into_iter().map(locate).gather()
        }
        TokenTree::Group(group) => {
            let mut replaced = Group::new(group.delimiter(), without_self(group.stream(), own));
            replaced.set_span(group.span());
            replaced.into_token_stream()
        }
        other => other.into(),
    };
    match mentions(&tokens, &|ident| ident == "Self") {
        true => tokens.into_iter().map(replace).gather(),
        false => tokens,
    }
}

pub(crate) fn mentions(tokens: &impl ToTokens, wanted: &dyn Fn(&Ident) -> bool) -> bool {
    tokens.to_token_stream().into_iter().any(|tree| match tree {
        TokenTree::Ident(ident) => wanted(&ident),
        TokenTree::Group(group) => mentions(&group.stream(), wanted),
        _ => false,
    })
}

/// The names in an expression that could be variables: no field, method, function or path segment.
pub(crate) fn variables(tokens: TokenStream, found: &mut Vec<Ident>) {
    let trees: Vec<TokenTree> = tokens.into_iter().gather();
    let punct = |position: Option<usize>| match position.and_then(|position| trees.get(position)) {
        Some(TokenTree::Punct(punct)) => punct.as_char(),
        Some(TokenTree::Group(group)) if group.delimiter() == proc_macro2::Delimiter::Parenthesis => '(',
        _ => ' ',
    };
    for (position, tree) in trees.iter().enumerate() {
        let (before, further) = (punct(position.checked_sub(1)), punct(position.checked_sub(2)));
        let (after, beyond) = (punct(Some(position + 1)), punct(Some(position + 2)));
        let is_member = (before == '.' && further != '.') || (before == ':' && further == ':');
        let is_item = matches!(after, ':' | '(') || (after == '!' && beyond != '=');
        match tree {
            TokenTree::Group(group) => variables(group.stream(), found),
            TokenTree::Ident(ident) if !is_member && !is_item && !found.contains(ident) => {
                found.push(ident.clone())
            }
            _ => {}
        }
    }
}

/// The expression `name`.
pub(crate) fn variable(name: &Ident) -> Expr {
    Expr::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path: name.clone().into() })
}

/// The expression `function(argument)`, with errors about it shown at the function.
pub(crate) fn call(function: Expr, argument: Option<Expr>) -> Expr {
    let paren_token = syn::token::Paren(here(syn::spanned::Spanned::span(&function)));
    let args = argument.into_iter().gather();
    Expr::Call(syn::ExprCall { attrs: Vec::new(), func: Box::new(function), paren_token, args })
}

/// The expression `whole.member`.
pub(crate) fn member(whole: Expr, member: &syn::Member) -> Expr {
    let dot_token = Token![.](here(syn::spanned::Spanned::span(&whole)));
    Expr::Field(syn::ExprField {
        attrs: Vec::new(),
        base: Box::new(whole),
        dot_token,
        member: member.clone(),
    })
}

/// The expression `<ty as Default>::default()`.
pub(crate) fn default_of(ty: &syn::Type, span: Span) -> Expr {
    syn::parse_quote_spanned!(here(span)=> <#ty as __fw::Default>::default())
}

/// The name that a closure's parameter binds.
pub(crate) fn bound_name(pattern: &syn::Pat) -> Option<&Ident> {
    match pattern {
        syn::Pat::Ident(named) => Some(&named.ident),
        syn::Pat::Reference(reference) => bound_name(&reference.pat),
        _ => None,
    }
}

/// The pattern `name`.
pub(crate) fn name_pattern(name: &Ident) -> syn::Pat {
    syn::Pat::Ident(syn::PatIdent {
        attrs: Vec::new(),
        by_ref: None,
        mutability: None,
        ident: name.clone(),
        subpat: None,
    })
}

/// An expression without its parentheses, and the invisible ones of `macro_rules!`.
pub(crate) fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => bare(&group.expr),
        Expr::Paren(paren) => bare(&paren.expr),
        _ => expr,
    }
}

pub(crate) fn literal(expr: &Expr) -> Option<&Lit> {
    match bare(expr) {
        Expr::Lit(literal) => Some(&literal.lit),
        _ => None,
    }
}

pub(crate) fn string(expr: &Expr) -> Option<&LitStr> {
    match literal(expr)? {
        Lit::Str(text) => Some(text),
        _ => None,
    }
}

pub(crate) fn ident(expr: &Expr) -> Option<&Ident> {
    match bare(expr) {
        Expr::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

/// The digits of a number literal with no suffix, and whether it is a whole one.
pub(crate) fn number(expr: &Expr) -> Option<(String, bool)> {
    match (bare(expr), literal(expr)) {
        (Expr::Unary(unary), _) if matches!(unary.op, syn::UnOp::Neg(_)) => {
            number(&unary.expr).map(|(digits, is_whole)| (format!("-{digits}"), is_whole))
        }
        (_, Some(Lit::Int(whole))) if whole.suffix().is_empty() => Some((whole.base10_digits().into(), true)),
        (_, Some(Lit::Float(float))) if float.suffix().is_empty() => {
            Some((float.base10_digits().trim_end_matches('.').into(), false))
        }
        _ => None,
    }
}

pub(crate) fn float(expr: &Expr) -> Option<f64> {
    number(expr)?.0.parse().ok()
}

/// Whether the literal `low` is above the literal `high`, or if `strict` equal to it.
pub(crate) fn is_above(low: &Expr, high: &Expr, strict: bool) -> bool {
    let whole = |expr| number(expr)?.0.parse::<i128>().ok();
    let order = match (whole(low), whole(high)) {
        (Some(low), Some(high)) => Some(low.cmp(&high)),
        _ => float(low).zip(float(high)).and_then(|(low, high)| low.partial_cmp(&high)),
    };
    order.is_some_and(|order| order.is_gt() || (strict && order.is_eq()))
}

/// Whether `*name` stands somewhere that it isn't a product.
pub(crate) fn dereferences(tokens: TokenStream, name: &Ident) -> bool {
    let trees: Vec<TokenTree> = tokens.into_iter().gather();
    trees.iter().enumerate().any(|(position, tree)| match (tree, &trees[..position]) {
        (TokenTree::Group(group), _) => dereferences(group.stream(), name),
        (
            TokenTree::Ident(ident),
            [TokenTree::Punct(star)] | [.., TokenTree::Punct(_), TokenTree::Punct(star)],
        ) => ident == name && star.as_char() == '*',
        _ => false,
    })
}

/// What is listed in the attributes of these names.
pub(crate) fn listed<'a>(
    attrs: impl IntoIterator<Item = &'a Attribute>,
    names: &[&str],
) -> impl Iterator<Item = Meta> {
    let named = attrs.into_iter().filter(|attr| names.iter().any(|name| attr.path().is_ident(name)));
    named
        .filter_map(|attr| attr.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).ok())
        .flatten()
}

/// A name in Pascal case, in snake case.
pub(crate) fn snake_case(name: &str) -> String {
    let letters = name.char_indices().flat_map(|(position, letter)| {
        let gap = (position > 0 && letter.is_uppercase()).then_some('_');
        gap.into_iter().chain([letter.to_ascii_lowercase()])
    });
    letters.gather()
}
