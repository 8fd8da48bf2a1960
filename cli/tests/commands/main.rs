//! Runs the binary, each test in a folder of its own.

#[cfg(feature = "ifc4x3")]
mod convert;
#[cfg(feature = "ifc4x3")]
mod curve;
mod express;
#[cfg(feature = "ifc4x3")]
mod models;
#[cfg(feature = "ifc4x3")]
mod reports;
mod schemas;
#[cfg(feature = "ifc4x3")]
mod surface;
mod validate;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;

/// A temporary working directory that holds `curves.ifc`.
struct Folder(tempfile::TempDir);

struct Ran {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap()).with("curves.ifc", include_str!("curves.ifc"))
    }

    fn with(self, name: &str, text: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), text).unwrap();
        self
    }

    /// Adds a model whose first record is on line 8.
    fn with_model(self, name: &str, schema: &str, records: &str) -> Self {
        let header = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','2026-01-01T00:00:00',(''),(''),'','','');";
        let start = format!("ISO-10303-21;\nHEADER;\n{header}\nFILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;");
        self.with(name, format!("{start}\n{records}\nENDSEC;\nEND-ISO-10303-21;\n"))
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The arguments are separated by spaces.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ifc-express"));
        command.args(arguments.split(' ')).current_dir(&self.0).stdin(Stdio::null());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    fn run(&self, arguments: &str) -> Ran {
        Ran::from(&mut self.command(arguments))
    }

    fn run_with_stdin(&self, arguments: &str, name: &str) -> Ran {
        Ran::from(self.command(arguments).stdin(fs::File::open(self.path(name)).unwrap()))
    }

    /// The standard output of `--format json`, given the expected exit status.
    #[track_caller]
    fn json(&self, arguments: &str, status: i32) -> Value {
        serde_json::from_str(&self.run(&format!("{arguments} --format json")).exits(status).stdout).unwrap()
    }
}

impl From<&mut Command> for Ran {
    fn from(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: output.status.code().unwrap(), stdout, stderr }
    }
}

impl Ran {
    #[track_caller]
    fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    fn prints(self, text: &str) -> Self {
        assert!(self.stdout.contains(text), "{text:?} is not in\n{}", self.stdout);
        self
    }

    #[track_caller]
    fn complains(self, text: &str) -> Self {
        assert!(self.stderr.contains(text), "{text:?} is not in\n{}", self.stderr);
        self
    }
}

/// For each object in the array, these of its keys' values, joined by spaces.
fn columns(array: &Value, keys: &[&str]) -> Vec<String> {
    let cell = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let row = |object: &Value| keys.iter().map(|key| cell(&object[key])).collect::<Vec<_>>().join(" ");
    array.as_array().unwrap().iter().map(row).collect()
}

#[test]
fn usage_errors_exit_with_2() {
    let folder = Folder::new();
    folder.run("--help").exits(0).prints("Exit status");
    folder.run("validate").exits(2).complains("<FILE>");
    folder.run("validate curves.ifc --schema IFC9").exits(2).complains("this build has");
    folder.run("validate - -").exits(2).complains("only once");
    folder.run("show curves.ifc --id wall").exits(2).complains("such as 12");
}
