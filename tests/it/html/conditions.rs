//! What the script is told about fields that don't always apply. The browser tests run it.

use formwork::Schema;
use formwork::html::Form;
use serde_json::{Value, json};

use super::{Color, Payment};

fn hide_when(form: &Form, path: &str) -> Value {
    let json = form.field(path).unwrap().data_attributes().find(|(name, _)| *name == "data-hide-when");
    json.map_or(Value::Null, |(_, json)| serde_json::from_str(&json).unwrap())
}

const HOME: &str = "DE";

#[derive(Schema)]
struct Stop {
    #[schema(default = Color::Blue)]
    color: Color,
    #[schema(when(color, is = Color::Blue, otherwise(ignore)))]
    shade: Option<String>,
}

#[derive(Schema)]
#[schema(when(country, is = "US" | "\"CA\"", then(required(state)), otherwise(forbidden(state))))]
struct Trip {
    gift: bool,
    #[schema(when(gift, then(required), otherwise(ignore)))]
    card: Option<String>,
    #[schema(when(gift, then(required)))]
    read_anyway: Option<String>,
    country: String,
    state: Option<String>,
    age: Option<u8>,
    #[schema(when(age, is = Some(..=17), otherwise(ignore)))]
    guardian: Option<String>,
    #[schema(when(|gift| *gift, otherwise(ignore)))]
    by_closure: Option<String>,
    #[schema(when(country, is = HOME, otherwise(ignore)))]
    by_constant: Option<String>,
    stops: Vec<Stop>,
    payment: Payment,
}

#[test]
fn a_field_is_hidden_only_where_the_server_would_not_read_it() {
    let form = Form::builder(&Trip::parser()).for_script().build();
    let colors = json!({"name": "stops[0].color", "is": false, "blank": true, "values": ["blue"], "others": ["dark_red"]});
    let expected = [
        (
            "card",
            json!({"name": "gift", "is": false, "blank": false, "values": ["true"], "others": ["false"]}),
        ),
        ("state", json!({"name": "country", "is": false, "blank": false, "values": ["US", "\"CA\""]})),
        ("guardian", json!({"name": "age", "is": false, "blank": false, "ranges": [[null, 17]]})),
        ("stops[0].shade", colors),
        (
            "payment.iban",
            json!({"name": "payment.kind", "is": false, "blank": false, "values": ["bank"], "others": ["card"]}),
        ),
    ];
    for (path, test) in expected {
        assert_eq!(hide_when(&form, path), json!([[test]]), "{path}");
    }
    for path in ["gift", "read_anyway", "by_closure", "by_constant", "payment.kind"] {
        assert_eq!(hide_when(&form, path), Value::Null, "{path}");
    }
    assert!(!Form::builder(&Trip::parser()).build().to_string().contains("data-hide-when"));
}
