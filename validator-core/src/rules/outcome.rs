//! What a `refine` returns, and where its issues land.

use std::borrow::Cow;

use super::Overrides;
use crate::base::key;
use crate::engine::cx::Cx;
use crate::engine::reporting::follow;
use crate::issue::Wording;
use crate::issue::templates::REFINE;
use crate::model::path::Path;
use crate::{Description, Errors, Issue, Kind};

/// A result whose issues are used as they are.
pub trait Outcome {
    fn issues(self) -> Vec<Issue>;
}

impl Outcome for bool {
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
    &str, text => said(text.into());
    String, text => said(text);
    Cow<'_, str>, text => said(text.into());
    Issue, issue => vec![issue];
    Vec<Issue>, issues => issues;
    Errors, errors => errors.into_iter().collect();
}

fn said(text: String) -> Vec<Issue> {
    vec![REFINE.issue().worded(Wording::Plain(text))]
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

#[cold]
pub fn report_refined(cx: &mut Cx<'_>, issues: Vec<Issue>, site: &RefineTarget<'_>) {
    let mut described = None;
    for mut issue in issues {
        if issue.0.failure.is_none() {
            issue = site.overrides.apply(issue);
        }
        let path = std::mem::take(&mut issue.0.path);
        if path.is_empty() {
            for target in site.targets {
                cx.report_check(target, site.rank, issue.clone());
            }
            continue;
        }
        let described = described.get_or_insert_with(|| site.origins.map(|(_, describe)| describe()));
        let origin = usize::from(!starts_in(&described[0], path.as_bytes()));
        let mut push = |at: &Path<'_>| cx.report_check(at, site.rank, issue.clone());
        follow(site.origins[origin].0, Some(&described[origin]), path.as_bytes(), &mut push);
    }
}

fn starts_in(value: &Description, path: &[u8]) -> bool {
    let (step, _) = key::split(path);
    match value.kind() {
        Kind::List => step.text().parse::<u32>().is_ok(),
        Kind::Map => step.bracketed,
        _ => value.find(path).is_some(),
    }
}
