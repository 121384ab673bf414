// Drives the built `gotc lsp` from headless Neovim, set up as docs/editors.md says, on a machine with no Go.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const setUp = /^```lua\n(.*?)^```/ms.exec(readFileSync(here('../../docs/editors.md'), 'utf8'))?.[1]
if (setUp === undefined) throw new Error('docs/editors.md has no set-up for Neovim')

const home = realpathSync(mkdtempSync(join(tmpdir(), 'gotc-neovim-')))
try {
  const bin = join(home, 'bin')
  mkdirSync(bin)
  symlinkSync(here('../../packages/cli/dist/gotc.js'), join(bin, 'gotc'))
  symlinkSync(process.execPath, join(bin, 'node'))
  cpSync(here('module'), join(home, 'module'), { recursive: true })
  writeFileSync(join(home, 'init.lua'), setUp)
  // Neovim is found on the caller's PATH, and then keeps only its first folder, so that the server finds no Go.
  const env = { HOME: home, PATH: bin + delimiter + process.env.PATH, GOPROXY: 'off', SESSION: here('session.lua') }
  const args = [
    '--headless',
    '-i',
    'NONE',
    '-n',
    '-u',
    join(home, 'init.lua'),
    '-c',
    'lua dofile(vim.env.SESSION)',
    '-c',
    'cquit',
  ]
  const { status, error } = spawnSync(process.env.NVIM_PROGRAM ?? 'nvim', args, {
    cwd: join(home, 'module'),
    env,
    stdio: 'inherit',
    timeout: 300_000,
  })
  if (error) console.error(`cannot run Neovim 0.11 or later as nvim or $NVIM_PROGRAM: ${error.message}`)
  process.exitCode = status ?? 1
} finally {
  rmSync(home, { recursive: true, force: true })
}
