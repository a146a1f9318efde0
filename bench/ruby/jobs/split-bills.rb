# frozen_string_literal: true

Share = Data.define(:person, :cents)

def shares_of(bill)
  each, rest = bill[:cents].divmod(bill[:people].size)
  bill[:people].each_with_index.map { |person, i| Share.new(person, each + (i < rest ? 1 : 0)) }
end

def money(cents)
  whole, fraction = cents.abs.divmod(100)
  "#{"-" if cents.negative?}#{whole.digits(1000).reverse.map { format("%03d", _1) }.join(",").sub(/\A0+(?=\d)/, "")}.#{fraction.to_s.rjust(2, "0")}"
end

def run(trips)
  trips.map do |bills|
    balances = bills.each_with_object(Hash.new(0)) do |bill, totals|
      totals[bill[:payer]] += bill[:cents]
      shares_of(bill).each { |share| totals[share.person] -= share.cents }
    end
    balances.reject { |_, cents| cents.zero? }.transform_values { |cents| money(cents) }
  end
end
