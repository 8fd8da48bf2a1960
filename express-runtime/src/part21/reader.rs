//! Reading a whole file: its header, its data, and the order of its sections.

use super::chunks::Assembly;
use super::parser::{Chunk, Marker, Parser};
use super::source::Window;
use crate::schema::EMPTY;
use crate::store::{Content, Note, Store};
use crate::{Finding, FindingKind, Header, Progress, Result, Schema};

/// Picks the schema for a header, with a warning if the header names another.
type Choice<'a> = &'a dyn Fn(&Header) -> Result<(&'static Schema, Option<Finding>)>;

pub(crate) fn read(
    mut window: Window<'_>,
    choose_schema: Choice<'_>,
    threads: usize,
    progress: Option<Progress<'_>>,
) -> Result<Store> {
    let (header, chunk) = read_header(&mut window)?;
    let (schema, substitution) = choose_schema(&header)?;
    let mut store = Store::new(schema, header);
    store.file_notes.extend(
        chunk
            .notes
            .into_iter()
            .map(|(_, note)| Note { line: note.line + 1, ..note }.finding())
            .chain(substitution),
    );
    let markers: Vec<_> =
        chunk.markers.into_iter().map(|(_, line, marker)| (0, 1 + u64::from(line), marker)).collect();
    if let Some((_, _, Marker::Data(parameters))) = markers.last() {
        store.sections.push((0, parameters.clone()));
    }

    let mut assembly = Assembly::new(store, 1 + u64::from(chunk.lines), markers);
    assembly.read(&mut window, threads, progress)?;
    let fault = section_fault(&assembly);
    assembly.store.file_notes.extend(fault);
    Ok(assembly.store)
}

fn read_header(window: &mut Window<'_>) -> Result<(Header, Chunk)> {
    let store = Store::new(&EMPTY, Header::default());
    loop {
        let mut parser = Parser::new(window.bytes(), window.is_last, &EMPTY, &store.layouts);
        parser.in_header = true;
        let mut chunk = parser.run(0..window.bytes().len());
        if !chunk.starved {
            window.consume(chunk.end);
            return Ok((Header::from_chunk(&mut chunk, store), chunk));
        }
        window.widen(1 + u64::from(chunk.lines))?;
    }
}

/// The first section keyword that is missing or out of place.
fn section_fault(assembly: &Assembly) -> Option<Finding> {
    let fault = |line, code, message: String| {
        let mut finding = Finding::new(FindingKind::Syntax, code, message);
        finding.line = Some(line);
        Some(finding)
    };
    let mut expected: &[&str] = &["ISO-10303-21"];
    let store = &assembly.store;
    for (position, (records_before, line, marker)) in assembly.markers.iter().enumerate() {
        let (keyword, next): (_, &[&str]) = match marker {
            Marker::Start => ("ISO-10303-21", &["HEADER"]),
            Marker::Header => ("HEADER", &["ENDSEC"]),
            Marker::Data(_) => ("DATA", &["ENDSEC"]),
            Marker::EndSection if position == 2 => ("ENDSEC", &["DATA"]),
            Marker::EndSection => ("ENDSEC", &["END-ISO-10303-21", "DATA"]),
            Marker::End => ("END-ISO-10303-21", &[]),
        };
        if !expected.contains(&keyword) {
            let wanted = expected.first().map_or("nothing more".to_owned(), |wanted| format!("`{wanted};`"));
            return fault(*line, "section_order", format!("expected {wanted}, found `{keyword};`"));
        }
        expected = next;
        let end = assembly.markers.get(position + 1).map_or(store.records.len(), |next| next.0);
        if !matches!(marker, Marker::Data(_))
            && let Some(index) =
                (*records_before as u32..end as u32).find(|&index| store.is_instance(store.record(index)))
        {
            return fault(
                store.line(index)?,
                "section_order",
                format!("#{} is outside any `DATA` section", store.name(index)),
            );
        }
    }
    // A record that the end of the file cut short has said so already.
    let is_reported = store.records.last().is_some_and(|&record| {
        let index = store.records.len() as u32 - 1;
        matches!(store.content(record), Content::Broken(_))
            && store.line(index) >= assembly.markers.last().map(|it| it.1)
    });
    let wanted = expected.first().filter(|_| !is_reported)?;
    fault(assembly.line, "cut_off", format!("the file is cut off: expected `{wanted};`"))
}
