//! `Upload` as a field, with no request around it.

use std::collections::BTreeMap;
use std::io::{Read, Seek, SeekFrom};

use formwork::{Kind, Schema, Upload, input};

use super::listed;

fn png(content: &str) -> Upload {
    Upload::new("a.png", "image/png", content)
}

#[derive(Schema, Debug, PartialEq)]
struct Listing {
    title: String,
    #[schema(size(min = 1, max = 2000), media_type("image/png", "Application/PDF"))]
    cover: Upload,
    #[schema(size(max = 1024))]
    plan: Option<Upload>,
    #[schema(length(max = 3), each(media_type("image/*")))]
    photos: Vec<Upload>,
}

fn listing(cover: Upload) -> input::Multipart {
    input::multipart().text("title", "Hut").file("cover", cover)
}

fn issues(form: input::Multipart) -> Vec<String> {
    listed(&Listing::parse(form).unwrap_err())
}

#[test]
fn files_are_single_optional_or_many() {
    let form = listing(png("a"))
        .text("plan", "")
        .file("photos", png("b"))
        .text("photos", "")
        .file("photos", png("c"));
    let expected =
        Listing { title: "Hut".into(), cover: png("a"), plan: None, photos: vec![png("b"), png("c")] };
    assert_eq!(Listing::parse(form), Ok(expected));
    assert_eq!(issues(input::multipart().text("cover", "")), ["title: required", "cover: required"]);
}

#[test]
fn sizes_are_inclusive_and_told_in_whole_units() {
    let sized = |bytes| png(&"x".repeat(bytes));
    assert!(Listing::parse(listing(sized(2000)).file("plan", sized(1024))).is_ok());
    let errors = Listing::parse(listing(sized(2001)).file("plan", sized(1025))).unwrap_err();
    assert_eq!(errors.to_string(), "cover: must be no larger than 2 kB\nplan: must be no larger than 1 KiB");
    assert_eq!(errors.iter().next().unwrap().params().get("max"), Some(&2000.into()));
    assert_eq!(issues(listing(sized(0))), ["cover: too_small"]);
}

#[test]
fn media_types_match_whole_names_in_any_case() {
    let typed = |media_type| Upload::new("a", media_type, "x");
    assert!(
        Listing::parse(listing(typed("application/pdf; v=2")).file("photos", typed("IMAGE/avif"))).is_ok()
    );
    for media_type in ["image/pngx", "image/*", "png", ""] {
        assert_eq!(issues(listing(typed(media_type))), ["cover: media_type"], "{media_type}");
    }
    let form = listing(Upload::new("a", "text/plain", ""))
        .file("photos", png("a"))
        .file("photos", typed("imagery/a"));
    assert_eq!(issues(form), ["cover: too_small", "cover: media_type", "photos[1]: media_type"]);
}

#[test]
fn text_is_no_file_and_a_file_is_no_text() {
    let swapped =
        input::multipart().file("title", png("a")).text("cover", "a.png").file("plan.inner", png("a"));
    assert_eq!(issues(swapped), ["title: invalid_type", "cover: invalid_type", "plan: invalid_type"]);
    let errors = Listing::parse(input::urlencoded("title=Hut&cover=a.png")).unwrap_err();
    assert_eq!(errors.to_string(), "cover: must be an uploaded file");
}

#[cfg(feature = "json")]
#[test]
fn json_holds_no_files() {
    let errors = Listing::parse(input::json(r#"{"title": "a", "cover": {}, "plan": null, "photos": [1]}"#));
    assert_eq!(listed(&errors.unwrap_err()), ["cover: invalid_type", "photos[0]: invalid_type"]);
}

#[test]
fn two_different_files_for_one_field_are_a_duplicate() {
    assert_eq!(issues(listing(png("a")).file("cover", png("b"))), ["cover: duplicate"]);
    assert!(Listing::parse(listing(png("a")).file("cover", png("a"))).is_ok());
}

#[test]
fn files_nest_like_any_value() {
    #[derive(Schema, Debug, PartialEq)]
    struct Scan(#[schema(size(max = 1))] Upload);

    #[derive(Schema, Debug, PartialEq)]
    struct Row {
        note: String,
        scan: Option<Scan>,
    }

    #[derive(Schema, Debug, PartialEq)]
    #[schema(untagged)]
    enum Logo {
        Link(String),
        File(Upload),
    }

    #[derive(Schema, Debug, PartialEq)]
    struct Claim {
        rows: Vec<Row>,
        extra: Option<Row>,
        named: BTreeMap<String, Upload>,
        logo: Logo,
    }

    let form = input::multipart().file("logo", png("l")).file("named[a.b]", png("n")).text("extra.scan", "");
    let rows =
        form.clone().text("rows[][note]", "a").text("rows[][note]", "b").file("rows[][scan]", png("s"));
    let expected = Claim {
        rows: vec![
            Row { note: "a".into(), scan: None },
            Row { note: "b".into(), scan: Some(Scan(png("s"))) },
        ],
        extra: None,
        named: [("a.b".into(), png("n"))].into(),
        logo: Logo::File(png("l")),
    };
    assert_eq!(Claim::parse(rows), Ok(expected));

    // A file alone keeps its row or group alive.
    let errors = Claim::parse(form.file("rows[7].scan", png("ss")).file("extra.scan", png("s"))).unwrap_err();
    assert_eq!(listed(&errors), ["rows[7].note: required", "rows[7].scan: too_big", "extra.note: required"]);
}

#[test]
fn a_value_built_in_code_is_checked_and_formats_without_its_files() {
    let listing =
        Listing { title: "Hut".into(), cover: png(""), plan: Some(png("a")), photos: vec![png("b")] };
    assert_eq!(listed(&listing.validate().unwrap_err()), ["cover: too_small"]);
    assert_eq!(listing.format().to_urlencoded(), "title=Hut");
}

#[test]
fn the_description_has_the_rules() {
    let description = Listing::describe();
    let cover = description.field("cover").unwrap();
    assert_eq!(cover.value().kind(), Kind::File);
    let [size, media_type] = cover.rules() else { panic!("{cover:?}") };
    assert_eq!((size.name(), size.params().get("max")), ("size", Some(&2000.into())));
    assert_eq!(media_type.params().get("types"), Some(&["image/png", "Application/PDF"].into()));
}

#[test]
fn a_file_name_is_never_a_path() {
    let long = format!("{}.txt", "é".repeat(200));
    for (sent, name) in [
        ("report 1.pdf", "report 1.pdf"),
        ("../../notes.txt", "notes.txt"),
        ("/var/notes.txt", "notes.txt"),
        (r"..\..\notes.txt", "notes.txt"),
        ("C:notes.txt", "notes.txt"),
        ("a\0b\r\n\u{202E}.txt", "ab.txt"),
        (".profile", ".profile"),
        ("..", "file"),
        (".\0.", "file"),
        ("folder/", "file"),
        (&long, &long[150..]),
    ] {
        assert_eq!(Upload::new(sent, "", "").file_name(), name);
    }
}

#[test]
fn the_content_can_be_read_and_is_not_in_debug_output() {
    let (file, mut text) = (png("hello"), String::new());
    let mut reader = file.reader().unwrap();
    reader.seek(SeekFrom::Start(1)).unwrap();
    reader.read_to_string(&mut text).unwrap();
    assert_eq!(text, "ello");
    assert_eq!(format!("{file:?}"), r#"Upload { file_name: "a.png", media_type: "image/png", size: 5, .. }"#);
}

#[test]
fn a_relative_path_keeps_its_folders_and_stays_inside() {
    for (sent, path) in [
        ("photos/2027/a.png", "photos/2027/a.png"),
        (r"photos\a.png", "photos/a.png"),
        ("a.png", "a.png"),
        ("/etc//./notes.txt", "etc/notes.txt"),
        ("a/../../.. /.\0./b.txt", "a/b.txt"),
        (r"C:\Users\ada\a.txt", "Users/ada/a.txt"),
        (r"\\server\share\a.txt", "server/share/a.txt"),
        ("a/C:../C: ../b", "a/b"),
        (".git/config", ".git/config"),
        ("folder/..", "folder/file"),
        ("", "file"),
    ] {
        let upload = Upload::new(sent, "", "");
        assert_eq!(upload.relative_path(), path);
        assert_eq!(Some(upload.file_name()), path.rsplit('/').next());
    }
}
