//! The names by which tables and rules refer to what is numbered, and to each other. None of them is public.

use express_lowering::{Attr, Attrs, Bound, Item, Program, Ty, TypeKind};
use express_parser::ir::Schema;

use crate::names::{Scope, readable_snake};

/// What a module's name must leave alone: what rule code names by a path, and what Windows refuses as a file's name.
const RESERVED_MODULES: &str = "any attr aux bounds con core f64 functions i64 item nul prelude prn rt std str ty u16 usize \
    com1 com2 com3 com4 com5 com6 com7 com8 com9 lpt1 lpt2 lpt3 lpt4 lpt5 lpt6 lpt7 lpt8 lpt9";
/// What rule code calls without a path, and the variables that it makes for itself.
pub const RESERVED_IN_LOGIC: &str = "cx not this which";
/// A file's name has a limit, and that of a declaration has none.
const LONGEST_NAME: usize = 120;

pub struct Symbols {
    /// Of the constants in `ty`, by number, as are those in `attr` and `item`.
    pub types: Vec<String>,
    pub attributes: Vec<String>,
    /// As they are in files, where they are in upper case, and so never a keyword.
    pub items: Vec<String>,
    /// Of the constants in `any`.
    pub attribute_lists: Vec<String>,
    /// For each entity and named type.
    pub modules: Vec<String>,
    owners: Vec<Ty>,
    /// The rest run parallel to the program's lists.
    pub rules: Vec<String>,
    pub derived: Vec<String>,
    /// A module, and its functions.
    pub global_rules: Vec<(String, Vec<String>)>,
    pub functions: Vec<String>,
    pub constants: Vec<String>,
}

impl Symbols {
    pub fn new(schema: &Schema, program: &Program) -> Self {
        let tables = &program.tables;
        let named_types = tables.types[..program.numbering.types.len()].iter().map(|it| &it.name);
        let named: Vec<_> = tables.entities.iter().map(|it| &it.name).chain(named_types).collect();
        let (mut module_scope, mut callables) = (Scope::new(RESERVED_MODULES), Scope::new(RESERVED_MODULES));
        let modules = named.iter().map(|name| module_scope.number(lower(name))).collect();

        let mut scope = Scope::new("");
        let mut types: Vec<_> = named.iter().map(|name| scope.number(upper(name))).collect();
        for anonymous in &tables.types[program.numbering.types.len()..] {
            types.push(scope.number(notation(&anonymous.kind, &types)));
        }
        let mut members: Vec<_> = named.iter().map(|_| Scope::new(RESERVED_IN_LOGIC)).collect();
        let mut member = |owner: Ty, name| members[usize::from(owner.0)].number(name);
        let attribute = |attr: Attr| &tables.attributes[usize::from(attr.0)];
        let global_rule = |rule: &express_lowering::GlobalRule| {
            let mut scope = Scope::new("cx not this verdict which");
            let clauses = rule.conditions.iter().map(|(clause, _)| scope.number(lower(&clause.label)));
            (module_scope.number(lower(&rule.name)), clauses.collect())
        };
        let mut lists = Scope::new("");
        let list_name = |list: &Vec<Attr>| lists.number(upper(&attribute(list[0]).name));
        Self {
            types,
            attributes: tables.attributes.iter().map(|it| member(it.owner, upper(&it.name))).collect(),
            items: program.numbering.items.clone(),
            attribute_lists: program.attribute_lists.iter().map(list_name).collect(),
            modules,
            owners: tables.attributes.iter().map(|it| it.owner).collect(),
            derived: program
                .derived
                .iter()
                .map(|&(attr, _)| member(attribute(attr).owner, lower(&attribute(attr).name)))
                .collect(),
            rules: program
                .rules
                .iter()
                .map(|(owner, clause, _)| member(*owner, lower(&clause.label)))
                .collect(),
            global_rules: program.global_rules.iter().map(global_rule).collect(),
            functions: schema.functions.iter().map(|it| callables.number(lower(&it.name))).collect(),
            constants: schema.constants.iter().map(|it| callables.number(lower(&it.name))).collect(),
        }
    }

    /// `ty::IFC_WALL`.
    pub fn ty(&self, ty: Ty) -> String {
        format!("ty::{}", self.types[usize::from(ty.0)])
    }

    pub fn module(&self, owner: Ty) -> &str {
        &self.modules[usize::from(owner.0)]
    }

    pub fn attribute_module(&self, attr: Attr) -> &str {
        self.module(self.owners[usize::from(attr.0)])
    }

    /// `ifc_root::NAME`, under `attr`.
    pub fn getter(&self, attr: Attr) -> String {
        format!("{}::{}", self.attribute_module(attr), self.attributes[usize::from(attr.0)])
    }

    /// `attr::ifc_root::NAME.0`.
    pub fn attr(&self, attr: Attr) -> String {
        format!("attr::{}.0", self.getter(attr))
    }

    pub fn any(&self, list: Attrs) -> String {
        format!("any::{}", self.attribute_lists[list.0])
    }

    pub fn item(&self, item: Item) -> String {
        format!("item::{}", self.items[usize::from(item.0)])
    }
}

pub fn lower(name: &str) -> String {
    let mut name = readable_snake(name);
    name.truncate(LONGEST_NAME);
    name
}

fn upper(name: &str) -> String {
    lower(name).to_ascii_uppercase()
}

/// A name for an anonymous type, such as `LIST_1_N_OF_IFC_CURVE`. `known` has those of its parts.
fn notation(kind: &TypeKind, known: &[String]) -> String {
    let bound = |bound| match bound {
        Bound::Open => "N".to_owned(),
        Bound::Fixed(value) => value.to_string().replace('-', "MINUS_"),
        Bound::Computed(_) => "X".to_owned(),
    };
    let flag = |is_set, word| if is_set { word } else { "" };
    let sized = |keyword: &str, limit, fixed| match limit {
        Bound::Open => keyword.to_owned(),
        _ => format!("{keyword}_{}{}", bound(limit), flag(fixed, "_FIXED")),
    };
    match *kind {
        TypeKind::Integer => "INTEGER".to_owned(),
        TypeKind::Real => "REAL".to_owned(),
        TypeKind::Number => "NUMBER".to_owned(),
        TypeKind::Boolean => "BOOLEAN".to_owned(),
        TypeKind::Logical => "LOGICAL".to_owned(),
        TypeKind::String(limit, fixed) => sized("STRING", limit, fixed),
        TypeKind::Binary(limit, fixed) => sized("BINARY", limit, fixed),
        TypeKind::Aggregate { kind, low, high, unique, optional, element } => {
            let (kind, flags) = (
                upper(&format!("{kind:?}")),
                [flag(optional, "OPTIONAL_"), flag(unique, "UNIQUE_")].concat(),
            );
            format!("{kind}_{}_{}_OF_{flags}{}", bound(low), bound(high), known[usize::from(element.0)])
        }
        TypeKind::Generic | TypeKind::Enumeration(..) | TypeKind::Select(_) | TypeKind::Entity(_) => {
            "GENERIC".to_owned()
        }
    }
}
