//! The call for one rule, about the part `__p` at `__here`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::spanned::Spanned;

use super::operand::{Reached, body, value};
use super::record::Emitter;
use super::{at, local, optional, text_rule};
use crate::gather::Gather;
use crate::model::{Check, FieldPath, Limit, Relation, Rule, Test, Unit};
use crate::tokens;

/// The name of a variant of the model, which the runtime's enum shares.
pub(super) fn variant(of: impl std::fmt::Debug) -> proc_macro2::Ident {
    format_ident!("{}", format!("{of:?}"))
}

pub(super) fn overrides(rule: &Rule) -> TokenStream {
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
        let (span, overrides) = (rule.name.span(), overrides(rule));
        let on = at!(span=> __cx, __here, __p.peel());
        let call = match &rule.test {
            Test::Text(text) => text_rule::call(text, span, &on, &overrides),
            Test::Length(bounds, unit) => {
                let [min, max, equal] = bounds.each_ref().map(|bound| optional(bound.as_ref().map(size)));
                let is_text = unit.map(|(_, span)| at!(span=> __fw::assert_text(__p.peel());));
                let unit = match *unit {
                    Some((Unit::Graphemes, span)) => at!(span=> <() as __fw::UnicodeFeature>::GRAPHEMES),
                    other => {
                        let unit = variant(other.map_or(Unit::Characters, |(unit, _)| unit));
                        quote!(__fw::Unit::#unit)
                    }
                };
                let bounds = quote!(__fw::Lengths { min: #min, max: #max, equal: #equal, unit: #unit });
                at!(span=> #is_text __fw::length(#on, #bounds, #overrides);)
            }
            Test::Size(bounds) => {
                let [min, max] =
                    bounds.each_ref().map(|bound| optional(bound.as_ref().map(|bound| &bound.body)));
                at!(span=> __fw::size(#on, #min, #max, #overrides);)
            }
            Test::MediaType { types, sniff } => {
                let sniff = optional(sniff.then(|| quote!(__fw::agrees_with_content)));
                at!(span=> __fw::media_type(#on, (&[#(#types),*], #sniff), #overrides);)
            }
            Test::Range(bound, limit) => self.range(&on, &variant(bound), limit, rule),
            Test::MultipleOf(Check { body, .. }) => match tokens::number(body) {
                Some((digits, _)) => at!(span=> __fw::multiple_of(#on, #digits, #overrides);),
                None => at!(span=> __fw::multiple_of(#on, &__fw::digits(&(#body)), #overrides);),
            },
            Test::OneOf(values) => among(&at!(span=> __fw::rule::one_of), values, &on, rule),
            Test::NoneOf(values) => among(&at!(span=> __fw::rule::none_of), values, &on, rule),
            Test::Choices(check) => return self.choices(check, rule),
            Test::Accepted => at!(span=> __fw::accepted(#on, #overrides);),
            Test::Equals(other) => {
                let Reached { statements, part, path, .. } = self.reach(other);
                at!(span=> #statements __fw::Equals(#part.peel(), #path).check(#on, #overrides);)
            }
            Test::Unique(fields) => self.unique(fields, rule),
            Test::Refine(check, _) => {
                let (findings, (statements, site)) = (findings(check), self.site(rule));
                quote!(let __findings = #findings; #statements __fw::refine(__cx, __findings, #site);)
            }
            Test::Relation(relation, peers) => self.relation(*relation, peers, rule),
            Test::Default(_) | Test::Ignore => return self.mention(rule),
        };
        let bindings: Vec<_> = rule.checks().iter().flat_map(|check| check.bindings.clone()).gather();
        self.bound(&bindings, &call, &self.mention(rule))
    }

    /// Lists a rule in the description when its arguments aren't at hand, as they need a context or a field.
    pub(super) fn mention(&self, rule: &Rule) -> TokenStream {
        let kind = match &rule.test {
            Test::Choices(_) => return self.note_choices(rule),
            Test::Text(text) => text_rule::kind(text),
            Test::Length(_, Some((Unit::Graphemes, _))) => quote!(Graphemes),
            Test::Length(..) => quote!(Length),
            Test::Size(_) => quote!(Size),
            Test::MediaType { .. } => quote!(MediaType),
            Test::Range(..) => quote!(Range),
            Test::MultipleOf(_) => quote!(MultipleOf),
            Test::OneOf(_) => quote!(OneOf),
            Test::NoneOf(_) => quote!(NoneOf),
            Test::Accepted => quote!(Accepted),
            Test::Equals(_) => quote!(Equals),
            Test::Unique(_) => quote!(Unique),
            Test::Refine(..) => quote!(Refine),
            Test::Relation(relation, _) => variant(relation).into_token_stream(),
            Test::Default(_) => quote!(Default),
            Test::Ignore => quote!(Ignore),
        };
        quote!(__cx.mention(__here, __fw::RuleKind::#kind);)
    }

    /// The check of an async rule, the code that runs it, and what else than `check_fields` can ask for it.
    pub(super) fn async_test<'r>(&self, rule: &'r Rule) -> Option<(&'r Check, TokenStream, TokenStream)> {
        match &rule.test {
            Test::Refine(check, _) => {
                let (findings, (statements, site)) = (findings(check), self.site(rule));
                let run = quote! {
                    let __permit = __tasks.permit().await;
                    let __findings = #findings;
                    __failed.note(&__findings.issues);
                    #statements
                    __fw::refine(&mut __tasks.lock(), __findings, #site);
                };
                Some((check, self.bound(&check.bindings, &run, &quote!()), quote!()))
            }
            Test::Choices(check) => {
                Some((check, self.async_choices(check, rule), quote!(|| __tasks.lock().is_listing())))
            }
            _ => None,
        }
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

    fn relation(&self, relation: Relation, places: &[FieldPath], rule: &Rule) -> TokenStream {
        let mut statements = TokenStream::new();
        let mut peers = Vec::new();
        if matches!(relation, Relation::With | Relation::Without) {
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
        let (relation, overrides) = (variant(relation), overrides(rule));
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

    /// Statements, and the last arguments of the runtime's `refine`.
    pub(super) fn site(&self, rule: &Rule) -> (TokenStream, TokenStream) {
        let ((statements, targets), overrides, codec) = (self.targets(rule), overrides(rule), &self.codec);
        let position = self.record.rules.iter().position(|other| std::ptr::eq(other, rule));
        let rank = position.filter(|_| rule.is_async()).map_or(0, |position| position as u16 + 1);
        let own = quote!((__at, <#codec as __fw::Codec>::description));
        let carrier = if rule.carrier.is_some() { quote!((__here, __p.describer())) } else { own.clone() };
        let read = rule.reads().into_iter().map(|place| &place.root);
        let item = rule.carrier.iter().filter(|_| rule.checks().iter().any(|check| check.has_subject()));
        let reads = read.chain(item).filter(|_| !rule.is_whole()).map(tokens::name);
        (
            statements,
            quote!(&[#(#reads),*], &__fw::RefineTarget { targets: #targets, origins: [#carrier, #own], overrides: #overrides, rank: #rank }),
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

fn findings(check: &Check) -> TokenStream {
    let outcome = body(check, None);
    at!(check.span=> __fw::Returned(#outcome).findings())
}

/// `one_of` or `none_of`, as `marker` says.
fn among(marker: &TokenStream, values: &[Check], on: &TokenStream, rule: &Rule) -> TokenStream {
    let (span, overrides, bodies) =
        (rule.name.span(), overrides(rule), values.iter().map(|value| &value.body));
    match values.iter().map(literal).gather::<Option<Vec<_>>>() {
        Some(numbers) => {
            at!(span=> __fw::among_numbers::<#marker, _, _>(#on, &#marker, [#(#numbers),*], #overrides);)
        }
        None if bodies.clone().all(|body| tokens::string(body).is_some()) => {
            at!(span=> __fw::among_texts::<#marker, _>(#on, &#marker, &[#(#bodies),*], #overrides);)
        }
        None => {
            let show = show(span);
            at!(span=> __fw::among::<#marker, _, _>(#on, &#marker, &[#(#bodies),*], #show, #overrides);)
        }
    }
}

fn size(bound: &Check) -> TokenStream {
    match (&bound.body, tokens::number(&bound.body)) {
        (literal, Some(_)) => quote!(#literal),
        (other, None) => at!(bound.span=> __fw::Size::size(#other)),
    }
}
