//! Decides which bytes of a file may be shown.
//!
//! If the schema has a secret, only what is known to be harmless is shown: the names of fields, the values
//! of fields that aren't secret, and the punctuation between them. A misspelt key, a comment or a line that
//! didn't parse can hold a secret too.

use std::collections::HashSet;

use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::__private::input::Excerpt;
use crate::describe::Variant;
use crate::input::tree::shape::Shape;
use crate::input::tree::source::Span;
use crate::input::tree::{Key, NodeId, Origin, Tree, Value};
use crate::{Description, Kind};

/// What stands for masked text, however long that is.
pub(super) const MASK: &str = "***";

/// How many bytes of a long line are shown on each side of an issue.
const REACH: usize = 100;

/// A later class wins over an earlier one, since an alias can give one text to two fields.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Class {
    /// Outside any key or value.
    Between,
    Comment,
    Unknown,
    Shown,
    Secret,
}

/// The class of each byte of a file. It is empty if the schema has no secret.
pub(in crate::input) struct Mask(Vec<Class>);

/// The line where `span` starts, with all masked that may be secret. `key` is the member's that it belongs to.
pub(in crate::input) fn excerpt(tree: &Tree, span: Span, key: Option<Span>) -> Excerpt {
    let class = |source: usize, offset: usize| {
        let mask = tree.sources[source].mask.get_or_init(|| Mask::new(tree, source));
        mask.0.get(offset).copied().unwrap_or(Class::Shown)
    };
    let text = &*tree.sources[span.source].text;
    let at = (0..=span.start.min(text.len())).rfind(|offset| text.is_char_boundary(*offset)).unwrap_or(0);
    let is_in_line = |(_, c): &(usize, char)| !matches!(c, '\n' | '\r');
    let start = text[..at]
        .char_indices()
        .rev()
        .take_while(is_in_line)
        .take(REACH)
        .last()
        .map_or(at, |(start, _)| start);
    let end = text[at..].char_indices().take_while(is_in_line).take(REACH).last();
    let end = end.map_or(at, |(last, c)| at + last + c.len_utf8());

    let mut line =
        String::from(if text[..start].ends_with(|c| !matches!(c, '\n' | '\r')) { "…" } else { "" });
    let (mut underlined, mut is_masking) = (None, false);
    for (offset, c) in text[start..end].char_indices().map(|(offset, c)| (start + offset, c)) {
        let mut from = line.len();
        match class(span.source, offset) {
            Class::Comment => break,
            Class::Shown | Class::Between => {
                line.push(c);
                is_masking = false;
            }
            _ if std::mem::replace(&mut is_masking, true) => from -= MASK.len(),
            _ => line.push_str(MASK),
        }
        if offset == at || (at..span.end).contains(&offset) {
            underlined.get_or_insert(from..from).end = line.len();
        }
    }
    line.truncate(line.trim_end().len().max(underlined.as_ref().map_or(0, |span| span.end)));
    let span = underlined.unwrap_or(line.len()..line.len());
    if text[end..].starts_with(|c| !matches!(c, '\n' | '\r')) {
        line.push('…');
    }
    let is_hidden = |key: Span| {
        key.start < key.end && matches!(class(key.source, key.start), Class::Unknown | Class::Secret)
    };
    Excerpt { text: line, span, hides_path: key.is_some_and(is_hidden) }
}

impl Mask {
    fn new(tree: &Tree, source: usize) -> Self {
        let mut facts = SchemaFacts::default();
        facts.gather(&tree.schema);
        if !facts.has_secret {
            return Self(Vec::new());
        }
        let source = &tree.sources[source];
        let mut marks = Vec::new();
        if let Some(root) = source.root {
            mark(tree, root, None, &Shape::of(&tree.schema), &mut marks);
        }
        // Aliases mark one span many times.
        marks.sort_by_key(|(span, class)| (span.start, span.end, *class));
        marks.dedup();
        let mut classes = vec![Class::Between; source.text.len()];
        for (span, class) in marks {
            for byte in classes.get_mut(span.start..span.end).unwrap_or_default() {
                *byte = class.max(*byte);
            }
        }
        let mut offset = 0;
        while offset < classes.len() {
            let is_between = |offset: &usize| {
                classes[*offset] == Class::Between
                    && !matches!(source.text.as_bytes()[*offset], b'\n' | b'\r')
            };
            let end = offset + (offset..classes.len()).take_while(is_between).count();
            let between = source.text.get(offset..end).unwrap_or_default();
            let harmless = offset + harmless_length(between, &facts.names);
            let is_comment = source.root.is_some() && between[harmless - offset..].starts_with('#');
            classes[harmless..end].fill(if is_comment { Class::Comment } else { Class::Unknown });
            offset = end + 1;
        }
        Self(classes)
    }
}

/// Classes the keys and values at and under `node`, whose own key is `key`.
fn mark(tree: &Tree, node: NodeId, key: Option<Span>, shape: &Shape<'_>, marks: &mut Vec<(Span, Class)>) {
    let node = &tree.nodes[node];
    let tagged = node.tag.as_deref().filter(|tag| shape.is_variant(tag)).map(|tag| shape.child(tag));
    let shape = tagged.as_ref().unwrap_or(shape);
    let is_secret =
        shape.has(Spec::SECRET) || shape.specs.iter().any(|spec| spec.keys.is_some_and(says_secret));
    match (&node.value, &node.origin) {
        (Value::Table(members), _) => {
            for member in members {
                let key = match member.key {
                    Key::File(key) => Some(key),
                    _ => None,
                };
                // In `{password: abc,def}`, `def` is a key with no value.
                let is_harmless = shape.declared_name(&member.name).is_some()
                    || !(is_secret || tree.nodes[member.value].value.is_null());
                marks.extend(key.map(|key| (key, if is_harmless { Class::Shown } else { Class::Unknown })));
                mark(tree, member.value, key, &shape.child(&member.name), marks);
            }
        }
        (Value::List(items), _) => {
            let mut shapes = shape.items();
            for (position, item) in items.iter().enumerate() {
                mark(tree, *item, None, &shapes(position), marks);
            }
        }
        // A value that isn't written has the span of its key.
        (_, Origin::File(span)) if Some(*span) != key => {
            // A single value where a group or list is expected may be the secret that belongs inside it.
            let is_single = |value: &&Description| {
                !matches!(value.kind(), Kind::Struct | Kind::Tagged | Kind::Map | Kind::List)
                    && value
                        .variants()
                        .iter()
                        .all(|variant| variant.value().is_none() || value.kind() == Kind::Untagged)
            };
            let class = match !shape.alternatives.is_empty() && shape.alternatives.iter().all(is_single) {
                _ if is_secret => Class::Secret,
                true => Class::Shown,
                false => Class::Unknown,
            };
            marks.push((*span, class));
        }
        _ => {}
    }
}

/// How much at the start of a text outside any key or value is punctuation, or the names of fields before
/// a `=` or `:`. Those are the earlier parts of a dotted key, or the key of a line that didn't parse.
fn harmless_length(text: &str, names: &HashSet<&str>) -> usize {
    let (mut rest, mut is_value) = (text, false);
    loop {
        rest = rest.trim_start_matches([' ', '\t']);
        let (word, after) = rest.split_at(rest.find(|c| " \t.,=:[]{}".contains(c)).unwrap_or(rest.len()));
        let is_key =
            !is_value && names.contains(word) && after.trim_start().starts_with(['.', ']', '=', ':']);
        let is_brackets =
            || rest.split('#').next().is_some_and(|code| code.chars().all(|c| "[]{}, \t".contains(c)));
        rest = match rest.chars().next() {
            Some(_) if is_key => after,
            Some('=' | ':') if !is_value => {
                is_value = true;
                &rest[1..]
            }
            Some('-') if !is_value && word == "-" => &rest[1..],
            Some('[' | ']' | '{' | '}' | ',' | '.') if !is_value => &rest[1..],
            Some('[' | ']' | '{' | '}' | ',') if is_brackets() => {
                &rest[rest.find('#').unwrap_or(rest.len())..]
            }
            _ => return text.len() - rest.len(),
        };
    }
}

fn says_secret(spec: &Spec) -> bool {
    spec.has(Spec::SECRET) || spec.each.into_iter().chain(spec.keys).any(says_secret)
}

#[derive(Default)]
struct SchemaFacts<'d> {
    has_secret: bool,
    /// The names and aliases of all fields, at any depth.
    names: HashSet<&'d str>,
    seen: HashSet<&'static str>,
}

impl<'d> SchemaFacts<'d> {
    fn gather(&mut self, value: &'d Description) {
        self.has_secret |= value.wrappers().iter().any(|inside| says_secret(inside.spec()));
        if !value.id().is_empty() && !self.seen.insert(value.id()) {
            return;
        }
        for field in value.tag_field().into_iter().chain(value.fields()) {
            self.has_secret |= field.is_secret() || says_secret(field.spec());
            self.names.extend(field.aliases().iter().copied().chain([field.name()]));
            self.gather(field.value());
        }
        for inside in
            value.variants().iter().filter_map(Variant::value).chain(value.item()).chain(value.key())
        {
            self.gather(inside);
        }
    }
}
