import { inlineInserts } from "../../examples/lua/codemod.js";

test("it changes the calls, and keeps every comment and all other layout", () => {
  const before = `-- table.insert(a, 1)
table.insert(rows, { -- a row
\tname = "x",  --[[ kept ]]
\tadd = function(t) table.insert(t,  1) end,
}) -- done
table.insert(--[[ which ]] list, -- what
  item)
`;
  const after = `-- table.insert(a, 1)
rows[#rows + 1] = { -- a row
\tname = "x",  --[[ kept ]]
\tadd = function(t) t[#t + 1] =  1 end,
} -- done
--[[ which ]] list[#list + 1] = -- what
  item
`;
  expect(inlineInserts(before)).toBe(after);
});

test.each([
  "table.insert(t, 1, x)",
  "table.insert(t, f())",
  "table.insert(a.b, x)",
  "table.insert((t), x)",
  "table:insert(t, x)",
  "x = table.insert(t, 1)",
  'print("table.insert(t, 1)")',
  "table.insert(t, 1 +)",
])("it leaves %s alone", (text) => {
  expect(inlineInserts(text)).toBe(text);
});
