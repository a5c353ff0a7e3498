//! What the `#'` lines above a definition say. The README describes each tag.

use super::{Mistake, Signature};

#[derive(Debug, Default)]
pub struct Declaration {
    /// Lines of Markdown.
    pub description: Vec<&'static str>,
    pub signatures: Vec<Signature>,
    /// How to write a call that no signature can describe.
    pub syntax: Option<&'static str>,
    /// Each is the lines of one program.
    pub examples: Vec<Vec<&'static str>>,
    /// Lines of rules for the flow analysis, which reads them itself.
    pub facts: Vec<&'static str>,
    pub is_helper: bool,
    pub is_from_manual: bool,
    pub has_effect: bool,
    pub loads_packages: bool,
    pub changes_in_place: bool,
    pub stored_parameter: Option<&'static str>,
    pub written_parameter: Option<&'static str>,
    pub index_parameters: Vec<&'static str>,
    pub kind_parameters: Vec<&'static str>,
    pub quantity_parameters: Vec<&'static str>,
    pub column_parameters: Vec<&'static str>,
    pub list_parameters: Vec<&'static str>,
    /// The base R function that does the same for one scalar.
    pub inline: Option<&'static str>,
    pub whole: Option<Whole>,
    /// What the resulting text looks like, such as `YYYY-MM`.
    pub text_pattern: Option<&'static str>,
    pub intrinsic: Option<Intrinsic>,
}

/// What a slice given for the changed parameter stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whole {
    Rows,
    Columns,
}

/// A job whose meaning the compiler knows, so that it can rewrite or judge a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    RowCount,
    ColumnCount,
    /// The ints from the first argument to the second.
    Range,
    /// The slice `m[i, 0]`, read or assigned to.
    Row,
    Column,
    AddRows,
    JoinRows,
    JoinColumns,
    NameRows,
    NameColumns,
    /// Its result depends only on the shape and names of its argument.
    ReadNames,
    WithTotal,
    DropColumns,
    Pi,
    /// Drops the fraction of a number.
    CutFraction,
    /// Rounds to the decimals that a second argument gives.
    Round,
    /// Writes a number as text with decimals.
    ShowDecimals,
}

impl Intrinsic {
    fn read(word: &str) -> Option<Self> {
        Some(match word {
            "row_count" => Self::RowCount,
            "column_count" => Self::ColumnCount,
            "range" => Self::Range,
            "row" => Self::Row,
            "column" => Self::Column,
            "add_rows" => Self::AddRows,
            "join_rows" => Self::JoinRows,
            "join_columns" => Self::JoinColumns,
            "name_rows" => Self::NameRows,
            "name_columns" => Self::NameColumns,
            "read_names" => Self::ReadNames,
            "with_total" => Self::WithTotal,
            "drop_columns" => Self::DropColumns,
            "pi" => Self::Pi,
            "cut_fraction" => Self::CutFraction,
            "round" => Self::Round,
            "show_decimals" => Self::ShowDecimals,
            _ => return None,
        })
    }
}

impl Declaration {
    /// Each way to write a call: the name of the function, and the text as it is declared.
    pub fn forms(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let special = self
            .syntax
            .and_then(|text| Some((text.split_once('(')?.0, text)));
        let declared = self.signatures.iter().map(|it| (it.name, it.text));
        declared.chain(special)
    }

    /// Takes the lines without their `#'`.
    pub(super) fn read(lines: impl Iterator<Item = &'static str>) -> Result<Self, Mistake> {
        let mut this = Self::default();
        let mut previous = "";
        for line in lines {
            let (tag, text) = line.split_once(' ').unwrap_or((line, ""));
            match tag {
                "@example" if previous != tag => this.examples.push(vec![text]),
                "@example" => this
                    .examples
                    .last_mut()
                    .into_iter()
                    .for_each(|it| it.push(text)),
                _ if tag.starts_with('@') => this.add(tag, text)?,
                _ => this.description.push(line),
            }
            previous = tag;
        }
        Ok(this)
    }

    fn add(&mut self, tag: &str, text: &'static str) -> Result<(), Mistake> {
        let wrong = || format!("cannot read `{tag} {text}`");
        match (tag, text) {
            ("@bc", _) => self
                .signatures
                .push(Signature::read(text).ok_or_else(wrong)?),
            ("@syntax", _) => self.syntax = Some(text),
            ("@facts", _) => self.facts.push(text),
            ("@helper", "") => self.is_helper = true,
            ("@manual", "") => self.is_from_manual = true,
            ("@effect", "") => self.has_effect = true,
            ("@packages", "") => self.loads_packages = true,
            ("@inplace", "") => self.changes_in_place = true,
            ("@stores", _) => self.stored_parameter = Some(self.parameter(text)?),
            ("@written", _) => self.written_parameter = Some(self.parameter(text)?),
            ("@index", _) => self.index_parameters.push(self.parameter(text)?),
            ("@kind", _) => self.kind_parameters.push(self.parameter(text)?),
            ("@quantity", _) => self.quantity_parameters.push(self.parameter(text)?),
            ("@column", _) => self.column_parameters.push(self.parameter(text)?),
            ("@list", _) => self.list_parameters.push(self.parameter(text)?),
            ("@inline", _) => self.inline = Some(text),
            ("@whole", "rows") => self.whole = Some(Whole::Rows),
            ("@whole", "columns") => self.whole = Some(Whole::Columns),
            ("@pattern", _) => self.text_pattern = Some(text),
            ("@intrinsic", _) => self.intrinsic = Some(Intrinsic::read(text).ok_or_else(wrong)?),
            _ => {
                return Err(format!(
                    "there is no tag `{}`",
                    [tag, text].join(" ").trim()
                ));
            }
        }
        Ok(())
    }

    fn parameter(&self, name: &'static str) -> Result<&'static str, Mistake> {
        let mut parameters = self.signatures.iter().flat_map(|it| &it.parameters);
        let found = parameters.find(|it| it.name == name).map(|it| it.name);
        found.ok_or_else(|| format!("no `@bc` line above has a parameter `{name}`"))
    }

    /// Generated code may call the definition.
    pub fn is_public(&self) -> bool {
        self.is_helper || !self.signatures.is_empty()
    }
}
