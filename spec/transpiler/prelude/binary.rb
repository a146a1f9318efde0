# Packed bytes beside text.
p [65].pack("C") == "A", "A" == [65].pack("C"), [[65, 66].pack("C*")] == ["AB"]
p [1, 2].pack("C*"), [1, 2].pack("C*") == "\x01\x02", "\x01".eql?([1].pack("C"))
p({ "\x01" => :found }[[1].pack("C")], [[0].pack("C"), "\0", "\0".b].uniq.size)
p [195, 169].pack("C*") == "é", [195, 169].pack("C*") == "é".b, [233].pack("U") == "é"
p [200].pack("C") == 200.chr, [[200].pack("C"), "z", "é", "é".b, [1].pack("C")].sort
p ["hi"].pack("m").chomp.downcase, "<#{[9].pack("C")}>", ["é"].pack("a*").size

bytes = [65].pack("C") + [255, 0].pack("C*")
p bytes, bytes.bytes, bytes[1], bytes[1..], bytes * 2, bytes.reverse, bytes.class, bytes > "A"
p [bytes].pack("H2"), bytes.unpack("C*"), Random.new(1).bytes(3), String === bytes
p [66].pack("C", buffer: +"A"), ([1].pack("C", buffer: []) rescue $!)
p [233, 65].pack("UC"), [233, 1].pack("U*")
