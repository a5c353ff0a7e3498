# Looking into a result that follows the rules, but may not be what was meant.

# The value, or `NULL` if it is refused. The program did not ask for it, so it draws no note.
bc.attempt <- function(value) {
  bc.state$is_trying <- TRUE
  on.exit(bc.state$is_trying <- FALSE)
  tryCatch(value, buckcal_error = function(problem) NULL)
}

# How a program would write column `j`, if its matrix were called `name`.
bc.column_code <- function(t, j, name = "t") {
  heading <- bc.given_names(t, 2L)[[j]]
  paste0(name, "[0, ", if (nzchar(heading)) bc.quote(heading) else "j", "]")
}

# The first of the rows `at` that is the sum of `least` or more rows straight above it, or `NA`.
bc.first_total <- function(values, at, least) {
  running <- round(c(0, cumsum(values)), 4L)
  start <- match(round(running[at] - values[at], 4L), running)
  at[which(values[at] != 0 & is.finite(running[at]) & at - start >= least)[1L]]
}
