//! The rules, for generated code and for the rules in the facade.

#[cfg(feature = "regex")]
pub use regex;

pub use crate::engine::items::ItemIter;
pub use crate::model::rule::RuleKind;
pub use crate::model::spec::WidgetKind;
pub use crate::rules::Overrides;
pub use crate::rules::among::*;
pub use crate::rules::length::*;
pub use crate::rules::number::*;
pub use crate::rules::outcome::*;
pub use crate::rules::range::*;
pub use crate::rules::relations::*;
pub use crate::rules::text::*;
pub use crate::rules::unicode::*;
pub use crate::rules::unique::*;
pub use crate::value::text::is_host_and_port;

use crate::private::{Codec, Cx, Path, Spec};
use crate::{Param, Params};

/// A rule's arguments by name, as its issue and its description show them.
pub type RuleParams = Vec<(&'static str, Param)>;

/// Lists a rule, if a schema is being described.
#[inline]
pub fn note_rule(cx: &mut Cx<'_>, at: &Path<'_>, kind: RuleKind, params: &dyn Fn() -> RuleParams) {
    cx.note(at, kind, &|| {
        let mut all = Params::default();
        params().into_iter().for_each(|(name, param)| all.set(name.into(), param));
        all
    });
}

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
