//! A bound as a parameter, by the best means that its type has.

use std::fmt::Display;

use crate::{Param, Value};

/// Method lookup prefers the inherent `param`, then [`ByDisplay`], then [`ByNothing`].
pub struct Show<'a, T: ?Sized>(pub &'a T);

impl<T: Value> Show<'_, T> {
    pub fn param(self) -> Option<Param> {
        Some(formwork_core::private::param(self.0))
    }
}

pub trait ByDisplay {
    fn param(self) -> Option<Param>;
}

impl<T: Display + ?Sized> ByDisplay for Show<'_, T> {
    fn param(self) -> Option<Param> {
        Some(self.0.to_string().into())
    }
}

pub trait ByNothing {
    fn param(&self) -> Option<Param> {
        None
    }
}

impl<T: ?Sized> ByNothing for Show<'_, T> {}
