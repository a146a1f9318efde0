import * as s from "ruby-enumerable/scalars";
import { callsOn } from "../workload.js";

const INTEGERS = [1234, 7, 86400, 365, 19, 250075, 48, 1001];
const FLOATS = [3.14159, 19.99, -0.125, 1234.5678, 2.675, 0.07, 86399.5, -41.333];

export const NUMBERS = [
  ...callsOn("numbers", INTEGERS.map(String), {
    "x.to_i": (x) => s.toI(x),
    "x.to_i(16)": (x) => s.toI(x, 16),
    "Integer(x)": (x) => s.toInteger(x),
    "Integer(x, exception: false)": (x) => s.toInteger(x, { exception: false }),
  }),
  ...callsOn("numbers", FLOATS.map(String), {
    "x.to_f": (x) => s.toF(x),
    "Float(x)": (x) => s.toFloat(x),
  }),
  ...callsOn("numbers", INTEGERS, {
    "x + y": (x, y) => s.add(x, y),
    "x / y": (x, y) => s.divide(x, y),
    "x.div(y)": (x, y) => s.div(x, y),
    "x % y": (x, y) => s.mod(x, y),
    "x.divmod(y)": (x, y) => s.divmod(x, y),
    "x.fdiv(y)": (x, y) => s.fdiv(x, y),
    "x.remainder(y)": (x, y) => s.remainder(x, y),
    "x.round(-2)": (x) => s.round(x, -2),
    "(x % 100)**5": (x) => s.pow(x % 100, 5),
    "x.pow(y, 1009)": (x, y) => s.pow(x, y, 1009),
    "x.digits": (x) => s.digits(x),
    "x.gcd(y)": (x, y) => s.gcd(x, y),
    "x.lcm(y)": (x, y) => s.lcm(x, y),
    "Integer.sqrt(x)": (x) => s.isqrt(x),
    "x.bit_length": (x) => s.bitLength(x),
    'format("%05d", x)': (x) => s.format("%05d", x),
    'format("%#x %b", x, y)': (x, y) => s.format("%#x %b", x, y),
    'format("%.2f", x)': (x) => s.format("%.2f", x),
  }),
  ...callsOn("numbers", FLOATS, {
    "x - y": (x, y) => s.subtract(x, y),
    "x * y": (x, y) => s.multiply(x, y),
    "x.divmod(2.5)": (x) => s.divmod(x, 2.5),
    "x % 1.5": (x) => s.mod(x, 1.5),
    "x.round": (x) => s.round(x),
    "x.round(2)": (x) => s.round(x, 2),
    "x.round(1, half: :even)": (x) => s.round(x, 1, { half: "even" }),
    "x.floor": (x) => s.floor(x),
    "x.floor(1)": (x) => s.floor(x, 1),
    "x.ceil(2)": (x) => s.ceil(x, 2),
    "x.truncate(1)": (x) => s.truncate(x, 1),
    'format("%s %8.2f", "tea", x)': (x) => s.format("%s %8.2f", "tea", x),
    'format("%.3e", x)': (x) => s.format("%.3e", x),
    'format("%g", x)': (x) => s.format("%g", x),
  }),
];
