//! The form that templates see. They depend on it, so it only ever grows.

use serde_core::ser::{Serialize, SerializeStruct, Serializer};

use super::{Choice, Field, Form, Widget};

impl Serialize for Form {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut form = serializer.serialize_struct("Form", 3)?;
        form.serialize_field("fields", &self.fields)?;
        form.serialize_field("issues", &self.issues)?;
        form.serialize_field("multipart", &self.is_multipart())?;
        form.end()
    }
}

impl Serialize for Field {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut field = serializer.serialize_struct("Field", 12)?;
        field.serialize_field("widget", &self.widget)?;
        field.serialize_field("name", &self.name)?;
        field.serialize_field("id", &self.id)?;
        field.serialize_field("label", &self.label)?;
        field.serialize_field("hint", &self.hint)?;
        field.serialize_field("value", &self.value)?;
        field.serialize_field("hidden", &self.hidden().map(Hidden))?;
        field.serialize_field("attributes", &Attributes(self))?;
        field.serialize_field("choices", &self.choices)?;
        field.serialize_field("variants", &self.variants)?;
        field.serialize_field("issues", &self.issues)?;
        field.serialize_field("fields", &self.fields)?;
        field.end()
    }
}

struct Hidden<'a>((&'a str, &'a str));

impl Serialize for Hidden<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (name, value) = self.0;
        serializer.collect_map([("name", name), ("value", value)])
    }
}

struct Attributes<'a>(&'a Field);

impl Serialize for Attributes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.attributes())
    }
}

impl Serialize for Choice {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut choice = serializer.serialize_struct("Choice", 3)?;
        choice.serialize_field("value", &self.value)?;
        choice.serialize_field("label", &self.label)?;
        choice.serialize_field("selected", &self.selected)?;
        choice.end()
    }
}

impl Serialize for Widget {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
