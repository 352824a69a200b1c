//! Reads the parts of a request that aren't its body: the query, the path and the headers.

use formwork_core::private::{Codec, Supplies};

use super::params::Params;
use super::{Content, Rejection, Request, Run};

/// What an extractor reads. Of those in one handler, the greatest answers a Precognition request.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Part {
    PathOrHeaders,
    Query,
    #[cfg(feature = "actix")]
    Body,
}

impl Request {
    pub(crate) fn query<T: Codec>(&self) -> Result<Content, Rejection> {
        Content::query(self, T::description).map_err(|issue| self.refuse(issue))
    }

    /// `sent` has the route's parameters. A value is `None` if it isn't UTF-8.
    pub(crate) fn path<T: Codec>(&self, sent: Vec<(String, Option<String>)>) -> Result<Content, Rejection> {
        Params::of_path(sent, &T::description()).map(Content::Params).map_err(|issue| self.refuse(issue))
    }

    pub(crate) fn headers<'a, T: Codec>(sent: impl Iterator<Item = (&'a str, &'a [u8])>) -> Content {
        Content::Params(Params::of_headers(sent, &T::description()))
    }

    /// Parses as [`parse`](Self::parse) does. With `leaves_answer`, a Precognition request gives the
    /// value too, so that a later extractor of the handler gets to answer it.
    pub(crate) async fn parse_part<T>(
        &self,
        content: &Content,
        given: impl Supplies<T::Needs>,
        leaves_answer: bool,
    ) -> Result<T, Rejection>
    where
        T: Codec<Timing: Run<T>>,
    {
        match leaves_answer {
            true => self.parse_whole(content, given).await.map_err(|errors| self.reject(errors)),
            false => self.parse(content, given).await,
        }
    }

    /// Whether this is a Precognition request about something else than what `T` reads from `part`.
    /// axum doesn't tell an extractor which others its handler has, so the request has to show it.
    #[cfg(feature = "axum")]
    pub(crate) fn asks_about_later_part<T: Codec>(&self, part: Part) -> bool {
        use formwork_core::private::describe::DescriptionFacts;

        use super::head::Source;

        let (head, Some(precognition)) = (&self.head, self.precognition()) else {
            return false;
        };
        let (schema, paths) = (T::description(), precognition.paths().unwrap_or_default());
        let names_other_field = paths.iter().any(|path| schema.find(path.as_bytes()).is_none());
        let has_body = match head.source {
            Source::Query => false,
            Source::Body => !head.content_type.value.is_empty(),
            Source::Either => head.length.is_some_and(|length| length > 0),
        };
        match (part == Part::Query, has_body) {
            (true, true) => paths.is_empty() || names_other_field,
            (true, false) => false,
            (false, true) => true,
            (false, false) if head.source == Source::Query => names_other_field || !head.query.is_empty(),
            // A wrong guess here would run the handler of a `DELETE`, so it takes both signs.
            (false, false) => names_other_field && !head.query.is_empty(),
        }
    }
}
