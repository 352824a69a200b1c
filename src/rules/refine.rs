//! What a `refine` can return, and keeping secrets out of its message.

use std::fmt::Display;

use formwork_core::private::describe::{DescriptionFacts, FieldFacts};
use formwork_core::private::templates::REFINE;
use formwork_core::private::{Cx, Spec, is_secret_at};

use super::outcome::{Outcome, RefineTarget, report_refined};
use crate::describe::{Field, Variant};
use crate::{Description, Issue};

#[diagnostic::on_unimplemented(
    message = "a check can't return `{Self}`",
    label = "this check's result",
    note = "return a `bool`, or a `Result<(), E>` where `E` is an `Issue`, a `Vec<Issue>` or anything with `Display`",
    note = "an async function is awaited: `refine(is_free(name, db).await)`"
)]
pub trait DisplayOutcome {
    fn error(self) -> Result<(), String>;
}

#[diagnostic::do_not_recommend]
impl<E: Display> DisplayOutcome for Result<(), E> {
    fn error(self) -> Result<(), String> {
        self.map_err(|error| error.to_string())
    }
}

/// The issues that a check gave.
pub struct Findings {
    pub issues: Vec<Issue>,
    /// The message is an error's `Display`, which often quotes the value that it is about.
    may_quote: bool,
    has_paths: bool,
}

/// What a check returned. Method lookup prefers the inherent `findings`, then [`ByErrorText`]'s: as
/// impls of one trait the two would overlap.
pub struct Returned<R>(pub R);

impl<R: Outcome> Returned<R> {
    #[inline(always)]
    pub fn findings(self) -> Findings {
        Findings { issues: self.0.issues(), may_quote: false, has_paths: R::HAS_PATHS }
    }
}

pub trait ByErrorText<R> {
    fn findings(self) -> Findings
    where
        R: DisplayOutcome;
}

impl<R> ByErrorText<R> for Returned<R> {
    fn findings(self) -> Findings
    where
        R: DisplayOutcome,
    {
        Findings { issues: self.0.error().issues(), may_quote: true, has_paths: false }
    }
}

/// `reads` are the Rust names of the fields that the check reads, or none if it reads the whole value.
///
/// It is inlined so that a check which returns a `bool` doesn't link the description of its schema.
#[inline(always)]
pub fn refine(cx: &mut Cx<'_>, findings: Findings, reads: &[&str], site: &RefineTarget<'_>) {
    if !findings.issues.is_empty() {
        let is_hidden = findings.may_quote && reads_secret(reads, site);
        let origins = if findings.has_paths { Some(&site.origins) } else { None };
        let issues = if is_hidden { vec![REFINE.issue()] } else { findings.issues };
        report_refined(cx, issues, site.targets, (site.overrides, site.rank), origins);
    }
}

#[inline]
#[cold]
fn reads_secret(reads: &[&str], site: &RefineTarget<'_>) -> bool {
    let [(carrier, _), (_, describe)] = site.origins;
    let (owner, seen) = (describe(), &mut Vec::new());
    let is_whole = reads.is_empty() || !owner.wrappers().is_empty();
    let mut read = owner.fields().iter().filter(|field| reads.contains(&field.ident()));
    is_secret_at(carrier)
        || (is_whole && holds_secret(&owner, seen))
        || read.any(|field| is_secret(field, seen))
}

#[inline]
fn is_secret(field: &Field, seen: &mut Vec<&'static str>) -> bool {
    let mut specs = std::iter::successors(Some(field.spec()), |spec| spec.each);
    field.is_secret() || specs.any(Spec::is_secret) || holds_secret(field.value(), seen)
}

/// `seen` are the derived types that have been looked at, since a type can contain itself.
#[inline]
fn holds_secret(value: &Description, seen: &mut Vec<&'static str>) -> bool {
    if !value.id().is_empty() && seen.contains(&value.id()) {
        return false;
    }
    seen.push(value.id());
    let mut inner = value.item().into_iter().chain(value.variants().iter().filter_map(Variant::value));
    value.fields().iter().chain(value.wrappers()).any(|field| is_secret(field, seen))
        || inner.any(|inner| holds_secret(inner, seen))
}
