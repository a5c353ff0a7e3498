# The workbooks hold made-up data: statement.xlsx was saved by XlsxWriter, the other by openpyxl.

sheet <- function(name, file = "statement.xlsx") {
  noted(bc.read_table(file.path("workbooks", file), name))$value
}

test_that("a sheet gives its dates, text and formula results, without its title and total", {
  read <- noted(bc.read_table(file.path("workbooks", "statement.xlsx")))
  expect_identical(rows_of(read$value), c(
    "Date/Payee/Amount/Doubled", "2026-02-01/Caf\u00e9 S\u00fc\u00df/-4.2/-8.4",
    "2026-02-03/NA/1.234/2.468", "2026-02-04/007/1234567.89/2469135.78"
  ))
  expect_match(read$notes, "'March'.*line 2 'Everyday account'.*line 9 'Total")
  expect_identical(rows_of(sheet("skip=4")), rows_of(read$value))
  expect_identical(bc.numbers(bc.slice(read$value, 2L, "Amount"))[[1L]], 1.234)
  expect_refusal(bc.numbers(bc.slice(read$value, cols = "Payee")), "statement.xlsx, line 6")
})

test_that("times, truth values and failed formulas become text", {
  march <- sheet("sheet=march")
  expect_identical(rows_of(march)[-1L], c(
    "2026-03-01 23:59:00/09:30:00/TRUE/46082/1.234/#DIV/0!",
    "2026-03-02/00:00:00/FALSE/46083/7,50/ok"
  ))
  days <- bc.dates(bc.slice(march, cols = c(1L, 4L)))
  expect_identical(as.vector(days), rep(c("2026-03-01", "2026-03-02"), 2L))
  expect_refusal(bc.numbers(bc.slice(march, cols = "Checked"), blank = 0), "#DIV/0!")
})

test_that("a stored number is never read with a decimal comma", {
  mixed <- bc.slice(sheet("sheet=2"), cols = "Mixed")
  expect_refusal(bc.numbers(mixed), "decimal mark")
  expect_refusal(bc.numbers(mixed, ","), "'1.234'")
})

test_that("days may count from 1904, and a formula may lack its result", {
  table <- sheet(character(), "uncalculated-1904.xlsx")
  expect_identical(as.vector(bc.dates(bc.slice(table, cols = 1:2))), rep("2026-03-01", 2L))
  expect_identical(table[[1L, 3L]], "#UNCALCULATED")
})

test_that("mistakes are explained", {
  expect_refusal(sheet("sheet=April"), "'April'", "'February', 'March'")
  expect_refusal(sheet("sheet=Empty"), "is empty")
  expect_refusal(sheet("sep=;"), "a workbook")
  expect_refusal(bc.read_table(saved("PK\003\004 cut short")), "damaged")
})

test_that("a missing package comes with its install command", {
  lacking <- list2env(list(requireNamespace = function(...) FALSE), parent = runtime)
  for (name in c("bc.workbook_records", "bc.need_package")) {
    lacking[[name]] <- `environment<-`(runtime[[name]], lacking)
  }
  expect_refusal(lacking$bc.workbook_records(saved("x"), list()), "install", "r-cran-readxl")
})
