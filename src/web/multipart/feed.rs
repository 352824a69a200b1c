//! Hands multer the body a piece at a time.
//!
//! Given the body itself, multer would buffer all that is ready, and any amount of headers. It also
//! wants a stream that is `Send`, which actix-web's is not.

use std::convert::Infallible;
use std::pin::Pin;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker};

use bytes::Bytes;
use formwork_core::private::transport::{self, Options, refusal};
use futures_util::{Stream, StreamExt, stream};
use multer::{Field, Multipart};

use crate::Issue;
use crate::web::Body;

const PIECE: usize = 16 << 10;
/// The most that is read in search of the end of a part's headers.
const LONGEST_HEADERS: u64 = 16 << 10;

/// What multer gets when it next asks.
#[derive(Clone)]
struct Slot(Arc<Mutex<Poll<Option<Bytes>>>>);

impl Slot {
    fn lock(&self) -> MutexGuard<'_, Poll<Option<Bytes>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub(super) struct Feed<'a, B> {
    body: B,
    options: &'a Options,
    slot: Slot,
    /// What is left of the body's last chunk.
    held: Bytes,
    is_ended: bool,
    fed: u64,
    /// How much of what was fed is the content of files, which has limits of its own.
    pub(super) file_bytes: u64,
}

impl<'a, B: Body> Feed<'a, B> {
    pub(super) fn new(body: B, boundary: &str, options: &'a Options) -> (Self, Multipart<'static>) {
        let slot = Slot(Arc::new(Mutex::new(Poll::Pending)));
        let source = slot.clone();
        let take = move |_: &mut Context<'_>| std::mem::replace(&mut *source.lock(), Poll::Pending);
        let parser = Multipart::new(stream::poll_fn(take).map(Ok::<_, Infallible>), boundary);
        (Self { body, options, slot, held: Bytes::new(), is_ended: false, fed: 0, file_bytes: 0 }, parser)
    }

    pub(super) async fn field(
        &mut self,
        parser: &mut Multipart<'static>,
    ) -> Result<Option<Field<'static>>, Issue> {
        let start = self.fed;
        loop {
            match now(|task| parser.poll_next_field(task)) {
                Poll::Ready(field) => return field.map_err(|_| refusal::damaged()),
                Poll::Pending if self.fed - start > LONGEST_HEADERS => return Err(refusal::damaged()),
                Poll::Pending => self.more().await?,
            }
        }
    }

    /// The next bytes of a part. They are never empty.
    pub(super) async fn chunk(&mut self, field: &mut Field<'static>) -> Result<Option<Bytes>, Issue> {
        loop {
            match now(|task| Pin::new(&mut *field).poll_next(task)) {
                Poll::Ready(Some(Ok(bytes))) if bytes.is_empty() => {}
                Poll::Ready(chunk) => return chunk.transpose().map_err(|_| refusal::damaged()),
                Poll::Pending => self.more().await?,
            }
        }
    }

    pub(super) fn check_bytes(&self) -> Result<(), Issue> {
        transport::check_bytes(self.options, self.fed - self.file_bytes)
    }

    async fn more(&mut self) -> Result<(), Issue> {
        self.check_bytes()?;
        if self.is_ended {
            return Err(refusal::damaged());
        }
        while self.held.is_empty() && !self.is_ended {
            let chunk = self.body.next().await.transpose()?;
            self.is_ended = chunk.is_none();
            self.held = chunk.unwrap_or_default();
        }
        let piece = self.held.split_to(self.held.len().min(PIECE));
        self.fed += piece.len() as u64;
        *self.slot.lock() = Poll::Ready(Some(piece).filter(|_| !self.is_ended));
        Ok(())
    }
}

/// multer waits for nothing but the slot, so it needs no waking.
fn now<T>(poll: impl FnOnce(&mut Context<'_>) -> Poll<T>) -> Poll<T> {
    poll(&mut Context::from_waker(Waker::noop()))
}
