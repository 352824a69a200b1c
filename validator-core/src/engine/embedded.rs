//! Fields that say `json`: in a flat input, their one text or file is a JSON document.

use std::borrow::Cow;

use super::codec::{Codec, Refs};
use super::cx::Cx;
use super::slot::{Slot, State};
use super::value_ref::ValueRef;
use super::writer::{Document, Writer};
use crate::Issue;
use crate::input::index::{Chain, Token};
use crate::input::json;
use crate::issue::templates::{DUPLICATE, INVALID_TEXT};
use crate::model::path::{Path, Step};
use crate::model::spec::Spec;

/// Reads a field that says `json`. In a tree, or if its parts were sent under keys of their own, it is
/// read as any other.
pub fn read_json_field<C: Codec>(
    cx: &mut Cx<'_>,
    chain: Chain,
    at: &Path<'_>,
    context: Refs<'_, C>,
) -> Slot<C> {
    if cx.dialect.is_tree || chain.is_empty() || cx.walk(chain).any(|node| !cx.node(node).key.is_empty()) {
        return cx.optional::<C>(chain, at, context);
    }
    let mut slot = Slot::ABSENT;
    match cx.read_document(chain, at, C::EXACT, &mut |cx, root| slot = C::read(cx, root, at, context)) {
        // As any blank, this leaves a field out. It clears one that can be cleared.
        Err(State::Absent) if C::OPTIONAL => C::read(cx, chain, at, context),
        Err(state) => Slot::empty(state),
        Ok(()) => slot,
    }
}

impl<'a> Cx<'a> {
    /// The one document that was sent, as a text or as a file.
    fn document(&mut self, chain: Chain, at: &Path<'_>) -> Result<Cow<'a, [u8]>, State> {
        let mut picked = None;
        for node in self.walk(chain).filter(|node| !self.node(*node).is_blank()).collect::<Vec<_>>() {
            let bytes = match self.meaning(node) {
                (Token::Broken, _) => return Err(self.unreadable(at, INVALID_TEXT.issue())),
                #[cfg(feature = "multipart")]
                (Token::File, _) => {
                    self.file_content(node).map_err(|issue| self.refuse_document(at, issue))?.into()
                }
                (_, Cow::Borrowed(text)) => Cow::Borrowed(text.as_bytes()),
                (_, Cow::Owned(text)) => Cow::Owned(text.into_bytes()),
            };
            if picked.as_ref().is_some_and(|earlier| *earlier != bytes) {
                return Err(self.unreadable(at, DUPLICATE.issue()));
            }
            picked = Some(bytes);
        }
        picked.ok_or(State::Absent)
    }

    #[cfg(feature = "multipart")]
    fn file_content(&self, node: u32) -> Result<Vec<u8>, Issue> {
        let Some(file) = self.file(self.node(node)) else { return Ok(Vec::new()) };
        self.settings.limits.check_bytes(usize::try_from(file.size()).unwrap_or(usize::MAX))?;
        file.bytes().map(Cow::into_owned).map_err(Issue::internal)
    }

    /// A limit ends the whole call. Any other issue is the field's.
    fn refuse_document(&mut self, at: &Path<'_>, issue: Issue) -> State {
        if issue.code() == "limit" { self.abort(issue) } else { self.report_parse_error(at, issue) }
    }

    /// Runs `read` on the document, in a `Cx` of its own that shares this one's issues and limits.
    fn read_document(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        is_exact: bool,
        read: &mut dyn FnMut(&mut Cx<'_>, Chain),
    ) -> Result<(), State> {
        let (bytes, limits) = (self.document(chain, at)?, self.settings.limits);
        let mut abort = None;
        let indexed = json::index(&bytes, &limits, (is_exact || self.settings.exact, None), &mut |index| {
            let (root, mut inner) = (index.root, Cx::new(index, Cow::Borrowed(&*self.settings)));
            (inner.stack, inner.values) = (self.stack, inner.values + self.values - 1);
            if inner.values > limits.values {
                return abort = Some(limits.too_many_values());
            }
            std::mem::swap(&mut inner.report, &mut self.report);
            read(&mut inner, root);
            std::mem::swap(&mut inner.report, &mut self.report);
            (self.values, abort) =
                (inner.values.max(self.values), inner.extras.and_then(|extras| extras.abort));
        });
        abort.map_or(indexed, Err).map_err(|issue| self.refuse_document(at, issue))
    }
}

/// Writes a field that says `json` as one text.
pub fn write_json_field<C: Codec>(writer: &mut Writer<'_>, field: ValueRef<'_, C>, at: &Path<'_>) {
    let is_set = |value| !C::is_none(value);
    if writer.is_fingerprint || writer.document.is_some() || !field.value().is_some_and(is_set) {
        return writer.field(field, at);
    }
    let mut json = JsonText { text: String::new(), depth: at.depth(), open: Vec::new() };
    let mut inner = Writer::new(writer.settings);
    inner.document = Some(&mut json);
    inner.field(field, at);
    json.close(0);
    writer.text(at, if json.text.is_empty() { "{}".into() } else { json.text });
}

/// JSON, made from values that come depth first with their paths.
struct JsonText {
    text: String,
    /// The depth of the field, where paths start.
    depth: usize,
    /// The path of the last value.
    open: Vec<Member>,
}

#[derive(PartialEq)]
enum Member {
    Name(String),
    Item(u32),
}

impl JsonText {
    /// Ends the objects and arrays inside the first `depth`.
    fn close(&mut self, depth: usize) {
        for member in self.open.drain(depth..).rev() {
            self.text.push(if matches!(member, Member::Item(_)) { ']' } else { '}' });
        }
    }

    fn push_string(&mut self, text: &str) {
        self.text += &serde_json::Value::from(text).to_string();
    }
}

impl Document for JsonText {
    fn push(&mut self, at: &Path<'_>, text: &str, is_bare: bool) {
        let member = |path: &Path<'_>| match path.step {
            Step::Field(spec) => (!spec.has(Spec::UNNAMED)).then(|| Member::Name(spec.name.into())),
            Step::Item(position) => Some(Member::Item(position)),
            Step::Key(key) => Some(Member::Name(key.text.to_string())),
        };
        let mut path: Vec<Member> = at.ancestors().filter_map(member).collect();
        path.truncate(path.len().saturating_sub(self.depth));
        path.reverse();
        let shared = self.open.iter().zip(&path).take_while(|(open, member)| open == member).count();
        let continues = shared < self.open.len();
        self.close(self.open.len().min(shared + 1));
        for (depth, member) in path.iter().enumerate().skip(shared) {
            self.text.push(match member {
                _ if continues && depth == shared => ',',
                Member::Item(_) => '[',
                Member::Name(_) => '{',
            });
            if let Member::Name(name) = member {
                self.push_string(name);
                self.text.push(':');
            }
        }
        if is_bare {
            self.text += text
        } else {
            self.push_string(text)
        }
        self.open = path;
    }
}
