//! Documents as other projects publish them, through schemas such as their users would write.

#[cfg(all(feature = "toml", feature = "yaml"))]
mod config;
mod dotenv;
mod github;
#[cfg(all(feature = "toml", feature = "yaml"))]
mod suites;
mod wallet;
mod webdriver;

use std::fmt::Debug;

use formwork::{Errors, Schema, input};

fn document(file: &str) -> String {
    let folder = std::env::var("FORMWORK_VECTORS").expect("FORMWORK_VECTORS names the test data");
    std::fs::read_to_string(format!("{folder}/real/{file}")).unwrap()
}

/// Parses JSON, and checks that a parsed tree, a strict parser and the way back all agree.
fn read_json<T: Schema + Debug + PartialEq>(text: &str) -> T {
    let value = T::parse(input::json(text)).unwrap();
    let tree: serde_json::Value = serde_json::from_str(text).unwrap();
    assert_eq!(T::parse(&tree).as_ref(), Ok(&value));
    assert_eq!(T::parser().strict().parse(input::json(text)).as_ref(), Ok(&value));
    assert_eq!(T::parse(input::urlencoded(value.format().to_urlencoded().as_str())).as_ref(), Ok(&value));
    assert_eq!(value.validate(), Ok(()));
    value
}

fn issues<T: Debug>(outcome: Result<T, Errors>) -> Vec<String> {
    outcome.unwrap_err().iter().map(|issue| format!("{}: {}", issue.path(), issue.code())).collect()
}
