import { readFileSync } from 'node:fs'
import { expressionString, type Ident, parseFile, tokenText } from '@gotc/syntax'

const path = process.argv[2]
const file = parseFile(path, readFileSync(path), { skipFunctionBodies: true })
for (const { pos, message } of file.errors) console.error(`${path}:${file.position(pos).line}: ${message}`)

function show(prefix: string, name: Ident): void {
  console.log(`${file.position(name.pos).line}: ${prefix} ${name.name}`)
}

for (const decl of file.decls) {
  if (decl.kind === 'FuncDecl') {
    const receiver = decl.recv?.list.at(0)
    show(receiver ? `func (${expressionString(receiver.type)})` : 'func', decl.name)
  } else if (decl.kind === 'GenDecl') {
    for (const spec of decl.specs) {
      if (spec.kind === 'TypeSpec') show('type', spec.name)
      if (spec.kind === 'ValueSpec') for (const name of spec.names) show(tokenText(decl.tok), name)
    }
  }
}
