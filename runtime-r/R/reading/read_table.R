# Reading a table goes through stages, each of which gives a value to the next:
#
#   decode             a path to an input: its format and its text     formats.R
#   split              an input to records: rows of cells              delimited.R and others
#   detect the layout  records to their titles, header, data, footer   layout.R
#   parse columns      a matrix of text to amounts and dates           ../parsing
#
# `read_table` ends with the matrix of text, and leaves the last stage to `numbers` and `dates`.

#' Reads a CSV, TSV, `.xlsx`, `.xls`, `.ods` or HTML file, or standard input for `'-'`. The header
#' gives the column names, and every cell stays text. It finds the encoding and the separator, and
#' skips title and footer lines with a note. The options are `sheet=March`, `skip=3`, `footer=1`,
#' `header=no`, `sep=;` and `encoding=latin2`; `decimal=,` and `dates=dmy` settle how its amounts
#' and dates are read later.
#' @bc string mat read_table(string path)
#' @bc string mat read_table(string path, string mat options)
#' @bc string mat read_table(string path, string options)
#' @effect
#' @example write_table({'Tea', '3.20'; 'Bus', '2.75'}, 'spent.csv');
#' @example disp read_table('spent.csv');
bc.read_table <- function(path, options = character()) {
  force(path)
  options <- bc.read_options(options)
  records <- bc.read_records(path, options)
  if (length(records$size) == 0L) {
    bc.stop(records$file, " is empty", if (any(options$skip > 0L)) " past the lines of 'skip='")
  }
  bc.note_rows_in_cell(records)
  layout <- bc.detect_layout(records, options)
  bc.check_layout(records, layout, options)
  bc.note_balance_rows(records, layout)
  bc.with_source(bc.text_matrix(records, layout), records, layout, options)
}

bc.read_records <- function(path, options) {
  bc.check_path(path, "read")
  input <- bc.decode_input(path, options$encoding)
  if (!is.null(input$format$refuse)) input$format$refuse(input$name)
  file <- input$name
  split <- input$format$split(input, options)
  # Each copy of a large file is let go before the next is made.
  rm(input)
  rows <- bc.join_pieces(split$pieces)
  split$pieces <- NULL
  c(bc.records(rows), split, file = file)
}

# Records where the table's text came from, for parsing and for messages.
bc.with_source <- function(table, records, layout, options) {
  source <- list2env(c(records$dialect, file = records$file), parent = emptyenv())
  source$options <- options
  if (!is.null(options$decimal)) source$assumes_point <- options$decimal == "."
  source$lines <- records$line[layout$rows]
  source$totals <- bc.total_labels(table, options$footer)
  attr(table, "origin") <- list(source)
  source$table <- table
  source$margins <- unlist(lapply(c(layout$titles, layout$footer), bc.row_cells, records = records))
  top <- c(table[seq_len(min(nrow(table), bc.sample_sizes$top_rows)), ], source$margins)
  source$shows_comma <- is.null(options$decimal) && bc.shows_mark(top, ",") &&
    !bc.shows_mark(top, ".")
  if (!source$assumes_point || source$shows_comma) {
    bc.state$markless_files <- c(bc.state$markless_files, source)
  }
  table
}
