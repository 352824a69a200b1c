//! Defaults and conversions that depend on each other.

use crate::gather::Gather;
use crate::mistakes::Mistakes;
use crate::model::{Check, Record, Test};
use crate::plan::{order, prerequisites};
use crate::tokens::name;

/// Reports each cycle, and cuts it at one field so that the rest can still be emitted.
pub(super) fn break_cycles(record: &mut Record, mistakes: &Mistakes) {
    loop {
        let done = order(record);
        let Some(mut position) = (0..record.fields.len()).find(|field| !done.contains(field)) else {
            return;
        };
        let mut trail = Vec::new();
        while !trail.contains(&position) {
            trail.push(position);
            position = prerequisites(record, position)
                .into_iter()
                .find(|need| !done.contains(need))
                .unwrap_or(position);
        }
        let cycle = trail.iter().skip_while(|field| **field != position);
        let names: Vec<String> =
            cycle.map(|field| format!("`{}`", name(&record.fields[*field].ident))).gather();
        let message = match &names[..] {
            [only] => format!(
                "the default of {only}, or whether it is ignored, depends on {only} itself; let it read other fields only"
            ),
            _ => format!(
                "the defaults or conversions of {} depend on each other; let one of them stand alone",
                names.join(" and ")
            ),
        };
        let field = &mut record.fields[position];
        let reads = field.default.iter().flat_map(|default| default.value.places()).next();
        mistakes.at(reads.map_or(&field.ident, |place| &place.root), message);
        field.default = None;
        field.is_broken = true;
        if let Some((_, check)) = &mut field.convert {
            *check = Check::refused(check.span);
        }
        let field = field.clone();
        record
            .rules
            .retain(|rule| !(rule.is_on(&field) && matches!(rule.test, Test::Default(_) | Test::Ignore)));
    }
}
