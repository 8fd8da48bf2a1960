//! A throwaway crate outside the workspace, for checks that need a real `cargo build`.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, Error};
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Scratch {
    pub folder: PathBuf,
}

/// What a cargo command printed.
pub struct Printed {
    pub output: String,
    pub log: String,
}

impl Scratch {
    /// Depends on one package of the checkout at `root`, which is in `package_folder` under it.
    pub fn new(root: &Path, name: &str, package: &str, package_folder: &str) -> io::Result<Self> {
        let scratch = Self { folder: root.join("target/scratch").join(name) };
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n\n[dependencies]\n{package} = {{ path = {:?} }}\n\n\
             [profile.dev]\ndebug = false\nincremental = false\n\n[workspace]\n",
            root.join(package_folder),
        );
        scratch.write("Cargo.toml", &manifest)?;
        // The workspace's versions are already downloaded.
        fs::copy(root.join("Cargo.lock"), scratch.folder.join("Cargo.lock"))?;
        Ok(scratch)
    }

    /// Leaves an unchanged file alone, so that cargo sees no change.
    pub fn write(&self, name: &str, text: &str) -> io::Result<()> {
        let path = self.folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))?;
        if fs::read_to_string(&path).is_ok_and(|old| old == text) { Ok(()) } else { fs::write(path, text) }
    }

    /// Runs cargo there, with the schema text in its `schemas` folder. A failure carries the log.
    pub fn cargo(&self, arguments: &[impl AsRef<OsStr>]) -> io::Result<Printed> {
        fs::create_dir_all(self.folder.join("schemas"))?;
        let result = Command::new(env!("CARGO"))
            .args(["--offline", "--color=never"])
            .args(arguments)
            .current_dir(&self.folder)
            .env("IFC_SCHEMA_DIR", self.folder.join("schemas"))
            .env("CARGO_TARGET_DIR", self.folder.with_file_name("target"))
            .output()?;
        let [output, log] =
            [result.stdout, result.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        if result.status.success() { Ok(Printed { output, log }) } else { Err(Error::other(log)) }
    }
}
