//! Lists and JSON in a variable, unknown variables, and `_FILE`.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::net::IpAddr;
use std::path::PathBuf;

use formwork::{Limits, Schema, input};

use super::{located, variables};
use crate::support::{only, table};

#[derive(Schema, Debug)]
struct One<T> {
    x: T,
}

#[derive(Schema, Debug)]
struct Server {
    host: String,
    #[schema(default = 80)]
    port: u16,
}

/// Checks the variables by themselves and as the only layer, which must agree.
#[track_caller]
fn check<T: Debug>(cases: &[(&str, &str)])
where
    One<T>: Schema,
{
    table(cases, |text| located(One::<T>::parse(variables(text)).map(|one| one.x)));
    table(cases, |text| located(One::<T>::parser().strict().parse(variables(text)).map(|one| one.x)));
    table(cases, |text| located(One::<T>::parse(input::layers().with(variables(text))).map(|one| one.x)));
}

#[test]
fn a_list_may_be_json_or_stand_in_brackets() {
    check::<Vec<String>>(&[
        (r#"X=["/a"]"#, r#"["/a"]"#),
        (r#"X= ["a,b", "c\"d", 1.10, true] "#, r#"["a,b", "c\"d", "1.10", "true"]"#),
        ("X=[a,b]", r#"["a", "b"]"#),
        ("X=[ a , 'b, c', \"d\", it's, ]", r#"["a", "b, c", "d", "it's"]"#),
        ("X=[eu-west]", r#"["eu-west"]"#),
        ("X=[007,1]", r#"["007", "1"]"#),
        ("X=[[::1]:80,[::2]:80]", r#"["[::1]:80", "[::2]:80"]"#),
        ("X=a,b;X_0=c", r#"["a", "b", "c"]"#),
        (r#"X=["a", "b""#, "X:malformed"),
    ]);
    check::<Vec<u8>>(&[
        ("X=[1, 2]", "[1, 2]"),
        ("X=[1, 300]", "X:too_big"),
        ("X=[1, x]", "X:invalid_integer"),
    ]);
    check::<Option<Vec<u8>>>(&[("X=[]", "Some([])"), ("X=", "None")]);
    check::<Vec<Option<u8>>>(&[("X=[1,null]", "[Some(1), None]"), ("X=1,,2", "[Some(1), None, Some(2)]")]);
    check::<Vec<Vec<u8>>>(&[("X=[[1],[2,3]]", "[[1], [2, 3]]"), ("X_10=3;X_9=1,2", "[[1, 2], [3]]")]);
    check::<Vec<IpAddr>>(&[("X=[::1]", "[::1]")]);
    check::<(String, u8)>(&[
        ("X=[a,1]", r#"("a", 1)"#),
        ("X=a,1", r#"("a", 1)"#),
        ("X_0=a;X_1=1", r#"("a", 1)"#),
    ]);
}

#[test]
fn a_value_that_only_looks_like_a_list_stays_as_it_is() {
    check::<Vec<String>>(&[
        ("X=[::1]:80", r#"["[::1]:80"]"#),
        ("X=[::1]", r#"["[::1]"]"#),
        ("X=[::1],[::2]", r#"["[::1]", "[::2]"]"#),
        ("X=[a-z0-9_]", r#"["[a-z0-9_]"]"#),
        ("X=[a-z]+[0-9]", r#"["[a-z]+[0-9]"]"#),
        ("X=[INFO] started", r#"["[INFO] started"]"#),
        ("X={a},{b}", r#"["{a}", "{b}"]"#),
    ]);
    check::<String>(&[(r#"X=["a"]"#, r#""[\"a\"]""#), ("X={}", r#""{}""#)]);
}

#[test]
fn a_struct_or_map_may_be_json() {
    check::<Server>(&[
        (r#"X={"host": "a", "port": 1}"#, r#"Server { host: "a", port: 1 }"#),
        (r#"X={"host": "a", "port": 1};X_PORT=2"#, r#"Server { host: "a", port: 2 }"#),
        (r#"X={"port": -1}"#, "X.host:required X.port:too_small"),
        ("X={host: a};X_HOST=b", "X:malformed"),
        ("X=unrelated;X_HOST=b", r#"Server { host: "b", port: 80 }"#),
    ]);
    check::<Vec<Server>>(&[
        (
            r#"X=[{"host": "a"}];X_0_PORT=1;X_5_HOST=b"#,
            r#"[Server { host: "a", port: 1 }, Server { host: "b", port: 80 }]"#,
        ),
        (r#"X=[{"host": "a"}, {}]"#, "X[1].host:required"),
        ("X_7_PORT=1", "X_7_HOST:required"),
    ]);
    check::<BTreeMap<String, u8>>(&[(
        r#"X={"a.b": 1, "c": 2};X_C=3;X_D=4"#,
        r#"{"D": 4, "a.b": 1, "c": 3}"#,
    )]);
}

#[test]
fn an_untagged_enum_gets_the_shape_that_was_written() {
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Target {
        Port(u16),
        Name(String),
        Names(Vec<String>),
        Server(Server),
    }
    check::<Target>(&[
        ("X=80", "Port(80)"),
        ("X=a,b", r#"Name("a,b")"#),
        (r#"X=["a"]"#, r#"Names(["a"])"#),
        (r#"X={"host": "a"}"#, r#"Server(Server { host: "a", port: 80 })"#),
        ("X={name}", r#"Name("{name}")"#),
    ]);
}

#[derive(Schema, Debug)]
struct Service {
    #[schema(secret, length(min = 3))]
    password: Option<String>,
    #[schema(default = 4)]
    pool_size: u8,
    log: Option<String>,
    log_file: Option<String>,
    replicas: Vec<Server>,
    zones: BTreeMap<String, Server>,
}

#[test]
fn an_unknown_variable_is_reported_with_the_nearest_name() {
    let cases = [
        ("APP_POOL_SIZE=1;PATH=x", ""),
        ("APP_POOLSIZE=1", "APP_POOLSIZE: is not a known variable; did you mean APP_POOL_SIZE?"),
        ("APP_pool_size=1", "APP_pool_size: is not a known variable; did you mean APP_POOL_SIZE?"),
        (
            "APP_REPLICAS_3_HSOT=a",
            "APP_REPLICAS_3_HSOT: is not a known variable; did you mean APP_REPLICAS_3_HOST?",
        ),
        (
            "APP_ZONES_EU_1_PROT=1",
            "APP_ZONES_EU_1_PROT: is not a known variable; did you mean APP_ZONES_EU_1_PORT?",
        ),
        (
            "APP_COLOR=1;APP_POOL_SIZE=x",
            "APP_POOL_SIZE: must be a whole number\nAPP_COLOR: is not a known variable",
        ),
    ];
    table(&cases, |text| {
        let errors = Service::parse(variables(text).prefix("APP_").deny_unknown()).err();
        errors.map(|errors| errors.to_string()).unwrap_or_default()
    });
}

/// A file that is removed when this is dropped.
struct Saved(PathBuf);

impl Saved {
    fn new(name: &str, contents: &[u8]) -> Self {
        let path = std::env::temp_dir().join(format!("formwork-{}-{name}", std::process::id()));
        std::fs::write(&path, contents).unwrap();
        Self(path)
    }
}

impl Drop for Saved {
    fn drop(&mut self) {
        let _ = std::fs::remove_file(&self.0);
    }
}

#[test]
fn a_variable_may_name_the_file_that_holds_its_value() {
    let cases: [(&[u8], &str, &str); 12] = [
        (b" secret\n\n", "PASSWORD_FILE=@", r#"(Some(" secret\n"), None)"#),
        (b"\xef\xbb\xbfsecret\r\n", "PASSWORD=;PASSWORD_FILE=@", r#"(Some("secret"), None)"#),
        (b"", "PASSWORD=own;PASSWORD_FILE=", r#"(Some("own"), None)"#),
        (b"secret", "PASSWORD=own;PASSWORD_FILE=@", "PASSWORD:duplicate"),
        (b"x\n", "PASSWORD_FILE=@;POOL_SIZE=x", "PASSWORD_FILE:too_short POOL_SIZE:invalid_integer"),
        (b"", "PASSWORD_FILE=@.missing;POOL_SIZE=x", "PASSWORD_FILE:invalid_value POOL_SIZE:invalid_integer"),
        (b"\xff\xff\xff", "PASSWORD_FILE=@", "PASSWORD_FILE:invalid_text"),
        (b"a\0b\0c\0", "PASSWORD_FILE=@", "PASSWORD_FILE:invalid_text"),
        (b"text", "LOG_FILE=@", "(None, None)"),
        (b"", "PASWORD_FILE=@.missing", "PASWORD_FILE:unknown_field"),
        (br#"[{"host": "a", "port": "x"}]"#, "REPLICAS_FILE=@", "REPLICAS_FILE[0].port:invalid_integer"),
        (b"x", "ZONES_EU_HOST=a;ZONES_EU_PORT_FILE=@", "ZONES_EU_PORT_FILE:invalid_integer"),
    ];
    for (contents, text, expected) in cases {
        let file = Saved::new("value", contents);
        let env = variables(&text.replace('@', file.0.to_str().unwrap())).files().deny_unknown();
        for result in [Service::parse(&env), Service::parse(input::layers().with(&env))] {
            assert_eq!(located(result.map(|service| (service.password, service.log))), expected, "{text}");
        }
    }
    assert_eq!(Service::parse(variables("PASSWORD_FILE=missing")).unwrap().password, None);
}

#[test]
fn a_file_past_the_limit_is_one_issue() {
    let file = Saved::new("large", &[b'x'; 2000]);
    let env = input::env_from([("PASSWORD_FILE", &file.0)]).files();
    let issue = only(Service::parser().limits(Limits::default().bytes(1000)).parse(env));
    assert_eq!((issue.path(), issue.code()), ("PASSWORD_FILE", "limit"));
}
