// usage: node format.mjs FORMATTER LIST
// Reads and formats each file in LIST, a JSON array of paths, and prints how many it refused or changed.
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

const [name, list] = process.argv.slice(2)
const format = await formatters[name]()
/** @type {string[]} */
const paths = JSON.parse(readFileSync(list, 'utf8'))
const missed = paths.filter((path) => {
  const source = readFileSync(path, 'utf8')
  return format(source) !== source
})
console.log(missed.length)
