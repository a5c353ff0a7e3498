# The messages for an index that selects nothing.

bc.stop_outside <- function(m, index, side) {
  is_cell <- all(dim(m) == 1L)
  noun <- bc.side_nouns[[side]]
  size <- paste("the matrix has", bc.count(dim(m)[[side]], if (is_cell) "cell" else noun))
  advice <- if (identical(m, bc.state$args)) {
    "; give the arguments after the program's name, as in buckcal run budget.bc april.csv"
  }
  bc.stop_index(index, if (is_cell) "row or column" else noun, size, advice)
}

# `size` is the reason for an index that is too large.
bc.stop_index <- function(index, noun, size, advice = NULL) {
  reason <- if (is.na(index) || index != trunc(index)) {
    "an index is a whole number; round it first, with round or floor"
  } else if (index == 0L) {
    c(
      "an index starts at 1; if you meant all of them, the 0 must be written in the index itself, ",
      "and not come from a variable or a formula"
    )
  } else if (index < 0L) {
    "an index starts at 1"
  } else {
    size
  }
  bc.stop("there is no ", noun, " ", bc.show_index(index), " (out of range): ", reason, advice)
}

bc.stop_unknown_name <- function(m, name, side) {
  if (length(m) == 1L) {
    names <- bc.quote(c(bc.names(m, 2L), bc.names(m, 1L)))
    bc.stop("there is no column or row ", bc.quote(name), "; the names are ", bc.list_some(names))
  }
  noun <- bc.side_nouns[[side]]
  names <- bc.names(m, side)
  alike <- names[bc.loose_name(names) == bc.loose_name(name)]
  bc.stop(
    "there is no ", noun, " ", bc.quote(name),
    if (length(alike) == 0L) bc.suggest_name(name, names),
    if (length(names) == 0L) sprintf(": the matrix has no %ss", noun),
    if (length(alike) > 1L) {
      c("; it could mean any of ", bc.list_some(bc.quote(alike)), ", so write one of those exactly")
    },
    if (length(alike) <= 1L && length(names) > 0L) {
      sprintf("; the %ss are %s", noun, bc.list_some(bc.quote(names)))
    },
    if (side == 1L) bc.suggest_naming(m, name)
  )
}

# The one name that starts with `name`, or else the one that is spelt nearly like it.
bc.suggest_name <- function(name, names) {
  name <- bc.lower_case(name)
  near <- names[nzchar(name) & startsWith(bc.lower_case(names), name)]
  if (length(near) == 0L && nchar(name) %in% 4:60) {
    near <- names[abs(nchar(names) - nchar(name)) <= 1L]
    near <- near[agrepl(name, bc.lower_case(near), max.distance = 1L + (nchar(name) > 5L))]
  }
  if (length(near) == 1L) c(" (did you mean ", bc.quote(near), "?)")
}

# Rows that come from a file have no names, but a column may hold the one that was asked for.
bc.suggest_naming <- function(m, name) {
  if (!is.null(dimnames(m)[[1L]]) || !is.character(m) || !name %in% m) return(NULL)
  column <- bc.quote(bc.names(m, 2L)[[col(m)[[match(name, m)]]]])
  c("; to find rows by what column ", column, " holds, first write rowname(m, m[0, ", column, "])")
}

bc.stop_not_vector <- function(m, at) {
  shown <- if (length(at) == 1L) bc.show_index(at) else "i"
  bc.stop(
    "a matrix with one index must be a single row or column, but this matrix is ",
    bc.shape(dim(m)), "; write m[0, ", shown, "] for a column, or m[", shown, ", 0] for a row"
  )
}

bc.show_index <- function(at) {
  if (is.character(at)) bc.quote(at[[1L]]) else bc.format_all_digits(at[[1L]])
}
