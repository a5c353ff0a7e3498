# Uses a BuckCal library from R. Run it in this folder: Rscript invoice.R

source("pricing.R")

print(gross(50))
print(gross(c(Paper = 4.5, Ink = 23.9)))

order <- data.frame(
  Count = c(12, 2, 1),
  Price = c(4.5, 23.9, 7.25),
  row.names = c("Paper", "Ink", "Stapler")
)
print(invoice(order))

# A mistake is an ordinary R error, which its class tells from others.
tryCatch(
  invoice(order["Count"]),
  buckcal_error = function(problem) writeLines(conditionMessage(problem))
)
