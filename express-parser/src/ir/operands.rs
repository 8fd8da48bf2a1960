//! Whether an operand of `+` or `-` is an element of the other or its peer (ISO 10303-11, 12.6.3 and 12.6.4).

use super::{Named, Schema, Type, TypeKind};

/// What the types of two operands say about their parts in a union or a difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operands {
    /// Two aggregates with elements of one kind.
    Peers,
    RightIsElement,
    LeftIsElement,
    /// Neither need be an aggregate, or only their values can tell.
    Undecided,
}

/// One bit for each number of aggregates that a value may be nested in, from none up.
type Depths = u32;
const ANY_DEPTH: Depths = Depths::MAX;
const SCALAR: Depths = 1;

impl Schema {
    pub fn operands(&self, left: &Type, right: &Type) -> Operands {
        let (of_left, of_right) = (self.element_type(left), self.element_type(right));
        let holds = |element: Option<&Type>, other| element.is_some_and(|it| self.admits(it, other));
        match (of_left, of_right) {
            (None, None) => return Operands::Undecided,
            (Some(a), Some(b)) if self.admits(a, b) && self.admits(b, a) => return Operands::Peers,
            _ if holds(of_left, right) => return Operands::RightIsElement,
            _ if holds(of_right, left) => return Operands::LeftIsElement,
            _ => {}
        }
        let (a, b) = (self.depths(left, 0), self.depths(right, 0));
        let may_be_peers = a & b & !SCALAR != 0;
        match (of_left, of_right) {
            (Some(_), Some(_)) if may_be_peers => Operands::Peers,
            (Some(_), _) if !may_be_peers && (a >> 1) & b != 0 => Operands::RightIsElement,
            (_, Some(_)) if !may_be_peers && (b >> 1) & a != 0 => Operands::LeftIsElement,
            (Some(_), Some(_)) => Operands::Peers,
            _ => Operands::Undecided,
        }
    }

    /// The type of the elements, if every value of `ty` is an aggregate.
    pub fn element_type<'a>(&'a self, ty: &'a Type) -> Option<&'a Type> {
        if let Type::Aggregate(aggregate) = self.underlying(ty) { Some(&aggregate.element) } else { None }
    }

    /// Whether the names alone show that every value of `ty` is one of `wanted`.
    fn admits(&self, wanted: &Type, ty: &Type) -> bool {
        match (wanted, ty) {
            (Type::Label(a), Type::Label(b)) => a == b,
            (Type::Aggregate(a), _) => self.element_type(ty).is_some_and(|b| self.admits(&a.element, b)),
            (&Type::Named(Named::Type(wanted)), &Type::Named(Named::Type(id))) => {
                let choices = self.choices(Named::Type(wanted));
                let is_listed = |choice| self.chain(choice).any(|base| choices.contains(&base));
                self.choices(Named::Type(id)).into_iter().all(is_listed)
            }
            _ => false,
        }
    }

    /// The members of a SELECT, or else the type itself.
    fn choices(&self, named: Named) -> Vec<Named> {
        match self.constructed(&Type::Named(named)) {
            Some((select, TypeKind::Select(_))) => self.select_leaves(select),
            _ => vec![named],
        }
    }

    /// A type, and the defined types that it is built on.
    pub fn chain(&self, named: Named) -> impl Iterator<Item = Named> {
        std::iter::successors(Some(named), |named| match *named {
            Named::Type(id) if let TypeKind::Defined(Type::Named(base)) = self[id].kind => Some(base),
            _ => None,
        })
    }

    /// `selects` counts those that led here, since a SELECT may hold aggregates of itself.
    fn depths<'a>(&'a self, mut ty: &'a Type, selects: usize) -> Depths {
        let mut levels = 0;
        while let Some(element) = self.element_type(ty) {
            (ty, levels) = (element, levels + 1);
            if levels == Depths::BITS - 1 {
                return ANY_DEPTH;
            }
        }
        let innermost = match (self.underlying(ty), self.constructed(ty)) {
            (Type::Generic, _) => ANY_DEPTH,
            (_, Some((_, TypeKind::Select(_)))) if selects == 2 => ANY_DEPTH,
            (_, Some((select, TypeKind::Select(_)))) => {
                let leaves = self.select_leaves(select).into_iter();
                leaves.fold(0, |all, leaf| all | self.depths(&Type::Named(leaf), selects + 1)).max(SCALAR)
            }
            _ => SCALAR,
        };
        innermost << levels
    }
}
