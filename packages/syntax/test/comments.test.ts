import { CommentMap, commentText, parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'

test.each([
  ['', ''],
  ['// a  \n//  b\n//c\n', 'a\n b\nc\n'],
  ['//\n// a\n//\n//\n// b\n//\n', 'a\n\nb\n'],
  ['/* a\n\n\n\tb */\n', ' a\n\n\tb\n'],
  ['// a\n//go:generate x\n//export f\n//nolint:all\n// go:kept\n//TODO:kept\n', 'a\ngo:kept\nTODO:kept\n'],
  ['//go:noinline\n', ''],
])('the text of %j', (comment, text) => {
  expect(commentText(parseFile('a.go', `${comment}package p`).doc)).toBe(text)
})

test('each comment belongs to the largest node beside it', () => {
  const file = parseFile(
    'a.go',
    `// licence

package p

// doc
func /* name */ f(a /* type */ int) {
	x := 1 // same line
	// below

	// above
	g(x /* after x */, /* before y */ y, // after the comma
		z)
	if x {
		// alone
	}
}

// last
`,
  )
  const map = new CommentMap(file)
  const described = [...map].map(
    ({ group, placement, node }) =>
      `${commentText(group).trim()}: ${placement} ${node.kind === 'Ident' ? node.name : node.kind}`,
  )
  expect(described).toEqual([
    'licence: leading File',
    'doc: leading FuncDecl',
    'name: leading f',
    'type: trailing a',
    'same line: trailing AssignStmt',
    'below: trailing AssignStmt',
    'above: leading ExprStmt',
    'after x: trailing x',
    'before y: leading y',
    'after the comma: trailing y',
    'alone: inner BlockStmt',
    'last: inner File',
  ])
  const [assignment] = file.decls[0].body.list
  expect(map.get(assignment, 'trailing').map(commentText)).toEqual(['same line\n', 'below\n'])
  expect(map.get(assignment, 'leading')).toEqual([])
  expect(map.ownerOf(file.decls[0].doc).node).toBe(file.decls[0])
})
