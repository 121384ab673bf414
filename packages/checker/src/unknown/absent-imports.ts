/**
 * The names that an absent package may bring into a file. Even its own name is not known: `gopkg.in/yaml.v3` is `yaml`,
 * and `k8s.io/api/core/v1` is `v1`. So an import without a name declares none, and a qualifier that nothing declares
 * is taken for one of these imports, unless the file's other qualifiers account for them all.
 */
import { forEachChild, type Node, type SelectorExpr } from '@gotc/syntax'
import { isExported, type PkgName } from '@gotc/types'
import type { Checker, FileContext } from '../state/checker'

/** The name that the package at this path has by custom. */
export function guessPackageName(path: string): string {
  const last = path.replace(/[/.]v\d+$/, '').replace(/^.*\//, '')
  return last.replace(/^go[-.]|[-.]go$/g, '').replace(/[^\p{L}\p{N}_]/gu, '')
}

/** Whether a dot import of an absent package may declare `name`. */
export function mayBeDotImported({ environment }: Checker, name: string): boolean {
  return isExported(name) && environment.file.imports.some((object) => object.name === '.' && object.imported.absent)
}

/** The import that `x` may name in `x.Sel`, where nothing declares `x`. */
export function absentImportNamed(checker: Checker, qualifier: string, { sel }: SelectorExpr): PkgName | undefined {
  const { file } = checker.environment
  const nameless = file.namelessImports
  const guessed = nameless.find(({ name }) => name === qualifier)
  if (guessed !== undefined || qualifier === '_' || !isExported(sel.name)) return guessed
  const likely = nameless.find((one) => resembles(one, qualifier))
  if (likely !== undefined) return likely
  file.freeQualifiers ??= findFreeQualifiers(file)
  const others = file.freeQualifiers.filter((name) => nameless.some((one) => resembles(one, name)))
  if (others.length >= nameless.length) return undefined
  return nameless.find((one) => !others.some((name) => resembles(one, name))) ?? nameless[0]
}

function resembles({ imported }: PkgName, name: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[-_.]/g, '')
  return letters(imported.path).includes(letters(name))
}

/** The names that can only be those of packages: they stand before dots and nowhere else, and are not declared. */
function findFreeQualifiers({ syntax, scope }: FileContext): string[] {
  const qualifiers = new Set<string>()
  const others = new Set<string>()
  const pending: Node[] = [...syntax.decls]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === 'Ident') others.add(node.name)
    else if (node.kind !== 'SelectorExpr') forEachChild(node, (child) => void pending.push(child))
    else if (node.x.kind === 'Ident') qualifiers.add(node.x.name)
    else pending.push(node.x)
  }
  return [...qualifiers].filter((name) => name !== 'C' && !others.has(name) && scope.resolve(name) === undefined)
}
