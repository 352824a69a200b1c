//! The state of one call.

use std::borrow::Cow;

use super::codec::{Codec, Refs, Shape};
use super::describe::Notes;
use super::offers::Offer;
use super::report::{Mark, Report};
use super::rows::Row;
use super::settings::Settings;
use super::slot::{Slot, State};
use super::untagged::Trials;
use crate::input::dialect::Dialect;
use crate::input::index::{Chain, END, Index, IndexExtras, KeyOrder, Node, Token};
use crate::model::path::Path;
use crate::{Errors, Issue, Notation};

/// The state of one call: the input's nodes, the settings, and the issues so far.
///
/// Every codec and rule is handed one. Its methods are spread over the files of `engine/`, by what
/// they read: `text`, `record`, `rows`, `members`, `choice`. `validate` and `describe` have one with
/// an empty input.
pub struct Cx<'a> {
    pub(super) nodes: Vec<Node<'a>>,
    pub(super) dialect: Dialect,
    pub(super) order: KeyOrder,
    /// How many values count against the limit so far.
    pub(super) values: usize,
    pub(super) settings: Cow<'a, Settings>,
    pub(super) report: Report,
    /// There is a locale or a time zone to read in.
    pub(super) is_local: bool,
    /// How many values were read that a form sends by itself: a hidden `false`, a verbatim `""`.
    /// They don't make an optional group present.
    pub(super) automatic_values: u32,
    /// The rows of the lists being read, the innermost last.
    pub(super) rows: Vec<Row<'a>>,
    /// The struct that is being read says `deny_unknown`.
    pub(super) denies_unknown: bool,
    /// The document, if it is JSON text.
    #[cfg(feature = "json")]
    pub(super) source: &'a [u8],
    pub(super) extras: Option<Box<Extras>>,
    /// Where the stack stood when the call began.
    pub(super) stack: usize,
}

/// What most calls never need.
#[derive(Default)]
pub(super) struct Extras {
    pub(super) input: IndexExtras,
    pub(super) trials: Trials,
    pub(super) notes: Option<Notes>,
    /// Set while a form is read to learn what its `choices` offer.
    pub(super) offers: Option<Vec<Offer>>,
    /// A deep patch is being walked, whose async checks are left to `apply_async`.
    pub(super) skips_async: bool,
    /// A limit that was only met while reading.
    pub(super) abort: Option<Issue>,
    #[cfg(feature = "json")]
    pub(super) spans: Vec<std::ops::Range<usize>>,
}

/// All that reading can change in a [`Cx`] but the nodes, so that an attempt can be undone.
#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    pub(super) report: Mark,
    pub(super) is_blank: bool,
    automatic_values: u32,
    values: usize,
}

/// The nodes of a chain with their keys, which reading a flat input shortens.
pub struct Saved<'a>(pub(super) Vec<(u32, &'a [u8])>);

/// The most stack that a call takes. It is half of the smallest that is usual, WebAssembly's 1 MiB: the
/// caller and the reporting of an issue need the rest.
pub(super) const MOST_STACK: usize = 512 << 10;

#[inline]
pub(super) fn stack_position() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(&marker).addr()
}

impl Extras {
    #[cold]
    #[allow(clippy::boxed_local, reason = "unboxing it would be part of every call's code")]
    fn of(input: Box<IndexExtras>) -> Box<Self> {
        Box::new(Self { input: *input, ..Self::default() })
    }
}

impl<'a> Cx<'a> {
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn new(index: Index<'a>, settings: Cow<'a, Settings>) -> Self {
        let extras = index.extras.map(Extras::of);
        let locator = extras.as_ref().and_then(|extras| extras.input.locator.as_ref());
        let report = Report::of_input(settings.limits, index.naming, locator);
        Self {
            nodes: index.nodes,
            dialect: settings.adjust(index.dialect),
            order: index.order,
            values: index.values,
            report,
            is_local: settings.zone.is_some() || (settings.locale.is_some() && index.dialect.uses_locale),
            automatic_values: 0,
            rows: Vec::new(),
            denies_unknown: false,
            #[cfg(feature = "json")]
            source: index.source,
            extras,
            stack: stack_position(),
            settings,
        }
    }

    pub(crate) fn without_input(settings: &'a Settings) -> Self {
        Self::new(Index::new(Dialect::NONE, 0), Cow::Borrowed(settings))
    }

    /// Lets go of the input, for the async checks.
    #[inline]
    pub(crate) fn detached(&mut self) -> Cx<'static> {
        let mut detached = Cx::new(Index::new(self.dialect, 0), Cow::Owned(Settings::clone(&self.settings)));
        std::mem::swap(&mut detached.report, &mut self.report);
        detached.extras = self.extras.take();
        detached
    }

    /// Measures the stack from here on, since a future can be polled on any stack.
    pub(crate) fn rebase(&mut self) {
        self.stack = stack_position();
    }

    pub(super) fn extras(&mut self) -> &mut Extras {
        self.extras.get_or_insert_default()
    }

    /// What the input allows here.
    #[inline]
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    #[inline]
    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Whether there is a locale or a time zone to read in.
    #[inline]
    pub(crate) fn is_local(&self) -> bool {
        self.is_local
    }

    /// Runs `read` in another dialect.
    #[inline]
    pub(crate) fn in_dialect<R>(&mut self, dialect: Dialect, read: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.dialect, dialect);
        let result = read(self);
        self.dialect = outer;
        result
    }

    /// Reads or checks a type that says `exact`.
    #[inline]
    pub fn exactly<R>(&mut self, read: impl FnOnce(&mut Self) -> R) -> R {
        self.in_dialect(self.dialect.exact(), read)
    }

    #[inline]
    pub(crate) fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            report: self.report.mark(),
            is_blank: self.report.blank,
            automatic_values: self.automatic_values,
            values: self.values,
        }
    }

    /// Whether any issue since `checkpoint` came from reading, and not from a rule.
    pub(super) fn has_misread_since(&self, checkpoint: Checkpoint) -> bool {
        self.report.count - checkpoint.report.count
            > self.report.broken_rules - checkpoint.report.broken_rules
    }

    /// Forgets what was read and reported since `checkpoint`. A call that was aborted still fails.
    pub(crate) fn restore(&mut self, checkpoint: Checkpoint) {
        self.report.roll_back(checkpoint.report);
        self.report.count += usize::from(self.is_aborted());
        self.report.blank = checkpoint.is_blank;
        (self.automatic_values, self.values) = (checkpoint.automatic_values, checkpoint.values);
    }

    #[inline]
    pub fn notation(&self, at: &Path<'_>) -> Notation<'_> {
        self.settings.notation(at, self.dialect.uses_locale)
    }

    /// Adds a node for a text that the input doesn't hold as one value, and gives its position.
    pub(super) fn add_text(&mut self, text: Cow<'a, str>) -> u32 {
        let node = match text {
            Cow::Borrowed(text) => Node::unlinked(text, Token::of_text(text)),
            Cow::Owned(text) => {
                let made = &mut self.extras().input.made;
                made.push(text);
                Node::made(made.len() - 1)
            }
        };
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    /// The positions of a chain's nodes.
    pub(crate) fn walk(&self, chain: Chain) -> impl Iterator<Item = u32> {
        let present = |node: u32| (node != END).then_some(node);
        std::iter::successors(present(chain.head), move |node| present(self.node(*node).next))
    }

    #[inline]
    pub(crate) fn node(&self, node: u32) -> &Node<'a> {
        &self.nodes[node as usize]
    }

    pub(crate) fn is_blank(&self, chain: Chain) -> bool {
        self.walk(chain).all(|node| self.node(node).is_blank())
    }

    /// Whether `null` was sent, and nothing else that isn't blank. Under `exact`, nothing else at all.
    #[inline]
    pub fn is_null(&self, chain: Chain) -> bool {
        match self.nodes.get(chain.head as usize) {
            Some(node) if node.next == END => node.token == Token::Null,
            None => false,
            _ => self.is_repeated_null(chain),
        }
    }

    fn is_repeated_null(&self, chain: Chain) -> bool {
        !self.dialect.is_exact
            && self.walk(chain).any(|node| self.node(node).token == Token::Null)
            && self.is_blank(chain)
    }

    /// Counts one more value against the limit.
    pub(crate) fn count_value(&mut self) -> Result<(), State> {
        self.values += 1;
        match self.values > self.settings.limits.values {
            true => Err(self.abort(self.settings.limits.too_many_values())),
            false => Ok(()),
        }
    }

    /// Links these nodes in this order.
    pub(crate) fn link(&mut self, nodes: impl IntoIterator<Item = u32>) -> Chain {
        let mut chain = Chain::EMPTY;
        for node in nodes {
            chain.push(&mut self.nodes, node);
        }
        chain
    }

    /// Runs `read`, and forgets the issues that it recovered from.
    pub fn recovering<T, E>(&mut self, read: impl FnOnce(&mut Self) -> Result<T, E>) -> Result<T, E> {
        let start = self.checkpoint();
        read(self).inspect(|_| {
            if !self.is_aborted() {
                self.restore(start);
            }
        })
    }

    /// Remembers a chain, so that it can be read a second time.
    #[inline]
    pub fn save(&self, chain: Chain) -> Saved<'a> {
        Saved(self.walk(chain).map(|node| (node, self.node(node).key)).collect())
    }

    /// The chain as it was when it was saved.
    #[inline]
    pub fn rewind(&mut self, saved: &Saved<'a>) -> Chain {
        saved.0.iter().for_each(|(node, key)| self.nodes[*node as usize].key = key);
        self.link(saved.0.iter().map(|(node, _)| *node))
    }

    /// The chain in an order that is the same on every run.
    #[inline]
    pub(crate) fn ordered(&mut self, chain: Chain) -> Chain {
        if self.order == KeyOrder::Sent || chain.head == chain.tail {
            return chain;
        }
        let mut nodes: Vec<u32> = self.walk(chain).collect();
        nodes.sort_by_key(|node| (self.node(*node).key, self.node(*node).spelling_rank()));
        self.link(nodes)
    }

    /// Refuses the whole input.
    #[cold]
    pub(crate) fn abort(&mut self, issue: Issue) -> State {
        self.extras().abort.get_or_insert(issue);
        self.report.blank = false;
        self.report.count += 1;
        State::Invalid
    }

    /// Guards each step that a recursive type can repeat.
    #[inline]
    pub fn descend(&mut self) -> Result<(), State> {
        match self.stack.abs_diff(stack_position()) > MOST_STACK {
            true => Err(self.abort(self.settings.limits.too_deep())),
            false => Ok(()),
        }
    }

    /// For a reader that stops after `most` levels. If the input may be that deep, the call ends with a `limit`.
    #[cold]
    pub fn abort_too_deep(&mut self, most: usize) {
        if self.settings.limits.depth >= most {
            self.abort(self.settings.limits.depth(most).too_deep());
        }
    }

    /// How many issues there have been, kept or not.
    #[inline]
    pub fn failures(&self) -> usize {
        self.report.count
    }

    /// Reads a value that may be left out: a group whose fields are all blank is then absent.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub fn optional<C: Codec>(&mut self, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<C> {
        if chain.is_empty() {
            Slot::ABSENT
        } else if C::SHAPE == Shape::Single || C::OPTIONAL || self.dialect.keeps_empty {
            C::read(self, chain, at, context)
        } else {
            self.tentatively(|cx| C::read(cx, chain, at, context))
        }
    }

    /// Undoes `read` if it finds nothing that was filled in.
    #[inline]
    pub(crate) fn tentatively<C: Codec>(&mut self, read: impl FnOnce(&mut Self) -> Slot<C>) -> Slot<C> {
        let start = self.checkpoint();
        self.report.blank = true;
        let mut slot = read(self);
        if self.report.blank {
            self.report.blank = start.is_blank;
            if self.automatic_values == start.automatic_values || self.report.lacking > start.report.lacking {
                self.restore(start);
                slot = Slot::ABSENT;
            }
        }
        slot
    }

    /// The issues of the call, if it has any.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn finish(&mut self) -> Result<(), Errors> {
        if self.report.count == 0 && self.report.is_empty() {
            return Ok(());
        }
        self.errors()
    }

    #[cold]
    fn errors(&mut self) -> Result<(), Errors> {
        let issues = match self.extras.as_mut().and_then(|extras| extras.abort.take()) {
            Some(refusal) => vec![refusal],
            None => self.report.take(),
        };
        if issues.is_empty() { Ok(()) } else { Err(self.settings.errors(issues)) }
    }

    pub(crate) fn is_aborted(&self) -> bool {
        self.extras.as_ref().is_some_and(|extras| extras.abort.is_some())
    }
}
