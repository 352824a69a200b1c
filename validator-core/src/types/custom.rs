//! Fields that are read or written by the user's functions.

use std::borrow::Cow;
use std::fmt::Display;
use std::marker::PhantomData;

use crate::Param;
use crate::engine::codec::{Codec, Flatten, Shape};
use crate::engine::cx::Cx;
use crate::engine::items::{ItemIter, Items};
use crate::engine::needs::{Immediate, Unmarked};
use crate::engine::settings::Settings;
use crate::engine::slot::Slot;
use crate::engine::text::{Expected, never_same};
use crate::engine::value_ref::ValueRef;
use crate::engine::writer::Writer;
use crate::input::index::Chain;
use crate::issue::Wording;
use crate::issue::templates::INVALID_VALUE;
use crate::model::path::Path;
use crate::rules::length::{Length, Unit};
use crate::rules::number::{LiteralOf, Number};
use crate::rules::text::{Text, TextFor, rule};
use crate::{Description, Issue, Kind, Locale};

/// The `parse_with` and `format_with` of field `N` of a struct.
pub trait CustomFns<V, const N: usize> {
    /// A converted field has none: it is read as its raw type.
    fn parse(_: &str, _: &Locale) -> Result<V, Issue> {
        Err(INVALID_VALUE.issue())
    }

    fn format(_: &V, _: &Locale) -> Option<String> {
        None
    }
}

/// Stands in for a type that can't be parsed, so that this is reported only once.
impl<V> CustomFns<V, 0> for () {}

pub struct Custom<V, H, const N: usize>(PhantomData<fn() -> (V, H)>);

impl<V, H: CustomFns<V, N>, const N: usize> Codec for Custom<V, H, N> {
    type Value = V;
    type Draft = ();
    type Needs = ();
    type Timing = Immediate;
    const SHAPE: Shape = Shape::Single;

    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
        let text = match cx.plain_text(chain, at, Expected::Scalar) {
            Some(text) => text.into(),
            None => match cx.text(chain, at, Expected::Scalar, &never_same) {
                Ok(text) => text,
                Err(state) => return Slot::empty(state),
            },
        };
        cx.note_read(text.is_empty());
        let parsed = H::parse(&text, cx.notation(at).locale().unwrap_or(Locale::neutral()));
        cx.converted(parsed, at)
    }

    fn write(value: &V, writer: &mut Writer<'_>, at: &Path<'_>) {
        if let Some(text) = H::format(value, writer.locale(at)) {
            writer.text(at, text);
        }
    }

    fn description() -> Description {
        let mut description = Description::of(Kind::Text);
        description.format = "custom";
        description
    }
}

impl<V, H: CustomFns<V, N>, const N: usize> Custom<V, H, N> {
    /// Rules see the value as if its type had been read in the usual way.
    pub(crate) fn native(part: ValueRef<'_, Self>) -> ValueRef<'_, V>
    where
        V: Codec<Value = V>,
    {
        part.recast()
    }
}

#[diagnostic::do_not_recommend]
impl<V: Items<Value = V>, H: CustomFns<V, N>, const N: usize> Items for Custom<V, H, N> {
    type Item = V::Item;

    fn items<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> ItemIter<'a, V::Item>
    where
        Self: 'a,
    {
        V::items(Self::native(part), settings, at)
    }
}

impl<V: AsRef<str>, H: CustomFns<V, N>, const N: usize> Text for Custom<V, H, N> {
    fn text(value: &V) -> Cow<'_, str> {
        value.as_ref().into()
    }
}

impl<V: Length<Value = V>, H: CustomFns<V, N>, const N: usize> Length for Custom<V, H, N> {
    fn length(part: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
        V::length(Self::native(part), unit)
    }
}

impl<V: Number<Value = V>, H: CustomFns<V, N>, const N: usize> Number for Custom<V, H, N> {
    type Plain = V::Plain;
    type Whole = V::Whole;
    type Fraction = V::Fraction;

    fn plain(value: &V) -> V::Plain {
        V::plain(value)
    }

    fn whole(literal: V::Whole) -> V::Plain {
        V::whole(literal)
    }

    fn fraction(literal: V::Fraction, text: &str) -> V::Plain {
        V::fraction(literal, text)
    }

    fn param(literal: LiteralOf<Self>) -> Param {
        V::param(literal)
    }
}

/// Turns "an `Issue` or any `Display`" into an issue. As trait impls the two would overlap.
pub struct Reason<E>(pub E);

impl Reason<Issue> {
    #[must_use]
    pub fn issue(self) -> Issue {
        self.0
    }
}

#[diagnostic::on_unimplemented(
    message = "this function's error is a `{Self}`, which has no text to show",
    label = "the error must be an `Issue`, or implement `Display`"
)]
pub trait Shown: Display {}

#[diagnostic::do_not_recommend]
impl<E: Display> Shown for E {}

pub trait Displayed<E> {
    fn issue(self) -> Issue
    where
        E: Shown;
}

impl<E> Displayed<E> for Reason<E> {
    fn issue(self) -> Issue
    where
        E: Shown,
    {
        INVALID_VALUE.issue().worded(Wording::Plain(self.0.to_string()))
    }
}

pub struct Plain;
pub struct Localized;

#[diagnostic::on_unimplemented(
    message = "`parse_with` needs a function from `&str` to `Result<{V}, _>`",
    label = "not such a function",
    note = "it may take a `&Locale` too; on an `Option<T>` it returns `T`"
)]
pub trait ParseWith<'a, V, E, Arity> {
    fn call(self, text: &'a str, locale: &'a Locale) -> Result<V, E>;
}

impl<'a, V, E, F: FnOnce(&'a str) -> Result<V, E>> ParseWith<'a, V, E, Plain> for F {
    fn call(self, text: &'a str, _: &'a Locale) -> Result<V, E> {
        self(text)
    }
}

impl<'a, V, E, F: FnOnce(&'a str, &'a Locale) -> Result<V, E>> ParseWith<'a, V, E, Localized> for F {
    fn call(self, text: &'a str, locale: &'a Locale) -> Result<V, E> {
        self(text, locale)
    }
}

#[diagnostic::on_unimplemented(
    message = "`format_with` needs a function from a reference to the field's value to a `String`",
    label = "not such a function",
    note = "it may take a `&Locale` too; on an `Option<T>` it takes a `&T`"
)]
pub trait FormatWith<'a, V: ?Sized, Arity> {
    fn call(self, value: &'a V, locale: &'a Locale) -> String;
}

impl<'a, V: ?Sized + 'a, F: FnOnce(&'a V) -> String> FormatWith<'a, V, Plain> for F {
    fn call(self, value: &'a V, _: &'a Locale) -> String {
        self(value)
    }
}

impl<'a, V: ?Sized + 'a, F: FnOnce(&'a V, &'a Locale) -> String> FormatWith<'a, V, Localized> for F {
    fn call(self, value: &'a V, locale: &'a Locale) -> String {
        self(value, locale)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be written back to a form",
    label = "it doesn't implement `Display`",
    note = "add `format_with = a_function`, or `no_format` to leave the field out"
)]
pub trait Written {
    fn written(&self) -> String;
}

#[diagnostic::do_not_recommend]
impl<T: Display> Written for T {
    fn written(&self) -> String {
        self.to_string()
    }
}

/// Calls a `clean` function.
pub fn cleaned<'a, R: Into<String>>(text: &'a str, clean: impl FnOnce(&'a str) -> R) -> String {
    clean(text).into()
}

/// Lets the conversion of an `Option<T>` field return a `T`.
#[diagnostic::on_unimplemented(
    message = "this gives a `{Self}`, but the field is a `{Field}`",
    label = "write an expression of the field's type, or of its `from` type"
)]
pub trait Fills<Field> {
    fn fill(self) -> Field;
}

impl<T> Fills<T> for T {
    fn fill(self) -> T {
        self
    }
}

impl<T> Fills<Option<T>> for T {
    fn fill(self) -> Option<T> {
        Some(self)
    }
}

/// The default of a converted field, which may be raw or already converted.
pub struct Either<Raw, Field, Given>(Given, PhantomData<fn() -> (Raw, Field)>);

impl<Raw, Field, Given> Either<Raw, Field, Given> {
    pub fn of(given: Given) -> Self {
        Self(given, PhantomData)
    }
}

impl<Raw, Field> Either<Raw, Field, Raw> {
    pub fn sorted(self) -> Result<Raw, Field> {
        Ok(self.0)
    }
}

pub trait Converted<Raw, Field, Given> {
    fn sorted(self) -> Result<Raw, Field>
    where
        Given: Fills<Field>;
}

impl<Raw, Field, Given> Converted<Raw, Field, Given> for Either<Raw, Field, Given> {
    fn sorted(self) -> Result<Raw, Field>
    where
        Given: Fills<Field>,
    {
        Err(self.0.fill())
    }
}

/// What a string literal does for.
#[diagnostic::on_unimplemented(
    message = "a string isn't a `{Self}`",
    label = "write an expression of the field's type"
)]
pub trait FromLiteral {
    fn from_literal(text: &'static str) -> Self;
}

macro_rules! from_literal {
    ($($text:ty),*) => {$(
        impl FromLiteral for $text {
            fn from_literal(text: &'static str) -> Self {
                text.into()
            }
        }
    )*};
}
from_literal!(String, Box<str>, std::path::PathBuf, &'static str, std::borrow::Cow<'static, str>);

#[diagnostic::do_not_recommend]
impl<T: FromLiteral> FromLiteral for Option<T> {
    fn from_literal(text: &'static str) -> Self {
        Some(T::from_literal(text))
    }
}

/// Asks about a type that may be an alias. An inherent constant hides the trait's where it applies.
pub struct Probe<T: ?Sized>(PhantomData<T>);

impl<T> Probe<Option<T>> {
    pub const IS_OPTION: bool = true;
}

impl<T: Codec> Probe<T> {
    pub const IS_CODEC: bool = true;
}

pub trait Unprobed {
    const IS_OPTION: bool = false;
    const IS_CODEC: bool = false;
}
impl<T: ?Sized> Unprobed for Probe<T> {}

pub struct Answer<const YES: bool>;

/// By [`Probe::IS_OPTION`]: what is inside `T`, and `T` with a codec in its place.
pub trait Unwrap<T> {
    type Inner;
    type With<C>;
}

impl<T> Unwrap<Option<T>> for Answer<true> {
    type Inner = T;
    type With<C> = Option<C>;
}

impl<T> Unwrap<T> for Answer<false> {
    type Inner = T;
    type With<C> = C;
}

/// By [`Probe::IS_CODEC`]: `T`, or a stand-in.
pub trait Guard<T> {
    type Codec;
}

impl<T> Guard<T> for Answer<true> {
    type Codec = T;
}

impl<T> Guard<T> for Answer<false> {
    type Codec = Custom<T, (), 0>;
}

pub fn assert_codec<C: Codec>() {}
pub fn assert_flatten<C: Flatten>() {}
pub fn assert_items<C: Items>() {}
pub fn assert_text<C: TextFor<rule::length>>(_: ValueRef<'_, C>) {}
pub fn assert_unmarked<Timing: Unmarked>() {}

/// What `require` makes of a field.
#[diagnostic::on_unimplemented(
    message = "`require` needs an `Option`, and this field is a `{Self}`",
    label = "it is required already; remove it from the list"
)]
pub trait Required {
    type Inner;
}

impl<T> Required for Option<T> {
    type Inner = T;
}

/// Stands in for a conversion that was refused at compile time.
///
/// # Errors
/// Always.
pub fn unconvertible<T>() -> Result<T, Issue> {
    Err(INVALID_VALUE.issue())
}
