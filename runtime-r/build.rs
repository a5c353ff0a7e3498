//! Lists the R files for embedding, so that a new file needs no entry anywhere.
#![allow(clippy::disallowed_methods)]

use std::error::Error;
use std::fmt::Write;
use std::{env, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=R");
    let mut names = Vec::new();
    for folder in fs::read_dir("R")? {
        let folder = folder?;
        for file in fs::read_dir(folder.path())? {
            let (folder, file) = (folder.file_name(), file?.file_name());
            names.push(format!("{}/{}", folder.display(), file.display()));
        }
    }
    names.retain(|name| name.ends_with(".R"));
    names.sort();

    let mut list = String::from("&[\n");
    for name in names {
        let text = format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/R/{name}"))"#);
        writeln!(list, "({name:?}, {text}),")?;
    }
    fs::write(
        Path::new(&env::var("OUT_DIR")?).join("files.rs"),
        list + "]",
    )?;
    Ok(())
}
