//! Takes in a payload, within the app's `PayloadConfig` if it has one.
//!
//! That config's limit and media type are private. So the `Bytes` extractor, which obeys it, is asked
//! whether it would take a body of the length that has arrived.

use std::cell::Cell;
use std::pin::{Pin, pin};

use actix_web::dev::Payload;
use actix_web::error::PayloadError;
use actix_web::web::{Bytes, PayloadConfig};
use actix_web::{FromRequest, HttpRequest};
use formwork_core::private::Codec;
use formwork_core::private::templates::UNSUPPORTED_HERE;
use futures_util::{Stream, TryStreamExt, stream};

use super::AppData;
use crate::Issue;
use crate::web::{Content, Rejection, Request, refusal};

pub(super) async fn receive<T: Codec>(
    http: &HttpRequest,
    request: &Request,
    payload: Payload,
) -> Result<Content, Rejection> {
    let body = payload.map_err(|error| match error {
        PayloadError::Overflow => refusal::body_too_large(),
        _ => refusal::damaged(),
    });
    if !request.head.may_have_body() || PayloadConfig::in_app_data(http).is_none() {
        return request.receive::<T>(body).await;
    }
    let declared = usize::try_from(request.head.length.unwrap_or(0)).unwrap_or(usize::MAX);
    if declared > 0 {
        ask(http, 0).await.map_err(|issue| request.refuse(issue))?;
    }
    let (taken, allowed) = (&Cell::new(0_usize), &Cell::new(declared));
    let body = body.and_then(|chunk| async move {
        taken.set(taken.get().saturating_add(chunk.len()));
        // Asking costs as much as copying the body so far, so it waits until that has grown by an eighth.
        if taken.get() > allowed.get().saturating_add(allowed.get() / 8) {
            ask(http, taken.get()).await?;
            allowed.set(taken.get());
        }
        Ok(chunk)
    });
    let content = request.receive::<T>(pin!(body)).await?;
    if taken.get() > allowed.get() {
        ask(http, taken.get()).await.map_err(|issue| request.refuse(issue))?;
    }
    Ok(content)
}

/// Whether the config allows the request's content type, its `Content-Length` and a body of `length`.
async fn ask(http: &HttpRequest, length: usize) -> Result<(), Issue> {
    static FILLER: [u8; 4096] = [0; 4096];
    let piece = move |start: usize| Ok(Bytes::from_static(&FILLER[..FILLER.len().min(length - start)]));
    let filler: Pin<Box<dyn Stream<Item = Result<Bytes, PayloadError>>>> =
        Box::pin(stream::iter((0..length).step_by(FILLER.len()).map(piece)));
    let Err(error) = Bytes::from_request(http, &mut filler.into()).await else {
        return Ok(());
    };
    match error.as_error() {
        Some(PayloadError::Overflow) => Err(refusal::body_too_large()),
        // The filler didn't decompress. A compressed body is refused for that reason anyway.
        Some(_) => Ok(()),
        None => Err(UNSUPPORTED_HERE.issue()),
    }
}
