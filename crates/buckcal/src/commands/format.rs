//! `buckcal fmt`

use std::io;
use std::path::{Path, PathBuf};

use buckcal_syntax::{SourceFile, Sources, decode, encode};
use walkdir::{DirEntry, WalkDir};

use crate::cli::Fmt;
use crate::failure::{Failure, Outcome};
use crate::{files, report};

pub fn format(arguments: &Fmt) -> Outcome {
    let paths = arguments.paths.iter().flat_map(|path| sources_at(path));
    super::for_all(paths, |path| format_one(&path?, arguments.check))
}

/// A folder stands for the `.bc` files below it, but for hidden ones and links.
fn sources_at(path: &Path) -> Vec<Outcome<PathBuf>> {
    if files::is_dash(path) || !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let is_visible = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let entries = WalkDir::new(path)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(is_visible);
    let source = |entry: walkdir::Result<DirEntry>| match entry {
        Ok(entry) => {
            let is_source = entry.file_type().is_file() && files::has_source_ending(entry.path());
            is_source.then(|| Ok(entry.into_path()))
        }
        Err(error) => {
            let place = error.path().unwrap_or(path).to_owned();
            Some(Err(Failure::reading(&place, &error.into())))
        }
    };
    entries.filter_map(source).collect()
}

fn format_one(path: &Path, only_check: bool) -> Outcome {
    let is_piped = files::is_dash(path);
    let (path, bytes) = if is_piped {
        (Path::new("<stdin>"), files::read_source(io::stdin()))
    } else {
        (path, files::read_file(path))
    };
    let decoded = bytes.and_then(|bytes| decode(&bytes).map_err(io::Error::other));
    let old = decoded.map_err(|error| Failure::reading(path, &error))?;
    let new = buckcal_fmt::format(Sources::MAIN, &old.text).map_err(|mistakes| {
        let mut sources = Sources::default();
        sources.add(SourceFile::new(
            path.to_owned(),
            String::new(),
            old.text.clone(),
        ));
        report::diagnostics(&mistakes, &sources);
        Failure::FAULTY
    })?;

    if is_piped && !only_check {
        files::print(encode(&new, old.encoding))
    } else if new == old.text {
        Ok(())
    } else if only_check {
        let failure = Failure::new(format!("{} is not formatted", path.display()));
        super::show_difference(path, &old.text, &new, failure)
    } else {
        files::replace(path, &encode(&new, old.encoding))
    }
}
