//! Reading an [`Upload`] as a field.

use std::any::Any;
use std::io;
use std::sync::Arc;

use super::{Details, Upload};
use crate::__private::input::File;
use crate::__private::templates::{DUPLICATE, EXPECTED_FILE, Template};
use crate::__private::{Chain, Codec, Cx, Immediate, Path, Shape, Slot, Writer};
use crate::{Description, Kind};

impl Upload {
    pub(crate) fn erased(&self) -> Arc<dyn File> {
        self.0.clone()
    }
}

impl File for Details {
    fn size(&self) -> u64 {
        self.size
    }

    fn read(&self) -> io::Result<Vec<u8>> {
        self.content.bytes().map(Into::into)
    }
}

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
        crate::__private::describe::of_kind(Kind::File)
    }
}

fn pick(cx: &Cx<'_>, chain: Chain) -> Result<Option<Upload>, &'static Template> {
    let mut picked = None;
    for file in cx.files(chain) {
        let file = file.and_then(|file| (file.clone() as Arc<dyn Any + Send + Sync>).downcast().ok());
        let file = Upload(file.ok_or(&EXPECTED_FILE)?);
        if *picked.get_or_insert_with(|| file.clone()) != file {
            return Err(&DUPLICATE);
        }
    }
    Ok(picked)
}
