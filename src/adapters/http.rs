//! Reads any [`http::Request`](::http::Request): for hyper, AWS Lambda and the frameworks built on
//! those types. It needs no particular async runtime.
//!
//! ```
//! use formwork::Schema;
//! use formwork::http::Config;
//! use http::{Request, Response};
//!
//! #[derive(Schema)]
//! struct Signup {
//!     #[schema(email)]
//!     email: String,
//! }
//!
//! async fn signup(request: Request<hyper::body::Incoming>) -> Response<String> {
//!     match formwork::http::read::<Signup>(request, &Config::new()).await {
//!         Ok(signup) => Response::new(format!("Welcome, {}", signup.email)),
//!         Err(rejection) => rejection.into(),
//!     }
//! }
//! ```

use ::http::Request;
use formwork_core::private::{Codec, Supplies};
use http_body::Body;

use super::http_types::{chunks, head};
#[cfg(feature = "multipart")]
pub use crate::web::UploadLimits;
use crate::web::{self, Run};
pub use crate::web::{Config, Rejection};
use contexts::Contexts;

web::extractors::submitted!();

/// Reads a `T` that has passed every check, async ones too.
///
/// It reads the query for `GET` and `HEAD`, and the body for `POST`, `PUT` and `PATCH`, by its content
/// type. For other methods it reads the body if there is one, or else the query.
///
/// # Errors
/// The request's issues, or the answer to a Precognition request. Either converts into a `Response`
/// of any body that can be made from a `String`.
pub async fn read<T>(request: Request<impl Body<Error: 'static>>, config: &Config) -> Result<T, Rejection>
where
    T: Codec<Timing: Run<T>>,
    (): Supplies<T::Needs>,
{
    let (request, body) = split(request, config);
    let content = request.receive::<T>(body).await?;
    request.parse(&content, ()).await
}

/// [`read`], for a schema with contexts: `&db`, or a tuple such as `(&db, &policy)` in the order in
/// which the schema declares them.
///
/// # Errors
/// As for [`read`].
pub async fn read_with<T>(
    request: Request<impl Body<Error: 'static>>,
    config: &Config,
    contexts: impl Contexts<List: Supplies<T::Needs>>,
) -> Result<T, Rejection>
where
    T: Codec<Timing: Run<T>>,
{
    let (request, body) = split(request, config);
    let content = request.receive::<T>(body).await?;
    request.parse(&content, contexts.into_list()).await
}

/// [`read_with`], with what was typed, so that a form that has issues can be shown again. `contexts`
/// is `()` for a schema that has none.
///
/// # Errors
/// A request that can't be read at all, or the answer to a Precognition request.
pub async fn read_submitted<T>(
    request: Request<impl Body<Error: 'static>>,
    config: &Config,
    contexts: impl Contexts<List: Supplies<T::Needs>>,
) -> Result<Submitted<T>, Rejection>
where
    T: Codec<Timing: Run<T>>,
{
    let (request, body) = split(request, config);
    let content = request.receive::<T>(body).await?;
    request.submission(content, contexts.into_list()).await.map(Submitted::new)
}

mod contexts {
    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not a schema's contexts",
        note = "pass `()`, a reference such as `&db`, or a tuple of up to six references"
    )]
    pub trait Contexts {
        /// The same references as a parser holds them: `(&A, (&B, ()))`.
        type List;

        fn into_list(self) -> Self::List;
    }

    impl<A: ?Sized> Contexts for &A {
        type List = (Self, ());

        fn into_list(self) -> Self::List {
            (self, ())
        }
    }

    impl Contexts for () {
        type List = ();

        fn into_list(self) {}
    }

    macro_rules! tuples {
        () => {};
        ($first:ident $First:ident $($rest:ident $Rest:ident)*) => {
            impl<'c, $First: ?Sized, $($Rest: ?Sized),*> Contexts for (&'c $First, $(&'c $Rest,)*) {
                type List = (&'c $First, <($(&'c $Rest,)*) as Contexts>::List);

                fn into_list(self) -> Self::List {
                    let ($first, $($rest,)*) = self;
                    ($first, ($($rest,)*).into_list())
                }
            }
            tuples!($($rest $Rest)*);
        };
    }
    tuples!(a A b B c C d D e E f F);
}

fn split<B: Body<Error: 'static>>(
    request: Request<B>,
    config: &Config,
) -> (web::Request, impl web::Body + use<B>) {
    let (parts, body) = request.into_parts();
    (web::Request { config: config.clone(), head: head(&parts) }, chunks(body))
}
