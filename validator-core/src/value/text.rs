//! Values that are written the same way in every locale.

use std::borrow::Cow;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use super::{Notation, Value};
use crate::Issue;
use crate::issue::templates;

macro_rules! any_text {
    ($($type:ty, |$value:ident| $write:expr;)*) => {$(
        impl Value for $type {
            #[inline]
            fn from_text(text: &str, _: &Notation<'_>) -> Result<Self, Issue> {
                // Unlike `String::from`, this inlines its allocation.
                Ok(Box::<str>::from(text).into_string().into())
            }

            fn to_text(&self, _: &Notation<'_>) -> String {
                let $value = self;
                $write
            }
        }
    )*};
}
any_text! {
    String, |text| text.clone();
    Box<str>, |text| text.to_string();
    Arc<str>, |text| text.to_string();
    Rc<str>, |text| text.to_string();
    Cow<'static, str>, |text| text.to_string();
    PathBuf, |path| path.to_string_lossy().into_owned();
}

macro_rules! from_str {
    ($($(#[$meta:meta])* $type:ty, $issue:expr;)*) => {$(
        $(#[$meta])*
        impl Value for $type {
            fn from_text(text: &str, _: &Notation<'_>) -> Result<Self, Issue> {
                text.parse().map_err(|_| $issue)
            }

            fn to_text(&self, _: &Notation<'_>) -> String {
                self.to_string()
            }
        }
    )*};
}
from_str! {
    char, templates::INVALID_CHAR.issue();
    IpAddr, templates::INVALID_IP.issue();
    Ipv4Addr, templates::INVALID_IPV4.issue();
    Ipv6Addr, templates::INVALID_IPV6.issue();
    SocketAddr, invalid_socket("192.0.2.1:8080");
    SocketAddrV4, invalid_socket("192.0.2.1:8080");
    SocketAddrV6, invalid_socket("[2001:db8::1]:8080");
    #[cfg(feature = "uuid")]
    uuid::Uuid, templates::INVALID_UUID.issue();
}

fn invalid_socket(example: &str) -> Issue {
    let issue = templates::INVALID_SOCKET.issue();
    issue.with_param("example", example)
}

/// Whether this is an address that lacks its scheme, like `example.com:8080/a`. The grammar alone
/// would take the host for one.
#[inline]
pub fn is_host_and_port(text: &str) -> bool {
    text.split_once(':').is_some_and(|(host, rest)| {
        let port = rest.split(['/', '?', '#']).next().unwrap_or_default();
        (host.contains('.') || host.eq_ignore_ascii_case("localhost"))
            && !port.starts_with('+')
            && port.parse::<u16>().is_ok()
    })
}

#[cfg(feature = "url")]
impl Value for url::Url {
    fn from_text(text: &str, _: &Notation<'_>) -> Result<Self, Issue> {
        // The URL parser would drop tabs and line breaks, and take a host for a scheme.
        let misread = text.contains(char::is_control) || is_host_and_port(text);
        let url = Self::parse(text).ok().filter(|_| !misread);
        url.ok_or_else(|| templates::INVALID_URL.issue())
    }

    fn to_text(&self, _: &Notation<'_>) -> String {
        self.as_str().to_owned()
    }
}
