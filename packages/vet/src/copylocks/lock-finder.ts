import { Pointer, type Type, unalias } from '@gotc/types'
import { specificTerms } from '@gotc/typesets'
import { methodOf } from '../support/types'

/** A field, a result or a term of a constraint. */
interface Part {
  readonly type: Type
  readonly tilde?: boolean
}

/** Tells which types hold a lock, and remembers its answers. */
export class LockFinder {
  private readonly paths = new Map<Type, string | undefined>()

  /** How a value of the type holds a lock, as in `T contains sync.Mutex`, if it does. */
  pathIn(type: Type | undefined): string | undefined {
    if (!type || type.kind === 'Basic' || type.kind === 'Pointer') return undefined
    if (!this.paths.has(type)) this.search(type)
    return this.paths.get(type)
  }

  /** Settles the parts before the whole, on a stack of its own, since structs nest as deep as there are declarations. */
  private search(root: Type): void {
    const stack = [{ type: root, isEntered: false }]
    for (let top = stack.pop(); top; top = stack.pop()) {
      const { type, isEntered } = top
      if (isEntered) this.paths.set(type, this.pathThroughParts(type))
      else if (!this.paths.has(type)) {
        // Constraints can mention one another, and then find this entry.
        this.paths.set(type, undefined)
        stack.push({ type, isEntered: true })
        for (const part of partsOf(type)) stack.push({ type: part.type, isEntered: false })
      }
    }
  }

  private pathThroughParts(type: Type): string | undefined {
    const whole = innermostElement(type)
    if (whole.underlying.kind === 'Struct' && isLocker(new Pointer(whole)) && !isLocker(whole)) return String(whole)
    const part = partsOf(type).find((each) => this.paths.get(each.type))
    return part && `${whole} contains ${part.tilde ? '~' : ''}${this.paths.get(part.type)}`
  }
}

function innermostElement(type: Type): Type {
  let element = type
  while (element.underlying.kind === 'Array') element = element.underlying.element
  return element
}

function partsOf(type: Type): readonly Part[] {
  const actual = unalias(type)
  if (actual.kind === 'TypeParam') return specificTerms(actual)
  if (actual.kind === 'Tuple') return actual.variables
  // Like go vet, it does not look into a type parameter that is the element of an array.
  const { underlying } = innermostElement(type)
  return underlying.kind === 'Struct' ? underlying.fields : []
}

function isLocker(type: Type): boolean {
  return ['Lock', 'Unlock'].every((name) => {
    const signature = methodOf(type, name)?.signature
    return signature?.params.length === 0 && signature.results.length === 0 && signature.typeParams.length === 0
  })
}
