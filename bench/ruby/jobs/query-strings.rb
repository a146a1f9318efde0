# frozen_string_literal: true

def run(urls)
  urls.map do |url|
    path, _, query = url.partition("?")
    params = query.split("&").to_h { |pair| pair.split("=", 2) }
    params = params.reject { |key, value| key.start_with?("utm_") || value.empty? }
    params["page"] = params.fetch("page", "1").to_i + 1
    "#{path.chomp("/")}?#{params.sort.map { |key, value| "#{key}=#{value.to_s.tr(" ", "+")}" }.join("&")}"
  end
end
