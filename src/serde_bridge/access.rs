//! Hands the items of a list, the members of a group and the variant of an enum to a visitor.

use std::borrow::Cow;
use std::vec;

use serde_core::de::{
    Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, Unexpected,
    VariantAccess, Visitor,
};

use super::deserializer::{SentDeserializer, Source};
use super::error::SerdeError;
use crate::__private::Chain;

pub(super) type Members<'de> = Vec<(Cow<'de, str>, Chain)>;

/// What a visitor has yet to read of a list or group.
struct Unread<'r, 'de, T> {
    outer: SentDeserializer<'r, 'de>,
    rest: vec::IntoIter<T>,
    /// The value of the member whose name was read last.
    value: Option<Chain>,
}

impl<'r, 'de, T> Unread<'r, 'de, T> {
    /// Fails if `visit` leaves any unread, as a tuple does with a list that is too long.
    fn all<R>(
        all: Vec<T>,
        outer: SentDeserializer<'r, 'de>,
        visit: impl FnOnce(&mut Self) -> Result<R, SerdeError>,
    ) -> Result<R, SerdeError> {
        let length = all.len();
        let mut unread = Self { outer, rest: all.into_iter(), value: None };
        let value = visit(&mut unread)?;
        match unread.rest.len() {
            0 => Ok(value),
            left => Err(Error::invalid_length(length, &&*format!("a length of {}", length - left))),
        }
    }
}

pub(super) fn visit_items<'de, V: Visitor<'de>>(
    items: Vec<Chain>,
    outer: SentDeserializer<'_, 'de>,
    visitor: V,
) -> Result<V::Value, SerdeError> {
    Unread::all(items, outer, |items| visitor.visit_seq(items))
}

pub(super) fn visit_members<'de, V: Visitor<'de>>(
    members: Members<'de>,
    outer: SentDeserializer<'_, 'de>,
    visitor: V,
) -> Result<V::Value, SerdeError> {
    Unread::all(members, outer, |members| visitor.visit_map(members))
}

impl<'de> SeqAccess<'de> for Unread<'_, 'de, Chain> {
    type Error = SerdeError;

    fn next_element_seed<T: DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, SerdeError> {
        self.rest.next().map(|item| seed.deserialize(self.outer.inner(Source::Sent(item))?)).transpose()
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.rest.len())
    }
}

impl<'de> MapAccess<'de> for Unread<'_, 'de, (Cow<'de, str>, Chain)> {
    type Error = SerdeError;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, SerdeError> {
        let Some((name, value)) = self.rest.next() else {
            return Ok(None);
        };
        self.value = Some(value);
        seed.deserialize(self.outer.inner(Source::Name(name))?).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, SerdeError> {
        seed.deserialize(self.outer.inner(self.value.take().map_or(Source::Missing, Source::Sent))?)
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.rest.len())
    }
}

/// The variant of an externally tagged enum: a name alone, or a name with a value under it.
pub(super) struct Variant<'r, 'de> {
    pub(super) name: Cow<'de, str>,
    pub(super) content: Option<Chain>,
    pub(super) outer: SentDeserializer<'r, 'de>,
}

impl<'de> Variant<'_, 'de> {
    #[inline]
    fn content(&mut self, expected: &str) -> Result<SentDeserializer<'_, 'de>, SerdeError> {
        let content =
            self.content.ok_or_else(|| SerdeError::invalid_type(Unexpected::UnitVariant, &expected))?;
        self.outer.inner(Source::Sent(content))
    }
}

impl<'de> EnumAccess<'de> for Variant<'_, 'de> {
    type Error = SerdeError;
    type Variant = Self;

    fn variant_seed<V: DeserializeSeed<'de>>(mut self, seed: V) -> Result<(V::Value, Self), SerdeError> {
        let name = Source::Name(std::mem::take(&mut self.name));
        Ok((seed.deserialize(self.outer.inner(name)?)?, self))
    }
}

impl<'de> VariantAccess<'de> for Variant<'_, 'de> {
    type Error = SerdeError;

    #[inline]
    fn unit_variant(mut self) -> Result<(), SerdeError> {
        match self.content {
            Some(_) => Deserialize::deserialize(self.content("unit variant")?),
            None => Ok(()),
        }
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(mut self, seed: T) -> Result<T::Value, SerdeError> {
        seed.deserialize(self.content("newtype variant")?)
    }

    fn tuple_variant<V: Visitor<'de>>(mut self, _: usize, visitor: V) -> Result<V::Value, SerdeError> {
        self.content("tuple variant")?.visit_tuple(visitor)
    }

    fn struct_variant<V: Visitor<'de>>(
        mut self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, SerdeError> {
        self.content("struct variant")?.deserialize_struct("", fields, visitor)
    }
}
