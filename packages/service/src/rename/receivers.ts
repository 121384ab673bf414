import type { QuestionOptions } from '@gotc/project'
import type { Ident } from '@gotc/syntax'
import { type GoObject, unalias } from '@gotc/types'
import { nodesAt } from '../focus/ancestors'
import { type Subject, withAllFacts } from '../focus/subject'
import { receiverOf } from '../indexes/counterparts'

/** The methods of a type name their receivers alike. So on the declaration of one, this gives those of the others. */
export async function fellowReceivers(given: Subject, options?: QuestionOptions): Promise<Subject[]> {
  const { object, nodes } = given
  if (object?.kind !== 'Var' || object.varKind !== 'receiver' || object.pos !== nodes[0].pos) return []
  const { snapshot, unit, nodes: around } = await withAllFacts(given, options)
  const own = around.find((node) => node.kind === 'FuncDecl')
  const baseOf = (method: Ident): GoObject | undefined => {
    const func = unit.info.defs.get(method)
    const written = func?.kind === 'Func' ? receiverOf(func) : undefined
    const type = written && unalias(written)
    return type?.kind === 'Named' ? type.object : undefined
  }
  const base = own && baseOf(own.name)
  return unit.files.flatMap((file) =>
    file.decls.flatMap((decl): Subject[] => {
      if (!base || decl === own || decl.kind !== 'FuncDecl' || baseOf(decl.name) !== base) return []
      const name = decl.recv?.list[0].names.at(0)
      const receiver = name && name.name !== '_' ? unit.info.defs.get(name) : undefined
      if (!receiver) return []
      return [
        {
          snapshot,
          unit: { ...unit, file },
          offset: receiver.pos,
          nodes: nodesAt(file, receiver.pos),
          object: receiver,
          denoted: receiver,
        },
      ]
    }),
  )
}
