# What was done with each file.

bc.note_statement <- function(file) {
  gather <- function(name) unlist(lapply(file$parts, `[[`, name))
  left_out <- gather("left_out")
  left_out <- left_out[left_out > 0L]
  counts <- vapply(split(as.integer(left_out), as.character(names(left_out))), sum, 0L)
  clauses <- c(
    bc.transactions_summary(file$rows),
    setdiff(gather("format"), "table"), unique(gather("remarks")),
    if (length(counts) > 0L) paste("left out:", paste(counts, names(counts), collapse = ", ")),
    if (any(file$merged > 0L)) paste(file$merged, "more already read from another file"),
    if (any(file$lookalikes > 0L)) {
      paste(file$lookalikes, "kept that differ only in their id from those of another file")
    },
    bc.proof_summary(lapply(file$parts, `[[`, "proof"))
  )
  bc.note_action(bc.printable(paste0(file$name, ": ", paste(clauses, collapse = "; "))))
}

# A doubt that several files share is said once, with one option that answers it for them all.
bc.file_doubts <- function(files, options) {
  paths <- vapply(files, `[[`, "", "name")
  doubts <- lapply(files, function(file) {
    own <- unique(c(unlist(lapply(file$parts, `[[`, "doubts")), bc.gap_note(file$parts)))
    sub(bc.flip_option(file$name, options), "'flip='", own, fixed = TRUE)
  })
  about <- rep(paths, lengths(doubts))
  doubts <- unlist(doubts)
  vapply(unique(doubts), function(doubt) {
    own <- about[doubts == doubt]
    option <- bc.flip_option(own, options, setdiff(paths, own))
    paste0(bc.list_some(own), ": ", sub("'flip='", option, doubt, fixed = TRUE))
  }, "", USE.NAMES = FALSE)
}

bc.transactions_summary <- function(rows) {
  count <- length(rows$date)
  if (count == 0L) return("no transactions")
  days <- unique(bc.date_text(range(rows$date)))
  sums <- vapply(unique(rows$currency), function(currency) {
    cents <- rows$amount[rows$currency == currency]
    sides <- bc.money_text(c(0 - sum(cents[cents < 0]), sum(cents[cents > 0])))
    paste(trimws(paste(sides, currency)), c("out", "in"), collapse = " and ")
  }, "")
  paste0(
    bc.count(count, "transaction"), if (length(days) == 1L) " on " else " from ",
    paste(days, collapse = " to "), ", ", bc.list_some(sums)
  )
}

bc.proof_summary <- function(proofs) {
  if (any(lengths(lapply(proofs, `[[`, "sizes")) > 0L)) return("the balances do not agree")
  agreed <- vapply(proofs, function(proof) proof$agreed, 0L)
  if (any(agreed > 0L)) "the balances agree" else "no balances to check"
}

bc.gap_note <- function(parts) {
  sizes <- unlist(lapply(parts, function(part) part$proof$sizes))
  if (length(sizes) == 0L) return(NULL)
  lines <- unlist(lapply(parts, function(part) part$proof$lines))
  shown <- seq_len(min(length(sizes), 3L))
  gaps <- paste0(
    bc.money_text(round(abs(sizes[shown]) * bc.money_scale())),
    ifelse(sizes[shown] < 0, " lower", " higher"),
    ifelse(is.na(lines[shown]), "", paste(" at line", lines[shown]))
  )
  paste0(
    "the balance is not what the amounts add up to: ", paste(gaps, collapse = ", "),
    if (length(sizes) > 3L) paste(", and", bc.count(length(sizes) - 3L, "more gap")),
    "; transactions may be missing from the file, so download the whole period again"
  )
}
