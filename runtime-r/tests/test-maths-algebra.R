# Linear algebra against values worked by hand, and identities on seeded random matrices.

by_rows <- function(rows, ...) matrix(c(...), rows, byrow = TRUE)
random_ints <- function(rows, cols) matrix(as.double(sample(-9:9, rows * cols, TRUE)), rows)

by_cofactors <- function(m) {
  if (nrow(m) == 1L) return(m[[1L]])
  minors <- vapply(seq_len(ncol(m)), function(j) by_cofactors(m[-1L, -j, drop = FALSE]), 0)
  sum(m[1L, ] * minors * rep_len(c(1, -1), ncol(m)))
}

test_that("the determinant of whole numbers is exactly their expansion by cofactors", {
  set.seed(1L)
  matrices <- lapply(rep(1:5, 30L), function(n) random_ints(n, n))
  expect_identical(vapply(matrices, bc.det, 0), vapply(matrices, by_cofactors, 0))
  expect_identical(bc.det(by_rows(2L, 0.5, 0.25, 1.5, 2)), 0.625)
  expect_equal(bc.det(diag(c(1e200, 1e200, 1e-300))), 1e100)
})

test_that("a matrix times its inverse is the identity", {
  set.seed(2L)
  for (n in c(1:6, 40L)) {
    a <- matrix(rnorm(n * n), n)
    expect_lt(max(abs(bc.matmul(a, bc.inv(a)) - diag(n))), 1e-11)
  }
  expect_identical(bc.inv(by_rows(2L, 4, 7, 2, 6)), by_rows(2L, 0.6, -0.7, -0.2, 0.4))
})

test_that("a whole solution comes out exactly", {
  set.seed(3L)
  matrices <- lapply(rep(2:5, 40L), function(n) random_ints(n, n))
  matrices <- Filter(function(a) by_cofactors(a) != 0, matrices)
  wanted <- lapply(matrices, function(a) random_ints(nrow(a), 2L))
  expect_identical(Map(function(a, x) bc.solve(a, a %*% x), matrices, wanted), wanted)
})

test_that("scale alone makes no matrix singular", {
  a <- by_rows(3L, 1, 1, 2, 1, 3, 5, 0, 1, 1)
  for (scale in list(c(1e20, 1, 1), c(1e-30, 1, 1e30))) {
    expect_identical(bc.rank(a * scale), 3L)
    expect_equal(bc.solve(a * scale, matrix(c(9, 22, 5) * scale)), matrix(c(1, 2, 3)))
    wide <- a * rep(scale, each = 3L)
    expect_equal(bc.solve(wide, matrix(c(9, 22, 5))) * scale, matrix(c(1, 2, 3)))
  }
})

test_that("small numbers that are real are kept", {
  expect_identical(bc.solve(diag(2L), matrix(c(1, 1e-20))), matrix(c(1, 1e-20)))
  expect_identical(bc.matmul(t(c(4e15 + 1, -4e15)), matrix(1, 2L)), matrix(1))
  expect_identical(bc.solve(matrix(3), matrix(1)), matrix(1 / 3))
})

test_that("rank and rref recover the form that a matrix was made from", {
  set.seed(4L)
  forms <- mixed <- list()
  while (length(forms) < 100L) {
    pivots <- sort(sample(6L, sample(4L, 1L)))
    rank <- length(pivots)
    form <- random_ints(rank, 6L)
    form[col(form) < pivots] <- 0
    form[, pivots] <- diag(rank)
    mixer <- random_ints(4L, rank)
    if (by_cofactors(crossprod(mixer)) == 0) next
    forms <- c(forms, list(rbind(form, matrix(0, 4L - rank, 6L))))
    mixed <- c(mixed, list(mixer %*% form / 10))
  }
  ranks <- vapply(forms, function(form) sum(rowSums(form != 0) > 0), 0L)
  expect_identical(vapply(mixed, bc.rank, 0L), ranks)
  expect_identical(lapply(mixed, bc.rref), forms)
})

test_that("a nearly singular matrix draws a note", {
  hilbert <- 1 / (outer(1:9, 1:9, `+`) - 1)
  expect_match(noted(x <- bc.inv(hilbert))$notes, "nearly singular")
  expect_equal(x[[1L]], 81, tolerance = 1e-4)
})

test_that("empty and zero matrices", {
  none <- matrix(0, 0L, 0L)
  expect_identical(c(bc.rank(none), bc.rank(matrix(0, 2L, 3L))), c(0L, 0L))
  expect_identical(bc.rref(matrix(0, 2L, 3L)), matrix(0, 2L, 3L))
  expect_identical(bc.rref(none), none)
  expect_identical(bc.matmul(matrix(0, 2L, 0L), matrix(0, 0L, 2L)), matrix(0, 2L, 2L))
  expect_identical(bc.det(matrix(0)), 0)
})

test_that("what cannot be done is said in BuckCal's words", {
  refuses <- function(code, words) expect_error(code, words, class = "buckcal_error")
  refuses(bc.inv(matrix(0, 0L, 0L)), "is empty")
  refuses(bc.inv(matrix(0)), "singular")
  refuses(bc.inv(matrix(1:9 / 10, 3L)), "rank is 2, not 3")
  refuses(bc.rank(t(c(1, NaN))), "finite numbers, but got nan in row 1, column 'c2'")
  refuses(bc.solve(diag(2L), matrix(c(1, Inf))), "finite numbers")
  refuses(bc.solve(diag(2L), matrix(1, 3L)), "2 equations.*3 rows")
  refuses(bc.det(diag(1e200, 2L)), "too large")
  refuses(bc.inv(matrix(1e-320)), "too large")
  refuses(bc.matmul(matrix(1e200), matrix(1e200)), "too large")
  refuses(bc.matmul(bc.with_units(matrix(1), "kg"), bc.with_units(matrix(1), "l")), "volume")
})

test_that("names in another order along the inner side draw a note", {
  notes <- function(code) noted(code)$notes
  prices <- cbind(Bun = 1, Tea = 5)
  expect_match(notes(bc.matmul(prices, rbind(Tea = 2, Bun = 3))), "'Bun'.*'Tea'.*colnames")
  expect_identical(notes(bc.matmul(prices, rbind(Bun = 3, Tea = 2))), "")
  days <- rbind(Mon = c(2, 1), Tue = c(1, 3))
  expect_match(notes(bc.solve(days, rbind(Tue = 11, Mon = 7))), "'Mon' is paired with 'Tue'")
  expect_match(notes(bc.solve(days, cbind(Tue = 11, Mon = 7))), "'Mon' is paired with 'Tue'")
  expect_identical(notes(bc.solve(days, rbind(Mon = 7, Tue = 11))), "")
})
