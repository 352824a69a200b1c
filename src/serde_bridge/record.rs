//! Takes down all that a `Deserializer` holds, and stops it at the limits.

use std::fmt;

use formwork_core::private::input::{Builder, Container, Dialect, Scalar};
use serde_core::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor,
};

use super::recording::{Event, Recording};
use crate::__private::templates::LIMIT_DEPTH;
use crate::{Issue, Limits};

/// A deserializer recurses, so its depth is bounded whatever the limits say. serde_json has the same bound.
const MAX_DEPTH: usize = 128;

/// Reads one value. The outer error is the format's, and the inner one a limit.
pub(super) fn record<'de, D: Deserializer<'de>>(
    deserializer: D,
    limits: &Limits,
) -> Result<Result<Recording, Issue>, D::Error> {
    let counter = Builder::new(Dialect::JSON, limits);
    let mut recorder = Recorder { events: Vec::new(), counter, depth: 0, exceeded: None };
    let is_compact = !deserializer.is_human_readable();
    let result = (&mut recorder).deserialize(deserializer);
    match recorder.exceeded {
        Some(issue) => Ok(Err(issue)),
        None => result.map(|()| Ok(Recording { events: recorder.events, is_compact })),
    }
}

struct Recorder {
    events: Vec<Event<'static>>,
    /// Is given every event as it comes, so that an endless stream is stopped at the limits.
    counter: Builder<'static>,
    depth: usize,
    exceeded: Option<Issue>,
}

impl Recorder {
    fn add<E: Error>(&mut self, event: Event<'static>) -> Result<(), E> {
        event.clone().add_to(&mut self.counter).map_err(|issue| self.stop::<E>(issue))?;
        self.events.push(event);
        Ok(())
    }

    fn stop<E: Error>(&mut self, issue: Issue) -> E {
        E::custom(self.exceeded.get_or_insert(issue))
    }

    fn number<E: Error>(&mut self, text: String) -> Result<(), E> {
        self.add(Event::Scalar(Scalar::Number(text.into())))
    }

    /// Runs `read`, which calls the deserializer again.
    fn deeper<E: Error>(&mut self, read: impl FnOnce(&mut Self) -> Result<(), E>) -> Result<(), E> {
        if self.depth == MAX_DEPTH {
            return Err(
                self.stop(LIMIT_DEPTH.issue().with_param("max", MAX_DEPTH).with_param("limit", "depth"))
            );
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn container<E: Error>(
        &mut self,
        kind: Container,
        read: impl FnOnce(&mut Self) -> Result<(), E>,
    ) -> Result<(), E> {
        self.add(Event::Open(kind))?;
        self.deeper(read)?;
        self.add(Event::Close)
    }
}

impl<'de> DeserializeSeed<'de> for &mut Recorder {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visits {
    ($($method:ident: $type:ty),* => |$this:pat_param, $value:ident| -> $result:ty $body:block) => {$(
        fn $method<E: Error>(self, $value: $type) -> Result<$result, E> {
            let $this = self;
            $body
        }
    )*};
}

impl<'de> Visitor<'de> for &mut Recorder {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    visits!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128 => |this, value| -> () {
        this.number(value.to_string())
    });

    fn visit_bool<E: Error>(self, value: bool) -> Result<(), E> {
        self.add(Event::Scalar(Scalar::Bool(value)))
    }

    /// `Debug` keeps the point of `1.0`. NaN and the infinities are words, which no number type accepts.
    fn visit_f64<E: Error>(self, value: f64) -> Result<(), E> {
        // serde_json rounds an integer beyond 64 bits to a float. A fraction that is too small to change
        // the float keeps a 128-bit field from taking the rounded number for the one that was sent.
        let may_be_rounded = (2_f64.powi(63)..=2_f64.powi(128)).contains(&value.abs());
        self.number(if may_be_rounded { format!("{value:.0}.1") } else { format!("{value:?}") })
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.visit_string(text.to_owned())
    }

    fn visit_string<E: Error>(self, text: String) -> Result<(), E> {
        self.add(Event::Scalar(Scalar::Text(text.into())))
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<(), E> {
        self.add(Event::Bytes(bytes.to_vec().into()))
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        self.add(Event::Scalar(Scalar::Null))
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.deeper(|this| this.deserialize(deserializer))
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.visit_some(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        self.container(Container::Array, |this| {
            while items.next_element_seed(&mut *this)?.is_some() {}
            Ok(())
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        let mut name = members.next_key_seed(Name)?;
        // serde_json's numbers under `arbitrary_precision`, and toml's dates, pose as maps.
        match name.as_deref() {
            Some("$serde_json::private::Number") => {
                let text: String = members.next_value()?;
                let number: serde_json::Number = text.parse().map_err(A::Error::custom)?;
                return self.number(number.to_string());
            }
            Some("$__toml_private_datetime") => return self.visit_string(members.next_value()?),
            _ => {}
        }
        self.container(Container::Object, |this| {
            while let Some(key) = name {
                this.add(Event::Key(key.into()))?;
                members.next_value_seed(&mut *this)?;
                name = members.next_key_seed(Name)?;
            }
            Ok(())
        })
    }

    /// A tagged value, such as YAML's `!Circle 2`, is written as JSON writes a variant.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        let (name, content) = tagged.variant_seed(Name)?;
        self.container(Container::Object, |this| {
            this.add(Event::Key(name.into()))?;
            content.newtype_variant_seed(this)
        })
    }
}

/// Reads the key of a map as text.
struct Name;

impl<'de> DeserializeSeed<'de> for Name {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<String, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl Visitor<'_> for Name {
    type Value = String;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key that is text, a number or a bool")
    }

    visits! {
        visit_str: &str, visit_bool: bool, visit_f64: f64, visit_i64: i64, visit_u64: u64, visit_i128: i128,
        visit_u128: u128 => |_, value| -> String { Ok(value.to_string()) }
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<String, E> {
        str::from_utf8(bytes).map(Into::into).map_err(|_| E::custom("a key is not UTF-8 text"))
    }
}
