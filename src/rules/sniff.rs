//! The `sniff` of `media_type`: whether a file starts as files of its declared type do.

use std::io;

use super::file::File;

/// Every signature lies within this many bytes of the start.
#[cfg(feature = "multipart")]
const HEAD: u64 = 8192;

/// Whether the content agrees with the declared type. A type that has no signature agrees with anything,
/// if the rule names it: `is_named` is false where only a range such as `image/*` covers it.
///
/// # Errors
/// The temporary file can't be read.
#[cfg(feature = "multipart")]
pub fn agrees_with_content(file: &dyn File, is_named: bool) -> io::Result<bool> {
    use std::io::Read;

    let mut head = Vec::new();
    file.upload().reader()?.take(HEAD).read_to_end(&mut head)?;
    Ok(agrees(file.media_type(), &head, is_named))
}

/// Without the feature there is no `Upload`, and `media_type` has said so in a compile error.
#[cfg(not(feature = "multipart"))]
pub fn agrees_with_content(_: &dyn File, _: bool) -> io::Result<bool> {
    Ok(false)
}

#[cfg(feature = "multipart")]
fn agrees(declared: &str, head: &[u8], is_named: bool) -> bool {
    let is = |media_type| infer::is_mime(head, media_type);
    let is_iso_media = || head.get(4..8) == Some(b"ftyp");
    match declared {
        // Text has no signature, whatever it often starts with, and this type says nothing.
        _ if declared.starts_with("text/") => true,
        "application/octet-stream" | "application/x-x509-ca-cert" => true,
        "image/svg+xml" => is_svg(head),
        // The order of an archive's entries is free, so only the container can be told from its start.
        _ if declared.starts_with("application/vnd.openxmlformats-officedocument.") => is("application/zip"),
        // Windows declares CSV files as Excel's type, and Word saves RTF under its own.
        "application/vnd.ms-excel" => is_compound_file(head) || is_plain_text(head),
        "application/msword" => is_compound_file(head) || is("application/rtf"),
        "application/vnd.ms-powerpoint" | "application/x-ole-storage" => is_compound_file(head),
        // These share a container, in which encoders write many brands.
        "video/mp4" | "video/x-m4v" | "video/3gpp" | "video/3gpp2" | "audio/mp4" | "audio/m4a"
        | "audio/x-m4a" => is_iso_media(),
        "video/webm" | "audio/webm" | "video/x-matroska" | "video/matroska" => {
            head.starts_with(b"\x1a\x45\xdf\xa3")
        }
        // An MPEG audio stream may start with a tag, or with any frame's eleven sync bits.
        "audio/mpeg" | "audio/mp3" | "audio/aac" => {
            head.starts_with(b"ID3") || head.starts_with(b"ADIF") || matches!(head, [0xff, 0xe0..=0xff, ..])
        }
        _ if infer::is_mime_supported(known_as(declared)) => is(known_as(declared)),
        _ if is_named => true,
        // Otherwise `image/*` would pass any content under a subtype that the sender made up.
        _ if declared.starts_with("image/") => infer::is_image(head),
        _ if declared.starts_with("audio/") || declared.starts_with("video/") => {
            infer::is_audio(head) || infer::is_video(head)
        }
        _ => true,
    }
}

/// The name under which `infer` knows a type that browsers declare otherwise.
#[cfg(feature = "multipart")]
fn known_as(declared: &str) -> &str {
    match declared {
        "image/jpg" | "image/pjpeg" => "image/jpeg",
        "image/apng" | "image/x-png" => "image/png",
        "image/heic" => "image/heif",
        "image/x-icon" => "image/vnd.microsoft.icon",
        "image/x-ms-bmp" => "image/bmp",
        "audio/wav" | "audio/wave" | "audio/vnd.wave" => "audio/x-wav",
        "audio/flac" => "audio/x-flac",
        "audio/aiff" => "audio/x-aiff",
        "video/ogg" | "application/ogg" => "audio/ogg",
        "video/avi" => "video/x-msvideo",
        "font/woff" | "font/woff2" => "application/font-woff",
        "font/ttf" | "font/otf" => "application/font-sfnt",
        "application/x-zip-compressed" | "application/java-archive" => "application/zip",
        "application/x-gzip" => "application/gzip",
        "application/x-rar-compressed" | "application/x-rar" => "application/vnd.rar",
        "application/x-pdf" => "application/pdf",
        other => other,
    }
}

/// The container of Microsoft Office's older formats.
#[cfg(feature = "multipart")]
fn is_compound_file(head: &[u8]) -> bool {
    infer::archive::is_msi(head)
}

#[cfg(feature = "multipart")]
fn is_plain_text(head: &[u8]) -> bool {
    !head.contains(&0) || head.starts_with(b"\xff\xfe")
}

#[cfg(feature = "multipart")]
fn is_svg(head: &[u8]) -> bool {
    let text = head.strip_prefix(b"\xef\xbb\xbf").unwrap_or(head).trim_ascii_start();
    text.starts_with(b"<") && text.windows(4).any(|start| start == b"<svg")
}
