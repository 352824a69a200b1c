//! Copies the index of another input, such as JSON, into a tree.

use super::source::Span;
use super::{Key, Member, NodeId, Origin, Tree, Value};
use crate::__private::input::{Container, Entry, Index, Scalar};
use crate::Issue;

/// Gives the span of the next key or value in a document, if its text is known.
type Spans<'a> = &'a mut dyn FnMut() -> Option<Span>;

struct Open {
    /// The position after its descendants in the index.
    end: usize,
    container: Container,
    name: std::sync::Arc<str>,
    is_misnamed: bool,
    key: Key,
    origin: Origin,
    children: Vec<Member>,
}

impl Tree {
    /// `variable` is the name of the one that held the document, whose scalars are untyped as any variable's are.
    #[inline]
    pub(in crate::input) fn copy(
        &mut self,
        index: &mut Index<'_>,
        spans: Spans<'_>,
        variable: Option<&str>,
    ) -> Result<NodeId, Issue> {
        let variable = variable.map(std::sync::Arc::<str>::from);
        let (mut open, mut root) = (Vec::<Open>::new(), None);
        for (position, (name, entry)) in index.walk().enumerate() {
            let is_member = open.last().is_some_and(|parent| parent.container == Container::Object);
            let key = is_member.then(&mut *spans).flatten().map_or(Key::Unknown, Key::File);
            // An issue about a single item of a list names its variable alone, as with commas.
            let is_item = open.len() == 1 && !is_member && matches!(entry, Entry::Scalar(_));
            let origin = match &variable {
                Some(name) => Origin::Variable(name.clone(), if is_item { 0 } else { open.len() }),
                None => spans().map_or(Origin::Unknown, Origin::File),
            };
            let mut finished = match entry {
                Entry::Container(container, end) | Entry::Misnamed(container, end) => {
                    let (name, is_misnamed) = (name.into(), matches!(entry, Entry::Misnamed(..)));
                    open.push(Open { end, container, name, is_misnamed, key, origin, children: Vec::new() });
                    None
                }
                Entry::Scalar(scalar) => Some(Member {
                    name: name.into(),
                    key,
                    value: self.add(owned(scalar, variable.is_some()), origin)?,
                }),
            };
            loop {
                match (finished, open.last_mut()) {
                    (Some(member), Some(parent)) => parent.children.push(member),
                    (member, _) => root = member.map(|member| member.value),
                }
                let Some(done) = open.pop_if(|parent| parent.end <= position + 1) else { break };
                let value = match done.container {
                    _ if done.is_misnamed => owned(Scalar::Broken, false),
                    Container::Object => Value::Table(done.children),
                    Container::Array => Value::List(done.children.iter().map(|item| item.value).collect()),
                };
                finished =
                    Some(Member { name: done.name, key: done.key, value: self.add(value, done.origin)? });
            }
        }
        root.map_or_else(|| self.add(Value::Table(Vec::new()), Origin::Unknown), Ok)
    }
}

#[inline]
fn owned(scalar: Scalar<'_>, is_untyped: bool) -> Value {
    Value::Scalar(match scalar {
        Scalar::Bool(value) if is_untyped => return Value::Untyped(value.to_string(), Scalar::Bool(value)),
        Scalar::Number(text) if is_untyped => {
            return Value::Untyped(text.to_string(), Scalar::Number(text.into_owned().into()));
        }
        Scalar::Null => Scalar::Null,
        Scalar::Bool(value) => Scalar::Bool(value),
        Scalar::Number(text) => Scalar::Number(text.into_owned().into()),
        Scalar::Text(text) => Scalar::Text(text.into_owned().into()),
        _ => Scalar::Broken,
    })
}
