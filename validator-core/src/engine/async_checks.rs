//! Async checks: they run after everything else, side by side, on any executor.

use std::future::poll_fn;
use std::marker::PhantomData;
use std::pin::Pin;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker};

use super::codec::{Codec, Refs};
use super::cx::{Cx, MOST_STACK, stack_position};
use super::needs::{Deferred, Immediate, Shared};
use super::slot::{Contents, Slot, State};
use super::value_ref::ValueRef;
use crate::model::path::Path;
use crate::model::spec::Spec;

pub type Job<'a, T = ()> = Pin<Box<dyn Future<Output = T> + Send + 'a>>;

/// Boxes a future, which is what lets a recursive type have async checks.
pub fn job<'a, T>(future: impl Future<Output = T> + Send + 'a) -> Job<'a, T> {
    Box::pin(future)
}

/// A codec with async checks.
#[diagnostic::on_unimplemented(message = "`{Self}` has no async checks, or can't be sent between threads")]
pub trait AsyncCodec: Codec<Value: Send + Sync, Draft: Send + Sync, Needs: Shared> + 'static {
    /// Finishes a value that was read.
    fn finish_async<'a, 'c: 'a>(
        draft: Box<Self::Draft>,
        tasks: &'a Tasks,
        at: &'a Path<'a>,
        context: Refs<'c, Self>,
    ) -> Job<'a, Slot<Self>>;

    /// Runs the async checks on a value that was built in code.
    fn check_async<'a, 'c: 'a>(
        part: ValueRef<'a, Self>,
        tasks: &'a Tasks,
        at: &'a Path<'a>,
        context: Refs<'c, Self>,
    ) -> Job<'a>;
}

/// The slot of a value that waits for its async checks. In a deep patch it is finished now, without them.
pub fn pending<C: AsyncCodec>(
    cx: &mut Cx<'_>,
    draft: C::Draft,
    at: &Path<'_>,
    context: Refs<'_, C>,
) -> Slot<C> {
    if !cx.skips_async() {
        return Slot::draft(Box::new(draft), State::Pending);
    }
    let (tasks, mut task) = (Tasks::new(cx.detached()), Context::from_waker(Waker::noop()));
    let finished = C::finish_async(Box::new(draft), &tasks, at, context).as_mut().poll(&mut task);
    let detached = tasks.into_cx();
    (cx.report, cx.extras) = (detached.report, detached.extras);
    if let Poll::Ready(slot) = finished { slot } else { Slot::empty(State::Unknown) }
}

impl Cx<'_> {
    fn skips_async(&self) -> bool {
        self.extras.as_ref().is_some_and(|extras| extras.skips_async)
    }
}

/// Does the async work of a field or of the whole input, if its type has any.
pub struct Defer<C>(PhantomData<fn() -> C>);

impl<C> Defer<C> {
    pub const NEW: Self = Self(PhantomData);
}

impl<C: AsyncCodec> Defer<C> {
    pub fn finish_async<'a, 'c: 'a>(
        self,
        slot: &'a mut Slot<C>,
        tasks: &'a Tasks,
        at: &'a Path<'a>,
        context: Refs<'c, C>,
    ) -> Job<'a> {
        job(async move {
            let sent = slot.sent;
            if slot.state != State::Pending {
                return;
            }
            if let Contents::Draft(draft) = std::mem::replace(&mut slot.contents, Contents::Nothing) {
                *slot = C::finish_async(draft, tasks, at, context).await.sent_if(sent);
            }
        })
    }

    pub fn check_async<'a, 'c: 'a>(
        self,
        part: ValueRef<'a, C>,
        tasks: &'a Tasks,
        at: &'a Path<'a>,
        context: Refs<'c, C>,
    ) -> Job<'a> {
        match part.value() {
            Some(_) => C::check_async(part, tasks, at, context),
            None => job(async {}),
        }
    }
}

/// Does the async work of a parser's whole value. [`Immediate`] has none, and [`Deferred`] runs that of `C`.
pub trait Timing<C: Codec> {
    fn finish_async<'a, 'c: 'a>(slot: &'a mut Slot<C>, tasks: &'a Tasks, context: Refs<'c, C>) -> Job<'a>;

    fn check_async<'a, 'c: 'a>(part: ValueRef<'a, C>, tasks: &'a Tasks, context: Refs<'c, C>) -> Job<'a>;
}

impl<C: Codec> Timing<C> for Immediate {
    fn finish_async<'a, 'c: 'a>(_: &'a mut Slot<C>, _: &'a Tasks, _: Refs<'c, C>) -> Job<'a> {
        job(async {})
    }

    fn check_async<'a, 'c: 'a>(_: ValueRef<'a, C>, _: &'a Tasks, _: Refs<'c, C>) -> Job<'a> {
        job(async {})
    }
}

impl<C: AsyncCodec> Timing<C> for Deferred {
    fn finish_async<'a, 'c: 'a>(slot: &'a mut Slot<C>, tasks: &'a Tasks, context: Refs<'c, C>) -> Job<'a> {
        Defer::NEW.finish_async(slot, tasks, &Path::ROOT, context)
    }

    fn check_async<'a, 'c: 'a>(part: ValueRef<'a, C>, tasks: &'a Tasks, context: Refs<'c, C>) -> Job<'a> {
        C::check_async(part, tasks, &Path::ROOT, context)
    }
}

/// What the async checks of one call share. They are all polled by one task, so no lock is contended.
pub struct Tasks {
    cx: Mutex<Cx<'static>>,
    permits: Mutex<Permits>,
    concurrency: usize,
    /// Where the stack stood when the outermost `join` was polled, or 0 between polls.
    stack: AtomicUsize,
}

struct Permits {
    free: usize,
    waiting: Option<Waker>,
}

impl Tasks {
    pub(crate) fn new(cx: Cx<'static>) -> Self {
        let concurrency = cx.settings.limits.concurrency;
        Self {
            cx: Mutex::new(cx),
            permits: Mutex::new(Permits { free: concurrency, waiting: None }),
            concurrency,
            stack: AtomicUsize::new(0),
        }
    }

    pub fn lock(&self) -> MutexGuard<'_, Cx<'static>> {
        let mut cx = self.cx.lock().unwrap_or_else(PoisonError::into_inner);
        cx.rebase();
        cx
    }

    pub(crate) fn into_cx(self) -> Cx<'static> {
        self.cx.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    fn permits(&self) -> MutexGuard<'_, Permits> {
        self.permits.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether `check_fields` asks about any of these paths, or about something inside one.
    pub fn wants(&self, paths: &[&Path<'_>]) -> bool {
        let cx = self.lock();
        !cx.skips_async() && paths.iter().any(|path| cx.report.wants(path, true))
    }

    /// Whether it asks about all of the value at this path.
    pub fn wants_whole(&self, at: &Path<'_>) -> bool {
        let cx = self.lock();
        !cx.skips_async() && cx.report.wants(at, false)
    }

    /// The path of a field that the checks of `readers` read: if one of them runs, so must every
    /// conversion in the field.
    #[must_use]
    pub fn needed<'a>(&self, mut at: Path<'a>, readers: &[&Path<'_>]) -> Path<'a> {
        at.flags |= if self.wants(readers) { Spec::NEEDED } else { 0 };
        at
    }

    pub fn must_convert(&self, at: &Path<'_>) -> bool {
        at.has(Spec::NEEDED) || self.wants(&[at])
    }

    /// Whether one more of the user's futures may start. If not, `waker` is woken when one may.
    fn has_permit(&self, waker: &Waker) -> bool {
        let mut permits = self.permits();
        if permits.free == 0 {
            permits.waiting = Some(waker.clone());
        }
        permits.free > 0
    }

    /// Waits until fewer of the user's futures run than the limit allows.
    pub async fn permit(&self) -> Permit<'_> {
        poll_fn(|task| {
            if !self.has_permit(task.waker()) {
                return Poll::Pending;
            }
            self.permits().free -= 1;
            Poll::Ready(Permit(self))
        })
        .await
    }

    /// Runs jobs side by side. None is started that could only wait, so that a wake-up polls only a few.
    pub async fn join(&self, jobs: Vec<Job<'_>>) {
        let (mut waiting, mut running) = (jobs.into_iter(), Vec::<Job<'_>>::new());
        poll_fn(|task| {
            // The futures of nested values poll each other, and may take more stack than reading them did.
            let (outer, here) = (self.stack.load(Relaxed), stack_position());
            if outer == 0 {
                self.stack.store(here, Relaxed);
            } else if outer.abs_diff(here) > MOST_STACK {
                let mut cx = self.lock();
                let issue = cx.settings.limits.too_deep();
                cx.abort(issue);
                return Poll::Ready(());
            }
            running.retain_mut(|job| job.as_mut().poll(task).is_pending());
            while running.len() < self.concurrency
                && (running.is_empty() || waiting.len() == 0 || self.has_permit(task.waker()))
                && let Some(mut job) = waiting.next()
            {
                if job.as_mut().poll(task).is_pending() {
                    running.push(job);
                }
            }
            self.stack.store(outer, Relaxed);
            if running.is_empty() { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
    }
}

/// Counts towards the limit on concurrent checks until it is dropped.
pub struct Permit<'a>(&'a Tasks);

impl Drop for Permit<'_> {
    fn drop(&mut self) {
        let mut permits = self.0.permits();
        permits.free += 1;
        let waiting = permits.waiting.take();
        drop(permits);
        if let Some(waker) = waiting {
            waker.wake();
        }
    }
}
