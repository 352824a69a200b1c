//! The extractors' types. Each framework declares its own, so that the traits of both can be in scope.

/// Declares `Submitted`.
macro_rules! submitted {
    () => {
        /// A `T` or its issues, with what was typed, so that the form can be shown again.
        ///
        /// Only a request that can't be read at all is rejected: 400, 413 and 415. A Precognition
        /// request is answered, if the [`Config`] says so.
        #[derive(Clone, Debug)]
        #[non_exhaustive]
        pub struct Submitted<T> {
            /// The value, or every issue. [`Errors::failure`](crate::Errors::failure) tells whether
            /// a check itself failed. After a row button it is the one issue `not_submitted`.
            pub result: Result<T, $crate::Errors>,
            /// What was typed, without files and `secret` fields. Empty for JSON.
            pub form: $crate::FormData,
            /// The language of the messages, with numbers and dates as the form was read.
            pub locale: $crate::Locale,
            options: $crate::__private::transport::Options,
        }

        impl<T: $crate::__private::Codec> Submitted<T> {
            /// A parser with the request's locale, time zone and limits, to draw the form with. Give
            /// it the contexts that `choices` need.
            pub fn parser(&self) -> $crate::Parser<T, T::Needs> {
                $crate::__private::transport::parser(Some(&self.options), ())
            }

            fn new(submission: $crate::web::Submission<T>) -> Self {
                let $crate::web::Submission { result, form, locale, options } = submission;
                Self { result, form, locale, options }
            }
        }
    };
}
pub(crate) use submitted;

/// Declares the extractors that hold one valid value.
#[cfg(any(feature = "axum", feature = "actix"))]
macro_rules! valid {
    () => {
        $crate::web::extractors::valid! {
            /// Extracts a `T` that has passed every check, or rejects the request with its issues.
            ///
            /// It reads the query for `GET` and `HEAD`, and the body for `POST`, `PUT` and `PATCH`, by
            /// its content type. For other methods it reads the body if there is one, or else the query.
            Valid
            /// Extracts a valid `T` from the query, whatever the method. It leaves the body to another
            /// extractor.
            ValidQuery
            /// Extracts a valid `T` from the route's parameters: a struct by their names, a tuple by
            /// their order, or a single value. It leaves the body to another extractor.
            ValidPath
            /// Extracts a valid `T` from the headers. A header's name is the field's, in any case and
            /// with `-` for `_`. It leaves the body to another extractor.
            ValidHeaders
        }
    };
    ($($(#[$doc:meta])* $name:ident)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct $name<T>(pub T);

        impl<T> $name<T> {
            /// The value.
            pub fn into_inner(self) -> T {
                self.0
            }
        }

        impl<T> std::ops::Deref for $name<T> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }

        impl<T> std::ops::DerefMut for $name<T> {
            fn deref_mut(&mut self) -> &mut T {
                &mut self.0
            }
        }
    )+};
}
#[cfg(any(feature = "axum", feature = "actix"))]
pub(crate) use valid;
