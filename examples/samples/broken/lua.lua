local function total(items)
  local sum = 0
  for _, item in ipairs(items) do
    if item.count > 0
      sum = sum + item.price * item.count
    end
  end
  return sum
end

print(total { { price = 2, count = 3 }, { price = 5 count = 1 } })
