-- One sitting at the editor. Each step uses Neovim's own commands, and looks at what its user would see.
vim.env.PATH = vim.env.PATH:match('[^:]+')

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, false), '\n')
end

local function has(whole, part)
  return whole:find(part, 1, true) ~= nil
end

local function expect(what, holds)
  if not vim.wait(30000, holds, 20) then
    error(('not so: %s\n%s\n%s'):format(what, text(), vim.inspect(vim.diagnostic.toqflist(vim.diagnostic.get()))), 0)
  end
  io.write('ok  ', what, '\n')
end

--- Opens a file with the cursor at the start of a pattern.
local function visit(file, pattern)
  vim.cmd.drop(file)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
  assert(vim.wait(30000, function() return #vim.lsp.get_clients({ bufnr = 0 }) == 1 end), 'no server attached')
end

--- Whether the diagnostics of all files are these, each as its code and the text that is underlined.
local function diagnosed(...)
  local wanted = { ... }
  return function()
    return vim.deep_equal(wanted, vim.tbl_map(function(it)
      local line = vim.api.nvim_buf_get_lines(it.bufnr, it.lnum, it.lnum + 1, false)[1] or ''
      return it.code .. ' ' .. line:sub(it.col + 1, it.end_col)
    end, vim.diagnostic.get()))
  end
end

local function popupHas(part)
  return function()
    local window = vim.b.lsp_floating_preview
    return window and vim.api.nvim_win_is_valid(window) and has(text(vim.api.nvim_win_get_buf(window)), part)
  end
end

visit('main.go', 'wheel.Area')
vim.cmd('normal! ciwwhel')
expect('a slip after wide characters is underlined', diagnosed('UnusedVar wheel', 'UndeclaredName whel'))
vim.lsp.buf.code_action({ apply = true, filter = function(action) return has(action.title, 'wheel') end })
expect('a quick fix mends it', diagnosed())

visit('main.go', 'Area')
vim.lsp.buf.hover()
expect('hover shows the doc comment', popupHas('how much the circle covers'))
vim.lsp.buf.references()
expect('references fill the quickfix list', function() return #vim.fn.getqflist() == 2 end)
vim.cmd.cclose()

visit('main.go', 'Area')
vim.lsp.buf.definition()
expect('definition opens the other package', function() return has(vim.fn.getline('.'), 'func (c Circle) Area()') end)
visit('shapes/circle.go', 'Area()')
vim.cmd('normal! ciwSize')
expect('an importer follows an unsaved edit', diagnosed('MissingFieldOrMethod Area'))
vim.cmd('normal! ciwArea')
expect('and follows its undoing', diagnosed())

visit('shapes/circle.go', 'Area()')
vim.lsp.buf.rename('Surface')
expect('rename reaches the importer', function() return has(text(vim.fn.bufnr('main.go')), 'wheel.Surface()') end)

visit('main.go', 'Println')
vim.lsp.buf.definition()
expect('a standard name leads to its declaration', function() return has(vim.fn.getline('.'), 'func Println(') end)
assert(vim.fn.getfperm(vim.fn.expand('%')) == 'r--r--r--', 'the declarations can be written to')

visit('main.go', 'Println')
vim.cmd('normal! ciwPrintf')
expect("vet's findings follow", function() return (vim.diagnostic.get()[1] or {}).code == 'printf' end)
vim.cmd('normal! ciwPrintln')
vim.fn.append('$', 'var  _=wheelbase')
expect('a name is missing', diagnosed('UndeclaredName wheelbase'))
vim.fn.writefile({ 'package main', 'const wheelbase = 3' }, 'more.go')
expect('a file that appears on the disk declares it', diagnosed())
vim.lsp.buf.format({ timeout_ms = 30000 })
expect('formatting', function() return vim.fn.getline('$') == 'var _ = wheelbase' end)

local client = vim.lsp.get_clients()[1]
visit('main.go', 'Surface')
local reply = client:request_sync('textDocument/completion', vim.lsp.util.make_position_params(0, client.offset_encoding), 30000)
expect('completion offers members', function()
  return vim.iter(reply.result.items):any(function(item) return item.label == 'Radius' end)
end)

client:stop()
expect('the server ends when it is asked', function() return #vim.lsp.get_clients() == 0 end)
vim.cmd('qall!')
