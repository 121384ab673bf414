import { check } from '@gotc/checker'
import { Inspector } from '@gotc/inspector'
import { qualified, Rewriter } from '@gotc/rewrite'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'

const importer = stdlibImporter()

function checked(text: string) {
  const file = parseFile('a.go', text)
  const result = check('example.com/a', [file], { importer })
  const [error] = [...file.errors, ...result.diagnostics]
  if (error) throw new Error(error.message)
  return { file, ...result }
}

/** Has a file call `os.ReadFile` in place of `ioutil.ReadFile`. */
export function withoutIoutil(text: string): string {
  const { file, info, package: pkg } = checked(text)
  const rewriter = new Rewriter(file, { package: pkg })
  for (const { node, parent } of new Inspector([file]).cursors('Ident')) {
    const object = info.objectOf(node)
    if (object?.name !== 'ReadFile' || object.package?.path !== 'io/ioutil') continue
    // After `import . "io/ioutil"`, the name stands alone.
    const isSelected = parent?.node.kind === 'SelectorExpr'
    rewriter.replace(isSelected ? parent : node, qualified('os', 'ReadFile'))
  }
  return checked(rewriter.removeUnusedImports().text()).file.text
}
