//! `USE` and `REFERENCE`. Schemas may interface one another in cycles, so names are passed along
//! until nothing changes.

use std::collections::{HashMap, HashSet};

use super::Resolver;
use super::scope::Symbol;
use crate::ast::{self, Name};
use crate::diagnostic::Problem;
use crate::ir::ModuleId;

/// An interface whose schema exists.
struct Link<'a> {
    interface: &'a ast::Interface,
    from: usize,
    into: usize,
    /// For a whole schema: how many of its offers have been taken.
    taken: usize,
    /// For a list of names: those not found yet.
    wanted: Vec<&'a (Name, Option<Name>)>,
}

/// What a schema passes on when it is interfaced as a whole: what it declares or `USE`s.
#[derive(Default)]
struct Offers {
    list: Vec<(String, Symbol)>,
    keys: HashSet<String>,
    /// Names that a whole schema's cannot displace: those declared here or interfaced one by one.
    reserved: HashSet<String>,
}

impl Offers {
    fn add(&mut self, key: String, symbol: Symbol) {
        if self.keys.insert(key.clone()) {
            self.list.push((key, symbol));
        }
    }
}

fn local_name((name, alias): &(Name, Option<Name>)) -> &Name {
    alias.as_ref().unwrap_or(name)
}

impl<'a> Resolver<'a> {
    pub(super) fn resolve_interfaces(&mut self, blocks: &[&'a ast::Schema]) {
        let mut links = self.links(blocks);
        if links.is_empty() {
            return;
        }
        let mut offers: Vec<_> =
            blocks.iter().enumerate().map(|(module, block)| self.own_offers(module, block)).collect();
        while links.iter_mut().fold(false, |changed, link| self.follow(link, &mut offers) | changed) {}
        for link in &links {
            for item in &link.wanted {
                self.report_absent(link, &item.0);
            }
        }
        for link in &links {
            self.mark_missing(link.into, link.wanted.iter().copied());
        }
    }

    fn links(&mut self, blocks: &[&'a ast::Schema]) -> Vec<Link<'a>> {
        let modules: HashMap<_, _> =
            blocks.iter().enumerate().rev().map(|(id, block)| (block.name.key(), id)).collect();
        let mut links = Vec::new();
        for (into, block) in blocks.iter().enumerate() {
            for interface in &block.interfaces {
                let name = &interface.schema;
                if let Some(&from) = modules.get(&name.key()) {
                    self.schema.modules[into].interfaces.push(ModuleId(from));
                    links.push(Link {
                        interface,
                        from,
                        into,
                        taken: 0,
                        wanted: interface.items.iter().collect(),
                    });
                    continue;
                }
                let help = self.suggest(name, blocks.iter().map(|block| block.name.text.as_str()));
                let help = help
                    .unwrap_or_else(|| "give the file that declares it together with this one".to_owned());
                self.problems.push(
                    Problem::error(name.span, "unknown_schema", format!("unknown schema `{}`", name.text))
                        .with_help(help),
                );
                self.has_missing_names = true;
                self.scopes[into].incomplete |= interface.items.is_empty();
                self.mark_missing(into, &interface.items);
            }
        }
        links
    }

    fn mark_missing(&mut self, module: usize, items: impl IntoIterator<Item = &'a (Name, Option<Name>)>) {
        for item in items {
            self.scopes[module].names.entry(local_name(item).key()).or_insert(Symbol::Missing);
            self.scopes[module].lacks_names = true;
        }
    }

    fn own_offers(&self, module: usize, block: &ast::Schema) -> Offers {
        let mut list: Vec<_> =
            self.scopes[module].names.iter().map(|(key, symbol)| (key.clone(), *symbol)).collect();
        list.sort_by(|a, b| a.0.cmp(&b.0));
        let keys: HashSet<_> = list.iter().map(|(key, _)| key.clone()).collect();
        let listed =
            block.interfaces.iter().flat_map(|interface| &interface.items).map(|item| local_name(item).key());
        Offers { reserved: keys.iter().cloned().chain(listed).collect(), list, keys }
    }

    /// Takes what has become available, and says whether there was anything.
    fn follow(&mut self, link: &mut Link<'a>, offers: &mut [Offers]) -> bool {
        if link.interface.items.is_empty() {
            return self.follow_whole(link, offers);
        }
        let wanted = std::mem::take(&mut link.wanted);
        let count = wanted.len();
        for item in wanted {
            match self.scopes[link.from].names.get(&item.0.key()) {
                Some(&symbol) if symbol != Symbol::Label => {
                    self.import(link, item, symbol, &mut offers[link.into])
                }
                _ => link.wanted.push(item),
            }
        }
        link.wanted.len() < count
    }

    fn import(&mut self, link: &Link, item: &(Name, Option<Name>), symbol: Symbol, offers: &mut Offers) {
        let name = local_name(item);
        let existing = self.scopes[link.into].names.entry(name.key()).or_insert(symbol);
        if *existing != symbol && *existing != Symbol::Missing && symbol != Symbol::Missing {
            return self.duplicate(name);
        }
        if link.interface.is_use {
            offers.add(name.key(), symbol);
        }
        if let (Some(alias), Symbol::Named(named)) = (&item.1, symbol) {
            self.schema.modules[link.into].aliases.push((alias.text.clone(), named));
        }
    }

    fn follow_whole(&mut self, link: &mut Link, offers: &mut [Offers]) -> bool {
        let new = offers[link.from].list[link.taken..].to_vec();
        link.taken += new.len();
        let becomes_incomplete = self.scopes[link.from].incomplete && !self.scopes[link.into].incomplete;
        self.scopes[link.into].incomplete |= becomes_incomplete;
        let changed = becomes_incomplete || !new.is_empty();
        for (key, symbol) in new {
            let comes_along = match symbol {
                Symbol::Named(_) | Symbol::Missing => true,
                Symbol::Function(_) | Symbol::Constant(_) => !link.interface.is_use,
                Symbol::Variable(_) | Symbol::Label => false,
            };
            let names = &mut self.scopes[link.into].names;
            if !comes_along || (offers[link.into].reserved.contains(&key) && names.get(&key) != Some(&symbol))
            {
                continue;
            }
            let existing = *names.entry(key.clone()).or_insert(symbol);
            if existing == symbol && link.interface.is_use {
                offers[link.into].add(key, symbol);
            } else if existing != symbol && existing != Symbol::Missing && symbol != Symbol::Missing {
                let message = format!(
                    "another `{}` is already interfaced, and hides this schema's",
                    self.spelling(&key, symbol)
                );
                let problem = Problem::warning(link.interface.schema.span, "ambiguous_interface", message);
                self.problems.push(problem.with_help("list the names, and rename one with `AS`".to_owned()));
            }
        }
        changed
    }

    fn report_absent(&mut self, link: &Link, name: &Name) {
        let source = &self.scopes[link.from];
        if !source.incomplete {
            let help =
                self.suggest(name, source.names.iter().map(|(key, symbol)| self.spelling(key, *symbol)));
            let message =
                format!("schema `{}` has no `{}` to interface", link.interface.schema.text, name.text);
            self.problems.push(Problem::error(name.span, "unknown_name", message).with_help(help));
        }
    }
}
