//! Batches of numbers and deep nesting, in each input that can hold them.

use std::collections::BTreeMap;

use formwork::{Input, Limits, Schema, input};
use serde_json::{Value, json};

use crate::support::{block_on, issues};

#[test]
fn a_batch_of_numbers_is_read_from_every_tree() {
    #[derive(Schema, Debug)]
    struct Response {
        data: Vec<Embedding>,
    }
    #[derive(Schema, Debug)]
    struct Embedding {
        #[schema(each(range(max = 1)))]
        vector: Box<[Option<f64>]>,
    }
    let value = json!({"data": vec![json!({"vector": vec![-0.5; 1536]}); 70]});
    let text = serde_json::to_string_pretty(&value).unwrap();
    let check = |name: &str, input: &dyn Input| {
        let numbers =
            Response::parse(input).map(|it| it.data.iter().map(|it| it.vector.len()).sum::<usize>());
        assert_eq!(numbers, Ok(107_520), "{name}");
    };
    check("text", &input::json(&text));
    check("a value", &value);
    check("named", &input::json(&text).named("a.json"));
    check("serde", &input::serde(&value));
    check("a layer", &input::layers().with(input::json(&text)));
    assert_eq!(issues(Response::parser().exact().parse(input::json(&text))), "");
    assert_eq!(issues(Vec::<u8>::parse(input::urlencoded(&"[]=1&".repeat(100_001)))), ":limit");
}

#[test]
fn every_kind_of_recursion_ends_within_a_stack_of_one_mebibyte() {
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Loose {
        Number(u8),
        Map(BTreeMap<String, Loose>),
    }
    #[derive(Schema, Debug)]
    #[schema(tag = "kind")]
    enum Tagged {
        Node { a: Option<Box<Tagged>> },
    }
    #[derive(Schema, Debug)]
    struct Own {
        #[schema(serde)]
        a: Value,
    }
    #[derive(Schema, Debug)]
    struct Checked {
        #[schema(async)]
        a: Option<Box<Checked>>,
        #[schema(refine(async |size| size.is_none()))]
        size: Option<u8>,
    }
    let run = || {
        let limits = Limits::default().depth(usize::MAX);
        // Somewhere among these depths is the greatest that is read, which leaves the least stack for the rest.
        for depth in
            std::iter::successors(Some(20_000), |depth| Some(depth * 2 / 3)).take_while(|depth| *depth > 40)
        {
            let text = format!("{}{{}}{}", r#"{"a":"#.repeat(depth), "}".repeat(depth));
            let tagged = text.replace(r#"{"a""#, r#"{"kind":"Node","a""#).replace("{}", "null");
            let key = "a.".repeat(depth) + "b";
            let found = [
                issues(Loose::parser().limits(limits).parse(input::json(&text))),
                issues(Loose::parser().limits(limits).parse([(&key, "1")])),
                issues(Value::parser().limits(limits).parse([(&key, "1")])),
                issues(Tagged::parser().limits(limits).parse(input::json(&tagged))),
                issues(Own::parser().limits(limits).parse(input::json(&text))),
                issues(Value::parser().limits(limits).parse(input::json(&text).named("a.json"))),
                issues(block_on(Checked::parser().limits(limits).parse_async(input::json(&text)))),
            ];
            assert!(
                found.iter().all(|it| it == ":limit" || (it.is_empty() && depth < 20_000)),
                "{depth}: {found:?}"
            );
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap().join().unwrap();
}
