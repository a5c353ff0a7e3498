-- Edits shop.bc with Neovim's own client, and prints what the editor sees.

local buffer = vim.api.nvim_get_current_buf()
local patience = 60000
local encoding = 'utf-16'

local function say(topic, text)
  io.stdout:write(topic, ': ', text, '\n')
end

local function await(what, has_come)
  assert(vim.wait(patience, has_come, 10), 'waited in vain for ' .. what)
end

local function each(items, field)
  return table.concat(vim.tbl_map(function(item) return item[field] end, items), ' ')
end

local function session()
  local status
  local id = vim.lsp.start_client({
    cmd = { os.getenv('BUCKCAL'), 'lsp' },
    root_dir = vim.fn.getcwd(),
    on_exit = function(code) status = code end,
  })
  vim.lsp.buf_attach_client(buffer, id)

  -- Asks with the cursor on the last character of `text` in the last line.
  local function ask(method, text, more)
    local line = vim.fn.line('$')
    local _, last = vim.fn.getline(line):find(text, 1, true)
    vim.api.nvim_win_set_cursor(0, { line, last - 1 })
    local request = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, encoding), more or {})
    local answer = vim.lsp.buf_request_sync(buffer, 'textDocument/' .. method, request, patience)[id]
    return assert(answer.result, method .. ' gave nothing: ' .. vim.inspect(answer))
  end

  await('a diagnostic', function() return #vim.diagnostic.get(buffer) > 0 end)
  local found = vim.diagnostic.get(buffer)[1]
  say('diagnostic', found.code .. ' at ' .. vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col))

  local start = { line = found.lnum, character = 0 }
  local fix = ask('codeAction', 'with', { range = { start = start, ['end'] = start }, context = { diagnostics = {} } })[1]
  say('fix', fix.title)
  vim.lsp.util.apply_workspace_edit(fix.edit, encoding)
  await('the diagnostic to go', function() return #vim.diagnostic.get(buffer) == 0 end)

  local place = ask('definition', 'with')
  say('definition', vim.fn.fnamemodify(vim.uri_to_fname(place.uri), ':t') .. ':' .. place.range.start.line + 1)
  say('hover', ask('hover', 'shop').contents.value:match('Columns[^\n]*'))
  say('completion', each(ask('completion', "'Pr"), 'label'))
  say('signature', each(ask('signatureHelp', 'shop').signatures, 'label'))
  say('symbols', each(ask('documentSymbol', 'disp'), 'name'))

  vim.lsp.util.apply_workspace_edit(ask('rename', 'with', { newName = 'gross' }), encoding)
  local options = { tabSize = 4, insertSpaces = true }
  vim.lsp.util.apply_text_edits(ask('formatting', 'disp', { options = options }), buffer, encoding)
  vim.cmd('silent wall')

  vim.lsp.stop_client(id)
  await('the server to exit', function() return status ~= nil end)
  say('exit', status)
end

local succeeded, failure = pcall(session)
if not succeeded then
  io.stderr:write(failure, '\n')
end
vim.cmd(succeeded and 'qall!' or 'cquit')
