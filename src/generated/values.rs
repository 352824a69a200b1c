//! The ways in which a default or a conversion may give a field's value.

use std::marker::PhantomData;

use crate::__private::templates::INVALID_VALUE;
use crate::__private::{Codec, ValueRef};
use crate::Issue;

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

/// A type for which a string literal is accepted as a default or a bound.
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
            #[inline]
            fn from_literal(text: &'static str) -> Self {
                text.into()
            }
        }
    )*};
}
from_literal!(
    String,
    Box<str>,
    std::path::PathBuf,
    &'static str,
    std::borrow::Cow<'static, str>,
    std::sync::Arc<str>,
    std::rc::Rc<str>
);

#[cfg(feature = "secrecy")]
from_literal!(secrecy::SecretString);

macro_rules! wrappers {
    ($($wrapper:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: FromLiteral> FromLiteral for $wrapper {
            fn from_literal(text: &'static str) -> Self {
                T::from_literal(text).into()
            }
        }
    )*};
}
wrappers!(Option<T>, Box<T>, std::sync::Arc<T>, std::rc::Rc<T>);

/// Stands in for a conversion that was refused at compile time.
///
/// # Errors
/// Always.
pub fn unconvertible<T>() -> Result<T, Issue> {
    Err(INVALID_VALUE.issue())
}

/// The value of a field that a view requires, as the model's checks expect it.
pub fn as_option<C: Codec<Value: Clone>>(part: ValueRef<'_, C>) -> Option<Option<C::Value>> {
    part.valid().cloned().map(Some)
}
