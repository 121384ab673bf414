import { check } from '@gotc/checker'
import { Inspector } from '@gotc/inspector'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { termSet } from '@gotc/typesets'

const text = `package a

import "strings"

type Number interface{ ~int | float64 }

func Twice[N Number](n N) N { return n + n }

var size = Twice(len(strings.Fields("a b")))
`

const file = parseFile('a.go', text) // never throws; file.errors lists what was wrong
const { package: pkg, info, diagnostics } = check('example.com/a', [file], { importer: stdlibImporter() })
for (const { line, column, message } of diagnostics) console.error(line, column, message)

for (const call of new Inspector([file]).preorder('CallExpr')) {
  const { line, column } = file.position(call.pos)
  console.log(line, column, String(info.typeOf(call)), info.objectOf(call.fun)?.name)
}
const number = pkg.scope.lookup('Number')
if (number) for (const term of termSet(number.type)) console.log(term.tilde, String(term.type))
