//! Findings on records, and what the reader notices about the text, which the values no longer show.

use std::borrow::Cow;

use super::Store;
use crate::wording::excerpt;
use crate::{Change, Finding, FindingKind, Severity};

/// A syntax finding in little space, since a sloppy exporter earns one for every record.
#[derive(Clone)]
pub(crate) struct Note {
    pub line: u64,
    pub column: Option<u16>,
    pub severity: Severity,
    pub code: &'static str,
    pub message: Cow<'static, str>,
}

impl Note {
    pub fn finding(&self) -> Finding {
        let (severity, line, column) = (self.severity, Some(self.line), self.column.map(u64::from));
        Finding { severity, line, column, ..Finding::new(FindingKind::Syntax, self.code, &*self.message) }
    }
}

impl Change {
    /// Places it on a record.
    #[doc(hidden)]
    pub fn on(self, store: &Store, index: u32) -> Self {
        let (instance, entity) = store.identity(index);
        Self { instance, entity, ..self }
    }
}

impl Store {
    /// The number and entity of a record, where it has them.
    fn identity(&self, index: u32) -> (Option<u64>, Option<String>) {
        let record = self.record(index);
        let entity = Some(excerpt(self.entity_name(record), 200)).filter(|name| !name.is_empty());
        if self.is_instance(record) { (Some(self.name(index)), entity) } else { (None, None) }
    }
}

impl Finding {
    /// Places it on a record.
    #[doc(hidden)]
    pub fn on(mut self, store: &Store, index: u32) -> Self {
        (self.instance, self.entity) = store.identity(index);
        self.line = self.line.or_else(|| store.line(index));
        self
    }

    /// Names the rule or attribute, and links to its owner's page.
    #[doc(hidden)]
    pub fn under(self, store: &Store, owner: &str, label: &str) -> Self {
        Self { rule: Some(format!("{owner}.{label}")), link: store.schema.link(owner), ..self }
    }
}
