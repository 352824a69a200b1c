//! A document that a `Deserializer` gave, kept so that it can be indexed any number of times.

use std::borrow::Cow;

use formwork_core::private::input::{
    Builder, Container, Describe, Described, Dialect, Index, Request, Scalar,
};

use super::compact;
use crate::__private::describe::DescriptionFacts;
use crate::{Description, Input, Issue, Kind};

/// What a deserializer visited.
#[derive(Clone)]
pub(super) enum Event<'a> {
    Key(Cow<'a, str>),
    Scalar(Scalar<'a>),
    Bytes(Cow<'a, [u8]>),
    Open(Container),
    Close,
}

impl<'a> Event<'a> {
    /// The same event, without a copy of its text, for the field that is `expected` to read it.
    #[inline]
    fn borrowed(&self, expected: Option<&Description>) -> Event<'_> {
        match self {
            Self::Key(name) => Event::Key((&**name).into()),
            Self::Scalar(Scalar::Text(text)) => Event::Scalar(Scalar::Text((&**text).into())),
            Self::Scalar(Scalar::Number(text)) => Event::Scalar(Scalar::Number((&**text).into())),
            Self::Bytes(bytes) => {
                let scalar = expected.and_then(|expected| compact::scalar(bytes, expected));
                scalar.map_or_else(|| Event::Bytes((&**bytes).into()), Event::Scalar)
            }
            other => other.clone(),
        }
    }

    #[inline]
    pub(super) fn add_to(self, builder: &mut Builder<'a>) -> Result<(), Issue> {
        match self {
            Self::Key(name) => builder.key(name),
            Self::Scalar(scalar) => builder.scalar(scalar)?,
            Self::Bytes(bytes) => {
                builder.open(Container::Array)?;
                bytes.iter().try_for_each(|byte| builder.scalar(Scalar::Number(byte.to_string().into())))?;
                builder.close();
            }
            Self::Open(container) => builder.open(container)?,
            Self::Close => builder.close(),
        }
        Ok(())
    }
}

/// What reads the member of this name, if all variants that have one agree on its kind.
#[inline]
fn member<'d>(owner: &'d Description, name: &str) -> Option<&'d Description> {
    let own = owner.fields().iter().filter_map(|field| match field.is_flattened() {
        true => member(field.value(), name),
        false => (field.name() == name || field.aliases().contains(&name)).then(|| field.value()),
    });
    let groups = owner.variants().iter().filter_map(|variant| variant.value());
    let mut all = own.chain(groups.filter(|it| it.kind() == Kind::Struct).filter_map(|it| member(it, name)));
    match all.next() {
        Some(first) => {
            all.all(|it| (it.kind(), it.format()) == (first.kind(), first.format())).then_some(first)
        }
        None => owner.item().filter(|_| owner.kind() == Kind::Map),
    }
}

#[derive(Default)]
pub(super) struct Recording {
    pub(super) events: Vec<Event<'static>>,
    /// The format isn't human-readable, so some types have another form in it.
    pub(super) is_compact: bool,
}

impl Input for Recording {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        // Only bytes and compact forms depend on what reads them, and describing a schema takes time.
        let has_bytes = self.events.iter().any(|event| matches!(event, Event::Bytes(_)));
        let root = (has_bytes || self.is_compact).then(|| request.description()).flatten();
        let mut builder = Builder::new(Dialect::JSON, request.limits());
        // What reads the next value, and each container that is open.
        let (mut expected, mut open) = (root.as_ref(), Vec::new());
        let mut rest = &self.events[..];
        while let Some(event) = rest.first() {
            let address = expected.filter(|_| self.is_compact).and_then(|it| compact::address(rest, it));
            let (event, length) = match address {
                Some((text, length)) => (Event::Scalar(Scalar::Text(text.into())), length),
                None => (event.borrowed(expected), 1),
            };
            rest = &rest[length..];
            match event {
                Event::Open(_) => open.push(expected),
                Event::Close => _ = open.pop(),
                _ => {}
            }
            let container = open.last().copied().flatten();
            expected = match &event {
                Event::Key(name) => container.and_then(|owner| member(owner, name)),
                _ => container.and_then(Description::item),
            };
            event.add_to(&mut builder)?;
        }
        builder.finish(read)
    }

    fn describer<C: Described>() -> Option<Describe> {
        Some(C::describe_type)
    }
}
