import { type Analyzer, type Pass, type SuggestedFix, suggestFix } from '@gotc/analysis'
import { go, qualified } from '@gotc/rewrite'
import { type CallExpr, Token } from '@gotc/syntax'
import { BasicInfo, BasicKind, basicTypes, isBasic, isBasicKind, type Type } from '@gotc/types'
import { convertible, methodSet } from '@gotc/typesets'
import { isPredeclared, typesIn } from './support/types'

const CHARACTERS = [BasicKind.Uint8, BasicKind.Int32, BasicKind.UntypedRune]

/** Finds `string(65)`, which is `"A"`. */
export const stringintconv: Analyzer<void> = {
  name: 'stringintconv',
  doc: 'Finds conversions of an integer to a string, which give one character and not its digits.',
  run(pass): void {
    for (const call of pass.inspector.preorder('CallExpr')) {
      const callee = call.args.length === 1 && call.fun.kind !== 'ParenExpr' ? pass.info.objectOf(call.fun) : undefined
      if (callee?.kind !== 'TypeName') continue
      const [source, target] = [pass.info.typeOf(call.args[0]), callee.type]
      const string = typesIn(target).find((type) => isBasicKind(type, BasicKind.String))
      const number = string && source && typesIn(source).find(isNumber)
      if (!number) continue
      const conversion = `conversion from ${describe(number, source)} to ${describe(string, target)}`
      pass.report(call, `${conversion} yields a string of one rune, not a string of digits`, {
        fixes: [...asDigits(pass, call, source, target), ...asRune(pass, call, source)],
      })
    }
  },
}

function isNumber(type: Type): boolean {
  return isBasic(type, BasicInfo.Integer) && !CHARACTERS.some((kind) => isBasicKind(type, kind))
}

/** `int`, `Duration (int64)` or, for a term of a type parameter, `Duration (int64, in T)`. */
function describe(term: Type, whole: Type): string {
  const nameOf = (type: Type): string => ('object' in type ? type.object.name : `${type}`)
  const remarks = [term.underlying !== term && nameOf(term.underlying), whole !== term && `in ${nameOf(whole)}`]
  return remarks.some(Boolean) ? `${nameOf(term)} (${remarks.filter(Boolean).join(', ')})` : nameOf(term)
}

/** A method such as `String` could change what `fmt.Sprint` gives, and a constant cannot call it. */
function asDigits(pass: Pass, call: CallExpr, source: Type, target: Type): SuggestedFix[] {
  const isConstant = pass.inspector.cursorOf(call)?.closest('GenDecl')?.node.tok === Token.Const
  if (isConstant || typesIn(source).length > 1 || typesIn(target).length > 1 || methodSet(source).length > 0) return []
  const sprint = qualified('fmt', 'Sprint')
  return suggestFix(pass, call, 'Format the number as a decimal', (rewriter) =>
    isPredeclared(target, BasicKind.String)
      ? rewriter.replace(call.fun, sprint)
      : rewriter.replace(call.args[0], go.expr`${sprint}(${call.args[0]})`),
  )
}

function asRune(pass: Pass, { args: [operand] }: CallExpr, source: Type): SuggestedFix[] {
  if (!typesIn(source).every((type) => convertible(type, basicTypes.rune))) return []
  return suggestFix(pass, operand, 'Convert a single rune to a string', (rewriter) =>
    rewriter.replace(operand, go.expr`${basicTypes.rune}(${operand})`),
  )
}
