test_that("ties round away from zero on the decimal form", {
  expect_identical(bc.round_to(c(2.675, 1.005, -0.125, 3 * 1.595), 2L), c(2.68, 1.01, -0.13, 4.79))
  expect_identical(bc.round_to(c(1250, -15, 0.5), c(-2L, -1L, 0L)), c(1300, -20, 1))
  expect_identical(bc.round_to(c(1e300, Inf, NaN, 5e-324), 2L), c(1e300, Inf, NaN, 0))
})

test_that("rounding to a power of ten beyond a double gives 0", {
  expect_identical(bc.round_to(c(1.5, -1e308, Inf), -400L), c(0, 0, Inf))
})

test_that("every half cent of seeded amounts rounds up", {
  set.seed(1L)
  cents <- floor(runif(5000L, 0, 1e10))
  amounts <- as.numeric(sprintf("%.0f.%02.0f5", cents %/% 100, cents %% 100))
  expect_identical(bc.round_to(amounts, 2L), (cents + 1) / 100)
})

test_that("fixed decimals show no binary noise and no minus zero", {
  expect_identical(
    bc.fixed(c(-0.001, 123456789012.345, 1e20, -Inf), 6L),
    c("-0.001000", "123456789012.345000", "100000000000000000000.000000", "-inf")
  )
  expect_identical(bc.fixed(-0.001, 2L), "0.00")
  expect_identical(
    bc.fixed(c(1e308, -1.5e25, .Machine$double.xmax, 1e15 - 0.1), 1L),
    paste0(c("1", "-15", "179769313486232", "1"), strrep("0", c(308L, 24L, 294L, 15L)), ".0")
  )
})

test_that("the short way of showing a double agrees with the long way", {
  set.seed(2L)
  x <- c(10^runif(1000L, -1, 8), -round(runif(1000L, 1, 1000), 7L), 100, 0.1)
  expect_identical(vapply(x, bc.format_double, ""), bc.shortest(x, 6L, 6L))
})

test_that("exponents appear only outside the everyday range", {
  expect_identical(
    bc.format_double(c(1e-6, 9.9e-7, 999999999999999, 1e15, 1.2345675e20, 0)),
    c("0.000001", "9.9e-07", "999999999999999", "1e+15", "1.23457e+20", "0")
  )
  expect_identical(bc.string_of_double(c(1.5e-5, -0, 1e-7)), c("0.000015", "0", "1e-07"))
})

test_that("a column takes the fewest decimals that serve it", {
  expect_identical(bc.format_column(c(1, 0.1 + 0.2 - 0.3)), c("1", "0"))
  expect_identical(bc.format_column(c(1.125, NaN)), c("1.125", "nan"))
  expect_identical(bc.format_column(c(1 / 3, 0.00004)), c("0.333333", "0.000040"))
  expect_identical(bc.format_column(c(2e15, 0.5)), c("2e+15", "0.5"))
})
