//! Writing a model in each format, and what each cannot hold.

use std::io::{self, Write};
use std::path::Path;

use crate::file::{self, Content};
use crate::part21::{self, Patched};
use crate::{Change, ChangeKind, Error, ErrorKind, Model, Result};

/// A way to write a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Part 21 text.
    Part21,
    /// Part 21 in a zip archive, with any files that came in one with the model. It needs the feature `zip`.
    Zip,
    /// Part 21, gzipped. It needs the feature `zip`.
    Gzip,
    /// ifcXML, for IFC4 and IFC4X3. It needs the feature `xml`.
    Xml,
}

impl Format {
    /// What a name that ends in `.ifcxml`, `.ifczip`, `.zip` or `.gz` stands for. Any other is Part 21.
    pub fn of_path(path: impl AsRef<Path>) -> Self {
        match path.as_ref().extension().unwrap_or_default().to_ascii_lowercase().as_encoded_bytes() {
            b"ifcxml" => Self::Xml,
            b"gz" => Self::Gzip,
            [.., b'z', b'i', b'p'] => Self::Zip,
            _ => Self::Part21,
        }
    }
}

impl<S> Model<S> {
    /// Writes Part 21. Instances keep their names and order, and what was invalid stays as it was read.
    pub fn write(&self, writer: impl Write) -> Result<()> {
        self.write_as(Format::Part21, writer).map(drop)
    }

    /// Writes a file in [the format that its name says](Format::of_path), atomically: on failure an existing
    /// file is left as it was. It fails rather than drop any of the model, which [`save_as`](Self::save_as) allows.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let (path, format) = (path.as_ref(), Format::of_path(&path));
        file::save(path, |out| {
            let changes = self.write_model(format, path, out)?;
            let Some(loss) = changes.iter().find(|change| change.kind == ChangeKind::Dropped) else {
                return Ok(());
            };
            let advice = "`convert`, or `Model::save_as` in Rust, writes it and lists all such losses";
            Err(Error::new(ErrorKind::Unsupported, format!("{path:?} would lose data ({loss}); {advice}")))
        })
    }

    /// Writes the model in a format, and returns what that format does not hold as it is.
    pub fn write_as(&self, format: Format, mut writer: impl Write) -> Result<Vec<Change>> {
        Ok([self.archive_changes(format), self.write_model(format, Path::new("model"), &mut writer)?]
            .concat())
    }

    /// As [`write_as`](Self::write_as), to a file and atomically.
    pub fn save_as(&self, format: Format, path: impl AsRef<Path>) -> Result<Vec<Change>> {
        let changes = file::save(path.as_ref(), |out| self.write_model(format, path.as_ref(), out))?;
        Ok([self.archive_changes(format), changes].concat())
    }

    /// What [`write_as`](Self::write_as) would return, without writing.
    pub fn changes_as(&self, format: Format) -> Result<Vec<Change>> {
        match format {
            Format::Xml => self.write_as(format, io::sink()),
            _ => Ok([self.archive_changes(format), self.part21_changes()].concat()),
        }
    }

    /// Writes the model as a change to `original`, the text that it was read from. Every record that is
    /// the same in both keeps its bytes, and so do comments and line ends. New instances come last.
    ///
    /// Fails if `original` is not plain Part 21 text: an archive, say, or UTF-16.
    pub fn write_changes(&self, original: impl AsRef<[u8]>, mut writer: impl Write) -> Result<()> {
        Patched::new(&self.store, original.as_ref())?.write(&mut writer).map_err(write_error)
    }

    /// As [`write_changes`](Self::write_changes), from one file to another or to the same, atomically.
    pub fn save_changes(&self, original: impl AsRef<Path>, path: impl AsRef<Path>) -> Result<()> {
        let (original, path) = (original.as_ref(), path.as_ref());
        let text =
            std::fs::read(original).map_err(|error| Error::io(format_args!("read {original:?}"), error))?;
        let patched = Patched::new(&self.store, &text)?;
        file::save(path, |out| self.pack(Format::of_path(path), path, &mut |out| patched.write(out), out))
    }

    fn write_model(&self, format: Format, path: &Path, out: &mut dyn Write) -> Result<Vec<Change>> {
        #[cfg(feature = "xml")]
        if format == Format::Xml {
            let changes = crate::xml::Writer::new(&self.store)?.write(out).map_err(write_error)?;
            return Ok([self.store.envelope.unread.clone(), changes].concat());
        }
        self.pack(format, path, &mut |out| part21::write(&self.store, out), out)?;
        Ok(self.part21_changes())
    }

    /// Writes Part 21 text, compressed as the format says.
    #[cfg_attr(not(feature = "zip"), expect(unused_variables))]
    fn pack(&self, format: Format, path: &Path, text: Content<'_>, out: &mut dyn Write) -> Result<()> {
        let refusal = |message: &str| Err(Error::new(ErrorKind::Unsupported, message));
        let written = match format {
            Format::Part21 => text(out),
            #[cfg(feature = "zip")]
            Format::Gzip => file::gzip(text, out),
            #[cfg(feature = "zip")]
            Format::Zip => {
                let ending = if self.schema().tables.conventions.is_some() { "ifc" } else { "stp" };
                let name = Path::new(path.file_stem().unwrap_or_default()).with_extension(ending);
                // No stored byte takes more than eight in a file.
                let is_large = self.store.segments.iter().map(|it| it.bytes() as u64).sum::<u64>() > 1 << 28;
                let attachments = self.store.envelope.attachments.as_deref();
                file::zip(&name.to_string_lossy(), attachments, is_large, text, out)
            }
            #[cfg(not(feature = "zip"))]
            Format::Zip | Format::Gzip => return refusal("compressing a model needs the `zip` feature"),
            Format::Xml if cfg!(feature = "xml") => return refusal("only Part 21 can be saved as a change"),
            Format::Xml => return refusal("writing ifcXML needs the `xml` feature"),
        };
        written.map_err(write_error)
    }

    fn part21_changes(&self) -> Vec<Change> {
        let envelope = &self.store.envelope;
        let void = "the signature is kept, but it signs the original's bytes, so a rewrite voids it";
        let signatures = envelope.signatures.iter().map(|_| Change::new(ChangeKind::Altered, void));
        signatures.chain(envelope.unread.iter().cloned()).collect()
    }

    fn archive_changes(&self, format: Format) -> Vec<Change> {
        let attachments = self.store.envelope.attachments.iter().filter(|_| format != Format::Zip);
        let left = || {
            Change::new(ChangeKind::Dropped, "only a zip archive holds the files that came with the model")
        };
        attachments.flat_map(|it| &it.names).map(|name| left().of_value(name)).collect()
    }
}

fn write_error(error: io::Error) -> Error {
    Error::io("write the model", error)
}
