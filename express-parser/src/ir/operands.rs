//! Whether an operand of `+` or `-` is an element of the other or its peer (ISO 10303-11, 12.6.3 and 12.6.4).

use std::borrow::Cow;

use super::{AggregateKind, AggregateType, BinaryOp, Builtin, Expr, ExprKind, Named, Schema, Type, TypeKind};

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
    pub fn operands(&self, left: &Expr, right: &Expr) -> Operands {
        self.operands_of_types(&self.typical_type(left), &self.typical_type(right))
    }

    /// A type that is nested as the value is. Values of several types, as in `[1, 2.5, ?]`, have only
    /// GENERIC in common, but any one of them shows that.
    fn typical_type<'a>(&self, expr: &'a Expr) -> Cow<'a, Type> {
        let typical = || match &expr.kind {
            ExprKind::Aggregate(elements) => {
                let element =
                    self.typical_of_all(elements.iter().map(|(it, _)| self.typical_type(it)))?.into_owned();
                let (kind, bounds) = (AggregateKind::Any, None);
                let aggregate = AggregateType { kind, bounds, unique: false, optional: false, element };
                Some(Cow::Owned(Type::Aggregate(Box::new(aggregate))))
            }
            ExprKind::Builtin(Builtin::Nvl, choices) => {
                self.typical_of_all(choices.iter().map(|it| self.typical_type(it)))
            }
            ExprKind::Query { source, .. } => Some(self.typical_type(source)),
            ExprKind::Operation(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, left, right) => {
                let (left, right) = (self.typical_type(left), self.typical_type(right));
                match self.operands_of_types(&left, &right) {
                    Operands::Peers => self.typical_of_all([left, right].into_iter()),
                    Operands::RightIsElement => Some(left),
                    Operands::LeftIsElement => Some(right),
                    Operands::Undecided => None,
                }
            }
            _ => None,
        };
        is_open(&expr.ty).then(typical).flatten().unwrap_or(Cow::Borrowed(&expr.ty))
    }

    /// The first that is known, if the others that are known are nested alike.
    fn typical_of_all<'a>(&self, types: impl Iterator<Item = Cow<'a, Type>>) -> Option<Cow<'a, Type>> {
        let mut known = types.filter(|ty| !is_open(ty));
        let first = known.next()?;
        let depths = self.depths(&first, 0);
        known.all(|ty| self.depths(&ty, 0) == depths).then_some(first)
    }

    fn operands_of_types(&self, left: &Type, right: &Type) -> Operands {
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
        let may_be_unequal = (is_open(left) || is_open(right)) && a.trailing_zeros() != b.trailing_zeros();
        match (of_left, of_right) {
            (Some(_), Some(_)) if may_be_peers && may_be_unequal => Operands::Undecided,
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

/// Whether it is GENERIC, or aggregates of that.
fn is_open(ty: &Type) -> bool {
    match ty {
        Type::Aggregate(aggregate) => is_open(&aggregate.element),
        other => matches!(other, Type::Generic),
    }
}
