//! What the page's script calls.
//!
//! Nothing here takes or gives JSON. The script has a parser for that, and a second one would be a
//! fifth of the module.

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

#[wasm_bindgen]
extern "C" {
    /// The server's locale in its stored form. These are all the settings that the form needs, since
    /// its date inputs send ISO dates.
    pub type StoredLocale;
    #[wasm_bindgen(method, getter)]
    fn tag(this: &StoredLocale) -> String;
    #[wasm_bindgen(method, getter)]
    fn decimal_sign(this: &StoredLocale) -> char;
    #[wasm_bindgen(method, getter)]
    fn grouping(this: &StoredLocale) -> Option<Grouping>;
    #[wasm_bindgen(method, getter)]
    fn zero_digit(this: &StoredLocale) -> char;
    #[wasm_bindgen(method, getter)]
    fn date_pattern(this: &StoredLocale) -> String;

    type Grouping;
    #[wasm_bindgen(method, js_name = at)]
    fn sign(this: &Grouping, position: u8) -> char;
    #[wasm_bindgen(method, js_name = at)]
    fn size(this: &Grouping, position: u8) -> u8;

    /// An object that is told of each issue.
    #[wasm_bindgen(typescript_type = "{ report(path: string, code: string, message: string): void }")]
    pub type Listener;
    #[wasm_bindgen(method)]
    fn report(this: &Listener, path: &str, code: &str, message: &str);
}

/// What the server has told the page, for every check.
#[wasm_bindgen]
pub struct Checker {
    locale: Locale,
    categories: Categories,
}

#[wasm_bindgen]
impl Checker {
    /// `messages` is the language's catalogue, so that the module needs none of its own.
    #[wasm_bindgen(constructor)]
    pub fn new(stored: &StoredLocale, messages: String) -> Result<Self, JsError> {
        let mut settings = Locale::builder(&stored.tag())
            .decimal_sign(stored.decimal_sign())
            .zero_digit(stored.zero_digit())
            .date_pattern(stored.date_pattern());
        if let Some(grouping) = stored.grouping() {
            settings = settings.grouping(grouping.sign(0), grouping.size(1), grouping.size(2));
        }
        let locale = settings.build().and_then(|locale| locale.with_messages(messages));
        let locale = locale.map_err(|_| JsError::new("the locale is damaged"))?;
        Ok(Self { locale, categories: Categories(Vec::new()) })
    }

    pub fn translation(&mut self, text: String, translation: String) {
        self.locale = self.locale.clone().with_translations([(text, translation)]);
    }

    pub fn category(&mut self, id: u32, name: String) {
        self.categories.0.push((id, name));
    }

    pub fn draft(&self) -> Draft {
        let (locale, categories) = (self.locale.clone(), self.categories.clone());
        Draft { locale, categories, form: input::multipart(), paths: Vec::new() }
    }
}

/// The values of the form, as they would be submitted now.
#[wasm_bindgen]
pub struct Draft {
    locale: Locale,
    categories: Categories,
    form: input::Multipart,
    paths: Vec<String>,
}

#[wasm_bindgen]
impl Draft {
    pub fn text(&mut self, name: String, value: String) {
        self.form = std::mem::take(&mut self.form).text(name, value);
    }

    pub fn file(&mut self, name: String, file_name: &str, media_type: &str, content: Vec<u8>) {
        self.form = std::mem::take(&mut self.form).file(name, Upload::new(file_name, media_type, content));
    }

    /// Asks for the issues at or under this path.
    pub fn field(&mut self, path: String) {
        self.paths.push(path);
    }

    /// Reports each issue. It uses up the draft.
    pub async fn check(self, listener: Listener) {
        // Checks must be `Send`, and a promise isn't. A page has only the one thread.
        let directory = Directory(Arc::new(|slug| Box::pin(SendWrapper::new(look_up(slug)))));
        let parser = Event::parser().locale(&self.locale).context(&directory).context(&self.categories);
        if let Err(errors) = parser.check_fields_async(self.form, self.paths).await {
            errors.iter().for_each(|issue| listener.report(issue.path(), issue.code(), issue.message()));
        }
    }
}

async fn look_up(slug: String) -> Result<Option<u32>, String> {
    let id = find_event(slug).await.map_err(|_| "the server didn't answer")?;
    Ok(id.as_f64().map(|id| id as u32))
}
