//! The resolved schema: every name is an index and every expression has a type.
//!
//! This is the contract with `express-lowering` and `express-codegen`, which pin this crate's exact version. Names keep
//! the spelling of their declaration.

mod code;
mod declarations;
mod domain;
mod fingerprint;
mod lookup;
mod operands;
mod print;
mod sites;
mod spelling;
mod type_strings;
mod walk;

pub use code::*;
pub use declarations::*;
pub(crate) use lookup::Index;
pub use lookup::TypeName;
pub use operands::Operands;
pub(crate) use print::Printer;
pub(crate) use sites::Site;
pub use sites::closure;
pub(crate) use type_strings::{Purpose, TypeString};

macro_rules! ids {
    ($($id:ident => $field:ident: $item:ty,)*) => {$(
        #[doc = concat!("A position in [`Schema::", stringify!($field), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub usize);

        impl std::ops::Index<$id> for Schema {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.0]
            }
        }
    )*};
}

ids! {
    ModuleId => modules: Module,
    EntityId => entities: Entity,
    TypeId => types: TypeDecl,
    AttributeId => attributes: Attribute,
    FunctionId => functions: Function,
    ConstantId => constants: Constant,
    VariableId => variables: Variable,
}

/// Every declaration of a set of `SCHEMA` blocks, nested ones included, in flat tables.
#[derive(Clone, Debug, Default)]
pub struct Schema {
    /// The first is the root: the first block that no other block interfaces.
    pub modules: Vec<Module>,
    pub entities: Vec<Entity>,
    pub types: Vec<TypeDecl>,
    pub attributes: Vec<Attribute>,
    pub functions: Vec<Function>,
    pub constants: Vec<Constant>,
    pub variables: Vec<Variable>,
    pub rules: Vec<GlobalRule>,
    /// From both `SUPERTYPE OF` clauses and `SUBTYPE_CONSTRAINT` blocks.
    pub subtype_constraints: Vec<SubtypeConstraint>,
    pub(crate) index: Index,
}

/// One `SCHEMA` block.
#[derive(Clone, Debug)]
pub struct Module {
    pub name: String,
    /// Entities and types that `USE` or `REFERENCE` bring in under another name.
    pub aliases: Vec<(String, Named)>,
    /// The schemas that its `USE` and `REFERENCE` clauses name.
    pub interfaces: Vec<ModuleId>,
}

/// An entity or a `TYPE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Named {
    Entity(EntityId),
    Type(TypeId),
}
