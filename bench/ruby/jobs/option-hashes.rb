# frozen_string_literal: true

DEFAULTS = { method: "get", timeout: 30, retries: 0, cache: true }.freeze

def run(requests)
  requests.map do |request|
    options = DEFAULTS.merge({ timeout: request[:timeout], token: request[:token] }.compact)
    options = options.merge(method: "post", cache: false) if request[:write]
    options[:retries] = 3 if options.fetch(:timeout) > 40
    headers = { accept: "json", agent: "bench" }
    headers[:authorization] = options[:token] if options.key?(:token)
    options.except(:token).merge(headers: headers.size).select { |_, value| value }
  end
end
