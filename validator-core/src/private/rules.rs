//! What the rules in the facade need of the runtime.

#[cfg(feature = "regex")]
pub use regex;

pub use crate::base::numeral::Numeral;
pub use crate::engine::items::ItemIter;
pub use crate::model::rule::RuleKind;
pub use crate::model::spec::WidgetKind;
pub use crate::rules::Overrides;
pub use crate::rules::length::*;
pub use crate::rules::number::*;
pub use crate::rules::outcome::*;
pub use crate::rules::text::*;
pub use crate::value::text::is_host_and_port;

use crate::private::{Codec, Cx, Path, Spec};

/// Reports an issue that user code or the system gave, which is kept if it is internal.
pub fn report_failure(cx: &mut Cx<'_>, at: &Path<'_>, issue: crate::Issue) {
    cx.report_check(at, 0, issue);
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
