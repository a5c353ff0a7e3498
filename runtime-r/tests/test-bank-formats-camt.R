# CAMT.052, .053 and .054, and the XML that they are written in.

camt_file <- function(...) {
  c(
    "<Document><BkToCstmrStmt><Stmt><Acct><Id><Othr><Id>77</Id></Othr></Id></Acct>", ...,
    "</Stmt></BkToCstmrStmt></Document>"
  )
}

camt_amount <- function(amount, side = "DBIT") {
  sprintf("<Amt Ccy = 'CHF'>%s</Amt><CdtDbtInd>%s</CdtDbtInd>", amount, side)
}

camt_entry <- function(amount, more = "", ..., date = "<BookgDt><Dt>2026-01-05</Dt></BookgDt>") {
  paste0("<Ntry>", more, camt_amount(amount, ...), date, "</Ntry>")
}

camt_balance <- function(code, ...) {
  sprintf("<Bal><Tp><CdOrPrtry><Cd>%s</Cd></CdOrPrtry></Tp>%s</Bal>", code, camt_amount(...))
}

camt_about <- function(text) paste0("<AddtlNtryInf>", text, "</AddtlNtryInf>")

camt_details <- function(amounts) {
  parties <- "<RltdPties><Dbtr><Nm>Me</Nm></Dbtr><Cdtr><Nm>Elm</Nm></Cdtr></RltdPties>"
  memo <- "<RmtInf><Ustrd>Rent</Ustrd><Ustrd>for May</Ustrd></RmtInf>"
  details <- paste0("<TxDtls>", camt_amount(amounts), parties, memo, "</TxDtls>", collapse = "")
  paste0("<NtryDtls>", details, "</NtryDtls>")
}

test_that("a batch counts once, at the amount that was booked", {
  part <- bank_part(camt_file(
    camt_entry("30", paste0(camt_details(c("10", "20")), camt_about("Wages"))),
    camt_entry("9.5", camt_details("11.00"))
  ))
  expect_identical(part$rows[c("amount", "payee", "memo", "line")], list(
    amount = c(-30, -9.5), payee = c("Wages", "Elm"),
    memo = c("Batch of 2 payments", "Rent for May"), line = 2:3
  ))
  expect_identical(part[1:3], list(format = "CAMT.053", account = "77", currency = "CHF"))
})

test_that("a reversal goes the way that it is marked, and keeps its payee", {
  reversal <- camt_entry("5", paste0("<RvslInd>true</RvslInd>", camt_details("5")), "CRDT")
  rows <- bank_part(camt_file(reversal))$rows
  expect_identical(rows[c("amount", "payee")], list(amount = 5, payee = "Elm"))
})

test_that("only booked entries count", {
  status <- sprintf("<Sts>%s</Sts>", c("BOOK", "PDNG", "<Cd>PDNG</Cd>", "INFO", "<Cd>BOOK</Cd>"))
  part <- bank_part(camt_file(camt_entry(1:5, status), camt_entry(6, status[[2L]], date = "")))
  expect_identical(part$rows$amount, c(-1, -5))
  expect_identical(part$left_out, c(pending = 3L, unbooked = 1L))
  expect_refusal(bank_parts(camt_file(camt_entry(1, "<Sts>ODD</Sts>"))), "line 2: 'ODD'")
})

test_that("the date is that of booking, or else the value date", {
  dates <- c(
    "<BookgDt><DtTm>2026-01-05T23:30:00-05:00</DtTm></BookgDt>",
    "<BookgDt/><ValDt><Dt>2026-01-06+02:00</Dt></ValDt>"
  )
  part <- bank_part(camt_file(camt_entry(1, date = dates)))
  expect_identical(days_of(part), c("2026-01-05", "2026-01-06"))
})

test_that("the booked balances are taken, and pages are joined", {
  ends <- function(...) with(bank_part(camt_file(...)), c(opening, closing))
  expect_identical(ends(camt_balance(c("CLAV", "CLBD", "PRCD"), 1:3)), c(-3, -2))
  expect_identical(ends(camt_balance("ITBD", 4, "CRDT")), c(NA, 4))
  next_page <- "</Stmt><Stmt><Acct><Id><Othr><Id>77</Id></Othr></Id></Acct>"
  expect_identical(c(-1, -7), ends(
    camt_balance(c("OPBD", "ITBD"), c(1, 3)), camt_entry(2), next_page,
    camt_balance(c("ITBD", "CLBD"), c(3, 7)), camt_entry(4)
  ))
  unfinished <- camt_file("<StmtPgntn><LastPgInd>false</LastPgInd></StmtPgntn>")
  expect_match(noted(bank_parts(unfinished))$notes, "goes on in another file")
})

test_that("references and CDATA are text, and comments are nothing", {
  text <- c(
    "&lt;&gt;&amp;&quot;&apos;&#65;&#x1F600;", "a<![CDATA[<Ntry>&amp;<!--]]>\u00e9<!-- > -->c",
    "&#0;&#xD800;&#9999999;&other;"
  )
  comment <- c("<!--", camt_entry(99), "-->")
  rows <- bank_part(camt_file(comment, camt_entry(1, camt_about(text))))$rows
  expect_identical(
    rows$payee, c("<>&\"'A\U0001F600", "a<Ntry>&amp;<!--\u00e9c", "\ufffd\ufffd&other;")
  )
  expect_identical(rows$line, 5:7)
})

test_that("no entity is expanded and no DTD is read", {
  dtd <- saved("<!ENTITY word 'expanded'>")
  file <- camt_file(camt_entry(1, camt_about("&word;")))
  part <- bank_part(sprintf("<!DOCTYPE Document SYSTEM '%s'>", dtd), file)
  expect_identical(part$rows$payee, "&word;")
  for (entity in c("'expanded'", sprintf("SYSTEM '%s'", dtd))) {
    declaration <- sprintf("<!DOCTYPE Document [<!ENTITY word %s>]>", entity)
    expect_refusal(bank_parts(declaration, file), "declares XML entities")
  }
})

test_that("a damaged entry is an error", {
  refused <- function(entry, ...) expect_refusal(bank_parts(camt_file(entry)), "line 2", ...)
  refused(camt_entry(1, side = ""), "neither CRDT nor DBIT")
  refused(camt_entry(-1, side = "CRDT"), "minus sign")
  refused(camt_entry("one"), "'one' is not an amount")
  refused(camt_entry(1, camt_amount(2)), "given twice")
  refused(camt_entry(1, date = ""), "no date")
  refused(camt_entry(1, "<A></B>"), "does not match")
  refused(camt_entry(1, camt_entry(2)), "is in no statement")
})
