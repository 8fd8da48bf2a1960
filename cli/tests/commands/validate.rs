use std::process::Stdio;

use serde_json::json;

use crate::{Folder, Ran, columns};

const POINT: &str = "#1=IFCCARTESIANPOINT((0.,0.));";

/// Directions that each break `IfcDirection.MagnitudeGreaterZero`.
fn zero_directions(count: usize) -> String {
    (1..=count).map(|number| format!("#{number}=IFCDIRECTION((0.,0.));\n")).collect()
}

#[test]
fn the_curves_have_exactly_their_known_findings() {
    let file = &Folder::new().json("validate curves.ifc", 1)["files"][0];
    assert_eq!(columns(&json!([file]), &["path", "schema", "instances"]), ["curves.ifc IFC4X3_ADD2 59"]);
    assert_eq!(
        columns(&file["findings"], &["instance", "line", "severity", "kind", "rule"]),
        [
            "101 35 error where IfcCompositeCurve.CurveContinuous",
            "102 39 error where IfcCompositeCurve.SameDim",
            "103 41 error inverse IfcSegment.UsingCurves",
            "103 41 error where IfcCompositeCurveSegment.ParentIsBoundedCurve",
            "111 50 error where IfcRationalBSplineCurveWithKnots.WeightsGreaterZero",
            "112 51 error where IfcRationalBSplineCurveWithKnots.SameNumOfWeightsAndPoints",
            "121 69 error where IfcAdvancedFace.ApplicableEdgeCurves",
            "122 72 error where IfcAdvancedFace.ApplicableSurface",
            "123 78 error where IfcAdvancedFace.ApplicableEdgeCurves",
            "123 78 error where IfcAdvancedFace.RequiresEdgeCurve",
        ]
    );
}

#[test]
fn a_finding_reads_like_a_compilers() {
    let finding = "\
error[where]: IfcCompositeCurve.SameDim is violated by #38 (IfcCompositeCurveSegment)
  --> curves.ifc:39, #102 IfcCompositeCurve
39 | #102=IFCCOMPOSITECURVE((#34,#38),.F.);
   |   Segments = (#34, #38)
   |   #34.Dim = 2
   |   member at fault = #38 (IfcCompositeCurveSegment)
   |   #38.Dim = 3
   = required: Each member of Segments must have as many dimensions as the first member of Segments.
";
    let ran = Folder::new().run("validate curves.ifc").exits(1).prints(finding);
    let ran =
        ran.prints("   = see: https://").prints("      2  error    IfcAdvancedFace.ApplicableEdgeCurves\n");
    assert!(ran.stdout.ends_with("curves.ifc: invalid (IFC4X3_ADD2, 59 instances); 10 errors, 0 warnings\n"));
    assert_eq!(ran.stderr, "");
}

#[test]
fn repeats_are_grouped_unless_all_are_asked_for() {
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", &zero_directions(5));
    let grouped = folder.run("validate a.ifc").prints("2 more like this (#4, #5)").prints("5 errors");
    assert_eq!(grouped.stdout.matches("is violated").count(), 3);
    assert_eq!(folder.run("validate a.ifc --all").stdout.matches("is violated").count(), 5);
    assert_eq!(columns(&folder.json("validate a.ifc", 1)["files"][0]["findings"], &[]).len(), 5);
}

#[test]
fn a_finding_shows_its_own_record_and_link() {
    let records = format!("{POINT}\n#1=IFCDIRECTION((1.,0.));\n#2=IFCPOLYLINE();\n#3=IFCLINE();");
    let ran = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", &records).run("validate a.ifc");
    let ran = ran.prints("a.ifc:9, #1 IfcDirection").prints("IfcPolyline.htm").prints("IfcLine.htm");
    assert!(!ran.stdout.contains(POINT));
}

#[test]
fn warnings_leave_a_model_valid() {
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", "#1=IFCCARTESIANPOINT((0,0.));");
    folder
        .run("validate a.ifc")
        .exits(0)
        .prints("a.ifc: valid (IFC4X3_ADD2, 1 instance); 0 errors, 1 warning\n");
}

#[test]
fn informal_checks_count_the_curves_left_out() {
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", POINT);
    folder.run("validate a.ifc --informal").exits(0).prints(", 0 curves not evaluated\n");
    assert_eq!(folder.json("validate a.ifc --informal", 0)["files"][0]["unevaluated_curves"], 0);
}

#[test]
fn a_file_that_is_not_read_is_an_entry_and_the_others_are_checked() {
    let folder = Folder::new().with_model("good.ifc", "IFC4X3_ADD2", POINT);
    let folder = folder.with_model("other.ifc", "IFC4X1", POINT).with("empty.ifc", "");
    folder
        .run("validate empty.ifc good.ifc other.ifc")
        .exits(1)
        .prints("3 files: 1 valid, 0 invalid, 2 not read");

    let files = &folder.json("validate missing.ifc empty.ifc other.ifc good.ifc", 2)["files"];
    assert_eq!(
        columns(files, &["path", "schema", "valid"]),
        [
            "missing.ifc null false",
            "empty.ifc null false",
            "other.ifc null false",
            "good.ifc IFC4X3_ADD2 true"
        ]
    );
    let codes = [0, 1, 2, 3].map(|file| columns(&files[file]["findings"], &["code"]).concat());
    assert_eq!(codes, ["unreadable", "not_part21", "unknown_schema", ""]);
}

#[test]
fn the_schema_comes_from_the_header_or_the_flag() {
    let schemas = [
        (true, "IFC4X3", "IFC4X3_ADD2"),
        (true, "ifc4x3_add2", "IFC4X3_ADD2"),
        (cfg!(feature = "ifc4"), "Ifc4", "IFC4"),
        (cfg!(feature = "ifc4"), "IFC4_ADD2_TC1", "IFC4"),
        (cfg!(feature = "ifc2x3"), "ifc2x3", "IFC2X3"),
    ];
    for (_, flag, name) in schemas.into_iter().filter(|schema| schema.0) {
        let folder = Folder::new().with_model("a.ifc", name, POINT).with_model("b.ifc", "IFC4X1", POINT);
        assert_eq!(folder.json("validate a.ifc", 0)["files"][0]["schema"], name);
        assert_eq!(folder.json(&format!("validate b.ifc --schema {flag}"), 0)["files"][0]["schema"], name);
        folder
            .run(&format!("show b.ifc --id 1 --schema {flag}"))
            .exits(0)
            .prints(&format!("({name}, line 8)"));
        folder.run(&format!("rewrite b.ifc -o - --schema {flag}")).exits(0).prints(POINT);
    }
}

#[test]
fn a_dash_reads_standard_input() {
    Folder::new().run_with_stdin("validate -", "curves.ifc").exits(1).prints("--> -:39, #102");
}

#[test]
fn many_files_come_in_the_order_given_for_any_number_of_threads() {
    let (mut folder, mut names) = (Folder::new(), Vec::new());
    for number in (0..140).rev() {
        names.push(format!("{number}.ifc"));
        folder = folder.with_model(&names[names.len() - 1], "IFC4X3_ADD2", &zero_directions(number % 7));
    }
    names.insert(5, "missing.ifc".into());
    let arguments = format!("validate {}", names.join(" "));
    assert_eq!(columns(&folder.json(&arguments, 2)["files"], &["path"]), names);
    let [one, four] = [1, 4].map(|threads| folder.run(&format!("{arguments} --threads {threads}")).stdout);
    assert_eq!(one, four);
}

#[test]
fn colour_is_off_in_a_pipe_and_under_no_color() {
    let folder = Folder::new();
    let is_coloured = |variables: &[&str]| {
        let variables = variables.iter().map(|name| (name, "1"));
        Ran::from(folder.command("validate curves.ifc").envs(variables)).stdout.contains('\x1b')
    };
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&[]) && !is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
#[cfg(unix)]
fn control_characters_from_files_and_paths_are_escaped() {
    let records = "#1=IFCWALL('\x1b[2J',$,'\\X\\1B\\X\\9B\u{202e}',$,$,$,$,$,$);\n#2=IFCWALL(\x1b[2J\x07\r);";
    let folder = Folder::new().with_model("a\x1b[2J\u{9b}", "IFC4X3_ADD2", records);
    for arguments in [
        "validate FILE FILE.missing",
        "validate FILE --format json",
        "show FILE --id 1",
        "show FILE --id 1 --format json",
        "show FILE --id 2",
        "show FILE --id 3",
        "show FILE FILE --id 1",
        "check FILE",
        "diff FILE FILE",
    ] {
        let Ran { stdout, stderr, .. } = folder.run(&arguments.replace("FILE", "a\x1b[2J\u{9b}"));
        let all = stdout + &stderr;
        assert!(all.contains("\\u"), "{arguments}: {all:?}");
        assert!(!all.contains(['\x1b', '\x07', '\r', '\u{9b}', '\u{202e}']), "{arguments}: {all:?}");
    }
    assert_eq!(folder.json("show a\x1b[2J\u{9b} --id 1", 0)["attributes"]["Name"], "\x1b\u{9b}\u{202e}");
}

#[test]
fn a_closed_pipe_leaves_the_exit_status_alone() {
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", &zero_directions(5000));
    for (arguments, status) in [("validate a.ifc --all", 1), ("rewrite a.ifc -o -", 0)] {
        let mut child =
            folder.command(arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(status), Vec::new()));
    }
}
