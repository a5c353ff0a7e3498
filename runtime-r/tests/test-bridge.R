# Values on their way between R and BuckCal.

taken_as <- function(x, type) bc.r_result(x, "f", type, NULL)

test_that("R's values take the declared type", {
  expect_identical(taken_as(c(total = 3), "int"), 3L)
  expect_identical(taken_as(matrix(2L), "double"), 2)
  expect_identical(taken_as(as.Date("2026-03-01"), "string"), "2026-03-01")
  expect_identical(taken_as(c(TRUE, FALSE), "int mat"), matrix(1:0))
  expect_identical(taken_as(character(), "double mat"), matrix(0, 0L, 0L))
  expect_identical(taken_as(iconv("\u00e9", "UTF-8", "latin1"), "string"), "\u00e9")
  expect_identical(
    taken_as(data.frame(What = factor("tea"), Cost = 1e5, Paid = TRUE), "string mat"),
    matrix(c("tea", "100000", "true"), 1L, dimnames = list(NULL, c("What", "Cost", "Paid")))
  )
})

test_that("the numbers of a data frame are read back whatever mark its text has", {
  for (text in c("1500000,0", "1.500.000")) {
    table <- taken_as(data.frame(Rate = 1.234, Cost = text), "string mat")
    expect_identical(c(bc.numbers(table)), c(1.234, 1.5e6))
  }
})

test_that("R's needless warning about a huge power does not stop a call from R", {
  form <- bc.form("double f(double x)", function(x) x^1e308)
  expect_identical(bc.enter(list(form), list(-Inf)), Inf)
})

test_that("what does not fit is described", {
  refuses <- function(x, type, words) {
    expect_error(taken_as(x, type), words, fixed = TRUE, class = "buckcal_error")
  }
  refuses(NULL, "double", "no value")
  refuses(NaN, "double", "NaN")
  refuses(NA, "bool", "NA")
  refuses(1, "bool", "a number")
  refuses(TRUE, "int", "TRUE or FALSE")
  refuses(3e9, "int", "3000000000")
  refuses(numeric(), "double", "0 values")
  refuses(factor("7"), "int", "a factor")
  refuses(Sys.Date(), "double", "a date")
  refuses(Sys.time(), "double", "class POSIXct")
  refuses(list(1), "double", "class list")
  refuses(1i, "double", "class complex")
  refuses(array(0, c(1L, 1L, 1L)), "double mat", "3 dimensions")
  refuses(data.frame(a = 1, b = NA), "double mat", "(NA) in row 1, column 'b'")
  refuses(data.frame(a = NA_real_, b = "x"), "string mat", "(NA) in row 1, column 'a'")
  refuses(data.frame(a = 1, b = "x"), "double mat", "text in column 'b'")
  refuses(data.frame(a = I(list(1))), "double mat", "in column 'a'")
  refuses(structure(1, units = "stone"), "double mat", "units attribute")
  refuses(structure(1, units = "kg"), "int mat", "numbers with units")
})

test_that("a warning beside a good result is a note", {
  said <- capture.output(x <- bc.call_r("max", "double", matrix(0, 0L, 0L)), type = "message")
  expect_identical(x, -Inf)
  expect_match(said, "^note: the R function max warns")
})

test_that("a function that R looks up by name is not taken from the caller", {
  expect_false(bc.call_r("exists", "bool", "bc.stop"))
})
