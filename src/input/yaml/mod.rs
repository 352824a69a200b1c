//! YAML as an input.

mod scalar;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use saphyr_parser::{Event, Marker, Parser, ScalarStyle, ScanError, Tag};

use super::file::file_input;
use super::tree::source::Span;
use super::tree::{Key, Member, NodeId, Origin, Tree, Value, push_step};
use crate::__private::input::{self as private, Scalar};
use crate::__private::templates::{self as messages, Template};
use crate::Issue;

file_input! {
    /// A YAML document. See [`yaml`].
    Yaml, "YAML", parse
}

/// A YAML 1.2 document, as text or bytes. It may start with a byte-order mark or be UTF-16.
///
/// A scalar with no quotes means what its field's type says. Anchors and merge keys work, and what they
/// expand to counts against the limits. Each issue has a [location](Issue::location).
///
/// ```
/// use formwork::{Schema, input};
///
/// #[derive(Schema)]
/// struct Release {
///     version: String,
///     country: String,
///     stable: bool,
/// }
///
/// let release = Release::parse(input::yaml("version: 1.10\ncountry: no\nstable: no"))?;
/// assert_eq!((&*release.version, &*release.country, release.stable), ("1.10", "no", false));
/// # Ok::<(), formwork::Errors>(())
/// ```
pub fn yaml<B: AsRef<[u8]>>(document: B) -> Yaml<B> {
    Yaml { document, name: None }
}

fn parse(tree: &mut Tree, source: usize, text: &str) -> Result<NodeId, Issue> {
    // The parser holds back all that is between brackets until they close, in case it is a key. So that a
    // huge list meets its limit early, ever longer beginnings of the text are tried first.
    let (mut marks, mut step) = (memchr::memchr3_iter(b',', b'[', b'{', text.as_bytes()), MANY_MARKS);
    while let Some(end) = marks.nth(step) {
        match tree.aside(|tree| load(tree, source, &text[..end])) {
            Err(issue) if issue.code() == "limit" => return Err(issue),
            _ => step = step.saturating_mul(2),
        }
    }
    load(tree, source, text)
}

/// How many commas and opening brackets the parser may hold back. It is past the default limit on values.
const MANY_MARKS: usize = 1 << 17;

fn load(tree: &mut Tree, source: usize, text: &str) -> Result<NodeId, Issue> {
    let mut loader = Loader { tree, source, open: Vec::new(), anchors: HashMap::new(), root: None };
    // The parser takes NUL for the end of the text, and would drop what follows.
    if let Some(offset) = text.find('\0') {
        return Err(loader.syntax_error(offset, "unexpected control character"));
    }
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| loader.scan_error(&error))?;
        let span = Span { source, start: loader.offset(&span.start), end: loader.offset(&span.end) };
        loader.event(event, span)?;
    }
    // A file of comments alone sets nothing.
    let start = Origin::File(Span { source, start: 0, end: 0 });
    loader.root.map_or_else(|| tree.add(Value::Table(Vec::new()), start), Ok)
}

struct Loader<'a> {
    tree: &'a mut Tree,
    source: usize,
    open: Vec<Collection>,
    anchors: HashMap<usize, NodeId>,
    root: Option<NodeId>,
}

/// A mapping or sequence whose end is yet to come.
struct Collection {
    span: Span,
    anchor: usize,
    tag: Option<Box<str>>,
    contents: Contents,
}

enum Contents {
    Sequence(Vec<NodeId>),
    Mapping(Mapping),
}

#[derive(Default)]
struct Mapping {
    members: Vec<Member>,
    names: HashSet<Arc<str>>,
    /// The key whose value comes next.
    key: Option<PendingKey>,
    /// The mappings that `<<` names. Of those with the same member, the first counts.
    bases: Vec<NodeId>,
}

struct PendingKey {
    name: Arc<str>,
    span: Span,
    is_merge: bool,
}

/// The name of a tag of the application's own.
fn local_tag(tag: Option<&Tag>) -> Option<Box<str>> {
    tag.filter(|tag| !tag.is_yaml_core_schema() && !is_non_specific(tag))
        .map(|tag| tag.suffix.as_str().into())
}

/// A lone `!`, which makes a scalar text.
fn is_non_specific(tag: &Tag) -> bool {
    tag.handle.is_empty() && tag.suffix == "!"
}

impl Loader<'_> {
    /// From the line and column, since the marker's index counts bytes in some places and characters in others.
    fn offset(&self, marker: &Marker) -> usize {
        self.tree.sources[self.source].offset(marker.line(), marker.col() + 1)
    }

    fn malformed(&self, template: &'static Template, offset: usize) -> Issue {
        self.tree.malformed(template, self.source, offset)
    }

    fn syntax_error(&self, offset: usize, cause: &str) -> Issue {
        self.malformed(&messages::MALFORMED_FILE, offset)
            .with_param("format", "YAML")
            .with_param("cause", cause)
    }

    fn scan_error(&self, error: &ScanError) -> Issue {
        let offset = self.offset(error.marker());
        match error.info() {
            "recursion limit exceeded" => private::too_deep(&self.tree.limits, 255),
            // This one quotes the character, which may be the first of a secret.
            cause if cause.starts_with("unexpected character") => {
                self.syntax_error(offset, "unexpected character")
            }
            // This one points at the value before the line that is indented with the tab.
            cause if cause.ends_with("found a tab") => {
                let rest = &self.tree.sources[self.source].text[offset..];
                let line_end = rest.find(['\n', '\r']).unwrap_or(0);
                self.syntax_error(offset + rest[line_end..].find('\t').map_or(0, |tab| line_end + tab), cause)
            }
            cause => self.syntax_error(offset, cause),
        }
    }

    /// The mapping whose next event is a key.
    fn awaiting_key(&mut self) -> Option<&mut Mapping> {
        match &mut self.open.last_mut()?.contents {
            Contents::Mapping(mapping) if mapping.key.is_none() => Some(mapping),
            _ => None,
        }
    }

    fn event(&mut self, event: Event<'_>, span: Span) -> Result<(), Issue> {
        match event {
            Event::Scalar(text, style, anchor, tag) => {
                self.scalar(&text, style, anchor, tag.as_deref(), span)
            }
            Event::Alias(anchor) => self.alias(anchor, span),
            Event::SequenceStart(anchor, tag) => {
                self.start(Contents::Sequence(Vec::new()), anchor, tag.as_deref(), span)
            }
            Event::MappingStart(anchor, tag) => {
                self.start(Contents::Mapping(Mapping::default()), anchor, tag.as_deref(), span)
            }
            Event::SequenceEnd | Event::MappingEnd => self.end(),
            _ => Ok(()),
        }
    }

    fn scalar(
        &mut self,
        text: &str,
        style: ScalarStyle,
        anchor: usize,
        tag: Option<&Tag>,
        mut span: Span,
    ) -> Result<(), Issue> {
        let is_plain = style == ScalarStyle::Plain;
        if let Some(mapping) = self.awaiting_key() {
            let is_merge = is_plain && text == "<<" && tag.is_none_or(|tag| tag.suffix == "merge");
            mapping.key = Some(PendingKey { name: text.into(), span, is_merge });
            if anchor != 0 {
                let node =
                    self.tree.add(Value::Untyped(text.into(), scalar::meaning(text)), Origin::File(span))?;
                self.anchors.insert(anchor, node);
            }
            return Ok(());
        }
        // The parser places a value that isn't there at whatever follows it.
        if is_plain && text.is_empty() {
            span = match self.open.last().map(|parent| &parent.contents) {
                Some(Contents::Mapping(Mapping { key: Some(key), .. })) => key.span,
                _ => Span { end: span.start, ..span },
            };
        }
        let core_type = tag.filter(|tag| tag.is_yaml_core_schema()).map(|tag| tag.suffix.as_str());
        let is_text = match core_type {
            Some(name) => !matches!(name, "int" | "float" | "bool" | "null"),
            None => !is_plain || tag.is_some_and(is_non_specific),
        };
        let value = match (is_text, core_type, scalar::meaning(text)) {
            (true, ..) => Value::Scalar(Scalar::Text(text.to_owned().into())),
            (_, None, meaning)
            | (_, Some("int" | "float"), meaning @ Scalar::Number(_))
            | (_, Some("bool"), meaning @ Scalar::Bool(_))
            | (_, Some("null"), meaning @ Scalar::Null) => Value::Untyped(text.into(), meaning),
            _ => Value::Refused(messages::UNSUPPORTED_TAG.issue()),
        };
        self.add(value, span, anchor, local_tag(tag))
    }

    fn alias(&mut self, anchor: usize, span: Span) -> Result<(), Issue> {
        let node = *self
            .anchors
            .get(&anchor)
            .ok_or_else(|| self.malformed(&messages::MALFORMED_ALIAS, span.start))?;
        if self.awaiting_key().is_none() {
            return self.place(node, span);
        }
        let name: Arc<str> = match &self.tree.nodes[node].value {
            Value::Scalar(Scalar::Text(text)) => text.as_ref().into(),
            Value::Untyped(text, _) => text.as_str().into(),
            _ => return Err(self.malformed(&messages::MALFORMED_KEY, span.start)),
        };
        // Each use copies the name, so many uses of a long one must meet a limit.
        self.tree.count(name.len() / 64)?;
        if let Some(mapping) = self.awaiting_key() {
            mapping.key = Some(PendingKey { name, span, is_merge: false });
        }
        Ok(())
    }

    fn start(
        &mut self,
        contents: Contents,
        anchor: usize,
        tag: Option<&Tag>,
        span: Span,
    ) -> Result<(), Issue> {
        if self.awaiting_key().is_some() {
            return Err(self.malformed(&messages::MALFORMED_KEY, span.start));
        }
        self.open.push(Collection { span, anchor, tag: local_tag(tag), contents });
        private::check_depth(&self.tree.limits, self.open.len())
    }

    fn end(&mut self) -> Result<(), Issue> {
        let Some(Collection { span, anchor, tag, contents }) = self.open.pop() else { return Ok(()) };
        let value = match contents {
            Contents::Sequence(items) => Value::List(items),
            Contents::Mapping(Mapping { mut members, mut names, bases, .. }) => {
                for base in bases {
                    let Value::Table(inherited) = &self.tree.nodes[base].value else { continue };
                    members
                        .extend(inherited.iter().filter(|member| names.insert(member.name.clone())).cloned());
                    self.tree.count(inherited.iter().map(|member| 1 + member.name.len() / 64).sum())?;
                }
                Value::Table(members)
            }
        };
        self.add(value, span, anchor, tag)
    }

    fn add(&mut self, value: Value, span: Span, anchor: usize, tag: Option<Box<str>>) -> Result<(), Issue> {
        let node = self.tree.add(value, Origin::File(span))?;
        self.tree.nodes[node].tag = tag;
        if anchor != 0 {
            self.anchors.insert(anchor, node);
        }
        self.place(node, span)
    }

    /// Puts a finished value, which is written at `span`, into the collection that is open.
    fn place(&mut self, node: NodeId, span: Span) -> Result<(), Issue> {
        let mapping = match self.open.last_mut().map(|parent| &mut parent.contents) {
            Some(Contents::Mapping(mapping)) => mapping,
            Some(Contents::Sequence(items)) => {
                items.push(node);
                return Ok(());
            }
            None => return self.end_document(node, span),
        };
        let Some(key) = mapping.key.take() else { return Ok(()) };
        if key.is_merge {
            let nodes = &self.tree.nodes;
            let bases = match &nodes[node].value {
                Value::List(items) => items,
                _ => std::slice::from_ref(&node),
            };
            if !bases.iter().all(|base| matches!(nodes[*base].value, Value::Table(_))) {
                return Err(self.malformed(&messages::MALFORMED_MERGE, key.span.start));
            }
            mapping.bases.extend(bases);
            return self.tree.count(bases.len() - usize::from(!bases.is_empty()));
        }
        if mapping.names.insert(key.name.clone()) {
            mapping.members.push(Member { name: key.name, key: Key::File(key.span), value: node });
        } else if self.tree.repeated_keys.len() <= private::max_issues(&self.tree.limits) {
            let mut path = self.path();
            push_step(&mut path, &key.name, false);
            self.tree.repeated_keys.push((path, key.span));
        }
        Ok(())
    }

    /// A `---` with nothing after it, as templates leave behind, is no second document.
    fn end_document(&mut self, root: NodeId, span: Span) -> Result<(), Issue> {
        let is_empty =
            |node: NodeId| matches!(&self.tree.nodes[node].value, Value::Untyped(text, _) if text.is_empty());
        match self.root {
            Some(first) if !is_empty(first) && is_empty(root) => {}
            Some(first) if !is_empty(first) => {
                return Err(self.malformed(&messages::MALFORMED_DOCUMENTS, span.start));
            }
            _ => self.root = Some(root),
        }
        Ok(())
    }

    /// The path of the innermost open collection.
    fn path(&self) -> String {
        let mut path = String::new();
        for parent in &self.open[..self.open.len() - 1] {
            match &parent.contents {
                Contents::Sequence(items) => push_step(&mut path, &items.len().to_string(), true),
                Contents::Mapping(Mapping { key: Some(key), .. }) => push_step(&mut path, &key.name, false),
                Contents::Mapping(_) => {}
            }
        }
        path
    }
}
