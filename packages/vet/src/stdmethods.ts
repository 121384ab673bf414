import type { Analyzer, Pass } from '@gotc/analysis'
import type { Ident } from '@gotc/syntax'
import { errorType, type Qualifier, type Signature, signatureString, typeString, type Var } from '@gotc/types'
import { implementsInterface } from '@gotc/typesets'

/** What shows that a method of this name is meant for the well-known interface: its name alone, or more. */
type Sign = 'name' | 'first parameter' | 'only parameter' | 'error'

/** Signatures are compared as they are written, as go vet does, so no package need be imported to know its types. */
const WELL_KNOWN = new Map<string, readonly [sign: Sign, ...signatures: string[]]>([
  ['As', ['error', '(any) bool']],
  ['Format', ['first parameter', '(fmt.State, rune)']],
  ['GobDecode', ['name', '([]byte) error']],
  ['GobEncode', ['name', '() ([]byte, error)']],
  ['Is', ['error', '(error) bool']],
  ['MarshalJSON', ['name', '() ([]byte, error)']],
  ['MarshalXML', ['name', '(*xml.Encoder, xml.StartElement) error']],
  ['ReadByte', ['name', '() (byte, error)']],
  ['ReadFrom', ['first parameter', '(io.Reader) (int64, error)']],
  ['ReadRune', ['name', '() (rune, int, error)']],
  ['Scan', ['first parameter', '(fmt.ScanState, rune) error']],
  ['Seek', ['first parameter', '(int64, int) (int64, error)']],
  ['UnmarshalJSON', ['name', '([]byte) error']],
  ['UnmarshalXML', ['name', '(*xml.Decoder, xml.StartElement) error']],
  ['UnreadByte', ['name', '() error']],
  ['UnreadRune', ['name', '() error']],
  ['Unwrap', ['error', '() error', '() []error']],
  ['WriteByte', ['name', '(byte) error']],
  ['WriteTo', ['only parameter', '(io.Writer) (int64, error)']],
])

const byName: Qualifier = ({ name }) => name

/** Finds `WriteTo(io.Writer) error`, which `io.Copy` would never call. */
export const stdmethods: Analyzer<void> = {
  name: 'stdmethods',
  doc: 'Finds methods that have the name of a well-known one, such as MarshalJSON, and not its signature.',
  run(pass): void {
    for (const { recv, name } of pass.inspector.preorder('FuncDecl')) if (recv) checkMethod(pass, name)
    for (const { methods } of pass.inspector.preorder('InterfaceType'))
      for (const { names } of methods.list) for (const name of names) checkMethod(pass, name)
  },
}

function checkMethod(pass: Pass, identifier: Ident): void {
  const { name } = identifier
  const known = WELL_KNOWN.get(name)
  const method = known && pass.info.defs.get(identifier)
  if (!known || method?.kind !== 'Func') return
  const [sign, ...wanted] = known
  const { signature } = method
  if (!isMeant(signature, sign, wanted[0]) || wanted.includes(bareSignature(signature))) return
  const written = name === 'Unwrap' ? '()' : signatureString(signature, byName)
  pass.report(
    identifier,
    `method ${name}${written} should have signature ${wanted.map((it) => name + it).join(' or ')}`,
  )
}

function isMeant({ receiver, params }: Signature, sign: Sign, wanted: string): boolean {
  if (sign === 'name') return true
  if (sign === 'error') return receiver !== null && implementsInterface(receiver.type, errorType)
  if (params.length === 0 || (sign === 'only parameter' && params.length > 1)) return false
  return typeOf(params[0]) === wanted.slice(1, wanted.search(/[,)]/))
}

function bareSignature({ params, results }: Signature): string {
  const list = (variables: readonly Var[]): string => `(${variables.map(typeOf).join(', ')})`
  if (results.length === 0) return list(params)
  return `${list(params)} ${results.length === 1 ? typeOf(results[0]) : list(results)}`
}

function typeOf({ type }: Var): string {
  const text = typeString(type, byName)
  return text === 'interface{}' ? 'any' : text
}
