//! Reads and writes a field that says `json` as the one text that a form has for it.

use crate::__private::{
    Chain, Codec, Cx, Document, DocumentStep, Path, Refs, Slot, State, ValueRef, Writer, has_none,
};

/// Reads a field that says `json`. In a tree, or if its parts were sent under keys of their own, it is
/// read as any other.
pub fn read_json_field<C: Codec>(
    cx: &mut Cx<'_>,
    chain: Chain,
    at: &Path<'_>,
    context: Refs<'_, C>,
) -> Slot<C> {
    if cx.dialect().is_tree || !cx.has_only_own_key(chain) {
        return cx.optional::<C>(chain, at, context);
    }
    let mut slot = Slot::ABSENT;
    match cx.read_document(chain, at, C::EXACT, &mut |cx, root| slot = C::read(cx, root, at, context)) {
        // A blank counts as not sent. An `Option` reads it itself, since in a patch that clears the field.
        Err(State::Absent) if has_none::<C>() => C::read(cx, chain, at, context),
        Err(state) => Slot::empty(state),
        Ok(()) => slot,
    }
}

pub fn write_json_field<C: Codec>(writer: &mut Writer<'_>, field: ValueRef<'_, C>, at: &Path<'_>) {
    let mut json = JsonText { text: String::new(), depth: at.depth(), open: Vec::new() };
    if writer.field_to_document(field, at, &mut json) {
        json.close(0);
        writer.text(at, if json.text.is_empty() { "{}".into() } else { json.text });
    }
}

/// JSON, made from values that come depth first with their paths.
struct JsonText {
    text: String,
    /// The depth of the field, where the paths inside the document start.
    depth: usize,
    /// The path of the last value.
    open: Vec<DocumentStep>,
}

impl JsonText {
    /// Ends the objects and arrays inside the first `depth`.
    #[inline]
    fn close(&mut self, depth: usize) {
        for step in self.open.drain(depth..).rev() {
            self.text.push(if matches!(step, DocumentStep::Item(_)) { ']' } else { '}' });
        }
    }

    #[inline]
    fn push_string(&mut self, text: &str) {
        self.text += &serde_json::Value::from(text).to_string();
    }
}

impl Document for JsonText {
    #[inline]
    fn push(&mut self, mut path: Vec<DocumentStep>, text: &str, is_bare: bool) {
        path.drain(..self.depth.min(path.len()));
        let shared = self.open.iter().zip(&path).take_while(|(open, step)| open == step).count();
        let continues = shared < self.open.len();
        self.close(self.open.len().min(shared + 1));
        for (depth, step) in path.iter().enumerate().skip(shared) {
            self.text.push(match step {
                _ if continues && depth == shared => ',',
                DocumentStep::Item(_) => '[',
                DocumentStep::Name(_) => '{',
            });
            if let DocumentStep::Name(name) = step {
                self.push_string(name);
                self.text.push(':');
            }
        }
        if is_bare {
            self.text += text
        } else {
            self.push_string(text)
        }
        self.open = path;
    }
}
