test_that("a workbook is read under the name of the old kind", {
  saved <- tempfile(fileext = ".xlsx")
  bc.write_table(table_of(c(1.5, 2), cols = "Amount"), saved)
  misnamed <- tempfile(fileext = ".xls")
  file.copy(saved, misnamed)
  expect_identical(bc.read_table(misnamed)[, "Amount"], c("1.5", "2"))
})

test_that("a regular expression means the same whatever letters the text has", {
  expect_false(bc.matches_regex("5 EUR", "\\x{20ac}"))
  expect_true(bc.matches_regex("5 \u20ac", "\\x{20ac}"))
  expect_true(bc.matches_regex("Le caf\u00e9 bleu", "\\bcaf\u00e9\\b"))
  expect_true(bc.matches_regex("M\u00fcller", "^\\w+$"))
})

test_that("a figure with more digits than R can read is refused", {
  expect_error(bc.numbers(paste0("1.", strrep("0", 5000L))), "too large", class = "buckcal_error")
})

test_that("money and percentages do not take a column's unit", {
  expect_refusal(bc.numbers(as_column("1 kg", "$5")), "'$5' is money", "kg")
  expect_refusal(bc.numbers(as_column("5%", "1 kg")), "'5%' is a percentage")
})

test_that("a dash may stand for no cents", {
  expect_identical(c(bc.numbers(as_column("12,-", "1.200,--", "-3,- EUR"))), c(12, 1200, -3))
  expect_identical(c(bc.numbers(as_column("12.\u2013", "Fr. 1'200.-", "5.00-"))), c(12, 1200, -5))
})

test_that("a date that is nearly readable says what it lacks", {
  for (text in c("31012026", "20012026", "310126")) expect_refusal(bc.dates(text), "'dmy'")
  expect_refusal(bc.dates("46053"), "count of days")
  expect_refusal(bc.dates("5 March"), "no year")
})

test_that("an empty rule matches only empty cells", {
  rules <- rbind(c("", "None"), c("tea", "Food"))
  expect_identical(c(bc.categorize(as_column("Tea", "", "x"), rules, "?")), c("Food", "None", "?"))
})

test_that("payments add up to the cent", {
  for (sign in c(1, -1)) {
    expect_identical(c(bc.settle(sign * as_column(rep(100 / 3, 3L), -100))), c(33.34, 33.33, 33.33))
  }
})

test_that("extreme arguments and binary residue change no answer", {
  expect_identical(c(bc.round(1234.5, -309L), bc.round(1234.5, -999L)), c(0, 0))
  expect_equal(c(bc.pmt(0.1, 8000, 100), bc.pv(0.1, 8000, -10)), c(-10, 100))
  expect_equal(bc.pmt(0.1, 8000, 110, 5, 1L), -10)
  expect_identical(bc.group_count(as_column(0.1 + 0.2, 1, 0.3))[, 1L], c("0.3" = 2L, "1" = 1L))
  flows <- as_column(1000.1, -1000, -0.1)
  expect_identical(c(bc.sum(flows), bc.avg(flows)), c(0, 0))
})

test_that("a missing name suggests the one that is near", {
  m <- matrix(0, 1L, 4L, dimnames = list(NULL, c("Betrag (EUR)", "Amount", "Tag 1", "Tag 2")))
  expect_refusal(bc.col(m, "Betrag"), "did you mean 'Betrag (EUR)'")
  expect_refusal(bc.col(m, "Amuont"), "did you mean 'Amount'")
  expect_refusal(bc.col(m, "Tag"), "'Tag'; the columns are")
  expect_refusal(bc.drop_rows(m, 0L), "the 0 must be written")
})

test_that("text may hold the code points that R cannot change the case of", {
  odd <- "A\uffff\u00c9\ufffe"
  expect_identical(bc.lower(as_column(odd, "", "B")), as_column("a\uffff\u00e9\ufffe", "", "b"))
  expect_identical(bc.upper(bc.lower(odd)), odd)
  expect_true(bc.contains(odd, "\uffff\u00e9"))
  expect_identical(bc.sort(as_column("b", odd)), as_column(odd, "b"))
  table <- read_rows("Title", odd, paste0(odd, ",Cost"), paste0(odd, ",1"))
  expect_identical(bc.slice(table, cols = bc.lower(odd))[[1L]], odd)
  expect_identical(nrow(bc.merge_exports(table, table)), 1L)
  expect_match(written_as(table_of(1, odd), ".html"), odd, fixed = TRUE, all = FALSE)
  expect_refusal(bc.slice(table, cols = "Other"), "no column")
  expect_refusal(bc.numbers(paste0("5", odd)), "not a number")
  expect_refusal(bc.dates(odd), "not a date")
  expect_refusal(bc.dates("2026-01-01", odd), "order")
  expect_refusal(read_rows("a", options = odd), "no option")
  expect_refusal(read_rows("a", options = paste0("sep=", odd)), "one sign")
  expect_refusal(bc.read_table("workbooks/statement.xlsx", paste0("sheet=", odd)), "no sheet")
})

test_that("a path or a text that is too long is refused", {
  path <- paste0(strrep("a", 5000L), ".html")
  expect_refusal(bc.read_table(path), "cannot read", "too long")
  expect_refusal(bc.write_table(matrix(1), path), "cannot write", "too long")
  expect_refusal(bc.report(path), "cannot write", "too long")
  long <- strrep("a", 1e5)
  expect_refusal(bc.replace(long, "a", long), "too large")
  expect_identical(bc.replace(paste0(long, "b"), "b", long), strrep(long, 2L))
})

test_that("a column of other text asks to choose columns", {
  table <- read_rows("Item,Qty,Bought", "Nails,100,12/01/2026", "Saw,20,28/01/2026")
  expect_refusal(bc.numbers(table), "'Nails'", "any other cell", "numbers(t[0, 'Qty'])")
  expect_refusal(bc.dates(table), "'Nails'", "dates(t[0, 'Bought'])")
  expect_refusal(bc.numbers(as_column("1", "x")), "leave its row out")
})

test_that("a single cell that could be read in two ways points to its column", {
  table <- read_rows("Day;Sum", "03/02/2026;-1.200", "28/01/2026;-54,20")
  expect_refusal(bc.dates(table[[1L, 1L]]), "'dmy'", "dates(t[0, j])[i]")
  expect_refusal(bc.numbers(table[[1L, 2L]]), "decimal mark", "numbers(t[0, j])[i]")
  bc.state$markless_files <- NULL
})

test_that("a path that leads nowhere says what may be meant", {
  expect_refusal(bc.read_table("C:\\Users\tom\new.csv"), "'C:\\Users\\tom\\new.csv'", "write /")
  folder <- tempfile()
  expect_refusal(bc.write_table(matrix(1), file.path(folder, "a\tb", "c.csv")), "a\\tb", "write /")
  dir.create(folder)
  file.create(file.path(folder, c("stock.csv", "stock.csv.bak", "plans.bc")))
  names <- c("Stock.csv", "stock", "stock.xlsx", "stok.csv")
  for (path in Filter(Negate(file.exists), file.path(folder, names))) {
    expect_refusal(bc.read_table(path), "did you mean 'stock.csv'?")
  }
  expect_error(bc.read_table(file.path(folder, "plans.csv")), "no such file$")
})
