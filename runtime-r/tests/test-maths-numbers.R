# Functions on cells, summaries, bits, bases and ranges.

test_that("each function refuses what lies outside its domain", {
  outside <- list(
    sqrt = c(-1e-300, NaN), log = c(0, -1), log10 = c(0, NaN), sin = Inf, cos = -Inf, tan = NaN,
    asin = 1.00001, acos = c(-2, NaN), floor = NaN, ceil = NaN, trunc = NaN,
    fact = c(-1, 0.5, 171, Inf), termial = c(-1, 1.5, Inf)
  )
  for (name in names(outside)) {
    for (x in outside[[name]]) {
      expect_error(runtime[[paste0("bc.", name)]](x), paste0("^", name), class = "buckcal_error")
    }
  }
  expect_error(bc.log(8, 1), "base", class = "buckcal_error")
})

test_that("every amount in cents survives floor, ceil and trunc", {
  cents <- as.double(-20000:20000)
  for (whole in c(bc.floor, bc.ceil, bc.trunc)) {
    expect_identical(whole(cents / 100 * 100), cents)
  }
})

test_that("factorials are exact while a double can be", {
  expect_identical(bc.fact(20), 2432902008176640000)
  expect_equal(bc.fact(170) / bc.fact(169), 170)
})

test_that("summaries match values worked by hand", {
  expect_identical(bc.median(matrix(c(9, 1, 5))), 5)
  expect_identical(bc.median(matrix(c(9, 1, 5, 2), 2L)), 3.5)
  expect_identical(bc.var(matrix(1e9 + c(4, 7, 13, 16))), 30)
  expect_error(bc.median(matrix(c(1, NaN))), "nan", class = "buckcal_error")
  expect_error(bc.min(matrix(0, 0L, 2L)), "has none", class = "buckcal_error")
  expect_error(bc.sd(matrix(1)), "at least 2", class = "buckcal_error")
})

test_that("bits agree with their own sum", {
  set.seed(5L)
  a <- sample(-1e9:1e9, 200L)
  b <- sample(-1e9:1e9, 200L)
  both <- mapply(bc.bit_and, a, b)
  expect_identical(both + mapply(bc.bit_or, a, b), a + b)
  expect_identical(2L * both + mapply(bc.bit_xor, a, b), a + b)
})

test_that("every base reads what it writes", {
  set.seed(6L)
  numbers <- c(.Machine$integer.max, -1L, 0L, 36L, sample(-2e9:2e9, 31L))
  written <- mapply(bc.digits_of_int, numbers, 2:36)
  expect_identical(written[1:4], c(strrep("1", 31L), "-1", "0", "121"))
  expect_identical(unname(mapply(bc.int_of_digits, toupper(written), 2:36)), numbers)
  expect_identical(bc.int_of_digits("0b1", 16L), 177L)
  for (text in c("", "-", "0x", "1 2", "1.0", "g", strrep("f", 400L))) {
    expect_error(bc.int_of_digits(text, 16L), class = "buckcal_error")
  }
  expect_error(bc.digits_of_int(1L, 37L), "2 to 36", class = "buckcal_error")
})

test_that("a range in fractions hits the numbers as they are written", {
  expect_identical(c(bc.steps(-0.3, 0.3, 0.1)), c(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3))
  expect_identical(c(bc.steps(0, 99.99, 0.01)), 0:9999 / 100)
  expect_identical(c(bc.steps(1, 0.1, -0.4)), c(1, 0.6, 0.2))
  expect_identical(c(bc.int_steps(-2000000000L, 2000000000L, 2000000000L)), -1:1 * 2000000000L)
  expect_error(bc.steps(0, 1, 1e-12), "too large", class = "buckcal_error")
})
