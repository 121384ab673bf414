import { createHash } from 'node:crypto'
import { createServer } from 'node:http'
import { strToU8, zipSync } from 'fflate'
import { onTestFinished } from 'vitest'

const sha256 = (data) => createHash('sha256').update(data)
const contentOf = (entry) => (Array.isArray(entry) ? entry[0] : entry)

export function sumOf(files) {
  const names = Object.keys(files).sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
  const listing = names.map((name) => `${sha256(contentOf(files[name])).digest('hex')}  ${name}\n`)
  return `h1:${sha256(listing.join('')).digest('base64')}`
}

/** An entry is a text, or a text and fflate's options for it. */
export function zipOf(files) {
  const entryOf = (entry) => [strToU8(contentOf(entry)), Array.isArray(entry) ? entry[1] : {}]
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, entry]) => [name, entryOf(entry)]))))
}

/** A published module: what a proxy serves for it, and its lines of go.sum. A name with a leading / gets no prefix. */
export function published(module, files, directives = 'go 1.21') {
  const [path, version] = module.split('@')
  const modFile = `module ${path}\n${directives}\n`
  const named = Object.entries({ 'go.mod': modFile, ...files })
  const entries = Object.fromEntries(
    named.map(([name, it]) => [name[0] === '/' ? name.slice(1) : `${module}/${name}`, it]),
  )
  const base = `/${path}/@v/${version}`.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`)
  return {
    served: { [`${base}.mod`]: modFile, [`${base}.zip`]: zipOf(entries) },
    sums: `${path} ${version} ${sumOf(entries)}\n${path} ${version}/go.mod ${sumOf({ 'go.mod': modFile })}\n`,
    require: `require ${path} ${version}\n`,
  }
}

/** The files of a main module `m` that requires `modules` and imports `imports`. */
export const dependingOn = (modules, imports, go = '1.21') => ({
  'go.mod': `module m\ngo ${go}\n${modules.map(({ require }) => require).join('')}`,
  'go.sum': modules.map(({ sums }) => sums).join(''),
  'm.go': `package m\n${imports.map((path) => `import _ "${path}"\n`).join('')}`,
})

/** Starts a server on loopback for the length of a test, and gives its port. */
export async function listen(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return server.address().port
}

/** A module proxy. `intercept` may answer a request itself, and then returns true. */
export async function proxyOf(modules, intercept = () => false, create = createServer) {
  const served = Object.assign({}, ...modules.map(({ served }) => served))
  const asked = []
  const port = await listen(
    create((request, response) => {
      const path = request.url.replace(/^http:\/\/[^/]+/, '')
      asked.push(path)
      if (intercept(request, response, asked.filter((earlier) => earlier === path).length, served[path])) return
      if (path in served) response.end(served[path])
      else response.writeHead(404).end()
    }),
  )
  return { url: `http://127.0.0.1:${port}`, port, asked }
}
