// usage: node format.mjs FORMATTER LIST PASSES
// Formats each file in LIST, a JSON array of paths, PASSES times over. Prints how many it refused or changed, and the
// seconds of the last pass.
import { readFileSync } from 'node:fs'

/** @type {Record<string, () => Promise<(text: string) => string | null>>} */
const formatters = {
  async gotc() {
    const { format } = await import('@gotc/format')
    return (source) => {
      const { text, errors } = format(source)
      return errors.length === 0 ? text : null
    }
  },
  async wasm() {
    const { format } = await import('@wasm-fmt/gofmt')
    return (source) => {
      try {
        return format(source)
      } catch {
        return null
      }
    }
  },
}

const [name, list, count] = process.argv.slice(2)
const format = await formatters[name]()
/** @type {string[]} */
const paths = JSON.parse(readFileSync(list, 'utf8'))
// A vendored table crashes @wasm-fmt/gofmt, which then refuses all other files at once.
const sources = paths.filter((path) => !path.includes('/vendor/')).map((path) => readFileSync(path, 'utf8'))
const passes = Array.from({ length: Number(count) }, () => {
  const started = performance.now()
  const missed = sources.filter((source) => format(source) !== source).length
  return [missed, (performance.now() - started) / 1000]
})
console.log(passes[passes.length - 1].join(' '))
