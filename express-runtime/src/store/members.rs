//! Adding a member to an aggregate, and taking one out, without copying the others.
//!
//! A record that has been edited this way has spare cells after its lists. A long SET also has a
//! table of where its members are, and fills the place of one that goes with its last.

use foldhash::HashMap;

use super::{Cell, Draft, Segment, Store};
use crate::Result;

/// A list up to this long is scanned, and keeps its order.
const SHORT: usize = 32;

/// For a record, each long SET's position with the places of the records in it.
pub(super) type Places = HashMap<u32, HashMap<usize, HashMap<u32, u32>>>;

/// An attribute that holds a list, of a regular record.
#[derive(Clone, Copy)]
pub(crate) struct ListOf {
    pub index: u32,
    pub position: usize,
    pub is_set: bool,
}

impl Store {
    /// False if it is a SET that has the member already. `from` is where the member's cells are.
    pub(crate) fn add_member(&mut self, list: ListOf, from: &Segment, member: Cell) -> Result<bool> {
        if list.is_set && self.place_of(list, from, member).is_some() {
            return Ok(false);
        }
        let (segment, at) = self.list_at(list);
        if segment.cells.get(at + 1 + segment.list(at).len()) != Some(&Cell::SPARE) {
            self.make_room(list)?;
        }
        let (segment, at, len) = self.list_mut(list);
        segment.cells[at + 1 + len] = segment.push_copy(from, member);
        segment.cells[at] = Cell::pair(0, len as u32 + 1);
        match (self.places_mut(list), member.reference()) {
            (Some(places), Some(target)) => _ = places.insert(target, len as u32),
            _ => _ = self.places.get_mut(&list.index).map(|all| all.remove(&list.position)),
        }
        self.track_member(list, from, member, 1);
        Ok(true)
    }

    /// Takes out the first that equals it. False if none does.
    pub(crate) fn remove_member(&mut self, list: ListOf, from: &Segment, member: Cell) -> Result<bool> {
        if self.place_of(list, from, member).is_none() {
            return Ok(false);
        }
        if self.list_at(list).0.first_line != 0 {
            self.make_room(list)?;
        }
        let Some(place) = self.place_of(list, from, member) else { return Ok(false) };
        let has_places = self.places_mut(list).is_some();
        let (segment, at, len) = self.list_mut(list);
        let cells = &mut segment.cells[at + 1..][..len];
        if has_places {
            cells.swap(place, len - 1)
        } else {
            cells[place..].rotate_left(1)
        }
        let (gone, moved) = (std::mem::replace(&mut cells[len - 1], Cell::SPARE), cells[place].reference());
        segment.cells[at] = Cell::pair(0, len as u32 - 1);
        let bytes = segment.bytes_of(gone) - size_of::<Cell>();
        if let Some(places) = self.places_mut(list) {
            places.extend(moved.map(|target| (target, place as u32)));
            gone.reference().map(|target| places.remove(&target));
        }
        self.waste(self.record(list.index), bytes);
        self.track_member(list, from, member, -1);
        Ok(true)
    }

    fn list_at(&self, list: ListOf) -> (&Segment, usize) {
        let (segment, cells) = self.body(self.record(list.index));
        (segment, cells[list.position].list().expect("a `ListOf` names a list"))
    }

    /// With its length.
    fn list_mut(&mut self, list: ListOf) -> (&mut Segment, usize, usize) {
        let (at, segment) = (self.list_at(list).1, self.record(list.index).segment());
        let len = self.segments[segment].list(at).len();
        (&mut self.segments[segment], at, len)
    }

    fn places_mut(&mut self, list: ListOf) -> Option<&mut HashMap<u32, u32>> {
        self.places.get_mut(&list.index)?.get_mut(&list.position)
    }

    fn place_of(&mut self, list: ListOf, from: &Segment, member: Cell) -> Option<usize> {
        if let Some(places) = self.places_mut(list) {
            return places.get(&member.reference()?).map(|&place| place as usize);
        }
        let (segment, at) = self.list_at(list);
        let cells = segment.list(at);
        let place = cells.iter().position(|&cell| segment.is_same(cell, from, member));
        if list.is_set && cells.len() > SHORT {
            let targets = cells.iter().map_while(|cell| cell.reference());
            let places: HashMap<_, _> = targets.zip(0..).collect();
            if places.len() == cells.len() {
                self.places.entry(list.index).or_default().insert(list.position, places);
            }
        }
        place
    }

    /// Moves the record to where this list, and any other long one, can grow by half.
    fn make_room(&mut self, list: ListOf) -> Result<()> {
        let old = self.record(list.index);
        let draft = Draft::copy_of(self, old);
        let room = |(position, cell): (usize, &Cell)| match cell.list().map(|at| draft.segment.list(at).len())
        {
            Some(len) if position == list.position || len > SHORT => len / 2 + 1,
            _ => 0,
        };
        let room: Vec<_> = draft.cells.iter().enumerate().map(room).collect();
        self.records[list.index as usize] = self.append(self.name(list.index), &draft, &room)?;
        self.forget_notes(list.index);
        self.abandon(old);
        Ok(())
    }

    fn track_member(&mut self, list: ListOf, from: &Segment, member: Cell, change: i32) {
        let role = self.layout(list.index).fields[list.position].root;
        let mut links = Vec::new();
        from.leaves(member, &mut |leaf| links.extend(leaf.reference().map(|target| (Some(role), target))));
        self.track_links(list.index, &links, change);
        self.settle();
    }
}
