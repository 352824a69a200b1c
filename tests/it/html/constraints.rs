//! Which attributes an input gets: none that could stop a value which the server takes.

use chrono::{DateTime, NaiveDate, NaiveTime, Utc};
use formwork::html::Form;
use formwork::{FormData, Schema};

use super::shown;

pub(super) fn attributes(form: &Form, path: &str) -> String {
    let constraints = form.field(path).unwrap().attributes().filter(|(name, _)| !name.starts_with("aria"));
    let spelled = constraints.map(|(name, value)| format!("{name}={value}").trim_end_matches('=').to_owned());
    spelled.collect::<Vec<_>>().join(" ")
}

/// Declares a struct, and beside each field the attributes that it must get.
macro_rules! expect {
    ($($(#[$meta:meta])* $name:ident: $type:ty => $expected:expr,)*) => {
        #[derive(Schema)]
        struct Fields { $($(#[$meta])* $name: $type,)* }
        let form = Form::builder(&Fields::parser()).build();
        $(assert_eq!(attributes(&form, stringify!($name)), $expected, stringify!($name));)*
    };
}

fn squeeze(text: &str) -> String {
    text.replace(' ', "")
}

#[test]
fn text() {
    expect! {
        #[schema(length(min = 3, max = 8))] trimmed: String => "type=text minlength=3 required",
        #[schema(length(min = 3))] may_be_spaces: Option<String> => "type=text",
        #[schema(secret, length(min = 8, max = 64))] emoji: String => "type=password minlength=8 required",
        #[schema(secret, length(min = 8, max = 72, unit = "bytes"))] bytes: String => "type=password maxlength=72 required",
        #[schema(verbatim, length(max = 5, unit = "utf16"))] may_be_empty: String => "type=text maxlength=5",
        #[schema(verbatim, length(min = 1))] not_empty: String => "type=text required",
        #[schema(email, length(max = 254))] email: String => "type=email required",
        #[schema(clean = squeeze, email)] cleaned: Option<String> => "type=text inputmode=email",
        #[schema(uppercase, length(min = 2), pattern = "^[A-Z]+$")] uppercase: String => "type=text required",
        #[schema(parse_with = str::parse, range(max = 3))] custom: u8 => "type=text required",
        #[schema(url)] url: Option<String> => "type=text inputmode=url",
        #[schema(split = ",", length(min = 1), each(email))] list: Vec<String> => "type=text required",
    }
}

#[test]
fn patterns() {
    expect! {
        #[schema(pattern = "^[a-z_-]+$")] anchored: String => r"type=text pattern=[\s\x85]*[a-z_\-]+[\s\x85]*|[\s\S]*[\p{DI}\u2800][\s\S]* required",
        #[schema(pattern = "^a$")] optional: Option<String> => r"type=text pattern=[\s\x85]*a[\s\x85]*|[\s\x85]*|[\s\S]*[\p{DI}\u2800][\s\S]*",
        #[schema(verbatim, pattern = r"\d")] search: String => r"type=text pattern=[\s\S]*\p{Nd}[\s\S]*",
        #[schema(verbatim, pattern = r"^a|\-b$")] either: String => r"type=text pattern=a[\s\S]*|[\s\S]*-b",
        #[schema(verbatim, pattern = "^a.$", pattern = "^.b$")] both: String => r"type=text pattern=(?=(?:a[^\n])$)(?:[^\n]b)",
        #[schema(verbatim, pattern = "^a+(?P<x>-a+)*$")] group: String => "type=text pattern=a+(?:-a+)*",
        #[schema(verbatim, pattern = "^(a+)+$")] backtracks: String => "type=text",
        #[schema(verbatim, pattern = "(?i)^a$")] flags: String => "type=text",
        #[schema(verbatim, pattern = "^[[:alpha:]]$")] posix: String => "type=text",
        #[schema(verbatim, pattern = "(^|,)a")] inner_anchor: String => "type=text",
    }
}

#[test]
fn numbers_and_dates() {
    #[derive(Schema)]
    struct Age(#[schema(range(max = 130))] u8);
    expect! {
        #[schema(range(gt = 17))] age: Age => "type=number min=18 max=130 step=1 required",
        huge: Option<u64> => "type=number min=0 step=1",
        #[schema(range(min = -7, lt = 20), multiple_of = 5)] fives: i8 => "type=number min=-5 max=19 step=5 required",
        #[schema(default = 1.5)] float: f64 => "type=number step=any",
        #[schema(range(min = 0.5), multiple_of = 0.01)] cents: f64 => "type=number min=0.5 step=0.01 required",
        #[schema(range(min = 0.1), multiple_of = 0.25)] off_base: f64 => "type=number min=0.1 step=any required",
        #[schema(range(min = NaiveDate::from_ymd_opt(2027, 1, 1).unwrap()))] day: NaiveDate => "type=date min=2027-01-01 required",
        #[schema(range(min = day))] later: NaiveDate => "type=date required",
        #[schema(date_format = "%d.%m.%Y")] formatted: NaiveDate => "type=text required",
        seconds: Option<NaiveTime> => "type=time step=any",
        needs_offset: DateTime<Utc> => "type=text required",
    }
    let form = Form::builder(&Fields::parser().time_zone(Utc)).build();
    assert_eq!(attributes(&form, "needs_offset"), "type=datetime-local step=any required");

    // Typed inputs would drop these values, or count their steps from them.
    let form = shown!(Fields, "age=many&day=2027-02-30&seconds=09:30:00.0001&fives=%2B5");
    for path in ["age", "day", "seconds", "fives"] {
        assert!(attributes(&form, path).starts_with("type=text"), "{path}");
    }
    #[derive(Schema)]
    struct Unbounded {
        count: i64,
    }
    assert_eq!(attributes(&shown!(Unbounded, "count=1.5"), "count"), "type=number step=any required");
}

#[test]
fn presence() {
    #[derive(Schema, Default)]
    struct Inner {
        #[schema(accepted)]
        terms: bool,
        #[schema(range(max = 3))]
        size: u8,
    }
    expect! {
        online: bool => "type=checkbox",
        #[schema(when(online, is = false, then(required, length(min = 3))))] venue: Option<String> => "type=text",
        #[schema(email, when(online, is = true, then(ignore)))] unread: Option<String> => "type=text inputmode=email",
        #[schema(when(online, is = true, then(default = 1)))] seats: i64 => "type=number step=1",
        #[schema(default_from(|online| online.to_string()))] derived: String => "type=text",
        needed: Inner => "",
        optional: Option<Inner> => "",
        #[schema(default)] defaulted: Inner => "",
        #[schema(each(range(min = 2)))] items: Vec<u8> => "",
    }
    let form = shown!(Fields, "");
    assert_eq!(attributes(&form, "needed.terms"), "type=checkbox required");
    assert_eq!(attributes(&form, "needed.size"), "type=number min=0 max=3 step=1 required");
    assert_eq!(attributes(&form, "optional.terms"), "type=checkbox");
    assert_eq!(attributes(&form, "optional.size"), "type=number min=0 max=3 step=1");
    assert_eq!(attributes(&form, "defaulted.size"), "type=number min=0 max=3 step=1");
    assert_eq!(attributes(&form, "items[0]"), "type=number min=2 max=255 step=1");
}
