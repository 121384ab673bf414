import { type Sizes, sizesFor } from '@gotc/types'
import { sizeOn } from './operand-sizes'

interface Family {
  /** The hardware's stack pointer. */
  readonly stackPointer: string
  /** The words between a function's locals and its arguments: the return address, or two places for the link register. */
  readonly reservedWords: number
  /** In the register-based ABI, a line with one of these may set the first result: its registers, and a system call. */
  readonly resultWriters: readonly string[]
  /** The instruction that takes the address of its operand. */
  readonly loadAddress?: string
  /** The bytes that an instruction reads or writes, or 0 if its name does not tell. */
  operandSize?(instruction: string): number
}

export interface Architecture extends Family {
  readonly name: string
  readonly sizes: Sizes
  readonly isBigEndian: boolean
}

const x86 = { stackPointer: 'SP', reservedWords: 1, operandSize: sizeOn.x86 }
const mips = { stackPointer: 'R29', reservedWords: 2, resultWriters: [], operandSize: sizeOn.mips }
const ppc64 = {
  stackPointer: 'R1',
  reservedWords: 2,
  resultWriters: ['R3', 'F1', 'SYSCALL'],
  operandSize: sizeOn.ppc64,
}

const FAMILIES: Readonly<Record<string, Family>> = {
  386: {
    ...x86,
    resultWriters: [],
    loadAddress: 'LEAL',
    operandSize: (name) => (name === 'FMOVLP' ? 4 : sizeOn.x86(name)),
  },
  amd64: { ...x86, resultWriters: ['AX', 'X0', 'SYSCALL'], loadAddress: 'LEAQ' },
  arm: { stackPointer: 'R13', reservedWords: 2, resultWriters: [], operandSize: sizeOn.arm },
  arm64: { stackPointer: 'RSP', reservedWords: 2, resultWriters: ['R0', 'F0', 'SVC'] },
  loong64: { ...mips, stackPointer: 'R3', resultWriters: ['R4', 'F0', 'SYSCALL'] },
  mips,
  mips64: mips,
  mips64le: mips,
  mipsle: mips,
  ppc64,
  ppc64le: ppc64,
  riscv64: { stackPointer: 'SP', reservedWords: 2, resultWriters: ['X10', 'F10', 'ECALL'] },
  s390x: { stackPointer: 'R15', reservedWords: 2, resultWriters: [], operandSize: sizeOn.s390x },
  wasm: { stackPointer: 'SP', reservedWords: 1, resultWriters: [] },
}

const BIG_ENDIAN = ['mips', 'mips64', 'ppc64', 's390x']

export function architectureNamed(name: string): Architecture | undefined {
  const sizes = Object.hasOwn(FAMILIES, name) ? sizesFor(name) : undefined
  return sizes && { ...FAMILIES[name], name, sizes, isBigEndian: BIG_ENDIAN.includes(name) }
}
