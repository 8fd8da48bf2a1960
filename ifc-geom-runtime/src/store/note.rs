//! What the reader notices about the text, which the values no longer show.

use std::borrow::Cow;

use crate::{Finding, FindingKind, Severity};

/// A syntax finding in little space, since a sloppy exporter earns one for every record.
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
