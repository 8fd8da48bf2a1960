//! From the resolved schema's expressions and statements to the program's.

mod bounds;
mod builtins;
mod clauses;
mod coercion;
mod expressions;
mod frame;
mod operators;
mod places;
mod queries;
mod statements;
mod type_tests;

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::hash::Hash;

use express_parser::Analysis;
use express_parser::ir::{self, AttributeId, AttributeKind, EntityId, FunctionId, Named, Schema, Type};

pub use expressions::literal_integer;
use frame::Frame;

use crate::flow::{Flow, Holder, holder_type};
use crate::usage::Usage;
use crate::{
    Attr, Attrs, Clause, Constant, Function, GlobalRule, Numbering, Options, Program, Repr, Routine, Subject,
    Ty, TypeKind, Types, ifc,
};

/// What the lowering of all routines shares.
pub(crate) struct Lowering<'a> {
    pub analysis: &'a Analysis,
    pub schema: &'a Schema,
    pub options: &'a Options,
    pub numbering: &'a Numbering,
    usage: Usage,
    flow: Flow,
    /// The names of the items that more than one enumeration has.
    shared_items: HashSet<crate::Item>,
    /// The attributes that `USEDIN` calls name.
    pub roles: RefCell<BTreeSet<Attr>>,
    pub anonymous_types: RefCell<Pool<TypeKind>>,
    type_lists: RefCell<Pool<Vec<Ty>>>,
    attribute_lists: RefCell<Pool<Vec<Attr>>>,
    bounds: RefCell<Vec<Routine>>,
}

/// Distinct values, in the order they were first seen.
pub(crate) struct Pool<T>(HashMap<T, usize>);

pub fn program(analysis: &Analysis, options: &Options, usage: Usage) -> Program {
    let schema = analysis.schema();
    let (numbering, domain) = (Numbering::new(schema), schema.domain());
    let ids = || (0..schema.functions.len()).map(FunctionId);
    let bind = |id| Some((id, ifc::bind(schema, &numbering, &usage, id).filter(|_| options.intrinsics)?));
    let mut bindings: HashMap<_, _> = ids().filter_map(bind).collect();
    let lowering = Lowering {
        analysis,
        schema,
        options,
        numbering: &numbering,
        usage,
        flow: Flow::new(schema, &numbering, &bindings.keys().copied().collect()),
        shared_items: shared_items(schema, &numbering),
        roles: RefCell::default(),
        anonymous_types: RefCell::default(),
        type_lists: RefCell::default(),
        attribute_lists: RefCell::default(),
        bounds: RefCell::default(),
    };
    let function = |id| Function {
        routine: Frame::new(&lowering, Repr::Dynamic).function(id),
        is_metered: !lowering.usage.is_leaf(id),
        intrinsic: bindings.remove(&id),
        caching: None,
    };
    let mut functions: Vec<_> = ids().map(function).collect();
    crate::caching::choose(schema, &numbering, &lowering.usage, &mut functions);
    let constants = schema.constants.iter().map(|constant| lowering.constant(constant)).collect();
    let rules = numbering.named().flat_map(|owner| lowering.rules(owner)).collect();
    let mut global_rules: Vec<_> =
        (0..schema.rules.len()).map(|position| lowering.global_rule(position, &domain)).collect();
    crate::by_type::mark(&mut global_rules, &functions);
    let derived = numbering.attributes.iter().filter_map(|&id| lowering.derived(id)).collect();
    let tables = lowering.tables(&domain);
    let (bounds, type_lists, attribute_lists) = (
        lowering.bounds.take(),
        lowering.type_lists.take().into_list(),
        lowering.attribute_lists.take().into_list(),
    );
    Program {
        numbering,
        tables,
        rules,
        global_rules,
        derived,
        bounds,
        functions,
        constants,
        type_lists,
        attribute_lists,
    }
}

impl Lowering<'_> {
    pub fn repr(&self, ty: &Type) -> Repr {
        Repr::of(self.schema, self.numbering, ty)
    }

    /// `None` for the result of a procedure.
    fn holder_repr(&self, holder: Holder) -> Option<Repr> {
        let ty = holder_type(self.schema, holder)?;
        Some(if self.flow.keeps_its_type(holder) { Repr::Dynamic } else { self.repr(ty) })
    }

    fn types(&self, types: impl Iterator<Item = Named>) -> Types {
        Types(self.type_lists.borrow_mut().position(types.map(|named| self.numbering.ty(named)).collect()))
    }

    fn attrs(&self, candidates: &[AttributeId]) -> Attrs {
        let mut attrs: Vec<_> = candidates.iter().map(|&id| self.numbering.attr(id)).collect();
        attrs.sort_unstable();
        Attrs(self.attribute_lists.borrow_mut().position(attrs))
    }

    /// Lowers a bound or a width that is not a literal, and returns its position.
    pub fn computed_bound(&self, bound: &ir::Expr) -> usize {
        let routine = Frame::new(self, Repr::Entity)
            .returning(|frame| frame.emit(bound, Repr::Integer).to(Repr::Dynamic));
        self.bounds.borrow_mut().push(routine);
        self.bounds.borrow().len() - 1
    }

    fn constant(&self, constant: &ir::Constant) -> Constant {
        let routine = Frame::new(self, Repr::Dynamic)
            .returning(|frame| frame.declared_value(&constant.value, &constant.ty));
        Constant { key: format!("{}.{}", self.schema[constant.module].name, constant.name), routine }
    }

    fn derived(&self, id: AttributeId) -> Option<(Attr, Routine)> {
        let attribute = &self.schema[id];
        let AttributeKind::Derived(value) = &attribute.kind else { return None };
        let routine =
            Frame::new(self, Repr::Entity).returning(|frame| frame.declared_value(value, &attribute.ty));
        Some((self.numbering.attr(id), routine))
    }

    fn rules(&self, owner: Named) -> impl Iterator<Item = (Ty, Clause, Routine)> {
        let this = if matches!(owner, Named::Entity(_)) { Repr::Entity } else { Repr::Dynamic };
        self.schema.where_rules(owner).iter().enumerate().map(move |(position, rule)| {
            let mut clause = self.clause(rule, &Subject::rule(self.schema, owner, position));
            let routine = Frame::new(self, this)
                .returning(|frame| frame.condition(&rule.condition, &mut clause.sentences));
            (self.numbering.ty(owner), clause, routine)
        })
    }

    fn global_rule(&self, position: usize, domain: &HashSet<EntityId>) -> GlobalRule {
        let (rule, mut frame) = (&self.schema.rules[position], Frame::new(self, Repr::Dynamic));
        frame.rule_body(&rule.body);
        let conditions = rule.rules.iter().enumerate().map(|(at, it)| {
            let mut clause = self.clause(it, &Subject::global_rule(self.schema, position, at));
            let condition = frame.condition(&it.condition, &mut clause.sentences);
            (clause, condition)
        });
        let conditions = conditions.collect();
        let applies = rule.entities.iter().all(|entity| domain.contains(entity));
        GlobalRule { name: rule.name.clone(), applies, routine: frame.finish(Some(Repr::Truth)), conditions }
    }

    fn clause(&self, rule: &ir::WhereRule, subject: &Subject<'_>) -> Clause {
        let span = rule.condition.span;
        let express = self.options.express_text.then(|| crate::express_text(self.analysis, span));
        let sentences = vec![subject.sentence(self.schema).unwrap_or_default()];
        Clause { label: rule.label.clone(), express: express.unwrap_or_default(), sentences, span }
    }
}

fn shared_items(schema: &Schema, numbering: &Numbering) -> HashSet<crate::Item> {
    let (mut seen, mut shared) = (HashSet::new(), HashSet::new());
    for declaration in &schema.types {
        if let ir::TypeKind::Enumeration(items) = &declaration.kind {
            shared.extend(items.iter().map(|name| numbering.item(name)).filter(|&item| !seen.insert(item)));
        }
    }
    shared
}

impl<T: Eq + Hash> Pool<T> {
    pub fn position(&mut self, value: T) -> usize {
        let next = self.0.len();
        *self.0.entry(value).or_insert(next)
    }

    pub fn into_list(self) -> Vec<T> {
        let mut entries: Vec<_> = self.0.into_iter().collect();
        entries.sort_unstable_by_key(|&(_, position)| position);
        entries.into_iter().map(|(value, _)| value).collect()
    }
}

impl<T> Default for Pool<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}
