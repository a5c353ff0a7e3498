# `read_statement`: statements that are missing between those of one account.

# A month's export, from the balance that it opens with. A card's balance counts what is `owed`.
export <- function(month, opening, amounts = c(-30, -20, 100), account = NULL, owed = FALSE) {
  days <- sprintf("2026-%02d-%d", month, 10L + seq_along(amounts))
  balances <- opening + cumsum(if (owed) -amounts else amounts)
  c(
    if (!is.null(account)) paste0("Account:,", account), "Date,Payee,Amount,Balance",
    sprintf("%s,Shop,%.2f,%.2f", days, amounts, balances)
  )
}

gaps_in <- function(..., options = character()) {
  files <- list(...)
  names(files) <- paste0(letters[seq_along(files)], ".csv")
  folder <- do.call(statement_folder, files)
  notes <- strsplit(noted(bc.read_statement(folder, options))$notes, "\n")[[1L]]
  gaps <- grep("seem to be missing between", notes, value = TRUE)
  sub(".*between (.*); download.*", "\\1", gsub(paste0(folder, "/"), "", gaps, fixed = TRUE))
}

test_that("each missing statement is noted, with its days and what it changed", {
  expect_identical(
    gaps_in(export(6L, 190), export(1L, 100), export(2L, 150), export(4L, 275.5)),
    c(
      "2026-02-13 in c.csv and 2026-04-11 in d.csv, where the balance is 75.50 higher",
      "2026-04-13 in d.csv and 2026-06-11 in a.csv, where the balance is 135.50 lower"
    )
  )
})

test_that("a gap is found whatever else the files hold", {
  newest_first <- function(lines) c(lines[[1L]], rev(lines[-1L]))
  expect_match(gaps_in(newest_first(export(1L, 0)), newest_first(export(3L, 60))), "10.00 higher")
  expect_match(gaps_in(export(1L, 0, -5), export(3L, -12, -5)), "7.00 lower")
  expect_match(gaps_in(export(1L, 0), export(3L, 0), export(4L, 50)), "50.00 lower")
  other <- lapply(1:3, function(month) export(month, 900 + 50 * month, account = "5678"))
  own <- list(export(1L, 0, account = "1234"), export(3L, 70, account = "1234"))
  expect_match(do.call(gaps_in, c(own, other)), "a.csv and .* b.csv, .* 20.00 higher")
})

test_that("a gap is found between the statements of one file, and in a bank's own format", {
  statement <- function(day) {
    mt940_lines(data.frame(date = as.Date(day), payee = "Shop", memo = "", id = day, cents = -700))
  }
  expect_match(gaps_in(statement("2026-01-05"), statement("2026-03-05")), "7.00 higher")
  expect_match(gaps_in(c(statement("2026-01-05"), statement("2026-03-05"))), "7.00 higher")
})

test_that("files that follow on, overlap or are of different accounts draw no note", {
  silent <- function(...) expect_identical(gaps_in(...), character())
  silent(export(1L, 0), export(2L, 50), export(5L, 100))
  silent(export(1L, 0), c(export(1L, 0)[-2L], export(2L, 50)[-1L]), export(3L, 100))
  silent(export(1L, 0, account = "1234"), export(3L, 900, account = "5678"))
  silent(export(1L, 0), export(2L, 900), export(3L, 50), export(4L, 950))
  silent(export(1L, 0), export(3L, 900), options = "merge=no")
})

test_that("a balance that cannot be followed draws no note", {
  silent <- function(...) expect_identical(gaps_in(...), character())
  silent(export(1L, 0), sub("[^,]*\\d$", "", export(2L, 50)), export(3L, 100))
  owed <- function(...) export(..., owed = TRUE)
  silent(owed(1L, 0, c(-30, -20)), owed(2L, 50, -5), owed(3L, 55, c(-30, -20)))
  cards <- function(lines, ...) paste0(lines, ",", c("Account", ...))
  silent(cards(export(1L, 0), "111", "222", "111"), cards(export(2L, 50), "222", "111", "222"))
})
