# A built-in method tells keywords from a last Hash.
def outcome = (yield rescue $!)

p Enumerator.produce(1, size: 3, &:succ).size, Enumerator.produce(size: 2) { 1 }.size
p Enumerator.produce({ size: 3 }, &:itself).first, outcome { Enumerator.produce(sise: 3) { 1 } }
p Hash.new(capacity: 5)[:a], Hash.new({ capacity: 5 })[:a], Hash.new(0, capacity: 5)[:a]
p outcome { Hash.new(other: 5) }, outcome { Enumerator.product([1], other: 5) }
p Enumerator.product([1], { a: 5 }).to_a
p [[1], { a: 1 }, Set[1], Object.new].map { it.freeze.clone(freeze: false).frozen? }
p [1].clone(freeze: true).frozen?, outcome { [1].clone({ freeze: true }) }, outcome { 1.clone(freeze: false) }
p Hash.send(:new, capacity: 5).default

def default_of(value) = Hash.new(value).default
p default_of(capacity: 5)
p outcome { Hash.new("capacity" => 5) }
