//! What a `refine` returns, and where its issues land.

use std::borrow::Cow;

use formwork_core::private::describe::DescriptionFacts;
use formwork_core::private::templates::REFINE;
use formwork_core::private::{Cx, Overrides, Path, follow, key, with_error_text};

use crate::{Description, Errors, Issue, Kind};

/// A result whose issues are used as they are.
pub trait Outcome {
    /// Whether an issue can have a path of its own.
    const HAS_PATHS: bool = true;

    fn issues(self) -> Vec<Issue>;
}

impl Outcome for bool {
    const HAS_PATHS: bool = false;

    #[inline]
    fn issues(self) -> Vec<Issue> {
        if self { Vec::new() } else { vec![REFINE.issue()] }
    }
}

macro_rules! outcomes {
    ($($error:ty, $name:ident => $issues:expr;)*) => {$(
        impl Outcome for Result<(), $error> {
            #[inline]
            fn issues(self) -> Vec<Issue> {
                self.err().map_or_else(Vec::new, |$name| $issues)
            }
        }
    )*};
}
outcomes! {
    &str, text => with_text(text.into());
    String, text => with_text(text);
    Cow<'_, str>, text => with_text(text.into());
    Issue, issue => vec![issue];
    Vec<Issue>, issues => issues;
    Errors, errors => errors.into_iter().collect();
}

#[inline]
fn with_text(text: String) -> Vec<Issue> {
    vec![with_error_text(&REFINE, text)]
}

/// A value that an issue's own path may start in.
pub type Origin<'a> = (&'a Path<'a>, fn() -> Description);

/// Where a check stands.
pub struct RefineTarget<'a> {
    /// Where an issue lands that doesn't say.
    pub targets: &'a [&'a Path<'a>],
    /// The value that carries the check, then the struct around it.
    pub origins: [Origin<'a>; 2],
    pub overrides: &'a Overrides,
    /// 0, or which async check this is.
    pub rank: u16,
}

/// Takes the members of a [`RefineTarget`]. Without `origins`, every issue lands at the targets.
#[inline]
#[cold]
pub fn report_refined(
    cx: &mut Cx<'_>,
    issues: Vec<Issue>,
    targets: &[&Path<'_>],
    (overrides, rank): (&Overrides, u16),
    origins: Option<&[Origin<'_>; 2]>,
) {
    let mut described = None;
    for issue in issues {
        let path = issue.path().to_owned();
        let issue = overrides.apply(issue).at("");
        let Some(origins) = origins.filter(|_| !path.is_empty()) else {
            targets.iter().for_each(|target| cx.report_check(target, rank, issue.clone()));
            continue;
        };
        let described = described.get_or_insert_with(|| origins.map(|(_, describe)| describe()));
        let origin = usize::from(!starts_in(&described[0], path.as_bytes()));
        let mut push = |at: &Path<'_>| cx.report_check(at, rank, issue.clone());
        follow(origins[origin].0, Some(&described[origin]), path.as_bytes(), &mut push);
    }
}

#[inline]
fn starts_in(value: &Description, path: &[u8]) -> bool {
    let (step, _) = key::split(path);
    match value.kind() {
        Kind::List => step.text().parse::<u32>().is_ok(),
        Kind::Map => step.bracketed,
        _ => value.find(path).is_some(),
    }
}
