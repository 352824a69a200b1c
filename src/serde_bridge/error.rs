//! The error of the bridge's deserializer and serializer.

use std::fmt::{self, Display};

use serde_core::{de, ser};

use crate::__private::State;

/// Why serde couldn't read or write a value.
#[derive(Debug)]
pub struct SerdeError(String);

impl Display for SerdeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for SerdeError {}

impl de::Error for SerdeError {
    fn custom<T: Display>(message: T) -> Self {
        Self(message.to_string())
    }

    // serde_json's wording says `null` where serde's says "unit value".
    #[inline]
    fn invalid_type(sent: de::Unexpected<'_>, expected: &dyn de::Expected) -> Self {
        serde_json::Error::invalid_type(sent, expected).into()
    }

    #[inline]
    fn invalid_value(sent: de::Unexpected<'_>, expected: &dyn de::Expected) -> Self {
        serde_json::Error::invalid_value(sent, expected).into()
    }
}

impl ser::Error for SerdeError {
    fn custom<T: Display>(message: T) -> Self {
        Self(message.to_string())
    }
}

/// Drops the position, which counts from the start of one value and not of the input.
impl From<serde_json::Error> for SerdeError {
    #[inline]
    fn from(error: serde_json::Error) -> Self {
        let (text, position) =
            (error.to_string(), format!(" at line {} column {}", error.line(), error.column()));
        Self(text.strip_suffix(&position).unwrap_or(&text).to_owned())
    }
}

/// The engine has reported an issue of its own, so this text is shown to nobody.
impl From<State> for SerdeError {
    fn from(_: State) -> Self {
        Self("the value can't be read".to_owned())
    }
}
