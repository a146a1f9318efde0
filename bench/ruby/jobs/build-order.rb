# frozen_string_literal: true

def run(packages)
  waiting = packages.to_h { |package| [package[:name], package[:needs].uniq] }
  built = Set.new
  stages = []
  until waiting.empty?
    ready = waiting.select { |_, needs| needs.all? { |name| built.include?(name) } }.keys.sort
    ready.each { |name| waiting.delete(name) }
    built.merge(ready)
    stages << ready
  end
  stages
end
