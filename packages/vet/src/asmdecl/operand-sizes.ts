/** What the name of an instruction says of the size of its operand in memory. */

/** A size in bytes, and the instructions that have it. The first rule that matches counts. */
type Rule = readonly [size: number, instructions: RegExp]

function by(...rules: Rule[]): (instruction: string) => number {
  return (instruction) => rules.find(([, pattern]) => pattern.test(instruction))?.[0] ?? 0
}

export const sizeOn = {
  x86: by(
    [8, /^F.*DP?$/],
    [4, /^P.*RD$/],
    [4, /^(?=F).*FP?$/],
    [4, /SS$/],
    [16, /^MOVOU?$/],
    [1, /^SET|B$/],
    [2, /W$/],
    [4, /L$/],
    [8, /[DQ]$/],
  ),
  arm: by([1, /^MOVBU?$/], [2, /^MOVHU?$/], [4, /^MOVW$/], [8, /^MOVD$/]),
  mips: by([1, /^MOVBU?$/], [2, /^MOVHU?$/], [4, /^MOV(WU?|F)$/], [8, /^MOV[VD]$/]),
  ppc64: by([1, /B(ZU?|U|BR)?$/], [2, /H(ZU?|U|BR)?$/], [4, /W(ZU?|U|BR)?$/], [8, /D(ZU?|U|BR)?$/]),
  s390x: by([1, /^MOVBZ?$/], [2, /^MOVHZ?$/], [4, /^(MOVWZ?|FMOVS)$/], [8, /^F?MOVD$/]),
}
