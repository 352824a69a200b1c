//! `multipart/form-data`: texts are kept, and files are spooled as they arrive.

mod part;
mod reader;
mod spool;

use bytes::Bytes;
use formwork_core::private::input::Describe;
use formwork_core::private::templates::MALFORMED_NO_BOUNDARY;
use formwork_core::private::transport;

use super::charset::{self, Charset};
use super::lookup::Lookup;
use super::{Body, Config, Request, refusal};
use crate::input::Multipart;
use crate::{FormData, Issue};
use part::{Part, PartHead};
use reader::Reader;
use spool::{Spool, Stored};

pub(super) async fn receive(
    request: &Request,
    body: impl Body,
    describe: Describe,
) -> Result<Multipart, Issue> {
    let (config, content_type) = (&request.config, &request.head.content_type);
    let declared = Charset::of_form(content_type.get("charset"))?;
    let mut charset = declared.map_or_else(|| config.fallback_charset(), Ok)?;
    // The standard allows 70 bytes, and some clients use a few more.
    let boundary = content_type.get("boundary").filter(|boundary| (1..=256).contains(&boundary.len()));
    let boundary = boundary.ok_or_else(|| MALFORMED_NO_BOUNDARY.issue())?;
    let mut reader = Reader::start(body, boundary, config).await?;

    let schema = describe();
    let mut lookup = Lookup::new(&schema);
    let (mut parts, mut files, mut file_bytes, mut has_marker) = (Vec::new(), 0, 0, false);
    while let Some(head) = reader.next_part().await? {
        transport::check_values(&config.options, parts.len() + 1)?;
        let first = reader.chunk().await?;
        if !head.is_file(first.is_some()) {
            let text = collect(&mut reader, first).await?;
            if head.name == charset::FIELD.as_bytes() && !std::mem::replace(&mut has_marker, true) {
                charset = Charset::of_form(Some(&text))?.unwrap_or(charset);
            }
            parts.push(Part::Text(head, text));
            continue;
        }
        files += 1;
        if files > config.uploads.files {
            return Err(refusal::too_many_files(config.uploads.files));
        }
        let stored = match lookup.takes_file(&charset.decode(&head.name)) {
            true => spool(&mut reader, first, config, &mut file_bytes).await?,
            // The limits for files are for the fields that asked for files.
            false => Stored::Memory(collect(&mut reader, first).await?),
        };
        parts.push(Part::File(head, stored));
    }

    // Nothing can be decoded sooner, since `_charset_` may be the last part.
    let (mut form, mut uploads, mut positions, mut known) = (FormData::new(), Vec::new(), Vec::new(), None);
    for part in parts {
        let (Part::Text(head, _) | Part::File(head, _)) = &part;
        let name = charset.decode(&head.name).into_owned();
        if head.is_encoded && lookup.reads(&name) {
            return Err(refusal::unsupported_coding());
        }
        match part {
            Part::Text(..) if charset::is_marker(&name, describe, &mut known) || request.ignores(&name) => {}
            Part::Text(head, text) => {
                let own = match own_charset(&head, &text) {
                    Err(issue) if lookup.reads(&name) => return Err(issue),
                    own => own.ok().flatten(),
                };
                transport::push_raw(&mut form, &name, &own.unwrap_or(charset).decode(&text));
            }
            Part::File(head, stored) => {
                uploads.push(stored.into_upload(&head.file_name(charset), &head.media_type));
                positions.push(form.len());
                transport::push_raw(&mut form, &name, b"");
            }
        }
    }
    Ok(Multipart { form, files: uploads, positions })
}

fn own_charset(head: &PartHead, text: &[u8]) -> Result<Option<Charset>, Issue> {
    let declared = Charset::of(head.charset.as_deref());
    // Without a byte-order mark, UTF-16 can pass for UTF-8.
    let is_wide = matches!(declared, Ok(Some(charset)) if charset.is_wide());
    match charset::is_json(&head.media_type) && !is_wide && charset::is_utf8_json(text) {
        true => Ok(Some(Charset::Utf8)),
        false => declared,
    }
}

/// Reads the rest of a part into memory, within the limit on bytes.
async fn collect(reader: &mut Reader<'_, impl Body>, mut chunk: Option<Bytes>) -> Result<Vec<u8>, Issue> {
    let mut content = Vec::new();
    while let Some(bytes) = chunk {
        reader.count(bytes.len())?;
        content.extend_from_slice(&bytes);
        chunk = reader.chunk().await?;
    }
    Ok(content)
}

/// Reads the rest of a file, within the limits for files. `total` is the size of all files so far.
async fn spool(
    reader: &mut Reader<'_, impl Body>,
    mut chunk: Option<Bytes>,
    config: &Config,
    total: &mut u64,
) -> Result<Stored, Issue> {
    let (mut spool, limits) = (Spool::new(config), config.uploads);
    while let Some(bytes) = chunk {
        *total += bytes.len() as u64;
        if spool.size() + bytes.len() as u64 > limits.file_bytes {
            return Err(refusal::file_too_large(limits.file_bytes));
        } else if *total > limits.total_bytes {
            return Err(refusal::files_too_large(limits.total_bytes));
        }
        spool.write(&bytes).await.map_err(Issue::internal)?;
        chunk = reader.chunk().await?;
    }
    spool.finish().await.map_err(Issue::internal)
}
