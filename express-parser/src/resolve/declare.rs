//! The first pass: gives every declaration its place in the tables and its name in a scope.
//!
//! Types and values are placeholders until the later passes.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use super::Resolver;
use super::scope::{Scope, ScopeId, Symbol};
use crate::ast;
use crate::ir::*;

impl<'a> Resolver<'a> {
    /// Returns the schema blocks in the order of their modules.
    pub(super) fn declare_schemas(&mut self, files: &'a [ast::File]) -> Vec<&'a ast::Schema> {
        let mut blocks: Vec<_> = files.iter().flat_map(|file| &file.schemas).collect();
        self.reject_repeats(blocks.iter().map(|block| &block.name));
        let interfaces = blocks.iter().flat_map(|block| &block.interfaces);
        let interfaced: HashSet<_> = interfaces.map(|interface| interface.schema.key()).collect();
        if let Some(root) = blocks.iter().position(|block| !interfaced.contains(&block.name.key())) {
            blocks[..=root].rotate_right(1);
        }
        for (position, block) in blocks.iter().enumerate() {
            self.schema.modules.push(Module {
                name: block.name.text.clone(),
                aliases: Vec::new(),
                interfaces: Vec::new(),
            });
            self.add_scope(None, ModuleId(position), None, false);
        }
        for (position, block) in blocks.iter().enumerate() {
            block.declarations.iter().for_each(|declaration| self.declare(ScopeId(position), declaration));
        }
        blocks
    }

    fn add_scope(
        &mut self,
        parent: Option<ScopeId>,
        module: ModuleId,
        function: Option<FunctionId>,
        in_rule: bool,
    ) -> ScopeId {
        self.scopes.push(Scope {
            parent,
            module,
            function,
            in_rule,
            names: HashMap::new(),
            incomplete: false,
            lacks_names: false,
        });
        ScopeId(self.scopes.len() - 1)
    }

    fn define(&mut self, scope: ScopeId, name: &ast::Name, symbol: Symbol) {
        match self.scopes[scope.0].names.entry(name.key()) {
            Entry::Vacant(slot) => drop(slot.insert(symbol)),
            Entry::Occupied(_) => self.duplicate(name),
        }
    }

    fn declare(&mut self, scope: ScopeId, declaration: &'a ast::Declaration) {
        let module = self.scopes[scope.0].module;
        match declaration {
            ast::Declaration::Entity(entity) => self.declare_entity(scope, entity),
            ast::Declaration::Algorithm(algorithm) => self.declare_algorithm(scope, algorithm),
            ast::Declaration::Type(ty) => {
                self.define(scope, &ty.name, Symbol::Named(Named::Type(TypeId(self.types.len()))));
                self.types.push((ty, scope));
                let kind = TypeKind::Defined(Type::Generic);
                self.schema.types.push(TypeDecl {
                    name: ty.name.text.clone(),
                    module,
                    kind,
                    based_on: None,
                    rules: Vec::new(),
                    span: ty.span,
                });
            }
            ast::Declaration::Constant(constant) => {
                self.define(scope, &constant.name, Symbol::Constant(ConstantId(self.constants.len())));
                self.constants.push((constant, scope));
                let (name, span) = (constant.name.text.clone(), constant.span);
                let value = Expr { kind: ExprKind::Indeterminate, ty: Type::Generic, span };
                self.schema.constants.push(Constant { name, module, ty: Type::Generic, value, span });
            }
            ast::Declaration::SubtypeConstraint(constraint) => {
                self.define(scope, &constraint.name, Symbol::Label);
                self.constraints.push((constraint, scope));
            }
        }
    }

    fn declare_entity(&mut self, scope: ScopeId, entity: &'a ast::Entity) {
        let owner = EntityId(self.entities.len());
        self.define(scope, &entity.name, Symbol::Named(Named::Entity(owner)));
        self.entities.push((entity, scope));
        let mut attributes = Vec::new();
        for attribute in &entity.attributes {
            let id = AttributeId(self.attributes.len());
            let name = attribute.renamed.as_ref().unwrap_or(&attribute.name.name);
            let kind = match attribute.kind {
                ast::AttributeKind::Explicit { optional } => AttributeKind::Explicit { optional },
                _ => AttributeKind::Derived(Expr {
                    kind: ExprKind::Unresolved(String::new()),
                    ty: Type::Generic,
                    span: attribute.span,
                }),
            };
            attributes.push(id);
            self.attributes.push((attribute, scope));
            self.schema.index.attributes.entry(name.key()).or_default().push(id);
            self.schema.attributes.push(Attribute {
                name: name.text.clone(),
                owner,
                redeclares: None,
                ty: Type::Generic,
                kind,
                span: attribute.span,
            });
        }
        self.schema.entities.push(Entity {
            name: entity.name.text.clone(),
            module: self.scopes[scope.0].module,
            is_abstract: entity.is_abstract,
            supertypes: Vec::new(),
            subtypes: Vec::new(),
            attributes,
            uniques: Vec::new(),
            rules: Vec::new(),
            span: entity.span,
        });
    }

    fn declare_algorithm(&mut self, outer: ScopeId, algorithm: &'a ast::Algorithm) {
        let Scope { module, function: parent, in_rule, parent: above, .. } = self.scopes[outer.0];
        let is_rule = matches!(algorithm.kind, ast::AlgorithmKind::Rule { .. });
        let id = (!is_rule).then_some(FunctionId(self.functions.len()));
        self.define(outer, &algorithm.name, id.map_or(Symbol::Label, Symbol::Function));
        let scope = self.add_scope(Some(outer), module, id, in_rule || is_rule);

        let (mut constants, mut nested) = (Vec::new(), Vec::new());
        for declaration in &algorithm.declarations {
            match declaration {
                ast::Declaration::Constant(constant) => constants.push(constant),
                other => nested.push(other),
            }
        }
        let parameters =
            algorithm.parameters.iter().map(|parameter| self.declare_variable(scope, parameter)).collect();
        let locals = constants
            .into_iter()
            .chain(&algorithm.locals)
            .map(|local| (self.declare_variable(scope, local), None));
        let body = Body { locals: locals.collect(), statements: Vec::new() };
        let (name, span) = (algorithm.name.text.clone(), algorithm.span);
        if is_rule {
            self.rules.push((algorithm, scope));
            self.schema.rules.push(GlobalRule {
                name,
                module,
                entities: Vec::new(),
                body,
                rules: Vec::new(),
                span,
            });
        } else {
            let returns =
                matches!(algorithm.kind, ast::AlgorithmKind::Function { .. }).then_some(Type::Generic);
            self.functions.push((algorithm, scope));
            self.schema.functions.push(Function {
                name,
                module,
                nested: above.is_some(),
                parent,
                parameters,
                returns,
                body,
                name_span: algorithm.name.span,
                span,
            });
        }
        nested.into_iter().for_each(|declaration| self.declare(scope, declaration));
    }

    fn declare_variable(&mut self, scope: ScopeId, variable: &'a ast::Variable) -> VariableId {
        let id = VariableId(self.variables.len());
        self.define(scope, &variable.name, Symbol::Variable(id));
        self.variables.push((variable, scope));
        self.schema.variables.push(Variable {
            name: variable.name.text.clone(),
            ty: Type::Generic,
            by_reference: variable.by_reference,
        });
        id
    }

    /// Fills the tables by which strings are resolved to types.
    pub(super) fn index_names(&mut self) {
        let Schema { modules, index, .. } = &mut self.schema;
        for (module, scope) in modules.iter().zip(&self.scopes) {
            let visible = scope.names.iter().filter_map(|(key, symbol)| Some((key.clone(), symbol.named()?)));
            index.visible.entry(module.name.to_ascii_lowercase()).or_insert_with(|| visible.collect());
        }
        for scope in &self.scopes {
            for (key, named) in scope.names.iter().filter_map(|(key, symbol)| Some((key, symbol.named()?))) {
                if !index.named.contains_key(key) {
                    index.named.insert(key.clone(), named);
                }
            }
        }
    }
}
