import type { GoObject } from '../model/objects'
import type { Package } from '../model/package'
import type { Type } from '../model/type'
import { type Place, stepsFrom } from './steps'

/**
 * A field or parameter does not know what declares it, so its package is searched: breadth first, and no further than
 * the questions so far have needed, since looking at a declaration may mean decoding it.
 */
export class PathSearch {
  private readonly paths = new Map<GoObject, string>()
  /** Export data copies the type literals that come from another package or from an instance. Their positions remain. */
  private readonly pathsByPosition = new Map<string, string>()
  private readonly progress: Iterator<void>

  constructor(private readonly pkg: Package) {
    this.progress = this.search()
  }

  pathOf(object: GoObject): string | undefined {
    while (!this.paths.has(object)) {
      if (this.progress.next().done) return this.pathOfOriginal(object)
    }
    return this.paths.get(object)
  }

  /** Variables come last: their types may be inferred, and then hold what is declared by a type or a function. */
  private *search(): Generator<void> {
    const objects = [...this.pkg.scope]
    const ofKind = (kind: GoObject['kind']): GoObject[] => objects.filter((object) => object.kind === kind)
    for (const [object, path] of this.within([...ofKind('TypeName'), ...ofKind('Func')])) {
      if (!this.paths.has(object)) this.paths.set(object, path)
      yield
    }
    for (const [object, path] of this.paths) this.notePosition(object, path)
    for (const [object, path] of this.within(ofKind('Var'))) {
      if (!this.paths.has(object)) this.paths.set(object, this.pathOfOriginal(object) ?? path)
      this.notePosition(object, path)
      yield
    }
  }

  private *within(roots: readonly GoObject[]): Generator<[GoObject, string]> {
    const queue = roots.map((object): [Place, string] => [{ object }, object.name])
    const entered = new Set<GoObject | Type>()
    for (const [place, path] of queue) {
      for (const [step, next] of stepsFrom(place)) {
        const reached = 'object' in next ? next.object : next.type
        if (entered.has(reached)) continue
        entered.add(reached)
        queue.push([next, path + step])
        if ('object' in next && next.object.package === this.pkg) yield [next.object, path + step]
      }
    }
  }

  private notePosition(object: GoObject, path: string): void {
    const key = positionKey(object)
    if (key !== undefined && !this.pathsByPosition.has(key)) this.pathsByPosition.set(key, path)
  }

  private pathOfOriginal(copy: GoObject): string | undefined {
    const key = positionKey(copy)
    return key === undefined ? undefined : this.pathsByPosition.get(key)
  }
}

function positionKey(object: GoObject): string | undefined {
  const { position, name } = object
  const role = object.kind === 'Var' ? object.varKind : object.kind
  return position && `${role} ${name} ${position.line}:${position.column} ${position.file}`
}
