//! Settings: a TOML file, then a YAML file, then variables.

use std::collections::BTreeMap;

use formwork::input::{self, Env, Layers};
use formwork::{Description, Errors, Input, Schema};
use serde_json::Value;

use super::laws::Lawful;
use super::texts::settings::{toml, yaml};
use super::{Target, generate, lines, pairs, pick, schemas};

/// A byte, then TOML, YAML and lines of `NAME=value`, with a form feed between them.
pub static LAYERS: Target = Target {
    schemas: SUBJECTS.len(),
    check: |input| {
        let Some((subject, rest)) = pick(SUBJECTS, input) else { return false };
        let mut parts = rest.splitn(3, |byte| *byte == b'\x0C');
        let [toml, yaml, variables] = [(); 3].map(|()| parts.next().unwrap_or_default());
        let variables = input::env_from(pairs(&String::from_utf8_lossy(variables)));
        let given = Given { toml, yaml, variables };
        merges_as_trees_do(&given);
        hides_the_secret(&given);
        (subject.check)(&given)
    },
    generate: |rng| {
        let schema = rng.usize(..SUBJECTS.len());
        let description = (SUBJECTS[schema].describe)();
        let [below, above] = [(); 2].map(|()| match generate::document(rng, &description, 1) {
            Value::Object(members) => members,
            _ => serde_json::Map::new(),
        });
        let above = above.into_iter().filter(|_| rng.bool()).collect();
        let name = |key: String| key.to_uppercase().replace(['.', '['], "_").replace(']', "");
        let variables = generate::form(rng, &description).into_iter().filter(|_| rng.u8(..8) == 0);
        let variables = lines(variables.map(|(key, value)| (name(key), value)).collect());
        let text = [toml(rng, "", &below), yaml(rng, "", &above), variables].join("\x0C");
        let text = text
            .replace("password = \"", "password = \"hunter2-")
            .replace("password: a", "password: letmein-");
        [&[schema as u8], text.as_bytes()].concat()
    },
};

#[derive(Schema, Debug, PartialEq)]
struct Service {
    #[schema(default = 80)]
    port: u16,
    #[schema(alias = "database")]
    db: Database,
    replicas: BTreeMap<String, Database>,
    hosts: Vec<String>,
    sink: Option<Sink>,
}

#[derive(Schema, Debug, PartialEq)]
struct Database {
    #[schema(alias = "dsn")]
    url: String,
    #[schema(secret)]
    password: Option<String>,
    #[schema(default = false)]
    tls: bool,
}

#[derive(Schema, Debug, PartialEq)]
enum Sink {
    Log,
    File { path: String, keep: Option<u8> },
    Ports(Vec<u16>),
}

struct Given<'a> {
    toml: &'a [u8],
    yaml: &'a [u8],
    variables: Env,
}

impl Given<'_> {
    fn files(&self) -> Layers<'_> {
        input::layers().with(input::toml(self.toml).named("toml")).with(input::yaml(self.yaml).named("yaml"))
    }

    fn all(&self) -> Layers<'_> {
        self.files().with(&self.variables)
    }
}

struct Subject {
    describe: fn() -> Description,
    check: fn(&Given<'_>) -> bool,
}

const fn subject<T: Lawful>() -> Subject {
    Subject { describe: T::describe, check: check::<T> }
}

const SUBJECTS: &[Subject] = &[
    subject::<Service>(),
    subject::<schemas::Event>(),
    subject::<schemas::Order>(),
    subject::<schemas::Maps>(),
    subject::<schemas::Tree>(),
    subject::<schemas::Unions>(),
    subject::<schemas::Open<u8>>(),
];

fn check<T: Lawful>(given: &Given<'_>) -> bool {
    let result = T::parse(given.all());
    assert_eq!(result, T::parse(given.all()), "a second run differs");
    match &result {
        Ok(value) => assert_eq!(value.validate(), Ok(()), "{value:?} parsed but isn't valid"),
        Err(errors) => assert!(errors.iter().all(|issue| issue.code() != "internal"), "{errors:?}"),
    }
    assert_eq!(
        result,
        T::parse(input::layers().with(given.files()).with(&given.variables)),
        "nesting differs"
    );
    if let Err(errors) = T::parse(given.files()) {
        check_locations(given, &errors);
    }

    let (toml, yaml) = (input::toml(given.toml), input::yaml(given.yaml));
    let (from_toml, from_yaml) = (T::parse(&toml), T::parse(&yaml));
    if let Ok(value) = &from_yaml {
        let twice = T::parse(input::layers().with(&yaml).with(&yaml));
        assert_eq!(twice.as_ref(), Ok(value), "a file changes itself");
    }
    // A tree rounds floats, and has no dates.
    if let Some(tree) = Value::parse(&toml).ok().filter(|tree| !has(tree, &|value| value.is_f64())) {
        assert_eq!(from_toml.ok(), T::parse(&tree).ok(), "TOML isn't read as JSON is");
    }
    if let Ok(value) = &result {
        let twice = T::parse(given.all().with(&given.variables));
        assert_eq!(twice.as_ref(), Ok(value), "variables change themselves");
    }
    result.is_ok()
}

fn has(value: &Value, is_it: &dyn Fn(&Value) -> bool) -> bool {
    let (items, members) = (value.as_array().into_iter().flatten(), value.as_object().into_iter().flatten());
    is_it(value) || items.chain(members.map(|(_, member)| member)).any(|inside| has(inside, is_it))
}

fn check_locations(given: &Given<'_>, errors: &Errors) {
    for issue in errors.iter().filter(|issue| issue.code() != "too_many_issues") {
        let location = issue.location().unwrap_or_else(|| panic!("{issue:?} has no location"));
        let file = if location.source() == Some("toml") { given.toml } else { given.yaml };
        let breaks = file.iter().filter(|byte| matches!(byte, b'\n' | b'\r')).count();
        assert!((1..=breaks + 1).contains(&location.line()), "{issue:?}");
        assert!((1..=file.len() + 1).contains(&location.column()), "{issue:?}");
    }
    assert!(input::report(errors).to_string().starts_with("error"));
}

fn tree(input: impl Input) -> Option<Value> {
    Value::parse(input).ok().filter(Value::is_object)
}

/// Later layers win member by member, and lists are replaced.
fn merges_as_trees_do(given: &Given<'_>) {
    /// `None` if that depends on what a tree has lost: whether a null was written out.
    fn merged(below: Value, above: Value) -> Option<Value> {
        match (below, above) {
            (Value::Object(mut below), Value::Object(above)) => {
                for (name, above) in above {
                    let member = merged(below.remove(&name).unwrap_or_default(), above)?;
                    below.insert(name, member);
                }
                Some(below.into())
            }
            (Value::Object(_), Value::Null) => None,
            (_, above) => Some(above),
        }
    }
    let trees = tree(input::toml(given.toml)).zip(tree(input::yaml(given.yaml)));
    // A table with a tag replaces one without.
    if let Some(expected) = trees.filter(|_| !given.yaml.contains(&b'!')).and_then(|(a, b)| merged(a, b)) {
        assert_eq!(tree(given.files()), Some(expected));
    }
}

/// A password that is written once is not in the report, whatever else is wrong.
fn hides_the_secret(given: &Given<'_>) {
    let Err(errors) = Service::parser().deny_unknown().parse(given.files()) else { return };
    let (report, both) = (input::report(&errors).to_string(), [given.toml, given.yaml].concat());
    for tree in [tree(input::toml(given.toml)), tree(input::yaml(given.yaml))].into_iter().flatten() {
        let Some(password) = tree["db"]["password"].as_str() else { continue };
        for secret in ["hunter2", "letmein"].into_iter().filter(|secret| password.contains(secret)) {
            // An alias can make it the name of a key too.
            let is_once =
                String::from_utf8_lossy(&both).matches(secret).count() == 1 && !both.contains(&b'*');
            assert!(!(is_once && report.contains(secret)), "{report}");
        }
    }
}
