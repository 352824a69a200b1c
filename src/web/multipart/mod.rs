//! `multipart/form-data`: texts are kept, and files are spooled as they arrive.

mod feed;
mod part;
mod spool;

use formwork_core::private::transport::{self, refusal};

use super::charset::{self, Charset};
use super::header::Header;
use super::{Body, Config};
use crate::input::{self, Multipart};
use crate::{Description, Issue};
use feed::Feed;
use part::{Part, PartHead};
use spool::Spool;

pub(super) async fn receive(
    content_type: &Header,
    body: impl Body,
    config: &Config,
    describe: fn() -> Description,
) -> Result<Multipart, Issue> {
    let declared = Charset::of_form(content_type.get("charset"))?;
    let boundary = content_type.get("boundary").and_then(|boundary| str::from_utf8(boundary).ok());
    // The standard allows 70 bytes. multer's work on each piece of the body grows with the length.
    let boundary = boundary.filter(|boundary| (1..=256).contains(&boundary.len()));
    let (mut feed, mut parser) = Feed::new(body, boundary.ok_or_else(refusal::damaged)?, &config.options);
    let (mut parts, mut files) = (Vec::new(), 0);
    while let Some(mut field) = feed.field(&mut parser).await? {
        transport::check_values(&config.options, parts.len() + 1)?;
        let head = PartHead::of(&field)?;
        let mut chunk = feed.chunk(&mut field).await?;
        if !head.is_file(chunk.is_some()) {
            let mut text = Vec::new();
            while let Some(bytes) = chunk {
                text.extend_from_slice(&bytes);
                chunk = feed.chunk(&mut field).await?;
            }
            parts.push(Part::Text(head, text));
            continue;
        }
        let (mut spool, limits) = (Spool::new(config), config.uploads);
        files += 1;
        if files > limits.files {
            return Err(refusal::too_many_files(limits.files));
        }
        while let Some(bytes) = chunk {
            feed.file_bytes += bytes.len() as u64;
            if spool.size() + bytes.len() as u64 > limits.file_bytes {
                return Err(refusal::file_too_large(limits.file_bytes));
            } else if feed.file_bytes > limits.total_bytes {
                return Err(refusal::files_too_large(limits.total_bytes));
            }
            spool.write(&bytes).await.map_err(Issue::internal)?;
            chunk = feed.chunk(&mut field).await?;
        }
        parts.push(Part::File(head, spool.finish().await.map_err(Issue::internal)?));
    }
    feed.check_bytes()?;
    decode(parts, declared, describe)
}

/// Nothing can be decoded sooner, since `_charset_` may be the last part.
fn decode(
    parts: Vec<Part>,
    declared: Option<Charset>,
    describe: fn() -> Description,
) -> Result<Multipart, Issue> {
    let label = parts.iter().find_map(|part| match part {
        Part::Text(head, text) if head.name == charset::FIELD.as_bytes() => Some(&text[..]),
        _ => None,
    });
    let charset = Charset::of_form(label)?.or(declared).unwrap_or(Charset::Utf8);
    let (mut form, mut known) = (input::multipart(), None);
    for part in parts {
        match part {
            Part::Text(head, _) if charset::is_marker(&head.name, describe, &mut known) => {}
            Part::Text(head, text) => {
                let own = Charset::of(head.charset.as_deref())?.unwrap_or(charset);
                transport::push_part(&mut form, &charset.decode(&head.name), &own.decode(&text), None);
            }
            Part::File(head, stored) => {
                let upload = stored.into_upload(&head.file_name(charset), &head.media_type);
                transport::push_part(&mut form, &charset.decode(&head.name), b"", Some(upload));
            }
        }
    }
    Ok(form)
}
