size <- 500000L
main <- function() {
  total <- 0
  fare <- 2.75
  trips <- 0L
  while (trips < size) {
    total <- total + fare
    trips <- trips + 1L
  }
  cat(sprintf("%.2f\n", total))
}
main()
