//! `media_type(…, sniff)`.

use formwork::{Schema, Upload, input};

use crate::support::{issues, only};

const PNG: &[u8] = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
const JPEG: &[u8] = b"\xff\xd8\xff\xe0\0\x10JFIF";
const PAGE: &[u8] = b"<html><script>1</script></html>";

#[derive(Schema, Debug)]
struct Files {
    #[schema(media_type("image/png", sniff))]
    png: Option<Upload>,
    #[schema(each(media_type("*/*", sniff)))]
    any: Vec<Upload>,
    #[schema(media_type("image/x-tga", sniff))]
    targa: Option<Upload>,
    #[schema(media_type("image/png"))]
    trusted: Option<Upload>,
}

fn send(field: &str, declared: &str, content: &[u8]) -> Result<Files, formwork::Errors> {
    Files::parse(input::multipart().file(field, Upload::new("a", declared, content)))
}

#[test]
fn the_content_must_agree_only_where_asked() {
    assert_eq!(issues(send("png", "image/png", PNG)), "");
    assert_eq!(issues(send("targa", "image/x-tga", b"\0\0\x0a\0")), "", "this type has no signature");
    assert_eq!(issues(send("trusted", "image/png", PAGE)), "");
    assert!(only(send("png", "image/png", JPEG)).message().contains("damaged"));
    assert_eq!(issues(send("png", "image/png", PAGE)), "png:media_type");
    assert!(only(send("png", "image/jpeg", PNG)).message().contains("image/png"));
}

#[test]
fn types_are_known_as_browsers_declare_them() {
    let word = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    let cases: [(&str, &[u8], bool); 16] = [
        ("image/jpg", JPEG, true),
        ("image/jpg", PNG, false),
        ("image/made-up", PAGE, false),
        ("image/svg+xml", b"<?xml version='1.0'?>\n<svg/>", true),
        ("image/svg+xml", PNG, false),
        ("application/pdf", b"%PDF-1.7", true),
        ("application/pdf", PAGE, false),
        ("audio/wav", b"RIFF\0\0\0\0WAVEfmt ", true),
        ("audio/wav", PAGE, false),
        (word, b"PK\x03\x04\x14\0", true),
        (word, b"MZ\x90\0", false),
        ("application/vnd.ms-excel", b"MZ,BM\n1,2\n", true),
        ("application/vnd.ms-excel", b"MZ\x90\0", false),
        ("text/csv", b"a,b\n", true),
        ("application/json", b"{}", true),
        ("application/octet-stream", PNG, true),
    ];
    for (declared, content, agrees) in cases {
        assert_eq!(send("any", declared, content).is_ok(), agrees, "{declared} {content:?}");
    }
}
