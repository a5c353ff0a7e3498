# Totals down the columns.

# Amounts in whole cents are added as cents, so that no binary residue builds up.
bc.add_exactly <- function(m, add) {
  # The first few cells tell of most data that is not money, and spare it the passes below.
  first <- m[seq_len(min(length(m), 20L))]
  if (!isTRUE(all(round(first * 100) / 100 == first))) return(add(m))
  cents <- round(m * 100)
  if (isTRUE(all(cents / 100 == m) && sum(abs(cents)) < 2^53)) add(cents) / 100 else add(m)
}

#' Gives a copy of `m` with a last row called `Total`, which has the sum of each column.
#' @bc double mat with_total(double mat m)
#' @facts rows=more(m) cols=m units=m
#' @example disp with_total({3.2, 1kg; 2.75, 250g});
bc.with_total <- function(m, add = bc.add_exactly) {
  if (ncol(m) == 0L) return(m)
  #' @if row_named(m,tota) row_named(m,summe)
  bc.note_total(m, "with_total", 1L)
  whole <- rbind(m, add(m, colSums))
  dimnames(whole) <- bc.dimnames(c(bc.given_names(m, 1L), "Total"), colnames(m))
  bc.with_units(whole, bc.units(m))
}

#' @bc money mat with_total(money mat m)
#' @facts rows=more(m) cols=m units=none
bc.with_total_money <- function(m) bc.with_total(m, bc.add_cents)

# Figures that run down each column stand still in a single row.
bc.note_lone_row <- function(m, call, rest = "") {
  if (nrow(m) != 1L || ncol(m) < 2L || length(unique(bc.units(m))) > 1L) return()
  bc.note_doubt(
    "lone row", call, " works down each column, so it leaves a single row as it is; to work along ",
    "the row, write transpose(", call, "(transpose(m)", rest, "))"
  )
}

#' The running totals down each column.
#' @bc double mat cumsum(double mat m)
#' @facts like=m
#' @example disp cumsum({500; -120.5; -64});
bc.cumsum <- function(m) {
  bc.note_lone_row(m, "cumsum")
  #' @if row_named(m,tota) row_named(m,summe)
  bc.note_total(m, "cumsum", 1L)
  for (j in seq_len(ncol(m))) m[, j] <- bc.add_exactly(m[, j], cumsum)
  m
}

#' @bc money mat cumsum(money mat m)
#' @facts like=m
bc.cumsum_money <- function(m) {
  bc.note_lone_row(m, "cumsum")
  #' @if row_named(m,tota) row_named(m,summe)
  bc.note_total(m, "cumsum", 1L)
  for (j in seq_len(ncol(m))) m[, j] <- bc.add_cents(m[, j], cumsum)
  m
}
