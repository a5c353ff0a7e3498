test_that("a message that mentions a signal is not taken for a closed pipe", {
  said <- in_another_r("bc.stop('no column SIGPIPE')", "")
  expect_identical(said, "error: no column SIGPIPE")
})

test_that("R's failures are told apart in a language that puts the number first", {
  code <- c(
    "bc.disp(bc.cause(simpleError('odd')))",
    "bc.disp(bc.cause(tryCatch(numeric(1e15), error = identity)))"
  )
  said <- in_another_r(code, "LC_ALL=C.UTF-8 LANGUAGE=tr")
  expect_match(said, "^BuckCal met a fault of its own.*\nthere is not enough memory")
})
