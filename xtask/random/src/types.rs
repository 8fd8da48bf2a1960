//! The types that the generator keeps track of.

#[derive(Clone, PartialEq)]
pub enum Type {
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    String,
    Binary,
    /// A position in `Declarations::types`.
    Named(usize),
    /// A position in `Declarations::entities`.
    Entity(usize),
    Aggregate(Box<Aggregate>),
    /// `GENERIC : t`.
    Label,
}

#[derive(Clone, PartialEq)]
pub struct Aggregate {
    pub kind: Kind,
    /// As they are written. They allow `USUAL_SIZE` elements, except where an algorithm computes them.
    pub bounds: String,
    pub first_index: i64,
    /// `OPTIONAL` or `UNIQUE`.
    pub modifier: &'static str,
    pub element: Type,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Array,
    List,
    Set,
    Bag,
    /// `AGGREGATE`.
    Any,
}

pub const USUAL_SIZE: usize = 2;
pub const SIMPLE_TYPES: [Type; 7] =
    [Type::Integer, Type::Real, Type::Number, Type::Boolean, Type::Logical, Type::String, Type::Binary];

impl Type {
    pub fn unbounded(kind: Kind, element: Self) -> Self {
        Self::Aggregate(Box::new(Aggregate {
            kind,
            bounds: String::new(),
            first_index: 1,
            modifier: "",
            element,
        }))
    }

    /// What is inside all levels of aggregates.
    pub fn innermost(&self) -> &Self {
        if let Self::Aggregate(aggregate) = self { aggregate.element.innermost() } else { self }
    }

    pub fn with_label_as(&self, actual: &Self) -> Self {
        match self {
            Self::Label => actual.clone(),
            Self::Aggregate(it) => Self::Aggregate(Box::new(Aggregate {
                element: it.element.with_label_as(actual),
                ..*it.clone()
            })),
            other => other.clone(),
        }
    }
}
