//! The program as the runtime calls it, and the state of one routine while it runs.

use express_lowering::{self as lowered, Clause, Expr, Program, Query, Var};
use express_runtime::eval::{
    Attr, Cached, Check, Cx, Derivation, Extensions, GlobalRule, Intrinsic, Logic, Mentions, Routine,
    Routines, Rule, Ty, Val,
};

use crate::statements::Flow;
use crate::tables::{attr, attrs, each, ty, types};

/// What all routines share.
pub struct Machine {
    pub program: &'static Program,
    pub type_lists: &'static [&'static [Ty]],
    pub attribute_lists: &'static [&'static [Attr]],
    /// For each function.
    pub intrinsics: Vec<Option<Intrinsic>>,
    pub cached: Vec<Option<Cached>>,
}

/// A value is held as a [`Val`] whatever its representation. A bare one has no tag, and a truth is a logical.
pub struct Frame<'a, 'm> {
    pub machine: &'static Machine,
    pub cx: &'a Cx<'m>,
    pub this: Val<'m>,
    pub slots: &'a mut [Slot<'m>],
}

/// The state of a variable.
#[derive(Clone, Copy)]
pub enum Slot<'m> {
    Value(Val<'m>),
    /// An invariant that has not been needed yet.
    Pending(&'static Expr),
}

/// A routine that the runtime starts, with the condition that follows it if it is a global rule's.
struct Entry(&'static Machine, &'static lowered::Routine, Option<&'static Expr>);

pub fn logic(program: &'static Program, extensions: Option<&'static Extensions>) -> Logic {
    let bind = |function: &'static lowered::Function| {
        let binding = function.intrinsic.as_ref()?;
        let entities =
            binding.entities.iter().map(|(name, entity)| (name.clone(), entity.map_or(Ty::NONE, ty)));
        let attributes = binding.attributes.iter().map(|(name, all)| (name.clone(), attrs(all)));
        (extensions?.intrinsic)(
            &binding.name,
            &Mentions { entities: entities.collect(), attributes: attributes.collect() },
        )
    };
    let machine: &'static Machine = Box::leak(Box::new(Machine {
        program,
        type_lists: each(&program.type_lists, |all| types(all)),
        attribute_lists: each(&program.attribute_lists, |all| attrs(all)),
        intrinsics: program.functions.iter().map(bind).collect(),
        cached: program.functions.iter().map(|it| Some(Cached { visited: it.caching?.visited })).collect(),
    }));
    let entry =
        |routine, condition| -> &'static Entry { Box::leak(Box::new(Entry(machine, routine, condition))) };
    let derivation = |routine| Derivation::Interpreted(entry(routine, None));
    let rule = |clause: &'static Clause, routine, condition| Rule {
        label: &clause.label,
        check: Check::Interpreted(entry(routine, condition)),
        express: &clause.express,
        sentences: each(&clause.sentences, String::as_str),
    };
    Logic::new(Routines {
        rules: each(&program.rules, |(owner, clause, routine)| (ty(*owner), rule(clause, routine, None))),
        global_rules: each(&program.global_rules, |global| GlobalRule {
            name: &global.name,
            applies: global.applies,
            rules: each(&global.conditions, |(clause, condition)| {
                rule(clause, &global.routine, Some(condition))
            }),
        }),
        derived: each(&program.derived, |(derived, routine)| (attr(*derived), derivation(routine))),
        bounds: each(&program.bounds, derivation),
        informal: extensions.map(|it| it.informal),
    })
}

impl Routine for Entry {
    fn run<'m>(&self, cx: &Cx<'m>, this: Val<'m>) -> Val<'m> {
        let &Self(machine, routine, condition) = self;
        with_slots(routine.variables.len(), |slots| {
            let mut frame = Frame { machine, cx, this, slots };
            match (frame.block(&routine.body), condition) {
                (Flow::Return(value), _) => value,
                (_, Some(condition)) => frame.value(condition),
                (_, None) => Val::Unset,
            }
        })
    }
}

/// Most routines have few variables, which then stay on the stack.
#[inline]
pub fn with_slots<'m, T>(count: usize, run: impl FnOnce(&mut [Slot<'m>]) -> T) -> T {
    let unset = Slot::Value(Val::Unset);
    let (mut few, mut some, mut many);
    run(match count {
        0..=3 => {
            few = [unset; 3];
            &mut few[..count]
        }
        4..=12 => {
            some = [unset; 12];
            &mut some[..count]
        }
        _ => {
            many = vec![unset; count];
            &mut many
        }
    })
}

impl<'m> Frame<'_, 'm> {
    #[inline]
    pub fn get(&mut self, var: Var) -> Val<'m> {
        match self.slots[var.0] {
            Slot::Value(value) => value,
            Slot::Pending(invariant) => {
                let value = self.value(invariant);
                self.set(var, value);
                value
            }
        }
    }

    #[inline]
    pub fn set(&mut self, var: Var, value: Val<'m>) {
        self.slots[var.0] = Slot::Value(value);
    }

    pub fn begin_query(&mut self, query: &'static Query) {
        query.invariants.iter().for_each(|(var, value)| self.slots[var.0] = Slot::Pending(value));
    }
}
