# CAMT.052, .053 and .054, the account reports, statements and notices of ISO 20022.

bc.camt_formats <- c(Rpt = "CAMT.052", Stmt = "CAMT.053", Ntfctn = "CAMT.054")

bc.read_camt <- function(input, options) {
  tree <- bc.xml_tree(bc.scan_tags(input$text, input$name), "CAMT")
  nodes <- sort(unlist(lapply(names(bc.camt_formats), bc.xml_named, tree = tree)))
  if (length(nodes) == 0L) {
    bc.stop(input$name, " is a CAMT file with no statement in it; download the transactions again")
  }
  entries <- bc.xml_named(tree, "Ntry")
  statement <- match(tree$parent[entries], nodes)
  bc.refuse_damage(tree$file, tree$line[entries[is.na(statement)]], "an entry is in no statement")
  status <- bc.camt_status(tree, entries)
  is_booked <- status == "booked"
  rows <- bc.camt_rows(tree, entries[is_booked], options)
  rows$statement <- statement[is_booked]
  left_out <- split(statement[!is_booked], status[!is_booked])
  statements <- bc.camt_statements(tree, nodes, rows, options)
  parts <- bc.bank_parts(statements, rows, left_out)
  is_last_page <- bc.upper_ascii(bc.tag_text(tree, bc.xml_named(tree, "LastPgInd")))
  if (any(is_last_page[length(is_last_page)] %in% c("FALSE", "0"))) bc.note_more_pages(input$name)
  parts
}

bc.camt_status <- function(tree, entries) {
  written <- bc.xml_text(tree, entries, c("Sts", "Sts/Cd", "Sts/Prtry"))
  codes <- c("", "BOOK", "BOOKED", "PDNG", "PENDING", "FUTR", "INFO")
  status <- rep(c("booked", "pending", "unbooked"), c(3L, 3L, 1L))
  status <- status[match(bc.upper_ascii(written), codes)]
  at <- which(is.na(status))[1L]
  if (!is.na(at)) {
    bc.stop_bank_value(
      tree$file, tree$line[[entries[[at]]]], written[[at]],
      "does not say whether the entry is booked or pending", bc.download_advice
    )
  }
  status
}

# The amounts of entries or balances. A reversal's indicator already says which way the money went.
bc.camt_amounts <- function(tree, nodes, options) {
  lines <- tree$line[nodes]
  for (name in c("Amt", "CdtDbtInd")) {
    found <- bc.xml_all(tree, nodes, name)
    bc.refuse_damage(tree$file, lines[found$of[duplicated(found$of)]], name, " is given twice")
  }
  at <- bc.xml_first(tree, nodes, "Amt")
  text <- bc.tag_text(tree, at)
  size <- bc.required_amounts(text, lines, tree$file, options$decimal, ".")$value
  sign <- c(1, -1)[match(bc.upper_ascii(bc.xml_text(tree, nodes, "CdtDbtInd")), c("CRDT", "DBIT"))]
  bc.refuse_damage(tree$file, lines[is.na(sign)], "an amount is marked neither CRDT nor DBIT")
  bc.refuse_damage(tree$file, lines[size < 0 & sign > 0], "a credit has a minus sign")
  currency <- bc.currency_code(bc.tag_attribute(tree, at, "Ccy"))
  list(amount = sign * abs(size) + 0, currency = currency)
}

bc.camt_rows <- function(tree, entries, options) {
  rows <- bc.camt_amounts(tree, entries, options)
  rows$line <- tree$line[entries]
  date <- bc.xml_text(tree, entries, c(
    "BookgDt/Dt", "BookgDt/DtTm", "BookgDt", "ValDt/Dt", "ValDt/DtTm", "ValDt",
    "NtryDtls/TxDtls/RltdDts/AccptncDtTm", "NtryDtls/TxDtls/RltdDts/TxDtTm"
  ))
  rows$date <- bc.bank_dates(date, rows$line, tree$file, options$dates)
  rows$id <- bc.xml_text(tree, entries, c("AcctSvcrRef", "NtryDtls/TxDtls/Refs/AcctSvcrRef"))
  c(rows, bc.camt_descriptions(tree, entries, rows$amount))
}

# A batch is booked as one amount, so it is described as a whole and not by its first payment.
bc.camt_descriptions <- function(tree, entries, amount) {
  found <- bc.xml_all(tree, entries, "NtryDtls/TxDtls")
  count <- tabulate(found$of, length(entries))
  details <- replace(found$at[match(seq_along(entries), found$of)], count > 1L, NA)
  # The parties to a reversal keep the roles that they had in the payment.
  is_reversal <- bc.upper_ascii(bc.xml_text(tree, entries, "RvslInd")) %in% c("TRUE", "1")
  is_paid <- (amount < 0) != is_reversal
  parties <- bc.xml_first(tree, details, "RltdPties")
  name <- function(role, wanted) {
    paths <- paste0(rep(c("", "Ultmt"), each = 2L), role, c("/Nm", "/Pty/Nm"))
    bc.xml_text(tree, replace(parties, !wanted, NA), paths)
  }
  about <- bc.xml_text(tree, entries, "AddtlNtryInf")
  memo <- bc.first_filled(
    bc.xml_joined(tree, details, "RmtInf/Ustrd"),
    bc.xml_text(tree, details, c("RmtInf/Strd/CdtrRefInf/Ref", "AddtlTxInf")), about
  )
  payee <- bc.first_filled(name("Cdtr", is_paid), name("Dbtr", !is_paid), about, memo)
  memo[memo == payee] <- ""
  memo[count > 1L] <- sprintf("Batch of %d payments", count[count > 1L])
  list(payee = payee, memo = memo)
}

bc.camt_statements <- function(tree, nodes, rows, options) {
  n <- length(nodes)
  found <- bc.xml_all(tree, nodes, "Bal")
  type <- bc.upper_ascii(bc.xml_text(tree, found$at, c("Tp/CdOrPrtry/Cd", "Tp/Cd")))
  is_booked <- type %in% c("OPBD", "PRCD", "ITBD", "CLBD")
  balances <- bc.camt_amounts(tree, found$at[is_booked], options)
  ends <- bc.camt_balance_ends(type[is_booked], found$of[is_booked], n)
  kind <- match(tree$names[tree$name[nodes]], toupper(names(bc.camt_formats)))
  list(
    format = unname(bc.camt_formats[kind]),
    account = bc.xml_text(tree, nodes, paste0("Acct/Id/", c("IBAN", "Othr/Id", "PrtryAcct/Id"))),
    currency = bc.first_filled(
      bc.currency_code(bc.xml_text(tree, nodes, "Acct/Ccy")),
      bc.first_by(balances$currency, found$of[is_booked], n),
      bc.first_by(rows$currency, rows$statement, n)
    ),
    opening = balances$amount[ends$opening], closing = balances$amount[ends$closing]
  )
}

# Which balance opens and which closes each statement. Interim ones (ITBD) stand in at a page break.
bc.camt_balance_ends <- function(type, statement, n) {
  pick <- function(at) at[match(seq_len(n), statement[at])]
  interim <- which(type == "ITBD")
  opening <- pick(c(which(type == "OPBD"), which(type == "PRCD")))
  closing <- pick(c(rev(which(type == "CLBD")), rev(interim)))
  opening[is.na(opening)] <- pick(setdiff(interim, closing))[is.na(opening)]
  list(opening = opening, closing = closing)
}
