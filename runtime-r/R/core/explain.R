# Puts a failure in BuckCal's words, with the lines of the program that led to it.

# Each of `inspect` looks closer at one kind of statement, and amends the failure.
bc.explain <- function(problem, calls, lines, inspect) {
  failure <- list(problem = problem, calls = calls)
  for (look in inspect) failure <- look(failure)
  places <- vapply(failure$calls, bc.place, "", lines)
  paste(c(bc.cause(failure$problem), bc.shorten_places(rev(places))), collapse = "\n")
}

# Plain R does the scalar arithmetic, so some mistakes arrive as R's own errors and warnings.
bc.cause <- function(problem) {
  said <- conditionMessage(problem)
  says <- function(...) any(startsWith(said, sub("%.*", "", gettext(c(...), domain = "R"))))
  if (inherits(problem, "buckcal_error")) {
    said
  } else if (says("NAs produced by integer overflow")) {
    bc.overflow
  } else if (says(
    "missing value where TRUE/FALSE needed", "argument is not interpretable as logical"
  )) {
    bc.nan_compared
  } else if (inherits(problem, "stackOverflowError") || says(
    "evaluation nested too deeply: infinite recursion / options(expressions=)?",
    "C stack usage", "node stack overflow", "protect(): protection stack overflow"
  )) {
    "the recursion is too deep: check that it can stop, or write it as a loop"
  } else if (says("cannot allocate vector of size %0.1f Gb", "vector memory")) {
    "there is not enough memory for a value this large"
  } else {
    paste0("BuckCal met a fault of its own; please report it with this program (", said, ")")
  }
}

# The running calls of the program's own functions, outermost first, each with the statement that
# it had reached.
bc.program_calls <- function(stack, home) {
  called <- vapply(stack$calls, function(call) if (is.name(call[[1L]])) paste(call[[1L]]) else "", "")
  own <- which(called %in% names(home) & (called == "bc.main" | !startsWith(called, "bc.")))
  calls <- lapply(own, function(at) {
    list(
      name = called[[at]], frame = stack$frames[[at]],
      statement = attr(stack$calls[[at + 1L]], "srcref"),
      line = attr(stack$calls[[at + 1L]], "srcref")[1L],
      failed = stack$calls[[at + 1L]]
    )
  })
  Filter(function(call) !is.null(call$line) && bc.has_begun(call, home), calls)
}

# R evaluates an argument inside the call that takes it. If that failed, the call had not begun.
bc.has_begun <- function(call, home) {
  tryCatch(
    is.list(mget(as.character(names(formals(home[[call$name]]))), call$frame)),
    warning = function(w) FALSE, error = function(e) FALSE
  )
}

# `lines` has pairs of steps, in this file and in the source, between which both run alike.
bc.place <- function(call, lines) {
  steps <- lapply(lines, matrix, nrow = 2L)
  starts <- cumsum(unlist(lapply(steps, function(pairs) pairs[1L, ])))
  source_starts <- unlist(lapply(steps, function(pairs) cumsum(pairs[2L, ])))
  files <- rep(names(lines), lengths(lines) / 2L)
  at <- max(1L, findInterval(call$line, starts))
  sprintf("  at %s:%.0f", files[[at]], source_starts[[at]] + call$line - starts[[at]])
}

bc.shorten_places <- function(places) {
  runs <- rle(places)
  places <- paste0(runs$values, ifelse(runs$lengths > 1L, sprintf(" (%d times)", runs$lengths), ""))
  if (length(places) <= 40L) return(places)
  c(places[1:8], "  ...", places[length(places) - 3:0])
}
