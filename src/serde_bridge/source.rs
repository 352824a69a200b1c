//! Any self-describing `Deserializer` as an input, and a `Deserialize` that goes through a schema.

use std::fmt;
use std::marker::PhantomData;
use std::sync::{Mutex, PoisonError};

use formwork_core::private::input::{Describe, Described, Index, Request};
use serde_core::de::{Deserializer, Error};

use super::record::record;
use super::recording::Recording;
use crate::__private::templates::MALFORMED_SERDE;
use crate::{Input, Issue, Schema};

/// What a `Deserializer` holds. See [`serde`].
pub struct Serde<'de, D> {
    state: Mutex<Progress<D>>,
    data: PhantomData<&'de ()>,
}

/// A deserializer can be read only once, and an input any number of times.
struct Progress<D> {
    unread: Option<D>,
    read: Result<Recording, Issue>,
}

/// Any format that describes itself, through its `Deserializer`: MessagePack, CBOR, or the values of a
/// configuration library. It is read as JSON is, within the parser's limits.
///
/// ```
/// # use formwork::{Schema, input};
/// #[derive(Schema, Debug)]
/// struct Job {
///     #[schema(range(max = 5))]
///     retries: u8,
/// }
///
/// let message = b"\x81\xa7retries\x09";
/// let errors = Job::parse(input::serde(&mut rmp_serde::Deserializer::new(&message[..]))).unwrap_err();
/// assert_eq!(errors.to_string(), "retries: must be at most 5");
/// ```
///
/// Bytes are text to a field of text, and otherwise a list of numbers; a `Uuid`, an address and a 128-bit
/// integer are read from their binary forms too. A key that
/// is a number or a bool is its text. A struct must have been written with its fields' names. An error of the
/// format is one `malformed` issue. What follows the first value is left in the deserializer.
pub fn serde<'de, D: Deserializer<'de>>(deserializer: D) -> Serde<'de, D> {
    let state = Progress { unread: Some(deserializer), read: Ok(Recording::default()) };
    Serde { state: Mutex::new(state), data: PhantomData }
}

impl<D> fmt::Debug for Serde<'_, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Serde").finish_non_exhaustive()
    }
}

impl<'de, D: Deserializer<'de>> Input for Serde<'de, D> {
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(deserializer) = state.unread.take() {
            let malformed =
                |error: D::Error| Err(MALFORMED_SERDE.issue().with_param("cause", error.to_string()));
            state.read = record(deserializer, request.limits()).unwrap_or_else(malformed);
        }
        state.read.as_ref().map_err(Issue::clone)?.index(request, read)
    }

    fn describer<C: Described>() -> Option<Describe> {
        Recording::describer::<C>()
    }
}

/// The body of the `Deserialize` that `#[schema(deserialize)]` writes.
///
/// # Errors
/// The format's own error, or one whose text has every issue.
pub fn deserialize_checked<'de, T: Schema, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let recording = record(deserializer, &crate::Limits::default())?.map_err(D::Error::custom)?;
    T::parse(recording).map_err(|errors| {
        // One line, since formats append a position to it and logs expect no more.
        D::Error::custom(errors.iter().map(Issue::to_string).collect::<Vec<_>>().join("; "))
    })
}
