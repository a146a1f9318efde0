infinity = Float::INFINITY
%i[log log2 log10 sqrt acos asin acosh atanh sin exp].each do |name|
  [-infinity, infinity, Float::NAN, -0.0].each do |number|
    p Math.send(name, number)
  rescue Math::DomainError => error
    p error
  end
end
p((Math.log(2, -1) rescue $!), Math.log(1, 1), (Math.sqrt(1, 2) rescue $!))
