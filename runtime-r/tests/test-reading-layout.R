# Separators, titles, headers and footers.

titles <- list(
  character(), "Statement", c("Statement, January", ""), "Statement, January, 2026",
  "Al Low, 1 Hill Rd, Leeds, LS1 4AB, UK",
  c("Account:~12345", "From:~2026-01-01", "To:~2026-01-31"),
  c("Statement~~", "Account~12345~", "~~"), "Period~2026-01-01~2026-01-31", "Bank~Giro~Private",
  c("Account~Currency~Balance", "123~EUR~100.00", ""), paste0("Fact ", letters, ":~", 1:26),
  c("2026-02-01 10:15", "Say \"hello\""), "# exported; by | tool", "Opening balance~~100.00"
)
footers <- list(
  character(), "End of statement", c("", "Balance~12.50"), "Closing balance~~12.50", "~Total~12.50",
  c("~~", "Printed by the bank~~"), c("Credits~1", "Debits~2"), "Rates, fees, and terms, all apply"
)

test_that("titles and footers of every style are skipped, each with a note", {
  for (sep in c(",", ";", "\t", "|")) {
    amounts <- if (sep == ",") c("-4.20", "16.70") else c("-4,20", "16,70")
    body <- c("Date~Payee~Amount", paste0("2026-01-0", 1:2, c("~Tea~", "~Pay~"), amounts))
    for (k in seq_len(2L * length(titles))) {
      title <- titles[[k %% length(titles) + 1L]]
      footer <- footers[[k %% length(footers) + 1L]]
      lines <- gsub("~", sep, c(title, body, footer))
      read <- noted(bc.read_table(saved(lines)))
      expect_identical(rows_of(read$value), gsub("~", "/", body), info = toString(lines))
      expect_identical(grepl("above", read$notes), length(title) > 0L)
      expect_identical(grepl("below", read$notes), length(footer) > 0L)
    }
  }
})

test_that("a title is told from headings in any words", {
  header_of <- function(...) rows_of(read_rows(...))[[1L]]
  expect_identical(
    header_of("Konto;123", "Inhaber;Al", "", "Wann;Wieviel", "x;1,50"), "Wann/Wieviel"
  )
  expect_identical(header_of("Owner:,Al", "When,Much", "x,1"), "When/Much")
  expect_identical(header_of("Owner,Al", "", "When,Much", "x,1"), "When/Much")
  expect_identical(header_of("Stand;31.01.2026", "Wann;Wieviel", "02.01.26;1,50"), "Wann/Wieviel")
  expect_identical(header_of("My list,,", "Who,City,Pet", "Al,Rome,cat"), "Who/City/Pet")
  expect_identical(header_of("My list", "Who,City", "Al,Rome"), "Who/City")
  expect_identical(header_of("Bank, Inc", "Giro, private", "Was;Wert", "a;1,50"), "Was/Wert")
  expect_identical(header_of("Budget", "Kind,2025,2026", "Food,1,2"), "Kind/2025/2026")
  expect_identical(header_of("Account: 1", "From:;2", "Date;Payee;Amount"), "Date/Payee/Amount")
  expect_identical(header_of("Prices", "", "Amount", "1,50", "2,30"), "Amount")
})

test_that("plain tables keep every row, with no note", {
  tables <- list(
    "a,b", "a", c("Who,City", "Al,Rome", "Bo,Oslo"), c("Who,Score", "Al,absent", "Bo,5"),
    c("Who,Score", "Al,5", "Bo,7", "Cy,absent", "Di,4"), c("a,b,c", "1,2,3", "Bob,,"),
    c("Kind,2025,2026", "Food,n/a,n/a", "Rent,1,2"), c("a,a,A", "1,2,3"),
    c("Kind,2026-01-31,2026-02-28", "Food,1,2"),
    c("Date,Item,Amount", "2026-01-01,a,1", "Pending,b,2"),
    c("Date,Amount", "2026-01-01,5", ",6"), c("Date,Payee,Amount", "2026-01-01,Total,5"),
    c("Date,Payee,Amount", "Pending,Tea,", "2026-01-01,a,1"),
    c("Item,Tags", "Tea,a;b;c", "Bus,d;e;f"),
    c("Date,Item,Amount", "2026-01-01,a,1", "Pending,Total Petrol,2"), c("Amount", "1", "n/a", "2")
  )
  for (lines in tables) {
    read <- noted(bc.read_table(saved(lines)))
    expect_identical(gsub("/", ",", rows_of(read$value)), gsub("/", ",", lines))
    expect_identical(read$notes, "", info = toString(lines))
  }
})

test_that("a single column keeps its commas", {
  for (lines in list(
    c("Amount", "1,50", "n/a", "2,30"), c("Amount", "$1,234.56", "5.00"), c("Who", "Al", "Bo, Jr"),
    c("Payee", "Shop, Inc", "Tea", "Bus, Ltd", "Rent")
  )) {
    expect_identical(rows_of(read_rows(lines)), lines)
  }
})

test_that("empty headings give default names", {
  expect_identical(rows_of(read_rows(",Jan,Feb", "Food,1,2")), c("c1/Jan/Feb", "Food/1/2"))
  expect_identical(rows_of(read_rows("a,,", "1,2,3")), c("a/c2/c3", "1/2/3"))
  expect_identical(rows_of(read_rows("a,b,", "1,2,3", "4,5,")), c("a/b/c3", "1/2/3", "4/5/"))
})

test_that("a separator at the end of rows adds no column", {
  for (ends in list(
    c("", ";", ";"), c(";", ";", ";"), c(";", "", ""), c("", ";", ""), c("", ";;", ";;")
  )) {
    expect_identical(
      rows_of(read_rows(paste0(c("a;b", "1;2", "3;4"), ends))), c("a/b", "1/2", "3/4")
    )
  }
  expect_identical(rows_of(read_rows("a,b", "1,,", "3,4,")), c("a/b", "1/", "3/4"))
})

test_that("a row of the wrong width is an error at its line", {
  expect_refusal(read_rows("a,b,c", "1,2", "3,4,5"), "line 2 has 2 cells", "3 columns")
  expect_refusal(read_rows("a,b", "1,2", "3,4,5"), "line 3 has 3 cells")
  expect_refusal(read_rows("a,b", "1,2,3,4", "5,6,7,8"), "line 2 has 4 cells")
  expect_refusal(read_rows("a,b,c", "1,2", "3,4"), "line 2 has 2 cells")
  expect_refusal(read_rows("Item,Amount", "Tea,1,50", "Bus,2,30"), "line 2 has 3 cells")
  expect_refusal(read_rows("Who,City", "Al,Rome", "Bo,Oslo,x", "Cy,Bern", "Di,Graz"), "line 3")
  expect_refusal(read_rows("a,b,c", "1,2,3", "Subtotal,3", "4,5,6"), "line 3")
  expect_refusal(read_rows("a,b,c", "1,2,3", rep("4,5", 5L)), "line 3")
  expect_refusal(read_rows("Item,Amount,Note", "Tea,5,", "Rent,1,234.56,", "Bus,2,x"), "line 3")
  expect_refusal(read_rows("Item,Amount,", "Tea,5,", "Rent,1,234.56,", "Bus,2,"), "line 3")
  expect_refusal(read_rows("Item,Amount,", "Tea,5", "Rent,1,234.56", "Bus,2"), "line 3")
  expect_refusal(
    read_rows("Date,Item,Amount", "2026-01-01,a,1", "2026-01-02,b,2", "2026-01-03,Shop, Inc,3"),
    "line 4"
  )
})

test_that("a first row of data does not become the header unnoticed", {
  lines <- c("2026-01-01,Tea,5.00", "2026-01-02,Bus,2.75")
  for (above in list(NULL, "Statement")) {
    read <- noted(bc.read_table(saved(c(above, lines))))
    expect_identical(rows_of(read$value), c("c1/c2/c3", gsub(",", "/", lines)))
    expect_match(read$notes, paste0("line ", length(above) + 1L, " has a date.*header=yes"))
  }
  expect_identical(nrow(read_rows("a,b", lines, options = "skip=1")), 2L)
  expect_identical(nrow(read_rows(lines, options = "header=yes")), 1L)
  for (first in c("3 mars 2026,Cash withdrawal,Debit,2000", "2026\u5e743\u67089\u65e5,a,b,kr 5")) {
    expect_identical(nrow(read_rows(first, "Pending,a,b,1", "2026-03-10,a,b,2")), 3L)
  }
  expect_identical(nrow(read_rows("Statement", lines, options = "header=no")), 2L)
  expect_match(noted(bc.read_table(saved(c("Tea,5", "Bus,2"))))$notes, "line 1.*header=no")
})

test_that("a total that cannot be told from data is kept with a note", {
  read <- noted(bc.read_table(saved(c("Item,Cost", "Tea,5", "Total,5"))))
  expect_identical(nrow(read$value), 2L)
  expect_match(read$notes, "line 3.*footer=1")
  lines <- c("Item,Shop,Cost", "Tea,Kiosk,5", "Bun,Kiosk,2", "Total,,7", "Printed on Monday")
  expect_match(noted(bc.read_table(saved(lines)))$notes, "line 4.*'footer=2' leaves.*'footer=1'")
  expect_identical(read_rows(lines, options = "footer=2")[, 1L], c("Tea", "Bun"))
})

test_that("a statement with no transactions has columns and no rows", {
  expect_identical(dim(read_rows("Date;Payee;Amount", "No transactions")), c(0L, 3L))
  expect_identical(dim(read_rows("Konto", "Datum;Text;Betrag", "Saldo;0,00")), c(0L, 3L))
})

test_that("a padded footer is found in a table without dates", {
  body <- c("Item,Shop,Cost", "Tea,A,5", "Bus,B,2")
  for (footer in list("Printed by the bank,,", c(",,", "Balance:,7,"))) {
    expect_identical(nrow(read_rows(body, footer)), 2L)
  }
  expect_identical(nrow(read_rows(body, "Cake with cream,C,")), 3L)
})

test_that("placeholder names give way to a real header, and only to one", {
  table <- read_rows("Column1,Column2", "Wallet,", "Kiedy,Ile", "2026-01-04,5", "2026-01-05,6")
  expect_identical(rows_of(table), c("Kiedy/Ile", "2026-01-04/5", "2026-01-05/6"))
  expect_identical(nrow(read_rows("Column1,Column2", "Al,absent", "Bo,5")), 2L)
})

test_that("semicolons inside text do not split a comma file with no header", {
  lines <- sprintf("2026-09-0%d,Shop; nails,-6.40", 1:3)
  expect_identical(dim(read_rows(lines)), c(3L, 3L))
  expect_identical(dim(read_rows(lines, options = "header=no")), c(3L, 3L))
})

test_that("a dated balance among the rows is kept with a note", {
  labels <- c("Opening balance", "SALDO ANTERIOR", "Balance b/f", "Anfangssaldo", "Balance bikes")
  for (label in labels) {
    lines <- c("Date,Text,Amount", paste0("2026-01-01,", label, ",9"), "2026-01-02,Tea,2")
    read <- noted(bc.read_table(saved(lines)))
    expect_identical(nrow(read$value), 2L)
    expect_identical(grepl("line 2: a balance", read$notes), label != "Balance bikes")
  }
})
