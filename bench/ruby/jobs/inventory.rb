# frozen_string_literal: true

Stock = Data.define(:sku, :on_hand, :reserved) do
  def available = on_hand - reserved
end

def run(events)
  stocks = Hash.new { |hash, sku| hash[sku] = Stock.new(sku:, on_hand: 0, reserved: 0) }
  refused = events.reject do |event|
    stock = stocks[event[:sku]]
    count = event[:count]
    if event[:kind] == "receive"
      stocks[stock.sku] = stock.with(on_hand: stock.on_hand + count)
    elsif stock.available >= count
      stocks[stock.sku] = stock.with(reserved: stock.reserved + count)
    end
  end
  [stocks.values.select { |stock| stock.available < 10 }.map(&:to_h), refused.size]
end
