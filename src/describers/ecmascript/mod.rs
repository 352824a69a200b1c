//! From a regex of the regex crate to one that an ECMAScript engine runs.
//!
//! A translation accepts every text that the regex does. The regex crate takes linear time, but
//! ECMAScript backtracks, so a translation is only given where [`cost`] shows that to stay cheap.

mod classes;
mod cost;
#[cfg(feature = "html")]
mod html;
mod tree;

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

#[cfg(feature = "json")]
pub(super) use self::classes::escape;
use self::cost::Cheap;
#[cfg(feature = "html")]
pub(super) use self::html::attribute;
use self::tree::Node;

/// Where a pattern is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(
    not(all(feature = "html", feature = "utoipa")),
    allow(dead_code, reason = "each feature uses its own")
)]
pub(super) enum Target {
    /// A search, with the `u` flag.
    JsonSchema,
    /// The same without Unicode's properties, which many of OpenAPI's tools refuse. A class that needs
    /// one is exact for ASCII, and accepts all other characters.
    OpenApi,
    /// A match of the whole text, with the `v` flag.
    Html,
    /// The same for text that the parser will trim.
    TrimmedHtml,
}

impl Target {
    fn is_html(self) -> bool {
        matches!(self, Self::Html | Self::TrimmedHtml)
    }
}

/// The translation of a regex, unless ECMAScript can't say it, or might take long over it.
///
/// Results are kept, since a form is drawn for each request. A program has only so many patterns.
#[inline]
pub(super) fn translate(regex: &str, target: Target) -> Option<String> {
    static KNOWN: Mutex<BTreeMap<(String, Target), Option<String>>> = Mutex::new(BTreeMap::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    known.entry((regex.to_owned(), target)).or_insert_with(|| translate_anew(regex, target)).clone()
}

#[inline]
fn translate_anew(regex: &str, target: Target) -> Option<String> {
    let tree = Node::parse(regex, target)?;
    let branches = tree.branches();
    let pattern = match target {
        #[cfg(feature = "html")]
        Target::Html | Target::TrimmedHtml => html::whole_match(&branches, target == Target::TrimmedHtml)?,
        _ => tree.to_string(),
    };
    // A longer text passes unchecked, which leaves it to the parser.
    Some(match cost::of(&branches)? {
        Cheap::Always => pattern,
        Cheap::Below(length) if target.is_html() => format!(r"[\s\S]{{{length},}}|{pattern}"),
        Cheap::Below(length) => format!(r"^[\s\S]{{{length}}}|{pattern}"),
    })
}

#[cfg(all(test, feature = "html", feature = "json"))]
mod conformance;
#[cfg(test)]
mod tests;
