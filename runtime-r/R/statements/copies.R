# Transactions that seem to be counted twice, where merging cannot be sure of it.

# `rows` are those of all the `files`, after merging.
bc.copy_doubts <- function(files, rows) {
  c(unlist(lapply(files, bc.repeat_doubt)), bc.twin_file_doubts(files, rows))
}

# A statement that a file holds twice. Like rows on one day are everyday, so a row must come back
# after another day or statement, with its id or its balance, or together with the next row.
bc.repeat_doubt <- function(file) {
  rows <- file$rows
  at <- order(rows$line, method = "radix")
  dates <- rows$date[at]
  is_one <- length(file$parts) == 1L
  if (length(at) < 2L || is_one && !(is.unsorted(dates) && is.unsorted(-dates))) return(NULL)
  block <- cumsum(c(TRUE, bc.differences(dates) != 0 | bc.differences(rows$part[at]) != 0))
  # Numbers are quicker to compare than text, and leave few rows.
  key <- rows$amount[at] * 1e5 + dates
  places <- which(key %in% key[duplicated(key)])
  rows <- bc.each_at(rows, at[places])
  first <- do.call(bc.joint_codes, rows[setdiff(names(rows), c("line", "part", "file"))])
  is_back <- block[places[first]] < block[places]
  following <- match(places + 1L, places)
  with_next <- is_back[following] & first[following] == first[following[first]]
  k <- which(is_back & (nzchar(rows$id) | !is.na(rows$balance) | with_next))[1L]
  if (is.na(k)) return(NULL)
  paste0(
    file$name, ": the transactions from line ", rows$line[[k]], " repeat those from line ",
    rows$line[[first[[k]]]], ", and both are counted; if they are a copy, take it out of the ",
    "file, and if not, add the option 'merge=no'"
  )
}

# One account in two formats, or with new ids: most transactions of the period that two files
# share have a twin in the other, of the same amount and within three days.
bc.twin_file_doubts <- function(files, rows) {
  if (length(files) < 2L) return(NULL)
  dates <- lapply(files, function(file) sort(file$rows$date))
  source <- rep(seq_along(files), lengths(dates))
  layouts <- bc.file_layouts(files)
  account <- bc.account_keys(files, source, rows$account)
  turn <- bc.occurrences(bc.joint_codes(source, rows$date, rows$amount))
  at <- order(rows$amount, turn, rows$date, source, method = "radix")
  a <- at[-length(at)]
  b <- at[-1L]
  is_unmatchable <- layouts[source[a]] != layouts[source[b]] |
    account[a] == account[b] & nzchar(rows$id[a]) & nzchar(rows$id[b])
  is_twin <- source[a] != source[b] & is_unmatchable & rows$amount[a] == rows$amount[b] &
    abs(rows$date[b] - rows$date[a]) <= 3
  a <- a[is_twin]
  b <- b[is_twin]
  pairs <- split(seq_along(a), paste(pmin(source[a], source[b]), pmax(source[a], source[b])))
  unlist(lapply(unname(pairs), function(k) {
    pair <- range(source[c(a[k], b[k])])
    twins <- length(unique(c(a[k], b[k]))) %/% 2L
    shared <- bc.shared_period_counts(dates[pair])
    if (min(shared) == 0L || twins * 2L <= max(shared) || twins < min(2L, lengths(dates[pair]))) {
      return(NULL)
    }
    paste0(
      files[[pair[[1L]]]]$name, " and ", files[[pair[[2L]]]]$name, " seem to be of one account, ",
      "with ", bc.count(twins, "transaction"), " counted in both; if so, keep only one of them, ",
      "and if not, read them in separate calls"
    )
  }))
}

# How many of each of two sorted lists of dates lie in the period that both cover.
bc.shared_period_counts <- function(dates) {
  first <- max(vapply(dates, min, 0))
  last <- min(vapply(dates, max, 0))
  vapply(dates, function(days) sum(days >= first & days <= last), 0L)
}
