//! How a command ends.

use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use ifc_express::ErrorKind;

use crate::terminal::{self, ERROR, Palette, printable};

/// What every command returns.
pub type Outcome<T = Status> = Result<T, Failure>;

/// The exit status, from best to worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Fine = 0,
    InputHasErrors = 1,
    CouldNotRun = 2,
}

/// Why a command stopped early.
#[derive(Debug)]
pub struct Failure {
    status: Status,
    message: String,
}

impl Status {
    pub fn failing_if(has_errors: bool) -> Self {
        if has_errors { Self::InputHasErrors } else { Self::Fine }
    }

    /// The input is at fault if it could be read, but not as a model.
    pub fn of(error: &ifc_express::Error) -> Self {
        match error.kind() {
            ErrorKind::Io | ErrorKind::NotFound => Self::CouldNotRun,
            _ => Self::InputHasErrors,
        }
    }
}

impl Failure {
    pub fn new(status: Status, message: impl Display) -> Self {
        Self { status, message: message.to_string() }
    }

    /// Prints it on standard error.
    pub fn report(self) -> Status {
        let label = Palette::stderr().paint(ERROR, "error");
        terminal::tell(format_args!("{label}: {}", printable(&self.message)));
        self.status
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

impl From<ifc_express::Error> for Failure {
    fn from(error: ifc_express::Error) -> Self {
        Self::new(Status::of(&error), format_args!("{error:#}"))
    }
}

/// Input errors name their file where they arise, so a bare one comes from standard output.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::new(Status::CouldNotRun, format_args!("cannot write the output: {error}"))
    }
}
