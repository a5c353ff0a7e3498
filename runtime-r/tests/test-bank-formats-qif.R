# QIF.

qif_file <- function(dates = "1/15/2026", amounts = "-1.00") {
  c("!Type:Bank", paste0("D", dates, "\nT", amounts, "\n^"))
}

test_that("dates are read in all their spellings", {
  dates <- c(
    "2/13'26", " 2/ 3' 6", "2/3/99", "02-03-2026", "2/3'2026", "2026-02-03", "20260203",
    "3 Feb 2026", "03-Feb-26", "2/ 3/ 6"
  )
  years <- c("2006", "1999", rep("2026", 6L), "2006")
  expect_identical(days_of(bank_part(qif_file(dates))), c("2026-02-13", paste0(years, "-02-03")))
  expect_identical(days_of(bank_part(qif_file("03.02'26"))), "2026-02-03")
})

test_that("the order of a date is asked for when the file does not show it", {
  file <- qif_file(c("03/03/2026", "03/04/2026"))
  expect_refusal(bank_parts(file), "line 5: '03/04/2026'", "'dates=dmy' or 'dates=mdy'")
  expect_identical(days_of(bank_part(file, options = list(dates = "DMY")))[[2L]], "2026-04-03")
  expect_identical(days_of(bank_part("!Option:MDY", file))[[2L]], "2026-03-04")
  expect_refusal(bank_parts(qif_file(c("13/01/2026", "01/13/2026"))), "one order")
  expect_refusal(bank_parts(qif_file("01.13.2026")), "'dates=mdy'")
})

test_that("amounts are read in all their spellings, and asked about when in doubt", {
  amounts <- function(text, ...) bank_part(qif_file(amounts = text), ...)$rows$amount
  expect_identical(
    amounts(c("-1,030.00", "+5", " 2.50-", "(4.00)", "1'200.00", "2,000")),
    c(-1030, 5, -2.5, -4, 1200, 2000)
  )
  expect_identical(amounts(c("-1 030,5", "2.000")), c(-1030.5, 2000))
  expect_refusal(amounts("2.000"), "'decimal=.' or 'decimal=,'")
  expect_identical(amounts("2.000", options = list(decimal = ",")), 2000)
  signed <- bank_part(qif_file(amounts = c("-\u00a31.00", "\u20ac2.00")))
  expect_identical(signed$rows$currency, c("GBP", "EUR"))
})

test_that("a split counts once", {
  split <- c("SFood", "EBread", "$-7.00", "SHome", "$-3.00", "^")
  part <- bank_part(
    "!Type:CCard", "D1/15/26", "U-10.00", "T-10.00", "LShopping", split, "D1/16/26", split
  )
  expect_identical(part$rows$amount, c(-10, -10))
  expect_identical(part$rows$category, c("Shopping", "Food, Home"))
})

test_that("each account is a part, and lists are skipped", {
  account <- function(name) c("!Account", paste0("N", name), "TBank", "DMy own", "^")
  parts <- bank_parts(
    "!Type:Cat", "NFood", "DThings to eat", "E", "^", "!Option:AutoSwitch", account("Current"),
    "NCard", "TCCard", "^", "!Clear:AutoSwitch", account("Current"), qif_file(amounts = 1:2),
    account("Card"), qif_file(amounts = 3), "!Type:Memorized", "KP", "T-99.00", "PRent", "^"
  )
  expect_identical(vapply(parts, `[[`, "", "account"), c("Current", "Card"))
  expect_identical(lapply(parts, function(part) part$rows$amount), list(c(1, 2), 3))
})

test_that("the opening balance is no transaction", {
  opening <- c("!Type:Bank", "D1/1/26", "T500.00", "POpening Balance", "L[Savings]", "^")
  part <- bank_part(opening, qif_file()[-1L])
  expect_identical(part[c("account", "opening")], list(account = "Savings", opening = 500))
  expect_identical(amounts_of(statement_of(opening, qif_file()[-1L])$value), "-1.00")
})

test_that("the header may be missing, translated or in lower case", {
  record <- c("D1/15/26", "T-1.00", "P\u00c9cole", "\u00e9t\u00e9", "^")
  for (lines in list(record, c("!Type:Banque ", "", record), c("My bank", "!type:bank", record))) {
    expect_identical(bank_part(lines)$rows$payee, "\u00c9cole")
  }
  expect_identical(bank_part(tolower(qif_file()))$rows$amount, -1)
  expect_identical(bank_part("!Type:Bank")$rows$amount, numeric())
})

test_that("a damaged record is an error", {
  expect_refusal(bank_parts("!Type:Bank", "D1/15/26", "T-1"), "cut short", "add a last line with ^")
  expect_refusal(bank_parts("!Type:Bank", "D1/15/26", "T1", "T2", "^"), "line 4", "second date or")
  expect_refusal(bank_parts("!Type:Bank", "D1/15/26", "PShop", "^"), "line 2", "no amount")
  expect_refusal(bank_parts("!Type:Bank", "T1", "^"), "line 2", "no date")
})

test_that("investments and bare lists are named", {
  trade <- c("D1/15/26", "NBuy", "YElm plc", "I2.00", "Q10", "T20.00", "^")
  expect_refusal(bank_parts("!Type:Invst", trade), "QIF investment records", "download")
  expect_refusal(bank_parts("!Type:Depot", trade), "QIF investment records")
  both <- noted(bank_parts(qif_file(), "!Type:Invst", trade))
  expect_identical(both$value[[1L]]$rows$amount, -1)
  expect_match(both$notes, "investment records, which are left out")
  expect_refusal(bank_parts("!Type:Cat", "NFood", "^"), "no transactions, only lists")
})
