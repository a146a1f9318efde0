# frozen_string_literal: true

def camelize(key) = key.to_s.gsub(/_[a-z]/) { |match| match[1].upcase }

def run(users)
  users.map do |user|
    address = user[:home_address].compact.transform_keys { |key| camelize(key) }
    user.slice(:user_id, :first_name, :last_seen_at)
      .reject { |_, value| value.nil? }
      .transform_keys { |key| camelize(key) }
      .merge("address" => address, "tags" => user[:tag_list].sort.first(2))
  end
end
