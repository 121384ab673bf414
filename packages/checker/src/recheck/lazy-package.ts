import { type File, NO_POS } from '@gotc/syntax'
import { type GoObject, Named, type Package } from '@gotc/types'
import { reportDirectCycles } from '../declarations/cycles/cycles'
import { checkFiniteSize } from '../declarations/cycles/finite-size'
import { collectDeclarations } from '../declarations/package/collect'
import { openFiles } from '../declarations/package/files'
import { checkDeclaration, resolveObject } from '../declarations/package/resolve'
import type { Info } from '../facts/info'
import { withinLimits } from '../limits'
import type { CheckOptions } from '../options'
import { Checker } from '../state/checker'
import type { Declaration } from '../state/declaration'
import { checkApart } from './apart'

/**
 * Fills in a package as far as its importers look into it: its files are read at the first name that they ask for, and a
 * declaration is checked when they need its type. The rules that only look for errors are left out. So after the first
 * call of `onDiagnostic`, the package may differ from what a whole check gives.
 */
export class LazyPackage {
  private readonly checker: Checker
  private sourceLength = 0
  private isWorking = false
  /** The defined types declared since the work began, which must not contain themselves. */
  private readonly newTypes: Named[] = []

  /** @param pkg Has its name and its imports already. */
  constructor(
    pkg: Package,
    private readonly readFiles: () => readonly File[],
    options: CheckOptions,
  ) {
    this.checker = new Checker(pkg, { ...options, facts: false, ignoreFunctionBodies: true })
    pkg.scope.defer({ names: () => this.open().scope.names, load: (name) => this.open().scope.lookup(name) })
  }

  get package(): Package {
    return this.checker.pkg
  }

  /** Checks a function's body. The file has that declaration alone, and `info` an object of its own for it. */
  checkFunction(func: GoObject): { readonly file: File; readonly info: Info } | undefined {
    const declaration = this.checker.declarations.get(func)
    if (declaration?.syntax.kind !== 'FuncDecl') return undefined
    const { syntax } = declaration
    // A deferred body is parsed anew at each read, and facts are about one tree.
    const body = syntax.body && { ...syntax.body, list: syntax.body.list }
    const file = { ...declaration.file.syntax, decls: [{ ...syntax, body }] }
    const info = checkApart(this.checker, file, syntax)
    return info && { file, info }
  }

  private open(): Package {
    const { checker } = this
    checker.pkg.scope.defer(null)
    const files = this.readFiles()
    this.sourceLength = files.reduce((sum, { text }) => sum + text.length, 0)
    openFiles(checker, files)
    if (checker.files.length > 0) this.work(() => this.collect())
    return checker.pkg
  }

  private collect(): void {
    const { checker } = this
    collectDeclarations(checker)
    reportDirectCycles(checker)
    const resolver = (object: GoObject): void => this.work(() => resolveObject(checker, object))
    for (const declaration of checker.declarations.values()) {
      if (declaration.object.resolver !== null) declaration.object.resolver = resolver
      this.postponeIfDefinedType(declaration)
    }
  }

  /** A type can be mentioned without a look at its fields, which would lead to ever more types and packages. */
  private postponeIfDefinedType(declaration: Declaration): void {
    const { object, syntax } = declaration
    if (object.kind !== 'TypeName' || syntax.kind !== 'TypeSpec' || syntax.assign !== NO_POS) return
    if (object.knownType !== null) return
    object.resolver = null
    const type = new Named(object)
    const declare = (): void =>
      this.work(() => {
        checkDeclaration(this.checker, declaration)
        this.newTypes.push(type)
      })
    if (syntax.typeParams === null) type.deferRightHandSide(declare)
    else type.defer(declare)
  }

  private work(action: () => void): void {
    if (this.isWorking) {
      action()
      return
    }
    const { checker, newTypes } = this
    this.isWorking = true
    try {
      withinLimits(checker, this.sourceLength, () => {
        action()
        for (let type = newTypes.pop(); type !== undefined; type = newTypes.pop()) checkFiniteSize(checker, type)
      })
    } finally {
      checker.dropDelayed()
      this.isWorking = false
    }
  }
}
