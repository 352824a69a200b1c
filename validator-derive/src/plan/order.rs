//! The order in which fields are finished: each after those that its default or conversion reads.

use crate::gather::Gather;
use crate::model::Record;

/// The positions of the fields. Those in a cycle are left out.
pub(crate) fn order(record: &Record) -> Vec<usize> {
    let needs: Vec<Vec<usize>> =
        (0..record.fields.len()).map(|position| prerequisites(record, position)).gather();
    let mut order = Vec::new();
    while let Some(next) = (0..needs.len())
        .find(|field| !order.contains(field) && needs[*field].iter().all(|need| order.contains(need)))
    {
        order.push(next);
    }
    order
}

/// The fields that must be finished before this one can be.
pub(crate) fn prerequisites(record: &Record, position: usize) -> Vec<usize> {
    let field = &record.fields[position];
    [record.filled_from(field), record.converted_from(field)].concat()
}

/// In which wave each stage of a field runs. Wave 0 is the sync reading, and async work is awaited
/// between one wave and the next.
#[derive(Clone, Copy, Default)]
pub(crate) struct Waves {
    /// Deciding what the field is if it is absent.
    pub(crate) fill: usize,
    pub(crate) rules: usize,
    pub(crate) convert: usize,
    /// The first wave in which others can read it.
    pub(crate) ready: usize,
}

pub(crate) fn waves(record: &Record) -> Vec<Waves> {
    let mut waves = vec![Waves::default(); record.fields.len()];
    for position in order(record) {
        let field = &record.fields[position];
        let after = |fields: Vec<usize>| fields.iter().map(|other| waves[*other].ready).max().unwrap_or(0);
        let fill = after(record.filled_from(field));
        let rules = fill + usize::from(field.is_async);
        let convert = rules.max(after(record.converted_from(field)));
        let ready = convert + usize::from(field.convert.as_ref().is_some_and(|(_, check)| check.is_async));
        waves[position] = Waves { fill, rules, convert, ready };
    }
    waves
}

/// The fields whose issues depend on this field's value. `check_fields` needs the value for any of them.
pub(crate) fn dependents(record: &Record, position: usize) -> Vec<usize> {
    let mut sources = vec![position];
    let uses = |field: usize, sources: &[usize]| {
        let field = &record.fields[field];
        [record.filled_from(field), record.converted_from(field)]
            .concat()
            .iter()
            .any(|used| sources.contains(used))
    };
    while let Some(next) =
        (0..record.fields.len()).find(|field| !sources.contains(field) && uses(*field, &sources))
    {
        sources.push(next);
    }
    let mut readers = sources[1..].to_vec();
    for rule in &record.rules {
        let needed = if rule.is_whole() { (0..record.fields.len()).gather() } else { record.needed_by(rule) };
        let lands = match (rule.targets(), &rule.carrier) {
            ([], Some(carrier)) => record.positions(std::iter::once(carrier)),
            ([], None) => needed.clone(),
            (targets, _) => record.positions(targets.iter().map(|place| &place.root)),
        };
        if needed.iter().any(|field| sources.contains(field)) {
            readers.extend(lands.into_iter().filter(|field| *field != position || !rule.is_alone()));
        }
    }
    readers
}
