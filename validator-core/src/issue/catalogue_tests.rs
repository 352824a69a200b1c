//! What catalogues rely on in the templates. `tests/it/locale/catalogues` checks the catalogues.

use super::render::english_messages;

#[test]
fn each_message_has_an_id_of_its_own_that_fluent_accepts() {
    let mut seen = std::collections::BTreeSet::new();
    for (id, _) in english_messages() {
        assert!(id.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b)), "{id}");
        assert!(seen.insert(id), "two templates have the id `{id}`");
    }
}
