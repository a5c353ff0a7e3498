amounts <- function(..., mark = NULL) as.vector(noted(bc.numbers(as_column(...), mark))$value)

# As at the start of a program.
bc.state$markless_files <- NULL

test_that("each way of writing an amount has its value", {
  spellings <- c(
    "1,234.56" = 1234.56, "1.234,56" = 1234.56, "1 234,56" = 1234.56, "12'345.67" = 12345.67,
    "1,23,456.00" = 123456, "1.234.567" = 1234567, "1,234" = 1234, "3.000" = 3, "0,125" = 0.125,
    "1234,567" = 1234.567, ".5" = 0.5, "$.50" = 0.5, "5." = 5, "007" = 7, "1e3" = 1000,
    "-2.5E-3" = -0.0025, "1,5e+2" = 150, "-$3" = -3, "$-3" = -3, "($3)" = -3, "$(3.50)" = -3.5,
    "(3.50) EUR" = -3.5, "5.00-" = -5, "5.00 DR" = -5, "5.00Cr" = 5, "5 Dr." = -5, "+5" = 5,
    "- 5" = -5, "12%" = 0.12, "-0,5 %" = -0.005, "(7%)" = -0.07, "EUR7,5" = 7.5, "5EUR" = 5,
    "USD -5" = -5, "$5 CAD" = 5, "R$ 1.234,50" = 1234.5, "Rs. 1,500.25" = 1500.25, "Fr. 5.50" = 5.5,
    "12,50 kr." = 12.5, "5 USD DR" = -5, " 5 " = 5, "0.123456" = 0.123456, "3 m2" = 3,
    "12345678901234567890" = 12345678901234567890, "1,234.50 CHF-" = -1234.5
  )
  for (text in names(spellings)) expect_identical(bc.numbers(text), spellings[[text]], info = text)
  expect_identical(
    amounts("1\u00a0234,5\u00a0\u20ac", "1\u202f000", "\u22125", "\u200e7 EUR", "1\u2019000"),
    c(1234.5, 1000, -5, 7, 1000)
  )
  expect_identical(1 / amounts("-0.00"), Inf)
})

test_that("a cell that is not wholly understood is refused", {
  for (text in c(
    "12.5O", "1,23,4", "1.2.3", "12 34", "1,234 567", "--5", "-5-", "(-5)", "(5", "-5 DR", "5 ABC",
    "5k", "5M", "NA", "Inf", "0x1A", "3/2 kg", "$", "1e",
    "2026-01-31", "1/2", "$5%", "$5 kg", "5,-5", "5 - 6",
    "\u20ac5 USD", "$$5", "$5 EUR", "1 .5", "10:30", "5 m4", "1,234e",
    "5 M\u20ac", "5K$", "MM$5", "5 DR$", "50\u00a2", "12.34.567"
  )) {
    expect_refusal(amounts("1", text), "row 2", text, "not a number")
  }
  expect_refusal(amounts("5\n100"), "not a number")
  expect_identical(amounts("EUR\n5 100\n"), 5100)
  expect_identical(bc.numbers(t(c("MX$5", "HK$6", "CN\u00a57"))), t(c(5, 6, 7)))
  expect_refusal(amounts("1e999"), "too large")
})

test_that("blank cells need a number", {
  expect_refusal(amounts("1", " "), "row 2", "empty", "numbers(t, 0)")
  expect_identical(bc.numbers(as_column("", "1,5"), ",", -1), as_column(-1, 1.5))
  expect_identical(bc.numbers(matrix("", 0L, 2L)), matrix(0, 0L, 2L))
})

test_that("a column has one currency", {
  expect_refusal(amounts("$5", "6", "\u20ac5"), "row 3", "currency")
  expect_refusal(amounts("$5", "5 CAD"), "currency")
  expect_identical(as.vector(bc.numbers(t(c("$5", "\u20ac6")))), c(5, 6))
})

test_that("units come from the header or the first cell that has one", {
  table <- bc.numbers(
    read_rows("Flour (kg),Plot,Price (EUR)", "500 g,1,1", "2,2 km2,2", "1,5 m^2,3")
  )
  expect_identical(colnames(table), c("Flour", "Plot", "Price (EUR)"))
  expect_identical(attr(table, "units"), c("kg", "km\u00b2", ""))
  expect_equal(as.vector(table[, 1:2]), c(0.5, 2, 1, 1, 2, 5e-6))
  expect_refusal(amounts("1 kg", "2 l"), "row 2", "volume", "mass")
})

test_that("the mark comes from the column, then the other columns, then the kind of file", {
  expect_identical(amounts("3.000", "1,5"), c(3000, 1.5))
  expect_identical(as.vector(bc.numbers(read_rows("a;b", "3.000;1,5"))), c(3000, 1.5))
  expect_identical(as.vector(bc.numbers(read_rows("a,b", "3.000,\"1,250\""))), c(3, 1250))
  expect_identical(bc.numbers(read_rows("a", "\"1,250\""))[[1L]], 1250)
  for (lines in list(c("a;b;c", "3.000;1,5;1.5"), c("a\tb", "3.000\t1"), c("a", "3.000"))) {
    expect_refusal(bc.numbers(read_rows(lines)), "line 2", "column 'a'", "numbers(t, ',')")
  }
  expect_refusal(amounts("1.5", "2", "1,5"), "row 3", "'1,5'", "'1.5'")
  expect_refusal(amounts("1.5", mark = ","), "'1.5'")
  expect_refusal(amounts("1", mark = ";"), "'.' or ','")
})

test_that("no join, store or filter leads to a guess", {
  strict <- bc.slice(read_rows("a;b", "x;3.000"), cols = 2L)
  lenient <- bc.slice(read_rows("a,b", "x,1.250", "y,2.50"), cols = 2L)
  first <- bc.head(lenient, 1L)
  for (joined in list(
    bc.rowcat(first, strict), bc.rowcat(strict, lenient), bc.colcat(first, strict),
    bc.merge_exports(lenient, strict), bc.set(strict, value = first), bc.trim(bc.unique(strict)),
    bc.finish(bc.push_rowcat(bc.push_rowcat(first, first), strict)),
    bc.set(lenient, 1L, value = strict)
  )) {
    expect_refusal(bc.numbers(joined), "decimal mark")
  }
  expect_refusal(bc.numbers(strict[[1L]]), "decimal mark")
  expect_match(noted(bc.numbers(as_column(strict[[1L]])))$notes, "may come from")
  alike <- bc.slice(read_rows("a;b", "x;4,20"), cols = 2L)
  expect_identical(as.vector(bc.numbers(bc.rowcat(strict, alike))), c(3000, 4.2))
  expect_refusal(bc.numbers(bc.rowcat(first, alike)), "decimal mark")
  quoted <- read_rows("a,b", "x,3.000", "y,\"4,20\"")
  expect_identical(noted(bc.numbers(bc.slice(quoted, 1L, 2L)))$value[[1L]], 3000)
})

test_that("a message gives the cell's line in its file, also after sorting and joining", {
  table <- read_rows("Title", "Item,Amount", "b,1", "", "a,oops", "c,2")
  sorted <- bc.rowcat(read_rows("Item,Amount", "z,1"), bc.sort(table, "Item"))
  expect_refusal(
    bc.numbers(bc.slice(sorted, cols = 2L)), ".csv, line 5", "column 'Amount'", "'oops'"
  )
})

test_that("a dash is an empty cell", {
  dashes <- as_column("-", "(-)", "$ -", "--", "\u2013", "- USD", "4")
  expect_identical(as.vector(bc.numbers(dashes, blank = 0)), c(rep(0, 6L), 4))
  expect_refusal(bc.numbers(dashes), "'-' is empty")
})

test_that("fractions, sides and further currencies are read", {
  expect_identical(amounts("\u00be l", "1\u00bd l", "2 1/4 l", "3/8 l"), c(6, 12, 18, 3) / 8)
  expect_identical(amounts("1,50 S", "2,50 H", "3,50 D"), c(-1.5, 2.5, -3.5))
  expect_identical(amounts("\\1,200", "-\\30"), c(1200, -30))
  expect_identical(amounts("\u25b24", "=\"5\""), c(-4, 5))
  expect_identical(amounts("\u062f.\u0625 2.50", "3 \u062f.\u0625."), c(2.5, 3))
})

test_that("an amount elsewhere in a comma file settles the mark, and else the currency does", {
  second <- function(...) noted(c(bc.numbers(bc.slice(read_rows(...), cols = 2L))))
  for (read in list(
    second("Balance:,\"6.420,35\"", "", "Item,Amount", "a,1.250"),
    second("Item,Amount,Fee", "a,1.250,\"0,50\""), second("Item,Amount", "a,Rp 1.250"),
    second("Item,Amount (CLP)", "a,1.250"), second("Item,Amount,Currency", "a,1.250,VND")
  )) {
    expect_identical(read$value, 1250)
    expect_match(read$notes, "decimal comma")
  }
  expect_identical(second("a,b,c", "a,\u20ac1.250,0.50"), list(value = 1.25, notes = ""))
  expect_identical(c(amounts("IDR 85,000"), amounts("12,750 TND")), c(85000, 12.75))
  expect_match(second("a,b", "a,\u20ac1.200")$notes, "three decimals.*numbers")
  expect_match(second("a,b", "a,1.200 \u20ac", "b,3.95 \u20ac")$notes, "three decimals")
  expect_identical(second("a,b", "a,$3.459")$notes, "")
})
