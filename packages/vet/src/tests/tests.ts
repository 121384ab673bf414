import type { Analyzer, Pass } from '@gotc/analysis'
import type { FuncDecl } from '@gotc/syntax'
import { checkExample, checkOutputComments } from './examples'
import { checkFuzzTest } from './fuzzing'

/** The type in `testing` that each kind of function takes a pointer to. */
const PARAMETERS: Readonly<Record<string, string>> = { Test: 'T', Benchmark: 'B', Fuzz: 'F' }

export const tests: Analyzer<void> = {
  name: 'tests',
  doc: 'Finds tests, benchmarks, fuzz tests and examples whose names or signatures are wrong.',
  usesComments: true,
  run(pass): void {
    for (const file of pass.files.filter(({ fileName }) => fileName.endsWith('_test.go'))) {
      const functions = file.decls.filter((it): it is FuncDecl => it.kind === 'FuncDecl' && !it.recv)
      const examples = functions.filter(({ name }) => name.name.startsWith('Example'))
      for (const example of examples) checkExample(pass, file, example)
      checkOutputComments(pass, file, examples)
      for (const func of functions) {
        const kind = Object.keys(PARAMETERS).find((prefix) => func.name.name.startsWith(prefix))
        if (kind && looksLike(func, kind)) checkDeclaration(pass, func, kind)
        if (kind === 'Fuzz') checkFuzzTest(pass, func)
      }
    }
  },
}

/** Like `go test`, this goes by the spelling of the parameter's type. With any other signature, it is a mere helper. */
function looksLike({ type: { params, results } }: FuncDecl, kind: string): boolean {
  const [parameter, ...others] = params.list
  if (results?.list.length || others.length > 0 || parameter?.type.kind !== 'StarExpr' || parameter.names.length > 1)
    return false
  const { x: element } = parameter.type
  const name = element.kind === 'SelectorExpr' ? element.sel : element
  return name.kind === 'Ident' && name.name === PARAMETERS[kind]
}

function checkDeclaration({ report }: Pass, { name, type: { typeParams } }: FuncDecl, kind: string): void {
  if (typeParams)
    report(typeParams, `${name.name} has type parameters: it will not be run by go test as a ${kind}XXX function`)
  if (/^\p{Ll}/u.test(name.name.slice(kind.length)))
    report(name, `${name.name} has malformed name: first letter after '${kind}' must not be lowercase`)
}
