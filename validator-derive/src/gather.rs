//! `collect` at a lower cost in compile time, which every clean build of a user's program pays.

/// The standard `collect` is compiled anew, with all of `size_hint` and `fold`, for each chain of
/// adapters. That would be a sixth of this crate's code.
pub(crate) trait Gather: Iterator + Sized {
    /// Does what [`Iterator::collect`] does.
    fn gather<C: FromIterator<Self::Item>>(mut self) -> C {
        let next: &mut dyn FnMut() -> Option<Self::Item> = &mut || self.next();
        C::from_iter(std::iter::from_fn(next))
    }
}

impl<I: Iterator> Gather for I {}
