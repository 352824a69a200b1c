//! What the extractors for axum and actix-web share: from a request's headers and body to a value.

mod charset;
mod config;
mod content;
mod header;
#[cfg(feature = "multipart")]
mod multipart;
mod rejection;
#[cfg(feature = "axum")]
pub(crate) mod state;

pub use config::Config;
#[cfg(feature = "multipart")]
pub use config::UploadLimits;
pub(crate) use content::{Body, Content, Head};
pub use rejection::Rejection;

use formwork_core::private::transport::Run;
use formwork_core::private::{Codec, Supplies};

use crate::{Errors, FormData, Issue, Locale};

/// A request that is about to be read.
pub(crate) struct Request {
    pub(crate) config: Config,
    pub(crate) head: Head,
}

impl Request {
    /// Takes in the query or the body.
    pub(crate) async fn receive<T: Codec>(&self, body: impl Body) -> Result<Content, Rejection> {
        let content = Content::receive(&self.head, body, &self.config, T::description).await;
        content.map_err(|issue| self.refuse(issue))
    }

    pub(crate) async fn parse<T>(
        &self,
        content: &Content,
        given: &impl Supplies<T::Needs>,
    ) -> Result<T, Rejection>
    where
        T: Codec<Timing: Run<T>>,
    {
        let parsing = content.lend(|input| T::Timing::run(input, &self.config.options, given.refs()));
        parsing.await.map_err(|errors| self.reject(errors))
    }

    /// What a handler needs to show the form again. A request that couldn't be read has no form.
    pub(crate) fn submitted<T: Codec>(
        &self,
        content: Content,
        result: Result<T, Rejection>,
    ) -> Result<(Result<T, Errors>, FormData, Locale), Rejection> {
        let result = match result {
            Err(rejection) if rejection.is_unreadable() => return Err(rejection),
            result => result.map_err(Rejection::into_errors),
        };
        let form = crate::describers::secrets::without_secrets(content.into_form(), &T::description());
        Ok((result, form, self.config.spoken_locale(&self.head.accept_language)))
    }

    pub(crate) fn refuse(&self, issue: Issue) -> Rejection {
        self.reject(issue.into())
    }

    fn reject(&self, errors: Errors) -> Rejection {
        let locale = self.config.spoken_locale(&self.head.accept_language);
        Rejection::new(errors.localized(&locale), self.config.negotiates())
    }
}

/// Declares the extractors. Each framework has its own, so that both traits can be in scope.
macro_rules! extractors {
    () => {
        /// Extracts a `T` that has passed every check, or rejects the request with its issues.
        ///
        /// It reads the query for `GET` and `HEAD`, and otherwise the body by its content type.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct Valid<T>(pub T);

        impl<T> Valid<T> {
            /// The value.
            pub fn into_inner(self) -> T {
                self.0
            }
        }

        impl<T> std::ops::Deref for Valid<T> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }

        impl<T> std::ops::DerefMut for Valid<T> {
            fn deref_mut(&mut self) -> &mut T {
                &mut self.0
            }
        }

        /// Extracts a `T` or its issues, with what was typed, so that the form can be shown again.
        ///
        /// It reads what [`Valid`] reads, and rejects only a request that can't be read at all:
        /// 400, 413 and 415.
        #[derive(Clone, Debug)]
        #[non_exhaustive]
        pub struct Submitted<T> {
            /// The value, or every issue. [`Errors::failure`](crate::Errors::failure) tells whether
            /// a check itself failed.
            pub result: Result<T, $crate::Errors>,
            /// What was typed, without files and `secret` fields. Empty for JSON.
            pub form: $crate::FormData,
            /// The language of the messages, with numbers and dates as the form was read.
            pub locale: $crate::Locale,
        }
    };
}
pub(crate) use extractors;
