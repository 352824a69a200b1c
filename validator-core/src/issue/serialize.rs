//! The JSON form of issues. Clients store and parse it, so it only ever grows.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::{Errors, Issue, Issues, Location, Param, Params};
use crate::base::param::Stored;

impl Serialize for Errors {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

impl Serialize for Issues<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.clone())
    }
}

impl Serialize for Issue {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut issue = serializer.serialize_struct("Issue", 4 + usize::from(self.0.location.is_some()))?;
        issue.serialize_field("path", self.path())?;
        issue.serialize_field("code", self.code())?;
        issue.serialize_field("message", self.message())?;
        issue.serialize_field("params", self.params())?;
        if let Some(location) = &self.0.location {
            issue.serialize_field("location", location)?;
        }
        issue.end()
    }
}

impl Serialize for Params {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl Serialize for Location {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut location = serializer.serialize_struct("Location", 3)?;
        location.serialize_field("source", &self.source())?;
        location.serialize_field("line", &self.line())?;
        location.serialize_field("column", &self.column())?;
        location.end()
    }
}

/// A number is a JSON number where serde can carry it exactly, and otherwise a string.
impl Serialize for Param {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.stored().serialize(serializer)
    }
}

impl Serialize for Stored<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Signed(integer) => serializer.serialize_i64(*integer),
            Self::Unsigned(integer) => serializer.serialize_u64(*integer),
            Self::Float(float) => serializer.serialize_f64(*float),
            Self::Bool(value) => serializer.serialize_bool(*value),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
        }
    }
}
