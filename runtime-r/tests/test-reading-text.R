# Encodings, quotes, options and limits of `read_table`.

test_that("every encoding and line end gives the same table", {
  lines <- c("Payee;Amount", "Caf\u00e9 \u20ac;4,20", "\"two", "lines\";1")
  marks <- list(
    "UTF-8" = NULL, "UTF-8" = c(239, 187, 191), "Windows-1252" = NULL,
    "UTF-16LE" = c(255, 254), "UTF-16BE" = c(254, 255), "UTF-16LE" = NULL, "UTF-16BE" = NULL,
    "UTF-32LE" = c(255, 254, 0, 0)
  )
  for (k in seq_along(marks)) {
    for (end in c("\n", "\r\n", "\r", "\r\r\n")) {
      table <- noted(bc.read_table(saved(lines, names(marks)[[k]], end, as.raw(marks[[k]]))))$value
      expect_identical(rows_of(table), c("Payee/Amount", "Caf\u00e9 \u20ac/4,20", "two\nlines/1"))
    }
  }
})

test_that("another code page is named by an option", {
  path <- saved(c("Sklep;Kwota", "\u017babka \u0141\u00f3d\u017a;5"), "latin2")
  expect_identical(bc.read_table(path, "encoding=latin2")[[1L]], "\u017babka \u0141\u00f3d\u017a")
  expect_match(noted(bc.read_table(path))$notes, "ISO-8859-2.*encoding=")
  expect_identical(bc.read_table(saved("a\n\u20ac", "latin-9"), "encoding=Latin-9")[[1L]], "\u20ac")
  expect_refusal(bc.read_table(path, "encoding=utf8"), "not valid")
  expect_refusal(bc.read_table(path, "encoding=runes"), "'runes' is unknown")
})

test_that("a quote is special only at the start of a cell", {
  table <- read_rows(
    "Item,Note", "12\" pizza,a\"\"b", " \"a, \"\"b\"\"\" , \u00a0c\u00a0", "\"Best\" Buy,\"\"",
    "\" kept \",\"\"\"\"", "NA,007", "voil\u00e0,#1 'x' \\n"
  )
  expect_identical(rows_of(table)[-1L], c(
    "12\" pizza/a\"\"b", "a, \"b\"/c", "\"Best\" Buy/",
    " kept /\"", "NA/007", "voil\u00e0/#1 'x' \\n"
  ))
})

test_that("an open quote is an error, and loses no rows", {
  expect_refusal(read_rows("a,b", "1,2", "\"x,3", "4,5"), "line 3", "quote")
  expect_refusal(read_rows("a,b", "\"x,3", "\"y\",5"), "line 2", "quote")
  expect_refusal(read_rows("\"a,b", "1,2"), "line 1", "quote")
})

test_that("lines are counted through blank rows and quoted line breaks", {
  expect_refusal(read_rows("a,b", "\"x", "y\",1", "", "1,2,3", "4,5"), "line 5 has 3 cells")
})

test_that("the last line needs no line end", {
  expect_identical(rows_of(bc.read_table(saved("a,b\n1,", end = ""))), c("a/b", "1/"))
  expect_identical(rows_of(bc.read_table(saved("a,b\n1,2\n\032", end = ""))), c("a/b", "1/2"))
})

test_that("rows and cells may be longer than a chunk", {
  long <- strrep("\u00e9\n", 6000000L)
  table <- read_rows("a,b", rep("\"x\ny\",1", 150000L), paste0("\"", long, "\",2"), "z,3")
  expect_identical(dim(table), c(150002L, 2L))
  expect_identical(unique(table[, 1L]), c("x\ny", long, "z"))
  expect_identical(attr(table, "origin")[[1L]]$lines[[150002L]], 6300003L)
})

test_that("even rows are counted on through every chunk", {
  note <- strrep("n", 95L)
  table <- read_rows("Note,Count", paste0("\"", note, "\",", seq_len(200000L)), " last , 0")
  expect_identical(table[, 2L], as.character(c(seq_len(200000L), 0L)))
  expect_identical(unique(table[, 1L]), c(note, "last"))
  expect_identical(attr(table, "origin")[[1L]]$lines, 1L + seq_len(200001L))
})

test_that("the quick way of splitting gives the same rows as the full one", {
  set.seed(7L)
  usual <- c("", "a", "1.50", "\u00a31", "citt\u00e0", "x y", "5\" nail", "\"\"", "\" a,;\t| \"")
  odd <- c(" a", "a ", "\ta", "\u00a0a", "a\u00a0", "\"a\"\"b\"", "\"a\nb\"", "\"a\" b", "\"", "\n")
  taken <- 0L
  for (turn in 1:600) {
    sep <- sample(c(",", ";", "\t", "|", " ", ""), 1L)
    width <- if (sep == "") 1L else sample(4L, 1L)
    cells <- sample(c(rep(usual, 12L), odd), 3L * width, replace = TRUE)
    lines <- apply(matrix(cells, 3L), 1L, paste, collapse = sep)
    chunk <- bc.normalise_text(paste0(lines, "\n", collapse = ""))
    quick <- bc.split_even_chunk(chunk, sep, 5L)
    if (is.null(quick)) next
    taken <- taken + 1L
    expect_identical(quick, bc.split_chunk(substr(chunk, 1L, quick$bytes), sep, 5L))
    expect_identical(bc.records(quick)[-1L], bc.records(bc.split_chunk(chunk, sep, 5L))[-1L])
  }
  expect_true(taken > 200L && taken < 550L)
})

test_that("options settle what cannot be found", {
  expect_identical(rows_of(read_rows("a:b", "1:2", options = "sep=:")), c("a/b", "1/2"))
  expect_identical(rows_of(read_rows("a;b\tc", "1;2\t3", options = "sep=tab")), c("a;b/c", "1;2/3"))
  expect_identical(rows_of(read_rows("a b", "1 2", options = "sep= ")), c("a/b", "1/2"))
  expect_identical(rows_of(read_rows("sep=|", "a,x|b", "1,5|2")), c("a,x/b", "1,5/2"))
  expect_identical(
    rows_of(read_rows("1,2", "3,4", options = "Header = No")), c("c1/c2", "1/2", "3/4")
  )
  expect_identical(
    rows_of(read_rows("\"x,y", "", "a,b", "c,d", options = "skip=2")), c("a/b", "c/d")
  )
  expect_identical(nrow(read_rows("a,b", "1,2", "3,4", "", options = "footer=1")), 1L)
  expect_identical(nrow(read_rows("Date,b", "2026-01-01,2", "Total,2", options = "footer=0")), 2L)
})

test_that("a wrong option is explained", {
  expect_refusal(read_rows("a", options = "delimiter=;"), "'delimiter=;'", "sep=")
  for (option in c("skip=-1", "skip", "header=maybe", "sep=", "sep=;;", "sep=\"", "encoding=")) {
    expect_refusal(read_rows("a", options = option), option, "as in")
  }
  expect_refusal(read_rows("a", options = c("skip=1", "skip=2")), "twice")
  expect_refusal(read_rows("a", options = "sheet=May"), "not a workbook")
  expect_refusal(read_rows("a", options = "skip=9"), "empty", "skip=")
})

test_that("what is no table is refused", {
  expect_refusal(bc.read_table(saved("", end = "")), "is empty")
  expect_refusal(read_rows("", ",,", " "), "is empty")
  expect_refusal(bc.read_table(tempdir()), "folder")
  expect_refusal(bc.read_table(""), "no such file")
  expect_refusal(read_rows("<html><table>"), "not a table")
  expect_refusal(bc.read_table(saved("x", start = as.raw(c(1:200, 0L, 7L)))), "zero bytes")
})

test_that("a file past the limit is refused before it is read", {
  path <- tempfile()
  on.exit(unlink(path))
  connection <- file(path, "wb")
  seek(connection, 5e8, rw = "write")
  writeBin(as.raw(10L), connection)
  close(connection)
  expect_refusal(bc.read_table(path), "500 MB")
})

test_that("progress shows only on a terminal and after a while, and is wiped", {
  shown <- function(...) {
    progress <- bc.progress("big.csv", ...)
    utils::capture.output(invisible(list(progress(0.5), progress(NULL))), type = "message")
  }
  expect_match(paste(shown(TRUE, 0), collapse = "\r"), "reading big.csv: 50%\r {20}")
  expect_length(c(shown(FALSE, 0), shown(TRUE, 1e6)), 0L)
})

test_that("one line in another encoding spoils no other", {
  read <- noted(bc.read_table(saved(c("", "S\u00fc\u00df"), start = charToRaw("Who\nCaf\xe9"))))
  expect_identical(rows_of(read$value), c("Who", "Caf\u00e9", "S\u00fc\u00df"))
  expect_match(read$notes, "line 2, unlike the rest")
})

test_that("a table after a line of standard input loses nothing, whatever the line ends", {
  for (end in c("\n", "\r\n", "\r")) {
    bc.state$input <- file(saved(c("Al", "Item,Cost", "th\u00e9,2", "bus,3"), end = end), "rb")
    expect_identical(bc.input(), "Al")
    expect_identical(rows_of(bc.read_table("-")), c("Item/Cost", "th\u00e9/2", "bus/3"))
    close(bc.state$input)
    bc.state$input <- NULL
  }
})

test_that("rows that a spreadsheet has put in quotes are split", {
  rows <- c("\"2026-01-02,\"\"Caf\u00e9, Ltd\"\",-4.50\"", "\"2026-01-03,Bus,-2.00\"")
  for (header in c("\"Date,Payee,Amount\"", "Date,Payee,Amount")) {
    expect_identical(
      rows_of(read_rows(header, "", rows)),
      c("Date/Payee/Amount", "2026-01-02/Caf\u00e9, Ltd/-4.50", "2026-01-03/Bus/-2.00")
    )
  }
  expect_identical(dim(read_rows("Address", "\"1, Hill Rd, 20\"", "\"2, Low Rd, 30\"")), c(2L, 1L))
  expect_identical(dim(read_rows("Log", rows, options = "sep=,")), c(2L, 1L))
})
