//! The inputs for tuples, flags, JSON, and enums that are tagged as serde does it.

use std::marker::PhantomData;
use std::time::Duration;

use formwork::html::{Form, Widget};
use formwork::{FormData, Schema};

use super::constraints::attributes;
use super::{Line, names, shown, submit};

/// Asserts that a browser which is shown this value sends it back.
macro_rules! comes_back {
    ($schema:ty, $value:expr) => {{
        let (parser, value) = (<$schema>::parser(), $value);
        let form = Form::builder(&parser).values(&parser.format(&value)).for_script().build();
        assert_eq!(parser.parse(submit(form.fields())), Ok(value), "{form}");
        form
    }};
}

#[test]
fn further_types_come_back() {
    #[derive(Schema, Debug, PartialEq)]
    struct Job {
        point: (i8, String),
        timeout: Duration,
        nothing: PhantomData<u8>,
        note: Option<Option<String>>,
    }
    let job = Job {
        point: (-1, "x".into()),
        timeout: Duration::from_secs(5400),
        nothing: PhantomData,
        note: Some(None),
    };
    let form = comes_back!(Job, job);
    assert_eq!(names(&form, "point"), ["point[0]", "point[1]"]);
    assert_eq!(attributes(&form, "point[0]"), "type=number min=-128 max=127 step=1 required");
    assert_eq!(attributes(&form, "timeout"), "type=text required");
    assert!(form.field("nothing").is_none());
}
