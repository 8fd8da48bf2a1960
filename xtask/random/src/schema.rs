//! The text of a schema: its declarations, with random code in them.

use crate::code::{Scope, Variable};
use crate::declarations::{Attribute, Declarations, Definition, NamedType, Role};
use crate::dice::Dice;
use crate::types::{Kind, Type};

pub const NAME: &str = "RANDOM";
const ALGORITHMS: usize = 5;

pub fn text(dice: &Dice, declared: &Declarations) -> String {
    let mut scope = Scope::new(dice, declared);
    let constants: String = (0..declared.types.len()).map(|id| scope.add_constant(id)).collect();
    // Code reads only what is defined before it, so that nothing is defined by itself.
    let closed = scope.clone();
    scope.readable_attributes = declared.attributes.iter().filter(|it| it.role != Role::Derived).count();
    let algorithms = scope.add_walker() + &(0..ALGORITHMS).map(|_| scope.add_algorithm()).collect::<String>();
    scope.readable_attributes = declared.attributes.len();
    let types: String = (0..).zip(&declared.types).map(|(id, it)| named_type(&scope, id, it)).collect();
    let entities: String = (0..declared.entities.len()).map(|id| entity(&scope, &closed, id)).collect();
    let rule = global_rule(scope);
    format!(
        "SCHEMA {NAME};\nCONSTANT\n{constants}END_CONSTANT;\n{types}{entities}{algorithms}{rule}END_SCHEMA;\n"
    )
}

fn where_clause(scope: &Scope<'_>, count: usize) -> String {
    let rules = (0..count).map(|_| format!("  {} : {};\n", scope.dice.name(), scope.rule()));
    format!("WHERE\n{}", rules.collect::<String>())
}

fn named_type(scope: &Scope<'_>, id: usize, NamedType { name, definition, .. }: &NamedType) -> String {
    let declared = scope.declared;
    let underlying = match definition {
        Definition::Defined(Type::String) => scope.dice.word("STRING STRING(3) STRING(3)FIXED").to_owned(),
        Definition::Defined(ty) => declared.spell(ty),
        Definition::Select(members) => {
            format!("SELECT ({})", members.iter().map(|it| declared.spell(it)).collect::<Vec<_>>().join(", "))
        }
        Definition::Enumeration { items, is_extensible, base } => format!(
            "{}ENUMERATION {} ({})",
            if *is_extensible { "EXTENSIBLE " } else { "" },
            base.map_or("OF".to_owned(), |base| format!("BASED_ON {} WITH", declared.types[base].name)),
            items.join(", ")
        ),
    };
    let inside = scope.with(Variable::fixed("SELF", Type::Named(id)));
    let rules = if scope.dice.one_in(3) { where_clause(&inside, 1) } else { String::new() };
    format!("TYPE {name} = {underlying};\n{rules}END_TYPE;\n")
}

/// `closed` reads no attribute, as the derivation of one that a supertype has explicit must not.
fn entity(scope: &Scope<'_>, closed: &Scope<'_>, id: usize) -> String {
    let (dice, declared) = (scope.dice, scope.declared);
    let name_of = |entity: usize| &*declared.entities[entity].name;
    let [mut explicit, mut derived, mut inverse, mut unique] = [const { String::new() }; 4];
    for (position, Attribute { name, owner, ty, role, redeclaration }) in
        declared.attributes.iter().enumerate()
    {
        if let Some(narrower) = redeclaration.as_ref().filter(|it| it.entity == id) {
            let head = format!("  SELF\\{}.{name} : {}", name_of(*owner), declared.spell(&narrower.ty));
            match narrower.is_derived {
                true => derived += &format!("{head} := {};\n", closed.assignable(&narrower.ty)),
                false => explicit += &format!("{head};\n"),
            }
        }
        let spelt = declared.spell(ty);
        match *role {
            _ if *owner != id => continue,
            Role::Mandatory | Role::Size => explicit += &format!("  {name} : {spelt};\n"),
            Role::Optional => explicit += &format!("  {name} : OPTIONAL {spelt};\n"),
            Role::Inverse(of) => {
                inverse += &format!("  {name} : {spelt} FOR {};\n", declared.attributes[of].name)
            }
            Role::Derived => {
                derived +=
                    &format!("  {name} : {spelt} := {};\n", scope.in_entity(id, position).assignable(ty))
            }
        }
        if dice.one_in(12) {
            unique += &format!("  {} : {name};\n", dice.name());
        }
    }
    let supertypes: Vec<_> = declared.entities[id].supertypes.iter().map(|&it| name_of(it)).collect();
    let unless_empty = |before, text: &str, after| {
        if text.is_empty() { String::new() } else { [before, text, after].concat() }
    };
    format!(
        "ENTITY {}{};\n{explicit}{}{}{}{}END_ENTITY;\n",
        name_of(id),
        unless_empty(" SUBTYPE OF (", &supertypes.join(", "), ")"),
        unless_empty("DERIVE\n", &derived, ""),
        unless_empty("INVERSE\n", &inverse, ""),
        unless_empty("UNIQUE\n", &unique, ""),
        where_clause(&scope.in_entity(id, declared.attributes.len()), 5),
    )
}

fn global_rule(mut scope: Scope<'_>) -> String {
    let dice = scope.dice;
    let entity = dice.below(scope.declared.entities.len());
    let population = &scope.declared.entities[entity].name;
    scope = scope.with(Variable::fixed(population, Type::unbounded(Kind::Set, Type::Entity(entity))));
    let body = scope.body();
    let rules = where_clause(&scope, 1 + dice.below(3));
    format!("RULE {} FOR ({population});\n{body}{rules}END_RULE;\n", dice.name())
}
