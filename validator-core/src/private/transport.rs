//! What the extractors for web frameworks need of the runtime. None of it is public API.

pub use super::refusal;
pub use crate::locale::accept_language::spoken_locale;

use crate::engine::async_checks::{AsyncCodec, Job, job};
use crate::engine::codec::{Codec, Refs};
use crate::engine::needs::{Deferred, Immediate};
use crate::engine::parser;
use crate::input::Erased;
use crate::{Errors, FormData, Input, Issue, Locale, Parser};

/// A parser's settings, for whichever schema a request turns out to need.
pub type Options = Parser<()>;

pub fn options() -> Options {
    Parser::new()
}

#[must_use]
pub fn locale(options: &Options) -> Option<&Locale> {
    options.settings.locale.as_ref()
}

/// The same settings, which also read the words for yes and no that messages in this locale suggest.
#[inline]
#[must_use]
pub fn speaking(options: &Options, locale: Locale) -> Options {
    let mut options = options.clone();
    options.settings.language = Some(locale);
    options
}

#[must_use]
pub fn max_bytes(options: &Options) -> usize {
    options.settings.limits.bytes
}

pub fn check_bytes(options: &Options, bytes: u64) -> Result<(), Issue> {
    options.settings.limits.check_bytes(usize::try_from(bytes).unwrap_or(usize::MAX))
}

pub fn check_values(options: &Options, values: usize) -> Result<(), Issue> {
    let limits = &options.settings.limits;
    if values > limits.values { Err(limits.too_many_values()) } else { Ok(()) }
}

/// Parses a schema, whether or not it has async checks.
#[diagnostic::on_unimplemented(
    message = "`{T}` can't be taken from a request",
    note = "it needs `#[derive(Schema)]`, and must be `Send`"
)]
pub trait Run<T: Codec> {
    fn run<'c>(input: &dyn Input, options: &Options, context: Refs<'c, T>) -> Job<'c, Result<T, Errors>>;
}

impl<T: Codec<Value = T> + Send + 'static> Run<T> for Immediate {
    fn run<'c>(input: &dyn Input, options: &Options, context: Refs<'c, T>) -> Job<'c, Result<T, Errors>> {
        job(std::future::ready(parser::parse(Erased::new::<T, _>(&input), &options.settings, context)))
    }
}

impl<T: AsyncCodec<Value = T, Timing = Self> + Send> Run<T> for Deferred {
    fn run<'c>(input: &dyn Input, options: &Options, context: Refs<'c, T>) -> Job<'c, Result<T, Errors>> {
        job(parser::parse_async(Erased::new::<T, _>(&input), &options.settings, context))
    }
}

/// The names and values of a form, as the bytes that were sent.
pub fn raw_pairs(form: &FormData) -> impl Iterator<Item = (&[u8], &[u8])> {
    (0..form.len()).map(|position| form.bytes(position))
}

/// Adds a name and value. If they aren't UTF-8, parsing them gives `invalid_text`.
pub fn push_raw(form: &mut FormData, name: &[u8], value: &[u8]) {
    form.push_bytes(name, value);
}

#[cfg(feature = "multipart")]
pub use files::*;

#[cfg(feature = "multipart")]
mod files {
    pub use tempfile::{Builder as TempBuilder, NamedTempFile, TempPath};

    use crate::input::Multipart;
    use crate::value::upload::Content;
    use crate::{FormData, Upload};

    #[must_use]
    pub fn spooled(file_name: &str, media_type: &str, size: u64, path: TempPath) -> Upload {
        Upload::of(file_name, media_type, size, Content::Spooled(path))
    }

    /// Adds a text, or with a `file` the empty text that stands for it.
    pub fn push_part(multipart: &mut Multipart, name: &[u8], text: &[u8], file: Option<Upload>) {
        multipart.positions.extend(file.is_some().then_some(multipart.form.len()));
        multipart.files.extend(file);
        multipart.form.push_bytes(name, text);
    }

    /// The form without its files.
    #[must_use]
    pub fn texts(multipart: &Multipart) -> FormData {
        let mut form = FormData::new();
        for (position, (name, value)) in super::raw_pairs(&multipart.form).enumerate() {
            if multipart.positions.binary_search(&position).is_err() {
                form.push_bytes(name, value);
            }
        }
        form
    }
}
