//! Files on disk: replacing them, and archives.

use std::fs;
use std::io::{Cursor, Read};

use express_suite::depot::Model;
use ifc_geom_runtime::{ChangeKind, ErrorKind, Format};

use crate::reading::zipped;
use crate::{depot, file, written};

#[test]
fn saving_replaces_the_file_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let (path, model) = (folder.path().join("a.stp"), depot("#1=MEMO('a');"));
    fs::write(&path, "old").unwrap();
    model.save(&path).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), written(&model));
    assert_eq!(model.save(folder.path().join("missing/a.stp")).unwrap_err().kind(), ErrorKind::Io);
    assert_eq!(model.save(folder.path().join("a.ifcXML")).unwrap_err().kind(), ErrorKind::Unsupported);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn the_name_says_how_a_file_is_compressed() {
    let (folder, model) = (tempfile::tempdir().unwrap(), depot("#1=MEMO('a');"));
    for (name, start) in [("a.ifcZIP", &b"PK"[..]), ("a.stp.gz", b"\x1F\x8B")] {
        let path = folder.path().join(name);
        model.save(&path).unwrap();
        assert!(fs::read(&path).unwrap().starts_with(start));
        assert_eq!(written(&Model::open(&path).unwrap()), written(&model));
    }
}

#[test]
fn an_archive_keeps_its_other_files_and_plain_text_reports_them() {
    let text = file("DEPOT", "#1=MEMO('a');");
    let model =
        Model::from_bytes(zipped(&[("docs/pump.pdf", b"manual"), ("ISO-10303.p21", text.as_bytes())]))
            .unwrap();
    let mut packed = Vec::new();
    assert_eq!(model.write_as(Format::Zip, &mut packed).unwrap(), []);
    let mut archive = zip::ZipArchive::new(Cursor::new(packed)).unwrap();
    for (name, expected) in [("docs/pump.pdf", "manual"), ("ISO-10303.p21", &text)] {
        let mut content = String::new();
        archive.by_name(name).unwrap().read_to_string(&mut content).unwrap();
        assert_eq!(content, expected);
    }
    let [change] = &model.changes_as(Format::Part21).unwrap()[..] else { panic!() };
    assert_eq!((change.kind, change.value.as_deref()), (ChangeKind::Dropped, Some("docs/pump.pdf")));
}

#[cfg(unix)]
#[test]
fn saving_follows_a_link_that_leads_nowhere_yet() {
    use std::os::unix::fs::symlink;
    let (folder, model) = (tempfile::tempdir().unwrap(), depot("#1=MEMO('a');"));
    let path = |name: &str| folder.path().join(name);
    fs::create_dir(path("inner")).unwrap();
    for (link, target) in [("first", "inner/second"), ("inner/second", "../real.stp"), ("loop", "loop")] {
        symlink(target, path(link)).unwrap();
    }
    model.save(path("first")).unwrap();
    assert!(path("first").is_symlink() && fs::read_to_string(path("real.stp")).unwrap() == written(&model));
    assert_eq!(model.save(path("loop")).unwrap_err().kind(), ErrorKind::Io);
}

#[cfg(unix)]
#[test]
fn saving_keeps_the_owner_and_the_mode() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.stp");
    fs::write(&path, "old").unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o600)).unwrap();
    // Only root can give it away. For anyone else it stays their own.
    _ = chown(&path, Some(4321), Some(4322));
    let access = || fs::metadata(&path).map(|it| (it.uid(), it.gid(), it.mode())).unwrap();
    let before = access();
    depot("#1=MEMO('a');").save(&path).unwrap();
    assert_eq!(access(), before);
}
