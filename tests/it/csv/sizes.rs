//! Files so large that a cost which grew with their square would keep the tests from ending.

use std::collections::BTreeMap;

use formwork::Limits;

use super::*;

const MANY: usize = 20_000;

fn wide_header() -> String {
    (0..MANY).map(|number| format!("c{number}")).collect::<Vec<_>>().join(",")
}

#[test]
fn each_of_many_columns_has_its_issue_located() {
    let parser = BTreeMap::<String, u8>::parser().limits(Limits::default().issues(usize::MAX));
    for cell in [&b"x,"[..], b"\xFF,"] {
        let file =
            ["\u{feff}".as_bytes(), wide_header().as_bytes(), b"\n", &cell.repeat(MANY - 1), b"1"].concat();
        let errors = Reader::new(&file[..]).rows(&parser).unwrap().next().unwrap().unwrap_err();
        assert_eq!(errors.len(), MANY - 1);
        assert!(
            errors.iter().all(|issue| issue.path() == format!("c{}", issue.location().unwrap().column() - 1))
        );
    }
}

#[test]
fn short_and_empty_rows_cost_no_more_under_a_wide_header() {
    let file = format!("{}\n{}", wide_header(), "1\n\n".repeat(MANY));
    let rows = Reader::new(file.as_bytes()).header_line(1).rows(&BTreeMap::<String, u8>::parser()).unwrap();
    assert_eq!(rows.map(|row| row.unwrap().len()).sum::<usize>(), MANY);

    let file = format!("sku,name,unit_price{}\n{}", ",".repeat(MANY), "1,a,2\n".repeat(MANY));
    assert_eq!(
        Reader::new(file.as_bytes()).rows(&Item::parser().deny_unknown()).unwrap().flatten().count(),
        MANY
    );
}

#[test]
fn many_denied_columns_meet_the_limit_on_issues() {
    let file = format!("sku,name,unit_price,{}\n", wide_header());
    let parser = Item::parser().deny_unknown().limits(Limits::default().issues(2));
    let errors = Reader::new(file.as_bytes()).rows(&parser).unwrap_err();
    assert_eq!(errors.iter().last().map(|issue| (errors.len(), issue.code())), Some((3, "too_many_issues")));
}

#[cfg(feature = "json")]
#[test]
fn a_header_that_nests_without_end_meets_the_limit_on_depth() {
    #[derive(Schema, Debug)]
    struct Open {
        id: u8,
        any: serde_json::Value,
    }
    let file = format!("id,any{}\n1,x\n", ".a".repeat(100_000));
    for limits in [Limits::default(), Limits::default().depth(usize::MAX)] {
        let rows =
            shown(Reader::new(file.as_bytes()), &Open::parser().limits(limits), |open| format!("{open:?}"));
        assert_eq!(rows, ["2:1 limit"]);
    }
}
