//! Rules about text.

use std::borrow::Cow;

use super::Overrides;
pub use super::fits::TextFor;

use crate::base::dfa::Pattern;
use crate::base::syntax;
use crate::engine::codec::Codec;
use crate::engine::cx::Cx;
use crate::engine::value_ref::ValueRef;
use crate::issue::templates::{self, Template};
use crate::model::path::Path;
use crate::{Issue, Params};

/// A codec whose values are text.
pub trait Text: Codec {
    fn text(value: &Self::Value) -> Cow<'_, str>;
}

macro_rules! texts {
    ($($(#[$meta:meta])* $type:ty, $value:ident => $text:expr;)*) => {$(
        $(#[$meta])*
        impl Text for $type {
            #[inline]
            fn text($value: &Self) -> Cow<'_, str> {
                $text
            }
        }
    )*};
}
texts! {
    String, text => Cow::Borrowed(text);
    Box<str>, text => Cow::Borrowed(text);
    char, c => c.to_string().into();
    std::path::PathBuf, path => path.to_string_lossy();
    #[cfg(feature = "url")] url::Url, url => url.as_str().into();
}

impl<C: Text> Text for Box<C> {
    fn text(value: &Self::Value) -> Cow<'_, str> {
        C::text(value)
    }
}

pub trait TextRule {
    const NAME: &'static str;

    fn passes(&self, text: &str) -> bool;
    fn issue(&self, text: &str) -> Issue;
    fn params(&self) -> Params {
        Params::default()
    }
}

#[inline]
pub fn text_rule<R: TextRule, C: TextFor<R>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    rule: &R,
    overrides: &Overrides,
) {
    match part.valid().map(C::text_for) {
        Some(text) if rule.passes(&text) => {}
        Some(text) => cx.report_broken_rule(at, overrides, &|| rule.issue(&text)),
        None => cx.note(at, R::NAME, &|| rule.params()),
    }
}

/// The rules, named as in the attribute, since compile errors show these names.
#[allow(non_camel_case_types)]
pub mod rule {
    pub struct email(pub bool);
    pub struct url(pub &'static [&'static str]);
    pub struct pattern(pub &'static super::Pattern);
    pub struct contains<'a>(pub &'a str);
    pub struct starts_with<'a>(pub &'a str);
    pub struct ends_with<'a>(pub &'a str);
    pub struct ascii;
    pub struct alphanumeric;
    pub struct uuid;
    pub struct ip;
    pub struct ipv4;
    pub struct ipv6;
    pub struct hostname;
    pub struct credit_card;
    pub struct one_of;
    pub struct none_of;
    pub struct range;
    pub struct multiple_of;
    pub struct length;
}

macro_rules! plain_rules {
    ($($rule:ident, $template:ident, $passes:expr;)*) => {$(
        impl TextRule for rule::$rule {
            const NAME: &'static str = stringify!($rule);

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
    ascii, ASCII, str::is_ascii;
    alphanumeric, ALPHANUMERIC, |text| text.chars().all(char::is_alphanumeric);
    uuid, UUID, syntax::is_uuid;
    ip, IP, syntax::is_ip;
    ipv4, IPV4, syntax::is_ipv4;
    ipv6, IPV6, syntax::is_ipv6;
    hostname, HOSTNAME, syntax::is_hostname;
    credit_card, CREDIT_CARD, syntax::is_credit_card;
}

macro_rules! part_rules {
    ($($rule:ident, $template:ident;)*) => {$(
        impl TextRule for rule::$rule<'_> {
            const NAME: &'static str = stringify!($rule);

            #[inline]
            fn passes(&self, text: &str) -> bool {
                text.$rule(self.0)
            }

            fn issue(&self, _: &str) -> Issue {
                with(&templates::$template, self.params())
            }

            fn params(&self) -> Params {
                Params::one("text", self.0)
            }
        }
    )*};
}
part_rules! {
    contains, CONTAINS;
    starts_with, STARTS_WITH;
    ends_with, ENDS_WITH;
}

fn with(template: &'static Template, params: Params) -> Issue {
    let mut issue = template.issue();
    issue.0.params = params;
    issue
}

impl TextRule for rule::email {
    const NAME: &'static str = "email";

    #[inline]
    fn passes(&self, text: &str) -> bool {
        if self.0 { syntax::is_dotted_email(text) } else { syntax::is_email(text) }
    }

    fn issue(&self, _: &str) -> Issue {
        templates::EMAIL.issue()
    }

    fn params(&self) -> Params {
        Params::one("dotted", self.0)
    }
}

impl TextRule for rule::url {
    const NAME: &'static str = "url";

    fn passes(&self, text: &str) -> bool {
        let is_allowed = |scheme: &str| self.0.iter().any(|allowed| allowed.eq_ignore_ascii_case(scheme));
        syntax::url_scheme(text).is_some_and(|scheme| self.0.is_empty() || is_allowed(scheme))
    }

    fn issue(&self, text: &str) -> Issue {
        with(
            if syntax::url_scheme(text).is_some() { &templates::URL_SCHEME } else { &templates::URL },
            self.params(),
        )
    }

    fn params(&self) -> Params {
        if self.0.is_empty() { Params::default() } else { Params::one("schemes", self.0.to_vec()) }
    }
}

impl TextRule for rule::pattern {
    const NAME: &'static str = "pattern";

    #[inline]
    fn passes(&self, text: &str) -> bool {
        self.0.is_match(text)
    }

    fn issue(&self, _: &str) -> Issue {
        with(&templates::PATTERN, self.params())
    }

    fn params(&self) -> Params {
        Params::one("pattern", crate::Param::Text(self.0.source().into()))
    }
}
