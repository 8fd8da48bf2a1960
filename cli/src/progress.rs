//! The progress bar.

use std::io::{self, IsTerminal};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::terminal::printable;

/// Work that ends sooner shows no bar.
const DELAY: Duration = Duration::from_millis(200);
const TEMPLATE: &str = "{prefix:>8.bold} [{bar:30}] {percent:>3}% {wide_msg}";

/// A bar on standard error, if that is a terminal. It is erased when dropped.
pub struct Progress {
    /// `None` where there is no terminal.
    due: Option<Instant>,
    bar: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { due: io::stderr().is_terminal().then(|| Instant::now() + DELAY), bar: OnceLock::new() }
    }

    /// Shows how far `action` on `subject` has come.
    pub fn update(&self, action: &'static str, subject: &str, done: u64, total: u64) {
        if self.due.is_none_or(|due| Instant::now() < due) {
            return;
        }
        let bar = self.bar.get_or_init(|| {
            let style = ProgressStyle::with_template(TEMPLATE).expect("the template is valid");
            ProgressBar::no_length().with_style(style.progress_chars("=> ")).with_prefix(action)
        });
        bar.update(|state| {
            state.set_len(total);
            state.set_pos(done);
        });
        bar.set_prefix(action);
        bar.set_message(printable(subject).into_owned());
    }

    /// Takes the bar off the screen while `print` runs.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        match self.bar.get() {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.get().inspect(|bar| bar.finish_and_clear());
    }
}
