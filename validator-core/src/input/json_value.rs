//! A `serde_json::Value` as an input.

use serde_json::Value;

use super::builder::{Builder, Container, Scalar};
use super::dialect::Dialect;
use super::index::Index;
use super::{Input, Request};
use crate::Issue;

type Members<'a> = Box<dyn Iterator<Item = (&'a str, &'a Value)> + 'a>;

impl Input for Value {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        let mut builder = Builder::new(Dialect::JSON, request.limits);
        // A stack of its own, since the depth limit may be higher than the thread's stack allows.
        let mut open: Vec<Members<'_>> = vec![Box::new(std::iter::once(("", self)))];
        while let Some(members) = open.last_mut() {
            let Some((name, value)) = members.next() else {
                open.pop();
                builder.close();
                continue;
            };
            builder.key(name);
            match value {
                Value::Null => builder.scalar(Scalar::Null)?,
                Value::Bool(value) => builder.scalar(Scalar::Bool(*value))?,
                Value::Number(number) => builder.scalar(Scalar::Number(number.to_string().into()))?,
                Value::String(text) => builder.scalar(Scalar::Text(text.into()))?,
                Value::Array(items) => {
                    builder.open(Container::Array)?;
                    open.push(Box::new(items.iter().map(|item| ("", item))));
                }
                Value::Object(members) => {
                    builder.open(Container::Object)?;
                    open.push(Box::new(members.iter().map(|(name, member)| (&**name, member))));
                }
            }
        }
        builder.finish(read)
    }
}
