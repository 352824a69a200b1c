//! secrecy's `SecretString`, which is `secret` without saying so.

use std::borrow::Cow;

use secrecy::{ExposeSecret, SecretString};

use super::single::check_text;
use crate::engine::codec::{Codec, Shape};
use crate::engine::cx::Cx;
use crate::engine::describe::describe_field;
use crate::engine::needs::Immediate;
use crate::engine::slot::Slot;
use crate::engine::value_ref::{ValueRef, Verdict};
use crate::engine::writer::Writer;
use crate::input::index::Chain;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::rules::length::{Length, Unit, text_length};
use crate::rules::text::Text;
use crate::{Description, Schema};

/// It is read as a newtype that says `secret` would be.
static INSIDE: Spec = Spec::new("", "", 0, Spec::UNNAMED | Spec::SECRET);

impl Codec for SecretString {
    type Value = Self;
    type Draft = ();
    type Needs = ();
    type Timing = Immediate;
    const SHAPE: Shape = Shape::Single;
    const FLAGS: u32 = Spec::SECRET;

    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
        Box::<str>::read(cx, chain, &at.field(&INSIDE), ()).map(Self::from)
    }

    fn check(secret: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Verdict {
        check_text(secret.value().map(ExposeSecret::expose_secret), cx, &at.field(&INSIDE))
    }

    fn write(value: &Self, writer: &mut Writer<'_>, at: &Path<'_>) {
        if writer.is_fingerprint {
            writer.text(at, value.expose_secret().into());
        }
    }

    fn description() -> Description {
        let mut description = String::description();
        description.wrappers.push(describe_field(&INSIDE, String::description, None));
        description
    }

    fn is_present(value: &Self) -> bool {
        !value.expose_secret().is_empty()
    }
}

impl Schema for SecretString {}

impl Text for SecretString {
    fn text(value: &Self) -> Cow<'_, str> {
        value.expose_secret().into()
    }
}

impl Length for SecretString {
    fn length(secret: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
        text_length(secret, unit)
    }
}
