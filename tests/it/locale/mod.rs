//! Input, output and messages in a locale.

mod calendars;
pub mod catalogues;
mod dates;
mod languages;
mod making;
mod messages;
mod numbers;
mod plurals;
mod round_trip;
mod zones;

use formwork::{Errors, Issue, Locale};

fn locale(tag: &str) -> Locale {
    Locale::new(tag).unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
fn only<T: std::fmt::Debug>(result: Result<T, Errors>) -> Issue {
    let errors = result.unwrap_err();
    assert_eq!(errors.len(), 1, "{errors}");
    errors.into_iter().next().unwrap()
}

/// Declares a function that reads one field of a type in a locale.
macro_rules! reader {
    ($name:ident: $type:ty) => {
        fn $name(tag: &str, text: &str) -> Result<$type, formwork::Errors> {
            use formwork::Schema;

            #[derive(Schema)]
            struct Form {
                value: $type,
            }
            let locale = formwork::Locale::new(tag).unwrap();
            let form = Form::parser().locale(&locale).parse([("value", text)]);
            form.map(|form| form.value)
        }
    };
}
pub(crate) use reader;
