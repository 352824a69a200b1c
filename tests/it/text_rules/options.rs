//! `symbol`, `flag` and `widget`, on every type that they fit.

use std::collections::BTreeSet;

use formwork::__private::describe::{FieldFacts, WidgetKind};
use formwork::Schema;

use crate::support::issues;

#[test]
fn symbols_and_flags_reach_the_engine() {
    #[derive(Schema, Debug, PartialEq)]
    struct Percent(u8);

    #[derive(Schema, Debug)]
    struct Order {
        #[schema(symbol("€", "EUR"))]
        total: f64,
        #[schema(symbol = "%")]
        discount: Option<Percent>,
        #[schema(each(symbol("kg")))]
        weights: Vec<u32>,
        #[schema(flag)]
        preview: bool,
    }
    let form = [("total", "-€1.5"), ("discount", "12 %"), ("weights", "3kg"), ("preview", "Preview")];
    let order = Order::parse(form).unwrap();
    assert_eq!(
        (order.total, order.discount, order.weights, order.preview),
        (-1.5, Some(Percent(12)), vec![3], true)
    );
    assert_eq!(issues(Order::parse([("total", "$1")])), "total:invalid_number");
}

#[test]
fn widgets_are_in_the_description() {
    #[derive(Schema, PartialEq, Eq, PartialOrd, Ord)]
    enum Size {
        Small,
        Large,
    }
    type MaybeSize = Option<Size>;

    #[derive(Schema)]
    struct Page<T> {
        #[schema(widget = "radios")]
        size: MaybeSize,
        #[schema(widget = "radios")]
        gift: Option<bool>,
        #[schema(widget = "select", one_of(1, 2))]
        count: u8,
        #[schema(widget = "checkboxes")]
        sizes: BTreeSet<Size>,
        #[schema(widget = "checkboxes", choices([("a", "A")]))]
        letters: Vec<String>,
        #[schema(widget = "textarea", split = "\n")]
        lines: Vec<String>,
        #[schema(widget = "textarea")]
        note: Option<Box<str>>,
        #[schema(widget = "hidden")]
        id: T,
    }
    use WidgetKind::{Checkboxes, Hidden, Radios, Select, Textarea};
    let widgets: Vec<_> =
        Page::<u32>::describe().fields().iter().filter_map(|field| field.spec().widget).collect();
    assert_eq!(widgets, [Radios, Radios, Select, Checkboxes, Checkboxes, Textarea, Textarea, Hidden]);
}
