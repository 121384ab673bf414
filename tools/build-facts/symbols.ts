// The symbols of the standard library. One is open if a `//go:linkname` there names it, and closed otherwise.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { checkGraph, loadGraph, type PackageNode } from '@gotc/loader'
import { nameMatches } from '@gotc/loader/internal'
import { type Platform, stdlibPlatforms } from '@gotc/stdlib'
import type { File } from '@gotc/syntax'
import { type Package, sizesFor } from '@gotc/types'
import { hostOf, type Toolchain } from '../stdlib/sources'

export interface StandardSymbol {
  readonly path: string
  readonly name: string
  /** Set for a variable. */
  readonly size: number | undefined
}

/** The standard library on one platform. */
export interface Survey {
  readonly platform: string
  readonly imports: ReadonlyMap<string, readonly string[]>
  readonly closed: readonly StandardSymbol[]
  readonly open: readonly string[]
}

const LINKNAME = /^\s*\/\/go:linkname(std)? (\S+)(?: +(\S+))?/gm

export function surveyStd(toolchain: Toolchain): Survey[] {
  return stdlibPlatforms.map((platform) => survey(toolchain, platform))
}

function survey(toolchain: Toolchain, platform: Platform): Survey {
  const host = hostOf(toolchain)
  const load = (CGO_ENABLED: string): ReturnType<typeof loadGraph> =>
    loadGraph(['std'], { ...host, ...platform, env: { ...host.env, CGO_ENABLED }, stdlibFromSource: true })
  const graph = load('0')
  // Only what holds both with and without cgo counts.
  const withCgo = new Map(load('1').packages.map((node) => [node.path, node]))
  const pathsOf = (node: PackageNode | undefined): string[] =>
    node?.imports.flatMap((edge) => (edge.kind === 'source' ? edge.id : [])) ?? []
  const imports = new Map<string, string[]>()
  const declared: StandardSymbol[] = []
  const open = new Set<string>()
  for (const { node, package: pkg, files } of checkGraph(graph, { ...host, depth: 'declarations' })) {
    const other = withCgo.get(node.path)
    if (!pkg || !other || node.path === 'unsafe') continue
    imports.set(
      node.path,
      pathsOf(node).filter((path) => pathsOf(other).includes(path)),
    )
    const renamed = new Set<string>()
    const texts = other.files.filter((file) => !node.files.includes(file)).map((file) => readFileSync(file, 'utf8'))
    for (const text of [...files.map((file) => file.text), ...texts]) {
      for (const [, forStd, name, target] of text.matchAll(LINKNAME)) {
        if (target && target !== `${node.path}.${name}`) renamed.add(name)
        if (!forStd) open.add(target ?? `${node.path}.${name}`)
      }
    }
    const common = files.filter(({ fileName }) => other.files.includes(fileName))
    declared.push(...symbolsOf(pkg, common, platform).filter(({ name }) => !renamed.has(name)))
  }
  const closed = declared.filter(({ path, name }) => !open.has(`${path}.${name}`))
  return { platform: `${platform.goos}/${platform.goarch}`, imports, closed, open: [...open].sort() }
}

/** Generic code has symbols only for its instances. Whether a function without a body has one, only its assembly tells. */
function symbolsOf(pkg: Package, files: readonly File[], { goos, goarch }: Platform): StandardSymbol[] {
  const { path } = pkg
  const assembly = assemblyOf(files, goos, goarch)
  return files
    .flatMap(({ decls }) => decls)
    .flatMap((decl): StandardSymbol[] => {
      if (decl.kind === 'GenDecl') {
        return decl.specs
          .flatMap((spec) => (spec.kind === 'ValueSpec' ? spec.names : []))
          .flatMap(({ name }) => {
            const object = pkg.scope.lookup(name)
            return object?.kind === 'Var' ? { path, name, size: sizesFor(goarch)?.sizeof(object.type) } : []
          })
      }
      if (decl.kind !== 'FuncDecl' || decl.type.typeParams || decl.name.name === '_') return []
      const { name } = decl.name
      const receiver = decl.recv?.list[0].type
      if (!receiver)
        return name !== 'init' && (decl.body || assembly.has(name)) ? [{ path, name, size: undefined }] : []
      const base = receiver.kind === 'StarExpr' ? receiver.x : receiver
      if (base.kind !== 'Ident' || !decl.body || pkg.scope.lookup(base.name)?.type.kind !== 'Named') return []
      return [{ path, name: `${base === receiver ? base.name : `(*${base.name})`}.${name}`, size: undefined }]
    })
}

/** The functions that the assembly files beside `files` define for a platform. */
function assemblyOf(files: readonly File[], goos: string, goarch: string): Set<string> {
  const dir = files.length > 0 ? dirname(files[0].fileName) : undefined
  const names = dir
    ? readdirSync(dir).filter((name) => name.endsWith(`_${goarch}.s`) && nameMatches(name, new Set([goos, goarch])))
    : []
  const texts = names
    .map((name) => readFileSync(join(dir ?? '', name), 'utf8'))
    .filter((text) => !/^(?:\/\/go:build|#if)/m.test(text))
  return new Set(texts.flatMap((text) => [...text.matchAll(/^TEXT\s+\w*·(\w+)[<(]/gm)].map(([, name]) => name)))
}

/** @param blocked Symbols that count as closed functions on each platform that has them open. */
export function symbolsModule({ release }: Toolchain, surveys: readonly Survey[], blocked: readonly string[]): string {
  const platformsByWord = new Map<string, Map<string, number>>()
  for (const [index, { imports, closed, open }] of surveys.entries()) {
    const add = (path: string, word: string): void => {
      const words = platformsByWord.get(path) ?? new Map<string, number>()
      platformsByWord.set(path, words.set(word, (words.get(word) ?? 0) | (1 << index)))
    }
    for (const [path, list] of imports) for (const imported of list) add(path, `"${imported}`)
    for (const { path, name, size } of closed) add(path, size === undefined ? name : `${name}=${size}`)
    for (const symbol of blocked) if (open.includes(symbol)) add(...splitSymbol(symbol))
  }
  const rows = [...platformsByWord.keys()].sort().map((path) => {
    const words = [...(platformsByWord.get(path) ?? [])]
    const sets = [...new Set(words.map(([, platforms]) => platforms))].sort((a, b) => b - a)
    const groups = sets.map(
      (set) => `[${set}, '${pack(words.flatMap(([word, platforms]) => (platforms === set ? word : [])))}']`,
    )
    return `  ['${path}', [${groups.join(', ')}]],\n`
  })
  return `// Generated by tools/build-facts from ${release}. Do not edit.

export const PLATFORMS: readonly string[] = ${JSON.stringify(surveys.map(({ platform }) => platform))}

/** For each package, groups of words, each with a bit for every platform that it holds on. */
export const STANDARD_PACKAGES: ReadonlyMap<string, readonly (readonly [number, string])[]> = new Map([
${rows.join('')}])
`
}

export function splitSymbol(symbol: string): [path: string, name: string] {
  const dot = symbol.indexOf('.', symbol.lastIndexOf('/'))
  return [symbol.slice(0, dot), symbol.slice(dot + 1)]
}

/** The reverse of `expand` in packages/build/src/linking/standard-symbols.ts. */
function pack(words: readonly string[]): string {
  return words
    .toSorted()
    .map((word, index, sorted) => {
      let shared = 0
      while (index > 0 && shared < 35 && shared < word.length && word[shared] === sorted[index - 1][shared]) shared++
      return shared.toString(36) + word.slice(shared)
    })
    .join(' ')
}
