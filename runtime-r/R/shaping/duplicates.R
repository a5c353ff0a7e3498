# Finding the rows that repeat.

# For each cell, the position of the first that is the same key.
bc.first_equal <- function(cells) {
  if (is.character(cells)) cells <- bc.canonical(cells)
  match(cells, cells)
}

# For each row, the position of the first that equals it.
bc.first_equal_rows <- function(m) {
  first <- rep(1L, nrow(m))
  for (j in seq_len(ncol(m))) {
    pairs <- as.double(first) * nrow(m) + bc.first_equal(m[, j])
    first <- match(pairs, pairs)
  }
  first
}

#' Removes duplicate rows, keeping the first of each.
#' @bc M unique(M m)
#' @facts rows=fewer(m) cols=m units=m
#' @example disp unique({'tea'; 'bus'; 'tea'});
bc.unique <- function(m) bc.take_rows(m, unique(bc.first_equal_rows(m)))

#' Combines two downloads that overlap. It gives the rows of `a`, and then the rows of `b` that are
#' not in `a`. Two identical purchases in the same file are both kept. If both have column names,
#' these must be the same, in any order.
#' @bc M merge_exports(M a, M b)
#' @facts merge_rows
#' @example disp merge_exports({'May 1', 'tea'}, {'May 1', 'tea'; 'May 1', 'tea'; 'May 2', 'bus'});
bc.merge_exports <- function(a, b) {
  list(a, b)
  if (ncol(a) == 0L || ncol(b) == 0L) return(bc.bind(a, b, 1L))
  both <- bc.addrows(a, bc.with_columns_of(b, a))
  converted <- any(bc.units(a) != bc.units(b))
  first <- bc.first_equal_rows(if (converted) signif(both, 15L) else both)
  added <- bc.added_rows(first, nrow(a))
  is_text <- is.character(both) && nrow(a) > 0L && length(added) > 0L
  for (values in if (is_text) bc.respelt(both, nrow(a)) else list(both)) {
    bc.note_doubt("repeat", bc.near_repeat_note(both, colnames(both), nrow(a), added, values))
  }
  bc.take_rows(both, c(seq_len(nrow(a)), added))
}

# The rows past the `old` ones that those lack, given the `first` row that equals each.
bc.added_rows <- function(first, old) {
  new <- first[seq_along(first) > old]
  occurrence <- integer(length(new))
  occurrence[order(new)] <- sequence(tabulate(new))
  old + which(occurrence > tabulate(first[seq_len(old)], length(first))[new])
}

# Headings of what a bank may change between two exports of one transaction.
bc.changing_heading <- paste0(
  "(?i)(?<!\\pL)(balance|bal|running total|saldo|solde|kontostand|status|state|statut|estado|",
  "stato|cleared|pending|reconciled)(?!\\pL)"
)

# An old row and an added one that have equal `keys`, if by those fewer rows would be added.
bc.near_repeats <- function(keys, old, added) {
  if (old == 0L || length(added) == 0L) return(NULL)
  first <- bc.first_equal_rows(keys)
  if (length(bc.added_rows(first, old)) >= length(added)) return(NULL)
  olds <- rev(seq_len(old))
  pairs <- cbind(olds[match(first[added], first[olds])], added)
  pairs[!is.na(pairs[, 1L]), , drop = FALSE]
}

bc.changing_columns <- function(headings) {
  changing <- grep(bc.changing_heading, headings, perl = TRUE)
  # With too few other columns, it is a list of balances and not of transactions.
  if (length(headings) - length(changing) >= 2L) changing
}

# A note if an `added` row is one of the `old` ones but for its spelling, balance or status. `both`
# holds the old rows and then the new ones, and `values` the same in one spelling.
bc.near_repeat_note <- function(both, headings, old, added, values = both) {
  changing <- bc.changing_columns(headings)
  lasting <- setdiff(seq_len(ncol(both)), changing)
  pairs <- bc.near_repeats(values[, lasting, drop = FALSE], old, added)
  for (k in seq_len(NROW(pairs))) {
    rows <- both[pairs[k, ], , drop = FALSE]
    j <- which(rows[1L, ] != rows[2L, ])[1L]
    is_change <- j %in% changing
    if (is.na(j) || (is_change && bc.moves_balance(rows[, j], rows[1L, lasting]))) next
    shown <- bc.quote(apply(rows, 1L, paste, collapse = " | "))
    return(c(
      "merge_exports keeps both ", shown[[1L]], " and ", shown[[2L]], ", which differ only in ",
      if (is_change) bc.quote(headings[[j]]) else "the spelling of a date or an amount",
      "; to count them once, read the files with read_statement, or ",
      if (is_change) "leave that column out of both with drop_cols" else "into tables"
    ))
  }
}

# Two equal purchases leave balances that lie their amount apart.
bc.moves_balance <- function(balances, cells) {
  digits <- function(x) {
    if (is.character(x)) suppressWarnings(as.numeric(gsub("[^-0-9]", "", x))) else x
  }
  any(abs(abs(diff(digits(balances))) - abs(digits(cells))) < 1e-6, na.rm = TRUE)
}

bc.with_columns_of <- function(b, a) {
  wanted <- bc.loose_name(bc.given_names(a, 2L))
  given <- bc.loose_name(bc.given_names(b, 2L))
  if (ncol(a) == ncol(b) && all(wanted == given | wanted == "" | given == "")) return(b)
  cols <- match(make.unique(wanted), make.unique(given))
  if (ncol(a) != ncol(b) || anyNA(cols)) {
    bc.stop(
      "merge_exports needs the same columns in both tables, but the first has ",
      bc.list_some(bc.quote(bc.names(a, 2L))), " and the second has ",
      bc.list_some(bc.quote(bc.names(b, 2L))), "; choose or rename columns so that they agree"
    )
  }
  bc.part(b, list(rows = seq_len(nrow(b)), cols = cols))
}
