//! The files of the repository. Every path here starts from its top folder.

use std::path::{Path, PathBuf};
use std::{env, fs};

use walkdir::WalkDir;

use crate::support::{Folder, assert_same};

pub fn locate(path: impl AsRef<Path>) -> PathBuf {
    let top = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2);
    top.unwrap().join(path)
}

pub fn read(path: impl AsRef<Path>) -> Option<String> {
    fs::read_to_string(locate(path)).ok()
}

/// The files at any depth below a folder, in order.
fn files(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = WalkDir::new(locate(folder))
        .sort_by_file_name()
        .into_iter()
        .flatten();
    let files = entries.filter(|entry| entry.file_type().is_file());
    files.map(|entry| entry.path().strip_prefix(locate("")).unwrap().to_owned())
}

pub fn find(folder: &str, ending: &str) -> Vec<PathBuf> {
    files(folder.as_ref())
        .filter(|path| path.extension().is_some_and(|its| its == ending))
        .collect()
}

pub fn copy_of(folder: impl AsRef<Path>) -> Folder {
    let copy = Folder::new();
    for path in files(folder.as_ref()) {
        copy.write(
            path.strip_prefix(&folder).unwrap(),
            fs::read(locate(&path)).unwrap(),
        );
    }
    copy
}

/// The path with `/` and without its ending, as a test's name.
pub fn test_name(path: &Path) -> String {
    let name = path
        .strip_prefix("tests")
        .unwrap_or(path)
        .with_extension("");
    name.to_string_lossy().replace('\\', "/")
}

pub fn is_updating() -> bool {
    env::var_os("BUCKCAL_TEST_UPDATE").is_some()
}

/// Compares a committed file with what it should hold, or writes it when asked to update.
pub fn assert_holds(path: &Path, actual: &str) {
    if is_updating() {
        fs::write(locate(path), actual).unwrap();
    }
    let name = format!("{} (BUCKCAL_TEST_UPDATE=1 writes it)", path.display());
    assert_same(
        &name,
        &read(path).unwrap_or_else(|| panic!("{name} is missing")),
        actual,
    );
}
