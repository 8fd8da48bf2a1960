//! Findings as BCF 2.1: a topic for each rule, with its elements selected.

use std::collections::HashSet;
use std::io::{self, Cursor, Write};
use std::time::SystemTime;

use ifc_express::{Finding, GlobalId, Severity};
use uuid::Uuid;
use zip::write::SimpleFileOptions;

use super::filed::{self, Filed};
use crate::terminal::{counted, printable};

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;
/// How many findings a topic's description spells out.
const DESCRIBED: usize = 20;

type Group<'a> = [(&'a Filed, &'a Finding)];

pub fn write(out: &mut impl Write, files: &[Filed]) -> io::Result<()> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, root: &str| {
        archive.start_file(name, SimpleFileOptions::default())?;
        writeln!(archive, "{DECLARATION}\n{root}")
    };
    add("bcf.version", r#"<Version VersionId="2.1"><DetailedVersion>2.1</DetailedVersion></Version>"#)?;
    let now = humantime::format_rfc3339_seconds(SystemTime::now()).to_string();
    for group in filed::groups(filed::all(files), |(_, finding)| finding) {
        // The same fault in the same file is the same topic in a later report.
        let (file, first) = group[0];
        let key = format!("{}\n{}\n{}", file.path, first.severity, filed::title(first));
        let topic = Uuid::new_v5(&Uuid::NAMESPACE_URL, key.as_bytes());
        let viewpoint = selection(&group).map(|components| (Uuid::new_v5(&topic, b"viewpoint"), components));
        add(&format!("{topic}/markup.bcf"), &markup(&group, topic, viewpoint.as_ref().map(|it| it.0), &now))?;
        if let Some((guid, components)) = viewpoint {
            let components =
                format!(r#"<Selection>{components}</Selection><Visibility DefaultVisibility="true"/>"#);
            let root = format!(
                r#"<VisualizationInfo Guid="{guid}"><Components>{components}</Components></VisualizationInfo>"#
            );
            add(&format!("{topic}/viewpoint.bcfv"), &root)?;
        }
    }
    out.write_all(archive.finish()?.get_ref())
}

fn markup(group: &Group<'_>, topic: Uuid, viewpoint: Option<Uuid>, now: &str) -> String {
    let first = group[0].1;
    let files = group.chunk_by(|a, b| a.0.position == b.0.position);
    let files: String =
        files.map(|same| format!("<File>{}</File>", element("Filename", &same[0].0.path))).collect();
    let kind = if first.severity == Severity::Error { "Error" } else { "Warning" };
    let description = description(group).iter().map(|line| text(line)).collect::<Vec<_>>().join("\n");
    [
        format!(
            r#"<Markup><Header>{files}</Header><Topic Guid="{topic}" TopicType="{kind}" TopicStatus="Open">"#
        ),
        first.link.as_ref().map_or(String::new(), |link| element("ReferenceLink", link)),
        element("Title", &filed::title(first)),
        element("Labels", first.kind.as_str()),
        element("CreationDate", now),
        element("CreationAuthor", "ifc-express"),
        format!("<Description>{description}</Description></Topic>"),
        viewpoint.map_or(String::new(), |guid| {
            format!(r#"<Viewpoints Guid="{guid}"><Viewpoint>viewpoint.bcfv</Viewpoint></Viewpoints>"#)
        }),
        "</Markup>".to_owned(),
    ]
    .join("\n")
}

fn description(group: &Group<'_>) -> Vec<String> {
    let mut lines = Vec::from_iter(group[0].1.requirement.as_deref().map(str::to_owned));
    lines.push(format!("{}:", counted(group.len(), "finding")));
    for (_, finding) in group.iter().take(DESCRIBED) {
        let element = finding.element.as_ref().map_or(String::new(), |element| format!(", in {element}"));
        lines.push(format!("{finding}{element}"));
    }
    lines.extend((group.len() > DESCRIBED).then(|| format!("and {} more", group.len() - DESCRIBED)));
    lines
}

/// Each element, and the products that show it. BCF takes only well-formed GlobalIds.
fn selection(group: &Group<'_>) -> Option<String> {
    let (mut elements, mut ids, mut components) = (HashSet::new(), HashSet::new(), String::new());
    for (file, element) in group.iter().filter_map(|(file, finding)| Some((file, finding.element.as_ref()?)))
    {
        if elements.insert((file.position, element.id)) {
            let all = element.global_id.iter().chain(file.products.get(&element.id).into_iter().flatten());
            for id in all.filter(|&id| id.parse::<GlobalId>().is_ok() && ids.insert(id)) {
                components += &format!("\n<Component IfcGuid=\"{id}\"/>");
            }
        }
    }
    Some(components).filter(|it| !it.is_empty())
}

fn element(name: &str, content: &str) -> String {
    format!("<{name}>{}</{name}>", text(content))
}

fn text(content: &str) -> String {
    quick_xml::escape::escape(printable(content)).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}
