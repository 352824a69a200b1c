//! The ways in which codecs and rules report an issue.

use super::codec::{Codec, Shape};
use super::cx::Cx;
use super::report::OVERFLOW;
use super::slot::{Slot, State};
pub use super::wording::Overrides;
use crate::base::key;
use crate::issue::Wording;
use crate::issue::templates::{INVALID_VALUE, REQUIRED};
use crate::model::path::{Key, Path};
use crate::model::spec::Spec;
use crate::{Description, Issue, Kind, Param};

impl Cx<'_> {
    #[cold]
    pub(crate) fn fail(&mut self, at: &Path<'_>, issue: Issue) {
        self.report.push(at, 0, || issue);
    }

    /// Reports a value that was sent and can't be read.
    #[cold]
    pub fn unreadable(&mut self, at: &Path<'_>, issue: Issue) -> State {
        self.report.blank = false;
        self.report.push_unread(at, || issue);
        State::Invalid
    }

    #[cold]
    pub fn missing(&mut self, at: &Path<'_>) {
        self.report.lacking += 1;
        self.report.push_unread(at, || REQUIRED.issue());
    }

    /// Counts a value that was read. Only a form sends values that nobody filled in.
    #[inline]
    pub fn note_read(&mut self, is_automatic: bool) {
        match is_automatic && self.dialect.sends_unfilled {
            true => self.automatic_values += 1,
            false => self.report.blank = false,
        }
    }

    #[cold]
    pub(crate) fn report_parse_error(&mut self, at: &Path<'_>, mut issue: Issue) -> State {
        self.report.blank = false;
        let (state, rank) = match issue.0.template.map(|template| template.code) {
            Some("too_big") => (State::TooBig, OVERFLOW),
            Some("too_small") => (State::TooSmall, OVERFLOW),
            _ => (State::Invalid, 0),
        };
        issue.0.path = "".into();
        self.report.push_any(at, (rank, true), issue);
        state
    }

    /// The slot for what a parser or a conversion returned.
    pub fn converted<C: Codec>(&mut self, result: Result<C::Value, Issue>, at: &Path<'_>) -> Slot<C> {
        result.map(Slot::valid).unwrap_or_else(|mut issue| {
            // An error's text often quotes what it was given.
            if at.has(Spec::SECRET) && matches!(issue.0.wording, Some(Wording::Plain(_))) {
                issue = INVALID_VALUE.issue();
            }
            self.report.blank = false;
            report_inside(self, at, issue, C::SHAPE != Shape::Single);
            Slot::empty(State::Invalid)
        })
    }

    /// What a message calls a field.
    pub fn title(&self, at: &Path<'_>) -> Param {
        match at.spec().map(|spec| (spec.label, spec.name)) {
            Some((None, name)) if !self.report.names_variables() => Param::Text(name.into()),
            Some((Some(label), _)) => Param::Text(label.into()),
            _ => Param::Text(self.report.spell(at)),
        }
    }

    #[cold]
    #[inline(never)]
    pub fn report_broken_rule(&mut self, at: &Path<'_>, overrides: &Overrides, issue: &dyn Fn() -> Issue) {
        self.report.broken_rules += 1;
        self.report.push(at, 0, || overrides.apply(issue()));
    }

    /// Reports an issue that a user's check returned. `rank` is 0, or which async check that is.
    pub fn report_check(&mut self, at: &Path<'_>, rank: u16, issue: Issue) {
        self.report.broken_rules += 1;
        self.report.push_any(at, (rank, false), issue);
    }

    /// Notes that the next issue asks for something to be filled in. Such issues don't stop a blank
    /// optional group from being absent.
    pub fn note_lacking(&mut self, is_lacking: bool) {
        self.report.lacking += usize::from(is_lacking);
    }

    /// What the client called the row at `at`, if not its position.
    pub(crate) fn row_label(&self, at: &Path<'_>) -> Option<&str> {
        self.report.label(at)
    }

    pub(crate) fn set_row_label(&mut self, at: &Path<'_>, label: &str) {
        self.report.relabel(at, label);
    }
}

/// Reports an issue of a parser or a conversion. Its own path, if it has one, starts at `at`.
#[inline]
fn report_inside(cx: &mut Cx<'_>, at: &Path<'_>, mut issue: Issue, has_parts: bool) {
    let path = std::mem::take(&mut issue.0.path);
    let is_own = at.specs().any(|spec| spec.name == path || spec.ident == path);
    let path = if is_own { &[] } else { path.as_bytes() };
    follow(at, None, path, &mut |at| cx.report.push_any(at, (0, has_parts), issue.clone()));
}

/// Turns a path that user code wrote into one of the engine's, as far as the schema knows it.
#[inline]
pub fn follow(at: &Path<'_>, value: Option<&Description>, path: &[u8], done: &mut dyn FnMut(&Path<'_>)) {
    if path.is_empty() {
        return done(at);
    }
    if let Some((field, rest)) = value.and_then(|value| value.find(path)) {
        return follow(&at.field(field.spec), Some(field.value()), rest, done);
    }
    let ((step, rest), each) = (key::split(path), at.each());
    let item = value.and_then(Description::item);
    match step.text().parse::<u32>() {
        Ok(position) if value.is_some_and(|value| value.kind() == Kind::List) => {
            follow(&each.item(position as usize), item, rest, done);
        }
        _ => follow(
            &each.key(&Key::new(step.text(), usize::MAX, step.bracketed || item.is_some())),
            item,
            rest,
            done,
        ),
    }
}
