export const expected = (text) => JSON.parse(text);

export const valid = [
  '{"__proto__": {"a": 1}, "constructor": null, "": 0}',
  '{"a": 1, "b": 2, "a": 3}',
  ' \t\r\n[ [ ] , { } , [[]], { "a" : [ 1 , 2 ] } ] \n',
  "[0, -0, -1.5, 1e3, 1E+2, 2.5e-3, 12345678901234567890, 1e999]",
  String.raw`["", "\"\\\/\b\f\n\r\t", "\u00e9\uD83D\ude42\ud800", "é🙂", "a\\"]`,
  "[true, false, null]",
  "null",
  "0",
  '""',
].map((text) => [text, expected(text)]);

export const invalid = [
  ...["", " ", "[", "]", "[1,]", "[,1]", "[1 2]", "[1}", "1 2", "[]]", "\u00a01"],
  ...["{", '{"a"}', '{"a" 1}', '{"a":}', '{"a":1,}', '{"a":1 "b":2}', "{a:1}", "{1:1}"],
  ...["01", "-", "+1", "1.", ".5", "1e", "1e+", "0x10", "NaN", "tru", "nul", "falsy", "True"],
  ...['"a', '"a\\', '"a\nb"', '"\t"', '"\\x41"', '"\\u12"', '"\\u12g4"', "'a'"],
];
