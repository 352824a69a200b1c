//! The form that templates see. They depend on it, so it only ever grows.

use serde_core::ser::{Serialize, SerializeStruct, Serializer};

use super::{Button, Choice, Field, Form, ROW_BUTTON, Summary, Widget};

impl Serialize for Form {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut form = serializer.serialize_struct("Form", 3 + usize::from(self.summary.is_some()))?;
        form.serialize_field("fields", &self.fields)?;
        form.serialize_field("issues", &self.issues)?;
        form.serialize_field("multipart", &self.is_multipart())?;
        match &self.summary {
            Some(summary) => form.serialize_field("summary", summary)?,
            None => form.skip_field("summary")?,
        }
        form.end()
    }
}

impl Serialize for Field {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (has_buttons, has_data) =
            (!self.buttons.is_empty(), self.hide_when.is_some() || self.is_dependent);
        let length = 12 + usize::from(has_buttons) + usize::from(has_data);
        let mut field = serializer.serialize_struct("Field", length)?;
        field.serialize_field("widget", &self.widget)?;
        field.serialize_field("name", &self.name)?;
        field.serialize_field("id", &self.id)?;
        field.serialize_field("label", &self.label)?;
        field.serialize_field("hint", &self.hint)?;
        field.serialize_field("value", &self.value)?;
        field.serialize_field("hidden", &self.hidden().map(Hidden))?;
        field.serialize_field("attributes", &Map(|| self.attributes()))?;
        field.serialize_field("choices", &self.choices)?;
        field.serialize_field("variants", &self.variants)?;
        field.serialize_field("issues", &self.issues)?;
        field.serialize_field("fields", &self.fields)?;
        match has_buttons {
            true => field.serialize_field("buttons", &self.buttons)?,
            false => field.skip_field("buttons")?,
        }
        match has_data {
            true => field.serialize_field("data", &Map(|| self.data_attributes()))?,
            false => field.skip_field("data")?,
        }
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

/// The pairs that a function gives, as a map.
struct Map<F>(F);

impl<F: Fn() -> I, I: Iterator<Item = (K, V)>, K: Serialize, V: Serialize> Serialize for Map<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0().collect::<Vec<_>>())
    }
}

impl Serialize for Button {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut button = serializer.serialize_struct("Button", 5)?;
        button.serialize_field("action", self.action.name())?;
        button.serialize_field("name", ROW_BUTTON)?;
        button.serialize_field("value", &self.value)?;
        button.serialize_field("label", &self.label)?;
        button.serialize_field("attributes", &Map(|| self.attributes()))?;
        button.end()
    }
}

impl Serialize for Summary {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let item = |(id, text)| Map(move || [("id", id), ("text", Some(text))].into_iter());
        let mut summary = serializer.serialize_struct("Summary", 2)?;
        summary.serialize_field("heading", &self.heading)?;
        summary.serialize_field("items", &self.items().map(item).collect::<Vec<_>>())?;
        summary.end()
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
