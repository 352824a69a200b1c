//! `when`: its condition and its branches.

use proc_macro2::{Ident, TokenStream};
use syn::parse::{Parse, ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{BinOp, Expr, Pat, Token, parse_quote, parse_quote_spanned};

use super::check::{Scope, chain, is_lowercase};
use super::item::{Body, Given, Item};
use super::rules::Rules;
use crate::gather::Gather;
use crate::mistakes::{mistake, nearest, unknown};
use crate::model::{self, Condition};
use crate::tokens;

impl Rules<'_> {
    pub(super) fn when(&mut self, item: &Item) -> syn::Result<()> {
        let Body::List(tokens) = &item.body else {
            return item.usage("(a_field, is = …, then(…), otherwise(…))");
        };
        let When { subject, pattern, branches } = When::parse.parse2(tokens.clone())?;
        let scope = Scope { in_item: false, ..self.scope };
        // On a field, a name that is nothing like a field's is a function of the value.
        let fields: Vec<String> = scope.fields.iter().map(tokens::name).gather();
        let is_field = |(root, steps): (&Ident, Vec<_>)| {
            let is_near = |near: String| strsim::osa_distance(&near, &tokens::name(root)) <= 1;
            scope.carrier.is_none()
                || !steps.is_empty()
                || nearest(&tokens::name(root), &fields).is_some_and(is_near)
        };
        if let Some((field, value)) = comparison(&subject) {
            let (field, value) = (quote::quote!(#field), quote::quote!(#value));
            return mistake(
                subject,
                format!("write the condition as `{field}, is = {value}`, or as a closure"),
            );
        }
        let condition = match pattern {
            Some(pattern) => {
                Condition::Is(scope.place(&subject)?, check_pattern(&pattern, None, true).map(|()| pattern)?)
            }
            None if chain(&subject).is_some_and(is_field) => {
                Condition::Is(scope.place(&subject)?, parse_quote_spanned!(subject.span()=> true))
            }
            None => match scope.check(&subject)? {
                check if check.is_async => {
                    return mistake(
                        subject,
                        "a condition can't be async; `convert` the field, and let the condition read it",
                    );
                }
                check if check.has_subject() => {
                    return mistake(
                        subject,
                        "a struct's condition must name the fields that it reads: `|a, b| …` or `f(a, b)`",
                    );
                }
                check => Condition::Holds(check),
            },
        };
        if branches.is_empty() {
            return mistake(&item.name, "`when` needs a `then(…)` or an `otherwise(…)`");
        }
        self.record.conditions.push(condition);
        let (condition, mut sides) = (self.record.conditions.len() - 1, Given::default());
        for branch in &branches {
            if branch.name != "then" && branch.name != "otherwise" {
                return mistake(
                    &branch.name,
                    unknown("`when` argument", &branch.key(), &["is", "then", "otherwise"]),
                );
            }
            sides.once(branch)?;
            let (inside, mut given) = (branch.list::<Item>("rules")?, Given::default());
            self.scopes.push(model::Scope::When(condition, branch.name == "then"));
            for item in &inside {
                let result = self.read(item, &mut given, None, &[]);
                self.mistakes.keep(result);
            }
            let contradictions = [
                ("required", "ignore"),
                ("required", "default"),
                ("forbidden", "ignore"),
                ("default", "default_from"),
            ];
            given.exclusive(&contradictions, self.mistakes);
            self.scopes.pop();
        }
        Ok(())
    }
}

struct When {
    subject: Expr,
    pattern: Option<Pat>,
    branches: Vec<Item>,
}

impl Parse for When {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (subject, mut pattern, mut branches) = (input.parse()?, None, Vec::new());
        while input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            if pattern.is_some() || !input.fork().parse::<Ident>().is_ok_and(|name| name == "is") {
                branches.push(input.parse()?);
                continue;
            }
            input.parse::<Ident>().and(input.parse::<Token![=]>())?;
            let plain = Pat::parse_multi_with_leading_vert(input)?;
            let guard: Option<TokenStream> = match input.parse::<Option<Token![if]>>()? {
                Some(keyword) => input.parse::<Expr>().map(|guard| Some(quote::quote!(#keyword #guard)))?,
                None => None,
            };
            let arm: syn::Arm = parse_quote!(#plain #guard => (),);
            pattern = Some(arm.pat);
        }
        Ok(Self { subject, pattern, branches })
    }
}

/// The sides of `a = b` or `a == b`.
fn comparison(expr: &Expr) -> Option<(&Expr, &Expr)> {
    match expr {
        Expr::Assign(assign) => Some((&assign.left, &assign.right)),
        Expr::Binary(binary) if matches!(binary.op, BinOp::Eq(_)) => Some((&binary.left, &binary.right)),
        _ => None,
    }
}

/// Refuses a bare name, which would match everything, unless the guard uses it.
fn check_pattern(pattern: &Pat, guard: Option<&Expr>, is_whole: bool) -> syn::Result<()> {
    let inner: Vec<&Pat> = match pattern {
        Pat::Guard(guarded) => return check_pattern(&guarded.pat, Some(&guarded.guard), is_whole),
        Pat::Ident(named) if named.subpat.is_none() && is_lowercase(&named.ident) => {
            let name = &named.ident;
            let is_used = guard.is_some_and(|guard| tokens::mentions(guard, &|ident| ident == name));
            if is_used || (!is_whole && tokens::name(name).starts_with('_')) {
                return Ok(());
            }
            let any = if is_whole { "" } else { "`_` for any, " };
            let instead = format!("{any}a variant's path, a constant, or `\"{name}\"` for text");
            return mistake(name, format!("`{name}` would match every value; write {instead}"));
        }
        Pat::Or(or) => return or.cases.iter().try_for_each(|case| check_pattern(case, guard, is_whole)),
        Pat::Paren(paren) => return check_pattern(&paren.pat, guard, is_whole),
        Pat::TupleStruct(tuple) => tuple.elems.iter().gather(),
        Pat::Slice(slice) => slice.elems.iter().gather(),
        Pat::Struct(named) => {
            named.fields.iter().filter(|field| field.colon_token.is_some()).map(|field| &*field.pat).gather()
        }
        _ => Vec::new(),
    };
    inner.into_iter().try_for_each(|inner| check_pattern(inner, guard, false))
}
