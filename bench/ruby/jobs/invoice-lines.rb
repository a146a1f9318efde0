# frozen_string_literal: true

def run(invoices)
  invoices.map do |invoice|
    rows = invoice[:lines].map do |line|
      amount = (line[:quantity] * line[:price]).round(2)
      [amount, format("%-20s %3d x %8.2f = %10.2f", line[:item], line[:quantity], line[:price], amount)]
    end
    net = rows.sum(&:first)
    tax = (net * 0.19).round(2)
    header = format("Invoice %06d for %s", invoice[:number], invoice[:customer])
    footer = "Total".ljust(38, ".") + format("%10.2f", net + tax)
    [header, *rows.map(&:last), footer].join("\n")
  end
end
