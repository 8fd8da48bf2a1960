//! The operations that the runtime has. Each names its operands by their representation; `T` is any one
//! representation that they share.

use express_parser::ir::AggregateKind;

use crate::{Attr, Attrs, Ty, Types};

#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    /// Entity. Gives the attribute in its own representation, or dynamic with its defined type.
    Get(Attr),
    /// Entity.
    GetAny(Attrs),
    /// Entity, then an integer for each index.
    GetWithBounds(Attrs),
    /// Entity.
    Has(Attr),
    /// Entity.
    Group(Ty),
    /// Entity. A group as a partial value.
    Part(Ty),
    /// Entity, entity.
    PartEquals(Ty),
    /// Dynamic, for each attribute.
    Construct(Types, Vec<Attr>),
    /// Entity, entity.
    Combine,
    /// Entity, dynamic.
    WithAttribute(Attrs),
    Population(Ty),

    /// Entity or dynamic, as is the first operand of the next seven.
    Is(Ty),
    IsOneOf(Types),
    CountTypes(Types),
    /// Then text.
    IsNamed,
    TypeOf,
    RolesOf,
    /// With the role's entity and attribute, or none for any role.
    UsedIn(Option<(Ty, Attr)>),
    /// Then text.
    UsedInNamed,
    /// Dynamic. Gives a bare value its defined type.
    Tag(Ty),
    /// Dynamic.
    Conform(Ty),
    /// T.
    Exists,

    /// Dynamic, for each element.
    Initializer,
    /// Dynamic and integer, for each element.
    Repeated,
    /// Integer, integer, dynamic.
    BlankArray,
    /// Aggregate, then an integer for each ARRAY among the levels.
    Shape(Vec<AggregateKind>),
    /// Aggregate, as is the first operand of all down to `ValueUnique`.
    Size,
    LoIndex,
    HiIndex,
    LoBound,
    HiBound,
    /// Then integer, integer.
    WithBounds,
    /// Announces a second reference to an aggregate that is changed in place.
    Share,
    /// Then integer.
    At,
    /// Then integer.
    Started,
    /// Then integer, dynamic.
    AssignElement,
    /// Then dynamic, integer.
    Inserted,
    /// Then integer.
    Removed,
    /// Then dynamic.
    Append,
    /// Then dynamic.
    Without,
    /// Then aggregate, as for the next two.
    Union,
    Difference,
    Intersection,
    /// Then dynamic.
    ValueIn,
    ValueUnique,
    /// Entity or dynamic, then aggregate.
    PrependTo,
    /// Entity or dynamic, then aggregate.
    IsIn,
    /// The same, on the visited set of a cached function.
    WasVisited,

    /// Truth.
    Not,
    /// Truth: one of a rule's clauses, by its position.
    Clause(usize),
    /// Truth, truth.
    Xor,
    /// T, T: bare or dynamic. Dynamic operands are never given `NotEqual`.
    Compare(Comparison),
    /// T, T: entity or dynamic.
    IsSameAs,
    /// T for the item, the low end and the high end, with whether each end is included.
    IsBetween(bool, bool),
    /// T, then literals.
    IsAmong,

    /// T, T: integer, real or dynamic, as for the next two.
    Plus,
    Minus,
    Times,
    /// T: integer, real or dynamic, as for the next.
    Negated,
    Absolute,
    /// Real, real.
    DividedBy,
    /// Dynamic, dynamic, as for the next two.
    Div,
    Modulo,
    Power,
    /// Real.
    Math(Math),
    /// Real, real.
    Atan,
    /// Integer.
    IsOdd,

    /// Text, text.
    Concat,
    /// Text, text.
    Like,
    /// Text.
    Length,
    /// Text. `VALUE`.
    Number,
    /// Dynamic.
    BitLength,
    /// Dynamic, text.
    Format,
    /// Dynamic, integer.
    Index,
    /// Dynamic, integer, integer.
    Slice,
    /// Dynamic, integer, dynamic.
    WithIndex,
    /// Dynamic, integer, integer, dynamic.
    WithSlice,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Math {
    Acos,
    Asin,
    Cos,
    Exp,
    Log,
    Log2,
    Log10,
    Sin,
    Sqrt,
    Tan,
}
