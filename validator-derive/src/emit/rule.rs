//! The call for one rule, about the part `__p` at `__here`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::spanned::Spanned;

use super::operand::{Reached, body, value};
use super::record::Emitter;
use super::{at, local, optional};
use crate::model::{Check, FieldPath, Limit, Rule, Test};
use crate::tokens;

fn overrides(rule: &Rule) -> TokenStream {
    if rule.message.is_none() && rule.code.is_none() {
        return quote!(__fw::Overrides::NONE);
    }
    let text = |text: &syn::Expr| match tokens::string(text) {
        Some(_) => quote!(#text),
        None => at!(text.span()=> { let __text: &'static __fw::str = #text; __text }),
    };
    let (message, code) = (optional(rule.message.as_ref().map(text)), optional(rule.code.as_ref().map(text)));
    quote!(&__fw::Overrides { message: #message, code: #code })
}

/// A number literal, as the runtime takes it.
fn literal(check: &Check) -> Option<TokenStream> {
    let (number, (digits, is_whole)) = (&check.body, tokens::number(&check.body)?);
    Some(match is_whole {
        true => at!(check.span=> __fw::Literal::Whole(#number)),
        false => {
            let float = tokens::float(number)?;
            let shortest = match float == 0.0 || (1e-6..1e21).contains(&float.abs()) {
                true => float.to_string(),
                false => format!("{float:e}"),
            };
            at!(check.span=> __fw::Literal::Fraction(#number, #digits, #shortest))
        }
    })
}

fn show(span: Span) -> TokenStream {
    at!(span=> |__bound| __fw::Show(__bound).param())
}

impl Emitter<'_> {
    pub(super) fn test(&self, rule: &Rule) -> TokenStream {
        let (name, span, overrides) = (&rule.name, rule.name.span(), overrides(rule));
        let mut marker = name.clone();
        marker.set_span(tokens::here(span));
        let on = at!(span=> __cx, __here, __p.peel());
        let text = |rule: TokenStream| at!(span=> __fw::text_rule::<__fw::rule::#marker, _>(#on, &__fw::rule::#marker #rule, #overrides););
        let call = match &rule.test {
            Test::Text(arguments) => text(arguments.clone()),
            Test::Pattern(pattern) => {
                let call = text(quote!((&__PATTERN)));
                at!(span=> { static __PATTERN: __fw::Pattern = #pattern; #call })
            }
            Test::Part(Check { body, span, .. }) => {
                text(at!(*span=> (__fw::AsRef::<__fw::str>::as_ref(&(#body)))))
            }
            Test::Length(bounds, unit) => {
                let [min, max, equal] = bounds.each_ref().map(|bound| optional(bound.as_ref().map(size)));
                let is_text = unit.as_ref().map(|unit| at!(unit.span()=> __fw::assert_text(__p.peel());));
                let unit = unit.clone().unwrap_or_else(|| format_ident!("Characters"));
                let bounds =
                    quote!(__fw::Lengths { min: #min, max: #max, equal: #equal, unit: __fw::Unit::#unit });
                at!(span=> #is_text __fw::length(#on, #bounds, #overrides);)
            }
            Test::Size(bounds) => {
                let [min, max] =
                    bounds.each_ref().map(|bound| optional(bound.as_ref().map(|bound| &bound.body)));
                at!(span=> __fw::size(#on, #min, #max, #overrides);)
            }
            Test::MediaType(types) => at!(span=> __fw::media_type(#on, &[#(#types),*], #overrides);),
            Test::Range(bound, limit) => self.range(&on, &format_ident!("{bound}"), limit, rule),
            Test::MultipleOf(Check { body, .. }) => match tokens::number(body) {
                Some((digits, _)) => at!(span=> __fw::multiple_of(#on, #digits, #overrides);),
                None => at!(span=> __fw::multiple_of(#on, &__fw::digits(&(#body)), #overrides);),
            },
            Test::Among(values) => {
                let (bodies, rule) =
                    (values.iter().map(|value| &value.body), at!(span=> __fw::rule::#marker));
                let marker = at!(span=> &#rule);
                let (numbers, show) = (values.iter().map(literal).collect::<Option<Vec<_>>>(), show(span));
                match numbers {
                    Some(numbers) => {
                        at!(span=> __fw::among_numbers::<#rule, _, _>(#on, #marker, [#(#numbers),*], #overrides);)
                    }
                    None if bodies.clone().all(|body| tokens::string(body).is_some()) => {
                        at!(span=> __fw::among_texts::<#rule, _>(#on, #marker, &[#(#bodies),*], #overrides);)
                    }
                    None => {
                        at!(span=> __fw::among::<#rule, _, _>(#on, #marker, &[#(#bodies),*], #show, #overrides);)
                    }
                }
            }
            Test::Accepted => at!(span=> __fw::accepted(#on, #overrides);),
            Test::Equals(other) => {
                let Reached { statements, part, path, .. } = self.reach(other);
                at!(span=> #statements __fw::equals(#on, (#part.peel(), #path), #overrides);)
            }
            Test::Unique(fields) => self.unique(fields, rule),
            Test::Refine(check, _) => {
                let (issues, (statements, site)) = (issues(check), self.site(rule));
                quote!(let __issues = #issues; #statements __fw::refine(__cx, __issues, #site);)
            }
            Test::Relation(relation, peers) => self.relation(&format_ident!("{relation}"), peers, rule),
            Test::Default(_) => return quote!(__cx.mention(__here, "default");),
            Test::Ignore => return quote!(__cx.mention(__here, "ignore");),
        };
        let bindings: Vec<_> = rule.checks().iter().flat_map(|check| check.bindings.clone()).collect();
        let name = tokens::name(name);
        self.bound(&bindings, &call, &quote!(__cx.mention(__here, #name);))
    }

    fn range(&self, on: &TokenStream, bound: &proc_macro2::Ident, limit: &Limit, rule: &Rule) -> TokenStream {
        let (span, overrides) = (rule.name.span(), overrides(rule));
        let (bound, shown) = (quote!(__fw::Bound::#bound), show(span));
        let check = match limit {
            Limit::Value(check) => check,
            Limit::Field(other) => {
                let Reached { statements, part, path, .. } = self.reach(other);
                let limit = at!(other.root.span()=> (#part.peel().valid(), #path));
                return at!(span=> #statements __fw::range_field(#on, #bound, #limit, #shown, #overrides););
            }
        };
        if let Some(literal) = literal(check) {
            return at!(span=> __fw::range_number(#on, #bound, #literal, #overrides););
        }
        // A bound that is worked out from fields would repeat what was submitted.
        let shown = if check.places().next().is_some() { quote!(|_| __fw::None) } else { shown };
        let limit = value(check, &quote!(_));
        let limit = at!(check.span=> &(#limit));
        at!(span=> __fw::range(#on, #bound, #limit, #shown, #overrides);)
    }

    fn unique(&self, fields: &[proc_macro2::Ident], rule: &Rule) -> TokenStream {
        let (span, overrides) = (rule.name.span(), overrides(rule));
        let item = Reached {
            statements: TokenStream::new(),
            part: at!(span=> __item.part),
            path: quote!(&__path),
            member: None,
        };
        let Reached { statements, part, path, .. } = self.descend(item, fields.iter());
        at! {span=>
            let (__list, mut __seen) = (__here.each(), __fw::Seen::default());
            for __item in __cx.items(__p, __here) {
                let __path = __item.path(&__list);
                #statements
                __fw::Unique(#part.peel()).check(__cx, #path, &mut __seen, #overrides);
            }
        }
    }

    fn relation(&self, relation: &proc_macro2::Ident, places: &[FieldPath], rule: &Rule) -> TokenStream {
        let mut statements = TokenStream::new();
        let mut peers = Vec::new();
        if relation == "With" || relation == "Without" {
            peers.push(quote!(__fw::Peer::carrier(__p, __here)));
        }
        for place in places {
            let Reached { statements: before, part, path, member, .. } = self.reach(place);
            let is_first = self.is_first_relation(place, rule);
            let lacks_default = member
                .as_ref()
                .filter(|_| is_first)
                .map(|member| at!(member.span()=> #member.lacks_default();));
            statements.extend(quote!(#before #lacks_default));
            let field = &self.record.fields[self.root(place)];
            let new = if !is_first || (member.is_none() && (field.is_unwrapped || field.is_broken)) {
                quote!(carrier)
            } else {
                quote!(new)
            };
            peers.push(at!(place.root.span()=> __fw::Peer::#new(#part, #path)));
        }
        let overrides = overrides(rule);
        quote!(#statements __fw::relate(__cx, __at, __fw::Relation::#relation, &[#(#peers),*], #overrides);)
    }

    /// A field that can't be absent is one mistake, however many relations name it.
    fn is_first_relation(&self, place: &FieldPath, rule: &Rule) -> bool {
        let names_it = |other: &&Rule| {
            matches!(other.test, Test::Relation(..))
                && other.targets().iter().any(|peer| peer.spelled() == place.spelled())
        };
        self.record.rules.iter().find(names_it).is_none_or(|first| std::ptr::eq(first, rule))
    }

    /// Statements, and the paths at which a `refine` reports.
    pub(super) fn targets(&self, rule: &Rule) -> (TokenStream, TokenStream) {
        let (statements, paths): (TokenStream, Vec<TokenStream>) = rule
            .targets()
            .iter()
            .map(|place| self.reach(place))
            .map(|reached| (reached.statements, reached.path))
            .unzip();
        (statements, if paths.is_empty() { quote!(&[__here]) } else { quote!(&[#(#paths),*]) })
    }

    pub(super) fn site(&self, rule: &Rule) -> (TokenStream, TokenStream) {
        let ((statements, targets), overrides, codec) = (self.targets(rule), overrides(rule), &self.codec);
        let position = self.record.rules.iter().position(|other| std::ptr::eq(other, rule));
        let rank = position.filter(|_| rule.is_async()).map_or(0, |position| position as u16 + 1);
        let own = quote!((__at, <#codec as __fw::Codec>::description));
        let carrier = if rule.carrier.is_some() { quote!((__here, __p.describer())) } else { own.clone() };
        (
            statements,
            quote!(&__fw::RefineTarget { targets: #targets, origins: [#carrier, #own], overrides: #overrides, rank: #rank }),
        )
    }

    /// Binds `__p` and `__here` for a rule of a field or of the struct.
    pub(super) fn subject(&self, rule: &Rule) -> TokenStream {
        match rule.carrier.as_ref().and_then(|carrier| self.record.position(carrier)) {
            Some(position) => {
                let (part, path) = (local("q", position), local("a", position));
                quote!(let (__p, __here) = (#part, &#path);)
            }
            None => quote!(let __here = __at;),
        }
    }
}

pub(super) fn issues(check: &Check) -> TokenStream {
    let outcome = body(check, None);
    at!(check.span=> __fw::Outcome::issues(#outcome))
}

fn size(bound: &Check) -> TokenStream {
    match (&bound.body, tokens::number(&bound.body)) {
        (literal, Some(_)) => quote!(#literal),
        (other, None) => at!(bound.span=> __fw::Size::size(#other)),
    }
}
