//! An event form on axum: `cargo run --manifest-path demo/Cargo.toml`,
//! with a port as its argument if 3000 is taken. [`Settings`] lists its environment variables.

mod assets;
mod languages;
mod pages;
mod routes;
mod store;

use std::error::Error;
use std::net::Ipv4Addr;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use formwork::{Schema, input};
use tokio::net::TcpListener;

use crate::pages::Checks;
use crate::store::Store;

#[derive(Schema)]
struct Settings {
    /// `DEMO_DATABASE`: the SQLite file, which is made if it is missing, or `:memory:`.
    #[schema(default = Path::new(env!("CARGO_MANIFEST_DIR")).join("events.sqlite"))]
    database: PathBuf,
    /// `DEMO_CHECKS`: `server`, or `module` once `demo/build-wasm` has built that.
    #[schema(default = if assets::has_module() { Checks::Module } else { Checks::Server })]
    checks: Checks,
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    serve().await.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

async fn serve() -> Result<(), Box<dyn Error>> {
    let port = std::env::args_os().nth(1).unwrap_or("3000".into());
    let port: u16 =
        formwork::parse_value(&port.to_string_lossy()).map_err(|why| format!("the port {why}"))?;
    let Settings { database, checks } = Settings::parse(input::env().prefix("DEMO_"))?;
    let store = Store::open(&database).map_err(|why| format!("can't open {}: {why}", database.display()))?;
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await;
    let listener = listener.map_err(|why| format!("can't listen on port {port}: {why}"))?;
    println!("Listening on http://{}", listener.local_addr()?);
    if !assets::has_module() {
        println!("Run demo/build-wasm to have fields checked in the browser, not by the server.");
    }
    Ok(axum::serve(listener, routes::app(store, checks, languages::all()?)).await?)
}
