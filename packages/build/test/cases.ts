// The modules in cases/. The tests hold gotc to their marks, and `pnpm conformance build` holds gotc to Go.
//
//   === name GOARCH=386    starts a module, with variables for its environment. Its first file is p.go.
//   -- dir/file --         starts another file. One that is not given is go.mod, for example.com/m at Go 1.27.
//   -- link -> target --   is a symbolic link.
//   text <- Code Other     expects diagnostics on that line; after a file's name, on its first. The mark is cut off.
//
// The word `silent` after the name says that Go refuses the module and gotc cannot tell, `fails` that neither can load
// it, and `elsewhere` that Go blames a line that is not at fault. With `tests`, Go and gotc compile the tests too.
// The folder _cache is the module cache.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface BuildCase {
  readonly name: string
  readonly env: Record<string, string>
  readonly tests: boolean
  readonly outcome: 'builds' | 'refused' | 'silent' | 'fails' | 'elsewhere'
  readonly files: Record<string, string | { symlink: string }>
  /** `file:line: Code`, sorted. */
  readonly marks: string[]
}

const FOLDER = fileURLToPath(new URL('cases', import.meta.url))
const MARK = / +<- ([A-Z]\w+(?: [A-Z]\w+)*)$/

export function buildCases(): BuildCase[] {
  return readdirSync(FOLDER).flatMap((name) => readBuildCases(join(FOLDER, name)))
}

export function readBuildCases(path: string): BuildCase[] {
  return readFileSync(path, 'utf8')
    .split(/^=== /m)
    .slice(1)
    .map((text) => parseCase(`${basename(path, '.txt')}/${text.trimEnd()}`))
}

function parseCase(text: string): BuildCase {
  const [title, ...lines] = text.split('\n')
  const [name, ...words] = title.split(' ')
  const files: BuildCase['files'] = {}
  const marks: string[] = []
  let [file, number] = ['p.go', 0]
  for (const marked of lines) {
    const line = marked.replace(MARK, '')
    const [, path, symlink] = /^-- (.+?)(?: -> (.+))? --$/.exec(line) ?? []
    if (path) [file, number] = [path, 0]
    files[file] = path
      ? symlink
        ? { symlink }
        : ''
      : `${number++ > 0 ? files[file] : ''}${line.replaceAll('␍', '\r')}\n`
    for (const code of MARK.exec(marked)?.[1].split(' ') ?? []) marks.push(`${file}:${number || 1}: ${code}`)
  }
  files['go.mod'] ??= 'module example.com/m\n\ngo 1.27\n'
  const env = Object.fromEntries(words.filter((word) => word.includes('=')).map((word) => word.split(/=(.*)/, 2)))
  const outcome = (['silent', 'fails', 'elsewhere'] as const).find((word) => words.includes(word))
  return {
    name,
    env,
    tests: words.includes('tests'),
    outcome: outcome ?? (marks.length > 0 ? 'refused' : 'builds'),
    files,
    marks: marks.sort(),
  }
}
