//! The report for the terminal.

use std::collections::BTreeMap;

use formwork::{Input, Schema, input};

use super::variables;

#[derive(Schema, Debug)]
#[schema(deny_unknown)]
struct Config {
    db: Option<Db>,
    port: Option<u16>,
    #[schema(each(secret, length(min = 20)))]
    tokens: BTreeMap<String, String>,
    #[schema(secret)]
    vault: Option<serde_json::Value>,
}

#[derive(Schema, Debug)]
struct Db {
    #[schema(length(max = 5))]
    user: Option<String>,
    #[schema(secret, alias = "pass", length(min = 20))]
    password: String,
    port: Option<u16>,
}

fn report(input: impl Input) -> String {
    let errors = Config::parser().deny_unknown().parse(input).unwrap_err();
    input::report(&errors).to_string()
}

#[test]
fn it_shows_the_line_and_points_at_the_value() {
    let file =
        input::yaml("# Settings\ndb: {password: hunter2, port: 99999} # was hunter1\n").named("app.yaml");
    let expected = "\
error: db.password: must have at least 20 characters
 --> app.yaml:2:16
  |
2 | db: {password: ***, port: 99999}
  |                ^^^

error: db.port: must be at most 65535
 --> app.yaml:2:31
  |
2 | db: {password: ***, port: 99999}
  |                           ^^^^^

error: PORT: must be a whole number";
    assert_eq!(report(input::layers().with(file).with(variables("PORT=x"))), expected);
}

#[test]
fn a_schema_with_no_secret_has_its_lines_shown_whole() {
    let errors = BTreeMap::<String, u8>::parse(input::toml("a = 1 2 # three")).unwrap_err();
    assert!(input::report(&errors).to_string().contains("1 | a = 1 2 # three"));
    assert!(input::report(&errors).colored(true).to_string().contains('\u{1b}'));
    let errors =
        Vec::<u8>::parse(input::yaml(format!("[{0}\"\\e\u{202e}\", {0}]", "1, ".repeat(9000)))).unwrap_err();
    let shown = input::report(&errors).to_string();
    assert!(shown.len() < 600 && !shown.contains('\u{202e}'), "{shown}");
}

#[test]
fn it_never_shows_a_secret() {
    let yaml = [
        "db:\n  password: QZ\n  port: x",
        "db: {port: x, pass: 'QZ é QZ'}",
        "db:\n  pasword: QZ",
        "db:\n  password: |\n    QZ\n    QZ: QZ\n  port: x",
        "db:\n  password: QZ\n    QZ: QZ",
        "db:\n  password: \"QZ\n  port: 1",
        "db:\n  password: QZ: QZ",
        "db:\n  password: *QZ",
        "db:\n  password: &QZ",
        "db:\n  password: !QZ",
        "db:\n  password: #QZ",
        "db:\n  password: @QZ",
        "db:\n  password: [QZ, {QZ: QZ}]",
        "db:\n  password: {QZ}",
        "db:\n  password QZ",
        "db: QZ",
        "db: {password: QZ,QZ}",
        "db: {password:QZ}",
        "db: {password: QZ, password: QZ}",
        "db: {password: QZ, port: [}",
        "db: {user: &a QZQZQZ, password: *a}",
        "other: &a QZ\ndb: {password: *a}",
        "db: {<<: {password: QZ, port: x}, password: QZ}",
        "tokens: {a: QZ, b: QZ}",
        "{vault: {QZ: [QZ]}, port: x}",
    ];
    let toml = [
        "db = { password = 'QZ', port = 'x' }",
        "db.port = 1\ndb.password = 'QZ' # QZ",
        "[db]\npassword = QZ",
        "[db]\npassword = \"QZ",
        "[db]\npassword = \"QZ\\qQZ\"",
        "[db]\npassword = '''\nQZ\n'''\nport = 'x'",
        "[db]\npassword = 'QZ\nQZ=\n'",
        "[db]\npassword = 'QZ'\npassword = 'QZ'",
        "db = { port = , password = 'QZ' }",
    ];
    let json = [r#"{"db": {"password": "QZ\"QZ", "port": "x"}}"#, r#"{"db": {"password": "QZ" "port": 1}}"#];
    let overridden =
        input::layers().with(input::yaml("db: {password: QZ, port: x}")).with(variables("DB_PASSWORD=QZ"));
    let reports = yaml.map(|text| report(input::yaml(text))).into_iter();
    let reports = reports.chain(toml.map(|text| report(input::toml(text))));
    let reports = reports.chain(json.map(|text| report(input::json(text).named("a"))));
    for shown in reports.chain([report(overridden), report(input::toml(b"db.password = 'QZ\xe9QZ'"))]) {
        assert!(shown.contains('^') && !shown.contains(['Q', 'Z', '@']), "{shown}");
    }
}

#[test]
fn a_line_that_did_not_parse_keeps_its_key() {
    assert!(report(input::toml("db.password = 'password")).contains("1 | db.password = ***\n"));
}

#[cfg(feature = "secrecy")]
#[test]
fn a_secret_type_is_masked_without_an_attribute() {
    #[derive(Schema, Debug)]
    struct Keys {
        keys: Vec<secrecy::SecretString>,
        port: u16,
    }
    let errors = Keys::parse(input::yaml("{keys: [QZ], port: x}")).unwrap_err();
    assert!(input::report(&errors).to_string().contains("{keys: [***], port: x}"));
}

#[test]
fn no_single_typo_reveals_a_secret() {
    let yaml = ["db:\n  user: é\n  password: QZQ\n  port: x\n", "db: {user: é, password: 'QZQ', port: x}"];
    let toml = [
        "[db]\nuser = 'é'\npassword = \"QZQ\"\nport = 'x'",
        "db = {user = 'é', password = 'QZQ', port = 'x'}",
    ];
    for (text, is_yaml) in yaml.map(|text| (text, true)).into_iter().chain(toml.map(|text| (text, false))) {
        for (at, replaced) in text.char_indices() {
            for typo in "\"'#:=,[]{}&*!|>-.\\ \t\n\ré".chars().map(String::from).chain([String::new()]) {
                for rest in [at, at + replaced.len_utf8()] {
                    let text = format!("{}{typo}{}", &text[..at], &text[rest..]);
                    let result = if is_yaml {
                        Config::parse(input::yaml(&text))
                    } else {
                        Config::parse(input::toml(&text))
                    };
                    let shown =
                        result.err().map(|errors| input::report(&errors).to_string()).unwrap_or_default();
                    assert!(!shown.contains(['Q', 'Z']), "{text}\n{shown}");
                }
            }
        }
    }
}
