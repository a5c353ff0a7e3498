# Uses shop.R, which `buckcal build --lib` makes of shop.bc. It stops at the first thing amiss.

check <- local(envir = new.env(parent = baseenv()), {
  same <- function(actual, expected) {
    if (!identical(actual, expected)) stop(deparse(substitute(actual)), " is ", deparse(actual))
  }
  fails <- function(code, words) {
    said <- tryCatch(code, buckcal_error = conditionMessage)
    if (!grepl(words, said, fixed = TRUE)) stop(deparse(substitute(code)), " gave ", said)
  }
  session <- function() list(options(), Sys.getlocale(), search(), getwd(), sink.number())
  environment()
})
same <- check$same
fails <- check$fails

# Just the program's functions are defined, and only where they are asked for.
offered <- c(
  "cell", "clear", "comes_first", "counted", "depth", "doubled", "greet", "in_grams", "kind",
  "label", "length", "note", "publish", "repeat", "take_first", "totals", "typical", "with_tax"
)
options(OutDec = ",", digits = 3L, scipen = -5L, warn = 2L)
before <- check$session()
own <- c("own", "shop", ls(all.names = TRUE))
shop <- new.env()
sys.source("shop.R", shop)
same(sort(ls(shop, all.names = TRUE)), sort(offered))
same(local({
  source("shop.R", local = TRUE)
  sort(ls(all.names = TRUE))
}), sort(offered))
same(setdiff(ls(all.names = TRUE), own), character())

# What the workspace hides does not matter, whether hidden before or after.
hidden <- c("local", "environment", "colSums", "paste", "median", "bc.stop", "nrow")
for (name in hidden) assign(name, function(...) stop("hidden"))
source("shop.R")
source("shop.R")
same(sort(setdiff(ls(all.names = TRUE), c(own, hidden, "hidden", "name"))), sort(offered))
same(length(5, c = 2), 3L)
same(`repeat`(1), 2L)
rm("length", "repeat")

# Scalars, vectors, matrices and data frames.
sales <- data.frame(Tea = c(2L, 4L), Cake = c(1.5, 3), row.names = c("Mon", "Tue"))
same(with_tax(8L), 10)
same(doubled(21), 42L)
same(totals(sales), matrix(c(6, 4.5), 1L, dimnames = list(NULL, c("Tea", "Cake"))))
same(totals(1:4), matrix(10))
same(totals(7), matrix(7))
same(typical(sales), 2.5)
same(cell(name = "Cake", sales, i = 2), 3)
same(label(factor("n\u00e9"), 1234.5), "n\u00e9 \u00e9 1234.5 2")
same(comes_first("B", "a"), TRUE)
same(in_grams(structure(matrix(2), units = "kg")), structure(matrix(2000), units = "g"))
same(counted(600), matrix(1:600))
same(depth(500), 500L)
same(names(formals(cell)), c("m", "i", "name", "..."))

# Overloads.
same(c(kind(1L), kind(1), kind("a")), c("int", "double", "string"))
same(c(kind(1:2), kind(matrix(1)), kind(sales)), rep("double mat", 3L))
same(c(kind(c("a", "b")), kind(data.frame(a = 1, b = factor("x")))), rep("string mat", 2L))
same(c(kind(1L, 1), kind(b = 1L, a = 1), kind(1.5, 1)), c("int first", rep("int second", 2L)))
same(c(kind(character()), kind(data.frame())), c("string mat", "double mat"))
fails(kind(1L, 1L), "ambiguous")

# A changed matrix comes back, and the caller's own is left alone.
kept <- matrix(c(5, 6))
same(clear(kept), matrix(c(0, 0)))
same(take_first(kept), list(Result = 5, `next` = matrix(c(0, 6))))
same(kept, matrix(c(5, 6)))
same(note(1:2, 3), matrix(1:3))

# Output.
same(capture.output(greet()), "0.5")
same(capture.output(publish("sales.html")), "All sold")
same(any(grepl("All sold", readLines("sales.html", encoding = "UTF-8"), fixed = TRUE)), TRUE)

# Errors.
fails(doubled(1.5), "doubled needs an int for n, but got the number 1.5")
fails(doubled(2e9), "int overflow")
fails(doubled(NA), "missing value")
fails(doubled(1:2), "2 values")
fails(doubled(), "cannot take 0 arguments")
fails(doubled(1, 2), "cannot take 2 arguments")
fails(doubled(m = 1), "has no parameter 'm'")
fails(totals(data.frame(Day = "Mon", Tea = 2)), "text in column 'Day'")
fails(totals(data.frame(Tea = c(2, NA))), "row 2, column 'Tea'")
fails(kind(list()), "class list")
fails(cell(sales, 3, "Tea"), "there is no row 3")
fails(cell(sales, 1, "Pie"), "there is no column 'Pie'")
fails(depth(1e6), "recursion is too deep")
same(class(tryCatch(doubled("a"), error = identity)), c("buckcal_error", "error", "condition"))
same(tryCatch(doubled(stop("mine")), simpleError = conditionMessage), "mine")

same(check$session(), before)
cat("all is well\n")
