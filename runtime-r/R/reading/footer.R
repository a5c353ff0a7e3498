# Finding the footer below the data.

bc.total_words <- paste0(
  "(?i)^(\\pL+ ){0,2}(\\pL*(totals?|balance|saldo|summe|kontostand)|sum|summa|gesamt\\pL*|solde|",
  "totaal|totale|totaux|razem)(?!\\pL)"
)

bc.footer_limits <- list(
  rows_like_data = 2L, # more short rows that start with a figure are a fault in the table
  dated_share = 0.8 # a column is the table's date if this share of its rows has one
)

# Of the `rows` below row `first`: the last ones that are `candidates` for a footer, and the `size`
# of the footer, which leaves out those that are data. See `bc.detect_layout` for the rest.
bc.detect_footer <- function(records, first, rows) {
  if (length(rows) == 0L) return(list(size = 0L))
  near <- seq_along(rows) > length(rows) - bc.sample_sizes$footer_rows
  end <- bc.profile(records, rows[near])
  fitting <- bc.fits_row(records, first)[rows[near]]
  is_short <- !fitting & end$size < max(end$size[fitting], records$used[[first]])
  last <- max(0L, which(!(is_short | bc.is_summary(end, fitting))))
  footer <- seq_along(fitting) > last
  like_data <- sum(end$starts_with_figure[footer])
  if (like_data > bc.footer_limits$rows_like_data) return(list(size = 0L))
  takes_all <- last == 0L && (!all(near) || like_data > 0L || any(end$used > 1L & end$colons == 0L))
  if (takes_all && !any(bc.starts_with_total(end))) return(list(size = 0L))
  kept <- max(last, bc.data_in_footer(end, footer, fitting))
  list(
    candidates = rows[near][footer], size = length(footer) - kept,
    ends_incomplete = kept > last && all(fitting[(last + 1L):kept])
  )
}

# The rows of a supposed `footer` that look like the data above, and do not say what else they are.
bc.data_in_footer <- function(end, footer, fitting) {
  data <- end$kinds[fitting & !footer]
  if (length(data) == 0L) return(integer())
  holds <- function(kinds, kind) which(kinds == kind)
  usual <- function(kind) unique(unlist(lapply(data, holds, kind)))
  dates <- usual("date")
  is_labelled <- bc.has_summary_label(end)
  # What follows a total is a summary too, unless it has a date.
  is_summary <- cumsum(footer & (is_labelled | end$starts_block & !fitting)) > 0L
  Filter(function(i) {
    kinds <- end$kinds[[i]]
    if (any(holds(kinds, "date") %in% dates)) return(TRUE)
    has_amount <- !is_summary[[i]] && any(holds(kinds, "number") %in% usual("number"))
    has_amount && (fitting[[i]] || end$filled[[i]] > 1L + (length(dates) > 0L))
  }, which(footer & !is_labelled & end$filled > 1L))
}

# Whether each row says that it is a total, a balance or a remark.
bc.has_summary_label <- function(rows) {
  remark <- paste0(
    "(?i)^((end of|number of|count|rows|records|entries|transactions|credits|debits|net|average|",
    "available|opening|closing|printed|exported|generated|created|page|anzahl)(?!\\pL)|.*:$)|",
    "balance|saldo|\\btotals?\\b"
  )
  says <- function(cells) {
    any(grepl(remark, cells, perl = TRUE), grepl(bc.total_words, cells, perl = TRUE))
  }
  vapply(rows$cells, says, NA)
}

bc.starts_with_total <- function(rows) {
  first_cells <- vapply(rows$cells, function(row) c(row[nzchar(row)], "")[[1L]], "")
  grepl(bc.total_words, first_cells, perl = TRUE)
}

# Spreadsheets pad a footer to the table's width. It is then known by lacking the date that the
# rows above have, or in a table without dates, by its words and its empty cells.
bc.is_summary <- function(end, fitting) {
  dates <- unlist(lapply(end$kinds[fitting], function(kinds) which(kinds == "date")))
  column <- which.max(tabulate(c(0L, dates)))
  kind <- vapply(end$kinds, function(kinds) c(kinds, character(column))[[column]], "")
  dated <- fitting & kind == "date"
  data <- seq_len(max(0L, which(dated)))
  has_dates <- any(dated) && sum(dated) >= bc.footer_limits$dated_share * sum(fitting[data])
  if (!has_dates) return(bc.is_remark(end))
  sparse <- end$filled < min(end$filled[dated])
  is_total <- bc.starts_with_total(end)
  is_prose <- end$figures == 0L & min(end$figures[dated]) > 1L
  ifelse(kind == "text", is_total | sparse | is_prose, kind == "" & is_total & sparse)
}

# A row of words that uses at least two columns fewer than the data, or one after a blank line.
bc.is_remark <- function(end) {
  apart <- seq_along(end$used) >= max(which(end$starts_block)) & sum(end$starts_block) > 1L
  is_wordy <- end$colons > 0L | bc.starts_with_total(end) |
    grepl(" .* ", lapply(end$cells, `[[`, 1L))
  data <- !is_wordy | seq_along(is_wordy) == 1L
  !data & end$used + 1L - apart < min(end$used[data])
}

# The last row of the data may be a footer after all, which a sum would count.
bc.note_last_row <- function(records, layout) {
  row <- max(layout$rows)
  last <- bc.profile(records, row)
  label <- last$cells[[1L]][last$kinds[[1L]] == "text"]
  is_total <- length(layout$rows) > 1L && length(label) == 1L && last$figures > 0L &&
    grepl(paste0(bc.total_words, ":?$"), label, perl = TRUE)
  if (!is_total && !layout$ends_incomplete) return()
  below <- length(layout$footer)
  more <- if (layout$ends_incomplete) length(layout$footer_candidates) else below + 1L
  bc.note_doubt(
    paste("last row", records$file), bc.row_place(records, row), " is kept as data, but may be a ",
    "total or a remark: ", bc.row_text(records, row), "; the option 'footer=", more, "' leaves it ",
    "out, and 'footer=", below, "' keeps it without this note"
  )
}

# The row and column of each label such as Subtotal. Subtotals recur, so the first rows of a long
# table are enough.
bc.total_labels <- function(table, footer) {
  # A last row that no `footer=` has uncovered is left to `bc.note_last_row`.
  rows <- seq_len(min(max(nrow(table) - !any(footer > 0L), 0L), 500L))
  top <- table[rows, seq_len(min(ncol(table), 20L)), drop = FALSE]
  arrayInd(grep(bc.subtotal_word, top, perl = TRUE), dim(top))
}
