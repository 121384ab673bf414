import type { CaseClause, CommClause, Decl, Expr, Field, File, Node, Span, Spec, Stmt } from '@gotc/syntax'
import { RewriteError } from '../error'
import type { Code } from '../nodes/fit'
import { LINE_BREAK, type Piece, withOrigin } from '../nodes/origin'
import { childrenIn, type Slot, separatorIn, slotOf } from '../nodes/slots'
import { Instance } from './instance'
import { type ParsedTemplate, parseTemplate } from './placeholders'
import { fillTextHoles } from './text-holes'

/** A tag for template literals. Backslashes are Go's, except in `` \` `` and `\${`. */
export type Tag<Result> = (strings: TemplateStringsArray, ...values: Code[]) => Result

/** The type of `go`. */
export interface Templates {
  /** One expression, or a `key: value` element. */
  readonly expr: Tag<Expr>
  /** Expressions with commas between them. */
  readonly exprs: Tag<Expr[]>
  /** One type or constraint. */
  readonly type: Tag<Expr>
  readonly stmt: Tag<Stmt>
  readonly stmts: Tag<Stmt[]>
  /** The clauses of a `switch`. */
  readonly cases: Tag<CaseClause[]>
  /** The clauses of a `select`. */
  readonly commClauses: Tag<CommClause[]>
  readonly decl: Tag<Decl>
  readonly decls: Tag<Decl[]>
  /** The lines of a `const` or `var` group. */
  readonly valueSpecs: Tag<Spec[]>
  /** The fields of a struct. */
  readonly fields: Tag<Field[]>
  /** The elements of an interface. */
  readonly methods: Tag<Field[]>
  /** Parameters or results, without their parentheses. */
  readonly params: Tag<Field[]>
  /** Type parameters, without their brackets. */
  readonly typeParams: Tag<Field[]>
  /** A whole file, for `print`. It has no text or positions, so parse what `print` gives in order to check it. */
  readonly file: Tag<File>
}

/**
 * Templates that parse Go: ``go.stmt`return ${value}, nil` ``. A syntax error throws at once. The nodes are frozen,
 * and print with the comments and line breaks that they have in the template.
 */
export const go: Templates = {
  expr: /* @__PURE__ */ one(/* @__PURE__ */ list('var _ = _{', '}', 'specs.values.elts')),
  exprs: /* @__PURE__ */ list('var _ = _{', '}', 'specs.values.elts'),
  type: /* @__PURE__ */ one(/* @__PURE__ */ list('func _[_ ', ']()', 'type.typeParams.list.type')),
  stmt: /* @__PURE__ */ one(/* @__PURE__ */ list('func _() {\n', '\n}', 'body.list')),
  stmts: /* @__PURE__ */ list('func _() {\n', '\n}', 'body.list'),
  cases: /* @__PURE__ */ list('func _() { switch {\n', '\n}}', 'body.list.body.list'),
  commClauses: /* @__PURE__ */ list('func _() { select {\n', '\n}}', 'body.list.body.list'),
  decl: /* @__PURE__ */ one(/* @__PURE__ */ list('', '\n', '')),
  decls: /* @__PURE__ */ list('', '\n', ''),
  valueSpecs: /* @__PURE__ */ list('const (\n', '\n)', 'specs'),
  fields: /* @__PURE__ */ list('type _ struct {\n', '\n}', 'specs.type.fields.list'),
  methods: /* @__PURE__ */ list('type _ interface {\n', '\n}', 'specs.type.methods.list'),
  params: /* @__PURE__ */ list('func _(', ')', 'type.params.list'),
  typeParams: /* @__PURE__ */ list('func _[', ']()', 'type.typeParams.list'),
  file(strings, ...values) {
    const parsed = parse(strings, values, '', '')
    const instance = new Instance(parsed)
    const [file] = instance.copy(parsed.file, undefined)
    return withOrigin(file as File, { kind: 'template', pieces: instance.piecesOf(parsed.span), slot: undefined })
  },
}

function parse(strings: TemplateStringsArray, values: readonly Code[], before: string, after: string): ParsedTemplate {
  if (!Array.isArray(strings?.raw)) throw new TypeError('a template is written go.expr`…`, and is not called with text')
  const texts = strings.raw.map((text) =>
    text.replace(/\\(?:([`$])|\\)/g, (all: string, character?: string) => character ?? all),
  )
  texts[0] = texts[0].trimStart()
  texts[texts.length - 1] = texts[texts.length - 1].trimEnd()
  return parseTemplate(fillTextHoles({ texts, values }), before, after)
}

function one<Item>(tag: Tag<Item[]>): Tag<Item> {
  return (strings, ...values) => {
    const items = tag(strings, ...values)
    if (items.length !== 1) throw new RewriteError('InvalidCode', `the template gives ${items.length} nodes, not one`)
    return items[0]
  }
}

/** The tag for what stands between two texts. `path` names the fields that lead there from the declaration they make. */
function list<Item extends Node>(before: string, after: string, path: string): Tag<Item[]> {
  return (strings, ...values) => {
    const parsed = parse(strings, values, `package p\n${before}`, after)
    let slot = slotOf(parsed.file, 'decls')
    for (const name of path.split('.').filter(Boolean)) {
      const children = childrenIn(slot.parent, slot.field.name)
      if (children.length !== 1 || children[0].end < parsed.span.end || !(name in children[0]))
        throw new RewriteError('InvalidCode', 'the template has more than its tag allows')
      slot = slotOf(children[0], name, slot)
    }
    return itemsIn(parsed, slot) as Item[]
  }
}

/** Each item takes the comments and empty line above it, and the rest of its last line. The last takes all that is left. */
function itemsIn(parsed: ParsedTemplate, slot: Slot): Node[] {
  const { file, span } = parsed
  const instance = new Instance(parsed)
  const nodes = childrenIn(slot.parent, slot.field.name)
  const items: Node[] = []
  let above = ''
  let copied = span.pos
  for (const [index, node] of nodes.entries()) {
    const gap = { pos: node.end, end: nodes.at(index + 1)?.pos ?? span.end }
    above += file.text.slice(copied, node.pos)
    copied = index === nodes.length - 1 ? gap.end : endOfLine(file, gap)
    const below = file.text.slice(node.end, copied)
    const made = instance.nodesFor(node, slot)
    if (made.length === 0) {
      above += `${below}\n`
      continue
    }
    const isHole = instance.isHole(node, slot)
    for (const [place, item] of made.entries()) {
      const leading = place === 0 ? trivia(above, slot, items.length > 0) : []
      const trailing = place === made.length - 1 ? trivia(below, slot, false, 'after') : []
      const own = isHole ? [{ nodes: [item], slot }] : instance.piecesOf(node)
      const isBare = isHole && leading.length + trailing.length === 0
      items.push(
        isBare ? item : withOrigin(item, { kind: 'template', pieces: [...leading, ...own, ...trailing], slot }),
      )
    }
    above = ''
  }
  const rest = trivia(`\n${above}${file.text.slice(copied, span.end)}`, slot, false, 'after')
  const last = rest.length > 0 ? items.pop() : undefined
  if (last !== undefined)
    items.push(withOrigin(last, { kind: 'template', pieces: [{ nodes: [last], slot }, ...rest], slot }))
  return items
}

/** The first newline in a gap between nodes that is outside comments, or the gap's start. */
function endOfLine({ text }: File, { pos, end }: Span): number {
  return pos + (/^(?:[^\n/]|\/\*[\s\S]*?\*\/|\/\/.*)*(?=\n)/.exec(text.slice(pos, end))?.[0].length ?? 0)
}

/** What is worth keeping of the text beside an item: comments, and an empty line before it. */
function trivia(text: string, slot: Slot, keepsEmptyLine: boolean, side: 'before' | 'after' = 'before'): Piece[] {
  const hasComments = text.includes('/')
  if (separatorIn(slot) === ', ') {
    if (hasComments) throw new RewriteError('InvalidCode', 'a comment in this template must be inside a node')
    return []
  }
  const rest = text.replace(/^[ \t]*;/, '')
  if (side === 'after') return hasComments ? [rest.trimEnd(), LINE_BREAK] : []
  const emptyLine = keepsEmptyLine && /^\s*\n\s*\n/.test(rest) ? ['\n'] : []
  return hasComments ? [LINE_BREAK, ...emptyLine, rest.trimStart()] : emptyLine
}
