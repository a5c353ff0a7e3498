test_that("a workbook is read under the name of the other kind", {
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
