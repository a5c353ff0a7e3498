# A table from a matrix.

# `kinds` is named by column. So are the `headings` and `positions` that `from` gives, and the
# values for `empty` cells.
#' @helper
bc.parse_table <- function(m, kinds, headings = NULL, positions = NULL, empty = NULL) {
  list(m, empty)
  columns <- Map(
    function(name, kind) {
      from <- c(as.list(headings), as.list(positions))[[name]]
      list(name = name, kind = kind, from = from, empty = empty[[name]])
    },
    names(kinds), kinds
  )
  cells <- if (all(dim(m) == 0L)) {
    lapply(bc.storage_modes[kinds], vector)
  } else {
    bc.read_columns(m, columns)
  }
  names(cells) <- names(kinds)
  do.call(bc.table, c(cells, list(Kinds = kinds, Headings = headings)))
}

bc.storage_modes <- c(
  int = "integer", double = "double", money = "double", date = "double", string = "character"
)

bc.read_columns <- function(m, columns) {
  at <- vapply(columns, function(column) bc.find_column(m, column$name, column$from), 0)
  is_name <- at > ncol(m)
  headings <- bc.headers(m, " ")
  for (k in which(!is_name)) {
    column <- columns[[k]]
    if (bc.aligns_left(column$kind)) next
    bc.check_scale(m, headings[[at[[k]]]], column$name, column$kind, column$from)
  }
  cells <- vector("list", length(columns))
  if (any(is_name)) {
    names <- matrix(bc.names(m, 1L), nrow(m), sum(is_name))
    colnames(names) <- rep("name", sum(is_name))
    cells[is_name] <- bc.parse_columns(names, columns[is_name])
  }
  part <- bc.part(m, list(rows = seq_len(nrow(m)), cols = at[!is_name]))
  colnames(part) <- bc.names(m, 2L)[at[!is_name]]
  cells[!is_name] <- if (is.character(m)) {
    bc.parse_columns(part, columns[!is_name])
  } else {
    bc.convert_columns(part, bc.matrix_kind(m), columns[!is_name])
  }
  cells
}

bc.convert_columns <- function(m, from, columns) {
  Map(function(j, column) {
    if (column$kind == "string" || (column$kind == "date") != (from == "date")) {
      bc.stop(
        "the column ", column$name, " is declared as ", column$kind, ", but ",
        bc.quote(colnames(m)[[j]]), " holds ",
        switch(from, date = "dates", money = "money", "numbers"), "; declare it as ", from
      )
    }
    unit <- bc.units(m)[[j]]
    cells <- bc.with_units(unname(m[, j]), unit)
    if (column$kind == from) return(`storage.mode<-`(cells, "double"))
    bc.with_units(bc.convert_cells(cells, from, column$kind), unit[column$kind == "double"])
  }, seq_along(columns), columns)
}

# `t` has a column of text for each of `columns`.
bc.parse_columns <- function(t, columns) {
  kinds <- vapply(columns, `[[`, "", "kind")
  part <- function(cols) {
    cells <- bc.part(t, list(rows = seq_len(nrow(t)), cols = cols))
    structure(cells, advice = function(topic, j) bc.table_advice(topic, columns[cols][[j]]))
  }
  cells <- vector("list", length(columns))
  for (j in which(kinds == "string")) {
    cells[[j]] <- unname(t[, j])
    if (!is.null(columns[[j]]$empty)) cells[[j]][bc.is_blank(t[, j])] <- columns[[j]]$empty
  }
  for (j in which(kinds == "date")) cells[[j]] <- bc.parse_days(part(j), columns[[j]]$empty)
  amounts <- which(!kinds %in% c("string", "date"))
  replace(cells, amounts, bc.parse_amounts(part(amounts), columns[amounts]))
}

bc.is_blank <- function(text) !grepl("[^\\h\\v]", text, perl = TRUE)

bc.parse_days <- function(t, empty) {
  blank <- if (!is.null(empty)) which(bc.is_blank(t))
  t[blank] <- "1970-01-01"
  replace(bc.parse_date_column(t, 1L, "", bc.iso_days), blank, empty)
}

# All together, since the cells of one column may settle the decimal mark of another.
bc.parse_amounts <- function(t, columns) {
  patterns <- Map(
    function(j, column) bc.column_patterns(t, j, allows_blank = !is.null(column$empty)),
    seq_along(columns), columns
  )
  marks <- bc.decimal_marks(t, patterns, given = NULL, written = FALSE)
  of_cells <- vapply(patterns, function(each) bc.first_unit(each$unit), "")
  units <- bc.split_table_headings(bc.given_names(t, 2L), of_cells)$units
  Map(function(j, column, patterns) {
    unit <- if (column$kind == "double") bc.first_unit(c(units[[j]], of_cells[[j]])) else ""
    if (column$kind != "double") bc.check_unmeasured(t, j, patterns, column)
    values <- bc.parse_amount_column(t, j, patterns, marks[[j]], unit, blank = 0)
    if (column$kind != "double") values <- bc.whole_amounts(t, j, values, column)
    if (any(patterns$blank)) values[patterns$blank[patterns$of_cell]] <- column$empty
    bc.with_units(values, unit)
  }, seq_along(columns), columns, patterns)
}

bc.check_unmeasured <- function(t, j, patterns, column) {
  at <- which(patterns$percent | nzchar(patterns$unit))[1L]
  if (is.na(at)) return(invisible())
  bc.stop_cell(
    t, patterns$row[[at]], j, if (patterns$percent[[at]]) "is a percentage" else "has a unit",
    ", which ", bc.kind_noun(column$kind), " cannot hold; declare the column as double ",
    column$name
  )
}

bc.kind_noun <- function(kind) if (kind == "int") "an int" else kind

# As ints or as cents. Only noise past a double's 15 digits is rounded away.
bc.whole_amounts <- function(t, j, values, column) {
  is_money <- column$kind == "money"
  scale <- if (is_money) bc.money_scale() else 1
  whole <- round(values * scale)
  refuse <- function(i, ...) {
    if (is.na(i)) return()
    bc.stop_cell(t, i, j, ..., "; correct it, or declare the column as double ", column$name)
  }
  too_large <- abs(whole) > if (is_money) 1e15 - 1 else 2147483647
  refuse(which(too_large)[1L], "is too large for ", bc.kind_noun(column$kind))
  near <- which(whole / scale != values)
  too_fine <- near[sprintf("%.14e", whole[near] / scale) != sprintf("%.14e", values[near])]
  refuse(too_fine[1L], if (is_money) {
    c("has too many decimals for money, which has ", bc.count(bc.money_decimals(), "decimal"))
  } else {
    "is not a whole number"
  })
  if (is_money) whole else as.integer(whole)
}

# In place of advice that speaks of `numbers` and `dates`; see `bc.advice`.
bc.table_advice <- function(topic, column) {
  name <- column$name
  declared <- paste(column$kind, name)
  as_text <- function(call) c("declare the column as string ", name, ", and write ", call)
  switch(topic,
    empty = c(
      "say which value an empty cell should get, as in ", declared, " : ",
      if (column$kind == "date") "'2026-01-01', or if the row is a total, take it out of the file",
      if (column$kind != "date") "0"
    ),
    wrong_cell = c("correct it, or declare the column as string ", name),
    wrong_column = c(
      "declare it as string ", name, ", or choose another column, as in ", declared,
      " from 'Heading'"
    ),
    currency = as_text(sprintf("numbers(t.%s) once the rows are filtered by currency", name)),
    mark = "give read_table the option 'decimal=,' or 'decimal=.'",
    percent = as_text(sprintf("numbers(replace(t.%s, '%%', '')) / 100", name)),
    credit = as_text(sprintf("numbers(replace(upper(t.%s), 'CR', '-'))", name)),
    subtotal = "leave such rows out of the table with filter",
    order = "give read_table the option 'dates=dmy' or 'dates=mdy'",
    no_year = as_text(sprintf("dates(t.%s + year), where year is text such as '/2026'", name)),
    word = "correct it, or leave its row out with filter before making the table",
    month_first = "give read_table the option 'dates=mdy'",
    year_first = "give read_table the option 'dates=ymd', and if not, 'dates=dmy'",
    joined_order = "read each file with the option 'dates=dmy' or 'dates=mdy' into its own table"
  )
}
