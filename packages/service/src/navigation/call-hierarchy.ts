import { calleeOf } from '@gotc/analysis'
import { inspect } from '@gotc/inspector'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import { type CallExpr, type Expr, type Span, unparen } from '@gotc/syntax'
import type { GoObject } from '@gotc/types'
import { nodesAt } from '../focus/ancestors'
import { declaredNames } from '../focus/declared-names'
import { subjectAt } from '../focus/subject'
import type { Location, Point } from '../places'
import { Locator } from '../sources/locator'
import { type DocumentSymbol, symbolOf } from './document-symbols'
import { referencesTo } from './references'

/** A function or method, or a variable whose initialiser calls. Its `nameSpan` is the point for further questions. */
export interface Callable extends Location, Pick<DocumentSymbol, 'name' | 'kind' | 'detail' | 'nameSpan'> {}

/** The calls between the function that was asked about and another. */
export interface Calls {
  readonly other: Callable
  /** The name in each call, in the file of the caller. */
  readonly sites: readonly Span[]
}

/** The function or method that is named at a point. */
export async function callableAt(
  snapshot: Snapshot,
  point: Point,
  options?: QuestionOptions,
): Promise<Callable | undefined> {
  const subject = await subjectAt(snapshot, point, options)
  if (subject?.object?.kind !== 'Func') return undefined
  return callableFor(subject.object, new Locator(subject.snapshot, subject.unit, options))
}

/** What calls the function that is named at a point, also through an interface, or takes it as a value. */
export async function incomingCalls(snapshot: Snapshot, point: Point, options?: QuestionOptions): Promise<Calls[]> {
  const subject = await subjectAt(snapshot, point, options)
  if (subject?.object?.kind !== 'Func' || subject.object.package === null) return []
  const locator = new Locator(snapshot)
  const calls = new CallList()
  for (const use of await referencesTo(snapshot, subject, subject.object, options)) {
    if (!use.isDeclaration) calls.add(callableAround(use, locator), use)
  }
  return calls.list
}

/** The functions and methods that the one declared at a point calls by name, also within its function literals. */
export async function outgoingCalls(snapshot: Snapshot, point: Point, options?: QuestionOptions): Promise<Calls[]> {
  const subject = await subjectAt(snapshot, point, options)
  const declaration = subject?.nodes.find(({ kind }) => kind === 'FuncDecl' || kind === 'ValueSpec')
  if (!subject || !declaration) return []
  const sites: CallExpr[] = []
  inspect(declaration, (node) => {
    if (node.kind === 'CallExpr') sites.push(node)
  })
  const locator = new Locator(subject.snapshot, subject.unit, options)
  const calls = new CallList()
  for (const call of sites) {
    const callee = calleeOf(subject.unit.info, call)
    if (callee?.kind === 'Func') calls.add(await callableFor(callee, locator), calledName(call.fun))
  }
  return calls.list
}

class CallList {
  private readonly byPlace = new Map<string, { other: Callable; sites: Span[] }>()

  add(other: Callable | undefined, { pos, end }: Span): void {
    if (!other) return
    const key = `${other.nameSpan.pos} ${other.file}`
    if (!this.byPlace.get(key)?.sites.push({ pos, end })) this.byPlace.set(key, { other, sites: [{ pos, end }] })
  }

  get list(): Calls[] {
    return [...this.byPlace.values()]
  }
}

function calledName(fun: Expr): Span {
  const inner = unparen(fun)
  if (inner.kind === 'IndexExpr' || inner.kind === 'IndexListExpr') return calledName(inner.x)
  return inner.kind === 'SelectorExpr' ? inner.sel : inner
}

async function callableFor(func: GoObject, locator: Locator): Promise<Callable | undefined> {
  const location = await locator.locate(func)
  if (!location) return undefined
  const around = callableAround(location, locator)
  if (around?.nameSpan.pos === location.pos) return around
  // A method of an interface.
  const { pos, end } = location
  const extent = nodesAt(locator.outlineOf(location.file), pos).find(({ kind }) => kind === 'Field') ?? location
  return {
    ...location,
    pos: extent.pos,
    end: extent.end,
    name: func.name,
    kind: 'method',
    detail: '',
    nameSpan: { pos, end },
  }
}

function callableAround({ file, pos }: Location, locator: Locator): Callable | undefined {
  const declared = declaredNames(locator.outlineOf(file)).find(({ node }) => node.pos <= pos && pos < node.end)
  if (!declared) return undefined
  const { children, ...symbol } = symbolOf(declared)
  return { ...symbol, file }
}
