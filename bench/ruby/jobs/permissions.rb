# frozen_string_literal: true

GRANTS = {
  "viewer" => %w[read],
  "editor" => %w[read write comment],
  "reviewer" => %w[read comment approve],
  "owner" => %w[read write delete share]
}.freeze

def run(requests)
  requests.filter_map do |request|
    granted = request[:roles].flat_map { |role| GRANTS.fetch(role, []) }.uniq - request[:revoked]
    missing = request[:actions] - granted
    next if missing.empty?

    { user: request[:user], missing: missing.sort, risky: (granted & %w[delete share]).any? }
  end
end
