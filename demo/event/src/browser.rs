//! What the page's script calls.
//!
//! Nothing here takes or gives JSON or a promise. The script can handle both, and here they would only
//! make the module larger.

use std::pin::pin;
use std::sync::{Arc, OnceLock};
use std::task::{Context, Poll, Waker};

use formwork::{Locale, Schema, Upload, input};
use wasm_bindgen::prelude::*;

use crate::{Categories, Directory, Event};

/// It is smaller than the default allocator.
#[global_allocator]
static ALLOCATOR: rlsf::SmallGlobalTlsf = rlsf::SmallGlobalTlsf::new();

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
        Draft { locale, categories, form: input::multipart(), paths: Vec::new(), owner: None }
    }
}

/// The values of the form, as they would be submitted now.
#[wasm_bindgen]
pub struct Draft {
    locale: Locale,
    categories: Categories,
    form: input::Multipart,
    paths: Vec<String>,
    /// What the server has said about the web address, once it has been asked.
    owner: Option<Option<u32>>,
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

    /// Gives the id of the event that has the web address which `check` asked about.
    pub fn answer(&mut self, owner: Option<u32>) {
        self.owner = Some(owner);
    }

    /// Reports each issue. If the async check has to wait, it reports none and returns the web address
    /// to ask the server about: call it again after `answer`.
    pub fn check(&self, listener: &Listener) -> Option<String> {
        let question = Arc::new(OnceLock::new());
        let (asked, owner) = (Arc::clone(&question), self.owner);
        let directory = Directory(Arc::new(move |slug| {
            _ = asked.set(slug);
            Box::pin(std::future::poll_fn(move |_| owner.map_or(Poll::Pending, Poll::Ready)))
        }));
        let parser = Event::parser().locale(&self.locale).context(&directory).context(&self.categories);
        let checking = pin!(parser.check_fields_async(&self.form, &self.paths));
        let Poll::Ready(verdict) = checking.poll(&mut Context::from_waker(Waker::noop())) else {
            return question.get().cloned();
        };
        for issue in verdict.err().iter().flatten() {
            listener.report(issue.path(), issue.code(), issue.message());
        }
        None
    }
}
