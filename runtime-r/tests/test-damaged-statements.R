# Whatever happens to a file's bytes, reading it gives a table or one of BuckCal's own errors.
# BUCKCAL_DAMAGE_SEED and BUCKCAL_DAMAGE_ROUNDS set up a longer search.

damaged <- function(bytes) {
  at <- sample(length(bytes), 2L)
  run <- at[[1L]]:min(at[[1L]] + sample(40L, 1L), length(bytes))
  switch(sample(6L, 1L),
    bytes[seq_len(at[[1L]])],
    replace(bytes, at, bytes[rev(at)]),
    bytes[-at],
    bytes[-run],
    append(bytes, bytes[run], at[[2L]]),
    replace(bytes, at, as.raw(sample(0:255, 2L)))
  )
}

reads_as_table <- function(path) {
  table <- noted(bc.read_statement(path))$value
  is.data.frame(table) && !anyNA(table) && all(validUTF8(c(table$payee, table$memo)))
}

test_that("a damaged file gives a table or a BuckCal error", {
  set.seed(as.integer(Sys.getenv("BUCKCAL_DAMAGE_SEED", "1")))
  rounds <- as.integer(Sys.getenv("BUCKCAL_DAMAGE_ROUNDS", "15"))
  on.exit(setTimeLimit())
  writers <- c(bank_writers, delimited_writers)
  path <- tempfile()
  for (name in names(writers)) {
    whole <- charToRaw(enc2utf8(paste0(writers[[name]](bank_ledger(4L)), "\n", collapse = "")))
    writeBin(whole, path)
    expect_true(reads_as_table(path), info = name)
    outcomes <- vapply(seq_len(rounds), function(round) {
      bytes <- whole
      for (k in seq_len(sample(3L, 1L))) if (length(bytes) > 2L) bytes <- damaged(bytes)
      writeBin(bytes, path)
      setTimeLimit(elapsed = 30)
      fault <- function(problem) paste(conditionMessage(problem), "in round", round)
      tryCatch(
        if (reads_as_table(path)) "" else paste("a malformed table in round", round),
        buckcal_error = function(problem) "", error = fault, warning = fault
      )
    }, "")
    expect_identical(setdiff(outcomes, ""), character(), info = name)
  }
})

test_that("a transaction whose cells have run together is named, and a remark is not", {
  with_line <- function(line) {
    statement_of("Date,Payee,Amount", "2026-03-02,Kiosk,-1.00", line, "2026-03-04,Kiosk,-2.00")
  }
  for (line in c("2026-03-03;Rent;-900,00", "03/03/2026 Rent 900.00", "2026-03-03,Rent -900")) {
    expect_match(with_line(line)$notes, "line 3 is not counted")
  }
  remarks <- c(
    "2026-03-03,Interest is now 2.50%", "2026-03-03,Card 4417 renewed", "Fee on 2026-04-01: 5.00",
    "2026-03-03,Rent of 900.00 is due,", "2026-03-03 balance 99.00"
  )
  for (line in remarks) expect_false(grepl("is not counted", with_line(line)$notes))
})
