//! What the page's script calls.

use std::sync::Arc;

use formwork::{Locale, Schema, Upload, input};
use send_wrapper::SendWrapper;
use wasm_bindgen::prelude::*;

use crate::{Categories, Directory, Event};

#[wasm_bindgen(raw_module = "../directory.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = findEvent)]
    async fn find_event(slug: String) -> Result<JsValue, JsValue>;
}

/// The values of the form, as they would be submitted now.
#[wasm_bindgen]
pub struct Draft {
    locale: Locale,
    categories: Categories,
    form: input::Multipart,
}

#[wasm_bindgen]
impl Draft {
    /// Takes the server's locale as JSON, so that the module needs no locale data of its own,
    /// and the categories as a JSON list of `[id, name]`.
    #[wasm_bindgen(constructor)]
    pub fn new(locale: &str, categories: &str) -> Result<Self, JsError> {
        let categories = Categories(serde_json::from_str(categories)?);
        Ok(Self { locale: serde_json::from_str(locale)?, categories, form: input::multipart() })
    }

    pub fn text(&mut self, name: String, value: String) {
        self.form = std::mem::take(&mut self.form).text(name, value);
    }

    pub fn file(&mut self, name: String, file_name: &str, media_type: &str, content: Vec<u8>) {
        self.form = std::mem::take(&mut self.form).file(name, Upload::new(file_name, media_type, content));
    }

    /// The issues at or under these paths, as JSON. It uses up the draft.
    pub async fn check(self, paths: Vec<String>) -> Result<String, JsError> {
        // Checks must be `Send`, and a promise isn't. A page has only the one thread.
        let directory = Directory(Arc::new(|slug| Box::pin(SendWrapper::new(look_up(slug)))));
        let parser = Event::parser().locale(&self.locale).context(&directory).context(&self.categories);
        match parser.check_fields_async(self.form, paths).await {
            Ok(()) => Ok("[]".into()),
            Err(errors) => Ok(serde_json::to_string(&errors)?),
        }
    }
}

async fn look_up(slug: String) -> Result<Option<u32>, String> {
    let id = find_event(slug).await.map_err(|_| "the server didn't answer")?;
    Ok(id.as_f64().map(|id| id as u32))
}
