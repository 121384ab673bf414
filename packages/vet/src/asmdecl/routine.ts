import type { Pass } from '@gotc/analysis'
import type { Line } from '../support/lines'
import type { Architecture } from './architectures'
import type { Frame, Variable } from './frame'
import { declaresData, type Header, instructionIn, type Operand, operandsIn } from './syntax'

/** Checks the lines of one assembly function against the frame of its Go declaration, if it has one. */
export class Routine {
  /** Once the stack pointer has moved, an offset from it cannot be judged. */
  private isStackKnown: boolean
  private writesResult = false
  private readonly returns: Line[] = []

  constructor(
    private readonly pass: Pass,
    private readonly architecture: Architecture,
    private readonly header: Header,
    private frame: Frame | undefined,
  ) {
    this.isStackKnown = !header.flags.includes('NOFRAME')
  }

  checkHeader(line: Line): void {
    const { name, flags, argumentsSize } = this.header
    // A function that never grows its stack may leave out the size of its arguments. The flags 7 include NOSPLIT.
    const mayOmitSize = flags === '7' || flags.includes('NOSPLIT')
    if (!this.frame) {
      if (!name.includes('<>') && !flags.includes('NOFRAME'))
        this.report(line, `function ${name} missing Go declaration`)
    } else if (argumentsSize !== this.frame.size && !(mayOmitSize && argumentsSize === 0)) {
      this.report(line, `wrong argument size ${argumentsSize}; expected $...-${this.frame.size}`)
    }
  }

  /** @param code The line without its comment. */
  checkLine(line: Line, code: string): void {
    const { stackPointer, resultWriters } = this.architecture
    // What follows data is likely a macro for the functions below.
    if (declaresData(code)) this.frame = undefined
    // With a symbol, RET is a tail call.
    if (code.includes('RET') && !code.includes('(SB)')) this.returns.push(line)
    if (this.header.isRegisterBased) this.writesResult ||= resultWriters.some((writer) => code.includes(writer))
    if ([', ', ',\t', 'NOP ', 'NOP\t'].some((before) => code.includes(before + stackPointer))) {
      this.isStackKnown = false
      return
    }
    if (this.isStackKnown)
      for (const operand of operandsIn(code, stackPointer)) if (operand.name === '') this.checkOnStack(line, operand)
    if (this.frame?.isComplete) this.checkArguments(line, code, this.frame)
  }

  /** Only an unnamed result is missed, since nothing says that a named one is not meant to keep its zero. */
  finish(): void {
    const result = this.frame?.named('ret')
    if (!result || this.writesResult || !this.frame?.isComplete) return
    const target = this.header.isRegisterBased ? 'result register' : `${result.size}-byte ${spell(result)}`
    for (const line of this.returns) this.report(line, `RET without writing to ${target}`)
  }

  private checkOnStack(line: Line, { text, offset }: Operand): void {
    const { localsSize, argumentsSize } = this.header
    const { reservedWords, sizes } = this.architecture
    const inArguments = offset - localsSize - reservedWords * sizes.wordSize
    if (inArguments < 0) return
    const variable = this.frame?.at(inArguments)
    if (variable) this.report(line, `${text} should be ${variable.name}+${inArguments}(FP)`)
    else if (inArguments >= argumentsSize) this.report(line, `use of ${text} points beyond argument frame`)
    else this.report(line, `use of ${text} to access argument frame`)
  }

  private checkArguments(line: Line, code: string, frame: Frame): void {
    const operands = operandsIn(code, 'FP')
    if (operands.length === 0) return
    const instruction = instructionIn(code)
    const size = this.architecture.operandSize?.(instruction) ?? 0
    for (const operand of operands) {
      const { text, name, offset } = operand
      if (name === 'ret' || name.startsWith('ret_')) this.writesResult = true
      const variable = frame.named(name)
      if (variable) {
        const mistake = this.mistakeIn(operand, variable, instruction, size)
        if (mistake) this.report(line, mistake)
      } else if (name !== 'argframe' || offset !== 0) {
        const meant = frame.at(offset)
        const hint = meant ? `; offset ${offset} is ${spell(meant)}` : ''
        this.report(line, name === '' ? `use of unnamed argument ${text}${hint}` : `unknown variable ${name}${hint}`)
      }
    }
  }

  /** @param size What the instruction reads or writes there, or 0. */
  private mistakeIn(operand: Operand, variable: Variable, instruction: string, size: number): string | undefined {
    const { loadAddress, sizes } = this.architecture
    if (instruction === '') return 'cannot find assembly opcode'
    if (operand.offset !== variable.offset)
      return `invalid offset ${operand.text}; expected ${listOf([variable, ...variable.words], 'or')}`
    const isAddress = operand.text.startsWith('$') || instruction === loadAddress
    const value = variable.movable === 'first word' ? variable.words[0] : variable
    const moved = isAddress ? { description: 'address', size: sizes.wordSize, movable: 'whole' } : value
    if (size === 0 || (size === moved.size && moved.movable === 'whole')) return undefined
    const parts = variable.words.length > 0 ? ` containing ${listOf(variable.words, 'and')}` : ''
    return `invalid ${instruction} of ${operand.text}; ${moved.description} is ${moved.size}-byte value${parts}`
  }

  private report({ range }: Line, message: string): void {
    this.pass.report(range, `[${this.architecture.name}] ${this.header.name}: ${message}`)
  }
}

function spell({ name, offset }: Variable): string {
  return `${name}+${offset}(FP)`
}

function listOf(variables: readonly Variable[], conjunction: string): string {
  const items = variables.map(spell)
  if (items.length > 1) items.push(`${conjunction} ${items.pop()}`)
  return items.join(items.length > 2 ? ', ' : ' ')
}
