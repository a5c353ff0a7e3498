size <- 5000L
main <- function() {
  number <- integer()
  paid <- numeric()
  for (i in seq_len(size)) {
    number[[i]] <- i
    paid[[i]] <- 1.25
  }
  for (i in seq_len(size)) paid[[i]] <- paid[[i]] * 2 + number[[i]]
  cat(sprintf("%.2f\n", sum(paid)))
}
main()
