//! From the instances of an XML file to a store: their numbers, and the attributes that inverses stand for.

use foldhash::{HashMap, HashSet};

use crate::schema::Kind;
use crate::schema::tables::{Attr, TypeKind};
use crate::store::{Cell, Draft, Entry, MAX_SEGMENTS, Note, Record, Segment, Store, Stored};
use crate::wording::excerpt;
use crate::workers::Workers;
use crate::{Change, ChangeKind, Error, ErrorKind, Result, Severity, limits};

const SEGMENT_BYTES: usize = 1 << 20;
/// Names from here on stand for instances whose number is chosen at the end.
const UNNUMBERED: u64 = 1 << 47;

pub(super) struct Records {
    pub store: Store,
    /// The ids that are not `i` and a number.
    ids: HashMap<String, u64>,
    /// The addresses in other files, each with its name and line.
    addresses: HashMap<String, (u64, u64)>,
    unnumbered: u64,
    /// The records that wait for a number, each with its name until then.
    waiting: Vec<(u32, u64)>,
    /// The highest number in an id that a chosen number could collide with.
    highest: u64,
    links: Vec<Link>,
    remarks: Vec<Remark>,
}

/// Says that `source` refers to `target` through `role`.
pub(super) struct Link {
    pub source: u64,
    pub role: Attr,
    pub target: u64,
    pub line: u64,
}

/// On something in the file that the model does not hold.
struct Remark {
    instance: Option<u64>,
    note: Note,
}

impl Records {
    pub fn new(store: Store) -> Self {
        let (ids, addresses, waiting, links, remarks) = Default::default();
        Self { store, ids, addresses, unnumbered: 0, waiting, highest: 0, links, remarks }
    }

    /// The name of the instance with this id. `i12` is `#12`.
    pub fn name(&mut self, id: Option<&str>) -> u64 {
        let digits = id.and_then(|id| id.strip_prefix('i'));
        let digits = digits.filter(|&it| it == "0" || it.starts_with(|first| matches!(first, '1'..='9')));
        match (digits.and_then(|digits| digits.parse().ok()), id) {
            (Some(number), _) if number < UNNUMBERED / 2 => {
                self.highest = self.highest.max(number);
                number
            }
            (Some(number), _) if !Cell::holds_name(number) => number,
            (_, Some(id)) if let Some(&name) = self.ids.get(id) => name,
            _ => {
                let name = UNNUMBERED + self.unnumbered;
                self.unnumbered += 1;
                self.ids.extend(id.map(|id| (id.to_owned(), name)));
                name
            }
        }
    }

    /// The name of the instance at an address, which may be in another file.
    pub fn name_at(&mut self, address: &str, line: u64) -> u64 {
        if !address.trim_start_matches('#').contains(['#', '/', ':']) {
            return self.name(Some(address.trim_start_matches('#')));
        }
        if let Some(&(name, _)) = self.addresses.get(address) {
            return name;
        }
        let name = self.name(None);
        self.addresses.insert(address.to_owned(), (name, line));
        name
    }

    /// Keeps a place for an instance that has just started, so that records are in the file's order.
    pub fn reserve(&mut self) -> Result<u32> {
        let index = u32::try_from(self.store.records.len()).ok().filter(|&index| index < u32::MAX - 1);
        self.store.records.push(Record::new(self.store.layouts.unknown(), 0));
        index.ok_or_else(too_many)
    }

    /// Fills that place with values from `from`.
    pub fn put(
        &mut self,
        index: u32,
        name: u64,
        line: u64,
        kind: Kind,
        from: &Segment,
        cells: &mut [Cell],
    ) -> Result<()> {
        let segments = &mut self.store.segments;
        if segments.last().is_none_or(|last| last.bytes() > SEGMENT_BYTES) {
            if segments.len() == MAX_SEGMENTS {
                return Err(too_many());
            }
            segments.last_mut().into_iter().for_each(|last| last.cells.shrink_to_fit());
            segments.push(Segment { first_line: 1, ..Segment::default() });
        }
        let position = segments.len() - 1;
        let segment = &mut segments[position];
        cells.iter_mut().for_each(|cell| *cell = segment.push_copy(from, *cell));
        let is_waiting = is_unnumbered(name);
        self.waiting.extend(is_waiting.then_some((index, name)));
        let at = segment.push_record(if is_waiting { 0 } else { name }, (line - 1) as u32, cells);
        let record = Record::new(kind, at).in_segment(position);
        self.store.records[index as usize] = record.irregular_if(kind == self.store.layouts.unknown());
        Ok(())
    }

    pub fn link(&mut self, link: Link) {
        self.links.push(link);
    }

    /// Reports something that is not read.
    pub fn remark(
        &mut self,
        instance: Option<u64>,
        line: u64,
        (severity, code): (Severity, &'static str),
        message: String,
    ) -> Result<()> {
        self.remarks.push(Remark {
            instance,
            note: Note { line, column: None, severity, code, message: message.into() },
        });
        let Some(Remark { note, .. }) =
            self.remarks.first().filter(|_| self.remarks.len() > limits::BROKEN_RECORDS)
        else {
            return Ok(());
        };
        let (limit, Note { line, message, .. }) = (limits::BROKEN_RECORDS, note);
        let message = format!(
            "more than {limit} pieces of the file have no place, the first on line {line}: {message}"
        );
        Err(Error::new(ErrorKind::Limit, message))
    }

    pub fn finish(mut self) -> Result<Store> {
        self.choose_numbers();
        self.apply_links()?;
        for (order, Remark { instance, note }) in (0..).zip(std::mem::take(&mut self.remarks)) {
            let index = instance.and_then(|name| self.store.names.get(self.number(name)));
            let change = Change::new(ChangeKind::Dropped, &*note.message);
            let change = index.iter().fold(change, |change, &index| change.on(&self.store, index));
            self.store.envelope.unread.push(change);
            match index {
                Some(index) => _ = self.store.record_notes.insert((index, order), note),
                None => self.store.file_notes.push(note.finding()),
            }
        }
        Ok(self.store)
    }

    fn number(&self, name: u64) -> u64 {
        if is_unnumbered(name) { name - UNNUMBERED + self.highest + 1 } else { name }
    }

    fn choose_numbers(&mut self) {
        let mut segments = std::mem::take(&mut self.store.segments);
        for cell in segments.iter_mut().flat_map(|it| &mut it.cells).filter(|cell| cell.is_name()) {
            if let Stored::Name(name) = cell.get() {
                *cell = Cell::new(Stored::Name(self.number(name)));
            }
        }
        self.store.segments = segments;
        for (index, name) in std::mem::take(&mut self.waiting) {
            self.store.set_name(index, self.number(name));
        }
        let mut addresses: Vec<_> = std::mem::take(&mut self.addresses).into_iter().collect();
        addresses.sort_unstable_by_key(|&(_, (name, _))| name);
        for (address, (name, line)) in addresses {
            let (number, address) = (self.number(name), address.replace('<', "%3C").replace('>', "%3E"));
            let entry = Entry { line, text: format!("#{number}=<{address}>"), names: vec![number] };
            self.store.envelope.add_reference(entry);
        }
        let names = (0..self.store.records.len() as u32).map(|index| self.store.name(index));
        let (lowest, highest) =
            names.fold((u64::MAX, 0), |(low, high), name| (name.min(low), name.max(high)));
        self.store.highest_name = highest;
        self.store.resolve_names(lowest, false, &Workers::calling_thread());
        let ids = std::mem::take(&mut self.ids).into_iter().map(|(id, name)| (self.number(name), id));
        self.store.envelope.missing_ids =
            ids.filter(|(number, _)| self.store.names.get(*number).is_none()).collect();
    }

    fn apply_links(&mut self) -> Result<()> {
        let mut links = std::mem::take(&mut self.links);
        links.sort_by_key(|link| (link.source, link.role));
        for links in links.chunk_by(|a, b| (a.source, a.role) == (b.source, b.role)) {
            for (link, problem) in self.apply(links)? {
                let (source, role) = (self.number(link.source), self.store.schema.qualified(link.role));
                let id = self.store.envelope.missing_ids.get(&source);
                let source = id.map_or(format!("#{source}"), |id| format!("\"{}\"", excerpt(id, 80)));
                let message = format!("the inverse of {role} holds {source}, {problem}");
                self.remark(Some(link.target), link.line, (Severity::Error, "misplaced_inverse"), message)?;
            }
        }
        Ok(())
    }

    /// Sets one attribute of one record. Returns the links that do not fit, each with the reason.
    fn apply<'l>(&mut self, links: &'l [Link]) -> Result<Vec<(&'l Link, &'static str)>> {
        let (store, all) = (&self.store, |problem| Ok(links.iter().map(|link| (link, problem)).collect()));
        let Some(index) = store.names.get(self.number(links[0].source)) else {
            return all("which is not in the model");
        };
        let Some((position, field)) =
            store.layout(index).field(links[0].role).filter(|it| it.1.is_explicit())
        else {
            return all("which has no such attribute");
        };
        let is_aggregate = matches!(store.schema.type_kind(field.ty), Some(TypeKind::Aggregate(_)));
        let mut draft = Draft::copy_of(store, store.record(index));
        let mut members = match draft.cells[position] {
            Cell::UNSET => Vec::new(),
            cell => cell.list().map_or(vec![cell], |at| draft.segment.list(at).to_vec()),
        };
        let mut seen: HashSet<_> = members.iter().map(|cell| cell.bits()).collect();
        let (before, mut misfits) = (members.len(), Vec::new());
        for link in links {
            let number = self.number(link.target);
            let target = store.names.get(number).map(|target| Cell::new(Stored::Reference(target)));
            let target = target.unwrap_or_else(|| draft.segment.push_name(number));
            match seen.insert(target.bits()) {
                true if is_aggregate || members.is_empty() => members.push(target),
                true => misfits.push((link, "which refers to another instance there")),
                false => {}
            }
        }
        if members.len() > before {
            draft.cells[position] = if is_aggregate { draft.segment.push_list(&members) } else { members[0] };
            let (name, line) = (store.name(index), store.line(index).unwrap_or(1));
            self.put(index, name, line, draft.kind, &draft.segment, &mut draft.cells)?;
        }
        self.store.highest_name =
            links.iter().map(|it| self.number(it.target)).fold(self.store.highest_name, u64::max);
        Ok(misfits)
    }
}

fn is_unnumbered(name: u64) -> bool {
    name >= UNNUMBERED && Cell::holds_name(name)
}

fn too_many() -> Error {
    Error::new(ErrorKind::Limit, "the file has more instances than a model can hold")
}
