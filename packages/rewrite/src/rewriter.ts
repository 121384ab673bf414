import { type Cursor, inspect } from '@gotc/inspector'
import { type Comment, type CommentGroup, type File, isNode, type Node, parseFile } from '@gotc/syntax'
import { Changes } from './editing/changes'
import { commentEdits } from './editing/comments'
import { editsFor, mayDelete, vacancyOf } from './editing/slot-edits'
import { applyEdits, mergedEdits, type TextEdit } from './editing/text-edits'
import { Writer } from './editing/writer'
import { RewriteError } from './error'
import { chooseNames, freeName, Probes } from './imports/naming'
import { addImports, importSpec } from './imports/placement'
import type { Import, NamedImport } from './imports/usage'
import { type Code, fieldValue, fit, itemsOf, tryToFitWithComments } from './nodes/fit'
import { checkedPath, comment, ident } from './nodes/leaves'
import type { Reference } from './nodes/origin'
import { pathOf } from './nodes/paths'
import { childrenIn, type Slot } from './nodes/slots'
import { type RewriteOptions, surroundingsOf } from './options'
import { formatFile, notGo } from './printing/layout'
import { type Place, SourceText } from './source/source-text'

/** A node of the file, a cursor at one, or nodes that follow one another in a list. */
export type Target = Node | Cursor | readonly Node[]

/** The fields of a node that `append` and `prepend` can add to. */
export type ListName<Parent extends Node> = {
  [Name in keyof Parent & string]: Name extends 'imports' | 'comments' | 'errors'
    ? never
    : Parent[Name] extends readonly Node[]
      ? Name
      : NonNullable<Parent[Name]> extends { kind: 'FieldList' | 'BlockStmt' }
        ? Name
        : [Parent['kind'], Name] extends ['IfStmt', 'else'] | ['Field', 'tag']
          ? Name
          : never
}[keyof Parent & string]

/**
 * Collects changes to one file, and gives them as text edits. The tree itself never changes, so its positions and its
 * facts hold throughout. A change that is refused throws a `RewriteError`, and leaves the others as they were.
 */
export class Rewriter {
  readonly #source: SourceText
  readonly #options: RewriteOptions
  readonly #changes: Changes
  readonly #comments = new Map<Comment | CommentGroup, CommentGroup | null>()
  readonly #imports: Import[] = []
  readonly #freshNames = new Set<string>()
  #removesUnused = false

  constructor(
    readonly file: File,
    options: RewriteOptions = {},
  ) {
    this.#source = new SourceText(file)
    this.#options = options
    this.#changes = new Changes(this.#source)
  }

  /** Puts code in the target's place, in parentheses if it needs them there. In a list it may be any number of nodes. */
  replace(target: Target, code: Code): this {
    const nodes = nodesOf(target)
    if (nodes.length === 1 && (nodes[0].kind === 'Comment' || nodes[0].kind === 'CommentGroup'))
      return this.#replaceComment(nodes[0], code)
    if (nodes.length === 0 && itemsOf(code).length === 0) return this
    const place = this.#placeOf(nodes)
    const { slot } = place
    const fresh = itemsOf(code).length === 0 ? [] : fit(code, slot, tryToFitWithComments)
    if (fresh.length === 0 && !mayDelete(slot)) throw new RewriteError('InvalidTarget', `${slot.id} cannot be deleted`)
    if (fresh.length > 1) fieldValue(fresh, slot)
    this.#changes.replace(place, nodes.length, fresh)
    return this
  }

  /**
   * Deletes the target with its separator, and its lines if it has them to itself. A declaration, spec or member takes
   * its documentation and its line comment along. Other comments stay, unless they are inside the target.
   */
  delete(target: Target): this {
    return this.replace(target, null)
  }

  /** Inserts into the list that holds the target, above the comments that lead it. */
  insertBefore(target: Target, code: Code): this {
    return this.#insert(this.#placeOf(nodesOf(target).slice(0, 1)), 'before', code)
  }

  /** Inserts into the list that holds the target, after the comment that ends its line. */
  insertAfter(target: Target, code: Code): this {
    return this.#insert(this.#placeOf(nodesOf(target).slice(-1)), 'after', code)
  }

  /** Adds to the start of a list, which may be empty or absent: `prepend(decl, 'body', statement)`. */
  prepend<Parent extends Node>(parent: Parent | Cursor<Parent>, name: ListName<Parent>, code: Code): this {
    return this.#insert({ slot: this.#listOf(nodesOf(parent)[0], name), index: 0 }, 'before', code)
  }

  /** Adds to the end of a list, which may be empty or absent: `append(decl.type, 'results', errorType)`. */
  append<Parent extends Node>(parent: Parent | Cursor<Parent>, name: ListName<Parent>, code: Code): this {
    const slot = this.#listOf(nodesOf(parent)[0], name)
    const { length } = childrenIn(slot.parent, slot.field.name)
    return this.#insert({ slot, index: Math.max(0, length - 1) }, length === 0 ? 'before' : 'after', code)
  }

  /** Adds an import as it is given, unless the file has it. Types and `qualified` names bring their own. */
  addImport(path: string, name?: string): this {
    const wanted = { path: checkedPath(path), name: name === undefined || name === '.' ? name : ident(name).name }
    if (!this.#imports.some((it) => it.path === path && it.name === name)) this.#imports.push(wanted)
    return this
  }

  /** Has the imports that the finished file does not use left out. It does nothing to a file with syntax errors. */
  removeUnusedImports(): this {
    this.#removesUnused = this.file.errors.length === 0
    return this
  }

  /** `base`, or else `base2`, `base3`…: a name that the file, its package and earlier calls do not have. */
  freshName(base: string): string {
    if (this.#freshNames.size === 0) {
      inspect(this.file, (node) => node.kind !== 'Ident' || this.#freshNames.add(node.name))
    }
    const { declares } = surroundingsOf(this.#options, this.file)
    const name = freeName(ident(base).name, (it) => this.#freshNames.has(it) || declares(it))
    this.#freshNames.add(name)
    return name
  }

  /** The changes so far, in order, as edits that neither overlap nor touch. New code is formatted, and nothing else. */
  edits(): TextEdit[] {
    const probes = new Probes()
    const edits = this.#editsWith(probes.nameOf, [], [])
    if (probes.references.length === 0 && !this.#removesUnused) return edits
    const draft = this.#parse(applyEdits(this.file.text, edits))
    const { nameOf, added, unused } = chooseNames(
      draft,
      probes,
      surroundingsOf(this.#options, this.file),
      this.#removesUnused,
    )
    return this.#editsWith(nameOf, added, unused)
  }

  /** The text with the edits made, which is refused if they leave it unparsable. `format` runs gofmt's rules over all of it. */
  text({ format = false }: { format?: boolean } = {}): string {
    const text = applyEdits(this.file.text, this.edits())
    if (this.file.errors.length > 0) return text
    return format ? formatFile(text, this.#options.experiments) : this.#parse(text).text
  }

  #parse(text: string): File {
    const { fileName, errors } = this.file
    const file = parseFile(fileName, text, { comments: false, allErrors: true, experiments: this.#options.experiments })
    if (file.errors.length > 0 && errors.length === 0) throw notGo(text, file.errors[0])
    return file
  }

  #editsWith(
    nameOf: (reference: Reference) => string,
    added: readonly Import[],
    unused: readonly NamedImport[],
  ): TextEdit[] {
    const source = this.#source
    const changes = this.#changes.copy()
    const isWanted = (path: string, name: string | undefined): boolean =>
      this.#imports.some((it) => it.path === path && it.name === name)
    const present: Import[] = []
    for (const spec of this.file.imports) {
      const [path, name] = [pathOf(spec), spec.name?.name]
      const place = source.placeOf(spec)
      if (place === undefined || changes.touches(spec, place.slot)) continue
      const isUnused = unused.some((it) => it.path === path && it.spec.name?.name === name)
      if (isUnused && !isWanted(path, name)) changes.replace(place, 1, [])
      else present.push({ path, name })
    }
    const absent = this.#imports.filter(({ path, name }) => !present.some((it) => it.path === path && it.name === name))
    addImports([...absent, ...added].map(importSpec), changes, source)

    const { files = [], experiments, package: pkg } = this.#options
    const sources = [source, ...files.filter((file) => file !== this.file).map((file) => new SourceText(file))]
    const writer = new Writer(source, { home: typeof pkg === 'string' ? pkg : pkg?.path, sources, nameOf }, experiments)
    return mergedEdits([...editsFor(changes, writer), ...commentEdits(this.#comments, writer)])
  }

  #placeOf(nodes: readonly Node[]): Place {
    const place = nodes.length === 0 ? undefined : this.#source.placeOf(nodes[0])
    if (place === undefined)
      throw new RewriteError(
        'InvalidTarget',
        `${nodes.length === 0 ? 'an empty list' : `this ${nodes[0].kind}`} has no place in ${this.file.fileName}`,
      )
    const siblings = childrenIn(place.slot.parent, place.slot.field.name)
    if (nodes.some((node, offset) => node !== siblings[place.index + offset]))
      throw new RewriteError('InvalidTarget', 'the nodes of a target must follow one another in one list')
    return place
  }

  /** A block or a list of fields stands for the list that it holds. */
  #listOf(parent: Node, name: string): Slot {
    const slot = this.#source.slotOf(parent, name, parent === this.file ? undefined : this.#placeOf([parent]).slot)
    const [child] = childrenIn(parent, name)
    const holdsList = slot.field.type !== 'list' && (child?.kind === 'FieldList' || child?.kind === 'BlockStmt')
    return holdsList ? this.#source.slotOf(child, 'list', slot) : slot
  }

  #insert({ slot, index }: Place, side: 'before' | 'after', code: Code): this {
    const isVacant = childrenIn(slot.parent, slot.field.name).length === 0 && vacancyOf(slot) !== undefined
    if (slot.field.type !== 'list' && !isVacant) throw new RewriteError('InvalidTarget', `${slot.id} is not a list`)
    const nodes = fit(code, slot, tryToFitWithComments)
    if (nodes.length > 0) this.#changes.insert(slot, { index, side, nodes })
    return this
  }

  #replaceComment(target: Comment | CommentGroup, code: Code): this {
    const group = this.#source.commentsAt(target.pos)
    if (group === undefined || (group !== target && !group.list.some((it) => it === target)))
      throw new RewriteError('InvalidTarget', `this comment is not in ${this.file.fileName}`)
    if (code !== null && typeof code !== 'string' && !isNode(code, 'CommentGroup'))
      throw new RewriteError('InvalidCode', 'only a comment or its text can replace a comment')
    if ([target, group, ...(target === group ? group.list : [])].some((it) => this.#comments.has(it)))
      throw new RewriteError('Overlap', 'this comment is already being edited')
    this.#comments.set(target, typeof code === 'string' ? comment(code) : code)
    return this
  }
}

function nodesOf(target: Target): readonly Node[] {
  if (isNode(target)) return [target]
  if (Array.isArray(target)) return target
  if (isNode((target as Cursor)?.node)) return [(target as Cursor).node]
  throw new RewriteError('InvalidTarget', 'a target is a node, a cursor or a list of nodes')
}
