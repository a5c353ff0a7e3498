# Rows that the bank has not booked.

# For each row "pending", "processing", "declined", "not in the balance" or "".
bc.row_statuses <- function(sheet, is_dated, texts) {
  status <- character(length(is_dated))
  is_prose <- bc.means(sheet, "payee", "description", "memo", "category")
  for (j in which(sheet$content == "text")) {
    cells <- sheet$cells[[j]]
    if (sheet$meanings[[j, "status"]]) {
      says <- if (is_prose[[j]]) bc.is_bare_status else bc.has_word
      status <- bc.first_filled(status, bc.cell_statuses(cells, says))
    } else if (!is_prose[[j]] && length(unique(bc.sample_cells(cells))) <= 8L) {
      bare <- bc.cell_statuses(cells, bc.is_bare_status)
      # As a kind of transaction, Cancel may be the row that pays the money back.
      if (sheet$meanings[[j, "type"]]) bare[bare == "declined"] <- "processing"
      status <- bc.first_filled(status, bare, bc.flagged_statuses(sheet, j))
    }
  }
  # A status may stand in place of a date.
  for (j in which(sheet$content == "date")) {
    at <- if (j == sheet$date) which(!is_dated) else grep("[0-9]", sheet$cells[[j]], invert = TRUE)
    status[at] <- bc.first_filled(status[at], bc.cell_statuses(sheet$cells[[j]][at], bc.has_word))
  }
  status[c(bc.pending_sections(sheet), bc.marked_pending(sheet, texts))] <- "pending"
  status[sheet$unbooked] <- sub("^$", "processing", status[sheet$unbooked])
  bc.with_stated_effects(sheet, bc.without_booked_pending(sheet, status))
}

# Pending rows count if the running balance of the booked rows around them includes them.
bc.without_booked_pending <- function(sheet, status) {
  at <- bc.balance_movers(sheet, which(status == "pending" & sheet$is_dated))
  if (length(at) == 0L) return(status)
  booked <- which(status == "" & sheet$is_dated)
  if (any(at > min(booked, Inf) & at < max(booked, 0L))) replace(status, at, "") else status
}

# The status may be the heading, as in Pending or Booked, over cells that say yes or no.
bc.flagged_statuses <- function(sheet, j) {
  heading <- bc.plain_words(sub("^(?i:is)[_ ]?(?=\\pL{5})", "", sheet$headings[[j]], perl = TRUE))
  cells <- sheet$cells[[j]]
  where <- function(status, holds) {
    bc.by_distinct(cells, function(text) ifelse(holds(bc.plain_words(text)), status, ""))
  }
  says <- function(answer) function(plain) bc.is_only_words(plain, answer)
  if (bc.is_only_words(heading, "pending")) return(where("pending", says("yes")))
  if (bc.is_only_words(heading, "declined")) return(where("declined", says("yes")))
  if (bc.has_word(heading, "declined") && grepl("reason|grund|motif|motivo", heading)) {
    return(where("declined", function(plain) grepl("[a-z]{3}", plain) & !says("no")(plain)))
  }
  # Cleared and settled may be about the owner's own books, or a card's bill.
  is_booked <- sheet$meanings[[j, "booked"]] && !grepl(" |^clear|^settle", heading)
  if (is_booked) where("pending", says("no")) else character(length(cells))
}

# A column that gives each row's effect on the balance knows better than a status.
bc.with_stated_effects <- function(sheet, status) {
  for (j in which(sheet$content == "text" & bc.means(sheet, "effect"))) {
    plain <- bc.by_distinct(sheet$cells[[j]], bc.plain_words)
    status[bc.is_only_words(plain, c("out", "into", "yes"))] <- ""
    status[bc.is_only_words(plain, c("pending", "no"))] <- "not in the balance"
  }
  status
}

# Rows that have no balance yet, and a payee such as "Pending: Cafe" or a kind such as "Reserved
# amount".
bc.marked_pending <- function(sheet, texts) {
  at <- which(is.na(bc.running_balance(sheet)) & sheet$is_dated)
  if (length(at) == 0L || length(at) == sum(sheet$is_dated)) return(NULL)
  mark <- "(:| - |[])]).*"
  starts <- lapply(bc.each_at(sheet$cells[texts$payee], at), function(payees) {
    ifelse(grepl(mark, payees, perl = TRUE), sub(mark, "", payees, perl = TRUE), "")
  })
  kinds <- bc.each_at(sheet$cells[sheet$content == "text" & bc.means(sheet, "type")], at)
  found <- c(
    lapply(starts, bc.cell_statuses, bc.is_bare_status), lapply(kinds, bc.cell_statuses, bc.is_hold)
  )
  at[Reduce(`|`, lapply(found, `==`, "pending"), FALSE)]
}

# An authorised or scheduled payment is a kind like any other.
bc.is_hold <- function(plain, list) bc.has_word(plain, list) & grepl("^(reserv|pend)", plain)

# A transfer that is being processed may have left the account, while a card payment has not. Rows
# that have a running balance count, provided that the balances then agree.
bc.processing_statuses <- function(sheet, at, options) {
  amounts <- bc.each_at(sheet$values[sheet$amount_choices[[1L]]], at)
  is_kept <- sheet$is_dated[at] & !Reduce(`&`, lapply(amounts, is.na))
  if (is.null(options$processing)) {
    balance <- bc.running_balance(sheet)
    if (!is.null(balance)) is_kept <- is_kept & !is.na(balance[at])
  } else if (options$processing == "skip") {
    is_kept[] <- FALSE
  }
  c("pending", "")[1L + is_kept]
}

bc.check_not_processing <- function(sheet, at) {
  if (length(at) == 0L) return(invisible())
  row <- sheet$rows[[at[[1L]]]]
  bc.stop(
    bc.row_place(sheet$records, row), " may not be booked yet, and there are no balances to show ",
    "whether the money has moved: ", bc.row_text(sheet$records, row), "; add the option ",
    "'processing=skip' to leave such rows out as pending, or 'processing=keep' to count them"
  )
}

# The rows under a line such as "Pending transactions".
bc.pending_sections <- function(sheet) {
  titles <- bc.section_titles(sheet)
  if (is.null(titles)) return(NULL)
  which(bc.by_distinct(titles, function(text) {
    plain <- bc.plain_words(text)
    bc.has_word(plain, c("pending", "processing")) & !grepl("\\d|( [a-z]+){4}", plain)
  }))
}

bc.cell_statuses <- function(cells, says) {
  if (length(cells) == 0L) return(cells)
  bc.by_distinct(cells, function(text) {
    plain <- bc.plain_words(substr(text, 1L, 60L))
    status <- character(length(text))
    for (name in c("processing", "pending", "declined")) status[says(plain, name)] <- name
    status
  })
}

# Under another heading, a status stands alone. A kind of transaction, such as Cancellation or
# Reserve, is booked like any other.
bc.is_bare_status <- function(plain, list) {
  is_kind <- grepl("(ion|ment|ung)$|^(hold|reserve|memo|scheduled|futur.*)$", plain)
  bc.is_only_words(plain, list) & !is_kind
}

# Where the rows that are counted differ in their status, one may be a word for declined.
bc.status_remark <- function(sheet, at) {
  for (j in which(sheet$content == "text" & bc.means(sheet, "status", "effect"))) {
    found <- setdiff(unique(sheet$cells[[j]][at]), "")
    if (!length(found) %in% 2:8 || bc.means(sheet, "memo", "other_party")[[j]]) next
    return(paste(
      "the transactions that are counted have", bc.list_some(bc.quote(found)), "in column",
      bc.column_label(sheet, j)
    ))
  }
}
