//! Reads and parses the main file and all that it imports.

use std::io;
use std::path::{Component, Path, PathBuf};

use buckcal_syntax::ast::{self, StmtKind};
use buckcal_syntax::{Diagnostic, FileId, SourceFile, Sources, Span, decode, parse};
use rustc_hash::FxHashMap;

use crate::codes;

/// Gives the checker the files that a program imports.
pub trait Loader {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The same for all paths to one file.
    fn identity(&self, path: &Path) -> PathBuf {
        normalise(path)
    }
}

/// Takes out each `.`, and each `..` that follows a name, without looking at any file.
pub fn normalise(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => drop(normal.pop()),
            _ => normal.push(part),
        }
    }
    normal
}

pub struct Module {
    pub file: FileId,
    pub syntax: ast::File,
    /// The file that each import brings, by the span of its path. One that failed is absent.
    pub imports: FxHashMap<Span, FileId>,
}

/// Each module comes after those that it imports, so the main file is last.
pub fn load(
    path: &Path,
    bytes: &[u8],
    loader: &dyn Loader,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Sources, Vec<Module>) {
    let mut loading = Loading {
        loader,
        diagnostics,
        sources: Sources::default(),
        modules: Vec::new(),
        seen: FxHashMap::default(),
        open: Vec::new(),
    };
    let name = file_name(path);
    if let Err(reason) = loading.add(path.to_owned(), name.clone(), bytes) {
        loading.sources.add(SourceFile::new(
            path.to_owned(),
            name.clone(),
            String::new(),
        ));
        loading
            .diagnostics
            .push(unreadable(&name, &reason, Span::default()));
    }
    (loading.sources, loading.modules)
}

struct Loading<'a> {
    loader: &'a dyn Loader,
    diagnostics: &'a mut Vec<Diagnostic>,
    sources: Sources,
    modules: Vec<Module>,
    seen: FxHashMap<PathBuf, FileId>,
    /// The chain of imports that is being followed.
    open: Vec<FileId>,
}

impl Loading<'_> {
    fn add(&mut self, path: PathBuf, name: String, bytes: &[u8]) -> Result<FileId, String> {
        let decoded = decode(bytes).map_err(|error| error.to_string())?;
        let file = FileId(self.seen.len() as u32);
        self.seen.insert(self.loader.identity(&path), file);
        self.diagnostics.extend(decoded.warning(file));
        let (syntax, mistakes) = parse(file, &decoded.text);
        self.diagnostics.extend(mistakes);
        self.sources.add(SourceFile::new(path, name, decoded.text));

        self.open.push(file);
        let mut imports = FxHashMap::default();
        for statement in &syntax.statements {
            if let StmtKind::Import { path, .. } = &statement.kind {
                match self.import(path) {
                    Ok(imported) => drop(imports.insert(path.span, imported)),
                    Err(mistake) => self.diagnostics.push(*mistake),
                }
            }
        }
        self.open.pop();
        self.modules.push(Module {
            file,
            syntax,
            imports,
        });
        Ok(file)
    }

    fn import(&mut self, written: &ast::Name) -> Result<FileId, Box<Diagnostic>> {
        let mut relative = PathBuf::from(&written.text);
        if relative.extension().is_none() {
            relative.set_extension("bc");
        }
        let importer = self.sources.file(written.span.file);
        let path = beside(&importer.path, &relative);
        if let Some(&file) = self.seen.get(&self.loader.identity(&path)) {
            return match self.open.iter().position(|&open| open == file) {
                Some(start) => Err(self.cycle(start, written.span).into()),
                None => Ok(file),
            };
        }
        let name = if relative.has_root() {
            file_name(&relative)
        } else {
            let normal = normalise(&beside(Path::new(&importer.name), &relative));
            let parts: Vec<_> = normal.iter().map(|part| part.to_string_lossy()).collect();
            parts.join("/")
        };
        let bytes = self.loader.read(&path);
        let bytes = bytes.map_err(|error| failed_read(&error, &name, &path, written.span))?;
        let added = self.add(path, name.clone(), &bytes);
        added.map_err(|reason| unreadable(&name, &reason, written.span).into())
    }

    fn cycle(&self, start: usize, span: Span) -> Diagnostic {
        let chain = self.open[start..].iter().chain([&self.open[start]]);
        let names: Vec<_> = chain.map(|&file| &*self.sources.file(file).name).collect();
        let message = format!("these imports go round in a circle: {}", names.join(" -> "));
        let help = match names.len() {
            2 => "a file cannot import itself: remove this line",
            _ => "move the functions that they share to a file of their own, and import that",
        };
        Diagnostic::new(codes::IMPORT_CYCLE, message, span, "this closes the circle")
            .with_help(help)
    }
}

fn beside(file: &Path, relative: &Path) -> PathBuf {
    file.parent().unwrap_or(Path::new("")).join(relative)
}

fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

fn failed_read(error: &io::Error, name: &str, path: &Path, span: Span) -> Diagnostic {
    if error.kind() != io::ErrorKind::NotFound {
        return unreadable(name, &error.kind().to_string(), span);
    }
    let message = format!("cannot find `{name}` to import");
    let label = format!("there is no file {}", path.display());
    Diagnostic::new(codes::IMPORT_NOT_FOUND, message, span, label).with_help(
        "an import starts from this file's folder; for another, write `import 'folder/name.bc'`",
    )
}

fn unreadable(name: &str, reason: &str, span: Span) -> Diagnostic {
    let message = format!("cannot read `{name}`: {reason}");
    Diagnostic::new(codes::UNREADABLE_SOURCE, message, span, "")
        .with_help("a program is a plain text file, best saved as UTF-8")
}
