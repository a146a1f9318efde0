# frozen_string_literal: true

def run(text)
  header, *rows = text.lines.map { |line| line.chomp.split(",", -1).map(&:strip) }
  records = rows.map { |row| header.zip(row).to_h }
  valid, invalid = records.partition { |record| record.values.none?(&:empty?) }
  people = valid.map do |record|
    { name: record["name"].capitalize, age: Integer(record["age"]), phone: record["phone"].delete("^0-9") }
  end
  [people.uniq { |person| person[:phone] }, invalid.size]
end
