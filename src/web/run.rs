//! One way to parse a schema, whether or not it has async checks.

use std::future::ready;

use formwork_core::private::{AsyncCodec, Codec, Deferred, Immediate, Job, Supplies, job};

use crate::{Errors, Input, Parser};

/// A result that is ready at once unless the schema has async checks.
type Outcome<'a, T> = Job<'a, Result<T, Errors>>;

#[diagnostic::on_unimplemented(
    message = "`{T}` can't be taken from a request",
    note = "it needs `#[derive(Schema)]`, and must be `Send`"
)]
pub trait Run<T: Codec> {
    fn parse<'a>(parser: &'a Parser<T, (), impl Supplies<T::Needs>>, input: &'a impl Input)
    -> Outcome<'a, T>;

    fn check_fields<'a>(
        parser: &'a Parser<T, (), impl Supplies<T::Needs>>,
        input: &'a impl Input,
        paths: Vec<String>,
    ) -> Outcome<'a, ()>;
}

impl<T: Codec<Value = T, Timing = Self> + Send + 'static> Run<T> for Immediate {
    fn parse<'a>(
        parser: &'a Parser<T, (), impl Supplies<T::Needs>>,
        input: &'a impl Input,
    ) -> Outcome<'a, T> {
        job(ready(parser.parse(input)))
    }

    fn check_fields<'a>(
        parser: &'a Parser<T, (), impl Supplies<T::Needs>>,
        input: &'a impl Input,
        paths: Vec<String>,
    ) -> Outcome<'a, ()> {
        job(ready(parser.check_fields(input, paths)))
    }
}

impl<T: AsyncCodec<Value = T, Timing = Self> + Send> Run<T> for Deferred {
    fn parse<'a>(
        parser: &'a Parser<T, (), impl Supplies<T::Needs>>,
        input: &'a impl Input,
    ) -> Outcome<'a, T> {
        job(parser.parse_async(input))
    }

    fn check_fields<'a>(
        parser: &'a Parser<T, (), impl Supplies<T::Needs>>,
        input: &'a impl Input,
        paths: Vec<String>,
    ) -> Outcome<'a, ()> {
        job(parser.check_fields_async(input, paths))
    }
}
