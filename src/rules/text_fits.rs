//! Which types a rule about text fits. Each rule has a trait of its own, so that a compile error can name it.
//!
//! Those traits are implemented for `()`: of two unmet bounds on one type, the compiler shows the outer.

use std::borrow::Cow;

use formwork_core::private::{Codec, Text};

use super::rule;
use super::text_rules::text;

pub trait TextFor<Rule>: Codec {
    fn text_for(value: &Self::Value) -> Cow<'_, str>;
}

macro_rules! text_rules {
    ($($rule:ty, $name:ident, $message:tt;)*) => {$(
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "doesn't fit a `{V}`",
            note = "make the field a `String`, or for the items of a list write `each(…)`"
        )]
        pub trait $name<C, V> {
            fn text(value: &V) -> Cow<'_, str>;
        }

        #[diagnostic::do_not_recommend]
        impl<C: Text<Value = V>, V> $name<C, V> for () {
            #[inline]
            fn text(value: &V) -> Cow<'_, str> {
                C::text(value)
            }
        }

        impl<C: Codec> TextFor<$rule> for C where (): $name<C, C::Value> {
            #[inline]
            fn text_for(value: &C::Value) -> Cow<'_, str> {
                <() as $name<C, C::Value>>::text(value)
            }
        }
    )*};
}
text_rules! {
    rule::one_of, ListsTexts, "the rule `one_of` is given text, and this is a `{V}`";
    rule::none_of, BarsTexts, "the rule `none_of` is given text, and this is a `{V}`";
    rule::length, FitsUnit, "the `unit` of `length` is for text, and this is a `{V}`";
    text::email, FitsEmail, "the rule `email` is for text, and this is a `{V}`";
    text::url, FitsUrl, "the rule `url` is for text, and this is a `{V}`";
    text::pattern, FitsPattern, "the rule `pattern` is for text, and this is a `{V}`";
    text::pattern_with<'_>, FitsPatternWith, "the rule `pattern` is for text, and this is a `{V}`";
    text::phone, FitsPhone, "the rule `phone` is for text, and this is a `{V}`";
    text::contains<'_>, FitsContains, "the rule `contains` is for text, and this is a `{V}`";
    text::starts_with<'_>, FitsStartsWith, "the rule `starts_with` is for text, and this is a `{V}`";
    text::ends_with<'_>, FitsEndsWith, "the rule `ends_with` is for text, and this is a `{V}`";
    text::ascii, FitsAscii, "the rule `ascii` is for text, and this is a `{V}`";
    text::alphanumeric, FitsAlphanumeric, "the rule `alphanumeric` is for text, and this is a `{V}`";
    text::uuid, FitsUuid, "the rule `uuid` is for text, and this is a `{V}`";
    text::ip, FitsIp, "the rule `ip` is for text, and this is a `{V}`";
    text::ipv4, FitsIpv4, "the rule `ipv4` is for text, and this is a `{V}`";
    text::ipv6, FitsIpv6, "the rule `ipv6` is for text, and this is a `{V}`";
    text::hostname, FitsHostname, "the rule `hostname` is for text, and this is a `{V}`";
    text::credit_card, FitsCreditCard, "the rule `credit_card` is for text, and this is a `{V}`";
}
