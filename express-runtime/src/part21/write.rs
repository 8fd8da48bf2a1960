//! Writing a model as Part 21.

use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;

use super::Encoder;
use crate::store::Store;
use crate::workers::{Stack, Workers};
use crate::{Error, ErrorKind, Result};

/// Records in one job.
const BLOCK: u32 = 8192;
/// Text is handed on in pieces of about this size.
const PIECE_BYTES: usize = 256 << 10;

pub(crate) fn write(store: &Store, out: &mut dyn Write) -> io::Result<()> {
    let mut encoder = Encoder::new(store);
    encoder.header();
    if store.sections.first().is_none_or(|(start, _)| *start > 0) {
        encoder.section("");
    }
    out.write_all(&encoder.out)?;
    // A section may start after the last record.
    let end = store.records.len() as u32 + 1;
    let blocks: Vec<_> =
        (0..end).step_by(BLOCK as usize).map(|start| start..end.min(start + BLOCK)).collect();
    let workers = if blocks.len() > 2 { Workers::new(0, Stack::Shallow) } else { Workers::calling_thread() };
    workers.stream(
        &blocks,
        |block, send| encode(store, block.clone(), send),
        |piece| out.write_all(&piece),
    )?;
    out.write_all(b"ENDSEC;\nEND-ISO-10303-21;\n")?;
    out.flush()
}

fn encode(store: &Store, block: Range<u32>, send: &mut dyn FnMut(Vec<u8>)) {
    let mut encoder = Encoder::new(store);
    let earlier = store.sections.partition_point(|(start, _)| *start < block.start);
    let mut sections = store.sections[earlier..].iter().peekable();
    for index in block {
        encoder.out.reserve_exact(if encoder.out.is_empty() { PIECE_BYTES + PIECE_BYTES / 8 } else { 0 });
        while let Some((_, parameters)) = sections.next_if(|(start, _)| *start <= index) {
            encoder.section(parameters);
        }
        if let Some(&record) = store.records.get(index as usize).filter(|record| record.is_live()) {
            encoder.record(index, record);
            encoder.out.push(b'\n');
        }
        if encoder.out.len() >= PIECE_BYTES {
            send(std::mem::take(&mut encoder.out));
        }
    }
    send(encoder.out);
}

/// Writes beside the target and renames, so that the target is always a whole file.
pub(crate) fn save(path: &Path, write: &dyn Fn(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    if path
        .extension()
        .is_some_and(|extension| extension.to_ascii_lowercase().as_encoded_bytes().ends_with(b"zip"))
    {
        return Err(Error::new(
            ErrorKind::InvalidValue,
            format!("{path:?} names an archive, but a model is saved as plain text"),
        ));
    }
    let attempt = || {
        // Write through a symbolic link rather than over it.
        let target = std::fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let existing = std::fs::metadata(&target).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            return write(&mut std::fs::OpenOptions::new().write(true).open(&target)?);
        }
        let folder =
            target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
        if let Some(metadata) = existing {
            file.as_file().set_permissions(metadata.permissions())?;
        }
        write(file.as_file_mut())?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|error| error.error)
    };
    attempt().map_err(|error| Error::io(format_args!("write {path:?}"), error))
}
