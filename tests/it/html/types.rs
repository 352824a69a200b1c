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

#[test]
fn a_flag_is_a_box_and_a_json_field_is_a_textarea() {
    #[derive(Schema, Debug, PartialEq)]
    struct Hook {
        #[schema(flag)]
        pretty: bool,
        #[schema(flag)]
        quiet: bool,
        #[schema(json)]
        payload: Line,
        #[schema(symbol("€"))]
        price: f64,
    }
    let payload = Line::parse([("sku", "A<1>"), ("qty", "2")]).unwrap();
    let form = comes_back!(Hook, Hook { pretty: true, quiet: false, payload, price: 1.5 });
    assert_eq!(attributes(&form, "pretty"), "type=checkbox checked");
    assert_eq!(form.field("payload").unwrap().widget(), Widget::Textarea);
    assert_eq!(form.field("price").unwrap().attribute("type"), Some("text"));

    let refused = shown!(Hook, r#"pretty&payload={"sku":"A","qty":0}&price=€1"#);
    assert_eq!(attributes(&refused, "pretty"), "type=checkbox checked");
    let issues = refused.field("payload").unwrap().issues();
    assert_eq!(issues.iter().map(|issue| issue.path()).collect::<Vec<_>>(), ["payload.qty"]);
}

#[test]
fn enums_that_are_tagged_as_serde_does_it_come_back() {
    #[derive(Schema, serde::Deserialize, Debug, PartialEq, Clone)]
    enum External {
        Unit,
        One(u8),
        Named { side: u8 },
    }
    #[derive(Schema, serde::Deserialize, Debug, PartialEq, Clone)]
    #[serde(tag = "t", content = "c")]
    enum Adjacent {
        Unit,
        One(u8),
        Named { side: u8 },
    }
    #[derive(Schema, Debug, PartialEq, Clone)]
    struct Shapes {
        external: External,
        adjacent: Adjacent,
    }
    for shapes in [
        Shapes { external: External::Unit, adjacent: Adjacent::Unit },
        Shapes { external: External::One(1), adjacent: Adjacent::One(2) },
        Shapes { external: External::Named { side: 3 }, adjacent: Adjacent::Named { side: 4 } },
    ] {
        comes_back!(Shapes, shapes.clone());
    }
}
