//! What generated async checks need beside the engine's `Tasks`.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::__private::{Codec, Defer, Immediate, Job, Path, Refs, Slot, Tasks, ValueRef, job};

/// Stands in where a field says `async` and its type has nothing to wait for.
pub trait Ready<C: Codec>: Sized {
    fn finish_async<'a>(self, _: &mut Slot<C>, _: &Tasks, _: &Path<'_>, _: Refs<'_, C>) -> Job<'a> {
        job(async {})
    }

    fn check_async<'a>(self, _: ValueRef<'_, C>, _: &Tasks, _: &Path<'_>, _: Refs<'_, C>) -> Job<'a> {
        job(async {})
    }
}
impl<C: Codec<Timing = Immediate>> Ready<C> for Defer<C> {}

/// Whether an async check of one value has failed. Issues can't be counted while others report too.
#[derive(Default)]
pub struct Failed(AtomicBool);

impl Failed {
    pub fn note(&self, issues: &[crate::Issue]) {
        self.0.fetch_or(!issues.is_empty(), Ordering::Relaxed);
    }

    pub fn get(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// Gives an async closure's body the return type that it declares.
pub fn returning<T, F: Future<Output = T>>(future: F) -> F {
    future
}
