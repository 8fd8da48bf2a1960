//! Zip archives and gzip files.

use std::io::{self, Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::Content;
use crate::store::Attachments;
use crate::{Error, ErrorKind, Result};

/// What the third edition of Part 21 calls the file that an archive is read from.
const ROOT_FILE: &str = "iso-10303.p21";
/// The likeliest first.
const MODEL_ENDINGS: [&[&str]; 5] = [&[".ifc"], &[".ifcxml"], &[".stp", ".step", ".p21"], &["xml"], &[""]];

/// The model's text and the files beside it; `None` if the text is longer than `limit`.
pub(super) fn unpack(packed: &[u8], limit: u64) -> Result<Option<(Vec<u8>, Option<Attachments>)>> {
    let kind = if packed.starts_with(b"PK") { "zip archive" } else { "gzip file" };
    let damaged = |error: &dyn std::error::Error| {
        Error::new(ErrorKind::Format, format!("this {kind} cannot be read: {error}"))
    };
    let expand = |input: &mut dyn Read| {
        let mut text = Vec::new();
        input.take(limit.saturating_add(1)).read_to_end(&mut text).map_err(|it| damaged(&it))?;
        Ok::<_, Error>(Some(text).filter(|text| text.len() as u64 <= limit))
    };
    if !packed.starts_with(b"PK") {
        return Ok(expand(&mut flate2::bufread::MultiGzDecoder::new(packed))?.map(|text| (text, None)));
    }
    let mut archive = ZipArchive::new(Cursor::new(packed)).map_err(|it| damaged(&it))?;
    let mut names: Vec<String> = archive.file_names().flatten().map(String::from).collect();
    names.retain(|name| !is_clutter(name));
    let model_name = names.remove(model_among(&names)?);
    let mut entry = archive.by_name(&model_name).map_err(|it| damaged(&it))?;
    let Some(text) = (entry.size() <= limit).then(|| expand(&mut entry)).transpose()?.flatten() else {
        return Ok(None);
    };
    drop(entry);
    if names.is_empty() {
        return Ok(Some((text, None)));
    }
    let packed = repack(&mut archive, &names, packed.len()).map_err(|it| damaged(&it))?;
    Ok(Some((text, Some(Attachments { model_name, names, packed }))))
}

/// Folders, and what macOS adds to an archive.
fn is_clutter(name: &str) -> bool {
    let file = name.rsplit('/').next().unwrap_or(name);
    matches!(file, "" | ".DS_Store") || file.starts_with("._") || name.starts_with("__MACOSX/")
}

/// The root file, or else the topmost file of the likeliest kind.
fn model_among(names: &[String]) -> Result<usize> {
    let rank = |name: &String| {
        let name = name.to_ascii_lowercase();
        let kind = MODEL_ENDINGS.iter().position(|endings| endings.iter().any(|it| name.ends_with(it)));
        (name != ROOT_FILE, kind, name.matches('/').count())
    };
    let best = names.iter().map(rank).min();
    let candidates: Vec<_> = (0..names.len()).filter(|&at| Some(rank(&names[at])) == best).collect();
    let message = match candidates[..] {
        [only] => return Ok(only),
        [] => "not a Part 21 file: it is an empty zip archive".to_owned(),
        _ => {
            let shown: Vec<_> = candidates.iter().take(5).map(|&at| format!("{:?}", names[at])).collect();
            format!("this zip archive holds several files ({}); unpack it and pick one", shown.join(", "))
        }
    };
    Err(Error::new(ErrorKind::Format, message))
}

/// Copies entries without expanding them.
fn repack(archive: &mut ZipArchive<Cursor<&[u8]>>, names: &[String], bytes: usize) -> io::Result<Vec<u8>> {
    let (mut copy, mut left) = (ZipWriter::new(Cursor::new(Vec::new())), bytes as u64);
    for name in names {
        let index = archive.index_for_name(name).ok_or(io::ErrorKind::NotFound)?;
        let entry = archive.by_index_raw(index)?;
        left = left.checked_sub(entry.compressed_size()).ok_or(io::Error::other("its files overlap"))?;
        copy.raw_copy_file(entry)?;
    }
    Ok(copy.finish()?.into_inner())
}

/// Writes an archive of the model and the files that came with it. `is_large` allows for more than 4 GiB.
pub(crate) fn zip(
    name: &str,
    attachments: Option<&Attachments>,
    is_large: bool,
    content: Content<'_>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    // Under its old name it stays the archive's root, or at least the file that the others refer to.
    let name = attachments.map_or(name.to_owned(), |it| match it.model_name.rsplit_once('.') {
        Some((stem, ending)) if ending.to_ascii_lowercase().ends_with("xml") => format!("{stem}.ifc"),
        _ => it.model_name.clone(),
    });
    archive.start_file(name, SimpleFileOptions::default().large_file(is_large))?;
    content(&mut archive)?;
    if let Some(attachments) = attachments {
        archive.merge_archive(ZipArchive::new(Cursor::new(&attachments.packed[..]))?)?;
    }
    out.write_all(archive.finish()?.get_ref())?;
    out.flush()
}

pub(crate) fn gzip(content: Content<'_>, out: &mut dyn Write) -> io::Result<()> {
    let mut encoder = flate2::write::GzEncoder::new(out, flate2::Compression::default());
    content(&mut encoder)?;
    encoder.finish()?.flush()
}
