/** The rules are those that `go doc unsafe.Pointer` lists. */
import { type Analyzer, isNamed, isPointerToNamed, type Pass, unparen } from '@gotc/analysis'
import { type Expr, Token } from '@gotc/syntax'
import { BasicKind, isBasicKind } from '@gotc/types'

const HEADERS = ['SliceHeader', 'StringHeader']

/** Finds pointers that hide from the garbage collector in a `uintptr`. */
export const unsafeptr: Analyzer<void> = {
  name: 'unsafeptr',
  doc: 'Finds conversions of a uintptr to unsafe.Pointer that are not of a valid form, and copies of reflect headers.',
  run(pass): void {
    // The runtime and the packages next to it break these rules knowingly.
    if (pass.standard) return
    for (const node of pass.inspector.preorder('CallExpr', 'StarExpr', 'UnaryExpr')) {
      if (node.kind === 'CallExpr') {
        const address = convertedIn(pass, node, BasicKind.Uintptr, BasicKind.UnsafePointer)
        if (address && !isLiveAddress(pass, unparen(address))) pass.report(node, 'possible misuse of unsafe.Pointer')
      } else if (node.kind === 'StarExpr' || node.op === Token.And) {
        // A header is valid only as a pointer to a real slice or string.
        const type = pass.info.typeOf(node.kind === 'StarExpr' ? node : node.x)
        if (HEADERS.some((name) => isNamed(type, 'reflect', name))) pass.report(node, `possible misuse of ${type}`)
      }
    }
  },
}

/** The operand, if the expression is a conversion from the one kind of type to the other. */
function convertedIn({ info }: Pass, expression: Expr, from: BasicKind, to: BasicKind): Expr | undefined {
  if (expression.kind !== 'CallExpr' || expression.args.length !== 1) return undefined
  const hasKind = (it: Expr, kind: BasicKind): boolean => {
    const type = info.typeOf(it)
    return type !== undefined && isBasicKind(type, kind)
  }
  return hasKind(expression.fun, to) && hasKind(expression.args[0], from) ? expression.args[0] : undefined
}

/** Whether the address comes straight from a pointer, with no moment at which its object could move or be freed. */
function isLiveAddress(pass: Pass, address: Expr): boolean {
  if (address.kind === 'SelectorExpr') {
    const owner = pass.info.typeOf(address.x)
    return address.sel.name === 'Data' && HEADERS.some((name) => isPointerToNamed(owner, 'reflect', name))
  }
  if (address.kind === 'CallExpr' && address.fun.kind === 'SelectorExpr' && address.args.length === 0) {
    const { x, sel } = address.fun
    return (sel.name === 'Pointer' || sel.name === 'UnsafeAddr') && isNamed(pass.info.typeOf(x), 'reflect', 'Value')
  }
  return isOffsetPointer(pass, address)
}

/** Whether it is `uintptr(p)`, moved by `+`, `-` or `&^` and amounts that are not pointers themselves. */
function isOffsetPointer(pass: Pass, address: Expr): boolean {
  let base = unparen(address)
  for (; base.kind === 'BinaryExpr'; base = unparen(base.x)) {
    if (base.op !== Token.Add && base.op !== Token.Subtract && base.op !== Token.AndNot) return false
    if (isOffsetPointer(pass, base.y)) return false
  }
  return convertedIn(pass, base, BasicKind.UnsafePointer, BasicKind.Uintptr) !== undefined
}
