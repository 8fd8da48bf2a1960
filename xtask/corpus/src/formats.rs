//! ifcXML: the corpus's files and their twins, and a trip through it for every valid model that it can hold.

use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};
use ifc_express::{
    AttributeKind, Change, ChangeKind, ErrorKind, FindingKind, Format, Instance, Model, Value,
};

use crate::corpus::{Corpus, expect_none, root};

/// The twins that are not the same model, with how many instances only the `.ifcxml` has, and only the `.ifc`.
/// An instance that refers to one that differs counts too. The explanations are model-labelled.
const UNLIKE_TWINS: [(&str, [usize; 2], &str); 5] = [
    (
        "gg-surfaceMember",
        [14, 20],
        "the XML lacks the face's plane, a family name, a thickness and some directions",
    ),
    (
        "spec-polygonal-face",
        [13, 13],
        "the XML has five values changed or left out, such as FALSE for a coordinate",
    ),
    (
        "spec-tessellation-with-blob",
        [7, 7],
        "the .ifc has the first IFC4's rows of normal indices for PnIndex",
    ),
    ("spec-wall-standard-case", [6, 6], "the XML leaves IsVentilated out where it is UNKNOWN"),
    (
        "spec-wall-with-opening",
        [15, 21],
        "the XML has decimal commas, and lacks a library and unused directions",
    ),
];

pub fn check(corpus: &Corpus) -> Result<()> {
    let mut problems = read_xml_files(corpus)?;
    problems.extend(round_trips(corpus)?);
    expect_none(&problems)
}

fn read_xml_files(corpus: &Corpus) -> Result<Vec<String>> {
    let mut problems = Vec::new();
    for (name, path) in corpus.files("corpus/ifcxml")?.into_iter().filter(|it| it.0.ends_with(".ifcxml")) {
        let model = match ifc_express::open(&path) {
            Ok(model) => model,
            Err(error) => {
                problems.push(format!("{name}: {error}"));
                continue;
            }
        };
        let report = model.validate();
        println!("  {name}: {} instances, {} errors", model.len(), report.errors().count());
        let twin = path.with_extension("ifc");
        if !twin.exists() {
            continue;
        }
        let twin = ifc_express::reader().schema(model.schema()).open(twin)?;
        let only = only_in_each(&model, &twin);
        let known = UNLIKE_TWINS.iter().find(|it| name.starts_with(it.0));
        println!("    its twin: {}", known.map_or("the same model", |it| it.2));
        if only.each_ref().map(Vec::len) != known.map_or([0, 0], |it| it.1) {
            let [here, there] = only.map(|all| format!("{} such as {:.200}", all.len(), all.concat()));
            problems.push(format!("{name}: only here, {here}; only in the twin, {there}"));
        }
    }
    Ok(problems)
}

/// The records of each model that have no counterpart in the other, whatever their numbers.
fn only_in_each(first: &Model, second: &Model) -> [Vec<String>; 2] {
    let (state, mut unmatched) = (RandomState::new(), BTreeMap::<u64, [Vec<String>; 2]>::new());
    for (side, model) in [first, second].into_iter().enumerate() {
        let mut hashes = HashMap::new();
        for instance in model.instances() {
            let lists = unmatched.entry(structure(instance, &state, &mut hashes)).or_default();
            if lists[1 - side].pop().is_none() {
                lists[side].push(instance.to_string());
            }
        }
    }
    [0, 1].map(|side| unmatched.values().flat_map(|lists| lists[side].clone()).collect())
}

/// A hash of an instance and all that it refers to.
fn structure(instance: Instance<'_>, state: &RandomState, hashes: &mut HashMap<u64, u64>) -> u64 {
    if let Some(&hash) = hashes.get(&instance.number()) {
        return hash;
    }
    hashes.insert(instance.number(), 0);
    let hash = state.hash_one(content(instance, &mut |it| structure(it, state, hashes).to_string()));
    hashes.insert(instance.number(), hash);
    hash
}

/// Its entity and values. The sets that ifcXML holds as inverses have no order.
fn content<'m>(instance: Instance<'m>, name: &mut dyn FnMut(Instance<'m>) -> String) -> Vec<String> {
    fn text<'m>(value: &Value<'m>, is_set: bool, name: &mut dyn FnMut(Instance<'m>) -> String) -> String {
        match value {
            Value::Instance(instance) => name(*instance),
            Value::List(elements) => {
                let mut texts: Vec<_> = elements.iter().map(|it| text(it, false, name)).collect();
                if is_set {
                    texts.sort();
                }
                format!("({})", texts.join(","))
            }
            Value::Typed(ty, value) => format!("{ty}({})", text(value, false, name)),
            // A number is the same with a point or without, and zero with either sign.
            Value::Integer(whole) => (*whole as f64).to_string(),
            Value::Real(real) => (real + 0.0).to_string(),
            _ => format!("{value:?}"),
        }
    }
    let explicit = instance.attributes().filter(|it| it.kind() == AttributeKind::Explicit);
    let values = explicit.map(|attribute| {
        let is_set = attribute.name() == "RelatedObjects" && instance.entity().starts_with("IfcRelDefinesBy");
        attribute.value().map_or_else(|error| error.to_string(), |value| text(&value, is_set, name))
    });
    [instance.entity().to_owned()].into_iter().chain(values).collect()
}

fn round_trips(corpus: &Corpus) -> Result<Vec<String>> {
    let folder = root().join("target/conformance/ifcxml");
    std::fs::create_dir_all(&folder)?;
    let (mut problems, mut for_xmllint, mut trips, mut changes) =
        (Vec::new(), Vec::new(), 0, BTreeMap::new());
    for (name, path) in corpus.files("corpus")?.into_iter().filter(|it| it.0.to_lowercase().contains(".ifc"))
    {
        let Ok(model) = ifc_express::open(&path) else { continue };
        let mut written = Vec::new();
        let changed = match model.write_as(Format::Xml, &mut written) {
            Err(error) if error.kind() == ErrorKind::Unsupported => continue,
            other => other?,
        };
        let again = ifc_express::reader().read_bytes(&written).with_context(|| name.clone())?;
        if model.validate().errors().any(|it| it.kind != FindingKind::Header) {
            continue;
        }
        trips += 1;
        let all = |model: &Model| -> Vec<_> {
            let number = &mut |it: Instance<'_>| it.number().to_string();
            model.instances().map(|it| (it.number(), content(it, number))).collect()
        };
        let (before, after) = (all(&model), all(&again));
        if before != after {
            problems.push(format!(
                "{name}: {:.600}",
                format!("{:?}", before.iter().zip(&after).find(|(a, b)| a != b))
            ));
        }
        let is_of_the_trip =
            |it: &Change| !model.changes_as(Format::Part21).is_ok_and(|all| all.contains(it));
        for change in changed.into_iter().filter(is_of_the_trip) {
            if change.kind == ChangeKind::Dropped && change.instance.is_some() {
                problems.push(format!("{name}: {change}"));
            }
            *changes.entry((change.kind, change.message)).or_insert(0) += 1;
        }
        if model.schema().name() == "IFC4" {
            for_xmllint.push(folder.join(name.replace('/', "-")).with_extension("ifcxml"));
            std::fs::write(&for_xmllint[for_xmllint.len() - 1], written)?;
        }
    }
    println!(
        "  {trips} valid models are the same after a trip through ifcXML, {} of them IFC4",
        for_xmllint.len()
    );
    changes.iter().for_each(|((kind, message), count)| println!("    {count} {kind}: {message}"));
    problems.extend(invalid_for_the_xsd(corpus, &for_xmllint)?);
    std::fs::remove_dir_all(folder)?;
    Ok(problems)
}

fn invalid_for_the_xsd(corpus: &Corpus, files: &[PathBuf]) -> Result<Vec<String>> {
    let mut xmllint = Command::new("xmllint");
    xmllint.args(["--noout", "--nonet", "--huge", "--schema"]).arg(corpus.path("corpus/ifcxml/xsd/IFC4.xsd"));
    let output = xmllint.args(files).output().context("cannot run xmllint, which libxml2 provides")?;
    let log = String::from_utf8_lossy(&output.stderr);
    let (valid, mut problems): (Vec<_>, Vec<_>) =
        log.lines().map(str::to_owned).partition(|it| it.ends_with(" validates"));
    println!("  {} validate against IFC4.xsd", valid.len());
    problems.truncate(40);
    problems.extend((valid.len() != files.len()).then(|| "xmllint did not accept every file".to_owned()));
    Ok(problems)
}
