# `read_statement`: paths, options, notes, the proof against balances, and overlap.

plain <- c("Date,Payee,Amount", "2026-03-02,Kiosk,-3.20", "2026-03-25,Wages,900.00")

test_that("the table has its columns, and one note says what was done", {
  path <- saved(c(
    "Account:,DE00 1234", "Date,Payee,Memo,Category,Amount,Currency,Balance",
    "2026-03-25,Wages,March,Income,900.00,EUR,996.80", "2026-03-02,Kiosk,,Food,-3.20,EUR,96.80"
  ))
  result <- noted(bc.read_statement(path))
  expect_identical(lapply(result$value, `[[`, 2L), list(
    date = bc.iso_days("2026-03-25"), payee = "Wages", memo = "March", category = "Income",
    amount = 90000, currency = "EUR", account = "DE00 1234", file = path
  ))
  expect_identical(result$notes, paste0(
    "note: ", path, ": 2 transactions from 2026-03-02 to 2026-03-25, 3.20 EUR out and 900.00 EUR ",
    "in; columns 'Date', 'Payee', 'Amount', 'Balance'; left out: 1 with only text; the balances ",
    "agree"
  ))
})

test_that("a header alone is a statement with no transactions", {
  result <- statement_of(plain[[1L]])
  expect_identical(result$value$amount, numeric())
  expect_match(result$notes, "no transactions")
  expect_refusal(statement_of("Name,Height"), "no column holds dates")
})

test_that("options choose columns by heading or by number", {
  lines <- c("Date,Due,Who,What,Amount,Share", "2026-03-02,2026-04-01,Ann,Tea,-3.20,-1.60")
  table <- statement_of(lines, options = c("date=due", "payee=4", "amount=Share"))$value
  expect_identical(list(table$date, table$payee), list(bc.iso_days("2026-04-01"), "Tea"))
  expect_identical(amounts_of(table), "-1.60")
  expect_refusal(statement_of(lines, options = "amount=Sum"), "no column 'Sum'", "'Share'")
  expect_refusal(statement_of(lines, options = "sign=minus"), "flip or keep")
  expect_refusal(statement_of(lines, options = "colour=red"), "read_statement has no option")
})

test_that("paths may be folders, patterns and lists, and no file is read twice", {
  folder <- statement_folder(a.csv = plain, b.txt = sub("Payee", "Name", plain), "~$a.csv" = "x")
  count <- function(paths) length(noted(bc.read_statement(paths, "merge=no"))$value$date)
  expect_identical(count(folder), 4L)
  expect_identical(count(file.path(folder, "*.csv")), 2L)
  expect_identical(count(as_column(file.path(folder, c("a.csv", "*.csv")))), 2L)
  expect_refusal(bc.read_statement(file.path(folder, "*.ofx")), "no file matches")
  expect_refusal(bc.read_statement(new_folder()), "no file in the folder")
})

test_that("one day's transactions keep their order in time", {
  rows <- c("2026-03-02,A,-1.00,9.00", "2026-03-02,B,-2.00,7.00", "2026-03-03,C,-3.00,4.00")
  for (order in list(1:3, 3:1, c(3L, 1L, 2L))) {
    result <- statement_of("Date,Payee,Amount,Balance", rows[order])
    expect_identical(result$value$payee, c("A", "B", "C"))
    expect_match(result$notes, "the balances agree")
  }
})

test_that("a gap in running, or opening and closing, balances is noted with its size", {
  notes <- statement_of(
    "Date,Payee,Amount,Balance", "2026-03-02,A,-1.00,99.00", "2026-03-03,B,-2.00,97.00",
    "2026-03-04,C,-3.00,81.50", "2026-03-05,D,-1.00,80.50"
  )$notes
  expect_match(notes, "12.50 lower at line 4")
  ends <- c("Opening balance,10.00", "Closing balance,900.00")
  expect_match(statement_of(ends, plain)$notes, "6.80 lower")
})

test_that("each account in a file is proved by itself", {
  result <- statement_of(
    "Account,Date,Payee,Amount,Balance", "Cash,2026-03-02,A,-1.00,9.00",
    "Savings,2026-03-02,B,5.00,505.00", "Cash,2026-03-03,C,-2.00,7.00",
    "Savings,2026-03-04,D,-5.00,500.00"
  )
  expect_match(result$notes, "the balances agree")
  expect_identical(result$value$account, c("Cash", "Savings", "Cash", "Savings"))
})

test_that("a card's signs are flipped by its balances, or else questioned", {
  rows <- c("2026-03-02,A,10.00", "2026-03-03,B,5.00", "2026-03-04,C,2.00", "2026-03-05,D,-15.00")
  expect_match(statement_of(plain[[1L]], rows)$notes, "'sign=flip'")
  expect_no_match(statement_of(plain[[1L]], rows, options = "sign=keep")$notes, "sign=")
  left <- paste0(rows, c(",90.00", ",85.00", ",83.00", ",98.00"))
  table <- statement_of("Date,Payee,Amount,Balance", left)$value
  expect_identical(amounts_of(table), "-10.00 -5.00 -2.00 15.00")
  folder <- statement_folder(bank.csv = plain, card.csv = c("Date,Merchant,Amount", rows))
  expect_refusal(bc.read_statement(folder, "sign=flip"), "would flip both")
})

test_that("a card's words flip its signs with a note, and flip= names the files to flip", {
  card <- c(
    "Date,Merchant,Amount", "2026-03-03,A,10.00", "2026-03-04,B,5.00",
    "2026-03-05,Payment received,-15.00"
  )
  expect_match(statement_of(card)$notes, "signs are flipped.*'sign=flip'")
  folder <- statement_folder(bank.csv = plain, card.csv = card)
  expect_match(noted(bc.read_statement(folder))$notes, "'flip=card.csv'")
  result <- noted(bc.read_statement(folder, "flip=CARD*"))
  expect_identical(amounts_of(result$value), "-3.20 -10.00 -5.00 15.00 900.00")
  expect_no_match(result$notes, "option")
  expect_refusal(bc.read_statement(folder, "flip=visa*"), "no file matches that", "card.csv")
})

test_that("balances above the table are checked, beside their labels or under them", {
  notes <- function(...) statement_of(..., plain)$notes
  expect_match(notes("Opening balance: 10.00", "Closing balance: 906.80"), "balances agree")
  expect_match(notes("Opening balance,Closing balance", "10.00,906.80"), "balances agree")
  expect_match(notes("Opening balance,10.00,DR", "Closing balance,886.80,CR"), "balances agree")
})

test_that("end rows that may be balances draw a note, until footer= is given", {
  lines <- c(
    plain[[1L]], "2026-03-01,Gweddill,50.25", "2026-03-02,A,-3.20", "2026-03-03,B,-1.00",
    "2026-03-31,Gweddill,46.05"
  )
  expect_match(statement_of(lines)$notes, "line 2, 'Gweddill', is counted.*line 5.*'footer=0'")
  expect_no_match(statement_of(lines, options = "footer=0")$notes, "is counted")
  expect_match(statement_of(lines, options = "footer=1")$notes, "left out: 1 as the footer")
})

test_that("the yen sign is the yuan under Chinese headings", {
  currency <- function(header) statement_of(header, "2026-03-02,A,-\u00a518")$value$currency
  expect_identical(currency("\u65e5\u671f,\u6458\u8981,\u91d1\u989d"), "CNY")
  expect_identical(currency("\u65e5\u4ed8,\u6458\u8981,\u91d1\u984d"), "JPY")
})

test_that("an exchange between an account's currencies is a row out and a row in", {
  table <- statement_of(
    "Date,Direction,Source amount,Source currency,Target amount,Target currency",
    "2026-03-02,NEUTRAL,50.00,EUR,43.00,GBP", options = "currency=any"
  )$value
  expect_identical(list(amounts_of(table), table$currency), list("-50.00 43.00", c("EUR", "GBP")))
})

test_that("files of one account share transactions, counting repeats", {
  bus <- "2026-03-02,Bus,-2.00"
  read <- function(..., options = character()) {
    amounts_of(noted(bc.read_statement(statement_folder(...), options))$value)
  }
  twice <- c(plain[[1L]], bus, bus)
  thrice <- c(toupper(twice), bus)
  expect_identical(read(a.csv = twice, b.csv = thrice), "-2.00 -2.00 -2.00")
  expect_identical(read(a.csv = plain, b.csv = plain, c.csv = plain), "-3.20 900.00")
  expect_identical(read(a = plain, b = plain, options = "merge=no"), "-3.20 -3.20 900.00 900.00")
  of <- function(account) c(paste0("Account:,", account), plain[[1L]], bus)
  expect_identical(read(a.csv = of("1111"), b.csv = of("2222")), "-2.00 -2.00")
  expect_identical(read(a.csv = of("001111"), b.csv = of("1111")), "-2.00")
})

test_that("the bank's id decides what is shared", {
  with_id <- function(...) c("Transaction ID,Date,Payee,Amount", ...)
  folder <- statement_folder(
    a.csv = with_id("TX-1,2026-03-02,BUS 12,-2.00", "TX-2,2026-03-03,Rent,-500.00"),
    b.csv = with_id("TX-1,2026-03-03,Bus,-2.00", "TX-2,2026-04-03,Rent,-500.00"),
    c.csv = with_id("TX-9,2026-03-02,BUS 12,-2.00")
  )
  result <- noted(bc.read_statement(folder))
  expect_identical(amounts_of(result$value), "-2.00 -2.00 -500.00 -500.00")
  expect_match(result$notes, "1 more already read.*differ only in their id")
})

test_that("currencies are not added, wherever they are stated", {
  folder <- statement_folder(
    a.csv = sub("Amount", "Amount (EUR)", plain), b.csv = c(plain[[1L]], "2026-03-03,Tea,-$1.00")
  )
  expect_refusal(bc.read_statement(folder), "EUR", "USD", "'currency=any'")
  expect_identical(amounts_of(noted(bc.read_statement(folder, "currency=usd"))$value), "-1.00")
  expect_length(noted(bc.read_statement(folder, "currency=any"))$value$date, 3L)
})

test_that("amounts that money cannot hold, and a cut file, are errors", {
  expect_refusal(statement_of(plain, "2026-03-26,Fuel,-0.125"), "line 4", "too many decimals")
  expect_refusal(statement_of(plain, "2026-03-26,Fuel,-99999999999999999.00"), "too large")
  expect_refusal(statement_of(plain, "2026-03-26,Fuel,ten"), "line 4", "not an amount")
  cut <- saved(paste(c(plain, "2026-03-26,Fu"), collapse = "\n"), end = "")
  expect_refusal(bc.read_statement(cut), "cut short")
})

test_that("a continuation line joins the memo", {
  table <- statement_of(plain[1:2], ",Platform 4,", ",Card 1234,", plain[[3L]])$value
  expect_identical(table$memo, c("Platform 4 Card 1234", ""))
})

test_that("text stays text wherever it is written", {
  payees <- c("=1+1", "<b>x</b>", "a|b*c", "red\u001b[31m\u009b\u202e")
  result <- statement_of("Date,Payee\033[2J,Amount", paste0("2026-03-02,", payees, ",-1.00"))
  expect_identical(result$value$payee, c(payees[1:3], "red [31m"))
  expect_no_match(result$notes, "\033", fixed = TRUE)
  expect_match(written_as(result$value, ".csv")[[2L]], ",'=1+1,", fixed = TRUE)
  expect_no_match(written_as(result$value, ".html"), "<b>x", fixed = TRUE)
  expect_match(written_as(result$value, ".md")[[5L]], "a\\|b\\*c", fixed = TRUE)
  book <- tempfile(fileext = ".xlsx")
  bc.write_table(result$value, book)
  expect_identical(noted(bc.read_statement(book))$value[1:5], result$value[1:5])
})

test_that("the lists of words are written as plain words", {
  words <- unlist(strsplit(unlist(c(bc.statement_headings, bc.statement_words)), " "))
  expect_match(words, "^=?[a-z_*\u2e80-\ud7ff]+$", perl = TRUE)
})

test_that("a doubt that several files share is noted once, with an option for them all", {
  card <- function(month) {
    rows <- c("03,A,10.00", "04,B,5.00", "05,Payment received,-15.00")
    c("Date,Merchant,Amount", paste0("2026-", month, "-", rows))
  }
  advice <- function(...) {
    folder <- statement_folder(...)
    option <- captured(noted(bc.read_statement(folder))$notes, "'(flip=[^']*)'")
    answered <- noted(bc.read_statement(folder, option))
    expect_no_match(answered$notes, "option")
    expect_identical(
      amounts_of(answered$value), "-10.00 -5.00 15.00 -10.00 -5.00 15.00 -3.20 900.00"
    )
    option
  }
  expect_identical(advice(c01.csv = card("01"), c02.csv = card("02"), b.csv = plain), "flip=c*.csv")
  expect_identical(
    advice(c01.csv = card("01"), c02.csv = card("02"), cash.csv = plain), "flip=c01.csv|c02.csv"
  )
})
