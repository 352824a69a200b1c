//! The functions that run a record's sync rules, in their `each` and `when`.

use proc_macro2::TokenStream;
use quote::quote;

use super::record::Emitter;
use super::spec::is_about_items;
use super::{at, local};
use crate::gather::Gather;
use crate::model::{Field, Merge, Rule, Scope, Test};
use crate::tokens;

/// The items or keys of `__p`, given `cx`, and the path that they hang from.
pub(super) fn items(scope: Scope, cx: &TokenStream) -> Option<(TokenStream, TokenStream)> {
    match scope {
        Scope::Each(span) => Some((at!(span=> #cx.items(__p, __here)), quote!(__here.each()))),
        Scope::Keys(span) => Some((at!(span=> #cx.keys(__p, __here)), quote!(__here.keys()))),
        Scope::When(..) => None,
    }
}

/// Takes `__p` out of the outer of two `Option`s. A rule takes it out of one more by itself.
pub(super) fn peeled(field: &Field) -> Option<TokenStream> {
    tokens::may_nest_options(field.raw()).then(|| quote!(let __p = __p.peel();))
}

fn each(scope: Scope, body: &TokenStream) -> TokenStream {
    let (items, list) = items(scope, &quote!(__cx)).unwrap_or_default();
    quote!({
        let __list = #list;
        for __item in #items {
            let __here = &__item.path(&__list);
            let __p = __item.judged(__cx, __here);
            #body
        }
    })
}

impl Emitter<'_> {
    fn own_rules(&self, field: &Field, about_items: bool) -> Vec<&Rule> {
        let rules = self.record.rules.iter();
        rules
            .filter(|rule| rule.is_on(field) && rule.is_own() && is_about_items(rule) == about_items)
            .gather()
    }

    /// Own rules, `depth` scopes in. User code runs last, and only if there has been no issue since `__n`.
    fn own(&self, rules: &[&Rule], depth: usize) -> TokenStream {
        let mut code = TokenStream::new();
        for is_each in [false, true] {
            let is_in = |rule: &&Rule| {
                rule.scopes.get(depth).is_some_and(|scope| matches!(scope, Scope::Each(_)) == is_each)
            };
            let inner: Vec<&Rule> = rules.iter().copied().filter(is_in).gather();
            if let Some(first) = inner.first() {
                let body = self.own(&inner, depth + 1);
                code.extend(each(
                    first.scopes[depth],
                    &quote!(let __n = __cx.failures(); #body __item.judge(__cx, __here, __n);),
                ));
            }
        }
        let here = rules.iter().filter(|rule| rule.scopes.len() == depth);
        let (checks, plain): (Vec<&&Rule>, Vec<_>) =
            here.partition(|rule| matches!(rule.test, Test::Refine(..)));
        code.extend(plain.iter().map(|rule| self.test(rule)));
        if !checks.is_empty() {
            let checks = checks.iter().map(|rule| self.test(rule));
            code.extend(quote!(if __cx.failures() == __n { #(#checks)* }));
        }
        code
    }

    /// The functions for each field's own rules: one before its items are collected, one after.
    pub(super) fn own_functions(&self) -> TokenStream {
        let (mut functions, tail) = (TokenStream::new(), self.target.tail());
        for (position, field) in self.record.fields.iter().enumerate() {
            for (prefix, rules) in
                [("items", self.own_rules(field, true)), ("rules", self.own_rules(field, false))]
            {
                let (name, part, path) =
                    (local(prefix, position), local("q", position), local("a", position));
                let (codec, body) = (&self.codecs[position].ruled, self.own(&rules, 0));
                let peeled = peeled(field);
                functions.extend((!rules.is_empty()).then(|| quote! {
                    #[inline]
                    fn #name(__cx: &mut __fw::Cx<'_>, __p: __fw::ValueRef<'_, #codec>, __here: &__fw::Path<'_>, __n: __fw::usize, #tail) {
                        let (#part, #path) = (__p, *__here);
                        #peeled #body
                    }
                }));
            }
        }
        functions
    }

    /// The paths of those two functions, where there are such.
    pub(super) fn own_functions_of(&self, position: usize) -> [Option<TokenStream>; 2] {
        let (draft, field) = (&self.draft, &self.record.fields[position]);
        [("items", true), ("rules", false)].map(|(prefix, about_items)| {
            let name = local(prefix, position);
            (!self.own_rules(field, about_items).is_empty()).then(|| quote!(<#draft>::#name))
        })
    }

    /// Their calls on `part`.
    pub(super) fn own_calls(&self, position: usize, part: &TokenStream) -> [Option<TokenStream>; 2] {
        let path = local("a", position);
        let part = match self.record.fields[position].merge {
            Merge::Never => part.clone(),
            _ => quote!({ use __fw::Unmerged as _; __fw::Ruled(#part).unmerged() }),
        };
        let call = |function| quote!(#function(__cx, #part, &#path, __n, __at, __context););
        self.own_functions_of(position).map(|function| function.map(call))
    }

    fn cross_rules(&self) -> impl Iterator<Item = &Rule> {
        self.record.rules.iter().filter(|rule| !rule.is_own() && !rule.is_whole())
    }

    fn cross_fields(&self) -> Vec<usize> {
        let mut fields: Vec<usize> =
            self.cross_rules().flat_map(|rule| self.record.involved_in(rule)).gather();
        fields.sort_unstable();
        fields.dedup();
        fields
    }

    /// A rule that isn't an own one, inside its scopes. An async one is only noted here.
    fn scoped(&self, rule: &Rule) -> TokenStream {
        let test = if rule.is_async() { self.mention(rule) } else { self.test(rule) };
        let body = rule.scopes.iter().rfold(test, |body, scope| match scope {
            Scope::When(condition, then) => {
                let (gate, described) = (local("g", *condition), self.described(*condition));
                quote!(if __cx.enter(#gate.picks(#then), #then, #described) { #body __cx.leave(); })
            }
            _ => each(*scope, &body),
        });
        let subject = self.peeled_subject(rule);
        quote!({ #subject #body })
    }

    /// Binds `__p` and `__here`. A relation asks whether the field is there, and other rules look inside it.
    pub(super) fn peeled_subject(&self, rule: &Rule) -> TokenStream {
        let carrier = self
            .record
            .fields
            .iter()
            .find(|field| rule.is_on(field) && !matches!(rule.test, Test::Relation(..)));
        let (subject, peeled) = (self.subject(rule), carrier.and_then(peeled));
        quote!(#subject #peeled)
    }

    /// The paths of these fields, the gates of these rules, and the rules.
    fn gated(&self, fields: &[usize], rules: &[&Rule]) -> TokenStream {
        let mut conditions: Vec<usize> =
            rules.iter().flat_map(|rule| rule.branches()).map(|(condition, _)| condition).gather();
        conditions.sort_unstable();
        conditions.dedup();
        let gates = conditions.iter().map(|condition| {
            let (name, gate) = (local("g", *condition), self.gate(*condition));
            quote!(let #name = #gate;)
        });
        let (paths, rules) = (self.paths(fields.iter().copied()), rules.iter().map(|rule| self.scoped(rule)));
        quote!(#paths #(#gates)* #(#rules)*)
    }

    /// One parameter that takes the parts of these fields.
    pub(super) fn part_parameters(&self, fields: &[usize], lifetime: &TokenStream) -> TokenStream {
        let parts = fields.iter().map(|position| local("q", *position));
        let codecs = fields.iter().map(|position| &self.codecs[*position].field);
        quote!((#(#parts,)*): (#(__fw::ValueRef<#lifetime, #codecs>,)*))
    }

    /// The functions for the rules that read several fields, and for those that read the whole value.
    pub(super) fn cross_functions(&self) -> TokenStream {
        let (fields, tail, codec) = (self.cross_fields(), self.target.tail(), &self.codec);
        let parameters = self.part_parameters(&fields, &quote!('_));
        let cross: Vec<&Rule> = self.cross_rules().gather();
        let whole: Vec<&Rule> = self.record.rules.iter().filter(|rule| rule.is_whole()).gather();
        let mut functions = TokenStream::new();
        if !cross.is_empty() {
            let body = self.gated(&fields, &cross);
            functions.extend(quote! {
                #[inline]
                fn __cross(__cx: &mut __fw::Cx<'_>, #tail, #parameters) { #body }
            });
        }
        if !whole.is_empty() {
            let fields: Vec<usize> = whole.iter().flat_map(|rule| self.record.involved_in(rule)).gather();
            let (members, body) = (self.members(fields.iter().copied()), self.gated(&fields, &whole));
            let members = (!fields.is_empty()).then(|| quote!(let __part = __p; #members));
            functions.extend(quote! {
                #[inline]
                fn __whole(__cx: &mut __fw::Cx<'_>, #tail, __p: __fw::ValueRef<'_, #codec>) { #members #body }
            });
        }
        functions
    }

    /// The call of `__cross`, with `part` giving a field's part.
    pub(super) fn cross_call(&self, part: impl Fn(usize) -> TokenStream) -> Option<TokenStream> {
        let (draft, parts) = (&self.draft, self.cross_fields().into_iter().map(part));
        self.cross_rules().next().map(|_| quote!(<#draft>::__cross(__cx, __at, __context, (#(#parts,)*));))
    }

    pub(super) fn whole_call(&self, part: &TokenStream) -> Option<TokenStream> {
        let draft = &self.draft;
        self.record
            .rules
            .iter()
            .any(Rule::is_whole)
            .then(|| quote!(<#draft>::__whole(__cx, __at, __context, #part);))
    }
}
