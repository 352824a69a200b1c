//! What the adapters share: from a request's headers and body to a value, with no framework in it.

mod charset;
mod config;
mod content;
pub(crate) mod extractors;
mod head;
mod header;
mod lookup;
#[cfg(feature = "multipart")]
mod multipart;
mod params;
#[cfg(any(feature = "axum", feature = "actix"))]
pub(crate) mod parts;
mod precognition;
pub(crate) mod refusal;
mod rejection;
mod run;
mod secrets;
#[cfg(feature = "axum")]
pub(crate) mod state;

pub use config::Config;
#[cfg(feature = "multipart")]
pub use config::UploadLimits;
pub(crate) use content::{Body, Content};
pub(crate) use head::Head;
pub use rejection::Rejection;
pub(crate) use run::Run;

use formwork_core::private::transport::{self, Options};
use formwork_core::private::{Codec, Supplies};

use crate::{Errors, FormData, Issue, Locale, Parser, html};
use precognition::{Messages, Precognition};
use secrets::without_secrets;

/// A request that is about to be read.
pub(crate) struct Request {
    pub(crate) config: Config,
    pub(crate) head: Head,
}

/// The members of each adapter's `Submitted`.
pub(crate) struct Submission<T> {
    pub(crate) result: Result<T, Errors>,
    pub(crate) form: FormData,
    pub(crate) locale: Locale,
    pub(crate) options: Options,
}

impl Request {
    /// Takes in the query or the body.
    pub(crate) async fn receive<T: Codec>(&self, body: impl Body) -> Result<Content, Rejection> {
        let content = Content::receive(self, body, T::description, false).await;
        content.and_then(|content| content.ok_or_else(refusal::damaged)).map_err(|issue| self.refuse(issue))
    }

    /// The same, or `None` if the request has no input.
    #[cfg(feature = "axum")]
    pub(crate) async fn receive_optional<T: Codec>(
        &self,
        body: impl Body,
    ) -> Result<Option<Content>, Rejection> {
        match Content::receive(self, body, T::description, true).await {
            Ok(None) if self.precognition().is_some() => Err(self.answer(Ok(()))),
            content => content.map_err(|issue| self.refuse(issue)),
        }
    }

    /// The value. A Precognition request never has one: its answer is the rejection.
    pub(crate) async fn parse<T>(
        &self,
        content: &Content,
        given: impl Supplies<T::Needs>,
    ) -> Result<T, Rejection>
    where
        T: Codec<Timing: Run<T>>,
    {
        let outcome = match self.precognition().map(Precognition::paths) {
            None => return self.parse_whole(content, given).await.map_err(|errors| self.reject(errors)),
            Some(None) => self.parse_whole::<T>(content, given).await.map(drop),
            Some(Some(paths)) => T::Timing::check_fields(&self.parser(given), content, paths).await,
        };
        Err(self.answer(outcome))
    }

    async fn parse_whole<T>(&self, content: &Content, given: impl Supplies<T::Needs>) -> Result<T, Errors>
    where
        T: Codec<Timing: Run<T>>,
    {
        if content.has_row_button() {
            // With no field to check, only the limits are. The type of the parser doesn't matter.
            self.parser::<String, _>(()).check_fields(content, [""; 0])?;
            return Err(html::not_submitted().into());
        }
        T::Timing::parse(&self.parser(given), content).await.map_err(|errors| match content {
            Content::Params(params) => params.name_issues(errors),
            _ => errors,
        })
    }

    /// What a handler needs to show the form again. A request that couldn't be read has no form.
    pub(crate) async fn submission<T>(
        &self,
        content: Content,
        given: impl Supplies<T::Needs>,
    ) -> Result<Submission<T>, Rejection>
    where
        T: Codec<Timing: Run<T>>,
    {
        let result = match self.parse(&content, given).await {
            Err(rejection) if rejection.is_unreadable() || rejection.is_precognition() => {
                return Err(rejection);
            }
            result => result.map_err(Rejection::into_errors),
        };
        // A row that has nothing but a password must still be there when the rows are drawn again.
        let keeps_names = content.has_row_button();
        let form = without_secrets(content.into_form(), &T::description(), keeps_names);
        let (locale, options) = (self.locale(), self.config.options.clone());
        let options = if self.config.negotiates() { options.locale(&locale) } else { options };
        Ok(Submission { result, form, locale, options })
    }

    pub(crate) fn refuse(&self, issue: Issue) -> Rejection {
        self.reject(issue.into())
    }

    /// A rejection with all of these issues, whichever fields a Precognition request asks about.
    fn reject(&self, errors: Errors) -> Rejection {
        let errors = errors.localized(&self.locale());
        match self.precognition() {
            Some(_) => {
                let (errors, messages) = Precognition::new(std::iter::empty()).select(errors);
                Rejection::new(self, errors, Some(messages))
            }
            None => Rejection::new(self, errors, None),
        }
    }

    /// The answer to a Precognition request.
    fn answer(&self, outcome: Result<(), Errors>) -> Rejection {
        let (errors, messages) = match (outcome, self.precognition()) {
            (Ok(()), _) => (Errors::from_iter([]), Messages::new()),
            (Err(errors), Some(asked)) if refusal::status(&errors) == 422 => {
                asked.select(errors.localized(&self.locale()))
            }
            (Err(errors), _) => return self.reject(errors),
        };
        Rejection::new(self, errors, Some(messages))
    }

    fn precognition(&self) -> Option<&Precognition> {
        self.head.precognition.as_ref().filter(|_| self.config.answers_precognition)
    }

    /// Whether a name of the form is dropped. The script for live checks sends that of a row button,
    /// so that a server which doesn't answer them can't take one for a submission.
    fn ignores(&self, name: &[u8]) -> bool {
        name == html::ROW_BUTTON.as_bytes() && self.precognition().is_some()
    }

    fn parser<T, Given>(&self, given: Given) -> Parser<T, (), Given> {
        let mut parser = transport::parser(Some(&self.config.options), given);
        // A message may suggest the words for yes and no in the language of `Accept-Language`.
        if self.config.negotiates() && !self.head.accept_language.is_empty() {
            transport::speak(&mut parser, self.locale());
        }
        parser
    }

    fn locale(&self) -> Locale {
        self.config.spoken_locale(&self.head.accept_language)
    }
}
