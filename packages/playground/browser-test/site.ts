import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { build, preview } from 'vite'

const root = fileURLToPath(new URL('..', import.meta.url))
const BASE = '/some/base/path/'

/** Builds the page, serves the folder on loopback under a path that the build never heard of, and starts Chromium. */
export async function startSite() {
  const executablePath = findChromium()
  const outDir = mkdtempSync(join(tmpdir(), 'gotc-playground-'))
  const config = { root, logLevel: 'error', build: { outDir, emptyOutDir: true } }
  await build(config)
  const server = await preview({ ...config, base: BASE, preview: { host: '127.0.0.1', port: 0 } })
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  return {
    browser,
    url: `http://127.0.0.1:${server.httpServer.address().port}${BASE}`,
    async stop() {
      await browser.close()
      await server.close()
      rmSync(outDir, { recursive: true })
    },
  }
}

function findChromium() {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find((path) => existsSync(path))
  if (found === undefined) throw new Error('Chromium is not on PATH. On Debian: apt-get install chromium')
  return found
}
