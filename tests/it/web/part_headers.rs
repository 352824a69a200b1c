//! The headers of a multipart body's parts, as real clients write them.

use formwork::{Schema, Upload};

use super::client::{MULTIPART, multipart, multipart_body, post};

#[derive(Schema, Debug, PartialEq)]
struct Message {
    text: Option<String>,
    file: Option<Upload>,
}

#[tokio::test]
async fn a_file_name_loses_only_what_is_unsafe() {
    let question = if cfg!(windows) { "Q and A.txt" } else { "Q: and A.txt" };
    for (quoted, name) in [
        ("Q: and A.txt", question),
        (r#"say \"hi\"; final.txt"#, r#"say "hi"; final.txt"#),
        (r#"5\"; x=7.txt"#, r#"5"; x=7.txt"#),
        (r#"\"a\"; \"b\".txt"#, r#""a"; "b".txt"#),
        (r#"ends in \"quotes\""#, r#"ends in "quotes""#),
        ("12:30 notes: a.txt", "12:30 notes: a.txt"),
        ("a\x1B[0m\x07\x7F\0.txt", "a[0m.txt"),
    ] {
        for disposition in
            [format!("name=file; filename=\"{quoted}\""), format!("filename=\"{quoted}\"; name=\"file\"")]
        {
            let message: Message = multipart(&[(&disposition, b"x")]).valid().await.unwrap();
            assert_eq!(message.file.unwrap().file_name(), name);
        }
    }
}

#[tokio::test]
async fn a_folder_upload_keeps_its_paths() {
    let message: Message =
        multipart(&[("name=file;\r\n filename=\"trip/../day 1/a.png\"", b"x")]).valid().await.unwrap();
    assert_eq!(message.file.unwrap().relative_path(), "trip/day 1/a.png");
}

#[tokio::test]
async fn a_part_that_no_field_reads_cannot_spoil_the_request() {
    for header in [
        "Content-Type: application/octet-stream; charset=binary",
        "Content-Type: text/plain; charset=klingon",
        "Content-Transfer-Encoding: base64",
        "X-Note: \x1B",
    ] {
        let other = format!("name=other\r\n{header}");
        let message: Message = multipart(&[(&other, b"\xFF\0"), ("name=text", b"a")]).valid().await.unwrap();
        assert_eq!(message.text.as_deref(), Some("a"), "{header}");
    }
    let labelled = |charset| format!("name=text\r\nContent-Type: text/plain; charset={charset}");
    let message: Message = multipart(&[(&labelled("binary"), "é".as_bytes())]).valid().await.unwrap();
    assert_eq!(message.text.as_deref(), Some("é"));
    assert_eq!(multipart(&[(&labelled("utf-7"), b"+AOk-")]).refused::<Message>().await.0, 415);
}

#[tokio::test]
async fn a_part_with_no_content_does_not_swallow_the_next() {
    let start = b"--frontier \t\r\nContent-Disposition: form-data; name=other\r\n\r\n";
    let request = post(MULTIPART, [start, &multipart_body(&[("name=text", b"a")])[..]].concat());
    for chunk in [1, 7, usize::MAX] {
        let message: Message = request.clone().in_chunks_of(chunk).valid().await.unwrap();
        assert_eq!(message.text.as_deref(), Some("a"));
    }
}

#[tokio::test]
async fn a_malformed_request_names_its_cause() {
    let body = multipart_body(&[("name=text", b"a")]);
    for (request, cause) in [
        (post("multipart/form-data", &body), "must name the boundary"),
        (post("multipart/form-data; boundary=other", &body), "does not contain the boundary"),
        (multipart(&[("filename=a", b"a")]), "must have a name"),
        (post(MULTIPART, &body[..5]), "send it again"),
        (post(MULTIPART, &body[..30]), "send it again"),
    ] {
        let refused = request.refused::<Message>().await;
        assert_eq!(refused.summary(), "400 : malformed");
        assert!(refused.1.to_string().contains(cause), "{}", refused.1);
    }
}
