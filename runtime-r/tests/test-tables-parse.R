# A table from a matrix.

amount_from <- function(..., heading = "Amount", kind = "money", options = "sep=;") {
  lines <- paste0(c("Shop", rep("Kiosk", length(c(...)))), ";", c(heading, ...))
  table_from(lines, c(amount = kind), options = options)$amount
}

test_that("columns are found by heading, by from and by position", {
  lines <- c(
    "Datum;Ref;CAF\u00c9;Paid-out (\u20ac)", "28.01.2026;a;Kiosk;1.150,10", "02.02.2026;b;;"
  )
  t <- table_from(
    lines, c(day = "date", cafe = "string", paid_out = "money", code = "string"),
    headings = c(day = "Datum"), positions = c(code = 2L), empty = list(paid_out = 7, cafe = "?")
  )
  expect_identical(t, bc.table(
    day = c(20481, 20486), cafe = c("Kiosk", "?"), paid_out = c(115010, 7), code = c("a", "b"),
    Kinds = c("date", "string", "money", "string"), Headings = c(day = "Datum")
  ))
})

test_that("an exact heading wins, and two loose ones are refused", {
  expect_identical(table_from(c("AMOUNT,Amount", "1,2"), c(amount = "int"))$amount, 2L)
  lines <- c("Amount (EUR),Amount (USD)", "1,2")
  expect_refusal(table_from(lines, c(amount = "int")), "2 columns", "amount from 1")
  expect_identical(table_from(lines, c(a = "int"), c(a = "amount (usd)"))$a, 2L)
  expect_refusal(table_from(lines, c(a = "int"), c(a = "Amount (GBP)")), "has no column")
  expect_refusal(table_from(lines, c(cost = "int")), ".csv has no column 'Cost'", "'Amount (EUR)'")
  expect_refusal(table_from(lines, c(a = "int"), positions = c(a = 3L)), "has 2 columns")
  expect_refusal(bc.parse_table(matrix(1), c(a = "int")), "the matrix", "a from 1")
})

test_that("amounts become cents exactly", {
  cents <- c(-999999999999999, 0:2000, 123456789012345, 4995, 1005, 57)
  expect_identical(amount_from(bc.money_text(cents)), cents)
  expect_identical(amount_from("12.500000", "0.30000000000000004", "(1e2)"), c(1250, 30, -10000))
  expect_identical(with_decimals(3L, amount_from("1.005", "2.5")), c(1005, 2500))
})

test_that("what a column cannot hold is refused with its place", {
  expect_refusal(amount_from("3.10", "61.2456"), "line 3", "'Amount'", "'61.2456'", "double amount")
  expect_refusal(with_decimals(0L, amount_from("3.5")), "0 decimals")
  expect_refusal(amount_from("10000000000000"), "too large for money")
  expect_refusal(amount_from("2.5", kind = "int"), "not a whole number")
  expect_refusal(amount_from("3000000000", kind = "int"), "too large for an int")
  expect_refusal(amount_from("5%"), "is a percentage")
  expect_refusal(amount_from("5 kg", kind = "int"), "has a unit")
  expect_refusal(amount_from("1", "", "2"), "line 3", "money amount : 0")
  expect_refusal(amount_from("1", "n/a", "2"), "string amount")
  expect_refusal(amount_from("1.200"), "'decimal=,'")
})

test_that("a heading with a scale must be spelt out", {
  for (scale in c("cents", "thousands", "EUR '000", "\u00a3m", "k\u20ac", "TEUR", "m", "x1000")) {
    expect_refusal(amount_from("12", heading = sprintf("Amount (%s)", scale)), "another scale")
  }
  for (other in c("EUR", "net", "2000", "incl. VAT", "MXN")) {
    expect_identical(amount_from("12", heading = sprintf("Amount (%s)", other)), 1200)
  }
  spelt <- table_from(c("Fee (cents)", "12"), c(fee = "int"), c(fee = "Fee (cents)"))
  expect_identical(spelt$fee, 12L)
})

test_that("a double column takes its unit from the heading or the cells", {
  t <- table_from(
    c("Flour (kg),Milk,Time (min)", "500 g,2 L,3", "2,500ml,4"),
    c(flour = "double", milk = "double", time = "double"), c(flour = "Flour (kg)")
  )
  expect_identical(attr(t, "units"), c(flour = "kg", milk = "l"))
  expect_identical(shown_table(t)[1:2], c("Flour(kg)  Milk(l)  Time", "     0.50     2.00     3"))
})

test_that("the options of read_table settle marks and orders, also for numbers and dates", {
  expect_identical(amount_from("1.200", options = "decimal=,"), 120000)
  expect_refusal(amount_from("1.200", "3.10", options = "decimal=,"), "option gives ','")
  lines <- c("Day,Fee", "03/04/2026,1.200")
  expect_refusal(table_from(lines, c(day = "date")), "line 2", "'dates=dmy'")
  read <- function(...) bc.read_table(saved(lines), c(...))
  expect_identical(bc.parse_table(read("dates=MDY"), c(day = "date"))$day, 20516)
  expect_identical(bc.dates(bc.slice(read("dates=dmy"), cols = 1L))[[1L]], "2026-04-03")
  expect_identical(bc.numbers(bc.slice(read("decimal=,"), cols = 2L))[[1L]], 1200)
  both <- bc.rowcat(read("dates=dmy", "decimal=,"), read())
  expect_refusal(bc.parse_table(both, c(day = "date")), "differ in the option 'dates='")
  expect_refusal(bc.parse_table(both, c(fee = "double")), "differ in the option 'decimal='")
})

test_that("an empty date is filled or refused", {
  lines <- c("Day,Fee", "2026-01-01,1", ",2", "28/02/2026,3")
  t <- table_from(lines, c(day = "date"), empty = list(day = 5))
  expect_identical(t$day, c(20454, 5, 20512))
  expect_refusal(table_from(lines, c(day = "date")), "line 3", "date day : '")
})

test_that("notes give advice for a table", {
  expect_match(noted(amount_from("5%", "7", kind = "double"))$notes, "string amount", fixed = TRUE)
  expect_match(noted(amount_from("5.00 CR", "7.00"))$notes, "t.amount", fixed = TRUE)
})

test_that("matrices of numbers, money and dates convert", {
  m <- table_of(c(2.675, 1, 3, 4), c("a", "b"), c("Price", "Weight"), c("", "kg"))
  t <- bc.parse_table(m, c(name = "string", price = "money", weight = "double"))
  expect_identical(as.list(t)[1:3], list(name = c("a", "b"), price = c(268, 100), weight = c(3, 4)))
  expect_identical(attr(t, "units"), c(weight = "kg"))
  cents <- table_of(c(250, 199), cols = c("A", "B"))
  t <- bc.parse_table(bc.money_cells(cents), c(a = "money", b = "double"))
  expect_identical(as.list(t)[1:2], list(a = 250, b = 1.99))
  expect_identical(bc.parse_table(bc.date_cells(cents), c(b = "date"))$b, 199)
  expect_refusal(bc.parse_table(bc.date_cells(cents), c(b = "money")), "holds dates")
  expect_refusal(bc.parse_table(bc.money_cells(cents), c(b = "date")), "holds money")
  expect_refusal(bc.parse_table(cents, c(b = "string")), "holds numbers")
})

test_that("a file with no rows gives a table with none", {
  kinds <- c(day = "date", n = "int", fee = "money", shop = "string")
  t <- table_from("Day,N,Fee,Shop", kinds)
  expect_identical(t, bc.parse_table(matrix("", 0L, 0L), kinds))
  expect_identical(shown_table(t), "Day  N  Fee  Shop")
})
