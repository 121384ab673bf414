import type { Pass } from '@gotc/analysis'
import { type CommentGroup, commentText, type File, type FuncDecl } from '@gotc/syntax'
import type { GoObject, Package } from '@gotc/types'
import { lookupFieldOrMethod } from '@gotc/typesets'

/** An example is named `Example`, `ExampleF`, `ExampleT` or `ExampleT_M`, with or without a `_suffix`. */
export function checkExample(pass: Pass, file: File, { pos, name, type }: FuncDecl): void {
  const report = (message: string): void => pass.report({ file, pos, end: name.end }, `${name.name} ${message}`)
  if (type.params.list.length > 0) report('should be niladic')
  if (type.results?.list.length) report('should return nothing')
  if (type.typeParams) report('should not have type params')

  const [subject, ...rest] = name.name.slice('Example'.length).split('_')
  const candidates = objectsNamed(pass.package, subject)
  if (subject !== '' && candidates.length === 0) {
    report(`refers to unknown identifier: ${subject}`)
    return
  }
  const member = subject === '' ? undefined : rest.shift()
  if (member !== undefined && !isSuffix(member) && !candidates.some((object) => hasMember(object, member)))
    report(`refers to unknown field or method: ${subject}.${member}`)
  const suffix = rest.join('_')
  if (rest.length > 0 && !isSuffix(suffix)) report(`has malformed example suffix: ${suffix}`)
}

function isSuffix(text: string): boolean {
  return /^\p{Ll}/u.test(text)
}

/** An external test may be about any package that it imports. */
function objectsNamed(pkg: Package, name: string): GoObject[] {
  const own = pkg.scope.lookup(name)
  return own ? [own] : pkg.imports.flatMap(({ scope }) => scope.lookup(name) ?? []).filter(({ exported }) => exported)
}

function hasMember(object: GoObject, name: string): boolean {
  return lookupFieldOrMethod(object.type, true, object.package, name).object !== undefined
}

const OUTPUT = /^\s*(unordered )?output:/i

/** `go test` takes an example's last comment for its output, and runs it only if that is marked so. */
export function checkOutputComments({ report }: Pass, file: File, examples: readonly FuncDecl[]): void {
  const { comments } = file
  let next = 0
  for (const { pos, end } of examples) {
    const groups: CommentGroup[] = []
    for (; next < comments.length && comments[next].end <= end; next++)
      if (comments[next].pos > pos) groups.push(comments[next])
    const outputs = groups.filter((group) => OUTPUT.test(commentText(group)))
    const message =
      outputs.length > 1
        ? 'there can only be one output comment block per example'
        : 'output comment block must be the last comment block'
    for (const group of outputs) if (group !== groups.at(-1)) report({ file, pos: group.pos, end: group.end }, message)
  }
}
