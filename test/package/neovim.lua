-- What a user does in Neovim, through its own client. It prints what it saw at each step, as JSON.
local seen = {}

local function await(what, test)
  assert(vim.wait(60000, test, 20), "it never happened: " .. what)
end

local function lines(file)
  return vim.api.nvim_buf_get_lines(vim.fn.bufnr(file), 0, -1, true)
end

local function type_keys(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "tx", false)
end

local function steps()
  vim.cmd("edit main.calc")
  await("an error", function() return #vim.diagnostic.get(0) > 0 end)
  local first = vim.diagnostic.get(0)[1]
  seen.error = { line = first.lnum, column = first.col, message = first.message }

  vim.ui.select = function(actions, options, choose)
    seen.fix = options.format_item(actions[1])
    choose(actions[1], 1)
  end
  vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
  vim.lsp.buf.code_action()
  await("the fix", function() return #vim.diagnostic.get(0) == 0 end)
  seen.fixed = lines("main.calc")[first.lnum + 1]

  -- Completion is asynchronous, and needs insert mode to last until its answer comes.
  vim.keymap.set("i", "<F2>", function()
    await("the completions", function() return #vim.fn.complete_info().items > 0 end)
    seen.offered = vim.tbl_map(function(item) return item.word end, vim.fn.complete_info().items)
  end)
  vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
  vim.o.completeopt = "menuone"
  type_keys("2Goprint (2 * he<C-x><C-o><F2><C-y><Esc>")
  seen.completed = lines("main.calc")[3]
  type_keys("A);<Esc>")

  seen.wasOpen = vim.fn.bufloaded("lib/sizes.calc") == 1
  vim.fn.search("width")
  vim.lsp.buf.definition()
  await("the jump", function() return vim.fn.expand("%:t") ~= "main.calc" end)
  seen.definition = { file = vim.fn.expand("%:."), cursor = vim.api.nvim_win_get_cursor(0) }

  vim.lsp.buf.rename("breadth")
  await("the rename", function() return vim.bo.modified end)
  vim.cmd("silent wall")
end

local ok, failure = pcall(steps)
seen.failure = not ok and failure or nil
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd("qall!")
