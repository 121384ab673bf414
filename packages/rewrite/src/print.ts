import { type File, isNode, NO_POS, type Node, parseFile, Token } from '@gotc/syntax'
import { chooseNames, Probes } from './imports/naming'
import { create } from './nodes/create'
import { type Code, itemsOf, nodeOf } from './nodes/fit'
import { originOf, type Reference } from './nodes/origin'
import { type Slot, slotOf } from './nodes/slots'
import { type RewriteOptions, surroundingsOf } from './options'
import { formatFile, indented, layOut, notGo } from './printing/layout'
import { type Destination, piecesOf, render } from './printing/render'
import { Rewriter } from './rewriter'
import { SourceText } from './source/source-text'

/**
 * Code as gofmt would print it. A file gets the imports that its types and qualified names need, under names that
 * clash with nothing. In anything less than a file, a package goes by its own name.
 */
export function print(code: Code, options: RewriteOptions = {}): string {
  const nodes = itemsOf(code).map((item) => nodeOf(item, undefined))
  if (nodes.length === 0) return ''
  const { home } = surroundingsOf(options)
  const sources = (options.files ?? []).map((file) => new SourceText(file))
  if (nodes.length === 1 && nodes[0].kind === 'File') return printFile(nodes[0], { home, sources }, options)
  const nameOf = ({ path, packageName, name }: Reference): string =>
    path === '' || path === home ? name : `${packageName}.${name}`
  const slot = usualSlot(nodes.find(({ kind }) => kind !== 'CommentGroup') ?? nodes[0])
  return indented(
    layOut(render([{ nodes, slot }], { home, sources, nameOf }), nodes, slot, options.experiments),
    '',
    '\n',
  )
}

function printFile(file: File, place: Omit<Destination, 'nameOf'>, options: RewriteOptions): string {
  const { experiments } = options
  if (file.pos !== NO_POS) return formatFile(file.text, experiments)
  const parse = (nameOf: Destination['nameOf']): File => {
    const destination = { ...place, nameOf }
    const parsed = parseFile(file.fileName, render(piecesOf(file, undefined, destination), destination), {
      experiments,
    })
    if (parsed.errors.length > 0) throw notGo(parsed.text, parsed.errors[0])
    return parsed
  }
  const probes = new Probes()
  const { nameOf, added } = chooseNames(parse(probes.nameOf), probes, surroundingsOf(options), false)
  const rewriter = new Rewriter(parse(nameOf), options)
  for (const { path, name } of added) rewriter.addImport(path, name)
  return rewriter.text({ format: true })
}

/** The slot that a node had in its template, or else one where its kind can stand. */
function usualSlot(node: Node): Slot {
  const origin = originOf(node)
  if (origin?.kind === 'template' && origin.slot !== undefined) return origin.slot
  const fields = slotOf(create('StructType', {}), 'fields')
  if (node.kind === 'FieldList') return fields
  if (node.kind === 'Field') return slotOf(create('FieldList', {}), 'list', fields)
  if (isNode(node, 'Expr')) return slotOf(create('CompositeLit', {}), 'elts')
  if (isNode(node, 'Decl')) return slotOf(create('File', {}), 'decls')
  if (!isNode(node, 'Spec')) return slotOf(create('BlockStmt', {}), 'list')
  const tok = node.kind === 'ImportSpec' ? Token.Import : node.kind === 'TypeSpec' ? Token.Type : Token.Const
  return slotOf(create('GenDecl', { tok }), 'specs')
}
