# A statement's columns of amounts, each parsed once.

# The patterns of a column, as `bc.amount_patterns` gives them, with each cell's pattern in
# `of_cell`. `says_in` marks an amount that is written as money in, with CR or a plus.
bc.statement_patterns <- function(text) {
  templates <- bc.digit_templates(text, "[0-9][eE][-+]?[0-9]")
  # Other marks for DR and CR.
  ending <- function(marks) paste0("(?i)(?<=[.,]\\d\\d|\\d )\\h*\\(?(", marks, ")\\)?$")
  usual <- sub(ending("d|db|dr|s|af|debit"), " DR", templates$template, perl = TRUE)
  usual <- sub(ending("c|cr|h|bij|credit"), " CR", usual, perl = TRUE)
  patterns <- bc.amount_patterns(usual)
  patterns$blank <- patterns$blank | grepl("(?i)^([\\p{Pd}/\\h]*|n/?a|null)$", usual, perl = TRUE)
  patterns$valid <- patterns$valid & !patterns$blank & !patterns$percent & !nzchar(patterns$unit) &
    is.na(patterns$fraction)
  patterns$says_in <- grepl("(?i)(?<![a-z])cr(?![a-z])|(?<!e)[+]", usual, perl = TRUE)
  c(patterns, templates)
}

# Whether each cell is `valid` as an amount, or `blank`.
bc.amount_cells <- function(text) {
  if (length(text) == 0L) return(list(valid = logical(), blank = logical()))
  patterns <- bc.statement_patterns(text)
  bc.each_at(patterns[c("valid", "blank")], patterns$of_cell)
}

# The decimal marks that some patterns show.
bc.shown_marks <- function(patterns) {
  c(".", ",")[c(
    any(patterns$valid & patterns$point & !patterns$comma),
    any(patterns$valid & patterns$comma & !patterns$point)
  )]
}

# The mark of the `columns` that do not show their own, or `NULL` if nothing tells.
bc.statement_mark <- function(sheet, columns, options) {
  if (!is.null(options$decimal)) return(options$decimal)
  shown <- unique(unlist(lapply(sheet$patterns[columns], bc.shown_marks)))
  if (length(shown) == 0L) {
    titles <- unlist(lapply(sheet$titles, bc.row_cells, records = sheet$records))
    shown <- Filter(function(mark) bc.shows_mark(titles, mark), c(".", ","))
  }
  if (length(shown) == 1L) return(shown)
  doubtful <- unlist(lapply(sheet$patterns[columns], function(patterns) {
    patterns$figure[patterns$valid & patterns$ambiguous]
  }))
  # Where the point is usual, 1,250 is safe. 1.250 is not, since few currencies have 3 decimals.
  is_grouped <- !any(grepl(".", doubtful, fixed = TRUE))
  if (length(doubtful) == 0L || is_grouped && sheet$records$dialect$assumes_point) "."
}

# The amounts of column `j`, with `NA` for a cell that holds none.
bc.column_amounts <- function(sheet, j, mark, options) {
  patterns <- sheet$patterns[[j]]
  text <- sheet$cells[[j]]
  shown <- bc.shown_marks(patterns)
  is_free <- is.null(options$decimal) || options$has_several_files
  if (length(shown) == 1L && is_free) mark <- shown
  marks <- ifelse(patterns$point & !patterns$comma, ".", mark)
  marks[patterns$comma & !patterns$point] <- ","
  # A workbook may hold numbers beside text with a decimal comma.
  numbers <- sheet$records$dialect$stored_numbers
  stored <- if (length(numbers) > 0L) which(text %in% numbers)
  is_odd <- patterns$valid & marks != mark
  odd <- if (any(is_odd)) setdiff(which(is_odd[patterns$of_cell]), stored)[1L] else NA
  if (!is.na(odd) && (!is_free || any(patterns$valid & patterns$ambiguous))) {
    bc.stop_in_sheet(
      sheet, odd, j, "does not have the decimal mark '", mark, "'; all the amounts in a column ",
      "need the same mark, so correct the file, or the option decimal= if you gave it"
    )
  }
  after <- function(mark) sub(sprintf("^[^%s]*.?", mark), "", patterns$figure)
  fraction <- ifelse(marks == ".", after("."), after(","))
  patterns$figure[!patterns$valid] <- ""
  power <- ifelse(patterns$valid, patterns$power - nchar(fraction), 0)
  values <- bc.scaled_digits(text, patterns, power)
  values <- values * ifelse(patterns$valid, patterns$sign, NA)[patterns$of_cell]
  values[stored] <- suppressWarnings(as.numeric(text[stored]))
  huge <- which(is.infinite(values) | is.nan(values))[1L]
  if (!is.na(huge)) bc.stop_in_sheet(sheet, huge, j, "is too large for money; correct it")
  values
}

bc.stop_doubtful_mark <- function(sheet, columns) {
  doubtful <- lapply(sheet$patterns[columns], function(patterns) {
    which((patterns$valid & patterns$ambiguous)[patterns$of_cell])
  })
  k <- which(lengths(doubtful) > 0L)[[1L]]
  bc.stop_in_sheet(
    sheet, doubtful[[k]][[1L]], columns[[k]], "could have a decimal mark or a thousands ",
    "separator; say which mark comes before the decimals, with the option 'decimal=,' or ",
    "'decimal=.'"
  )
}

# Whether a column with no telling heading is written as money is, and not as a reference is.
bc.looks_like_money <- function(patterns) {
  valid <- patterns$valid
  figures <- patterns$figure[valid]
  is_marked <- grepl("[.,]", figures) | patterns$sign[valid] < 0 | nzchar(patterns$currency[valid])
  any(is_marked) && !any(grepl("^0\\d+$|\\d{12}|[.,]\\d{5}$", figures) & nchar(figures) < 15L)
}

bc.or_zero <- function(values) if (anyNA(values)) replace(values, is.na(values), 0) else values
