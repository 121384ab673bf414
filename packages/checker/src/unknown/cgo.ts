/** The names of the package "C", as far as cgo's documentation fixes them without a look at the C code. */
import { type Expr, type SelectorExpr, unparen } from '@gotc/syntax'
import { basicTypes, Pointer, Signature, Slice, type Type, Var } from '@gotc/types'
import { cPackage } from '@gotc/types/internal'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'

const { unknownC, unsafePointer, string } = basicTypes
const [C_CHAR, C_INT] = ['char', 'int'].map((name) => cPackage.scope.lookup(name)?.type ?? unknownC)
const C_STRING = new Pointer(C_CHAR)
const BYTES = new Slice(basicTypes.byte)

const FUNCTIONS = new Map<string, readonly [params: Type[], result: Type]>([
  ['CString', [[string], C_STRING]],
  ['CBytes', [[BYTES], unsafePointer]],
  ['GoString', [[C_STRING], string]],
  ['GoStringN', [[C_STRING, C_INT], string]],
  ['GoBytes', [[unsafePointer, C_INT], BYTES]],
  ['malloc', [[unknownC], unsafePointer]],
])

const TYPE_NAME = /^(?:struct|union|enum)_/

/**
 * Whether the code that cgo adds to the package may declare `name`, as it does `_Ctype_int`, or use it: a local
 * `_cgoCheckPointer` turns off the checks of pointers.
 */
export function mayBeGenerated({ importedByPath }: Checker, name: string): boolean {
  return /^_(?:[cC]go|C[a-z0-9]+_)/.test(name) && importedByPath.get('C') === cPackage
}

/** `C.name`, unless that is a standard numeric type. */
export function selectFromC(syntax: SelectorExpr): Operand {
  const { name } = syntax.sel
  const known = FUNCTIONS.get(name)
  if (known !== undefined) {
    const params = known[0].map((type) => new Var('', type, 'parameter'))
    return new Operand(Mode.Value, syntax, new Signature(params, [new Var('', known[1], 'result')]))
  }
  if (name.startsWith('sizeof_')) return new Operand(Mode.MaybeConstant, syntax, unknownC)
  return new Operand(TYPE_NAME.test(name) ? Mode.Type : Mode.Unknown, syntax, unknownC)
}

/** Whether the syntax is `C.name`. */
export function isFromC({ environment }: Checker, syntax: Expr): syntax is SelectorExpr {
  return (
    environment.file.cgoImport !== null &&
    syntax.kind === 'SelectorExpr' &&
    syntax.x.kind === 'Ident' &&
    syntax.x.name === 'C'
  )
}

/** Whether this may be a call of a C function, which can also give `errno` as a second value: `n, err := C.f()`. */
export function mayGiveErrno(checker: Checker, syntax: Expr): boolean {
  const call = unparen(syntax)
  const fun = call.kind === 'CallExpr' ? unparen(call.fun) : null
  if (fun === null || !isFromC(checker, fun) || cPackage.scope.lookup(fun.sel.name) !== undefined) return false
  return selectFromC(fun).mode === Mode.Unknown
}
