# frozen_string_literal: true

def run(titles)
  seen = Hash.new(0)
  titles.map do |title|
    slug = title.strip.downcase.tr("éè", "ee").gsub(/[^a-z0-9]/, "-").squeeze("-").delete_suffix("-")[0, 24]
    seen[slug] += 1
    heading = title.split.map(&:capitalize).join(" ")
    [seen[slug] > 1 ? "#{slug}-#{seen[slug]}" : slug, heading]
  end
end
