//! Absurd input is refused with a short message.

use crate::support::Folder;

#[track_caller]
fn assert_refused(source: impl AsRef<[u8]>, word: &str) {
    let folder = Folder::new();
    folder.write("a.bc", source);
    let ran = folder.buckcal(&["run", "a.bc"]);
    assert!(
        ran.stderr.len() < 2000,
        "{} bytes of messages",
        ran.stderr.len()
    );
    ran.expect(1, &["a.bc", word]);
}

#[test]
fn endless_nesting() {
    for opening in ["(", "{", "f(", "m[", "-", "not ", "if true then "] {
        assert_refused(format!("disp {}", opening.repeat(200_000)), "error");
    }
}

#[test]
fn a_binary_file() {
    let bytes: Vec<u8> = (0..1_000_000u32)
        .map(|at| (at.wrapping_mul(2_654_435_761) >> 24) as u8)
        .collect();
    assert_refused(bytes, "text");
}

#[test]
fn a_huge_file() {
    assert_refused(" ".repeat(9 << 20), "larger than 8 MB");
}

#[cfg(unix)]
#[test]
fn a_file_with_no_end() {
    Folder::new()
        .buckcal(&["check", "/dev/zero"])
        .expect(1, &["larger than"]);
}

#[test]
fn an_impossible_matrix() {
    assert_refused(
        "mat m;\ninit_mat_size(m, 2000000000, 2000000000);\n",
        "a.bc:2",
    );
    assert_refused("disp rows(range(1, 2000000000));\n", "a.bc:1");
}
