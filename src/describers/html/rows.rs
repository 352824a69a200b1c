//! Lays out the rows of a list, with the change that a row button asked for.

use super::buttons::{Press, RowAction};
use super::entries::{self, Entry, Row};
use super::names::Names;
use super::schema::FieldSchema;
use super::settings::setting;
use super::walk::Walk;
use super::{Button, Field, Widget};
use crate::__private::describe::{DescriptionFacts, FieldFacts, RuleKind};
use crate::__private::key;
use crate::__private::templates::{ADD_ROW, MOVE_ROW_DOWN, MOVE_ROW_UP, REMOVE_ROW};
use crate::Kind;

/// What the buttons of a list may do.
#[derive(Clone, Copy)]
struct Bounds {
    min: usize,
    max: usize,
    is_ordered: bool,
}

/// Where the focus goes after a press.
#[derive(Clone, Copy)]
enum Focus {
    /// The first input of the row at this position, or else the button that adds a row.
    Row(usize),
    /// The button that moved this row, so that it can be pressed again.
    Moved(usize, RowAction),
}

impl Walk<'_> {
    /// Adds a field for each row to `list`.
    pub(super) fn rows(
        &mut self,
        lists: &[&FieldSchema<'_>],
        names: &Names,
        entries: &[Entry<'_>],
        list: &mut Field,
    ) {
        let items: Vec<FieldSchema<'_>> = lists.iter().map(|list| list.item()).collect();
        let has_buttons = self.settings.has_row_buttons;
        let is_edited = has_buttons || self.is_redrawn;
        // `tags[]=` says that the list is empty, and is no row.
        let is_cleared = is_edited && matches!(entries, [entry] if entry.key == b"[]" && entry.is_blank());
        let mut rows = entries::rows(if is_cleared { &[] } else { entries }, &items);

        let (min, max) = if let [list] = lists { list.lengths(|_| true) } else { (0, None) };
        let min = min.max(usize::from(is_edited && lists.iter().all(|list| needs_row(list))));
        entries::pad(&mut rows, self.spare_rows(&items), (min, max));
        let max = lists.iter().map(|list| list.most_rows()).max().unwrap_or(usize::MAX);
        let bounds = Bounds { min, max, is_ordered: !lists.iter().all(|list| list.value.is_set()) };
        let focus = self.apply_press(&mut rows, names, bounds, &items);
        entries::keep_order(&mut rows);

        let wording = setting(&self.settings.row_labels, names);
        let row_label = wording.map_or_else(|| names.label.clone(), |(row, _)| self.settings.translate(row));
        let mut fields = Vec::new();
        for (position, row) in rows.iter().enumerate() {
            let label = format!("{row_label} {}", position + 1).trim_start().into();
            let names = names.row(&row.label, row.sent_label(), label);
            fields.extend(self.field(items.clone(), &names, &row.entries));
        }

        if is_edited {
            fields.iter_mut().for_each(|row| keep_row(row, &items));
            if fields.is_empty() && lists.iter().any(|list| list.flags.patch) {
                list.hidden = Some((format!("{}[]", names.name), ""));
            }
        }
        if has_buttons {
            let add = wording.map(|(_, add)| self.settings.translate(add));
            self.add_buttons(list, &mut fields, names, bounds, add);
        }
        if let Some(focus) = focus {
            move_focus(focus, list, &mut fields);
        }
        list.fields.append(&mut fields);
    }

    fn spare_rows(&self, items: &[FieldSchema<'_>]) -> usize {
        // Where a blank row is an item, adding one would change the value.
        let is_kept = |item: &FieldSchema<'_>| {
            item.value.is_optional() || item.keeps_blank() || (item.kind() == Kind::Any && !item.is_serde())
        };
        // After a press, a spare row would undo a removal or double an addition.
        if self.is_redrawn || items.iter().any(is_kept) {
            return 0;
        }
        self.settings.spare_rows.unwrap_or(usize::from(!self.settings.has_row_buttons))
    }

    /// Does what the pressed button says, if it is one of this list's and the bounds allow it.
    fn apply_press(
        &mut self,
        rows: &mut Vec<Row<'_>>,
        names: &Names,
        bounds: Bounds,
        items: &[FieldSchema<'_>],
    ) -> Option<Focus> {
        let Press { action, path } = self.press.filter(|press| key::is_under(press.path, &names.name))?;
        let position = match action {
            RowAction::Add => key::is_same(path, &names.name).then_some(rows.len()),
            _ => rows.iter().position(|row| key::is_same(path, &names.row_name(&row.label))),
        }?;
        self.press = None;
        if !bounds.allow(action, position, rows.len()) {
            return None;
        }
        Some(match action {
            RowAction::Add => {
                entries::pad(rows, 0, (position + 1, None));
                // A recursive type is drawn only where it has a value.
                if items.iter().any(|item| item.kind() != Kind::List) {
                    rows[position].entries.push(Entry { key: &[], text: "", is_default: false });
                }
                Focus::Row(position)
            }
            RowAction::Remove => {
                rows.remove(position);
                Focus::Row(position.min(rows.len().saturating_sub(1)))
            }
            RowAction::Up | RowAction::Down => {
                let target = if action == RowAction::Up { position - 1 } else { position + 1 };
                entries::swap(rows, position, target);
                Focus::Moved(target, action)
            }
        })
    }

    fn add_buttons(
        &self,
        list: &mut Field,
        rows: &mut [Field],
        names: &Names,
        bounds: Bounds,
        add_label: Option<String>,
    ) {
        let (count, list_id) = (rows.len(), self.id(names, Widget::List));
        let button = |action: RowAction, label: String, (name, subject): (&str, &str), position| {
            let mut attributes = vec![
                ("type", "submit".into()),
                ("formnovalidate", String::new()),
                ("aria-controls", list_id.clone()),
            ];
            if !subject.is_empty() {
                attributes.push(("aria-label", format!("{label}: {subject}")));
            }
            if !bounds.allow(action, position, count) {
                attributes.push(("disabled", String::new()));
            }
            Button { action, value: action.value(name), label, attributes }
        };
        let (can_move, can_resize) = (bounds.is_ordered && bounds.max > 1, bounds.min != bounds.max);
        let actions = [
            (RowAction::Up, &MOVE_ROW_UP, can_move),
            (RowAction::Down, &MOVE_ROW_DOWN, can_move),
            (RowAction::Remove, &REMOVE_ROW, can_resize),
        ];
        for (action, word, _) in actions.into_iter().filter(|(.., is_shown)| *is_shown) {
            let label = self.settings.word(word);
            for (position, row) in rows.iter_mut().enumerate() {
                row.buttons.push(button(action, label.clone(), (&row.path, &row.label), position));
            }
        }
        if can_resize {
            // The program's own text says what it adds.
            let subject = if add_label.is_some() { "" } else { &names.label };
            let label = add_label.unwrap_or_else(|| self.settings.word(&ADD_ROW));
            let mut add = button(RowAction::Add, label, (&names.name, subject), count);
            add.attributes.push(("id", format!("{list_id}--add")));
            list.buttons.push(add);
        }
    }

    /// A tuple has one row of its own type for each element, and no buttons.
    pub(super) fn tuple(&mut self, tuple: &FieldSchema<'_>, names: &Names, entries: &[Entry<'_>]) -> Field {
        let (rows, mut list) = (entries::rows(entries, &[]), Field::new(Widget::List));
        for (position, element) in tuple.value.fields().iter().enumerate() {
            let index = position.to_string();
            let is_it = |row: &&Row<'_>| row.label.parse() == Ok(position);
            let entries = rows.iter().find(is_it).map_or(&[][..], |row| &row.entries);
            let label = format!("{} {}", names.label, position + 1).trim_start().into();
            let names = names.row(&index, &index, label);
            list.fields.extend(self.field(vec![tuple.element(element)], &names, entries));
        }
        list
    }
}

impl Bounds {
    fn allow(self, action: RowAction, position: usize, count: usize) -> bool {
        match action {
            RowAction::Add => count < self.max,
            RowAction::Remove => count > self.min,
            RowAction::Up => position > 0,
            RowAction::Down => position + 1 < count,
        }
    }
}

/// Whether a form can't say that this list is empty: it would get its default, or is itself a row
/// and would vanish.
fn needs_row(list: &FieldSchema<'_>) -> bool {
    let default = list.field.and_then(|field| field.default_form());
    let may_get_items = list.flags.default && default.is_none_or(|default| !default.is_empty());
    list.is_item() || (!list.flags.patch && (may_get_items || list.mentions(RuleKind::Default)))
}

/// Gives a row that might send nothing, such as one of checkboxes, a hidden input that the parser
/// takes as blank. Otherwise the next press would lose the row.
fn keep_row(row: &mut Field, items: &[FieldSchema<'_>]) {
    // A row that is a list keeps a row of its own, and would take a blank for an item.
    if row.widget != Widget::List && !row.always_sends() {
        // Any value of a `flag` but a word for false would tick it.
        let is_flag = items.iter().any(|item| item.flags.flag);
        row.hidden = Some((row.path.clone(), if is_flag { "false" } else { "" }));
    }
}

fn move_focus(focus: Focus, list: &mut Field, rows: &mut [Field]) {
    let (Focus::Row(position) | Focus::Moved(position, _)) = focus;
    let Some(row) = rows.get_mut(position) else {
        return focus_button(&mut list.buttons, |_| true).unwrap_or_default();
    };
    if let Focus::Moved(_, action) = focus {
        // At the end of the list that button is disabled, and the one that moves back is nearest.
        let is_move = |other| matches!(other, RowAction::Up | RowAction::Down);
        let focused = focus_button(&mut row.buttons, |other| other == action);
        if focused.or_else(|| focus_button(&mut row.buttons, is_move)).is_some() {
            return;
        }
    }
    if !row.focus_first_input() {
        focus_button(&mut list.buttons, |_| true);
    }
}

fn focus_button(buttons: &mut [Button], fits: impl Fn(RowAction) -> bool) -> Option<()> {
    let button = buttons.iter_mut().find(|button| fits(button.action) && !button.is_disabled())?;
    button.attributes.push(("autofocus", String::new()));
    Some(())
}
