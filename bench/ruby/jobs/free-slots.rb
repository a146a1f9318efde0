# frozen_string_literal: true

def clock(minutes) = format("%02d:%02d", *minutes.divmod(60))

def run(days)
  days.map do |meetings|
    busy = meetings.map { |meeting| meeting[:start]...(meeting[:start] + meeting[:length]) }
    free = (540...1020).step(30).reject { |slot| busy.any? { |span| span.cover?(slot) } }
    free.chunk_while { |a, b| b == a + 30 }
      .select { |slots| slots.size >= 2 }
      .map { |slots| "#{clock(slots.first)}-#{clock(slots.last + 30)}" }
  end
end
