//! The files that a model may read. The library opens none itself: its caller supplies them.

use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Attachments(BTreeMap<String, Arc<str>>);

impl Attachments {
    pub fn insert(&mut self, name: &str, text: &str) {
        self.0.insert(name.to_owned(), text.into());
    }

    /// A browser knows no folders, so failing an exact match the file's own name decides, in any letter case.
    pub fn find(&self, name: &str) -> Option<&str> {
        let own_name = name.rsplit(['/', '\\']).next().unwrap_or(name).to_lowercase();
        let loosely = || self.0.iter().find(|(known, _)| known.to_lowercase() == own_name).map(|(_, text)| text);
        self.0.get(name).or_else(loosely).map(|text| &**text)
    }
}
