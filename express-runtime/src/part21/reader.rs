//! Reading a whole file: its header, its data, and the order of its sections.

use super::chunks::Assembly;
use super::header::section_schema;
use super::parser::{Chunk, Marker, Parser};
use super::recognition::refuse_other_kinds;
use super::strings::is_excused;
use crate::file::{Choice, Window};
use crate::schema::EMPTY;
use crate::store::{Content, Note, Store};
use crate::{Finding, FindingKind, Header, Progress, Result, Severity};

pub(crate) fn read(
    mut window: Window<'_>,
    choose_schema: Choice<'_>,
    threads: usize,
    progress: Option<Progress<'_>>,
) -> Result<Store> {
    refuse_other_kinds(window.bytes(), window.is_last)?;
    let (header, chunk) = read_header(&mut window)?;
    // Of several schemas, the first section's counts.
    let own = match chunk.markers.last() {
        Some((.., Marker::Data(parameters))) => section_schema(parameters).map(|(_, schema)| schema),
        _ => None,
    };
    let own = own.filter(|own| header.schemas().contains(&&**own));
    let (schema, substitution) = match own {
        Some(own) => choose_schema(header.clone().set_schemas([own]))?,
        None => choose_schema(&header)?,
    };
    let notes = chunk.notes.into_iter().filter(|(_, note)| !is_excused(note, header.is_third_edition()));
    let file_notes = notes.map(|(_, note)| Note { line: note.line + 1, ..note }.finding());
    let file_notes = file_notes.chain(substitution).collect();

    let mut assembly = Assembly::new(Store::new(schema, header));
    assembly.store.file_notes = file_notes;
    chunk.markers.into_iter().for_each(|(_, line, marker)| assembly.mark(0, line, marker));
    assembly.line += u64::from(chunk.lines);
    assembly.read(&mut window, threads, progress)?;
    let fault = section_fault(&assembly);
    assembly.store.file_notes.extend(fault);
    warn_of_name_zero(&mut assembly.store);
    Ok(assembly.store)
}

fn warn_of_name_zero(store: &mut Store) {
    let Some(index) = store.names.get(0) else { return };
    let (line, message) = (store.line(index).unwrap_or(1), "instance numbers start at 1".into());
    let note = Note { line, column: None, severity: Severity::Warning, code: "instance_zero", message };
    store.record_notes.insert((index, u32::MAX), note);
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
    let after_header = ["DATA", "ANCHOR", "REFERENCE", "END-ISO-10303-21"];
    let optional_data = usize::from(store.header.is_third_edition());
    let required = |expected: &[&'static str]| expected.first().copied().filter(|&it| it != "SIGNATURE");
    for (position, (records_before, line, marker)) in assembly.markers.iter().enumerate() {
        let (keyword, next): (_, &[&str]) = match marker {
            Marker::Start => ("ISO-10303-21", &["HEADER"]),
            Marker::Header => ("HEADER", &["ENDSEC"]),
            Marker::Data(_) => ("DATA", &["ENDSEC"]),
            Marker::EndSection if position == 2 => ("ENDSEC", &after_header[..3 + optional_data]),
            Marker::Anchors(_) => ("ANCHOR", &["DATA", "REFERENCE", "END-ISO-10303-21"]),
            Marker::References(_) => ("REFERENCE", &["DATA", "END-ISO-10303-21"]),
            Marker::EndSection => ("ENDSEC", &["END-ISO-10303-21", "DATA"]),
            Marker::End => ("END-ISO-10303-21", &["SIGNATURE"]),
            Marker::Signature(_) => ("SIGNATURE", &["SIGNATURE"]),
        };
        if !expected.contains(&keyword) {
            let wanted =
                required(expected).map_or("nothing more".to_owned(), |wanted| format!("`{wanted};`"));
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
    let wanted = required(expected).filter(|_| !is_reported)?;
    fault(assembly.line, "cut_off", format!("the file is cut off: expected `{wanted};`"))
}
