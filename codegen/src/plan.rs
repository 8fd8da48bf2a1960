//! The public names of a schema's entities and types, and what the typed API needs to know of them.

use std::collections::{HashMap, HashSet};

use express_lowering::{Field, Program, select_member};
use express_parser::Span;
use express_parser::ir::{AttributeId, AttributeKind, EntityId, Named, Schema, TypeId};

use crate::names::{self, Scope};
use crate::symbols::Symbols;
use crate::{Analysis, Config};

pub struct Plan<'a> {
    pub config: &'a Config,
    pub analysis: &'a Analysis,
    pub schema: &'a Schema,
    pub program: &'a Program,
    pub symbols: &'a Symbols,
    declarations: HashMap<Named, Declaration>,
    /// Each rule's sentence, by where its condition is.
    pub requirements: HashMap<Span, &'a str>,
}

/// An entity or a type.
pub struct Declaration {
    /// Its name in files: the declared one, unless the root schema renames it or has a namesake.
    pub express: String,
    pub rust: String,
    /// The name of its view, if it is an entity or a SELECT.
    pub view: String,
    /// The name of the enum of its subtypes, if it has any.
    pub subtypes: String,
    /// Every SELECT that it is a member of, directly or through another.
    pub selects: Vec<TypeId>,
    /// A SELECT's members with nested SELECTs flattened, and a type that stands for an entity as that entity.
    pub leaves: Vec<Named>,
}

impl<'a> Plan<'a> {
    pub fn new(
        config: &'a Config,
        analysis: &'a Analysis,
        program: &'a Program,
        symbols: &'a Symbols,
    ) -> Self {
        let global = program.global_rules.iter().flat_map(|rule| &rule.conditions).map(|it| &it.0);
        let clauses = program.rules.iter().map(|it| &it.1).chain(global);
        let mut plan = Self {
            requirements: clauses.map(|clause| (clause.span, &*clause.sentences[0])).collect(),
            config,
            analysis,
            schema: analysis.schema(),
            program,
            symbols,
            declarations: HashMap::new(),
        };
        let (numbering, mut scope) = (&program.numbering, Scope::new(names::RESERVED_TYPES));
        // The schema's own names come first, so a clash costs only a name that we made up.
        let named: Vec<_> =
            numbering.named().map(|it| (it, scope.claim(names::camel(numbering.name(it))))).collect();
        for (named, rust) in named {
            let stem = rust.trim_end_matches('_').to_owned();
            let declaration = Declaration {
                express: numbering.name(named).to_owned(),
                view: scope.claim(format!("{stem}Ref")),
                subtypes: scope.claim(format!("{stem}Subtype")),
                rust,
                selects: Vec::new(),
                leaves: if let Named::Type(id) = named { plan.leaves(id) } else { Vec::new() },
            };
            plan.declarations.insert(named, declaration);
        }
        for &select in &numbering.types {
            for leaf in plan.named_type(select).leaves.clone() {
                plan.declarations.entry(leaf).and_modify(|declaration| declaration.selects.push(select));
            }
        }
        plan
    }

    pub fn of(&self, named: Named) -> &Declaration {
        &self.declarations[&named]
    }

    pub fn entity(&self, id: EntityId) -> &Declaration {
        self.of(Named::Entity(id))
    }

    pub fn named_type(&self, id: TypeId) -> &Declaration {
        self.of(Named::Type(id))
    }

    /// `ty::IFC_WALL`.
    pub fn ty(&self, named: Named) -> String {
        self.symbols.ty(self.program.numbering.ty(named))
    }

    /// `attr::ifc_root::NAME.0`.
    pub fn attr(&self, id: AttributeId) -> String {
        self.symbols.attr(self.program.numbering.attr(id))
    }

    /// The paths of the functions of its WHERE rules.
    pub fn rule_functions(&self, owner: Named) -> impl Iterator<Item = String> {
        let (rules, ty) = (&self.program.rules, self.program.numbering.ty(owner));
        let range = rules.partition_point(|it| it.0 < ty)..rules.partition_point(|it| it.0 <= ty);
        self.symbols.rules[range]
            .iter()
            .map(move |name| format!("logic::{}::{name}", self.symbols.module(ty)))
    }

    /// Whether a type is a SELECT, or renames one.
    pub fn is_select(&self, id: TypeId) -> bool {
        express_lowering::is_select(self.schema, id)
    }

    fn leaves(&self, id: TypeId) -> Vec<Named> {
        let mut seen = HashSet::new();
        let members = self.schema.select_leaves(id).into_iter().map(|leaf| select_member(self.schema, leaf));
        members.filter(|&leaf| seen.insert(leaf)).collect()
    }

    pub fn fields(&self, entity: EntityId) -> Vec<Field> {
        Field::all_of(self.schema, entity)
    }

    pub fn is_explicit(&self, id: AttributeId) -> bool {
        matches!(self.schema[id].kind, AttributeKind::Explicit { .. })
    }

    pub fn link(&self, name: &str, is_entity: bool) -> Option<String> {
        let template = &self.program.tables.documentation.as_ref()?[usize::from(!is_entity)];
        Some(template.replace("{Name}", name).replace("{name}", &name.to_ascii_lowercase()))
    }
}
