{ const { toObject, unquote } = options; }

start = _ @value

value = @(string / number / object / array / constant) _

object = "{" _ members:member|.., "," _| "}" { return toObject(members); }

member = @string _ ":" _ @value

array = "[" _ @value|.., "," _| "]"

constant
  = "true" { return true; }
  / "false" { return false; }
  / "null" { return null; }

number
  = digits:$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) { return Number(digits); }

string
  = literal:$('"' ([^"\\\0-\x1f]+ / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"') { return unquote(literal); }

// A named rule records no expectation for each run of space that ends.
_ "space" = [ \t\r\n]*
