#!/usr/bin/env lua
--[[ Keeps the stock of a small shop,
     and prints what must be ordered. ]]

local Stock = {}
Stock.__index = Stock

local FRAGILE, CHILLED = 1 << 0, 1 << 1

function Stock.new(items)
  local self = setmetatable({ items = {} }, Stock)
  for _, item in ipairs(items) do
    self.items[item.name] = item
  end
  return self
end

function Stock:sell(name, count)
  local item = self.items[name]
  if not item then
    return nil, "no such item: " .. name
  elseif item.count < count then
    return nil, ("only %d left"):format(item.count)
  else
    item.count = item.count - count
  end
  return item.price * count
end

-- Suppliers send whole boxes, so an order is rounded up.
local function boxesFor(item)
  return (item.wanted - item.count + item.box - 1) // item.box
end

function Stock:orders()
  local lines = {}
  for name, item in pairs(self.items) do
    if item.count >= item.wanted then goto continue end
    do
      local note = item.flags & CHILLED ~= 0 and "\t(keep cold)" or ""
      lines[#lines + 1] = name .. ": " .. boxesFor(item) .. note
    end
    ::continue::
  end
  table.sort(lines, function(a, b) return a:lower() < b:lower() end)
  return lines
end

local stock = Stock.new {
  { name = "Eggs", price = 0.35, count = 48, wanted = 60, box = 12, flags = FRAGILE | CHILLED },
  { name = "Flour", price = 1.2, count = 9, wanted = 8, box = 4, flags = 0 },
  { name = "Jam", price = 2.75, count = 3, wanted = 10, box = 6, flags = FRAGILE },
}

repeat
  local paid = stock:sell("Flour", 2)
until not paid

print [[
To order, in boxes:]]
local lines = stock:orders()
for i = 1, #lines do
  print(i, lines[i])
end
