//! The checks on one attribute: its type, bounds, width and uniqueness.

use foldhash::{HashMap, HashSet};

use super::instances::Checker;
use super::plan::PAIRWISE_LIMIT;
use crate::eval::Val;
use crate::part21::{describe, escape_fault};
use crate::schema::Field;
use crate::schema::tables::{AggregateDef, AggregateKind, Attr, AttributeKind, Bound, Ty, TypeKind, Width};
use crate::store::{Cell, Segment, Stored};
use crate::wording::{allowed, counted, excerpt};
use crate::{Binary, Finding, FindingKind, Logical, Severity};

/// What is wrong with the attribute being checked. A million like elements make one finding.
#[derive(Default)]
pub(super) struct Faults {
    /// Each with the number of further elements that have the same fault.
    pub list: Vec<(Finding, usize)>,
    /// One finding for each missing instance.
    dangling: Vec<Finding>,
    missing: HashSet<u64>,
}

/// Where a value is.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub attr: Attr,
    /// Its position, and the place of the aggregate that holds it.
    element: Option<(usize, &'a Place<'a>)>,
    /// Whether it is being held to a redeclaration, which narrows the type but not the encoding.
    pub narrowing: bool,
}

impl<'m> Checker<'_, 'm> {
    #[inline(never)]
    pub(super) fn attribute(&mut self, segment: &'m Segment, cell: Cell, field: &Field) {
        let place = Place { attr: field.attr, element: None, narrowing: false };
        match field.kind {
            AttributeKind::Optional if cell == Cell::UNSET => return,
            AttributeKind::Mandatory | AttributeKind::Optional => {
                let is_sound =
                    self.value(segment, cell, field.encoding(self.cx.schema, cell.typed().is_some()), &place);
                if is_sound && (!field.narrowed.is_empty() || Some(field.root) == self.run.identifier) {
                    self.refinements(segment, cell, field);
                }
            }
            _ if cell.get() == Stored::Star => return,
            _ => self.fault(&place, "derived_attribute", |store| {
                format!("is derived here and must be written `*`, found {}", describe(store, segment, cell))
            }),
        }
        if !self.faults.list.is_empty() || !self.faults.dangling.is_empty() {
            self.flush();
        }
    }

    fn refinements(&mut self, segment: &'m Segment, cell: Cell, field: &Field) {
        let place = Place { attr: field.attr, element: None, narrowing: true };
        field.narrowed.iter().all(|&ty| self.value(segment, cell, ty, &place));
        if let (Some(conventions), Stored::String(at)) = (self.cx.schema.tables.conventions, cell.get())
            && Some(field.root) == self.run.identifier
            && let Some(problem) = (conventions.identifier_fault)(segment.text(at))
        {
            self.fault(&place, "global_id", |_| format!("'{}' {problem}", excerpt(segment.text(at), 40)));
        }
    }

    /// Returns whether the value has the type's structure, whatever the type's rules say.
    #[inline]
    fn value(&mut self, segment: &'m Segment, cell: Cell, ty: Ty, place: &Place<'_>) -> bool {
        match cell.reference() {
            Some(index) if self.cx.schema.is_entity(ty) && self.run.store.layout(index).is_a(ty) => true,
            _ => self.any_value(segment, cell, ty, place),
        }
    }

    fn any_value(&mut self, segment: &'m Segment, cell: Cell, ty: Ty, place: &Place<'_>) -> bool {
        let (store, schema) = (self.run.store, self.cx.schema);
        let Some(def) = schema.type_def(ty) else { return self.mismatch(segment, cell, ty, place) };
        let is_sound = match (cell.get(), &def.kind) {
            (Stored::List(at), TypeKind::Aggregate(declared)) => {
                self.aggregate(segment, segment.list(at), declared, place)
            }
            (Stored::Real(_), TypeKind::Real | TypeKind::Number)
            | (Stored::Integer(_) | Stored::WideInteger(_), TypeKind::Integer | TypeKind::Number) => true,
            (Stored::Reference(index), _) if store.layout(index).fits(schema, ty) => true,
            (Stored::String(at), TypeKind::String(width)) => {
                let text = segment.text(at);
                let fits =
                    matches!(width.limit, Bound::Fixed(limit) if !width.fixed && text.len() as i64 <= limit);
                fits || self.width(|| text.chars().count(), width, "character", place)
            }
            (Stored::Binary(at), TypeKind::Binary(width)) => {
                self.width(|| Binary::from_encoded(segment.text(at)).bits().count(), width, "bit", place)
            }
            (Stored::Item(item), TypeKind::Enumeration(items, _)) if items.contains(&item) => true,
            (Stored::Item(item), TypeKind::Logical) if item.logical().is_some() => true,
            (Stored::Item(item), TypeKind::Boolean)
                if item.logical().and_then(Logical::to_bool).is_some() =>
            {
                true
            }
            (Stored::Typed(at), _) => match segment.typed(at) {
                (Ok(written), value) => self.typed(segment, [cell, value], written, ty, place),
                _ => self.mismatch(segment, cell, ty, place),
            },
            (Stored::Integer(_) | Stored::WideInteger(_), TypeKind::Real) => {
                self.number_form(segment, cell, "a REAL", place)
            }
            (Stored::Real(real), TypeKind::Integer) if crate::eval::to_integer(Some(real)).is_some() => {
                self.number_form(segment, cell, "an INTEGER", place)
            }
            _ => self.mismatch(segment, cell, ty, place),
        };
        if is_sound && def.ruled {
            self.type_rules(segment, cell, ty, place);
        }
        is_sound
    }

    /// `cell` is `value` with the name of the type `written` around it.
    #[inline]
    fn typed(
        &mut self,
        segment: &'m Segment,
        [cell, value]: [Cell; 2],
        written: Ty,
        ty: Ty,
        place: &Place<'_>,
    ) -> bool {
        let schema = self.cx.schema;
        if place.narrowing {
            return match schema.read_as(written, ty) {
                _ if schema.is_select(written) => self.value(segment, value, ty, place),
                Some(narrower) => narrower == written || self.value(segment, value, narrower, place),
                None => self.mismatch(segment, cell, ty, place),
            };
        }
        // Part 21 wants the name of a type that the SELECT lists, and not of one built on it.
        let is_admitted = match schema.tables.renamed_selects {
            _ if matches!(schema.type_kind(ty), Some(TypeKind::Generic)) => true,
            [] => schema.lists(ty, written),
            _ => self.admits_among_renamed(segment, cell, written, ty, place),
        };
        if is_admitted {
            self.value(segment, value, written, place)
        } else {
            self.mismatch(segment, cell, ty, place)
        }
    }

    /// As a member of the SELECT `ty`, in a schema where some SELECT has a second name.
    #[cold]
    fn admits_among_renamed(
        &mut self,
        segment: &Segment,
        cell: Cell,
        written: Ty,
        ty: Ty,
        place: &Place<'_>,
    ) -> bool {
        let schema = self.cx.schema;
        let Ok(member) = segment.untyped(cell).0 else { return false };
        if !schema.lists(ty, member) {
            return false;
        }
        if written != member {
            return schema.renames_select(written) && schema.nests(ty, written);
        }
        if let Some(&wrapper) = schema.wrappers(ty, member).first() {
            let (member, wrapper) = (schema.name_of(member), schema.name_of(wrapper));
            self.fault(place, "select_form", |_| {
                format!("is a {member} by way of {wrapper}, whose name should be around it")
            });
        }
        true
    }

    fn aggregate(
        &mut self,
        segment: &'m Segment,
        cells: &'m [Cell],
        declared: &AggregateDef,
        place: &Place<'_>,
    ) -> bool {
        let (low, high) = (self.bound(declared.low, place), self.bound(declared.high, place));
        let (least, most) = match declared.kind {
            AggregateKind::Array => {
                let size = high.zip(low).map(|(high, low)| high.saturating_sub(low).saturating_add(1));
                (size.unwrap_or(0), size)
            }
            _ => (low.unwrap_or(0), high),
        };
        let mut is_sound = cells.len() as i64 >= least && most.is_none_or(|most| cells.len() as i64 <= most);
        if !is_sound {
            self.fault(place, "aggregate_size", |_| {
                format!("has {}, expected {}", counted(cells.len(), "element"), allowed(least, most))
            });
        }
        let is_plain_real = self
            .cx
            .schema
            .type_def(declared.element)
            .is_some_and(|it| matches!(it.kind, TypeKind::Real) && !it.ruled);
        if !(is_plain_real && cells.iter().all(|cell| cell.is_real())) {
            for (position, &cell) in
                cells.iter().enumerate().filter(|&(_, &cell)| !declared.optional || cell != Cell::UNSET)
            {
                is_sound &= self.value(
                    segment,
                    cell,
                    declared.element,
                    &Place { element: Some((position, place)), ..*place },
                );
            }
        }
        if (declared.unique || declared.kind == AggregateKind::Set)
            && cells.len() > 1
            && let Some(repeated) = self.repeated(segment, cells, declared.element)
        {
            self.fault(place, "aggregate_repeat", |store| {
                format!("holds {} more than once", describe(store, segment, repeated))
            });
        }
        is_sound
    }

    #[inline]
    fn bound(&mut self, bound: Bound, place: &Place<'_>) -> Option<i64> {
        let Bound::Computed(_) = bound else { return bound.fixed() };
        self.cx.begin();
        let value = self.cx.bound(bound, self.entity());
        if let Some(fault) = self.cx.fault() {
            self.fault(place, "not_evaluated", |_| {
                format!("has a bound that could not be evaluated: {fault}")
            });
        }
        value
    }

    fn repeated(&self, segment: &'m Segment, cells: &'m [Cell], ty: Ty) -> Option<Cell> {
        if cells.iter().all(|cell| cell.reference().is_some()) {
            if cells.len() <= PAIRWISE_LIMIT {
                return (1..cells.len()).find(|&at| cells[..at].contains(&cells[at])).map(|at| cells[at]);
            }
            let mut sorted = cells.to_vec();
            sorted.sort_unstable_by_key(|cell| cell.bits());
            return sorted.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0]);
        }
        self.cx.begin();
        // A SET may hold `HEIGHT(1.)` and `WIDTH(1.)`, as published schemas expect, so the type counts here.
        let mut seen: HashMap<(u64, Ty), Val<'m>> = HashMap::default();
        cells.iter().copied().find(|&cell| {
            let value = self.cx.decode(segment, cell, ty);
            let earlier = seen.insert((self.cx.identity_hash(value), value.tag()), value);
            earlier.is_some_and(|earlier| self.cx.is_same_as(earlier, value).is_true())
        })
    }

    fn width(
        &mut self,
        measure: impl FnOnce() -> usize,
        width: &Width,
        unit: &str,
        place: &Place<'_>,
    ) -> bool {
        let Some(limit) = self.bound(width.limit, place) else { return true };
        let len = measure();
        let fits = if width.fixed { len as i64 == limit } else { len as i64 <= limit };
        if !fits {
            let least = if width.fixed { limit } else { 0 };
            self.fault(place, "string_width", |_| {
                format!("has {}, expected {}", counted(len, unit), allowed(least, Some(limit)))
            });
        }
        fits
    }

    #[cold]
    fn number_form(&mut self, segment: &Segment, cell: Cell, wanted: &str, place: &Place<'_>) -> bool {
        if !place.narrowing {
            self.fault(place, "number_form", |store| {
                format!("is {wanted}, but is written {}", describe(store, segment, cell))
            });
        }
        true
    }

    /// Returns true where there is nothing to hold against the value after all.
    #[cold]
    fn mismatch(&mut self, segment: &Segment, cell: Cell, ty: Ty, place: &Place<'_>) -> bool {
        let (store, schema) = (self.run.store, self.cx.schema);
        let kind = schema.type_kind(ty);
        let code = match (cell.get(), kind) {
            // What the target is has a finding of its own.
            (Stored::Reference(index), _)
                if store.layout(index).entities.is_empty() || store.layout(index).fault.is_some() =>
            {
                return false;
            }
            // Another file has it.
            _ if segment.name(cell).is_some_and(|name| store.envelope.address(name).is_some()) => {
                return false;
            }
            (Stored::Invalid(at), _) if self.reports_token(segment.text(at), place) => return false,
            (Stored::Name(_) | Stored::WideName(_), _) => "dangling_reference",
            (Stored::Invalid(_), _) => "invalid_token",
            (Stored::Unset, _) => "missing_value",
            (Stored::Star, _) => "unexpected_star",
            (_, Some(TypeKind::Generic)) => return true,
            (Stored::Item(_) | Stored::UnknownItem(_), Some(TypeKind::Enumeration(..))) => "enumeration_item",
            (Stored::Typed(_) | Stored::Reference(_), Some(TypeKind::Select(_))) => "select_member",
            _ => "wrong_type",
        };
        let message = |store: &_| {
            let advice = match (cell.get(), kind) {
                (Stored::Typed(at), Some(TypeKind::Select(_))) => {
                    let mut bases =
                        segment.typed(at).0.into_iter().flat_map(|written| schema.chain(written).skip(1));
                    bases
                        .find(|&(base, _)| schema.lists(ty, base))
                        .map(|(_, def)| format!("; write it as {}", def.name))
                }
                (Stored::Typed(_), Some(_)) => Some("; only a SELECT takes a type name".to_owned()),
                (_, Some(TypeKind::Select(_))) if code == "wrong_type" => {
                    Some("; a value in a SELECT needs its type name".to_owned())
                }
                _ => None,
            };
            format!(
                "should be {}, found {}{}",
                schema.describe(ty),
                describe(store, segment, cell),
                advice.unwrap_or_default()
            )
        };
        match segment.name(cell) {
            Some(name) if self.faults.missing.insert(name) => {
                self.faults.dangling.push(self.finding(place, code, message(store)))
            }
            Some(_) => {}
            None => self.fault(place, code, message),
        }
        false
    }

    /// Deals with a broken string, a value in another file or a constant. Returns false for any other token.
    fn reports_token(&mut self, token: &str, place: &Place<'_>) -> bool {
        let (store, shown) = (self.run.store, excerpt(token, 60));
        let name = token.strip_prefix(['#', '@']).filter(|_| store.header.is_third_edition());
        let (code, message) = match (escape_fault(token), name.map(str::parse::<u64>)) {
            (Some(fault), _) => ("broken_escape", format!("has a broken escape in {shown}: {fault}")),
            (_, Some(Ok(number))) if store.envelope.addresses.contains_key(&format!("@{number}")) => {
                return true;
            }
            (_, Some(Ok(_))) => ("dangling_reference", format!("is {shown}, which no reference defines")),
            (_, Some(Err(_))) => {
                ("not_evaluated", format!("is the constant {shown}, which is not looked up"))
            }
            (None, None) => return false,
        };
        self.fault(place, code, |_| message);
        true
    }

    #[cold]
    fn fault(
        &mut self,
        place: &Place<'_>,
        code: &'static str,
        message: impl FnOnce(&crate::store::Store) -> String,
    ) {
        match self.faults.list.iter_mut().find(|(finding, _)| finding.code == code) {
            Some((_, more)) => *more += usize::from(!place.narrowing),
            None => self.faults.list.push((self.finding(place, code, message(self.run.store)), 0)),
        }
    }

    fn finding(&self, place: &Place<'_>, code: &'static str, message: String) -> Finding {
        let (schema, def) = (self.cx.schema, self.cx.schema.attribute(place.attr));
        let (kind, severity) = match code {
            "invalid_token" | "broken_escape" => (FindingKind::Syntax, Severity::Error),
            "number_form" | "select_form" => (FindingKind::Syntax, Severity::Warning),
            "not_evaluated" => (FindingKind::NotEvaluated, Severity::Error),
            _ => (FindingKind::Structure, Severity::Error),
        };
        let finding =
            Finding { severity, ..Finding::new(kind, code, format!("{} {message}", place.path(schema))) };
        finding.under(self.run.store, schema.name_of(def.owner), def.name)
    }

    #[cold]
    fn flush(&mut self) {
        let faults = std::mem::take(&mut self.faults);
        faults.dangling.into_iter().for_each(|finding| self.report(finding));
        for (mut finding, more) in faults.list {
            if more > 0 {
                finding.message += &format!(" (and {more} more in this attribute)");
            }
            self.report(finding);
        }
    }
}

impl Place<'_> {
    /// `Coordinates[2]`, counting from 1.
    pub fn path(&self, schema: &crate::Schema) -> String {
        match self.element {
            Some((position, outer)) => format!("{}[{}]", outer.path(schema), position + 1),
            None => schema.attribute(self.attr).name.to_owned(),
        }
    }
}
