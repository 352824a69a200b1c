//! Reading an [`Upload`] as a field.

use crate::Upload;
use crate::engine::codec::{Codec, Shape};
use crate::engine::cx::Cx;
use crate::engine::needs::Immediate;
use crate::engine::slot::Slot;
use crate::engine::writer::Writer;
use crate::input::index::Chain;
use crate::issue::templates::{DUPLICATE, EXPECTED_FILE, Template};
use crate::model::path::Path;
use crate::{Description, Kind};

impl Codec for Upload {
    type Value = Self;
    type Draft = ();
    type Needs = ();
    type Timing = Immediate;
    const SHAPE: Shape = Shape::Single;

    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
        match pick(cx, chain) {
            Ok(Some(upload)) => {
                cx.note_read(false);
                Slot::valid(upload)
            }
            Ok(None) => Slot::ABSENT,
            Err(template) => Slot::empty(cx.unreadable(at, template.issue())),
        }
    }

    /// A page can't fill in a file input.
    fn write(_: &Self, _: &mut Writer<'_>, _: &Path<'_>) {}

    fn description() -> Description {
        Description::of(Kind::File)
    }
}

fn pick(cx: &Cx<'_>, chain: Chain) -> Result<Option<Upload>, &'static Template> {
    let mut picked = None;
    for node in cx.walk(chain).map(|node| cx.node(node)).filter(|node| !node.is_blank()) {
        let file = cx.file(node).filter(|_| node.key.is_empty()).ok_or(&EXPECTED_FILE)?;
        if *picked.get_or_insert(file) != file {
            return Err(&DUPLICATE);
        }
    }
    Ok(picked.cloned())
}
