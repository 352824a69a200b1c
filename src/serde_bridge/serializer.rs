//! A `Serializer` that writes a value to a form, in the shape that the deserializer reads back.

use formwork_core::private::serde::Key;
use serde_core::ser::{self, Error, Serialize, Serializer};

use super::error::SerdeError;
use crate::__private::{Path, Writer, write_value};

type Done = Result<(), SerdeError>;

fn key(name: &str) -> Key<'_> {
    Key::new(name.into(), 0, false)
}

/// Writes a field to a form through its `Serialize` or `serialize_with` function.
pub struct FormSerializer<'r, 'w> {
    writer: &'r mut Writer<'w>,
    at: &'r Path<'r>,
}

impl<'r, 'w> FormSerializer<'r, 'w> {
    pub(super) fn new(writer: &'r mut Writer<'w>, at: &'r Path<'r>) -> Self {
        Self { writer, at }
    }

    fn member<T: Serialize + ?Sized>(&mut self, name: &str, value: &T) -> Done {
        value.serialize(FormSerializer::new(self.writer, &self.at.key(&key(name))))
    }

    fn item<T: Serialize + ?Sized>(&mut self, position: usize, value: &T) -> Done {
        value.serialize(FormSerializer::new(self.writer, &self.at.item(position)))
    }

    #[inline]
    fn blank(self, json: &str) -> Done {
        self.writer.blank(self.at, json);
        Ok(())
    }

    fn compound(self, variant: Option<&'static str>) -> Result<Compound<'r, 'w>, SerdeError> {
        Ok(Compound { outer: self, variant, count: 0, key: String::new(), is_transparent: false })
    }
}

macro_rules! values {
    ($($method:ident: $type:ty),*) => {$(
        #[inline]
        fn $method(self, value: $type) -> Done {
            write_value(&value, self.writer, self.at);
            Ok(())
        }
    )*};
}

impl<'r, 'w> Serializer for FormSerializer<'r, 'w> {
    type Ok = ();
    type Error = SerdeError;
    type SerializeSeq = Compound<'r, 'w>;
    type SerializeTuple = Compound<'r, 'w>;
    type SerializeTupleStruct = Compound<'r, 'w>;
    type SerializeTupleVariant = Compound<'r, 'w>;
    type SerializeMap = Compound<'r, 'w>;
    type SerializeStruct = Compound<'r, 'w>;
    type SerializeStructVariant = Compound<'r, 'w>;

    values! {
        serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64, serialize_i128: i128,
        serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64, serialize_u128: u128,
        serialize_f32: f32, serialize_f64: f64, serialize_bool: bool, serialize_char: char
    }

    #[inline]
    fn serialize_str(self, text: &str) -> Done {
        self.writer.text(self.at, text.to_owned());
        Ok(())
    }

    #[inline]
    fn serialize_bytes(self, bytes: &[u8]) -> Done {
        self.collect_seq(bytes)
    }

    #[inline]
    fn serialize_none(self) -> Done {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Done {
        value.serialize(self)
    }

    #[inline]
    fn serialize_unit(self) -> Done {
        self.blank("null")
    }

    #[inline]
    fn serialize_unit_struct(self, _: &'static str) -> Done {
        self.serialize_unit()
    }

    #[inline]
    fn serialize_unit_variant(mut self, _: &'static str, _: u32, variant: &'static str) -> Done {
        if self.at.is_flattened() { self.member(variant, &()) } else { self.serialize_str(variant) }
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        mut self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Done {
        self.member(variant, value)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Compound<'r, 'w>, SerdeError> {
        self.compound(None)
    }

    fn serialize_tuple(self, _: usize) -> Result<Compound<'r, 'w>, SerdeError> {
        self.compound(None)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Compound<'r, 'w>, SerdeError> {
        self.compound(None)
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Compound<'r, 'w>, SerdeError> {
        self.compound(Some(variant))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Compound<'r, 'w>, SerdeError> {
        self.compound(None)
    }

    /// serde_json's `RawValue` and `Number`, and toml's dates, pose as a struct with one text in it.
    #[inline]
    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Compound<'r, 'w>, SerdeError> {
        let is_transparent =
            name.starts_with("$serde_json::private::") || name.starts_with("$__toml_private");
        Ok(Compound { is_transparent, ..self.compound(None)? })
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Compound<'r, 'w>, SerdeError> {
        self.compound(Some(variant))
    }
}

/// A list or group that is being written.
pub struct Compound<'r, 'w> {
    outer: FormSerializer<'r, 'w>,
    /// The name of the enum's variant that it stands under.
    variant: Option<&'static str>,
    count: usize,
    /// The name of the map's next value.
    key: String,
    /// Its one field is written in its place.
    is_transparent: bool,
}

impl<'w> Compound<'_, 'w> {
    fn write(&mut self, write: impl FnOnce(FormSerializer<'_, 'w>) -> Done) -> Done {
        let FormSerializer { writer, at } = &mut self.outer;
        self.count += 1;
        match self.variant {
            Some(name) => write(FormSerializer::new(writer, &at.key(&key(name)))),
            None => write(FormSerializer::new(writer, at)),
        }
    }

    fn item<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        let position = self.count;
        self.write(|mut list| list.item(position, value))
    }

    fn member<T: Serialize + ?Sized>(&mut self, name: &str, value: &T) -> Done {
        match self.is_transparent {
            // serde_json's is JSON already, and toml's is a string.
            true if name.starts_with("$serde_json") => self.write(|place| {
                let json = serde_json::to_value(value)?;
                place.writer.bare(place.at, json.as_str().unwrap_or_default().to_owned());
                Ok(())
            }),
            true => self.write(|place| value.serialize(place)),
            false => self.write(|mut group| group.member(name, value)),
        }
    }

    #[inline]
    fn finish(mut self, empty: &str) -> Done {
        if self.count == 0 { self.write(|place| place.blank(empty)) } else { Ok(()) }
    }
}

macro_rules! compounds {
    ($($trait:ident::$method:ident($($name:ident)?) => $write:ident, $empty:literal;)*) => {$(
        impl ser::$trait for Compound<'_, '_> {
            type Ok = ();
            type Error = SerdeError;

            fn $method<T: Serialize + ?Sized>(&mut self, $($name: &'static str,)? value: &T) -> Done {
                self.$write($($name,)? value)
            }

            #[inline]
            fn end(self) -> Done {
                self.finish($empty)
            }
        }
    )*};
}
compounds! {
    SerializeSeq::serialize_element() => item, "[]";
    SerializeTuple::serialize_element() => item, "[]";
    SerializeTupleStruct::serialize_field() => item, "[]";
    SerializeTupleVariant::serialize_field() => item, "[]";
    SerializeStruct::serialize_field(name) => member, "{}";
    SerializeStructVariant::serialize_field(name) => member, "{}";
}

impl ser::SerializeMap for Compound<'_, '_> {
    type Ok = ();
    type Error = SerdeError;

    /// Writes the key as serde_json does, which is in no locale.
    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Done {
        let object = serde_json::value::Serializer.collect_map([(key, ())])?;
        let name = object.as_object().and_then(|object| object.keys().next());
        self.key = name.ok_or_else(|| SerdeError::custom("a key must be a single value"))?.clone();
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        let key = std::mem::take(&mut self.key);
        self.member(&key, value)
    }

    #[inline]
    fn end(self) -> Done {
        self.finish("{}")
    }
}
