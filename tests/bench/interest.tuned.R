size <- 500000L
main <- function() {
  balance <- 0
  for (i in seq_len(size)) balance <- balance - balance * 0.037 + 18.5
  cat(sprintf("%.0f\n", balance / 100))
}
main()
