import type { Analyzer } from '@gotc/analysis'
import { quote } from '@gotc/constant'
import type { Struct, Var } from '@gotc/types'
import { parseTag } from './tag'

const ENCODINGS = ['json', 'xml']

/** The tests of the encoders are full of bad tags. */
const EXEMPT_PACKAGES = new Set(['encoding/json', 'encoding/json/v2', 'encoding/xml'])

/** Finds struct tags that reflect or the encoders would misread. */
export const structtag: Analyzer<void> = {
  name: 'structtag',
  doc: 'Finds malformed struct tags, repeated json and xml names, and such tags on unexported fields.',
  run(pass): void {
    if (EXEMPT_PACKAGES.has(pass.package.path)) return
    for (const node of pass.inspector.preorder('StructType')) {
      const struct = pass.info.typeOf(node)
      if (struct?.kind !== 'Struct') continue
      const taken = new Map<string, Var>()
      struct.fields.forEach((field, index) => {
        if (struct.tag(index) === '' && !field.embedded) return
        const report = (message: string): void =>
          pass.report({ file: pass.fileOf(node), pos: field.pos, end: field.pos + field.name.length }, message)
        for (const encoding of ENCODINGS) checkNames(encodedNames(encoding, struct, index), taken, report)
        checkTag(field, struct.tag(index), report)
      })
    }
  },
}

function checkTag(field: Var, text: string, report: (message: string) => void): void {
  const { values, problem } = parseTag(text)
  if (problem) report(`struct field tag ${literalOf(text)} not compatible with reflect.StructTag.Get: ${problem}`)
  if (field.embedded || field.exported) return
  const encoding = ENCODINGS.find((key) => !['', '-'].includes(values.get(key) ?? ''))
  if (encoding) report(`struct field ${field.name} has ${encoding} tag but is not exported`)
}

/** Raw where that is possible and keeps the message on one line. */
function literalOf(text: string): string {
  return /[`\ufeff\p{Cs}]|[^\t -~\x80-\u{10ffff}]/u.test(text) ? quote(text) : `\`${text}\``
}

/** A name that a tag gives. Two clash if they are of one kind and at the same depth of embedding. */
interface EncodedName {
  readonly field: Var
  readonly kind: string
  readonly name: string
  readonly depth: number
}

function checkNames(names: Iterable<EncodedName>, taken: Map<string, Var>, report: (message: string) => void): void {
  for (const { field, kind, name, depth } of names) {
    const key = `${depth} ${kind}:${name}`
    const holder = taken.get(key)
    if (holder) report(`struct field ${field.name} repeats ${kind} tag ${quote(name)}${alsoAt(holder, field)}`)
    else taken.set(key, field)
  }
}

/** The place of the first field, seen from the folder of the one that repeats it. */
function alsoAt({ position }: Var, repeat: Var): string {
  if (!position) return ''
  const [to, from] = [position, repeat.position ?? position].map(({ file }) => file.split(/[\\/]/))
  const parting = from.findIndex((name, index) => index === from.length - 1 || name !== to[index])
  return ` also at ${'../'.repeat(from.length - 1 - parting)}${to.slice(parting).join('/')}:${position.line}`
}

/**
 * The name of one field or, for an embedded struct that is given none, those of its fields. It has a stack of its own,
 * since structs can be embedded to any depth.
 */
function* encodedNames(encoding: string, outer: Struct, outerIndex: number): Generator<EncodedName> {
  const pending = [{ struct: outer, index: outerIndex, depth: 0 }]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { struct, index, depth } = next
    const field = struct.fields[index]
    const value = parseTag(struct.tag(index)).values.get(encoding) ?? ''
    // XMLName names the element itself.
    if (value === '-' || (encoding === 'xml' && field.name === 'XMLName')) continue
    const [name, ...options] = value.split(',')
    if (name !== '') {
      yield { field, name, depth, kind: encoding === 'xml' && options.includes('attr') ? 'xml attribute' : encoding }
    } else if (field.embedded && field.type.underlying.kind === 'Struct') {
      const inner = field.type.underlying
      for (let innerIndex = inner.fields.length - 1; innerIndex >= 0; innerIndex--)
        if (inner.fields[innerIndex].exported) pending.push({ struct: inner, index: innerIndex, depth: depth + 1 })
    }
  }
}
