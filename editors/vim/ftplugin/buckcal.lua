-- Neovim only: attaches the buffer to the language server, which all buffers share.

local command = vim.g.buckcal_command or "buckcal"
if command == "" or vim.fn.executable(command) == 0 then
  return
end

local config = { name = "buckcal", cmd = { command, "lsp" } }

if vim.lsp.start then
  vim.lsp.start(config)
else
  -- Neovim 0.7 neither reuses a client nor sets up completion.
  local running = vim.tbl_filter(function(client)
    return client.name == config.name
  end, vim.lsp.get_active_clients())[1]
  vim.lsp.buf_attach_client(0, running and running.id or vim.lsp.start_client(config))
  vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
end
