//! `serde_json::Value`: whatever was sent.
//!
//! JSON is kept as it is. From a form, a text is a string, a repeated key an array, and nested keys
//! are an object, or an array if they are all row numbers.

use serde_json::{Map, Value};

use crate::base::key;
use crate::engine::codec::{Codec, Flatten, Shape};
use crate::engine::cx::Cx;
use crate::engine::merge::Merging;
use crate::engine::needs::Immediate;
use crate::engine::record::Unclaimed;
use crate::engine::slot::{Slot, State};
use crate::engine::text::{Expected, never_same};
use crate::engine::writer::Writer;
use crate::input::dialect::Dialect;
use crate::input::index::{Chain, Token};
use crate::issue::templates::{INVALID_TEXT, NUMBER_TOO_LARGE};
use crate::model::keys::Keys;
use crate::model::path::{Key, Path};
use crate::model::spec::Spec;
use crate::{Description, Kind, Schema};

impl Codec for Value {
    type Value = Self;
    type Draft = ();
    type Needs = ();
    type Timing = Immediate;
    const SHAPE: Shape = Shape::Mixed;
    const KEYS: &'static Keys = &Keys::ANY;

    #[inline]
    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
        // Inside a list or a map, a JSON `null` is a value like any other.
        if chain.is_empty()
            || (!cx.dialect().is_exact && cx.is_blank(chain) && (at.is_field() || !cx.dialect().is_tree))
        {
            return Slot::ABSENT;
        }
        let value = cx.descend().and_then(|()| match cx.dialect().is_tree {
            true => read_tree(cx, chain, at),
            false => read_form(cx, chain, at),
        });
        value.map_or_else(Slot::empty, Slot::valid)
    }

    #[inline]
    fn read_flat(cx: &mut Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>, (): ()) -> Slot<Self> {
        let object = match cx.dialect().is_exact {
            true => cx.without_consuming(rest, |cx, rest| read_object(cx, rest, at)),
            false => read_object(cx, rest, at),
        };
        object.map_or_else(Slot::empty, Slot::valid)
    }

    #[inline]
    fn merge(
        merging: &mut Merging<'_, '_, '_>,
        stored: Option<&mut Self>,
        at: &Path<'_>,
        (): (),
    ) -> Slot<Self> {
        let (cx, chain) = (&*merging.cx, merging.sent.chain);
        let is_object = |node| match cx.node(node) {
            node if cx.dialect().is_tree => node.token == Token::Object,
            node => !key::starts_with_row(node.key),
        };
        match stored.map(Self::as_object_mut) {
            _ if !merging.is_flat && !cx.walk(chain).any(is_object) => merging.replace(at, ()),
            Some(None) => merging.create(at, ()),
            members => Slot::empty(Map::merge(merging, members.flatten(), at, ()).state),
        }
    }

    #[inline]
    fn write(value: &Self, writer: &mut Writer<'_>, at: &Path<'_>) {
        match value {
            Self::Null if writer.empty(at, "null") => {}
            Self::Array(items) if items.is_empty() => _ = writer.empty(at, "[]"),
            Self::Object(members) if members.is_empty() => _ = writer.empty(at, "{}"),
            Self::Null => writer.text(at, String::new()),
            Self::String(text) => writer.text(at, text.clone()),
            Self::Array(items) => {
                for (position, item) in items.iter().enumerate() {
                    Self::write(item, writer, &at.item(position));
                }
            }
            Self::Object(members) => {
                for (name, member) in members {
                    Self::write(member, writer, &at.key(&Key::new(name.into(), 0, true)));
                }
            }
            other => writer.bare(at, other.to_string()),
        }
    }

    #[inline]
    fn description() -> Description {
        Description::of(Kind::Any)
    }
}

impl Flatten for Value {}
impl Schema for Value {}

#[inline]
fn read_tree(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>) -> Result<Value, State> {
    let position = match cx.only(chain, at) {
        Err(State::Absent) => chain.head,
        position => position?,
    };
    let (token, text) = cx.meaning(position);
    cx.note_read(false);
    match token {
        Token::Null => Ok(Value::Null),
        Token::Bool => Ok(Value::Bool(text == "true")),
        Token::Number => {
            let number = text.parse().map(Value::Number);
            // serde_json's own reading of a float can be off in the last digit.
            let float = || text.parse().ok().and_then(serde_json::Number::from_f64).map(Value::Number);
            let Dialect { is_exact, has_unrounded_numbers, .. } = cx.dialect();
            let number = number.ok().and_then(|number| {
                if number.is_f64() && !(is_exact && has_unrounded_numbers) { float() } else { Some(number) }
            });
            number.ok_or_else(|| cx.unreadable(at, NUMBER_TOO_LARGE.issue()))
        }
        Token::Object => {
            let mut members = Unclaimed::of(cx.children(position));
            read_object(cx, &mut members, at)
        }
        Token::Array => read_array(cx, Chain::one(position), at),
        _ if token == Token::Broken || (!cx.dialect().is_exact && text.contains('\0')) => {
            Err(cx.unreadable(at, INVALID_TEXT.issue()))
        }
        _ => Ok(at.clean(text).into_owned().into()),
    }
}

#[inline]
fn read_form(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>) -> Result<Value, State> {
    let keys =
        || cx.walk(chain).map(|node| cx.node(node)).filter(|node| !node.is_blank()).map(|node| node.key);
    if cx.has_only_own_key(chain) && keys().filter(|key| key.is_empty()).count() <= 1 {
        cx.text(chain, at, Expected::Text, &never_same).map(Value::from).inspect(|_| cx.note_read(false))
    } else if keys().all(key::starts_with_row) {
        read_array(cx, chain, at)
    } else {
        let mut members = Unclaimed::of(chain);
        let object = read_object(cx, &mut members, at);
        match cx.is_blank(members.chain) {
            true => object,
            false => Err(cx.unreadable(at, crate::issue::templates::EXPECTED_GROUP.issue())),
        }
    }
}

#[inline]
fn read_array(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>) -> Result<Value, State> {
    let slot = Vec::<Value>::read(cx, chain, &at.without(Spec::SPLIT), ());
    match slot.state {
        State::Valid => Ok(Value::Array(slot.take())),
        state => Err(state),
    }
}

#[inline]
fn read_object(cx: &mut Cx<'_>, members: &mut Unclaimed, at: &Path<'_>) -> Result<Value, State> {
    let (mut object, failures) = (Vec::new(), cx.failures());
    for (position, member) in cx.all_members(&mut members.chain, members.keys).into_iter().enumerate() {
        let key = Key::new(member.name, position, false);
        if !member.is_text {
            cx.unreadable(&at.key(&key), INVALID_TEXT.issue());
        } else if let Some(value) = Value::read(cx, member.chain, &at.key(&key), ()).into_value() {
            object.push((member.chain.head, key.text.into_owned(), value));
        }
    }
    if cx.dialect().is_tree {
        object.sort_by_key(|(sent, ..)| *sent);
    }
    let object: Map<_, _> = object.into_iter().map(|(_, name, value)| (name, value)).collect();
    if cx.failures() == failures { Ok(object.into()) } else { Err(State::Invalid) }
}
