require "active_support"
require "active_support/core_ext"

ROWS = <<~CSV
  id,name,phone,tags,,
  7,  ada   LOVELACE ,(020) 555-0101,maths;engines
  x9,Nobody,,
  12,grace hopper,020 555 0199,navy;maths;
  3,Ada Lovelace,020-555-0101,
  15,alan turing, ,engines
CSV

def import_contacts(csv)
  header, *rows = csv.lines(chomp: true).map { |line| line.split(",") }
  errors = []
  contacts = rows.each.with_index(2).filter_map do |row, number|
    fields = header.zip(row).to_h.compact_blank
    {
      id: Integer(fields.fetch("id")),
      name: fields.fetch("name").split.map(&:capitalize).join(" "),
      phone: fields.fetch("phone", "").delete("^0-9").presence,
      tags: fields.fetch("tags", "").split(";")
    }
  rescue ArgumentError => error
    errors << "line #{number}: #{error.message}"
    nil
  end
  { contacts:, errors: }
end

import_contacts(ROWS) => { contacts:, errors: }
unique = contacts.uniq { |contact| contact[:name] }
unique.index_by { |contact| contact[:id] }.each do |id, contact|
  phone = contact[:phone]&.sub(/(\d{3})(\d{3})/, '\1 \2 ') || "no phone"
  puts format("#%03d %-14s %s", id, contact[:name], phone)
end

tags = unique.pluck(:tags).flatten.uniq.excluding("navy")
tags.index_with { |tag| unique.select { |contact| tag.in?(contact[:tags]) }.pluck(:name) }
    .each { |tag, names| puts "#{tag}: #{names.to_sentence}" }
p contacts.excluding(unique).pluck(:id, :name), errors
