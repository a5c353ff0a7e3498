# Rows that must not be lost or shifted in silence.

narrow <- c("Date,Desc,Amount", sprintf("2026-01-%02d,A,-1.00", 1:25))
wide <- c("Date,Desc,Amount,Balance", "2026-02-01,B,-2.00,10.00")
notes_of <- function(...) noted(bc.read_table(saved(c(...))))$notes

test_that("a second table is an error that says how to read each", {
  for (count in c(1L, 2L, 25L)) {
    lines <- c(narrow[0:count + 1L], "", wide)
    skip <- paste0("skip=", count + 2L)
    expect_refusal(read_rows(lines), paste("line", count + 3L), "skip=")
    expect_identical(dim(read_rows(lines, options = skip)), c(1L, 4L))
    expect_identical(dim(read_rows(lines, options = "footer=2")), c(count, 3L))
    expect_refusal(read_rows(wide, wide[[2L]], "", narrow[0:count + 1L]), "line 5", "skip=")
  }
  expect_refusal(read_rows(narrow, "", wide), "line 1 ", "'skip=27'", "'footer=2'")
})

test_that("an account's details are still titles", {
  expect_match(notes_of("Account,Date,Balance", "123,2026-01-31,9.00", "", wide), "skipped 2")
})

test_that("a short last row that does not line up is an error", {
  for (row in c("2026-02-03,-3.00,7.00", "2026-02-03,C", "Pending,C,-3.00")) {
    expect_refusal(read_rows(wide, row), "line 3 has")
    expect_refusal(read_rows(wide, row, "Closing balance,7.00"), "line 3 has")
  }
  expect_refusal(read_rows("Item,Count,Cost", "Tea,5,1.50", "Bus,2"), "line 3 has")
})

test_that("a last row that says what it is stays a footer", {
  for (row in list(
    "Saldo,1745.80", "Closing balance,1234.56", "2026-02-28,Closing balance,8.00",
    "2026-02-28,Total", "2026-02-28,End of statement", "2026-02-28 10:15", "Total,,-2.00,",
    c("Total,,-2.00,", "Overdraft,,500.00,")
  )) {
    read <- noted(bc.read_table(saved(c(wide, row))))
    expect_identical(nrow(read$value), 1L, info = row)
    expect_match(read$notes, "below the table")
  }
})

test_that("a full last row with an amount is kept", {
  read <- noted(bc.read_table(saved(c(wide, "Pending,Shop,-2,"))))
  expect_identical(read$value[, "Amount"], c("-2.00", "-2"))
  expect_match(read$notes, "line 3 is kept.*footer=1")
})

test_that("rows inside a quoted cell draw a note, and an address does not", {
  stray <- c("2026-01-01,\"Joe,-1.00", "2026-01-02,B,-2.00", "2026-01-03,Pipe 5\",-3.00")
  expect_match(notes_of(narrow[[1L]], stray), "line 2: a quoted cell")
  expect_match(notes_of(narrow[1:2], stray[-2L], narrow[[3L]]), "line 3: a quoted cell")
  expect_identical(notes_of(narrow[1:2], "2026-01-02,\"Al, Flat 2", "1 Hill Rd, Leeds\",-1"), "")
})

test_that("an unnamed last column does not hide a cell too many", {
  body <- paste0(narrow[1:3], ",")
  expect_refusal(read_rows(body, "2026-01-03,B,-1,200.00"), "line 4", "quotes")
  expect_match(notes_of(body, "2026-01-03,Shop, Inc,-1.00"), "line 4 has more cells")
  expect_identical(notes_of(body), "")
})

test_that("a hidden sheet is passed over, and formats that carry meaning draw a note", {
  book <- openxlsx::buildWorkbook(list(
    Hidden = data.frame(Old = 1), Shown = data.frame(Side = 1:2, Mixed = 3:4, Euros = 5:6)
  ))
  formats <- rbind(
    c("0.00 \"Dr\"", "[$USD] 0.00", "[$\u20ac-407] 0.00"),
    c("0.00 \"Cr\"", "[$EUR] 0.00", "0.00 \"EUR\";[Red]-0.00 \"EUR\"")
  )
  for (k in seq_along(formats)) {
    style <- openxlsx::createStyle(numFmt = formats[[k]])
    openxlsx::addStyle(book, "Shown", style, row(formats)[[k]] + 1L, col(formats)[[k]])
  }
  openxlsx::sheetVisibility(book)[[1L]] <- "hidden"
  path <- tempfile(fileext = ".xlsx")
  openxlsx::saveWorkbook(book, path)
  read <- noted(bc.read_table(path))
  expect_identical(colnames(read$value), c("Side", "Mixed", "Euros"))
  expect_match(read$notes, "'Shown', the first visible.*column A.*Dr or Cr.*column B.*USD, EUR")
  expect_no_match(read$notes, "column C")
  hidden <- noted(bc.read_table(path, "sheet=Hidden"))
  expect_identical(c(colnames(hidden$value), hidden$notes), c("Old", ""))
})

test_that("rows that leave off their last cells are padded if they line up", {
  read <- noted(bc.read_table(saved(c(wide, "2026-02-03,C,-3.00", ",ref 7", wide[[2L]], ",ref 8"))))
  expect_identical(
    rows_of(read$value)[c(3:4, 6L)], c("2026-02-03/C/-3.00/", "/ref 7//", "/ref 8//")
  )
  expect_match(read$notes, "line 3, 4, 6: the last cells")
  expect_identical(rows_of(read_rows("Item,Cost,Note", "Tea,5,x", "Bus,2"))[[3L]], "Bus/2/")
  all_short <- c("Kiedy,Ile,Uwagi", "2026-01-01,5.00", "2026-01-02,6.00")
  expect_identical(dim(read_rows(all_short)), c(2L, 3L))
  expect_refusal(read_rows("Date,Ref,Amount", all_short[-1L]), "line 2 has")
})

test_that("further text is joined to a last column of text, but no amount is", {
  top <- c("Date,Amount,Text", "2026-01-01,5,a")
  read <- noted(bc.read_table(saved(c(top, "2026-01-02,6.50,Shop,Inc,77"))))
  expect_identical(read$value[, "Text"], c("a", "Shop, Inc, 77"))
  expect_match(read$notes, "line 3: there are more cells")
  for (row in c("1,234.50,a", "1,234,a", "4,50,a", "6.50,a,7.25", "6.50,a,2026-01-03")) {
    expect_refusal(read_rows(top, paste0("2026-01-02,", row)), "line 3 has 4")
  }
})

test_that("a line of text alone is left out, unless it could be a row", {
  read <- noted(bc.read_table(saved(append(narrow, "Cleared items", 3L))))
  expect_identical(nrow(read$value), 25L)
  expect_match(read$notes, "among the rows: line 4 'Cleared items'")
  for (row in c("2026-01-05;Tea;4", "Tea 4.50", "17")) {
    expect_refusal(read_rows(append(narrow, row, 3L)), "line 4 has")
  }
})

test_that("headings that come again are kept with a note", {
  rows <- c("Date,Shop,Amount", "2026-03-02,Kiosk,1.00")
  read <- noted(bc.read_table(saved(c(rows, "", rows))))
  expect_match(read$notes, "line 4: the headings are repeated")
  expect_identical(read$value[, "Amount"], c("1.00", "Amount", "1.00"))
})
