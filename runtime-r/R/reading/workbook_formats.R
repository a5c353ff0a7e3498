# A cell's format can show a sign or a currency that its number lacks.

bc.note_formats <- function(xml, path) {
  shown <- bc.style_texts(path)
  has_dr_cr <- grepl(bc.side_in_format, shown, perl = TRUE)
  currency <- bc.extract_currency(shown)$currency
  if (!any(has_dr_cr) && length(setdiff(currency, "")) < 2L) return(invisible())
  styles <- paste(which(has_dr_cr | nzchar(currency)) - 1L, collapse = "|")
  number <- "<c(?=[^>]*\\ss=\"(%s)\")(?![^>]*\\st=\"[^n])\\s[^>/]*>"
  cells <- bc.xml_matches(xml, sprintf(number, styles))
  style <- as.integer(bc.xml_attribute(cells, "s")) + 1L
  column <- sub("[0-9]+$", "", bc.xml_attribute(cells, "r"))
  bc.note_shown_signs(path, column, has_dr_cr[style], currency[style])
}

# For each of some numbers: its `column`, whether it shows Dr or Cr, and the `currency` it shows.
bc.note_shown_signs <- function(path, column, has_dr_cr, currency) {
  for (name in unique(column)) {
    used <- setdiff(currency[column == name], "")
    shown <- c(if (any(has_dr_cr[column == name])) "Dr or Cr", if (length(used) > 1L) used)
    if (length(shown) > 0L) bc.note_format(paste0(path, ", column ", name), shown)
  }
}

bc.side_in_format <- "(?i)(?<!\\pL)[DC]r(?!\\pL)"

bc.note_format <- function(place, shown) {
  bc.note_doubt(
    paste("format", place), place, ": the cells' formats show ", bc.list_some(shown), ", but only ",
    "the numbers are read; to read what is shown, save the sheet as CSV"
  )
}

# The words and signs that each style's number format shows.
bc.style_texts <- function(path) {
  xml <- bc.workbook_part(path, "xl/styles.xml")
  formats <- bc.xml_tags(xml, "numFmt")
  codes <- bc.xml_attribute(formats, "formatCode")
  Encoding(codes) <- "UTF-8"
  # Escapes, padding, colours and the language in [$USD-409] show nothing.
  codes <- gsub("\\\\|[_*].|\\[[^$][^]]*\\]|-[0-9A-Fa-f]+(?=\\])", "", codes, perl = TRUE)
  codes <- gsub("&quot;|\\[\\$|\\]", " ", codes, perl = TRUE)
  styles <- bc.xml_tags(c(bc.xml_matches(xml, "(?s)cellXfs\\b.*cellXfs>"), "")[[1L]], "xf")
  at <- match(bc.xml_attribute(styles, "numFmtId"), bc.xml_attribute(formats, "numFmtId"))
  c(ifelse(is.na(at), "", codes[at]), "")
}
