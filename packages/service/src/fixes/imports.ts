import { Inspector } from '@gotc/inspector'
import type { Finding, Snapshot } from '@gotc/project'
import { isExported } from '@gotc/types'
import type { Unit } from '../focus/unit'
import { importEdits, packagesNamed, scopeOf } from '../importable/reach'
import { type Remedy, rewritten } from './fix'

/** For an undeclared qualifier, each package of that name that has what is selected there. */
export function missingImport(snapshot: Snapshot, { file, files, node }: Unit, { code, source }: Finding): Remedy[] {
  const selectors = code === 'UndeclaredName' ? [...new Inspector([file]).preorder('SelectorExpr')] : []
  const selector = selectors.find(({ x }) => x.pos === source.pos && x.kind === 'Ident')
  if (selector?.x.kind !== 'Ident' || !isExported(selector.sel.name)) return []
  const { name } = selector.x
  return packagesNamed(snapshot, node, files, name)
    .filter((path) => scopeOf(snapshot, node.dir, path)?.lookup(selector.sel.name))
    .map((path) => ({
      title: `Import "${path}"`,
      edits: [{ file: file.fileName, edits: importEdits(file, { path, name }) }],
    }))
}

export function unusedImport({ experiments }: Snapshot, unit: Unit, { code, source }: Finding): Remedy[] {
  const { file } = unit
  const spec = code === 'UnusedImport' && file.imports.find(({ pos, end }) => pos <= source.pos && source.pos < end)
  return spec
    ? rewritten(`Remove the import of ${spec.path.value}`, unit, file, experiments, (it) => it.delete(spec))
    : []
}
