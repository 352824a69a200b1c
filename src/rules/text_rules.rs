//! Rules about text.

use formwork_core::private::templates::{self, Template};
use formwork_core::private::{Cx, Overrides, Path, RuleKind, RuleParams, ValueRef, explain_invisible};

use super::dfa::Pattern;
use super::syntax::{self, Marks};
use super::text_fits::TextFor;
use crate::{Issue, Param};

/// A rule that judges a text and nothing else.
pub trait TextRule {
    fn kind(&self) -> RuleKind;
    fn passes(&self, text: &str) -> bool;
    fn issue(&self, text: &str) -> Issue;
    fn params(&self) -> RuleParams {
        Vec::new()
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn text_rule<R: TextRule, C: TextFor<R>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    rule: &R,
    overrides: &Overrides,
) {
    match part.valid().map(C::text_for) {
        Some(text) if rule.passes(&text) => {}
        Some(text) => cx.report_broken_rule(at, overrides, &|| {
            explain_invisible(rule.issue(&text), &text, &|text| rule.passes(text))
        }),
        None => cx.note(at, rule.kind(), &|| rule.params()),
    }
}

/// The rules, named as in the attribute, since compile errors show these names.
#[allow(non_camel_case_types)]
pub mod text {
    pub struct email {
        pub dotted: bool,
        /// Set for `email(international)`.
        pub international: Option<super::Marks>,
    }
    /// The region, and the test.
    pub struct phone(pub Option<&'static str>, pub fn(&str, Option<&str>) -> bool);
    /// The user's regex may be of any crate: these are its search and its source.
    pub struct pattern_with<'a>(pub &'a dyn Fn(&str) -> bool, pub &'a dyn Fn() -> String);
    pub struct url(pub &'static [&'static str]);
    pub struct pattern(pub &'static super::Pattern);
    pub struct contains<'a>(pub &'a str);
    pub struct starts_with<'a>(pub &'a str);
    pub struct ends_with<'a>(pub &'a str);
    pub struct ascii;
    pub struct alphanumeric(pub super::Marks);
    pub struct uuid;
    pub struct ip;
    pub struct ipv4;
    pub struct ipv6;
    pub struct hostname;
    pub struct credit_card;
}

macro_rules! plain_rules {
    ($($rule:ident, $kind:ident, $template:ident, $passes:expr;)*) => {$(
        impl TextRule for text::$rule {
            fn kind(&self) -> RuleKind {
                RuleKind::$kind
            }

            #[inline]
            fn passes(&self, text: &str) -> bool {
                let passes: fn(&str) -> bool = $passes;
                passes(text)
            }

            fn issue(&self, _: &str) -> Issue {
                templates::$template.issue()
            }
        }
    )*};
}
plain_rules! {
    ascii, Ascii, ASCII, str::is_ascii;
    uuid, Uuid, UUID, syntax::is_uuid;
    ip, Ip, IP, syntax::is_ip;
    ipv4, Ipv4, IPV4, syntax::is_ipv4;
    ipv6, Ipv6, IPV6, syntax::is_ipv6;
    hostname, Hostname, HOSTNAME, syntax::is_hostname;
    credit_card, CreditCard, CREDIT_CARD, syntax::is_credit_card;
}

macro_rules! part_rules {
    ($($rule:ident, $kind:ident, $template:ident;)*) => {$(
        impl TextRule for text::$rule<'_> {
            fn kind(&self) -> RuleKind {
                RuleKind::$kind
            }

            #[inline]
            fn passes(&self, text: &str) -> bool {
                text.$rule(self.0)
            }

            #[inline]
            fn issue(&self, _: &str) -> Issue {
                with(&templates::$template, self.params())
            }

            #[inline]
            fn params(&self) -> RuleParams {
                one("text", self.0)
            }
        }
    )*};
}
part_rules! {
    contains, Contains, CONTAINS;
    starts_with, StartsWith, STARTS_WITH;
    ends_with, EndsWith, ENDS_WITH;
}

fn one(name: &'static str, param: impl Into<Param>) -> RuleParams {
    vec![(name, param.into())]
}

fn with(template: &'static Template, params: RuleParams) -> Issue {
    params.into_iter().fold(template.issue(), |issue, (name, param)| issue.with_param(name, param))
}

impl TextRule for text::alphanumeric {
    fn kind(&self) -> RuleKind {
        RuleKind::Alphanumeric
    }

    #[inline]
    fn passes(&self, text: &str) -> bool {
        syntax::is_word(text, self.0)
    }

    fn issue(&self, _: &str) -> Issue {
        templates::ALPHANUMERIC.issue()
    }
}

impl TextRule for text::email {
    fn kind(&self) -> RuleKind {
        if self.international.is_some() { RuleKind::InternationalEmail } else { RuleKind::Email }
    }

    #[inline]
    fn passes(&self, text: &str) -> bool {
        let passes = if self.dotted { syntax::is_dotted_email } else { syntax::is_email };
        passes(text) || self.international.is_some_and(|marks| passes(&syntax::as_ascii_email(text, marks)))
    }

    fn issue(&self, _: &str) -> Issue {
        templates::EMAIL.issue()
    }

    fn params(&self) -> RuleParams {
        let international = self.international.map(|_| ("international", true.into()));
        [("dotted", self.dotted.into())].into_iter().chain(international).collect()
    }
}

impl TextRule for text::phone {
    fn kind(&self) -> RuleKind {
        RuleKind::Phone
    }

    fn passes(&self, text: &str) -> bool {
        self.1(text, self.0)
    }

    #[inline]
    fn issue(&self, _: &str) -> Issue {
        with(if self.0.is_some() { &templates::PHONE } else { &templates::PHONE_WITH_CODE }, self.params())
    }

    #[inline]
    fn params(&self) -> RuleParams {
        self.0.map(|region| one("region", region)).unwrap_or_default()
    }
}

impl TextRule for text::pattern_with<'_> {
    fn kind(&self) -> RuleKind {
        RuleKind::SharedPattern
    }

    fn passes(&self, text: &str) -> bool {
        self.0(text)
    }

    #[inline]
    fn issue(&self, _: &str) -> Issue {
        with(&templates::PATTERN, self.params())
    }

    #[inline]
    fn params(&self) -> RuleParams {
        one("pattern", self.1())
    }
}

impl TextRule for text::url {
    fn kind(&self) -> RuleKind {
        RuleKind::Url
    }

    #[inline]
    fn passes(&self, text: &str) -> bool {
        let is_allowed = |scheme: &str| self.0.iter().any(|allowed| allowed.eq_ignore_ascii_case(scheme));
        syntax::url_scheme(text).is_some_and(|scheme| self.0.is_empty() || is_allowed(scheme))
    }

    #[inline]
    fn issue(&self, text: &str) -> Issue {
        with(
            if syntax::url_scheme(text).is_some() { &templates::URL_SCHEME } else { &templates::URL },
            self.params(),
        )
    }

    #[inline]
    fn params(&self) -> RuleParams {
        if self.0.is_empty() { Vec::new() } else { one("schemes", self.0.to_vec()) }
    }
}

impl TextRule for text::pattern {
    fn kind(&self) -> RuleKind {
        RuleKind::Pattern
    }

    #[inline]
    fn passes(&self, text: &str) -> bool {
        self.0.is_match(text)
    }

    fn issue(&self, _: &str) -> Issue {
        with(&templates::PATTERN, self.params())
    }

    fn params(&self) -> RuleParams {
        one("pattern", Param::Text(self.0.source().into()))
    }
}
