expect_note <- function(code, ...) {
  result <- noted(code)
  for (words in c(...)) testthat::expect_match(result$notes, words, fixed = TRUE)
  invisible(result$value)
}

expect_no_note <- function(code) testthat::expect_identical(noted(code)$notes, "")

file_column <- function(...) bc.slice(read_rows("Item;Value", paste0("x;", c(...))), cols = 2L)

test_that("a note comes once, and trying a reading does not use it up", {
  keys <- as_column("Ana", "ana")
  once <- noted(bc.group_count(keys))$notes
  expect_identical(noted(for (i in 1:3) bc.group_count(keys))$notes, once)
  card <- file_column("15.00", "30.00 CR")
  expect_no_note(bc.sort_text(card))
  expect_note(list(bc.sort_text(card), bc.numbers(card)), "is positive")
})

test_that("amounts and dates that sort otherwise as text draw a note", {
  sorted <- expect_note(
    bc.sort_text(file_column("100", "9", "", "20"), "Value"),
    "'100' comes before '20'", "sort(t, numbers(t[0, 'Value']))"
  )
  expect_identical(as.vector(sorted), c("", "100", "20", "9"))
  expect_note(bc.sort_text_desc(file_column("$88.13", "$412.50")), "sort_desc(t, numbers(")
  expect_note(bc.sort_text(file_column("-5", "-7")), "'-5' comes before '-7'")
  expect_note(bc.sort_text(file_column("1.200", "900")), "numbers(")
  expect_note(bc.sort_text(file_column("28/01/2026 09:00", "03/02/2026 10:00")), "(t, dates(t[0, ")
  expect_note(bc.sort_text(file_column("12/01/2026", "03/02/2026")), "dates(")
  # Each is in order if read one way, but not the other.
  expect_note(bc.sort_text(file_column("10/1/2026", "9/2/2026")), "dates(")
  expect_note(bc.sort_text(file_column("1,200", "900")), "numbers(")
  for (cells in list(
    c("2026-02-01", "2025-12-31"), c("007", "012", "003"), c("01/15/2026", "01/02/2026"),
    c("10 High St", "9 Low Rd"), c("100", "9", "n/a"), c("b", "a"), c("", ""), "5"
  )) {
    expect_no_note(bc.sort_text(file_column(cells)))
    expect_no_note(bc.sort_text_desc(file_column(cells)))
  }
  expect_no_note(bc.sort_text(as_column("100", "9")))
  expect_no_note(bc.sort_text(read_rows("a,b", "1.250,x", "3,y"), 1L))
  expect_no_note(bc.sort_text(read_rows("a,b"), 1L))
})

test_that("keys that differ only in case or outer spaces draw a note", {
  sums <- expect_note(bc.group_sum(as_column(1, 2), as_column("ana", "Ana")), "'Ana' and 'ana'")
  expect_identical(as.vector(sums), c(2, 1))
  expect_note(bc.pivot(as_column(1, 2), as_column(1, 2), as_column("a", "a ")), "lower(trim(keys))")
  expect_no_note(bc.group_count(as_column("Ana", "Anna", "Ana", "")))
})

test_that("a total that is added in again draws a note", {
  once <- bc.with_total(cbind(c(10, 20.1, 30), 1))
  twice <- expect_note(bc.with_total(once), "drop_rows(m, {'Total'})")
  expect_identical(twice[[5L, 1L]], 120.2)
  expect_note(bc.with_total(bc.sort_desc(once, 1L)), "total already")
  expect_note(bc.with_total(bc.rowcat(once, cbind(7, 1))), "total already")
  expect_note(bc.with_total(bc.with_total(as_column(5))), "total already")
  expect_no_note(bc.with_total(rbind(Esso = 40, Shell = 25, Total = 50)))
  expect_no_note(bc.with_total(rbind(Winter = 100, Spring = 200, Summer = 300)))
  expect_no_note(bc.with_total(rbind(a = 0, b = 0, Total = 0)))
  expect_no_note(bc.with_total(rbind(a = Inf, b = NaN, Total = 1)))
})

test_that("percentages beside bare numbers draw a note", {
  values <- expect_note(bc.numbers(file_column("20", "5%")), "line 2", "'20'", "'5%' as 0.05")
  expect_identical(as.vector(values), c(20, 0.05))
  expect_note(bc.numbers(read_rows("VAT (%)", "0.5", "5%")), "'0.5'")
  for (cells in list(c("0", "5%", ""), c("0.2", "5%"), c("200000", "5%", "25"), c("$20", "5%"))) {
    expect_no_note(bc.numbers(file_column(cells), blank = 1))
  }
})

test_that("credits beside bare amounts draw a note", {
  values <- expect_note(bc.numbers(file_column("45.00", "30.00 Cr")), "line 3", "'Cr', '-'")
  expect_identical(as.vector(values), c(45, 30))
  for (cells in list(
    c("45 CR", "30 CR", "0.00", ""), c("45 DR", "5", "30 CR"), c("-45", "5", "30 CR"),
    c("4", "3 CRC")
  )) {
    expect_no_note(bc.numbers(file_column(cells), blank = 0))
  }
})

test_that("subtotals that are still among the amounts draw a note", {
  lines <- c(
    "Item,Cost", "Rent,800", "Power,100.10", "Subtotal,900.10", "Tea,8", "Buns,100",
    "Food total,108", "Grand total,1008.10"
  )
  costs <- function(table) bc.numbers(bc.slice(table, cols = 2L))
  table <- read_rows(lines, options = "footer=1")
  expect_note(costs(table), "line 4 ('Subtotal')", "not contains(t[0, 'Item'], 'total')")
  expect_note(costs(bc.tail(table, 3L)), "line 7 ('Food total')")
  expect_no_note(costs(bc.drop_rows(table, c(3L, 6L))))
  expect_no_note(costs(bc.take_rows(table, c(3L, 6L))))
  expect_no_note(costs(read_rows(lines[1:4], options = "footer=0")))
  expect_no_note(costs(read_rows("Shop,Cost", "a,10", "b,20", "c,30", "Total Wine,45", "d,1")))
})

test_that("an amount that would be read back with another mark draws a note", {
  german <- read_rows("Wer;Betrag", "Miete;-1.200", "Markt;-54,20")
  write <- function(table, ending = ".csv") bc.write_table(table, tempfile(fileext = ending))
  expect_note(write(bc.head(german, 1L)), "'-1.200'", "format(numbers(t[0, 'Betrag'], ','), 2)")
  expect_note(write(read_rows("a;b", "x;1,250")), "'1,250'")
  expect_note(write(read_rows("Stand:,\"6.420,35\"", "", "Wer,Betrag", "a,1.250")), "'1.250'")
  with_fee <- read_rows("Wer,Betrag,Porto", "a,1.250,\"0,50\"")
  expect_note(write(bc.slice(with_fee, cols = 1:2)), "'1.250'")
  expect_no_note(write(with_fee))
  expect_no_note(write(german))
  expect_no_note(write(bc.head(german, 1L), ".tsv"))
  expect_no_note(write(read_rows("a,b", "x,1.200")))
  expect_no_note(write(bc.head(read_rows("a\tb", "x\t1,200", "y\t4.50"), 1L)))
})

test_that("dates that another file settles draw a note", {
  us <- file_column("03/04/2026", "03/14/2026")
  joined <- function(...) bc.rowcat(us, file_column(...))
  days <- expect_note(bc.dates(joined("03/04/2026", "05/04/2026")), "2026-03-04", "another file")
  expect_identical(days[[4L]], "2026-05-04")
  expect_note(bc.month(bc.head(joined("05/04/2026", "25/04/2026"), 3L)), "'05/04/2026'")
  expect_no_note(bc.dates(joined("03/04/2026", "05/04/2026"), "mdy"))
  expect_no_note(bc.dates(joined("04/01/2026", "04/09/2026")))
  expect_no_note(bc.dates(bc.head(joined("05/04/2026", "05/24/2026"), 3L)))
  expect_no_note(bc.dates(joined("2026-04-05", "05.04.2026", "04/04/2026")))
})

test_that("rows that differ only in spelling draw a note", {
  merged <- function(old, new) {
    bc.merge_exports(read_rows("Date;Who;Sum", old), read_rows("Date;Who;Sum", new))
  }
  bus <- "03/14/2026;Bus;-2.50"
  both <- expect_note(merged(bus, "3/14/2026;Bus;-2.5"), "'3/14/2026 | Bus | -2.5'", "spelling")
  expect_identical(nrow(both), 2L)
  expect_note(merged(bus, c("15/03/2026;Tea;", "14/03/2026;Bus;-2,50")), "'14/03/2026 | Bus")
  expect_note(merged("2026-03-04 08:05:00;Bus;1", "3/4/2026 8:05;Bus;1"), "spelling")
  expect_note(merged("30.09.26;Tea;4,20", c("09/30/2026;Tea;4.20", "10/01/2026;Bus;1")), "spelling")
  for (day in c("3/4/2026", "4/3/2026")) {
    for (sum in c("1,200", "1.200")) {
      expect_note(merged("2026-03-04;Rent;1200", paste0(day, ";Rent;", sum)), "spelling")
    }
  }
  expect_no_note(merged(bus, c(bus, bus, "03/15/2026;Bus;-2.5", "3/14/2026;Tram;-2.5")))
  expect_no_note(merged("2026-03-04 08:05;Bus;1", "2026-03-04 17:05;Bus;1"))
  expect_no_note(merged("2026-03-04;12345678901234567890;1", "2026-03-04;12345678901234567891;1"))
})

test_that("two-digit groups that look as if the year comes first draw a note", {
  march <- as_column("26-03-01", "26-03-05", "26-03-25")
  days <- expect_note(bc.dates(march), "2001-03-26", "'ymd'")
  expect_identical(days[[3L]], "2025-03-26")
  expect_note(bc.dates(as_column("25/12/30", "25/12/31", "26/01/01", "26/01/02")), "'ymd'")
  expect_note(bc.dates(as_column(sprintf("26.03.%02d", 1:20))), "'ymd'")
  for (cells in list(
    c("26-03-26", "27-03-26", "28-03-26"), c("31/12/23", "31/12/24", "31/12/25"),
    sprintf("25/%02d/%02d", 1:12, rep(10:26, each = 12L)), c("14/03/05", "28/07/12", "15/01/88")
  )) {
    expect_no_note(bc.dates(as_column(cells)))
  }
  expect_no_note(bc.dates(march, "dmy"))
})
