// A minifier leaves the names of members alone, since it cannot tell who else uses them. This plugin shortens those that
// only the worker's own classes have: no object literal has such a key, no string spells it, and neither JavaScript,
// the protocol nor the page knows it.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type ESTree, minifySync, type Plugin, parseSync, Visitor } from 'vite'
import { protocolPath } from './slim-protocol.ts'

/** The folders whose files name all that the worker shares with the outside. */
const OUTSIDE: readonly [folder: string, files: RegExp][] = [
  [dirname(createRequire(import.meta.url).resolve('typescript')), /^lib\.(es|webworker).*\.d\.ts$/],
  [dirname(protocolPath), /\.d\.ts$/],
  [dirname(createRequire(protocolPath).resolve('vscode-languageserver-types')), /\.d\.ts$/],
  [fileURLToPath(new URL('../src/workspace', import.meta.url)), /\.ts$/],
]

export function shortMembers(): Plugin {
  return {
    name: 'short-members',
    generateBundle(_options, bundle): void {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk' || !chunk.isEntry) continue
        const include = new RegExp(`^(${ownMembers(chunk.code, outsideWords()).join('|')})$`)
        const options = { module: true, mangleProps: { include }, codegen: { legalComments: 'inline' } } as const
        const { code, errors } = minifySync(chunk.fileName, chunk.code, options)
        if (errors.length > 0) this.error(errors[0].message)
        chunk.code = code
      }
    },
  }
}

/** The names in a script that may be replaced by any others. */
export function ownMembers(code: string, outside: Iterable<string>): string[] {
  const members = new Set<string>()
  const kept = new Set(outside)
  const note = (names: Set<string>, key: ESTree.Node): void => {
    if (key.type === 'Identifier') names.add(key.name)
  }
  new Visitor({
    MethodDefinition: ({ key, computed }) => void (computed || note(members, key)),
    AssignmentExpression({ left }): void {
      if (left.type === 'MemberExpression' && left.object.type === 'ThisExpression' && !left.computed)
        note(members, left.property)
    },
    ObjectExpression({ properties }): void {
      for (const property of properties) if (property.type === 'Property') note(kept, property.key)
    },
    Literal: ({ value }) => void kept.add(String(value)),
    TemplateElement: ({ value }) => void kept.add(value.raw),
  }).visit(parseSync('script.js', code).program)
  return [...members].filter((name) => !kept.has(name) && /^\w+$/.test(name))
}

function outsideWords(): string[] {
  const paths = OUTSIDE.flatMap(([folder, files]) =>
    readdirSync(folder).flatMap((name) => (files.test(name) ? join(folder, name) : [])),
  )
  return paths.flatMap((path) => {
    const code = readFileSync(path, 'utf8').replace(/\/\*[\s\S]*?\*\//g, '')
    return code.match(/\w+/g) ?? []
  })
}
