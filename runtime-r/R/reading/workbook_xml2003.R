# Excel's XML workbook of 2003, which banks also name .xls.

bc.split_xml_book <- function(input, options) {
  file <- input$name
  bc.refuse_options(options, "sep", file, "a workbook")
  book <- bc.markup_elements(bc.escape_cdata(input$text), file, "(?:ss:)?Comment")
  hiding <- which(book$name == "visible" & grepl("Hidden", book$text, fixed = TRUE))
  hidden <- findInterval(hiding, which(book$name == "worksheet"))
  sheet <- bc.sheet_elements(book, "worksheet", hidden, options$sheet, file)
  cells <- which(sheet$name == "cell")
  row_tags <- which(sheet$name == "row")
  row <- findInterval(cells, row_tags)
  if (any(row == 0L)) bc.stop_damaged_workbook(file)
  count <- function(at, name) bc.element_count(sheet$tag[at], name, otherwise = 0)
  rows <- bc.starts_in_group(count(row_tags, "span") + 1, 0L * row_tags, count(row_tags, "index"))
  rows <- rows[row]
  columns <- bc.starts_in_group(count(cells, "mergeacross") + 1, row, count(cells, "index"))
  text <- trimws(bc.element_texts(sheet, cells, c("/cell", "/row")), whitespace = "[\\h\\v]")
  type <- bc.element_attribute(sheet$tag[cells + 1L], "type")
  number <- suppressWarnings(as.numeric(text))
  is_number <- type == "Number" & is.finite(number)
  text[is_number] <- bc.string_of_double(number[is_number])
  text[type == "DateTime"] <- bc.iso_time_text(text[type == "DateTime"])
  text[type == "Boolean"] <- as.character(text[type == "Boolean"] == "1")
  text[type == "" & nzchar(bc.element_attribute(sheet$tag[cells], "formula"))] <- "#UNCALCULATED"
  formats <- book$tag[book$name == "numberformat"]
  if (any(grepl(bc.side_in_format, formats, perl = TRUE))) bc.note_format(file, "Dr or Cr")
  sheet <- list(
    cells = bc.place_cells(text, rows, columns), stored_numbers = unique(text[is_number]),
    epoch = if ("date1904" %in% book$name) "1904-01-01" else "1899-12-30",
    merged = cbind(rows, columns, rows + count(cells, "mergedown"))
  )
  bc.split_sheet(sheet, file, options)
}

# Writes the content of each CDATA section as ordinary text.
bc.escape_cdata <- function(xml) {
  if (!grepl("<![CDATA[", xml, fixed = TRUE, useBytes = TRUE)) return(xml)
  section <- "<!\\[CDATA\\[((?:[^]]++|](?!]>))*+)(?:]]>)?"
  marked <- gsub(section, "\001\\1\001", xml, perl = TRUE, useBytes = TRUE)
  pieces <- strsplit(marked, "\001", fixed = TRUE, useBytes = TRUE)[[1L]]
  even <- seq_along(pieces) %% 2L == 0L
  pieces[even] <- gsub("&", "&amp;", pieces[even], fixed = TRUE, useBytes = TRUE)
  pieces[even] <- gsub("<", "&lt;", pieces[even], fixed = TRUE, useBytes = TRUE)
  paste(pieces, collapse = "")
}
