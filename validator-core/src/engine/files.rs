//! Finds the uploads that were sent for a field.

use std::sync::Arc;

use super::cx::Cx;
use crate::input::files::File;
use crate::input::index::{Chain, Node};

impl Cx<'_> {
    fn file(&self, node: &Node<'_>) -> Option<&Arc<dyn File>> {
        node.file(&self.extras.as_ref()?.input)
    }

    /// What was sent and isn't blank: each a file, or `None` for anything else.
    pub fn files(&self, chain: Chain) -> impl Iterator<Item = Option<&Arc<dyn File>>> {
        let sent = self.walk(chain).map(|node| self.node(node)).filter(|node| !node.is_blank());
        sent.map(|node| self.file(node).filter(|_| node.key.is_empty()))
    }

    #[cfg(feature = "json")]
    pub(super) fn file_content(&self, node: u32) -> Result<Vec<u8>, crate::Issue> {
        let Some(file) = self.file(self.node(node)) else { return Ok(Vec::new()) };
        self.settings.limits.check_bytes(usize::try_from(file.size()).unwrap_or(usize::MAX))?;
        file.read().map_err(crate::Issue::internal)
    }
}
