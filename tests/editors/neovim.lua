-- Drives the server from headless Neovim: open, edit, see a mark, hover, and apply a fix.
-- MGU_SERVER holds the server's command as a JSON list.
local patience = 60000

local function expect(got, wanted)
  assert(vim.deep_equal(got, wanted), "expected " .. vim.inspect(wanted) .. ", got " .. vim.inspect(got))
end

local function await_marks(count)
  assert(vim.wait(patience, function() return #vim.diagnostic.get(0) == count end), "expected marks: " .. count)
  return vim.diagnostic.get(0)
end

local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, patience)))
  return answer.result
end

local function drive()
  local folder = vim.fn.tempname() .. " é"
  local right = 'let size items = ("𝛼😀", List.length items)'
  vim.fn.mkdir(folder)
  vim.fn.writefile({ "let one = 1\r", right .. "\r" }, folder .. "/a.ml")
  vim.cmd("edit " .. vim.fn.fnameescape(folder .. "/a.ml"))
  expect(vim.bo.fileformat, "dos")

  local command = vim.list_extend(vim.fn.json_decode(vim.env.MGU_SERVER), { "lsp" })
  local status
  local id = vim.lsp.start_client({ cmd = command, root_dir = folder, on_exit = function(code) status = code end })
  vim.lsp.buf_attach_client(0, id)
  assert(vim.wait(patience, function() return vim.lsp.get_client_by_id(id).initialized end), "no start")

  vim.cmd("2s/length/lenght/")
  local mark = await_marks(1)[1]
  expect({ mark.lnum, vim.fn.getline(2):sub(mark.col + 1, mark.end_col) }, { 1, "List.lenght" })

  vim.api.nvim_win_set_cursor(0, { 2, mark.col + 1 })
  local place = vim.lsp.util.make_range_params()
  place.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask("textDocument/codeAction", place)[1].edit, "utf-16")
  expect(vim.fn.getline(2), right)
  await_marks(0)

  vim.api.nvim_win_set_cursor(0, { 2, #right - 2 })
  expect(ask("textDocument/hover", vim.lsp.util.make_position_params()).contents.value, "```ocaml\nitems : 'a list\n```")

  vim.lsp.stop_client(id)
  vim.wait(patience, function() return status ~= nil end)
  expect(status, 0)
end

local passed, fault = pcall(drive)
io.stdout:write(passed and "Neovim passed\n" or "Neovim failed: " .. tostring(fault) .. "\n")
vim.cmd(passed and "qall!" or "cquit")
