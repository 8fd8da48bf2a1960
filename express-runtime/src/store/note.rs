//! Findings on records, and what the reader notices about the text, which the values no longer show.

use std::borrow::Cow;

use super::Store;
use crate::wording::excerpt;
use crate::{Finding, FindingKind, Severity};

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

impl Finding {
    /// Places it on a record.
    #[doc(hidden)]
    pub fn on(mut self, store: &Store, index: u32) -> Self {
        let record = store.record(index);
        if store.is_instance(record) {
            self.instance = Some(store.name(index));
            self.entity = Some(excerpt(store.entity_name(record), 200)).filter(|name| !name.is_empty());
        }
        self.line = self.line.or_else(|| store.line(index));
        self
    }

    /// Names the rule or attribute, and links to its owner's page.
    #[doc(hidden)]
    pub fn under(self, store: &Store, owner: &str, label: &str) -> Self {
        Self { rule: Some(format!("{owner}.{label}")), link: store.schema.link(owner), ..self }
    }
}
