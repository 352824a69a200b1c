//! A service's settings, from a TOML or YAML file and the environment.
//!
//! ```text
//! cargo run --example settings --features toml,yaml,report            reads examples/data/service.toml
//! cargo run --example settings --features toml,yaml,report -- examples/data/mistakes.yaml
//! ```
//!
//! The second shows the issues, each with its line. Variables win over the file: try
//! `SHOP_DB_MAX_CONNECTIONS=50`, `SHOP_DB_PASSWORD_FILE=/run/secrets/db` or the misspelt `SHOP_LISTN=80`.

use std::fmt;
use std::io::IsTerminal;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use formwork::{Errors, Schema, input};

#[derive(Schema, Debug, PartialEq)]
struct Settings {
    #[schema(default = SocketAddr::from(([127, 0, 0, 1], 3000)))]
    listen: SocketAddr,
    #[schema(default = Duration::from_secs(30))]
    request_timeout: Duration,
    #[schema(each(url(schemes("http", "https"))))]
    allowed_origins: Vec<String>,
    db: Database,
    mail: Mail,
}

#[derive(Schema, Debug, PartialEq)]
struct Database {
    host: String,
    #[schema(secret, length(min = 12))]
    password: Secret,
    #[schema(default = 1, range(max = max_connections))]
    min_connections: u32,
    #[schema(default = 10, range(min = 1, max = 500))]
    max_connections: u32,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "transport", rename_all = "lowercase")]
enum Mail {
    Log,
    Smtp {
        #[schema(hostname)]
        host: String,
        #[schema(default = 587)]
        port: u16,
    },
}

#[derive(Schema, PartialEq)]
struct Secret(String);

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("<hidden>")
    }
}

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/data/service.toml");

fn main() -> ExitCode {
    let path = PathBuf::from(std::env::args_os().nth(1).unwrap_or(SAMPLE.into()));
    let file = match std::fs::read(&path) {
        Ok(file) => file,
        Err(error) => {
            eprintln!("can't read {}: {error}", path.display());
            return ExitCode::FAILURE;
        }
    };
    match load(&path.to_string_lossy(), &file, input::env()) {
        Ok(settings) => {
            println!("{settings:#?}");
            ExitCode::SUCCESS
        }
        Err(errors) => {
            eprintln!("{}", input::report(&errors).colored(std::io::stderr().is_terminal()));
            ExitCode::FAILURE
        }
    }
}

fn load(name: &str, file: &[u8], environment: input::Env) -> Result<Settings, Errors> {
    let layers = match name.to_lowercase().rsplit('.').next() {
        Some("yaml" | "yml") => input::layers().with(input::yaml(file).named(name)),
        _ => input::layers().with(input::toml(file).named(name)),
    };
    let environment = environment.prefix("SHOP_").deny_unknown().files();
    // A misspelt key would otherwise leave its setting at the default.
    Settings::parser().deny_unknown().parse(layers.with(environment))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_environment_wins_over_the_file() {
        let variables = input::env_from([("SHOP_DB_MAX_CONNECTIONS", "50"), ("SHOP_MAIL_TRANSPORT", "log")]);
        let settings = load("service.toml", include_bytes!("data/service.toml"), variables).unwrap();
        assert_eq!((&*settings.db.host, settings.db.max_connections), ("localhost", 50));
        assert_eq!((settings.mail, settings.request_timeout), (Mail::Log, Duration::from_secs(90)));
    }

    #[test]
    fn the_report_has_every_issue_and_no_secret() {
        let variables = input::env_from([("SHOP_LISTN", "80")]);
        let errors = load("mistakes.yaml", include_bytes!("data/mistakes.yaml"), variables).unwrap_err();
        let lines: Vec<_> = errors.iter().map(|issue| issue.location().map(|it| it.line())).collect();
        assert_eq!(lines, [Some(2), Some(5), Some(8), Some(9), Some(11), Some(12), None]);
        assert!(!input::report(&errors).to_string().contains("letmein"));
    }
}
