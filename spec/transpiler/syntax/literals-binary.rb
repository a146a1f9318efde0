# encoding: binary
p "\xff\x00", "\xff" == [255].pack("C"), "\xff".size, "a" "\x80" "b", "#{1 + 1}\xfe#{"\xfd"}"
p "\x00" * 2 == [0].pack("n"), "plain".upcase, "\u00e9".size
