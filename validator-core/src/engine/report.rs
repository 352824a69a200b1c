//! Collects issues in any order, and keeps the first of them in field order.

use std::borrow::Cow;
use std::collections::HashSet;
use std::sync::Arc;

use super::labels::Labels;
use super::wording;
use crate::base::key;
use crate::input::env::Naming;
use crate::input::positions::Locate;
use crate::issue::order::IssueOrder;
use crate::issue::templates::TOO_MANY_ISSUES;
use crate::model::path::Path;
use crate::{Issue, Limits};

/// The rank of an integer's overflow, whose issue gives way to that of the field's own bound.
pub(crate) const OVERFLOW: u16 = u16::MAX;

pub(crate) struct Report {
    found: Vec<Issue>,
    pub(crate) count: usize,
    /// How many of them say that something isn't filled in.
    pub(crate) lacking: usize,
    /// How many of them come from a rule or check, and not from reading.
    pub(crate) broken_rules: usize,
    /// Nothing filled in has been read since the current optional group began. Its issues may yet
    /// be undone, so they must not push others out.
    pub(crate) blank: bool,
    /// A variant is being tried, and only the count matters.
    pub(crate) muted: bool,
    max: usize,
    /// How many more bytes of long paths are spelled: in JSON one long key can be in every path.
    room: usize,
    more: bool,
    /// Once there are too many issues, the place of the last that is kept.
    cutoff: Option<Box<IssueOrder>>,
    extra: Option<Box<Extra>>,
}

#[derive(Default)]
struct Extra {
    /// Only for the environment.
    naming: Option<Naming>,
    locator: Option<Arc<dyn Locate>>,
    labels: Labels,
    /// The items that broke a rule of `each` or `keys`.
    rejected: HashSet<u64>,
    /// The same, in order, to undo them.
    journal: Vec<u64>,
    /// The paths that `check_fields` asks about.
    wanted: Option<Vec<String>>,
}

impl Extra {
    #[cold]
    fn of(naming: Option<&Naming>, locator: Option<&Arc<dyn Locate>>) -> Box<Self> {
        Box::new(Self { naming: naming.cloned(), locator: locator.cloned(), ..Self::default() })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Mark {
    found: usize,
    journal: usize,
    labels: usize,
    pub(crate) lacking: usize,
    pub(crate) broken_rules: usize,
    more: bool,
    pub(crate) count: usize,
}

impl Report {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of_input(
        limits: Limits,
        naming: Option<&Naming>,
        locator: Option<&Arc<dyn Locate>>,
    ) -> Self {
        let count = locator.map_or(0, |locator| locator.issues().len());
        let extra = (naming.is_some() || locator.is_some()).then(|| Extra::of(naming, locator));
        Self {
            found: Vec::new(),
            count,
            lacking: 0,
            broken_rules: 0,
            blank: false,
            muted: false,
            max: limits.issues,
            room: limits.bytes.saturating_mul(2).saturating_add(limits.issues.saturating_mul(1024)),
            more: false,
            cutoff: None,
            extra,
        }
    }

    /// Whether issues name environment variables, and not paths.
    pub(crate) fn names_variables(&self) -> bool {
        self.extra.as_ref().is_some_and(|extra| extra.naming.is_some())
    }

    fn locate(&self, at: &Path<'_>, issue: &mut Issue) {
        if let Some(Extra { locator: Some(locator), labels, .. }) = self.extra.as_deref() {
            locator.locate(&at.steps(&|path| labels.get(path)), issue);
        }
    }

    fn extra(&mut self) -> &mut Extra {
        self.extra.get_or_insert_default()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.found.is_empty()
    }

    pub(crate) fn want(&mut self, paths: Vec<String>) {
        self.extra().wanted = Some(paths);
    }

    fn wanted(&self) -> Option<&[String]> {
        self.extra.as_ref()?.wanted.as_deref()
    }

    /// Whether an issue at this path, or if `inside` also one further in, would be kept.
    pub(crate) fn wants(&self, at: &Path<'_>, inside: bool) -> bool {
        self.wanted().is_none_or(|wanted| {
            // A key that is longer than any wanted path differs from it however long it is.
            let path = self.spell_short(at, wanted.iter().map(String::len).max().unwrap_or(0) + 1);
            let fits = |w: &String| key::is_under(&path, w) || (inside && key::is_under(w, &path));
            wanted.iter().any(fits)
        })
    }

    #[cold]
    pub(crate) fn relabel(&mut self, at: &Path<'_>, label: &str) {
        self.extra().labels.set(at, label);
    }

    /// What the client called the row at `at`.
    pub(crate) fn label(&self, at: &Path<'_>) -> Option<&str> {
        self.extra.as_ref()?.labels.get(at)
    }

    #[inline]
    #[cold]
    pub(crate) fn reject(&mut self, id: u64) {
        let extra = self.extra();
        if extra.rejected.insert(id) {
            extra.journal.push(id);
        }
    }

    #[inline]
    pub(crate) fn is_rejected(&self, id: impl FnOnce() -> u64) -> bool {
        let rejected = self.extra.as_ref().map(|extra| &extra.rejected);
        rejected.is_some_and(|rejected| !rejected.is_empty() && rejected.contains(&id()))
    }

    #[inline]
    pub(crate) fn mark(&self) -> Mark {
        let (journal, labels) =
            self.extra.as_ref().map_or((0, 0), |extra| (extra.journal.len(), extra.labels.len()));
        Mark {
            found: self.found.len(),
            journal,
            labels,
            lacking: self.lacking,
            broken_rules: self.broken_rules,
            more: self.more,
            count: self.count,
        }
    }

    /// Forgets what was reported since `mark`, but for failures that aren't the user's.
    pub(crate) fn roll_back(&mut self, mark: Mark) {
        let undone = self.found.split_off(mark.found.min(self.found.len()));
        self.found.extend(undone.into_iter().filter(|found| found.0.failure.is_some()));
        (self.count, self.lacking, self.more) = (mark.count, mark.lacking, mark.more);
        self.broken_rules = mark.broken_rules;
        if let Some(extra) = &mut self.extra {
            extra.labels.truncate(mark.labels);
            for id in extra.journal.drain(mark.journal..) {
                extra.rejected.remove(&id);
            }
        }
    }

    /// Forgets the issues at or under a path.
    #[inline]
    pub(crate) fn retract(&mut self, at: &Path<'_>) {
        self.found.retain(|found| !found.0.order.is_under(at));
    }

    pub(crate) fn spell(&self, at: &Path<'_>) -> Cow<'static, str> {
        self.spell_short(at, usize::MAX)
    }

    #[inline]
    fn spell_short(&self, at: &Path<'_>, longest: usize) -> Cow<'static, str> {
        let Some(extra) = &self.extra else {
            return at.spell(&|_| None);
        };
        let sent = |path: &Path<'_>| extra.labels.get(path);
        match &extra.naming {
            Some(naming) => naming.spell(at, &sent).into(),
            None => at.spell_short(&sent, longest),
        }
    }

    /// Reports an issue. It is only made if it may be kept.
    #[inline]
    pub(crate) fn push(&mut self, at: &Path<'_>, rank: u16, issue: impl FnOnce() -> Issue) {
        if self.admit(at, false) {
            self.keep(at, rank, issue());
        }
    }

    /// Reports that a value can't be read at all, which also answers a question about a field inside it.
    #[inline]
    pub(crate) fn push_unread(&mut self, at: &Path<'_>, issue: impl FnOnce() -> Issue) {
        if self.admit(at, true) {
            self.keep(at, 0, issue());
        }
    }

    /// A report for issues that won't be among this one's, with its knowledge of the client's names.
    pub(crate) fn aside(&mut self) -> Self {
        Self {
            max: 5,
            count: self.count,
            extra: self.extra.take(),
            ..Self::of_input(Limits::DEFAULT, None, None)
        }
    }

    /// The first few issues of a report that was made [`aside`](Self::aside).
    #[inline]
    pub(crate) fn take_aside(&mut self, mut aside: Self) -> Vec<Issue> {
        aside.sort_and_trim();
        self.extra = aside.extra;
        aside.found
    }

    /// Reports an issue of user code, which if it is internal is never dropped. If `is_unread`, it counts as
    /// one of [`push_unread`](Self::push_unread).
    pub(crate) fn push_any(&mut self, at: &Path<'_>, (rank, is_unread): (u16, bool), mut issue: Issue) {
        if issue.0.failure.is_none() {
            if self.admit(at, is_unread) {
                self.keep(at, rank, issue);
            }
            return;
        }
        self.count += 1;
        issue.0.path = self.spell(at);
        (issue.0.order, issue.0.rank) = (IssueOrder::of(at), rank);
        self.locate(at, &mut issue);
        self.found.push(issue);
    }

    #[inline]
    fn admit(&mut self, at: &Path<'_>, hides_inside: bool) -> bool {
        self.count += 1;
        (!self.muted && self.extra.is_none() && self.cutoff.is_none() && self.room > 0)
            || self.admit_any(at, hides_inside)
    }

    #[inline(never)]
    fn admit_any(&mut self, at: &Path<'_>, hides_inside: bool) -> bool {
        if self.muted || (self.extra.is_some() && !self.wants(at, hides_inside)) {
            return false;
        }
        let is_late = self.cutoff.as_deref().is_some_and(|cutoff| IssueOrder::of(at) > *cutoff);
        self.more |= self.room == 0 || is_late;
        self.room > 0 && !is_late
    }

    fn keep(&mut self, at: &Path<'_>, rank: u16, mut issue: Issue) {
        let details = &mut *issue.0;
        details.rank = rank;
        match at.outermost_field() {
            Some(spec) if self.extra.is_none() && spec.messages.is_empty() => {
                details.order.set_outermost(spec);
                (details.path, details.label) = (spec.name.into(), spec.label.or(details.label));
            }
            _ => issue = self.placed(at, issue),
        }
        if self.found.capacity() == 0 {
            self.found = Vec::with_capacity(8);
        }
        self.found.push(issue);
        if !self.blank && self.found.len() / 2 > self.max.saturating_add(8) {
            self.sort_and_trim();
            if self.found.len() >= self.max {
                let last = self.found[..self.max].last();
                self.cutoff = Some(Box::new(last.map(|found| found.0.order.clone()).unwrap_or_default()));
            }
        }
    }

    /// Gives an issue its path, its field's wording and its location.
    #[inline(never)]
    fn placed(&mut self, at: &Path<'_>, mut issue: Issue) -> Issue {
        (issue.0.path, issue.0.order) = (self.spell(at), IssueOrder::of(at));
        self.room = self.room.saturating_sub(issue.0.path.len().saturating_sub(256));
        issue = wording::of_field(at, issue);
        self.locate(at, &mut issue);
        issue
    }

    /// Sorts the issues, and drops the repeated ones and those past the limit.
    fn sort_and_trim(&mut self) {
        self.found.sort_by(|a, b| {
            let by_place = (&a.0.order, a.0.rank).cmp(&(&b.0.order, b.0.rank));
            by_place.then_with(|| match a.0.rank {
                0 => std::cmp::Ordering::Equal,
                _ => a.code().cmp(b.code()),
            })
        });
        if self.found.windows(2).any(|pair| pair[0].0.order == pair[1].0.order) {
            let mut kept: Vec<Issue> = Vec::with_capacity(self.found.len());
            for found in self.found.drain(..) {
                let same_place = kept.iter().rev().take_while(|other| other.0.order == found.0.order);
                if !same_place.take(16).any(|other| repeats(&found, other)) {
                    kept.push(found);
                }
            }
            self.found = kept;
        }
        if self.found.len() > self.max {
            let dropped = self.found.split_off(self.max);
            let is_failure = |found: &Issue| found.0.failure.is_some();
            if !self.found.iter().any(is_failure) {
                self.found.extend(dropped.into_iter().find(is_failure));
            }
            self.more = true;
        }
    }

    pub(crate) fn take(&mut self) -> Vec<Issue> {
        // Fields are mostly read in order, and have an issue each.
        if self.found.len() > self.max
            || !self.found.is_sorted_by(|one, next| one.0.order.first < next.0.order.first)
        {
            self.sort_and_trim();
        }
        let mut issues = std::mem::take(&mut self.found);
        if let Some(Extra { locator: Some(locator), wanted, .. }) = self.extra.as_deref() {
            let is_wanted = |issue: &&Issue| {
                wanted.as_ref().is_none_or(|paths| paths.iter().any(|path| key::is_under(issue.path(), path)))
            };
            let mut own = locator.issues().iter().filter(is_wanted).cloned();
            issues.extend(own.by_ref().take(self.max.saturating_sub(issues.len())));
            self.more |= own.next().is_some();
        }
        if self.more {
            issues.push(TOO_MANY_ISSUES.issue().with_param("max", self.max));
        }
        issues
    }
}

/// Several rules can ask for one field, and a bound can say what an overflow would.
fn repeats(issue: &Issue, earlier: &Issue) -> bool {
    let code = |issue: &Issue| issue.0.template.map(|template| template.code);
    let once = issue.0.rank == OVERFLOW || matches!(code(issue), Some("required" | "forbidden"));
    once && code(issue) == code(earlier) && issue.path() == earlier.path()
}
