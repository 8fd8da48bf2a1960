//! Writing a model as Part 21.

use std::io::{self, Write};
use std::ops::Range;

use super::Encoder;
use crate::store::Store;
use crate::workers::{Stack, Workers};

/// Records in one job.
const BLOCK: u32 = 8192;
/// Text is handed on in pieces of about this size.
const PIECE_BYTES: usize = 256 << 10;
const SIGNATURE_COLUMNS: usize = 64;

pub(crate) fn write(store: &Store, out: &mut dyn Write) -> io::Result<()> {
    let mut encoder = Encoder::new(store);
    encoder.header();
    if store.envelope.sections.first().is_none_or(|section| section.first > 0) {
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
    for signature in &store.envelope.signatures {
        let lines: Vec<_> = signature.as_bytes().chunks(SIGNATURE_COLUMNS).collect();
        out.write_all(&[b"SIGNATURE\n", &lines.join(&b'\n')[..], b"\nENDSEC;\n"].concat())?;
    }
    out.flush()
}

fn encode(store: &Store, block: Range<u32>, send: &mut dyn FnMut(Vec<u8>)) {
    let mut encoder = Encoder::new(store);
    let earlier = store.envelope.sections.partition_point(|section| section.first < block.start);
    let mut sections = store.envelope.sections[earlier..].iter().peekable();
    for index in block {
        encoder.out.reserve_exact(if encoder.out.is_empty() { PIECE_BYTES + PIECE_BYTES / 8 } else { 0 });
        while let Some(section) = sections.next_if(|section| section.first <= index) {
            encoder.section(&section.parameters);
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
