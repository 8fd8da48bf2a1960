//! Public functions and methods, each under its name and, if that has changed, the released one.

use crate::layout::{Code, Page};
use crate::names::{Scope, snake, snake_with_dimensions};

#[derive(Clone)]
pub struct Name {
    released: String,
    /// What it is called, unless something else has that name.
    preferred: String,
}

impl Name {
    /// Joins the parts, each in snake case.
    pub fn claim(scope: &mut Scope, parts: &[&str]) -> Self {
        let spelt = |case: fn(&str) -> String| parts.iter().map(|it| case(it)).collect::<Vec<_>>().join("_");
        let (wanted, preferred) = (spelt(snake), spelt(snake_with_dimensions));
        let released = scope.claim(wanted.clone());
        Self { preferred: if preferred == wanted { released.clone() } else { preferred }, released }
    }

    /// Only once every released name in `scope` has been claimed, so that none of them moves.
    pub fn settle(&mut self, scope: &mut Scope) {
        self.give_way(|name| scope.has(name));
        if self.preferred != self.released {
            scope.claim(self.preferred.clone());
        }
    }

    pub fn give_way(&mut self, is_taken: impl FnOnce(&str) -> bool) {
        if self.preferred != self.released && is_taken(&self.preferred) {
            self.preferred.clone_from(&self.released);
        }
    }
}

pub struct Method {
    pub name: Name,
    pub docs: String,
    /// From the end of its name to its body.
    pub signature: Code,
    pub body: Code,
    /// Any other is `#[inline]`, so that it too becomes machine code only where it is used.
    pub is_generic: bool,
}

impl Method {
    pub fn new(name: Name, docs: String, signature: impl Into<Code>, body: impl Into<Code>) -> Self {
        Self { name, docs, signature: signature.into(), body: body.into(), is_generic: false }
    }

    pub fn print(&self, page: &mut Page) {
        page.doc(&self.docs);
        self.print_as(page, &self.name.preferred);
        if self.name.released != self.name.preferred {
            page.line("#[doc(hidden)]");
            self.print_as(page, &self.name.released);
        }
    }

    fn print_as(&self, page: &mut Page, name: &str) {
        if !self.is_generic {
            page.line("#[inline]");
        }
        page.function(self.signature.clone().after(format!("pub fn {name}")), self.body.clone());
    }
}

/// All the methods that claimed their names in `scope`.
pub fn print_all(page: &mut Page, methods: Vec<Method>, mut scope: Scope) {
    for mut method in methods {
        method.name.settle(&mut scope);
        method.print(page);
    }
}
