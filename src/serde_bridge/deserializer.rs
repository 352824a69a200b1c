//! A `Deserializer` over what was sent for one value.
//!
//! A value that has a type, as in JSON, is offered as serde_json offers it. Text that has none, as in
//! a form, is offered as whatever is asked for.

use std::borrow::Cow;
use std::cell::Cell;

use formwork_core::private::input::Dialect;
use formwork_core::private::serde::Content;
use serde_core::de::value::MapDeserializer;
use serde_core::de::{Deserialize, Deserializer, Error, Unexpected, Visitor};

use super::access::{Members, Variant, visit_items, visit_members};
use super::error::SerdeError;
use super::scalar::{Asked, Meaning, float_beyond_json, is_numeral, visit_json_number, visit_text};
use crate::__private::{Chain, Cx, Path, Unclaimed};
use crate::{Kind, Value};

/// The name under which `RawValue` asks serde_json for a value's text.
pub(super) const RAW_VALUE: &str = "$serde_json::private::RawValue";

/// The same limit as serde_json's. It also ends a recursive type that wraps one text in list after list.
const MAX_DEPTH: u8 = 128;

/// What all the deserializers of one field share.
pub(super) struct Reading<'r> {
    /// The path of all that is inside the field.
    pub(super) inside: &'r Path<'r>,
    /// This is the second attempt, in which ambiguous text gets its other meaning.
    pub(super) is_retry: bool,
    /// A reader that accepts anything was given text that could have been something else.
    pub(super) was_ambiguous: Cell<bool>,
}

pub(super) enum Source<'r, 'de> {
    Sent(Chain),
    /// The name of a member.
    Name(Cow<'de, str>),
    /// The members of the parent that no other field has taken.
    Flattened(&'r mut Unclaimed),
    /// A missing key, which as in serde can only be `None`.
    Missing,
    /// A missing key outside `exact`, which can also be an empty list or map, or an unticked box.
    Empty,
}

/// Hands what was sent for a field to its `Deserialize` or `deserialize_with` function.
pub struct SentDeserializer<'r, 'de> {
    pub(super) cx: &'r mut Cx<'de>,
    source: Source<'r, 'de>,
    at: &'r Path<'r>,
    reading: &'r Reading<'r>,
    depth: u8,
    keeps_blanks: bool,
}

impl<'r, 'de> SentDeserializer<'r, 'de> {
    pub(super) fn new(
        cx: &'r mut Cx<'de>,
        source: Source<'r, 'de>,
        at: &'r Path<'r>,
        reading: &'r Reading<'r>,
    ) -> Self {
        Self { cx, source, at, reading, depth: 0, keeps_blanks: false }
    }

    /// The deserializer of an item, a member or a member's name.
    #[inline]
    pub(super) fn inner<'i>(
        &'i mut self,
        source: Source<'i, 'de>,
    ) -> Result<SentDeserializer<'i, 'de>, SerdeError> {
        let Self { reading, depth, .. } = *self;
        match depth + 1 {
            MAX_DEPTH => {
                self.cx.abort_too_deep(MAX_DEPTH as usize);
                Err(Error::custom("recursion limit exceeded"))
            }
            depth => Ok(SentDeserializer {
                cx: self.cx,
                source,
                at: reading.inside,
                reading,
                depth,
                keeps_blanks: false,
            }),
        }
    }

    #[inline]
    fn content(&mut self, wanted: Kind) -> Result<Content<'de>, SerdeError> {
        match &self.source {
            Source::Sent(chain) => Ok(self.cx.content(*chain, self.at, wanted)?),
            Source::Name(name) => Ok(Content::Name(name.clone())),
            Source::Flattened(_) => Ok(Content::Group),
            Source::Missing | Source::Empty => Err(Error::custom("missing value")),
        }
    }

    #[inline]
    fn members(&mut self, names: Option<&[&str]>) -> Result<Members<'de>, SerdeError> {
        Ok(match &mut self.source {
            Source::Sent(chain) => {
                let mut group = self.cx.content_group(*chain);
                self.cx.content_members(&mut group, self.at, None)?
            }
            Source::Flattened(rest) => self.cx.content_members(rest, self.at, names)?,
            _ => Vec::new(),
        })
    }

    #[inline]
    fn items(&mut self) -> Result<Vec<Chain>, SerdeError> {
        let Source::Sent(chain) = self.source else { return Ok(Vec::new()) };
        let mut items = self.cx.content_items(chain, self.at)?;
        // In a form a blank item may be a `None`, or an input that nobody filled in.
        let is_filled = |item: &Chain| self.cx.blankness(*item) == Some(false);
        if self.is_flat() && !self.keeps_blanks && !items.iter().all(is_filled) {
            self.reading.was_ambiguous.set(true);
            items.retain(|item| !self.reading.is_retry || is_filled(item));
        }
        Ok(items)
    }

    #[inline]
    fn json_source(&mut self) -> Option<&'de str> {
        match self.source {
            Source::Sent(chain) => self.cx.content_source(chain),
            _ => None,
        }
    }

    fn is_flat(&self) -> bool {
        !self.cx.dialect().is_tree
    }

    fn visit_number<V: Visitor<'de>>(
        &mut self,
        text: &str,
        asked: Asked,
        visitor: V,
    ) -> Result<V::Value, SerdeError> {
        match self.json_source().map_or_else(|| float_beyond_json(text, asked), |_| None) {
            Some(float) => visitor.visit_f64(float),
            None => visit_json_number(text, asked, visitor),
        }
    }

    /// Offers text as the `bool` that it spells, if it spells one.
    fn visit_word<V: Visitor<'de>>(&self, text: Cow<'de, str>, visitor: V) -> Result<V::Value, SerdeError> {
        match bool::from_text(&text, &self.cx.notation(self.at)) {
            Ok(value) => visitor.visit_bool(value),
            Err(_) => visit_text(text, visitor),
        }
    }

    /// Offers content as what it is.
    fn visit<V: Visitor<'de>>(mut self, content: Content<'de>, visitor: V) -> Result<V::Value, SerdeError> {
        match content {
            Content::Null => visitor.visit_unit(),
            Content::Blank if self.reading.is_retry => visitor.visit_unit(),
            Content::Blank => visitor.visit_borrowed_str(""),
            Content::Bool(value) => visitor.visit_bool(value),
            Content::Number(text) => self.visit_number(&text, Asked::Any, visitor),
            Content::Text(text) | Content::Untyped(text) | Content::Name(text) => visit_text(text, visitor),
            Content::List => visit_items(self.items()?, self, visitor),
            Content::Group => visit_members(self.members(None)?, self, visitor),
        }
    }

    /// Refuses content of a type other than was asked for. The visitor isn't shown it, though it might
    /// accept it, because serde_json doesn't show it either. Text with no type has no wrong type.
    fn mismatch<V: Visitor<'de>>(self, content: Content<'de>, visitor: V) -> Result<V::Value, SerdeError> {
        let sent = match &content {
            Content::Blank | Content::Untyped(_) | Content::Name(_) => return self.visit(content, visitor),
            Content::Null => Unexpected::Unit,
            Content::Bool(value) => Unexpected::Bool(*value),
            Content::Number(text) => (text.parse().map(Unexpected::Unsigned))
                .or_else(|_| text.parse().map(Unexpected::Signed))
                .or_else(|_| text.parse().map(Unexpected::Float))
                .unwrap_or(Unexpected::Other("number")),
            Content::Text(text) => Unexpected::Str(text),
            Content::List => Unexpected::Seq,
            Content::Group => Unexpected::Map,
        };
        Err(Error::invalid_type(sent, &visitor))
    }

    fn number<V: Visitor<'de>>(mut self, asked: Asked, visitor: V) -> Result<V::Value, SerdeError> {
        match self.content(Kind::Number)? {
            Content::Number(text) => self.visit_number(&text, asked, visitor),
            Content::Name(name) if is_numeral(&name) => visit_json_number(&name, asked, visitor),
            Content::Name(name) => Err(Error::invalid_type(Unexpected::Str(&name), &visitor)),
            Content::Untyped(text) => match Meaning::number(&text, asked, &self.cx.notation(self.at)) {
                Some(number) => number.visit(visitor),
                None => visit_text(text, visitor),
            },
            content => self.mismatch(content, visitor),
        }
    }

    /// Reads a list in which every item has its place, so that a blank one is never dropped.
    pub(super) fn visit_tuple<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, SerdeError> {
        Self { keeps_blanks: true, ..self }.deserialize_seq(visitor)
    }

    /// Reads a map, or the struct that has these fields.
    fn group<V: Visitor<'de>>(mut self, fields: Option<&[&str]>, visitor: V) -> Result<V::Value, SerdeError> {
        match self.content(Kind::Map)? {
            Content::Group => visit_members(self.members(fields)?, self, visitor),
            // In a form, keys that are all numbers may be a list's or a map's.
            Content::List | Content::Blank if self.is_flat() => {
                visit_members(self.members(fields)?, self, visitor)
            }
            Content::List if fields.is_some() => visit_items(self.items()?, self, visitor),
            Content::Untyped(text) if self.holds_json(&text) => {
                from_json(&text, |json| json.deserialize_map(visitor))
            }
            content => self.mismatch(content, visitor),
        }
    }

    /// A variable has no keys inside it, so it may hold a whole object as JSON.
    fn holds_json(&self, text: &str) -> bool {
        self.cx.dialect().splits_at_commas && text.starts_with('{')
    }

    /// The JSON text for a `RawValue`: as it was sent if it was JSON, or else written anew.
    #[inline]
    fn raw_json(mut self) -> Result<String, SerdeError> {
        if let Some(source) = self.json_source() {
            return Ok(source.to_owned());
        }
        let is_flat = self.is_flat();
        match self.content(Kind::Any)? {
            Content::Untyped(text) if is_flat => Ok(text.into_owned()),
            Content::Number(text) if is_numeral(&text) => Ok(text.into_owned()),
            _ => Ok(serde_json::Value::deserialize(self)?.to_string()),
        }
    }
}

type JsonReader<'t> = serde_json::Deserializer<serde_json::de::IoRead<&'t [u8]>>;

/// Has serde_json read all of `text`. Through a reader, the value may outlive the text.
fn from_json<'t, T>(
    text: &'t str,
    read: impl FnOnce(&mut JsonReader<'t>) -> serde_json::Result<T>,
) -> Result<T, SerdeError> {
    let mut json = serde_json::Deserializer::from_reader(text.as_bytes());
    let value = read(&mut json)?;
    json.end()?;
    Ok(value)
}

macro_rules! numbers {
    ($($($method:ident)* => $asked:ident;)*) => {$($(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, SerdeError> {
            self.number(Asked::$asked, visitor)
        }
    )*)*};
}

macro_rules! same_as {
    ($($method:ident($($unused:ty),*) => $other:ident;)*) => {$(
        fn $method<V: Visitor<'de>>(self, $(_: $unused,)* visitor: V) -> Result<V::Value, SerdeError> {
            self.$other(visitor)
        }
    )*};
}

impl<'de> Deserializer<'de> for SentDeserializer<'_, 'de> {
    type Error = SerdeError;

    numbers! {
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 => Integer;
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 => Integer;
        deserialize_i128 => I128;
        deserialize_u128 => U128;
        deserialize_f32 => F32;
        deserialize_f64 => F64;
    }

    same_as! {
        deserialize_char() => deserialize_str;
        deserialize_string() => deserialize_str;
        deserialize_identifier() => deserialize_str;
        deserialize_byte_buf() => deserialize_bytes;
        deserialize_unit_struct(&'static str) => deserialize_unit;
        deserialize_tuple(usize) => visit_tuple;
        deserialize_tuple_struct(&'static str, usize) => visit_tuple;
    }

    fn deserialize_any<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, SerdeError> {
        let (mut content, is_retry) = (self.content(Kind::Any)?, self.reading.is_retry);
        match &content {
            Content::Blank => self.reading.was_ambiguous.set(true),
            Content::Untyped(text) if self.is_flat() => {
                match Meaning::guess(text, &self.cx.notation(self.at)) {
                    Some(meaning) if is_retry => return meaning.visit(visitor),
                    Some(_) => self.reading.was_ambiguous.set(true),
                    None => {}
                }
            }
            // A YAML scalar is first offered as what it looks like, and then as it was written.
            Content::Number(_) | Content::Bool(_) if self.cx.dialect().retypes => match is_retry {
                true => content = self.content(Kind::Text)?,
                false => self.reading.was_ambiguous.set(true),
            },
            _ => {}
        }
        self.visit(content, visitor)
    }

    fn deserialize_bool<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, SerdeError> {
        let Dialect { missing_is_false: is_checkbox, retypes, coerces, .. } = self.cx.dialect();
        if is_checkbox && matches!(self.source, Source::Empty) {
            return visitor.visit_bool(false);
        }
        match self.content(Kind::Bool)? {
            Content::Bool(value) => visitor.visit_bool(value),
            Content::Blank if is_checkbox => visitor.visit_bool(false),
            Content::Name(name) => match name.parse() {
                Ok(value) => visitor.visit_bool(value),
                Err(_) => Err(Error::invalid_type(Unexpected::Str(&name), &visitor)),
            },
            // YAML's `no` is only text, until a `bool` asks for it.
            Content::Text(text) if retypes && coerces => self.visit_word(text, visitor),
            Content::Untyped(text) => self.visit_word(text, visitor),
            content => self.mismatch(content, visitor),
        }
    }

    fn deserialize_str<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, SerdeError> {
        match self.content(Kind::Text)? {
            Content::Text(text) => visit_text(text, visitor),
            Content::Blank => visitor.visit_borrowed_str(""),
            content => self.mismatch(content, visitor),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, SerdeError> {
        match self.content(Kind::Text)? {
            Content::Text(text) | Content::Untyped(text) | Content::Name(text) => match text {
                Cow::Borrowed(text) => visitor.visit_borrowed_bytes(text.as_bytes()),
                Cow::Owned(text) => visitor.visit_byte_buf(text.into_bytes()),
            },
            Content::Blank => visitor.visit_borrowed_bytes(&[]),
            Content::List => visit_items(self.items()?, self, visitor),
            content => self.mismatch(content, visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, SerdeError> {
        let is_none = match &self.source {
            Source::Missing | Source::Empty => true,
            Source::Flattened(rest) => {
                !self.cx.dialect().is_exact && self.cx.blankness(rest.chain) != Some(false)
            }
            // What is inside may accept a string that isn't text, as a `RawValue` does.
            Source::Sent(chain) if self.cx.dialect().is_exact => {
                self.cx.descend()?;
                self.cx.is_null(*chain)
            }
            _ => matches!(self.content(Kind::Any)?, Content::Null | Content::Blank),
        };
        if is_none { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_unit<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, SerdeError> {
        if matches!(self.source, Source::Empty | Source::Flattened(_)) {
            return visitor.visit_unit();
        }
        match self.content(Kind::Any)? {
            Content::Null | Content::Blank => visitor.visit_unit(),
            content => self.mismatch(content, visitor),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, SerdeError> {
        match self.source {
            Source::Missing => Err(Error::custom("missing value")),
            _ if name == RAW_VALUE => {
                from_json(&self.raw_json()?, |json| json.deserialize_newtype_struct(name, visitor))
            }
            _ => visitor.visit_newtype_struct(self),
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, SerdeError> {
        if matches!(self.source, Source::Empty) {
            return visit_items(Vec::new(), self, visitor);
        }
        let has_rows = self.is_flat() && matches!(self.source, Source::Sent(_));
        match self.content(Kind::List)? {
            Content::Blank => visit_items(Vec::new(), self, visitor),
            Content::List => visit_items(self.items()?, self, visitor),
            // A key that was sent once is a list of one, and rows may have names.
            Content::Untyped(_) | Content::Group if has_rows => visit_items(self.items()?, self, visitor),
            content => self.mismatch(content, visitor),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, SerdeError> {
        match self.source {
            Source::Empty => visit_members(Vec::new(), self, visitor),
            _ => self.group(None, visitor),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        mut self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, SerdeError> {
        // The toml crate's dates pose as a struct with one text in it.
        if let ("$__toml_private_Datetime", [field]) = (name, fields)
            && let Content::Text(text) | Content::Untyped(text) = self.content(Kind::Text)?
        {
            return visitor.visit_map(MapDeserializer::new([(*field, text)].into_iter()));
        }
        self.group(Some(fields), visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        mut self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, SerdeError> {
        match self.content(Kind::Text)? {
            Content::Untyped(text) if self.holds_json(&text) => {
                from_json(&text, |json| json.deserialize_enum(name, variants, visitor))
            }
            Content::Text(name) | Content::Untyped(name) | Content::Name(name) => {
                visitor.visit_enum(Variant { name, content: None, outer: self })
            }
            Content::Group => match <[_; 1]>::try_from(self.members(Some(variants))?) {
                Ok([(name, chain)]) => {
                    visitor.visit_enum(Variant { name, content: Some(chain), outer: self })
                }
                Err(_) => Err(Error::invalid_value(Unexpected::Map, &"a map with a single key")),
            },
            content => self.mismatch(content, visitor),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, SerdeError> {
        match self.source {
            Source::Missing => Err(Error::custom("missing value")),
            _ => visitor.visit_unit(),
        }
    }
}
