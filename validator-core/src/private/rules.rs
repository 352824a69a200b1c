//! What the rules in the facade need of the runtime.

#[cfg(feature = "regex")]
pub use regex;
#[cfg(feature = "decimal")]
pub use rust_decimal::Decimal;

pub use crate::base::numeral::Numeral;
pub use crate::engine::items::ItemIter;
pub use crate::engine::reporting::follow;
pub use crate::model::rule::RuleKind;
pub use crate::model::spec::WidgetKind;
pub use crate::rules::Overrides;
pub use crate::rules::length::*;
pub use crate::rules::text::*;
pub use crate::value::text::is_host_and_port;

use crate::private::{Codec, Cx, Notation, Param, Path, Spec, Value};

/// A value as the parameter of an issue.
pub fn param<T: Value>(value: &T) -> Param {
    Param::of_kind(T::KIND, value.to_text(&Notation::default()))
}

/// A number as the parameter of an issue, from its digits.
pub fn number_param(digits: &str) -> Param {
    Param::number(digits.into())
}

/// One value as the parser's `format` writes it at this place.
pub fn written_at<C: Codec>(value: &C::Value, cx: &Cx<'_>, at: &Path<'_>) -> String {
    crate::engine::writer::written::<C>(value, cx.settings(), at)
}

pub fn is_secret_at(at: &Path<'_>) -> bool {
    at.has(Spec::SECRET)
}

/// Whether IDNA's tables allow this domain.
#[cfg(feature = "url")]
pub fn is_idna_domain(host: &str) -> bool {
    url::Host::parse(host).is_ok()
}
