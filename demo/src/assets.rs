//! The style sheet, and the WebAssembly module with the script that connects it.

use std::path::{Path as FilePath, PathBuf};

use axum::extract::Path;
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::IntoResponse;

const MODULE: &str = "pkg/event_bg.wasm";
const FILES: [(&str, &str); 4] = [
    ("style.css", "text/css"),
    ("check.js", "text/javascript"),
    ("pkg/event.js", "text/javascript"),
    (MODULE, "application/wasm"),
];

fn path(name: &str) -> PathBuf {
    FilePath::new(env!("CARGO_MANIFEST_DIR")).join("static").join(name)
}

pub fn has_module() -> bool {
    path(MODULE).exists()
}

pub async fn serve(Path(wanted): Path<String>) -> Result<impl IntoResponse, StatusCode> {
    let (name, media_type) =
        FILES.into_iter().find(|(name, _)| *name == wanted).ok_or(StatusCode::NOT_FOUND)?;
    let content = tokio::fs::read(path(name)).await.map_err(|_| StatusCode::NOT_FOUND)?;
    Ok(([(CONTENT_TYPE, media_type)], content))
}
