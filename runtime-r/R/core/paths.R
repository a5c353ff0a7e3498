# What reading and writing a file both ask of its path.

# R's functions for files fail near the system's limit, which is lowest on Windows.
bc.check_path <- function(path, action) {
  fits <- nchar(path, "bytes") <= 1000L && is.character(tryCatch(dirname(path), error = identity))
  if (!fits) bc.stop("cannot ", action, " ", bc.quote(path), ": the path is too long for a file")
}
