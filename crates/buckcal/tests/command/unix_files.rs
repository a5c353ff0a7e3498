//! Links, permissions, devices and pipes.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::CommandExt;

use crate::folder_with;
use crate::support::{BUCKCAL, Folder, Ran};

const HELLO: (&str, &str) = ("a.bc", "disp 'hello';\n");
const ENDLESS: (&str, &str) = ("endless.bc", "for true do disp 'line'; rof\n");

fn mode(folder: &Folder, name: &str) -> u32 {
    fs::metadata(folder.path(name))
        .unwrap()
        .permissions()
        .mode()
        & 0o777
}

fn set_mode(folder: &Folder, name: &str, mode: u32) {
    fs::set_permissions(folder.path(name), Permissions::from_mode(mode)).unwrap();
}

#[test]
fn a_new_file_follows_the_umask_and_an_old_one_keeps_its_mode() {
    let folder = folder_with(&[HELLO]);
    folder.shell(r#"umask 027; "$0" build a.bc"#).prints("");
    assert_eq!(mode(&folder, "a.R"), 0o640);
    set_mode(&folder, "a.R", 0o751);
    folder.buckcal(&["build", "a.bc"]).prints("");
    assert_eq!(mode(&folder, "a.R"), 0o751);
}

#[test]
fn a_link_is_followed_unless_it_leads_to_a_source() {
    let folder = folder_with(&[HELLO, ("other.bc", "# mine\n"), ("out/keep", "")]);
    symlink("../real.R", folder.path("out/link.R")).unwrap();
    folder
        .buckcal(&["build", "a.bc", "-o", "out/link.R"])
        .prints("");
    assert!(folder.path("out/link.R").is_symlink() && folder.read("real.R").contains("hello"));

    symlink("other.bc", folder.path("a.R")).unwrap();
    folder.buckcal(&["build", "a.bc"]).expect(1, &["source"]);
    assert_eq!(folder.read("other.bc"), "# mine\n");

    symlink("circle.R", folder.path("circle.R")).unwrap();
    folder
        .buckcal(&["build", "a.bc", "-o", "circle.R"])
        .expect(1, &["circle.R"]);
}

#[test]
fn streams_and_pipes_are_written_to_and_not_replaced() {
    let folder = folder_with(&[HELLO, ("log", "first\n")]);
    let script = folder.buckcal(&["build", "a.bc", "-o", "-"]).stdout;
    folder
        .buckcal(&["build", "a.bc", "-o", "/dev/stdout"])
        .prints(&script);
    folder
        .shell(r#""$0" build a.bc -o /dev/stdout >> log"#)
        .prints("");
    assert_eq!(folder.read("log"), format!("first\n{script}"));
    folder
        .shell(r#"mkfifo pipe; cat pipe & "$0" build a.bc -o pipe; wait"#)
        .prints(&script);
}

#[test]
fn a_read_only_folder_is_reported() {
    let folder = folder_with(&[HELLO, ("b.bc", "write_table({1}, 'out.csv');\n")]);
    let needs_no_permission = rustix::process::geteuid().is_root();
    fs::copy(BUCKCAL, folder.path("buckcal")).unwrap();
    set_mode(&folder, ".", 0o555);
    let attempt = |line| {
        let mut command = folder.command("sh", &["-c", line]);
        if needs_no_permission {
            command.uid(65534).gid(65534);
        }
        Ran::of(command, "")
    };
    let (built, ran) = (
        attempt("./buckcal build a.bc"),
        attempt("./buckcal run b.bc"),
    );
    set_mode(&folder, ".", 0o700);
    built.expect(1, &["a.R", "permission"]);
    ran.expect(1, &["out.csv", "b.bc:1"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_a_failure() {
    let folder = folder_with(&[HELLO, ENDLESS]);
    for arguments in ["build a.bc -o -", "run a.bc", "run endless.bc"] {
        let ran = folder.shell(&format!(r#""$0" {arguments} > /dev/full"#));
        assert_eq!(
            ran.expect(1, &[]).stderr,
            "error: cannot write the output: the disk is full\n"
        );
    }
}

#[test]
fn a_write_that_fails_halfway_leaves_the_old_file_and_no_other() {
    let folder = folder_with(&[HELLO, ("a.R", "old")]);
    folder
        .shell(r#"trap '' XFSZ; ulimit -f 1; "$0" build a.bc"#)
        .expect(1, &["cannot write a.R"]);
    assert_eq!(folder.read("a.R"), "old");
    assert_eq!(folder.names_in("."), ["a.R", "a.bc"]);
}

#[test]
fn an_error_follows_the_output_in_a_shared_log() {
    let folder = folder_with(&[("a.bc", "disp 'first';\ndisp int_of_string('x');\n")]);
    folder.shell(r#""$0" run a.bc > log 2>&1"#).expect(1, &[]);
    assert!(folder.read("log").starts_with("first\nerror: "));
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let folder = folder_with(&[
        ENDLESS,
        ("long.bc", &"disp 'a line of the program';\n".repeat(10_000)),
    ]);
    folder
        .shell(r#""$0" run endless.bc | head -n 1"#)
        .prints("line\n");
    folder
        .shell(r#""$0" build endless.bc && Rscript endless.R | head -n 1"#)
        .prints("line\n");
    folder
        .shell(r#""$0" build long.bc -o - | head -c 1"#)
        .prints("#");
}
