//! The static types of expressions. Where in doubt, the answer is the wider type.

use crate::ir::{
    AggregateKind, AggregateType, BinaryOp, Builtin, Expr, ExprKind, FunctionId, Named, Operands, Schema,
    Type, TypeKind,
};

/// A declared type without its bounds and widths, whose expressions mean nothing elsewhere.
pub(super) fn of_value(declared: &Type) -> Type {
    match declared {
        Type::String(_) => Type::String(None),
        Type::Binary(_) => Type::Binary(None),
        Type::Aggregate(inner) => Type::Aggregate(Box::new(AggregateType {
            bounds: None,
            element: of_value(&inner.element),
            ..**inner
        })),
        other => other.clone(),
    }
}

fn agree(a: &Type, b: &Type) -> bool {
    match (a, b) {
        (Type::Named(a), Type::Named(b)) => a == b,
        (Type::Label(a), Type::Label(b)) => a == b,
        (Type::Aggregate(a), Type::Aggregate(b)) => {
            (a.kind, a.optional, a.unique) == (b.kind, b.optional, b.unique) && agree(&a.element, &b.element)
        }
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}

/// A type that holds the values of all the given ones.
pub(super) fn common<'t>(types: impl IntoIterator<Item = &'t Type>) -> Type {
    let is_entity = |ty: &Type| matches!(ty, Type::GenericEntity | Type::Named(Named::Entity(_)));
    let widest = types.into_iter().reduce(|so_far, next| match agree(so_far, next) {
        true => so_far,
        false if is_entity(so_far) && is_entity(next) => &Type::GenericEntity,
        false => &Type::Generic,
    });
    widest.map_or(Type::Generic, of_value)
}

/// What indexing a value of this type gives.
pub(super) fn element(schema: &Schema, ty: &Type) -> Type {
    let direct = |ty: &Type| match schema.underlying(ty) {
        Type::Aggregate(aggregate) => Some(of_value(&aggregate.element)),
        text @ (Type::String(_) | Type::Binary(_) | Type::Generic) => Some(of_value(text)),
        _ => None,
    };
    match schema.constructed(ty) {
        Some((select, TypeKind::Select(_))) => {
            let leaves = schema.select_leaves(select).into_iter();
            common(&leaves.filter_map(|leaf| direct(&Type::Named(leaf))).collect::<Vec<_>>())
        }
        _ => direct(ty).unwrap_or(Type::Generic),
    }
}

/// What a `QUERY` or a slice of a value of this type gives.
pub(super) fn part(schema: &Schema, ty: &Type) -> Type {
    match schema.underlying(ty) {
        whole @ (Type::Aggregate(_) | Type::String(_) | Type::Binary(_)) => of_value(whole),
        _ => Type::Generic,
    }
}

/// The simple type of a number, and `Generic` for anything else.
pub(super) fn numeric(schema: &Schema, ty: &Type) -> Type {
    match schema.underlying(ty) {
        number @ (Type::Integer | Type::Real | Type::Number) => number.clone(),
        _ => Type::Generic,
    }
}

pub(super) fn operation(schema: &Schema, operator: BinaryOp, left: &Expr, right: &Expr) -> Type {
    use BinaryOp::*;
    let (a, b) = (schema.underlying(&left.ty), schema.underlying(&right.ty));
    match (operator, a, b) {
        (
            And | Or | Xor | Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual | Same
            | NotSame | In | Like,
            ..,
        ) => Type::Logical,
        (Divide, ..) => Type::Real,
        (Div | Mod, ..) => Type::Integer,
        (Combine, Type::Named(Named::Entity(a)), Type::Named(Named::Entity(b))) if schema.is_a(*b, *a) => {
            (*b).into()
        }
        (Combine, Type::Named(Named::Entity(a)), Type::Named(Named::Entity(b))) if schema.is_a(*a, *b) => {
            (*a).into()
        }
        (Combine, ..) => Type::GenericEntity,
        // A negative exponent gives a fraction.
        (Power, Type::Integer, Type::Integer) if !matches!(right.kind, ExprKind::Integer(_)) => Type::Number,
        (_, Type::Integer, Type::Integer) => Type::Integer,
        (_, Type::Real, Type::Integer | Type::Real | Type::Number)
        | (_, Type::Integer | Type::Number, Type::Real) => Type::Real,
        (_, Type::Integer | Type::Number, Type::Integer | Type::Number) | (Power, ..) => Type::Number,
        (Add, Type::String(_), Type::String(_)) => Type::String(None),
        (Add, Type::Binary(_), Type::Binary(_)) => Type::Binary(None),
        _ => of_aggregates(schema, operator, left, right),
    }
}

/// A union, a difference or an intersection.
fn of_aggregates(schema: &Schema, operator: BinaryOp, left: &Expr, right: &Expr) -> Type {
    let operands =
        if operator == BinaryOp::Multiply { Operands::Peers } else { schema.operands(left, right) };
    let is_empty = |expr: &Expr| matches!(&expr.kind, ExprKind::Aggregate(elements) if elements.is_empty());
    let (kind, element) = match (operands, schema.underlying(&left.ty), schema.underlying(&right.ty)) {
        (_, Type::Aggregate(a), _) if operator == BinaryOp::Subtract => (a.kind, of_value(&a.element)),
        (Operands::RightIsElement, Type::Aggregate(a), _) => (a.kind, common([&a.element, &right.ty])),
        (Operands::LeftIsElement, _, Type::Aggregate(b)) => (b.kind, common([&b.element, &left.ty])),
        (_, Type::Aggregate(a), Type::Aggregate(b)) => {
            let keeps_kind =
                a.kind == b.kind || (b.kind == AggregateKind::Any && operator != BinaryOp::Multiply);
            let elements = [(left, a), (right, b)].into_iter().filter(|(operand, _)| !is_empty(operand));
            (
                if keeps_kind { a.kind } else { AggregateKind::Any },
                common(elements.map(|(_, it)| &it.element)),
            )
        }
        (_, Type::Aggregate(_), _) | (_, _, Type::Aggregate(_)) => (AggregateKind::Any, Type::Generic),
        _ => return Type::Generic,
    };
    Type::aggregate(if kind == AggregateKind::Array { AggregateKind::Any } else { kind }, element)
}

/// What a function returns, with each type label replaced by what the arguments bind it to.
pub(super) fn result(schema: &Schema, function: FunctionId, arguments: &[Expr]) -> Type {
    let mut result = schema[function].returns.as_ref().map_or(Type::Generic, of_value);
    let mut innermost = &mut result;
    while let Type::Aggregate(aggregate) = innermost {
        innermost = &mut aggregate.element;
    }
    if let Type::Label(label) = innermost {
        let parameters = schema[function].parameters.iter().map(|&parameter| &schema[parameter].ty);
        let bound = parameters
            .zip(arguments)
            .filter_map(|(formal, actual)| binding(schema, label, formal, &actual.ty));
        *innermost = common(bound);
    }
    result
}

fn binding<'a>(schema: &'a Schema, label: &str, formal: &Type, actual: &'a Type) -> Option<&'a Type> {
    match formal {
        Type::Label(own) => (own == label).then_some(actual),
        Type::Aggregate(aggregate) => {
            binding(schema, label, &aggregate.element, schema.element_type(actual).unwrap_or(&Type::Generic))
        }
        _ => None,
    }
}

/// The variable of a `REPEAT`. Its last bound says only where it stops.
pub(super) fn counter(schema: &Schema, from: &Expr, by: Option<&Expr>) -> Type {
    match (numeric(schema, &from.ty), by.map_or(Type::Integer, |by| numeric(schema, &by.ty))) {
        (Type::Integer, Type::Integer) => Type::Integer,
        (Type::Real, _) | (_, Type::Real) => Type::Real,
        _ => Type::Number,
    }
}

pub(super) fn builtin(schema: &Schema, builtin: Builtin, arguments: &[Expr]) -> Type {
    use Builtin::*;
    match builtin {
        Abs => numeric(schema, &arguments[0].ty),
        Acos | Asin | Atan | Cos | Exp | Log | Log2 | Log10 | Sin | Sqrt | Tan => Type::Real,
        BLength | HiBound | HiIndex | Length | LoBound | LoIndex | SizeOf => Type::Integer,
        Exists => Type::Boolean,
        Odd | ValueIn | ValueUnique => Type::Logical,
        Format => Type::String(None),
        Value => Type::Number,
        Nvl => common(arguments.iter().map(|argument| &argument.ty)),
        RolesOf | TypeOf => Type::aggregate(AggregateKind::Set, Type::String(None)),
        UsedIn => {
            let role = if let ExprKind::String(role) = &arguments[1].kind { schema.role(role) } else { None };
            Type::aggregate(AggregateKind::Bag, role.map_or(Type::GenericEntity, |(entity, _)| entity.into()))
        }
    }
}
