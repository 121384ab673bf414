import { inspect } from '@gotc/inspector'
import type { Draft, QuestionOptions, Snapshot } from '@gotc/project'
import { declarationIn } from '@gotc/project/internal'
import { commentText, type FuncDecl } from '@gotc/syntax'
import { type Func, type GoObject, unalias } from '@gotc/types'
import { Locator } from './locator'

/** The doc comment of an object that a draft mentions. */
export async function docOf(
  snapshot: Snapshot,
  draft: Draft,
  object: GoObject,
  options?: QuestionOptions,
): Promise<string> {
  // The positions of the package's own functions may be those of an earlier text.
  const own = object.kind === 'Func' && object.package === draft.package ? declarationOf(draft, object) : undefined
  if (own) return commentText(own.doc)
  if (object.kind === 'PkgName') return ''
  const locator = new Locator(snapshot, undefined, options)
  const location = await locator.locate(object)
  return (location && declarationIn(locator.outlineOf(location.file), location)?.doc) ?? ''
}

function declarationOf({ files }: Draft, { name, signature }: Func): FuncDecl | undefined {
  const receiver = signature.receiver && unalias(signature.receiver.type)
  const base = receiver?.kind === 'Pointer' ? unalias(receiver.element) : receiver
  if (base && base.kind !== 'Named') return undefined
  return files
    .flatMap(({ decls }) => decls.filter((decl) => decl.kind === 'FuncDecl'))
    .find((decl) => decl.name.name === name && receiverName(decl) === base?.object.name)
}

/** The first name in the receiver's type. */
function receiverName({ recv }: FuncDecl): string | undefined {
  let name: string | undefined
  for (const { type } of recv?.list ?? [])
    inspect(type, (node) => {
      if (node.kind === 'Ident') name ??= node.name
    })
  return name
}
