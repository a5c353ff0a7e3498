# MT940 and MT942.

mt940_file <- function(..., opening = "F:C260101EUR0,", closing = "F:C260131EUR0,", account = 77) {
  c(":20:REF", paste0(":25:", account), paste0(":60", opening), ..., paste0(":62", closing), "-")
}

mt940_entry <- function(amount = "D1,", date = "260105") paste0(":61:", date, amount, "NMSCNONREF")

mt940_text <- function(...) {
  rows <- bank_part(mt940_file(mt940_entry(), ...))$rows
  c(rows$payee, rows$memo)
}

test_that("spaces at the end of a line do not break a subfield's number", {
  expect_identical(mt940_text(":86:166?20Rent?3  ", "2Elm Ltd "), c("Elm Ltd", "Rent"))
})

test_that("the mark gives the sign, with reversals and funds codes", {
  amounts <- c("C1,", "D2,5", "RC3,00", "RD4,00", "CR5,00", "DR6,00", "RCR7,", "DD0008,250", "c9.5")
  part <- bank_part(mt940_file(mt940_entry(amounts), opening = "F:D260101EUR1,250"))
  expect_identical(part$rows$amount, c(1, -2.5, -3, 4, 5, -6, -7, -8.25, 9.5))
  expect_identical(part$opening, -1.25)
})

test_that("the day of entry takes the nearest year", {
  dates <- c("2512310102", "2601021231", "260105    ", "2601050000", "2602300302", "260230")
  expect_identical(
    days_of(bank_part(mt940_file(mt940_entry(date = dates)))),
    c("2026-01-02", "2025-12-31", "2026-01-05", "2026-01-05", "2026-03-02", "2026-02-28")
  )
})

test_that("numbered subfields give the payee and the memo", {
  expect_identical(
    mt940_text(
      ":86:105?00Direct debit?20EREF+123?21SVWZ+Electricity for Januar?22y?30BANKXX00?",
      "32Elm and Oak Power and Light?33ing"
    ),
    c("Elm and Oak Power and Lighting", "Electricity for January")
  )
  expect_identical(mt940_text(":86:020~00Transfer~20Rent~21May~32Elm"), c("Elm", "Rent May"))
  expect_identical(mt940_text(":86:805?00Charges"), c("Charges", ""))
})

test_that("code words give the payee and the memo", {
  expect_identical(
    mt940_text(":86:/EREF/1/BENM//NAME/Elm Ren", "tals/REMI/Flat 1/2/ISDT/2026-01-05"),
    c("Elm Rentals", "Flat 1/2")
  )
  expect_identical(
    mt940_text(":86:/CNTP/XX00/BANKXX00/Elm/Oakby//REMI/USTD//Rent/"), c("Elm", "Rent")
  )
})

test_that("free text is the payee, over all its lines", {
  expect_identical(mt940_text("Card 12", ":86:Elm", "", ":86:Rentals"), c("Elm Rentals", "Card 12"))
  expect_identical(mt940_text(":86:Paid at 10", ":25:07 today"), c("Paid at 10 :25:07 today", ""))
  expect_identical(mt940_text(paste0(":86:", strrep("a", 65L)), "a")[[1L]], strrep("a", 66L))
  expect_identical(bank_part(mt940_file(mt940_entry()), ":86:Our new rates")$rows$payee, "")
})

test_that("statements that continue each other are one part, unless the balances have a gap", {
  first <- mt940_file(mt940_entry(), closing = "M:D260105EUR1,")
  second <- function(closing, ...) {
    mt940_file(mt940_entry(), opening = "M:D260105EUR1,", closing = closing, ...)
  }
  part <- bank_part("BANKXX00", "940", first, second("F:D260105EUR2,"))
  expect_identical(list(part$opening, part$closing, part$rows$line), list(0, -2, c(6L, 12L)))
  expect_length(bank_parts(first, second("F:D260105EUR9,")), 2L)
  expect_length(bank_parts(first, second("F:D260105EUR2,", account = 88)), 2L)
  expect_match(noted(bank_parts(first))$notes, "goes on in another file")
})

test_that("an interim report has no balances, and expected amounts are pending", {
  report <- c(":20:REF", ":25:77", ":28C:1", ":34F:EUR0,", mt940_entry(c("D1,", "EC2,")))
  part <- bank_part(report, ":90D:1EUR1,")
  expect_identical(list(part$format, part$currency, part$rows$amount), list("MT942", "EUR", -1))
  expect_identical(part$left_out, c(pending = 1L))
  expect_refusal(bank_parts(report), "cut short")
})

test_that("a damaged statement is an error", {
  whole <- mt940_file(mt940_entry())
  expect_refusal(bank_parts(whole[1:4], ":62F:C260131EUR12"), "cut short")
  expect_refusal(bank_parts(whole, "{1:F01BANK"), "cut short")
  expect_refusal(bank_parts(whole, whole[1:2]), "cut short")
  expect_refusal(bank_parts(whole[1:4], whole), "line 1", "no closing balance")
  for (amount in c("1,", "D", "D1 234,00", "D-1,")) {
    expect_refusal(bank_parts(mt940_file(mt940_entry(amount))), "line 4", "is not a transaction")
  }
  expect_refusal(bank_parts(mt940_file(mt940_entry(date = "261305"))), "'261305' is not a date")
  expect_refusal(bank_parts(mt940_file(opening = "F:EUR")), "line 3", "is not a balance")
})
